//! The table or list that an import fills, and the headings that name its columns.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::bank::{Movements, WORDING};
use super::mapping::LEDGER_ROLES;
use super::vocabulary;
use super::words::{self, Words};
use crate::engine::{Entry, Field, Inputs, Kind, Path, Sheet, Value};
use crate::text::{Labels, Language, Message, Side, plain};

/// What each lane adds to the fit; a heading that only resembles its name adds 1.
pub(super) const EXACT_FIT: usize = 3;
/// Words that only add a unit to a heading.
pub(super) const UNITS: [&str; 9] = ["v", "in", "tis", "mil", "kc", "czk", "eur", "usd", "celych"];

/// An input table, or an input list together with the others that follow the same table.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    pub(crate) sheet: &'static Sheet,
    pub(crate) field: &'static Field,
}

impl Target {
    pub(crate) fn all(sheet: &'static Sheet) -> impl Iterator<Item = Self> {
        sheet.inputs().iter().filter(|field| !field.is_scalar()).map(move |field| Self { sheet, field })
    }

    pub(crate) fn named(sheet: &'static Sheet, key: &str) -> Result<Self, Message> {
        let keys = Self::all(sheet).map(|target| target.field.key);
        let found = Self::all(sheet).find(|target| target.field.key == key.trim());
        found.ok_or_else(|| Message::unknown("import-no-such-table", key, keys))
    }

    /// The table that statutory forms go to, in the worksheet that checks them.
    pub(crate) fn statements() -> Option<Self> {
        Self::all(crate::topics::find("statements")?).find(|target| target.is_periods())
    }

    /// The same table in the first worksheet that has it, which is where imported statements open.
    pub(crate) fn overview() -> Option<Self> {
        crate::topics::sheets().flat_map(Self::all).find(|target| target.is_periods())
    }

    pub(crate) fn label(self, language: Language) -> String {
        Labels::new(self.sheet, language).field(Side::Input, Path::of(self.field.key))
    }

    /// Whether this is the table of a firm's statements.
    pub(crate) fn is_periods(self) -> bool {
        self.field.shared && self.field.key == "periods"
    }

    /// Whether it takes the movements of a bank account.
    pub(crate) fn is_movements(self) -> bool {
        Movements::of(self.field).is_some()
    }

    /// Whether no choice hides the column. The choices may be made only after the import.
    pub(super) fn always_shows(self, column: &str) -> bool {
        let choices = self.sheet.inputs().iter().filter(|field| field.is_scalar());
        let mut modes = choices.flat_map(|field| field.options.iter().map(|option| (field.key, *option)));
        modes.all(|(key, option)| {
            let mut inputs = self.sheet.blank_inputs();
            inputs.set(Path::of(key), Entry::Value(Value::Choice(option)));
            self.sheet.compute(&inputs).form.shows_input(self.field.key, Some(column))
        })
    }

    /// The keys that `Options::columns` may have for this table.
    pub(crate) fn column_keys(self, inputs: &Inputs) -> Vec<String> {
        let of_ledger = LEDGER_ROLES.iter().filter(|_| self.is_periods()).map(|role| (*role).to_owned());
        self.headings(inputs).lanes.iter().map(Lane::key).chain(of_ledger).collect()
    }

    /// Whether its values are laid out by the rows of another table, which must be filled first.
    pub(crate) fn follows_another(self) -> bool {
        self.field.columns.iter().chain([self.field]).any(|field| field.per_row_of.is_some())
    }

    pub(super) fn no_such_row(self, master: &'static str, name: &str) -> Message {
        let label = |language| Labels::new(self.sheet, language).field(Side::Input, Path::of(master));
        Message::new("import-no-such-row").with_both("table", label).quoting("name", name)
    }

