//! Finds statutory forms in a PDF or in text copied from one, and rebuilds them as a sheet.
//!
//! `entry` parts each line into designation, label and figures, `paper` sorts a page into titles and
//! tables, `columns` puts the figures under their headings, and `choice` picks the pages.

mod choice;
mod columns;
mod entry;
mod headings;
mod paper;
mod run_on;
mod sides;
mod titles;

use self::columns::Columns;
use self::paper::{Paper, Piece};
use self::titles::Title;
use super::pages::Pages;
use super::source::print::Surface;
use super::source::{Cell, Datum, Row, Source, Spot, Tab};
use super::vocabulary::Part;
use crate::text::Message;

const MARK: u32 = 0;
const LABEL: u32 = 1;
const FIRST_FIGURE: u32 = 2;

pub(super) fn statements(source: &Source) -> Option<Tab> {
    let mut tab = Tab { place: source.name.clone(), ..Tab::default() };
    let of_text = source.pages.iter().filter(|_| !source.has_pages()).flat_map(titles::sections);
    let mut guessed = None;
    let of_text: Vec<_> =
        of_text.map(|page| run_on::realigned(&page, &mut guessed).unwrap_or(page)).collect();
    let pages = if source.has_pages() { &source.pages } else { &of_text };
    let papers: Vec<_> = pages.iter().map(Paper::of).collect();
    let (chosen, others) = choice::of(&papers, source.is_narrowed);
    let (mut in_force, mut waiting, mut is_other) = (Columns::default(), None, false);
    for paper in &chosen {
        let mut put = |line: u32, cells: Vec<(u32, String)>| {
            let filled = cells.into_iter().filter(|(_, text)| !text.is_empty());
            let cells: Vec<_> =
                filled.map(|(column, text)| Cell { column, datum: Datum::Text(text.into()) }).collect();
            if !cells.is_empty() {
                tab.rows.push(Row { index: tab.rows.len() as u32, cells });
                tab.spots.push(Spot::of(paper.page, line));
            }
        };
        is_other &= !source.is_narrowed;
        for piece in &paper.pieces {
            let (headings, entries) = match piece {
                Piece::Title(line, text) => {
                    let title = titles::title(text);
                    if title.is_some() || !is_other {
                        put(*line, vec![(LABEL, text.clone())]);
                    }
                    is_other = title.map_or(is_other, |own| own == Title::Other);
                    continue;
                }
                Piece::Table { .. } if is_other => continue,
                Piece::Table { headings, entries } if entries.is_empty() => {
                    waiting = Some(headings);
                    continue;
                }
                Piece::Table { headings, entries } => {
                    (waiting.take().filter(|_| headings.is_empty()).unwrap_or(headings), entries)
                }
            };
            let columns = Columns::of(headings, entries, &in_force);
            if let Some(line) = entries.first().filter(|_| !headings.is_empty()).map(|entry| entry.line) {
                let texts = (FIRST_FIGURE..).zip(columns.headings());
                put(line, [(LABEL, "Položka".to_owned())].into_iter().chain(texts).collect());
            }
            for entry in entries {
                let figures = (FIRST_FIGURE..).zip(columns.cells(&entry.figures));
                put(
                    entry.line,
                    [(MARK, entry.mark()), (LABEL, entry.label.text.clone())]
                        .into_iter()
                        .chain(figures)
                        .collect(),
                );
            }
            in_force = columns;
        }
    }
    for (id, papers) in [("import-pages-read", &chosen), ("import-pages-other", &others)] {
        let pages = Pages::of(papers.iter().filter_map(|paper| paper.page.number));
        tab.notes.extend(pages.map(|pages| Message::new(id).with("pages", pages)));
    }
    if let Some(mut lines) = guessed {
        lines.retain(|line| chosen.iter().any(|paper| paper.entries().any(|entry| entry.line == *line)));
        let listed = Vec::from_iter(lines.iter().map(u32::to_string)).join(", ");
        tab.notes.push(Message::new("import-run-on"));
        tab.notes.extend(
            (!lines.is_empty()).then(|| Message::new("import-run-on-guessed").quoting("lines", &listed)),
        );
    }
    let unread = others.iter().filter(|_| !source.has_pages()).filter_map(|paper| paper.entries().next());
    tab.notes.extend(unread.take(5).map(|entry| Message::new("import-lines-other").with("line", entry.line)));
    let missing = choice::missing(&chosen);
    let absent = |part: &Part| {
        Message::new(["import-no-assets", "import-no-capital", "import-no-income"][*part as usize])
    };
    tab.notes.extend(missing.iter().filter(|_| source.has_pages()).map(absent));
    tab.notes.extend(unreadable(source).filter(|_| source.is_narrowed || !missing.is_empty()));
    (!chosen.is_empty()).then_some(tab)
}

/// Says which pages could hold what has not been found.
pub(super) fn unreadable(source: &Source) -> Option<Message> {
    [(Surface::Picture, "import-pages-pictures"), (Surface::Cipher, "import-pages-cipher")]
        .into_iter()
        .find_map(|(surface, id)| {
            let pages =
                source.pages.iter().filter(|page| page.surface == surface).filter_map(|page| page.number);
            Some(Message::new(id).with("pages", Pages::of(pages)?))
        })
}
