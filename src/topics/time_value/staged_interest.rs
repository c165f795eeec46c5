//! A deposit or a debt through stages with their own rates, with money added or taken out between them.

use crate::engine::calendar::DayCount;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct StagedInterest {
        opening_balance: Num = money().at_least(0),
        tax_rate: Num = percent().at_least(0).below(100).default(0),
        stages: Vec<Stage> = table().min_rows(1),
    }

    pub(crate) struct Stage {
        months: Num = number().at_least(0).default(0),
        days: Num = number().at_least(0).default(0),
        rate: Num = percent().above(-100),
        add_interest: bool = flag().default(true),
        movement: Num = money().default(0),
    }
}

results! {
    pub(crate) struct Results {
        final_balance: Num = money().headline().places(2),
        net_interest: Num = money().headline().places(2),
        gross_interest: Num = money().places(2),
        tax: Num = money().places(2),
        average_rate: Num = percent(),
        schedule: Vec<Step> = table().rows_of("stages"),
    }

    pub(crate) struct Step {
        stage: Num = integer(),
        elapsed_days: Num = number(),
        base: Num = money().places(2),
        interest: Num = money().places(2),
        accrued: Num = money().places(2),
        balance: Num = money().places(2),
    }
}

impl Worksheet for StagedInterest {
    const ID: &'static str = "staged-interest";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let basis = DayCount::Thirty360.basis();
        let (mut balance, mut accrued) = (self.opening_balance, Num::ZERO);
        let (mut elapsed_days, mut balance_days) = (Num::ZERO, Num::ZERO);
        let mut schedule = Vec::with_capacity(self.stages.len());
        for (stage, number) in self.stages.iter().zip(1_usize..) {
            let days = (30 * stage.months + stage.days).named_for(Kind::Number, "stage_days", number);
            let base = balance;
            let interest = base * stage.rate * days / basis;
            accrued += interest * (1 - super::tax_on(interest, self.tax_rate));
            if stage.add_interest {
                balance += accrued.named_for(Kind::Money, "credited", number);
                accrued = Num::ZERO;
            }
            balance += stage.movement;
            elapsed_days += days;
            balance_days += base * days;
            schedule.push(Step { stage: number.into(), elapsed_days, base, interest, accrued, balance });
        }
        let gross_interest: Num = schedule.iter().map(|row| row.interest).sum();
        let earned = schedule.iter().map(|row| row.interest).filter(|interest| !super::is_loss(*interest));
        let tax = earned.sum::<Num>() * self.tax_rate;
        let balance_years = (balance_days / basis).named(Kind::Money, "balance_years");
        Ok(Results {
            final_balance: balance + accrued,
            net_interest: gross_interest - tax,
            gross_interest,
            tax,
            average_rate: gross_interest / balance_years.nonzero_or("reason-no-balance"),
            schedule,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let overdrawn = results.schedule.iter().find(|row| row.balance < 0);
        let warning = |row: &Step| Warning::new("warning-negative").with("stage", Kind::Integer, row.stage);
        overdrawn.map(warning).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(
            if results.schedule.iter().any(|row| row.balance < 0) { Tone::Watch } else { Tone::Neutral },
            "answer",
        ))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let later = results.schedule.iter().map(|row| (row.elapsed_days, row.balance));
        let points = [(Num::ZERO, self.opening_balance)].into_iter().chain(later);
        let plot = Plot::against("elapsed_days", Kind::Number).curve("balance", Stroke::Steps, points);
        vec![plot.chart("chart-balance", Kind::Money)]
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_final_balance_is_what_was_put_in_plus_the_net_interest() {
        for report in samples("staged-interest") {
            let stages = 1..=report.row_count("schedule");
            let moved: Decimal = stages.map(|row| report.input(&format!("stages.{row}.movement"))).sum();
            let expected = report.input("opening_balance") + moved + report.number("net_interest");
            assert_close(report.number("final_balance"), expected);
        }
    }
}
