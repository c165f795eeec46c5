//! Day counts and the parts of a date.

use jiff::ToSpan;
use jiff::civil::Date;

use super::interest::Frequency;
use super::trace::{self, NodeId, Step};
use super::{Day, Fact, Kind, Num, Outcome, Plain, Reason, choices};

choices! {
    pub(crate) enum DayCount { Thirty360 = "30e-360", Actual360 = "act-360", Actual365 = "act-365" }
}

impl DayCount {
    /// The days in a year.
    pub(crate) fn basis(self) -> Num {
        Num::from(if self == Self::Actual365 { 365 } else { 360 }).named(Kind::Integer, "day_basis")
    }

    /// The first day counts and the last does not; negative if `to` comes first.
    pub(crate) fn days(self, from: Day, to: Day) -> Num {
        match self {
            Self::Thirty360 => between(from, to, "rule-days-30e-360", thirty_e_days),
            Self::Actual360 | Self::Actual365 => between(from, to, "rule-days-actual", actual_days),
        }
    }
}

pub(crate) fn actual_days(from: Date, to: Date) -> i64 {
    to.duration_since(from).as_hours() / 24
}

pub(crate) fn thirty_e_days(from: Date, to: Date) -> i64 {
    let serial = |date: Date| {
        360 * i64::from(date.year()) + 30 * i64::from(date.month()) + i64::from(date.day().min(30))
    };
    serial(to) - serial(from)
}

fn between(from: Day, to: Day, rule: &'static str, count: fn(Date, Date) -> i64) -> Num {
    let days = from.value.and_then(|from| Ok(count(from, to.value?).into()));
    from_days(days, rule, &[from, to])
}

/// Like `Fact::by_rule`, for a value that follows from dates.
pub(crate) fn from_days<T: Plain>(value: Outcome<T>, rule: &'static str, days: &[Day]) -> Fact<T> {
    Fact::derived(value, trace::is_recording(), || Step::Rule {
        rule,
        operands: days.iter().map(Fact::on_trace).collect(),
        residual: None,
        inner: NodeId::NONE,
    })
}

impl Day {
    pub(crate) fn year(self) -> Num {
        from_days(self.value.map(|date| date.year().into()), "rule-year-of", &[self])
    }

    pub(crate) fn next_day(self) -> Self {
        let next = self.value.and_then(|date| date.tomorrow().map_err(|_| Reason::TOO_LARGE));
        from_days(next, "rule-next-day", &[self])
    }

    /// The first day, from this one on, that opens a calendar year, half-year, quarter or month.
    pub(crate) fn next_period_start(self, frequency: Frequency) -> Self {
        let months = 12 / frequency.times_a_year();
        let start = self.value.and_then(|date| {
            let months_past = (i32::from(date.month()) - 1) % months;
            if months_past == 0 && date.day() == 1 {
                return Ok(date);
            }
            date.first_of_month().checked_add((months - months_past).months()).map_err(|_| Reason::TOO_LARGE)
        });
        from_days(start, "rule-next-period-start", &[self])
    }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn thirty_e_has_no_rule_for_february() {
        assert_eq!(thirty_e_days(date(2024, 1, 31), date(2024, 2, 29)), 29);
        assert_eq!(thirty_e_days(date(2024, 2, 29), date(2024, 3, 31)), 31);
        assert_eq!(actual_days(date(2024, 3, 1), date(2024, 2, 1)), -29);
    }

    #[test]
    fn a_day_that_opens_a_period_is_its_own_next_start() {
        let start = |day, frequency| Day::known(day).next_period_start(frequency).value();
        assert_eq!(start(date(2024, 4, 1), Frequency::Quarterly), Ok(date(2024, 4, 1)));
        assert_eq!(start(date(2024, 4, 1), Frequency::HalfYearly), Ok(date(2024, 7, 1)));
        assert_eq!(start(date(2024, 12, 31), Frequency::Monthly), Ok(date(2025, 1, 1)));
        assert_eq!(start(date(9999, 5, 5), Frequency::Yearly), Err(Reason::TOO_LARGE));
    }
}
