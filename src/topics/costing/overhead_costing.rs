//! Charges overheads to products, each by its own base, and sets full cost beside contribution.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum EnteredAs { PerUnit = "per-unit", Total = "total" }

    pub(crate) enum Line {
        Production = "production-overhead",
        Administration = "administration",
        Selling = "selling",
    }

    pub(crate) enum Base {
        DirectWages = "direct-wages",
        DirectMaterial = "direct-material",
        DirectCosts = "direct-costs",
        ProductionCost = "production-cost",
        Units = "units",
        Key = "key",
    }
}

inputs! {
    pub(crate) struct OverheadCosting {
        entered_as: EnteredAs = choice().default(EnteredAs::PerUnit),
        products: Vec<Product> = table().min_rows(1).max_rows(2000),
        overheads: Vec<Overhead> = table().min_rows(1).max_rows(100),
        markup: Num = percent().above(-100).default(0).usually_between(-100, 500),
    }

    pub(crate) struct Product {
        name: Text = text(),
        volume: Num = number().above(0),
        direct_material: Num = money().at_least(0).default(0),
        direct_wages: Num = money().at_least(0).default(0),
        other_direct: Num = money().at_least(0).default(0),
        price: Num = money().above(0).optional(),
    }

    pub(crate) struct Overhead {
        name: Text = text(),
        line: Line = choice().default(Line::Production),
        amount: Num = money().at_least(0).optional(),
        given_rate: Num = number().at_least(0).optional(),
        base: Base = choice().default(Base::DirectWages),
        weights: Vec<Num> = number().at_least(0).default(1).per_row_of("products"),
        whole_base: Num = number().above(0).optional(),
        fixed_share: Num = percent().between(0, 100).default(100).usually_sizeable(),
    }
}

results! {
    pub(crate) struct Results {
        unit_costs: Vec<UnitCost> = table().rows_of("products").transposed(),
        rates: Vec<Rate> = table().rows_of("overheads"),
        profits: Vec<Profit> = table().rows_of("products").transposed(),
        total_costs: Num = money().headline(),
        total_profit: Num = money().headline(),
        most_profitable: Fact<Text> = text().headline(),
    }

    pub(crate) struct Rate {
        name: Text = text(),
        base_total: Num = number(),
        rate: Num = number(),
        surcharge: Num = percent(),
        allocated: Vec<Num> = money().per_row_of("products"),
        unallocated: Num = money(),
    }

    pub(crate) struct UnitCost {
        name: Text = text(),
        direct_costs: Num = money(),
        production_overhead: Num = money(),
        production_cost: Num = money().total(),
        administration: Num = money(),
        own_cost: Num = money().total(),
        selling: Num = money(),
        full_cost: Num = money().total(),
        cost_plus_price: Num = money(),
        variable_cost: Num = money(),
    }

    pub(crate) struct Profit {
        name: Text = text(),
        total_cost: Num = money(),
        profit: Num = money().total(),
        unit_profit: Num = money(),
        return_on_sales: Num = percent(),
        return_on_costs: Num = percent(),
        contribution: Num = money(),
        contribution_ratio: Num = percent(),
        gross_margin_ratio: Num = percent(),
    }
}

/// A product's costs for its whole volume.
struct Totals<'a> {
    product: &'a Product,
    material: Num,
    wages: Num,
    direct: Num,
    production_overhead: Num,
}

impl Worksheet for OverheadCosting {
    const ID: &'static str = "overhead-costing";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for (row, overhead) in self.overheads.iter().enumerate() {
            let cell = |column| Path::cell("overheads", row, column);
            form.require_if(!overhead.given_rate.is_defined(), cell("amount"));
            form.ignore_if(overhead.amount.is_defined(), cell("given_rate"));
            let is_circular = overhead.line == Line::Production && overhead.base == Base::ProductionCost;
            form.refuse_if(is_circular, cell("base"), "fault-circular-base");
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let mut totals: Vec<_> = self.products.iter().map(|product| self.direct_totals(product)).collect();
        // Production overhead comes first, since the other lines may be charged on production cost.
        let on_production =
            |overhead: &Overhead| (overhead.line == Line::Production).then(|| overhead.rate(&totals));
        let production: Vec<_> = self.overheads.iter().map(on_production).collect();
        for (index, totals) in totals.iter_mut().enumerate() {
            let allocated: Num = production.iter().flatten().map(|rate| rate.allocated[index]).sum();
            totals.production_overhead =
                allocated.named_for(Kind::Money, "production_overhead_total", &totals.product.name);
        }
        let rates: Vec<_> = self
            .overheads
            .iter()
            .zip(production)
            .map(|(overhead, rate)| rate.unwrap_or_else(|| overhead.rate(&totals)))
            .collect();

