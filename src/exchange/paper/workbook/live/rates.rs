//! Internal rates as IRR and XIRR, which start from the root that was found.
//!
//! A spreadsheet cannot count roots. By Descartes' rule, flows that change sign once have one and those
//! that never do have none; for any others the count holds only while the flows stay as they are.

use rust_decimal::Decimal;

use super::annex::{Cached, Entry};
use super::formula::Formula;
use super::operations::runs;
use super::writer::{Context, Writer};
use crate::engine::trace::{CashFlows, Step};
use crate::engine::{Kind, NodeId, decimal};
use crate::exchange::paper::workbook::layout::Spot;

const DAYS_A_YEAR: i64 = 365;
/// Any date will do for the first flow; this is 1 January 2000.
const FIRST_DAY: i64 = 36_526;
/// Flows with gaps are written out period by period up to this many.
const MOST_PERIODS: i64 = 5_000;

/// One amount for each period, with `NONE` for a gap, if IRR can take the flows.
fn by_period(flows: &CashFlows) -> Option<Vec<NodeId>> {
    let (first, last) = (flows.amounts.first()?.0, flows.amounts.last()?.0);
    let is_one_a_period = flows.amounts.windows(2).all(|pair| pair[0].0 < pair[1].0);
    let is_dense = last - first < MOST_PERIODS.max(flows.amounts.len() as i64);
    (is_one_a_period && is_dense && flows.ticks_per_year < DAYS_A_YEAR).then_some(())?;
    let mut amounts = vec![NodeId::NONE; (last - first + 1) as usize];
    flows.amounts.iter().for_each(|(tick, amount)| amounts[(tick - first) as usize] = *amount);
    Some(amounts)
}

impl Writer<'_> {
    fn amount(&self, node: NodeId) -> Decimal {
        self.graph.number(node).unwrap_or_default()
    }

    /// A column of their own, beside which there is room.
    fn column(&mut self, rates: NodeId, amounts: &[NodeId], context: Context) -> (Spot, Spot) {
        let known = self.series.get(&(context.place, rates)).copied();
        let column = known.unwrap_or_else(|| self.gathered(amounts, context));
        self.series.insert((context.place, rates), column);
        column
    }

    pub(super) fn count_of_rates(&mut self, rates: NodeId, flows: &CashFlows, context: Context) -> Formula {
        let amounts = by_period(flows).unwrap_or_else(|| flows.amounts.iter().map(|own| own.1).collect());
        let (first, last) = self.column(rates, &amounts, context);
        let last_sign = |sign: &mut f64, node: &NodeId| {
            *sign = if self.amount(*node).is_zero() {
                *sign
            } else {
                decimal::to_float(self.amount(*node)).signum()
            };
            Some(*sign)
        };
        let signs: Vec<f64> = amounts.iter().scan(0.0, last_sign).collect();
        let changes = signs.windows(2).filter(|pair| pair[0] * pair[1] < 0.0).count();
        let count = self.amount(rates);
        if changes > 1 || count != changes.into() || amounts.len() < 2 {
            for (row, node) in (0..).zip(&amounts) {
                let amount = self.amount(*node);
                self.annex.put(
                    first.moved(row, 2),
                    Entry::Formula(
                        Formula::number(amount),
                        Cached::Number(decimal::to_float(amount)),
                        Kind::Number,
                    ),
                );
            }
            let gaps =
                Formula::range(first, last).with("-", Formula::range(first.moved(0, 2), last.moved(0, 2)));
            let drift = Formula::call("SUMPRODUCT", [Formula::call("ABS", [gaps])]);
            return Formula::number(count).only_if(drift.rounded(4).with("=", Formula::word("0")));
        }
        for (row, sign) in (0..).zip(signs) {
            let (amount, own) = (Formula::cell(first.moved(row, 0), false), first.moved(row, 2));
            let before =
                if row == 0 { Formula::word("0") } else { Formula::cell(first.moved(row - 1, 2), false) };
            let is_nothing = amount.clone().rounded(6).with("=", Formula::word("0"));
            let formula = Formula::call("IF", [is_nothing, before, Formula::call("SIGN", [amount])]);
            self.annex.put(own, Entry::Formula(formula, Cached::Number(sign), Kind::Number));
        }
        let earlier = Formula::range(first.moved(0, 2), Spot { row: last.row - 1, ..last }.moved(0, 2));
        let turns = earlier
            .with("*", Formula::range(first.moved(1, 2), last.moved(0, 2)))
            .with("<", Formula::word("0"));
        Formula::call("SUMPRODUCT", [Formula::word("1").with("*", turns)])
    }

    pub(super) fn rate(&mut self, rate: NodeId, rates: NodeId, context: Context) -> Formula {
        let Step::Rates(flows) = self.graph.trace.step(rates) else { return self.constant(rate, context) };
        // The function's own rate is for one period, or for 365 ticks.
        let found = |periods: f64| {
            let guess = (decimal::to_float(self.amount(rate)).ln_1p() / periods).exp_m1();
            Formula::number(decimal::from_float(guess).map_or(Decimal::ZERO, |own| decimal::round(own, 10)))
        };
        let (own, times) = if let Some(amounts) = by_period(flows) {
            let guess = found(flows.ticks_per_year as f64);
            let pointers: Option<Vec<_>> =
                amounts.iter().map(|node| self.holder(self.graph.core(*node), context)).collect();
            let range = match pointers.as_deref().map(runs).as_deref() {
                Some([range]) => range.clone(),
                _ => {
                    let (first, last) = self.column(rates, &amounts, context);
                    Formula::range(first, last)
                }
            };
            (Formula::call("IRR", [range, guess]), Formula::number(flows.ticks_per_year.into()))
        } else {
            let guess = found(flows.ticks_per_year as f64 / DAYS_A_YEAR as f64);
            let (first, last) =
                self.column(rates, &Vec::from_iter(flows.amounts.iter().map(|own| own.1)), context);
            let start = flows.amounts.first().map_or(0, |own| own.0);
            for (row, (tick, _)) in (0..).zip(&flows.amounts) {
                let day = FIRST_DAY + tick - start;
                self.annex.put(
                    first.moved(row, 1),
                    Entry::Formula(Formula::number(day.into()), Cached::Number(day as f64), Kind::Number),
                );
            }
            let arguments =
                [Formula::range(first, last), Formula::range(first.moved(0, 1), last.moved(0, 1)), guess];
            let times =
                Formula::number(flows.ticks_per_year.into()).with("/", Formula::number(DAYS_A_YEAR.into()));
            (Formula::call("XIRR", arguments), times)
        };
        if [1, DAYS_A_YEAR].contains(&flows.ticks_per_year)
            && (flows.ticks_per_year == 1) == by_period(flows).is_some()
        {
            return own;
        }
        Formula::word("1").with("+", own).with("^", times).with("-", Formula::word("1"))
    }
}
