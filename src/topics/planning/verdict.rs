//! Whether a variance is good or bad news.

use std::cmp::Ordering;

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Verdict {
        Favourable = "favourable" => Good,
        OnPlan = "on-plan",
        Adverse = "adverse" => Bad,
    }
}

impl Verdict {
    pub(super) fn on_revenue(variance: Num) -> Fact<Self> {
        Self::judged(variance, Ordering::Greater, "rule-revenue-variance")
    }

    pub(super) fn on_cost(variance: Num) -> Fact<Self> {
        Self::judged(variance, Ordering::Less, "rule-cost-variance")
    }

    fn judged(variance: Num, good_sign: Ordering, rule: &'static str) -> Fact<Self> {
        let [good, bad] = [Self::Favourable, Self::Adverse];
        let verdicts = if good_sign.is_gt() { [bad, Self::OnPlan, good] } else { [good, Self::OnPlan, bad] };
        variance.by_sign(verdicts).ruled(rule, &[variance])
    }
}
