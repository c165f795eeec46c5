//! A firm's statements carried into the coming years, with any projects and their loans.

mod assumptions;
mod base;
mod base_doubts;
mod projects;
mod year;

use self::assumptions::Assumptions;
use self::base::Base;
use self::projects::Project;
use self::year::{CashFlow, Indicators, Planner};
use crate::engine::{Cell, InputRecord};
use crate::topics::analysis::doubts;
use crate::topics::analysis::periods::{self, AMOUNT, Period};
use crate::topics::prelude::*;

const LONGEST_PLAN: usize = 30;
/// What banks commonly ask of the debt service cover.
const USUAL_COVER: rust_decimal::Decimal = dec!(1.2);
/// The parts of other lines and the notes, of which a plan knows nothing.
const UNPLANNED: [&str; 8] = [
    "goods_inventory",
    "trade_receivables",
    "trade_payables",
    "deferred_tax",
    "employees",
    "overdue_payables",
    "lease_commitments",
    "market_value",
];

inputs! {
    pub(crate) struct FinancialPlan {
        horizon: Num = integer().between(1, LONGEST_PLAN).default(5).unit(Unit::Years),
        minimum_cash: Num = money().at_least(0).default(0).of_example_firm(),
        overdraft_rate: Num = percent().at_least(0).default(8),
        #[expect(dead_code, reason = "the session acts on it")]
        in_analysis: bool = flag().continues("planned", "periods"),
        variable_consumption: Num = percent().between(0, 100).default(100).convention(),
        variable_personnel: Num = percent().between(0, 100).default(100).convention(),
        tax_rate: Num = law::tax_rate().convention(),
        years: Vec<Assumptions> = table().transposed().max_rows(LONGEST_PLAN).of_example_firm(),
        projects: Vec<Project> = table().max_rows(1000).of_example_firm(),
        periods: Vec<Period> = periods::field(),
    }
}

results! {
    pub(crate) struct Results {
        peak_overdraft: Num = money().headline(),
        lowest_debt_cover: Num = number().places(2).headline().norm(USUAL_COVER..),
        last_net_profit: Num = money().headline(),
        opening_capital: Num = money(),
        opening_debt: Num = money(),
        opening_surplus: Num = money(),
        indicators: Vec<Indicators> = table().transposed(),
        planned: Vec<Vec<Cell>> = table().transposed().with_columns(planned_columns()),
        cash_flow: Vec<CashFlow> = table().transposed(),
    }
}

fn planned_columns() -> Vec<Field> {
    Period::fields().into_iter().filter(|line| !UNPLANNED.contains(&line.key)).collect()
}

fn planned_row(lines: &Period) -> Vec<Cell> {
    let amounts = lines.cells().filter(|(key, _)| !UNPLANNED.contains(key)).map(|(_, amount)| amount.cell());
    [Cell::known(lines.period.clone().into())].into_iter().chain(amounts).collect()
}

