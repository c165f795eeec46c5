//! Gives each row of a statement its item: by its label, or failing that by its designation.

use std::collections::HashMap;

use super::designation;
use super::scan::{Line, Statement};
use crate::exchange::import::vocabulary::{Entry, Item, Layout, Part, VOCABULARY};

#[derive(Clone, Copy)]
pub(super) enum Fate {
    Item(&'static Entry),
    /// The label is unknown, but the designation is the item's.
    Designated(&'static Entry),
    /// A part of a row that is imported, or a sum of such rows.
    Included,
    Unknown,
}

/// The layout that a statement's own rows point to.
pub(super) fn layout_of(statement: &Statement) -> Option<Layout> {
    let vote = |line: &Line| {
        let is = |item| {
            statement
                .part
                .entries()
                .any(|entry| entry.item == item && entry.labels.fit(&line.words).is_some())
        };
        match (statement.part, line.designation.as_str()) {
            (Part::Capital, "B") if is(Item::Liabilities) => Some((Layout::Old, 3)),
            (Part::Capital, "B+C") => Some((Layout::New, 3)),
            (Part::Income, "I") if is(Item::Goods) => Some((Layout::Old, 2)),
            (Part::Income, "I") if is(Item::Products) => Some((Layout::New, 2)),
            (Part::Assets, "C.II") if is(Item::Long) => Some((Layout::Old, 2)),
            (Part::Assets, "C.II") if is(Item::Receivables) => Some((Layout::New, 2)),
            (Part::Assets, "C.III") if is(Item::Short) => Some((Layout::Old, 2)),
            (Part::Assets, "C.IV") if is(Item::Money) => Some((Layout::New, 2)),
            _ if VOCABULARY.only_new.fit(&line.words).is_some() => Some((Layout::New, 2)),
            _ => VOCABULARY.only_old.fit(&line.words).map(|_| (Layout::Old, 1)),
        }
    };
    let lean: i64 = statement
        .lines
        .iter()
        .filter_map(vote)
        .map(|(layout, weight)| if layout == Layout::Old { weight } else { -weight })
        .sum();
    (lean != 0).then_some(if lean > 0 { Layout::Old } else { Layout::New })
}

/// In full, also where a line has only the tail of its own.
pub(super) fn designations(statement: &Statement) -> Vec<String> {
    let mut above = String::new();
    let complete = |line: &Line| {
        let own = designation::completed(&line.designation, &above, statement.part != Part::Income);
        if !own.is_empty() {
            above.clone_from(&own);
        }
        own
    };
    statement.lines.iter().map(complete).collect()
}

pub(super) fn fates(statement: &Statement, layout: Layout) -> Vec<Fate> {
    let entries: Vec<_> =
        statement.part.entries().filter(|entry| entry.only.is_none_or(|only| only == layout)).collect();
    let mut matcher =
        Matcher { lines: &statement.lines, entries, layout, rows: HashMap::new(), fates: Vec::new() };
    let designations = designations(statement);
    matcher.by_labels(&designations);
    matcher.by_designations(&designations);
    matcher.find_details();
    matcher.fates
}

struct Matcher<'a> {
    lines: &'a [Line],
    entries: Vec<&'static Entry>,
    layout: Layout,
    /// The position of the line that each item has.
    rows: HashMap<Item, usize>,
    fates: Vec<Fate>,
}

impl Matcher<'_> {
    /// The longest beginning wins, and of equal ones the first.
    fn labelled(&self, line: &Line, heading: Option<Item>) -> Option<&'static Entry> {
        let entries =
            self.entries.iter().filter(|entry| entry.within.is_none_or(|within| Some(within) == heading));
        let (length, entry) = entries
            .filter_map(|entry| Some((entry.labels.fit(&line.words)?, *entry)))
            .rev()
            .max_by_key(|(length, _)| *length)?;
        self.as_detail(line).all(|(_, own)| own <= length).then_some(entry)
    }

    /// The items that have such a row among their parts, each with the length of the fit.
    fn as_detail(&self, line: &Line) -> impl Iterator<Item = (Option<Item>, usize)> {
        let parts =
            self.entries.iter().filter_map(|entry| Some((Some(entry.item), entry.details.fit(&line.words)?)));
        parts.chain(VOCABULARY.subtotals.fit(&line.words).map(|length| (None, length)))
    }

    fn by_labels(&mut self, designations: &[String]) {
        let mut heading = None;
        for (position, (line, designation)) in self.lines.iter().zip(designations).enumerate() {
            let Some(entry) =
                self.labelled(line, heading).map(|entry| self.or_inner(entry, line, designation, position))
            else {
                // A heading with an unknown label still heads its rows.
                let is_heading = |own: &&&Entry| {
                    matches!(own.item, Item::Long | Item::Short | Item::Bank)
                        && !designation.is_empty()
                        && own.designation(self.layout) == designation
                };
                heading = self
                    .entries
                    .iter()
                    .find(is_heading)
                    .map(|own| own.item)
                    .filter(|item| !self.rows.contains_key(item))
                    .or(heading);
                self.fates.push(Fate::Unknown);
                continue;
            };
            match entry.item {
                Item::Long | Item::Short | Item::Bank => heading = Some(entry.item),
                Item::LongBank | Item::ShortBank => heading = Some(Item::Bank),
                // Where nothing is split by term, everything counts as short.
                Item::Receivables | Item::Payables => heading = Some(Item::Short),
                _ => {}
            }
            // Later rows of an item are its parts, unless the first was only a heading without amounts.
            let first = *self.rows.entry(entry.item).or_insert(position);
            let earlier = &self.lines[first];
            if !earlier.has_amounts()
                && line.has_amounts()
                && (earlier.words == line.words || earlier.designation.is_empty())
            {
                self.fates[first] = Fate::Included;
                self.rows.insert(entry.item, position);
            }
            self.fates.push(if self.rows[&entry.item] == position {
                Fate::Item(entry)
            } else {
                Fate::Included
            });
        }
    }

    /// Since 2018 accruals may stand inside the receivables and the payables.
    fn or_inner(
        &self,
        entry: &'static Entry,
        line: &Line,
        designation: &str,
        position: usize,
    ) -> &'static Entry {
        let inner = self
            .entries
            .iter()
            .find(|own| own.item == Item::InnerAccruals)
            .filter(|_| entry.item == Item::Accruals);
        let Some(inner) = inner else { return entry };
        let is_cash = |later: &Line| {
            self.labelled(later, None).is_some_and(|own| matches!(own.item, Item::Money | Item::Securities))
        };
        let is_repeat = |later: &Line| later.words == line.words && !later.amounts().eq(line.amounts());
        let is_inner = match line.designation.as_str() {
            "" => {
                self.rows.contains_key(&Item::Short)
                    && self.lines[position..].iter().take(8).any(|later| is_cash(later) || is_repeat(later))
            }
            tail => {
                designation == inner.designation(self.layout)
                    || (designation == tail && inner.designation(self.layout).ends_with(&format!(".{tail}")))
            }
        };
        if is_inner { inner } else { entry }
    }

    fn by_designations(&mut self, designations: &[String]) {
        for (position, (line, designation)) in self.lines.iter().zip(designations).enumerate() {
            if designation.is_empty()
                || !matches!(self.fates[position], Fate::Unknown)
                || self.as_detail(line).next().is_some()
                || VOCABULARY.by_function.fit(&line.words).is_some()
            {
                continue;
            }
            // An income statement has two rows marked I: its first, and one far below.
            let is_first = self.rows.values().all(|other| *other > position);
            let fits = |entry: &&&Entry| {
                entry.designation(self.layout) == designation
                    && !self.rows.contains_key(&entry.item)
                    && (designation != "I" || entry.opens == is_first)
            };
            if let Some(&entry) = self.entries.iter().find(fits) {
                self.rows.insert(entry.item, position);
                self.fates[position] = Fate::Designated(entry);
            }
        }
    }

    /// A known part counts as read only if the row that includes it was; a blank one loses nothing.
    fn find_details(&mut self) {
        for (position, line) in self.lines.iter().enumerate() {
            let is_read = |item: Item| self.rows.get(&item).is_some_and(|row| self.lines[*row].has_amounts());
            let is_included =
                |(parent, _): (Option<Item>, usize)| parent.is_none_or(is_read) || !line.has_amounts();
            if matches!(self.fates[position], Fate::Unknown) && self.as_detail(line).any(is_included) {
                self.fates[position] = Fate::Included;
            }
        }
    }
}
