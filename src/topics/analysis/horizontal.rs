//! How every line of the statements changes over time.

use super::doubts;
use super::figures::{EbitBasis, Figures, Line, NO_PREVIOUS, period_table, with_previous};
use super::periods::{self, Column, Periods};
use crate::engine::Cell;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum CompareWith { Previous = "previous", First = "first" }
}

inputs! {
    pub(crate) struct Horizontal {
        periods: Periods = periods::field(),
        ebit_basis: EbitBasis = EbitBasis::field(),
        compare_with: CompareWith = choice().default(CompareWith::Previous),
    }
}

results! {
    pub(crate) struct Results {
        sales_growth: Num = percent().headline(),
        assets_growth: Num = percent().headline(),
        profit_growth: Num = percent().headline(),
        changes: Vec<Vec<Cell>> = period_table(Line::without_notes().map(Line::column)),
        growth: Vec<Vec<Cell>> = period_table(Line::without_notes().map(Line::percent_column)),
    }
}

/// A period and the one it is compared with.
pub(super) struct Comparison<'a> {
    pub(super) now: &'a Figures,
    pub(super) base: Option<&'a Figures>,
}

impl Worksheet for Horizontal {
    const ID: &'static str = "horizontal";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let comparisons = self.comparisons(&all);
        let last = self.periods.latest(&comparisons)?;
        let changes =
            |pair: &Comparison<'_>| pair.now.row(Line::without_notes().map(|line| pair.change(line.amount)));
        let growth =
            |pair: &Comparison<'_>| pair.now.row(Line::without_notes().map(|line| pair.growth(line.amount)));
        Ok(Results {
            sales_growth: last.growth(|figures| figures.sales),
            assets_growth: last.growth(|figures| figures.total_assets),
            profit_growth: last.growth(|figures| figures.net_profit),
            changes: comparisons.iter().map(changes).collect(),
            growth: comparisons.iter().map(growth).collect(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let known = [results.sales_growth, results.assets_growth, results.profit_growth]
            .into_iter()
            .find(Num::is_defined);
        let lead = known.unwrap_or(results.sales_growth);
        Ok(self.periods.answer(Tone::Neutral, "answer")?.with("lead", Kind::Percent, lead))
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    fn charts(&self, _: &Results) -> Vec<Chart> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let comparisons = self.comparisons(&all);
        let steady: [Column<Figures>; 4] = [
            ("sales", |figures| figures.sales),
            ("total_assets", |figures| figures.total_assets),
            ("equity", |figures| figures.equity),
            ("liabilities", |figures| figures.liabilities),
        ];
        let profit: Column<Figures> = ("net_profit", |figures| figures.net_profit);
        let title = if self.compare_with == CompareWith::First {
            "chart-since-first"
        } else {
            "chart-since-previous"
        };
        let latest = self.periods.latest(&comparisons).ok().map(|pair| {
            let growth = steady.into_iter().chain([profit]).map(|(label, line)| (label, pair.growth(line)));
            Bars::of(growth.filter(|(_, growth)| growth.is_defined())).chart(title, Kind::Percent)
        });
        // Profit is left out: from a small or negative base its index says nothing.
        let index = |plot: Plot, (label, line): Column<Figures>| {
            let base = all.first().map_or(NO_PREVIOUS, line).positive_or("reason-zero-base");
            plot.trend(label, all.iter().map(|figures| line(figures) / base))
        };
        let course = steady.into_iter().fold(periods::trends(&self.periods, &all, &[]), index);
        latest.into_iter().chain([course.chart("chart-index", Kind::Percent)]).collect()
    }
}

impl Horizontal {
    fn comparisons<'a>(&self, all: &'a [Figures]) -> Vec<Comparison<'a>> {
        let base = |previous: Option<&'a Figures>| match self.compare_with {
            CompareWith::Previous => previous,
            CompareWith::First => previous.and(all.first()),
        };
        with_previous(all).map(|(now, previous)| Comparison { now, base: base(previous) }).collect()
    }
}

impl Comparison<'_> {
    fn change(&self, line: fn(&Figures) -> Num) -> Num {
        self.base.map_or(NO_PREVIOUS, |base| line(self.now) - line(base))
    }

    /// Over the absolute base, so that a shrinking loss reads as growth.
    pub(super) fn growth(&self, line: fn(&Figures) -> Num) -> Num {
        self.base
            .map_or(NO_PREVIOUS, |base| self.change(line) / line(base).abs().nonzero_or("reason-zero-base"))
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn chained_changes_add_up_to_the_change_since_the_first_period() {
        for report in samples("horizontal").iter().filter(|report| report.row_count("changes") > 1) {
            let change = |base, row| {
                report.with("compare_with", Value::Choice(base)).number(&format!("changes.{row}.ebit"))
            };
            let last = report.row_count("changes");
            assert_close(
                (2..=last).map(|row| change("previous", row)).sum::<Decimal>(),
                change("first", last),
            );
        }
    }

    #[test]
    fn a_shrinking_loss_is_growth() {
        let periods =
            r#"{"periods": [{"period": "1", "net_profit": "-200"}, {"period": "2", "net_profit": "-50"}]}"#;
        assert_eq!(calc("horizontal", periods).number("profit_growth"), dec!(0.75));
    }
}
