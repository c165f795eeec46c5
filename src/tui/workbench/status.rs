//! The status line, which tells of the cell under the cursor, and the hints that go with the cursor.

use super::edit::Edit;
use super::options::is_chosen;
use super::view::movement;
use super::{Workbench, completion};
use crate::engine::{Entry, Field, Path};
use crate::formula::entry;
use crate::session::Address;
use crate::text::grid::Source;
use crate::text::write::{self, Digits};
use crate::text::{Message, Side};
use crate::tui::widgets::{Hint, Region, Status, sentence, style};

/// What the last key left to be said.
pub(crate) fn notice(workbench: &Workbench) -> Option<Status> {
    let notice = workbench.notice.as_ref()?;
    let style = if notice.is_complaint { style::STRONG.patch(style::BAD) } else { style::STRONG };
    Some(Status::of(style, [Some(capitalised(notice.message.text(workbench.language)))]))
}

pub(crate) fn status(workbench: &Workbench) -> Status {
    let said = |message: &Message| Some(sentence(&message.text(workbench.language)));
    if let Some(pointing) = &workbench.pointing {
        let link = workbench
            .address()
            .map(|address| address.reference(workbench.document(), &pointing.edit.address.page).to_string());
        return Status::of(
            style::STRONG,
            [Some(format!("{}{}", pointing.edit.line.before_cursor(), link.unwrap_or_default()))],
        );
    }
    let Some((address, field)) =
        workbench.address().and_then(|address| Some((address.clone(), address.field(workbench.document())?)))
    else {
        return Status::of(style::PLAIN, [Some(workbench.say("status-chart"))]);
    };
    match &workbench.edit {
        Some(edit) => of_edit(workbench, edit, field),
        None if workbench.is_computing() => {
            Status::of(style::FAINT, [said(&Message::new("status-computing"))])
        }
        None if address.side == Side::Input => of_input(workbench, &address, field),
        None if workbench.source_of_sentence().is_some() => {
            Status::of(style::PLAIN, [workbench.shown.labels.help(Side::Result, Path::of(address.path.key))])
        }
        None => of_result(workbench, address.path, field),
    }
}

/// A message that opens with a path or a name keeps it as it is.
fn capitalised(text: String) -> String {
    let is_word = text.split(' ').next().is_some_and(|first| first.chars().all(char::is_alphabetic));
    if is_word { sentence(&text).chars().take(text.chars().count()).collect() } else { text }
}

fn allowed(workbench: &Workbench, field: &Field) -> Option<String> {
    Some(
        Message::new("status-range")
            .with("range", write::range(field, workbench.language)?)
            .text(workbench.language),
    )
}

fn of_edit(workbench: &Workbench, edit: &Edit, field: &Field) -> Status {
    let (labels, path) = (&workbench.shown.labels, edit.address.path);
    let signature = completion::signature(&edit.line, workbench.language);
    if let Some(complaint) = edit.complaint() {
        return match signature.filter(|_| complaint.id == "formula-unfinished") {
            Some(signature) => Status::of(style::PLAIN, [Some(signature)]),
            None => Status::of(style::BAD, [Some(capitalised(complaint.text(workbench.language)))]),
        };
    }
    let entry = Some(workbench.shown.report().inputs.get(path)).filter(|_| edit.is_computed);
    let value = entry.and_then(Entry::value).filter(|value| value.text().is_none());
    let echo = value.map(|value| {
        Message::new("status-read-as")
            .with("value", labels.readout(Side::Input, path, value))
            .text(workbench.language)
    });
    let fault = workbench
        .shown
        .solution
        .complaint(path, labels)
        .filter(|_| edit.is_computed)
        .map(|fault| sentence(&fault));
    let style = if fault.is_some() { style::BAD } else { style::PLAIN };
    Status::of(
        style,
        [fault, echo, remarks(workbench, path), labels.help(Side::Input, path), allowed(workbench, field)],
    )
}

fn remarks(workbench: &Workbench, path: Path) -> Option<String> {
    let remarks = workbench
        .shown
        .solution
        .remarks
        .get(&path)?
        .iter()
        .map(|remark| sentence(&remark.text(workbench.language)));
    Some(remarks.collect::<Vec<_>>().join(" "))
}

