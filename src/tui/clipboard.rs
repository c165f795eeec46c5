//! Copying cells to the system's clipboard, and pasting cells at the cursor.

use super::edit::{check_range, put};
use super::widgets::Question;
use super::{App, Command, Key, exchange};
use crate::engine::{Entry, Kind, Path, Value};
use crate::exchange::import::{Block, Placed};
use crate::formula::entry;
use crate::session::{Address, Document};
use crate::text::grid::{Grid, Source};
use crate::text::write::{self, Digits};
use crate::text::{Message, Side, encoding};

pub(super) const COMMANDS: &[Command] = &[
    Command::new("copy", &[Key::Ctrl('c')], |app| app.copy(false)),
    Command::new("copy-table", &[], |app| app.copy(true)),
    Command::new("cut", &[Key::Ctrl('x')], App::cut),
    Command::new("paste", &[Key::Ctrl('v')], App::paste_own),
];

/// A spreadsheet would run text that begins with one of these.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

#[derive(Default)]
pub(super) struct Clipboard {
    /// Waits to be sent to the terminal.
    pub(super) outgoing: Option<String>,
    /// The last copy as it would be typed, formulas included.
    own: Option<Block>,
}

impl App {
    /// Sends text to the system's clipboard through the terminal, which also works over SSH.
    pub(crate) fn copy_text(&mut self, text: String) {
        self.clipboard.outgoing = Some(text);
        self.tell(Message::new("notice-copied"));
    }

    /// Hands the last copy to the terminal. A console without escape codes refuses it.
    pub(super) fn send_copy(&mut self, send: impl FnOnce(String) -> std::io::Result<()>) {
        if self.clipboard.outgoing.take().is_some_and(|text| send(text).is_err()) {
            self.complain(Message::new("notice-copied-inside"));
        }
    }

    fn copy(&mut self, is_whole: bool) {
        let Some(grid) = self.grid() else { return self.tell(Message::new("notice-nothing-to-copy")) };
        let (records, lanes) =
            if is_whole { (0..grid.records, 0..grid.lanes.len()) } else { self.selection() };
        let (rows, columns) = if grid.transposed { (lanes, records) } else { (records, lanes) };
        let block = |cell: &dyn Fn(Path) -> String| -> Vec<Vec<String>> {
            rows.clone()
                .map(|row| columns.clone().filter_map(|column| grid.path((row, column))).map(cell).collect())
                .collect()
        };
        let (report, labels) = (self.shown.report(), &self.shown.labels);
        let mut values = block(&|path| self.for_spreadsheet(grid, path));
        let typed = block(&|path| match report.inputs.get(path) {
            formula @ Entry::Formula { .. } if grid.side == Side::Input => {
                entry::editable(formula, path, labels)
            }
            _ => self.for_spreadsheet(grid, path),
        });
        if is_whole {
            let mut headings =
                (0..grid.lanes.len()).map(|lane| as_text(grid.lane_heading(labels, report, lane)));
            if grid.transposed {
                values.iter_mut().for_each(|row| row.insert(0, headings.next().unwrap_or_default()));
            } else {
                values.insert(0, headings.collect());
            }
        }
        self.clipboard.own = Some(Block::copied(&typed, self.language));
        let quoted = |cell: &String| {
            if cell.contains('"') { format!("\"{}\"", cell.replace('"', "\"\"")) } else { cell.clone() }
        };
        let lines = values.iter().map(|row| row.iter().map(quoted).collect::<Vec<_>>().join("\t"));
        self.copy_text(lines.collect::<Vec<_>>().join("\n"));
    }

    /// A value as a spreadsheet in the user's language reads it: unrounded, with no spaces.
    fn for_spreadsheet(&self, grid: &Grid, path: Path) -> String {
        let is_percent = path
            .field(grid.side.fields(self.shown.labels.sheet))
            .is_some_and(|field| field.kind == Kind::Percent);
        match grid.value(self.shown.report(), path) {
            Some(Value::Number(number)) => {
                let kind = if is_percent { Kind::Percent } else { Kind::Number };
                write::number(number, kind, Digits::Exact, self.language).replace(' ', "")
            }
            Some(Value::Date(date)) => date.to_string(),
            Some(value) => as_text(self.shown.labels.value(grid.side, path, &value)),
            None => String::new(),
        }
    }

    fn cut(&mut self) {
        self.copy(false);
        self.clear_selection();
    }

    fn paste_own(&mut self) {
        match self.clipboard.own.clone() {
            Some(block) => self.paste_block(block),
            None => self.tell(Message::new("notice-paste-by-terminal")),
        }
    }

