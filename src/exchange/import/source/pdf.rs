//! The text layer of a PDF, page by page, with the place of every letter.

mod ink;
mod streams;

use hayro_interpret::hayro_syntax::{LoadPdfError, Pdf};
use hayro_interpret::{Context, InterpreterCache, InterpreterSettings, TransformExt, interpret_page, kurbo};

use self::ink::{Budget, Ink};
use super::print::Page;
use crate::text::Message;

const MOST_PAGES: usize = 1_000;
/// A viewer lets anything precede the mark within this many bytes.
const MARK_WITHIN: usize = 1_024;

pub(super) fn is_pdf(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(MARK_WITHIN)];
    let is_mark = |own: &[u8]| own.starts_with(b"%PDF-") && own[5].is_ascii_digit() && own[6] == b'.';
    start.starts_with(b"%PDF") || start.windows(7).any(is_mark)
}

pub(super) fn read(bytes: &[u8]) -> Result<Vec<Page>, Message> {
    streams::check_file(bytes)?;
    let pdf = Pdf::new(bytes.to_vec()).map_err(|error| match error {
        LoadPdfError::Decryption(_) => Message::new("import-pdf-encrypted"),
        LoadPdfError::Invalid => Message::new("import-pdf-damaged"),
    })?;
    streams::check_decrypted(&pdf, bytes)?;
    match pdf.pages().len() {
        0 => return Err(Message::new("import-pdf-damaged")),
        count if count > MOST_PAGES => return Err(Message::new("import-pdf-too-large")),
        _ => {}
    }
    let (cache, settings, mut budget) =
        (InterpreterCache::new(), InterpreterSettings::default(), Budget::new());
    let mut pages = Vec::new();
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        let (width, height) = page.render_dimensions();
        let paper = kurbo::Rect::new(0.0, 0.0, width.into(), height.into());
        let upright = page.initial_transform(true).to_kurbo();
        let mut context = Context::new(upright, paper, &cache, pdf.xref(), settings.clone());
        let mut ink = Ink::new(paper, &mut budget);
        interpret_page(page, &mut context, &mut ink);
        pages.push(ink.into_page(number));
    }
    Ok(pages)
}