        let (unit_costs, profits): (Vec<_>, Vec<_>) =
            totals.iter().enumerate().map(|(index, totals)| self.costing(totals, &rates, index)).unzip();
        Ok(Results {
            total_costs: profits.iter().map(|row| row.total_cost).sum(),
            total_profit: profits.iter().map(|row| row.profit).sum(),
            most_profitable: Best::Highest
                .pick(profits.iter().map(|row| (row.name.clone(), row.return_on_sales))),
            unit_costs,
            rates,
            profits,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let overdrawn = results.rates.iter().filter(|rate| rate.unallocated < 0);
        overdrawn
            .map(|rate| Warning::new("warning-base-too-small").at("overheads").with_text("name", &rate.name))
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let losing = results.profits.iter().position(|row| row.profit < 0);
        Ok(match losing {
            _ if !results.total_profit.is_defined() => Answer::neutral("answer-costs"),
            Some(row) if results.total_profit > 0 => {
                Answer::watch("answer-losing").with_cell("name", Path::cell("profits", row, "name"))
            }
            _ => Answer::by_gain(results.total_profit)?,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let column = |of: fn(&UnitCost) -> Num| results.unit_costs.iter().map(of);
        let bars = Bars::by(results.unit_costs.iter().map(|row| &row.name))
            .series("direct_costs", column(|row| row.direct_costs))
            .series("production_overhead", column(|row| row.production_overhead))
            .series("administration", column(|row| row.administration))
            .series("selling", column(|row| row.selling));
        vec![bars.stacked().chart("chart-unit-cost", Kind::Money)]
    }
}

impl OverheadCosting {
    fn direct_totals<'a>(&self, product: &'a Product) -> Totals<'a> {
        let units = if self.entered_as == EnteredAs::PerUnit { product.volume } else { Num::ONE };
        let direct = (product.direct_material + product.direct_wages + product.other_direct) * units;
        Totals {
            product,
            material: product.direct_material * units,
            wages: product.direct_wages * units,
            direct: direct.named_for(Kind::Money, "direct_total", &product.name),
            production_overhead: Num::ZERO,
        }
    }

    fn costing(&self, totals: &Totals<'_>, rates: &[Rate], index: usize) -> (UnitCost, Profit) {
        let Product { name, volume, price, .. } = totals.product;
        let shares =
            || self.overheads.iter().zip(rates).map(|(overhead, rate)| (overhead, rate.allocated[index]));
        let on = |line| {
            shares().filter(|(overhead, _)| overhead.line == line).map(|(_, share)| share).sum::<Num>()
        };
        let (direct, production, administration, selling) =
            (totals.direct, totals.production_overhead, on(Line::Administration), on(Line::Selling));
        let total_cost = direct + production + administration + selling;
        let variable_overhead: Num =
            shares().map(|(overhead, share)| share * (1 - overhead.fixed_share)).sum();
        let variable = (direct + variable_overhead).named_for(Kind::Money, "variable_total", name);
        let revenue = (*price * *volume).named_for(Kind::Money, "revenue", name);

        let full_cost = total_cost / *volume;
        let unit_cost = UnitCost {
            name: name.clone(),
            direct_costs: direct / *volume,
            production_overhead: production / *volume,
            production_cost: (direct + production) / *volume,
            administration: administration / *volume,
            own_cost: (direct + production + administration) / *volume,
            selling: selling / *volume,
            full_cost,
            cost_plus_price: full_cost * (1 + self.markup),
            variable_cost: variable / *volume,
        };
        let (profit, contribution) = (revenue - total_cost, revenue - variable);
        let profit = Profit {
            name: name.clone(),
            total_cost,
            profit,
            unit_profit: profit / *volume,
            return_on_sales: profit / revenue,
            return_on_costs: profit / total_cost.nonzero("total_cost"),
            contribution,
            contribution_ratio: contribution / revenue,
            gross_margin_ratio: (revenue - direct) / revenue,
        };
        (unit_cost, profit)
    }
}

impl Overhead {
    fn rate(&self, totals: &[Totals<'_>]) -> Rate {
        let base_of = |(totals, weight): (&Totals<'_>, &Num)| {
            let measure = match self.base {
                Base::DirectWages => totals.wages,
                Base::DirectMaterial => totals.material,
                Base::DirectCosts => totals.direct,
                Base::ProductionCost => totals.direct + totals.production_overhead,
                Base::Units => totals.product.volume,
                Base::Key => Num::ONE,
            };
            (*weight * measure).named_for(Kind::Number, "product_base", &totals.product.name)
        };
        let bases: Vec<Num> = totals.iter().zip(&self.weights).map(base_of).collect();
        let base_total = self.whole_base.or(bases.iter().sum::<Num>());
        let rate = (self.amount / base_total.nonzero_or("reason-zero-base")).or(self.given_rate);
        let allocated: Vec<Num> =
            bases.iter().map(|base| if base_total == 0 { Num::ZERO } else { rate * *base }).collect();
        Rate {
            name: self.name.clone(),
            base_total,
            rate,
            surcharge: rate.only_if(!matches!(self.base, Base::Units | Base::Key), "reason-base-not-money"),
            unallocated: self.amount - allocated.iter().sum::<Num>(),
            allocated,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn an_overhead_without_a_wider_base_is_allocated_in_full() {
        for report in samples("overhead-costing") {
            for row in 1..=report.row_count("rates") {
                let given =
                    |column| report.given(&format!("overheads.{row}.{column}")).and_then(Value::number);
                let has_base = !report.number(&format!("rates.{row}.base_total")).is_zero();
                if let (Some(amount), None, true) = (given("amount"), given("whole_base"), has_base) {
                    let share = |product| report.number(&format!("rates.{row}.allocated.{product}"));
                    assert_close((1..=report.row_count("profits")).map(share).sum(), amount);
                }
            }
        }
    }

    #[test]
    fn the_products_bear_their_direct_costs_and_all_that_was_allocated() {
        for report in samples("overhead-costing") {
            let mut total = Decimal::ZERO;
            for (product, direct) in (1..).zip(report.column("unit_costs", "direct_costs")) {
                let share = |row| report.number(&format!("rates.{row}.allocated.{product}"));
                total += direct * report.input(&format!("products.{product}.volume"));
                total += (1..=report.row_count("rates")).map(share).sum::<Decimal>();
            }
            assert_close(report.number("total_costs"), total);
        }
    }
}
