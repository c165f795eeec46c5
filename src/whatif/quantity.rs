//! The numeric cells that a tool varies or watches: finding them, naming them and showing their values.

use std::collections::{BTreeSet, HashMap, HashSet};
use std::sync::LazyLock;

use rust_decimal::Decimal;

use crate::engine::{Entry, Field, Kind, Measure, Path, Report, Sheet, Text, Value, decimal, schema};
use crate::formula;
use crate::session::written::parse_path;
use crate::session::{Address, Document, EVERY_ROW, Page, Pass, Place, Solver, links};
use crate::text::read::Marks;
use crate::text::{Labels, Language, Message, Rounding, Side, plain};

#[derive(Clone, Debug)]
pub(crate) struct Quantity {
    pub(crate) address: Address,
    pub(crate) sheet: &'static Sheet,
    pub(crate) field: &'static Field,
    /// Under the scenario in force; `None` if blank or undefined.
    pub(crate) present: Option<Decimal>,
    pub(crate) name: Name,
    /// It is a factor on the whole column whose first cell is at `address`.
    pub(crate) is_column: bool,
    /// Of a term that counts in whole periods: how many make one unit of it.
    pub(super) periods: Option<Decimal>,
    /// The worksheet computes with `present` as it stands in the cell.
    pub(super) is_as_entered: bool,
    /// It lies in a table that several pages show.
    is_shared: bool,
}

/// What a cell is called, in both languages.
#[derive(Clone, Debug)]
pub(crate) struct Name {
    labels: [String; 2],
    /// Only if the session has several pages.
    pages: Option<[String; 2]>,
    /// As the command line takes it.
    pub(crate) path: String,
}

impl Name {
    pub(super) fn of(document: &Document, page: &Page, report: &Report, side: Side, path: Path) -> Self {
        let defined = links::defined_names(page).find(|(_, own)| side == Side::Input && *own == path);
        let label = |language| match defined {
            Some((name, _)) => plain::printable(name).into_owned(),
            None => Labels::new(page.sheet, language).cell(report, side, path),
        };
        let has_company = document.pages.len() > 1;
        Self {
            labels: Language::ALL.map(label),
            pages: has_company.then(|| Language::ALL.map(|language| page.short_name(language))),
            path: if has_company { format!("{}.{path}", page.name) } else { path.to_string() },
        }
    }

    pub(crate) fn label(&self, language: Language) -> &str {
        &self.labels[language as usize]
    }

    /// Unless it would only repeat the label.
    pub(crate) fn page(&self, language: Language) -> Option<&str> {
        Some(self.pages.as_ref()?[language as usize].as_str()).filter(|page| *page != self.label(language))
    }

    /// The label, and the page where there are several.
    pub(crate) fn full(&self, language: Language) -> String {
        let label = self.label(language);
        self.page(language).map_or_else(|| label.to_owned(), |page| format!("{label} · {page}"))
    }
}

impl Quantity {
    pub(crate) fn at(document: &Document, place: &Place, solver: &mut Solver) -> Result<Self, Message> {
        Self::during(&mut solver.pass(document), document, place)
    }

    /// `at`, for one of many.
    pub(crate) fn during(pass: &mut Pass<'_>, document: &Document, place: &Place) -> Result<Self, Message> {
        if place.input.is_empty() && place.result.is_empty() {
            return Err(Message::new("whatif-no-cell"));
        }
        let address = place.address(document)?;
        let page = document.page_named(&address.page)?;
        let cell = Self::within(document, page, &pass.solve(page).report, address)?;
        Ok(if place.is_column() { cell.into_column() } else { cell })
    }

    fn into_column(self) -> Self {
        static FACTOR: LazyLock<Field> = LazyLock::new(|| schema::number().at_least(0));
        let path = self.address.path;
        let label = |language| {
            let column = Labels::new(self.sheet, language).field(Side::Input, path);
            Message::new("whatif-column").with("column", column).text(language)
        };
        let written = self.name.path.replace(&path.to_string(), &Place::column_of(&self.address).input);
        Self {
            field: &FACTOR,
            present: Some(Decimal::ONE),
            name: Name { labels: Language::ALL.map(label), path: written, ..self.name },
            is_column: true,
            periods: None,
            is_as_entered: false,
            ..self
        }
    }

