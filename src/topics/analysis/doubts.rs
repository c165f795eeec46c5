//! Slips in the statements, which every worksheet that reads them warns of.

use std::collections::HashSet;

use super::checks::{self, Checks};
use super::figures::Line;
use super::periods::{Nature, Period, Periods, sum_of_given};
use super::timeline::End;
use crate::topics::prelude::*;

/// The other costs hold releases of provisions, and the tax its deferred part, so those may well be negative.
const ALWAYS_POSITIVE: [&str; 5] =
    ["goods_cost", "consumption", "personnel_costs", "depreciation", "interest_expense"];

/// Crowns beside thousands differ by this much even if the firm has changed fivefold.
const UNITS_FACTOR: i32 = 200;

/// All the doubts, each kind once.
pub(super) fn about(periods: &Periods) -> Vec<Warning> {
    about_entry(periods.own()).chain(mismatches(periods.own())).chain(planned_years(periods)).collect()
}

/// No doubt, but the key to the mark on planned years.
pub(super) fn planned_years(periods: &Periods) -> Option<Warning> {
    let latest = periods.own().last().filter(|_| periods.own().len() < periods.len())?;
    Some(Warning::new("warning-planned-years").with_text("period", &latest.period))
}

/// Those about how the statements were entered, apart from whether they add up.
pub(crate) fn about_entry(periods: &[Period]) -> impl Iterator<Item = Warning> {
    [negative_costs(periods), repeated(periods), out_of_step(periods), empty(periods), other_units(periods)]
        .into_iter()
        .flatten()
}

fn at_name(message: &'static str, row: usize) -> Warning {
    Warning::new(message).at(Path::cell("periods", row, "period"))
}

fn negative_costs(periods: &[Period]) -> Option<Warning> {
    let of_period = |(row, period): (usize, &Period)| {
        period.costs_of_wrong_sign().into_iter().map(move |key| Path::cell("periods", row, key))
    };
    let cells: Vec<_> = periods.iter().enumerate().flat_map(of_period).collect();
    Some(Warning::new("warning-negative-costs").at(*cells.first()?).mended_by_turning(cells))
}

impl Period {
    fn typed(&self, is_wanted: fn(Nature) -> bool) -> impl Iterator<Item = (&'static str, Num)> {
        let lines = Line::TYPED.iter().zip(self.cells()).filter(move |(line, _)| is_wanted(line.nature));
        lines.map(|(_, cell)| cell).filter(|(_, amount)| !amount.is_blank())
    }

    /// Where costs as a whole are negative, the minus is the statement's convention and all of them have it.
    fn costs_of_wrong_sign(&self) -> Vec<&'static str> {
        let costs = || self.typed(|nature| nature == Nature::Cost).filter(|(_, amount)| *amount != 0);
        let is_tax = |key: &str| key.ends_with("_tax");
        let sure = || costs().filter(|(key, _)| ALWAYS_POSITIVE.contains(key));
        let is_convention = sum_of_given(costs().filter(|(key, _)| !is_tax(key)).map(|(_, amount)| amount))
            < 0
            && sure().all(|(_, amount)| amount < 0);
        let is_tax_turned = self.income_tax < 0 || self.pretax_profit + self.income_tax == self.net_profit;
        let is_wrong = |(key, amount): &(&str, Num)| match is_convention {
            true => !is_tax(key) || is_tax_turned,
            false => ALWAYS_POSITIVE.contains(key) && *amount < 0,
        };
        costs().filter(is_wrong).map(|(key, _)| key).collect()
    }
}

fn repeated(periods: &[Period]) -> Option<Warning> {
    let mut seen = HashSet::new();
    let is_repeat =
        |period: &Period| !period.period.is_empty() && !seen.insert(period.period.trim().to_lowercase());
    let is_same_time = |pair: &[Period]| {
        let ends = End::of(&pair[0].period).zip(End::of(&pair[1].period));
        ends.is_some_and(|(earlier, later)| earlier.is_plain && earlier == later)
    };
    let row = periods
        .iter()
        .position(is_repeat)
        .or_else(|| Some(periods.windows(2).position(is_same_time)? + 1))?;
    Some(at_name("warning-period-repeated", row))
}

