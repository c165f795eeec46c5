//! The Harris-Wilson lot, its cycle and cost, the stock norm, and whether a supplier's offer pays.

use super::lot_costs;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum LotRule { Optimal = "optimal", Quantity = "quantity", Cycle = "cycle" }
}

inputs! {
    pub(crate) struct OrderQuantity {
        purchases: Num = number().above(0),
        consumption: Num = number().at_least(0).optional(),
        period_days: Num = number().above(0).default(365).unit(Unit::Days).convention(),
        price: Num = money().at_least(0).default(0),
        cost_per_order: Num = money().at_least(0).default(0),
        cost_per_unit_held: Num = money().at_least(0).default(0),
        holding_rate: Num = percent().at_least(0).default(0),
        lot_rule: LotRule = choice().default(LotRule::Optimal),
        given_quantity: Num = number().above(0),
        given_cycle_days: Num = number().above(0).unit(Unit::Days),
        safety_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        technical_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        lead_days: Num = number().at_least(0).default(0).unit(Unit::Days),
        offers: Vec<Offer> = table(),
    }

    pub(crate) struct Offer {
        name: Text = text(),
        quantity: Num = number().above(0),
        discount: Num = percent().between(0, 100).default(0).usually_no_smaller_than(dec!(0.2)),
    }
}

results! {
    pub(crate) struct Results {
        optimal_quantity: Num = number().places(2).headline(),
        lot: Num = number().places(2),
        orders: Num = number().places(2),
        cycle_days: Num = number().places(1).unit(Unit::Days),
        ordering_cost: Num = money(),
        holding_cost: Num = money(),
        total_cost: Num = money().headline(),
        cost_with_material: Num = money(),
        daily_consumption: Num = number().places(2),
        safety_stock: Num = number().places(2),
        stock_norm: Num = number().places(2).headline(),
        norm_days: Num = number().places(1).unit(Unit::Days),
        norm_value: Num = money(),
        reorder_level: Num = number().places(2),
        by_offer: Vec<Judgement> = table().rows_of("offers"),
        best_offer: Fact<Text> = text(),
    }

    pub(crate) struct Judgement {
        name: Text = text(),
        supply_cost: Num = money(),
        extra_cost: Num = money(),
        price_saving: Num = money(),
        net_saving: Num = money().total(),
        all_in_cost: Num = money(),
    }
}

