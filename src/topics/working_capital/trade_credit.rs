//! The receivables that credit terms create, and whether selling to each group of customers pays.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum InterestBase { Sales = "sales", VariableCost = "variable-cost" }
}

inputs! {
    pub(crate) struct TradeCredit {
        sales: Num = money().at_least(0),
        cash_sales: Num = money().at_least(0).default(0),
        period_days: Num = number().above(0).default(360).unit(Unit::Days).convention(),
        year_days: Num = integer().above(0).default(360).convention().usually_between(360, 366),
        margin: Num = percent().between(0, 100).default(0),
        interest_rate: Num = percent().at_least(0).default(0),
        interest_base: InterestBase = choice().default(InterestBase::Sales).convention(),
        customers: Vec<Group> = table().min_rows(1),
    }

    pub(crate) struct Group {
        name: Text = text(),
        share: Num = percent().at_least(0),
        days: Num = number().at_least(0).unit(Unit::Days),
        bad_debt_rate: Num = percent().between(0, 100).default(0).usually_no_smaller_than(0),
    }
}

results! {
    pub(crate) struct Results {
        credit_sales: Num = money(),
        by_customer: Vec<Account> = table().rows_of("customers"),
        average_days: Num = number().places(1).headline().unit(Unit::Days),
        average_receivables: Num = money().headline(),
        turns: Num = number().places(2).unit(Unit::Times),
        net_benefit: Num = money().headline(),
        selective_benefit: Num = money(),
    }

    pub(crate) struct Account {
        name: Text = text(),
        invoiced: Num = money(),
        receivables: Num = money(),
        contribution: Num = money(),
        bad_debts: Num = money(),
        interest: Num = money(),
        benefit: Num = money().total(),
        longest_days: Num = number().places(1).unit(Unit::Days),
        pays: Flag = flag().good_if_true(),
    }
}

impl Worksheet for TradeCredit {
    const ID: &'static str = "trade-credit";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.refuse_if(self.cash_sales > self.sales, "cash_sales", "fault-above-sales");
        let has_no_shares = !self.customers.is_empty() && self.all_shares() == 0;
        form.refuse_if(has_no_shares, Path::cell("customers", 0, "share"), "fault-no-shares");
    }

    fn compute(&self) -> Outcome<Results> {
        let credit_sales = self.sales - self.cash_sales;
        let all_shares = self.all_shares().named(Kind::Percent, "all_shares");
        let credit_rate = match self.interest_base {
            InterestBase::Sales => self.interest_rate,
            InterestBase::VariableCost => {
                (self.interest_rate * (1 - self.margin)).named(Kind::Percent, "credit_rate")
            }
        };
        let account =
            |group: &Group| self.account(group, credit_sales * group.share / all_shares, credit_rate);
        let by_customer: Vec<_> = self.customers.iter().map(account).collect();
        let average_days =
            self.customers.iter().map(|group| group.share * group.days).sum::<Num>() / all_shares;
        Ok(Results {
            credit_sales,
            average_days,
            average_receivables: by_customer.iter().map(|row| row.receivables).sum(),
            turns: self.period_days / average_days.nonzero_or("reason-no-receivables"),
            net_benefit: by_customer.iter().map(|row| row.benefit).sum(),
            selective_benefit: by_customer.iter().filter(|row| row.pays.holds()).map(|row| row.benefit).sum(),
            by_customer,
        })
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        let sum = self.all_shares();
        let warning =
            || Warning::new("warning-shares-rescaled").at("customers").with("sum", Kind::Percent, sum);
        ((sum - 1).round(6) != 0).then(warning).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        if self.margin == 0 {
            return Ok(Answer::neutral("answer-receivables"));
        }
        let answer = Answer::by_gain(results.net_benefit)?;
        Ok(match results.by_customer.iter().position(|row| row.benefit < 0) {
            Some(row) if answer.tone == Tone::Good => {
                Answer::watch("answer-losing").with_cell("name", Path::cell("by_customer", row, "name"))
            }
            _ => answer,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::of(results.by_customer.iter().map(|row| (&row.name, row.benefit)));
        vec![bars.toned_by_sign().chart("chart-benefits", Kind::Money)]
    }
}

impl TradeCredit {
    fn all_shares(&self) -> Num {
        self.customers.iter().map(|group| group.share).sum()
    }

    /// `credit_rate` is the yearly interest on each crown invoiced.
    fn account(&self, group: &Group, invoiced: Num, credit_rate: Num) -> Account {
        let (contribution, bad_debts) = (invoiced * self.margin, invoiced * group.bad_debt_rate);
        let interest = invoiced * credit_rate * group.days / self.year_days;
        let net_margin = self.margin - group.bad_debt_rate;
        let is_loss = net_margin < 0;
        Account {
            name: group.name.clone(),
            invoiced,
            receivables: invoiced * group.days / self.period_days,
            contribution,
            bad_debts,
            interest,
            benefit: contribution - bad_debts - interest,
            longest_days: net_margin.only_if(!is_loss, "reason-bad-debts-exceed-margin") * self.year_days
                / credit_rate.nonzero_or("reason-free-credit"),
            pays: (net_margin * self.year_days).is_above(credit_rate * group.days),
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::{Path, Value};
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn all_credit_sales_are_invoiced_and_dropping_the_losing_groups_never_hurts() {
        for report in samples("trade-credit") {
            assert_close(
                report.column("by_customer", "invoiced").iter().sum(),
                report.number("credit_sales"),
            );
            assert!(report.number("selective_benefit") >= report.number("net_benefit"));
        }
    }

    #[test]
    fn a_group_that_takes_the_longest_days_brings_nothing() {
        for report in samples("trade-credit") {
            let Some(days) = report.figure("by_customer.1.longest_days") else { continue };
            let slowest = report.with("customers.1.days", Value::from(days));
            assert_close(slowest.number("by_customer.1.benefit"), Decimal::ZERO);
        }
    }

    #[test]
    fn cash_sales_above_sales_and_shares_that_are_all_zero_are_refused() {
        let report = calc(
            "trade-credit",
            r#"{"sales": "100", "cash_sales": "101", "customers": [{"name": "A", "share": "0", "days": "30"}]}"#,
        );
        assert!(report.fault_at(Path::of("cash_sales")).is_some());
        assert!(report.fault_at(Path::cell("customers", 0, "share")).is_some());
    }
}
