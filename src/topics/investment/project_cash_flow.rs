//! Builds a project's outlay and after-tax cash flows from their parts, and gives its static returns.

use super::criteria::{InternalRate, InternalRates, RateCount, Verdict, payback, several_rates};
use super::yearly_rate;
use super::years::{self, LONGEST_LIFE, running_totals};
use crate::engine::Repeated;
use crate::engine::discounting::present_values;
use crate::engine::irr::Series;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum OutlayKind { Asset = "asset", WorkingCapital = "working-capital", Other = "other", Sunk = "sunk" }

    pub(crate) enum Basis {
        RevenueAndCosts = "revenue-and-costs",
        ProfitBeforeTax = "profit-before-tax",
        NetProfit = "net-profit",
    }

    /// Whether a loss saves tax on the firm's other profit.
    pub(crate) enum LossTax { Offset = "offset", None = "none" }

    pub(crate) enum ReturnBase { AverageBookValue = "average-book-value", Outlay = "outlay" }
}

inputs! {
    pub(crate) struct ProjectCashFlow {
        outlays: Vec<Outlay> = table().min_rows(1),
        old_asset_price: Num = money().at_least(0).default(0),
        old_asset_book_value: Num = money().at_least(0).default(0),
        basis: Basis = choice().default(Basis::RevenueAndCosts),
        years: Vec<Repeated<Operation>> = table().max_rows(LONGEST_LIFE),
        residual_value: Num = money().at_least(0).default(0),
        salvage_price: Num = money().optional(),
        recover_working_capital: bool = flag().default(true).convention(),
        tax_rate: Num = law::tax_rate(),
        loss_tax: LossTax = choice().default(LossTax::Offset).convention(),
        rate: Num = yearly_rate().default(10).usually_positive(),
        return_base: ReturnBase = choice().default(ReturnBase::AverageBookValue).convention(),
    }

    pub(crate) struct Outlay {
        name: Text = text(),
        amount: Num = money(),
        kind: OutlayKind = choice().default(OutlayKind::Asset),
    }

    pub(crate) struct Operation {
        revenue: Num = money().default(0).usually_positive(),
        costs: Num = money().default(0),
        profit: Num = money().default(0),
        depreciation: Num = money().optional().usually_positive(),
        repeat: Num = years::repeat(),
    }
}

