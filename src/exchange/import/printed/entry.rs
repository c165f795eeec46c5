//! A printed line as a row of a form, and the joining of rows whose labels wrap.

use crate::exchange::import::source::print::{self, Line, Span};
use crate::exchange::import::statutory::{captions, designation, when};
use crate::exchange::import::vocabulary;
use crate::exchange::import::words::{self, Words};

/// In sizes of the font: the lines of one label are no further apart.
const WIDEST_LEADING: f64 = 1.75;
/// In a copied text, figures between them take a line of their own.
const WIDEST_CENTRED: f64 = 2.45;
/// Nor are the rows of one table further apart than this.
pub(super) const WIDEST_STEP: f64 = 3.2;
/// No label ends with one of these.
const JOINERS: [&str; 16] =
    ["a", "z", "ze", "za", "na", "v", "ve", "k", "ke", "o", "s", "nebo", "pred", "po", "and", "of"];

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub(super) line: u32,
    pub(super) top: f64,
    pub(super) bottom: f64,
    pub(super) size: f64,
    /// What stands before the label: its designation, and perhaps its row number.
    pub(super) marks: Vec<Span>,
    /// Its text may be empty.
    pub(super) label: Span,
    pub(super) figures: Vec<Span>,
}

pub(super) fn is_wordy(span: &Span) -> bool {
    let is_letter = |own: &char| own.is_alphabetic() && !matches!(own, 'I' | 'V' | 'X');
    span.text
        .split(|own: char| !own.is_alphabetic())
        .any(|word| word.chars().filter(is_letter).nth(1).is_some())
}

pub(super) fn is_year(text: &str) -> bool {
    text.len() == 4 && when::years(text).next().is_some()
}

/// A row's number may touch its designation.
fn without_row_number(span: &Span) -> Span {
    let is_pair = |(mark, number): &(&str, &str)| {
        mark.ends_with('.')
            && designation::normalised(mark).is_some()
            && number.len() == 3
            && print::is_figure(number)
    };
    Span {
        text: span
            .text
            .rsplit_once(' ')
            .filter(is_pair)
            .map_or(span.text.as_str(), |(mark, _)| mark)
            .to_owned(),
        ..*span
    }
}

impl Entry {
    /// `margin` is where the labels of the page begin, for a line that has none.
    pub(super) fn of(line: &Line, margin: f64) -> Self {
        let is_unit = |span: &&Span| matches!(span.text.as_str(), "Kč" | "CZK");
        let first = line.spans.first().map(without_row_number);
        let spans: Vec<_> =
            first.iter().chain(line.spans.iter().skip(1)).filter(|span| !is_unit(span)).collect();
        let is_mark = |span: &Span| designation::normalised(&span.text).is_some() || span.is_figure();
        let start = spans.iter().position(|span| is_wordy(span));
        let marks = spans
            .iter()
            .take(start.unwrap_or(spans.len()))
            .take_while(|span| is_mark(span) && (start.is_some() || span.right <= margin));
        let mut marks: Vec<_> = marks.map(|span| (*span).clone()).collect();
        let is_amount = |span: &Span| {
            span.is_figure()
                || (span.text.starts_with(char::is_numeric) && !span.text.contains(['+', '(', ')', 'I']))
        };
        let words_end = spans.iter().rposition(|span| is_wordy(span)).map_or(marks.len(), |last| last + 1);
        let end = (words_end..spans.len()).find(|at| is_amount(spans[*at])).unwrap_or(spans.len());
        let left = spans.get(marks.len()).filter(|_| end > marks.len()).map_or(margin, |span| span.left);
        let mut label = Span { left, right: left, text: String::new() };
        spans[marks.len()..end].iter().for_each(|span| label.append(" ", span));
        let numbered = label.text.split_once(' ').filter(|(number, rest)| {
            number.len() == 3 && print::is_figure(number) && rest.starts_with(char::is_uppercase)
        });
        if let Some((number, rest)) = numbered {
            marks.push(Span { left, right: left + line.size, text: number.to_owned() });
            label.text = rest.to_owned();
        }
        let sum = label
            .text
            .strip_prefix("+ ")
            .filter(|rest| rest.starts_with(char::is_uppercase) && !rest.contains(".+"));
        let rest = sum.unwrap_or_else(|| designation::split(&label.text).1);
        let mark = label.text[..label.text.len() - rest.len()].trim();
        // In capitals, a line of a label may begin with the word "A".
        if !mark.is_empty()
            && rest.matches(')').count()
                <= rest.matches('(').count() + usize::from(rest.starts_with(char::is_uppercase))
            && rest.starts_with(char::is_alphabetic)
            && is_wordy(&label)
            && (mark != "A" || rest.contains(char::is_lowercase))
            && !rest.split(' ').next().is_some_and(|word| word.contains('+'))
        {
            marks.push(Span { left, right: left + line.size, text: mark.to_owned() });
            label.text = rest.to_owned();
        }
        // Dots lead the eye from a label to its figures.
        label.text.truncate(label.text.find("......").unwrap_or(label.text.len()));
        let is_formula = |span: &Span| !span.is_figure() && span.text.contains(['+', '(', ')']);
        let (formulas, figures): (Vec<_>, _) =
            spans[end..].iter().map(|span| (*span).clone()).partition(is_formula);
        formulas.iter().for_each(|span| label.append(" ", span));
        Self {
            line: line.number,
            top: line.baseline,
            bottom: line.baseline,
            size: line.size,
            marks,
            label,
            figures,
        }
    }

