//! Reads a user's file within the size limit, and decodes it as people's programs save it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1250};

use super::Message;

pub(crate) const MAX_FILE_BYTES: u64 = 20_000_000;

pub(crate) fn read_file(path: &Path) -> Result<Vec<u8>, Message> {
    let bytes = File::open(path).map_err(Message::from).and_then(read_limited);
    bytes.map_err(|message| message.at(path.display()))
}

pub(crate) fn read_limited(source: impl Read) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    source.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > MAX_FILE_BYTES { Err(Message::new("file-too-large")) } else { Ok(bytes) }
}

/// UTF-8 or UTF-16, with or without a byte order mark; anything else is taken as Windows-1250.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Message> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]);
    let text = text.filter(|text| !text.contains('\0')).ok_or(Message::new("file-not-text"))?;
    Ok(text.trim_start_matches('\u{feff}').to_owned())
}

fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let start = &bytes[..bytes.len().min(400)];
    let mostly_zero =
        |offset| start.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count() * 4 > start.len();
    match std::str::from_utf8(bytes) {
        _ if mostly_zero(1) => UTF_16LE,
        _ if mostly_zero(0) => UTF_16BE,
        Ok(_) => encoding_rs::UTF_8,
        // Cut off in the middle of a character, which must not turn the rest into another alphabet.
        Err(error) if error.error_len().is_none() && !bytes[..error.valid_up_to()].is_ascii() => {
            encoding_rs::UTF_8
        }
        Err(_) => WINDOWS_1250,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_usual_encoding_gives_the_same_text() {
        let text = "Tržby;Účet\r\n";
        let utf16 =
            |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        let marked = format!("\u{feff}{text}");
        let forms = [
            text.into(),
            marked.clone().into(),
            WINDOWS_1250.encode(text).0.into(),
            utf16(u16::to_le_bytes, &marked),
            utf16(u16::to_be_bytes, text),
        ];
        for bytes in forms {
            assert_eq!(decode(&bytes).as_deref(), Ok(text));
        }
    }
}