    pub(crate) fn place(&self) -> Place {
        if self.is_column { Place::column_of(&self.address) } else { Place::from(&self.address) }
    }

    /// Puts `value` in the cell, or multiplies the column by it.
    pub(crate) fn apply(&self, document: &mut Document, value: Decimal) {
        if self.is_column {
            super::model::scale_column(document, &self.address, value);
        } else {
            document.set(&self.address, Entry::Value(value.into()));
        }
    }

    /// A row of a result table need not exist yet: another value of an input may bring it.
    pub(crate) fn within(
        document: &Document,
        page: &Page,
        report: &Report,
        address: Address,
    ) -> Result<Self, Message> {
        let Address { side, path, .. } = address;
        let field = address.field(document).filter(|field| field.kind.is_numeric());
        let field = field.ok_or_else(|| Message::new("link-not-a-number").with("name", path))?;
        if side == Side::Input && !report.inputs.has_cell(path) {
            return Err(Message::new("written-no-such-cell").at(path));
        }
        Ok(Self {
            sheet: page.sheet,
            field,
            present: value_in(report, side, path).as_ref().and_then(Value::number),
            name: Name::of(document, page, report, side, path),
            is_column: false,
            periods: report.form.periods_in_unit(path).filter(|_| side == Side::Input),
            is_as_entered: report.inputs.effective(path).is_some() && report.fault_at(path).is_none(),
            is_shared: side == Side::Input && is_shared(page, path),
            address,
        })
    }

    pub(crate) fn kind(&self) -> Kind {
        self.field.kind
    }

    pub(super) fn is_whole(&self) -> bool {
        self.kind() == Kind::Integer
    }

    pub(super) fn without_periods(self) -> Self {
        Self { periods: None, ..self }
    }

    /// A count, or a term of whole periods.
    pub(super) fn moves_in_steps(&self) -> bool {
        self.is_whole() || self.periods.is_some()
    }

    /// A term as its nearest number of whole periods; any other value as it is.
    pub(super) fn in_steps(&self, value: Decimal) -> Decimal {
        self.periods.map_or(value, |periods| decimal::round(value.saturating_mul(periods), 0))
    }

    pub(super) fn of_steps(&self, steps: Decimal) -> Decimal {
        let term = self.periods.and_then(|periods| steps.checked_div(periods));
        term.map_or(steps, |term| decimal::round(term, 10).normalize())
    }

    /// A tenth of 2026 is no sensible step, so what looks like a calendar year moves by one.
    pub(super) fn is_calendar_year(&self) -> bool {
        let year = self.present.and_then(decimal::to_whole);
        self.is_whole() && year.is_some_and(|year| (1900..=2200).contains(&year))
    }

    pub(crate) fn is_same_cell(&self, other: &Self) -> bool {
        let (own, others) = (self.address.path, other.address.path);
        let is_same_column =
            (self.is_column || other.is_column) && (own.key, own.column()) == (others.key, others.column());
        let is_same_table = self.address.page == other.address.page || (self.is_shared && other.is_shared);
        self.address.side == other.address.side && is_same_table && (own == others || is_same_column)
    }

    pub(crate) fn measure(&self) -> Measure {
        measure_of(self.field)
    }

    /// For a value on its own. An input's present one is as its cell shows it.
    pub(crate) fn rounding(&self, value: Decimal) -> Rounding {
        let is_entered = self.address.side == Side::Input && self.present == Some(value);
        if is_entered {
            Rounding::entered(value, self.measure())
        } else {
            Rounding::of(value, self.measure())
        }
    }

    pub(crate) fn show(&self, value: Decimal, language: Language) -> String {
        self.rounding(value).text(value, language)
    }

