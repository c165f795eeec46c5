//! A new page starts on its worksheet's example, but with the session's own statements and plan.

use imbl::Vector;

use super::{Document, Page, written};
use crate::engine::{Entry, Inputs, Path, RowEdit, Sheet};
use crate::formula::Reference;
use crate::text::Language;

impl Document {
    pub(crate) fn first_page_of(&self, sheet: &str) -> Option<&Page> {
        self.pages.iter().find(|page| page.sheet.id == sheet)
    }

    pub(crate) fn example_page(&self, sheet: &'static Sheet, language: Language) -> Page {
        let mut inputs = written::example(sheet, language);
        inputs.mark_examples(|_| true);
        for table in sheet.inputs().iter().filter(|field| field.shared) {
            let shown = self.pages.iter().find(|page| page.shares(table.key));
            let own = shown.map_or_else(
                || self.unknown.rows_for(sheet, table.key),
                |page| page.inputs.rows(table.key).cloned(),
            );
            match own {
                // They differ at most in which of their values the user has kept.
                Some(rows) if Some(&rows) == inputs.rows(table.key) => inputs.put_rows(table.key, rows),
                Some(rows) => {
                    // The example's figures for each row belong to the example's rows.
                    inputs.set_rows(table.key, Vector::new());
                    inputs.set_rows(table.key, rows);
                    for_real_figures(sheet, &mut inputs);
                }
                None => {}
            }
        }
        self.adopt_conventions(sheet, &mut inputs);
        self.link_to_leader(sheet, &mut inputs);
        Page { name: self.free_name(sheet.id), ..Page::new(sheet, inputs) }
    }

    /// Does nothing unless the session has a page of the worksheet that `sheet` follows.
    fn link_to_leader(&self, sheet: &Sheet, inputs: &mut Inputs) {
        let Some(follows) = sheet.follows.filter(|own| self.first_page_of(own.leader).is_some()) else {
            return;
        };
        for (input, ..) in follows.links.iter().filter(|(input, ..)| input.row().is_some()) {
            inputs.set_rows(input.key, Vector::new());
            inputs.edit_rows(input.key, RowEdit::Insert(0));
        }
        for (input, sheet, name) in follows.links {
            let Some(page) = self.first_page_of(sheet) else { continue };
            let steps = [&*page.name].into_iter().chain(name.split('.')).map(str::to_owned).collect();
            inputs
                .set(*input, Entry::Formula { source: Reference { steps }.to_string().into(), value: None });
        }
    }

    /// Suits every page that shares `table` to a real firm's statements.
    pub(crate) fn expect_real_figures(&mut self, table: &str) {
        for page in self.pages.iter_mut().filter(|page| page.shares(table)) {
            for_real_figures(page.sheet, &mut page.inputs);
        }
    }
}

/// Switches on what suits real figures better than a textbook's, except where the user has typed the input
/// that it would replace, and clears what is left of the example's firm.
fn for_real_figures(sheet: &'static Sheet, inputs: &mut Inputs) {
    for field in inputs.fields() {
        let is_blank = |key| inputs.get(Path::of(key)).is_blank();
        if field.on_for_real_figures.is_some_and(is_blank) && is_blank(field.key) {
            inputs.set(Path::of(field.key), Entry::Value(true.into()));
        }
        let is_as_in = |language| written::example(sheet, language).slot(field.key) == inputs.slot(field.key);
        if field.of_example_firm && Language::ALL.into_iter().any(is_as_in) {
            // A blank row, where that is no fault, gives the what-if tools cells to vary.
            let blank = field
                .columns
                .iter()
                .all(|column| !column.is_required())
                .then(|| Inputs::blank(&field.columns));
            inputs.set_rows(field.key, blank.into_iter().collect());
            inputs.set(Path::of(field.key), Entry::Blank);
        }
    }
}
