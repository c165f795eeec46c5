//! The criteria by which a series of cash flows is judged: verdict, internal rates and payback.

use crate::engine::irr::Series;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Verdict { Accept = "accept" => Good, Indifferent = "indifferent", Reject = "reject" => Bad }

    pub(crate) enum RateCount { None = "none", Single = "single", Multiple = "multiple" }
}

results! {
    pub(crate) struct InternalRate {
        rate: Num = percent(),
    }
}

impl Verdict {
    pub(super) fn by_npv(npv: Num) -> Fact<Self> {
        Self::of(npv).ruled("rule-verdict", &[npv])
    }

    /// Accepts a gain and rejects a loss.
    pub(super) fn of(gain: Num) -> Fact<Self> {
        gain.by_sign([Self::Reject, Self::Indifferent, Self::Accept])
    }
}

pub(super) struct InternalRates {
    /// Defined only if there is exactly one rate.
    pub(super) single: Num,
    pub(super) count: Fact<RateCount>,
    pub(super) all: Vec<InternalRate>,
}

impl InternalRates {
    /// The rates of `series`, whose working lists `flows`.
    pub(super) fn of(series: impl Fn() -> Outcome<Series>, flows: &[Num]) -> Self {
        let (found, guards) = Guards::around_rows(|| Self::found_in(series(), flows));
        let all = found.all.iter().map(|row| InternalRate { rate: guards.on(row.rate) }).collect();
        Self { single: guards.on(found.single), count: guards.on(found.count), all }
    }

    fn found_in(series: Outcome<Series>, flows: &[Num]) -> Self {
        let series = match series {
            Ok(series) => series,
            Err(reason) => {
                return Self {
                    single: Num::undefined(reason),
                    count: Fact::undefined(reason),
                    all: Vec::new(),
                };
            }
        };
        let rates = series.explained_rates(flows);
        let lacking = |reason| Num::by_rule(Err(Reason::Because(reason)), "rule-internal-rate", flows);
        let (single, count) = match rates[..] {
            [] if series.is_empty() => (lacking("reason-no-flows"), RateCount::None),
            [] => (lacking("reason-no-rate"), RateCount::None),
            [rate] => (rate, RateCount::Single),
            _ => (lacking("reason-several-rates"), RateCount::Multiple),
        };
        Self {
            single,
            count: Fact::by_rule(Ok(count), "rule-rate-count", &rates),
            all: rates.into_iter().map(|rate| InternalRate { rate }).collect(),
        }
    }
}

/// Names the internal rates where the single one is undefined because there are several.
pub(super) fn several_rates(rates: &[InternalRate]) -> Option<Warning> {
    let [lowest, .., highest] = rates else { return None };
    let (message, first, second) = match rates.len() {
        // A negative root is seldom the one that is meant.
        2 if lowest.rate < 0 => ("warning-two-rates", highest, lowest),
        2 => ("warning-two-rates", lowest, highest),
        _ => ("warning-many-rates", lowest, highest),
    };
    Some(Warning::new(message).with("first", Kind::Percent, first.rate).with(
        "second",
        Kind::Percent,
        second.rate,
    ))
}

/// The years after which `totals`, the running totals of `flows`, stay out of the red for good.
pub(super) fn payback(flows: &[Num], totals: &[Num]) -> Num {
    let never_short = Num::by_rule(Ok(dec!(0)), "rule-never-short", totals);
    totals.iter().enumerate().fold(never_short, |earlier, (year, total)| {
        let recovered = match flows.get(year + 1) {
            Some(next_flow) => {
                Num::from(year).ruled("rule-last-year-short", &[*total]) + total.abs() / *next_flow
            }
            None => total.only_if(false, "reason-not-recovered"),
        };
        total.is_below(0).select(recovered, earlier)
    })
}

/// Net present value against the discount rate, wide enough for `rate` and every internal rate.
pub(super) fn npv_profile(
    [npv_label, rate_label]: [&'static str; 2],
    rate: Num,
    internal: &[InternalRate],
    npv_at: impl Fn(Num) -> Num,
) -> Chart {
    let shown = || internal.iter().map(|row| row.rate).chain([rate, Num::ZERO]).filter(Num::is_defined);
    let (lowest, highest) = (Num::least(shown()), Num::greatest(shown()));
    let margin = ((highest - lowest) / 4).max(dec!(0.02));
    // The value explodes towards −100 %, which would flatten the rest of the curve.
    let from = if lowest < 0 { lowest - margin.min((1 + lowest) / 20) } else { lowest };
    let npv = npv_at(rate);
    let tone = if npv < 0 { Tone::Bad } else { Tone::Good };
    let plot = Plot::against("rate", Kind::Percent)
        .line(npv_label, sample(from, highest + margin, npv_at))
        .spot(Spot::at(npv_label, rate, npv).reading(npv, Kind::Money).toned(tone))
        .mark("rate", rate);
    let root =
        |row: &InternalRate| Spot::at(rate_label, row.rate, Num::ZERO).reading(row.rate, Kind::Percent);
    internal.iter().map(root).fold(plot, Plot::spot).chart("chart-profile", Kind::Money)
}