/// The first period that comes before its predecessor, or else the first that follows a gap.
fn out_of_step(periods: &[Period]) -> Option<Warning> {
    let ends: Vec<_> = periods.iter().map(|period| End::of(&period.period)).collect();
    let step = |(row, pair): (usize, &[Option<End>])| {
        // `1` beside `2024` is no year.
        let (earlier, later) =
            pair[0].zip(pair[1]).filter(|(one, other)| (one.year < 100) == (other.year < 100))?;
        Some((row + 1, later.months_since(earlier), earlier.is_plain && later.is_plain))
    };
    let steps: Vec<_> = ends.windows(2).enumerate().filter_map(step).collect();
    // Firms side by side, as in `Alfa 2023, Alfa 2024, Beta 2023`, start their years again.
    let is_one_series =
        steps.iter().all(|(.., is_plain)| *is_plain) || steps.iter().all(|(_, months, _)| *months <= 0);
    let backwards = steps.iter().find(|(_, months, is_plain)| *months < 0 && (*is_plain || is_one_series));
    // One shorter step is an interim statement or a moved year's end; several set the pace.
    let short: Vec<_> =
        steps.iter().map(|(_, months, _)| *months).filter(|months| (1..12).contains(months)).collect();
    let longest = short.iter().min().filter(|_| short.len() > 1).map_or(23, |pace| *pace);
    let gap = || steps.iter().find(|(_, months, _)| *months > longest && *months != 12);
    let (message, (row, ..)) = backwards
        .map(|step| ("warning-period-order", step))
        .or_else(|| Some(("warning-period-gap", gap()?)))?;
    Some(at_name(message, *row).with_text("previous", &periods[row - 1].period))
}

fn empty(periods: &[Period]) -> Option<Warning> {
    let is_empty =
        |period: &Period| period.typed(|nature| nature != Nature::Note).all(|(_, amount)| amount == 0);
    let row = periods.iter().rposition(is_empty)?;
    Some(at_name(
        if row + 1 == periods.len() { "warning-last-period-empty" } else { "warning-period-empty" },
        row,
    ))
}

/// Whether the same line of two periods is likelier in two units than so changed.
pub(super) fn are_out_of_proportion(before: Num, now: Num) -> bool {
    let dwarfs = |one: Num, other: Num| other > 0 && one / UNITS_FACTOR >= other;
    dwarfs(now, before) || dwarfs(before, now)
}

/// The latest period whose total assets or sales are out of all proportion to those before.
fn other_units(periods: &[Period]) -> Option<Warning> {
    let sizes = |period: &Period| {
        let sales_key = if period.goods_sales.or(0) > period.product_sales.or(0) {
            "goods_sales"
        } else {
            "product_sales"
        };
        [
            ("total_assets", period.completed().total_assets),
            (sales_key, sum_of_given([period.product_sales, period.goods_sales])),
        ]
    };
    periods.windows(2).enumerate().rev().find_map(|(row, pair)| {
        let mut compared = sizes(&pair[0]).into_iter().zip(sizes(&pair[1]));
        let (_, (key, _)) = compared.find(|((_, before), (_, now))| are_out_of_proportion(*before, *now))?;
        let warning = Warning::new("warning-period-units").at(Path::cell("periods", row + 1, key));
        Some(warning.with_text("previous", &pair[0].period))
    })
}

/// The latest balance sheet that does not balance, and the latest other total that is off.
fn mismatches(periods: &[Period]) -> impl Iterator<Item = Warning> {
    let (mut unbalanced, mut other) = (None, None);
    for period in periods.iter().map(Period::completed) {
        // In statements kept in millions, 2 is no rounding.
        let tolerance = (period.total_assets.abs() / 50).min(checks::TOLERANCE).or(checks::TOLERANCE);
        let failed = Checks::of(&period).differences().into_iter().filter(|(_, off)| off.abs() > tolerance);
        for (message, difference) in failed.filter(|(message, _)| !period.is_extract_for(message)).rev() {
            let kind = if message == "warning-balance" { &mut unbalanced } else { &mut other };
            *kind = Some(checks::warning(&period.period, message, difference));
        }
    }
    unbalanced.into_iter().chain(other)
}

#[cfg(test)]
mod tests {
    use crate::engine::Report;
    use crate::topics::tests::calc;

    fn doubts(report: &Report) -> Vec<String> {
        let told = |own: &crate::engine::Warning| Some(format!("{} {}", own.cell?, own.message));
        report.warnings().iter().filter_map(told).collect()
    }

