//! The statutory depreciation of one tangible asset, year by year (§§ 26–32 of the Income Tax Act).

use std::collections::{BTreeMap, BTreeSet};

use super::capped;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method { StraightLine = "straight-line", Accelerated = "accelerated" }

    /// What the first owner may add to the first year's charge.
    pub(crate) enum Increase { None = "none", Ten = "plus-10", Fifteen = "plus-15", Twenty = "plus-20" }
}

impl Increase {
    fn points(self) -> i32 {
        match self {
            Self::None => 0,
            Self::Ten => 10,
            Self::Fifteen => 15,
            Self::Twenty => 20,
        }
    }
}

pub(super) fn group_field() -> Field {
    integer().between(1, law::depreciation_groups().len()).default(2).set_by_law()
}

fn statute(group: Num) -> Outcome<&'static law::DepreciationGroup> {
    let position = group.count()?.checked_sub(1);
    position.and_then(|position| law::depreciation_groups().get(position)).ok_or(Reason::Invalid("group"))
}

pub(super) fn allows_increase(group: Num) -> bool {
    statute(group).is_ok_and(|statute| statute.rates.len() > 1)
}

/// The figures that the law sets for one group.
pub(super) struct Rates {
    pub(super) years: Num,
    pub(super) increase: Num,
    first_year: Num,
    later_years: Num,
    improved: Num,
}

impl Rates {
    /// An increase that the group does not have counts as none.
    pub(super) fn of(group: Num, increase: Increase) -> Outcome<Self> {
        let statute = statute(group)?;
        let offered =
            [increase.points(), 0].into_iter().find_map(|points| statute.rates.get_key_value(&points));
        let (points, (first_year, later_years)) = offered.ok_or(Reason::Invalid("group"))?;
        let rate = |rate: law::Percent, label| {
            Num::by_rule(Ok(rate.fraction()), "rule-statutory-rate", &[group]).named(Kind::Percent, label)
        };
        let increase = Num::by_rule((Num::from(*points) / 100).value(), "rule-increase", &[group]);
        Ok(Self {
            years: Num::by_rule(Ok(statute.years.into()), "rule-statutory-years", &[group]),
            increase: increase.named(Kind::Percent, "increase_applied"),
            first_year: rate(*first_year, "first_year_rate"),
            later_years: rate(*later_years, "later_years_rate"),
            improved: rate(statute.improved, "improved_rate"),
        })
    }
}

pub(super) struct Asset {
    pub(super) cost: Num,
    pub(super) rates: Rates,
    pub(super) first_year: i64,
    /// By year, none of them after the disposal.
    pub(super) improvements: BTreeMap<i64, Num>,
    pub(super) pauses: BTreeSet<i64>,
    pub(super) disposal_year: Option<i64>,
    /// The cap on all deductions, for a passenger car.
    pub(super) car_limit: Option<Num>,
}

pub(super) struct TaxYear {
    pub(super) year: i64,
    pub(super) improvement: Num,
    pub(super) charge: Num,
    /// The part of the charge that the cap on cars leaves.
    pub(super) within_limit: Num,
    /// The cost with all improvements so far.
    pub(super) price: Num,
    pub(super) value: Num,
}

/// Where an asset stands at the start of a year.
struct Standing {
    price: Num,
    value: Num,
    years_claimed: i32,
    years_since_improvement: Option<i32>,
}

impl Asset {
    /// An asset that is never improved, paused or sold.
    pub(super) fn plain(cost: Num, rates: Rates, first_year: i64) -> Self {
        let (improvements, pauses) = Default::default();
        Self { cost, rates, first_year, improvements, pauses, disposal_year: None, car_limit: None }
    }

    /// At least one year. `carry` may name the value that a year hands on, for a plan that is not shown.
    pub(super) fn plan(&self, method: Method, carry: fn(Num, i64) -> Num) -> Outcome<Vec<TaxYear>> {
        let mut standing =
            Standing { price: self.cost, value: self.cost, years_claimed: 0, years_since_improvement: None };
        let share_of =
            |room: Num, value: Num| (room / value).min(1).named(Kind::Percent, "share_within_limit");
        let mut share = self.car_limit.map_or(Num::ONE, |limit| share_of(limit, self.cost));
        let (mut plan, mut used) = (Vec::new(), Num::ZERO);
        for year in self.first_year.. {
            let improvement = self.improvements.get(&year).copied();
            if let Some(amount) = improvement {
                standing.improve(amount, year);
                if let Some(limit) = self.car_limit {
                    share = share_of((limit - used.named(Kind::Money, "limit_used")).max(0), standing.value);
                }
            }
            let charge = self.claim(&mut standing, method, year);
            let (within_limit, value) = (charge * share, carry(standing.value - charge, year));
            (standing.value, used) = (value, used + within_limit);
            let improvement = improvement.unwrap_or(Num::ZERO);
            plan.push(TaxYear { year, improvement, charge, within_limit, price: standing.price, value });

            let is_spent =
                value.check().map(|()| value == 0)? && self.improvements.range(year + 1..).next().is_none();
            if is_spent || self.disposal_year == Some(year) {
                break;
            }
        }
        Ok(plan)
    }

    /// The charge of `year`, which counts as claimed unless the law allows none.
    fn claim(&self, standing: &mut Standing, method: Method, year: i64) -> Num {
        let is_disposed = self.disposal_year == Some(year);
        let nothing = |rule| Num::by_rule(Ok(dec!(0)), rule, &[]);
        if standing.value == 0 {
            return nothing("rule-written-off");
        } else if self.pauses.contains(&year) {
            return nothing("rule-paused");
        } else if is_disposed && year == self.first_year {
            return nothing("rule-not-held");
        }
        let full = capped(standing.full_charge(method, &self.rates), standing.value);
        standing.years_claimed += 1;
        standing.years_since_improvement = standing.years_since_improvement.map(|years| years + 1);
        match if is_disposed { full / 2 } else { full }.ceil() {
            // A speck too small to round up would otherwise never be written off.
            charge if charge == 0 && !is_disposed => standing.value,
            charge => capped(charge, standing.value),
        }
    }
}

impl Standing {
    fn improve(&mut self, amount: Num, year: i64) {
        self.price = (self.price + amount).named_for(Kind::Money, "raised_cost", year);
        self.value = (self.value + amount).named_for(Kind::Money, "raised_value", year);
        // Before the first claim an improvement is simply part of the cost.
        self.years_since_improvement = (self.years_claimed > 0).then_some(0);
    }

    fn full_charge(&self, method: Method, rates: &Rates) -> Num {
        let Self { price, value, years_claimed, years_since_improvement } = *self;
        let claimed = |years: i32, rule| Num::by_rule(Ok(years.into()), rule, &[]);
        match (method, years_since_improvement) {
            (Method::StraightLine, _) if years_claimed == 0 => price * rates.first_year,
            (Method::StraightLine, None) => price * rates.later_years,
            (Method::StraightLine, Some(_)) => price * rates.improved,
            (Method::Accelerated, _) if years_claimed == 0 && rates.increase == 0 => price / rates.years,
            (Method::Accelerated, _) if years_claimed == 0 => price / rates.years + price * rates.increase,
            (Method::Accelerated, None) => {
                2 * value / (rates.years + 1 - claimed(years_claimed, "rule-years-claimed"))
            }
            (Method::Accelerated, Some(years)) => {
                2 * value / (rates.years - claimed(years, "rule-years-improved"))
            }
        }
    }
}