    pub(crate) fn show_exactly(&self, value: Decimal, language: Language) -> String {
        Rounding::exact(value, self.measure()).text(value, language)
    }

    /// A value that a search found for this input, after `≈` if the cell would get more digits.
    pub(crate) fn show_found(&self, value: Decimal, language: Language) -> String {
        let (found, exact) = (Rounding::found(value, self.measure()), Rounding::exact(value, self.measure()));
        format!("{}{}", if found.places < exact.places { "≈" } else { "" }, found.text(value, language))
    }

    /// "Label: `message`".
    pub(super) fn complaint(&self, message: Message) -> Message {
        Message::new("at-place")
            .with_both("place", |language| self.name.full(language))
            .nesting("cause", message)
    }
}

/// A scratchpad's input is of as unknown a meaning as its result.
pub(super) fn measure_of(field: &Field) -> Measure {
    Measure { is_exact: field.is_exact || field.called_by_its_row, ..field.measure() }
}

fn is_shared(page: &Page, path: Path) -> bool {
    Field::find(page.sheet.inputs(), path.key).is_some_and(|table| table.shared)
}

/// The value that a worksheet computes with, or gives.
pub(super) fn value_in(report: &Report, side: Side, path: Path) -> Option<Value> {
    match side {
        Side::Input => report.inputs.effective(path).or_else(|| report.form.fallback(path)).cloned(),
        Side::Result => report.get(path)?.ok(),
    }
}

/// Reads `page.path`, a scratchpad's name, or a bare path that only one page has.
pub(crate) fn locate(document: &Document, side: Side, text: &str) -> Result<Address, Message> {
    let on = |page: &Page, text: &str| {
        let named = links::defined_names(page).find(|(name, _)| plain::fold(name) == plain::fold(text));
        match named {
            Some((_, path)) => Ok(Address::input(&page.name, path)),
            None => parse_path(text, side.fields(page.sheet)).map(|path| Address {
                page: page.name.clone(),
                side,
                path,
            }),
        }
    };
    let mut splits = text.match_indices('.').map(|(dot, _)| (&text[..dot], &text[dot + 1..]));
    let paged = splits.find_map(|(name, rest)| Some(on(document.page(name)?, rest)));
    let bare: Vec<_> = document.pages.iter().map(|page| on(page, text)).collect();
    let found: Vec<_> = bare.iter().flatten().collect();
    match (paged, found.as_slice(), bare.as_slice()) {
        (Some(Ok(address)), ..) => Ok(address),
        (_, [only], _) => Ok((*only).clone()),
        (Some(refusal), ..) => refusal,
        (_, [first, ..], _) => {
            Err(Message::new("whatif-ambiguous").quoting("text", text).with("example", first))
        }
        (.., [refusal]) => refusal.clone(),
        _ => {
            let pages = document.pages.iter().map(|page| &*page.name);
            let first = text.split('.').next().unwrap_or_default();
            Err(Message::unknown("whatif-unknown-place", first, pages))
        }
    }
}

/// `locate` for an input, or for a whole column of them as in `flows.*.amount`.
pub(crate) fn locate_input(document: &Document, text: &str) -> Result<Place, Message> {
    let cell = locate(document, Side::Input, &text.replacen(EVERY_ROW, ".1.", 1))?;
    Ok(if text.contains(EVERY_ROW) { Place::column_of(&cell) } else { Place::from(&cell) })
}

/// The names that an entry's formula uses, resolved to their pages.
fn pages_used(document: &Document, at: &Address, entry: &Entry) -> Vec<Text> {
    let Entry::Formula { source, value: None } = entry else { return Vec::new() };
    let Ok(formula) = formula::parse(source, Marks::FILE) else { return Vec::new() };
    let page_of = |reference| Some(links::resolve(document, at, reference).ok()?.address.page);
    formula.references().into_iter().filter_map(page_of).collect()
}

/// Whether the cell's value comes from other cells.
pub(crate) fn is_linked(document: &Document, at: &Address) -> bool {
    document.entry(at).is_some_and(|entry| !pages_used(document, at, entry).is_empty())
}

