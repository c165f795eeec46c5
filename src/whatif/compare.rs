//! The scenarios side by side: the inputs that they change, and what comes of it.

use std::collections::BTreeSet;
use std::sync::Arc;

use rayon::prelude::*;
use rust_decimal::Decimal;

use super::quantity::{Name, measure_of, value_in};
use crate::engine::{Kind, Measure, Sheet, Text, Value};
use crate::session::{Address, Document, Page, Solution, Solver};
use crate::text::{Language, Side, plain};

pub(crate) struct Comparison {
    /// The base, which has no name, and then each scenario.
    pub(crate) scenarios: Vec<Option<Text>>,
    pub(crate) inputs: Vec<Line>,
    pub(crate) results: Vec<Line>,
}

pub(crate) struct Line {
    pub(crate) address: Address,
    pub(crate) sheet: &'static Sheet,
    pub(crate) name: Name,
    pub(crate) is_headline: bool,
    /// One for each of `scenarios`; `None` is blank or undefined.
    pub(crate) values: Vec<Option<Value>>,
}

impl Line {
    pub(crate) fn measure(&self) -> Measure {
        self.address.path.field(self.address.side.fields(self.sheet)).map_or(Kind::Number.into(), measure_of)
    }

    pub(crate) fn differs(&self, scenario: usize) -> bool {
        self.values.get(scenario) != self.values.first()
    }

    /// From the base.
    pub(crate) fn difference(&self, scenario: usize) -> Option<Decimal> {
        let number = |index: usize| self.values.get(index)?.as_ref()?.number();
        number(scenario)?.checked_sub(number(0)?)
    }
}

impl Comparison {
    /// With no results `named`: each page's headlines, and its other single results that differ.
    pub(crate) fn of(document: &Document, named: &[Address]) -> Self {
        let actives = || [None].into_iter().chain((0..document.scenarios.len()).map(Some));
        let solve_all = |active| {
            let (variant, mut solver) = (under(document, active), Solver::default());
            Vec::from_iter(document.pages.iter().map(solver.solving(&variant)))
        };
        let variants: Vec<Vec<Arc<Solution>>> =
            Vec::from_iter(actives()).into_par_iter().map(solve_all).collect();
        let overridden: BTreeSet<_> =
            document.scenarios.iter().flat_map(|own| own.overrides.keys()).collect();
        let (mut inputs, mut results) = (Vec::new(), Vec::new());
        for (position, page) in document.pages.iter().enumerate() {
            let solutions: Vec<_> = variants.iter().map(|solutions| solutions[position].clone()).collect();
            let line = |address: &Address| line(document, page, &solutions, address);
            let is_here = |address: &&Address| address.page == page.name;
            page.inputs.visit(&mut |path, _, _| {
                let address = Address::input(&page.name, path);
                inputs.extend(overridden.contains(&address).then(|| line(&address)).flatten());
            });
            if named.is_empty() {
                let matters =
                    |line: &Line| line.is_headline || (1..line.values.len()).any(|own| line.differs(own));
                let lines = single_results(page, &solutions).into_iter().filter_map(|address| line(&address));
                results.extend(lines.filter(matters));
            }
            results.extend(named.iter().filter(is_here).filter_map(line));
        }
        results.sort_by_key(|line| named.is_empty() && !line.is_headline);
        let name = |active: Option<usize>| Some(document.scenarios.get(active?)?.name.clone());
        Self { scenarios: actives().map(name).collect(), inputs, results }
    }

    pub(crate) fn headings(&self, language: Language) -> Vec<String> {
        let heading = |name: &Option<Text>| {
            name.as_ref()
                .map_or_else(|| language.say("scenario-base"), |name| plain::printable(name).into_owned())
        };
        self.scenarios.iter().map(heading).collect()
    }
}

fn under(document: &Document, active: Option<usize>) -> Document {
    let mut document = document.clone();
    document.active = active;
    document
}

/// Those that any scenario shows.
fn single_results(page: &Page, solutions: &[Arc<Solution>]) -> Vec<Address> {
    let is_shown = |key| solutions.iter().any(|solution| solution.report.form.shows_result(key, None));
    let fields = page.sheet.results().iter().filter(|field| field.is_scalar() && is_shown(field.key));
    fields.map(|field| Address::result(&page.name, field.key.into())).collect()
}

fn line(document: &Document, page: &Page, solutions: &[Arc<Solution>], address: &Address) -> Option<Line> {
    let (base, Address { side, path, .. }) = (&solutions.first()?.report, address);
    Some(Line {
        address: address.clone(),
        sheet: page.sheet,
        name: Name::of(document, page, base, *side, *path),
        is_headline: *side == Side::Result && base.is_headline(address.field(document)?),
        values: solutions.iter().map(|solution| value_in(&solution.report, *side, *path)).collect(),
    })
}
