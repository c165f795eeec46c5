//! From a free list of revenues and costs to margin, value added, EBITDA, EBIT, EBT and EAT.

use super::class_totals::ClassTotals;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Class {
        GoodsSales = "goods-sales",
        Output = "output",
        OtherOperatingRevenue = "other-operating-revenue",
        GoodsCost = "goods-cost",
        Consumption = "consumption",
        Depreciation = "depreciation",
        OtherOperatingCost = "other-operating-cost",
        FinancialRevenue = "financial-revenue",
        InterestExpense = "interest-expense",
        OtherFinancialCost = "other-financial-cost",
        ExtraordinaryRevenue = "extraordinary-revenue",
        ExtraordinaryCost = "extraordinary-cost",
    }

    pub(crate) enum Area {
        Operating = "operating",
        Financial = "financial",
        Ordinary = "ordinary",
        Extraordinary = "extraordinary",
        Total = "total",
    }
}

inputs! {
    pub(crate) struct ProfitLevels {
        lines: Vec<Line> = table().min_rows(1),
        tax_rate: Num = law::tax_rate().at_most(100),
        reported_tax: Num = money().optional(),
        extraordinary_tax: Num = money().optional(),
    }

    pub(crate) struct Line {
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text(),
        class: Class = choice(),
        amount: Num = money(),
    }
}

results! {
    pub(crate) struct Results {
        trade_margin: Num = money(),
        value_added: Num = money(),
        ebitda: Num = money().headline(),
        ebit: Num = money().headline(),
        ebt: Num = money(),
        income_tax: Num = money(),
        eat: Num = money().headline(),
        ordinary_after_tax: Num = money(),
        extraordinary_after_tax: Num = money(),
        return_on_costs: Num = percent(),
        return_on_revenue: Num = percent(),
        areas: Vec<AreaProfit> = table().subtotal_rows(&["ordinary", "total"]),
    }

    #[derive(Clone, Copy)]
    pub(crate) struct AreaProfit {
        area: Area = choice(),
        revenue: Num = money(),
        costs: Num = money(),
        profit: Num = money(),
    }
}

