//! Expected value, standard deviation and coefficient of variation of uncertain alternatives.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct ProjectRisk {
        options: Vec<Alternative> = table().min_rows(1).max_rows(100),
        states: Vec<State> = table().max_rows(2000),
        hurdle: Num = number().optional(),
    }

    pub(crate) struct Alternative {
        name: Text = text(),
        invested: Num = money().optional(),
        known_mean: Num = number().optional(),
        known_deviation: Num = number().at_least(0).optional(),
        known_variance: Num = number().at_least(0).optional(),
    }

    pub(crate) struct State {
        name: Text = text().optional(),
        outcomes: Vec<Num> = number().default(0).per_row_of("options"),
        probabilities: Vec<Num> = percent().between(0, 100).default(0).per_row_of("options").usually_no_smaller_than(0),
    }
}

results! {
    pub(crate) struct Results {
        least_risky: Fact<Text> = text().headline(),
        highest_expected: Fact<Text> = text().headline(),
        measures: Vec<Measures> = table().rows_of("options").transposed(),
    }

    pub(crate) struct Measures {
        name: Text = text(),
        expected_value: Num = number(),
        variance: Num = number(),
        deviation: Num = number(),
        variation: Num = number(),
        expected_return: Num = percent(),
        meets_hurdle: Flag = flag().good_if_true(),
        risk_rank: Num = integer(),
    }
}

