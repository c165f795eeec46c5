//! Divides one common cost among products, after crediting any by-products.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method {
        Equivalence = "equivalence",
        Simple = "simple",
        Shares = "shares",
        DirectCosts = "direct-costs",
        SalesValue = "sales-value",
    }
}

inputs! {
    pub(crate) struct DivisionCosting {
        common_costs: Num = money().at_least(0),
        method: Method = choice().default(Method::Equivalence),
        products: Vec<Product> = table().min_rows(1),
        markup: Num = percent().above(-100).default(0).usually_between(-100, 500),
    }

    pub(crate) struct Product {
        name: Text = text(),
        volume: Num = number().above(0),
        weight: Num = number().at_least(0).default(1),
        direct_costs: Num = money().at_least(0).default(0),
        price: Num = money().at_least(0).optional(),
        by_product: bool = flag(),
    }
}

results! {
    pub(crate) struct Results {
        by_product_credit: Num = money(),
        costs_to_divide: Num = money().headline(),
        key_total: Num = number(),
        rate: Num = number().headline(),
        costs: Vec<Costs> = table().rows_of("products").transposed(),
        total_costs: Num = money(),
        revenue: Num = money(),
        profit: Num = money(),
    }

    pub(crate) struct Costs {
        name: Text = text(),
        key: Num = number(),
        share: Num = percent(),
        allocated: Num = money(),
        unit_allocated: Num = money(),
        unit_cost: Num = money().total(),
        cost_plus_price: Num = money(),
        unit_profit: Num = money(),
    }
}

/// How a product takes part in the common costs.
#[derive(Clone, Copy)]
enum Part {
    Key(Num),
    Credit(Num),
}

impl Worksheet for DivisionCosting {
    const ID: &'static str = "division-costing";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(matches!(self.method, Method::Equivalence | Method::Shares), &["products.weight"]);
        form.show_results_if(self.products.iter().any(|product| product.by_product), &["by_product_credit"]);
        for (row, product) in self.products.iter().enumerate() {
            let cell = |column| Path::cell("products", row, column);
            form.require_if(product.by_product || self.method == Method::SalesValue, cell("price"));
            form.ignore_if(product.by_product, cell("weight"));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let parts: Vec<_> = self.products.iter().map(|product| product.part(self.method)).collect();
        let (mut key_total, mut by_product_credit) = (Num::ZERO, Num::ZERO);
        for part in &parts {
            match *part {
                Part::Key(key) => key_total += key,
                Part::Credit(value) => by_product_credit += value,
            }
        }
        let costs_to_divide = self.common_costs - by_product_credit;
        let divisor = key_total.nonzero_or("reason-no-key");
        let rate = costs_to_divide / divisor;

        let costs_of = |(product, part): (&Product, Part)| {
            let (key, allocated) = match part {
                Part::Key(key) => (key, rate * key),
                Part::Credit(value) => (Num::undefined(Reason::Because("reason-by-product")), value),
            };
            let unit_cost = (allocated + product.direct_costs) / product.volume;
            Costs {
                name: product.name.clone(),
                key,
                share: key / divisor,
                allocated,
                unit_allocated: allocated / product.volume,
                unit_cost,
                cost_plus_price: unit_cost.only_if(!product.by_product, "reason-by-product")
                    * (1 + self.markup),
                unit_profit: product.price - unit_cost,
            }
        };
        let total_costs =
            self.products.iter().fold(self.common_costs, |sum, product| sum + product.direct_costs);
        let revenue: Num = self.products.iter().map(|product| product.price * product.volume).sum();
        Ok(Results {
            by_product_credit,
            costs_to_divide,
            key_total,
            rate,
            costs: self.products.iter().zip(parts).map(costs_of).collect(),
            total_costs,
            revenue,
            profit: revenue - total_costs,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        (results.costs_to_divide < 0)
            .then(|| Warning::new("warning-credit-exceeds-costs"))
            .into_iter()
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let costs: Vec<Num> = results.costs.iter().map(|row| row.allocated).collect();
        let row = Best::Highest.position(&costs)?;
        let tone = if results.profit < 0 { Tone::Bad } else { Tone::Neutral };
        Ok(Answer::new(tone, "answer")
            .with_cell("name", Path::cell("costs", row, "name"))
            .with_cell("unit_cost", Path::cell("costs", row, "unit_cost")))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(results.costs.iter().map(|row| &row.name))
            .series("chart-direct", self.products.iter().map(|product| product.direct_costs / product.volume))
            .series("chart-allocated", results.costs.iter().map(|row| row.unit_allocated));
        vec![bars.stacked().chart("chart-unit-cost", Kind::Money)]
    }
}

impl Product {
    fn part(&self, method: Method) -> Part {
        if self.by_product {
            return Part::Credit(self.net_value());
        }
        Part::Key(match method {
            Method::Equivalence => self.volume * self.weight,
            Method::Simple => self.volume,
            Method::Shares => self.weight,
            Method::DirectCosts => self.direct_costs,
            Method::SalesValue => self.net_value(),
        })
    }

    fn net_value(&self) -> Num {
        (self.price * self.volume - self.direct_costs).max(0).named_for(Kind::Money, "net_value", &self.name)
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_allocated_costs_sum_to_the_common_costs() {
        for report in samples("division-costing").iter().filter(|report| report.figure("rate").is_some()) {
            assert_close(report.column("costs", "allocated").iter().sum(), report.input("common_costs"));
        }
    }

    #[test]
    fn however_costs_are_split_the_products_profits_sum_to_the_total() {
        for report in samples("division-costing") {
            let (Some(profit), Some(_)) = (report.figure("profit"), report.figure("rate")) else { continue };
            let of_product =
                |(row, unit): (usize, Decimal)| unit * report.input(&format!("products.{row}.volume"));
            assert_close((1..).zip(report.column("costs", "unit_profit")).map(of_product).sum(), profit);
        }
    }
}
