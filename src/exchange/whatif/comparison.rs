//! The scenarios side by side, as a section of a paper.

use rust_decimal::Decimal;

use crate::engine::Value;
use crate::exchange::paper::{Block, Cell, Section, Table};
use crate::text::{Labels, Language, Rounding, Side};
use crate::whatif::compare::{Comparison, Line};

/// One value of a line of the comparison.
pub(crate) fn compared(line: &Line, value: Option<&Value>, language: Language) -> Cell {
    let at = &line.address;
    let Some(value) = value else {
        return if at.side == Side::Result { Cell::undefined() } else { Cell::blank() };
    };
    let rounding = value.number().map(|number| match at.side {
        Side::Input => Rounding::entered(number, line.measure()),
        Side::Result => {
            Rounding::among(line.values.iter().flatten().filter_map(Value::number), line.measure())
        }
    });
    match (value, rounding) {
        // A linked input may have 28 digits.
        (Value::Number(number), Some(rounding)) if number.scale() > 8 => Cell::rounded(*number, rounding),
        _ => Cell { rounding, ..Cell::of(&Labels::new(line.sheet, language), at.side, at.path, value) },
    }
}

/// A line's difference from the base.
pub(crate) fn changed(line: &Line, difference: Decimal, language: Language) -> Cell {
    let measure = line.measure().of_change();
    let rounding = if line.address.side == Side::Input { Rounding::entered } else { Rounding::of };
    compared(line, Some(&difference.into()), language).read_as(rounding(difference, measure))
}

pub(crate) fn section(comparison: &Comparison, language: Language) -> Section {
    let headings = || [String::new()].into_iter().chain(comparison.headings(language));
    let row = |line: &Line, cell: &dyn Fn(usize) -> Cell| {
        let name = Cell::from(line.name.full(language)).strong_if(line.is_headline);
        [name].into_iter().chain((0..line.values.len()).map(cell)).collect::<Vec<_>>()
    };
    let values =
        |line: &Line| row(line, &|scenario| compared(line, line.values[scenario].as_ref(), language));
    let differences = |line: &Line| {
        row(line, &|scenario| match line.difference(scenario).filter(|_| scenario > 0) {
            Some(difference) => changed(line, difference, language),
            None => Cell::blank(),
        })
    };
    let has_difference = |line: &&Line| {
        (1..line.values.len()).any(|own| line.difference(own).is_some_and(|own| !own.is_zero()))
    };
    let tables = [
        Table::new(language.say("compare-inputs"), headings(), comparison.inputs.iter().map(values)),
        Table::new(language.say("grid-results"), headings(), comparison.results.iter().map(values)),
        Table::new(
            language.say("compare-differences"),
            headings(),
            comparison.results.iter().filter(has_difference).map(differences),
        ),
    ];
    Section::new(
        language.say("whatif-compare"),
        tables.into_iter().filter(|table| !table.rows.is_empty()).map(Block::from),
    )
}

/// The inputs that differ, and the headline results and verdicts that they move.
pub(crate) fn for_reading(comparison: &Comparison, language: Language) -> impl Iterator<Item = Table> {
    let row = |line: &Line| {
        let side = line.address.side;
        let field = line.address.path.field(side.fields(line.sheet))?;
        let cell = |value: &Option<Value>| Cell {
            tone: value.as_ref().map(|value| field.tone_of(value)),
            ..compared(line, value.as_ref(), language)
        };
        let is_moved = (1..line.values.len()).any(|own| line.differs(own));
        let matters = side == Side::Input || is_moved && (line.is_headline || !field.tones.is_empty());
        matters.then(|| {
            [line.name.full(language).into()].into_iter().chain(line.values.iter().map(cell)).collect()
        })
    };
    let table = |id, lines: &[Line]| {
        let headings = [String::new()].into_iter().chain(comparison.headings(language));
        Table::new(language.say(id), headings, lines.iter().filter_map(row))
    };
    let tables = [table("compare-inputs", &comparison.inputs), table("grid-results", &comparison.results)];
    tables.into_iter().filter(|table| !table.rows.is_empty())
}