impl Worksheet for OrderQuantity {
    const ID: &'static str = "order-quantity";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.lot_rule == LotRule::Quantity, &["given_quantity"]);
        form.show_if(self.lot_rule == LotRule::Cycle, &["given_cycle_days"]);
        form.show_results_if(!self.offers.is_empty(), &["by_offer", "best_offer"]);
        form.blank_means("consumption", self.purchases);
    }

    fn compute(&self) -> Outcome<Results> {
        let unit_holding = self.unit_holding(self.price).named(Kind::Money, "unit_holding");
        let needed = |cost: Num| cost.nonzero_or("reason-both-costs-needed");
        let optimal_quantity =
            (2 * self.purchases * needed(self.cost_per_order) / needed(unit_holding)).sqrt();
        let lot = match self.lot_rule {
            LotRule::Optimal => optimal_quantity,
            LotRule::Quantity => self.given_quantity,
            LotRule::Cycle => self.purchases * self.given_cycle_days / self.period_days,
        };
        let (ordering_cost, holding_cost) = (self.ordering_cost(lot), unit_holding * lot / 2);
        let total_cost = ordering_cost + holding_cost;
        let material = (self.purchases * self.price).named(Kind::Money, "material_cost");

        let daily_consumption = self.consumption.or(self.purchases) / self.period_days;
        let stock_norm = lot / 2 + (self.safety_days + self.technical_days) * daily_consumption;
        let by_offer: Vec<_> =
            self.offers.iter().map(|offer| self.judge(offer, total_cost, material)).collect();
        let best_offer = if by_offer.is_empty() {
            Fact::undefined(Reason::Because("reason-no-offers"))
        } else {
            Best::Lowest.pick(by_offer.iter().map(|row| (row.name.clone(), row.all_in_cost)))
        };
        Ok(Results {
            optimal_quantity,
            lot,
            orders: self.purchases / lot,
            cycle_days: self.period_days * lot / self.purchases,
            ordering_cost,
            holding_cost,
            total_cost,
            cost_with_material: total_cost + material,
            daily_consumption,
            safety_stock: self.safety_days * daily_consumption,
            stock_norm,
            norm_days: stock_norm / daily_consumption.nonzero_or("reason-no-consumption"),
            norm_value: stock_norm * self.price,
            reorder_level: (self.lead_days + self.safety_days + self.technical_days) * daily_consumption,
            by_offer,
            best_offer,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let none_pays = Num::greatest(results.by_offer.iter().map(|row| row.net_saving)) < 0;
        none_pays.then(|| Warning::new("warning-no-offer-pays")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let saving = Num::greatest(results.by_offer.iter().map(|row| row.net_saving));
        let answer = if saving > 0 { Answer::good("answer-offer") } else { Answer::neutral("answer") };
        Ok(answer.with("size", Kind::Number, results.lot).with("saving", Kind::Money, saving))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let mut plot =
            Plot::against("quantity", Kind::Number).mark("chart-optimum", results.optimal_quantity);
        if self.lot_rule != LotRule::Optimal {
            plot = plot.mark("lot", results.lot);
        }
        let holding = |lot| self.unit_holding(self.price) * lot / 2;
        let costs = lot_costs(plot, results.lot, ("ordering_cost", |lot| self.ordering_cost(lot)), holding);
        let savings = Bars::of(results.by_offer.iter().map(|row| (&row.name, row.net_saving)));
        let savings =
            (!self.offers.is_empty()).then(|| savings.toned_by_sign().chart("chart-savings", Kind::Money));
        [costs.chart("chart-costs", Kind::Money)].into_iter().chain(savings).collect()
    }
}

impl OrderQuantity {
    /// What it costs to hold, for the whole period, one unit bought at `price`.
    fn unit_holding(&self, price: Num) -> Num {
        self.cost_per_unit_held + self.holding_rate * price
    }

    fn ordering_cost(&self, lot: Num) -> Num {
        self.cost_per_order * self.purchases / lot
    }

    fn judge(&self, offer: &Offer, present_cost: Num, material: Num) -> Judgement {
        let unit_holding = self.unit_holding(self.price * (1 - offer.discount));
        let supply_cost = self.ordering_cost(offer.quantity)
            + unit_holding.named_for(Kind::Money, "unit_holding", &offer.name) * offer.quantity / 2;
        let (extra_cost, price_saving) = (supply_cost - present_cost, material * offer.discount);
        Judgement {
            name: offer.name.clone(),
            supply_cost,
            extra_cost,
            price_saving,
            net_saving: price_saving - extra_cost,
            all_in_cost: supply_cost + material - price_saving,
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn at_the_optimum_the_two_costs_are_equal_and_no_other_lot_is_cheaper() {
        for sample in samples("order-quantity") {
            let Some(optimum) = sample.figure("optimal_quantity") else { continue };
            let best = sample.with("lot_rule", Value::Choice("optimal"));
            assert_close(best.number("ordering_cost"), best.number("holding_cost"));
            let given = sample.with("lot_rule", Value::Choice("quantity"));
            for factor in [dec!(0.99), dec!(1.01)] {
                let other = given.with("given_quantity", Value::from(optimum * factor));
                assert!(other.number("total_cost") > best.number("total_cost"));
            }
        }
    }

    #[test]
    fn an_offers_net_saving_is_the_fall_in_the_cost_with_material() {
        for report in samples("order-quantity").iter().filter(|report| report.figure("lot").is_some()) {
            let all_in = report.column("by_offer", "all_in_cost");
            for (saving, cost) in report.column("by_offer", "net_saving").into_iter().zip(all_in) {
                assert_close(cost + saving, report.number("cost_with_material"));
            }
        }
    }
}
