//! Splits observed costs into a fixed part and a variable rate.

use rust_decimal::Decimal;

use crate::topics::prelude::*;

/// Below this share of explained variation, volume is a poor guide to costs.
const WEAK_FIT: Decimal = dec!(0.5);

choices! {
    pub(crate) enum Method {
        Regression = "regression",
        HighLow = "high-low",
        KnownFixed = "known-fixed",
    }

    pub(crate) enum Verdict { Plausible = "plausible" => Good, Implausible = "implausible" => Bad }
}

inputs! {
    pub(crate) struct CostEstimate {
        periods: Vec<Period> = table().min_rows(2),
        method: Method = choice().default(Method::Regression),
        known_fixed_costs: Num = money().at_least(0),
        forecast_volume: Num = number().at_least(0).optional(),
    }

    pub(crate) struct Period {
        name: Text = text(),
        volume: Num = number().at_least(0),
        costs: Num = money().at_least(0),
        one_off: Num = money().default(0),
        spread: Num = money().default(0),
    }
}

results! {
    pub(crate) struct Results {
        fixed_per_period: Num = money().headline(),
        unit_variable_cost: Num = money().places(4).headline(),
        r_squared: Num = number().headline().norm(WEAK_FIT..),
        fixed_total: Num = money(),
        variable_total: Num = money(),
        fixed_share: Num = percent(),
        variable_share: Num = percent(),
        average_rate: Num = money().places(4),
        fixed_rate: Num = money().places(4),
        forecast_costs: Num = money(),
        verdict: Fact<Verdict> = choice(),
        fit: Vec<Fit> = table().rows_of("periods"),
    }

    pub(crate) struct Fit {
        name: Text = text(),
        adjusted_costs: Num = money(),
        fitted_costs: Num = money(),
        residual: Num = money(),
    }
}

/// The periods' volumes and their costs after cleaning.
struct Observations {
    count: Num,
    volumes: Vec<Num>,
    costs: Vec<Num>,
    total_volume: Num,
    total_costs: Num,
}

/// Costs = fixed + rate × volume.
struct CostLine {
    fixed: Num,
    rate: Num,
}

impl Worksheet for CostEstimate {
    const ID: &'static str = "cost-estimate";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.method == Method::KnownFixed, &["known_fixed_costs"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let observed = self.observations();
        let line = match self.method {
            Method::Regression => observed.least_squares(),
            Method::HighLow => observed.high_low()?,
            Method::KnownFixed => observed.with_fixed(self.known_fixed_costs),
        };
        let fit_of = |(period, &adjusted_costs): (&Period, &Num)| {
            let fitted_costs = line.at(period.volume);
            Fit {
                name: period.name.clone(),
                adjusted_costs,
                fitted_costs,
                residual: adjusted_costs - fitted_costs,
            }
        };
        let fit: Vec<_> = self.periods.iter().zip(&observed.costs).map(fit_of).collect();
        let (fixed_total, variable_total) = (observed.count * line.fixed, line.rate * observed.total_volume);
        let explained = fixed_total + variable_total;
        let fixed_share = fixed_total / explained.only_if(explained != 0, "reason-no-costs");
        let output = observed.total_volume.nonzero_or("reason-no-volume");
        Ok(Results {
            fixed_per_period: line.fixed,
            unit_variable_cost: line.rate,
            r_squared: observed.determination(&fit),
            fixed_total,
            variable_total,
            fixed_share,
            variable_share: 1 - fixed_share,
            average_rate: observed.total_costs / output,
            fixed_rate: fixed_total / output,
            forecast_costs: line.at(self.forecast_volume),
            verdict: line.verdict(),
            fit,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let is_weak = results.r_squared < Num::known(WEAK_FIT);
        let is_outside = self.forecast_volume < Num::least(self.volumes())
            || self.forecast_volume > Num::greatest(self.volumes());
        let raised = [(is_weak, "warning-weak-fit"), (is_outside, "warning-extrapolated")];
        raised.into_iter().filter(|(applies, _)| *applies).map(|(_, message)| Warning::new(message)).collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match results.verdict.value()? {
            Verdict::Implausible => Answer::bad("answer-implausible"),
            Verdict::Plausible if results.r_squared < Num::known(WEAK_FIT) => Answer::watch("answer"),
            Verdict::Plausible => Answer::neutral("answer"),
        }
        .with("rate", Kind::Money, results.unit_variable_cost))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let line = CostLine { fixed: results.fixed_per_period, rate: results.unit_variable_cost };
        let end = Num::greatest(self.volumes()).max(self.forecast_volume.or(0)) * dec!(1.1);
        let points = self.volumes().zip(results.fit.iter().map(|row| row.adjusted_costs));
        let plot = Plot::against("volume", Kind::Number)
            .line("fitted_costs", [Num::ZERO, end].map(|volume| (volume, line.at(volume))))
            .curve("adjusted_costs", Stroke::Points, points)
            .mark("forecast_volume", self.forecast_volume);
        vec![plot.chart("chart-cost-function", Kind::Money)]
    }
}

