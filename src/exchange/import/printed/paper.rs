//! Sorts the lines of a page into titles, headings and the rows of tables.

use super::columns::straighten;
use super::entry::{self, Entry, WIDEST_STEP, is_wordy};
use super::headings::{heading_lines, parted};
use super::sides::one_side_after_another;
use super::titles::{phrases, title};
use crate::exchange::import::source::print::{Line, Page, Span};
use crate::exchange::import::statutory::{captions, columns};
use crate::exchange::import::words;

pub(super) struct Paper<'a> {
    pub(super) page: &'a Page,
    pub(super) pieces: Vec<Piece>,
}

pub(super) enum Piece {
    /// With the number of its line.
    Title(u32, String),
    /// Without headings, it goes on from the table before.
    Table { headings: Vec<Vec<Span>>, entries: Vec<Entry> },
}

impl<'a> Paper<'a> {
    pub(super) fn of(page: &'a Page) -> Self {
        let mut paper = Self { page, pieces: Vec::new() };
        one_side_after_another(&page.lines).iter().for_each(|lines| paper.read(lines));
        for piece in &mut paper.pieces {
            if let Piece::Table { entries, .. } = piece {
                straighten(entries, page.number.is_none());
            }
        }
        paper
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.pieces
            .iter()
            .flat_map(|piece| if let Piece::Table { entries, .. } = piece { &entries[..] } else { &[] })
    }

    fn read(&mut self, lines: &[Line]) {
        let is_row = |line: &&Line| line.spans.len() > 1 && line.spans.last().is_some_and(Span::is_figure);
        let mut margins: Vec<_> = lines
            .iter()
            .filter(is_row)
            .filter_map(|line| Some(line.spans.iter().find(|own| is_wordy(own))?.left))
            .collect();
        margins.sort_by(f64::total_cmp);
        let any = || {
            lines
                .iter()
                .flat_map(|line| &line.spans)
                .filter(|own| is_wordy(own))
                .map(|own| own.left)
                .next_back()
        };
        let margin = margins.get(margins.len() / 2).copied().or_else(any).unwrap_or_default();
        let entries: Vec<_> = lines.iter().map(|line| Entry::of(line, margin)).collect();
        let known: Vec<_> =
            (0..lines.len()).filter(|at| entries[*at].is_of_form() || entries[*at].is_figured()).collect();
        let (mut headings, mut start) = (Vec::new(), 0);
        // Headings may also be the last thing on a page.
        for (position, next) in known.iter().copied().chain(known.first().map(|_| lines.len())).enumerate() {
            let gap = position.checked_sub(1).map_or(0, |before| known[before] + 1)..next;
            let figures = entries[next..]
                .iter()
                .filter(|entry| !entry.figures.is_empty())
                .take(12)
                .flat_map(|entry| &entry.figures);
            let (size, label) =
                entries.get(next).map_or((entries[0].size, margin), |own| (own.size, own.label.left));
            let zone =
                figures.map(|span| span.left).reduce(f64::min).unwrap_or(label + 20.0 * size) - 9.0 * size;
            // A heading at the left of a wide column is far from its figures, but still clear of the labels.
            let labels = entries[next..]
                .iter()
                .filter(|entry| entry.has_amounts())
                .take(12)
                .map(|entry| entry.label.right);
            let zone = labels.reduce(f64::max).map_or(zone, |end| zone.min(end + size));
            let is_above_figures = |span: &Span| span.right > zone && span.left > label + 4.0 * size;
            let is_sure = |found: &std::ops::Range<usize>| {
                next < lines.len()
                    || lines[found.clone()]
                        .iter()
                        .flat_map(|line| &line.spans)
                        .filter(|span| columns::names_period(&span.text))
                        .count()
                        > 1
            };
            let Some(found) = heading_lines(lines, gap, &is_above_figures).filter(is_sure) else { continue };
            self.add(
                std::mem::take(&mut headings),
                &lines[start..found.start],
                &entries[start..found.start],
                false,
            );
            for line in &lines[found.clone()] {
                let (above, beside): (Vec<_>, Vec<_>) = line
                    .spans
                    .iter()
                    .cloned()
                    .partition(|span| is_above_figures(span) && title(&span.text).is_none());
                let telling = beside.into_iter().filter(|span| {
                    title(&span.text).is_some() || words::unit_in(&words::simple(&span.text)).is_some()
                });
                self.pieces.extend(telling.map(|span| Piece::Title(line.number, span.text)));
                headings.push(above.iter().flat_map(parted).collect());
            }
            start = found.end;
        }
        self.add(headings, &lines[start..], &entries[start..], true);
    }

    /// What stands between two sets of headings. A page's footer says nothing of its forms.
    fn add(&mut self, mut headings: Vec<Vec<Span>>, lines: &[Line], entries: &[Entry], ends_page: bool) {
        let mut rows = entry::unwrapped(entries.to_vec());
        entry::drop_row_numbers(&mut rows);
        let is_titled = |entry: &Entry| !entry.has_amounts() && title(&entry.label.text).is_some();
        let is_near = |upper: &Entry, lower: &Entry| lower.top - upper.bottom <= WIDEST_STEP * upper.size;
        let is_row = |entry: &Entry| {
            !entry.label.text.is_empty()
                && (entry.has_amounts() || entry.is_designated())
                && !is_titled(entry)
                && !captions::names_particular(&entry.label.text)
        };
        let known: Vec<_> = (0..rows.len()).filter(|at| rows[*at].is_of_form()).collect();
        let (mut first, mut end) =
            (known.first().copied().unwrap_or(0), known.last().map_or(0, |last| last + 1));
        while first > 0
            && is_row(&rows[first - 1])
            && (!headings.is_empty() || rows[first - 1].is_designated())
        {
            first -= 1;
        }
        while end > 0 && end < rows.len() && is_row(&rows[end]) && is_near(&rows[end - 1], &rows[end]) {
            end += 1;
        }
        let mut table = Vec::new();
        for (position, row) in rows.into_iter().enumerate() {
            let is_page_number = row.label.text.is_empty() && row.figures.len() + row.marks.len() < 2;
            if (first..end).contains(&position)
                && (row.is_of_form() || is_row(&row) || row.label.text.is_empty())
            {
                table.extend((!is_page_number).then_some(row));
                continue;
            }
            let own = &lines[lines.partition_point(|line| line.baseline < row.top)
                ..lines.partition_point(|line| line.baseline <= row.bottom)];
            let is_telling = |text: &String| {
                title(text).is_some()
                    || position < first
                    || !ends_page && (position >= end || known.is_empty())
            };
            let titles: Vec<_> = own.iter().flat_map(phrases).filter(is_telling).collect();
            if !titles.is_empty() && !table.is_empty() {
                self.pieces.push(Piece::Table {
                    headings: std::mem::take(&mut headings),
                    entries: std::mem::take(&mut table),
                });
            }
            self.pieces.extend(titles.into_iter().map(|text| Piece::Title(row.line, text)));
        }
        if !table.is_empty() || (ends_page && !headings.is_empty()) {
            self.pieces.push(Piece::Table { headings, entries: table });
        }
    }
}
