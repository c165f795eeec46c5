//! The status line, which tells of the cell under the cursor, and the hint line.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::Style;

use super::cell::arrow;
use super::scalars::distance;
use crate::engine::{Entry, Field, Path};
use crate::formula::entry;
use crate::session::Address;
use crate::text::grid::Source;
use crate::text::write::{self, Digits};
use crate::text::{Message, Side};
use crate::tui::cursor::Region;
use crate::tui::edit::Edit;
use crate::tui::options::is_chosen;
use crate::tui::widgets::{Area, Paint, sentence, style, wrap};
use crate::tui::{App, Hint, completion};

/// What must be read in full may cover this many lines.
const MOST_LINES: usize = 3;

/// The first part is shown whole; each later one only if it fits on the line too.
#[derive(Default)]
struct Status {
    parts: Vec<String>,
    style: Style,
}

impl Status {
    fn of(style: Style, parts: impl IntoIterator<Item = Option<String>>) -> Self {
        Self { parts: parts.into_iter().flatten().collect(), style }
    }
}

/// Takes the last line of `area`, and more if it must, but never the cursor's.
pub(super) fn draw(app: &App, area: Rect, cursor: Option<Rect>, buffer: &mut Buffer) {
    let Status { parts, style } = status(app);
    let width = area.wide().saturating_sub(1);
    let mut parts = parts.into_iter();
    let mut text = parts.next().unwrap_or_default();
    for part in parts {
        text =
            Some(format!("{text}  {part}")).filter(|longer| wrap(longer, width).len() == 1).unwrap_or(text);
    }
    let free = cursor
        .filter(|_| app.dialogs.is_empty())
        .map_or(MOST_LINES, |cell| area.bottom().saturating_sub(cell.bottom()).into());
    let lines = area.split_bottom(wrap(&text, width).len().min(MOST_LINES).min(free).max(1)).1;
    buffer.erase(lines);
    buffer.paragraph(lines.split_left(1).1, &text, style);
}

fn status(app: &App) -> Status {
    let said = |message: &Message| Some(sentence(&message.text(app.language)));
    if let Some(notice) = &app.notice {
        return Status::of(
            if notice.is_complaint { style::STRONG.patch(style::BAD) } else { style::STRONG },
            [Some(capitalised(notice.message.text(app.language)))],
        );
    }
    if let Some(layer) = app.active_layer() {
        return layer.workbench().map_or_else(|| Status::of(style::PLAIN, [layer.status(app)]), status);
    }
    if let Some(pointing) = &app.pointing {
        let link = app
            .address()
            .map(|address| address.reference(app.document(), &pointing.edit.address.page).to_string());
        return Status::of(
            style::STRONG,
            [Some(format!("{}{}", pointing.edit.line.before_cursor(), link.unwrap_or_default()))],
        );
    }
    let Some((address, field)) =
        app.address().and_then(|address| Some((address.clone(), address.field(app.document())?)))
    else {
        return Status::of(style::PLAIN, [Some(app.say("status-chart"))]);
    };
    match &app.edit {
        Some(edit) => of_edit(app, edit, field),
        None if app.is_computing() => Status::of(style::FAINT, [said(&Message::new("status-computing"))]),
        None if address.side == Side::Input => of_input(app, &address, field),
        None => of_result(app, address.path, field),
    }
}

/// A message that opens with a path or a name keeps it as it is.
fn capitalised(text: String) -> String {
    let is_word = text.split(' ').next().is_some_and(|first| first.chars().all(char::is_alphabetic));
    if is_word { sentence(&text).chars().take(text.chars().count()).collect() } else { text }
}

fn allowed(app: &App, field: &Field) -> Option<String> {
    Some(Message::new("status-range").with("range", write::range(field, app.language)?).text(app.language))
}

fn of_edit(app: &App, edit: &Edit, field: &Field) -> Status {
    let (labels, path) = (&app.shown.labels, edit.address.path);
    let signature = completion::signature(&edit.line, app.language);
    if let Some(complaint) = edit.complaint() {
        return match signature.filter(|_| complaint.id == "formula-unfinished") {
            Some(signature) => Status::of(style::PLAIN, [Some(signature)]),
            None => Status::of(style::BAD, [Some(capitalised(complaint.text(app.language)))]),
        };
    }
    let entry = Some(app.shown.report().inputs.get(path)).filter(|_| edit.is_computed);
    let digits = if matches!(entry, Some(Entry::Value(_))) { Digits::Exact } else { Digits::Working };
    let value = entry.and_then(Entry::value).filter(|value| value.text().is_none());
    let echo = value.map(|value| {
        Message::new("status-read-as")
            .with("value", labels.figure(value, field.kind, digits))
            .text(app.language)
    });
    let fault =
        app.shown.solution.complaint(path, labels).filter(|_| edit.is_computed).map(|fault| sentence(&fault));
    let style = if fault.is_some() { style::BAD } else { style::PLAIN };
    Status::of(style, [fault, echo, remarks(app, path), labels.help(Side::Input, path), allowed(app, field)])
}

fn remarks(app: &App, path: Path) -> Option<String> {
    let remarks =
        app.shown.solution.remarks.get(&path)?.iter().map(|remark| sentence(&remark.text(app.language)));
    Some(remarks.collect::<Vec<_>>().join(" "))
}

