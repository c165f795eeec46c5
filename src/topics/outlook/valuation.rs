//! A firm's value by two-phase discounted cash flow, and by economic value added, which must agree.

use crate::engine::discounting::Growth;
use crate::engine::{Follows, Repeated};
use crate::topics::prelude::*;

const PLAN: &str = super::financial_plan::FinancialPlan::ID;
const LONGEST_PHASE: usize = 100;

choices! {
    pub(crate) enum Terminal { Gordon = "gordon", ValueDriver = "value-driver" }
}

inputs! {
    pub(crate) struct Valuation {
        wacc: Num = percent().above(0),
        growth: Num = percent().above(-100).default(0).usually_no_smaller_than(dec!(0.1)),
        terminal: Terminal = choice().default(Terminal::Gordon),
        new_return: Num = percent().above(0).optional(),
        opening_capital: Num = money(),
        debt: Num = money().default(0).usually_positive(),
        surplus_assets: Num = money().default(0),
        years: Vec<Repeated<Planned>> = table().min_rows(1).max_rows(LONGEST_PHASE),
    }

    pub(crate) struct Planned {
        nopat: Num = money(),
        capital: Num = money(),
        repeat: Num = integer().between(1, LONGEST_PHASE).default(1).repeats_row(),
    }
}

results! {
    pub(crate) struct Results {
        equity_value: Num = money().headline(),
        enterprise_value: Num = money().headline(),
        terminal_share: Num = percent().headline(),
        first_phase: Num = money(),
        terminal_value: Num = money(),
        second_phase: Num = money(),
        market_value_added: Num = money(),
        schedule: Vec<Year> = table(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        nopat: Num = money(),
        capital: Num = money(),
        free_cash_flow: Num = money(),
        present_flow: Num = money(),
        eva: Num = money(),
        present_eva: Num = money(),
        return_on_capital: Num = percent(),
    }
}

impl Worksheet for Valuation {
    const ID: &'static str = "valuation";
    const FOLLOWS: Option<Follows> = Some(Follows {
        leader: PLAN,
        links: &[
            (Path::of("wacc"), "wacc", "wacc"),
            (Path::of("opening_capital"), PLAN, "opening_capital"),
            (Path::of("debt"), PLAN, "opening_debt"),
            (Path::of("surplus_assets"), PLAN, "opening_surplus"),
            (Path::cell("years", 0, "nopat"), PLAN, "indicators.nopat"),
            (Path::cell("years", 0, "capital"), PLAN, "indicators.capital"),
            (Path::cell("years", 0, "repeat"), PLAN, "horizon"),
        ],
    });
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_if(self.terminal == Terminal::ValueDriver, &["new_return"]);
        form.blank_means("new_return", self.wacc);
        let years: Num = self.years.iter().map(|row| row.repeat).sum();
        form.refuse_if(years > Num::from(LONGEST_PHASE), "years", "fault-too-many-years");
    }

    fn compute(&self) -> Outcome<Results> {
        let (mut schedule, mut opening) = (Vec::new(), self.opening_capital);
        let (mut growths, mut horizon) = (Growth::by_period(self.wacc).skip(1), None);
        for row in &self.years {
            for (year, growth) in (0..row.repeat.count()?).zip(growths.by_ref()) {
                let Planned { nopat, capital, .. } = *row.in_year(year);
                let (free_cash_flow, eva) = (nopat - (capital - opening), nopat - self.wacc * opening);
                schedule.push(Year {
                    year: (schedule.len() + 1).into(),
                    nopat,
                    capital,
                    free_cash_flow,
                    present_flow: growth.discount(free_cash_flow),
                    eva,
                    present_eva: growth.discount(eva),
                    return_on_capital: nopat / opening.positive("opening_capital"),
                });
                (opening, horizon) = (capital, Some(growth));
            }
        }
        let (last, horizon) = schedule.last().zip(horizon).ok_or(Reason::Missing("years"))?;
        let [terminal_value, terminal_eva] = self.second_phase(last);
        let first_phase: Num = schedule.iter().map(|year| year.present_flow).sum();
        let second_phase = horizon.discount(terminal_value);
        let enterprise_value = first_phase + second_phase;
        let first_eva =
            schedule.iter().map(|year| year.present_eva).sum::<Num>().named(Kind::Money, "first_eva");
        Ok(Results {
            equity_value: enterprise_value - self.debt + self.surplus_assets,
            enterprise_value,
            terminal_share: second_phase / enterprise_value.positive("enterprise_value"),
            first_phase,
            terminal_value,
            second_phase,
            market_value_added: first_eva + horizon.discount(terminal_eva),
            schedule,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        results.equity_value.check()?;
        Ok(match () {
            () if results.equity_value <= 0 => Answer::bad("answer-worthless"),
            () if results.market_value_added < 0 => Answer::watch("answer-below-capital"),
            () => Answer::neutral("answer"),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        // No firm outgrows the economy for ever.
        let is_bold = self.growth > Num::known(dec!(0.05)) && results.terminal_value.is_defined();
        is_bold.then(|| Warning::new("warning-growth-for-ever").at("growth")).into_iter().collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let steps = [
            ("second_phase", results.second_phase),
            ("debt", -self.debt),
            ("surplus_assets", self.surplus_assets),
        ];
        let (start, end) = (("first_phase", results.first_phase), ("equity_value", results.equity_value));
        let column = |of: fn(&Year) -> Num| results.schedule.iter().map(of);
        let years = Bars::by(column(|year| year.year))
            .series("free_cash_flow", column(|year| year.free_cash_flow))
            .series("eva", column(|year| year.eva));
        vec![
            Chart::waterfall("chart-value", Kind::Money, start, steps, end),
            years.chart("chart-years", Kind::Money),
        ]
    }
}

impl Valuation {
    /// The free cash flows and the EVAs after the `last` planned year, each valued at its end.
    fn second_phase(&self, last: &Year) -> [Num; 2] {
        let (wacc, growth) = (self.wacc, self.growth);
        let margin = (wacc - growth).positive_or("reason-growth-too-high");
        let nopat = (last.nopat * (1 + growth)).named(Kind::Money, "next_nopat");
        let eva = (nopat - wacc * last.capital).named(Kind::Money, "next_eva");
        let (flow, evas) = match self.terminal {
            Terminal::Gordon => (nopat - growth * last.capital, eva / margin),
            Terminal::ValueDriver => {
                let new_return = self.new_return.or(wacc);
                let reinvested = (growth / new_return).named(Kind::Percent, "reinvested");
                (
                    nopat * (1 - reinvested),
                    eva / wacc + nopat * reinvested * (new_return - wacc) / (wacc * margin),
                )
            }
        };
        [flow.named(Kind::Money, "next_flow") / margin, evas.named(Kind::Money, "terminal_eva")]
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn cash_flow_and_value_added_give_the_same_value() {
        let mut checked = 0;
        for report in samples("valuation") {
            if let Some(value) = report.figure("enterprise_value") {
                assert_close(report.input("opening_capital") + report.number("market_value_added"), value);
                checked += 1;
            }
        }
        assert!(checked > 50);
    }
}
