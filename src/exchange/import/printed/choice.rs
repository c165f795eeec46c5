//! Which pages of a report are its statements. Key figures and notes have many of the same rows.

use std::collections::HashSet;

use super::entry::Entry;
use super::paper::{Paper, Piece};
use super::titles::{Title, title};
use crate::exchange::import::vocabulary::{Item, Part};

/// What a page has of the forms.
#[derive(Default)]
struct Signs {
    rows: usize,
    known: usize,
    designated: usize,
    is_titled: bool,
    has_other_title: bool,
    /// The parts that some row belongs to alone.
    opened: HashSet<Part>,
    items: HashSet<(Part, Item)>,
}

impl Signs {
    /// `is_other` says that the pages so far have ended within another statement or the notes.
    fn of(paper: &Paper<'_>, is_other: &mut bool) -> Self {
        let mut signs = Self::default();
        for piece in &paper.pieces {
            match piece {
                Piece::Title(_, text) => {
                    let title = title(text);
                    *is_other = title.map_or(*is_other, |own| own == Title::Other);
                    signs.has_other_title |= title == Some(Title::Other);
                    signs.is_titled |= title == Some(Title::Form);
                }
                Piece::Table { entries, .. } => entries.iter().for_each(|entry| signs.add(entry, is_other)),
            }
        }
        signs
    }

    fn add(&mut self, entry: &Entry, is_other: &mut bool) {
        let words = entry.words();
        let rows = Part::ALL.into_iter().flat_map(|part| part.entries().map(move |row| (part, row)));
        let fitting: Vec<_> = rows.filter(|(_, row)| row.labels.fit(&words).is_some()).collect();
        *is_other &= self.has_other_title || !fitting.iter().any(|(_, row)| row.item == Item::Total);
        if *is_other {
            return;
        }
        let is_known = entry.is_of_form();
        self.rows += 1;
        self.known += usize::from(is_known);
        self.designated += usize::from(is_known && entry.is_designated());
        self.opened.extend(fitting.iter().filter(|(_, row)| row.opens).map(|(part, _)| *part));
        self.items.extend(fitting.iter().map(|(part, row)| (*part, row.item)));
    }
}

/// The pages to read, and the others that look like forms too.
pub(super) fn of<'a, 'b>(
    papers: &'a [Paper<'b>],
    takes_all: bool,
) -> (Vec<&'a Paper<'b>>, Vec<&'a Paper<'b>>) {
    if takes_all {
        let known = papers.iter().flat_map(Paper::entries).filter(|entry| entry.is_of_form()).count();
        return (papers.iter().filter(|paper| known > 1 && !paper.pieces.is_empty()).collect(), Vec::new());
    }
    let mut is_other = false;
    let signs: Vec<_> = papers.iter().map(|paper| Signs::of(paper, &mut is_other)).collect();
    let is_text = papers.iter().all(|paper| paper.page.number.is_none());
    if is_text && papers.len() == 1 {
        return of(papers, true);
    }
    let is_designated = signs.iter().any(|own| own.designated > 3);
    let any_title = signs.iter().any(|own| own.is_titled && own.known > 2);
    let mut runs: Vec<Vec<usize>> = Vec::new();
    for (position, own) in signs.iter().enumerate() {
        let is_form = own.known > 0 && own.known * 2 >= own.rows;
        let is_full = own.is_titled && own.known > 5;
        let begins = own.known > 1
            && if is_designated { own.designated > 1 || is_full } else { own.is_titled || !any_title };
        let goes_on = !is_designated || own.designated > 0 || is_full || own.rows < 3;
        // An empty back of a sheet does not end a form.
        let is_next = |run: &&mut Vec<usize>| {
            run.last()
                .is_some_and(|last| papers[last + 1..position].iter().all(|own| own.page.lines.len() < 3))
        };
        match runs.last_mut().filter(is_next) {
            Some(run) if is_form && goes_on => run.push(position),
            _ if is_form && begins => runs.push(vec![position]),
            _ => {}
        }
    }
    let fullness = |run: &[usize], part: Part| {
        let items: HashSet<_> =
            run.iter().flat_map(|at| &signs[*at].items).filter(|(own, _)| *own == part).collect();
        if run.iter().any(|at| signs[*at].opened.contains(&part)) { items.len() } else { 0 }
    };
    let best = Part::ALL.map(|part| {
        (0..runs.len())
            .rev()
            .filter(|at| fullness(&runs[*at], part) > 1)
            .max_by_key(|at| fullness(&runs[*at], part))
    });
    let pages = |is_best: bool| {
        let is_wanted = |at: &usize| {
            best.contains(&Some(*at)) == is_best
                && (is_best || Part::ALL.iter().any(|part| fullness(&runs[*at], *part) > 3))
        };
        (0..runs.len()).filter(is_wanted).flat_map(|at| &runs[at]).map(|page| &papers[*page]).collect()
    };
    (pages(true), pages(false))
}

/// The parts of the forms that none of the pages has.
pub(super) fn missing(papers: &[&Paper<'_>]) -> Vec<Part> {
    let opened: HashSet<_> = papers.iter().flat_map(|paper| Signs::of(paper, &mut false).opened).collect();
    Part::ALL.into_iter().filter(|part| !opened.contains(part)).collect()
}
