//! Projects part-year sales to a full year, then plans the next by product and market.

use std::collections::HashMap;

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct SalesPlan {
        months_elapsed: Num = number().above(0).at_most(12).default(12).unit(Unit::Months),
        lines: Vec<Line> = table().min_rows(1),
    }

    pub(crate) struct Line {
        product: Text = text(),
        market: Text = text().optional(),
        revenue: Num = money().at_least(0),
        quantity: Num = number().at_least(0),
        volume_change: Num = percent().at_least(-100).default(0).usually_between(-100, 500),
        price_change: Num = percent().at_least(-100).default(0),
    }
}

results! {
    pub(crate) struct Results {
        by_line: Vec<LinePlan> = table().rows_of("lines").transposed(),
        by_product: Vec<ProductPlan> = table().transposed(),
        expected_sales: Num = money(),
        planned_sales: Num = money().headline(),
        sales_increase: Num = money(),
        sales_growth: Num = percent().headline(),
        expected_volume: Num = number(),
        planned_volume: Num = number(),
        volume_increase: Num = number(),
        volume_growth: Num = percent(),
    }

    pub(crate) struct LinePlan {
        product: Text = text(),
        market: Text = text(),
        average_price: Num = money(),
        expected_quantity: Num = number(),
        expected_revenue: Num = money(),
        planned_price: Num = money(),
        planned_quantity: Num = number(),
        planned_revenue: Num = money().total(),
    }

    pub(crate) struct ProductPlan {
        product: Text = text(),
        average_price: Num = money(),
        expected_quantity: Num = number(),
        expected_revenue: Num = money(),
        planned_price: Num = money(),
        planned_quantity: Num = number(),
        planned_revenue: Num = money().total(),
    }
}

impl Worksheet for SalesPlan {
    const ID: &'static str = "sales-plan";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let by_line: Vec<_> = self.lines.iter().map(|line| line.plan(self.months_elapsed)).collect();
        let total = |of: fn(&LinePlan) -> Num| by_line.iter().map(of).sum::<Num>();
        let (expected_sales, planned_sales) =
            (total(|row| row.expected_revenue), total(|row| row.planned_revenue));
        let (expected_volume, planned_volume) =
            (total(|row| row.expected_quantity), total(|row| row.planned_quantity));
        let (sales_increase, volume_increase) =
            (planned_sales - expected_sales, planned_volume - expected_volume);
        Ok(Results {
            by_product: by_product(&by_line),
            by_line,
            expected_sales,
            planned_sales,
            sales_increase,
            sales_growth: sales_increase / expected_sales.nonzero_or("reason-no-base"),
            expected_volume,
            planned_volume,
            volume_increase,
            volume_growth: volume_increase / expected_volume.nonzero_or("reason-no-base"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(results.by_product.iter().map(|row| &row.product))
            .series("expected_revenue", results.by_product.iter().map(|row| row.expected_revenue))
            .series("planned_revenue", results.by_product.iter().map(|row| row.planned_revenue));
        vec![bars.chart("chart-sales", Kind::Money)]
    }
}

impl Line {
    fn plan(&self, months_elapsed: Num) -> LinePlan {
        let average_price = self.revenue / self.quantity.nonzero_or("reason-nothing-sold");
        let expected_quantity = self.quantity * 12 / months_elapsed;
        let expected_revenue = self.revenue * 12 / months_elapsed;
        LinePlan {
            product: self.product.clone(),
            market: self.market.clone(),
            average_price,
            expected_quantity,
            expected_revenue,
            planned_price: average_price * (1 + self.price_change),
            planned_quantity: expected_quantity * (1 + self.volume_change),
            planned_revenue: expected_revenue * (1 + self.volume_change) * (1 + self.price_change),
        }
    }
}

/// Subtotals for each product, in the order of first appearance.
fn by_product(lines: &[LinePlan]) -> Vec<ProductPlan> {
    let mut positions = HashMap::new();
    let mut groups: Vec<(&Text, Vec<&LinePlan>)> = Vec::new();
    for line in lines {
        let position = *positions.entry(&line.product).or_insert_with(|| {
            groups.push((&line.product, Vec::new()));
            groups.len() - 1
        });
        groups[position].1.push(line);
    }
    groups.iter().map(|(product, lines)| ProductPlan::of(product, lines)).collect()
}

impl ProductPlan {
    fn of(product: &Text, lines: &[&LinePlan]) -> Self {
        let total = |of: fn(&LinePlan) -> Num| lines.iter().copied().map(of).sum::<Num>();
        let (expected_quantity, expected_revenue) =
            (total(|row| row.expected_quantity), total(|row| row.expected_revenue));
        let (planned_quantity, planned_revenue) =
            (total(|row| row.planned_quantity), total(|row| row.planned_revenue));
        Self {
            product: product.clone(),
            average_price: expected_revenue / expected_quantity.nonzero_or("reason-nothing-sold"),
            expected_quantity,
            expected_revenue,
            planned_price: planned_revenue / planned_quantity.nonzero_or("reason-nothing-sold"),
            planned_quantity,
            planned_revenue,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_products_subtotals_sum_to_the_whole_plan() {
        for report in samples("sales-plan") {
            for (column, total) in
                [("planned_revenue", "planned_sales"), ("expected_quantity", "expected_volume")]
            {
                assert_close(report.column("by_product", column).iter().sum(), report.number(total));
            }
        }
    }

    #[test]
    fn planned_revenue_is_the_planned_price_times_the_planned_quantity() {
        for report in samples("sales-plan") {
            for (row, revenue) in (1..).zip(report.column("by_line", "planned_revenue")) {
                if let Some(price) = report.figure(&format!("by_line.{row}.planned_price")) {
                    assert_close(price * report.number(&format!("by_line.{row}.planned_quantity")), revenue);
                }
            }
        }
    }
}
