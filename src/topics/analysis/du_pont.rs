//! ROE as a product of factors, and how much of its change each factor caused.

mod attribution;

use std::ops::Bound;

use attribution::{Method, Move};

use super::bases::{Balances, SalesBasis, Span};
use super::doubts;
use super::figures::{EbitBasis, Figures};
use super::periods::{self, Periods, trends};
use crate::engine::chart;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Depth { Five = "five", Three = "three" }

    pub(crate) enum Factor {
        TaxBurden = "tax-burden",
        InterestBurden = "interest-burden",
        EbitMargin = "ebit-margin",
        NetMargin = "net-margin",
        AssetTurnover = "asset-turnover",
        Leverage = "leverage",
    }
}

inputs! {
    pub(crate) struct DuPont {
        periods: Periods = periods::field(),
        ebit_basis: EbitBasis = EbitBasis::field(),
        sales_basis: SalesBasis = SalesBasis::field(),
        balances: Balances = Balances::field(),
        depth: Depth = choice().default(Depth::Five),
        method: Method = choice().default(Method::Functional).convention(),
        to_period: Num = integer().at_least(1).optional().position_in("periods"),
        from_period: Num = integer().at_least(1).optional().position_in("periods"),
    }
}

results! {
    pub(crate) struct Results {
        roe: Num = percent().headline(),
        roe_change: Num = percent().headline().unit(Unit::Points),
        main_driver: Fact<Factor> = choice().headline(),
        factors: Vec<Factors> = table().rows_of("periods").transposed(),
        effects: Vec<Effect> = table(),
    }

    pub(crate) struct Factors {
        period: Text = text(),
        tax_burden: Num = number().places(4),
        interest_burden: Num = number().places(4),
        ebit_margin: Num = percent(),
        net_margin: Num = percent(),
        asset_turnover: Num = number().places(4),
        roa_net: Num = percent(),
        leverage: Num = number().places(4),
        leverage_effect: Num = number().places(4).norm::<i32>((Bound::Excluded(1), Bound::Unbounded)),
        roe: Num = percent().total(),
    }

    pub(crate) struct Effect {
        factor: Factor = choice(),
        before: Num = number().places(4),
        after: Num = number().places(4),
        effect: Num = percent().unit(Unit::Points),
    }
}

