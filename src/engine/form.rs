//! The rules that depend on what was entered: what a mode shows and needs, and limits across fields.

use rust_decimal::Decimal;

use super::{Fact, NodeId, Num, Path, Plain, Text, Value};

/// Filled in by `Worksheet::rules`. A key is `rate`, a whole table, or a column as `flows.amount`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Form {
    pub(crate) hidden_inputs: Vec<&'static str>,
    pub(crate) hidden_results: Vec<&'static str>,
    pub(crate) headlines: Option<Vec<&'static str>>,
    /// Input tables whose rows are there before they are typed, with the names of those rows.
    laid_out: Vec<(&'static str, Vec<Text>)>,
    /// Input tables and columns that go by another label, with its id.
    relabelled: Vec<(&'static str, Option<&'static str>, &'static str)>,
    pub(super) unused: Vec<Path>,
    pub(super) required: Vec<Path>,
    pub(super) refused: Vec<(Path, &'static str)>,
    pub(super) fallbacks: Vec<(Path, Value, NodeId)>,
    whole_periods: Vec<(Path, Num)>,
}

impl Form {
    /// These inputs are shown only if `used`. Hidden ones are not checked, and may be blank.
    pub(crate) fn show_if(&mut self, used: bool, keys: &[&'static str]) {
        if !used {
            self.hidden_inputs.extend(keys);
        }
    }

    /// These results are shown only if `relevant`. JSON has them either way.
    pub(crate) fn show_results_if(&mut self, relevant: bool, keys: &[&'static str]) {
        if !relevant {
            self.hidden_results.extend(keys);
        }
    }

    /// One cell of a table that its own row does not use: it is dimmed, and a figure in it gets a warning.
    pub(crate) fn ignore_if(&mut self, unused: bool, path: Path) {
        if unused {
            self.unused.push(path);
        }
    }

    /// Makes an optional cell required, or a table need a row.
    pub(crate) fn require_if(&mut self, needed: bool, path: impl Into<Path>) {
        if needed {
            self.required.push(path.into());
        }
    }

    /// Refuses a cell or a table with the message `fault`, by convention `fault-…`.
    pub(crate) fn refuse_if(&mut self, broken: bool, path: impl Into<Path>, fault: &'static str) {
        if broken {
            self.refused.push((path.into(), fault));
        }
    }

    /// Replaces the schema's headline results, for a mode whose answer is elsewhere.
    pub(crate) fn headline(&mut self, keys: &[&'static str]) {
        self.headlines = Some(keys.to_vec());
    }

    /// Heads an input table, or its `column`, with the message `label` in place of its own.
    pub(crate) fn relabel(&mut self, table: &'static str, column: Option<&'static str>, label: &'static str) {
        self.relabelled.push((table, column, label));
    }

    pub(crate) fn label_of(&self, table: &str, column: Option<&str>) -> Option<&'static str> {
        self.relabelled.iter().find(|own| (own.0, own.1) == (table, column)).map(|own| own.2)
    }

    /// Shows what a blank optional cell stands for. `compute` applies it with `or`.
    pub(crate) fn blank_means<T: Plain>(&mut self, path: impl Into<Path>, fallback: Fact<T>) {
        if let Ok(value) = fallback.settled() {
            self.fallbacks.push((path.into(), value.into(), fallback.node));
        }
    }

    /// A term that counts in whole periods, `per_unit` of them to a year. One in between gets a warning.
    pub(crate) fn in_whole_periods(&mut self, path: impl Into<Path>, per_unit: impl Into<Num>) {
        self.whole_periods.push((path.into(), per_unit.into()));
    }

    /// For a term that counts in whole periods, how many make one unit of it: it moves in steps of 1 / this.
    pub(crate) fn periods_in_unit(&self, path: Path) -> Option<Decimal> {
        self.periods_per_unit(path)?.settled().ok()
    }

    pub(super) fn periods_per_unit(&self, path: Path) -> Option<Num> {
        let found = self.whole_periods.binary_search_by_key(&path, |(own, _)| *own).ok()?;
        Some(self.whole_periods[found].1)
    }

    /// Shows a row of `table` under each of `names`, whether or not it has been typed.
    pub(crate) fn lay_out_rows(&mut self, table: &'static str, names: Vec<Text>) {
        self.laid_out.push((table, names));
    }

    pub(crate) fn rows_laid_out(&self, table: &str) -> &[Text] {
        self.laid_out.iter().find(|(own, _)| *own == table).map_or(&[], |(_, names)| names)
    }

    pub(super) fn finish(&mut self) {
        self.whole_periods.sort_by_key(|(path, _)| *path);
        self.unused.sort_unstable();
        self.fallbacks.sort_by_key(|(path, ..)| *path);
    }

    pub(crate) fn shows_input(&self, key: &str, column: Option<&str>) -> bool {
        !hides(&self.hidden_inputs, key, column)
    }

    pub(crate) fn shows_result(&self, key: &str, column: Option<&str>) -> bool {
        !hides(&self.hidden_results, key, column)
    }

    /// Whether the present mode reads this input cell.
    pub(crate) fn uses(&self, path: Path) -> bool {
        self.shows_input(path.key, path.column()) && !self.ignores(path)
    }

    pub(super) fn ignores(&self, path: Path) -> bool {
        self.unused.binary_search(&path).is_ok()
    }

    pub(crate) fn fallback(&self, path: Path) -> Option<&Value> {
        self.traced_fallback(path).map(|(value, _)| value)
    }

    pub(crate) fn traced_fallback(&self, path: Path) -> Option<(&Value, NodeId)> {
        let first = self.fallbacks.partition_point(|(own, ..)| *own < path);
        self.fallbacks.get(first).filter(|(own, ..)| *own == path).map(|(_, value, node)| (value, *node))
    }
}

fn hides(hidden: &[&str], key: &str, column: Option<&str>) -> bool {
    hidden.iter().any(|rule| match rule.split_once('.') {
        Some((table, own)) => table == key && Some(own) == column,
        None => *rule == key,
    })
}