impl Worksheet for FinancialPlan {
    const ID: &'static str = "financial-plan";
    const BORROWS_LABELS: &'static [&'static str] = &["analysis/pane"];
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(&self.periods, form);
        let (Some(last), Ok(horizon)) = (self.periods.last(), self.horizon.count()) else { return };
        let base = Base::of(last);
        form.refuse_if(!base.has_balance_sheet, "periods", "fault-no-balance-sheet");
        form.refuse_if(base.sales <= 0, "periods", "fault-no-sales");
        form.lay_out_rows("years", (1..=horizon).map(|year| base.name_of_year(year)).collect());
        for (row, meant) in self.assumed(&base, horizon).iter().enumerate() {
            meant.cells().for_each(|(key, value)| form.blank_means(Path::cell("years", row, key), value));
        }
        for (row, unused) in self.years.iter().enumerate().skip(horizon) {
            unused.cells().for_each(|(key, _)| form.ignore_if(true, Path::cell("years", row, key)));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let base = Base::of(periods::last(&self.periods)?);
        let assumed = self.assumed(&base, self.horizon.count()?);
        let mut planner = Planner::new(self, &base);
        let opening_capital = planner.capital();
        let (mut planned, mut cash_flow, mut indicators) = (Vec::new(), Vec::new(), Vec::new());
        for (year, assumptions) in (1..).zip(&assumed) {
            let (flows, figures) = planner.advance(year, assumptions)?;
            planned.push(planned_row(planner.lines()));
            cash_flow.push(flows);
            indicators.push(figures);
        }
        let covers = || indicators.iter().map(|year| year.debt_cover);
        let serviced: Vec<_> = covers().filter(|cover| cover.check() != Err(year::NO_DEBT_SERVICE)).collect();
        Ok(Results {
            peak_overdraft: Num::greatest(cash_flow.iter().map(|year| year.overdraft)),
            lowest_debt_cover: if serviced.is_empty() { Num::least(covers()) } else { Num::least(serviced) },
            last_net_profit: planner.lines().net_profit,
            opening_capital,
            opening_debt: base.loans,
            opening_surplus: base.lines.cash - self.minimum_cash + base.lines.financial_investments,
            indicators,
            planned,
            cash_flow,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        results.peak_overdraft.check()?;
        let last = results.indicators.len().saturating_sub(1);
        let neediest = results.cash_flow.iter().position(|year| year.overdraft == results.peak_overdraft);
        let weakest = results.indicators.iter().position(|year| year.debt_cover == results.lowest_debt_cover);
        let is_short = results.peak_overdraft > 0;
        let (answer, row) = match () {
            () if is_short && results.lowest_debt_cover < 1 => (Answer::bad("answer-cannot-pay"), neediest),
            () if is_short => (Answer::watch("answer-needs-money"), neediest),
            () if results.lowest_debt_cover < Num::known(USUAL_COVER) => {
                (Answer::watch("answer-thin-cover"), weakest)
            }
            () if results.last_net_profit < 0 => (Answer::watch("answer-ends-in-loss"), None),
            () => (Answer::good("answer-funded"), None),
        };
        Ok(answer.with_cell("period", Path::cell("indicators", row.unwrap_or(last), "period")))
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let Some(last) = self.periods.last() else { return Vec::new() };
        let (base, row) = (Base::of(last), self.periods.len() - 1);
        // The changes made to the base year say more than that it does not add up.
        let mut warnings: Vec<_> =
            doubts::about_entry(&self.periods).chain(base.doubts(row, self.years.first())).collect();
        let late = self.projects.iter().position(|project| project.year > self.horizon);
        warnings.extend(
            late.map(|row| Warning::new("warning-project-too-late").at(Path::cell("projects", row, "year"))),
        );
        let insolvent =
            results.indicators.iter().zip(line(results, "equity")).find(|(_, equity)| *equity < 0);
        warnings.extend(insolvent.map(|(year, equity)| {
            Warning::new("warning-negative-equity")
                .with_text("period", &year.period)
                .with("equity", AMOUNT, equity)
        }));
        warnings
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let actual: Vec<_> = self.periods.iter().map(Period::completed).collect();
        let names =
            actual.iter().map(|year| &year.period).chain(results.indicators.iter().map(|year| &year.period));
        let plot = Plot::over("period", names).mark("chart-plan-begins", Num::from(actual.len()) - dec!(0.5));
        let course = |keys: &[&'static str]| -> Vec<Num> {
            let past = |year: &Period| {
                periods::sum_of_given(year.cells().filter(|own| keys.contains(&own.0)).map(|own| own.1))
            };
            let lines: Vec<Vec<_>> = keys.iter().map(|key| line(results, key).collect()).collect();
            let coming = (0..results.planned.len()).map(|year| lines.iter().map(|line| line[year]).sum());
            actual.iter().map(past).chain(coming).collect()
        };
        let money = plot
            .clone()
            .trend("cash", course(&["cash"]))
            .trend("loans", course(&["long_loans", "short_loans"]));
        let profit = plot.clone().trend("net_profit", course(&["net_profit"]));
        let sales = plot.trend("sales", course(&["product_sales", "goods_sales"]));
        vec![
            money.chart("chart-cash-and-debt", Kind::Money),
            profit.chart("chart-profit", Kind::Money),
            sales.chart("chart-sales", Kind::Money),
        ]
    }
}

/// One line of the planned statements through the years, for warnings and charts.
fn line<'a>(results: &'a Results, key: &str) -> impl Iterator<Item = Num> + use<'a> {
    let column = planned_columns().iter().position(|own| own.key == key);
    let amount = move |row: &Vec<Cell>| row.get(column?)?.value().ok()?.number();
    results
        .planned
        .iter()
        .map(move |row| amount(row).map_or(Num::undefined(Reason::NO_CANDIDATE), Num::known))
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::{Path, Problem, Report, Value};
    use crate::topics::tests::{assert_close, calc, samples};

    fn plan(lines: &str, rest: &str) -> Report {
        calc("financial-plan", &format!(r#"{{"periods": [{{"period": "2025", {lines}}}]{rest}}}"#))
    }

    #[test]
    fn every_planned_balance_sheet_balances_and_cash_moves_by_the_cash_flow() {
        for report in samples("financial-plan") {
            let line = |key| report.column("planned", key);
            for (year, assets) in line("total_assets").into_iter().enumerate() {
                let financing: Decimal =
                    ["equity", "liabilities", "accruals"].map(|key| line(key)[year]).iter().sum();
                assert_close(assets, financing);
            }
            for (cash, change) in line("cash").windows(2).zip(&report.column("cash_flow", "change")[1..]) {
                assert_close(cash[1] - cash[0], *change);
            }
        }
    }

    #[test]
    fn a_blank_assumption_shows_what_it_carries_on() {
        let report =
            plan(r#""cash": 50, "equity": 50, "product_sales": 9"#, r#", "years": [{}, {"wage_growth": 3}]"#);
        let shown =
            [0, 4, 5].map(|row| report.form.fallback(Path::cell("years", row, "wage_growth")).cloned());
        assert_eq!(shown, [Some(Value::from(0)), Some(dec!(0.03).into()), None]);
    }

    #[test]
    fn a_plan_needs_both_statements_and_says_what_it_adjusted() {
        assert_eq!(
            plan(r#""product_sales": 9"#, "").faults[0].problem,
            Problem::Rule("fault-no-balance-sheet")
        );
        assert_eq!(plan(r#""cash": 9, "equity": 9"#, "").faults[0].problem, Problem::Rule("fault-no-sales"));
        let report = plan(r#""cash": 50, "share_capital": 30, "product_sales": 9"#, "");
        assert_eq!(report.warnings()[0].cell, Some(Path::cell("periods", 0, "accruals")));
        assert_eq!(report.number("planned.1.accruals"), dec!(11));
    }
}
