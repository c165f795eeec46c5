//! The session file: RON that holds what the user entered, and never a result.

use std::borrow::Cow;
use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::Arc;

use imbl::Vector;
use serde::Deserialize;

use super::pages::{is_same_name, letters};
use super::progress::Progress;
use super::record::{Foreign, open_records};
use super::setups::Setups;
use super::written::{self, Reader};
use super::{Address, Document, Page, Place, Scenario, leftovers};
use crate::engine::{Entry, Inputs, Kind, Sheet, Text, Tree};
use crate::formula::entry;
use crate::text::read::Marks;
use crate::text::{Message, law};
use crate::topics::{self, law::LawYear};

/// The format that this release writes. A new one needs a migration, and a frozen file in `tests/formats/`.
const FORMAT: u32 = 2;

open_records! {
    struct SessionRecord as "Session" {
        format: u32,
        /// Since format 2. Zero if it is left out.
        law: i32,
        cursor: Place,
        /// The tables that several pages show.
        shared: Tree,
        pages: Vec<PageRecord>,
        scenarios: Vec<ScenarioRecord>,
        /// The name of the one in force.
        scenario: Text,
        whatif: Arc<Setups>,
        lab: Arc<Progress>,
    }

    struct PageRecord as "Page" {
        sheet: String,
        /// Left out if it is the worksheet's id.
        name: Text,
        note: Text,
        inputs: Tree,
        /// The inputs that still hold the example's values. Since format 2.
        examples: Vec<String>,
    }

    struct ScenarioRecord as "Scenario" {
        name: Text,
        /// By page, then by path.
        overrides: Tree,
    }
}

/// What a file holds that this release does not know.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Unknown {
    pages: Vec<PageRecord>,
    shared: Vec<(String, Tree)>,
    fields: Foreign,
    /// The name given for the scenario in force, if no scenario has it.
    scenario: Option<Text>,
}

impl PageRecord {
    fn name(&self) -> &str {
        if self.name.is_empty() { &self.sheet } else { &self.name }
    }
}

impl Unknown {
    /// The rows of a shared table that the file holds although none of its pages shows them.
    pub(super) fn rows_for(&self, sheet: &'static Sheet, table: &str) -> Option<Vector<Inputs>> {
        let pair = self.shared.iter().find(|(key, _)| key == table)?;
        Reader::lenient(sheet)
            .read(&Tree::Map(vec![pair.clone()]))
            .ok()?
            .rows(table)
            .filter(|rows| !rows.is_empty())
            .cloned()
    }

    pub(super) fn has_page(&self, name: &str) -> bool {
        self.pages.iter().any(|page| is_same_name(page.name(), name))
    }
}

impl Document {
    /// What was kept from the file without being understood: most often something misspelt.
    pub(crate) fn unknown_names(&self) -> Vec<String> {
        let fields = |foreign: &Foreign| foreign.iter().map(|(name, _)| *name).collect::<Vec<_>>();
        let mut names: Vec<_> = fields(&self.unknown.fields).into_iter().map(str::to_owned).collect();
        names.extend(self.unknown.pages.iter().map(|page| page.sheet.clone()));
        let is_table =
            |key: &str| topics::sheets().flat_map(Sheet::inputs).any(|own| own.shared && own.key == key);
        let tables = self.unknown.shared.iter().filter(|(key, _)| !is_table(key));
        names.extend(tables.map(|(key, _)| format!("shared.{key}")));
        for page in &self.pages {
            let rows = page.sheet.inputs().iter().filter_map(|table| page.inputs.rows(table.key)).flatten();
            let pairs = [&page.inputs]
                .into_iter()
                .chain(rows)
                .flat_map(|record| record.foreign.iter().flat_map(|pairs| pairs.iter()));
            let keys: BTreeSet<_> = pairs.map(|(key, _)| key.as_str()).chain(fields(&page.foreign)).collect();
            names.extend(keys.into_iter().map(|key| format!("{}.{key}", page.name)));
        }
        for scenario in &self.scenarios {
            let overrides =
                scenario.unknown.iter().map(|(place, _)| format!("{}.{}", place.page, place.input));
            let keys = fields(&scenario.foreign).into_iter().map(str::to_owned).chain(overrides);
            names.extend(keys.map(|key| format!("{key} ({})", scenario.name)));
        }
        names.extend(self.unknown.scenario.iter().map(|name| format!("scenario: {name}")));
        names.extend(self.setups.unknown_fields().map(|key| format!("whatif.{key}")));
        names
    }

