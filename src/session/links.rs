//! What the names in a formula stand for.
//!
//! A name is, in this order: a column of the formula's own row, an input of its page, a cell of the
//! page that it begins with, a row of a scratchpad, a result of its own page (which is a cycle), or a
//! cell of a shared table.
//! On another page a result wins over an input of the same key; `page.inputs.key` is the input.

use super::pages::is_same_name;
use super::written::parse_path;
use super::{Address, Document, Page};
use crate::engine::{Entry, Field, Path};
use crate::formula::{self, Reference};
use crate::text::read::Marks;
use crate::text::{Language, Message, Side, plain};
use crate::topics;

pub(super) const INPUTS: &str = "inputs";
/// Needed only where the page is named like a table of the formula's own.
pub(super) const RESULTS: &str = "results";

/// What a scenario's formula calls the entry that it overrides.
const BASE: [&str; 2] = ["base", "základ"];

/// The language's own comes first.
pub(super) fn names_of_base(language: Language) -> [&'static str; 2] {
    if language == Language::Czech { [BASE[1], BASE[0]] } else { BASE }
}

/// How many cells a name covers. The address of several is that of the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Extent {
    Cell,
    Column,
    List,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Target {
    pub(crate) address: Address,
    pub(crate) extent: Extent,
}

impl Target {
    /// The cell at a position of the column or list.
    pub(crate) fn nth(&self, index: usize) -> Address {
        let path = self.address.path;
        let path = match self.extent {
            Extent::Cell => path,
            Extent::Column => Path { cell: path.column().map(|column| (index, column)), ..path },
            Extent::List => path.at(index),
        };
        Address { path, ..self.address.clone() }
    }
}

/// What `reference` means in the formula at `from`.
pub(crate) fn resolve(document: &Document, from: &Address, reference: &Reference) -> Result<Target, Message> {
    let own = document.page_named(&from.page)?;
    let steps: Vec<&str> = reference.steps.iter().map(String::as_str).collect();
    let [first, rest @ ..] = steps.as_slice() else { return Err(Message::new("formula-unfinished")) };
    let has = |fields, key| Field::find(fields, key).is_some();
    let columns = Field::find(own.sheet.inputs(), from.path.key)
        .filter(|table| !table.defines_names)
        .map_or(&[][..], |table| &table.columns);
    let page = document.page(first).filter(|_| !rest.is_empty());
    if let Some(row) = from.path.row().filter(|_| has(columns, first)) {
        let in_row =
            within(own, Side::Input, &[&[from.path.key, &(row + 1).to_string()], steps.as_slice()].concat());
        return in_row.or_else(|refusal| on_page(page.ok_or(refusal)?, rest));
    }
    let as_input = has(own.sheet.inputs(), first).then(|| within(own, Side::Input, &steps));
    let named = || {
        [own]
            .into_iter()
            .chain(document.pages.defining_names())
            .find_map(|page| named_row(page, first))
            .filter(|_| rest.is_empty())
    };
    match (as_input, page) {
        (Some(Ok(target)), _) => Ok(target),
        (_, Some(page)) => on_page(page, rest),
        (as_input, None) => match (named(), as_input) {
            (Some(target), _) => Ok(target),
            (_, Some(refusal)) => refusal,
            _ if has(own.sheet.results(), first) => within(own, Side::Result, &steps),
            _ if rest.is_empty() => Err(Message::unknown("link-unknown", first, bare_names(document, from))),
            _ => in_shared_table(document, &steps),
        },
    }
}

/// Whether `reference` means the entry that a scenario overrides at `at`. Another input of that name keeps it.
pub(crate) fn means_base(document: &Document, at: &Address, reference: &Reference) -> bool {
    let is_base = |name: &String| BASE.iter().any(|word| plain::fold(word) == plain::fold(name));
    matches!(reference.steps.as_slice(), [name] if is_base(name) && !names_other_input(document, at, name))
        && document.override_at(at).is_some()
}

/// A name for the overridden entry that no other input has taken.
pub(crate) fn name_of_base(document: &Document, at: &Address, language: Language) -> Option<&'static str> {
    names_of_base(language).into_iter().find(|name| !names_other_input(document, at, name))
}

fn names_other_input(document: &Document, at: &Address, name: &str) -> bool {
    let target = resolve(document, at, &Reference { steps: vec![name.to_owned()] });
    target.is_ok_and(|target| target.address != *at && target.address.side == Side::Input)
}

/// What `reference` means in a formula that stands on no page.
pub(super) fn resolve_from_outside(document: &Document, reference: &Reference) -> Result<Target, Message> {
    match reference.steps.iter().map(String::as_str).collect::<Vec<_>>().as_slice() {
        [] => Err(Message::new("formula-unfinished")),
        [name] => document.pages.iter().find_map(|page| named_row(page, name)).ok_or_else(|| {
            let known = document.pages.iter().flat_map(defined_names).map(|(name, _)| name);
            Message::unknown("link-unknown", name, known)
        }),
        steps @ [page, rest @ ..] => match document.page(page) {
            Some(page) => on_page(page, rest),
            None => in_shared_table(document, steps),
        },
    }
}

