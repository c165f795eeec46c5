//! Compares ways of making one product that differ in their fixed and variable costs.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct OperatingLeverage {
        price: Num = money().above(0),
        volume: Num = number().above(0),
        new_volume: Num = number().at_least(0).optional(),
        options: Vec<Technology> = table().min_rows(1),
    }

    pub(crate) struct Technology {
        name: Text = text(),
        fixed_costs: Num = money().at_least(0),
        unit_variable_cost: Num = money().at_least(0),
    }
}

results! {
    pub(crate) struct Results {
        revenue: Num = money(),
        new_revenue: Num = money(),
        volume_change: Num = percent(),
        comparison: Vec<Compared> = table().rows_of("options").transposed(),
        best_option: Fact<Text> = text().headline(),
        best_at_new_volume: Fact<Text> = text().headline(),
        highest_degree: Num = number().headline(),
    }

    pub(crate) struct Compared {
        name: Text = text(),
        break_even_volume: Num = number().places(2),
        total_costs: Num = money(),
        profit: Num = money().total(),
        degree: Num = number(),
        new_costs: Num = money(),
        new_profit: Num = money().total(),
        profit_change: Num = percent(),
        indifference_volume: Num = number().places(2),
    }
}

impl Worksheet for OperatingLeverage {
    const ID: &'static str = "operating-leverage";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let Self { price, volume, new_volume, .. } = *self;
        let (revenue, new_revenue) = (price * volume, price * new_volume);
        let first = self.options.first().ok_or(Reason::Missing("options"))?;
        let compare = |(position, option): (usize, &Technology)| {
            let unit_contribution = price - option.unit_variable_cost;
            let (total_costs, new_costs) = (option.costs_at(volume), option.costs_at(new_volume));
            let (profit, new_profit) = (revenue - total_costs, new_revenue - new_costs);
            let base_profit = profit.nonzero_or("reason-at-break-even");
            Compared {
                name: option.name.clone(),
                break_even_volume: option.fixed_costs
                    / unit_contribution.positive_or("reason-price-below-cost"),
                total_costs,
                profit,
                degree: unit_contribution * volume / base_profit,
                new_costs,
                new_profit,
                profit_change: (new_profit - profit) / base_profit.abs(),
                indifference_volume: match position {
                    0 => Num::undefined(Reason::Because("reason-first-option")),
                    _ => option.costs_the_same_as(first),
                },
            }
        };
        let comparison: Vec<_> = self.options.iter().enumerate().map(compare).collect();

        let best_by = |profit: fn(&Compared) -> Num| {
            Best::Highest.pick(comparison.iter().map(|row| (row.name.clone(), profit(row))))
        };
        let degrees: Vec<_> = comparison.iter().filter(|row| row.profit > 0).map(|row| row.degree).collect();
        Ok(Results {
            revenue,
            new_revenue,
            volume_change: (new_volume - volume) / volume,
            best_option: best_by(|row| row.profit),
            best_at_new_volume: new_volume
                .check()
                .map_or_else(Fact::undefined, |()| best_by(|row| row.new_profit)),
            highest_degree: if degrees.is_empty() {
                Num::undefined(Reason::Because("reason-no-profitable-option"))
            } else {
                Num::greatest(degrees)
            },
            comparison,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let profit = Num::greatest(results.comparison.iter().map(|row| row.profit));
        let changes =
            results.best_at_new_volume.is_defined() && results.best_at_new_volume != results.best_option;
        let tone = if profit < 0 { Tone::Bad } else { Tone::Neutral };
        Ok(Answer::new(tone, if changes { "answer-changes" } else { "answer" }).with(
            "profit",
            Kind::Money,
            profit,
        ))
    }

    fn charts(&self, _results: &Results) -> Vec<Chart> {
        let end = self.volume.max(self.new_volume.or(0)) * dec!(1.25);
        let plot = self.options.iter().fold(Plot::against("chart-volume", Kind::Number), |plot, option| {
            let profit_at = |volume| (volume, self.price * volume - option.costs_at(volume));
            plot.line(&option.name, [Num::ZERO, end].map(profit_at))
        });
        let plot = plot.mark("volume", self.volume).mark("new_volume", self.new_volume);
        vec![plot.chart("chart-profit-lines", Kind::Money)]
    }
}

impl Technology {
    fn costs_at(&self, volume: Num) -> Num {
        self.fixed_costs + self.unit_variable_cost * volume
    }

    /// The volume at which the two cost lines cross.
    fn costs_the_same_as(&self, other: &Self) -> Num {
        let unit_saving =
            (other.unit_variable_cost - self.unit_variable_cost).nonzero_or("reason-no-crossing");
        ((self.fixed_costs - other.fixed_costs) / unit_saving).positive_or("reason-no-crossing")
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn profit_moves_by_the_degree_times_the_change_in_volume() {
        for report in samples("operating-leverage") {
            for row in 1..=report.row_count("comparison") {
                let figure = |column| report.figure(&format!("comparison.{row}.{column}"));
                if let (Some(change), Some(degree)) = (figure("profit_change"), figure("degree")) {
                    let levered = degree * report.number("volume_change");
                    let is_loss = figure("profit").unwrap().is_sign_negative();
                    assert_close(change, if is_loss { -levered } else { levered });
                }
            }
        }
    }

    #[test]
    fn at_the_indifference_volume_an_option_costs_the_same_as_the_first() {
        for report in samples("operating-leverage") {
            for row in 1..=report.row_count("comparison") {
                let Some(volume) = report.figure(&format!("comparison.{row}.indifference_volume")) else {
                    continue;
                };
                let costs = report.with("volume", Value::from(volume)).column("comparison", "total_costs");
                assert_close(costs[row - 1], costs[0]);
            }
        }
    }
}
