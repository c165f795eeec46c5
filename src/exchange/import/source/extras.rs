//! What an XLSX workbook says beside its values: hidden rows, merged cells, and whether it was computed.

use std::io::{BufReader, Cursor, Read};

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::sheet::Merge;
use super::sink::attribute;

const MOST_MERGES: usize = 100_000;

pub(super) struct Extras<'a> {
    archive: ZipArchive<Cursor<&'a [u8]>>,
    /// The name and the part of each sheet.
    parts: Vec<(String, String)>,
    /// The workbook asks to be computed when it is opened, as those written by a library do.
    pub(super) is_uncomputed: bool,
}

/// A damaged part ends the walk; the reader of the values then says what is wrong.
fn walk(part: Option<impl Read>, mut visit: impl FnMut(&str, &BytesStart<'_>)) {
    let Some(part) = part else { return };
    let (mut xml, mut buffer) = (Reader::from_reader(BufReader::new(part)), Vec::new());
    loop {
        match xml.read_event_into(&mut buffer) {
            Ok(Event::Start(tag) | Event::Empty(tag)) => visit(tag.local_name().as_ref(), &tag),
            Ok(Event::Eof) | Err(_) => return,
            Ok(_) => {}
        }
        buffer.clear();
    }
}

fn is_set(tag: &BytesStart<'_>, name: &str) -> bool {
    attribute(tag, name).is_some_and(|own| own == "1" || own == "true")
}

/// `B7` as its row and column from 0.
fn position(cell: &str) -> Option<(u32, u32)> {
    let (letters, digits) = cell.split_at(cell.find(|own: char| own.is_ascii_digit()).filter(|at| *at <= 3)?);
    let column =
        letters.chars().try_fold(0, |column, own| Some(column * 26 + own.to_digit(36)?.checked_sub(9)?))?;
    Some((digits.parse::<u32>().ok()?.checked_sub(1)?, column.checked_sub(1)?))
}

impl<'a> Extras<'a> {
    pub(super) fn of(mut archive: ZipArchive<Cursor<&'a [u8]>>) -> Self {
        let (mut parts, mut is_uncomputed) = (Vec::new(), false);
        walk(archive.by_name("xl/workbook.xml").ok(), |name, tag| match name {
            "sheet" if parts.len() < 1_000 => {
                parts.extend(attribute(tag, "name").zip(attribute(tag, "r:id")))
            }
            "calcPr" => is_uncomputed = is_set(tag, "fullCalcOnLoad"),
            _ => {}
        });
        walk(archive.by_name("xl/_rels/workbook.xml.rels").ok(), |_, tag| {
            let Some((id, target)) = attribute(tag, "Id").zip(attribute(tag, "Target")) else { return };
            if let Some((_, part)) = parts.iter_mut().find(|(_, own)| *own == id) {
                *part = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
            }
        });
        Self { archive, parts, is_uncomputed }
    }

    /// The hidden rows, from 0, and the merged cells of a sheet.
    pub(super) fn of_sheet(&mut self, sheet: &str) -> (Vec<u32>, Vec<Merge>) {
        let (mut hidden, mut merges) = (Vec::new(), Vec::new());
        let part = self
            .parts
            .iter()
            .find(|(name, _)| name == sheet)
            .and_then(|(_, part)| self.archive.by_name(part).ok());
        let merge = |range: String| {
            let (first, last) = range.split_once(':')?;
            let (first, last) = (position(first)?, position(last)?);
            Some(Merge { rows: first.0..=last.0, columns: first.1..=last.1 })
        };
        walk(part, |name, tag| match name {
            "row" if is_set(tag, "hidden") => {
                hidden.extend(attribute(tag, "r").and_then(|own| own.parse::<u32>().ok()?.checked_sub(1)))
            }
            "mergeCell" if merges.len() < MOST_MERGES => merges.extend(attribute(tag, "ref").and_then(merge)),
            _ => {}
        });
        (hidden, merges)
    }
}