impl Worksheet for ProfitLevels {
    const ID: &'static str = "profit-levels";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let [.., extraordinary, total] = areas(&self.totals());
        let income_tax = self.income_tax(total.profit);
        form.show_if(!self.reported_tax.is_defined(), &["tax_rate"]);
        form.blank_means("reported_tax", income_tax);
        form.blank_means("extraordinary_tax", share_of_tax(income_tax, extraordinary.profit, total.profit));
    }

    fn compute(&self) -> Outcome<Results> {
        let totals = self.totals();
        let areas @ [.., extraordinary, total] = areas(&totals);
        let trade_margin = totals.of(Class::GoodsSales) - totals.of(Class::GoodsCost);
        let ebt = total.profit;
        let ebit = ebt + totals.of(Class::InterestExpense);
        let income_tax = self.income_tax(ebt);
        let eat = ebt - income_tax;
        let extraordinary_tax =
            self.extraordinary_tax.or(share_of_tax(income_tax, extraordinary.profit, ebt));
        let extraordinary_after_tax = extraordinary.profit - extraordinary_tax;
        Ok(Results {
            trade_margin,
            value_added: trade_margin + totals.of(Class::Output) - totals.of(Class::Consumption),
            ebitda: ebit + totals.of(Class::Depreciation),
            ebit,
            ebt,
            income_tax,
            eat,
            ordinary_after_tax: eat - extraordinary_after_tax,
            extraordinary_after_tax,
            return_on_costs: ebt / total.costs.nonzero_or("reason-no-costs"),
            return_on_revenue: ebt / total.revenue.nonzero_or("reason-no-revenue"),
            areas: areas.into(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(Answer::by_gain(results.eat)?.tone, "answer"))
    }

    fn warnings(&self, _results: &Results) -> Vec<Warning> {
        let is_negative_cost = |line: &Line| line.amount < 0 && line.class.is_cost();
        let slip = |row: usize| {
            let (cell, amount) = (Path::cell("lines", row, "amount"), self.lines[row].amount);
            Warning::new("warning-slip-sign").at(cell).with("value", Kind::Money, amount).with(
                "other",
                Kind::Money,
                -amount,
            )
        };
        // One line may be a correction, but a whole class of costs is not negative.
        let totals = self.totals();
        let first = self.lines.iter().position(|line| is_negative_cost(line) && totals.of(line.class) < 0);
        first.map(slip).into_iter().collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let steps = [
            ("depreciation", results.ebit - results.ebitda),
            ("chart-interest", results.ebt - results.ebit),
            ("chart-tax", -results.income_tax),
        ];
        vec![Chart::waterfall(
            "chart-levels",
            Kind::Money,
            ("ebitda", results.ebitda),
            steps,
            ("chart-eat", results.eat),
        )]
    }
}

impl Class {
    fn is_cost(self) -> bool {
        use Class::{ExtraordinaryRevenue, FinancialRevenue, GoodsSales, OtherOperatingRevenue, Output};
        !matches!(self, GoodsSales | Output | OtherOperatingRevenue | FinancialRevenue | ExtraordinaryRevenue)
    }
}

impl ProfitLevels {
    fn totals(&self) -> ClassTotals<Class> {
        ClassTotals::new(self.lines.iter().map(|line| (line.class, line.amount)))
    }

    fn income_tax(&self, ebt: Num) -> Num {
        self.reported_tax.or(ebt.max(0) * self.tax_rate)
    }
}

fn share_of_tax(income_tax: Num, extraordinary_profit: Num, ebt: Num) -> Num {
    if ebt <= 0 { Num::ZERO } else { income_tax * extraordinary_profit / ebt }
}

fn areas(totals: &ClassTotals<Class>) -> [AreaProfit; 5] {
    let area = |area, revenue: Num, costs: Num| AreaProfit { area, revenue, costs, profit: revenue - costs };
    let joined = |name, first: AreaProfit, second: AreaProfit| {
        area(name, first.revenue + second.revenue, first.costs + second.costs)
    };
    let operating = area(
        Area::Operating,
        totals.sum(&[Class::GoodsSales, Class::Output, Class::OtherOperatingRevenue]),
        totals.sum(&[Class::GoodsCost, Class::Consumption, Class::Depreciation, Class::OtherOperatingCost]),
    );
    let financial = area(
        Area::Financial,
        totals.of(Class::FinancialRevenue),
        totals.sum(&[Class::InterestExpense, Class::OtherFinancialCost]),
    );
    let ordinary = joined(Area::Ordinary, operating, financial);
    let extraordinary = area(
        Area::Extraordinary,
        totals.of(Class::ExtraordinaryRevenue),
        totals.of(Class::ExtraordinaryCost),
    );
    [operating, financial, ordinary, extraordinary, joined(Area::Total, ordinary, extraordinary)]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn a_line_of_any_class_is_counted_exactly_once() {
        for report in samples("profit-levels") {
            let amounts = (1..=report.inputs.row_count("lines"))
                .map(|row| report.input(&format!("lines.{row}.amount")));
            let listed = amounts.sum();
            for class in Class::ALL {
                let reclassed = report.with("lines.1.class", Value::from(*class));
                assert_close(reclassed.number("areas.5.revenue") + reclassed.number("areas.5.costs"), listed);
            }
        }
    }

    #[test]
    fn ebitda_ignores_depreciation_and_interest() {
        for report in samples("profit-levels") {
            let without = report.with("lines.1.amount", Value::from(0)).number("ebitda");
            for class in [Class::Depreciation, Class::InterestExpense] {
                assert_close(report.with("lines.1.class", Value::from(class)).number("ebitda"), without);
            }
        }
    }
}
