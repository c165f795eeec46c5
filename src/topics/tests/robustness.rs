//! No input, however odd, makes a worksheet panic or leaves it without words.

use jiff::civil::date;
use rust_decimal::{Decimal, dec};

use super::labels::words;
use super::samples::{Dice, cells, known_inputs};
use super::sheets_under_test;
use crate::engine::{Entry, Field, Inputs, Kind, RowEdit, Value};
use crate::session::written::{self, Reader};
use crate::text::{Labels, Language};

fn odd_entry(field: &Field, dice: &mut Dice) -> Entry {
    use std::ops::Bound::{Excluded, Included};
    let mut numbers = vec![
        dec!(0),
        dec!(1),
        dec!(-1),
        dec!(2),
        dec!(0.5),
        dec!(-0.999999),
        dec!(13),
        dec!(1e-28),
        dec!(1e-9),
        dec!(1e9),
        dec!(1e18),
    ];
    // The largest numbers that can be typed.
    numbers.extend(
        [Decimal::MAX, Decimal::MIN]
            .map(|limit| if field.kind == Kind::Percent { limit / dec!(100) } else { limit }),
    );
    for bound in [field.range.0, field.range.1] {
        if let Included(limit) | Excluded(limit) = bound {
            numbers.extend([limit, limit, limit + dec!(1e-20), limit - dec!(1e-20)]);
        }
    }
    let dates = [date(1000, 1, 1), date(9999, 12, 31), date(2024, 2, 29), date(2023, 1, 31)];
    Entry::Value(match field.kind {
        _ if dice.below(8) == 0 => return Entry::Blank,
        Kind::Date => (*dice.pick(&dates)).into(),
        Kind::Choice => Value::Choice(field.options[dice.below(field.options.len())]),
        Kind::Flag => (dice.below(2) == 0).into(),
        Kind::Text => Value::Text((*dice.pick(&["A", "=1+1", "a\u{1b}[2J|\"b\"", "漢字"])).into()),
        _ => (*dice.pick(&numbers)).into(),
    })
}

fn spoilt(inputs: &Inputs, dice: &mut Dice) -> Inputs {
    let mut inputs = inputs.clone();
    for table in inputs.fields().iter().filter(|field| field.is_table()) {
        let row = dice.below(inputs.row_count(table.key));
        match dice.below(16) {
            0 => inputs.edit_rows(table.key, RowEdit::Insert(row)),
            1 => inputs.edit_rows(table.key, RowEdit::Remove { from: row, count: 1 }),
            2 => inputs.edit_rows(table.key, RowEdit::Swap(row, 0)),
            3 => inputs.set_rows(
                table.key,
                inputs.rows(table.key).unwrap().iter().take(dice.below(2)).cloned().collect(),
            ),
            _ => {}
        }
    }
    let cells = cells(&inputs);
    for _ in 0..(1 + dice.below(4)).min(cells.len()) {
        let (path, field) = *dice.pick(&cells);
        inputs.set(path, odd_entry(field, dice));
    }
    inputs
}

/// Blank, known and seeded odd inputs of a worksheet.
pub(crate) fn odd_inputs(sheet: &'static crate::engine::Sheet, count: usize) -> Vec<Inputs> {
    let (known, mut dice) = (known_inputs(sheet), Dice::new());
    [sheet.blank_inputs()]
        .into_iter()
        .chain(known.iter().cycle().take(count).map(|inputs| spoilt(inputs, &mut dice)))
        .collect()
}

#[test]
fn odd_inputs_never_panic_and_always_have_words() {
    for sheet in sheets_under_test() {
        let labels = Labels::new(sheet, Language::Czech);
        for inputs in odd_inputs(sheet, 200) {
            let said = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                words(&sheet.compute(&inputs), &labels)
            }));
            assert!(said.is_ok(), "{}: {}", sheet.id, serde_json::json!(written::write(&inputs)));
        }
    }
}

#[test]
fn inputs_come_back_from_their_written_form() {
    for sheet in sheets_under_test() {
        for inputs in known_inputs(sheet).into_iter().chain(odd_inputs(sheet, 20)) {
            let written = written::write(&inputs);
            assert!(Reader::lenient(sheet).read(&written) == Ok(inputs), "{}: {written:?}", sheet.id);
        }
    }
}