    pub(super) fn mark(&self) -> String {
        Vec::from_iter(self.marks.iter().map(|span| span.text.as_str())).join(" ")
    }

    pub(super) fn words(&self) -> Words {
        Words::of(&self.label.text)
    }

    pub(super) fn is_designated(&self) -> bool {
        self.marks.iter().any(|span| !span.is_figure())
    }

    pub(super) fn has_amounts(&self) -> bool {
        self.figures.iter().any(|span| span.is_figure() && !is_year(&span.text))
    }

    /// Whether it is beyond doubt a row of a form. A sentence may begin like one, but has no figures.
    pub(super) fn is_of_form(&self) -> bool {
        let is_heading = || self.names_side() && (!self.has_amounts() || self.counts_columns());
        (!self.figures.is_empty() || self.is_designated())
            && self.label.text.len() < 240
            && vocabulary::is_known(&self.words())
            && !is_heading()
    }

    fn names_side(&self) -> bool {
        let first = self.label.text.split(' ').next().unwrap_or_default();
        let is_total = || words::simple(&self.label.text).contains("celkem");
        captions::side_named(&self.label.text).is_some()
            || (captions::side_named(first).is_some() && !is_total())
    }

    /// Whether it has the figures of a row, whose label may be on other lines.
    pub(super) fn is_figured(&self) -> bool {
        self.has_amounts() && self.figures.len() > 1 && !self.counts_columns()
    }

    /// The numbers 1, 2, 3, 4 that the official form has under its headings.
    fn counts_columns(&self) -> bool {
        self.figures.len() > 1 && self.figures.iter().all(|span| span.text.len() == 1)
    }

    /// `is_centred` says that figures stand between the two lines.
    fn is_continued_by(&self, lower: &Self, is_centred: bool) -> bool {
        let (text, rest) = (&self.label.text, lower.label.text.as_str());
        let last_word = || words::simple(text.rsplit(' ').next().unwrap_or_default());
        let is_open = text.matches('(').count() > text.matches(')').count()
            || text.ends_with([',', '-', '–', '+', '='])
            || (JOINERS.contains(&last_word().as_str()) && !text.ends_with('.'));
        let is_formula = !is_wordy(&lower.label);
        let is_subrow =
            ["z toho", "v tom"].iter().any(|words| rest.trim_start_matches(['-', ' ']).starts_with(words));
        let runs_on = match rest.chars().next() {
            Some(first) if first.is_lowercase() => text.starts_with(char::is_uppercase),
            // In capitals, only the sense shows where a label goes on.
            Some(first) if first.is_uppercase() => {
                !text.contains(char::is_lowercase)
                    && is_wordy(&self.label)
                    && (!vocabulary::is_known(&lower.words()) || !vocabulary::is_known(&self.words()))
            }
            _ => true,
        };

        let clash = |one: &[Span], other: &[Span]| {
            one.iter().any(|own| other.iter().any(|other| own.overlaps(other)))
        };
        (is_open
            || is_formula
            || (is_centred && self.figures.is_empty() && lower.figures.is_empty())
            || (runs_on && !is_subrow))
            && text.chars().count() > 7
            && lower.top - self.bottom <= if is_centred { WIDEST_CENTRED } else { WIDEST_LEADING } * self.size
            && !clash(&self.figures, &lower.figures)
            && (lower.marks.is_empty() || (!self.is_designated() && !clash(&self.marks, &lower.marks)))
    }

