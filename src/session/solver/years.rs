//! Formulas in and about tables of years, where one row may stand for several. Such a table
//! behaves as if each of its years had a row.

use super::lookup::Lookup;
use crate::engine::{Field, Path};
use crate::formula::{Datum, Scope};
use crate::session::Address;
use crate::session::links::{Extent, Target};
use crate::text::{Message, Side};

impl Lookup<'_> {
    /// The column that repeats the rows of the input table in which `cell` lies.
    fn repeat_column(&self, cell: &Address) -> Option<&'static Field> {
        let page = self.document.page(&cell.page).filter(|_| cell.side == Side::Input)?;
        let table = Field::find(page.sheet.inputs(), cell.path.key)?;
        let column = table.columns.iter().find(|column| column.repeats_row)?;
        (page.inputs.row_count(table.key) <= table.max_rows).then_some(column)
    }

    /// How many years a row of the table of `cell` stands for.
    fn years_of_row(&self, cell: &Address, row: usize, repeat: &'static Field) -> Result<usize, Message> {
        let at = Address::input(&cell.page, Path::cell(cell.path.key, row, repeat.key));
        let count = Some(self.input(&at)?).filter(|count| repeat.problem_with(count).is_none());
        count
            .and_then(|count| usize::try_from(count.number()?).ok())
            .ok_or_else(|| Message::new("link-faulty").with("name", at))
    }

    /// The year that is being evaluated, counted from 0, if the formula stands in a table of years.
    pub(super) fn year_in_table(&self) -> Option<usize> {
        let at = self.at?;
        let repeat = self.repeat_column(at)?;
        self.is_yearly.set(true);
        // A faulty count leaves its own page without results.
        let earlier = (0..at.path.row()?).map(|row| self.years_of_row(at, row, repeat).unwrap_or(1));
        Some(earlier.sum::<usize>() + self.year.get())
    }

    /// After the first year's evaluation: the formula's values in the other years of its row, if they may differ.
    pub(super) fn in_later_years<T>(
        &self,
        evaluate: impl Fn(&Self) -> Result<T, Message>,
    ) -> Result<Vec<T>, Message> {
        let years = self.at.filter(|_| self.is_yearly.get()).and_then(|at| {
            let repeat = self.repeat_column(at).filter(|repeat| repeat.key != at.path.leaf())?;
            self.years_of_row(at, at.path.row()?, repeat).ok()
        });
        let in_year = |year| {
            self.year.set(year);
            evaluate(self)
        };
        (1..years.unwrap_or(1)).map(in_year).collect()
    }

    fn is_in_own_table(&self, cell: &Address) -> bool {
        self.at.is_some_and(|at| (&at.page, at.side, at.path.key) == (&cell.page, cell.side, cell.path.key))
    }

    /// A cell of the formula's own row has its value of the same year; any other that of its first.
    pub(super) fn cell_in_own_year(&self, cell: &Address) -> Result<Datum, Message> {
        let is_yearly = self.found.later_years.contains_key(cell)
            && self.is_in_own_table(cell)
            && self.at.is_some_and(|at| at.path.row() == cell.path.row());
        self.is_yearly.set(self.is_yearly.get() || is_yearly);
        self.cell(cell, if is_yearly { self.year.get() } else { 0 })
    }

    /// A column of a table of years, with a value for each year. `None` for any other target.
    pub(super) fn column_by_years(&self, target: &Target, single: bool) -> Option<Result<Datum, Message>> {
        let first = &target.address;
        let repeat = self.repeat_column(first).filter(|_| target.extent == Extent::Column)?;
        if let Some(row) =
            self.at.and_then(|at| at.path.row()).filter(|_| single && self.is_in_own_table(first))
        {
            return Some(self.cell_in_own_year(&target.nth(row)));
        }
        let rows = self.document.page(&first.page)?.inputs.row_count(first.path.key);
        let counts: Vec<_> = (0..rows).map(|row| self.years_of_row(first, row, repeat)).collect();
        // Written out, each year counts once, so `SUM(flows.amount*flows.repeat)` is still the total.
        let value = |(row, year)| match first.path.leaf() == repeat.key {
            true => Ok(Datum::Number(1.into())),
            false => self.cell(&target.nth(row), year),
        };
        Some(counts.into_iter().collect::<Result<Vec<_>, _>>().and_then(|counts| {
            let mut years = counts
                .into_iter()
                .enumerate()
                .flat_map(|(row, count)| (0..count).map(move |year| (row, year)));
            match single.then(|| self.row()).flatten() {
                Some(own) => years.nth(own).map_or(Ok(Datum::Number(0.into())), value),
                None => {
                    let cells: Vec<_> = years.map(|year| value(year)?.number()).collect();
                    cells.into_iter().collect::<Result<_, _>>().map(Datum::List)
                }
            }
        }))
    }
}
