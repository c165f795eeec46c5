//! Costs up to a cubic and a price that may fall: cost minima, break-even points and the best volume.

mod curves;

use curves::{Curves, Landmarks};

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Verdict {
        Profit = "profit" => Good,
        Loss = "loss" => Watch,
        ShutDown = "shut-down" => Bad,
        Unbounded = "unbounded",
    }
}

inputs! {
    pub(crate) struct ProfitMaximum {
        fixed_costs: Num = money().at_least(0),
        linear_cost: Num = number().at_least(0),
        quadratic_cost: Num = number().default(0),
        cubic_cost: Num = number().at_least(0).default(0),
        price: Num = money().above(0).optional(),
        price_drop: Num = number().at_least(0).default(0),
        table_step: Num = number().above(0).optional().convention(),
        table_steps: Num = integer().between(1, 200).default(12).convention(),
    }
}

results! {
    pub(crate) struct Results {
        optimal_volume: Num = number().headline(),
        optimal_price: Num = money().headline(),
        optimal_revenue: Num = money(),
        optimal_costs: Num = money(),
        maximum_profit: Num = money().headline(),
        lower_break_even: Num = number(),
        upper_break_even: Num = number(),
        verdict: Fact<Verdict> = choice(),
        min_average_cost_volume: Num = number(),
        min_average_cost: Num = money(),
        min_variable_cost_volume: Num = number(),
        min_variable_cost: Num = money(),
        min_marginal_cost_volume: Num = number(),
        min_marginal_cost: Num = money(),
        schedule: Vec<Point> = table(),
    }

    pub(crate) struct Point {
        volume: Num = number(),
        revenue: Num = money(),
        total_costs: Num = money(),
        profit: Num = money(),
        average_cost: Num = money(),
        marginal_cost: Num = money(),
        marginal_revenue: Num = money(),
    }
}

const NEED_A_PRICE: &[&str] = &[
    "optimal_volume",
    "optimal_price",
    "optimal_revenue",
    "optimal_costs",
    "maximum_profit",
    "lower_break_even",
    "upper_break_even",
    "verdict",
    "schedule.revenue",
    "schedule.profit",
    "schedule.marginal_revenue",
];

