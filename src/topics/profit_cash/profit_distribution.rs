//! Shares net profit among the reserve fund, old losses, development and the owners, or covers a loss.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum ReserveRule {
        None = "none",
        Articles = "articles",
        OldJointStock = "old-joint-stock",
        OldLimited = "old-limited",
    }
}

inputs! {
    pub(crate) struct ProfitDistribution {
        net_profit: Num = money(),
        share_capital: Num = money().above(0),
        reserve_fund: Num = money().at_least(0).default(0),
        reserve_rule: ReserveRule = choice().default(ReserveRule::None),
        reserve_rate: Num = percent().between(0, 100).default(5),
        reserve_target: Num = percent().at_least(0).optional(),
        first_profit_year: bool = flag(),
        retained_earnings: Num = money().at_least(0).default(0),
        past_losses: Num = money().at_least(0).default(0),
        development: Num = money().at_least(0).default(0),
        owners: Vec<Owner> = table(),
        withholding_rate: Num = law::defaulted(percent().between(0, 100), "withholding_tax_rate"),
    }

    pub(crate) struct Owner {
        name: Text = text(),
        contribution: Num = money().above(0),
    }
}

results! {
    pub(crate) struct Results {
        reserve_allocation: Num = money().headline(),
        loss_from_reserve: Num = money(),
        closing_reserve: Num = money(),
        reserve_shortfall: Num = money(),
        kept_for_development: Num = money(),
        payout: Num = money().headline(),
        uncovered_loss: Num = money(),
        payout_rate: Num = percent(),
        payouts: Vec<Payout> = table().rows_of("owners"),
    }

    pub(crate) struct Payout {
        name: Text = text(),
        stake: Num = percent(),
        gross: Num = money(),
        withheld: Num = money(),
        net: Num = money().total(),
    }
}

/// How the reserve fund is built up. The ceiling and the target are shares of the share capital.
struct ReserveTerms {
    rate: Num,
    /// This year's allocation stops here.
    ceiling: Option<Num>,
    target: Option<Num>,
}

impl Worksheet for ProfitDistribution {
    const ID: &'static str = "profit-distribution";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let is_old_law = matches!(self.reserve_rule, ReserveRule::OldJointStock | ReserveRule::OldLimited);
        form.show_if(self.reserve_rule == ReserveRule::Articles, &["reserve_rate", "reserve_target"]);
        form.show_if(is_old_law, &["first_profit_year"]);
        form.show_results_if(self.reserve_rule != ReserveRule::None, &["reserve_shortfall"]);
        form.show_if(!self.owners.is_empty(), &["withholding_rate"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let terms = self.reserve_terms();
        let missing_to = |share: Num, fund: Num| (share * self.share_capital - fund).max(0);
        let by_rate = self.net_profit.max(0) * terms.rate;
        let reserve_allocation =
            terms.ceiling.map_or(by_rate, |ceiling| by_rate.min(missing_to(ceiling, self.reserve_fund)));
        let loss_from_reserve = self.reserve_fund.min((-self.net_profit).max(0));
        let closing_reserve = self.reserve_fund + reserve_allocation - loss_from_reserve;

        let available = self.net_profit + loss_from_reserve - reserve_allocation + self.retained_earnings
            - self.past_losses;
        let available = available.named(Kind::Money, "available");
        let kept_for_development = self.development.min(available.max(0));
        let payout = available.max(0) - kept_for_development;
        Ok(Results {
            reserve_allocation,
            loss_from_reserve,
            closing_reserve,
            reserve_shortfall: match terms.target {
                Some(target) => missing_to(target, closing_reserve),
                None => Num::undefined(Reason::Because("reason-no-target")),
            },
            kept_for_development,
            payout,
            uncovered_loss: (-available).max(0),
            payout_rate: payout / self.share_capital,
            payouts: self.payouts(payout),
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let excess = self.development - results.kept_for_development;
        let capped = Warning::new("warning-development-capped").with("excess", Kind::Money, excess);
        (excess > 0).then_some(capped).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(if results.uncovered_loss > 0 { Answer::bad("answer-loss") } else { Answer::neutral("answer") })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let uses = [
            ("chart-reserve", results.reserve_allocation),
            ("chart-development", results.kept_for_development),
            ("owners", results.payout),
        ];
        vec![Bars::of(uses).chart("chart-uses", Kind::Money)]
    }
}

impl ProfitDistribution {
    fn reserve_terms(&self) -> ReserveTerms {
        // The Commercial Code asked for more in the first year with a profit, but stopped at half the target.
        let old_law = |first_rate, first_ceiling, target| {
            let (rate, ceiling) =
                if self.first_profit_year { (first_rate, first_ceiling) } else { (dec!(0.05), target) };
            let set = |share, label| Num::known(share).named(Kind::Percent, label);
            ReserveTerms {
                rate: set(rate, "legal_rate"),
                ceiling: Some(set(ceiling, "legal_ceiling")),
                target: Some(set(target, "legal_target")),
            }
        };
        match self.reserve_rule {
            ReserveRule::None => ReserveTerms { rate: Num::ZERO, ceiling: None, target: None },
            ReserveRule::Articles => {
                let target = Some(self.reserve_target).filter(Num::is_defined);
                ReserveTerms { rate: self.reserve_rate, ceiling: target, target }
            }
            ReserveRule::OldJointStock => old_law(dec!(0.2), dec!(0.1), dec!(0.2)),
            ReserveRule::OldLimited => old_law(dec!(0.1), dec!(0.05), dec!(0.1)),
        }
    }

    fn payouts(&self, payout: Num) -> Vec<Payout> {
        let contributions: Num = self.owners.iter().map(|owner| owner.contribution).sum();
        let contributions = contributions.named(Kind::Money, "all_contributions");
        let of_owner = |owner: &Owner| {
            let stake = owner.contribution / contributions;
            let gross = payout * stake;
            let withheld = gross * self.withholding_rate;
            Payout { name: owner.name.clone(), stake, gross, withheld, net: gross - withheld }
        };
        self.owners.iter().map(of_owner).collect()
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn distribution_neither_makes_nor_loses_equity() {
        for report in samples("profit-distribution") {
            let before: Decimal =
                ["net_profit", "reserve_fund", "retained_earnings"].iter().map(|key| report.input(key)).sum();
            let after: Decimal = ["closing_reserve", "kept_for_development", "payout"]
                .iter()
                .map(|key| report.number(key))
                .sum();
            assert_close(after - report.number("uncovered_loss"), before - report.input("past_losses"));
        }
    }

    #[test]
    fn the_owners_and_the_tax_office_share_the_whole_payout() {
        for report in samples("profit-distribution").iter().filter(|report| report.row_count("payouts") > 0) {
            let paid = ["net", "withheld"].iter().flat_map(|column| report.column("payouts", column));
            assert_close(paid.sum(), report.number("payout"));
        }
    }
}
