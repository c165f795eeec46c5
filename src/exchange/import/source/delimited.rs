//! Text with semicolons, commas, tabs or bars between its cells.

use std::collections::HashMap;
use std::io::{Read, Take};

use csv::{Reader, ReaderBuilder, StringRecord};

use super::sheet::Datum;
use super::sink::{Sink, damaged};
use crate::text::Message;
use crate::text::read::{self, Marks};

/// In the order that settles a tie. A comma is the likeliest to be part of a value.
const SEPARATORS: [u8; 4] = *b"\t;|,";
const SAMPLE_ROWS: usize = 400;
/// The parser holds a row at many times its size, so it is given no more than this at once.
const LONGEST_ROW_BYTES: u64 = 2_000_000;

pub(super) fn read(text: &str, sink: &mut Sink) -> Result<(), Message> {
    let text = text.trim_end_matches('\u{1a}').replace("\r\n", "\n").replace('\r', "\n");
    let opening = text.trim_start().chars().take(9).collect::<String>().to_lowercase();
    // Excel's way to name the separator.
    let declared = match opening.trim_start_matches('"').as_bytes() {
        [b's', b'e', b'p', b'=', separator, ..] if SEPARATORS.contains(separator) => Some(*separator),
        _ => None,
    };
    let separator = declared.or_else(|| likeliest_separator(&text));
    sink.begin("", separator);
    let (mut reader, mut record) = (reader(&text, separator.unwrap_or(b'\t')), StringRecord::new());
    let (mut row, mut is_declaration) = (0, declared.is_some());
    loop {
        let start = reader.position().byte() as usize;
        reader.get_mut().set_limit(LONGEST_ROW_BYTES);
        let has_record = reader.read_record(&mut record).map_err(damaged)?;
        let raw = text.get(start..reader.position().byte() as usize).unwrap_or_default();
        // A spreadsheet counts an empty line as a row, and a break inside quotes as none.
        row += raw.bytes().take_while(|byte| *byte == b'\n').count() as u32;
        if record.as_slice().contains('\n') && raw.matches('"').count() % 2 == 1 {
            return Err(Message::new("import-open-quote").with("row", row + 1));
        }
        if reader.get_ref().limit() == 0 {
            return Err(Message::new("import-row-too-large").with("row", row + 1));
        }
        if !has_record {
            return Ok(());
        }
        if !std::mem::take(&mut is_declaration) {
            for (column, field) in (0..).zip(&record).filter(|(_, field)| !field.is_empty()) {
                sink.put(row, column, Datum::Text(unwrapped(field).into()))?;
            }
        }
        row += 1;
    }
}

fn reader(text: &str, separator: u8) -> Reader<Take<&[u8]>> {
    ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes().take(LONGEST_ROW_BYTES))
}

/// Takes off the guards that keep text from a spreadsheet's parser: `'=1+1` and `="007"`.
pub(in crate::exchange::import) fn unwrapped(field: &str) -> &str {
    let guarded = field.strip_prefix('\'').filter(|rest| rest.starts_with(['=', '+', '-', '@']));
    let quoted = || field.strip_prefix("=\"").or(field.strip_prefix(" \""))?.strip_suffix('"');
    guarded.or_else(quoted).unwrap_or(field)
}

/// The separator that cuts the most rows into equally many cells; `None` for a single column.
fn likeliest_separator(text: &str) -> Option<u8> {
    let agreeing_rows = |separator: u8| {
        let mut widths: HashMap<usize, usize> = HashMap::new();
        for record in reader(text, separator).records().take(SAMPLE_ROWS).flatten() {
            // Commas that are all followed by a space are those of a sentence.
            let is_prose = separator == b',' && record.iter().skip(1).all(|field| field.starts_with(' '));
            if record.len() > 1 && !is_prose {
                *widths.entry(record.len()).or_default() += 1;
            }
        }
        widths.into_values().max().unwrap_or(0)
    };
    let scored = SEPARATORS.map(|separator| (agreeing_rows(separator), separator));
    let best = scored.into_iter().rev().filter(|(rows, _)| *rows > 0).max_by_key(|(rows, _)| *rows);
    let separator = best.map_or(b',', |(_, separator)| separator);
    (separator != b',' || !is_one_column(text)).then_some(separator)
}

/// Numbers with decimal commas, under a heading that has no comma, are not pairs of cells.
fn is_one_column(text: &str) -> bool {
    let is_number = |line: &&str| read::number(line, Marks::typed(crate::Language::Czech)).is_ok();
    let lines: Vec<_> = text.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE_ROWS).collect();
    let Some(first) = lines.iter().position(is_number) else { return false };
    let is_whole =
        |line: &&str| !line.replace(", ", "").contains(',') || line.ends_with(",-") || is_number(line);
    lines[..first].last().is_none_or(|heading| !heading.contains(',')) && lines[first..].iter().all(is_whole)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commas_in_titles_and_numbers_are_no_separators() {
        let separator = |text| likeliest_separator(text).map(char::from);
        assert_eq!(
            separator("Alfa, s.r.o.\nPlán, 2026\ndate;amount\n1.1.2026;1,5\n2.1.2026;2,5\n"),
            Some(';')
        );
        assert_eq!(separator("name,amount\na; b,1\nc; d,2\n"), Some(','));
        assert_eq!(separator("amount,repeat\n100,2\n200,3\n"), Some(','));
        assert_eq!(separator("date, amount\n2026-01-01, 5\n"), Some(','));
        assert_eq!(separator("Alfa, s.r.o.\namount\n100,25\n1 200,5\n7\n"), None);
    }
}