impl Worksheet for ProfitMaximum {
    const ID: &'static str = "profit-maximum";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let has_price = self.price.is_defined();
        form.show_if(has_price, &["price_drop"]);
        form.show_results_if(has_price, NEED_A_PRICE);
        if !has_price {
            form.headline(&["min_average_cost_volume", "min_average_cost"]);
        }
        if !self.table_step.is_defined() {
            form.blank_means("table_step", default_step(&self.curves().landmarks()));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let curves = self.curves();
        let landmarks = curves.landmarks();
        let Landmarks { optimum, lowest_average_cost, .. } = landmarks;
        let (optimal_revenue, optimal_costs) = (curves.revenue(optimum), curves.total_costs(optimum));
        let (lowest_variable, lowest_marginal) =
            (curves.lowest_variable_cost(), curves.lowest_marginal_cost());
        let step = self.table_step.or(default_step(&landmarks));
        let point = |steps: usize| Point::on(&curves, Num::from(steps) * step);
        Ok(Results {
            optimal_volume: optimum,
            // With a constant price the formula does not read the volume, so its reason is passed on here.
            optimal_price: match optimum.nonzero_or("reason-nothing-made").check() {
                Ok(()) => curves.price_at(optimum),
                Err(reason) => Num::undefined(reason),
            },
            optimal_revenue,
            optimal_costs,
            maximum_profit: optimal_revenue - optimal_costs,
            lower_break_even: landmarks.lower_break_even,
            upper_break_even: landmarks.upper_break_even,
            verdict: landmarks.verdict,
            min_average_cost_volume: lowest_average_cost,
            min_average_cost: curves.total_costs(lowest_average_cost) / lowest_average_cost,
            min_variable_cost_volume: lowest_variable,
            min_variable_cost: (curves.total_costs(lowest_variable) - self.fixed_costs) / lowest_variable,
            min_marginal_cost_volume: lowest_marginal,
            min_marginal_cost: lowest_marginal
                .check()
                .map_or_else(Num::undefined, |()| curves.marginal_cost(lowest_marginal)),
            schedule: (0..=self.table_steps.count()?).map(point).collect(),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let first_where = |holds: fn(&Point) -> bool, message| {
            let point = results.schedule.iter().find(|point| holds(point))?;
            Some(Warning::new(message).with("volume", Kind::Number, point.volume))
        };
        let price = first_where(|point| point.revenue < 0, "warning-negative-price");
        price
            .into_iter()
            .chain(first_where(|point| point.marginal_cost < 0, "warning-negative-marginal-cost"))
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        if self.price.is_blank() {
            return Ok(Answer::neutral("answer-costs"));
        }
        Ok(Answer::new(results.verdict.value()?.tone(), "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let curves = self.curves();
        let end = results.schedule.last().map_or(Num::ONE, |point| point.volume);
        let curve = |from, of: fn(Point) -> Num| sample(from, end, |volume| of(Point::on(&curves, volume)));
        // Average cost has no bound near zero.
        let start = end / 12;
        let per_unit = Plot::against("volume", Kind::Number)
            .line("average_cost", curve(start, |point| point.average_cost))
            .line("marginal_cost", curve(start, |point| point.marginal_cost));
        if !self.price.is_defined() {
            let per_unit = per_unit.mark("min_average_cost", results.min_average_cost_volume);
            return vec![per_unit.chart("chart-per-unit", Kind::Money)];
        }
        let on_profit = |label, volume| {
            Spot::at(label, volume, Point::on(&curves, volume).profit).reading(volume, Kind::Number)
        };
        let totals = Plot::against("volume", Kind::Number)
            .line("revenue", curve(Num::ZERO, |point| point.revenue))
            .line("total_costs", curve(Num::ZERO, |point| point.total_costs))
            .line("profit", curve(Num::ZERO, |point| point.profit))
            .spot(on_profit("optimal_volume", results.optimal_volume).toned(Tone::Good))
            .spot(on_profit("lower_break_even", results.lower_break_even))
            .spot(on_profit("upper_break_even", results.upper_break_even));
        let per_unit = per_unit
            .line("marginal_revenue", curve(start, |point| point.marginal_revenue))
            .mark("optimal_volume", results.optimal_volume);
        vec![totals.chart("chart-totals", Kind::Money), per_unit.chart("chart-per-unit", Kind::Money)]
    }
}

impl ProfitMaximum {
    fn curves(&self) -> Curves {
        Curves {
            fixed: self.fixed_costs,
            linear: self.linear_cost,
            quadratic: self.quadratic_cost,
            cubic: self.cubic_cost,
            price: self.price,
            price_drop: self.price_drop,
        }
    }
}

/// Ten steps reach the furthest volume of note.
fn default_step(landmarks: &Landmarks) -> Num {
    let Landmarks { optimum, lower_break_even, upper_break_even, lowest_average_cost, .. } = *landmarks;
    let volumes = [optimum, lower_break_even, upper_break_even, lowest_average_cost];
    let step = (Num::greatest(volumes.into_iter().filter(Num::is_defined)) / 10).round(2);
    if step > 0 { step } else { Num::ONE }.named(Kind::Number, "table_step")
}

impl Point {
    fn on(curves: &Curves, volume: Num) -> Self {
        let (revenue, total_costs) = (curves.revenue(volume), curves.total_costs(volume));
        Self {
            volume,
            revenue,
            total_costs,
            profit: revenue - total_costs,
            average_cost: total_costs / volume.nonzero_or("reason-nothing-made"),
            marginal_cost: curves.marginal_cost(volume),
            marginal_revenue: curves.marginal_revenue(volume),
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use super::*;
    use crate::engine::{Report, Value};
    use crate::topics::tests::{calc, samples};

    /// A column of the schedule at any volume.
    fn at(report: &Report, volume: Decimal, column: &str) -> Decimal {
        report.with("table_step", Value::from(volume)).number(&format!("schedule.2.{column}"))
    }

    #[test]
    fn profit_is_zero_at_both_break_even_points_and_nowhere_above_its_maximum() {
        for report in samples("profit-maximum") {
            for volume in ["lower_break_even", "upper_break_even"].iter().filter_map(|key| report.figure(key))
            {
                assert!(at(&report, volume, "profit").abs() < dec!(1e-5));
            }
            if let Some(maximum) = report.figure("maximum_profit") {
                assert!(
                    report.column("schedule", "profit").iter().all(|profit| *profit <= maximum + dec!(1e-9))
                );
            }
        }
    }

    #[test]
    fn marginal_cost_meets_average_cost_at_its_minimum() {
        for report in samples("profit-maximum") {
            if let Some(volume) = report.figure("min_average_cost_volume") {
                assert!(
                    (at(&report, volume, "marginal_cost") - report.number("min_average_cost")).abs()
                        < dec!(1e-5)
                );
            }
        }
    }

    #[test]
    fn a_profit_that_only_touches_zero_has_both_break_even_points_there() {
        let report = calc(
            "profit-maximum",
            r#"{"fixed_costs": "100", "linear_cost": "0", "price": "20", "price_drop": "1"}"#,
        );
        assert_eq!(["lower_break_even", "upper_break_even"].map(|key| report.number(key)), [dec!(10); 2]);
    }

    #[test]
    fn without_fixed_costs_the_first_break_even_lies_past_an_opening_loss() {
        let report = calc(
            "profit-maximum",
            r#"{"fixed_costs": "0", "linear_cost": "10", "quadratic_cost": "-1", "price": "4"}"#,
        );
        assert_eq!(report.number("lower_break_even"), dec!(6));
    }
}