    fn take_in(&mut self, mut other: Self) {
        self.marks.append(&mut other.marks);
        self.marks.sort_by(|one, other| one.left.total_cmp(&other.left));
        if !other.figures.is_empty() {
            self.line = other.line;
        }
        self.figures.append(&mut other.figures);
        if !other.label.text.is_empty() {
            let is_broken =
                self.label.text.strip_suffix('-').is_some_and(|rest| rest.ends_with(char::is_lowercase));
            self.label.text.truncate(self.label.text.len() - usize::from(is_broken));
            self.label.append(if is_broken { "" } else { " " }, &other.label);
            self.bottom = other.bottom;
        }
    }
}

/// One entry for each row. Its figures may be level with any line of its label, or between two.
pub(super) fn unwrapped(lines: Vec<Entry>) -> Vec<Entry> {
    let (mut entries, loose): (Vec<_>, Vec<_>) =
        lines.into_iter().partition(|entry| !entry.label.text.is_empty());
    entries.dedup_by(|lower, upper| {
        let between = loose.get(loose.partition_point(|line| line.top <= upper.bottom));
        let is_centred = between.is_some_and(|line| line.top < lower.top);
        let has_figures = loose
            .get(loose.partition_point(|line| line.top <= upper.top))
            .is_some_and(|line| line.top < upper.bottom);
        (upper.is_continued_by(lower, is_centred) && (!has_figures || lower.figures.is_empty()))
            .then(|| upper.take_in(lower.clone()))
            .is_some()
    });
    let mut strays = Vec::new();
    for line in loose {
        let after = entries.partition_point(|entry| entry.bottom < line.top);
        let distance = |at: &usize| (entries[*at].top - line.top).max(line.top - entries[*at].bottom);
        let is_free = |at: &usize| {
            !entries[*at].figures.iter().any(|own| line.figures.iter().any(|other| own.overlaps(other)))
        };
        let near = (after.saturating_sub(1)..entries.len().min(after + 1))
            .filter(|at| distance(at) <= 1.3 * line.size && is_free(at));
        match near.min_by(|one, other| distance(one).total_cmp(&distance(other))) {
            Some(at) => entries[at].take_in(line),
            None => strays.push(line),
        }
    }
    entries.append(&mut strays);
    entries.sort_by(|one, other| one.top.total_cmp(&other.top));
    entries
}

/// Before the labels, a column with a number in nearly every row counts the rows, and designates nothing.
pub(super) fn drop_row_numbers(rows: &mut [Entry]) {
    let numbers = || rows.iter().flat_map(|row| &row.marks).filter(|mark| mark.is_figure());
    let with_amounts = rows.iter().filter(|row| row.has_amounts()).count();
    let is_counter = |column: &Span| {
        let own: Vec<u32> = numbers()
            .filter(|mark| mark.overlaps(column))
            .filter_map(|mark| mark.text.parse().ok())
            .collect();
        let is_lettered = |mark: &Span| !mark.is_figure() && mark.overlaps(column);
        !rows.iter().flat_map(|row| &row.marks).any(is_lettered)
            && own.len() * 10 >= with_amounts * 8
            && own.windows(2).filter(|pair| pair[0] >= pair[1]).count() * 8 <= own.len()
    };
    let counters: Vec<_> = print::columns(numbers()).into_iter().take(4).filter(is_counter).collect();
    for row in rows {
        row.marks.retain(|mark| {
            !mark.is_figure() || (mark.text.len() < 3 && !counters.iter().any(|column| column.overlaps(mark)))
        });
    }
}
