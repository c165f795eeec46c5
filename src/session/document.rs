//! Everything that a user has entered. A clone shares its contents, so undo keeps whole documents.

use std::sync::Arc;

use imbl::{OrdMap, Vector};

use super::file::Unknown;
use super::pages::{Pages, is_same_name};
use super::progress::Progress;
use super::record::Foreign;
use super::setups::Setups;
use super::{Address, Place};
use crate::engine::{Entry, Field, Inputs, Kind, Path, Sheet, Text, Value};
use crate::text::{Labels, Language, Message, plain};
use crate::topics::law::LawYear;

const LONGEST_NAME: usize = 40;

/// One named copy of a worksheet. The first copy is named by the worksheet's id.
#[derive(Clone, Debug)]
pub(crate) struct Page {
    pub(crate) name: Text,
    pub(crate) sheet: &'static Sheet,
    /// The base scenario's.
    pub(crate) inputs: Inputs,
    pub(crate) note: Text,
    /// Only looked at so far: it goes when the user moves on.
    pub(crate) is_visit: bool,
    /// Its file gave it rows of its own in a shared table, so it stands apart from the session's.
    pub(crate) keeps_own_rows: bool,
    pub(super) foreign: Foreign,
}

/// Typing an example's value over itself is a change too.
impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        let Self { name, sheet, inputs, note, is_visit, keeps_own_rows, foreign } = other;
        (&self.name, &self.sheet, &self.note, &self.is_visit, &self.foreign)
            == (name, sheet, note, is_visit, foreign)
            && self.keeps_own_rows == *keeps_own_rows
            && self.inputs == *inputs
            && self.inputs.has_examples_of(inputs)
    }
}

impl Page {
    pub(crate) fn new(sheet: &'static Sheet, inputs: Inputs) -> Self {
        Self {
            name: sheet.id.into(),
            sheet,
            inputs,
            note: Text::default(),
            is_visit: false,
            keeps_own_rows: false,
            foreign: Foreign::default(),
        }
    }

    /// The question that the page answers, or else the worksheet's title, and the name if the user gave one.
    pub(crate) fn title(&self, labels: &Labels) -> String {
        let field = self.sheet.inputs().iter().find(|field| field.backstage && field.kind == Kind::Text);
        if let Some(Value::Text(question)) = field.and_then(|own| self.inputs.get(Path::of(own.key)).value())
        {
            plain::printable(question).into_owned()
        } else if *self.name == *self.sheet.id {
            labels.title()
        } else {
            format!("{} · {}", plain::printable(&self.name), labels.title())
        }
    }

    pub(crate) fn short_name(&self, language: Language) -> String {
        if *self.name == *self.sheet.id {
            Labels::new(self.sheet, language).short_name()
        } else {
            plain::printable(&self.name).into_owned()
        }
    }

    pub(super) fn shares(&self, table: &str) -> bool {
        !self.keeps_own_rows && Field::find(self.sheet.inputs(), table).is_some_and(|field| field.shared)
    }
}

/// A named set of inputs that differ from the base.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Scenario {
    pub(crate) name: Text,
    pub(crate) overrides: OrdMap<Address, Entry>,
    /// Overrides of cells that this release does not know.
    pub(super) unknown: Vec<(Place, String)>,
    pub(super) foreign: Foreign,
}

