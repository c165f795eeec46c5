//! Opening stock + purchases = consumption + closing stock, solved for one term, in units and money.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Unknown {
        Purchases = "purchases",
        Consumption = "consumption",
        ClosingStock = "closing-stock",
    }
}

inputs! {
    pub(crate) struct StockBalance {
        solve_for: Unknown = choice().default(Unknown::Purchases),
        materials: Vec<Material> = table().min_rows(1),
    }

    pub(crate) struct Material {
        name: Text = text(),
        price: Num = money().at_least(0).default(1),
        stock_now: Num = number().at_least(0).default(0),
        pending_receipts: Num = number().at_least(0).default(0),
        pending_usage: Num = number().at_least(0).default(0),
        purchases: Num = number().at_least(0).default(0),
        consumption: Num = number().at_least(0).default(0),
        closing_stock: Num = number().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        in_units: Vec<Units> = table().rows_of("materials"),
        in_money: Vec<Values> = table().rows_of("materials"),
        opening_value: Num = money(),
        purchase_value: Num = money().headline(),
        consumption_value: Num = money().headline(),
        closing_value: Num = money().headline(),
    }

    pub(crate) struct Units {
        name: Text = text(),
        opening: Num = number(),
        bought: Num = number(),
        used: Num = number(),
        closing: Num = number(),
        feasible: Flag = flag().good_if_true(),
    }

    pub(crate) struct Values {
        name: Text = text(),
        opening: Num = money(),
        bought: Num = money(),
        used: Num = money(),
        closing: Num = money(),
    }
}

impl Worksheet for StockBalance {
    const ID: &'static str = "stock-balance";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.solve_for != Unknown::Purchases, &["materials.purchases"]);
        form.show_if(self.solve_for != Unknown::Consumption, &["materials.consumption"]);
        form.show_if(self.solve_for != Unknown::ClosingStock, &["materials.closing_stock"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let both = |material: &Material| {
            let units = material.balance(self.solve_for);
            (units.valued_at(material.price), units)
        };
        let (in_money, in_units): (Vec<_>, Vec<_>) = self.materials.iter().map(both).unzip();
        let total = |of: fn(&Values) -> Num| in_money.iter().map(of).sum();
        Ok(Results {
            opening_value: total(|row| row.opening),
            purchase_value: total(|row| row.bought),
            consumption_value: total(|row| row.used),
            closing_value: total(|row| row.closing),
            in_units,
            in_money,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let first = results.in_units.iter().find(|row| row.feasible.value() == Ok(false));
        first.map(|row| Warning::new("warning-negative").with_text("name", &row.name)).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(match results.in_units.iter().position(|row| row.feasible.value() == Ok(false)) {
            Some(row) => {
                Answer::bad("answer-infeasible").with_cell("name", Path::cell("in_units", row, "name"))
            }
            None => Answer::neutral("answer"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let none = Num::undefined(Reason::NOT_USED);
        let bars = Bars::by(["chart-sources", "chart-uses"])
            .series("opening", [results.opening_value, none])
            .series("bought", [results.purchase_value, none])
            .series("used", [none, results.consumption_value])
            .series("closing", [none, results.closing_value]);
        vec![bars.stacked().chart("in_money", Kind::Money)]
    }
}

impl Material {
    fn balance(&self, unknown: Unknown) -> Units {
        let opening = self.stock_now + self.pending_receipts - self.pending_usage;
        let (mut bought, mut used, mut closing) = (self.purchases, self.consumption, self.closing_stock);
        match unknown {
            Unknown::Purchases => bought = used + closing - opening,
            Unknown::Consumption => used = opening + bought - closing,
            Unknown::ClosingStock => closing = opening + bought - used,
        }
        let feasible = Num::least([opening, bought, used, closing]).is_at_least(0);
        Units { name: self.name.clone(), opening, bought, used, closing, feasible }
    }
}

impl Units {
    fn valued_at(&self, price: Num) -> Values {
        Values {
            name: self.name.clone(),
            opening: self.opening * price,
            bought: self.bought * price,
            used: self.used * price,
            closing: self.closing * price,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn sources_equal_uses_whichever_term_is_solved_for() {
        for report in samples("stock-balance") {
            assert_close(
                report.number("opening_value") + report.number("purchase_value"),
                report.number("consumption_value") + report.number("closing_value"),
            );
        }
    }

    #[test]
    fn a_stock_larger_than_the_need_is_pointed_out() {
        let surplus = r#"{"materials": [{"name": "M", "stock_now": "900", "consumption": "500"}]}"#;
        assert_eq!(calc("stock-balance", surplus).warnings().len(), 1);
        assert!(samples("stock-balance")[0].warnings().is_empty());
    }
}
