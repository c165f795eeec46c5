//! The cost of obtaining cash against the interest lost by holding it, by Baumol or by Miller and Orr.

use super::lot_costs;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Model { Baumol = "baumol", MillerOrr = "miller-orr" }
}

inputs! {
    pub(crate) struct CashBalance {
        model: Model = choice().default(Model::Baumol),
        annual_need: Num = money().above(0),
        daily_deviation: Num = money().above(0),
        transfer_cost: Num = money().above(0),
        interest_rate: Num = percent().at_least(0),
        minimum_cash: Num = money().at_least(0).default(0),
        year_days: Num = integer().above(0).default(360).convention().usually_between(240, 366),
    }
}

results! {
    pub(crate) struct Results {
        top_up: Num = money().headline(),
        target_balance: Num = money().headline(),
        upper_limit: Num = money(),
        average_balance: Num = money(),
        transfers: Num = number().places(2),
        days_between: Num = number().places(1).unit(Unit::Days),
        transaction_cost: Num = money(),
        holding_cost: Num = money(),
        total_cost: Num = money().headline(),
    }
}

impl Worksheet for CashBalance {
    const ID: &'static str = "cash-balance";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.model == Model::Baumol, &["annual_need"]);
        form.show_if(self.model == Model::MillerOrr, &["daily_deviation"]);
        form.show_results_if(self.model == Model::MillerOrr, &["upper_limit"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let rate = self.interest_rate.nonzero_or("reason-free-holding");
        Ok(self.topping_up_by(match self.model {
            Model::Baumol => (2 * self.annual_need * self.transfer_cost / rate).sqrt(),
            Model::MillerOrr => {
                let cube = 3 * self.transfer_cost * self.daily_deviation.pow(2) * self.year_days / (4 * rate);
                cube.pow(Num::ONE / 3)
            }
        }))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let plot = Plot::against("chart-top-up", Kind::Money).mark("chart-optimum", results.top_up);
        let transactions = ("transaction_cost", |top_up| self.topping_up_by(top_up).transaction_cost);
        let costs =
            lot_costs(plot, results.top_up, transactions, |top_up| self.topping_up_by(top_up).holding_cost);
        vec![costs.chart("chart-costs", Kind::Money)]
    }
}

impl CashBalance {
    /// The year of a firm that restores its cash to `top_up` above the minimum at each transfer.
    fn topping_up_by(&self, top_up: Num) -> Results {
        let (upper_limit, above_minimum, transfers) = match self.model {
            Model::Baumol => (
                Num::undefined(Reason::Because("reason-miller-orr-only")),
                top_up / 2,
                self.annual_need / top_up,
            ),
            Model::MillerOrr => (
                self.minimum_cash + 3 * top_up,
                4 * top_up / 3,
                self.year_days * self.daily_deviation.pow(2) / (2 * top_up.pow(2)),
            ),
        };
        let average_balance = self.minimum_cash + above_minimum;
        let (transaction_cost, holding_cost) =
            (self.transfer_cost * transfers, self.interest_rate * average_balance);
        Results {
            top_up,
            target_balance: self.minimum_cash + top_up,
            upper_limit,
            average_balance,
            transfers,
            days_between: self.year_days / transfers,
            transaction_cost,
            holding_cost,
            total_cost: transaction_cost + holding_cost,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    /// Transfers cost a constant over the first power of the top-up (Baumol) or over its square
    /// (Miller-Orr), and the total is least where the slopes of the two costs cancel.
    #[test]
    fn at_the_optimum_holding_costs_once_or_twice_what_transfers_do() {
        for sample in samples("cash-balance").iter().filter(|sample| sample.figure("top_up").is_some()) {
            let report = sample.with("minimum_cash", None);
            let power =
                if report.given("model") == Some(&Value::Choice("baumol")) { dec!(1) } else { dec!(2) };
            assert_close(report.number("holding_cost"), power * report.number("transaction_cost"));
        }
    }
}
