//! XLSX, read cell by cell so that a stray cell in a far corner costs nothing.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, Xlsx};

use super::{Datum, Sink, damaged, is_percent_format};
use crate::text::Message;

pub(super) fn read(bytes: &[u8], sink: &mut Sink) -> Result<(), Message> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    // A second reader walks the formulas beside the values. It is opened only if a cell has no value.
    let mut second = None;
    for sheet in workbook.sheets_metadata().to_vec().iter().filter(|own| own.typ == SheetType::WorkSheet) {
        sink.begin(&sheet.name, None);
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let is_percent = |style: &calamine::Style| {
            style.number_format.as_ref().is_some_and(|format| is_percent_format(&format.format_code))
        };
        let percents: Vec<_> = cells.styles().iter().map(is_percent).collect();
        let mut valueless = Vec::new();
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let ((row, column), is_percent) = (cell.get_position(), percents.get(style) == Some(&true));
            match cell.get_value() {
                DataRef::Empty => valueless.push((row, column)),
                value => sink.put(row, column, Datum::of_workbook(value.clone().into(), is_percent))?,
            }
            if valueless.len() > super::MOST_CELLS {
                return Err(Message::new("import-too-many-cells"));
            }
        }
        if valueless.is_empty() {
            continue;
        }
        let second = match &mut second {
            Some(opened) => opened,
            None => second.insert(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?),
        };
        let mut formulas = second.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = formulas.next_formula().map_err(damaged)? {
            if !cell.get_value().is_empty() && valueless.binary_search(&cell.get_position()).is_ok() {
                sink.put(cell.get_position().0, cell.get_position().1, Datum::Uncomputed)?;
            }
        }
    }
    Ok(())
}