fn of_input(workbench: &Workbench, address: &Address, field: &Field) -> Status {
    let (labels, report, path) = (&workbench.shown.labels, workbench.shown.report(), address.path);
    let complaint = |path| {
        let label = labels.cell(report, Side::Input, path);
        workbench.shown.solution.complaint(path, labels).map(|complaint| format!("{label}: {complaint}."))
    };
    let entry = report.inputs.get(path);
    let formula = matches!(entry, Entry::Formula { .. }).then(|| entry::editable(entry, path, labels));
    if let Some(complaint) = complaint(path).or_else(|| complaint(Path::of(path.key))) {
        let style = if entry.is_blank() { style::WARNING } else { style::BAD };
        return Status::of(style, [Some(complaint), formula, labels.help(Side::Input, path)]);
    }
    if !report.inputs.has_cell(path) && path.row() >= Some(report.form.rows_laid_out(path.key).len()) {
        return Status::of(
            style::PLAIN,
            [Some(workbench.say("status-new-row")), labels.help(Side::Input, Path::of(path.key))],
        );
    }
    let base = workbench.document().override_at(address).and(workbench.page()).map(|page| {
        let value = page.inputs.effective(path).map(|value| labels.value(Side::Input, path, value));
        Message::new("status-base")
            .with("value", value.unwrap_or_else(|| entry::editable(page.inputs.get(path), path, labels)))
            .text(workbench.language)
    });
    let example = workbench.shown.entered.is_example(path).then(|| workbench.say("status-example"));
    let unused = (!report.form.uses(path)).then(|| workbench.say("status-unused"));
    let help = labels.help(Side::Input, path).or_else(|| labels.help(Side::Input, Path::of(path.key)));
    // In a table the heading and the text may be cut.
    let name = path.cell.map(|_| match entry.value().and_then(|value| value.text()) {
        Some(text) => format!("{}: {text}", labels.field(Side::Input, path)),
        None => format!("{}.", labels.cell(report, Side::Input, path)),
    });
    Status::of(
        style::PLAIN,
        [formula, remarks(workbench, path), base, unused, help, example, name, allowed(workbench, field)],
    )
}

fn of_result(workbench: &Workbench, path: Path, field: &Field) -> Status {
    let (labels, report) = (&workbench.shown.labels, workbench.shown.report());
    let name = labels.cell(report, Side::Result, path);
    let value = match report.get(path) {
        Some(Ok(value)) if field.kind.is_numeric() => labels.figure(&value, field.kind, Digits::Working),
        Some(Ok(value)) => labels.value(Side::Result, path, &value),
        Some(Err(reason)) => {
            Message::new("working-undefined").with("reason", labels.reason(reason)).text(workbench.language)
        }
        None => return Status::default(),
    };
    let moved = movement(workbench, field, path);
    let usual = labels.usual(path).map(|usual| format!("{}: {usual}.", workbench.say("help-usual")));
    let help =
        labels.help(Side::Result, path).filter(|_| report.get(path).is_some_and(|value| value.is_ok()));
    Status::of(style::PLAIN, [Some(format!("{name}: {value}.")), moved, usual, help])
}

pub(crate) fn hints(workbench: &Workbench) -> Vec<Hint> {
    if workbench.pointing.is_some() {
        return Hint::pairs(&[
            ("Enter", "hint-take-cell"),
            ("Space", "hint-take-column"),
            ("^P", "hint-other-sheet"),
            ("Tab", "hint-region"),
            ("Esc", "hint-back"),
        ]);
    }
    match &workbench.edit {
        Some(edit) if !edit.completion.offers.is_empty() => {
            return Hint::pairs(&[
                ("Tab", "hint-complete"),
                ("↑↓", "hint-choose"),
                ("Enter", "hint-confirm"),
                ("F3", "command-point.hint"),
                ("Esc", "hint-close"),
            ]);
        }
        Some(_) => {
            return Hint::pairs(&[
                ("Enter", "hint-confirm"),
                ("Esc", "hint-revert"),
                ("F3", "command-point.hint"),
                ("F1", "command-help.hint"),
            ]);
        }
        None => {}
    }
    let field = workbench.address().and_then(|address| address.field(workbench.document()));
    let (keys, commands): (&[_], &[_]) =
        match (workbench.view.focus, workbench.grid().map(|grid| grid.source)) {
            (Region::Charts, _) => (&[("←→", "hint-next-chart")], &["zoom"]),
            _ if workbench.source_of_sentence().is_some() => (&[("Enter", "hint-to-figure")], &[]),
            (Region::Grid(Side::Result, _), _) => (&[], &["explain", "seek"]),
            _ if field.is_some_and(is_chosen) => (&[("Space", "hint-change")], &[]),
            (_, Some(Source::Table(_))) => (&[], &["insert-row", "delete-row"]),
            _ => (&[], &["topics"]),
        };
    let scenario: &[_] = if workbench.document().scenarios.is_empty() { &[] } else { &["next-scenario"] };
    let is_mixed =
        workbench.page().is_some_and(|page| !page.is_visit) && !workbench.shown.examples().is_empty();
    let example: &[_] = if is_mixed || workbench.survey.linked_examples(&workbench.shown.page) > 0 {
        &["next-example"]
    } else {
        &[]
    };
    let panel: &[_] = if workbench.has_panel { &["close-panel"] } else { &[] };
    let usual = &[
        "save",
        "quit",
        "lab",
        "whatif",
        "next-output",
        "undo",
        "report",
        "export-page",
        "import",
        "language",
        "open",
    ];
    let hints = [
        Hint::commands(&["help", "find"]),
        Hint::pairs(keys),
        Hint::commands(commands),
        Hint::pairs(&[("Tab", "hint-region")]),
        Hint::commands(&[scenario, panel, example, usual].concat()),
    ];
    hints.into_iter().flatten().collect()
}