/// A shared table is the session's, so any formula may name it without a page. `steps` is not empty.
fn in_shared_table(document: &Document, steps: &[&str]) -> Result<Target, Message> {
    let holder = document.pages.iter().find(|page| page.shares(steps[0]));
    within(holder.ok_or_else(|| no_page(document, steps[0]))?, Side::Input, steps)
}

fn no_page(document: &Document, name: &str) -> Message {
    // A worksheet that is only absent from the session is no misspelling.
    let sheets = topics::sheets().map(|sheet| sheet.id).filter(|_| topics::find(name).is_none());
    Message::unknown("link-no-page", name, document.pages.iter().map(|page| &*page.name).chain(sheets))
}

fn on_page(page: &Page, steps: &[&str]) -> Result<Target, Message> {
    let has =
        |side: Side| steps.first().is_some_and(|key| Field::find(side.fields(page.sheet), key).is_some());
    match steps {
        [INPUTS, rest @ ..] if !rest.is_empty() => within(page, Side::Input, rest),
        [RESULTS, rest @ ..] if !rest.is_empty() => within(page, Side::Result, rest),
        [name] if let Some(target) = named_row(page, name) => Ok(target),
        _ if has(Side::Input) && !has(Side::Result) => within(page, Side::Input, steps),
        _ => within(page, Side::Result, steps)
            .or_else(|refusal| within(page, Side::Input, steps).map_err(|_| refusal)),
    }
}

fn within(page: &Page, side: Side, steps: &[&str]) -> Result<Target, Message> {
    if steps.contains(&"0") {
        return Err(Message::new("link-row-deleted"));
    }
    let target = |steps: &[&str], extent| {
        let path = parse_path(&steps.join("."), side.fields(page.sheet))?;
        Ok(Target { address: Address { page: page.name.clone(), side, path }, extent })
    };
    let (key, rest) = steps.split_at(steps.len().min(1));
    let as_column = || target(&[key, &["1"], rest].concat(), Extent::Column);
    let is_row_left_out = rest.first().is_some_and(|step| step.parse::<usize>().is_err());
    let found = if is_row_left_out { as_column() } else { target(steps, Extent::Cell) };
    found.or_else(|refusal| target(&[steps, &["1"]].concat(), Extent::List).map_err(|_: Message| refusal))
}

/// The names that a page's rows define, with the cells that they stand for.
pub(crate) fn defined_names(page: &Page) -> impl Iterator<Item = (&str, Path)> {
    page.sheet.table_of_names().into_iter().flat_map(move |table| {
        let column = table.columns.iter().find(|column| column.kind.is_numeric());
        let named = move |row| {
            Some((&**page.inputs.row_name(table.key, row)?, Path::cell(table.key, row, column?.key)))
        };
        (0..page.inputs.row_count(table.key)).filter_map(named)
    })
}

/// Whether some scratchpad has a row of this name.
pub(super) fn is_defined(document: &Document, name: &str) -> bool {
    document.pages.defining_names().into_iter().any(|page| named_row(page, name).is_some())
}

fn named_row(page: &Page, name: &str) -> Option<Target> {
    let (_, path) = defined_names(page).find(|(own, _)| is_same_name(own, name))?;
    Some(Target { address: Address::input(&page.name, path), extent: Extent::Cell })
}

/// The names without a dot that the formula at `from` may use.
pub(crate) fn bare_names<'a>(document: &'a Document, from: &Address) -> Vec<&'a str> {
    let fields = document.page(&from.page).map_or(&[][..], |page| page.sheet.inputs());
    let own_row = Field::find(fields, from.path.key)
        .filter(|table| !table.defines_names)
        .map_or(&[][..], |table| &table.columns);
    let is_usable = |field: &&Field| field.kind.is_numeric() || field.kind == crate::engine::Kind::Date;
    let keys = own_row.iter().chain(fields).filter(is_usable).map(|field| field.key);
    keys.chain(document.pages.iter().flat_map(defined_names).map(|(name, _)| name)).collect()
}

pub(super) fn reference_to(document: &Document, address: &Address, from: &str) -> Reference {
    let mut steps: Vec<String> = address.path.to_string().split('.').map(str::to_owned).collect();
    let Some(page) = document.page(&address.page) else { return Reference { steps } };
    if let Some((name, _)) =
        defined_names(page).find(|(_, path)| *path == address.path && address.side == Side::Input)
    {
        steps = vec![name.to_owned()];
    }
    if *page.name != *from || address.side == Side::Result {
        if address.side == Side::Input && Field::find(page.sheet.results(), address.path.key).is_some() {
            steps.insert(0, INPUTS.to_owned());
        }
        steps.insert(0, page.name.to_string());
    }
    Reference { steps }
}

impl Document {
    /// Adds, on their examples, the worksheets that a formula names and the session does not hold yet.
    pub(crate) fn open_linked(&mut self, entry: &Entry, language: Language) {
        let Entry::Formula { source, value: None } = entry else { return };
        let Ok(formula) = formula::parse(source, Marks::FILE) else { return };
        for reference in formula.references() {
            let [name, _, ..] = reference.steps.as_slice() else { continue };
            if let Some(sheet) = topics::sheets()
                .find(|sheet| is_same_name(sheet.id, name))
                .filter(|_| self.page(name).is_none())
            {
                self.pages.push_back(self.example_page(sheet, language));
            }
        }
    }
}
