//! Turns a seed into an exercise's figures.
//!
//! Handed-in work is marked against these figures again, so the mapping is a promise: it uses its own
//! hash and only decimal arithmetic, and `tests/formats/variants-1.txt` pins it.

use std::collections::BTreeMap;

use rust_decimal::{Decimal, dec};

use super::stage::Stage;
use super::{Exercise, selector};
use crate::engine::{Entry, Inputs, Kind, Path, Report, Tree, Value, decimal};
use crate::session::written::Reader;
use crate::text::{Language, Message};

/// How many sets of figures are tried before all sums of money are merely scaled alike.
const DRAWS: usize = 40;
/// Smaller plain numbers tend to be years, weights and scores, which a story is built around.
const SMALLEST_QUANTITY: Decimal = dec!(100);
/// Beyond these sizes figures are left alone, so the arithmetic here cannot overflow.
const SIZES: std::ops::Range<Decimal> = dec!(0.000001)..dec!(1_000_000_000_000_000);

/// Seeds that differ only in case or surrounding spaces are the same.
#[derive(Clone, Copy)]
pub(super) struct Dice(u64);

impl Dice {
    pub(super) fn new(seed: &str, exercise: &Exercise) -> Self {
        Self(0xcbf2_9ce4_8422_2325).with(seed.trim().to_lowercase()).with(&exercise.id)
    }

    /// FNV-1a over the text and a terminator.
    pub(super) fn with(self, text: impl ToString) -> Self {
        let step = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        Self(text.to_string().bytes().chain([0xff]).fold(self.0, step))
    }

    /// The finaliser of SplitMix64, since neighbouring student numbers hash to similar values.
    pub(super) fn roll(self) -> u64 {
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// From −1 to 1, in thousandths.
    pub(super) fn swing(self) -> Decimal {
        Decimal::new((self.roll() % 2001) as i64 - 1000, 3)
    }
}

/// Computes a worksheet that links to no other, as [`Stage::settle`] does.
pub(super) fn settle(sheet: &'static crate::engine::Sheet, inputs: &Inputs) -> Report {
    Stage::alone(sheet, inputs).settle(inputs)
}

pub(super) struct Variation<'a> {
    pub(super) exercise: &'a Exercise,
    pub(super) stage: &'a Stage,
    /// As written, formulas included.
    pub(super) given: &'a Inputs,
    pub(super) original: &'a Report,
    pub(super) asked: &'a [Path],
}

impl Variation<'_> {
    /// The first draw that is sensible. If none is, the figures stay as written.
    pub(super) fn of_seed(&self, seed: &str) -> Result<Report, Message> {
        if seed.trim().is_empty() {
            return Ok(self.original.clone());
        }
        let (dice, figures) = (Dice::new(seed, self.exercise), self.figures());
        for draw in 0..DRAWS + 5 {
            let (dice, mut inputs) = (dice.with(draw), self.given.clone());
            for kind in [Kind::Money, Kind::Number, Kind::Percent] {
                let own = || figures.iter().filter(|(_, own, _)| *own == kind);
                let sizes = own().map(|(_, _, value)| value.abs().normalize());
                let moved = if draw < DRAWS { moved(sizes, kind, dice) } else { scaled(sizes, kind, dice) };
                for (path, _, value) in own() {
                    let size = moved.get(&value.abs()).copied().unwrap_or(value.abs()).normalize();
                    let figure = if value.is_sign_negative() { -size } else { size };
                    inputs.set(*path, Entry::Value(figure.into()));
                }
            }
            self.pick(&mut inputs, dice).map_err(|message| message.at("vary"))?;
            let report = self.stage.settle(&inputs);
            if report.inputs != self.original.inputs && self.is_sensible(&report) {
                return Ok(report);
            }
        }
        Ok(self.original.clone())
    }

    /// The figures that vary unless the exercise keeps them.
    fn figures(&self) -> Vec<(Path, Kind, Decimal)> {
        let mut figures = Vec::new();
        let mut column_totals = BTreeMap::<_, Decimal>::new();
        let column = |path: Path| (path.key, path.column(), path.cell.and(path.item));
        for (path, field, entry) in selector::cells(self.given) {
            let Entry::Value(Value::Number(value)) = *entry else { continue };
            let total = column_totals.entry(column(path)).or_default();
            *total = total.saturating_add(value);
            let varies = match field.kind {
                Kind::Money | Kind::Percent => true,
                Kind::Number => value.abs() >= SMALLEST_QUANTITY,
                _ => false,
            };
            let is_kept = field.by_law || selector::selects(&self.exercise.keep, path);
            if varies && !is_kept && SIZES.contains(&value.abs()) {
                figures.push((path, field.kind, value));
            }
        }
        // Shares and probabilities that make up a whole stay as they are.
        figures.retain(|(path, kind, _)| {
            *kind != Kind::Percent || column_totals.get(&column(*path)) != Some(&Decimal::ONE)
        });
        figures
    }

    fn pick(&self, inputs: &mut Inputs, dice: Dice) -> Result<(), Message> {
        for (path, values) in choices(self.exercise)? {
            if let Some(value) = values.get((dice.with(&path).roll() % values.len() as u64) as usize) {
                Reader::strict(self.original.sheet, Language::English).assign(inputs, &path, value)?;
            }
        }
        Ok(())
    }

    /// Nothing new is wrong, and the answers and derived figures keep their sign and order of size.
    fn is_sensible(&self, report: &Report) -> bool {
        let is_alike = |old: Option<&Value>, new: Option<&Value>| match (old, new) {
            (Some(Value::Number(old)), Some(Value::Number(new))) => {
                let (old, new) = (decimal::round(*old, 9), decimal::round(*new, 9));
                old == new
                    || new.checked_div(old).is_some_and(|ratio| (dec!(0.25)..=dec!(4)).contains(&ratio))
            }
            (_, new) => new.is_some(),
        };
        let answer = |report: &Report, path| report.get(path)?.ok();
        let known: Vec<_> = self.original.warnings().iter().map(|warning| warning.message).collect();
        let mut derived = selector::cells(self.given)
            .into_iter()
            .filter(|(.., entry)| matches!(entry, Entry::Formula { .. }));
        report.faults.is_empty()
            && self
                .asked
                .iter()
                .all(|path| is_alike(answer(self.original, *path).as_ref(), answer(report, *path).as_ref()))
            && derived.all(|(path, ..)| {
                is_alike(self.original.inputs.get(path).value(), report.inputs.get(path).value())
            })
            && report
                .warnings()
                .iter()
                .all(|warning| !super::steering::steers(warning) || known.contains(&warning.message))
    }
}

