//! What a worksheet's inputs and results are. Everything generic is written against this.

use std::ops::{Bound, RangeBounds};

use rust_decimal::Decimal;

use super::measure::Norm;
use super::plausibility::Usual;
use super::{Measure, Tone, Unit, Value};

/// The most rows that any table may have.
pub(crate) const MAX_ROWS: usize = 100_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Money,
    Number,
    Percent,
    Integer,
    Date,
    Choice,
    Flag,
    Text,
    Table,
}

impl Kind {
    pub(crate) fn is_numeric(self) -> bool {
        matches!(self, Self::Money | Self::Number | Self::Percent | Self::Integer)
    }

    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Money => "money",
            Self::Number => "number",
            Self::Percent => "percent",
            Self::Integer => "integer",
            Self::Date => "date",
            Self::Choice => "choice",
            Self::Flag => "flag",
            Self::Text => "text",
            Self::Table => "table",
        }
    }
}

/// What a blank cell of a row stands for, from the cell's key and a way to read the row's cells by theirs.
pub(crate) type FillIn = fn(&str, &dyn Fn(&'static str) -> super::Num) -> super::Num;

/// One input, result or table column. An input is required unless it has a default or is `optional`.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    pub(crate) key: &'static str,
    pub(crate) kind: Kind,
    pub(crate) default: Option<Value>,
    pub(crate) optional: bool,
    pub(crate) range: (Bound<Decimal>, Bound<Decimal>),
    pub(crate) usual: Usual,
    pub(crate) norm: Option<Norm>,
    pub(crate) unit: Option<Unit>,
    pub(crate) options: &'static [&'static str],
    /// One for each option, or for "no" and "yes"; empty if all are neutral.
    pub(crate) tones: &'static [Tone],
    pub(crate) columns: Vec<Field>,
    pub(crate) min_rows: usize,
    pub(crate) max_rows: usize,
    /// Makes the field a list with one value for each row of this input table.
    pub(crate) per_row_of: Option<&'static str>,
    /// The text names a row of this input table.
    pub(crate) picks_from: Option<&'static str>,
    /// A result that is undefined when this result table lists several values for it.
    pub(crate) one_of: Option<&'static str>,
    /// The worksheet can take further rows of this shared table from another page.
    pub(crate) is_continued: bool,
    /// While this flag is on, the rows of a result table continue a shared one: their keys, in that order.
    pub(crate) continues: Option<(&'static str, &'static str)>,
    /// The result table whose cell in the same row and column gives this one its tone.
    pub(crate) zoned_in: Option<&'static str>,
    /// A table of courses over time, each drawn as a sparkline too.
    pub(crate) sparklines: bool,
    /// A table whose last column holds sentences.
    pub(crate) sentences: bool,
    /// This is the worksheet in which the shared table is meant to be typed.
    pub(crate) at_home: bool,
    /// The example's entry suits only the example's statements.
    pub(crate) of_example_firm: bool,
    pub(crate) filled_in_by: Option<FillIn>,
    pub(crate) unique: bool,
    pub(crate) transposed: bool,
    pub(crate) shared: bool,
    pub(crate) defines_names: bool,
    pub(crate) by_law: bool,
    pub(crate) in_crowns: bool,
    /// The name of a cell's row says all, so the column's label is left out.
    pub(crate) called_by_its_row: bool,
    /// A default that changes with the law: each value with its first year, the oldest first.
    pub(crate) dated: Vec<(i32, Value)>,
    /// The input whose year picks from `dated`, in place of the year of the law.
    pub(crate) dated_by: Option<&'static str>,
    /// This result table has one row for each row of that input table, in the same order.
    pub(crate) rows_of: Option<&'static str>,
    /// The number is the position of a row of this input table, counted from 1.
    pub(crate) position_in: Option<&'static str>,
    /// The column says how many years its row stands for.
    pub(crate) repeats_row: bool,
    /// The app sets this flag for a user's own statements, unless the named input is typed.
    pub(crate) on_for_real_figures: Option<&'static str>,
    pub(crate) convention: bool,
    pub(crate) backstage: bool,
    pub(crate) marks_points: bool,
    pub(crate) headline: bool,
    pub(crate) total: bool,
    pub(crate) subtotal_rows: &'static [&'static str],
    pub(crate) places: Option<u32>,
    pub(crate) is_exact: bool,
}

