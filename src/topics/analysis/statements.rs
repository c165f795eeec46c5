//! The statements with their totals filled in, and what in them does not add up.

use super::checks::{self, Checks};
use super::doubts;
use super::figures::{
    EbitBasis, Figures, Line, NO_PREVIOUS, balance_sheet_charts, period_table, with_previous,
};
use super::periods::{self, Period, Periods};
use crate::engine::Cell;
use crate::topics::prelude::*;

/// The table of checks holds the rest.
const MOST_WARNINGS: usize = 8;

inputs! {
    pub(crate) struct Statements {
        periods: Periods = periods::field().at_home(),
        ebit_basis: EbitBasis = EbitBasis::field(),
        tolerance: Num = money().at_least(0).default(checks::TOLERANCE).convention(),
    }
}

results! {
    pub(crate) struct Results {
        consistent: Flag = flag().headline().good_if_true(),
        mismatches: Num = integer().headline(),
        checks: Vec<Checks> = table().rows_of("periods").transposed(),
        figures: Vec<Vec<Cell>> = period_table(Line::all().map(Line::column).chain([money().keyed("investment")])),
    }
}

impl Worksheet for Statements {
    const ID: &'static str = "statements";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
    }

    fn compute(&self) -> Outcome<Results> {
        let completed: Vec<_> = self.periods.iter().map(Period::completed).collect();
        let checks: Vec<_> = completed.iter().map(Checks::of).collect();
        let all: Vec<_> = completed.iter().map(|period| Figures::of(period, self.ebit_basis)).collect();
        let row = |(now, previous): (&Figures, Option<&Figures>)| {
            let investment =
                now.fixed_assets - previous.map_or(NO_PREVIOUS, |then| then.fixed_assets) + now.depreciation;
            now.row(Line::all().map(|line| (line.amount)(now)).chain([investment]))
        };
        let mismatches = self.mismatch_count(&checks);
        Ok(Results {
            consistent: mismatches.is_equal_to(0),
            mismatches,
            checks,
            figures: with_previous(&all).map(row).collect(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(if results.consistent.value()? {
            Answer::good("answer-agree")
        } else {
            Answer::bad("answer-differ")
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let warning = |(period, message, difference)| checks::warning(period, message, difference);
        let mismatches = self.mismatches(&results.checks).take(MOST_WARNINGS).map(warning);
        doubts::about_entry(self.periods.own())
            .chain(mismatches)
            .chain(doubts::planned_years(&self.periods))
            .collect()
    }

    fn charts(&self, _: &Results) -> Vec<Chart> {
        balance_sheet_charts(&Figures::of_all(&self.periods, self.ebit_basis), Kind::Money, |_, amount| {
            amount
        })
    }
}

impl Statements {
    /// The period, the warning and the difference of each check that fails.
    fn mismatches<'a>(&self, checks: &'a [Checks]) -> impl Iterator<Item = (&'a Text, &'static str, Num)> {
        let of_period = |row: &'a Checks| {
            row.differences().map(|(message, difference)| (&row.period, message, difference))
        };
        checks.iter().flat_map(of_period).filter(|(.., difference)| difference.abs() > self.tolerance)
    }

    fn mismatch_count(&self, checks: &[Checks]) -> Num {
        let mut operands = vec![self.tolerance];
        operands.extend(self.mismatches(checks).map(|(.., difference)| difference));
        // A check that overflowed has not passed.
        let overflowed = checks
            .iter()
            .flat_map(Checks::differences)
            .any(|(_, difference)| difference.check() == Err(Reason::TOO_LARGE));
        let count = if overflowed { Err(Reason::TOO_LARGE) } else { Ok((operands.len() - 1).into()) };
        Num::by_rule(count, "rule-mismatches", &operands)
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::engine::{Path, Value};
    use crate::text::Language;
    use crate::topics::tests::{calc, example};

    const PUBLISHED: &str = include_str!("../../../tests/samples/jednota-2016.expected.json");

    #[test]
    fn a_cooperatives_published_statements_are_consistent_to_the_last_digit() {
        let report = calc("statements", PUBLISHED).with("tolerance", Value::from(0));
        assert_eq!(report.get(Path::of("consistent")), Some(Ok(Value::Flag(true))));
        assert_eq!(report.column("checks", "balance"), [dec!(0), dec!(0)]);
        assert!(report.warnings().is_empty());
    }

    #[test]
    fn a_slip_in_one_line_fails_the_check_of_its_total_alone() {
        let report = calc("statements", PUBLISHED).with("periods.2.cash", Value::from(5989));
        assert_eq!(report.number("mismatches"), dec!(1));
        assert_eq!(report.number("checks.2.current_assets"), dec!(-90));
        assert_eq!(report.warnings()[0].message, "warning-current-assets");
    }

    #[test]
    fn the_example_balances_and_its_blank_totals_show_what_they_stand_for() {
        let sheet = crate::topics::find("statements").unwrap();
        let report = sheet.compute(&example(sheet, Language::Czech));
        assert_eq!(report.number("mismatches"), dec!(0));
        let shown = report.form.fallback(Path::cell("periods", 0, "total_assets"));
        assert_eq!(shown.and_then(Value::number), report.figure("figures.1.total_assets"));
    }
}
