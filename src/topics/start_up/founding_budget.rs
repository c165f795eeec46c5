//! A typical year's profit, the assets that a new firm needs, and the loan that closes the gap.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum FixedCostScope { RunningOnly = "running-only", AllInclusive = "all-inclusive" }

    pub(crate) enum WorkingCapitalMethod { Days = "days", Turns = "turns" }
}

inputs! {
    pub(crate) struct FoundingBudget {
        equity: Num = money().at_least(0),
        interest_rate: Num = percent().at_least(0).default(0),
        tax_rate: Num = super::tax_rate(),
        fixed_cost_scope: FixedCostScope = choice().default(FixedCostScope::RunningOnly).convention(),
        working_capital_method: WorkingCapitalMethod = choice().default(WorkingCapitalMethod::Days),
        inventory_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        collection_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        payment_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        turns: Num = number().above(0).default(6),
        products: Vec<Product> = table().min_rows(1),
        assets: Vec<Asset> = table(),
    }

    pub(crate) struct Product {
        name: Text = text(),
        demand: Num = number().at_least(0),
        capacity: Num = number().at_least(0).optional(),
        price: Num = money().at_least(0),
        variable_cost: Num = money().at_least(0),
        fixed_costs: Num = money().at_least(0).default(0),
    }

    pub(crate) struct Asset {
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text(),
        cost: Num = money().at_least(0),
        life_years: Num = number().above(0).optional().unit(Unit::Years),
    }
}

results! {
    pub(crate) struct Results {
        revenue: Num = money(),
        variable_costs: Num = money(),
        total_fixed_costs: Num = money(),
        depreciation: Num = money(),
        interest: Num = money(),
        profit_before_tax: Num = money(),
        income_tax: Num = money(),
        net_profit: Num = money().headline(),
        cash_flow: Num = money(),
        cash_costs: Num = money(),
        fixed_assets: Num = money(),
        working_capital: Num = money(),
        capital_need: Num = money().headline(),
        loan: Num = money().headline(),
        spare_equity: Num = money(),
        volumes: Vec<Volume> = table().rows_of("products"),
    }

    pub(crate) struct Volume {
        name: Text = text(),
        sold: Num = number(),
        break_even: Num = number().places(2),
    }
}

impl Worksheet for FoundingBudget {
    const ID: &'static str = "founding-budget";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let by_days = self.working_capital_method == WorkingCapitalMethod::Days;
        form.show_if(by_days, &["inventory_days", "collection_days", "payment_days"]);
        form.show_if(!by_days, &["turns"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let sold = |product: &Product| product.demand.min(product.capacity).or(product.demand);
        let sales: Vec<(&Product, Num)> =
            self.products.iter().map(|product| (product, sold(product))).collect();
        let revenue: Num = sales.iter().map(|(product, sold)| *sold * product.price).sum();
        let variable_costs: Num = sales.iter().map(|(product, sold)| *sold * product.variable_cost).sum();
        let entered_fixed: Num = self.products.iter().map(|product| product.fixed_costs).sum();
        let entered_fixed = entered_fixed.named(Kind::Money, "entered_fixed_costs");
        let wearing = self.assets.iter().filter(|asset| asset.life_years.is_defined());
        let depreciation: Num = wearing.map(|asset| asset.cost / asset.life_years).sum();

        let running_only = self.fixed_cost_scope == FixedCostScope::RunningOnly;
        let entered_costs = variable_costs + entered_fixed;
        let cash_costs = if running_only { entered_costs } else { (entered_costs - depreciation).max(0) };
        let fixed_assets: Num = self.assets.iter().map(|asset| asset.cost).sum();
        let working_capital = self.working_capital(cash_costs);
        let capital_need = fixed_assets + working_capital;
        let loan = (capital_need - self.equity).max(0);
        let interest = loan * self.interest_rate;

        let capital_costs =
            running_only.then(|| (depreciation + interest).named(Kind::Money, "capital_costs"));
        let total_fixed_costs = entered_fixed + capital_costs.unwrap_or(Num::ZERO);
        let profit_before_tax = revenue - variable_costs - total_fixed_costs;
        let income_tax = profit_before_tax.max(0) * self.tax_rate;
        let net_profit = profit_before_tax - income_tax;
        let volume = |&(product, sold): &(&Product, Num)| {
            let share = if revenue == 0 { Num::ONE / sales.len() } else { sold * product.price / revenue };
            let share = share.named_for(Kind::Percent, "revenue_share", &product.name);
            let to_cover = product.fixed_costs + capital_costs.map_or(Num::ZERO, |costs| costs * share);
            let margin = (product.price - product.variable_cost).positive_or("reason-price-below-cost");
            Volume { name: product.name.clone(), sold, break_even: to_cover / margin }
        };
        Ok(Results {
            revenue,
            variable_costs,
            total_fixed_costs,
            depreciation,
            interest,
            profit_before_tax,
            income_tax,
            net_profit,
            cash_flow: net_profit + depreciation,
            cash_costs,
            fixed_assets,
            working_capital,
            capital_need,
            loan,
            spare_equity: (self.equity - capital_need).max(0),
            volumes: sales.iter().map(volume).collect(),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let held = results.depreciation + results.interest;
        let warning =
            Warning::new("warning-fixed-costs-too-low").at("products").with("amount", Kind::Money, held);
        ((held - results.total_fixed_costs) > 0).then_some(warning).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(Answer::by_gain(results.net_profit)?.tone, "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(["chart-assets", "chart-sources"])
            .series("fixed_assets", [results.fixed_assets, Num::ZERO])
            .series("working_capital", [results.working_capital, Num::ZERO])
            .series("equity", [Num::ZERO, self.equity])
            .series("loan", [Num::ZERO, results.loan]);
        vec![bars.stacked().chart("chart-opening-balance", Kind::Money)]
    }
}

impl FoundingBudget {
    fn working_capital(&self, cash_costs: Num) -> Num {
        match self.working_capital_method {
            WorkingCapitalMethod::Days => {
                let cycle = self.inventory_days + self.collection_days - self.payment_days;
                cash_costs * cycle.named(Kind::Number, "cash_cycle").max(0) / 365
            }
            WorkingCapitalMethod::Turns => cash_costs / self.turns,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_opening_balance_sheet_balances() {
        for report in samples("founding-budget") {
            let assets: Decimal = ["fixed_assets", "working_capital", "spare_equity"]
                .map(|key| report.number(key))
                .iter()
                .sum();
            assert_close(assets, report.input("equity") + report.number("loan"));
        }
    }

    #[test]
    fn selling_the_break_even_volumes_without_a_loan_to_pay_for_leaves_no_profit() {
        for report in samples("founding-budget") {
            let report = report.with("interest_rate", Value::from(0));
            let at_break_even = (1..=report.row_count("volumes")).try_fold(
                report.with("equity", Value::from(0)),
                |changed, row| {
                    let volume = report.figure(&format!("volumes.{row}.break_even"))?;
                    let unlimited = changed.with(&format!("products.{row}.capacity"), None);
                    Some(unlimited.with(&format!("products.{row}.demand"), Value::from(volume)))
                },
            );
            if let Some(at_break_even) = at_break_even {
                assert_close(at_break_even.number("profit_before_tax"), Decimal::ZERO);
            }
        }
    }
}
