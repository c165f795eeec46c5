//! A depreciation plan by months, kept as runs of equal amounts.

use std::collections::BTreeMap;

use crate::topics::prelude::*;

/// Months since January of year 0.
pub(super) type Month = i32;

pub(super) fn month_of(day: Day) -> Outcome<Month> {
    day.value().map(|date| i32::from(date.year()) * 12 + i32::from(date.month()) - 1)
}

pub(super) fn year_of(month: Month) -> i32 {
    month.div_euclid(12)
}

/// The months from `first` to `last`, each with the same amount.
struct Run {
    first: Month,
    last: Month,
    amount: Num,
}

/// Runs in time order that do not overlap.
#[derive(Default)]
pub(super) struct MonthlyPlan(Vec<Run>);

/// What a plan holds for one calendar year.
#[derive(Clone, Copy)]
pub(super) struct PlannedYear {
    pub(super) months: i32,
    pub(super) amount: Num,
}

impl PlannedYear {
    pub(super) const EMPTY: Self = Self { months: 0, amount: Num::ZERO };
}

impl MonthlyPlan {
    /// Spreads `total` evenly over the `months` that follow `after`, and gives one month's amount.
    pub(super) fn spread(&mut self, total: Num, after: Month, months: Num) -> Outcome<Num> {
        let (first, count) = (after + 1, Month::try_from(months.whole()?).map_err(|_| Reason::TOO_LARGE)?);
        let start = format_args!("{}/{}", first.rem_euclid(12) + 1, year_of(first));
        let amount = (total / months).named_for(Kind::Money, "monthly_from", start);
        self.0.push(Run { first, last: after + count, amount });
        Ok(amount)
    }

    /// Removes the months after `month`, and gives their number and their sum.
    pub(super) fn cut_after(&mut self, month: Month) -> (i32, Num) {
        let (mut months, mut total) = (0, Num::ZERO);
        while let Some(run) = self.0.pop_if(|run| run.last > month) {
            let removed = run.last - month.max(run.first - 1);
            (months, total) = (months + removed, run.amount * removed + total);
            if run.first <= month {
                self.0.push(Run { last: month, ..run });
            }
        }
        (months, total)
    }

    pub(super) fn last_month(&self) -> Option<Month> {
        self.0.last().map(|run| run.last)
    }

    pub(super) fn by_year(&self) -> BTreeMap<i32, PlannedYear> {
        let mut years = BTreeMap::new();
        for run in &self.0 {
            for year in year_of(run.first)..=year_of(run.last) {
                let months = run.last.min(year * 12 + 11) - run.first.max(year * 12) + 1;
                let planned = years.entry(year).or_insert(PlannedYear::EMPTY);
                planned.months += months;
                planned.amount += run.amount * months;
            }
        }
        years
    }
}
