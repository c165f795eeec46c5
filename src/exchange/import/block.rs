//! Cells without headings, pasted at the cursor. They are read as a file's are.

use rust_decimal::Decimal;

use super::cells::Reader;
use super::dates;
use super::numbers::{self, Numbers};
use super::source::{Datum, unwrapped};
use crate::engine::{Entry, Field, Kind, Path, Sheet};
use crate::formula::entry;
use crate::text::read::{self, Marks};
use crate::text::{Language, Message, plain};

/// The figures of one series are seldom further apart than this many times.
const WIDEST_SERIES: Decimal = Decimal::from_parts(20, 0, 0, false, 0);

#[derive(Clone)]
pub(crate) struct Block {
    rows: Vec<Vec<Datum>>,
    /// Settles the marks that the figures leave open.
    language: Language,
    /// Copied in the app, so its marks are known to be those of `language`.
    is_own: bool,
}

/// What a cell of a block comes to at its place.
pub(crate) struct Placed {
    /// The row and the column within the block.
    pub(crate) offset: (usize, usize),
    pub(crate) path: Option<Path>,
    pub(crate) entry: Result<Entry, Message>,
    /// Says how a mark was read that could have meant thousands.
    pub(crate) presumption: Option<Message>,
}

impl Block {
    /// Splits at tabs and at `\n`, but not inside a cell that a spreadsheet has quoted.
    pub(crate) fn pasted(text: &str, language: Language) -> Self {
        let text = plain::visible(text);
        let (mut rest, mut rows, mut row) = (text.trim_end_matches('\n'), Vec::new(), Vec::new());
        loop {
            let (cell, after) = quoted(rest).unwrap_or_else(|| {
                let (cell, after) = rest.split_at(rest.find(['\t', '\n']).unwrap_or(rest.len()));
                (cell.to_owned(), after)
            });
            row.push(datum(&cell));
            if !after.starts_with('\t') {
                rows.push(std::mem::take(&mut row));
            }
            let Some(next) = after.get(1..) else { return Self { rows, language, is_own: false } };
            rest = next;
        }
    }

    pub(crate) fn copied(rows: &[Vec<String>], language: Language) -> Self {
        let rows = rows.iter().map(|row| row.iter().map(|cell| datum(cell)).collect()).collect();
        Self { rows, language, is_own: true }
    }

    pub(crate) fn height(&self) -> usize {
        self.rows.len()
    }

    /// One cell fills a selection of this size; a larger block stays as it is.
    pub(crate) fn filling(mut self, height: usize, width: usize) -> Self {
        if let [row] = self.rows.as_slice()
            && let [cell] = row.as_slice()
        {
            self.rows = vec![vec![cell.clone(); width]; height];
        }
        self
    }

    /// A single row of several cells, as a column.
    pub(crate) fn turned_down(&self) -> Option<Self> {
        let [row] = self.rows.as_slice() else { return None };
        (row.len() > 1).then(|| Self { rows: row.iter().map(|cell| vec![cell.clone()]).collect(), ..*self })
    }

    /// Whether it comes from elsewhere and holds only figures of like size, as the years of one item do.
    pub(crate) fn is_series(&self) -> bool {
        let numbers =
            self.numbers(self.rows.iter().flatten().map(|cell| (cell, Kind::Money))).or(self.marks());
        let size = |cell| {
            Some(numbers.figure(cell, Kind::Number).ok()?.map_or(Decimal::ZERO, |own| own.value.abs()))
        };
        let Some(sizes) = self.rows.iter().flatten().map(size).collect::<Option<Vec<_>>>() else {
            return false;
        };
        let sizes = || sizes.iter().filter(|size| !size.is_zero());
        let are_alike =
            sizes().min().zip(sizes().max()).is_some_and(|(least, most)| most / WIDEST_SERIES <= *least);
        !self.is_own && sizes().count() > 1 && are_alike
    }

    /// Whether every cell is a number, or a dash in place of one.
    pub(crate) fn is_all_figures(&self) -> bool {
        self.rows
            .iter()
            .flatten()
            .all(|cell| numbers::is_number(cell) || cell.text().is_some_and(read::is_dash))
    }

    fn marks(&self) -> Marks {
        Marks::typed(self.language)
    }

    fn numbers<'a>(&self, cells: impl Iterator<Item = (&'a Datum, Kind)>) -> Numbers {
        Numbers::settle(cells.filter(|_| !self.is_own), None, None)
    }

    /// Reads each cell for the input that `place` gives its row and column.
    pub(crate) fn read(
        &self,
        sheet: &'static Sheet,
        place: impl Fn((usize, usize)) -> Option<Path>,
    ) -> Vec<Placed> {
        let rows = self.rows.iter().enumerate();
        let cells: Vec<_> = rows
            .flat_map(|(row, cells)| {
                cells.iter().enumerate().map(move |(column, cell)| ((row, column), cell))
            })
            .map(|(offset, cell)| {
                (offset, cell, place(offset).and_then(|path| Some((path, path.field(sheet.inputs())?))))
            })
            .collect();
        let kinds = || cells.iter().filter_map(|(_, cell, input)| Some((*cell, input.as_ref()?.1.kind)));
        let shown = self.numbers(kinds().filter(|(_, kind)| kind.is_numeric()));
        let date_order = dates::settle(kinds().filter(|(_, kind)| *kind == Kind::Date).map(|(cell, _)| cell));
        let reader = Reader { sheet, numbers: shown.or(self.marks()), date_order };
        let placed = |(offset, cell, input): &(_, &Datum, Option<(Path, &Field)>)| Placed {
            offset: *offset,
            path: input.map(|(path, _)| path),
            entry: match input {
                _ if cell.text() == Some("") => Ok(Entry::Blank),
                Some((path, field)) => read_cell(&reader, cell, field, *path),
                None => Err(Message::new("notice-paste-outside")),
            },
            presumption: input
                .filter(|(_, field)| !self.is_own && field.kind == Kind::Money && shown.is_presumed(cell))
                .and_then(|_| reader.numbers.amount(cell).ok()?)
                .filter(|amount| amount.abs() < Decimal::ONE_THOUSAND)
                .map(|_| Message::new("notice-paste-decimals").quoting("text", &cell.written())),
        };
        cells.iter().map(placed).collect()
    }
}

/// Unlike a file, a paste may hold arithmetic without `=`, as typing may.
fn read_cell(reader: &Reader, cell: &Datum, field: &Field, path: Path) -> Result<Entry, Message> {
    reader.entry(cell, field, path).or_else(|refusal| match refusal.message.id {
        "read-not-a-number" => entry::numeric(&cell.written(), field.kind, reader.numbers.marks()),
        _ => Err(refusal.message),
    })
}

fn datum(cell: &str) -> Datum {
    Datum::Text(unwrapped(cell.trim()).into())
}

/// The text of the quoted cell that `text` begins with, and what follows it. `"Alfa" s.r.o.` is not one.
fn quoted(text: &str) -> Option<(String, &str)> {
    let (mut cell, mut rest) = (String::new(), text.strip_prefix('"')?);
    loop {
        let (part, after) = rest.split_once('"')?;
        cell.push_str(part);
        let Some(more) = after.strip_prefix('"') else {
            return (after.is_empty() || after.starts_with(['\t', '\n'])).then_some((cell, after));
        };
        cell.push('"');
        rest = more;
    }
}
