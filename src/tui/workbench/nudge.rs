//! Stepping a value up and down.

use rust_decimal::Decimal;

use super::Workbench;
use super::cells::{check_range, put};
use crate::engine::{Entry, Kind, Value, decimal};
use crate::text::{Message, write};

/// Steps the value under the cursor by a round amount that suits its size.
pub(crate) fn nudge(workbench: &mut Workbench, is_up: bool) {
    let Some((address, field)) = workbench.input_at_cursor() else { return };
    if matches!(workbench.document().entry(&address), Some(Entry::Formula { value: None, .. })) {
        return workbench.complain(Message::new("notice-nudge-formula"));
    }
    let nudged = match workbench.grid().and_then(|grid| grid.value(workbench.shown.report(), address.path)) {
        Some(Value::Number(number)) => nudged(number, field.kind, is_up).map(Value::Number),
        Some(Value::Date(date)) => {
            if is_up { date.tomorrow() } else { date.yesterday() }.ok().map(Value::Date)
        }
        _ => None,
    };
    let Some(value) = nudged else { return workbench.tell(Message::new("notice-nudge-number")) };
    match check_range(workbench.shown.labels.sheet, &address, &value) {
        Ok(()) => workbench.change(|document| put(document, &address, Entry::Value(value))),
        Err(refusal) => workbench.complain(refusal),
    }
}

/// The step is one in the second digit, and in a percent at least a tenth of a point. Up undoes down.
fn nudged(number: Decimal, kind: Kind, is_up: bool) -> Option<Decimal> {
    let size = decimal::to_float(if kind == Kind::Percent { write::in_points(number) } else { number }).abs();
    let is_inward = is_up == number.is_sign_negative();
    let digit = (size * if is_inward { 1.0 - 1e-12 } else { 1.0 + 1e-12 }).log10().floor().clamp(-9.0, 27.0)
        as i32
        - 1;
    let tens = match kind {
        Kind::Integer if size < 10_000.0 => 0,
        Kind::Percent => digit.max(-1) - 2,
        _ if size == 0.0 => 0,
        _ => digit.max(-2),
    };
    let step = decimal::whole_power(Decimal::TEN, tens.into())?;
    number.checked_add(if is_up { step } else { -step }).map(|number| number.normalize())
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;

    #[test]
    fn a_nudge_suits_the_size_and_can_be_taken_back() {
        let steps = [
            (Kind::Money, dec!(2000000), dec!(2100000)),
            (Kind::Money, dec!(990), dec!(1000)),
            (Kind::Money, dec!(-1000), dec!(-990)),
            (Kind::Percent, dec!(0.047), dec!(0.048)),
            (Kind::Percent, dec!(0), dec!(0.001)),
            (Kind::Integer, dec!(2026), dec!(2027)),
        ];
        for (kind, low, high) in steps {
            assert_eq!((nudged(low, kind, true), nudged(high, kind, false)), (Some(high), Some(low)));
        }
    }
}
