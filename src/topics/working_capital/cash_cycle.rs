//! Flow, average balance and days of each stage of working capital, and the cash cycle they make.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum FlowBasis { Period = "period", Day = "day" }

    pub(crate) enum Side { Asset = "asset", Payable = "payable" }
}

inputs! {
    pub(crate) struct CashCycle {
        period_days: Num = number().above(0).default(360).unit(Unit::Days).convention(),
        flow_basis: FlowBasis = choice().default(FlowBasis::Period),
        revenue: Num = money().at_least(0).optional(),
        items: Vec<Item> = table().min_rows(1),
    }

    pub(crate) struct Item {
        name: Text = text(),
        side: Side = choice().default(Side::Asset),
        flow: Num = money().at_least(0).optional(),
        opening: Num = money().at_least(0).optional(),
        closing: Num = money().at_least(0).optional(),
        days: Num = number().at_least(0).optional().unit(Unit::Days),
        overdue_opening: Num = money().at_least(0).optional(),
        overdue_closing: Num = money().at_least(0).optional(),
    }
}

results! {
    pub(crate) struct Results {
        by_item: Vec<Turnover> = table().rows_of("items"),
        operating_cycle: Num = number().places(1).unit(Unit::Days),
        cash_cycle: Num = number().places(1).headline().unit(Unit::Days),
        capital_tied: Num = money(),
        capital_need: Num = money().headline(),
    }

    pub(crate) struct Turnover {
        name: Text = text(),
        daily_flow: Num = money(),
        average_balance: Num = money(),
        turns: Num = number().places(2).unit(Unit::Times),
        turnover_days: Num = number().places(1).unit(Unit::Days),
        revenue_share: Num = percent(),
        average_overdue: Num = money(),
        overdue_share: Num = percent(),
    }
}

impl Worksheet for CashCycle {
    const ID: &'static str = "cash-cycle";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for (row, item) in self.items.iter().enumerate() {
            let cell = |column| Path::cell("items", row, column);
            let terms = [("flow", item.flow), ("closing", item.balance()), ("days", item.days)];
            let mut blanks = terms.into_iter().filter(|(_, term)| term.is_blank());
            if let (Some((column, _)), Some(_)) = (blanks.next(), blanks.next()) {
                form.refuse_if(true, cell(column), "fault-two-of-three");
            }
            form.ignore_if(item.derives_days(), cell("days"));
        }
        let has_overdue = self.items.iter().any(|item| !item.overdue().is_blank());
        form.show_results_if(has_overdue, &["by_item.average_overdue", "by_item.overdue_share"]);
        form.show_results_if(!self.revenue.is_blank(), &["by_item.revenue_share"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let by_item: Vec<_> = self.items.iter().map(|item| self.turnover(item)).collect();
        let total = |side, of: fn(&Turnover) -> Num| self.on_side(side, &by_item).map(of).sum::<Num>();
        let operating_cycle = total(Side::Asset, |row| row.turnover_days);
        let capital_tied = total(Side::Asset, |row| row.average_balance);
        Ok(Results {
            operating_cycle,
            cash_cycle: operating_cycle - total(Side::Payable, |row| row.turnover_days),
            capital_tied,
            capital_need: capital_tied - total(Side::Payable, |row| row.average_balance),
            by_item,
        })
    }

    /// The stages end to end in one bar, and what finances them in the other.
    fn charts(&self, results: &Results) -> Vec<Chart> {
        let none = Num::undefined(Reason::NOT_USED);
        let stacks = |of: fn(&Turnover) -> Num, uncovered: &'static str, rest: Num| {
            let mut bars = Bars::by(["chart-assets", "chart-financing"]).stacked();
            for (item, row) in self.items.iter().zip(&results.by_item) {
                let values = if item.side == Side::Asset { [of(row), none] } else { [none, of(row)] };
                bars = bars.series(&row.name, values);
            }
            if rest > 0 { bars.series(uncovered, [none, rest]) } else { bars }
        };
        vec![
            stacks(|row| row.turnover_days, "cash_cycle", results.cash_cycle)
                .chart("chart-days", Kind::Number),
            stacks(|row| row.average_balance, "capital_need", results.capital_need)
                .chart("chart-capital", Kind::Money),
        ]
    }
}

impl CashCycle {
    fn on_side<'a>(&'a self, side: Side, rows: &'a [Turnover]) -> impl Iterator<Item = &'a Turnover> {
        self.items.iter().zip(rows).filter(move |(item, _)| item.side == side).map(|(_, row)| row)
    }

    fn turnover(&self, item: &Item) -> Turnover {
        let period = self.period_days;
        let for_period = |flow: Num| flow.named_for(Kind::Money, "period_flow", &item.name);
        let given_balance = item.balance();
        let flow = match self.flow_basis {
            _ if item.flow.is_blank() => {
                for_period(given_balance * period / item.days.nonzero_or("reason-zero-days"))
            }
            FlowBasis::Period => item.flow,
            FlowBasis::Day => for_period(item.flow * period),
        };
        let average_balance = given_balance.or(flow * item.days / period);
        let turnover_days = if item.derives_days() {
            average_balance * period / flow.nonzero_or("reason-no-movement")
        } else {
            item.days
        };
        let (average_overdue, balance) = (item.overdue(), average_balance.nonzero_or("reason-no-balance"));
        Turnover {
            name: item.name.clone(),
            daily_flow: flow / period,
            average_balance,
            turns: flow / balance,
            turnover_days,
            revenue_share: average_balance / self.revenue.nonzero("revenue"),
            average_overdue,
            overdue_share: average_overdue / balance,
        }
    }
}

impl Item {
    fn balance(&self) -> Num {
        mean_of_given(self.opening, self.closing)
    }

    fn overdue(&self) -> Num {
        mean_of_given(self.overdue_opening, self.overdue_closing)
    }

    fn derives_days(&self) -> bool {
        !self.flow.is_blank() && ![self.opening, self.closing].iter().all(Num::is_blank)
    }
}

/// Blank only if both are.
fn mean_of_given(opening: Num, closing: Num) -> Num {
    if opening.is_blank() || closing.is_blank() { opening.or(closing) } else { (opening + closing) / 2 }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::engine::Path;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn the_balance_is_always_the_daily_flow_times_the_days() {
        for report in samples("cash-cycle") {
            for row in 1..=report.row_count("by_item") {
                let figure = |key| report.figure(&format!("by_item.{row}.{key}"));
                if let Some((daily, days)) = figure("daily_flow").zip(figure("turnover_days")) {
                    assert_close(daily * days, figure("average_balance").unwrap());
                }
            }
        }
    }

    #[test]
    fn any_two_of_flow_balance_and_days_give_the_same_item() {
        let [flow, balance, days] = [r#""flow": "7200""#, r#""opening": "400""#, r#""days": "20""#];
        for (one, other) in [(flow, balance), (flow, days), (balance, days)] {
            let report = calc("cash-cycle", &format!(r#"{{"items": [{{"name": "A", {one}, {other}}}]}}"#));
            let results = ["cash_cycle", "capital_need", "by_item.1.turns"].map(|path| report.number(path));
            assert_eq!(results, [dec!(20), dec!(400), dec!(18)]);
        }
    }

    #[test]
    fn a_row_with_only_one_of_the_three_is_refused_at_a_blank_cell() {
        let report = calc("cash-cycle", r#"{"items": [{"name": "A", "flow": "7200"}]}"#);
        assert!(report.fault_at(Path::cell("items", 0, "closing")).is_some());
        assert_eq!(report.figure("cash_cycle"), None);
    }
}
