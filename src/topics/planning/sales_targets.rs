//! Tests variants of extra trade against targets for stock turnover and return on assets.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct SalesTargets {
        revenue: Num = money().at_least(0),
        gross_margin: Num = money(),
        inventory: Num = money().at_least(0),
        assets: Num = money().at_least(0),
        profit: Num = money(),
        interest: Num = money().at_least(0).default(0),
        year_days: Num = integer().above(0).default(365).convention().usually_between(360, 366),
        target_days_cut: Num = number().at_least(0).default(0).unit(Unit::Days),
        target_roa_gain: Num = percent().at_least(0).default(0),
        variants: Vec<Variant> = table().min_rows(1),
    }

    pub(crate) struct Variant {
        name: Text = text(),
        extra_purchases: Num = money().at_least(0),
        markup: Num = percent().at_least(-100).usually_between(-100, 500),
    }
}

results! {
    pub(crate) struct Results {
        cost_of_goods: Num = money(),
        inventory_days: Num = number().places(2).unit(Unit::Days),
        margin_ratio: Num = percent(),
        roa: Num = percent(),
        purchases_needed: Num = money().headline(),
        margin_needed: Num = money(),
        outcomes: Vec<Tested> = table().rows_of("variants").transposed(),
        best_variant: Fact<Text> = text().headline(),
    }

    pub(crate) struct Tested {
        name: Text = text(),
        new_revenue: Num = money(),
        new_margin: Num = money(),
        new_margin_ratio: Num = percent(),
        new_days: Num = number().places(2).unit(Unit::Days),
        new_roa: Num = percent(),
        meets_targets: Flag = flag().good_if_true(),
    }
}

impl Worksheet for SalesTargets {
    const ID: &'static str = "sales-targets";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.refuse_if(self.gross_margin > self.revenue, "gross_margin", "fault-margin-above-revenue");
    }

    fn compute(&self) -> Outcome<Results> {
        let cost_of_goods = self.revenue - self.gross_margin;
        let inventory_days = self.days_at(cost_of_goods);
        let target_days = (inventory_days - self.target_days_cut).named(Kind::Number, "target_days");
        let margin_needed = self.target_roa_gain * self.assets;
        let test = |variant: &Variant| {
            let added = (variant.extra_purchases * variant.markup).named_for(
                Kind::Money,
                "added_margin",
                &variant.name,
            );
            let (new_revenue, new_margin) =
                (self.revenue + variant.extra_purchases + added, self.gross_margin + added);
            let new_days = self.days_at(cost_of_goods + variant.extra_purchases);
            Tested {
                name: variant.name.clone(),
                new_revenue,
                new_margin,
                new_margin_ratio: new_margin / new_revenue.nonzero_or("reason-no-revenue"),
                new_days,
                new_roa: self.return_with(added),
                meets_targets: new_days.is_at_most(target_days).and(added.is_at_least(margin_needed)),
            }
        };
        let outcomes: Vec<_> = self.variants.iter().map(test).collect();
        let attainable_days = target_days.only_if(target_days > 0, "reason-cut-too-long");
        Ok(Results {
            cost_of_goods,
            inventory_days,
            margin_ratio: self.gross_margin / self.revenue.nonzero_or("reason-no-revenue"),
            roa: self.return_with(Num::ZERO),
            purchases_needed: (self.inventory * self.year_days / attainable_days - cost_of_goods),
            margin_needed,
            best_variant: self.smallest_passing(&outcomes),
            outcomes,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let met = || results.outcomes.iter().map(|row| row.meets_targets);
        if met().any(|flag| flag.holds()) {
            return Ok(Answer::good("answer-met"));
        }
        met().try_for_each(|flag| flag.check())?;
        Ok(Answer::bad("answer-unmet"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let returns = Bars::of(results.outcomes.iter().map(|row| (&row.name, row.new_roa)))
            .level("chart-target", results.roa + self.target_roa_gain);
        let days = Bars::of(results.outcomes.iter().map(|row| (&row.name, row.new_days)))
            .level("chart-target", results.inventory_days - self.target_days_cut);
        vec![returns.chart("chart-returns", Kind::Percent), days.chart("chart-days", Kind::Number)]
    }
}

impl SalesTargets {
    fn days_at(&self, cost_of_goods: Num) -> Num {
        self.inventory * self.year_days / cost_of_goods.nonzero_or("reason-no-cost-of-goods")
    }

    fn return_with(&self, added_margin: Num) -> Num {
        (self.profit + self.interest + added_margin) / self.assets.nonzero_or("reason-no-assets")
    }

    fn smallest_passing(&self, outcomes: &[Tested]) -> Fact<Text> {
        let passing = self.variants.iter().zip(outcomes).filter(|(_, outcome)| outcome.meets_targets.holds());
        let best =
            Best::Lowest.pick(passing.map(|(variant, _)| (variant.name.clone(), variant.extra_purchases)));
        if best.is_defined() { best } else { Fact::undefined(Reason::Because("reason-no-variant")) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn the_purchases_needed_shorten_the_stock_period_by_exactly_the_target() {
        for report in samples("sales-targets") {
            let Some(needed) = report.figure("purchases_needed") else { continue };
            let new_days =
                report.with("variants.1.extra_purchases", Value::from(needed)).number("outcomes.1.new_days");
            assert_close(report.number("inventory_days") - new_days, report.input("target_days_cut"));
        }
    }

    #[test]
    fn a_variant_exactly_on_both_targets_meets_them() {
        // 33⅓ days less 25 are 8⅓, and the two divisions round in different places.
        let report = calc(
            "sales-targets",
            r#"{"revenue": "1200", "gross_margin": "120", "inventory": "100", "assets": "3240", "profit": "0",
                "year_days": "360", "target_days_cut": "25", "target_roa_gain": "10%",
                "variants": [{"name": "A", "extra_purchases": "3240", "markup": "10%"}]}"#,
        );
        assert_eq!(report.get(Path::cell("outcomes", 0, "meets_targets")), Some(Ok(true.into())));
    }
}
