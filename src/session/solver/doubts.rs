//! Doubts follow links: a formula that reads a doubtful cell says so on its own page.

use rust_decimal::dec;

use super::lookup::Lookup;
use crate::engine::{Entry, Kind, Path, Report, Value, Warning};
use crate::session::{Address, Page};
use crate::text::{Labels, Message, Side};

const DOUBT: &str = "link-doubt";
const THOUSANDS: &str = "link-thousands";

/// The first few say what to look at, and a long chain would otherwise gather them all.
const MOST: usize = 3;

fn follows_links(remark: &&Message) -> bool {
    [DOUBT, THOUSANDS].contains(&remark.id)
}

fn doubt(page: &Page, report: &Report, warning: &Warning) -> Message {
    Message::new(DOUBT)
        .with_both("page", |language| page.short_name(language))
        .with_both("doubt", |language| Labels::new(page.sheet, language).warning(report, warning))
}

/// The first of a page's doubts about the cells that are `relevant`.
pub(super) fn doubts_of(page: &Page, report: &Report, relevant: impl Fn(Path) -> bool) -> Vec<Message> {
    let own = report.warnings().iter().filter(|warning| warning.cell.is_some_and(&relevant));
    own.take(MOST).map(|warning| doubt(page, report, warning)).collect()
}

impl Lookup<'_> {
    pub(super) fn remarks_with(&self, mut own: Vec<Message>) -> Vec<Message> {
        own.append(&mut self.doubts.borrow_mut());
        own
    }

    /// The formula has read `value` from the cell at `source`.
    pub(super) fn note_doubts(&self, source: &Address, value: &Value) {
        let mut doubts = self.doubts.borrow_mut();
        let is_elsewhere = self.at.is_none_or(|at| at.page != source.page || at.path.key.is_empty());
        let Some(page) = self.document.page(&source.page).filter(|_| doubts.len() < MOST) else { return };
        let mut found: Vec<Message> = Vec::new();
        match (source.side, self.found.solutions.get(&source.page)) {
            (Side::Result, Some(solution)) => {
                found.extend(doubts_of(page, &solution.report, |_| true));
                let used = solution.remarks.iter().filter(|(path, _)| solution.report.form.uses(**path));
                found.extend(used.flat_map(|(_, said)| said).filter(follows_links).take(MOST).cloned());
            }
            _ => {
                let slip = source.field(self.document).and_then(|field| field.slip(source.path, value));
                let alone = || crate::engine::trace::unrecorded(|| page.sheet.compute(&page.inputs));
                found.extend(slip.filter(|_| is_elsewhere).map(|slip| doubt(page, &alone(), &slip)));
                let said = self.found.values.get(source).into_iter().flat_map(|(_, said)| said);
                found.extend(said.filter(follows_links).cloned());
            }
        }
        found.extend(self.takes_thousands_for_crowns(page, source, value).then(|| Message::new(THOUSANDS)));
        for doubt in found {
            if doubts.len() < MOST && !doubts.contains(&doubt) {
                doubts.push(doubt);
            }
        }
    }

    /// Statements are usually in thousands, while the law's limits and roundings are in crowns.
    fn takes_thousands_for_crowns(&self, page: &Page, source: &Address, value: &Value) -> bool {
        let field = |cell: &Address| cell.field(self.document).filter(|field| field.kind == Kind::Money);
        let Some(at) = self.at.filter(|at| field(at).is_some_and(|field| field.in_crowns)) else {
            return false;
        };
        let is_scaled = || match self.document.entry(at) {
            Some(Entry::Formula { source, .. }) => {
                source.split(['*', '(', ')', '=']).any(|factor| factor.trim() == "1000")
            }
            _ => false,
        };
        page.sheet.rests_on_statements()
            && field(source).is_some_and(|field| !field.in_crowns)
            && value.number().is_some_and(|amount| !amount.is_zero() && amount.abs() < dec!(100_000_000))
            && !is_scaled()
    }
}
