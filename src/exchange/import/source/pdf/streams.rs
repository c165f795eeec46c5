//! Measures what the streams of a PDF unpack to, since the library would unpack any amount.

use std::io::Read;

use flate2::read::{DeflateDecoder, ZlibDecoder};
use hayro_interpret::hayro_syntax::Pdf;

use crate::exchange::import::source::sink::MOST_UNPACKED_BYTES;
use crate::text::Message;

/// The part of a stream's dictionary that is searched for its filters.
const LONGEST_DICTIONARY: usize = 2_000;
const MOST_FILTERS: usize = 4;

fn find(bytes: &[u8], word: &[u8]) -> Option<usize> {
    bytes.windows(word.len()).position(|own| own[0] == word[0] && own == word)
}

/// Goes by the bytes alone, because opening a file already unpacks some of its streams.
pub(super) fn check_file(mut bytes: &[u8]) -> Result<(), Message> {
    let mut room = MOST_UNPACKED_BYTES;
    while let Some(at) = find(bytes, b"stream") {
        let before = &bytes[at.saturating_sub(LONGEST_DICTIONARY)..at];
        let dictionary = &before[before.windows(3).rposition(|own| own == b"obj").unwrap_or(0)..];
        let rest = &bytes[at + b"stream".len()..];
        let rest = rest.strip_prefix(b"\r").unwrap_or(rest);
        let rest = rest.strip_prefix(b"\n").unwrap_or(rest);
        let (data, after) = rest.split_at(find(rest, b"endstream").unwrap_or(rest.len()));
        unpack(dictionary, data, &mut room)?;
        bytes = after.get(b"endstream".len()..).unwrap_or_default();
    }
    Ok(())
}

/// A file that only forbids copying opens without a password, and its streams show only then.
pub(super) fn check_decrypted(pdf: &Pdf, bytes: &[u8]) -> Result<(), Message> {
    let mut room = MOST_UNPACKED_BYTES;
    if find(bytes, b"/Encrypt").is_some() {
        for stream in pdf.objects().into_iter().filter_map(|object| object.into_stream()) {
            unpack(stream.dict().data(), &stream.raw_data(), &mut room)?;
        }
    }
    Ok(())
}

fn unpack(dictionary: &[u8], data: &[u8], room: &mut usize) -> Result<(), Message> {
    let names: Vec<_> =
        dictionary.split(|byte| !byte.is_ascii_alphanumeric()).filter(|own| !own.is_empty()).collect();
    // Pictures are never unpacked.
    if names.windows(2).any(|pair| pair[0] == b"Subtype" && pair[1] == b"Image") {
        return Ok(());
    }
    let (mut data, mut growth, mut filters) = (data.to_vec(), 1_usize, 0);
    for name in names {
        match name {
            b"FlateDecode" | b"Fl" => data = inflated(&data, *room),
            b"ASCII85Decode" | b"A85" => data = of_base_85(&data),
            b"ASCIIHexDecode" | b"AHx" => data = of_hex(&data),
            // These two are rare, and go by the most that they can make of their size.
            b"LZWDecode" | b"LZW" => growth = growth.saturating_mul(2_700),
            b"RunLengthDecode" | b"RL" => growth = growth.saturating_mul(64),
            _ => continue,
        }
        filters += 1;
        if filters > MOST_FILTERS || data.len().saturating_mul(growth) > *room {
            return Err(Message::new("import-pdf-too-large"));
        }
    }
    *room = room.saturating_sub(data.len());
    Ok(())
}

/// As far as it is sound, and to one byte past `room`.
fn inflated(data: &[u8], room: usize) -> Vec<u8> {
    let (mut plain, limit) = (Vec::new(), room as u64 + 1);
    if ZlibDecoder::new(data).take(limit).read_to_end(&mut plain).is_err() && plain.is_empty() {
        let _ = DeflateDecoder::new(data).take(limit).read_to_end(&mut plain);
    }
    plain
}

fn of_base_85(data: &[u8]) -> Vec<u8> {
    let (mut plain, mut group, mut count) = (Vec::new(), 0_u32, 0);
    for byte in data.iter().take_while(|byte| **byte != b'~') {
        match byte {
            b'z' => plain.extend([0; 4]),
            b'!'..=b'u' => {
                (group, count) = (group.wrapping_mul(85).wrapping_add(u32::from(byte - b'!')), count + 1)
            }
            _ => {}
        }
        if count == 5 {
            plain.extend(group.to_be_bytes());
            (group, count) = (0, 0);
        }
    }
    plain
}

fn of_hex(data: &[u8]) -> Vec<u8> {
    let digits: Vec<_> = data.iter().filter_map(|byte| char::from(*byte).to_digit(16)).collect();
    digits.chunks_exact(2).map(|pair| (pair[0] * 16 + pair[1]) as u8).collect()
}