results! {
    pub(crate) struct Results {
        capital_outlay: Num = money().headline(),
        old_asset_proceeds: Num = money(),
        terminal_flow: Num = money(),
        schedule: Vec<Year> = table(),
        npv: Num = money().headline(),
        verdict: Fact<Verdict> = choice(),
        irr: Num = percent().one_of("irrs").headline(),
        irr_status: Fact<RateCount> = choice(),
        payback: Num = number().unit(Unit::Years),
        average_net_profit: Num = money(),
        average_return: Num = percent().headline(),
        return_verdict: Fact<Verdict> = choice(),
        cash_return: Num = percent(),
        average_payback: Num = number().unit(Unit::Years),
        irrs: Vec<InternalRate> = table(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        depreciation: Num = money(),
        profit_before_tax: Num = money(),
        tax: Num = money(),
        net_profit: Num = money(),
        cash_flow: Num = money().total(),
    }
}

impl Worksheet for ProjectCashFlow {
    const ID: &'static str = "project-cash-flow";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let from_revenue = self.basis == Basis::RevenueAndCosts;
        form.show_if(from_revenue, &["years.revenue", "years.costs"]);
        form.show_if(!from_revenue, &["years.profit"]);
        form.show_results_if(self.basis != Basis::NetProfit, &["schedule.profit_before_tax", "schedule.tax"]);
        form.show_results_if(
            self.old_asset_price != 0 || self.old_asset_book_value != 0,
            &["old_asset_proceeds"],
        );
        years::limit_life(form, "years", self.years.iter().map(|row| row.repeat));

        let assets = self.total_of(OutlayKind::Asset);
        let is_typed = |row: &Repeated<Operation>| row.depreciation.is_defined();
        form.show_if(self.years.is_empty() || !self.years.iter().all(is_typed), &["residual_value"]);
        form.refuse_if(self.residual_value > assets.max(0), "residual_value", "fault-residual-above-assets");
        let straight_line =
            (assets - self.residual_value) / self.years.iter().map(|row| row.repeat).sum::<Num>();
        for row in 0..self.years.len() {
            form.blank_means(Path::cell("years", row, "depreciation"), straight_line.round(2));
        }
        let ties_up_capital = self.outlays.iter().any(|outlay| outlay.kind == OutlayKind::WorkingCapital);
        form.show_if(ties_up_capital, &["recover_working_capital"]);
        let sells =
            self.old_asset_price != 0 || self.old_asset_book_value != 0 || self.salvage_price.is_defined();
        form.show_if(self.basis != Basis::NetProfit || sells, &["tax_rate", "loss_tax"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let assets = self.total_of(OutlayKind::Asset).named(Kind::Money, "assets");
        let working_capital = self.total_of(OutlayKind::WorkingCapital).named(Kind::Money, "working_capital");
        let old_asset_proceeds = self.proceeds(self.old_asset_price, self.old_asset_book_value);
        let capital_outlay = assets + working_capital + self.total_of(OutlayKind::Other) - old_asset_proceeds;

        let operations = years::written_out(&self.years, |row| row.repeat)?;
        let life = Num::by_rule(Ok(operations.len().into()), "rule-life", &[]);
        let straight_line = ((assets - self.residual_value) / life).named(Kind::Money, "straight_line");
        let mut schedule: Vec<Year> =
            operations.iter().zip(1..).map(|(row, year)| self.year(year, row, straight_line)).collect();
        let (average_book_value, last_book_value) = book_values(assets, &schedule, life);
        let recovered = if self.recover_working_capital { working_capital } else { Num::ZERO };
        let terminal_flow = self.proceeds(self.salvage_price, last_book_value).or(0) + recovered;
        let Some(last) = schedule.last_mut() else {
            return Ok(Results::without_years(capital_outlay, old_asset_proceeds));
        };
        last.cash_flow += terminal_flow;

        let flows = all_flows(capital_outlay, &schedule);
        let npv = present_values(&flows, self.rate).sum();
        let named = |(year, total): (usize, Num)| total.named_for(Kind::Money, "cumulative", year);
        let totals: Vec<Num> =
            running_totals(flows.iter().copied()).into_iter().enumerate().map(named).collect();
        let rates = InternalRates::of(|| Series::periodic(&flows), &flows);
        let mean = |of: fn(&Year) -> Num| schedule.iter().map(of).sum::<Num>() / life;
        let average_net_profit = mean(|row| row.net_profit);
        let average_flow =
            (average_net_profit + mean(|row| row.depreciation)).named(Kind::Money, "average_flow");
        let invested = |base: Num| base.positive_or("reason-nothing-invested");
        let average_return = average_net_profit
            / invested(if self.return_base == ReturnBase::Outlay {
                capital_outlay
            } else {
                average_book_value
            });
        let return_verdict = Verdict::of(average_return - self.rate);
        Ok(Results {
            capital_outlay,
            old_asset_proceeds,
            terminal_flow,
            npv,
            verdict: Verdict::by_npv(npv),
            irr: rates.single,
            irr_status: rates.count,
            irrs: rates.all,
            payback: payback(&flows, &totals),
            average_net_profit,
            average_return,
            return_verdict: return_verdict.ruled("rule-return-verdict", &[average_return, self.rate]),
            cash_return: average_flow / invested(capital_outlay),
            average_payback: invested(capital_outlay) / average_flow.positive_or("reason-never-recovered"),
            schedule,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let assets = self.total_of(OutlayKind::Asset);
        let excess = results.schedule.iter().map(|row| row.depreciation).sum::<Num>() - assets;
        let warning = Warning::new("warning-overdepreciated").with("excess", Kind::Money, excess);
        (excess.round(2) > 0 && assets > 0)
            .then_some(warning.at("years"))
            .into_iter()
            .chain(self.negative_costs())
            .chain(self.negative_outlay())
            .chain(several_rates(&results.irrs))
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        if results.schedule.is_empty() {
            Ok(Answer::neutral("answer-outlay"))
        } else {
            Answer::by_gain(results.npv)
        }
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let flows = all_flows(results.capital_outlay, &results.schedule);
        let bars = Bars::by((0..flows.len()).map(Num::from))
            .series("cash_flow", flows.iter().copied())
            .toned_by_sign()
            .with_line("cumulative", running_totals(flows.iter().copied()));
        let counted = self.outlays.iter().filter(|outlay| outlay.kind != OutlayKind::Sunk);
        let outlays = Bars::of(counted.map(|outlay| (&outlay.name, outlay.amount)));
        vec![bars.chart("chart-flows", Kind::Money), outlays.chart("outlays", Kind::Money)]
    }
}

impl ProjectCashFlow {
    fn total_of(&self, kind: OutlayKind) -> Num {
        self.outlays.iter().filter(|outlay| outlay.kind == kind).map(|outlay| outlay.amount).sum()
    }

    /// Negative costs are a saving, but beside new revenue they are more often a slip.
    fn negative_costs(&self) -> Option<Warning> {
        let row = self.years.iter().position(|row| row.revenue > 0 && row.costs < 0)?;
        let warning = Warning::new("warning-negative-costs").at(Path::cell("years", row, "costs"));
        (self.basis == Basis::RevenueAndCosts).then_some(warning)
    }

    /// A subsidy may be a negative row, but the assets as a whole cost money.
    fn negative_outlay(&self) -> Option<Warning> {
        let row = self.outlays.iter().position(|row| row.kind == OutlayKind::Asset && row.amount < 0)?;
        let (cell, amount) = (Path::cell("outlays", row, "amount"), self.outlays[row].amount);
        let warning = Warning::new("warning-slip-sign").at(cell).with("value", Kind::Money, amount);
        (self.total_of(OutlayKind::Asset) < 0).then(|| warning.with("other", Kind::Money, -amount))
    }

    fn tax_on(&self, profit: Num) -> Num {
        let taxed = if self.loss_tax == LossTax::Offset { profit } else { profit.max(0) };
        taxed * self.tax_rate
    }

    /// What a sale brings once the gain on it is taxed.
    fn proceeds(&self, price: Num, book_value: Num) -> Num {
        price - self.tax_on(price - book_value)
    }

    fn year(&self, year: usize, operation: &Operation, straight_line: Num) -> Year {
        let depreciation = operation.depreciation.or(straight_line);
        let profit_before_tax = match self.basis {
            Basis::RevenueAndCosts => operation.revenue - operation.costs - depreciation,
            Basis::ProfitBeforeTax => operation.profit,
            Basis::NetProfit => Num::undefined(Reason::Because("reason-entered-after-tax")),
        };
        let tax = self.tax_on(profit_before_tax);
        let net_profit =
            if self.basis == Basis::NetProfit { operation.profit } else { profit_before_tax - tax };
        Year {
            year: year.into(),
            depreciation,
            profit_before_tax,
            tax,
            net_profit,
            cash_flow: net_profit + depreciation,
        }
    }
}

/// The mean of each year's average book value, and the book value at the end.
fn book_values(assets: Num, schedule: &[Year], life: Num) -> (Num, Num) {
    let (mut opening, mut total) = (assets, Num::ZERO);
    for row in schedule {
        let closing = (opening - row.depreciation).named_for(Kind::Money, "book_value", row.year);
        (total, opening) = (total + (opening + closing) / 2, closing);
    }
    ((total / life).named(Kind::Money, "average_book_value"), opening)
}

/// The flows from year 0 on.
fn all_flows(capital_outlay: Num, schedule: &[Year]) -> Vec<Num> {
    let initial = (-capital_outlay).named_for(Kind::Money, "cash_flow", 0);
    [initial].into_iter().chain(schedule.iter().map(|row| row.cash_flow)).collect()
}

impl Results {
    fn without_years(capital_outlay: Num, old_asset_proceeds: Num) -> Self {
        const NO_YEARS: Reason = Reason::Because("reason-no-years");
        let unknown = Num::undefined(NO_YEARS);
        Self {
            capital_outlay,
            old_asset_proceeds,
            terminal_flow: unknown,
            schedule: Vec::new(),
            npv: unknown,
            verdict: Fact::undefined(NO_YEARS),
            irr: unknown,
            irrs: Vec::new(),
            irr_status: Fact::undefined(NO_YEARS),
            payback: unknown,
            average_net_profit: unknown,
            average_return: unknown,
            return_verdict: Fact::undefined(NO_YEARS),
            cash_return: unknown,
            average_payback: unknown,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn npv_is_zero_at_the_internal_rate() {
        for report in samples("project-cash-flow") {
            let Some(irr) = report.figure("irr") else { continue };
            assert!(report.with("rate", Some(irr.into())).number("npv").abs() < dec!(0.0001));
        }
    }

    #[test]
    fn the_flows_give_the_same_npv_in_the_appraisal() {
        for report in samples("project-cash-flow").iter().filter(|report| report.row_count("schedule") > 0) {
            let flows = report.column("schedule", "cash_flow");
            let inputs = serde_json::json!({
                "outlay": report.number("capital_outlay").to_string(),
                "rate": (report.input("rate") * dec!(100)).to_string(),
                "flows": flows.iter().map(|flow| serde_json::json!({"amount": flow.to_string()})).collect::<Vec<_>>(),
            });
            assert_close(calc("appraisal", &inputs.to_string()).number("npv"), report.number("npv"));
        }
    }
}