fn of_input(app: &App, address: &Address, field: &Field) -> Status {
    let (labels, report, path) = (&app.shown.labels, app.shown.report(), address.path);
    let complaint = |path| {
        let label = labels.cell(report, Side::Input, path);
        app.shown.solution.complaint(path, labels).map(|complaint| format!("{label}: {complaint}."))
    };
    let entry = report.inputs.get(path);
    let formula = matches!(entry, Entry::Formula { .. }).then(|| entry::editable(entry, path, labels));
    if let Some(complaint) = complaint(path).or_else(|| complaint(Path::of(path.key))) {
        let style = if entry.is_blank() { style::WARNING } else { style::BAD };
        return Status::of(style, [Some(complaint), formula, labels.help(Side::Input, path)]);
    }
    if !report.inputs.has_cell(path) {
        return Status::of(
            style::PLAIN,
            [Some(app.say("status-new-row")), labels.help(Side::Input, Path::of(path.key))],
        );
    }
    let base = app.document().override_at(address).and(app.page()).map(|page| {
        let value = page.inputs.effective(path).map(|value| labels.value(Side::Input, path, value));
        Message::new("status-base")
            .with("value", value.unwrap_or_else(|| entry::editable(page.inputs.get(path), path, labels)))
            .text(app.language)
    });
    let unused = (!report.form.uses(path)).then(|| app.say("status-unused"));
    let help = labels.help(Side::Input, path).or_else(|| labels.help(Side::Input, Path::of(path.key)));
    // In a table the heading and the text may be cut.
    let name = path.cell.map(|_| match entry.value().and_then(|value| value.text()) {
        Some(text) => format!("{}: {text}", labels.field(Side::Input, path)),
        None => format!("{}.", labels.cell(report, Side::Input, path)),
    });
    Status::of(style::PLAIN, [formula, remarks(app, path), base, unused, help, name, allowed(app, field)])
}

fn of_result(app: &App, path: Path, field: &Field) -> Status {
    let (labels, report) = (&app.shown.labels, app.shown.report());
    let name = labels.cell(report, Side::Result, path);
    let value = match report.get(path) {
        Some(Ok(value)) if field.kind.is_numeric() => labels.figure(&value, field.kind, Digits::Working),
        Some(Ok(value)) => labels.value(Side::Result, path, &value),
        Some(Err(reason)) => {
            Message::new("working-undefined").with("reason", labels.reason(reason)).text(app.language)
        }
        None => return Status::default(),
    };
    let moved = app
        .shown
        .movement(path)
        .map(|moved| format!("{} {}", arrow(moved), distance(app, field, moved.abs(), 40)));
    let usual = labels.usual(path).map(|usual| format!("{}: {usual}.", app.say("help-usual")));
    match labels.help(Side::Result, path).filter(|_| report.get(path).is_some_and(|value| value.is_ok())) {
        Some(help) => Status::of(style::PLAIN, [Some(help), moved, usual, Some(format!("{name}: {value}."))]),
        None => Status::of(style::PLAIN, [Some(format!("{name}: {value}.")), moved, usual]),
    }
}

pub(super) fn hints(app: &App) -> Vec<Hint> {
    if let Some(layer) = app.active_layer() {
        return layer.workbench().filter(|own| own.is_entering()).map_or_else(|| layer.hints(app), hints);
    }
    if app.pointing.is_some() {
        return app.hints(&[
            ("Enter", "hint-take-cell"),
            ("Space", "hint-take-column"),
            ("^P", "hint-other-sheet"),
            ("Tab", "hint-region"),
            ("Esc", "hint-back"),
        ]);
    }
    match &app.edit {
        Some(edit) if !edit.completion.offers.is_empty() => {
            return app.hints(&[
                ("Tab", "hint-complete"),
                ("↑↓", "hint-choose"),
                ("Enter", "hint-confirm"),
                ("F3", "command-point.hint"),
                ("Esc", "hint-close"),
            ]);
        }
        Some(_) => {
            return app.hints(&[
                ("Enter", "hint-confirm"),
                ("Esc", "hint-revert"),
                ("F3", "command-point.hint"),
                ("F1", "command-help.hint"),
            ]);
        }
        None => {}
    }
    let field = app.address().and_then(|address| address.field(app.document()));
    let (keys, commands): (&[_], &[_]) = match (app.view.focus, app.grid().map(|grid| grid.source)) {
        (Region::Charts, _) => (&[("←→", "hint-next-chart")], &["zoom"]),
        (Region::Grid(Side::Result, _), _) => (&[], &["explain", "seek"]),
        _ if field.is_some_and(is_chosen) => (&[("Space", "hint-change")], &[]),
        (_, Some(Source::Table(_))) => (&[], &["insert-row", "delete-row"]),
        _ => (&[], &["topics"]),
    };
    let scenario: &[_] = if app.document().scenarios.is_empty() { &[] } else { &["next-scenario"] };
    let panel: &[_] = if app.panel.is_some() { &["close-panel"] } else { &[] };
    let mut hints = app.command_hints(&["help", "find"]);
    hints.extend(app.hints(keys));
    hints.extend(app.command_hints(commands));
    hints.extend(app.hints(&[("Tab", "hint-region")]));
    hints.extend(
        app.command_hints(
            &[scenario, panel, &["save", "quit", "lab", "whatif", "next-output", "undo", "language", "open"]]
                .concat(),
        ),
    );
    hints
}
