//! Every line as a share of a whole, and who receives the profit before interest and tax.

use super::bases::{Base, SalesBasis};
use super::doubts;
use super::figures::{EbitBasis, Figures, Line, balance_sheet_charts, period_table};
use super::periods::{self, Nature, Periods};
use crate::engine::Cell;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum BalanceBase { Total = "total", Group = "group" }

    pub(crate) enum CostBase { Same = "same", Costs = "costs", CostsWithTax = "costs-with-tax" }
}

inputs! {
    pub(crate) struct Vertical {
        periods: Periods = periods::field(),
        ebit_basis: EbitBasis = EbitBasis::field(),
        sales_basis: SalesBasis = choice().default(SalesBasis::Revenue).convention(),
        balance_base: BalanceBase = choice().default(BalanceBase::Total),
        cost_base: CostBase = choice().default(CostBase::Same),
    }
}

results! {
    pub(crate) struct Results {
        fixed_assets_share: Num = percent().headline(),
        equity_share: Num = percent().headline(),
        shares: Vec<Vec<Cell>> = period_table(Line::without_notes().map(Line::percent_column)),
        ebit_split: Vec<EbitSplit> = table().rows_of("periods").transposed(),
    }

    pub(crate) struct EbitSplit {
        period: Text = text(),
        creditors: Num = percent(),
        state: Num = percent(),
        owners: Num = percent(),
    }
}

impl Worksheet for Vertical {
    const ID: &'static str = "vertical";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let last = self.periods.latest(&all)?;
        Ok(Results {
            fixed_assets_share: share_of_assets(last, last.fixed_assets),
            equity_share: share_of_assets(last, last.equity),
            shares: all.iter().map(|figures| self.shares(figures)).collect(),
            ebit_split: all.iter().map(EbitSplit::of).collect(),
        })
    }

    fn answer(&self, _: &Results) -> Outcome<Answer> {
        self.periods.answer(Tone::Neutral, "answer")
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let column = |of: fn(&EbitSplit) -> Num| results.ebit_split.iter().map(of);
        let split = Bars::by(results.ebit_split.iter().map(|row| &row.period))
            .series("creditors", column(|row| row.creditors))
            .series("state", column(|row| row.state))
            .series("owners", column(|row| row.owners));
        let mut charts = balance_sheet_charts(&all, Kind::Percent, share_of_assets);
        charts.push(split.stacked().chart("chart-ebit-split", Kind::Percent));
        charts
    }
}

impl Vertical {
    fn shares(&self, figures: &Figures) -> Vec<Cell> {
        let sales = self.sales_basis.of(figures);
        let costs = match self.cost_base {
            CostBase::Same => sales,
            CostBase::Costs => Base::new("costs", figures.costs),
            CostBase::CostsWithTax => figures.base("costs_with_tax", figures.costs + figures.income_tax),
        };
        let base = |line: &Line| match (line.nature, self.balance_base) {
            (Nature::Balance, BalanceBase::Total) => Base::new("total_assets", figures.total_assets),
            (Nature::Balance, BalanceBase::Group) => group_of(line, figures),
            (Nature::Cost, _) => costs,
            (Nature::Income | Nature::Note, _) => sales,
        };
        figures.row(Line::without_notes().map(|line| (line.amount)(figures) / base(line).positive()))
    }
}

fn share_of_assets(figures: &Figures, amount: Num) -> Num {
    amount / figures.total_assets.positive("total_assets")
}

/// The nearest total that a balance line is part of.
fn group_of(line: &Line, figures: &Figures) -> Base {
    match line.key {
        "intangible_assets" | "tangible_assets" | "financial_investments" => {
            Base::new("fixed_assets", figures.fixed_assets)
        }
        "inventory" | "long_receivables" | "short_receivables" | "cash" => {
            Base::new("current_assets", figures.current_assets)
        }
        "share_capital" | "capital_funds" | "profit_funds" | "retained_earnings" | "current_profit" => {
            Base::new("equity", figures.equity)
        }
        "provisions" | "long_payables" | "long_loans" | "short_payables" | "short_loans" => {
            Base::new("liabilities", figures.liabilities)
        }
        "goods_inventory" => Base::new("inventory", figures.inventory),
        "trade_receivables" => Base::new("short_receivables", figures.short_receivables),
        "trade_payables" => Base::new("short_payables", figures.short_payables),
        _ => Base::new("total_assets", figures.total_assets),
    }
}

impl EbitSplit {
    fn of(figures: &Figures) -> Self {
        let whole = figures
            .base("ebit_to_split", figures.interest_expense + figures.income_tax + figures.net_profit)
            .positive();
        Self {
            period: figures.period.clone(),
            creditors: figures.interest_expense / whole,
            state: figures.income_tax / whole,
            owners: figures.net_profit / whole,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_parts_of_each_group_of_the_example_make_a_whole() {
        let report = samples("vertical")[0].with("balance_base", Value::Choice("group"));
        let groups: [&[&str]; 6] = [
            &["fixed_assets", "current_assets", "other_assets"],
            &["equity", "liabilities", "accruals"],
            &["intangible_assets", "tangible_assets", "financial_investments"],
            &["inventory", "long_receivables", "short_receivables", "cash"],
            &["share_capital", "capital_funds", "profit_funds", "retained_earnings", "current_profit"],
            &["provisions", "long_payables", "long_loans", "short_payables", "short_loans"],
        ];
        for parts in groups {
            assert_close(
                parts.iter().map(|part| report.number(&format!("shares.1.{part}"))).sum(),
                Decimal::ONE,
            );
        }
    }
}
