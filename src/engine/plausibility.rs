//! Inputs that are allowed but unlikely: a fraction for a percent, or a cost with a minus.
//! Also those that are not computed with as they stand.

use rust_decimal::Decimal;

use super::interest::payment_count;
use super::{Field, Form, Inputs, Kind, Measure, Num, Path, Unit, Value, Warning, decimal};

/// More of one slip than this says nothing new, and a table may have 100 000.
const MOST_FOR_A_COLUMN: usize = 3;

/// The values that a field holds in practice. Zero is always among them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Usual {
    pub(crate) low: Option<Decimal>,
    pub(crate) high: Option<Decimal>,
    /// A percent nearer to zero than this looks like a fraction typed in its place.
    pub(crate) least_size: Decimal,
}

impl Usual {
    /// A percent is within ±100 % and at least half a point in size, unless its field says otherwise.
    pub(super) fn of(kind: Kind) -> Self {
        match kind {
            Kind::Percent => {
                Self { low: Some(-Decimal::ONE), high: Some(Decimal::ONE), least_size: Decimal::new(5, 3) }
            }
            _ => Self::default(),
        }
    }

    fn holds(&self, number: Decimal) -> bool {
        number.is_zero()
            || (self.low.is_none_or(|low| number >= low)
                && self.high.is_none_or(|high| number <= high)
                && number.abs() >= self.least_size)
    }
}

impl Field {
    /// What `value` in the cell at `path` was more likely meant to be, if it is unusual.
    pub(crate) fn slip(&self, path: Path, value: &Value) -> Option<Warning> {
        let number = value.number().filter(|number| !self.usual.holds(*number) && self.admits(*number))?;
        let fits = |meant: &Decimal| self.usual.holds(*meant) && self.admits(*meant);
        let in_points = |by: fn(Decimal, Decimal) -> Option<Decimal>| {
            by(number, Decimal::ONE_HUNDRED).filter(|meant| self.kind == Kind::Percent && fits(meant))
        };
        let is_below = self.usual.low.is_some_and(|low| number < low);
        let (message, other) = if number.is_sign_negative() && is_below && fits(&-number) {
            ("warning-slip-sign", -number)
        } else if let Some(meant) = in_points(Decimal::checked_mul) {
            ("warning-slip-fraction", meant)
        } else if let Some(high) = self.usual.high.filter(|high| number > *high) {
            (if self.kind == Kind::Percent { "warning-slip-high-percent" } else { "warning-slip-high" }, high)
        } else {
            ("warning-slip-low", self.usual.low.filter(|_| is_below).unwrap_or(self.usual.least_size))
        };
        let figure = |number: Decimal| Num::known(number.normalize());
        Some(Warning::new(message).at(path).with("value", self.measure(), figure(number)).with(
            "other",
            self.measure(),
            figure(other),
        ))
    }
}

/// Says which term is used in place of one that is not a whole number of periods.
fn rounded_term(path: Path, field: &Field, value: &Value, form: &Form) -> Option<Warning> {
    let (typed, per_unit) = (Num::known(value.number()?), form.periods_per_unit(path)?);
    let count = payment_count(typed * per_unit);
    // 0.083 years is how people type a month.
    let is_rounded = (count - typed * per_unit).abs() > Num::known(Decimal::new(1, 2));
    is_rounded.then(|| {
        // Three digits, and more where 7.3 years would otherwise be said to become 7.3 years.
        let used = count / per_unit;
        let exact = used.settled().unwrap_or_default();
        let fewest = decimal::significant(exact, 3).scale();
        let places = (fewest..12).find(|places| Some(decimal::round(exact, *places)) != value.number());
        Warning::new("warning-rounded-term")
            .at(path)
            .with("value", field.measure(), typed)
            .with("count", Unit::Periods, count)
            .with("used", Measure { places, ..field.measure() }, used)
    })
}

/// The slips and rounded terms among the cells that the mode uses, and figures in cells that their row ignores.
pub(super) fn doubts(inputs: &Inputs, form: &Form) -> Vec<Warning> {
    let mut found: Vec<Warning> = Vec::new();
    inputs.visit(&mut |path, field, entry| {
        let Some(value) = entry.value() else { return };
        let doubt = if form.ignores(path) {
            let is_idle = Some(value) == field.default.as_ref() || value.number() == Some(Decimal::ZERO);
            (!is_idle).then(|| Warning::new("warning-cell-ignored").at(path))
        } else {
            field.slip(path, value).or_else(|| rounded_term(path, field, value, form))
        };
        let is_alike = |other: &&Warning| {
            other.cell.is_some_and(|cell| (cell.key, cell.column()) == (path.key, path.column()))
        };
        let Some(doubt) = doubt.filter(|_| form.shows_input(path.key, path.column())) else { return };
        if found.iter().filter(is_alike).count() < MOST_FOR_A_COLUMN {
            found.push(doubt);
        }
    });
    found
}