macro_rules! constructors {
    ($($name:ident $kind:ident)*) => {$(
        pub(crate) fn $name() -> Field {
            Field::new(Kind::$kind)
        }
    )*};
}

constructors!(money Money number Number percent Percent integer Integer date Date choice Choice flag Flag text Text table Table);

impl Field {
    #[inline(never)]
    pub(crate) fn new(kind: Kind) -> Self {
        Self {
            key: "",
            kind,
            default: (kind == Kind::Flag).then_some(Value::Flag(false)),
            optional: false,
            range: (Bound::Unbounded, Bound::Unbounded),
            usual: Usual::of(kind),
            norm: None,
            unit: Measure::from(kind).unit,
            options: &[],
            tones: &[],
            columns: Vec::new(),
            min_rows: 0,
            max_rows: MAX_ROWS,
            per_row_of: None,
            picks_from: None,
            one_of: None,
            is_continued: false,
            continues: None,
            zoned_in: None,
            sparklines: false,
            sentences: false,
            at_home: false,
            of_example_firm: false,
            filled_in_by: None,
            unique: false,
            transposed: false,
            shared: false,
            defines_names: false,
            by_law: false,
            in_crowns: false,
            called_by_its_row: false,
            dated: Vec::new(),
            dated_by: None,
            rows_of: None,
            position_in: None,
            repeats_row: false,
            on_for_real_figures: None,
            convention: false,
            backstage: false,
            marks_points: false,
            headline: false,
            total: false,
            subtotal_rows: &[],
            places: None,
            is_exact: false,
        }
    }

    /// A field is large and the schemas build thousands. Inlined, its copies would be a tenth of the program.
    #[inline(never)]
    pub(super) fn with(mut self, change: impl FnOnce(&mut Self)) -> Self {
        change(&mut self);
        self
    }

