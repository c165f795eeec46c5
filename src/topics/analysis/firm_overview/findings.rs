//! The rules that turn the other worksheets' figures into sentences. The worksheet's help states them.

use super::{Trend, Zones};
use crate::engine::{Measure, Phrase};
use crate::topics::analysis::bases::Span;
use crate::topics::analysis::doubts;
use crate::topics::analysis::du_pont::strongest_effect;
use crate::topics::analysis::figures::Figures;
use crate::topics::analysis::health_scores::{Model, TermRow};
use crate::topics::analysis::horizontal::Comparison;
use crate::topics::analysis::periods::AMOUNT;
use crate::topics::analysis::quick_test::Kralicek;
use crate::topics::analysis::ratio_groups::{USUAL_CURRENT_RATIO, USUAL_DEBT_RATIO};
use crate::topics::analysis::zone::Zone;
use crate::topics::prelude::*;

const RATIO: Measure = Measure { kind: Kind::Number, places: Some(2), ..AMOUNT };

choices! {
    pub(crate) enum Area {
        Statements = "statements",
        Health = "health",
        Debt = "debt",
        Liquidity = "liquidity",
        Profit = "profit",
        Sales = "sales",
        Plan = "plan",
    }

    /// The most serious first.
    pub(crate) enum Level { Serious = "serious" => Bad, Watch = "watch" => Watch, Note = "note", Good = "good" => Good }

    /// What Kralicek grades.
    enum Subject { Equity = "equity", Payback = "payback", CashFlow = "cash-flow", Return = "return" }
}

results! {
    pub(crate) struct Finding {
        area: Area = choice(),
        level: Level = choice(),
        text: Phrase = text(),
    }
}

impl Finding {
    pub(super) fn is_about_the_past(&self) -> bool {
        self.area != Area::Plan
    }
}

/// The figures of all periods, of which the one in `row` is judged.
pub(super) struct Review<'a> {
    pub(super) row: usize,
    pub(super) spans: &'a [Span<'a>],
    pub(super) trends: &'a [Trend],
    pub(super) zones: &'a [Zones],
    pub(super) altman_terms: &'a [TermRow],
    pub(super) grades: &'a Kralicek,
}

type Said = Option<(Level, Phrase)>;

