//! Named formulas: a calculator, and the place for a session's assumptions.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct Scratchpad {
        rows: Vec<Row> = table().defines_names().max_rows(1000),
    }

    pub(crate) struct Row {
        name: Text = text().optional().unique(),
        formula: Num = number().optional(),
        note: Text = text().optional(),
    }
}

results! {
    pub(crate) struct Results {
        values: Vec<Named> = table().rows_of("rows").headline(),
    }

    pub(crate) struct Named {
        name: Text = text(),
        value: Num = number().exact(),
        note: Text = text(),
    }
}

impl Worksheet for Scratchpad {
    const ID: &'static str = "scratchpad";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let named = |row: &Row| Named { name: row.name.clone(), value: row.formula, note: row.note.clone() };
        Ok(Results { values: self.rows.iter().map(named).collect() })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let valued = || results.values.iter().enumerate().filter(|(_, row)| row.value.is_defined());
        let Some((last, _)) = valued().next_back() else { return Ok(Answer::neutral("answer-empty")) };
        let mut latest: Vec<_> =
            valued().rev().take(4).map(|(row, _)| Path::cell("values", row, "value")).collect();
        latest.reverse();
        let message = if results.values[last].name.is_empty() { "answer-unnamed" } else { "answer" };
        Ok(Answer::neutral(message)
            .with_cell("name", Path::cell("values", last, "name"))
            .with_cell("value", Path::cell("values", last, "value"))
            .showing(latest))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![
            Bars::of(results.values.iter().map(|row| (&row.name, row.value)))
                .chart("chart-values", Kind::Number),
        ]
    }
}
