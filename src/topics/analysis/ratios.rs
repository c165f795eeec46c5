//! Five groups of financial ratios for every period.

use super::bases::{Balances, SalesBasis};
use super::doubts;
use super::figures::{EbitBasis, Figures};
use super::periods::{self, Periods, trends};
use super::ratio_groups::{
    Activity, Debt, FlowBasis, Liquidity, PayablesBasis, Productivity, Profitability, QuickAssets,
    ReceivablesBasis, TurnoverBases, USUAL_CURRENT_RATIO, USUAL_DEBT_RATIO, year_days,
};
use super::tax_rates;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct Ratios {
        periods: Periods = periods::field(),
        ebit_basis: EbitBasis = EbitBasis::field(),
        sales_basis: SalesBasis = SalesBasis::field(),
        balances: Balances = Balances::field(),
        tax_by_period: bool = tax_rates::field(),
        tax_rate: Num = law::tax_rate(),
        year_days: Num = year_days(),
        receivables_basis: ReceivablesBasis = choice().default(ReceivablesBasis::ShortTerm).convention(),
        payables_basis: PayablesBasis = choice().default(PayablesBasis::ShortTerm).convention(),
        flow_basis: FlowBasis = choice().default(FlowBasis::Sales).convention(),
        quick_assets: QuickAssets = choice().default(QuickAssets::CurrentLessInventory).convention(),
    }
}

results! {
    pub(crate) struct Results {
        latest_roe: Num = percent().headline(),
        latest_current_ratio: Num = number().places(2).headline().norm(USUAL_CURRENT_RATIO),
        latest_debt_ratio: Num = percent().headline().norm(USUAL_DEBT_RATIO),
        profitability: Vec<Profitability> = table().rows_of("periods").transposed(),
        activity: Vec<Activity> = table().rows_of("periods").transposed(),
        liquidity: Vec<Liquidity> = table().rows_of("periods").transposed(),
        debt: Vec<Debt> = table().rows_of("periods").transposed(),
        productivity: Vec<Productivity> = table().rows_of("periods").transposed(),
    }
}

impl Worksheet for Ratios {
    const ID: &'static str = "ratios";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
        tax_rates::show_common(&self.periods, self.tax_by_period, form);
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let bases = TurnoverBases {
            year_days: self.year_days,
            receivables: self.receivables_basis,
            payables: self.payables_basis,
            flow: self.flow_basis,
        };
        let spans = || self.balances.spans(&all);
        let rates =
            self.periods.iter().map(|period| tax_rates::of(period, self.tax_by_period, self.tax_rate));
        let profitability: Vec<_> = spans()
            .zip(rates)
            .map(|(span, tax_rate)| Profitability::of(span, self.sales_basis, tax_rate))
            .collect();
        let liquidity: Vec<_> = all.iter().map(|now| Liquidity::of(now, self.quick_assets)).collect();
        let debt: Vec<_> = all.iter().map(Debt::of).collect();
        Ok(Results {
            latest_roe: self.periods.latest(&profitability)?.roe,
            latest_current_ratio: self.periods.latest(&liquidity)?.current_ratio,
            latest_debt_ratio: self.periods.latest(&debt)?.debt_ratio,
            profitability,
            activity: spans().map(|span| Activity::of(span, self.sales_basis, &bases)).collect(),
            liquidity,
            debt,
            productivity: all.iter().map(|now| Productivity::of(now, self.sales_basis)).collect(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let Results { latest_roe: roe, latest_current_ratio: current, latest_debt_ratio: debt, .. } =
            *results;
        let is_strained = roe < 0 || current < 1 || debt > 1;
        if !current.is_defined() && !debt.is_defined() {
            roe.check()?;
        }
        self.periods.answer(if is_strained { Tone::Watch } else { Tone::Neutral }, "answer")
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    /// One for each group, in the order of the tables.
    fn charts(&self, results: &Results) -> Vec<Chart> {
        let periods = &self.periods;
        let profitability = trends(
            periods,
            &results.profitability,
            &[("roa", |row| row.roa), ("roe", |row| row.roe), ("ros", |row| row.ros)],
        );
        let activity = trends(
            periods,
            &results.activity,
            &[
                ("chart-inventory", |row| row.inventory_days),
                ("chart-receivables", |row| row.receivables_days),
                ("chart-payables", |row| row.payables_days),
            ],
        );
        let liquidity = trends(
            periods,
            &results.liquidity,
            &[
                ("current_ratio", |row| row.current_ratio),
                ("quick_ratio", |row| row.quick_ratio),
                ("cash_ratio", |row| row.cash_ratio),
            ],
        );
        let debt = trends(periods, &results.debt, &[("debt_ratio", |row| row.debt_ratio)])
            .level("chart-usual-low", dec!(0.3).into())
            .level("chart-usual-high", dec!(0.6).into());
        let productivity = trends(
            periods,
            &results.productivity,
            &[
                ("sales", |row| row.sales_per_employee),
                ("value_added", |row| row.value_added_per_employee),
                ("personnel_costs", |row| row.personnel_per_employee),
            ],
        );
        vec![
            profitability.chart("profitability", Kind::Percent),
            activity.chart("chart-days", Kind::Number),
            liquidity.chart("liquidity", Kind::Number),
            debt.chart("debt", Kind::Percent),
            productivity.chart("chart-per-employee", Kind::Money),
        ]
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn turns_times_days_is_the_length_of_the_period_under_every_definition() {
        let mut checked = 0;
        for report in samples("ratios") {
            for item in ["asset", "inventory", "receivables", "payables"] {
                let figure = |measure| {
                    report.figure(&format!("activity.{}.{item}_{measure}", report.row_count("activity")))
                };
                if let Some((turns, days)) = figure("turnover").zip(figure("days")) {
                    assert_close(turns * days, report.input("year_days"));
                    checked += 1;
                }
            }
        }
        assert!(checked > 50);
    }
}
