//! XLSX, read cell by cell so that a stray cell in a far corner costs nothing.

use std::io::Cursor;

use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};

use super::extras::Extras;
use super::sheet::{Datum, is_percent_format};
use super::sink::{MOST_CELLS, Sink, damaged};
use crate::text::Message;

pub(super) fn read(bytes: &[u8], mut extras: Extras<'_>, sink: &mut Sink) -> Result<(), Message> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    // A second reader walks the formulas beside the values. It is opened only if a cell may have no value.
    let mut second = None;
    for sheet in workbook.sheets_metadata().to_vec().iter().filter(|own| own.typ == SheetType::WorkSheet) {
        sink.begin(&sheet.name, None);
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        let is_percent = |style: &calamine::Style| {
            style.number_format.as_ref().is_some_and(|format| is_percent_format(&format.format_code))
        };
        let percents: Vec<_> = cells.styles().iter().map(is_percent).collect();
        let (mut valueless, mut zeros) = (Vec::new(), Vec::new());
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(damaged)? {
            let ((row, column), is_percent) = (cell.get_position(), percents.get(style) == Some(&true));
            match cell.get_value() {
                DataRef::Empty => valueless.push((row, column)),
                DataRef::Int(0) | DataRef::Float(0.0) if extras.is_uncomputed => {
                    zeros.push(((row, column), is_percent))
                }
                value => sink.put(row, column, Datum::of_workbook(value.clone().into(), is_percent))?,
            }
            if valueless.len() + zeros.len() > MOST_CELLS {
                return Err(Message::new("import-too-many-cells"));
            }
        }
        let mut formulas = Vec::new();
        if !valueless.is_empty() || !zeros.is_empty() {
            let second = match &mut second {
                Some(opened) => opened,
                None => second.insert(Xlsx::new(Cursor::new(bytes)).map_err(damaged)?),
            };
            let mut cells = second.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
            while let Some(cell) = cells.next_formula().map_err(damaged)? {
                formulas.extend((!cell.get_value().is_empty()).then(|| cell.get_position()));
            }
        }
        // A library that computes nothing writes 0 for every formula.
        let is_zero = |at: &(u32, u32)| zeros.binary_search_by_key(at, |(own, _)| *own).is_ok();
        let are_placeholders = formulas.iter().all(|at| is_zero(at) || valueless.binary_search(at).is_ok());
        let is_formula = |at: &(u32, u32)| formulas.binary_search(at).is_ok();
        let zeros = zeros.iter().map(|(at, is_percent)| {
            (
                *at,
                if are_placeholders && is_formula(at) {
                    Datum::Uncomputed
                } else {
                    Datum::of_float(0.0, *is_percent)
                },
            )
        });
        let mut late: Vec<_> = zeros
            .chain(valueless.iter().filter(|at| is_formula(at)).map(|at| (*at, Datum::Uncomputed)))
            .collect();
        late.sort_by_key(|(at, _)| *at);
        sink.put_late(late)?;
        let (hidden, merges) = extras.of_sheet(&sheet.name);
        sink.describe(sheet.visible != SheetVisible::Visible, &hidden, merges);
    }
    Ok(())
}
