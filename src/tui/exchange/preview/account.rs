//! The text of the preview: the notes of an import, and each column with its values and their origin.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use crate::engine::{Inputs, Path, Value};
use crate::exchange::import::{Import, Placement};
use crate::formula::entry;
use crate::text::write::{self, Digits};
use crate::text::{Labels, Language, Message, Side, plain};
use crate::tui::exchange::request::Reading;
use crate::tui::widgets::{Area, Paint, sentence, style, wrap};

const WIDEST_VALUE: usize = 16;
const GAP: usize = 2;

pub(super) enum Line {
    Heading(String),
    /// Already padded to their columns.
    Spans(Vec<(String, Style)>),
}

impl Line {
    pub(super) fn draw(&self, area: Rect, buffer: &mut Buffer) {
        match self {
            Self::Heading(title) => _ = buffer.heading(area, title, false),
            Self::Spans(spans) => {
                // Too narrow a dialog must drop a span rather than cut a number short.
                let mut rest = area;
                for (index, (text, style)) in spans.iter().enumerate() {
                    if index > 0 && index + 1 < spans.len() && plain::width(text) > rest.wide() {
                        break;
                    }
                    rest = buffer.left(rest, text, *style);
                }
            }
        }
    }
}

pub(super) fn lines(reading: &Reading, language: Language, width: usize) -> Vec<Line> {
    let place = match &*reading.request.sources {
        [only] => only.name.as_str(),
        _ => "",
    };
    let remark = |message: &Message, style: Style| {
        // The title names the file.
        let text = message.text(language);
        let rest = text.strip_prefix(place).map_or(&*text, |rest| rest.trim_start_matches([',', ':', ' ']));
        let is_file = reading.request.sources.iter().any(|own| rest.starts_with(&own.name));
        let text = if is_file { rest.to_owned() } else { sentence(rest) };
        let signs = ["! "].into_iter().chain(std::iter::repeat("  "));
        let lines = signs.zip(wrap(&text, width.saturating_sub(2)));
        lines.map(move |(sign, line)| Line::Spans(vec![(format!("{sign}{line}"), style)]))
    };
    let (import, inputs) = match &reading.outcome {
        Ok(read) => read,
        Err(refusal) => {
            let heading = Line::Heading(language.say("import-refused"));
            return [heading].into_iter().chain(remark(&refusal.message, style::BAD)).collect();
        }
    };
    let notes = Message::new("import-notes").with("count", import.notes.len()).text(language);
    let mut lines = Vec::from_iter((!import.notes.is_empty()).then_some(Line::Heading(notes)));
    lines.extend(import.notes.iter().flat_map(|note| remark(note, style::WARNING)));
    let id = if import.target.is_periods() { "import-placed-periods" } else { "import-placed-rows" };
    lines.push(Line::Heading(Message::new(id).counting("count", import.rows.len()).text(language)));
    lines.extend(placements(import, inputs, &Labels::new(import.target.sheet, language), width));
    lines
}

/// As many rows as fit stand side by side: the first ones, or the latest periods.
fn placements(import: &Import, inputs: &Inputs, labels: &Labels, width: usize) -> Vec<Line> {
    const MOST_ROWS: usize = 5;
    let is_periods = import.target.is_periods();
    let mut rows = import.rows.clone();
    if is_periods {
        rows.reverse();
    }
    rows.truncate(MOST_ROWS);
    let is_filled = |own: &&Placement| {
        !own.origins.is_empty() || rows.iter().any(|row| !inputs.get(own.in_row(*row)).is_blank())
    };
    let filled: Vec<_> = import.placements.iter().filter(is_filled).collect();
    let names =
        padded(filled.iter().map(|own| name(own.path, inputs, labels)).collect(), width * 2 / 5, false);
    let mut room = (width * 3 / 4).saturating_sub(names.first().map_or(0, |name| plain::width(name)));
    let mut columns = Vec::new();
    for row in rows {
        let values = filled.iter().map(|own| value(own.in_row(row), inputs, labels));
        let column = padded(values.collect(), WIDEST_VALUE, true);
        let Some(left) = room.checked_sub(column.first().map_or(0, |own| plain::width(own))) else { break };
        room = left;
        columns.insert(if is_periods { 0 } else { columns.len() }, column);
    }
    let mut lines = Vec::new();
    for (index, (placement, name)) in filled.into_iter().zip(names).enumerate() {
        let values = columns.iter().map(|column: &Vec<String>| (column[index].clone(), style::INPUT));
        let mut spans: Vec<_> = [(name, style::PLAIN)].into_iter().chain(values).collect();
        let margin = " ".repeat(spans.iter().map(|(text, _)| plain::width(text)).sum());
        let origins = placement.origins.iter().filter(|origin| !origin.is_empty());
        let mut origins = origins.map(|origin| (format!("← {origin}"), style::FAINT));
        spans.push(origins.next().unwrap_or_default());
        lines.push(Line::Spans(spans));
        lines.extend(origins.map(|origin| Line::Spans(vec![(margin.clone(), style::PLAIN), origin])));
    }
    lines
}

/// To one width, with a gap after it.
fn padded(texts: Vec<String>, most: usize, is_right: bool) -> Vec<String> {
    let width = texts.iter().map(|text| plain::width(text)).max().unwrap_or(0).min(most);
    let pad = |text: String| {
        let text = plain::clip(&text, width);
        let (space, gap) = (" ".repeat(width.saturating_sub(plain::width(&text))), " ".repeat(GAP));
        if is_right { format!("{space}{text}{gap}") } else { format!("{text}{space}{gap}") }
    };
    texts.into_iter().map(pad).collect()
}

fn name(path: Path, inputs: &Inputs, labels: &Labels) -> String {
    let label = labels.field(Side::Input, path);
    let master = path.field(inputs.fields()).and_then(|field| field.per_row_of);
    match master.zip(path.item) {
        Some((master, item)) => {
            let row = inputs.row_name(master, item).map(|name| plain::printable(name).into_owned());
            format!("{label}: {}", row.unwrap_or_else(|| (item + 1).to_string()))
        }
        None => label,
    }
}

fn value(path: Path, inputs: &Inputs, labels: &Labels) -> String {
    let entry = inputs.get(path);
    match (entry.value(), path.field(inputs.fields())) {
        (Some(Value::Number(number)), Some(field)) => {
            // Whole sums need no hundredths here, and the room is short.
            let digits = if number.is_integer() { Digits::Places(0) } else { Digits::Exact };
            write::number_within(*number, field.kind, digits, labels.language, WIDEST_VALUE)
        }
        _ => entry::editable(entry, path, labels),
    }
}