impl CostEstimate {
    fn volumes(&self) -> impl Iterator<Item = Num> {
        self.periods.iter().map(|period| period.volume)
    }

    fn observations(&self) -> Observations {
        let count = Num::from(self.periods.len()).named(Kind::Integer, "period_count");
        let to_spread: Num = self.periods.iter().map(|period| period.spread).sum();
        let even_share = (to_spread / count).named(Kind::Money, "even_share");
        let adjusted = |period: &Period| period.costs - period.one_off - period.spread + even_share;
        let costs: Vec<Num> = self.periods.iter().map(adjusted).collect();
        Observations {
            count,
            volumes: self.volumes().collect(),
            total_volume: self.volumes().sum::<Num>().named(Kind::Number, "sum_of_volumes"),
            total_costs: costs.iter().sum::<Num>().named(Kind::Money, "sum_of_costs"),
            costs,
        }
    }
}

impl Observations {
    fn least_squares(&self) -> CostLine {
        let Self { count, total_volume, total_costs, .. } = *self;
        let products: Num =
            self.volumes.iter().zip(&self.costs).map(|(&volume, &costs)| volume * costs).sum();
        let squares: Num = self.volumes.iter().map(|volume| volume.pow(2)).sum();
        let varies = self.volumes.windows(2).any(|pair| pair[0] != pair[1]);
        let covariation =
            count * products.named(Kind::Number, "sum_of_products") - total_volume * total_costs;
        let variation = count * squares.named(Kind::Number, "sum_of_squares") - total_volume.pow(2);
        let rate = covariation / variation.only_if(varies, "reason-constant-volume");
        CostLine { fixed: (total_costs - rate * total_volume) / count, rate }
    }

    fn high_low(&self) -> Outcome<CostLine> {
        let (high, low) = (Best::Highest.position(&self.volumes)?, Best::Lowest.position(&self.volumes)?);
        let range = (self.volumes[high] - self.volumes[low]).nonzero_or("reason-constant-volume");
        let rate = (self.costs[high] - self.costs[low]) / range;
        Ok(CostLine { fixed: self.costs[high] - rate * self.volumes[high], rate })
    }

    fn with_fixed(&self, fixed: Num) -> CostLine {
        let rate = (self.total_costs - self.count * fixed) / self.total_volume.nonzero_or("reason-no-volume");
        CostLine { fixed, rate }
    }

    /// The share of the variation in costs that the line explains.
    fn determination(&self, fit: &[Fit]) -> Num {
        let mean = (self.total_costs / self.count).named(Kind::Money, "mean_costs");
        let total: Num = self.costs.iter().map(|&costs| (costs - mean).pow(2)).sum();
        let total = total.named(Kind::Number, "total_variation");
        let residual: Num = fit.iter().map(|row| row.residual.pow(2)).sum();
        1 - residual.named(Kind::Number, "residual_variation")
            / total.only_if(total != 0, "reason-constant-costs")
    }
}

impl CostLine {
    fn at(&self, volume: Num) -> Num {
        self.fixed + self.rate * volume
    }

    fn verdict(&self) -> Fact<Verdict> {
        let verdict = self.fixed.min(self.rate).is_below(0).select(Verdict::Implausible, Verdict::Plausible);
        verdict.ruled("rule-plausible", &[self.fixed, self.rate])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn least_squares_leaves_no_net_residual_and_no_method_fits_better() {
        for report in samples("cost-estimate") {
            let regression = report.with("method", Value::from(Method::Regression));
            let Some(best) = regression.figure("r_squared") else { continue };
            assert_close(regression.column("fit", "residual").iter().sum(), dec!(0));
            assert!(report.number("r_squared") <= best + dec!(1e-15));
        }
    }

    #[test]
    fn spreading_moves_costs_between_periods_and_only_one_offs_leave_the_total() {
        for report in samples("cost-estimate") {
            let kept = |row| {
                report.input(&format!("periods.{row}.costs"))
                    - report.input(&format!("periods.{row}.one_off"))
            };
            let total = (1..=report.row_count("fit")).map(kept).sum();
            assert_close(report.column("fit", "adjusted_costs").iter().sum(), total);
        }
    }
}
