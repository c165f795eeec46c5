//! What in the last actual year would mislead a plan that carries it on.

use super::assumptions::Assumptions;
use super::base::Base;
use crate::topics::analysis::periods::AMOUNT;
use crate::topics::prelude::*;

/// A smaller change is the rounding of the statements.
const NEGLIGIBLE: i32 = 2;

impl Base {
    /// About the base year, which is in `row` of the statements, where the `first` year's assumptions leave it be.
    pub(super) fn doubts(&self, row: usize, first: Option<&Assumptions>) -> Vec<Warning> {
        let at = |message, key| Warning::new(message).at(Path::cell("periods", row, key));
        let changes = self.changes.iter().filter(|(_, change)| change.abs() > NEGLIGIBLE);
        let mut doubts: Vec<_> = changes
            .map(|(key, change)| at("warning-reconciled", key).with("change", AMOUNT, *change))
            .collect();
        let is_left = |cell: fn(&Assumptions) -> Num| first.is_none_or(|year| cell(year).is_blank());
        if self.interest_rate() > Num::known(dec!(0.25)) && is_left(|year| year.interest_rate) {
            doubts.push(at("warning-high-interest", "interest_expense").with(
                "rate",
                Kind::Percent,
                self.interest_rate(),
            ));
        }
        let is_large = |amount: Num| amount.abs() > self.lines.operating_profit.abs() / 2;
        if is_large(self.lines.asset_sales) && is_left(|year| year.other_operating_income) {
            doubts.push(at("warning-one-off", "asset_sales"));
        }
        // No assumption can settle this one, so it is a remark and does not put the plan in doubt for good.
        let own_output = Warning::new("warning-own-output").with("amount", AMOUNT, self.lines.own_output);
        doubts.extend(is_large(self.lines.own_output).then_some(own_output));
        doubts
    }
}