impl Scenario {
    pub(crate) fn named(name: Text) -> Self {
        Self { name, ..Self::default() }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Document {
    pub(crate) pages: Pages,
    pub(crate) scenarios: Vector<Scenario>,
    /// The position of the scenario in force; `None` is the base.
    pub(crate) active: Option<usize>,
    pub(crate) law_year: LawYear,
    pub(crate) setups: Arc<Setups>,
    pub(crate) progress: Arc<Progress>,
    pub(super) unknown: Arc<Unknown>,
}

impl Document {
    pub(crate) fn of(page: Page) -> Self {
        let law_year = page.inputs.law_year.map(LawYear).unwrap_or_default();
        Self { pages: Pages::from_iter([page]), law_year, ..Self::default() }
    }

    pub(crate) fn under(law_year: LawYear) -> Self {
        Self { law_year, ..Self::default() }
    }

    pub(crate) fn page(&self, name: &str) -> Option<&Page> {
        self.pages.named(name)
    }

    /// Like `page`, with a suggestion for a misspelt name.
    pub(crate) fn page_named(&self, name: &str) -> Result<&Page, Message> {
        self.page(name)
            .ok_or_else(|| Message::unknown("unknown-page", name, self.pages.iter().map(|page| &*page.name)))
    }

    pub(crate) fn page_mut(&mut self, name: &str) -> Option<&mut Page> {
        let index = self.pages.iter().position(|page| *page.name == *name)?;
        self.pages.get_mut(index)
    }

    pub(crate) fn scenario(&self) -> Option<&Scenario> {
        self.scenarios.get(self.active?)
    }

    /// A page's inputs under the scenario and the law in force.
    pub(crate) fn inputs_of(&self, page: &Page) -> Inputs {
        let mut inputs = page.inputs.clone();
        inputs.law_year = Some(self.law_year.0);
        for (address, entry) in self.scenario().iter().flat_map(|scenario| &scenario.overrides) {
            if address.page == page.name || (page.shares(address.path.key) && self.is_shared(address)) {
                inputs.set(address.path, entry.clone());
            }
        }
        inputs
    }

    fn is_shared(&self, address: &Address) -> bool {
        self.page(&address.page).is_some_and(|page| page.shares(address.path.key))
    }

    /// Whether the input at the same path on `page` is this very cell.
    pub(crate) fn is_same_input(&self, cell: &Address, page: &str) -> bool {
        *cell.page == *page
            || (self.is_shared(cell) && self.page(page).is_some_and(|own| own.shares(cell.path.key)))
    }

    /// The one address under which a scenario holds a cell, though several pages may show it.
    pub(crate) fn overridden_as(&self, address: &Address) -> Address {
        let first =
            self.pages.iter().find(|page| page.shares(address.path.key)).filter(|_| self.is_shared(address));
        Address::input(first.map_or(&address.page, |page| &page.name), address.path)
    }

    /// What the scenario in force puts in place of the base entry.
    pub(crate) fn override_at(&self, address: &Address) -> Option<&Entry> {
        self.scenario()?.overrides.get(&self.overridden_as(address))
    }

    /// An input as entered, under the scenario in force.
    pub(crate) fn entry(&self, address: &Address) -> Option<&Entry> {
        self.override_at(address).or(Some(self.page(&address.page)?.inputs.get(address.path)))
    }

    /// Sets an input, as an override if a scenario is in force. The names of rows always belong to the base.
    pub(crate) fn set(&mut self, address: &Address, entry: Entry) {
        let is_name =
            address.field(self).is_some_and(|field| field.kind == Kind::Text && field.picks_from.is_none());
        let Some(active) = self.active.filter(|_| !is_name) else { return self.set_in_base(address, entry) };
        let is_as_base = self.page(&address.page).is_none_or(|page| {
            *page.inputs.get(address.path) == entry || !page.inputs.has_cell(address.path)
        });
        let address = self.overridden_as(address);
        if let Some(Scenario { overrides, .. }) = self.scenarios.get_mut(active) {
            if is_as_base {
                overrides.remove(&address)
            } else {
                overrides.insert(address, entry)
            };
        }
    }

    /// Applies `edit` to a page, and to every other that shares the table `key` with it.
    pub(super) fn edit_sharers(&mut self, name: &str, key: &str, edit: impl Fn(&mut Inputs)) {
        let Some(page) = self.page_mut(name) else { return };
        edit(&mut page.inputs);
        if let Some(rows) = page.inputs.rows(key).filter(|_| page.shares(key)).cloned() {
            for other in self.pages.iter_mut().filter(|other| *other.name != *name && other.shares(key)) {
                edit(&mut other.inputs);
                other.inputs.put_rows(key, rows.clone());
            }
        }
    }

    /// Replaces all of a page's inputs: as overrides if a scenario is in force and the rows are the same
    /// ones, and otherwise in the base, where the page's overrides go.
    pub(crate) fn set_inputs(&mut self, name: &Text, inputs: Inputs) {
        let Some(old) = self.page(name).map(|page| page.inputs.clone()) else { return };
        let tables = || inputs.fields().iter().filter(|field| field.is_table()).map(|table| table.key);
        let has_same_rows = |table| {
            let count = old.row_count(table);
            count == inputs.row_count(table)
                && (0..count).all(|row| old.row_name(table, row) == inputs.row_name(table, row))
        };
        if self.active.is_some() && tables().all(has_same_rows) {
            return inputs.visit(&mut |path, _, entry| self.set(&Address::input(name, path), entry.clone()));
        }
        for table in tables() {
            self.replace_rows(name, table, &inputs.rows(table).cloned().unwrap_or_default());
        }
        let holders: Vec<_> =
            tables().map(|table| self.overridden_as(&Address::input(name, Path::of(table)))).collect();
        self.drop_overrides(|at| {
            at.page == *name
                || holders.iter().any(|table| (&table.page, table.path.key) == (&at.page, at.path.key))
        });
        if let Some(page) = self.page_mut(name) {
            page.inputs = inputs;
        }
    }

    fn drop_overrides(&mut self, is_dropped: impl Fn(&Address) -> bool) {
        for Scenario { overrides, .. } in self.scenarios.iter_mut() {
            *overrides =
                std::mem::take(overrides).into_iter().filter(|(address, _)| !is_dropped(address)).collect();
        }
    }

    /// `stem`, or `stem_2` and so on if that is taken.
    pub(crate) fn free_name(&self, stem: &str) -> Text {
        let numbered = (2..).map(|number| format!("{}_{number}", stem.replace('-', "_")));
        [stem.to_owned()]
            .into_iter()
            .chain(numbered)
            .find(|name| !self.is_taken(name))
            .unwrap_or_default()
            .into()
    }

    fn is_taken(&self, name: &str) -> bool {
        self.page(name).is_some() || self.unknown.has_page(name)
    }

    /// Checks a name for a page of `sheet`; `old` is the name that it has now.
    pub(crate) fn page_name(&self, typed: &str, sheet: &Sheet, old: Option<&str>) -> Result<Text, Message> {
        let name = checked_name(typed)?;
        let is_other_sheet =
            crate::topics::sheets().any(|other| other != sheet && is_same_name(other.id, &name));
        let is_taken = self.is_taken(&name) && old.is_none_or(|old| !is_same_name(old, &name));
        if is_other_sheet || is_taken { Err(Message::new("name-taken").with("name", name)) } else { Ok(name) }
    }

    /// Checks a name for a scenario.
    pub(crate) fn scenario_name(&self, typed: &str) -> Result<Text, Message> {
        let name = checked_name(typed)?;
        if self.find_scenario(&name).is_ok() {
            Err(Message::new("name-taken").with("name", name))
        } else {
            Ok(name)
        }
    }

    /// The value for `active` that puts a scenario in force; the base goes by its name in either language.
    pub(crate) fn find_scenario(&self, name: &str) -> Result<Option<usize>, Message> {
        let folded = plain::fold(name);
        match self.scenarios.iter().position(|scenario| plain::fold(&scenario.name) == folded) {
            None if Language::ALL
                .iter()
                .any(|language| plain::fold(&language.say("scenario-base")) == folded) =>
            {
                Ok(None)
            }
            None => Err(Message::unknown(
                "unknown-scenario",
                name,
                self.scenarios.iter().map(|scenario| &*scenario.name).chain(["base"]),
            )),
            found => Ok(found),
        }
    }

    /// Whether saving `other` in its place would lose more than the typed values that `other` changes.
    pub(super) fn holds_more_than(&self, other: &Self) -> bool {
        let is_covered = |page: &Page| {
            let Some(new) = other.page(&page.name).filter(|new| new.sheet == page.sheet) else {
                return false;
            };
            let mut is_covered = page.note.is_empty() || page.note == new.note;
            page.inputs.visit(&mut |path, _, entry| {
                is_covered &= match entry {
                    Entry::Blank => true,
                    Entry::Value(_) => !new.inputs.get(path).is_blank(),
                    _ => entry == new.inputs.get(path),
                }
            });
            is_covered
        };
        let bare = Self { pages: self.pages.clone(), law_year: self.law_year, ..Self::default() };
        *self != bare || !self.unknown_names().is_empty() || !self.pages.iter().all(is_covered)
    }

    /// Links to the page break, and say so. Overrides of a shared table pass to the next page that has it.
    pub(crate) fn remove_page(&mut self, name: &Text) {
        let Some(removed) = self.page(name).cloned() else { return };
        self.pages.retain(|page| page.name != *name);
        let pages = &self.pages;
        let heir = |key| pages.iter().find(|page| page.shares(key) && removed.shares(key));
        let passed_on = |(address, entry): (Address, Entry)| {
            if address.page == *name {
                Some((Address::input(&heir(address.path.key)?.name, address.path), entry))
            } else {
                Some((address, entry))
            }
        };
        for Scenario { overrides, .. } in self.scenarios.iter_mut() {
            *overrides = std::mem::take(overrides).into_iter().filter_map(passed_on).collect();
        }
    }
}

fn checked_name(typed: &str) -> Result<Text, Message> {
    let name = plain::printable(typed.trim());
    let fits = (1..=LONGEST_NAME).contains(&name.chars().count());
    if fits { Ok(name.into()) } else { Err(Message::new("name-length").with("limit", LONGEST_NAME)) }
}
