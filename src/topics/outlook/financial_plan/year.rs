//! One year of the plan from the year before: the income statement, the cash flow, then the balance sheet.

use super::FinancialPlan;
use super::assumptions::{Assumptions, DAYS_A_YEAR};
use super::base::Base;
use super::projects::Effects;
use crate::topics::analysis::periods::Period;
use crate::topics::prelude::*;

/// A loss may be set against the profits of this many years.
const LOSS_YEARS: usize = 5;
pub(super) const NO_DEBT_SERVICE: Reason = Reason::Because("reason-no-debt-service");

results! {
    pub(crate) struct CashFlow {
        period: Text = text(),
        operating: Num = money(),
        investing: Num = money(),
        financing: Num = money(),
        change: Num = money().total(),
        dividend: Num = money(),
        overdraft: Num = money(),
    }

    pub(crate) struct Indicators {
        period: Text = text(),
        sales: Num = money(),
        ebitda: Num = money(),
        debt_cover: Num = number().places(2).norm(super::USUAL_COVER..),
        net_debt_to_ebitda: Num = number().places(2),
        equity_ratio: Num = percent(),
        nopat: Num = money(),
        capital: Num = money(),
        free_cash_flow: Num = money(),
    }
}

/// The firm at the end of a year.
pub(super) struct Planner<'a> {
    plan: &'a FinancialPlan,
    base: &'a Base,
    lines: Period,
    capital: Num,
    /// These three are of the business without its projects.
    core_sales: Num,
    core_consumption: Num,
    core_assets: Num,
    old_loans: Num,
    overdraft: Num,
    /// What is left of each loss, with its year, the oldest first.
    losses: Vec<(usize, Num)>,
}

impl<'a> Planner<'a> {
    pub(super) fn new(plan: &'a FinancialPlan, base: &'a Base) -> Self {
        Self {
            plan,
            base,
            lines: base.lines.clone(),
            capital: invested_capital(&base.lines, plan.minimum_cash),
            core_sales: base.lines.product_sales,
            core_consumption: base.lines.consumption,
            core_assets: base.depreciable,
            old_loans: base.lines.long_loans,
            overdraft: Num::ZERO,
            losses: Vec::new(),
        }
    }

    pub(super) fn lines(&self) -> &Period {
        &self.lines
    }

    pub(super) fn capital(&self) -> Num {
        self.capital
    }

    /// Moves on to the end of `year`, counted from 1.
    pub(super) fn advance(&mut self, year: usize, assumed: &Assumptions) -> Outcome<(CashFlow, Indicators)> {
        let (before, projects) = (self.lines.clone(), Effects::in_year(&self.plan.projects, year)?);
        self.lines.period = self.base.name_of_year(year);
        self.earn(year, assumed, &projects);
        let sales = self.lines.product_sales + self.lines.goods_sales;
        self.hold_assets(assumed, &projects, sales);
        let (cash_flow, repaid) = self.finance(&before, assumed, &projects);

        let now = &mut self.lines;
        now.fixed_assets = now.fixed_assets_from_parts();
        now.current_assets = now.current_assets_from_parts();
        now.total_assets = now.total_assets_from_parts();
        now.equity = now.equity_from_parts();
        now.liabilities = now.liabilities_from_parts();

        let (ebitda, nopat) =
            (now.operating_profit + now.depreciation, now.operating_profit * (1 - assumed.tax_rate));
        let service =
            now.step("debt_service", now.interest_expense + repaid).positive_or("reason-no-debt-service");
        let opening_capital =
            std::mem::replace(&mut self.capital, invested_capital(now, self.plan.minimum_cash));
        let indicators = Indicators {
            period: now.period.clone(),
            sales,
            ebitda,
            debt_cover: (ebitda - now.income_tax) / service,
            net_debt_to_ebitda: (now.long_loans + now.short_loans - now.cash) / ebitda.positive("ebitda"),
            equity_ratio: now.equity / now.total_assets.positive("total_assets"),
            nopat,
            capital: self.capital,
            free_cash_flow: nopat - (self.capital - opening_capital),
        };
        Ok((cash_flow, indicators))
    }

