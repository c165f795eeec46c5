//! The statements with their totals filled in, and what in them does not add up.

use super::figures::{
    EbitBasis, Figures, Line, NO_PREVIOUS, balance_sheet_charts, period_table, with_previous,
};
use super::periods::{self, Period, sum_of_given};
use crate::engine::Cell;
use crate::topics::prelude::*;

/// The table of checks holds the rest.
const MOST_WARNINGS: usize = 8;

inputs! {
    pub(crate) struct Statements {
        periods: Vec<Period> = periods::field(),
        ebit_basis: EbitBasis = EbitBasis::field(),
        tolerance: Num = money().at_least(0).default(2),
    }
}

results! {
    pub(crate) struct Results {
        consistent: Flag = flag().headline(),
        mismatches: Num = integer().headline(),
        checks: Vec<Checks> = table().transposed(),
        figures: Vec<Vec<Cell>> = period_table(Line::all().map(Line::column).chain([money().keyed("investment")])),
    }

    pub(crate) struct Checks {
        period: Text = text(),
        fixed_assets: Num = money(),
        current_assets: Num = money(),
        total_assets: Num = money(),
        equity: Num = money(),
        liabilities: Num = money(),
        operating_profit: Num = money(),
        pretax_profit: Num = money(),
        net_profit: Num = money(),
        balance: Num = money(),
        profit_link: Num = money(),
        of_which: Num = money(),
    }
}

impl Worksheet for Statements {
    const ID: &'static str = "statements";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(&self.periods, form);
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

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let warning = |(period, message, difference)| {
            Warning::new(message).with_text("period", period).with("difference", Kind::Money, difference)
        };
        self.mismatches(&results.checks).take(MOST_WARNINGS).map(warning).collect()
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
            .any(|(_, difference)| difference.value() == Err(Reason::TOO_LARGE));
        let count = if overflowed { Err(Reason::TOO_LARGE) } else { Ok((operands.len() - 1).into()) };
        Num::by_rule(count, "rule-mismatches", &operands)
    }
}

fn unless_blank(difference: Num) -> Num {
    difference.or(Num::undefined(Reason::Because("reason-nothing-to-check")))
}

impl Checks {
    fn of(lines: &Period) -> Self {
        let financing = sum_of_given([lines.equity, lines.liabilities, lines.accruals]);
        let parts = [
            (lines.goods_inventory, lines.inventory),
            (lines.trade_receivables, lines.short_receivables),
            (lines.trade_payables, lines.short_payables),
        ];
        let excess =
            |(part, whole): (Num, Num)| if part.is_blank() { part } else { (part - whole.or(0)).max(0) };
        Self {
            period: lines.period.clone(),
            fixed_assets: unless_blank(lines.fixed_assets - lines.fixed_assets_from_parts()),
            current_assets: unless_blank(lines.current_assets - lines.current_assets_from_parts()),
            total_assets: unless_blank(lines.total_assets - lines.total_assets_from_parts()),
            equity: unless_blank(lines.equity - lines.equity_from_parts()),
            liabilities: unless_blank(lines.liabilities - lines.liabilities_from_parts()),
            operating_profit: unless_blank(lines.operating_profit - lines.operating_profit_from_parts()),
            pretax_profit: unless_blank(lines.pretax_profit - lines.pretax_profit_from_parts()),
            net_profit: unless_blank(lines.net_profit - lines.net_profit_from_parts()),
            balance: unless_blank(lines.total_assets - financing),
            profit_link: unless_blank(lines.current_profit - lines.net_profit),
            of_which: unless_blank(sum_of_given(parts.map(excess))),
        }
    }

    fn differences(&self) -> [(&'static str, Num); 11] {
        [
            ("warning-fixed-assets", self.fixed_assets),
            ("warning-current-assets", self.current_assets),
            ("warning-total-assets", self.total_assets),
            ("warning-equity", self.equity),
            ("warning-liabilities", self.liabilities),
            ("warning-operating-profit", self.operating_profit),
            ("warning-pretax-profit", self.pretax_profit),
            ("warning-net-profit", self.net_profit),
            ("warning-balance", self.balance),
            ("warning-profit-link", self.profit_link),
            ("warning-of-which", self.of_which),
        ]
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
