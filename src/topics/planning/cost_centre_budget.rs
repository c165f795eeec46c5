//! Fits last year's items into a new limit, after a reserve and the committed amounts.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct CostCentreBudget {
        last_reserve: Num = money().at_least(0).default(0),
        growth: Num = percent().at_least(-100).default(0),
        reserve_share: Num = percent().between(0, 100).default(0),
        rounding_step: Num = money().at_least(0).default(0).convention(),
        items: Vec<Item> = table().min_rows(1),
    }

    pub(crate) struct Item {
        name: Text = text(),
        last_year: Num = money().at_least(0).default(0),
        committed: Num = money().at_least(0).optional(),
    }
}

results! {
    pub(crate) struct Results {
        total_budget: Num = money().headline(),
        distributable: Num = money(),
        coefficient: Num = number().headline().places(4),
        budget: Vec<Budgeted> = table().rows_of("items"),
        reserve: Num = money().headline(),
        shortfall: Num = money(),
    }

    pub(crate) struct Budgeted {
        name: Text = text(),
        amount: Num = money(),
        change: Num = money(),
        share: Num = percent(),
    }
}

impl Worksheet for CostCentreBudget {
    const ID: &'static str = "cost-centre-budget";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let (committed, free): (Vec<&Item>, Vec<&Item>) =
            self.items.iter().partition(|item| item.is_committed());
        let last_year =
            self.items.iter().map(|item| item.last_year).sum::<Num>().named(Kind::Money, "last_items");
        let total_budget = (last_year + self.last_reserve) * (1 + self.growth);
        let committed =
            committed.iter().map(|item| item.committed).sum::<Num>().named(Kind::Money, "all_committed");
        let left = (total_budget * (1 - self.reserve_share) - committed).named(Kind::Money, "left");
        let distributable = left.max(0);
        let base = free.iter().map(|item| item.last_year).sum::<Num>().named(Kind::Money, "base");

        let mut scaled = if base == 0 {
            vec![Num::ZERO; free.len()]
        } else if self.rounding_step > 0 {
            by_largest_remainder(&free, distributable, base, self.rounding_step)?
        } else {
            free.iter().map(|item| item.last_year * distributable / base).collect()
        }
        .into_iter();
        let budgeted = |item: &Item| {
            let amount =
                if item.is_committed() { item.committed } else { scaled.next().unwrap_or(Num::ZERO) };
            let share = amount / total_budget.nonzero_or("reason-empty-budget");
            Budgeted { name: item.name.clone(), amount, change: amount - item.last_year, share }
        };
        let budget: Vec<_> = self.items.iter().map(budgeted).collect();
        Ok(Results {
            total_budget,
            distributable,
            coefficient: distributable / base.nonzero_or("reason-no-free-item"),
            reserve: (total_budget - budget.iter().map(|row| row.amount).sum::<Num>()),
            budget,
            shortfall: (-left).max(0),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let short = Warning::new("warning-shortfall").with("amount", Kind::Money, results.shortfall);
        (results.shortfall > 0).then_some(short).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(if results.shortfall > 0 {
            Answer::bad("answer-short")
        } else {
            Answer::neutral("answer").with("change", Kind::Percent, results.coefficient - 1)
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(self.items.iter().map(|item| &item.name))
            .series("last_year", self.items.iter().map(|item| item.last_year))
            .series("budget", results.budget.iter().map(|row| row.amount));
        vec![bars.chart("chart-budget", Kind::Money)]
    }
}

impl Item {
    fn is_committed(&self) -> bool {
        self.committed.is_defined()
    }
}

/// Rounds every share down to whole steps, then gives the steps left over to the largest remainders.
fn by_largest_remainder(items: &[&Item], distributable: Num, base: Num, step: Num) -> Outcome<Vec<Num>> {
    let (mut whole_steps, mut remainders) = (Vec::new(), Vec::new());
    for item in items {
        let (dividend, divisor) = (item.last_year * distributable, base * step);
        let steps = (dividend / divisor).floor().named_for(Kind::Integer, "whole_steps", &item.name);
        remainders.push(dividend - steps * divisor);
        whole_steps.push(steps);
    }
    let spare = ((distributable / step).floor() - whole_steps.iter().sum::<Num>())
        .named(Kind::Integer, "spare_steps");
    for position in Best::Highest.order(&remainders).into_iter().take(spare.count()?) {
        whole_steps[position] += Num::by_rule(Ok(dec!(1)), "rule-largest-remainder", &[spare]);
    }
    Ok(whole_steps.into_iter().map(|steps| steps * step).collect())
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn rounding_moves_no_item_by_a_whole_step_and_leaves_less_than_one_over() {
        for report in
            samples("cost-centre-budget").iter().filter(|report| report.figure("coefficient").is_some())
        {
            let [exact, rounded] = [0, 500].map(|step| report.with("rounding_step", Value::from(step)));
            let pairs = exact.column("budget", "amount").into_iter().zip(rounded.column("budget", "amount"));
            assert!(pairs.into_iter().all(|(exact, rounded)| (exact - rounded).abs() < dec!(500)));
            assert!((dec!(0)..dec!(500)).contains(&(rounded.number("reserve") - exact.number("reserve"))));
        }
    }

    #[test]
    fn without_rounding_the_items_leave_the_planned_reserve_less_any_shortfall() {
        for report in
            samples("cost-centre-budget").iter().filter(|report| report.figure("coefficient").is_some())
        {
            let items: Decimal =
                report.with("rounding_step", Value::from(0)).column("budget", "amount").iter().sum();
            let limit = report.number("total_budget") * (dec!(1) - report.input("reserve_share"));
            assert_close(items, limit + report.number("shortfall"));
        }
    }

    #[test]
    fn the_earlier_of_equal_remainders_gets_the_spare_step() {
        let items = [r#"{"name": "A", "last_year": "100"}"#; 3].join(",");
        let json = format!(r#"{{"last_reserve": "100", "rounding_step": "100", "items": [{items}]}}"#);
        assert_eq!(
            calc("cost-centre-budget", &json).column("budget", "amount"),
            [dec!(200), dec!(100), dec!(100)]
        );
    }
}