impl Worksheet for DuPont {
    const ID: &'static str = "du-pont";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
        let [from, to] = self.positions();
        for (key, typed, meant) in
            [("to_period", self.to_period, to), ("from_period", self.from_period, from)]
        {
            periods::check_position(&self.periods, key, typed, form);
            form.blank_means(key, meant);
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let factors: Vec<_> =
            self.balances.spans(&all).map(|span| Factors::of(span, self.sales_basis)).collect();
        let [from, to] = self.positions();
        let (before, after) = (periods::at(&factors, from)?, periods::at(&factors, to)?);
        let of_two_periods = |change: Num| {
            if from == to { Num::undefined(Reason::Because("reason-two-periods-needed")) } else { change }
        };

        let effects = self.depth.effects(self.method, before, after);
        let effects: Vec<_> =
            effects.into_iter().map(|row| Effect { effect: of_two_periods(row.effect), ..row }).collect();
        Ok(Results {
            roe: after.roe,
            roe_change: of_two_periods(after.roe - before.roe),
            main_driver: main_driver(&effects),
            factors,
            effects,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let message = if results.main_driver.is_defined() { "answer-moved" } else { "answer-level" };
        let period = periods::at(&results.factors, self.positions()[1])?.period.clone();
        Ok(Answer::neutral(message).with("period", Kind::Text, Fact::known(period)))
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let end = |position| {
            periods::at(&results.factors, position).map(|row| (Caption::from(&row.period), row.roe))
        };
        let effects = results.effects.iter().map(|row| (Caption::option("factor", row.factor), row.effect));
        let waterfall = match self.positions().map(end) {
            [Ok(from), Ok(to)] => {
                Some(Chart::waterfall("chart-roe-change", Kind::Percent, from, effects, to))
            }
            _ => None,
        };
        let history = trends(
            &self.periods,
            &results.factors,
            &[("roe", |row| row.roe), ("roa_net", |row| row.roa_net), ("net_margin", |row| row.net_margin)],
        );
        self.pyramid(results)
            .into_iter()
            .chain(waterfall)
            .chain([history.chart("chart-returns", Kind::Percent)])
            .collect()
    }
}

impl DuPont {
    fn pyramid(&self, results: &Results) -> Option<Chart> {
        let [before, after] = self.positions().map(|position| periods::at(&results.factors, position).ok());
        let ends = [before?, after?];
        let result = |label, of: fn(&Factors) -> Num| {
            chart::Factor::new(label, Kind::Percent, ends.map(of), Tone::Good)
        };
        let factor = |factor: Factor, kind, rise| {
            chart::Factor::new(Caption::option("factor", factor), kind, ends.map(|end| end.get(factor)), rise)
        };
        let mut levels = vec![
            vec![result("roe", |row| row.roe)],
            vec![result("roa_net", |row| row.roa_net), factor(Factor::Leverage, Kind::Number, Tone::Neutral)],
            vec![
                factor(Factor::NetMargin, Kind::Percent, Tone::Good),
                factor(Factor::AssetTurnover, Kind::Number, Tone::Good),
            ],
        ];
        if self.depth == Depth::Five {
            levels.push(vec![
                factor(Factor::TaxBurden, Kind::Number, Tone::Neutral),
                factor(Factor::InterestBurden, Kind::Number, Tone::Neutral),
                factor(Factor::EbitMargin, Kind::Percent, Tone::Good),
            ]);
        }
        Some(Chart::pyramid("chart-pyramid", levels))
    }

    /// The two periods compared, counted from 1.
    fn positions(&self) -> [Num; 2] {
        let to = self.to_period.or(self.periods.own().len());
        [self.from_period.or((to - 1).max(1)), to]
    }
}

fn main_driver(effects: &[Effect]) -> Fact<Factor> {
    let sizes: Vec<_> = effects.iter().map(|row| row.effect.abs()).collect();
    let position = Num::greatest(sizes.iter().copied())
        .nonzero_or("reason-no-change")
        .check()
        .and_then(|()| Best::Highest.position(&sizes));
    let operands: Vec<_> = effects.iter().map(|row| row.effect).collect();
    Fact::by_rule(position.map(|position| effects[position].factor), "rule-main-driver", &operands)
}

/// The factor that moved ROE the most, with every option at its default.
pub(super) fn strongest_effect(before: Span<'_>, after: Span<'_>) -> Option<Effect> {
    let [before, after] = [before, after].map(|span| Factors::of(span, SalesBasis::Sales));
    let effects = Depth::Five.effects(Method::Functional, &before, &after);
    let driver = main_driver(&effects).value().ok()?;
    effects.into_iter().find(|row| row.factor == driver)
}

impl Depth {
    fn effects(self, method: Method, before: &Factors, after: &Factors) -> Vec<Effect> {
        let chosen = self.factors();
        let moves: Vec<_> = chosen
            .iter()
            .map(|factor| Move { before: before.get(*factor), after: after.get(*factor) })
            .collect();
        let gap =
            moves.iter().flat_map(|factor| [factor.before, factor.after]).find(|value| !value.is_defined());
        let row = |((factor, Move { before, after }), effect): ((&Factor, Move), Num)| Effect {
            factor: *factor,
            before,
            after,
            effect: gap.unwrap_or(effect),
        };
        chosen.iter().zip(moves.iter().copied()).zip(method.effects(&moves)).map(row).collect()
    }

    fn factors(self) -> &'static [Factor] {
        use Factor::*;
        match self {
            Self::Five => &[TaxBurden, InterestBurden, EbitMargin, AssetTurnover, Leverage],
            Self::Three => &[NetMargin, AssetTurnover, Leverage],
        }
    }
}

impl Factors {
    fn of(span: Span<'_>, sales: SalesBasis) -> Self {
        let now = span.now;
        let (sales, assets, equity) = (sales.of(now), span.assets(), span.equity().positive());
        let interest_burden = now.pretax_profit / now.ebit.nonzero("ebit");
        let leverage = assets.amount / equity;
        Self {
            period: now.period.clone(),
            tax_burden: now.net_profit / now.pretax_profit.nonzero("pretax_profit"),
            interest_burden,
            ebit_margin: now.ebit / sales.nonzero(),
            net_margin: now.net_profit / sales.nonzero(),
            asset_turnover: sales.amount / assets.nonzero(),
            roa_net: now.net_profit / assets.nonzero(),
            leverage,
            leverage_effect: interest_burden * leverage,
            roe: now.net_profit / equity,
        }
    }

    fn get(&self, factor: Factor) -> Num {
        match factor {
            Factor::TaxBurden => self.tax_burden,
            Factor::InterestBurden => self.interest_burden,
            Factor::EbitMargin => self.ebit_margin,
            Factor::NetMargin => self.net_margin,
            Factor::AssetTurnover => self.asset_turnover,
            Factor::Leverage => self.leverage,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::{Path, Value};
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_effects_add_up_to_the_change_in_roe_by_every_method() {
        let mut checked = 0;
        for sample in samples("du-pont") {
            for method in ["functional", "sequential", "logarithmic"] {
                let report = sample.with("method", Value::Choice(method));
                if report.figure("effects.1.effect").is_some() {
                    assert_close(
                        report.column("effects", "effect").iter().sum(),
                        report.number("roe_change"),
                    );
                    checked += 1;
                }
            }
        }
        assert!(checked > 50);
    }

    #[test]
    fn a_position_beyond_the_last_period_is_refused_at_its_cell() {
        let report = samples("du-pont")[0].with("from_period", Value::from(9));
        assert!(report.fault_at(Path::of("from_period")).is_some());
    }
}
