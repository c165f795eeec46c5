//! One thing that an exercise asks, and the answer that the engine gives to it.

use jiff::civil::Date;
use rust_decimal::Decimal;

use super::ask::{Ask, Slip};
use super::variant::Dice;
use super::{Exercise, selector};
use crate::engine::{Field, Kind, Path, Report, Text, Value, decimal};
use crate::text::write::{self, Digits};
use crate::text::{Labels, Language, Message, Side, names_rows};

#[derive(Clone, Debug)]
pub(crate) struct Question {
    /// What a session keeps the answer under.
    pub(crate) key: String,
    pub(crate) sentence: String,
    /// May be empty.
    pub(crate) unit: String,
    /// The result asked for; a multiple-choice question has none.
    pub(super) path: Option<Path>,
    pub(crate) expected: Expected,
    pub(super) slips: Vec<Slip>,
}

#[derive(Clone, Debug)]
pub(crate) enum Expected {
    Figure(Figure),
    Date(Date),
    /// Each option's id, which is the same in both languages, and its label.
    Pick {
        options: Vec<(String, String)>,
        right: usize,
    },
    /// Any formula of the given values that computes the result, as `model` does.
    Formula {
        kind: Kind,
        model: String,
    },
    /// Words, which only a teacher can mark.
    Comment {
        model: String,
    },
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Figure {
    pub(super) value: Decimal,
    pub(crate) kind: Kind,
    /// Of percentage points, for a percent.
    pub(super) places: i32,
    pub(super) may_round_up: bool,
}

impl Figure {
    /// The worth of the last digit asked for.
    pub(super) fn unit(self) -> Decimal {
        let places = self.places + if self.kind == Kind::Percent { 2 } else { 0 };
        decimal::whole_power(Decimal::TEN, (-places).into()).unwrap_or(Decimal::ONE)
    }

    /// Whether `answer` is `target` rounded as asked, or anything closer. A half may go either way.
    pub(super) fn agrees(self, answer: Decimal, target: Decimal) -> bool {
        let error = answer.checked_sub(target).map(|error| decimal::round(error.abs(), 14));
        error.is_some_and(|error| error <= self.unit() / Decimal::TWO)
    }

    /// The same, or else the next whole number where that is allowed.
    pub(super) fn accepts(self, answer: Decimal, target: Decimal) -> bool {
        self.agrees(answer, target) || self.rounded_up(target) == Some(answer)
    }

    pub(super) fn rounded_up(self, target: Decimal) -> Option<Decimal> {
        self.may_round_up.then(|| decimal::round(target, 9).ceil())
    }

    /// The next whole number, where it is accepted: a volume rounded down would fall short.
    fn shown_rounded_up(self) -> Option<Decimal> {
        let whole = self.rounded_up(self.value).filter(|_| self.kind != Kind::Percent);
        whole.filter(|whole| *whole != decimal::round(self.value, 9))
    }

    pub(super) fn rounded(self) -> Decimal {
        let units = self.value.checked_div(self.unit()).map(|units| decimal::round(units, 0));
        units.and_then(|units| units.checked_mul(self.unit())).unwrap_or(self.value)
    }
}

impl Question {
    /// `original` settles the precision, so that it is the same in every variant.
    pub(super) fn of_result(
        ask: &Ask,
        path: Path,
        [original, report]: [&Report; 2],
        labels: &Labels,
    ) -> Result<Self, Message> {
        let undefined = |reason| Message::new("lab-answer-undefined").with("reason", labels.reason(reason));
        let value_in = |report: &Report| match report.get(path).or(report.failure().map(Err)) {
            Some(outcome) => outcome.map_err(undefined),
            None => Err(Message::new("written-no-such-cell")),
        };
        let (first, value) = (value_in(original)?, value_in(report)?);
        let field = path.field(report.sheet.results()).ok_or(Message::new("written-no-such-cell"))?;
        let labelled =
            |id: &str, option: Value| (id.to_owned(), labels.value(Side::Result, path, &option), option);
        let pick = |options: Vec<(String, String, Value)>| {
            let right = options.iter().position(|(.., option)| *option == value);
            let options = options.into_iter().map(|(id, label, _)| (id, label)).collect();
            right.map(|right| Expected::Pick { options, right }).ok_or(Message::new("lab-answer-is-text"))
        };
        let expected = match &value {
            Value::Number(_) if !ask.formula.is_empty() => {
                Expected::Formula { kind: field.kind, model: ask.formula.clone() }
            }
            _ if !ask.formula.is_empty() => return Err(Message::new("lab-formula-of-no-figure")),
            Value::Number(value) => {
                let places = ask.places.unwrap_or(usual_places(field, first.number().unwrap_or_default()));
                Expected::Figure(Figure {
                    value: *value,
                    kind: field.kind,
                    places,
                    may_round_up: ask.round_up,
                })
            }
            Value::Date(date) => Expected::Date(*date),
            Value::Phrase(_) => return Err(Message::new("lab-answer-is-text")),
            Value::Choice(_) => {
                let options = options_in_play(report, path, field, &value);
                pick(options.into_iter().map(|id| labelled(id, Value::Choice(id))).collect())?
            }
            Value::Flag(_) => {
                pick([true, false].map(|flag| labelled(&flag.to_string(), flag.into())).into())?
            }
            Value::Text(name) => {
                let names = (1..).zip(names_beside(report, name));
                pick(names.map(|(row, name)| labelled(&row.to_string(), name.into())).collect())?
            }
        };
        let language = labels.language;
        let sentence =
            if ask.text.is_empty() { label(report, path, labels) } else { ask.text.text(language) };
        let (key, unit) = match expected {
            Expected::Formula { .. } => (format!("{path}:formula"), String::new()),
            _ if ask.unit.is_empty() && field.kind == Kind::Percent => (path.to_string(), "%".to_owned()),
            _ => (path.to_string(), ask.unit.text(language)),
        };
        Ok(Self { key, sentence, unit, path: Some(path), expected, slips: ask.slips.clone() })
    }

