//! The cost and price of one product by the standard Czech costing formula.

use crate::topics::prelude::*;

choices! {
    /// The lines that an item may belong to.
    pub(crate) enum ItemLine {
        DirectMaterial = "direct-material",
        DirectWages = "direct-wages",
        SemiFinished = "semi-finished",
        OtherDirect = "other-direct",
        ProductionOverhead = "production-overhead",
        Administration = "administration",
        Selling = "selling",
        ByProduct = "by-product",
    }

    /// The lines of the formula, subtotals included.
    pub(crate) enum Line {
        DirectMaterial = "direct-material",
        DirectWages = "direct-wages",
        SemiFinished = "semi-finished",
        OtherDirect = "other-direct",
        ProductionOverhead = "production-overhead",
        ProductionCost = "production-cost",
        Administration = "administration",
        OwnCost = "own-cost",
        Selling = "selling",
        FullCost = "full-cost",
        ByProduct = "by-product",
        NetCost = "net-cost",
    }

    pub(crate) enum Per { Total = "total", Unit = "unit" }
}

const SUBTOTALS: &[&str] = &["production-cost", "own-cost", "full-cost", "net-cost"];

inputs! {
    pub(crate) struct UnitCost {
        volume: Num = number().above(0).default(1),
        items: Vec<Item> = table().min_rows(1),
        markup: Num = percent().above(-100).default(0).usually_between(-100, 500),
        trade_adjustment: Num = percent().above(-100).default(0).usually_between(-100, 500),
        market_price: Num = money().above(0).optional(),
    }

    pub(crate) struct Item {
        name: Text = text(),
        line: ItemLine = choice().default(ItemLine::DirectMaterial),
        quantity: Num = number().at_least(0).default(1),
        amount: Num = money().at_least(0),
        per: Per = choice().default(Per::Total),
        fixed_share: Num = percent().between(0, 100).optional().usually_sizeable(),
    }
}

results! {
    pub(crate) struct Results {
        formula: Vec<FormulaRow> = table().subtotal_rows(SUBTOTALS),
        cost_per_unit: Num = money().headline(),
        unit_markup: Num = money(),
        producer_price: Num = money(),
        selling_price: Num = money().headline(),
        unit_variable_cost: Num = money(),
        fixed_costs: Num = money(),
        unit_profit: Num = money(),
        unit_contribution: Num = money(),
        gross_margin: Num = money(),
        gross_margin_ratio: Num = percent(),
    }

    pub(crate) struct FormulaRow {
        line: Line = choice(),
        total: Num = money(),
        per_unit: Num = money(),
    }
}

impl Worksheet for UnitCost {
    const ID: &'static str = "unit-cost";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for (row, item) in self.items.iter().enumerate() {
            form.blank_means(Path::cell("items", row, "fixed_share"), item.usual_fixed_share());
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let Self { volume, market_price, .. } = *self;
        let values: Vec<_> = self.items.iter().map(|item| (item, item.value(volume))).collect();
        let on = |line: ItemLine| {
            let total: Num =
                values.iter().filter(|(item, _)| item.line == line).map(|(_, value)| *value).sum();
            total.named(Kind::Money, line.id())
        };
        let (material, wages) = (on(ItemLine::DirectMaterial), on(ItemLine::DirectWages));
        let (semi_finished, other_direct) = (on(ItemLine::SemiFinished), on(ItemLine::OtherDirect));
        let (overhead, administration) = (on(ItemLine::ProductionOverhead), on(ItemLine::Administration));
        let (selling, by_products) = (on(ItemLine::Selling), on(ItemLine::ByProduct));

