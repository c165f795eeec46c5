//! Present value and yearly return of payments on irregular dates (XNPV and XIRR).

use super::criteria::{InternalRate, InternalRates, RateCount, Verdict, npv_profile, several_rates};
use super::yearly_rate;
use super::years::running_totals;
use crate::engine::calendar::{DayCount, from_days};
use crate::engine::decimal;
use crate::engine::discounting::DailyDiscount;
use crate::engine::irr::Series;
use crate::topics::prelude::*;

const DAYS_A_YEAR: i64 = 365;

inputs! {
    pub(crate) struct DatedCashFlows {
        rate: Num = yearly_rate().default(10).usually_positive(),
        valuation_date: Day = date().optional().convention(),
        flows: Vec<Flow> = table().min_rows(1),
    }

    pub(crate) struct Flow {
        date: Day = date(),
        amount: Num = money(),
    }
}

results! {
    pub(crate) struct Results {
        xnpv: Num = money().headline(),
        verdict: Fact<Verdict> = choice(),
        xirr: Num = percent().headline().one_of("irrs"),
        irr_status: Fact<RateCount> = choice(),
        net_total: Num = money(),
        schedule: Vec<Discounted> = table(),
        irrs: Vec<InternalRate> = table(),
    }

    pub(crate) struct Discounted {
        date: Day = date(),
        amount: Num = money(),
        days: Num = integer(),
        discount_factor: Num = number().places(4),
        present_value: Num = money(),
    }
}

impl Worksheet for DatedCashFlows {
    const ID: &'static str = "dated-cash-flows";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.blank_means("valuation_date", self.earliest());
    }

    fn compute(&self) -> Outcome<Results> {
        let dated = self.flows.iter().map(|flow| Ok((flow.date.value()?, flow)));
        let mut by_date = dated.collect::<Outcome<Vec<_>>>()?;
        by_date.sort_by_key(|(date, _)| *date);
        let (valuation_date, discount) =
            (self.valuation_date.or(self.earliest()), DailyDiscount::new(self.rate));
        let discounted = |(_, Flow { date, amount }): &(_, &Flow)| {
            let days = DayCount::Actual365.days(valuation_date, *date);
            let discount_factor = discount.factor(days);
            Discounted {
                date: *date,
                amount: *amount,
                days,
                discount_factor,
                present_value: *amount * discount_factor,
            }
        };
        let schedule: Vec<Discounted> = by_date.iter().map(discounted).collect();
        let amounts: Vec<Num> = schedule.iter().map(|row| row.amount).collect();
        let rates = InternalRates::of(|| series(&schedule), &amounts);
        let xnpv = schedule.iter().map(|row| row.present_value).sum();
        Ok(Results {
            xnpv,
            verdict: Verdict::by_npv(xnpv),
            xirr: rates.single,
            irr_status: rates.count,
            net_total: amounts.iter().sum(),
            schedule,
            irrs: rates.all,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        several_rates(&results.irrs).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Answer::by_gain(results.xnpv)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        // A curve takes dozens of passes over the flows, and floats are exact enough to draw.
        let in_years =
            |row: &Discounted| Some((row.days.to_float()? / DAYS_A_YEAR as f64, row.amount.to_float()?));
        let flows: Vec<(f64, f64)> = results.schedule.iter().filter_map(in_years).collect();
        let value_at = |rate: Num| {
            let value =
                |force: f64| flows.iter().map(|(years, amount)| amount * (-force * years).exp()).sum();
            let value = rate.to_float().map(f64::ln_1p).map(value).and_then(decimal::from_float);
            value.map_or(Num::undefined(Reason::TOO_LARGE), Num::known)
        };
        let days = || results.schedule.iter().map(|row| day_number(row.date));
        let amounts = || results.schedule.iter().map(|row| row.amount);
        let timeline = Plot::against("date", Kind::Date)
            .curve("cumulative", Stroke::Steps, days().zip(running_totals(amounts())))
            .curve("amount", Stroke::Points, days().zip(amounts()));
        vec![
            npv_profile(["chart-xnpv", "irrs.rate"], self.rate, &results.irrs, value_at),
            timeline.chart("chart-timeline", Kind::Money),
        ]
    }
}

impl DatedCashFlows {
    fn earliest(&self) -> Day {
        let earliest = self.flows.iter().filter_map(|flow| flow.date.value().ok()).min();
        from_days(earliest.ok_or(Reason::Missing("date")), "rule-earliest", &[])
    }
}

fn series(schedule: &[Discounted]) -> Outcome<Series> {
    let start = schedule.first().map_or(Ok(0), |row| row.days.whole())?;
    let flow = |row: &Discounted| Ok((row.days.whole()? - start, row.amount));
    Series::dated(schedule.iter().map(flow).collect::<Outcome<Vec<_>>>()?, DAYS_A_YEAR)
}

#[cfg(test)]
mod tests {
    use jiff::civil::date;
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::samples;

    #[test]
    fn xnpv_is_zero_at_every_reported_rate() {
        for report in samples("dated-cash-flows") {
            for rate in report.column("irrs", "rate") {
                let at_rate = report.with("rate", Some(rate.into()));
                let size: Decimal =
                    at_rate.column("schedule", "present_value").iter().map(Decimal::abs).sum();
                assert!(at_rate.number("xnpv").abs() <= dec!(1e-12) * size, "{rate}");
            }
        }
    }

    #[test]
    fn the_valuation_date_does_not_move_the_internal_rates() {
        for report in samples("dated-cash-flows") {
            let moved = report.with("valuation_date", Some(date(2030, 6, 30).into()));
            assert_eq!(moved.column("irrs", "rate"), report.column("irrs", "rate"));
        }
    }
}
