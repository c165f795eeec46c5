//! How ways of financing the same assets change the owners' return, and when borrowing starts to pay.

use std::cmp::Ordering;

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Basis { Ebit = "ebit", Sales = "sales" }

    pub(crate) enum Effect { Raises = "raises" => Good, Neutral = "neutral", Lowers = "lowers" => Bad }
}

inputs! {
    pub(crate) struct FinancialLeverage {
        total_capital: Num = money().above(0),
        basis: Basis = choice().default(Basis::Ebit),
        ebit: Num = money(),
        sales: Num = money().at_least(0),
        ebit_margin: Num = percent(),
        tax_rate: Num = law::tax_rate(),
        target_roe: Num = percent().at_least(0).optional(),
        plans: Vec<Plan> = table().min_rows(1),
    }

    pub(crate) struct Plan {
        name: Text = text(),
        debt: Num = money().at_least(0).default(0),
        interest_rate: Num = percent().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        best_plan: Fact<Text> = text().headline(),
        best_roe: Num = percent().headline(),
        operating_profit: Num = money(),
        roa: Num = percent(),
        indifference_ebit: Num = money().headline(),
        indifference_sales: Num = money(),
        outcomes: Vec<PlanResult> = table().rows_of("plans").transposed(),
    }

    pub(crate) struct PlanResult {
        name: Text = text(),
        equity: Num = money(),
        interest: Num = money(),
        profit_before_tax: Num = money(),
        tax: Num = money(),
        net_profit: Num = money().total(),
        roe: Num = percent().total(),
        leverage_degree: Num = number(),
        debt_effect: Fact<Effect> = choice(),
        ebit_for_target: Num = money(),
    }
}

impl Worksheet for FinancialLeverage {
    const ID: &'static str = "financial-leverage";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let from_sales = self.basis == Basis::Sales;
        form.show_if(!from_sales, &["ebit"]);
        form.show_if(from_sales, &["sales", "ebit_margin"]);
        form.show_results_if(from_sales, &["operating_profit", "indifference_sales"]);
        form.show_results_if(self.target_roe.is_defined(), &["outcomes.ebit_for_target"]);
        for (row, plan) in self.plans.iter().enumerate() {
            form.refuse_if(
                plan.debt > self.total_capital,
                Path::cell("plans", row, "debt"),
                "fault-debt-above-capital",
            );
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let operating_profit =
            if self.basis == Basis::Sales { self.sales * self.ebit_margin } else { self.ebit };
        let roa = operating_profit / self.total_capital;
        let outcomes: Vec<PlanResult> =
            self.plans.iter().map(|plan| self.outcome(plan, operating_profit, roa)).collect();
        let scores: Vec<Num> = outcomes.iter().map(|row| row.roe).collect();
        let indifference_ebit = indifference(&outcomes);
        Ok(Results {
            best_plan: Best::Highest
                .pick(outcomes.iter().map(|row| row.name.clone()).zip(scores.iter().copied())),
            best_roe: Num::apart(|| {
                Best::Highest.position(&scores).map_or_else(Num::undefined, |best| outcomes[best].roe)
            })
            .ruled("rule-highest", &scores),
            operating_profit,
            roa,
            indifference_ebit,
            indifference_sales: match self.basis {
                Basis::Ebit => Num::undefined(Reason::NOT_USED),
                Basis::Sales => indifference_ebit / self.ebit_margin.positive_or("reason-no-margin"),
            },
            outcomes,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::new(if results.best_roe < 0 { Tone::Bad } else { Tone::Neutral }, "answer"))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let marked =
            || [results.operating_profit, results.indifference_ebit].into_iter().filter(Num::is_defined);
        let from = Num::least(marked().chain([Num::ZERO])) * dec!(1.25);
        let to = Num::greatest(marked().chain([self.total_capital / 20])) * dec!(1.5);
        let line = |plot: Plot, (plan, row): (&Plan, &PlanResult)| {
            // The line bends where the profit starts to be taxed.
            let corners = [from, row.interest.min(to), to];
            plot.line(&plan.name, corners.map(|ebit| (ebit, self.outcome(plan, ebit, results.roa).roe)))
        };
        let plot = self
            .plans
            .iter()
            .zip(&results.outcomes)
            .fold(Plot::against("operating_profit", Kind::Money), line);
        let plot = plot
            .mark("chart-now", results.operating_profit)
            .mark("chart-indifference", results.indifference_ebit);
        vec![plot.chart("chart-roe", Kind::Percent)]
    }
}

impl FinancialLeverage {
    fn outcome(&self, plan: &Plan, ebit: Num, roa: Num) -> PlanResult {
        let (equity, interest) = (self.total_capital - plan.debt, plan.debt * plan.interest_rate);
        let profit_before_tax = ebit - interest;
        let tax = self.tax_rate * profit_before_tax.max(0);
        let (net_profit, stake) = (profit_before_tax - tax, owners_stake(equity));
        let effect = stake.sign().and((roa - plan.interest_rate).sign()).map(|spread| match spread {
            _ if plan.debt == 0 => Effect::Neutral,
            Ordering::Greater => Effect::Raises,
            Ordering::Equal => Effect::Neutral,
            Ordering::Less => Effect::Lowers,
        });
        PlanResult {
            name: plan.name.clone(),
            equity,
            interest,
            profit_before_tax,
            tax,
            net_profit,
            roe: net_profit / stake,
            leverage_degree: ebit / profit_before_tax.positive_or("reason-interest-not-covered"),
            debt_effect: Fact::by_rule(effect, "rule-debt-effect", &[roa, plan.interest_rate, plan.debt]),
            ebit_for_target: self.target_roe * stake / (1 - self.tax_rate) + interest,
        }
    }
}

fn owners_stake(equity: Num) -> Num {
    equity.positive_or("reason-no-equity")
}

/// The EBIT at which the first two plans give the same return on equity.
fn indifference(outcomes: &[PlanResult]) -> Num {
    let [first, second, ..] = outcomes else {
        return Num::undefined(Reason::Because("reason-needs-two-plans"));
    };
    let (first_equity, second_equity) = (owners_stake(first.equity), owners_stake(second.equity));
    let gap = first_equity - second_equity;
    let gap = gap.nonzero_or("reason-same-debt");
    (second.interest * first_equity - first.interest * second_equity) / gap
}

#[cfg(test)]
mod tests {
    use super::Basis;
    use crate::engine::Report;
    use crate::topics::tests::{assert_close, samples};

    fn at_ebit(report: &Report, path: &str) -> Option<Report> {
        Some(report.with("basis", Some(Basis::Ebit.into())).with("ebit", Some(report.figure(path)?.into())))
    }

    #[test]
    fn the_first_two_plans_tie_at_the_indifference_point() {
        for report in
            samples("financial-leverage").iter().filter_map(|report| at_ebit(report, "indifference_ebit"))
        {
            assert_close(report.number("outcomes.1.roe"), report.number("outcomes.2.roe"));
        }
    }

    #[test]
    fn the_ebit_for_a_target_gives_that_return() {
        for report in samples("financial-leverage")
            .iter()
            .filter_map(|report| at_ebit(report, "outcomes.1.ebit_for_target"))
        {
            assert_close(report.number("outcomes.1.roe"), report.input("target_roe"));
        }
    }
}