    pub(crate) fn find<'a>(fields: &'a [Self], key: &str) -> Option<&'a Self> {
        fields.iter().find(|field| field.key == key)
    }

    pub(crate) fn is_table(&self) -> bool {
        self.kind == Kind::Table
    }

    pub(crate) fn is_scalar(&self) -> bool {
        !self.is_table() && self.per_row_of.is_none()
    }

    pub(crate) fn is_required(&self) -> bool {
        if self.is_table() { self.min_rows > 0 } else { !self.optional && self.default.is_none() }
    }

    pub(crate) fn admits(&self, number: Decimal) -> bool {
        self.range.contains(&number)
    }

    /// The column whose values name a table's rows: the first text that is not a reference.
    pub(crate) fn name_column(&self) -> Option<&Self> {
        self.columns.iter().find(|column| column.kind == Kind::Text && column.picks_from.is_none())
    }

    /// Defaults and bounds of a percent are written in points: 21 for 21 %.
    pub(super) fn in_own_unit(&self, number: Decimal) -> Decimal {
        if self.kind == Kind::Percent { (number / Decimal::ONE_HUNDRED).normalize() } else { number }
    }

    pub(crate) fn keyed(self, key: &'static str) -> Self {
        self.with(|own| own.key = key)
    }

    pub(crate) fn default(self, value: impl Into<Value>) -> Self {
        let value = match value.into() {
            Value::Number(number) => Value::Number(self.in_own_unit(number)),
            other => other,
        };
        self.with(|own| own.default = Some(value))
    }

    pub(crate) fn optional(self) -> Self {
        self.with(|own| own.optional = true)
    }

    pub(crate) fn above(self, low: impl Into<Decimal>) -> Self {
        self.with(|own| own.range.0 = Bound::Excluded(own.in_own_unit(low.into())))
    }

    pub(crate) fn at_least(self, low: impl Into<Decimal>) -> Self {
        self.with(|own| own.range.0 = Bound::Included(own.in_own_unit(low.into())))
    }

    pub(crate) fn below(self, high: impl Into<Decimal>) -> Self {
        self.with(|own| own.range.1 = Bound::Excluded(own.in_own_unit(high.into())))
    }

    pub(crate) fn at_most(self, high: impl Into<Decimal>) -> Self {
        self.with(|own| own.range.1 = Bound::Included(own.in_own_unit(high.into())))
    }

    pub(crate) fn between(self, low: impl Into<Decimal>, high: impl Into<Decimal>) -> Self {
        self.at_least(low).at_most(high)
    }

    /// An input outside this range is computed with, but gets a warning.
    pub(crate) fn usually_between(self, low: impl Into<Decimal>, high: impl Into<Decimal>) -> Self {
        let [low, high] = [low.into(), high.into()].map(|limit| Some(self.in_own_unit(limit)));
        self.with(|own| (own.usual.low, own.usual.high) = (low, high))
    }

    /// A negative input is computed with, but gets a warning.
    pub(crate) fn usually_positive(self) -> Self {
        self.with(|own| own.usual.low = Some(Decimal::ZERO))
    }

    /// A percent nearer to zero than this is taken for a mistyped fraction; 0 for one that may be tiny.
    pub(crate) fn usually_no_smaller_than(self, size: impl Into<Decimal>) -> Self {
        self.with(|own| own.usual.least_size = own.in_own_unit(size.into()))
    }

    /// A percent that is a sizeable part of a whole, so that 0.6 and 1 are taken for mistyped fractions.
    pub(crate) fn usually_sizeable(self) -> Self {
        self.usually_no_smaller_than(Decimal::new(101, 2))
    }

    /// An amount that must be in crowns: the law's limits apply to it, or the worksheet's other amounts
    /// are in the unit of the statements.
    pub(crate) fn in_crowns(self) -> Self {
        self.with(|own| own.in_crowns = true)
    }

    pub(crate) fn min_rows(self, min_rows: usize) -> Self {
        self.with(|own| own.min_rows = min_rows)
    }

    /// For a worksheet whose work grows faster than its rows.
    pub(crate) fn max_rows(self, max_rows: usize) -> Self {
        self.with(|own| own.max_rows = max_rows)
    }

    /// Columns for a table whose rows are built at run time, as `Vec<Cell>`.
    pub(crate) fn with_columns(self, columns: Vec<Self>) -> Self {
        self.with(|own| own.columns = columns)
    }

    pub(crate) fn per_row_of(self, table: &'static str) -> Self {
        self.with(|own| own.per_row_of = Some(table))
    }

    pub(crate) fn picks_from(self, table: &'static str) -> Self {
        self.with(|own| own.picks_from = Some(table))
    }

    pub(crate) fn one_of(self, table: &'static str) -> Self {
        self.with(|own| own.one_of = Some(table))
    }

    pub(crate) fn continues(self, results: &'static str, shared: &'static str) -> Self {
        self.with(|own| own.continues = Some((results, shared)))
    }

    pub(crate) fn zoned_in(self, table: &'static str) -> Self {
        self.with(|own| own.zoned_in = Some(table))
    }

    pub(crate) fn with_sparklines(self) -> Self {
        self.transposed().with(|own| own.sparklines = true)
    }

    pub(crate) fn of_sentences(self) -> Self {
        self.with(|own| own.sentences = true)
    }

    pub(crate) fn at_home(self) -> Self {
        self.with(|own| own.at_home = true)
    }

    pub(crate) fn of_example_firm(self) -> Self {
        self.with(|own| own.of_example_firm = true)
    }

    pub(crate) fn filled_in_by(self, fill_in: FillIn) -> Self {
        self.with(|own| own.filled_in_by = Some(fill_in))
    }

    /// No two rows may hold the same text in this column.
    pub(crate) fn unique(self) -> Self {
        self.with(|own| own.unique = true)
    }

    /// Shown with its rows across and its columns down.
    pub(crate) fn transposed(self) -> Self {
        self.with(|own| own.transposed = true)
    }

    /// A session keeps one copy of this table for all worksheets that share its key.
    pub(crate) fn shared(self) -> Self {
        self.with(|own| own.shared = true)
    }

    /// Each row of this table gives its first numeric cell a name that any formula may use.
    pub(crate) fn defines_names(self) -> Self {
        self.with(|own| own.defines_names = true)
    }

    /// The field's default or meaning comes from Czech law, so the screen names the law's year.
    pub(crate) fn set_by_law(self) -> Self {
        self.with(|own| own.by_law = true)
    }

    /// Defaults by the first year of each, the oldest first. `default` becomes that of the year `present`.
    pub(crate) fn dated(self, defaults: impl Iterator<Item = (i32, Decimal)>, present: i32) -> Self {
        let dated = defaults.map(|(since, figure)| (since, self.in_own_unit(figure).into())).collect();
        let field = Self { dated, ..self.set_by_law() };
        Self { default: field.default_in(Some(present)).cloned(), ..field }
    }

    pub(crate) fn dated_by(self, input: &'static str) -> Self {
        self.with(|own| own.dated_by = Some(input))
    }

    /// The default under the law of `year`. The oldest one also stands for the years before it.
    pub(crate) fn default_in(&self, year: Option<i32>) -> Option<&Value> {
        let in_force = |year| self.dated.iter().rfind(|(since, _)| *since <= year).or(self.dated.first());
        year.and_then(in_force).map(|(_, value)| value).or(self.default.as_ref())
    }

    pub(crate) fn rows_of(self, table: &'static str) -> Self {
        self.with(|own| own.rows_of = Some(table))
    }

    pub(crate) fn position_in(self, table: &'static str) -> Self {
        self.with(|own| own.position_in = Some(table))
    }

    pub(crate) fn on_for_real_figures(self, unless_typed: &'static str) -> Self {
        self.with(|own| own.on_for_real_figures = Some(unless_typed))
    }

    pub(crate) fn called_by_its_row(self) -> Self {
        self.with(|own| own.called_by_its_row = true)
    }

    pub(crate) fn repeats_row(self) -> Self {
        self.with(|own| own.repeats_row = true)
    }

    /// An input that settles how to count rather than what is counted, and that most users leave alone.
    pub(crate) fn convention(self) -> Self {
        self.with(|own| own.convention = true)
    }

    /// An input that says how the answer is put, not what is assumed. A table shows on request,
    /// and a text is the title of the page.
    pub(crate) fn backstage(self) -> Self {
        self.with(|own| own.backstage = true)
    }

    /// A flag in a table: the number of its row counts per cent, so a typed `20%` is 20.
    pub(crate) fn marks_points(self) -> Self {
        self.with(|own| own.marks_points = true)
    }

    /// A result that comes first. A single one is a key figure.
    pub(crate) fn headline(self) -> Self {
        self.with(|own| own.headline = true)
    }

    /// A total or subtotal among the columns, which stands out.
    pub(crate) fn total(self) -> Self {
        self.with(|own| own.total = true)
    }

    /// Rows whose first column holds one of these choices are subtotals, which stand out.
    pub(crate) fn subtotal_rows(self, subtotal_rows: &'static [&'static str]) -> Self {
        self.with(|own| own.subtotal_rows = subtotal_rows)
    }

    /// Decimal places to show, where the kind's own do not suit.
    pub(crate) fn places(self, places: u32) -> Self {
        self.with(|own| own.places = Some(places))
    }
}