    /// What to tell whoever opens the session.
    pub(crate) fn notes(&self) -> Vec<Message> {
        let unknown = Some(self.unknown_names()).filter(|names| !names.is_empty());
        let unknown = unknown.map(|names| Message::new("file-unknown-kept").with("names", names.join(", ")));
        let apart = self.pages.iter().find(|page| page.keeps_own_rows);
        let apart = apart.map(|page| Message::new("file-own-rows").with("name", &page.name));
        unknown.into_iter().chain(apart).chain(law::caveat(self.law_year)).collect()
    }
}

/// Parses RON that has a field `format`; one above `newest` is refused whatever else it holds.
pub(crate) fn parse_versioned<T: for<'de> Deserialize<'de>>(
    text: &str,
    newest: u32,
    format_of: fn(&T) -> u32,
) -> Result<T, Message> {
    // With only carriage returns, a comment would run to the end of the file.
    let text: Cow<'_, str> = if text.contains('\n') { text.into() } else { text.replace('\r', "\n").into() };
    let parsed = ron::from_str::<T>(&text);
    let stated = || {
        let after_key =
            text.split("format").find_map(|rest| rest.trim_start().strip_prefix(':'))?.trim_start();
        after_key.split(|next: char| !next.is_ascii_digit()).next()?.parse().ok()
    };
    match parsed.as_ref().ok().map(format_of).or_else(stated) {
        Some(format) if format > newest => {
            Err(Message::new("file-newer").with("format", format).with("newest", newest))
        }
        _ => parsed.map_err(|error| super::syntax::of_ron(&error)),
    }
}

/// The document, and where the cursor was.
pub(crate) fn read(text: &str) -> Result<(Document, Place), Message> {
    if text.trim().is_empty() {
        return Err(Message::new("file-not-a-session"));
    }
    let file = parse_versioned::<SessionRecord>(text, FORMAT, |file| file.format)?;
    if file.format == 0 || file.foreign.iter().any(|(name, _)| *name == "exercises") {
        return Err(Message::new("file-not-a-session"));
    }
    let mut unknown = Unknown {
        fields: file.foreign,
        shared: file.shared.into_pairs().map_err(|()| Message::new("written-wants-map").at("shared"))?,
        ..Unknown::default()
    };
    let law_year = match file.law {
        0 => LawYear::UNSTATED,
        year => law::read(&year.to_string()).map_err(|message| message.at("law"))?,
    };
    let mut document = Document { law_year, setups: file.whatif, progress: file.lab, ..Document::default() };
    let (mut names, mut tables) = (HashSet::new(), HashMap::new());
    for record in file.pages {
        let name = record.name().to_owned();
        if !names.insert(letters(&name).collect::<String>()) {
            return Err(Message::new("name-taken").quoting("name", &name).at("pages"));
        }
        match topics::find(&record.sheet) {
            Some(sheet) => {
                let page = read_page(record, sheet, &mut unknown.shared, &mut tables)
                    .map_err(|message| message.at(name))?;
                document.pages.push_back(page);
            }
            None => unknown.pages.push(record),
        }
    }
    unknown.shared.retain(|(key, _)| !document.pages.iter().any(|page| page.shares(key)));
    for record in file.scenarios {
        let name = document.scenario_name(&record.name).map_err(|message| message.at("scenarios"))?;
        document.scenarios.push_back(read_scenario(record, &document).map_err(|message| message.at(name))?);
    }
    let active = document.find_scenario(&file.scenario);
    unknown.scenario = Some(file.scenario).filter(|name| !name.is_empty() && active.is_err());
    (document.active, document.unknown) = (active.unwrap_or_default(), Arc::new(unknown));
    Ok((document, file.cursor))
}

/// `tables` holds the shared ones that are read already, so that all pages show the very same rows.
fn read_page(
    record: PageRecord,
    sheet: &'static Sheet,
    shared: &mut Vec<(String, Tree)>,
    tables: &mut HashMap<&'static str, Vector<Inputs>>,
) -> Result<Page, Message> {
    let name = record.name().into();
    let mut pairs = record.inputs.into_pairs().map_err(|()| Message::new("written-wants-map"))?;
    let shared_keys = || sheet.inputs().iter().filter(|field| field.shared).map(|field| field.key);
    let mut keeps_own_rows = false;
    for key in shared_keys() {
        match (pairs.iter().find(|(own, _)| own == key), shared.iter().find(|(own, _)| own == key)) {
            (Some(own), Some(common)) => keeps_own_rows |= own != common,
            (Some(own), None) => shared.push(own.clone()),
            (None, Some(common)) if !tables.contains_key(key) => pairs.push(common.clone()),
            (None, None) => shared.push((key.to_owned(), Tree::Null)),
            _ => {}
        }
    }
    let mut inputs = Reader::lenient(sheet).read(&Tree::Map(pairs))?;
    // A list has its cells, and so its marks, only once the rows that it follows are there.
    for (key, rows) in
        shared_keys().filter(|_| !keeps_own_rows).filter_map(|key| Some((key, tables.get(key)?)))
    {
        inputs.put_rows(key, rows.clone());
    }
    leftovers::read(&mut inputs, &record.examples);
    for key in shared_keys().filter(|_| !keeps_own_rows) {
        let rows = tables.entry(key).or_insert_with(|| inputs.rows(key).cloned().unwrap_or_default());
        inputs.put_rows(key, rows.clone());
    }
    Ok(Page { name, keeps_own_rows, note: record.note, foreign: record.foreign, ..Page::new(sheet, inputs) })
}

