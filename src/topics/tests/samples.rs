//! Seeded inputs for tests of what must always hold, and short ways to read a report.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rust_decimal::{Decimal, dec};

use super::{cases, example};
use crate::engine::{Entry, Field, Inputs, Kind, Path, Report, Sheet, Value, decimal};
use crate::session::{tree, written::Reader};
use crate::text::Language;
use crate::topics;

/// Random draws that are the same in every run.
pub(crate) struct Dice(ChaCha8Rng);

impl Dice {
    pub(crate) fn new() -> Self {
        Self(ChaCha8Rng::seed_from_u64(2016))
    }

    pub(crate) fn below(&mut self, limit: usize) -> usize {
        self.0.next_u32() as usize % limit.max(1)
    }

    pub(crate) fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }
}

/// The example and the inputs of every case.
pub(super) fn known_inputs(sheet: &'static Sheet) -> Vec<Inputs> {
    [example(sheet, Language::Czech)].into_iter().chain(cases::of(sheet).map(|(_, inputs)| inputs)).collect()
}

pub(super) fn cells(inputs: &Inputs) -> Vec<(Path, &'static Field)> {
    let mut cells = Vec::new();
    inputs.visit(&mut |path, field, _| cells.push((path, field)));
    cells
}

/// `inputs` with about half of the figures moved by up to 30 %, and now and then another mode.
fn varied(inputs: &Inputs, dice: &mut Dice) -> Inputs {
    let mut varied = inputs.clone();
    for (path, field) in cells(inputs) {
        let value = match inputs.effective(path) {
            Some(Value::Number(number)) if field.kind != Kind::Integer && dice.below(2) == 0 => {
                Value::Number(decimal::round(number * Decimal::new(70 + dice.below(61) as i64, 2), 4))
            }
            Some(Value::Choice(_)) if dice.below(6) == 0 => {
                Value::Choice(field.options[dice.below(field.options.len())])
            }
            _ => continue,
        };
        if field.problem_with(&value).is_none() {
            varied.set(path, Entry::Value(value));
        }
    }
    varied
}

/// Reports without faults: of the example, of every case, and of seeded variations on them.
pub(crate) fn samples(id: &str) -> Vec<Report> {
    let (sheet, mut dice) = (topics::find(id).unwrap(), Dice::new());
    let known = known_inputs(sheet);
    let variations: Vec<_> = known.iter().cycle().take(60).map(|inputs| varied(inputs, &mut dice)).collect();
    let reports = known.iter().chain(&variations).map(|inputs| sheet.compute(inputs));
    reports.filter(|report| report.faults.is_empty() && report.failure().is_none()).collect()
}

/// Computes a worksheet from inputs written as for `calc --input`.
pub(crate) fn calc(id: &str, json: &str) -> Report {
    let sheet = topics::find(id).unwrap();
    sheet.compute(&Reader::strict(sheet, Language::English).read(&tree::from_json(json).unwrap()).unwrap())
}

#[track_caller]
pub(crate) fn assert_close(actual: Decimal, expected: Decimal) {
    assert!(
        (actual - expected).abs() <= dec!(1e-9) + dec!(1e-12) * expected.abs(),
        "{actual} is not {expected}"
    );
}

impl Report {
    /// The result at a written path; `None` if it is undefined.
    #[track_caller]
    pub(crate) fn figure(&self, path: &str) -> Option<Decimal> {
        self.get(Path::parse(path, self.sheet.results()).unwrap()).unwrap().ok()?.number()
    }

    /// The result at a written path, which must be defined.
    #[track_caller]
    pub(crate) fn number(&self, path: &str) -> Decimal {
        self.figure(path).unwrap_or_else(|| {
            panic!("{path} is undefined for {:?}", crate::session::written::write(&self.inputs))
        })
    }

    /// A result column, which must be defined.
    #[track_caller]
    pub(crate) fn column(&self, table: &str, column: &str) -> Vec<Decimal> {
        (1..=self.row_count(table)).map(|row| self.number(&format!("{table}.{row}.{column}"))).collect()
    }

    /// The input at a written path, or its default.
    #[track_caller]
    pub(crate) fn given(&self, path: &str) -> Option<&Value> {
        self.inputs.effective(Path::parse(path, self.sheet.inputs()).unwrap())
    }

    /// The numeric input at a written path, which must have a value.
    #[track_caller]
    pub(crate) fn input(&self, path: &str) -> Decimal {
        self.given(path).and_then(Value::number).unwrap()
    }

    /// The report with one input changed; `None` makes it blank.
    #[track_caller]
    pub(crate) fn with(&self, path: &str, value: impl Into<Option<Value>>) -> Self {
        let mut inputs = self.inputs.clone();
        inputs.set(
            Path::parse(path, self.sheet.inputs()).unwrap(),
            value.into().map_or(Entry::Blank, Entry::Value),
        );
        self.sheet.compute(&inputs)
    }
}
