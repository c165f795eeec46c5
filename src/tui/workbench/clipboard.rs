//! Copying cells to the system's clipboard, and pasting cells at the cursor.

use super::cells::{check_range, put};
use super::{Workbench, rows, signs};
use crate::engine::{Entry, Kind, Path, Value};
use crate::exchange::import::{Block, Placed};
use crate::formula::entry;
use crate::session::{Address, Document};
use crate::text::grid::{Grid, Source};
use crate::text::write::{self, Digits};
use crate::text::{Message, Side, encoding};
use crate::tui::input::Shape;
use crate::tui::widgets::Question;

/// A spreadsheet would run text that begins with one of these.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

#[derive(Default)]
pub(crate) struct Clipboard {
    /// Waits to be sent to the system's clipboard.
    pub(crate) outgoing: Option<String>,
    /// The last copy as it was sent.
    pub(crate) last: Option<String>,
    /// Its cells as they would be typed, formulas included.
    own: Option<Block>,
}

/// How far a copy got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Delivery {
    Done,
    /// A terminal does not say whether it has copied.
    Asked,
    Failed,
}

pub(crate) fn copy_text(workbench: &mut Workbench, text: String) {
    workbench.clipboard = Clipboard { outgoing: Some(text.clone()), last: Some(text), own: None };
}

/// Hands the last copy to the system, and says what is known of its fate.
pub(crate) fn send_copy(workbench: &mut Workbench, send: impl FnOnce(&str) -> Delivery) {
    match workbench.clipboard.outgoing.take().map(|text| send(&text)) {
        Some(Delivery::Failed) => workbench.complain(Message::new("notice-copied-inside")),
        // What a cut has to say matters more.
        _ if workbench.has_notice() => {}
        Some(Delivery::Done) => workbench.tell(Message::new("notice-copied")),
        Some(Delivery::Asked) => workbench.tell(Message::new("notice-copied-by-terminal")),
        None => {}
    }
}

pub(crate) fn copy(workbench: &mut Workbench, is_whole: bool) {
    let Some(grid) = workbench.grid() else { return workbench.tell(Message::new("notice-nothing-to-copy")) };
    let (records, lanes) =
        if is_whole { (0..grid.records, 0..grid.lanes.len()) } else { rows::selection(workbench) };
    let (rows, columns) = if grid.transposed { (lanes, records) } else { (records, lanes) };
    let block = |cell: &dyn Fn(Path) -> String| -> Vec<Vec<String>> {
        rows.clone()
            .map(|row| columns.clone().filter_map(|column| grid.path((row, column))).map(cell).collect())
            .collect()
    };
    let (report, labels) = (workbench.shown.report(), &workbench.shown.labels);
    let mut values = block(&|path| for_spreadsheet(workbench, grid, path));
    let typed = block(&|path| match report.inputs.get(path) {
        formula @ Entry::Formula { .. } if grid.side == Side::Input => entry::editable(formula, path, labels),
        _ => for_spreadsheet(workbench, grid, path),
    });
    if is_whole {
        let mut headings = (0..grid.lanes.len()).map(|lane| as_text(grid.lane_heading(labels, report, lane)));
        if grid.transposed {
            values.iter_mut().for_each(|row| row.insert(0, headings.next().unwrap_or_default()));
        } else {
            values.insert(0, headings.collect());
        }
    }
    let quoted = |cell: &String| {
        if cell.contains('"') { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() }
    };
    let lines = values.iter().map(|row| row.iter().map(quoted).collect::<Vec<_>>().join("\t"));
    copy_text(workbench, lines.collect::<Vec<_>>().join("\n"));
    workbench.clipboard.own = Some(Block::copied(&typed, workbench.language));
}

/// A value as a spreadsheet in the user's language reads it: unrounded, with no spaces.
fn for_spreadsheet(workbench: &Workbench, grid: &Grid, path: Path) -> String {
    let is_percent = path
        .field(grid.side.fields(workbench.shown.labels.sheet))
        .is_some_and(|field| field.kind == Kind::Percent);
    match grid.value(workbench.shown.report(), path) {
        Some(Value::Number(number)) => {
            let kind = if is_percent { Kind::Percent } else { Kind::Number };
            write::number(number, kind, Digits::Exact, workbench.language).replace(' ', "")
        }
        Some(Value::Date(date)) => date.to_string(),
        Some(value) => as_text(workbench.shown.labels.value(grid.side, path, &value)),
        None => String::new(),
    }
}

pub(crate) fn cut(workbench: &mut Workbench) {
    copy(workbench, false);
    rows::clear_selection(workbench);
}

pub(crate) fn paste_own(workbench: &mut Workbench) {
    let Clipboard { own, last, .. } = &workbench.clipboard;
    match own.clone().or_else(|| Some(Block::pasted(last.as_ref()?, workbench.language))) {
        Some(block) => paste_block(workbench, block),
        None => workbench.tell(Message::new("notice-paste-by-terminal")),
    }
}

/// Takes pasted text that belongs in the cell being typed, or nowhere. False if it is left for the grid.
pub(crate) fn paste_into_entry(workbench: &mut Workbench, text: &str) -> bool {
    let line = text.trim_end_matches('\n');
    let is_one_cell = !line.contains(['\t', '\n']);
    if text.len() as u64 > encoding::MAX_FILE_BYTES {
        workbench.complain(Message::new("file-too-large"));
    } else if workbench.pointing.is_some() {
        workbench.tell(Message::new("notice-pointing"));
    } else if let Some(edit) = workbench.edit.as_mut().filter(|_| is_one_cell) {
        edit.line.insert(line);
        workbench.read_edit();
    } else {
        return !workbench.finish_edit();
    }
    true
}

