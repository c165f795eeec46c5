//! Checks a worksheet that a student has filled in from the story.

use super::{Task, selector, variant};
use crate::engine::{Entry, Inputs, Kind, Path, Report, Tree, Value, decimal};
use crate::session::written::Reader;
use crate::text::{Message, Side};

/// An input that is not as the story has it.
#[derive(Clone, Debug)]
pub(crate) struct Mismatch {
    /// A cell, or a table as a whole.
    pub(crate) path: Path,
    pub(crate) message: Message,
}

impl Task {
    /// The worksheet as a session keeps it; an empty one if that cannot be read.
    pub(crate) fn read_model(&self, kept: &Tree) -> Inputs {
        let sheet = self.labels.sheet;
        let mut model = Reader::lenient(sheet).read(kept).unwrap_or_else(|_| sheet.blank_inputs());
        model.law_year = Some(self.exercise.law_year.0);
        model
    }

    /// Empty if the model is right. Rows may have any names, and another way of entering the same
    /// situation, such as 18 months for a year and a half, is right too.
    pub(crate) fn check_model(&self, inputs: &Inputs) -> Vec<Mismatch> {
        let Some(given) = &self.report else { return Vec::new() };
        let model = variant::settle(given.sheet, inputs);
        if model.faults.is_empty() && outcomes(&model) == outcomes(given) {
            return Vec::new();
        }
        let mut mismatches = Vec::new();
        let mut note = |path: Path, label: String, message: Message| {
            mismatches.push(Mismatch { path, message: message.at(label) });
        };
        let is_uneven = |key: &str| model.inputs.row_count(key) != given.inputs.row_count(key);
        for table in given.shown_inputs().filter(|field| field.is_table() && is_uneven(field.key)) {
            let is_short = model.inputs.row_count(table.key) < given.inputs.row_count(table.key);
            let message = Message::new(if is_short { "lab-model-few-rows" } else { "lab-model-many-rows" });
            note(Path::of(table.key), self.labels.field(Side::Input, Path::of(table.key)), message);
        }
        for (path, field, _) in selector::cells(&given.inputs) {
            if !given.form.uses(path) || !model.form.uses(path) || !model.inputs.has_cell(path) {
                continue;
            }
            let is_same = match field.kind {
                Kind::Text => referent(&model, path) == referent(given, path),
                _ => meant(&model, path) == meant(given, path),
            };
            let message = match (model.inputs.get(path), given.inputs.get(path), model.fault_at(path)) {
                // A default computed from other inputs comes right when they do.
                (Entry::Blank, Entry::Blank, None) => continue,
                (Entry::Blank, ..) if !is_same && field.options.is_empty() => {
                    Message::new("lab-model-missing")
                }
                (.., Some(fault)) => Message::verbatim(self.labels.fault(fault)),
                _ if is_same => continue,
                (_, Entry::Blank, _) if field.kind.is_numeric() => Message::new("lab-model-surplus"),
                _ => Message::new("lab-model-differs"),
            };
            note(path, self.labels.cell(&model, Side::Input, path), message);
        }
        mismatches.sort_by_key(|own| given.sheet.inputs().iter().position(|field| field.key == own.path.key));
        mismatches
    }
}

fn meant(report: &Report, path: Path) -> Option<&Value> {
    report.inputs.effective(path).or(report.form.fallback(path))
}

/// What a text does, whatever it says: the row that it picks, or the first row that has the same text.
fn referent(report: &Report, path: Path) -> Option<usize> {
    let (inputs, field) = (&report.inputs, path.field(report.sheet.inputs())?);
    let Some(text) = inputs.effective(path).and_then(Value::text) else { return path.row() };
    match field.picks_from {
        Some(table) => (0..inputs.row_count(table)).find(|row| inputs.row_name(table, *row) == Some(text)),
        None => (0..inputs.row_count(path.key))
            .find(|row| inputs.effective(Path::cell(path.key, *row, field.key)) == inputs.effective(path)),
    }
}

/// Every result but the names, in no order of rows.
fn outcomes(report: &Report) -> Vec<(&'static str, &'static str, String)> {
    let mut outcomes = Vec::new();
    report.visit(&mut |path, field, outcome| {
        let written = match outcome {
            Ok(Value::Text(_)) | Err(_) => return,
            Ok(Value::Number(number)) => decimal::round(number, 8).normalize().to_string(),
            Ok(value) => crate::text::write::canonical(&value, field.kind),
        };
        outcomes.push((path.key, field.key, written));
    });
    outcomes.sort_unstable();
    outcomes
}
