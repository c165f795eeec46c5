//! Divides a partnership's profit or loss by the statutory default rules.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Partnership { Limited = "limited-partnership", General = "general-partnership" }

    pub(crate) enum Role { General = "general", Limited = "limited" }
}

inputs! {
    pub(crate) struct PartnerShares {
        form: Partnership = choice().default(Partnership::Limited),
        profit: Num = money(),
        general_share: Num = percent().between(0, 100).default(50).set_by_law().usually_sizeable(),
        tax_rate: Num = super::tax_rate(),
        priority_rate: Num = percent().at_least(0).default(25).set_by_law(),
        partners: Vec<Partner> = table().min_rows(1),
    }

    pub(crate) struct Partner {
        name: Text = text(),
        role: Role = choice().default(Role::General),
        contribution: Num = money().at_least(0).default(0),
        paid: Num = money().at_least(0).optional(),
    }
}

results! {
    pub(crate) struct Results {
        general_partners_total: Num = money(),
        limited_partners_total: Num = money(),
        corporate_tax: Num = money(),
        loss_left_in_firm: Num = money(),
        shares: Vec<Share> = table().rows_of("partners").headline(),
    }

    pub(crate) struct Share {
        name: Text = text(),
        amount: Num = money(),
        share_of_profit: Num = percent(),
    }
}

impl Worksheet for PartnerShares {
    const ID: &'static str = "partner-shares";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let is_limited = self.form == Partnership::Limited;
        form.show_if(is_limited, &["general_share", "tax_rate", "partners.role"]);
        form.show_if(!is_limited, &["priority_rate", "partners.paid"]);
        form.show_results_if(is_limited, &["limited_partners_total", "corporate_tax", "loss_left_in_firm"]);
        let lacks_a_role = Role::ALL.iter().any(|role| self.with_role(*role).next().is_none());
        form.refuse_if(is_limited && lacks_a_role, "partners", "fault-needs-both-roles");
        for (row, partner) in self.partners.iter().enumerate() {
            let paid = Path::cell("partners", row, "paid");
            form.blank_means(paid, partner.contribution);
            form.refuse_if(partner.paid > partner.contribution, paid, "fault-overpaid");
        }
    }

    fn compute(&self) -> Outcome<Results> {
        Ok(match self.form {
            Partnership::Limited => self.limited_partnership(),
            Partnership::General => self.general_partnership(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let sizes: Vec<Num> = results.shares.iter().map(|row| row.amount.abs()).collect();
        let (order, amount) = (Best::Highest.order(&sizes), |row| Path::cell("shares", row, "amount"));
        let largest = Best::Highest.position(&sizes)?;
        let is_equal = sizes.windows(2).all(|pair| pair[0] == pair[1]);
        Ok(Answer::neutral(if is_equal { "answer-equal" } else { "answer" })
            .with_cell("name", Path::cell("shares", largest, "name"))
            .with_cell("most", amount(largest))
            .showing(order.into_iter().take(4).map(amount).chain([Path::of("general_partners_total")])))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        vec![
            Bars::of(results.shares.iter().map(|share| (&share.name, share.amount)))
                .chart("shares", Kind::Money),
        ]
    }
}

impl PartnerShares {
    fn with_role(&self, role: Role) -> impl Iterator<Item = &Partner> {
        self.partners.iter().filter(move |partner| partner.role == role)
    }

    fn shares(&self, amount_of: impl Fn(&Partner) -> Num) -> Vec<Share> {
        let profit = self.profit.nonzero_or("reason-no-profit");
        let share = |partner: &Partner| {
            let amount = amount_of(partner);
            Share { name: partner.name.clone(), amount, share_of_profit: amount / profit }
        };
        self.partners.iter().map(share).collect()
    }

    /// General partners share their part equally; the firm's part is taxed and goes by contributions.
    fn limited_partnership(&self) -> Results {
        let firms_part = (self.profit * (1 - self.general_share)).named(Kind::Money, "firms_part");
        let general_partners_total = self.profit - firms_part;
        let corporate_tax = firms_part.max(0) * self.tax_rate;
        let limited_partners_total = firms_part.max(0) - corporate_tax;
        let general_count =
            Num::from(self.with_role(Role::General).count()).named(Kind::Integer, "general_count");
        let contributions: Num = self.with_role(Role::Limited).map(|partner| partner.contribution).sum();
        let contributions =
            contributions.named(Kind::Money, "limited_contributions").nonzero_or("reason-no-contributions");
        Results {
            general_partners_total,
            limited_partners_total,
            corporate_tax,
            loss_left_in_firm: (-firms_part).max(0),
            shares: self.shares(|partner| match partner.role {
                Role::General => general_partners_total / general_count,
                Role::Limited => limited_partners_total * partner.contribution / contributions,
            }),
        }
    }

    /// Paid contributions earn their priority share first, and the rest is divided equally.
    fn general_partnership(&self) -> Results {
        let paid = |partner: &Partner| partner.paid.or(partner.contribution);
        let total_paid = self.partners.iter().map(paid).sum::<Num>().named(Kind::Money, "total_paid");
        let priority =
            self.profit.max(0).min(self.priority_rate * total_paid).named(Kind::Money, "priority_total");
        let count = Num::from(self.partners.len()).named(Kind::Integer, "partner_count");
        let equal_part = ((self.profit - priority) / count).named(Kind::Money, "equal_part");
        Results {
            general_partners_total: self.profit,
            limited_partners_total: Num::ZERO,
            corporate_tax: Num::ZERO,
            loss_left_in_firm: Num::ZERO,
            shares: self.shares(|partner| {
                if total_paid == 0 { equal_part } else { priority * paid(partner) / total_paid + equal_part }
            }),
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_partners_the_state_and_the_firm_account_for_the_whole_profit() {
        for report in samples("partner-shares") {
            let amounts =
                (1..=report.row_count("shares")).map(|row| report.figure(&format!("shares.{row}.amount")));
            let Some(shared) = amounts.sum::<Option<Decimal>>() else { continue };
            let accounted = shared + report.number("corporate_tax") - report.number("loss_left_in_firm");
            assert_close(accounted, report.input("profit"));
        }
    }
}
