//! The ZIP archive around an XLSX or ODS workbook, checked before any of it is parsed.

use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::extras::Extras;
use super::sink::{MOST_CELLS, MOST_UNPACKED_BYTES, Sink, damaged};
use super::{ods, xlsx};
use crate::text::Message;

/// A style takes a hundred times more memory than its tag does. Excel allows 65 490 of them.
const MOST_STYLE_TAGS: usize = 500_000;

pub(super) fn read(bytes: &[u8], sink: &mut Sink) -> Result<(), Message> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    check_size(&mut archive)?;
    match archive.index_for_name("content.xml") {
        Some(content) => ods::read(archive.by_index(content).map_err(damaged)?, sink),
        None if archive.index_for_name("xl/workbook.bin").is_some() => {
            Err(Message::new("import-binary-workbook"))
        }
        None => xlsx::read(bytes, Extras::of(archive), sink),
    }
}

/// The declared sizes refuse an honest archive at once; unpacking it shows whether they are true.
fn check_size(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Result<(), Message> {
    let too_large = || Err(Message::new("import-unpacked-too-large"));
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED_BYTES as u128) {
        return too_large();
    }
    let (mut unpacked, mut buffer) = (0, vec![0; 1 << 16]);
    for index in 0..archive.len() {
        let is_part = |name: &str| {
            archive
                .name_for_index(index)
                .is_some_and(|own| own.is_ok_and(|own| own.to_lowercase().contains(name)))
        };
        // These two are held in memory whole.
        let most_tags = [("styles", MOST_STYLE_TAGS), ("sharedstrings", MOST_CELLS)]
            .into_iter()
            .find(|(name, _)| is_part(name));
        let (mut part, mut tags) = (archive.by_index(index).map_err(damaged)?, 0);
        while let count @ 1.. = part.read(&mut buffer).map_err(damaged)? {
            unpacked += count;
            if unpacked > MOST_UNPACKED_BYTES {
                return too_large();
            }
            if let Some((_, most)) = most_tags {
                tags += buffer[..count].windows(2).filter(|pair| pair[0] == b'<' && pair[1] != b'/').count();
                if tags > most {
                    return Err(Message::new("import-too-many-cells"));
                }
            }
        }
    }
    Ok(())
}
