//! Seeded fuzzing of everything that reads a cell. `FUZZ_ROUNDS` sets how long it runs.

use super::{Evaluator, NoNames, entry, functions, parse_with_position};
use crate::engine::{Entry, Kind, Path};
use crate::text::read::Marks;
use crate::text::{Labels, Language};
use crate::topics::{self, tests::Dice};

const SCRAPS: &str = "0|1|7|12|000|234|.|,|,-| |\u{a0}|-|−|+|*|/|^|%|(|)|[|]|;|=|<|>|'|e|E9|e-30|k| tis.|mld.|Kč|€| p.a.|\
    ř|é|İ|ß|漢|\u{301}|\u{1b}|\u{202e}|\n|rate|loan.|break-even|.2.|_|SUM(|IF(|TRUE|2024|31.2.|1.3.2024|\
    79228162514264337593543950335|0,0000000000000000000000000001";
const NUMBERS: &str = "0 1 -1 2 3 0.5 -0.5 12 360 2024 -100 1000000 5% -99.9999% 1000% 0.000000001 -0.9999999999999999 \
    1e-28 1e15 -1e20 79228162514264337593543950335 4294967296 DATE(2024;2;29) DATE(9999;12;31) DATE(1000;1;1)";

fn rounds() -> usize {
    std::env::var("FUZZ_ROUNDS").map_or(3000, |rounds| rounds.parse().unwrap())
}

#[test]
fn any_text_is_refused_in_words_or_reads_back_the_same() {
    let (mut dice, scraps) = (Dice::new(), SCRAPS.split('|').collect::<Vec<_>>());
    let cells = [
        ("loan", Path::of("principal")),
        ("loan", Path::of("rate")),
        ("loan", Path::of("years")),
        ("dated-cash-flows", Path::cell("flows", 0, "date")),
    ];
    for _ in 0..rounds() * 3 {
        let text: String = (0..=dice.below(7)).map(|_| *dice.pick(&scraps)).collect();
        let ((sheet, path), language) = (*dice.pick(&cells), *dice.pick(&Language::ALL));
        let sheet = topics::find(sheet).unwrap();
        let read = match entry::read(sheet, path, &text, Marks::typed(language)) {
            Ok(read) => read,
            Err(refusal) => {
                assert!(!refusal.text(language).contains(char::is_control), "{text:?}");
                continue;
            }
        };
        let saved = entry::canonical(&read, path.field(sheet.inputs()).unwrap().kind).unwrap_or_default();
        assert_eq!(
            entry::read(sheet, path, &saved, Marks::FILE),
            Ok(read.clone()),
            "{text:?} saved as {saved:?}"
        );
        // Control characters in a quoted name are not shown as they are.
        for other in Language::ALL.into_iter().filter(|_| !text.contains('\'')) {
            let shown = entry::editable(&read, path, &Labels::new(sheet, other));
            let again = entry::read(sheet, path, &shown, Marks::typed(other));
            assert_eq!(again.as_ref().map(Entry::value), Ok(read.value()), "{text:?} shown as {shown:?}");
        }
    }
}

fn expression(dice: &mut Dice, depth: usize) -> String {
    let several = |dice: &mut Dice| {
        (0..=dice.below(6)).map(|_| expression(dice, depth.saturating_sub(1))).collect::<Vec<_>>().join(";")
    };
    match if depth == 2 { 0 } else { dice.below(12) } {
        0 if depth > 0 => {
            format!("{}({})", dice.pick(&functions::all().collect::<Vec<_>>()).english, several(dice))
        }
        1 if depth > 0 => format!("[{}]", several(dice)),
        2 if depth > 0 => {
            format!("({})", several(dice).replace(';', dice.pick::<&str>(&["+", "-", "*", "/", "^", "<"])))
        }
        _ => (*dice.pick(&NUMBERS.split(' ').collect::<Vec<_>>())).to_owned(),
    }
}

#[test]
fn any_call_gives_a_value_or_a_reason() {
    let (mut dice, mut answered) = (Dice::new(), 0);
    for _ in 0..rounds() {
        let source = expression(&mut dice, 2);
        let value = parse_with_position(&source, Marks::FILE)
            .and_then(|formula| Evaluator::new(&NoNames).for_cell(&formula, Kind::Number));
        match value {
            Ok(_) => answered += 1,
            Err(reason) => assert!(Language::ALL.iter().all(|language| !reason.text(*language).is_empty())),
        }
    }
    assert!(answered > rounds() / 20, "only {answered} calls got as far as a value");
}
