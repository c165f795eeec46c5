//! The statements in a corporate tax return, or in the business register's copy of them.

use std::collections::HashMap;

use encoding_rs::Encoding;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

use crate::text::{Message, encoding, plain};

const RETURN: &str = "Pisemnost";
const REGISTER: &str = "UcetniZaverka";
const CORPORATE_TAX: &str = "DPPDP";
const SENTENCES: [&str; 6] = ["VetaD", "VetaP", "VetaUA", "VetaUB", "VetaUD", "VetaUE"];
const MOST_SENTENCES: usize = 5_000;

/// An element of the filing; all of its data is in attributes.
#[derive(Clone, Debug)]
pub(in crate::exchange::import) struct Sentence {
    pub(in crate::exchange::import) name: &'static str,
    pub(in crate::exchange::import) line: usize,
    attributes: HashMap<String, String>,
}

impl Sentence {
    pub(in crate::exchange::import) fn get(&self, attribute: &str) -> Option<&str> {
        self.attributes.get(attribute).map(|own| own.trim()).filter(|own| !own.is_empty())
    }
}

/// In the encoding that the file declares, unless it is plainly in Unicode.
pub(super) fn decode(bytes: &[u8]) -> Result<String, Message> {
    let opening = String::from_utf8_lossy(&bytes[..bytes.len().min(100)]);
    let label = opening
        .strip_prefix("<?xml")
        .and_then(|rest| rest.split_once("encoding")?.1.split(['"', '\'']).nth(1));
    match label.and_then(|own| Encoding::for_label(own.as_bytes())) {
        Some(declared) if declared.is_single_byte() && std::str::from_utf8(bytes).is_err() => {
            Ok(declared.decode_without_bom_handling(bytes).0.into_owned())
        }
        _ => encoding::decode(bytes),
    }
}

pub(super) fn is_xml(text: &str) -> bool {
    let name = text.trim_start().strip_prefix('<').unwrap_or_default();
    name.starts_with(|own: char| own.is_ascii_alphabetic() || matches!(own, '?' | '!'))
        && text.trim_end().contains('>')
}

pub(super) fn read(text: &str) -> Result<Vec<Sentence>, Message> {
    let (mut xml, mut sentences, mut depth) = (Reader::from_str(text), Vec::new(), 0_usize);
    let (mut is_return, mut has_root, mut line, mut counted) = (false, false, 1, 0);
    loop {
        let event = xml.read_event();
        let position = (xml.buffer_position() as usize).clamp(counted, text.len());
        line += text.as_bytes()[counted..position].iter().filter(|byte| **byte == b'\n').count();
        counted = position;
        let broken = |cause: &dyn std::fmt::Display| {
            Message::new("import-xml-broken")
                .with("line", line)
                .with("cause", plain::clip(&cause.to_string(), 100))
        };
        let (tag, is_open) = match event.map_err(|error| broken(&error))? {
            Event::Start(tag) => (tag, true),
            Event::Empty(tag) => (tag, false),
            Event::End(_) => {
                depth = depth.saturating_sub(1);
                continue;
            }
            Event::DocType(kind) if kind.xml10_content().to_lowercase().starts_with("html") => {
                return Err(Message::new("import-unknown-format"));
            }
            Event::DocType(_) => return Err(Message::new("import-xml-doctype").with("line", line)),
            Event::Eof if depth > 0 || !has_root => {
                return Err(Message::new("import-xml-cut").with("line", line));
            }
            Event::Eof => return Ok(sentences),
            _ => continue,
        };
        let name = tag.local_name();
        match (depth, name.as_ref()) {
            (0, RETURN | REGISTER) if !has_root => (is_return, has_root) = (name.as_ref() == RETURN, true),
            (0, other) if ["html", "table", "workbook"].contains(&other.to_lowercase().as_str()) => {
                return Err(Message::new("import-unknown-format"));
            }
            (0, other) => return Err(Message::new("import-xml-unknown").quoting("name", other)),
            (1, kind) if is_return && is_form(kind) && !kind.starts_with(CORPORATE_TAX) => {
                return Err(other_return(kind));
            }
            (_, own) if depth == 1 + usize::from(is_return) => {
                if let Some(name) = SENTENCES.into_iter().find(|known| *known == own) {
                    sentences.push(Sentence {
                        name,
                        line,
                        attributes: attributes(&tag).map_err(|error| broken(&error))?,
                    });
                }
            }
            _ => {}
        }
        if sentences.len() > MOST_SENTENCES {
            return Err(Message::too_many_rows(MOST_SENTENCES));
        }
        depth += usize::from(is_open);
    }
}

/// Forms have codes such as DPHDP3; a return may also hold `Kontrola`.
fn is_form(name: &str) -> bool {
    !name.contains(char::is_lowercase)
}

fn other_return(code: &str) -> Message {
    let kind = match code.get(..3) {
        Some("DPH") => "import-xml-vat",
        Some("DPF") => "import-xml-personal",
        _ => "import-xml-other",
    };
    Message::new("import-xml-other-return").quoting("name", code).nesting("kind", Message::new(kind))
}

/// Only the five entities of XML itself are known, so any other is an error.
fn attributes(tag: &BytesStart<'_>) -> Result<HashMap<String, String>, quick_xml::Error> {
    let read = |attribute: Result<quick_xml::events::attributes::Attribute<'_>, _>| {
        let attribute = attribute.map_err(quick_xml::Error::InvalidAttr)?;
        let value = attribute.normalized_value(XmlVersion::Implicit1_0)?.into_owned();
        Ok((attribute.key.local_name().as_ref().to_owned(), value))
    };
    tag.attributes().take(500).map(read).collect()
}
