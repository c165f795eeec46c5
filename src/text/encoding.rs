//! Reads a user's file within the size limit, and decodes it as people's programs save it.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use encoding_rs::{Encoding, ISO_8859_2, UTF_16BE, UTF_16LE, WINDOWS_1250};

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

/// UTF-8 or UTF-16, with or without a byte order mark; anything else is Windows-1250 or ISO-8859-2.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Message> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if let Some(at) = text.find(|own| own == '\0' || (is_damaged && own == char::REPLACEMENT_CHARACTER)) {
        return Err(Message::new("file-not-text").with("line", text[..at].matches('\n').count() + 1));
    }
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
        Err(_) if is_mostly_utf8(bytes) => encoding_rs::UTF_8,
        Err(_) if is_iso(bytes) => ISO_8859_2,
        Err(_) => WINDOWS_1250,
    }
}

/// Czech differs in the two only by š, ť and ž, whose ISO bytes are signs or foreign letters in Windows.
fn is_iso(bytes: &[u8]) -> bool {
    let is_letter = |byte: &u8| byte.is_ascii_alphabetic() || *byte >= 0xC0;
    let is_in_word = |pair: &[u8]| match pair {
        [0xA9 | 0xAE | 0xB9 | 0xBB | 0xBE, next] if is_letter(next) => true,
        [before, 0xB9 | 0xBB | 0xBE] => is_letter(before),
        _ => false,
    };
    !bytes.iter().any(|byte| (0x80..0xA0).contains(byte)) && bytes.windows(2).take(1_000_000).any(is_in_word)
}

/// Nor must a stray byte. In Windows-1250 few pairs of letters happen to be valid UTF-8.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (accented, strays) = bytes.utf8_chunks().fold((0, 0), |(accented, strays), chunk| {
        (
            accented + chunk.valid().chars().filter(|own| !own.is_ascii()).count(),
            strays + chunk.invalid().len(),
        )
    });
    accented > 4 * strays
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stray_byte_is_refused_at_its_line() {
        let bytes = ["Tržby;Účet\nBěžné\n".as_bytes(), b"\xe9"].concat();
        assert_eq!(decode(&bytes), Err(Message::new("file-not-text").with("line", 3)));
    }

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
            ISO_8859_2.encode(text).0.into(),
            utf16(u16::to_le_bytes, &marked),
            utf16(u16::to_be_bytes, text),
        ];
        for bytes in forms {
            assert_eq!(decode(&bytes).as_deref(), Ok(text));
        }
    }
}
