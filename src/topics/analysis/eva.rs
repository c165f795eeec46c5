//! The profit left after paying for all capital, and the EBIT that just pays for it.

use super::bases::{Balances, Span};
use super::doubts;
use super::figures::{EbitBasis, Figures};
use super::periods::{self, Period, Periods, sum_of_given, trends};
use super::tax_rates;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum DebtBasis { Loans = "loans", LongTerm = "long-term" }
}

inputs! {
    pub(crate) struct Eva {
        periods: Periods = periods::field(),
        cost_of_equity: Num = percent().at_least(0).default(10),
        build_up: Vec<Premium> = table(),
        cost_of_debt: Num = percent().at_least(0).optional(),
        debt_basis: DebtBasis = choice().default(DebtBasis::Loans).convention(),
        ebit_basis: EbitBasis = EbitBasis::field(),
        balances: Balances = Balances::field(),
        tax_by_period: bool = tax_rates::field(),
        tax_rate: Num = law::tax_rate(),
    }

    pub(crate) struct Premium {
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text(),
        rates: Vec<Num> = percent().optional().per_row_of("periods"),
    }
}

results! {
    pub(crate) struct Results {
        eva_entity: Num = money().headline(),
        eva_equity: Num = money().headline(),
        history: Vec<Year> = table().rows_of("periods").transposed(),
    }

    pub(crate) struct Year {
        period: Text = text(),
        nopat: Num = money(),
        capital: Num = money(),
        equity_rate: Num = percent(),
        debt_rate: Num = percent(),
        wacc: Num = percent(),
        capital_charge: Num = money(),
        eva_entity: Num = money().total(),
        roe: Num = percent(),
        spread: Num = percent().unit(Unit::Points),
        eva_equity: Num = money().total(),
        required_ebit: Num = money(),
    }
}

impl Worksheet for Eva {
    const ID: &'static str = "eva";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
        tax_rates::show_common(&self.periods, self.tax_by_period, form);
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let history: Vec<_> =
            self.balances.spans(&all).enumerate().map(|(index, span)| self.year(span, index)).collect();
        let Year { eva_entity, eva_equity, .. } = *self.periods.latest(&history)?;
        Ok(Results { eva_entity, eva_equity, history })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        results.eva_equity.check()?;
        if results.eva_equity < 0 {
            self.periods.answer(Tone::Bad, "answer-loss")
        } else {
            self.periods.answer(Tone::Good, "answer-gain")
        }
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let pays_on_no_debt = |(typed, year): &(&Period, &Year)| {
            typed.interest_expense > 0 && year.debt_rate.value() == Err(Reason::Zero("debt"))
        };
        let latest = self.periods.iter().zip(&results.history).rfind(pays_on_no_debt);
        let warning = |(typed, _): (&Period, _)| {
            Warning::new("warning-interest-without-debt").with_text("period", &typed.period)
        };
        let own = latest.filter(|_| self.cost_of_debt.is_blank()).map(warning);
        doubts::about(&self.periods).into_iter().chain(own).collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let column = |of: fn(&Year) -> Num| results.history.iter().map(of);
        let bars = Bars::by(results.history.iter().map(|year| &year.period))
            .series("eva_entity", column(|year| year.eva_entity))
            .series("eva_equity", column(|year| year.eva_equity));
        let spread = trends(
            &self.periods,
            &results.history,
            &[("roe", |year| year.roe), ("equity_rate", |year| year.equity_rate)],
        );
        vec![bars.chart("history", Kind::Money), spread.chart("chart-spread", Kind::Percent)]
    }
}

impl Eva {
    fn year(&self, span: Span<'_>, index: usize) -> Year {
        let (now, equity) = (span.now, span.equity().positive());
        let debt = span.held_together("debt", |figures| match self.debt_basis {
            DebtBasis::Loans => figures.long_loans + figures.short_loans,
            DebtBasis::LongTerm => figures.long_debt,
        });
        let equity_rate =
            sum_of_given(self.build_up.iter().map(|premium| premium.rates[index])).or(self.cost_of_equity);
        let interest = (self.cost_of_debt * debt.amount).or(now.interest_expense);
        let tax_rate = tax_rates::of(&self.periods[index], self.tax_by_period, self.tax_rate);
        let nopat = now.ebit * (1 - tax_rate);
        let capital = equity + debt.amount;
        let capital_charge = equity_rate * equity + interest * (1 - tax_rate);
        let roe = now.net_profit / equity;
        Year {
            period: now.period.clone(),
            nopat,
            capital,
            equity_rate,
            debt_rate: self.cost_of_debt.or(now.interest_expense / debt.nonzero()),
            wacc: capital_charge / capital.nonzero("capital"),
            capital_charge,
            eva_entity: nopat - capital_charge,
            roe,
            spread: roe - equity_rate,
            eva_equity: now.net_profit - equity_rate * equity,
            required_ebit: capital_charge / (1 - tax_rate),
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, calc};

    const FIRM: &str = r#"{"tax_rate": "20", "periods": [{"period": "1", "equity": "600", "long_loans": "400",
        "short_payables": "0", "operating_profit": "124",
        "interest_expense": "24", "pretax_profit": "100", "income_tax": "20"}]}"#;

    #[test]
    fn both_evas_agree_when_the_tax_is_the_rate_times_the_profit() {
        let report = calc("eva", FIRM);
        assert_close(report.number("eva_entity"), dec!(20));
        assert_close(report.number("eva_equity"), dec!(20));
    }

    #[test]
    fn the_required_ebit_leaves_no_value_added() {
        let report = calc("eva", FIRM);
        let pretax_profit = report.number("history.1.required_ebit") - dec!(24);
        assert_close(
            report.with("periods.1.pretax_profit", Value::from(pretax_profit)).number("eva_entity"),
            dec!(0),
        );
    }

    #[test]
    fn interest_without_itemised_loans_is_pointed_out() {
        assert!(calc("eva", FIRM).warnings().is_empty());
        assert_eq!(calc("eva", FIRM).with("periods.1.long_loans", None).warnings().len(), 1);
    }
}