impl Worksheet for ProjectRisk {
    const ID: &'static str = "project-risk";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for (index, option) in self.options.iter().enumerate() {
            let (cell, is_known) =
                (|column| Path::cell("options", index, column), option.known_mean.is_defined());
            form.ignore_if(!is_known, cell("known_deviation"));
            form.ignore_if(!is_known || option.known_deviation.is_defined(), cell("known_variance"));
            for row in 0..self.states.len() {
                for column in ["outcomes", "probabilities"] {
                    form.ignore_if(is_known, Path::cell("states", row, column).at(index));
                }
            }
        }
        form.show_results_if(self.hurdle.is_defined(), &["measures.meets_hurdle"]);
        form.show_results_if(
            self.options.iter().any(|option| option.invested.is_defined()),
            &["measures.expected_return"],
        );
    }

    fn compute(&self) -> Outcome<Results> {
        let mut measures: Vec<Measures> =
            self.options.iter().enumerate().map(|(index, option)| self.measures(index, option)).collect();
        let variations: Vec<Num> = measures.iter().map(|row| row.variation).collect();
        for (row, rank) in measures.iter_mut().zip(Best::Lowest.ranks(&variations)) {
            row.risk_rank = rank;
        }
        let names = || measures.iter().map(|row| row.name.clone());
        Ok(Results {
            least_risky: Best::Lowest.pick(names().zip(variations)),
            highest_expected: Best::Highest.pick(names().zip(measures.iter().map(|row| row.expected_value))),
            measures,
        })
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        let totals = self.by_states().map(|(index, option)| (option, self.total_probability(index)));
        let warning = |(option, total): (&Alternative, Num)| {
            Warning::new("warning-probabilities").at("states").with_text("name", &option.name).with(
                "total",
                Kind::Percent,
                total,
            )
        };
        totals.filter(|(_, total)| total.is_defined() && !is_complete(*total)).map(warning).collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match results.least_risky.value() {
            Ok(_) if self.options.len() == 1 => Answer::neutral("answer-single")
                .with_cell("mean", Path::cell("measures", 0, "expected_value"))
                .with_cell("spread", Path::cell("measures", 0, "deviation")),
            Ok(_) if results.least_risky == results.highest_expected => Answer::good("answer-dominant"),
            Ok(_) => Answer::watch("answer-trade-off"),
            Err(_) => Answer::neutral("answer-expected"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let point = |plot: Plot, row: &Measures| {
            plot.curve(&row.name, Stroke::Points, [(row.deviation, row.expected_value)])
        };
        let plot =
            Plot::against("deviation", Kind::Number).showing("expected_value").level("hurdle", self.hurdle);
        let risk = results.measures.iter().fold(plot, point).chart("chart-risk", Kind::Number);
        let variations = Bars::of(results.measures.iter().map(|row| (&row.name, row.variation)))
            .marking(
                results.measures.iter().position(|row| row.risk_rank == 1).filter(|_| self.options.len() > 1),
            )
            .chart("chart-variation", Kind::Number);
        [risk, variations].into_iter().chain(self.outcomes_chart()).collect()
    }
}

/// Three thirds typed as 33.33 % still count as the whole.
fn is_complete(total_probability: Num) -> bool {
    (total_probability - 1).abs() <= Num::known(dec!(0.0005))
}

impl ProjectRisk {
    fn total_probability(&self, index: usize) -> Num {
        self.states.iter().map(|state| state.probabilities[index]).sum()
    }

    fn outcomes_chart(&self) -> Option<Chart> {
        let caption = |(row, state): (usize, &State)| {
            if state.name.is_empty() { Caption::from(Num::from(row + 1)) } else { Caption::from(&state.name) }
        };
        let add = |bars: Bars, (index, option): (usize, &Alternative)| {
            bars.series(&option.name, self.states.iter().map(|state| state.outcomes[index]))
        };
        let bars = self.by_states().fold(Bars::by(self.states.iter().enumerate().map(caption)), add);
        (!bars.series.is_empty() && !self.states.is_empty())
            .then(|| bars.chart("chart-outcomes", Kind::Number))
    }

    /// The options whose figures come from the table of states, with their positions.
    fn by_states(&self) -> impl Iterator<Item = (usize, &Alternative)> {
        self.options.iter().enumerate().filter(|(_, option)| !option.known_mean.is_defined())
    }

    /// The expected value and the variance over the states.
    fn moments(&self, index: usize, name: &Text) -> (Num, Num) {
        let total = self.total_probability(index).named_for(Kind::Percent, "total_probability", name);
        let total =
            if total == 1 { Num::ONE } else { total.only_if(is_complete(total), "reason-probabilities") };
        let mean_of = |term: &dyn Fn(Num) -> Num| {
            let weighted =
                self.states.iter().map(|state| term(state.outcomes[index]) * state.probabilities[index]);
            weighted.sum::<Num>() / total
        };
        let expected_value = mean_of(&|outcome| outcome);
        (expected_value, mean_of(&|outcome| (outcome - expected_value).pow(2)))
    }

    fn measures(&self, index: usize, option: &Alternative) -> Measures {
        let (expected_value, variance) = if option.known_mean.is_defined() {
            let variance = option.known_deviation.pow(2).or(option.known_variance);
            (option.known_mean, variance.or(Num::undefined(Reason::Because("reason-no-spread"))))
        } else {
            self.moments(index, &option.name)
        };
        let deviation = variance.sqrt();
        Measures {
            name: option.name.clone(),
            expected_value,
            variance,
            deviation,
            variation: deviation / expected_value.positive_or("reason-mean-not-positive"),
            expected_return: expected_value / option.invested.positive_or("reason-nothing-invested") - 1,
            meets_hurdle: expected_value.is_at_least(self.hurdle),
            risk_rank: Num::undefined(Reason::NO_CANDIDATE),
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn the_deviation_squared_is_the_variance() {
        for report in samples("project-risk") {
            for row in 1..=report.row_count("measures") {
                let Some(deviation) = report.figure(&format!("measures.{row}.deviation")) else { continue };
                assert_close(deviation * deviation, report.number(&format!("measures.{row}.variance")));
            }
        }
    }

    #[test]
    fn probabilities_may_miss_the_whole_by_a_rounding_and_no_more() {
        let with = |probability| {
            let state = format!(r#"{{"outcomes": [8], "probabilities": ["{probability}"]}}"#);
            calc("project-risk", &format!(r#"{{"options": [{{"name": "A"}}], "states": [{state}]}}"#))
        };
        assert_eq!(with("99.95").figure("measures.1.expected_value"), Some(dec!(8)));
        assert_eq!(with("99.94").figure("measures.1.expected_value"), None);
        assert_eq!(with("99.94").warnings().len(), 1);
    }
}
