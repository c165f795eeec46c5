//! The use of materials, planned from output and norms or by indexing the last period's.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method { Direct = "direct", Index = "index" }
}

inputs! {
    pub(crate) struct MaterialConsumption {
        method: Method = choice().default(Method::Direct),
        products: Vec<Product> = table().min_rows(1).max_rows(500),
        output_change: Num = percent().at_least(-100).default(0).usually_between(-100, 500),
        materials: Vec<Material> = table().min_rows(1).max_rows(5000),
    }

    pub(crate) struct Product {
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text(),
        output: Num = number().at_least(0),
    }

    pub(crate) struct Material {
        name: Text = text(),
        price: Num = money().at_least(0),
        norms: Vec<Num> = number().at_least(0).default(0).per_row_of("products"),
        last_consumption: Num = number().at_least(0),
        norm_change: Num = percent().at_least(-100).default(0).usually_no_smaller_than(0),
        price_change: Num = percent().at_least(-100).default(0),
    }
}

results! {
    pub(crate) struct Results {
        consumption: Vec<Consumption> = table().rows_of("materials"),
        total_cost: Num = money().headline(),
    }

    pub(crate) struct Consumption {
        name: Text = text(),
        quantity: Num = number(),
        planned_price: Num = money(),
        cost: Num = money().total(),
        share: Num = percent(),
    }
}

impl Worksheet for MaterialConsumption {
    const ID: &'static str = "material-consumption";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.method == Method::Direct, &["products", "materials.norms"]);
        form.show_if(self.method == Method::Index, &["output_change", "materials.last_consumption"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let mut consumption: Vec<_> = self.materials.iter().map(|material| self.plan(material)).collect();
        let total_cost: Num = consumption.iter().map(|row| row.cost).sum();
        for row in &mut consumption {
            row.share = row.cost / total_cost.nonzero_or("reason-nothing-consumed");
        }
        Ok(Results { consumption, total_cost })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let costs: Vec<Num> = results.consumption.iter().map(|row| row.cost).collect();
        let row = Best::Highest.position(&costs)?;
        let cell = |column| Path::cell("consumption", row, column);
        Ok(Answer::neutral("answer")
            .with_cell("name", cell("name"))
            .with_cell("share", cell("share"))
            .showing([cell("cost")]))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::of(results.consumption.iter().map(|row| (&row.name, row.cost)));
        vec![bars.chart("chart-costs", Kind::Money)]
    }
}

impl MaterialConsumption {
    /// A material's row, as yet without its share.
    fn plan(&self, material: &Material) -> Consumption {
        let at_present_norms = match self.method {
            Method::Direct => {
                self.products.iter().zip(&material.norms).map(|(product, norm)| product.output * *norm).sum()
            }
            Method::Index => material.last_consumption * (1 + self.output_change),
        };
        let quantity = at_present_norms.named_for(Kind::Number, "at_present_norms", &material.name)
            * (1 + material.norm_change);
        let planned_price = material.price * (1 + material.price_change);
        Consumption {
            name: material.name.clone(),
            quantity,
            planned_price,
            cost: quantity * planned_price,
            share: Num::ZERO,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn the_shares_make_a_whole() {
        for report in samples("material-consumption").iter().filter(|own| !own.number("total_cost").is_zero())
        {
            assert_close(report.column("consumption", "share").iter().sum(), Decimal::ONE);
        }
    }

    #[test]
    fn indexing_last_periods_use_agrees_with_the_norms_that_gave_it() {
        let direct = r#"{"products": [{"name": "A", "output": "110"}],
            "materials": [{"name": "M", "price": "5", "norms": ["3"], "norm_change": "-10"}]}"#;
        let index = r#"{"method": "index", "output_change": "10",
            "materials": [{"name": "M", "price": "5", "last_consumption": "300", "norm_change": "-10"}]}"#;
        for inputs in [direct, index] {
            assert_eq!(calc("material-consumption", inputs).number("total_cost"), dec!(1485));
        }
    }
}