    /// Text that the terminal pasted.
    pub(super) fn paste(&mut self, text: &str) {
        let line = text.trim_end_matches('\n');
        let is_one_cell = !line.contains(['\t', '\n']);
        if text.len() as u64 > encoding::MAX_FILE_BYTES {
            self.complain(Message::new("file-too-large"));
        } else if self.pointing.is_some() {
            self.tell(Message::new("notice-pointing"));
        } else if let Some(edit) = self.edit.as_mut().filter(|_| is_one_cell) {
            edit.line.insert(line);
            self.read_edit();
        } else if self.finish_edit()
            && !exchange::drop_files(self, text)
            && (is_one_cell || !exchange::paste(self, text))
        {
            self.paste_at_cursor(text);
        }
    }

    pub(super) fn paste_at_cursor(&mut self, text: &str) {
        self.paste_block(Block::pasted(text, self.language));
    }

    /// A spreadsheet has its years across where most tables here have them down, so a row may be meant as a column.
    fn paste_block(&mut self, block: Block) {
        let Some(grid) = self.input_at_cursor().and(self.grid()) else { return };
        let (rows, columns) = self.view.spot(self.view.focus).range();
        let turned = block.turned_down();
        let block = block.filling(rows.count(), columns.count());
        let as_it_lies = self.with_block(grid, &block);
        let is_doubtful = as_it_lies.is_err() || (!grid.transposed && block.is_series());
        let is_by_period = grid.transposed && !matches!(grid.source, Source::Scalars);
        let Some(turned) =
            turned.filter(|own| is_doubtful && !is_by_period && self.with_block(grid, own).is_ok())
        else {
            return self.take_paste(as_it_lies);
        };
        let question = Question::new(Message::new("question-paste-down").counting("count", turned.height()))
            .answer("answer-paste-down", move |app| app.paste_as_it_lies(&turned));
        let question = match as_it_lies {
            Ok(_) => question.answer("answer-paste-across", move |app| app.paste_as_it_lies(&block)),
            Err(_) => question,
        };
        self.open_dialog(question.or_cancel());
    }

    fn paste_as_it_lies(&mut self, block: &Block) {
        if let Some(pasted) = self.grid().map(|grid| self.with_block(grid, block)) {
            self.take_paste(pasted);
        }
    }

    fn take_paste(&mut self, pasted: Result<Pasted, Message>) {
        match pasted {
            Ok(Pasted { document, presumption }) => {
                self.change(|own| *own = document);
                presumption.into_iter().for_each(|presumption| self.tell(presumption));
                self.offer_to_turn_signs();
            }
            Err(refusal) => self.complain(refusal),
        }
    }

    /// All of the block goes in at the cursor, or none of it.
    fn with_block(&self, grid: &Grid, block: &Block) -> Result<Pasted, Message> {
        let (rows, columns) = self.view.spot(self.view.focus).range();
        let mut cells = block.read(self.shown.labels.sheet, |(row, column)| {
            let position = (rows.start() + row, columns.start() + column);
            let has_room =
                matches!(grid.source, Source::Table(_)) || grid.oriented(position).0 < grid.records;
            grid.path(position).filter(|_| has_room)
        });
        // By record, so that each new row follows the one before it.
        cells.sort_by_key(|cell| grid.oriented(cell.offset));
        let mut pasted = Pasted { document: self.session.committed().clone(), presumption: None };
        for Placed { offset: (row, column), path, entry, presumption } in cells {
            let put =
                |entry| path.map_or(Ok(()), |path| self.paste_cell(&mut pasted.document, grid, path, entry));
            entry.and_then(put).map_err(|cause| {
                let refusal = Message::new("notice-paste-refused");
                refusal.with("row", row + 1).with("column", column + 1).nesting("cause", cause)
            })?;
            pasted.presumption = pasted.presumption.or(presumption);
        }
        if let Source::Table(table) = grid.source {
            pasted.document.recognise_rows(self.session.committed(), &self.shown.page, table.key);
        }
        Ok(pasted)
    }

    fn paste_cell(
        &self,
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
        let address = Address::input(&self.shown.page, path);
        entry.value().map_or(Ok(()), |value| check_range(self.shown.labels.sheet, &address, value))?;
        document.open_linked(&entry, self.language);
        put(document, &address, entry);
        Ok(())
    }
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
pub(super) fn with_plain_line_ends(text: &str) -> String {
    // A break inside a spreadsheet's quoted cell is a lone LF, so it says nothing about the rest.
    let is_doubled = !text.contains('\n')
        && text.split('"').step_by(2).all(|bare| bare.split("\r\r").all(|line| !line.contains('\r')));
    text.replace(if is_doubled { "\r\r" } else { "\r\n" }, "\n").replace('\r', "\n")
}