fn linked_pages(document: &Document, page: &Page) -> BTreeSet<Text> {
    let mut used = BTreeSet::new();
    document.inputs_of(page).visit(&mut |path, _, entry| {
        if matches!(entry, Entry::Formula { .. }) {
            used.extend(pages_used(document, &Address::input(&page.name, path), entry));
        }
    });
    used
}

/// The page `name`, then those that `next` leads to, directly or not.
fn reached<'a>(document: &'a Document, name: &str, next: impl Fn(&Page) -> BTreeSet<Text>) -> Vec<&'a Page> {
    let mut pages: Vec<&Page> = document.page(name).into_iter().collect();
    let (mut seen, mut done): (HashSet<_>, _) = (pages.iter().map(|page| page.name.clone()).collect(), 0);
    while let Some(page) = pages.get(done).copied() {
        pages.extend(
            next(page)
                .into_iter()
                .filter(|name| seen.insert(name.clone()))
                .filter_map(|name| document.page(&name)),
        );
        done += 1;
    }
    pages
}

/// The page `name`, then the pages that its links lead to, directly or not.
pub(crate) fn upstream<'a>(document: &'a Document, name: &str) -> Vec<&'a Page> {
    reached(document, name, |page| linked_pages(document, page))
}

/// The page `name`, then the pages whose links lead to it, directly or not.
pub(crate) fn downstream<'a>(document: &'a Document, name: &str) -> Vec<&'a Page> {
    let mut readers: HashMap<Text, BTreeSet<Text>> = HashMap::new();
    for page in &document.pages {
        linked_pages(document, page)
            .into_iter()
            .for_each(|used| readers.entry(used).or_default().extend([page.name.clone()]));
    }
    reached(document, name, |page| readers.get(&page.name).cloned().unwrap_or_default())
}

/// The numeric cells on one side of a page that its mode shows. Single results come first: the defined
/// before the undefined, and headlines before the rest.
pub(crate) fn numeric_cells(page: &Page, report: &Report, side: Side) -> Vec<Address> {
    let mut paths = Vec::new();
    match side {
        Side::Input => report.inputs.visit(&mut |path, field, _| {
            paths.extend((field.kind.is_numeric() && report.form.uses(path)).then_some((0, path)));
        }),
        Side::Result => report.visit(&mut |path, field, outcome| {
            let names_row = path.cell.is_some()
                && Field::find(page.sheet.results(), path.key)
                    .and_then(|table| table.columns.first())
                    .is_some_and(|first| first.key == field.key && crate::text::names_rows(first));
            if field.kind.is_numeric() && !names_row && report.form.shows_result(path.key, path.column()) {
                let rank = 2 * u8::from(outcome.is_err()) + u8::from(!report.is_headline(field));
                paths.push((if path.cell.is_some() { 4 } else { rank }, path));
            }
        }),
    }
    paths.sort_by_key(|(rank, _)| *rank);
    paths.into_iter().map(|(_, path)| Address { page: page.name.clone(), side, path }).collect()
}

/// The filled-in inputs that a result on the page `name` may depend on, and that no link feeds.
pub(crate) fn free_inputs(document: &Document, name: &str, solver: &mut Solver) -> Vec<Address> {
    let (mut inputs, mut shared, mut pass) = (Vec::new(), BTreeSet::new(), solver.pass(document));
    for page in upstream(document, name) {
        let report = &pass.solve(page).report;
        inputs.extend(numeric_cells(page, report, Side::Input).into_iter().filter(|at| {
            // A count that a row leaves to its default, such as "once", is layout rather than an estimate.
            let is_layout = at.path.cell.is_some()
                && report.inputs.get(at.path).is_blank()
                && at.field(document).is_some_and(|field| field.kind == Kind::Integer);
            report.inputs.effective(at.path).is_some()
                && !is_layout
                && !is_linked(document, at)
                && (!is_shared(page, at.path) || shared.insert(at.path))
        }));
    }
    inputs
}