    pub(super) fn of_comment(ask: &Ask, language: Language) -> Self {
        let expected = Expected::Comment { model: ask.model.text(language) };
        Self::without_result(format!("{}:comment", ask.comment), ask.text.text(language), expected)
    }

    fn without_result(key: String, sentence: String, expected: Expected) -> Self {
        Self { key, sentence, unit: String::new(), path: None, expected, slips: Vec::new() }
    }

    /// The sentence with its unit.
    pub(crate) fn text(&self) -> String {
        if self.unit.is_empty() {
            self.sentence.clone()
        } else {
            format!("{} ({})", self.sentence, self.unit)
        }
    }

    /// Each option's id and label; none unless it is a pick.
    pub(crate) fn options(&self) -> &[(String, String)] {
        match &self.expected {
            Expected::Pick { options, .. } => options,
            _ => &[],
        }
    }

    pub(crate) fn is_comment(&self) -> bool {
        matches!(self.expected, Expected::Comment { .. })
    }

    /// The question and its right answer, as a solution heads its working.
    pub(crate) fn answered(&self, language: Language) -> String {
        let (colon, answer) =
            (if self.sentence.ends_with(['?', '.']) { "" } else { ":" }, self.right_answer(language));
        let unit = if answer.ends_with('%') { "" } else { &self.unit };
        let answered = format!("{}{colon} {answer} {unit}", self.sentence).trim_end().to_owned();
        match self.expected {
            Expected::Figure(figure) if figure.shown_rounded_up().is_some() => {
                let is_telling = |places: &u32| !decimal::round(figure.value, *places).fract().is_zero();
                let places = (figure.places.max(2) as u32..9).find(is_telling).unwrap_or(9);
                let exact = write::number(figure.value, figure.kind, Digits::Places(places), language);
                format!("{answered} ({})", Message::new("lab-rounded-up").with("exact", exact).text(language))
            }
            _ => answered,
        }
    }

    /// The seed settles the order of the options, so the letter of the right one cannot be passed on.
    pub(super) fn of_options(exercise: &Exercise, dice: Dice, language: Language) -> Self {
        let mut options: Vec<_> = [&exercise.right].into_iter().chain(&exercise.wrong).enumerate().collect();
        options.sort_by_key(|(written, _)| dice.with(written).roll());
        let right = options.iter().position(|(written, _)| *written == 0).unwrap_or(0);
        let options =
            ('a'..='z').zip(options).map(|(letter, (_, text))| (letter.to_string(), text.text(language)));
        let expected = Expected::Pick { options: options.collect(), right };
        Self::without_result("choice".to_owned(), language.say("lab-your-choice"), expected)
    }

