//! A quick estimate of next year's total assets from planned sales.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct AssetNeed {
        assets: Num = money().at_least(0),
        revenue: Num = money().above(0),
        planned_revenue: Num = money().at_least(0),
        utilisation_gain: Num = percent().at_most(100).default(0),
        price_growth: Num = percent().above(-100).default(0),
    }
}

results! {
    pub(crate) struct Results {
        required_assets: Num = money().headline(),
        additional_assets: Num = money().headline(),
        revenue_growth: Num = percent(),
        growth_need: Num = money(),
        utilisation_saving: Num = money(),
        required_at_new_prices: Num = money(),
    }
}

impl Worksheet for AssetNeed {
    const ID: &'static str = "asset-need";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let repriced = (self.assets * (1 + self.price_growth)).named(Kind::Money, "repriced_assets");
        let revenue_growth = self.planned_revenue / self.revenue - 1;
        let growth_need = repriced * revenue_growth;
        let utilisation_saving = repriced * (1 + revenue_growth) * self.utilisation_gain;
        let additional_assets = growth_need - utilisation_saving;
        Ok(Results {
            required_assets: self.assets + additional_assets,
            additional_assets,
            revenue_growth,
            growth_need,
            utilisation_saving,
            required_at_new_prices: repriced + additional_assets,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![
            Chart::waterfall(
                "chart-bridge",
                Kind::Money,
                ("chart-now", self.assets),
                [("chart-growth", results.growth_need), ("chart-saving", -results.utilisation_saving)],
                ("chart-needed", results.required_assets),
            )
            .where_a_rise_is(Tone::Neutral),
        ]
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn assets_for_a_crown_of_sales_move_only_with_prices_and_utilisation() {
        for report in samples("asset-need") {
            let intensity = report.input("assets") / report.input("revenue")
                * (Decimal::ONE + report.input("price_growth"))
                * (Decimal::ONE - report.input("utilisation_gain"));
            assert_close(
                report.number("required_at_new_prices"),
                intensity * report.input("planned_revenue"),
            );
        }
    }
}
