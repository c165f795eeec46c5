//! A whole firm on one screen: its main figures over the years, a verdict, and what stands out.

mod findings;

use self::findings::{Finding, Level, Review};
use super::bases::{Balances, SalesBasis};
use super::doubts;
use super::figures::{EbitBasis, Figures, with_previous};
use super::health_scores::{HealthScores, Model};
use super::periods::{self, Periods, trends};
use super::quick_test::Kralicek;
use super::ratio_groups::{
    Debt, Liquidity, Profitability, QuickAssets, USUAL_CURRENT_RATIO, USUAL_DEBT_RATIO, USUAL_INTEREST_COVER,
};
use super::zone::Zone;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Verdict {
        Sound = "sound" => Good,
        Watch = "watch" => Watch,
        Distress = "distress" => Bad,
        Unknown = "unknown",
    }
}

inputs! {
    pub(crate) struct FirmOverview {
        periods: Periods = periods::field(),
    }
}

results! {
    pub(crate) struct Results {
        verdict: Fact<Verdict> = choice().headline(),
        latest_sales: Num = money().headline(),
        latest_net_profit: Num = money().headline(),
        latest_roe: Num = percent().headline(),
        trends: Vec<Trend> = table().rows_of("periods").with_sparklines(),
        findings: Vec<Finding> = table().of_sentences(),
        zones: Vec<Zones> = table().rows_of("periods").transposed(),
    }

    pub(crate) struct Trend {
        period: Text = text(),
        sales: Num = money(),
        net_profit: Num = money().norm(0..),
        roe: Num = percent(),
        roa: Num = percent(),
        current_ratio: Num = number().places(2).norm(USUAL_CURRENT_RATIO),
        debt_ratio: Num = percent().norm(USUAL_DEBT_RATIO),
        interest_cover: Num = number().places(1).norm(USUAL_INTEREST_COVER),
        altman: Num = number().places(2).zoned_in("zones"),
        in05: Num = number().places(2).zoned_in("zones"),
        kralicek: Num = number().places(2).zoned_in("zones"),
    }

    pub(crate) struct Zones {
        period: Text = text(),
        altman: Fact<Zone> = choice(),
        in05: Fact<Zone> = choice(),
        kralicek: Fact<Zone> = choice(),
    }
}

impl Worksheet for FirmOverview {
    const ID: &'static str = "firm-overview";
    const BORROWS_LABELS: &'static [&'static str] = &[
        "analysis/health-scores",
        "analysis/quick-test",
        "analysis/du-pont",
        "analysis/ratios",
        "analysis/horizontal",
    ];
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
        // They show as the tones of the scores.
        form.show_results_if(false, &["zones"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, EbitBasis::PretaxPlusInterest);
        let models = HealthScores::usual();
        let ((altman_terms, altman), (_, in05)) =
            (models.judge(Model::AltmanPrivate, &all), models.judge(Model::In05, &all));
        let grades: Vec<_> = with_previous(&all).map(|(now, previous)| Kralicek::of(now, previous)).collect();
        let spans: Vec<_> = Balances::Closing.spans(&all).collect();
        let (mut trends, mut zones) = (Vec::new(), Vec::new());
        for (row, (span, grades)) in spans.iter().zip(&grades).enumerate() {
            let (now, debt) = (span.now, Debt::of(span.now));
            let returns = Profitability::of(*span, SalesBasis::Sales, Num::undefined(Reason::NOT_USED));
            trends.push(Trend {
                period: now.period.clone(),
                sales: now.sales,
                net_profit: now.net_profit,
                roe: returns.roe,
                roa: returns.roa,
                current_ratio: Liquidity::of(now, QuickAssets::CurrentLessInventory).current_ratio,
                debt_ratio: debt.debt_ratio,
                interest_cover: debt.interest_cover,
                altman: altman.scores[row],
                in05: in05.scores[row],
                kralicek: grades.grade,
            });
            let period = now.period.clone();
            zones.push(Zones {
                period,
                altman: altman.zones[row],
                in05: in05.zones[row],
                kralicek: grades.zone,
            });
        }
        let latest = self.periods.latest(&trends)?;
        let row = self.periods.own().len() - 1;
        let review = Review {
            row,
            spans: &spans,
            trends: &trends,
            zones: &zones,
            altman_terms: &altman_terms,
            grades: &grades[row],
        };
        let findings = review.findings();
        let verdict = match () {
            () if review.missing_statement().is_some() => Verdict::Unknown,
            () if spans[row].now.equity < 0 || zones[row].agree_on_distress() => Verdict::Distress,
            () if zones[row].mostly(Zone::Distress) && review.years_of_loss() > 1 => Verdict::Distress,
            () if findings.iter().any(|own| own.level <= Level::Watch && own.is_about_the_past()) => {
                Verdict::Watch
            }
            () if zones[row].defined().next().is_none() => Verdict::Unknown,
            () => Verdict::Sound,
        };
        Ok(Results {
            verdict: Fact::by_rule(
                Ok(verdict),
                "rule-verdict",
                &[latest.altman, latest.in05, latest.kralicek],
            ),
            latest_sales: latest.sales,
            latest_net_profit: latest.net_profit,
            latest_roe: latest.roe,
            trends,
            findings,
            zones,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let count = results
            .findings
            .iter()
            .filter(|own| own.level <= Level::Watch && own.is_about_the_past())
            .count();
        Ok(self.periods.answer(results.verdict.value()?.tone(), "answer")?.with(
            "count",
            Kind::Integer,
            Num::from(count),
        ))
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let over_time = |columns: &[periods::Column<Trend>]| trends(&self.periods, &results.trends, columns);
        let bars = |(label, of): periods::Column<Trend>| {
            Bars::over(self.periods.iter().map(|own| &own.period))
                .series(label, results.trends.iter().map(of))
        };
        let [sales, profit]: [periods::Column<Trend>; 2] =
            [("sales", |row| row.sales), ("net_profit", |row| row.net_profit)];
        // Only a plot shows where the plan begins.
        let mut charts = if self.periods.own().len() < self.periods.len() {
            [sales, profit].map(|column| over_time(&[column]).chart(column.0, Kind::Money)).into()
        } else {
            vec![
                bars(sales).chart(sales.0, Kind::Money),
                bars(profit).toned_by_sign().chart(profit.0, Kind::Money),
            ]
        };
        charts.push(
            over_time(&[("altman", |row| row.altman), ("in05", |row| row.in05)])
                .chart("chart-scores", Kind::Number),
        );
        charts
    }
}

impl Zones {
    /// One poor year is enough for the two models that weigh earnings most, so Altman's must agree.
    fn agree_on_distress(&self) -> bool {
        self.mostly(Zone::Distress) && self.altman.value().ok().is_none_or(|zone| zone == Zone::Distress)
    }

    fn defined(&self) -> impl Iterator<Item = Zone> {
        [self.altman, self.in05, self.kralicek].into_iter().filter_map(|zone| zone.value().ok())
    }

    /// Whether more than half of the models that can judge the period put it in `zone`.
    fn mostly(&self, zone: Zone) -> bool {
        2 * self.defined().filter(|own| *own == zone).count() > self.defined().count()
    }
}

#[cfg(test)]
mod tests;
