//! Each product's planned full cost, its profit and contribution, and the limits of its price.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Allocation {
        ProductionCost = "production-cost",
        Quantity = "quantity",
        Equal = "equal",
    }
}

inputs! {
    pub(crate) struct PlannedCosts {
        production_overhead_rate: Num = percent().at_least(0).usually_between(0, 2000).usually_sizeable(),
        fixed_share: Num = percent().between(0, 100).default(100).usually_sizeable(),
        admin_rate: Num = percent().at_least(0).default(0).usually_between(0, 500),
        admin_allocation: Allocation = choice().default(Allocation::ProductionCost),
        target_margin: Num = percent().at_least(0).below(100).default(0),
        products: Vec<Product> = table().min_rows(1),
    }

    pub(crate) struct Product {
        name: Text = text(),
        quantity: Num = number().at_least(0),
        material: Num = money().at_least(0),
        wages: Num = money().at_least(0),
        other_direct: Num = money().at_least(0).default(0),
        price: Num = money().at_least(0),
    }
}

results! {
    pub(crate) struct Results {
        costing: Vec<Costing> = table().rows_of("products").transposed(),
        pricing: Vec<Pricing> = table().rows_of("products"),
        total_revenue: Num = money(),
        total_cost: Num = money(),
        total_profit: Num = money().headline(),
        total_contribution: Num = money().headline(),
        total_contribution_ratio: Num = percent(),
        best_by_profit: Fact<Text> = text(),
        best_by_contribution: Fact<Text> = text(),
        best_by_ratio: Fact<Text> = text(),
    }

    pub(crate) struct Costing {
        name: Text = text(),
        variable_cost: Num = money(),
        production_cost: Num = money(),
        admin_overhead: Num = money(),
        full_cost: Num = money().total(),
        revenue: Num = money(),
        profit: Num = money().total(),
        contribution: Num = money(),
        contribution_ratio: Num = percent(),
    }

    pub(crate) struct Pricing {
        name: Text = text(),
        price_floor: Num = money(),
        unit_cost: Num = money(),
        target_price: Num = money(),
        allowable_cost: Num = money(),
        cost_gap: Num = money(),
    }
}

/// A product's costs before administration is shared out.
struct Production<'a> {
    product: &'a Product,
    price_floor: Num,
    variable_cost: Num,
    cost: Num,
    weight: Num,
}

impl Worksheet for PlannedCosts {
    const ID: &'static str = "planned-costs";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let production: Vec<_> = self.products.iter().map(|product| self.production(product)).collect();
        let production_cost =
            production.iter().map(|row| row.cost).sum::<Num>().named(Kind::Money, "all_production");
        let admin = (self.admin_rate * production_cost).named(Kind::Money, "all_admin");
        let weights = production.iter().map(|row| row.weight).sum::<Num>().named(Kind::Number, "all_weights");
        let admin_of =
            |row: &Production<'_>| if weights == 0 { Num::ZERO } else { admin * row.weight / weights };
        let costing: Vec<_> = production.iter().map(|row| row.costing(admin_of(row))).collect();
        let priced =
            |(row, costing): (&Production<'_>, &Costing)| row.pricing(costing.full_cost, self.target_margin);

        let total_revenue: Num = costing.iter().map(|row| row.revenue).sum();
        let total_contribution: Num = costing.iter().map(|row| row.contribution).sum();
        let total_cost = production_cost + admin;
        let best_by = |score: fn(&Costing) -> Num| {
            Best::Highest.pick(costing.iter().map(|row| (row.name.clone(), score(row))))
        };
        Ok(Results {
            pricing: production.iter().zip(&costing).map(priced).collect(),
            total_revenue,
            total_cost,
            total_profit: total_revenue - total_cost,
            total_contribution,
            total_contribution_ratio: total_contribution / total_revenue.nonzero_or("reason-no-revenue"),
            best_by_profit: best_by(|row| row.profit),
            best_by_contribution: best_by(|row| row.contribution),
            best_by_ratio: best_by(|row| row.contribution_ratio),
            costing,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let below = self
            .products
            .iter()
            .zip(&results.pricing)
            .filter(|(product, row)| product.price < row.price_floor);
        below
            .map(|(product, _)| Warning::new("warning-below-floor").with_text("name", &product.name))
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let answer = Answer::by_gain(results.total_profit)?;
        Ok(match results.costing.iter().position(|row| row.profit < 0) {
            Some(row) if answer.tone == Tone::Good => {
                Answer::watch("answer-losing").with_cell("name", Path::cell("costing", row, "name"))
            }
            _ => answer,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(results.costing.iter().map(|row| &row.name))
            .series("contribution", results.costing.iter().map(|row| row.contribution))
            .series("profit", results.costing.iter().map(|row| row.profit));
        vec![bars.chart("chart-products", Kind::Money)]
    }
}

impl PlannedCosts {
    fn production<'a>(&self, product: &'a Product) -> Production<'a> {
        let Product { quantity, material, wages, other_direct, .. } = *product;
        let overhead =
            (wages * self.production_overhead_rate).named_for(Kind::Money, "unit_overhead", &product.name);
        let price_floor = material + wages + other_direct + overhead * (1 - self.fixed_share);
        let variable_cost = quantity * price_floor;
        let cost = variable_cost + quantity * overhead * self.fixed_share;
        let weight = match self.admin_allocation {
            Allocation::ProductionCost => cost,
            Allocation::Quantity => quantity,
            Allocation::Equal => Num::ONE,
        };
        Production { product, price_floor, variable_cost, cost, weight }
    }
}

impl Production<'_> {
    fn costing(&self, admin_overhead: Num) -> Costing {
        let full_cost = self.cost + admin_overhead;
        let revenue = self.product.quantity * self.product.price;
        let contribution = revenue - self.variable_cost;
        Costing {
            name: self.product.name.clone(),
            variable_cost: self.variable_cost,
            production_cost: self.cost,
            admin_overhead,
            full_cost,
            revenue,
            profit: revenue - full_cost,
            contribution,
            contribution_ratio: contribution / revenue.nonzero_or("reason-no-revenue"),
        }
    }

    fn pricing(&self, full_cost: Num, target_margin: Num) -> Pricing {
        let unit_cost = full_cost / self.product.quantity.nonzero_or("reason-no-output");
        let allowable_cost = self.product.price * (1 - target_margin);
        Pricing {
            name: self.product.name.clone(),
            price_floor: self.price_floor,
            unit_cost,
            target_price: unit_cost / (1 - target_margin),
            allowable_cost,
            cost_gap: unit_cost - allowable_cost,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_allocation_base_moves_profit_between_products_but_never_the_total() {
        for report in samples("planned-costs") {
            for base in Allocation::ALL {
                let profits = report.with("admin_allocation", Value::from(*base)).column("costing", "profit");
                assert_close(profits.iter().sum(), report.number("total_profit"));
            }
        }
    }

    #[test]
    fn the_target_price_earns_the_target_margin() {
        for report in samples("planned-costs") {
            let Some(price) = report.figure("pricing.1.target_price") else { continue };
            let repriced = report.with("products.1.price", Value::from(price));
            let wanted = repriced.number("costing.1.revenue") * report.input("target_margin");
            assert_close(repriced.number("costing.1.profit"), wanted);
        }
    }
}