    fn earn(&mut self, year: usize, assumed: &Assumptions, projects: &Effects) {
        let (plan, base, now) = (self.plan, self.base, &mut self.lines);
        let (volume, prices, inputs) =
            (assumed.volume_growth, 1 + assumed.price_growth, 1 + assumed.input_price_growth);
        let used = 1 + plan.variable_consumption * volume;
        self.core_sales = now.step("core_sales", self.core_sales * (1 + volume) * prices);
        self.core_consumption = now.step("core_consumption", self.core_consumption * used * inputs);
        let core_depreciation = now.step("core_depreciation", assumed.depreciation(self.core_assets));
        self.core_assets = now.step("core_assets", self.core_assets + assumed.investment - core_depreciation);

        now.product_sales = self.core_sales + projects.sales;
        now.goods_sales = now.goods_sales * (1 + volume) * prices;
        now.own_output = now.own_output * used * inputs;
        now.goods_cost = now.goods_cost * (1 + volume) * inputs;
        now.consumption = self.core_consumption + projects.costs;
        now.personnel_costs =
            now.personnel_costs * (1 + plan.variable_personnel * volume) * (1 + assumed.wage_growth);
        now.depreciation = core_depreciation + projects.depreciation;
        now.asset_sales = Num::ZERO;
        now.other_operating_income = assumed.other_operating_income;
        now.other_operating_costs = assumed.other_operating_costs;
        now.operating_profit = now.operating_profit_from_parts();

        // A filing that does not itemise its loans still pays interest on them.
        let unitemised = if base.loans > 0 { Num::ZERO } else { base.lines.interest_expense };
        now.interest_expense = assumed.interest_rate * (self.old_loans + base.lines.short_loans)
            + plan.overdraft_rate * self.overdraft
            + projects.interest
            + unitemised;
        now.financial_income = assumed.financial_income;
        now.financial_costs = assumed.financial_costs;
        now.pretax_profit = now.pretax_profit_from_parts();

        let mut taxable = now.pretax_profit.max(0);
        self.losses.retain(|(since, _)| year - since <= LOSS_YEARS);
        for (_, loss) in &mut self.losses {
            let used = now.step("loss_used", taxable.min(*loss));
            (taxable, *loss) = (taxable - used, *loss - used);
        }
        if now.pretax_profit < 0 {
            self.losses.push((year, -now.pretax_profit));
        }
        now.income_tax = assumed.tax_rate * taxable;
        now.net_profit = now.net_profit_from_parts();
    }

    fn hold_assets(&mut self, assumed: &Assumptions, projects: &Effects, sales: Num) {
        let (base, now) = (self.base, &mut self.lines);
        now.intangible_assets = if base.depreciable > 0 {
            base.lines.intangible_assets * (self.core_assets / base.depreciable).max(0).min(1)
        } else {
            Num::ZERO
        };
        now.tangible_assets = self.core_assets - now.intangible_assets + projects.book_value;
        now.inventory = assumed.inventory_days * sales / DAYS_A_YEAR;
        now.short_receivables = assumed.receivables_days * sales / DAYS_A_YEAR;
        now.short_payables = assumed.payables_days * sales / DAYS_A_YEAR;
    }

    /// Cash comes from its flows, so that the balance sheet balancing is a real check. Also returns the loans repaid.
    fn finance(&mut self, before: &Period, assumed: &Assumptions, projects: &Effects) -> (CashFlow, Num) {
        let now = &mut self.lines;
        let dividend = assumed.payout * before.net_profit.max(0);
        now.retained_earnings = before.retained_earnings + before.current_profit - dividend;
        now.current_profit = now.net_profit;
        now.capital_funds = before.capital_funds + assumed.contribution;
        let instalment = now.step("years.repayment", assumed.repayment.min(self.old_loans.max(0)));
        self.old_loans = now.step("old_loans", self.old_loans - instalment);
        now.long_loans = self.old_loans + projects.debt;

        let operating = now.net_profit + now.depreciation
            - (now.inventory - before.inventory)
            - (now.short_receivables - before.short_receivables)
            + (now.short_payables - before.short_payables);
        let investing = -(assumed.investment + projects.outlays);
        let repaid = now.step("repaid", instalment + projects.repaid);
        let raised = now.step("raised", projects.drawn - repaid + assumed.contribution - dividend);
        let own_cash = now.step("own_cash", before.cash - self.overdraft + operating + investing + raised);
        let overdraft = (self.plan.minimum_cash - own_cash).max(0);
        let financing = raised + overdraft - std::mem::replace(&mut self.overdraft, overdraft);
        now.cash = own_cash + overdraft;
        now.short_loans = self.base.lines.short_loans + overdraft;
        let change = operating + investing + financing;
        (
            CashFlow {
                period: now.period.clone(),
                operating,
                investing,
                financing,
                change,
                dividend,
                overdraft,
            },
            repaid,
        )
    }
}

/// The assets that the business needs, less the debts that bear no interest.
fn invested_capital(lines: &Period, minimum_cash: Num) -> Num {
    let assets = lines.intangible_assets
        + lines.tangible_assets
        + lines.inventory
        + lines.long_receivables
        + lines.short_receivables
        + lines.other_assets
        + minimum_cash;
    let free_credit = lines.short_payables + lines.long_payables + lines.provisions + lines.accruals;
    lines.step("operating_assets", assets) - lines.step("free_credit", free_credit)
}
