//! Checks the rows of a printed form that no line is made from, since a misreading may show only there.

use rust_decimal::Decimal;

use super::checks;
use super::matching::{self, Fate};
use super::scan::{Line, Statement};
use crate::exchange::import::numbers::Numbers;
use crate::exchange::import::report::Log;
use crate::exchange::import::source::{Datum, Tab};
use crate::text::Message;

pub(super) fn check(tab: &Tab, statement: &Statement, fates: &[Fate], numbers: &Numbers, log: &mut Log) {
    let (lines, designations) = (&statement.lines, matching::designations(statement));
    let read = |datum: &Datum| numbers.amount(datum).ok().flatten();
    let amount = |line: &Line, period: usize| read(line.amounts().nth(period)??.1);
    for (position, line) in lines.iter().enumerate() {
        let mut note = |message: Message| {
            log.note(tab.at(line.row.index, line.label_column, message.quoting("text", &line.text)))
        };
        if let (Some([gross, correction]), Some(when)) = (line.gross(), statement.periods.last())
            && let Some(gross) = gross.and_then(read)
        {
            let rest = gross.saturating_sub(correction.and_then(read).unwrap_or_default().abs());
            let net = amount(line, statement.periods.len() - 1).unwrap_or_default();
            if checks::differs(net, rest, 2) {
                note(checks::mismatch("import-row-net", when, net, rest));
            }
        }
        if designations[position].is_empty()
            || matches!(fates[position], Fate::Item(entry) if checks::is_summed(entry.item))
        {
            continue;
        }
        let step =
            |at: &usize| designations[*at].strip_prefix(designations[position].as_str())?.strip_prefix('.');
        let below =
            (position + 1..lines.len()).take_while(|at| step(at).is_some() || designations[*at].is_empty());
        let parts: Vec<_> =
            below.filter(|at| step(at).is_some_and(|own| !own.contains('.'))).map(|at| &lines[at]).collect();
        for (period, when) in statement.periods.iter().enumerate() {
            let filled =
                || parts.iter().filter_map(|part| Some((amount(part, period)?, part.text.contains("(-)"))));
            let sum = |turns: bool| {
                filled()
                    .map(|(own, is_minus)| if turns && is_minus { -own.abs() } else { own })
                    .reduce(Decimal::saturating_add)
            };
            if let (Some(printed), Some(plain), Some(turned)) = (amount(line, period), sum(false), sum(true))
                && [plain, turned].iter().all(|own| checks::differs(printed, *own, filled().count()))
            {
                note(checks::mismatch("import-row-sum", when, printed, plain));
            }
        }
    }
}