    /// "to 0.01"; `None` where there is nothing to round.
    pub(crate) fn precision(&self, language: Language) -> Option<String> {
        let figure = match self.expected {
            Expected::Figure(figure) if figure.kind != Kind::Integer || figure.places != 0 => figure,
            Expected::Date(_) => return Some(language.say("lab-precision-date")),
            Expected::Formula { .. } => return Some(language.say("lab-precision-formula")),
            Expected::Comment { .. } => return Some(language.say("lab-precision-comment")),
            _ => return None,
        };
        let unit =
            write::number(figure.unit(), figure.kind, Digits::Places(figure.places.max(0) as u32), language);
        let id = match figure.places {
            _ if figure.kind == Kind::Percent => "lab-precision",
            0 => "lab-precision-whole",
            -1 => "lab-precision-tens",
            -2 => "lab-precision-hundreds",
            -3 => "lab-precision-thousands",
            _ => "lab-precision",
        };
        Some(Message::new(id).with("unit", unit).text(language))
    }

    /// The right answer, rounded as asked, or up to a whole number where that is allowed.
    pub(crate) fn right_answer(&self, language: Language) -> String {
        match &self.expected {
            Expected::Figure(figure) => {
                let (value, places) = match figure.shown_rounded_up() {
                    Some(whole) => (whole, 0),
                    None => (figure.rounded(), figure.places.max(0) as u32),
                };
                write::number(value, figure.kind, Digits::Places(places), language)
            }
            Expected::Formula { model, .. } => super::formulas::written(model, language),
            Expected::Comment { model } => model.clone(),
            Expected::Date(date) => write::date(*date, language),
            Expected::Pick { options, right } => {
                options.get(*right).map(|(_, label)| label.clone()).unwrap_or_default()
            }
        }
    }
}

/// Never more than the worksheet declares for the result.
fn usual_places(field: &Field, value: Decimal) -> i32 {
    let places = match field.kind {
        Kind::Integer => 0,
        Kind::Percent => 2,
        _ if value.abs() >= Decimal::ONE_THOUSAND => 0,
        Kind::Number if value.abs() < Decimal::TWO => 3,
        _ => 2,
    };
    field.places.map_or(places, |shown| shown.min(places)) as i32
}

/// A single result that singles out a row is one of the options that the rows have.
fn options_in_play(report: &Report, path: Path, field: &Field, right: &Value) -> Vec<&'static str> {
    let mut occurring = Vec::new();
    report.visit(&mut |own, column, outcome| {
        if own.cell.is_some() && column.options == field.options {
            occurring.extend(outcome.ok());
        }
    });
    let narrowed: Vec<_> =
        field.options.iter().copied().filter(|id| occurring.contains(&Value::Choice(id))).collect();
    let names_rows = path.cell.is_none() && narrowed.len() == occurring.len() && occurring.contains(right);
    if names_rows && narrowed.len() > 1 { narrowed } else { field.options.to_vec() }
}

/// The distinct texts of the input column in which `name` stands.
fn names_beside(report: &Report, name: &Text) -> Vec<Text> {
    let cells = selector::cells(&report.inputs);
    let texts = || {
        cells.iter().filter_map(|(path, _, entry)| Some(((path.key, path.column()), entry.value()?.text()?)))
    };
    let column = texts().find(|(_, text)| *text == name).map(|(column, _)| column);
    let mut seen = std::collections::HashSet::new();
    texts()
        .filter(|(own, text)| Some(*own) == column && seen.insert(*text))
        .map(|(_, text)| text.clone())
        .collect()
}

/// A result's label with its place: "Interest (period 2)".
pub(super) fn label(report: &Report, path: Path, labels: &Labels) -> String {
    let results = report.sheet.results();
    let first = Field::find(results, path.key).and_then(|table| table.columns.first());
    // The only row of a table needs no name.
    let has_neighbour =
        |(_, first): &(usize, &Field)| report.get(Path::cell(path.key, 1, first.key)).is_some();
    let row = path.row().zip(first).filter(has_neighbour).map(|(row, first)| {
        let name = labels.row(report, Side::Result, path.key, row);
        match first.kind {
            Kind::Integer if names_rows(first) => {
                format!(
                    "{} {name}",
                    labels.field(Side::Result, Path::cell(path.key, row, first.key)).to_lowercase()
                )
            }
            _ if names_rows(first) => name,
            _ => Message::new("lab-row").with("row", name).text(labels.language),
        }
    });
    let master = path.field(results).and_then(|field| field.per_row_of);
    let item = master.zip(path.item).map(|(master, item)| labels.row(report, Side::Input, master, item));
    let (label, places) = (labels.field(Side::Result, path), row.into_iter().chain(item).collect::<Vec<_>>());
    if places.is_empty() { label } else { format!("{label} ({})", places.join(", ")) }
}