    fn named(names: &[&str]) -> Vec<String> {
        let rows: Vec<_> =
            names.iter().map(|name| format!(r#"{{"period": "{name}", "product_sales": 1}}"#)).collect();
        doubts(&calc("horizontal", &format!(r#"{{"periods": [{}]}}"#, rows.join(","))))
    }

    #[test]
    fn periods_out_of_order_after_a_gap_or_repeated_are_named() {
        let slips: [(&[&str], &str); 12] = [
            (&["2024", "2023"], "2.period warning-period-order"),
            (&["2021", "2023", "2022"], "3.period warning-period-order"),
            (&["31. 12. 2024", "30. 6. 2024"], "2.period warning-period-order"),
            (&["Q2 2024", "Q1 2024"], "2.period warning-period-order"),
            (&["FY24", "FY23"], "2.period warning-period-order"),
            (&["skutečnost 2024", "skutečnost 2023"], "2.period warning-period-order"),
            (&["2021", "2022", "2024"], "3.period warning-period-gap"),
            (&["2020/21", "2022/23"], "2.period warning-period-gap"),
            (&["2024 Q1", "2024 Q2", "2024 Q4"], "3.period warning-period-gap"),
            (&["2023", "2024", "2024"], "3.period warning-period-repeated"),
            (&["2024", "31.12.2024"], "2.period warning-period-repeated"),
            (&["Alfa", "alfa"], "2.period warning-period-repeated"),
        ];
        for (names, doubt) in slips {
            assert_eq!(named(names), [format!("periods.{doubt}")], "{names:?}");
        }
    }

    #[test]
    fn a_leap_by_a_factor_of_200_doubts_the_units() {
        let leaps = [
            ("product_sales", 10, 2000, Some("product_sales")),
            ("goods_sales", 2000, 10, Some("goods_sales")),
            ("total_assets", 10, 11000, Some("total_assets")),
            ("product_sales", 10, 1999, None),
            ("product_sales", 0, 2000, None),
        ];
        for (key, before, now, cell) in leaps {
            let periods =
                format!(r#"[{{"period": "2023", "{key}": {before}}}, {{"period": "2024", "{key}": {now}}}]"#);
            let said = doubts(&calc("firm-overview", &format!(r#"{{"periods": {periods}}}"#)));
            let expected = cell.map(|cell| format!("periods.2.{cell} warning-period-units"));
            assert_eq!(said.into_iter().find(|own| own.ends_with("units")), expected, "{periods}");
        }
    }

    #[test]
    fn usual_series_raise_no_doubt() {
        let series: [&[&str]; 8] = [
            &["2023", "2024", "2024 plan", "2025 plan"],
            &["2008/09", "2009/10", "2010/11"],
            &["Q3 2023", "Q4 2023", "1Q/2024"],
            &["listopad 2023", "prosinec 2023", "leden 2024"],
            &["2022", "2023", "30. 6. 2024"],
            &["Alfa 2023", "Alfa 2024", "Beta 2023", "Beta 2024"],
            &["Minulé", "Běžné"],
            &["1", "2"],
        ];
        for names in series {
            assert_eq!(named(names), [""; 0], "{names:?}");
        }
    }

    #[test]
    fn every_worksheet_on_the_statements_doubts_an_empty_last_period_and_an_unbalanced_one() {
        let periods = r#"[{"period": "2023", "cash": 100, "equity": 50, "liabilities": 20, "product_sales": 9}, {"period": "2024"}]"#;
        for sheet in crate::topics::sheets().filter(|sheet| crate::topics::pane_of(sheet) == "analysis") {
            let extra = if sheet.id == "spider" {
                r#", "benchmarks": [{"ratio": "roe", "industry": 5}]"#
            } else {
                ""
            };
            let report = calc(sheet.id, &format!(r#"{{"periods": {periods}{extra}}}"#));
            let expected = ["periods.2.period warning-last-period-empty", "periods warning-balance"];
            assert_eq!(doubts(&report), expected, "{}", sheet.id);
        }
    }

    #[test]
    fn only_costs_that_cannot_be_negative_are_to_be_turned_unless_all_are_negative() {
        let turned = |lines: &str| -> Vec<_> {
            let report = calc(
                "ratios",
                &format!(r#"{{"periods": [{{"period": "1", "product_sales": 99, {lines}}}]}}"#),
            );
            report.warnings().iter().flat_map(|own| &own.signs_to_turn).map(|cell| cell.leaf()).collect()
        };
        assert_eq!(turned(r#""consumption": 50, "other_operating_costs": -5, "income_tax": -2"#), [""; 0]);
        assert_eq!(turned(r#""consumption": 50, "depreciation": -5, "income_tax": -2"#), ["depreciation"]);
        let all = ["consumption", "other_operating_costs", "income_tax"];
        assert_eq!(turned(r#""consumption": -50, "other_operating_costs": 5, "income_tax": -2"#), all);
    }
}
