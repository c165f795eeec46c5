//! One product at a constant price with linear costs: break-even, a target, and how far each factor may slip.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Target {
        Profit = "profit",
        NetProfit = "net-profit",
        ReturnOnSales = "return-on-sales",
        ReturnOnCosts = "return-on-costs",
    }

    pub(crate) enum Factor {
        Volume = "volume",
        Price = "price",
        UnitVariableCost = "unit-variable-cost",
        FixedCosts = "fixed-costs",
    }
}

inputs! {
    pub(crate) struct BreakEven {
        price: Num = money().above(0).optional(),
        unit_variable_cost: Num = money().at_least(0).optional(),
        fixed_costs: Num = money().at_least(0).optional(),
        volume: Num = number().above(0).optional().unit(Unit::Pieces),
        capacity: Num = number().above(0).optional().unit(Unit::Pieces),
        target: Target = choice().default(Target::Profit),
        target_profit: Num = money().at_least(0).default(0),
        tax_rate: Num = law::tax_rate(),
        target_return: Num = percent().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        unit_contribution: Num = money(),
        contribution_ratio: Num = percent(),
        break_even_volume: Num = number().headline().unit(Unit::Pieces),
        break_even_whole_units: Num = integer().unit(Unit::Pieces),
        break_even_revenue: Num = money().headline(),
        critical_capacity_use: Num = percent(),
        revenue: Num = money(),
        total_costs: Num = money(),
        unit_cost: Num = money(),
        profit: Num = money().headline(),
        return_on_sales: Num = percent(),
        return_on_costs: Num = percent(),
        safety_margin: Num = percent().headline(),
        operating_leverage: Num = number(),
        target_volume: Num = number().unit(Unit::Pieces),
        target_revenue: Num = money(),
        limits: Vec<Limit> = table(),
        most_sensitive: Fact<Factor> = choice(),
    }

    pub(crate) struct Limit {
        factor: Factor = choice(),
        limit: Num = number().places(2),
        change: Num = number().places(2),
        relative_change: Num = percent(),
    }
}

