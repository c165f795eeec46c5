//! Where an exercise's worksheet is computed: alone, or after the earlier parts of its case.

use std::sync::Arc;

use super::selector;
use crate::engine::{Entry, Inputs, Report, Sheet, Text};
use crate::session::{Document, Page, Solution, Solver};
use crate::topics::law::LawYear;

#[derive(Clone)]
pub(super) struct Stage {
    /// The pages that the worksheet's formulas may link to.
    earlier: Document,
    pub(super) name: Text,
    pub(super) sheet: &'static Sheet,
}

impl Stage {
    pub(super) fn new(earlier: &Document, name: &str, sheet: &'static Sheet) -> Self {
        Self { earlier: earlier.clone(), name: name.into(), sheet }
    }

    pub(super) fn alone(sheet: &'static Sheet, inputs: &Inputs) -> Self {
        Self::new(&Document::under(inputs.law_year.map(LawYear).unwrap_or_default()), sheet.id, sheet)
    }

    /// The earlier pages and this one.
    pub(super) fn with(&self, inputs: &Inputs) -> (Document, Page) {
        let (mut document, mut page) = (self.earlier.clone(), Page::new(self.sheet, inputs.clone()));
        (page.name, page.keeps_own_rows) = (self.name.clone(), true);
        document.pages.push_back(page.clone());
        (document, page)
    }

    pub(super) fn solve(&self, inputs: &Inputs) -> Arc<Solution> {
        let (document, page) = self.with(inputs);
        Solver::default().solve(&document, &page)
    }

    /// Computes the worksheet, with each formula among the inputs replaced by its value.
    pub(super) fn settle(&self, inputs: &Inputs) -> Report {
        let mut report = self.solve(inputs).report.clone();
        for (path, _, entry) in selector::cells(&report.inputs.clone()) {
            if let Entry::Formula { value: Some(value), .. } = entry {
                report.inputs.set(path, Entry::Value(value.clone()));
            }
        }
        report
    }
}
