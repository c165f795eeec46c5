//! Copying cells to the system's clipboard, and pasting cells at the cursor.

use super::edit::{check_range, put};
use super::{App, Command, Key, exchange};
use crate::engine::{Entry, Field, Kind, Path, Value};
use crate::formula::entry;
use crate::session::{Address, Document};
use crate::text::grid::{Grid, Source};
use crate::text::read::Marks;
use crate::text::write::{self, Digits};
use crate::text::{Language, Message, Side, encoding};

pub(super) const COMMANDS: &[Command] = &[
    Command::new("copy", &[Key::Ctrl('c')], |app| app.copy(false)),
    Command::new("copy-table", &[], |app| app.copy(true)),
    Command::new("cut", &[Key::Ctrl('x')], App::cut),
    Command::new("paste", &[Key::Ctrl('v')], App::paste_own),
];

/// A spreadsheet would run text that begins with one of these.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

type Block = Vec<Vec<String>>;

#[derive(Default)]
pub(super) struct Clipboard {
    /// Waits to be sent to the terminal.
    pub(super) outgoing: Option<String>,
    /// The last copy as it would be typed, formulas included.
    own: Option<(Block, Language)>,
}

impl App {
    /// Sends text to the system's clipboard through the terminal, which also works over SSH.
    pub(crate) fn copy_text(&mut self, text: String) {
        self.clipboard.outgoing = Some(text);
        self.tell(Message::new("notice-copied"));
    }

    fn copy(&mut self, is_whole: bool) {
        let Some(grid) = self.grid() else { return self.tell(Message::new("notice-nothing-to-copy")) };
        let (records, lanes) =
            if is_whole { (0..grid.records, 0..grid.lanes.len()) } else { self.selection() };
        let (rows, columns) = if grid.transposed { (lanes, records) } else { (records, lanes) };
        let block = |cell: &dyn Fn(Path) -> String| -> Block {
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
        self.clipboard.own = Some((typed, self.language));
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
            Some((block, language)) => self.paste_block(&block, Marks::typed(language)),
            None => self.tell(Message::new("notice-paste-by-terminal")),
        }
    }

    /// Text that the terminal pasted.
    pub(super) fn paste(&mut self, text: &str) {
        let line = text.trim_end_matches(['\r', '\n']);
        let is_one_cell = !line.contains(['\t', '\r', '\n']);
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
        self.paste_block(&cells(text.trim_end_matches(['\r', '\n'])), Marks::typed(self.language));
    }

    /// All of the block goes in, or none of it.
    fn paste_block(&mut self, block: &Block, marks: Marks) {
        let Some(grid) = self.input_at_cursor().and(self.grid()) else { return };
        let (rows, columns) = self.view.spot(self.view.focus).range();
        let corner = (*rows.start(), *columns.start());
        let spread;
        // One value fills the selection.
        let block = match block.as_slice() {
            [row] if row.len() == 1 => {
                spread = vec![vec![row[0].clone(); columns.count()]; rows.count()];
                &spread
            }
            _ => block,
        };
        let mut cells: Vec<_> = block
            .iter()
            .enumerate()
            .flat_map(|(row, texts)| {
                texts.iter().enumerate().map(move |(column, text)| ((row, column), text))
            })
            .collect();
        // By record, so that each new row follows the one before it.
        cells.sort_by_key(|(offset, _)| grid.oriented(*offset));
        let mut document = self.session.committed().clone();
        let pasted = cells.into_iter().try_for_each(|((row, column), text)| {
            self.paste_cell(&mut document, grid, (corner.0 + row, corner.1 + column), text, marks).map_err(
                |cause| {
                    Message::new("notice-paste-refused")
                        .with("row", row + 1)
                        .with("column", column + 1)
                        .nesting("cause", cause)
                },
            )
        });
        if let (Ok(()), Source::Table(table)) = (&pasted, grid.source) {
            document.recognise_rows(self.session.committed(), &self.shown.page, table.key);
        }
        match pasted {
            Ok(()) => self.change(|own| *own = document),
            Err(refusal) => self.complain(refusal),
        }
    }

    fn paste_cell(
        &self,
        document: &mut Document,
        grid: &Grid,
        position: (usize, usize),
        text: &str,
        marks: Marks,
    ) -> Result<(), Message> {
        let (sheet, record) = (self.shown.labels.sheet, grid.oriented(position).0);
        let room = match grid.source {
            Source::Table(table) if record >= table.max_rows => {
                return Err(Message::too_many_rows(table.max_rows));
            }
            Source::Table(table) => table.max_rows,
            _ => grid.records,
        };
        let Some(path) = grid.path(position).filter(|_| record < room) else {
            return if text.trim().is_empty() { Ok(()) } else { Err(Message::new("notice-paste-outside")) };
        };
        let address = Address::input(&self.shown.page, path);
        let entry = entry::read(sheet, path, &as_typed(text, path.field(sheet.inputs())), marks)?;
        entry.value().map_or(Ok(()), |value| check_range(sheet, &address, value))?;
        let rows = document.page(&address.page).map_or(0, |page| page.inputs.row_count(path.key));
        // Empty lines inside the block keep their places.
        for row in rows..path.row().filter(|_| !entry.is_blank()).unwrap_or(0) {
            document.edit_rows(&address.page, path.key, crate::engine::RowEdit::Insert(row));
        }
        document.open_linked(&entry, self.language);
        put(document, &address, entry);
        Ok(())
    }
}

fn as_text(text: String) -> String {
    if text.starts_with(FORMULA_STARTS) { format!("'{text}") } else { text }
}

/// Undoes `as_text`, and reads the accountant's `(250)` and `250-` as negative.
fn as_typed(text: &str, field: Option<&Field>) -> String {
    let text = text.trim();
    let is_figure = |rest: &&str| {
        rest.ends_with(|last: char| last.is_ascii_digit()) && !rest.contains(['+', '-', '*', '/', '(', '='])
    };
    let negated = text
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'))
        .or(text.strip_suffix('-'))
        .filter(is_figure);
    match negated.filter(|_| field.is_some_and(|field| field.kind.is_numeric())) {
        Some(figure) => format!("-{figure}"),
        None => {
            text.strip_prefix('\'').filter(|rest| rest.starts_with(FORMULA_STARTS)).unwrap_or(text).to_owned()
        }
    }
}

/// Splits at line ends and tabs. Terminals paste a line end as a carriage return.
fn cells(text: &str) -> Block {
    let unquoted = |cell: &str| match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) => inner.replace("\"\"", "\""),
        None => cell.to_owned(),
    };
    text.replace("\r\n", "\n")
        .split(['\n', '\r'])
        .map(|line| line.split('\t').map(unquoted).collect())
        .collect()
}