    pub(super) fn headings(self, inputs: &Inputs) -> Rc<Headings> {
        let mut headings = Headings {
            target: self,
            lanes: Vec::new(),
            exact: Default::default(),
            loose: Vec::new(),
            lists: Vec::new(),
            aliases: Vec::new(),
            stand_ins: 0,
        };
        match self.field.per_row_of {
            Some(master) => {
                let name = Field::find(self.sheet.inputs(), master).and_then(Field::name_column);
                let lists = self.sheet.inputs().iter().filter(|field| field.per_row_of == Some(master));
                let lanes = name.map(|field| (field, Path::cell(master, 0, field.key)));
                for (field, path) in lanes.into_iter().chain(lists.map(|field| (field, Path::of(field.key))))
                {
                    headings.add(Lane { field, path, names_rows: path.key == master }, self.names(path));
                }
            }
            None => self.field.columns.iter().for_each(|column| headings.add_column(column, inputs)),
        }
        Movements::of(self.field).into_iter().for_each(|movements| headings.add_bank(movements));
        Rc::new(headings)
    }

    /// A field's key, its labels, and the plainer labels that its key has elsewhere.
    fn names(self, path: Path) -> Vec<String> {
        let labels = Language::ALL.map(|language| Labels::new(self.sheet, language));
        let own = labels.iter().map(|labels| labels.field(Side::Input, path));
        let common = labels.iter().filter_map(|labels| labels.find(path.leaf()));
        let in_full = vocabulary::full_label(path.leaf()).filter(|_| self.is_periods());
        [path.leaf().to_owned()].into_iter().chain(own).chain(common).chain(in_full).collect()
    }

    /// The titles that an export gives this table, and those that it gives anything else.
    pub(super) fn titles(self) -> (HashSet<String>, HashSet<String>) {
        let mut others = HashSet::new();
        for language in Language::ALL {
            let labels = Labels::new(self.sheet, language);
            for side in [Side::Input, Side::Result] {
                let tables = side.fields(self.sheet).iter().filter(|field| !field.is_scalar());
                others.extend(tables.map(|field| words::simple(&labels.field(side, Path::of(field.key)))));
            }
            others.extend(
                ["grid-inputs", "grid-results", "working-title"].map(|id| words::simple(&language.say(id))),
            );
        }
        let is_beside = |other: &Self| {
            other.field.key == self.field.key
                || (other.field.per_row_of.is_some() && other.field.per_row_of == self.field.per_row_of)
        };
        let own = Self::all(self.sheet)
            .filter(is_beside)
            .flat_map(|own| Language::ALL.map(|language| own.label(language)));
        (own.chain([self.field.key.to_owned()]).map(|title| words::simple(&title)).collect(), others)
    }
}

/// What a row goes by in a heading: its name, or else its number.
pub(super) fn row_name(inputs: &Inputs, table: &str, row: usize) -> String {
    inputs.row_name(table, row).map_or_else(|| (row + 1).to_string(), ToString::to_string)
}

/// A column of the table, one position of a column that is a list, or a list.
#[derive(Clone, Copy)]
pub(super) struct Lane {
    pub(super) field: &'static Field,
    /// In the first row.
    pub(super) path: Path,
    pub(super) names_rows: bool,
}

impl Lane {
    pub(super) fn key(&self) -> String {
        self.path
            .item
            .map_or_else(|| self.field.key.to_owned(), |item| format!("{}.{}", self.field.key, item + 1))
    }
}

/// From the strictest spelling to the most lenient.
pub(super) const SPELLINGS: [fn(&str) -> String; 3] = [folded, words::simple, without_unit];

fn folded(heading: &str) -> String {
    plain::fold(&plain::clip(heading, 240))
}

pub(super) fn without_unit(heading: &str) -> String {
    let bare = words::bare(heading);
    let mut words: Vec<_> = bare.split(' ').collect();
    while words.len() > 1 && words.pop_if(|word| UNITS.contains(word)).is_some() {}
    words.join(" ")
}

