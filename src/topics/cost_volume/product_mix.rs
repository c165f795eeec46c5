//! Several products: their contributions, break-even at the present mix, and the use of a bottleneck.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Verdict { Keep = "keep" => Good, Drop = "drop" => Bad }
}

inputs! {
    pub(crate) struct ProductMix {
        products: Vec<Product> = table().min_rows(1),
        common_fixed_costs: Num = money().at_least(0).default(0),
        target_profit: Num = money().at_least(0).default(0),
        bottleneck_capacity: Num = number().at_least(0).optional(),
    }

    pub(crate) struct Product {
        name: Text = text(),
        price: Num = money().above(0),
        unit_variable_cost: Num = money().at_least(0),
        volume: Num = number().at_least(0).default(0),
        own_fixed_costs: Num = money().at_least(0).default(0),
        bottleneck_use: Num = number().above(0).default(1),
    }
}

results! {
    pub(crate) struct Results {
        revenue: Num = money(),
        total_contribution: Num = money(),
        average_contribution_ratio: Num = percent(),
        profit: Num = money().headline(),
        break_even_revenue: Num = money().headline(),
        target_revenue: Num = money(),
        safety_margin: Num = percent(),
        margins: Vec<Margin> = table().rows_of("products").transposed(),
        best_product: Fact<Text> = text().headline(),
        plan: Vec<Planned> = table().rows_of("products"),
        plan_profit: Num = money(),
        spare_capacity: Num = number(),
    }

    pub(crate) struct Margin {
        name: Text = text(),
        unit_contribution: Num = money(),
        contribution_ratio: Num = percent(),
        contribution: Num = money(),
        product_margin: Num = money().total(),
        break_even_volume: Num = number().places(2),
        profit_if_dropped: Num = money(),
        verdict: Fact<Verdict> = choice(),
    }

    pub(crate) struct Planned {
        name: Text = text(),
        bottleneck_contribution: Num = money(),
        rank: Num = integer(),
        planned_volume: Num = number().places(2),
    }
}

/// What a product brings in over its variable costs.
struct Contribution<'a> {
    product: &'a Product,
    per_unit: Num,
    total: Num,
}

impl Worksheet for ProductMix {
    const ID: &'static str = "product-mix";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let contributions: Vec<_> = self.products.iter().map(Contribution::of).collect();
        let own_fixed_costs: Num = self.products.iter().map(|product| product.own_fixed_costs).sum();
        let fixed_costs = (own_fixed_costs + self.common_fixed_costs).named(Kind::Money, "all_fixed_costs");
        let revenue: Num = self.products.iter().map(|product| product.price * product.volume).sum();
        let total_contribution: Num = contributions.iter().map(|row| row.total).sum();
        let profit = total_contribution - fixed_costs;
        let cover = total_contribution.positive_or("reason-no-contribution");
        let break_even_share = fixed_costs / cover;

