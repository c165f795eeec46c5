//! Financial analysis of a firm's statements, which all of these worksheets share.

mod balance_rules;
mod bases;
mod checks;
pub(super) mod doubts;
mod du_pont;
mod eva;
mod figures;
mod firm_overview;
mod health_scores;
mod horizontal;
mod market_ratios;
pub(super) mod periods;
mod quick_test;
mod ratio_groups;
mod ratios;
mod spider;
mod statements;
mod tax_rates;
mod timeline;
mod unknown;
mod vertical;
mod zone;

use super::prelude::*;

pub(super) fn sheets() -> Vec<Sheet> {
    vec![
        Sheet::of::<firm_overview::FirmOverview>(),
        Sheet::of::<statements::Statements>(),
        Sheet::of::<horizontal::Horizontal>(),
        Sheet::of::<vertical::Vertical>(),
        Sheet::of::<ratios::Ratios>(),
        Sheet::of::<balance_rules::BalanceRules>(),
        Sheet::of::<du_pont::DuPont>(),
        Sheet::of::<health_scores::HealthScores>(),
        Sheet::of::<quick_test::QuickTest>(),
        Sheet::of::<eva::Eva>(),
        Sheet::of::<market_ratios::MarketRatios>(),
        Sheet::of::<spider::Spider>(),
    ]
}
