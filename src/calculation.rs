//! The public way to compute a worksheet from Rust.
//!
//! Values pass in and out as text, so that no dependency's type is part of the promise to callers.

use std::fmt;
use std::sync::Arc;

use crate::engine::{Inputs, Path, Sheet, Value};
use crate::exchange::json;
use crate::session::written::{Reader, parse_path};
use crate::session::{Solution, solve_alone};
use crate::text::working::Narrator;
use crate::text::{Labels, Language, Message};

/// A worksheet and its inputs, as `rozvaha calc` takes them.
///
/// ```
/// use rozvaha::{Calculation, Language};
///
/// let mut plan = Calculation::new("break-even", Language::English)?;
/// plan.set("price", "1 000")?.set("unit_variable_cost", "600")?.set("fixed_costs", "8 mil.")?;
/// let results = plan.compute()?;
/// assert_eq!(results.value("break_even_volume")?, "20000");
/// assert!(results.working("break_even_volume")?.contains("8 000 000.00 / 400.00"));
///
/// let never = plan.set("price", "500")?.compute()?;
/// assert!(never.value("break_even_volume").is_err());
/// # Ok::<(), rozvaha::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Calculation {
    sheet: &'static Sheet,
    inputs: Inputs,
    language: Language,
}

impl Calculation {
    /// The worksheet with this id, on its defaults. Errors and the working are in `language`.
    pub fn new(sheet: &str, language: Language) -> Result<Self, Error> {
        let sheet = Sheet::named(sheet).map_err(Error::told_in(language))?;
        Ok(Self { sheet, inputs: sheet.blank_inputs(), language })
    }

    /// Sets the input at a path such as `rate` or `flows.2.amount`, adding rows up to it.
    ///
    /// The text is read as in a cell, but a lone point is always the decimal mark. A whole table
    /// takes a JSON array. After an error the inputs are as they were.
    pub fn set(&mut self, path: &str, text: &str) -> Result<&mut Self, Error> {
        let (reader, mut inputs) = (Reader::strict(self.sheet, self.language), self.inputs.clone());
        reader.assign(&mut inputs, path, text).map_err(Error::told_in(self.language))?;
        self.inputs = inputs;
        Ok(self)
    }

    /// Fails on the first input that is missing or out of its range.
    pub fn compute(&self) -> Result<Results, Error> {
        let results =
            Results { solution: solve_alone(self.sheet, self.inputs.clone()), language: self.language };
        let Some(fault) = results.solution.report.faults.first() else { return Ok(results) };
        let complaint = results.solution.complaint(fault.path, &results.labels()).unwrap_or_default();
        Err(Error(format!("{}: {complaint}", fault.path)))
    }
}

/// The results of a [`Calculation`], read by paths such as `payment` or `schedule.7.interest`.
#[derive(Clone)]
pub struct Results {
    solution: Arc<Solution>,
    language: Language,
}

impl Results {
    /// A result as the JSON has it: an unrounded decimal, a percent as a fraction, an ISO date, a
    /// choice's id, or `true` or `false`. An undefined result is an error that gives the reason.
    pub fn value(&self, path: &str) -> Result<String, Error> {
        let (path, outcome) = self.cell(path)?;
        let value = outcome.map_err(|reason| Error(format!("{path}: {}", self.labels().reason(reason))))?;
        let written = json::value(&self.labels().worded(value));
        Ok(written.as_str().map_or_else(|| written.to_string(), str::to_owned))
    }

    /// The number of rows in a result table; 0 if there is no such table.
    pub fn row_count(&self, table: &str) -> usize {
        self.solution.report.row_count(table)
    }

    /// One line with a result's formula in words, the same with numbers, and its value.
    pub fn working(&self, path: &str) -> Result<String, Error> {
        let (plain, (path, _)) = (&self.solution.report, self.cell(path)?);
        let report = plain.sheet.compute_with_working(&plain.inputs);
        let narrator = Narrator { report: &report, labels: self.labels() };
        report.explain(path).map(|explanation| narrator.line(&explanation)).ok_or_else(|| self.no_cell(path))
    }

    fn cell(&self, written: &str) -> Result<(Path, crate::engine::Outcome<Value>), Error> {
        let report = &self.solution.report;
        let path = parse_path(written, report.sheet.results()).map_err(Error::told_in(self.language))?;
        Ok((path, report.get(path).ok_or_else(|| self.no_cell(path))?))
    }

    fn no_cell(&self, path: Path) -> Error {
        Error::told_in(self.language)(Message::new("written-no-such-cell").at(path))
    }

    fn labels(&self) -> Labels {
        Labels::new(self.solution.report.sheet, self.language)
    }
}

impl fmt::Debug for Results {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Results").field("sheet", &self.solution.report.sheet.id).finish_non_exhaustive()
    }
}

/// What went wrong and where, in words for a person. The wording may change between releases.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

impl Error {
    fn told_in(language: Language) -> impl Fn(Message) -> Self {
        move |message| Self(message.text(language))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn errors_name_the_place_and_leave_the_inputs_as_they_were() {
        fn told<T: fmt::Debug>(outcome: Result<T, Error>) -> String {
            outcome.unwrap_err().to_string()
        }
        assert!(told(Calculation::new("laon", Language::English)).contains("loan"));
        let mut loan = Calculation::new("loan", Language::English).unwrap();
        assert!(told(loan.compute()).starts_with("principal: "));
        loan.set("principal", "1200").unwrap().set("rate", "0").unwrap().set("years", "1").unwrap();
        assert!(told(loan.set("years", "12abc")).starts_with("years: "));
        let results = loan.compute().unwrap();
        assert_eq!(
            (results.row_count("schedule"), results.value("schedule.7.closing")),
            (12, Ok("500".into()))
        );
        assert!(told(results.value("schedule.13.closing")).starts_with("schedule.13.closing: "));
    }
}
