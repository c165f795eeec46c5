//! What the projects and their loans add to one year of the plan.

use super::LONGEST_PLAN;
use crate::engine::interest::annuity_factor;
use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method { Annuity = "annuity", EqualPrincipal = "equal-principal", Bullet = "bullet" }
}

inputs! {
    pub(crate) struct Project {
        name: Text = text(),
        year: Num = integer().between(1, LONGEST_PLAN).default(1),
        outlay: Num = money().at_least(0).default(0),
        life: Num = integer().between(1, 100).default(5).unit(Unit::Years),
        sales: Num = money().default(0),
        costs: Num = money().default(0),
        loan: Num = money().at_least(0).default(0),
        loan_rate: Num = percent().between(0, 1000).default(0),
        loan_years: Num = integer().between(1, 100).default(5).unit(Unit::Years),
        method: Method = choice().default(Method::Annuity),
    }
}

/// The sums over all projects.
pub(super) struct Effects {
    pub(super) outlays: Num,
    pub(super) sales: Num,
    pub(super) costs: Num,
    pub(super) depreciation: Num,
    pub(super) book_value: Num,
    pub(super) drawn: Num,
    pub(super) interest: Num,
    pub(super) repaid: Num,
    pub(super) debt: Num,
}

impl Effects {
    /// Plan years count from 1.
    pub(super) fn in_year(projects: &[Project], year: usize) -> Outcome<Self> {
        let [outlays, sales, costs, depreciation, book_value, drawn, interest, repaid, debt] = [Num::ZERO; 9];
        let mut sums =
            Self { outlays, sales, costs, depreciation, book_value, drawn, interest, repaid, debt };
        for project in projects {
            if let Some(age) = year.checked_sub(project.year.count()?) {
                sums.add(project, age)?;
            }
        }
        Ok(sums)
    }

    /// `age` is the whole years that the project has behind it.
    fn add(&mut self, project: &Project, age: usize) -> Outcome<()> {
        let step = |label, amount: Num| amount.named_for(Kind::Money, label, &project.name);
        if age == 0 {
            self.outlays += project.outlay;
            self.drawn += project.loan;
        }
        if age < project.life.count()? {
            self.sales += project.sales;
            self.costs += project.costs;
            self.depreciation += step("depreciation", project.outlay / project.life);
            self.book_value += step("book_value", project.outlay * (project.life - (age + 1)) / project.life);
        }
        if age < project.loan_years.count()? {
            let [opening, closing] = [age, age + 1].map(|payments| project.debt_after(payments));
            let (opening, closing) = (step("opening_loan", opening), step("closing_loan", closing));
            self.interest += step("interest_expense", opening * project.loan_rate);
            self.repaid += opening - closing;
            self.debt += closing;
        }
        Ok(())
    }
}

impl Project {
    /// In closed form, since a running debt would multiply the error of its last digit year by year.
    fn debt_after(&self, payments: usize) -> Num {
        let left = self.loan_years - payments;
        match self.method {
            _ if payments == 0 => self.loan,
            _ if left == 0 => Num::ZERO,
            Method::Bullet => self.loan,
            Method::EqualPrincipal => self.loan * left / self.loan_years,
            Method::Annuity => {
                let payment = self.loan / annuity_factor(self.loan_rate, self.loan_years);
                payment.named_for(Kind::Money, "loan_payment", &self.name)
                    * annuity_factor(self.loan_rate, left)
            }
        }
    }
}
