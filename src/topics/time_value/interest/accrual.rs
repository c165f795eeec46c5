//! How a sum grows under each method of interest, and the rate or time that gives a known growth.

use crate::engine::interest::{discount_factor, effective_rate};
use crate::engine::roots;
use crate::topics::prelude::*;

const NEVER_REACHED: &str = "reason-never-reached";

/// Every rate here is yearly and after tax, and every term is in years.
#[derive(Clone, Copy)]
pub(super) enum Accrual {
    Simple,
    Compound { per_year: Num },
    Continuous,
    Mixed(Crediting),
}

/// Compound interest over whole periods, and simple interest over the broken ones at either end.
#[derive(Clone, Copy)]
pub(super) struct Crediting {
    pub(super) per_year: Num,
    /// The time until the first whole period begins; `None` if periods run from the deposit.
    pub(super) lead_in: Option<Num>,
}

/// A term cut at the days on which interest is credited.
struct Split {
    per_year: Num,
    first_part: Option<Num>,
    whole_periods: Num,
    last_part: Num,
}

impl Accrual {
    /// What 1 grows to. It is undefined where simple interest at a negative rate leaves nothing.
    pub(super) fn growth(self, rate: Num, years: Num) -> Num {
        match self {
            Self::Simple => simple_growth(rate, years),
            Self::Compound { per_year } => (1 + rate / per_year).pow(periods(per_year, years)),
            Self::Continuous => (rate * years).exp(),
            Self::Mixed(crediting) => crediting.split(years).growth(rate),
        }
    }

    /// The inverse of `growth`, which still has its digits where the growth is vast or vanishing.
    pub(super) fn discount(self, rate: Num, years: Num) -> Num {
        match self {
            Self::Simple => 1 / simple_growth(rate, years),
            Self::Compound { per_year } => discount_factor(rate / per_year, periods(per_year, years)),
            Self::Continuous => (-rate * years).exp(),
            Self::Mixed(crediting) => {
                let split = crediting.split(years);
                discount_factor(rate / split.per_year, split.whole_periods)
                    / (split.first_growth(rate) * simple_growth(rate, split.last_part))
            }
        }
    }

    /// The rate that, compounded once a year, gives the same `growth`.
    pub(super) fn effective_rate(self, rate: Num, years: Num, growth: Num) -> Num {
        let effective = match self {
            Self::Compound { per_year } => effective_rate(rate, per_year),
            Self::Continuous => rate.exp() - 1,
            Self::Simple | Self::Mixed(_) => growth.pow(1 / years.nonzero_or("reason-no-time")) - 1,
        };
        effective.only_if(years > 0, "reason-no-time")
    }

    pub(super) fn rate_for(self, growth: Num, years: Num) -> Num {
        let years = years.nonzero_or("reason-no-time");
        match self {
            Self::Simple => (growth - 1) / years,
            Self::Compound { per_year } => per_year * (growth.pow(1 / (per_year * years)) - 1),
            Self::Continuous => growth.ln() / years,
            Self::Mixed(crediting) => crediting.rate_for(growth, years),
        }
    }

    pub(super) fn years_for(self, growth: Num, rate: Num) -> Num {
        let rate = rate.nonzero_or(NEVER_REACHED);
        let years = match self {
            Self::Simple => (growth - 1) / rate,
            Self::Compound { per_year } => growth.ln() / (per_year * (1 + rate / per_year).ln()),
            Self::Continuous => growth.ln() / rate,
            Self::Mixed(crediting) => crediting.years_for(growth, rate.positive_or(NEVER_REACHED)),
        };
        years.only_if(years >= 0, NEVER_REACHED)
    }
}

impl Crediting {
    fn split(self, years: Num) -> Split {
        let Self { per_year, lead_in } = self;
        let rest =
            lead_in.map_or(years, |lead_in| (years - lead_in).max(0).named(Kind::Number, "rest_of_term"));
        let whole_periods = periods(per_year, rest).floor().named(Kind::Integer, "whole_periods");
        Split {
            per_year,
            first_part: lead_in.map(|lead_in| years.min(lead_in).named(Kind::Number, "first_part")),
            whole_periods,
            last_part: (rest - whole_periods / per_year).named(Kind::Number, "last_part"),
        }
    }

    fn rate_for(self, growth: Num, years: Num) -> Num {
        let split = self.split(years);
        let excess = |rate| (split.growth(Num::known(rate)) - growth).value().ok();
        let growing = growth.only_if(growth >= 1, "reason-mixed-needs-growth");
        // Crediting only adds to simple interest, so the simple rate bounds the root from above.
        let root = (2 * (growing - 1) / years).value().and_then(|high| {
            // A growth too large to hold is above any target.
            roots::bisect(|rate| excess(rate).or(Some(dec!(1))), dec!(0), high).ok_or(Reason::TOO_LARGE)
        });
        let mut operands = vec![growth, split.per_year];
        operands.extend(split.first_part.into_iter().chain([split.whole_periods, split.last_part]));
        Num::solved(root, "rule-mixed-rate", &operands, excess)
    }

    fn years_for(self, growth: Num, rate: Num) -> Num {
        let lead_in = self.lead_in.unwrap_or(Num::ZERO);
        let first_growth = self.lead_in.map_or(Num::ONE, |lead_in| 1 + rate * lead_in);
        if growth <= first_growth {
            return (growth - 1) / rate;
        }
        let rest =
            self.lead_in.map_or(growth, |_| (growth / first_growth).named(Kind::Number, "rest_of_growth"));
        let per_period = 1 + rate / self.per_year;
        let whole_periods = (rest.ln() / per_period.ln()).floor().named(Kind::Integer, "whole_periods");
        let last_part = ((rest / per_period.pow(whole_periods) - 1) / rate).named(Kind::Number, "last_part");
        lead_in + whole_periods / self.per_year + last_part
    }
}

impl Split {
    fn first_growth(&self, rate: Num) -> Num {
        self.first_part.map_or(Num::ONE, |part| simple_growth(rate, part))
    }

    fn growth(&self, rate: Num) -> Num {
        self.first_growth(rate)
            * (1 + rate / self.per_year).pow(self.whole_periods)
            * simple_growth(rate, self.last_part)
    }
}

fn simple_growth(rate: Num, years: Num) -> Num {
    (1 + rate * years).positive_or("reason-sum-consumed")
}

/// Settled, so that 12 × 7/12 is a whole number.
fn periods(per_year: Num, years: Num) -> Num {
    per_year * years
}
