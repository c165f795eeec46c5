//! A worksheet's labels in one language. `docs/architecture.md` lists the message ids.

use std::cell::RefCell;

use fluent_bundle::FluentArgs;
use rust_decimal::Decimal;
use rustc_hash::FxHashMap;

use super::language::{Bundle, missing};
use super::write::{self, Digits};
use super::{Language, Message, plain, reading};
use crate::engine::chart::Caption;
use crate::engine::{
    Fault, Field, Figure, Fillings, Kind, Measure, Path, Phrase, Problem, Reason, Report, Sheet, Value,
    Warning,
};
use crate::topics;

/// Inputs and results have keys of their own, so a path needs this to name a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Side {
    Input,
    Result,
}

impl Side {
    pub(crate) fn fields(self, sheet: &Sheet) -> &[Field] {
        if self == Self::Input { sheet.inputs() } else { sheet.results() }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Labels {
    pub(crate) language: Language,
    pub(crate) sheet: &'static Sheet,
    /// The worksheet's, its pane's and the common ones, in the order of search.
    bundles: [&'static Bundle; 3],
}

impl Labels {
    pub(crate) fn new(sheet: &'static Sheet, language: Language) -> Self {
        // Lists of worksheets ask on every frame.
        thread_local!(static KNOWN: RefCell<FxHashMap<(&'static str, usize), [&'static Bundle; 3]>> = RefCell::default());
        let load = || {
            let pane = topics::pane_of(sheet);
            let files = [format!("{pane}/{}", sheet.id), format!("{pane}/pane"), "common".to_owned()];
            files.map(|file| language.bundle(&file))
        };
        let bundles =
            KNOWN.with_borrow_mut(|known| *known.entry((sheet.id, language as usize)).or_insert_with(load));
        Self { language, sheet, bundles }
    }

    fn bundles(&self) -> impl Iterator<Item = &'static Bundle> {
        self.bundles
            .into_iter()
            .chain(self.sheet.borrows_labels.iter().map(|file| self.language.bundle(file)))
    }

    fn first_of(&self, ids: &[String], arguments: Option<&FluentArgs<'_>>) -> Option<String> {
        self.bundles().find_map(|bundle| ids.iter().find_map(|id| bundle.find(id, arguments)))
    }

    pub(super) fn attempt(
        &self,
        id: &str,
        arguments: &FluentArgs<'_>,
    ) -> Option<Result<String, Vec<String>>> {
        self.bundles().find_map(|bundle| bundle.attempt(id, arguments))
    }

    /// A message of the worksheet, by its id or `id.attribute`.
    pub(crate) fn say(&self, id: &str) -> String {
        self.find(id).unwrap_or_else(|| missing(id))
    }

    /// Like `say`, for a message that need not exist.
    pub(crate) fn find(&self, id: &str) -> Option<String> {
        self.bundles().find_map(|bundle| bundle.find(id, None))
    }

    pub(crate) fn title(&self) -> String {
        self.say("sheet-title")
    }

    /// The title cut down for lists.
    pub(crate) fn short_name(&self) -> String {
        self.say("sheet-name")
    }

    /// Looks for `result-table-column`, `table-column`, `result-column` and `column` in turn.
    fn of_field(&self, side: Side, path: Path, attribute: &str) -> Option<String> {
        let in_table = path.column().map(|column| [path.key, "-", column].concat());
        let prefixes: &[&str] = if side == Side::Result { &["result-", ""] } else { &[""] };
        let stems = in_table.iter().map(String::as_str).chain([path.leaf()]);
        let ids: Vec<_> = stems
            .flat_map(|stem| prefixes.iter().map(move |prefix| [prefix, stem, attribute].concat()))
            .collect();
        self.first_of(&ids, None)
    }

    /// The label of the field or column that `path` lies in.
    pub(crate) fn field(&self, side: Side, path: Path) -> String {
        self.of_field(side, path, "").unwrap_or_else(|| missing(&format!("{}: {path}", self.sheet.id)))
    }

    pub(crate) fn help(&self, side: Side, path: Path) -> Option<String> {
        self.of_field(side, path, ".help")
    }

    /// The range that textbooks call usual for a ratio.
    pub(crate) fn usual(&self, path: Path) -> Option<String> {
        let norm = || reading::norm(path.field(self.sheet.results())?, self.language);
        self.of_field(Side::Result, path, ".usual").or_else(norm)
    }

    /// The textbook's symbol for a field or column.
    pub(crate) fn symbol(&self, side: Side, path: Path) -> Option<String> {
        self.of_field(side, path, ".symbol")
    }

    /// The textbook's symbol for a named step of the working.
    pub(crate) fn symbol_of_key(&self, key: &'static str) -> Option<String> {
        self.candidates(key).find_map(|(side, path)| self.symbol(side, path))
    }

    /// An option's label: the field's `.id`, else `option-id`, else the label of the key it spells.
    pub(crate) fn option(&self, side: Side, path: Path, id: &str) -> String {
        let shared = || {
            self.first_of(&[format!("option-{id}")], None)
                .or_else(|| self.first_of(&[id.replace('-', "_")], None))
        };
        self.of_field(side, path, &format!(".{id}"))
            .or_else(shared)
            .unwrap_or_else(|| missing(&format!("{}: {path}.{id}", self.sheet.id)))
    }

    /// The label of a bare key: a field, a column of any table, `table.column`, or any message id.
    pub(crate) fn key(&self, key: &'static str) -> String {
        let found = self.candidates(key).find_map(|(side, path)| self.of_field(side, path, ""));
        found.unwrap_or_else(|| missing(&format!("{}: {key}", self.sheet.id)))
    }

    fn candidates(&self, key: &'static str) -> impl Iterator<Item = (Side, Path)> {
        let direct =
            key.split_once('.').map_or(Path::of(key), |(table, column)| Path::cell(table, 0, column));
        let sheet = self.sheet;
        [Side::Input, Side::Result].into_iter().flat_map(move |side| {
            let tables =
                side.fields(sheet).iter().filter(move |table| Field::find(&table.columns, key).is_some());
            [direct]
                .into_iter()
                .chain(tables.map(move |table| Path::cell(table.key, 0, key)))
                .map(move |path| (side, path))
        })
    }

    pub(crate) fn caption(&self, caption: &Caption) -> String {
        match caption {
            Caption::Label(key) => self.key(key),
            Caption::Text(text) => plain::printable(text).into_owned(),
            Caption::Option(key, id) => {
                let offers = |(side, path): &(Side, Path)| {
                    path.field(side.fields(self.sheet)).is_some_and(|field| field.options.contains(id))
                };
                let (side, path) = self.candidates(key).find(offers).unwrap_or((Side::Input, Path::of(key)));
                self.option(side, path, id)
            }
        }
    }

    /// The value of the cell at `path` as the screen shows it.
    pub(crate) fn value(&self, side: Side, path: Path, value: &Value) -> String {
        let field = path.field(side.fields(self.sheet));
        let digits = field.filter(|_| side == Side::Result).map_or(Digits::Exact, Digits::of_result);
        match value {
            Value::Choice(id) => self.option(side, path, id),
            _ => self.figure(value, field.map_or(Kind::Number, |field| field.kind), digits),
        }
    }

    /// A value that belongs to no cell.
    pub(crate) fn figure(&self, value: &Value, kind: Kind, digits: Digits) -> String {
        match value {
            Value::Number(number) => write::number(*number, kind, digits, self.language),
            Value::Date(date) => write::date(*date, self.language),
            Value::Choice(id) => {
                self.first_of(&[format!("option-{id}")], None).unwrap_or_else(|| (*id).to_owned())
            }
            Value::Flag(flag) => self.language.say(if *flag { "yes" } else { "no" }),
            Value::Text(text) => plain::printable(text).into_owned(),
            Value::Phrase(phrase) => self.phrase(phrase),
        }
    }

    /// The message `id` with its fillings. A choice fills in its id, to select by.
    fn filled(&self, id: &str, fillings: &Fillings, places: impl Fn(Decimal, Measure) -> u32) -> String {
        let words = |Figure { measure, value }: &Figure| match value {
            Ok(Value::Number(number)) => {
                reading::with_places(*number, *measure, places(*number, *measure), self.language).to_string()
            }
            Ok(Value::Choice(id)) => (*id).to_owned(),
            Ok(other) => self.figure(other, measure.kind, Digits::Exact),
            Err(_) => super::working::UNDEFINED.to_owned(),
        };
        let arguments = fillings.iter().map(|(name, figure)| (*name, words(figure))).collect();
        self.first_of(&[id.to_owned()], Some(&arguments)).unwrap_or_else(|| missing(id))
    }

    fn phrase(&self, phrase: &Phrase) -> String {
        self.filled(phrase.message, &phrase.fillings, reading::places)
    }

    /// A value with no language left open: a phrase becomes its text.
    pub(crate) fn worded(&self, value: Value) -> Value {
        if let Value::Phrase(phrase) = &value { Value::Text(self.phrase(phrase).into()) } else { value }
    }

    /// What a row is called: its first cell if that names it (a product, a year), else its number.
    pub(crate) fn row(&self, report: &Report, side: Side, table: &'static str, row: usize) -> String {
        let field = Field::find(side.fields(self.sheet), table);
        let name = match side {
            Side::Input => report
                .inputs
                .row_name(table, row)
                .or(report.form.rows_laid_out(table).get(row))
                .map(|name| plain::printable(name).into_owned()),
            Side::Result => field
                .and_then(|field| field.columns.first())
                .filter(|first| names_rows(first))
                .and_then(|first| {
                    let path = Path::cell(table, row, first.key);
                    Some(self.value(side, path, &report.get(path)?.ok()?))
                }),
        };
        name.filter(|name| !name.is_empty()).unwrap_or_else(|| (row + 1).to_string())
    }

    /// A cell's label with the row and list position that it is in: "Interest [period 7]".
    pub(crate) fn cell(&self, report: &Report, side: Side, path: Path) -> String {
        let master = path.field(side.fields(self.sheet)).and_then(|field| field.per_row_of);
        // A bare number would not say whether it counts periods or years.
        let first = Field::find(side.fields(self.sheet), path.key).and_then(|table| table.columns.first());
        let unit =
            first.filter(|first| side == Side::Result && first.kind == Kind::Integer && names_rows(first));
        let unit =
            unit.map(|first| self.field(side, Path::cell(path.key, 0, first.key)).to_lowercase() + " ");
        let row = path.row().map(|row| unit.unwrap_or_default() + &self.row(report, side, path.key, row));
        let item = master.zip(path.item).map(|(master, item)| self.row(report, Side::Input, master, item));
        let places: Vec<_> = row.into_iter().chain(item).collect();
        let label = self.field(side, path);
        match path.field(side.fields(self.sheet)) {
            _ if places.is_empty() => label,
            Some(field) if field.called_by_its_row => places.join(", "),
            _ => format!("{label} [{}]", places.join(", ")),
        }
    }

    pub(crate) fn reason(&self, reason: Reason) -> String {
        let (id, key) = match reason {
            Reason::Because(id) => return self.say(id),
            Reason::Blank(key) | Reason::Missing(key) => ("undefined-blank", key),
            Reason::Invalid(key) => ("undefined-invalid", key),
            Reason::Zero(key) => ("undefined-zero", key),
            Reason::NotPositive(key) => ("undefined-not-positive", key),
        };
        Message::new(id).with("label", self.key(key)).text(self.language)
    }

    /// What is wrong with a cell, without naming the cell.
    pub(crate) fn fault(&self, fault: &Fault) -> String {
        let field = fault.path.field(self.sheet.inputs());
        let message = match fault.problem {
            Problem::Rule(id) => return self.say(id),
            Problem::Missing => Message::new("problem-missing"),
            Problem::OutOfRange => Message::new("problem-out-of-range").with(
                "range",
                field.and_then(|field| write::range(field, self.language)).unwrap_or_default(),
            ),
            Problem::NotWhole => Message::new("problem-not-whole"),
            Problem::Unreadable => Message::new("problem-unreadable"),
            Problem::TooFewRows(count) => Message::new("problem-too-few-rows").counting("count", count),
            Problem::TooManyRows(count) => Message::too_many_rows(count),
            Problem::NoSuchRow => {
                let table = field
                    .and_then(|field| field.picks_from)
                    .map(|table| self.field(Side::Input, Path::of(table)));
                Message::new("problem-no-such-row").with("table", table.unwrap_or_default())
            }
            Problem::Duplicate => Message::new("problem-duplicate"),
        };
        message.text(self.language)
    }

    /// One of the report's warnings, after the name of its cell if it has one.
    pub(crate) fn warning(&self, report: &Report, warning: &Warning) -> String {
        let text = self.warning_alone(warning);
        match warning.cell {
            Some(cell) => format!("{}: {text}", self.cell(report, Side::Input, cell)),
            None => text,
        }
    }

    pub(crate) fn warning_alone(&self, warning: &Warning) -> String {
        self.filled(warning.message, &warning.fillings, |number, measure| {
            // A doubted figure is quoted as it was typed.
            let typed = reading::places_of_input(number, measure.kind);
            if warning.cell.is_some() && typed <= 6 { typed } else { reading::places(number, measure) }
        })
    }
}

impl topics::Pane {
    pub(crate) fn title(&self, language: Language) -> String {
        language.say(&format!("pane-{}", self.id))
    }
}

impl Sheet {
    /// A worksheet of the registry, with a suggestion for a misspelt id.
    pub(crate) fn named(id: &str) -> Result<&'static Self, Message> {
        topics::find(id)
            .ok_or_else(|| Message::unknown("unknown-sheet", id, topics::sheets().map(|sheet| sheet.id)))
    }
}

impl Message {
    pub(crate) fn too_many_rows(limit: usize) -> Self {
        Self::new("problem-too-many-rows")
            .with("limit", write::number(limit.into(), Kind::Number, Digits::Exact, Language::English))
    }
}

/// Whether a result table's first column identifies its rows rather than measuring them.
pub(crate) fn names_rows(first: &Field) -> bool {
    first.per_row_of.is_none() && matches!(first.kind, Kind::Text | Kind::Choice | Kind::Integer | Kind::Date)
}