impl Worksheet for BreakEven {
    const ID: &'static str = "break-even";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let is_a_sum = matches!(self.target, Target::Profit | Target::NetProfit);
        form.show_if(is_a_sum, &["target_profit"]);
        form.show_if(self.target == Target::NetProfit, &["tax_rate"]);
        form.show_if(!is_a_sum, &["target_return"]);
        form.refuse_if(
            self.target == Target::ReturnOnSales && self.target_return >= 1,
            "target_return",
            "fault-return-too-high",
        );
    }

    fn compute(&self) -> Outcome<Results> {
        let Self { price, unit_variable_cost, fixed_costs, volume, .. } = *self;
        let unit_contribution = price - unit_variable_cost;
        let break_even_volume = fixed_costs / unit_contribution.positive_or("reason-price-below-cost");
        let revenue = price * volume;
        let total_costs = fixed_costs + unit_variable_cost * volume;
        let profit = revenue - total_costs;

        let (multiple, sum) = self.target_line();
        let target_margin = (price - multiple * unit_variable_cost).positive_or("reason-target-unreachable");
        let target_volume = (multiple * fixed_costs + sum) / target_margin;
        let allowed_costs = ((revenue - sum) / multiple).named(Kind::Money, "allowed_costs");
        let attainable = |cost: Num| cost.only_if(cost >= 0, "reason-missed-at-zero-cost");
        let limits = vec![
            Limit::new(Factor::Volume, volume, target_volume),
            Limit::new(Factor::Price, price, (multiple * total_costs + sum) / volume),
            Limit::new(
                Factor::UnitVariableCost,
                unit_variable_cost,
                attainable((allowed_costs - fixed_costs) / volume),
            ),
            Limit::new(
                Factor::FixedCosts,
                fixed_costs,
                attainable(allowed_costs - unit_variable_cost * volume),
            ),
        ];
        Ok(Results {
            unit_contribution,
            contribution_ratio: unit_contribution / price,
            break_even_volume,
            break_even_whole_units: break_even_volume.ceil(),
            break_even_revenue: break_even_volume * price,
            critical_capacity_use: break_even_volume / self.capacity,
            revenue,
            total_costs,
            unit_cost: total_costs / volume,
            profit,
            return_on_sales: profit / revenue,
            return_on_costs: profit / total_costs.nonzero("total_costs"),
            safety_margin: (volume - break_even_volume) / volume,
            operating_leverage: unit_contribution * volume / profit.nonzero_or("reason-at-break-even"),
            target_volume,
            target_revenue: target_volume * price,
            most_sensitive: Best::Lowest.pick(limits.iter().map(|row| (row.factor, row.slack()))),
            limits,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let beyond =
            Warning::new("warning-beyond-capacity").with("use", Kind::Percent, results.critical_capacity_use);
        (results.critical_capacity_use > 1).then_some(beyond).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match results.profit.sign() {
            _ if results.unit_contribution <= 0 => Answer::bad("answer-never"),
            Ok(_) => Answer::by_gain(results.profit)?,
            Err(_) if results.break_even_volume.is_defined() => Answer::new(
                if results.critical_capacity_use > 1 { Tone::Bad } else { Tone::Neutral },
                "answer-point",
            ),
            // The figure that was left out is the one with a limit.
            Err(reason) => {
                let row = results.limits.iter().position(|row| row.limit.is_defined()).ok_or(reason)?;
                let cell = |column| Path::cell("limits", row, column);
                Answer::neutral("answer-limit").with_cell("factor", cell("factor")).with(
                    "limit",
                    Kind::Money,
                    results.limits[row].limit,
                )
            }
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let even = results.break_even_volume;
        let volumes = [even, self.volume, results.target_volume];
        let end = Num::greatest(volumes.into_iter().filter(Num::is_defined)) * dec!(1.25);
        let revenue = |volume: Num| (volume, self.price * volume);
        let costs = |volume: Num| (volume, self.fixed_costs + self.unit_variable_cost * volume);
        let mut plot = Plot::against("volume", Kind::Number)
            .line("revenue", [Num::ZERO, end].map(revenue))
            .line("total_costs", [Num::ZERO, end].map(costs))
            .line("fixed_costs", [Num::ZERO, end].map(|volume| (volume, self.fixed_costs)))
            .area(Tone::Bad, [revenue(Num::ZERO), costs(Num::ZERO), costs(even)])
            .area(Tone::Good, [revenue(end), costs(end), costs(even)])
            .spot(Spot::at("chart-even", even, revenue(even).1).reading(even, Kind::Number))
            .mark("chart-plan", self.volume)
            .mark("chart-target", results.target_volume);
        // A distant capacity would squeeze the rest.
        if self.capacity <= end {
            plot = plot.mark("capacity", self.capacity);
        }
        vec![plot.chart("chart-break-even", Kind::Money)]
    }
}

impl BreakEven {
    /// Every target reads: revenue = multiple × total costs + sum.
    fn target_line(&self) -> (Num, Num) {
        match self.target {
            Target::Profit => (Num::ONE, self.target_profit),
            Target::NetProfit => {
                (Num::ONE, (self.target_profit / (1 - self.tax_rate)).named(Kind::Money, "target_before_tax"))
            }
            Target::ReturnOnSales => {
                ((1 / (1 - self.target_return)).named(Kind::Number, "revenue_multiple"), Num::ZERO)
            }
            Target::ReturnOnCosts => {
                ((1 + self.target_return).named(Kind::Number, "revenue_multiple"), Num::ZERO)
            }
        }
    }
}

impl Limit {
    fn new(factor: Factor, entered: Num, limit: Num) -> Self {
        let change = limit - entered;
        Self { factor, limit, change, relative_change: change / entered }
    }

    fn slack(&self) -> Num {
        self.relative_change.abs().named(Kind::Percent, "slack")
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use super::*;
    use crate::engine::{Report, Value};
    use crate::topics::tests::{assert_close, samples};

    fn complete_samples() -> impl Iterator<Item = Report> {
        samples("break-even").into_iter().filter(|report| report.figure("profit").is_some())
    }

    #[test]
    fn profit_is_zero_at_break_even() {
        for report in complete_samples() {
            if let Some(volume) = report.figure("break_even_volume").filter(|volume| !volume.is_zero()) {
                assert_close(report.with("volume", Value::from(volume)).number("profit"), Decimal::ZERO);
            }
        }
    }

    #[test]
    fn each_limit_meets_the_target_exactly() {
        for report in complete_samples() {
            for (row, key) in (1..).zip(["volume", "price", "unit_variable_cost", "fixed_costs"]) {
                let limit = report.figure(&format!("limits.{row}.limit")).filter(|limit| *limit > dec!(0));
                let Some(limit) = limit else { continue };
                let at_limit = report.with(key, Value::from(limit));
                let (result, share_kept, target) = match report.given("target") {
                    Some(Value::Choice("profit")) => ("profit", dec!(1), "target_profit"),
                    Some(Value::Choice("net-profit")) => {
                        ("profit", dec!(1) - report.input("tax_rate"), "target_profit")
                    }
                    Some(Value::Choice("return-on-sales")) => ("return_on_sales", dec!(1), "target_return"),
                    _ => ("return_on_costs", dec!(1), "target_return"),
                };
                assert_close(at_limit.number(result) * share_kept, report.input(target));
            }
        }
    }
}