pub(super) struct Headings {
    pub(super) target: Target,
    pub(super) lanes: Vec<Lane>,
    /// For each of `SPELLINGS`, the lanes that a heading may name.
    pub(super) exact: [HashMap<String, Vec<usize>>; 3],
    /// Names that an abbreviated or mistyped heading may stand for.
    pub(super) loose: Vec<(Words, usize)>,
    /// The names of the columns that are lists, each with the table that it follows.
    pub(super) lists: Vec<(String, &'static str)>,
    /// What banks call the lanes, the likeliest first. A file may have several for one lane.
    pub(super) aliases: Vec<(&'static str, usize)>,
    /// How many of the last lanes are not the table's, but are turned into some that are.
    stand_ins: usize,
}

impl Headings {
    pub(super) fn own_lanes(&self) -> &[Lane] {
        &self.lanes[..self.lanes.len() - self.stand_ins]
    }

    pub(super) fn is_stand_in(&self, lane: usize) -> bool {
        lane >= self.own_lanes().len()
    }

    fn add_bank(&mut self, movements: Movements) {
        let table = self.target.field.key;
        let lane =
            |field: &'static Field| Lane { field, path: Path::cell(table, 0, field.key), names_rows: false };
        self.lanes.extend(movements.stand_ins().iter().map(lane));
        self.stand_ins = movements.stand_ins().len();
        for (index, lane) in self.lanes.iter().enumerate() {
            let names = WORDING.headings.get(lane.field.key).into_iter().flatten();
            self.aliases.extend(names.map(|name| (name.as_str(), index)));
        }
    }

    fn add(&mut self, lane: Lane, names: Vec<String>) {
        let index = self.lanes.len();
        self.lanes.push(lane);
        for name in &names {
            for (spell, known) in SPELLINGS.iter().zip(&mut self.exact) {
                let lanes = known.entry(spell(name)).or_default();
                lanes.extend((lanes.last() != Some(&index)).then_some(index));
            }
            self.loose.extend(lane.path.item.is_none().then(|| (Words::of(name), index)));
        }
    }

    fn add_column(&mut self, field: &'static Field, inputs: &Inputs) {
        let (target, table) = (self.target, self.target.field);
        let path = Path::cell(table.key, 0, field.key);
        let names = target.names(path);
        let Some(master) = field.per_row_of else {
            // "Cash flows" may head the one column of figures that the table cannot do without.
            let mut needed =
                table.columns.iter().filter(|column| column.kind.is_numeric() && column.is_required());
            if needed.next().is_some_and(|first| first.key == field.key) && needed.next().is_none() {
                self.loose.extend(
                    Language::ALL.map(|language| (Words::of(&target.label(language)), self.lanes.len())),
                );
            }
            let names_rows = table.name_column().is_some_and(|column| column.key == field.key);
            return self.add(Lane { field, path, names_rows }, names);
        };
        let is_only_list = table.columns.iter().filter(|column| column.per_row_of.is_some()).count() == 1;
        for item in 0..inputs.row_count(master) {
            let row = row_name(inputs, master, item);
            let qualified = names.iter().map(|name| format!("{name}: {row}"));
            let own = qualified
                .chain([format!("{}.{}", field.key, item + 1)])
                .chain(is_only_list.then(|| row.clone()));
            self.add(Lane { field, path: path.at(item), names_rows: false }, own.collect());
        }
        self.lists.extend(names.iter().map(|name| (words::simple(name), master)));
    }

    /// The lanes that a file without headings must hold, in their order.
    pub(super) fn required(&self) -> Vec<usize> {
        let is_needed = |lane: &Lane| match self.target.field.per_row_of {
            Some(_) => lane.path.key == self.target.field.key,
            None => lane.field.is_required() || (lane.names_rows && lane.field.kind == Kind::Text),
        };
        (0..self.lanes.len()).filter(|index| is_needed(&self.lanes[*index])).collect()
    }

    pub(super) fn label(&self, lane: usize, language: Language) -> String {
        if self.is_stand_in(lane) {
            return language.say(&format!("import-role-{}", self.lanes[lane].field.key));
        }
        Labels::new(self.target.sheet, language).field(Side::Input, self.lanes[lane].path)
    }

    pub(super) fn not_found(&self) -> Message {
        let expected = |language| {
            let mut names: Vec<_> = (0..self.own_lanes().len().min(12))
                .map(|lane| format!("{} ({})", self.label(lane, language), self.lanes[lane].field.key))
                .collect();
            names.dedup();
            names.join(", ")
        };
        Message::new("import-no-headings").with_both("expected", expected)
    }
}