/// What `vary` lists: each path with at least one value.
pub(super) fn choices(exercise: &Exercise) -> Result<Vec<(String, Vec<String>)>, Message> {
    let pairs = exercise.vary.clone().into_pairs().map_err(|()| Message::new("written-wants-map"))?;
    let text = |tree| match tree {
        Tree::Text(text) => Some(text),
        _ => None,
    };
    let listed = |(path, values): (String, Tree)| {
        let values: Option<Vec<_>> = match values {
            Tree::List(values) if !values.is_empty() => values.into_iter().map(text).collect(),
            _ => None,
        };
        values.map(|values| (path.clone(), values)).ok_or_else(|| Message::new("written-wants-list").at(path))
    };
    pairs.into_iter().map(listed).collect()
}

/// A new size for each old one, about as round. Equal sizes stay equal, and the larger stays the larger.
fn moved(sizes: impl Iterator<Item = Decimal>, kind: Kind, dice: Dice) -> BTreeMap<Decimal, Decimal> {
    let mut moved: BTreeMap<_, _> = sizes.map(|size| (size, size)).collect();
    let (dice, mut below) = (dice.with(kind.id()), Decimal::ZERO);
    for (old, new) in &mut moved {
        let own = dice.with(old).swing();
        let wanted = match kind {
            Kind::Money => old * (dec!(1.1) + dice.swing() * dec!(0.35)) * (Decimal::ONE + own * dec!(0.06)),
            Kind::Percent if *old < Decimal::ONE => old + own * dec!(0.2) * (*old).min(Decimal::ONE - old),
            _ => old * (Decimal::ONE + own * dec!(0.1)),
        };
        let step = step_of(*old);
        *new = decimal::round(wanted / step, 0).max((below / step).floor() + Decimal::ONE) * step;
        below = *new;
    }
    moved
}

/// One factor for all money keeps every sum and balance true, whatever the worksheet.
fn scaled(sizes: impl Iterator<Item = Decimal>, kind: Kind, dice: Dice) -> BTreeMap<Decimal, Decimal> {
    let factor =
        if kind == Kind::Money { Decimal::new(11 + (dice.roll() % 15) as i64, 1) } else { Decimal::ONE };
    sizes.map(|size| (size, size * factor)).collect()
}

/// The unit of the last digit that is not zero, made finer where that would leave few values to draw.
fn step_of(size: Decimal) -> Decimal {
    let mut step = dec!(100_000_000_000_000);
    while step > Decimal::new(1, 8) && !((size % step).is_zero() && size >= step * Decimal::TEN) {
        step /= Decimal::TEN;
    }
    if size < step * dec!(20) { step / Decimal::TWO } else { step }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_figure_moves_in_steps_as_round_as_itself() {
        let sizes = [dec!(2000000), dec!(1420), dec!(120000), dec!(0.047), dec!(0.15), dec!(8)];
        assert_eq!(
            sizes.map(step_of),
            [dec!(100000), dec!(10), dec!(5000), dec!(0.001), dec!(0.005), dec!(0.1)]
        );
    }

    #[test]
    fn close_figures_keep_their_order() {
        let sizes = [dec!(999), dec!(1000), dec!(1001), dec!(1042.5), dec!(1100)];
        for seed in 0..200 {
            let moved = moved(sizes.into_iter(), Kind::Money, Dice(seed));
            assert!(moved.values().is_sorted_by(|lower, higher| lower < higher), "{moved:?}");
        }
    }
}
