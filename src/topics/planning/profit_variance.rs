//! Explains the gap between planned and actual profit by volume, price, variable and fixed costs.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Basis { Unit = "unit", Total = "total" }
}

inputs! {
    pub(crate) struct ProfitVariance {
        variable_basis: Basis = choice().default(Basis::Unit),
        planned_quantity: Num = number().above(0),
        planned_price: Num = money().at_least(0),
        planned_variable_cost: Num = money().at_least(0),
        planned_fixed_cost: Num = money().at_least(0),
        actual_quantity: Num = number().at_least(0),
        actual_price: Num = money().at_least(0),
        actual_variable_cost: Num = money().at_least(0),
        actual_fixed_cost: Num = money().at_least(0),
    }
}

results! {
    pub(crate) struct Results {
        planned_profit: Num = money(),
        actual_profit: Num = money(),
        profit_change: Num = money().headline(),
        volume_effect: Num = money(),
        price_effect: Num = money(),
        variable_cost_effect: Num = money(),
        fixed_cost_effect: Num = money(),
        planned_margin: Num = percent(),
        actual_margin: Num = percent().headline(),
        margin_change: Num = percent(),
        relative_fixed_overrun: Num = money(),
        utilisation_saving: Num = money(),
        unit_variable_saving: Num = money(),
        unit_spending_saving: Num = money(),
        unit_utilisation_saving: Num = money(),
        unit_fixed_saving: Num = money(),
    }
}

/// The totals of the plan, or of what happened.
struct Totals {
    quantity: Num,
    revenue: Num,
    variable: Num,
    fixed: Num,
}

impl Worksheet for ProfitVariance {
    const ID: &'static str = "profit-variance";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let (plan, actual) = (self.plan(), self.actual());
        let (planned_profit, actual_profit) = (plan.profit(), actual.profit());
        let planned_revenue = plan.revenue.nonzero_or("reason-no-revenue");
        let planned_margin = planned_profit / planned_revenue;
        let actual_margin = actual_profit / actual.revenue.nonzero_or("reason-no-revenue");
        let extra_units = actual.quantity - plan.quantity;
        let sold = actual.quantity.nonzero_or("reason-nothing-sold");
        Ok(Results {
            planned_profit,
            actual_profit,
            profit_change: actual_profit - planned_profit,
            volume_effect: extra_units * (plan.revenue - plan.variable) / plan.quantity,
            price_effect: (self.actual_price - self.planned_price) * actual.quantity,
            variable_cost_effect: plan.variable * actual.quantity / plan.quantity - actual.variable,
            fixed_cost_effect: plan.fixed - actual.fixed,
            planned_margin,
            actual_margin,
            margin_change: (actual_margin - planned_margin)
                / planned_margin.nonzero_or("reason-plan-breaks-even").abs(),
            relative_fixed_overrun: actual.fixed - plan.fixed * actual.revenue / planned_revenue,
            utilisation_saving: plan.fixed * extra_units / plan.quantity,
            unit_variable_saving: plan.variable / plan.quantity - actual.variable / sold,
            unit_spending_saving: (plan.fixed - actual.fixed) / sold,
            unit_utilisation_saving: plan.fixed / plan.quantity - plan.fixed / sold,
            unit_fixed_saving: plan.fixed / plan.quantity - actual.fixed / sold,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        // The cause that moved profit furthest in the direction in which it went.
        let effects = [
            ("answer-volume", results.volume_effect),
            ("answer-price", results.price_effect),
            ("answer-variable", results.variable_cost_effect),
            ("answer-fixed", results.fixed_cost_effect),
        ];
        let answer = Answer::by_gain(results.profit_change)?;
        let furthest = match answer.tone {
            Tone::Good => Best::Highest,
            Tone::Bad => Best::Lowest,
            _ => return Ok(answer),
        };
        let (message, effect) = effects[furthest.position(&effects.map(|(_, effect)| effect))?];
        Ok(Answer::new(answer.tone, message).with("effect", Kind::Money, effect))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let effects = [
            ("chart-volume", results.volume_effect),
            ("chart-price", results.price_effect),
            ("chart-variable", results.variable_cost_effect),
            ("chart-fixed", results.fixed_cost_effect),
        ];
        let (start, end) = (("planned", results.planned_profit), ("actual", results.actual_profit));
        vec![Chart::waterfall("chart-bridge", Kind::Money, start, effects, end)]
    }
}

impl ProfitVariance {
    fn plan(&self) -> Totals {
        let quantity = self.planned_quantity;
        Totals {
            quantity,
            revenue: (quantity * self.planned_price).named(Kind::Money, "planned_revenue"),
            variable: self.in_total(self.planned_variable_cost, quantity, "planned_variable_total"),
            fixed: self.planned_fixed_cost,
        }
    }

    fn actual(&self) -> Totals {
        let quantity = self.actual_quantity;
        Totals {
            quantity,
            revenue: (quantity * self.actual_price).named(Kind::Money, "actual_revenue"),
            variable: self.in_total(self.actual_variable_cost, quantity, "actual_variable_total"),
            fixed: self.actual_fixed_cost,
        }
    }

    fn in_total(&self, variable_cost: Num, quantity: Num, label: &'static str) -> Num {
        match self.variable_basis {
            Basis::Unit => (variable_cost * quantity).named(Kind::Money, label),
            Basis::Total => variable_cost,
        }
    }
}

impl Totals {
    fn profit(&self) -> Num {
        self.revenue - self.variable - self.fixed
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_four_effects_sum_to_the_change_in_profit() {
        for report in samples("profit-variance") {
            let effects = ["volume_effect", "price_effect", "variable_cost_effect", "fixed_cost_effect"];
            assert_close(effects.iter().map(|key| report.number(key)).sum(), report.number("profit_change"));
        }
    }

    #[test]
    fn spending_and_utilisation_sum_to_the_fixed_saving_on_a_unit() {
        for report in samples("profit-variance") {
            let Some(saving) = report.figure("unit_fixed_saving") else { continue };
            assert_close(
                report.number("unit_spending_saving") + report.number("unit_utilisation_saving"),
                saving,
            );
        }
    }
}
