//! Passes the costs of service centres on, step by step and each by its own key.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct CostCentres {
        centres: Vec<Centre> = table().min_rows(1).max_rows(500),
        steps: Vec<Step> = table().max_rows(1000),
    }

    pub(crate) struct Centre {
        name: Text = text().unique(),
        primary_costs: Num = money().at_least(0).default(0),
        activity: Num = number().above(0).optional(),
    }

    pub(crate) struct Step {
        sender: Text = text().picks_from("centres"),
        share: Num = percent().between(0, 100).default(100).usually_sizeable(),
        keys: Vec<Num> = number().at_least(0).default(0).per_row_of("centres"),
    }
}

results! {
    pub(crate) struct Results {
        totals: Vec<Total> = table().rows_of("centres"),
        transfers: Vec<Transfer> = table().rows_of("steps").transposed(),
        total_costs: Num = money().headline(),
        left_in_senders: Num = money().headline(),
    }

    pub(crate) struct Total {
        name: Text = text(),
        received: Num = money(),
        passed_on: Num = money(),
        final_costs: Num = money().total(),
        activity_rate: Num = number(),
    }

    pub(crate) struct Transfer {
        sender: Text = text(),
        amount: Num = money().total(),
        key_total: Num = number(),
        rate: Num = number(),
        allocated: Vec<Num> = money().per_row_of("centres"),
    }
}

/// What has come to a centre and gone from it so far.
struct Account<'a> {
    centre: &'a Centre,
    received: Num,
    passed_on: Num,
    has_sent: bool,
}

impl Worksheet for CostCentres {
    const ID: &'static str = "cost-centres";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        for (row, step) in self.steps.iter().enumerate() {
            if let Some(sender) = self.position_of(&step.sender) {
                form.ignore_if(true, Path::cell("steps", row, "keys").at(sender));
            }
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let open = |centre| Account { centre, received: Num::ZERO, passed_on: Num::ZERO, has_sent: false };
        let mut accounts: Vec<_> = self.centres.iter().map(open).collect();
        let mut transfers = Vec::new();
        for step in &self.steps {
            let sender = self.position_of(&step.sender).ok_or(Reason::Invalid("sender"))?;
            let transfer = step.transfer(sender, accounts[sender].balance());
            accounts[sender].passed_on += transfer.amount;
            accounts[sender].has_sent = true;
            for (account, share) in accounts.iter_mut().zip(&transfer.allocated) {
                account.received += *share;
            }
            transfers.push(transfer);
        }
        let totals: Vec<_> = accounts.iter().map(Account::total).collect();
        let senders = totals.iter().zip(&accounts).filter(|(_, account)| account.has_sent);
        Ok(Results {
            total_costs: self.centres.iter().map(|centre| centre.primary_costs).sum(),
            left_in_senders: senders.map(|(total, _)| total.final_costs).sum(),
            totals,
            transfers,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let idle = results.transfers.iter().filter(|transfer| transfer.key_total == 0);
        idle.map(|transfer| Warning::new("warning-no-key").at("steps").with_text("name", &transfer.sender))
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let costs: Vec<Num> = results.totals.iter().map(|row| row.final_costs).collect();
        let cell = |column| Best::Highest.position(&costs).map(|row| Path::cell("totals", row, column));
        Ok(Answer::neutral("answer").with_cell("name", cell("name")?).with_cell("most", cell("final_costs")?))
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(self.centres.iter().map(|centre| &centre.name))
            .series("primary_costs", self.centres.iter().map(|centre| centre.primary_costs))
            .series("final_costs", results.totals.iter().map(|total| total.final_costs));
        vec![bars.chart("chart-centres", Kind::Money)]
    }
}

impl CostCentres {
    fn position_of(&self, name: &Text) -> Option<usize> {
        self.centres.iter().position(|centre| centre.name == *name)
    }
}

impl Step {
    fn transfer(&self, sender: usize, balance: Num) -> Transfer {
        let counted = |(centre, key): (usize, &Num)| (centre != sender && *key != 0).then_some(*key);
        let keys: Vec<_> = self.keys.iter().enumerate().map(counted).collect();
        let key_total: Num = keys.iter().flatten().sum();
        let amount = if key_total == 0 {
            Num::by_rule(Ok(dec!(0)), "rule-no-key", &[])
        } else {
            balance.named_for(Kind::Money, "balance", &self.sender) * self.share
        };
        Transfer {
            sender: self.sender.clone(),
            amount,
            key_total,
            rate: amount / key_total.nonzero_or("reason-no-key"),
            allocated: keys.iter().map(|key| key.map_or(Num::ZERO, |key| amount * key / key_total)).collect(),
        }
    }
}

impl Account<'_> {
    fn balance(&self) -> Num {
        self.centre.primary_costs + self.received - self.passed_on
    }

    fn total(&self) -> Total {
        // An emptied centre ends at zero, not at the noise of the divisions.
        let final_costs = self.balance();
        Total {
            name: self.centre.name.clone(),
            received: self.received,
            passed_on: self.passed_on,
            final_costs,
            activity_rate: final_costs / self.centre.activity,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn each_step_hands_out_what_it_takes_so_the_total_never_changes() {
        for report in samples("cost-centres") {
            for (step, amount) in (1..).zip(report.column("transfers", "amount")) {
                let share = |centre| report.number(&format!("transfers.{step}.allocated.{centre}"));
                assert_close((1..=report.row_count("totals")).map(share).sum(), amount);
            }
            assert_close(report.column("totals", "final_costs").iter().sum(), report.number("total_costs"));
        }
    }

    #[test]
    fn repeated_steps_approach_the_reciprocal_solution() {
        let round =
            r#"{"sender": "A", "keys": ["0", "1", "1", "0"]}, {"sender": "B", "keys": ["1", "0", "0", "1"]}"#;
        let centres = r#"{"name": "A", "primary_costs": "300"}, {"name": "B"}, {"name": "C"}, {"name": "D"}"#;
        let report = calc(
            "cost-centres",
            &format!(r#"{{"centres": [{centres}], "steps": [{}]}}"#, [round; 25].join(",")),
        );
        // A = 300 + B / 2 and B = A / 2 give A = 400 and B = 200, of which half goes on.
        assert_close(report.number("totals.3.final_costs"), dec!(200));
        assert_close(report.number("totals.4.final_costs"), dec!(100));
    }
}