impl Review<'_> {
    pub(super) fn findings(&self) -> Vec<Finding> {
        let rules = [
            (Area::Statements, self.gaps()),
            (Area::Debt, self.debt()),
            (Area::Health, self.models()),
            (Area::Health, self.disagreement()),
            (Area::Liquidity, self.liquidity()),
            (Area::Profit, self.loss()),
            (Area::Debt, self.interest()),
            (Area::Profit, self.return_on_equity()),
            (Area::Sales, self.sales()),
            (Area::Plan, self.plan()),
        ];
        let finding = |(area, said): (Area, Said)| said.map(|(level, text)| Finding { area, level, text });
        let mut findings: Vec<_> = rules.into_iter().filter_map(finding).collect();
        findings.sort_by_key(|finding| finding.level);
        findings
    }

    fn now(&self) -> &Figures {
        self.spans[self.row].now
    }

    fn latest(&self) -> &Trend {
        &self.trends[self.row]
    }

    /// A sentence about a cell of the judged period in another worksheet.
    fn on(
        &self,
        message: &'static str,
        sheet: &'static str,
        table: &'static str,
        column: &'static str,
    ) -> Phrase {
        Phrase::new(message).about(sheet, Path::cell(table, self.row, column))
    }

    fn on_altman(message: &'static str, row: usize) -> Phrase {
        let score = Path::cell("overview", Model::AltmanPrivate as usize, "scores").at(row);
        Phrase::new(message).about("health-scores", score)
    }

    /// The message that says which, and a line of it.
    pub(super) fn missing_statement(&self) -> Option<(&'static str, &'static str)> {
        let now = self.now();
        match () {
            () if !(now.total_assets + now.equity + now.liabilities).is_defined() => {
                Some(("finding-no-balance-sheet", "total_assets"))
            }
            () if !now.pretax_profit.is_defined() => Some(("finding-no-income-statement", "pretax_profit")),
            () => None,
        }
    }

    fn gaps(&self) -> Said {
        if let Some((message, line)) = self.missing_statement() {
            return Some((Level::Watch, self.on(message, "statements", "figures", line)));
        }
        let now = self.now();
        let lines = [
            ("cash", now.cash),
            ("retained_earnings", now.retained_earnings),
            ("short_debt", now.short_debt),
            ("sales", now.sales),
            ("ebit", now.ebit),
        ];
        let (line, _) = lines.into_iter().find(|(_, amount)| !amount.is_defined())?;
        Some((Level::Note, self.on("finding-only-totals", "statements", "figures", line)))
    }

    fn models(&self) -> Said {
        let (zones, latest) = (&self.zones[self.row], self.latest());
        zones.defined().next()?;
        let level = match () {
            () if zones.mostly(Zone::Distress) => Level::Serious,
            () if zones.defined().any(|zone| zone == Zone::Distress) || !zones.mostly(Zone::Safe) => {
                Level::Watch
            }
            () => Level::Good,
        };
        let phrase = Self::on_altman("finding-models", self.row)
            .with("altman", RATIO, latest.altman)
            .with("in05", RATIO, latest.in05)
            .with("kralicek", RATIO, latest.kralicek)
            .with("altman_zone", Kind::Choice, zones.altman)
            .with("in05_zone", Kind::Choice, zones.in05)
            .with("kralicek_zone", Kind::Choice, zones.kralicek);
        Some((level, phrase))
    }

    /// Names what lifts the kinder model and what holds the harsher one down.
    fn disagreement(&self) -> Said {
        let Zones { altman, kralicek, .. } = self.zones[self.row];
        let (message, best) = match altman.value().ok()?.cmp(&kralicek.value().ok()?) {
            std::cmp::Ordering::Less => ("finding-altman-kinder", Best::Highest),
            std::cmp::Ordering::Greater => ("finding-kralicek-kinder", Best::Lowest),
            std::cmp::Ordering::Equal => return None,
        };
        let Kralicek { equity_grade, payback_grade, cash_flow_grade, roa_grade, .. } = *self.grades;
        let grades = [equity_grade, payback_grade, cash_flow_grade, roa_grade];
        let points: Vec<_> = self.altman_terms.iter().map(|term| term.points[self.row]).collect();
        let (term, subject) = (best.position(&points).ok()?, best.position(&grades).ok()?);
        let column = ["equity_grade", "payback_grade", "cash_flow_grade", "roa_grade"][subject];
        let phrase = self
            .on(message, "quick-test", "kralicek", column)
            .with("term", Kind::Choice, Fact::known(self.altman_terms[term].term))
            .with("subject", Kind::Choice, Fact::known(Subject::ALL[subject]))
            .with("grade", Kind::Integer, grades[subject]);
        Some((Level::Note, phrase))
    }

    fn debt(&self) -> Said {
        let (equity, ratio) = (self.now().equity, self.latest().debt_ratio);
        if equity < 0 {
            let phrase = self.on("finding-negative-equity", "statements", "figures", "equity");
            return Some((Level::Serious, phrase.with("equity", AMOUNT, equity)));
        }
        let (level, message) = match ratio * 100 {
            points if points > 80 => (Level::Watch, "finding-heavy-debt"),
            points if points > *USUAL_DEBT_RATIO.end() => (Level::Note, "finding-high-debt"),
            points => points.is_defined().then_some((Level::Good, "finding-moderate-debt"))?,
        };
        Some((level, self.on(message, "ratios", "debt", "debt_ratio").with("ratio", Kind::Percent, ratio)))
    }

    fn interest(&self) -> Said {
        let cover = self.latest().interest_cover;
        let (level, message) = match cover {
            _ if self.now().interest_expense <= 0 => return None,
            _ if cover < 1 => (Level::Serious, "finding-interest-uncovered"),
            _ => (cover < 3).then_some((Level::Watch, "finding-interest-thin"))?,
        };
        Some((level, self.on(message, "ratios", "debt", "interest_cover").with("cover", RATIO, cover)))
    }

    fn liquidity(&self) -> Said {
        let ratio = self.latest().current_ratio;
        let (level, message) = match ratio {
            _ if ratio < 1 => (Level::Watch, "finding-illiquid"),
            _ if ratio < Num::known(*USUAL_CURRENT_RATIO.start()) => (Level::Note, "finding-low-liquidity"),
            _ => ratio.is_defined().then_some((Level::Good, "finding-liquid"))?,
        };
        Some((level, self.on(message, "ratios", "liquidity", "current_ratio").with("ratio", RATIO, ratio)))
    }

    /// Running, up to the judged period.
    pub(super) fn years_of_loss(&self) -> usize {
        self.trends[..=self.row].iter().rev().take_while(|year| year.net_profit < 0).count()
    }

    fn loss(&self) -> Said {
        let years = self.years_of_loss();
        let (level, message) = match years {
            0 => return None,
            1 => (Level::Watch, "finding-loss"),
            _ => (Level::Serious, "finding-losses"),
        };
        let phrase = self.on(message, "statements", "figures", "net_profit");
        Some((
            level,
            phrase.with("loss", AMOUNT, -self.latest().net_profit).with(
                "count",
                Kind::Integer,
                Num::from(years),
            ),
        ))
    }

    fn return_on_equity(&self) -> Said {
        let previous = self.row.checked_sub(1)?;
        let (before, after) = (self.trends[previous].roe, self.latest().roe);
        if !(after - before).abs().is_at_least(dec!(0.01)).holds() {
            return None;
        }
        let driver = strongest_effect(self.spans[previous], self.spans[self.row])?;
        let message = if after > before { "finding-roe-rose" } else { "finding-roe-fell" };
        let phrase = Phrase::new(message)
            .about("du-pont", Path::of("main_driver"))
            .with("before", Kind::Percent, before)
            .with("after", Kind::Percent, after)
            .with("factor", Kind::Choice, Fact::known(driver.factor))
            .with("effect", Unit::Points, driver.effect);
        Some((Level::Note, phrase))
    }

    fn sales(&self) -> Said {
        let (now, base) = (self.now(), self.spans[self.row.checked_sub(1)?].now);
        // The worksheet warns that the units differ, and growth between them is no finding.
        let is_leap = |line: fn(&Figures) -> Num| {
            (line(base) + line(now)).is_defined() && doubts::are_out_of_proportion(line(base), line(now))
        };
        if is_leap(|own| own.sales) || is_leap(|own| own.total_assets) {
            return None;
        }
        let growth = Comparison { now, base: Some(base) }.growth(|figures| figures.sales);
        let (level, message) = match growth * 100 {
            points if points <= -10 => (Level::Watch, "finding-sales-fell"),
            points if points < 0 => (Level::Note, "finding-sales-fell"),
            points => (points > 0).then_some((Level::Good, "finding-sales-rose"))?,
        };
        Some((
            level,
            self.on(message, "horizontal", "growth", "sales").with("change", Kind::Percent, growth.abs()),
        ))
    }

    /// Where the planned years lead: to the first in distress, to the first loss, or else to the last.
    fn plan(&self) -> Said {
        let planned = || self.row + 1..self.zones.len();
        let distress = planned().find(|row| self.zones[*row].agree_on_distress());
        let (level, message, row) = match (distress, planned().find(|row| self.trends[*row].net_profit < 0)) {
            (Some(row), _) => (Level::Serious, "finding-plan-distress", row),
            (_, Some(row)) => (Level::Watch, "finding-plan-loss", row),
            _ => (
                Level::Note,
                "finding-plan",
                planned().next_back().filter(|row| self.trends[*row].altman.is_defined())?,
            ),
        };
        let Trend { period, altman, net_profit, .. } = &self.trends[row];
        let phrase = Self::on_altman(message, row)
            .with("period", Kind::Text, Fact::known(period.clone()))
            .with("before", RATIO, self.latest().altman)
            .with("after", RATIO, *altman)
            .with("loss", AMOUNT, -*net_profit);
        let loss = Path::cell("figures", row, "net_profit");
        Some((level, if level == Level::Watch { phrase.about("statements", loss) } else { phrase }))
    }
}
