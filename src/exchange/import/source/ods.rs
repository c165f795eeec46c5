//! OpenDocument spreadsheets. calamine would spell out every repeated row in memory, and does not
//! tell a percentage from a number, so the cells are read from the XML.

use std::collections::HashSet;
use std::io::{BufRead, BufReader, Read};

use quick_xml::Reader;
use quick_xml::escape::resolve_predefined_entity;
use quick_xml::events::{BytesStart, Event};

use super::sheet::{Datum, Merge};
use super::sink::{MOST_CELLS, Sink, attribute, damaged};
use crate::text::Message;

pub(super) fn read(content: impl Read, sink: &mut Sink) -> Result<(), Message> {
    let mut xml = Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    xml.config_mut().check_end_names = false;
    let (mut buffer, mut cells) = (Vec::new(), Vec::new());
    let (mut row, mut column, mut row_repeats) = (0_u32, 0_u32, 1);
    let (mut style, mut hiding_styles, mut is_hidden) = (None, HashSet::new(), false);
    let (mut hidden, mut merges, mut is_row_hidden) = (Vec::new(), Vec::new(), false);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) => match tag.name().as_ref() {
                "style:style" => style = attribute(&tag, "style:name"),
                "style:table-properties"
                    if attribute(&tag, "table:display").is_some_and(|own| own == "false") =>
                {
                    hiding_styles.extend(style.take());
                }
                "table:table" => {
                    is_hidden =
                        attribute(&tag, "table:style-name").is_some_and(|own| hiding_styles.contains(&own));
                    sink.begin(&attribute(&tag, "table:name").unwrap_or_default(), None);
                    row = 0;
                }
                "table:table-row" => {
                    (column, row_repeats) = (0, repeats(&tag, "table:number-rows-repeated"));
                    is_row_hidden = attribute(&tag, "table:visibility").is_some_and(|own| own != "visible");
                }
                "table:table-cell" | "table:covered-table-cell" => {
                    let end = column.saturating_add(repeats(&tag, "table:number-columns-repeated"));
                    if let Some(datum) = datum(&tag, &shown_text(&mut xml)?) {
                        if cells.len() + (end - column) as usize > MOST_CELLS {
                            return Err(Message::new("import-too-many-cells"));
                        }
                        cells.extend((column..end).map(|column| (column, datum.clone())));
                        let last =
                            |first: u32, name| first.saturating_add(repeats(&tag, name).saturating_sub(1));
                        let (bottom, right) = (
                            last(row, "table:number-rows-spanned"),
                            last(column, "table:number-columns-spanned"),
                        );
                        merges.extend(
                            ((bottom, right) != (row, column))
                                .then_some(Merge { rows: row..=bottom, columns: column..=right }),
                        );
                    }
                    column = end;
                }
                _ => {}
            },
            Event::End(tag) if tag.name().as_ref() == "table:table-row" => {
                let end = row.saturating_add(row_repeats);
                for row in (row..end).take_while(|_| !cells.is_empty()) {
                    cells.iter().try_for_each(|(column, datum)| sink.put(row, *column, datum.clone()))?;
                    hidden.extend(is_row_hidden.then_some(row));
                }
                cells.clear();
                row = end;
            }
            Event::End(tag) if tag.name().as_ref() == "table:table" => {
                sink.describe(is_hidden, &std::mem::take(&mut hidden), std::mem::take(&mut merges));
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

fn repeats(tag: &BytesStart<'_>, name: &str) -> u32 {
    attribute(tag, name).and_then(|count| count.parse().ok()).unwrap_or(1)
}

fn datum(tag: &BytesStart<'_>, shown: &str) -> Option<Datum> {
    let kind = attribute(tag, "office:value-type");
    let number = || attribute(tag, "office:value")?.parse().ok();
    let typed = match kind.as_deref() {
        _ if attribute(tag, "calcext:value-type").is_some_and(|own| own == "error") => None,
        Some("float" | "currency") => number().map(|number| Datum::of_float(number, false)),
        Some("percentage") => number().map(|fraction| Datum::of_float(fraction, true)),
        Some("date") => attribute(tag, "office:date-value").map(|date| Datum::of_iso_date(&date)),
        Some("boolean") => attribute(tag, "office:boolean-value").map(|flag| Datum::Text(flag.into())),
        _ => None,
    };
    let has_words =
        shown.contains(|own: char| !own.is_whitespace() && !matches!(own, '\u{200b}' | '\u{feff}'));
    let is_uncomputed =
        || shown.is_empty() && kind.as_deref() != Some("string") && attribute(tag, "table:formula").is_some();
    typed
        .or_else(|| has_words.then(|| Datum::Text(shown.into())))
        .or_else(|| is_uncomputed().then_some(Datum::Uncomputed))
}

/// Reads to the end of a cell. A comment on the cell is no part of its text.
fn shown_text(xml: &mut Reader<impl BufRead>) -> Result<String, Message> {
    let (mut text, mut buffer, mut is_comment) = (String::new(), Vec::new(), false);
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) if tag.name().as_ref() == "office:annotation" => is_comment = true,
            Event::End(tag) if tag.name().as_ref() == "office:annotation" => is_comment = false,
            Event::End(tag) if tag.local_name().as_ref().ends_with("table-cell") => return Ok(text),
            Event::Eof => return Err(Message::new("import-malformed")),
            _ if is_comment => {}
            Event::Start(tag) if matches!(tag.local_name().as_ref(), "p" | "s" | "tab" | "line-break") => {
                text.push(' ')
            }
            Event::Text(part) => text.push_str(&part.xml10_content()),
            Event::GeneralRef(entity) => match entity.resolve_char_ref().map_err(damaged)? {
                Some(character) => text.push(character),
                None => text.push_str(resolve_predefined_entity(&entity.xml10_content()).unwrap_or_default()),
            },
            _ => {}
        }
    }
}
