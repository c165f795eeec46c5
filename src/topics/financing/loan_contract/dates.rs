//! The payment days of a contract, and time as its interest and the law count it.

use jiff::Span;
use jiff::civil::Date;

use crate::engine::calendar::{DayCount, actual_days, from_days};
use crate::engine::irr::Series;
use crate::topics::prelude::*;

/// A week, a month, and a day of either kind of year are all whole numbers of such ticks.
const TICKS_A_YEAR: i64 = 4 * 3 * 5 * 13 * 61 * 73;

choices! {
    pub(crate) enum Spacing {
        Weekly = "weekly",
        Fortnightly = "fortnightly",
        Monthly = "monthly",
        Quarterly = "quarterly",
        HalfYearly = "half-yearly",
        Yearly = "yearly",
    }

    pub(crate) enum Counting {
        Periodic = "periodic",
        Thirty360 = "30e-360",
        Actual360 = "act-360",
        Actual365 = "act-365",
    }
}

impl Spacing {
    /// The law's unit of time, as so many to a year, and how many of them make a period.
    fn units(self) -> (i64, i64) {
        match self {
            Self::Weekly => (52, 1),
            Self::Fortnightly => (52, 2),
            Self::Monthly => (12, 1),
            Self::Quarterly => (12, 3),
            Self::HalfYearly => (12, 6),
            Self::Yearly => (1, 1),
        }
    }

    pub(super) fn per_year(self) -> Num {
        let (in_year, in_period) = self.units();
        Num::from(in_year / in_period).named(Kind::Integer, "periods_per_year")
    }

    /// A day that the month lacks becomes its last.
    fn shifted(self, day: Date, units: i64) -> Outcome<Date> {
        let span = match self.units().0 {
            52 => Span::new().try_weeks(units),
            in_year => Span::new().try_months(units * 12 / in_year),
        };
        span.and_then(|span| day.checked_add(span)).map_err(|_| Reason::TOO_LARGE)
    }

    /// The interval of Act 257/2016 Sb., annex 1, in ticks: whole units counted back from `to`, and
    /// the days left over as a part of the year that ends where that count stops.
    fn legal_ticks(self, from: Date, to: Date) -> Outcome<i64> {
        let in_year = self.units().0;
        let months = 12 * i64::from(to.year() - from.year()) + i64::from(to.month() - from.month());
        let mut units = if in_year == 52 { actual_days(from, to) / 7 } else { months * in_year / 12 };
        if self.shifted(from, units)? == to {
            return Ok(units * TICKS_A_YEAR / in_year);
        }
        units -= i64::from(self.shifted(to, -units)? < from);
        let stop = self.shifted(to, -units)?;
        let days_in_year = actual_days(Self::Yearly.shifted(stop, -1)?, stop);
        Ok(units * TICKS_A_YEAR / in_year + actual_days(from, stop) * TICKS_A_YEAR / days_in_year)
    }
}

/// A part of a year, kept as a fraction so that interest divides last.
#[derive(Clone, Copy)]
pub(super) struct Length {
    pub(super) count: Num,
    pub(super) in_year: Num,
}

#[derive(Clone, Copy)]
pub(super) struct Calendar {
    pub(super) drawn: Day,
    /// Blank for one period after `drawn`.
    pub(super) first: Day,
    pub(super) spacing: Spacing,
    pub(super) counting: Counting,
}

impl Calendar {
    /// Payments count from 1, and 0 gives the day of drawing.
    pub(super) fn payment_day(&self, number: usize) -> Day {
        let (start, periods) = match number {
            0 => return self.drawn,
            _ if self.first.is_blank() => (self.drawn, number),
            _ => (self.first, number - 1),
        };
        let day = start
            .value()
            .and_then(|start| self.spacing.shifted(start, periods as i64 * self.spacing.units().1));
        from_days(day, "rule-payment-day", &[start])
    }

    fn day_count(&self) -> Option<DayCount> {
        match self.counting {
            Counting::Periodic => None,
            Counting::Thirty360 => Some(DayCount::Thirty360),
            Counting::Actual360 => Some(DayCount::Actual360),
            Counting::Actual365 => Some(DayCount::Actual365),
        }
    }

    /// Whether the periods from the one that ends with payment `number` on are all alike.
    pub(super) fn is_even_from(&self, number: usize) -> bool {
        self.counting == Counting::Periodic && (number > 1 || self.first.is_blank())
    }

    /// Of the period that ends with payment `number`.
    pub(super) fn length(&self, number: usize) -> Length {
        match self.day_count() {
            Some(count) => Length {
                count: count.days(self.payment_day(number - 1), self.payment_day(number)),
                in_year: count.basis(),
            },
            None if self.is_even_from(number) => Length { count: Num::ONE, in_year: self.spacing.per_year() },
            None => {
                let years =
                    self.ticks_to(self.first).and_then(|ticks| (Num::from(ticks) / TICKS_A_YEAR).value());
                let years = from_days(years, "rule-first-period", &[self.drawn, self.first]);
                Length { count: years, in_year: Num::ONE }
            }
        }
    }

    fn ticks_to(&self, day: Day) -> Outcome<i64> {
        self.spacing.legal_ticks(self.drawn.value()?, day.value()?)
    }

    /// The yearly rate at which the payments with their fees are worth what was `received`.
    pub(super) fn cost_rate(&self, received: Num, payments: &[(Day, Num)]) -> Num {
        let received = received.named(Kind::Money, "sum_received").positive_or("reason-nothing-received");
        let amounts: Vec<_> = [received].into_iter().chain(payments.iter().map(|(_, paid)| *paid)).collect();
        let rate = || {
            let mut ticks =
                payments.iter().map(|(day, _)| self.ticks_to(*day)).collect::<Outcome<Vec<_>>>()?;
            // Longer ticks, where they will do, keep more digits.
            let tick = ticks.iter().copied().fold(TICKS_A_YEAR, common_divisor);
            ticks.iter_mut().for_each(|own| *own /= tick);
            let flows =
                [(0, -received)].into_iter().chain(ticks.into_iter().zip(amounts[1..].iter().copied()));
            Series::dated(flows, TICKS_A_YEAR / tick)?.rates_however_far()?.pop().ok_or(Reason::TOO_LARGE)
        };
        Num::apart(|| rate().unwrap_or_else(Num::undefined)).ruled("rule-legal-apr", &amounts)
    }
}

fn common_divisor(one: i64, other: i64) -> i64 {
    if other == 0 { one } else { common_divisor(other, one % other) }
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;

    use super::*;

    #[test]
    fn an_interval_is_whole_units_counted_back_and_then_days() {
        let [year, month] = [TICKS_A_YEAR, TICKS_A_YEAR / 12];
        let intervals = [
            (Spacing::Monthly, date(2012, 1, 12), date(2012, 2, 15), month + 3 * year / 365),
            (Spacing::Monthly, date(2013, 1, 12), date(2013, 2, 15), month + 3 * year / 366),
            (Spacing::Yearly, date(2012, 1, 12), date(2013, 2, 15), year + 34 * year / 365),
            (Spacing::Monthly, date(2025, 1, 31), date(2025, 2, 28), month),
        ];
        for (spacing, from, to, ticks) in intervals {
            assert_eq!(spacing.legal_ticks(from, to), Ok(ticks), "{from} to {to}");
        }
    }
}
