//! Whether a project with known yearly cash flows is worth doing: NPV, every IRR, MIRR and payback.

use super::criteria::{InternalRate, InternalRates, RateCount, Verdict, npv_profile, payback, several_rates};
use super::yearly_rate;
use super::years::{self, LONGEST_LIFE, running_totals};
use crate::engine::Repeated;
use crate::engine::discounting::{Growth, compound_rate, present_values};
use crate::engine::interest::annuity_factor;
use crate::engine::irr::Series;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct Appraisal {
        outlay: Num = money().default(0).usually_positive(),
        rate: Num = yearly_rate().default(10).usually_positive(),
        flows: Vec<Repeated<Flow>> = table().min_rows(1).max_rows(LONGEST_LIFE),
        finance_rate: Num = yearly_rate().optional().convention(),
        reinvestment_rate: Num = yearly_rate().optional().convention(),
        low_rate: Num = yearly_rate().optional().convention(),
        high_rate: Num = yearly_rate().optional().convention(),
        days_in_year: Num = integer().between(360, 366).default(365).convention(),
    }

    pub(crate) struct Flow {
        amount: Num = money(),
        repeat: Num = years::repeat(),
    }
}

results! {
    pub(crate) struct Results {
        npv: Num = money().headline(),
        verdict: Fact<Verdict> = choice(),
        irr: Num = percent().headline().one_of("irrs"),
        irr_status: Fact<RateCount> = choice(),
        mirr: Num = percent(),
        pv_inflows: Num = money(),
        pv_outflows: Num = money(),
        profitability_index: Num = number().norm(1..),
        equivalent_annuity: Num = money(),
        payback: Num = number().headline().unit(Unit::Years),
        payback_years: Num = integer(),
        payback_days: Num = integer(),
        discounted_payback: Num = number().unit(Unit::Years),
        irr_interpolated: Num = percent(),
        schedule: Vec<Year> = table(),
        irrs: Vec<InternalRate> = table(),
        trials: Vec<Trial> = table(),
    }

    pub(crate) struct Trial {
        rate: Num = percent(),
        npv: Num = money(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        cash_flow: Num = money(),
        cumulative: Num = money(),
        discount_factor: Num = number().places(4),
        present_value: Num = money(),
        cumulative_present_value: Num = money(),
    }
}

impl Worksheet for Appraisal {
    const ID: &'static str = "appraisal";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        years::limit_life(form, "flows", self.flows.iter().map(|flow| flow.repeat));
        form.blank_means("finance_rate", self.rate);
        form.blank_means("reinvestment_rate", self.rate);
    }

    fn compute(&self) -> Outcome<Results> {
        let flows = self.yearly_flows()?;
        let life = Num::by_rule(Ok((flows.len() - 1).into()), "rule-life", &[]);
        let growth: Vec<Growth> = Growth::by_period(self.rate).take(flows.len()).collect();
        let discounted: Vec<Num> =
            flows.iter().zip(&growth).map(|(flow, growth)| growth.discount(*flow)).collect();
        let totals = running_totals(flows.iter().copied());
        let discounted_totals = running_totals(discounted.iter().copied());

        let npv: Num = discounted.iter().sum();
        let pv_inflows = Num::apart(|| of_inflows(&flows, discounted.iter().copied()));
        let pv_outflows = Num::apart(|| of_outflows(&flows, discounted.iter().copied()));
        let rates = InternalRates::of(|| Series::periodic(&flows), &flows);
        let (trials, guards) = Guards::around_rows(|| self.trials(&flows, rates.single));
        let trials = Vec::from_iter(
            trials.iter().map(|own| Trial { rate: guards.on(own.rate), npv: guards.on(own.npv) }),
        );
        let simple_payback = payback(&flows, &totals);
        let days = (simple_payback * self.days_in_year).round(0).named(Kind::Integer, "payback_in_days");
        let payback_years = (days / self.days_in_year).floor();
        let year = |year: usize| Year {
            year: year.into(),
            cash_flow: flows[year],
            cumulative: totals[year],
            discount_factor: growth[year].discount(Num::ONE),
            present_value: discounted[year],
            cumulative_present_value: discounted_totals[year],
        };
        Ok(Results {
            npv,
            verdict: Verdict::by_npv(npv),
            irr: rates.single,
            irr_status: rates.count,
            mirr: Num::apart(|| self.modified_rate(&flows, pv_outflows, life)),
            pv_inflows,
            pv_outflows,
            profitability_index: pv_inflows / pv_outflows.positive_or("reason-nothing-invested"),
            equivalent_annuity: npv / annuity_factor(self.rate, life),
            payback: simple_payback,
            payback_years,
            payback_days: days - payback_years * self.days_in_year,
            discounted_payback: payback(&discounted, &discounted_totals),
            irr_interpolated: guards.on(Num::apart(|| interpolated(&trials))),
            schedule: (0..flows.len()).map(year).collect(),
            irrs: rates.all,
            trials,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let (gain, excess) = (results.npv, (results.irr - self.rate));
        let misleads = (gain > 0 && excess < 0) || (gain < 0 && excess > 0);
        let misleading = misleads.then(|| Warning::new("warning-irr-misleads"));
        several_rates(&results.irrs).into_iter().chain(misleading).collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Answer::by_gain(results.npv)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let flows: Vec<Num> = results.schedule.iter().map(|row| row.cash_flow).collect();
        let by_year = |of: fn(&Year) -> Num| results.schedule.iter().map(move |row| (row.year, of(row)));
        let recovery = Plot::against("year", Kind::Integer)
            .line("cumulative", by_year(|row| row.cumulative))
            .line("cumulative_present_value", by_year(|row| row.cumulative_present_value))
            .spot(
                Spot::at("chart-payback", results.payback, Num::ZERO).reading(results.payback, Unit::Years),
            );
        vec![
            npv_profile(["trials.npv", "irrs.rate"], self.rate, &results.irrs, |rate| {
                present_values(&flows, rate).sum()
            }),
            recovery.chart("chart-recovery", Kind::Money),
        ]
    }
}

impl Appraisal {
    /// From year 0.
    fn yearly_flows(&self) -> Outcome<Vec<Num>> {
        let later = years::written_out(&self.flows, |flow| flow.repeat)?;
        let of_year = |flow: &&Flow| flow.amount.ruled("rule-flow-of-year", &[flow.amount]);
        Ok([-self.outlay].into_iter().chain(later.iter().map(of_year)).collect())
    }

    fn modified_rate(&self, flows: &[Num], pv_outflows: Num, life: Num) -> Num {
        if !(flows.iter().any(|flow| *flow > 0) && flows.iter().any(|flow| *flow < 0)) {
            return Num::undefined(Reason::Because("reason-one-sided"));
        }
        let invested = if self.finance_rate.is_defined() {
            of_outflows(flows, present_values(flows, self.finance_rate))
                .named(Kind::Money, "financed_outflows")
        } else {
            pv_outflows
        };
        let reinvestment = self.reinvestment_rate.or(self.rate);
        let growth: Vec<Growth> = Growth::by_period(reinvestment).take(flows.len()).collect();
        let grown = flows.iter().zip(growth.iter().rev()).map(|(flow, growth)| *flow * growth.factor);
        let multiple = of_inflows(flows, grown).named(Kind::Money, "reinvested_inflows") / invested;
        if multiple.is_defined() {
            return compound_rate(multiple, life);
        }
        // The future value overflows, but the growth common to all its terms can leave the root.
        let multiple = of_inflows(flows, present_values(flows, reinvestment)) / invested;
        (1 + reinvestment) * multiple.pow(1 / life) - 1
    }

    /// The typed pair of rates, or else the whole percents around the internal rate.
    fn trials(&self, flows: &[Num], irr: Num) -> Vec<Trial> {
        let rates = match (self.low_rate.is_defined(), self.high_rate.is_defined()) {
            (true, true) => [self.low_rate, self.high_rate],
            (false, false) if irr >= Num::known(dec!(-0.99)) => {
                let whole_percent = (irr * 100).floor() / 100;
                let low = whole_percent.ruled("rule-whole-percent", &[irr]);
                [low, low + dec!(0.01)]
            }
            _ => return Vec::new(),
        };
        rates.map(|rate| Trial { rate, npv: present_values(flows, rate).sum() }).into()
    }
}

/// The sum of those `values` whose flow is received.
fn of_inflows(flows: &[Num], values: impl Iterator<Item = Num>) -> Num {
    flows.iter().zip(values).filter(|(flow, _)| **flow > 0).map(|(_, value)| value).sum()
}

/// The sum of those `values` whose flow is paid out, as a positive amount.
fn of_outflows(flows: &[Num], values: impl Iterator<Item = Num>) -> Num {
    -flows.iter().zip(values).filter(|(flow, _)| **flow < 0).map(|(_, value)| value).sum::<Num>()
}

fn interpolated(trials: &[Trial]) -> Num {
    let [low, high] = trials else { return Num::undefined(Reason::Because("reason-no-trials")) };
    let encloses = low.npv.sign() != high.npv.sign();
    let fall = (low.npv - high.npv).only_if(encloses, "reason-not-enclosed");
    low.rate + low.npv / fall * (high.rate - low.rate)
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn npv_is_zero_at_every_reported_rate() {
        let mut checked = 0;
        for report in samples("appraisal") {
            for rate in report.column("irrs", "rate") {
                let at_rate = report.with("rate", Some(rate.into()));
                assert!(at_rate.number("npv").abs() <= dec!(1e-12) * at_rate.number("pv_outflows"), "{rate}");
                checked += 1;
            }
        }
        assert!(checked > 60);
    }

    #[test]
    fn npv_is_inflows_less_outflows_and_ends_the_schedule() {
        for report in samples("appraisal") {
            let npv = report.number("npv");
            assert_close(report.number("pv_inflows") - report.number("pv_outflows"), npv);
            assert_eq!(report.column("schedule", "cumulative_present_value").last(), Some(&npv));
        }
    }

    #[test]
    fn mirr_is_the_irr_when_money_is_financed_and_reinvested_at_it() {
        for report in samples("appraisal") {
            let Some(irr) = report.figure("irr") else { continue };
            let at_irr =
                report.with("finance_rate", Some(irr.into())).with("reinvestment_rate", Some(irr.into()));
            assert_close(at_irr.number("mirr"), irr);
        }
    }

    #[test]
    fn a_long_life_at_a_high_rate_does_not_overflow() {
        let report =
            calc("appraisal", r#"{"outlay": 100, "rate": 100, "flows": [{"amount": 100, "repeat": 200}]}"#);
        assert_close(report.number("npv"), Decimal::ZERO);
        assert_close(report.number("mirr"), Decimal::ONE);
    }

    #[test]
    fn the_row_that_passes_200_years_is_refused() {
        let report = calc("appraisal", r#"{"flows": [{"amount": 1, "repeat": 200}, {"amount": 1}]}"#);
        assert_eq!(report.faults[0].path.to_string(), "flows.2.repeat");
    }
}
