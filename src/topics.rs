//! The registry of panes and their worksheets.

mod analysis;
mod capital;
mod cost_volume;
mod costing;
mod depreciation;
mod financing;
mod investment;
pub(crate) mod law;
mod outlook;
mod own;
mod planning;
mod production;
mod profit_cash;
mod start_up;
mod time_value;
mod working_capital;

#[cfg(test)]
pub(crate) mod tests;

use std::sync::LazyLock;

use crate::engine::Sheet;

/// What every worksheet is written with.
mod prelude {
    pub(super) use rust_decimal::dec;

    pub(super) use super::law;
    pub(super) use crate::engine::chart::{Bars, Caption, Chart, Plot, Spot, Stroke, day_number, sample};
    pub(super) use crate::engine::ranking::Best;
    pub(super) use crate::engine::schema::{
        choice, date, flag, integer, money, number, percent, table, text,
    };
    pub(super) use crate::engine::{Answer, Guards, Tone, Unit};
    pub(super) use crate::engine::{Choice, Day, Fact, Field, Flag, Form, Kind, Num, Outcome, Path, Reason};
    pub(super) use crate::engine::{Sheet, Text, Warning, Worksheet, choices, inputs, results};
}

pub(crate) struct Pane {
    pub(crate) id: &'static str,
    pub(crate) sheets: Vec<Sheet>,
}

pub(crate) static PANES: LazyLock<Vec<Pane>> = LazyLock::new(|| {
    let pane = |id, sheets| Pane { id, sheets };
    vec![
        pane("time-value", time_value::sheets()),
        pane("financing", financing::sheets()),
        pane("investment", investment::sheets()),
        pane("capital", capital::sheets()),
        pane("depreciation", depreciation::sheets()),
        pane("cost-volume", cost_volume::sheets()),
        pane("costing", costing::sheets()),
        pane("planning", planning::sheets()),
        pane("working-capital", working_capital::sheets()),
        pane("production", production::sheets()),
        pane("start-up", start_up::sheets()),
        pane("profit-cash", profit_cash::sheets()),
        pane("analysis", analysis::sheets()),
        pane("outlook", outlook::sheets()),
        pane("own", own::sheets()),
    ]
});

/// The worksheet that a new session opens on.
pub(crate) fn first() -> &'static Sheet {
    static FIRST: LazyLock<Sheet> = LazyLock::new(Sheet::of::<financing::loan::Loan>);
    &FIRST
}

pub(crate) fn sheets() -> impl Iterator<Item = &'static Sheet> {
    PANES.iter().flat_map(|pane| &pane.sheets)
}

pub(crate) fn find(id: &str) -> Option<&'static Sheet> {
    sheets().find(|sheet| sheet.id == id)
}

pub(crate) fn pane_of(sheet: &Sheet) -> &'static str {
    PANES.iter().find(|pane| pane.sheets.contains(sheet)).map_or("", |pane| pane.id)
}
