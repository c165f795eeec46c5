//! Fills a story's placeholders: `{rate}`, `{flows.2.amount}`, `{years|rok|roky|let}`, a table's key,
//! or a result as `{=npv}`.

use std::collections::BTreeSet;

use rust_decimal::{Decimal, dec};

use super::wording::one_line;
use super::{Task, czech, diagnosis, selector};
use crate::engine::{Field, Kind, Path, Report, Value};
use crate::session::written::parse_path;
use crate::text::grid::{Grid, Source};
use crate::text::write::Digits;
use crate::text::{Language, Message, Side, plain};

/// Keeps a figure on one line.
pub(super) const GLUE: char = plain::TIE;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Block {
    Paragraph(String),
    /// The first row and the first column are headings.
    Table(Vec<Vec<String>>),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Story {
    pub(crate) blocks: Vec<Block>,
    /// The inputs whose values it shows.
    pub(super) stated: BTreeSet<Path>,
}

impl Story {
    fn end_paragraph(&mut self, text: &mut String) {
        let line = one_line(&std::mem::take(text));
        self.blocks.extend((!line.is_empty()).then_some(Block::Paragraph(line)));
    }
}

impl Task {
    /// The story with this variant's figures, then a line with the conventions that the answers depend on.
    pub(crate) fn story(&self) -> Result<Story, Message> {
        let (mut story, mut text) = (Story::default(), String::new());
        let case = self.place.case.as_ref().filter(|_| self.place.earlier.is_empty());
        let opening = case.into_iter().flat_map(|case| case.story.raw(self.language()).lines().chain([""]));
        for line in opening.chain(self.exercise.story.raw(self.language()).lines()) {
            if line.trim().is_empty() {
                story.end_paragraph(&mut text);
            }
            self.fill(line, &mut story, &mut text).map_err(|message| message.at("story"))?;
            text.push(' ');
        }
        story.end_paragraph(&mut text);
        if let Some(report) = &self.report {
            self.add_conventions(report, &mut story);
        }
        let names: Vec<_> = self.names().iter().map(|(name, label)| format!("{name} – {label}")).collect();
        if self.asks_for_formula() && !names.is_empty() {
            story.blocks.push(Block::Paragraph(format!(
                "{}: {}.",
                self.language().say("lab-names"),
                names.join("; ")
            )));
        }
        Ok(story)
    }

    fn fill(&self, mut rest: &str, story: &mut Story, text: &mut String) -> Result<(), Message> {
        let Some(report) = &self.report else {
            text.push_str(rest);
            return Ok(());
        };
        while let Some((before, after)) = rest.split_once('{') {
            text.push_str(before);
            let (placeholder, after) =
                after.split_once('}').ok_or_else(|| Message::new("lab-unclosed").quoting("text", after))?;
            let mut parts = placeholder.split('|').map(str::trim);
            let name = parts.next().unwrap_or_default();
            match Field::find(report.sheet.inputs(), name).filter(|field| !field.is_scalar()) {
                Some(field) => {
                    story.end_paragraph(text);
                    let table = self.table(report, field, &mut story.stated);
                    story
                        .blocks
                        .push(table.ok_or_else(|| Message::new("lab-not-given").quoting("name", name))?);
                }
                None if name.starts_with('=') => {
                    let path = parse_path(&name[1..], report.sheet.results())?;
                    let value = report.get(path).and_then(Result::ok);
                    let value = value.ok_or_else(|| Message::new("written-no-such-cell").at(name))?;
                    text.push_str(&self.labels.value(Side::Result, path, &value).replace(' ', "\u{a0}"));
                }
                None => {
                    let path = parse_path(name, report.sheet.inputs())?;
                    let value = report.inputs.effective(path).filter(|_| report.inputs.has_cell(path));
                    let value = value.ok_or_else(|| Message::new("lab-not-given").quoting("name", name))?;
                    let figure = self.given(path, value);
                    if self.language() == Language::Czech {
                        czech::fit_preposition(text, &figure);
                    }
                    text.push_str(&figure);
                    let forms: Vec<_> = parts.collect();
                    if let Some(noun) =
                        value.number().and_then(|count| plural(count, &forms, self.language()))
                    {
                        text.push(GLUE);
                        text.push_str(noun);
                    }
                    story.stated.insert(path);
                }
            }
            rest = after;
        }
        text.push_str(rest);
        Ok(())
    }

    /// A given value in full; whole sums of money go without their hellers.
    fn given(&self, path: Path, value: &Value) -> String {
        let is_money = path.field(self.labels.sheet.inputs()).is_some_and(|field| field.kind == Kind::Money);
        match value {
            _ if self.is_carried(path) => self.language().say("lab-your-result"),
            Value::Number(number) if is_money && number.fract().is_zero() => {
                self.labels.figure(value, Kind::Number, Digits::Exact).replace(' ', "\u{a0}")
            }
            Value::Number(_) | Value::Date(_) => {
                self.labels.value(Side::Input, path, value).replace(' ', "\u{a0}")
            }
            _ => self.labels.value(Side::Input, path, value),
        }
    }

    /// The columns of a table that hold anything; `None` if there are none.
    fn table(&self, report: &Report, field: &Field, stated: &mut BTreeSet<Path>) -> Option<Block> {
        let holds = |grid: &Grid| match grid.source {
            Source::Table(table) => table.key == field.key,
            _ => grid.lanes.iter().any(|lane| lane.field.key == field.key),
        };
        let grid = Grid::tables(report, Side::Input).into_iter().find(holds)?;
        let is_stated = |path: Path| !report.inputs.get(path).is_blank() && !self.is_implied(path);
        let is_filled =
            |lane: &usize| (0..grid.records).any(|record| grid.path_of(record, *lane).is_some_and(is_stated));
        let lanes: Vec<_> = (0..grid.lanes.len()).filter(is_filled).collect();
        let is_numbered = !grid.is_self_naming() || *lanes.first()? != 0;
        let corner = is_numbered.then(String::new);
        let headings = lanes.iter().map(|lane| {
            let (heading, field) = (grid.lane_heading(&self.labels, report, *lane), grid.lanes[*lane].field);
            if self.asks_for_formula() && field.kind.is_numeric() {
                format!("{heading} [{}]", field.key)
            } else {
                heading
            }
        });
        let mut rows = vec![corner.into_iter().chain(headings).collect::<Vec<_>>()];
        for record in 0..grid.records {
            let paths: Vec<_> = lanes.iter().filter_map(|lane| grid.path_of(record, *lane)).collect();
            let cell = |path: &Path| match report.inputs.effective(*path).filter(|_| report.form.uses(*path))
            {
                Some(value) if !self.is_implied(*path) => self.given(*path, value),
                _ => String::new(),
            };
            let heading = is_numbered.then(|| grid.record_heading(&self.labels, report, record));
            rows.push(heading.into_iter().chain(paths.iter().map(cell)).collect());
            stated.extend(paths);
        }
        let rows = if grid.transposed { transposed(&rows) } else { rows };
        (!lanes.is_empty()).then_some(Block::Table(rows))
    }

    /// Only a choice or a flag can go unsaid; a figure never can.
    pub(super) fn is_implied(&self, path: Path) -> bool {
        let kind = path.field(self.labels.sheet.inputs()).map(|field| field.kind);
        matches!(kind, Some(Kind::Choice | Kind::Flag)) && selector::selects(&self.exercise.implied, path)
    }

    /// Lists the given choices, and the defaults that an answer would change with.
    fn add_conventions(&self, report: &Report, story: &mut Story) {
        let changes_an_answer = |path: Path, other: &Value| {
            let changed = diagnosis::with(report, path, other);
            let mut asked = self.questions.iter().filter_map(|question| question.path);
            asked.any(|asked| matches!(changed.get(asked), Some(Ok(value)) if report.get(asked) != Some(Ok(value.clone()))))
        };
        let (conventions, mut terms) = (diagnosis::conventions(report), Vec::new());
        for path in diagnosis::scalars(report).map(|field| Path::of(field.key)) {
            let is_said = story.stated.contains(&path) || self.is_implied(path);
            let Some(value) = report.inputs.effective(path).filter(|_| !is_said) else { continue };
            let is_default = report.inputs.get(path).is_blank();
            let matters = match (value, conventions.iter().find(|(own, _)| *own == path)) {
                (Value::Flag(false), _) => !is_default,
                (_, Some((_, others))) => {
                    !is_default || others.iter().any(|other| changes_an_answer(path, other))
                }
                (Value::Number(number), _) if is_default && !number.is_zero() => {
                    let step = if number.abs() < Decimal::ONE { dec!(0.01) } else { Decimal::ONE };
                    [number.saturating_add(step), number.saturating_sub(step)]
                        .into_iter()
                        .any(|other| changes_an_answer(path, &other.into()))
                }
                _ => false,
            };
            if matters {
                terms.push(format!("{}: {}", self.labels.field(Side::Input, path), self.given(path, value)));
                story.stated.insert(path);
            }
        }
        if !terms.is_empty() {
            story.blocks.push(Block::Paragraph(format!("({}.)", terms.join("; ").trim_end_matches('.'))));
        }
    }
}

/// Czech forms go with 1, with 2 to 4, with other whole numbers and with fractions; English ones with 1 and the rest.
fn plural<'a>(count: Decimal, forms: &[&'a str], language: Language) -> Option<&'a str> {
    let is_czech = forms.len() > 2 || language == Language::Czech;
    let position = match count.abs() {
        size if size == Decimal::ONE => 0,
        _ if !is_czech => 1,
        size if !size.fract().is_zero() => 3,
        size if (dec!(2)..=dec!(4)).contains(&size) => 1,
        _ => 2,
    };
    forms.get(position).or(forms.last()).copied()
}

pub(super) fn transposed(rows: &[Vec<String>]) -> Vec<Vec<String>> {
    let column = |column| rows.iter().map(|row| row.get(column).cloned().unwrap_or_default()).collect();
    (0..rows.first().map_or(0, Vec::len)).map(column).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_noun_agrees_with_its_number() {
        let counts = [dec!(1), dec!(3), dec!(5), dec!(1.5), dec!(0)];
        let nouns =
            |forms: &[&'static str], language| counts.map(|count| plural(count, forms, language).unwrap());
        assert_eq!(
            nouns(&["rok", "roky", "let", "roku"], Language::Czech),
            ["rok", "roky", "let", "roku", "let"]
        );
        assert_eq!(
            nouns(&["year", "years"], Language::English),
            ["year", "years", "years", "years", "years"]
        );
    }
}