fn read_scenario(record: ScenarioRecord, document: &Document) -> Result<Scenario, Message> {
    let pairs = |tree: Tree| tree.into_pairs().map_err(|()| Message::new("written-wants-map"));
    let mut scenario = Scenario { foreign: record.foreign, ..Scenario::named(record.name) };
    for (page, cells) in pairs(record.overrides)? {
        for (input, tree) in pairs(cells)? {
            let Tree::Text(text) = tree else { return Err(Message::new("written-wants-value").at(input)) };
            let place = Place { page: page.as_str().into(), input, ..Place::default() };
            let found = place.address(document).ok().zip(document.page(&page));
            match found.filter(|(address, page)| page.inputs.has_cell(address.path)) {
                Some((address, page)) => {
                    let read = entry::read(page.sheet, address.path, &text, Marks::FILE);
                    scenario.overrides.insert(
                        document.overridden_as(&address),
                        read.unwrap_or(Entry::Unreadable(text.into())),
                    );
                }
                None => scenario.unknown.push((place, text)),
            }
        }
    }
    Ok(scenario)
}

pub(crate) fn write(document: &Document, cursor: &Place) -> Result<String, Message> {
    let mut shared = document.unknown.shared.clone();
    shared.retain(|(key, _)| !document.pages.iter().any(|page| page.shares(key)));
    let mut page = |page: &Page| {
        let (common, own): (Vec<_>, _) = written::write(&page.inputs)
            .into_pairs()
            .unwrap_or_default()
            .into_iter()
            .partition(|(key, _)| page.shares(key));
        let new: Vec<_> =
            common.into_iter().filter(|(key, _)| shared.iter().all(|(known, _)| known != key)).collect();
        shared.extend(new);
        let name = if *page.name == *page.sheet.id { Text::default() } else { page.name.clone() };
        PageRecord {
            sheet: page.sheet.id.to_owned(),
            name,
            note: page.note.clone(),
            inputs: Tree::of_pairs(own),
            examples: leftovers::write(&page.inputs),
            foreign: page.foreign.clone(),
        }
    };
    let pages = document.pages.iter().map(&mut page).chain(document.unknown.pages.iter().cloned()).collect();
    // Where the session's table is left out, the first page's own rows would be taken for it.
    let apart = document.pages.iter().filter(|page| page.keeps_own_rows);
    for table in apart.flat_map(|page| page.sheet.inputs()).filter(|table| table.shared) {
        if shared.iter().all(|(key, _)| key != table.key) {
            shared.push((table.key.to_owned(), Tree::List(Vec::new())));
        }
    }
    let file = SessionRecord {
        format: FORMAT,
        law: document.law_year.0,
        cursor: cursor.clone(),
        shared: Tree::of_pairs(shared),
        pages,
        scenarios: document.scenarios.iter().map(|scenario| write_scenario(scenario, document)).collect(),
        scenario: document.scenario().map(|scenario| scenario.name.clone()).unwrap_or_default(),
        whatif: document.setups.clone(),
        lab: document.progress.clone(),
        foreign: document.unknown.fields.clone(),
    };
    // At this depth each row of a page's table takes one line.
    let layout = ron::ser::PrettyConfig::new().depth_limit(5).new_line("\n");
    ron::ser::to_string_pretty(&file, layout)
        .map(|text| format!("// A rozvaha session.\n{text}\n"))
        .map_err(Message::verbatim)
}

fn write_scenario(scenario: &Scenario, document: &Document) -> ScenarioRecord {
    let written = |(address, entry): (&Address, &Entry)| {
        let kind = address.field(document).map_or(Kind::Text, |field| field.kind);
        (Place::from(address), entry::canonical(entry, kind).unwrap_or_default())
    };
    let mut by_page = std::collections::BTreeMap::<_, Vec<_>>::new();
    for (place, text) in scenario.overrides.iter().map(written).chain(scenario.unknown.iter().cloned()) {
        by_page.entry(place.page.to_string()).or_default().push((place.input, Tree::Text(text)));
    }
    let overrides =
        Tree::of_pairs(by_page.into_iter().map(|(page, cells)| (page, Tree::Map(cells))).collect());
    ScenarioRecord { name: scenario.name.clone(), overrides, foreign: scenario.foreign.clone() }
}
