//! Time funds and capacity, with utilisation split into its time and speed parts.

use crate::topics::prelude::*;

const IDLE: &str = "reason-no-operating-time";

choices! {
    pub(crate) enum TimeBasis { Calendar = "calendar", Hours = "hours" }

    pub(crate) enum Known { Actuals = "actuals", Ratios = "ratios" }
}

inputs! {
    pub(crate) struct Capacity {
        hourly_rate: Num = number().above(0),
        machines: Num = integer().at_least(1).default(1),
        time_basis: TimeBasis = choice().default(TimeBasis::Calendar),
        calendar_days: Num = integer().above(0).default(365).unit(Unit::Days),
        days_off: Num = integer().at_least(0).default(0).unit(Unit::Days),
        shifts: Num = integer().at_least(1).default(1),
        shift_hours: Num = number().above(0).default(8).unit(Unit::Hours),
        downtime: Num = percent().between(0, 100).default(0),
        given_hours: Num = number().at_least(0).unit(Unit::Hours),
        known: Known = choice().default(Known::Actuals),
        actual_output: Num = number().at_least(0).optional(),
        actual_hours: Num = number().at_least(0).optional().unit(Unit::Hours),
        given_utilisation: Num = percent().at_least(0).optional().usually_between(0, 200).usually_sizeable(),
        given_time_utilisation: Num = percent().at_least(0).optional().usually_between(0, 200).usually_sizeable(),
    }
}

results! {
    pub(crate) struct Results {
        calendar_hours: Num = number().unit(Unit::Hours),
        nominal_hours: Num = number().unit(Unit::Hours),
        usable_hours: Num = number().unit(Unit::Hours),
        capacity: Num = number().headline(),
        output: Num = number(),
        hours_worked: Num = number().unit(Unit::Hours),
        achieved_rate: Num = number(),
        utilisation: Num = percent().headline().norm(..=100),
        time_utilisation: Num = percent(),
        rate_utilisation: Num = percent(),
        reserve: Num = number().headline(),
    }
}

impl Worksheet for Capacity {
    const ID: &'static str = "capacity";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let (by_calendar, by_actuals) =
            (self.time_basis == TimeBasis::Calendar, self.known == Known::Actuals);
        form.show_if(by_calendar, &["calendar_days", "days_off", "shifts", "shift_hours", "downtime"]);
        form.show_if(!by_calendar, &["given_hours"]);
        form.show_if(by_actuals, &["actual_output", "actual_hours"]);
        form.show_if(!by_actuals, &["given_utilisation", "given_time_utilisation"]);
        form.show_results_if(by_calendar, &["calendar_hours", "nominal_hours"]);
        form.refuse_if(self.days_off > self.calendar_days, "days_off", "fault-too-many-days-off");
        form.refuse_if(self.shift_hours > 24 / self.shifts, "shift_hours", "fault-day-too-long");
    }

    fn compute(&self) -> Outcome<Results> {
        let (calendar_hours, nominal_hours, usable_hours) = match self.time_basis {
            TimeBasis::Calendar => {
                let nominal = (self.calendar_days - self.days_off) * self.shifts * self.shift_hours;
                (self.calendar_days * 24, nominal, nominal * (1 - self.downtime))
            }
            TimeBasis::Hours => {
                let skipped = Num::undefined(Reason::Because("reason-hours-entered"));
                (skipped, skipped, self.given_hours)
            }
        };
        let capacity = usable_hours * self.hourly_rate * self.machines;
        let (output, hours_worked) = match self.known {
            Known::Actuals => (self.actual_output, self.actual_hours),
            Known::Ratios => (self.given_utilisation * capacity, self.given_time_utilisation * usable_hours),
        };
        let achieved_rate = output / (hours_worked.nonzero_or(IDLE) * self.machines);
        Ok(Results {
            calendar_hours,
            nominal_hours,
            usable_hours,
            capacity,
            output,
            hours_worked,
            achieved_rate,
            utilisation: output / capacity.nonzero_or(IDLE),
            time_utilisation: hours_worked / usable_hours.nonzero_or(IDLE),
            rate_utilisation: achieved_rate / self.hourly_rate,
            reserve: capacity - output,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        (results.reserve < 0).then(|| Warning::new("warning-over-capacity")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(if results.reserve < 0 { Tone::Watch } else { Tone::Neutral }, "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let funds = [
            ("chart-calendar", results.calendar_hours),
            ("chart-nominal", results.nominal_hours),
            ("chart-usable", results.usable_hours),
            ("chart-worked", results.hours_worked),
        ];
        let zones = vec![("chart-reserve".into(), Tone::Good), ("chart-overload".into(), Tone::Bad)];
        vec![
            Bars::of(funds.into_iter().filter(|(_, hours)| hours.is_defined()))
                .chart("chart-funds", Kind::Number),
            Chart::scale("utilisation", Kind::Percent, results.utilisation, zones, &[Num::ONE]),
        ]
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn utilisation_is_the_product_of_its_parts_and_leads_back_to_the_output() {
        for report in samples("capacity") {
            let Some((time, rate)) = report.figure("time_utilisation").zip(report.figure("rate_utilisation"))
            else {
                continue;
            };
            assert_close(time * rate, report.number("utilisation"));
            let by_ratios = report
                .with("known", Value::Choice("ratios"))
                .with("given_utilisation", Value::from(time * rate));
            assert_close(by_ratios.number("output"), report.number("output"));
        }
    }
}
