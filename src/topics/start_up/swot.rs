//! Weighs strengths, weaknesses, opportunities and threats, and names the strategy that they point to.

use crate::engine::chart;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Quadrant {
        Strength = "strength" => Good,
        Weakness = "weakness" => Bad,
        Opportunity = "opportunity" => Good,
        Threat = "threat" => Bad,
    }

    pub(crate) enum Strategy { Expand = "expand" => Good, Defend = "defend" => Watch, Improve = "improve" => Watch, Retreat = "retreat" => Bad }
}

const QUADRANTS: [Quadrant; 4] =
    [Quadrant::Strength, Quadrant::Weakness, Quadrant::Opportunity, Quadrant::Threat];

inputs! {
    pub(crate) struct Swot {
        factors: Vec<Factor> = table().min_rows(1),
    }

    pub(crate) struct Factor {
        name: Text = text(),
        quadrant: Quadrant = choice(),
        weight: Num = number().at_least(0).default(1),
        score: Num = number().between(1, 5).default(3),
    }
}

results! {
    pub(crate) struct Results {
        strategy: Fact<Strategy> = choice().headline(),
        internal_balance: Num = number().places(2).headline(),
        external_balance: Num = number().places(2).headline(),
        quadrants: Vec<Tally> = table(),
    }

    pub(crate) struct Tally {
        quadrant: Quadrant = choice(),
        points: Num = number(),
        top_factor: Fact<Text> = text(),
    }
}

impl Worksheet for Swot {
    const ID: &'static str = "swot";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let quadrants = QUADRANTS.map(|quadrant| self.tally(quadrant));
        let [strengths, weaknesses, opportunities, threats] = &quadrants;
        let internal_balance = self.balance(strengths, weaknesses, "internal_weight");
        let external_balance = self.balance(opportunities, threats, "external_weight");
        let strategy = internal_balance.check().and(external_balance.check()).map(|()| {
            match (internal_balance >= 0, external_balance >= 0) {
                (true, true) => Strategy::Expand,
                (true, false) => Strategy::Defend,
                (false, true) => Strategy::Improve,
                (false, false) => Strategy::Retreat,
            }
        });
        Ok(Results {
            strategy: Fact::by_rule(strategy, "rule-strategy", &[internal_balance, external_balance]),
            internal_balance,
            external_balance,
            quadrants: quadrants.into(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(results.strategy.value()?.tone(), "answer"))
    }

    fn charts(&self, _: &Results) -> Vec<Chart> {
        let quadrant = |index: usize| {
            let (quadrant, name) = (
                QUADRANTS[index],
                ["chart-strengths", "chart-weaknesses", "chart-opportunities", "chart-threats"][index],
            );
            let items = self.within(quadrant).map(|factor| (&factor.name, factor.weight * factor.score));
            chart::Quadrant::new(name.into(), quadrant.tone(), items)
        };
        vec![Chart::quadrants("chart-points", std::array::from_fn(quadrant))]
    }
}

impl Swot {
    fn within(&self, quadrant: Quadrant) -> impl Iterator<Item = &Factor> {
        self.factors.iter().filter(move |factor| factor.quadrant == quadrant)
    }

    fn tally(&self, quadrant: Quadrant) -> Tally {
        let points =
            |factor: &Factor| (factor.weight * factor.score).named_for(Kind::Number, "points", &factor.name);
        let scored: Vec<(Text, Num)> =
            self.within(quadrant).map(|factor| (factor.name.clone(), points(factor))).collect();
        Tally {
            quadrant,
            points: scored.iter().map(|(_, points)| points).sum(),
            top_factor: if scored.is_empty() {
                Fact::undefined(Reason::Because("reason-no-factors"))
            } else {
                Best::Highest.pick(scored)
            },
        }
    }

    fn balance(&self, good: &Tally, bad: &Tally, weight_label: &'static str) -> Num {
        let weight: Num =
            self.within(good.quadrant).chain(self.within(bad.quadrant)).map(|factor| factor.weight).sum();
        (good.points - bad.points) / weight.named(Kind::Number, weight_label).nonzero_or("reason-empty-side")
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::{Report, Value};
    use crate::topics::tests::samples;

    #[test]
    fn swapping_good_for_bad_turns_both_balances_round() {
        let swapped = |report: Report, row: usize| {
            let path = format!("factors.{row}.quadrant");
            let opposite = match report.given(&path) {
                Some(Value::Choice("strength")) => "weakness",
                Some(Value::Choice("weakness")) => "strength",
                Some(Value::Choice("opportunity")) => "threat",
                _ => "opportunity",
            };
            report.with(&path, Value::Choice(opposite))
        };
        let balances =
            |report: &Report| ["internal_balance", "external_balance"].map(|key| report.figure(key));
        for report in samples("swot") {
            let turned = balances(&report).map(|balance| balance.map(|balance| -balance));
            assert_eq!(balances(&(1..=report.inputs.row_count("factors")).fold(report, swapped)), turned);
        }
    }
}
