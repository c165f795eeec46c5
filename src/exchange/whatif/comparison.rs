//! The scenarios side by side, as a section of a paper.

use crate::engine::{Kind, Value};
use crate::exchange::paper::{Block, Cell, Content, Section, Table};
use crate::text::write::Digits;
use crate::text::{Labels, Language, Side, reading};
use crate::whatif::compare::{Comparison, Line};

/// One value of a line of the comparison.
pub(crate) fn compared(line: &Line, value: Option<&Value>, language: Language) -> Cell {
    let at = &line.address;
    match value {
        // A linked input may have 28 digits.
        Some(Value::Number(number)) if number.scale() > 8 && at.side == Side::Input => {
            let kind = at.path.field(line.sheet.inputs()).map_or(Kind::Number, |field| field.kind);
            Cell::number(*number, kind, Digits::Usual)
        }
        Some(value) => Cell::of(&Labels::new(line.sheet, language), at.side, at.path, value),
        None if at.side == Side::Result => Cell::undefined(),
        None => Cell::blank(),
    }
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
            Some(difference) => compared(line, Some(&difference.into()), language),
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

/// The inputs that differ, and the headline results and verdicts that they move, rounded for reading.
pub(crate) fn for_reading(comparison: &Comparison, language: Language) -> impl Iterator<Item = Table> {
    let row = |line: &Line| {
        let (side, values) = (line.address.side, || line.values.iter().flatten());
        let field = line.address.path.field(side.fields(line.sheet))?;
        let places = reading::places_of_all(values().filter_map(Value::number), field.measure());
        let cell = |value: &Option<Value>| {
            let mut cell = compared(line, value.as_ref(), language);
            match &mut cell.content {
                Content::Number(.., digits) if side == Side::Result => *digits = Digits::Places(places),
                Content::Number(number, _, digits) if number.fract().is_zero() => *digits = Digits::Places(0),
                _ => {}
            }
            Cell { tone: value.as_ref().map(|value| field.tone_of(value)), ..cell }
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
