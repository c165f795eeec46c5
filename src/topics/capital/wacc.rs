//! The weighted average cost of any mix of sources of capital.

use super::{after_tax, dividend_cost};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum SourceKind { Equity = "equity", Debt = "debt" }
}

inputs! {
    pub(crate) struct Wacc {
        tax_rate: Num = law::tax_rate(),
        sources: Vec<Source> = table().min_rows(1),
    }

    pub(crate) struct Source {
        name: Text = text(),
        kind: SourceKind = choice().default(SourceKind::Equity),
        amount: Num = money().at_least(0),
        rate: Num = percent().optional().usually_positive(),
        dividend: Num = money().optional().usually_positive(),
        price: Num = money().optional().usually_positive(),
        issue_cost: Num = money().default(0).usually_positive(),
        growth: Num = percent().default(0),
    }
}

results! {
    pub(crate) struct Results {
        wacc: Num = percent().headline(),
        total_capital: Num = money().headline(),
        debt_share: Num = percent().headline(),
        annual_capital_cost: Num = money(),
        components: Vec<Component> = table().rows_of("sources"),
    }

    pub(crate) struct Component {
        name: Text = text(),
        weight: Num = percent(),
        cost: Num = percent(),
        contribution: Num = percent(),
    }
}

impl Worksheet for Wacc {
    const ID: &'static str = "wacc";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(
            self.sources.iter().any(Source::is_priced_by_dividend),
            &["sources.dividend", "sources.price", "sources.issue_cost", "sources.growth"],
        );
        for (row, source) in self.sources.iter().enumerate() {
            for column in ["dividend", "price", "issue_cost", "growth"] {
                form.ignore_if(!source.is_priced_by_dividend(), Path::cell("sources", row, column));
            }
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let total_capital: Num = self.sources.iter().map(|source| source.amount).sum();
        let whole = total_capital.nonzero("total_capital");
        let component = |source: &Source| {
            let (weight, cost) = (source.amount / whole, source.cost(self.tax_rate));
            Component { name: source.name.clone(), weight, cost, contribution: weight * cost }
        };
        let components: Vec<Component> = self.sources.iter().map(component).collect();
        let wacc: Num = components.iter().map(|row| row.contribution).sum();
        let debts = self.sources.iter().filter(|source| source.kind == SourceKind::Debt);
        Ok(Results {
            wacc,
            total_capital,
            debt_share: debts.map(|source| source.amount).sum::<Num>() / whole,
            annual_capital_cost: wacc * total_capital,
            components,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows = || results.components.iter();
        let bars = Bars::by(rows().map(|row| &row.name)).series("cost", rows().map(|row| row.cost));
        vec![bars.level("wacc", results.wacc).chart("chart-costs", Kind::Percent)]
    }
}

impl Source {
    fn is_priced_by_dividend(&self) -> bool {
        self.kind == SourceKind::Equity && !self.rate.is_defined()
    }

    fn cost(&self, tax_rate: Num) -> Num {
        match self.kind {
            SourceKind::Debt => after_tax(self.rate, tax_rate),
            SourceKind::Equity => {
                let by_dividend = dividend_cost(self.dividend, self.price, self.issue_cost, self.growth);
                self.rate.or(by_dividend).or(Num::undefined(Reason::Because("reason-no-rate")))
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn weights_make_a_whole_and_the_average_lies_among_the_costs() {
        for report in samples("wacc") {
            let Some(wacc) = report.figure("wacc") else { continue };
            assert_close(report.column("components", "weight").iter().sum(), Decimal::ONE);
            let (costs, noise) = (report.column("components", "cost"), dec!(1e-20));
            assert!(
                costs.iter().any(|cost| *cost <= wacc + noise)
                    && costs.iter().any(|cost| *cost >= wacc - noise)
            );
        }
    }
}