/// Whether text that arrives as keys, all at once, is a paste here.
pub(crate) fn takes_as_paste(workbench: &Workbench, shape: Shape) -> bool {
    let Shape::Column { is_all_figures } = shape else { return shape != Shape::Typing };
    // Among single inputs a letter picks an option, and Enter steps over a cell.
    let takes =
        |grid: &Grid| grid.side == Side::Input && (is_all_figures || !matches!(grid.source, Source::Scalars));
    !workbench.is_entering() && workbench.grid().is_some_and(takes)
}

pub(crate) fn paste_at_cursor(workbench: &mut Workbench, text: &str) {
    paste_block(workbench, Block::pasted(text, workbench.language));
}

/// A spreadsheet has its years across where most tables here have them down, so a row may be meant as a column.
fn paste_block(workbench: &mut Workbench, block: Block) {
    let Some(grid) = workbench.input_at_cursor().and(workbench.grid()) else { return };
    let (rows, columns) = workbench.view.spot(workbench.view.focus).range();
    let turned = block.turned_down();
    let block = block.filling(rows.count(), columns.count());
    let as_it_lies = with_block(workbench, grid, &block);
    let is_doubtful = as_it_lies.is_err() || (!grid.transposed && block.is_series());
    let is_by_period = grid.transposed && !matches!(grid.source, Source::Scalars);
    let Some(turned) =
        turned.filter(|own| is_doubtful && !is_by_period && with_block(workbench, grid, own).is_ok())
    else {
        return take_paste(workbench, as_it_lies);
    };
    let question =
        Question::<Workbench>::new(Message::new("question-paste-down").counting("count", turned.height()))
            .answer("answer-paste-down", move |workbench| paste_as_it_lies(workbench, &turned));
    let question = match as_it_lies {
        Ok(_) => question.answer("answer-paste-across", move |workbench| paste_as_it_lies(workbench, &block)),
        Err(_) => question,
    };
    workbench.ask(question.or_cancel());
}

fn paste_as_it_lies(workbench: &mut Workbench, block: &Block) {
    if let Some(pasted) = workbench.grid().map(|grid| with_block(workbench, grid, block)) {
        take_paste(workbench, pasted);
    }
}

fn take_paste(workbench: &mut Workbench, pasted: Result<Pasted, Message>) {
    match pasted {
        Ok(Pasted { document, presumption }) => {
            workbench.change(|own| *own = document);
            presumption.into_iter().for_each(|presumption| workbench.tell(presumption));
            signs::offer_to_turn_signs(workbench);
        }
        Err(refusal) => workbench.complain(refusal),
    }
}

/// All of the block goes in at the cursor, or none of it.
fn with_block(workbench: &Workbench, grid: &Grid, block: &Block) -> Result<Pasted, Message> {
    let (rows, columns) = workbench.view.spot(workbench.view.focus).range();
    let mut cells = block.read(workbench.shown.labels.sheet, |(row, column)| {
        let position = (rows.start() + row, columns.start() + column);
        let has_room = matches!(grid.source, Source::Table(_)) || grid.oriented(position).0 < grid.records;
        grid.path(position).filter(|_| has_room)
    });
    // By record, so that each new row follows the one before it.
    cells.sort_by_key(|cell| grid.oriented(cell.offset));
    let mut pasted = Pasted { document: workbench.session.committed().clone(), presumption: None };
    for Placed { offset: (row, column), path, entry, presumption } in cells {
        let put = |entry| {
            path.map_or(Ok(()), |path| paste_cell(workbench, &mut pasted.document, grid, path, entry))
        };
        entry.and_then(put).map_err(|cause| {
            let refusal = Message::new("notice-paste-refused");
            refusal.with("row", row + 1).with("column", column + 1).nesting("cause", cause)
        })?;
        pasted.presumption = pasted.presumption.or(presumption);
    }
    if let Source::Table(table) = grid.source {
        pasted.document.recognise_rows(workbench.session.committed(), &workbench.shown.page, table.key);
    }
    Ok(pasted)
}

fn paste_cell(
    workbench: &Workbench,
    document: &mut Document,
    grid: &Grid,
    path: Path,
    entry: Entry,
) -> Result<(), Message> {
    if let Source::Table(table) = grid.source
        && path.row() >= Some(table.max_rows)
    {
        return Err(Message::too_many_rows(table.max_rows));
    }
    let address = Address::input(&workbench.shown.page, path);
    entry.value().map_or(Ok(()), |value| check_range(workbench.shown.labels.sheet, &address, value))?;
    document.open_linked(&entry, workbench.language);
    put(document, &address, entry);
    Ok(())
}

/// The document with a block in it.
struct Pasted {
    document: Document,
    presumption: Option<Message>,
}

fn as_text(text: String) -> String {
    if text.starts_with(FORMULA_STARTS) { format!("'{text}") } else { text }
}

/// Ends each line with `\n`. Terminals paste a line end as a carriage return, and tmux makes two of a CRLF.
pub(crate) fn with_plain_line_ends(text: &str) -> String {
    // A break inside a spreadsheet's quoted cell is a lone LF, so it says nothing about the rest.
    let is_doubled = !text.contains('\n')
        && text.split('"').step_by(2).all(|bare| bare.split("\r\r").all(|line| !line.contains('\r')));
    text.replace(if is_doubled { "\r\r" } else { "\r\n" }, "\n").replace('\r', "\n")
}
