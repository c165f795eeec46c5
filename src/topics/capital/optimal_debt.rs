//! The debt level at which the average cost of capital is lowest.

use super::after_tax;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct OptimalDebt {
        tax_rate: Num = law::tax_rate(),
        levels: Vec<Level> = table().min_rows(1),
    }

    pub(crate) struct Level {
        debt_ratio: Num = percent().between(0, 100).usually_sizeable(),
        equity_cost: Num = percent().usually_positive(),
        interest_rate: Num = percent().usually_positive(),
    }
}

results! {
    pub(crate) struct Results {
        optimal_debt_ratio: Num = percent().headline(),
        lowest_wacc: Num = percent().headline(),
        curve: Vec<Point> = table().rows_of("levels"),
    }

    pub(crate) struct Point {
        debt_ratio: Num = percent(),
        debt_cost: Num = percent(),
        wacc: Num = percent(),
    }
}

impl Worksheet for OptimalDebt {
    const ID: &'static str = "optimal-debt";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let point = |&Level { debt_ratio, equity_cost, interest_rate }: &Level| {
            let debt_cost = after_tax(interest_rate, self.tax_rate);
            Point { debt_ratio, debt_cost, wacc: debt_ratio * debt_cost + (1 - debt_ratio) * equity_cost }
        };
        let curve: Vec<Point> = self.levels.iter().map(point).collect();
        let scores: Vec<Num> = curve.iter().map(|point| point.wacc).collect();
        let best = Best::Lowest.position(&scores).map(|best| &curve[best]);
        let of_best =
            |of: fn(&Point) -> Num| best.map_or_else(Num::undefined, of).ruled("rule-lowest", &scores);
        Ok(Results {
            optimal_debt_ratio: of_best(|best| best.debt_ratio),
            lowest_wacc: of_best(|best| best.wacc),
            curve,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let mut rows: Vec<(&Level, &Point)> = self.levels.iter().zip(&results.curve).collect();
        rows.sort_by_key(|(level, _)| level.debt_ratio.value().ok());
        let line = |of: fn(&Level, &Point) -> Num| {
            rows.iter().map(move |(level, point)| (level.debt_ratio, of(level, point)))
        };
        let best = Spot::at("chart-optimum", results.optimal_debt_ratio, results.lowest_wacc)
            .reading(results.optimal_debt_ratio, Kind::Percent);
        let wacc = Plot::against("debt_ratio", Kind::Percent)
            .line("wacc", line(|_, point| point.wacc))
            .spot(best.toned(Tone::Good));
        // Beside its components the dip in WACC is hard to see.
        let parts = wacc
            .clone()
            .line("equity_cost", line(|level, _| level.equity_cost))
            .line("debt_cost", line(|_, point| point.debt_cost));
        vec![wacc.chart("chart-wacc", Kind::Percent), parts.chart("chart-curve", Kind::Percent)]
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn no_level_is_cheaper_than_the_optimum() {
        for report in samples("optimal-debt") {
            assert_close(
                report.number("lowest_wacc"),
                report.column("curve", "wacc").into_iter().min().unwrap(),
            );
        }
    }
}
