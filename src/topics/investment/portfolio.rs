//! The weighted return of a set of holdings and, from past returns, their correlations and joint risk.

use crate::topics::prelude::*;

/// Beyond this many products in all, the working states a covariance's rule and not its terms.
const MOST_TERMS_SHOWN: usize = 20_000;

choices! {
    pub(crate) enum Estimator { Population = "population", Sample = "sample" }
}

inputs! {
    pub(crate) struct Portfolio {
        assets: Vec<Asset> = table().min_rows(1).max_rows(100),
        periods: Vec<Period> = table().max_rows(2000),
        estimator: Estimator = choice().default(Estimator::Population).convention(),
    }

    pub(crate) struct Asset {
        name: Text = text(),
        amount: Num = money().at_least(0),
        expected_return: Num = percent().optional(),
    }

    pub(crate) struct Period {
        returns: Vec<Num> = percent().per_row_of("assets").usually_no_smaller_than(0).usually_between(-100, 300),
    }
}

results! {
    pub(crate) struct Results {
        portfolio_return: Num = percent().headline(),
        portfolio_deviation: Num = percent().headline(),
        variation: Num = number(),
        diversification_gain: Num = percent().unit(Unit::Points).headline(),
        total_invested: Num = money(),
        holdings: Vec<Holding> = table().rows_of("assets"),
    }

    pub(crate) struct Holding {
        name: Text = text(),
        weight: Num = percent(),
        mean_return: Num = percent(),
        deviation: Num = percent(),
        correlations: Vec<Num> = number().places(3).per_row_of("assets"),
    }
}

