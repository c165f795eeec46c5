//! Brings streams of payments to one date and picks the best for the one who receives or pays them.

use std::collections::{BTreeMap, HashMap};

use crate::engine::interest::{Frequency, annuity_factor, present_value};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Side { Receive = "receive", Pay = "pay" }
}

inputs! {
    pub(crate) struct PaymentOptions {
        rate: Num = percent().above(-100),
        compounding: Frequency = choice().default(Frequency::Yearly).convention(),
        side: Side = choice().default(Side::Receive),
        horizon: Num = number().between(0, 200).optional().convention(),
        payments: Vec<Run> = table().min_rows(1),
    }

    /// Equal payments at equal intervals.
    pub(crate) struct Run {
        option: Text = text().default(Text::from("A")),
        amount: Num = money(),
        year: Num = number().between(0, 100).default(0),
        count: Num = integer().between(1, 1200).default(1),
        repeat: Frequency = choice().default(Frequency::Yearly),
    }
}

results! {
    pub(crate) struct Results {
        best_option: Fact<Text> = text().headline(),
        best_value: Num = money().headline(),
        lead: Num = money().headline(),
        horizon_years: Num = number().unit(Unit::Years),
        options: Vec<Stream> = table(),
    }

    pub(crate) struct Stream {
        name: Text = text(),
        nominal_total: Num = money(),
        present_value: Num = money(),
        future_value: Num = money(),
    }
}

impl Worksheet for PaymentOptions {
    const ID: &'static str = "payment-options";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.blank_means("horizon", self.latest_payment());
        for (row, run) in self.payments.iter().enumerate() {
            form.ignore_if(run.count == 1, Path::cell("payments", row, "repeat"));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let horizon_years = if self.horizon.is_defined() { self.horizon } else { self.latest_payment() };
        let options = self.streams(horizon_years);
        let values: Vec<Num> = options.iter().map(|option| option.present_value).collect();
        let (best, extreme): (_, fn(Vec<Num>) -> Num) = match self.side {
            Side::Receive => (Best::Highest, Num::greatest),
            Side::Pay => (Best::Lowest, Num::least),
        };
        let best_value = extreme(values.clone());
        let mut others = values;
        if let Ok(position) = best.position(&others) {
            others.remove(position);
        }
        let runner_up = if others.is_empty() {
            Num::undefined(Reason::Because("reason-one-option"))
        } else {
            extreme(others).named(Kind::Money, "runner_up")
        };
        let to_the_heller = |option: &Stream| (option.name.clone(), option.present_value.round(2));
        Ok(Results {
            // An option too large to value might have been the best.
            best_option: best_value
                .check()
                .map_or_else(Fact::undefined, |()| best.pick(options.iter().map(to_the_heller))),
            best_value,
            lead: (best_value - runner_up).abs(),
            horizon_years,
            options,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let best = results.best_option.value().ok();
        let bars = Bars::of(results.options.iter().map(|option| (&option.name, option.present_value)))
            .marking(results.options.iter().position(|option| Some(&option.name) == best.as_ref()));
        vec![bars.chart("chart-present-values", Kind::Money)]
    }
}

impl PaymentOptions {
    fn latest_payment(&self) -> Num {
        let last_of = |run: &Run| {
            if run.count == 1 { run.year } else { run.year + (run.count - 1) / run.repeat.times_a_year() }
        };
        Num::greatest(self.payments.iter().map(last_of))
    }

    /// The numbered rows of each option, in order of first appearance.
    fn by_option(&self) -> Vec<(&Text, Vec<(&Run, usize)>)> {
        let (mut options, mut positions) = (Vec::new(), HashMap::new());
        for (run, row) in self.payments.iter().zip(1..) {
            let position = *positions.entry(&run.option).or_insert(options.len());
            if position == options.len() {
                options.push((&run.option, Vec::new()));
            }
            options[position].1.push((run, row));
        }
        options
    }

    fn streams(&self, horizon: Num) -> Vec<Stream> {
        let per_year = self.compounding.per_year();
        let rate = (self.rate / per_year).named(Kind::Percent, "periodic_rate");
        let growth_factor = (1 + rate).pow(per_year * horizon).named(Kind::Number, "growth_factor");
        let mut interval_rates = BTreeMap::from([(self.compounding, rate)]);
        let mut value_of = |run: &Run| {
            let at_first_payment = if run.count == 1 {
                run.amount
            } else {
                let interval_rate = *interval_rates.entry(run.repeat).or_insert_with(|| {
                    let intervals =
                        Num::from(run.repeat.times_a_year()).named(Kind::Integer, "payments_per_year");
                    ((1 + rate).pow(per_year / intervals) - 1).named(Kind::Percent, "interval_rate")
                });
                run.amount * annuity_factor(interval_rate, run.count) * (1 + interval_rate)
            };
            present_value(at_first_payment, rate, per_year * run.year)
        };
        let stream = |(name, runs): (&Text, Vec<(&Run, usize)>)| {
            let present_value = match runs.as_slice() {
                [(run, _)] => value_of(run),
                runs => {
                    runs.iter().map(|(run, row)| value_of(run).named_for(Kind::Money, "row_value", row)).sum()
                }
            };
            Stream {
                name: name.clone(),
                nominal_total: runs.iter().map(|(run, _)| run.amount * run.count).sum(),
                present_value,
                future_value: present_value * growth_factor,
            }
        };
        self.by_option().into_iter().map(stream).collect()
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn without_interest_an_option_is_worth_the_sum_of_its_payments() {
        for report in samples("payment-options") {
            let free = report.with("rate", Value::from(Decimal::ZERO));
            assert_eq!(free.column("options", "present_value"), free.column("options", "nominal_total"));
        }
    }

    #[test]
    fn a_run_is_worth_as_much_as_its_payments_one_by_one() {
        let report = calc(
            "payment-options",
            r#"{"rate": 9, "compounding": "monthly", "payments": [
                {"option": "run", "amount": 500, "year": 1.5, "count": 3, "repeat": "quarterly"},
                {"amount": 500, "year": 1.5}, {"amount": 500, "year": 1.75}, {"amount": 500, "year": 2}]}"#,
        );
        assert_close(report.number("lead"), Decimal::ZERO);
    }
}