        let direct_costs =
            (material + wages + semi_finished + other_direct).named(Kind::Money, "direct_costs");
        let production_cost = (direct_costs + overhead).named(Kind::Money, "production-cost");
        let own_cost = (production_cost + administration).named(Kind::Money, "own-cost");
        let full_cost = (own_cost + selling).named(Kind::Money, "full-cost");
        let net_cost = (full_cost + by_products).named(Kind::Money, "net-cost");
        let lines = [
            (Line::DirectMaterial, material),
            (Line::DirectWages, wages),
            (Line::SemiFinished, semi_finished),
            (Line::OtherDirect, other_direct),
            (Line::ProductionOverhead, overhead),
            (Line::ProductionCost, production_cost),
            (Line::Administration, administration),
            (Line::OwnCost, own_cost),
            (Line::Selling, selling),
            (Line::FullCost, full_cost),
            (Line::ByProduct, by_products),
            (Line::NetCost, net_cost),
        ];

        let cost_per_unit = net_cost / volume;
        let unit_markup = cost_per_unit * self.markup;
        let producer_price = cost_per_unit + unit_markup;
        let fixed_costs: Num = values.iter().filter_map(|(item, value)| item.fixed_part(*value)).sum();
        let unit_variable_cost = (net_cost - fixed_costs) / volume;
        let gross_margin = market_price - direct_costs / volume;
        Ok(Results {
            formula: lines.map(|(line, total)| FormulaRow { line, total, per_unit: total / volume }).into(),
            cost_per_unit,
            unit_markup,
            producer_price,
            selling_price: producer_price * (1 + self.trade_adjustment),
            unit_variable_cost,
            fixed_costs,
            unit_profit: market_price - cost_per_unit,
            unit_contribution: market_price - unit_variable_cost,
            gross_margin,
            gross_margin_ratio: gross_margin / market_price,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        (results.unit_contribution < 0).then(|| Warning::new("warning-below-floor")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let tone = match results.unit_profit {
            _ if results.unit_contribution < 0 => Tone::Bad,
            profit if profit < 0 => Tone::Watch,
            profit if profit > 0 => Tone::Good,
            _ => Tone::Neutral,
        };
        Ok(Answer::new(tone, "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows = results.formula.iter().filter(|row| !SUBTOTALS.contains(&row.line.id()));
        let bars = Bars::of(rows.map(|row| (Caption::option("line", row.line), row.per_unit)));
        vec![bars.chart("chart-unit-cost", Kind::Money)]
    }
}

impl Item {
    /// What the item adds to the cost of the whole volume.
    fn value(&self, volume: Num) -> Num {
        let value = self.quantity * self.amount * if self.per == Per::Unit { volume } else { Num::ONE };
        if self.line == ItemLine::ByProduct { -value } else { value }.named_for(
            Kind::Money,
            "item_value",
            &self.name,
        )
    }

    /// `None` for a wholly variable item, which keeps it out of the working.
    fn fixed_part(&self, value: Num) -> Option<Num> {
        let share = self.fixed_share.or(self.usual_fixed_share());
        (share != 0).then(|| value * share)
    }

    fn usual_fixed_share(&self) -> Num {
        match self.line {
            ItemLine::ProductionOverhead | ItemLine::Administration | ItemLine::Selling => Num::ONE,
            _ => Num::ZERO,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn every_subtotal_is_the_sum_of_the_lines_above_it() {
        for report in samples("unit-cost") {
            let mut running = dec!(0);
            for (line, total) in Line::IDS.iter().zip(report.column("formula", "total")) {
                if SUBTOTALS.contains(line) {
                    assert_close(total, running);
                } else {
                    running += total;
                }
            }
            assert_close(report.number("cost_per_unit") * report.input("volume"), running);
        }
    }

    #[test]
    fn sold_at_cost_the_contribution_just_covers_the_fixed_costs() {
        for report in samples("unit-cost").iter().filter(|report| report.number("cost_per_unit") > dec!(0)) {
            let at_cost = report.with("market_price", Value::from(report.number("cost_per_unit")));
            assert_close(
                at_cost.number("unit_contribution") * report.input("volume"),
                report.number("fixed_costs"),
            );
        }
    }
}
