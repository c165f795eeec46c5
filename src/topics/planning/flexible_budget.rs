//! Restates planned costs for the activity achieved, to tell overspending from the effect of volume.

use super::verdict::Verdict;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct FlexibleBudget {
        planned_activity: Num = number().above(0),
        actual_activity: Num = number().at_least(0),
        costs: Vec<Cost> = table().min_rows(1),
    }

    pub(crate) struct Cost {
        name: Text = text(),
        planned: Num = money().at_least(0),
        actual: Num = money().at_least(0),
        variable_share: Num = percent().between(0, 100).default(100).usually_sizeable(),
    }
}

results! {
    pub(crate) struct Results {
        by_item: Vec<Variance> = table().rows_of("costs"),
        activity_ratio: Num = percent(),
        planned_cost: Num = money(),
        target_cost: Num = money().headline(),
        actual_cost: Num = money(),
        spending_variance: Num = money().headline(),
        activity_variance: Num = money(),
        plan_variance: Num = money(),
        idle_fixed_cost: Num = money(),
        planned_rate: Num = money(),
        target_rate: Num = money(),
        actual_rate: Num = money(),
        verdict: Fact<Verdict> = choice().headline(),
    }

    pub(crate) struct Variance {
        name: Text = text(),
        target: Num = money(),
        over_target: Num = money(),
        over_plan: Num = money(),
        over_target_ratio: Num = percent(),
    }
}

impl Worksheet for FlexibleBudget {
    const ID: &'static str = "flexible-budget";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let total = |of: fn(&Cost) -> Num| self.costs.iter().map(of).sum::<Num>();
        let (planned_cost, actual_cost) = (total(|cost| cost.planned), total(|cost| cost.actual));
        let fixed = total(Cost::fixed).named(Kind::Money, "planned_fixed");
        // One division of the sums, so that spending exactly on target is seen to be.
        let target_cost = self.restated(fixed, total(Cost::variable).named(Kind::Money, "planned_variable"));
        let spending_variance = actual_cost - target_cost;
        let activity_ratio = self.actual_activity / self.planned_activity;
        let activity = self.actual_activity.nonzero_or("reason-no-activity");
        Ok(Results {
            by_item: self.costs.iter().map(|cost| self.variance(cost)).collect(),
            activity_ratio,
            planned_cost,
            target_cost,
            actual_cost,
            spending_variance,
            activity_variance: target_cost - planned_cost,
            plan_variance: actual_cost - planned_cost,
            idle_fixed_cost: fixed * (1 - activity_ratio),
            planned_rate: planned_cost / self.planned_activity,
            target_rate: target_cost / activity,
            actual_rate: actual_cost / activity,
            verdict: Verdict::on_cost(spending_variance),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let only_seems_saved = results.plan_variance < 0 && results.spending_variance > 0;
        only_seems_saved.then(|| Warning::new("warning-seeming-saving")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Answer::by_gain(-results.spending_variance)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(self.costs.iter().map(|cost| &cost.name))
            .series("planned", self.costs.iter().map(|cost| cost.planned))
            .series("target", results.by_item.iter().map(|row| row.target))
            .series("actual", self.costs.iter().map(|cost| cost.actual));
        vec![bars.chart("chart-costs", Kind::Money)]
    }
}

impl FlexibleBudget {
    fn restated(&self, fixed: Num, variable: Num) -> Num {
        fixed + variable * self.actual_activity / self.planned_activity
    }

    fn variance(&self, cost: &Cost) -> Variance {
        let target = self.restated(cost.fixed(), cost.variable());
        let over_target = cost.actual - target;
        Variance {
            name: cost.name.clone(),
            target,
            over_target,
            over_plan: cost.actual - cost.planned,
            over_target_ratio: over_target / target.nonzero_or("reason-no-target"),
        }
    }
}

impl Cost {
    fn fixed(&self) -> Num {
        self.planned * (1 - self.variable_share)
    }

    fn variable(&self) -> Num {
        self.planned * self.variable_share
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_variances_sum_to_the_difference_from_the_plan() {
        for report in samples("flexible-budget") {
            let spending = report.column("by_item", "over_target").iter().sum();
            assert_close(spending, report.number("spending_variance"));
            assert_close(spending + report.number("activity_variance"), report.number("plan_variance"));
        }
    }

    #[test]
    fn at_the_planned_activity_the_target_is_the_plan() {
        for report in samples("flexible-budget") {
            let as_planned = report.with("actual_activity", Value::from(report.input("planned_activity")));
            assert_close(as_planned.number("target_cost"), report.number("planned_cost"));
            assert!(as_planned.number("idle_fixed_cost").is_zero());
        }
    }
}