impl Worksheet for Portfolio {
    const ID: &'static str = "portfolio";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.periods.len() > 1, &["estimator"]);
        form.show_results_if(self.periods.len() > 1, &["holdings.deviation", "holdings.correlations"]);
        for index in 0..self.assets.len() {
            form.blank_means(Path::cell("assets", index, "expected_return"), self.past_mean(index).round(5));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let total_invested: Num = self.assets.iter().map(|asset| asset.amount).sum();
        let means: Vec<Num> = (0..self.assets.len()).map(|index| self.past_mean(index)).collect();
        let covariances = self.covariances(&means);
        let covariance = |one: usize, other: usize| covariances[one.max(other)][one.min(other)];
        let deviations: Vec<Num> = (0..means.len()).map(|index| covariance(index, index).sqrt()).collect();
        let varying = |index: usize| deviations[index].positive_or("reason-never-varies");
        let holding = |(index, asset): (usize, &Asset)| Holding {
            name: asset.name.clone(),
            weight: asset.amount / total_invested.nonzero_or("reason-nothing-invested"),
            mean_return: asset.expected_return.or(means[index]),
            deviation: deviations[index],
            correlations: (0..means.len())
                .map(|other| covariance(index, other) / (varying(index) * varying(other)))
                .collect(),
        };
        let holdings: Vec<Holding> = self.assets.iter().enumerate().map(holding).collect();

        let weighted = |of: fn(&Holding) -> Num| holdings.iter().map(|row| row.weight * of(row)).sum::<Num>();
        let pairs = (0..holdings.len()).flat_map(|one| (0..=one).map(move |other| (one, other)));
        let term = |(one, other): (usize, usize)| {
            let (weight, other_weight) = (holdings[one].weight, holdings[other].weight);
            (if one == other { weight.pow(2) } else { 2 * other_weight * weight }) * covariance(one, other)
        };
        let variance = pairs.map(term).sum::<Num>().named(Kind::Number, "portfolio_variance");
        let portfolio_deviation = if variance < 0 { variance.max(0) } else { variance }.sqrt();
        let portfolio_return = weighted(|row| row.mean_return);
        Ok(Results {
            portfolio_return,
            portfolio_deviation,
            variation: portfolio_deviation / portfolio_return.positive_or("reason-mean-not-positive"),
            diversification_gain: weighted(|row| row.deviation) - portfolio_deviation,
            total_invested,
            holdings,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows = || results.holdings.iter();
        let returns = Bars::by(rows().map(|row| &row.name))
            .series("mean_return", rows().map(|row| row.mean_return))
            .level("chart-portfolio", results.portfolio_return)
            .chart("chart-returns", Kind::Percent);
        if !results.portfolio_deviation.is_defined() {
            return vec![returns];
        }
        let point = |plot: Plot, row: &Holding| {
            plot.curve(&row.name, Stroke::Points, [(row.deviation, row.mean_return)])
        };
        let whole = Spot::at("chart-mix", results.portfolio_deviation, results.portfolio_return)
            .reading(results.portfolio_deviation, Kind::Percent);
        let plot = Plot::against("deviation", Kind::Percent).showing("mean_return").spot(whole);
        // Without diversification it would bear the weighted risk of its holdings.
        let plot =
            plot.mark("chart-undiversified", results.portfolio_deviation + results.diversification_gain);
        vec![rows().fold(plot, point).chart("chart-risk", Kind::Percent), returns]
    }
}

impl Portfolio {
    fn past_mean(&self, index: usize) -> Num {
        if self.periods.is_empty() {
            return Num::undefined(Reason::Because("reason-no-return"));
        }
        let total: Num = self.periods.iter().map(|period| period.returns[index]).sum();
        (total / self.periods.len()).named_for(Kind::Percent, "past_mean", &self.assets[index].name)
    }

    /// The lower triangle of the matrix, with its diagonal.
    fn covariances(&self, means: &[Num]) -> Vec<Vec<Num>> {
        let count = Num::by_rule(Ok(self.periods.len().into()), "rule-period-count", &[]);
        let divisor = if self.estimator == Estimator::Sample { count - 1 } else { count };
        let shows_terms = means.len().pow(2) * self.periods.len() <= MOST_TERMS_SHOWN;
        let unrecorded = |number: Num| number.value().map_or_else(Num::undefined, Num::known);
        let departures_of = |(index, mean): (usize, &Num)| {
            let departures = self.periods.iter().map(|period| period.returns[index] - *mean);
            departures.map(|departure| if shows_terms { departure } else { unrecorded(departure) }).collect()
        };
        let departures: Vec<Vec<Num>> = means.iter().enumerate().map(departures_of).collect();
        let covariance = |one: usize, other: usize| {
            if self.periods.len() < 2 {
                return Num::undefined(Reason::Because("reason-needs-two-periods"));
            }
            let product =
                |(own, others): (&Num, &Num)| if one == other { own.pow(2) } else { *others * *own };
            let mut total: Num = departures[one].iter().zip(&departures[other]).map(product).sum();
            if !shows_terms {
                total = Num::by_rule(total.value(), "rule-products", &[means[other], means[one]]);
            }
            let (name, other_name) = (&self.assets[one].name, &self.assets[other].name);
            if one == other {
                (total / divisor).named_for(Kind::Number, "variance", name)
            } else {
                (total / divisor).named_for(Kind::Number, "covariance", format_args!("{other_name}, {name}"))
            }
        };
        (0..means.len()).map(|one| (0..=one).map(|other| covariance(one, other)).collect()).collect()
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn mixing_never_adds_risk() {
        let gains =
            samples("portfolio").into_iter().filter_map(|report| report.figure("diversification_gain"));
        assert!(gains.min().unwrap() >= dec!(-1e-12));
    }

    #[test]
    fn correlations_are_symmetric_and_within_one() {
        for report in samples("portfolio") {
            let correlation = |one, other| report.figure(&format!("holdings.{one}.correlations.{other}"));
            for (one, other) in
                (1..=report.row_count("holdings")).flat_map(|one| (1..=one).map(move |other| (one, other)))
            {
                let Some(own) = correlation(one, other) else { continue };
                assert_close(own, if one == other { Decimal::ONE } else { correlation(other, one).unwrap() });
                assert!(own.abs() <= dec!(1.000000001));
            }
        }
    }
}
