//! Splits the variances of revenue or cost lines into price and quantity.

use super::verdict::Verdict;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Subject { Revenue = "revenue", Cost = "cost" }
}

inputs! {
    pub(crate) struct PriceQuantityVariance {
        subject: Subject = choice().default(Subject::Revenue),
        lines: Vec<Line> = table().min_rows(1),
    }

    pub(crate) struct Line {
        name: Text = text(),
        planned_quantity: Num = number().at_least(0),
        planned_price: Num = money().at_least(0),
        actual_quantity: Num = number().at_least(0),
        actual_price: Num = money().at_least(0),
    }
}

results! {
    pub(crate) struct Results {
        by_line: Vec<Variance> = table().rows_of("lines").transposed(),
        planned_total: Num = money(),
        actual_total: Num = money(),
        price_variance: Num = money().headline(),
        quantity_variance: Num = money().headline(),
        mix_variance: Num = money(),
        total_variance: Num = money().headline(),
        price_ratio: Num = percent(),
        quantity_ratio: Num = percent(),
        total_ratio: Num = percent(),
        verdict: Fact<Verdict> = choice(),
    }

    pub(crate) struct Variance {
        name: Text = text(),
        planned: Num = money(),
        actual: Num = money(),
        by_price: Num = money(),
        by_quantity: Num = money(),
        variance: Num = money().total(),
        by_price_ratio: Num = percent(),
        by_quantity_ratio: Num = percent(),
        variance_ratio: Num = percent().total(),
    }
}

impl Worksheet for PriceQuantityVariance {
    const ID: &'static str = "price-quantity-variance";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let by_line: Vec<_> = self.lines.iter().map(Line::variance).collect();
        let total = |of: fn(&Variance) -> Num| by_line.iter().map(of).sum::<Num>();
        let (planned_total, actual_total) = (total(|row| row.planned), total(|row| row.actual));
        let (price_variance, quantity_variance) = (total(|row| row.by_price), total(|row| row.by_quantity));
        let total_variance = actual_total - planned_total;
        let plan = planned_total.nonzero_or("reason-nothing-planned");
        Ok(Results {
            by_line,
            planned_total,
            actual_total,
            price_variance,
            quantity_variance,
            mix_variance: quantity_variance - self.at_planned_mix(planned_total),
            total_variance,
            price_ratio: price_variance / plan,
            quantity_ratio: quantity_variance / plan,
            total_ratio: total_variance / plan,
            verdict: match self.subject {
                Subject::Revenue => Verdict::on_revenue(total_variance),
                Subject::Cost => Verdict::on_cost(total_variance),
            },
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(results.verdict.value()?.tone(), "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![
            Chart::waterfall(
                "chart-bridge",
                Kind::Money,
                ("planned", results.planned_total),
                [("chart-quantity", results.quantity_variance), ("chart-price", results.price_variance)],
                ("actual", results.actual_total),
            )
            .where_a_rise_is(if self.subject == Subject::Cost { Tone::Bad } else { Tone::Good }),
        ]
    }
}

impl PriceQuantityVariance {
    /// What the change in total quantity would have brought had the mix stayed as planned.
    fn at_planned_mix(&self, planned_total: Num) -> Num {
        let total =
            |of: fn(&Line) -> Num, label| self.lines.iter().map(of).sum::<Num>().named(Kind::Number, label);
        let planned = total(|line| line.planned_quantity, "planned_units");
        let actual = total(|line| line.actual_quantity, "actual_units");
        ((actual - planned) * planned_total / planned.nonzero_or("reason-nothing-planned"))
            .named(Kind::Money, "at_planned_mix")
    }
}

impl Line {
    fn variance(&self) -> Variance {
        let Self { planned_quantity, planned_price, actual_quantity, actual_price, .. } = *self;
        let (planned, actual) = (planned_quantity * planned_price, actual_quantity * actual_price);
        let by_price = (actual_price - planned_price) * actual_quantity;
        let by_quantity = (actual_quantity - planned_quantity) * planned_price;
        let (variance, plan) = (actual - planned, planned.nonzero_or("reason-nothing-planned"));
        Variance {
            name: self.name.clone(),
            planned,
            actual,
            by_price,
            by_quantity,
            variance,
            by_price_ratio: by_price / plan,
            by_quantity_ratio: by_quantity / plan,
            variance_ratio: variance / plan,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn price_and_quantity_sum_to_the_whole_variance() {
        for report in samples("price-quantity-variance") {
            let explained = report.number("price_variance") + report.number("quantity_variance");
            assert_close(explained, report.number("total_variance"));
            assert_close(explained, report.column("by_line", "variance").iter().sum());
        }
    }

    #[test]
    fn growth_in_the_planned_proportions_has_no_mix_variance() {
        let report = calc(
            "price-quantity-variance",
            r#"{"lines": [
                {"name": "A", "planned_quantity": "10", "planned_price": "7", "actual_quantity": "15", "actual_price": "8"},
                {"name": "B", "planned_quantity": "20", "planned_price": "3", "actual_quantity": "30", "actual_price": "2"}]}"#,
        );
        assert_eq!(["quantity_variance", "mix_variance"].map(|key| report.number(key)), [dec!(65), dec!(0)]);
    }
}
