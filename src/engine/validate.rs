//! Finds what is wrong with a worksheet's inputs.

use std::collections::{HashMap, HashSet};

use super::{Entry, Field, Form, Inputs, Kind, Path, Reason, Text, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Problem {
    Missing,
    OutOfRange,
    NotWhole,
    /// Text that is no value, or a formula that has none.
    Unreadable,
    TooFewRows(usize),
    TooManyRows(usize),
    NoSuchRow,
    Duplicate,
    /// The id of the worksheet's own message.
    Rule(&'static str),
}

/// A refused cell, or a refused table when the path has only its key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fault {
    pub(crate) path: Path,
    pub(crate) problem: Problem,
}

impl Fault {
    pub(crate) fn reason(&self) -> Reason {
        match self.problem {
            Problem::Missing | Problem::TooFewRows(_) => Reason::Missing(self.path.leaf()),
            _ => Reason::Invalid(self.path.leaf()),
        }
    }

    /// Numbers and dates carry their fault into what depends on them, and a name is only a caption.
    /// Anything else leaves nothing to compute.
    pub(super) fn is_fatal(&self, fields: &[Field]) -> bool {
        self.path.field(fields).is_none_or(|field| match field.kind {
            Kind::Text => field.picks_from.is_some() || self.problem != Problem::Missing,
            Kind::Choice | Kind::Flag | Kind::Table => true,
            _ => field.per_row_of.is_some() && self.path.item.is_none(),
        })
    }
}

impl Field {
    /// What this field has against a value, whatever the other inputs are.
    pub(crate) fn problem_with(&self, value: &Value) -> Option<Problem> {
        match value {
            Value::Number(number) if self.kind == Kind::Integer && !number.fract().is_zero() => {
                Some(Problem::NotWhole)
            }
            Value::Number(number) if !self.admits(*number) => Some(Problem::OutOfRange),
            _ => None,
        }
    }
}

/// Tables with too many rows, found before any row is read.
pub(super) fn oversized(inputs: &Inputs) -> Vec<Fault> {
    let too_long = |table: &&Field| inputs.row_count(table.key) > table.max_rows;
    let fault =
        |table: &Field| Fault { path: Path::of(table.key), problem: Problem::TooManyRows(table.max_rows) };
    inputs.fields().iter().filter(too_long).map(fault).collect()
}

/// The faults of the cells that the mode uses, at most one for each cell.
pub(super) fn faults(inputs: &Inputs, form: &Form) -> Vec<Fault> {
    let required: HashSet<Path> = form.required.iter().copied().collect();
    let mut names = Names { inputs, of_table: HashMap::new(), seen: HashSet::new() };
    let mut faults = Vec::new();
    inputs.visit(&mut |path, field, entry| {
        let problem = match (entry, entry.value()) {
            (Entry::Blank, _) => {
                (field.is_required() || required.contains(&path)).then_some(Problem::Missing)
            }
            (_, Some(Value::Text(name))) => names.problem_with(path, field, name),
            (_, Some(value)) => field.problem_with(value),
            (_, None) => Some(Problem::Unreadable),
        };
        faults.extend(problem.map(|problem| Fault { path, problem }));
    });
    for table in inputs.fields().iter().filter(|field| field.is_table()) {
        let path = Path::of(table.key);
        let fewest = table.min_rows.max(required.contains(&path).into());
        if inputs.row_count(table.key) < fewest {
            faults.push(Fault { path, problem: Problem::TooFewRows(fewest) });
        }
    }
    faults.extend(form.refused.iter().map(|&(path, rule)| Fault { path, problem: Problem::Rule(rule) }));
    let mut reported = HashSet::new();
    faults.retain(|fault| form.uses(fault.path) && reported.insert(fault.path));
    faults
}

/// Checks references to rows, and columns whose texts must differ.
struct Names<'a> {
    inputs: &'a Inputs,
    of_table: HashMap<&'static str, HashSet<&'a Text>>,
    seen: HashSet<(&'static str, &'static str, &'a Text)>,
}

impl<'a> Names<'a> {
    fn problem_with(&mut self, path: Path, field: &Field, name: &'a Text) -> Option<Problem> {
        if field.unique && !self.seen.insert((path.key, field.key, name)) {
            return Some(Problem::Duplicate);
        }
        let (inputs, table) = (self.inputs, field.picks_from?);
        let all = || (0..inputs.row_count(table)).filter_map(|row| inputs.row_name(table, row)).collect();
        (!self.of_table.entry(table).or_insert_with(all).contains(name)).then_some(Problem::NoSuchRow)
    }
}
