//! The binary XLS of Excel 97–2003.

use std::collections::{HashMap, HashSet};
use std::io::{Cursor, Read};

use calamine::{Reader, SheetType, SheetVisible, Xls, XlsError, XlsOptions};

use super::sheet::{Datum, Merge, is_percent_format};
use super::sink::{MOST_CELLS, Sink, damaged};
use crate::text::Message;

const FORMULA: u16 = 0x0006;
const END_OF_PART: u16 = 0x000A;
const SHEET: u16 = 0x0085;
const SEVERAL_NUMBERS: u16 = 0x00BD;
const STYLE: u16 = 0x00E0;
const NUMBER: u16 = 0x0203;
const ROW: u16 = 0x0208;
const SHORT_NUMBER: u16 = 0x027E;
const NUMBER_FORMAT: u16 = 0x041E;
const HIDDEN_ROW: u16 = 0x0020;
const BUILT_IN_PERCENTS: [u16; 2] = [9, 10];

pub(super) fn read(bytes: &[u8], sink: &mut Sink) -> Result<(), Message> {
    let mut options = XlsOptions::default();
    options.max_cells = MOST_CELLS;
    let mut workbook = Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => Message::new("import-too-many-cells"),
        other => damaged(other),
    })?;
    let stream = workbook_stream(bytes).map_err(damaged)?;
    let (percent_styles, starts) = globals(&stream);
    for (sheet, start) in workbook.sheets_metadata().to_vec().iter().zip(starts) {
        if sheet.typ != SheetType::WorkSheet {
            continue;
        }
        sink.begin(&sheet.name, None);
        let percents = cells_styled(stream.get(start..).unwrap_or_default(), &percent_styles);
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            let (row, column) = (top + row as u32, left + column as u32);
            sink.put(row, column, Datum::of_workbook(data.clone(), percents.contains(&(row, column))))?;
        }
        let rows = records(stream.get(start..).unwrap_or_default()).filter(|(kind, _)| *kind == ROW);
        let hidden = rows.filter(|(_, body)| word(body, 12).is_some_and(|flags| flags & HIDDEN_ROW != 0));
        let hidden: Vec<_> = hidden.filter_map(|(_, body)| word(body, 0).map(u32::from)).collect();
        let merges = workbook.merge_cells_by_sheet_name(&sheet.name).unwrap_or_default().into_iter();
        let merges =
            merges.map(|own| Merge { rows: own.start.0..=own.end.0, columns: own.start.1..=own.end.1 });
        sink.describe(sheet.visible != SheetVisible::Visible, &hidden, merges.collect());
    }
    Ok(())
}

// calamine does not say which cells are percentages, and 8 % must not be read as 0.08 %.
// What follows walks the file's records for that, and for hidden rows.

fn workbook_stream(bytes: &[u8]) -> std::io::Result<Vec<u8>> {
    let (mut file, mut stream) = (cfb::CompoundFile::open(Cursor::new(bytes))?, Vec::new());
    let name = if file.is_stream("Workbook") { "Workbook" } else { "Book" };
    file.open_stream(name)?.take(bytes.len() as u64).read_to_end(&mut stream)?;
    Ok(stream)
}

fn word(bytes: &[u8], at: usize) -> Option<u16> {
    Some(u16::from_le_bytes(*bytes.get(at..)?.first_chunk()?))
}

/// The type and body of each record, up to the end of the part that `stream` starts in.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u16, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (word(stream, 0).filter(|kind| *kind != END_OF_PART)?, word(stream, 2)?);
        let body;
        (body, stream) = stream.get(4..)?.split_at_checked(length.into())?;
        Some((kind, body))
    })
}

/// For each cell style whether it is a percentage, and where each sheet starts.
fn globals(stream: &[u8]) -> (Vec<bool>, Vec<usize>) {
    let mut formats = HashMap::from(BUILT_IN_PERCENTS.map(|id| (Some(id), true)));
    let (mut styles, mut starts) = (Vec::new(), Vec::new());
    for (kind, body) in records(stream) {
        match kind {
            NUMBER_FORMAT => {
                // Without its zero bytes, the code's ASCII is the same in one byte a letter as in two.
                let code = body.iter().skip(4).filter(|byte| **byte != 0).map(|byte| char::from(*byte));
                formats.insert(word(body, 0), is_percent_format(&code.collect::<String>()));
            }
            STYLE => styles.push(formats.get(&word(body, 2)) == Some(&true)),
            SHEET => starts.extend(body.first_chunk().map(|start| u32::from_le_bytes(*start) as usize)),
            _ => {}
        }
    }
    (styles, starts)
}

/// The row and column of each number whose style is one of those `wanted`.
fn cells_styled(sheet: &[u8], wanted: &[bool]) -> HashSet<(u32, u32)> {
    let mut cells = HashSet::new();
    for (kind, body) in records(sheet) {
        let count = match kind {
            NUMBER | SHORT_NUMBER | FORMULA => 1,
            SEVERAL_NUMBERS => body.len().saturating_sub(6) / 6,
            _ => continue,
        };
        let Some((row, first)) = word(body, 0).zip(word(body, 2)) else { continue };
        let is_wanted = |index: &usize| {
            word(body, 4 + 6 * index).is_some_and(|style| wanted.get(usize::from(style)) == Some(&true))
        };
        cells.extend(
            (0..count).filter(is_wanted).map(|index| (u32::from(row), u32::from(first) + index as u32)),
        );
    }
    cells
}