        let (plan, spare_capacity) = self.plan(&contributions)?;
        let planned_contribution: Num =
            contributions.iter().zip(&plan).map(|(row, planned)| row.per_unit * planned.planned_volume).sum();
        Ok(Results {
            revenue,
            total_contribution,
            average_contribution_ratio: total_contribution / revenue.nonzero_or("reason-nothing-sold"),
            profit,
            break_even_revenue: break_even_share * revenue,
            target_revenue: (fixed_costs + self.target_profit) / cover * revenue,
            safety_margin: 1 - break_even_share,
            margins: contributions.iter().map(|row| row.margin(profit, break_even_share)).collect(),
            best_product: Best::Highest
                .pick(plan.iter().map(|row| (row.name.clone(), row.bottleneck_contribution))),
            plan,
            plan_profit: planned_contribution - fixed_costs,
            spare_capacity,
        })
    }

    fn warnings(&self, _results: &Results) -> Vec<Warning> {
        let needed = self.needed();
        let overloaded = Warning::new("warning-overloaded").with("needed", Kind::Number, needed);
        (needed > self.bottleneck_capacity).then_some(overloaded).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let answer = Answer::by_gain(results.profit)?;
        let worst = Best::Lowest
            .position(&results.margins.iter().map(|row| row.product_margin).collect::<Vec<_>>())?;
        let is_drag = results.margins[worst].product_margin < 0;
        Ok(match answer.tone {
            _ if results.plan_profit.is_defined() && self.needed() > self.bottleneck_capacity => Answer::new(
                if results.plan_profit < 0 { Tone::Bad } else { Tone::Watch },
                "answer-bottleneck",
            ),
            tone if is_drag => Answer::new(if tone == Tone::Bad { tone } else { Tone::Watch }, "answer-drop")
                .with_cell("name", Path::cell("margins", worst, "name"))
                .with_cell("without", Path::cell("margins", worst, "profit_if_dropped")),
            _ => answer,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(results.margins.iter().map(|row| &row.name))
            .series("contribution", results.margins.iter().map(|row| row.contribution))
            .series("product_margin", results.margins.iter().map(|row| row.product_margin));
        vec![bars.chart("chart-contributions", Kind::Money)]
    }
}

impl ProductMix {
    /// How much of the bottleneck the entered volumes take.
    fn needed(&self) -> Num {
        self.products.iter().map(|product| product.volume * product.bottleneck_use).sum()
    }

    /// Hands out the bottleneck in the order of what a unit of it earns; also gives what is left.
    fn plan(&self, contributions: &[Contribution<'_>]) -> Outcome<(Vec<Planned>, Num)> {
        let earnings: Vec<Num> =
            contributions.iter().map(|row| row.per_unit / row.product.bottleneck_use).collect();
        earnings.iter().try_for_each(Num::check)?;

        let mut left = self.bottleneck_capacity;
        let mut plan = Vec::new();
        for (rank, position) in (1_usize..).zip(Best::Highest.order(&earnings)) {
            let (earning, row) = (earnings[position], &contributions[position]);
            let Product { name, volume, bottleneck_use, .. } = row.product;
            let planned_volume = if row.per_unit > 0 {
                let taken =
                    (*volume * *bottleneck_use).min(left).named_for(Kind::Number, "capacity_taken", name);
                left = (left - taken).named_for(Kind::Number, "capacity_left", name);
                taken / *bottleneck_use
            } else {
                Num::by_rule(left.check().map(|()| dec!(0)), "rule-not-made", &[row.per_unit])
            };
            let rank = Num::by_rule(Ok(rank.into()), "rule-priority", &[earning]);
            plan.push((
                position,
                Planned { name: name.clone(), bottleneck_contribution: earning, rank, planned_volume },
            ));
        }
        plan.sort_by_key(|(position, _)| *position);
        Ok((plan.into_iter().map(|(_, row)| row).collect(), left))
    }
}

impl<'a> Contribution<'a> {
    fn of(product: &'a Product) -> Self {
        let per_unit = product.price - product.unit_variable_cost;
        Self { product, per_unit, total: per_unit * product.volume }
    }

    fn margin(&self, profit: Num, break_even_share: Num) -> Margin {
        let product_margin = self.total - self.product.own_fixed_costs;
        let loses = self.per_unit < 0 || product_margin < 0;
        let verdict = product_margin.check().map(|()| if loses { Verdict::Drop } else { Verdict::Keep });
        Margin {
            name: self.product.name.clone(),
            unit_contribution: self.per_unit,
            contribution_ratio: self.per_unit / self.product.price,
            contribution: self.total,
            product_margin,
            break_even_volume: break_even_share * self.product.volume,
            profit_if_dropped: profit - product_margin,
            verdict: Fact::by_rule(verdict, "rule-keep-or-drop", &[self.per_unit, product_margin]),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn profit_is_zero_at_the_break_even_volumes() {
        for report in samples("product-mix").iter().filter(|report| report.figure("safety_margin").is_some())
        {
            let volumes = (1..).zip(report.column("margins", "break_even_volume"));
            let at_break_even = volumes.fold(report.sheet.compute(&report.inputs), |moved, (row, volume)| {
                moved.with(&format!("products.{row}.volume"), Value::from(volume))
            });
            assert_close(at_break_even.number("profit"), dec!(0));
            assert_close(at_break_even.number("revenue"), report.number("break_even_revenue"));
        }
    }

    #[test]
    fn the_plan_stays_within_the_market_and_accounts_for_the_whole_capacity() {
        for report in samples("product-mix") {
            let Some(mut capacity) = report.figure("spare_capacity") else { continue };
            assert!(capacity >= dec!(0));
            for (row, planned) in (1..).zip(report.column("plan", "planned_volume")) {
                assert!(planned <= report.input(&format!("products.{row}.volume")));
                capacity += planned * report.input(&format!("products.{row}.bottleneck_use"));
            }
            assert_close(capacity, report.input("bottleneck_capacity"));
        }
    }

    #[test]
    fn of_two_equal_products_the_earlier_is_made_first() {
        let product = r#"{"name": "A", "price": "5", "unit_variable_cost": "3", "volume": "10"}"#;
        let report = calc(
            "product-mix",
            &format!(r#"{{"bottleneck_capacity": "14", "products": [{product}, {product}]}}"#),
        );
        assert_eq!(report.column("plan", "rank"), [dec!(1), dec!(2)]);
        assert_eq!(report.column("plan", "planned_volume"), [dec!(10), dec!(4)]);
    }
}
