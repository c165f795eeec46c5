//! Restates a quoted rate so that it can be compared, and shows what tax and inflation leave of it.

use crate::engine::interest::{Frequency, effective_rate, nominal_rate};
use crate::topics::prelude::*;

choices! {
    pub(crate) enum QuotedAs { Nominal = "nominal", Effective = "effective", PerPeriod = "per-period" }

    pub(crate) enum Compounding {
        Yearly = "yearly",
        HalfYearly = "half-yearly",
        Quarterly = "quarterly",
        Monthly = "monthly",
        Daily = "daily",
        Continuous = "continuous",
    }
}

inputs! {
    pub(crate) struct Rates {
        rate: Num = percent().above(-100).usually_no_smaller_than(dec!(0.2)),
        quoted_as: QuotedAs = choice().default(QuotedAs::Nominal),
        compounding: Compounding = choice().default(Compounding::Yearly),
        tax_rate: Num = law::defaulted(percent().at_least(0).below(100), "withholding_tax_rate"),
        inflation: Num = percent().above(-100).default(0).usually_no_smaller_than(dec!(0.2)),
    }
}

results! {
    pub(crate) struct Results {
        effective_rate: Num = percent().headline().places(3),
        net_rate: Num = percent().headline().places(3),
        real_rate: Num = percent().headline().places(3),
        real_rate_approx: Num = percent().places(3),
        nominal_rate: Num = percent().places(3),
        period_rate: Num = percent().places(3),
        break_even_rate: Num = percent().places(3),
        doubling_years: Num = number().unit(Unit::Years),
        by_frequency: Vec<Restated> = table(),
    }

    pub(crate) struct Restated {
        frequency: Compounding = choice(),
        effective: Num = percent().places(4),
        equivalent_nominal: Num = percent().places(4),
    }
}

impl Worksheet for Rates {
    const ID: &'static str = "rates";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.refuse_if(self.nominal() <= -1, "rate", "fault-nominal-too-low");
        form.show_results_if(self.compounding != Compounding::Continuous, &["period_rate"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let Self { compounding, tax_rate, inflation, .. } = *self;
        let nominal = self.nominal();
        let effective =
            if self.quoted_as == QuotedAs::Effective { self.rate } else { compounding.effective(nominal) };
        let net_rate = compounding.effective(nominal * (1 - super::tax_on(nominal, tax_rate)));
        let no_period = Num::undefined(Reason::Because("reason-no-period"));
        let log_of_two = Num::from(2).ln().named(Kind::Number, "log_of_two");
        let restated = |&frequency: &Compounding| Restated {
            frequency,
            effective: frequency.effective(nominal),
            equivalent_nominal: frequency.nominal(effective),
        };
        Ok(Results {
            effective_rate: effective,
            net_rate,
            real_rate: (1 + net_rate) / (1 + inflation) - 1,
            real_rate_approx: net_rate - inflation,
            nominal_rate: nominal,
            period_rate: compounding.per_year().map_or(no_period, |per_year| nominal / per_year),
            break_even_rate: compounding.nominal(inflation) / (1 - super::tax_on(inflation, tax_rate)),
            doubling_years: log_of_two / (1 + net_rate.positive_or("reason-never-doubles")).ln(),
            by_frequency: Compounding::ALL.iter().map(restated).collect(),
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Answer::by_gain(results.real_rate)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::of([
            ("effective_rate", results.effective_rate),
            ("net_rate", results.net_rate),
            ("real_rate", results.real_rate),
        ]);
        vec![bars.chart("chart-what-is-left", Kind::Percent)]
    }
}

impl Rates {
    fn nominal(&self) -> Num {
        match self.quoted_as {
            QuotedAs::Nominal => self.rate,
            QuotedAs::Effective => self.compounding.nominal(self.rate),
            QuotedAs::PerPeriod => self.rate * self.compounding.per_year().unwrap_or(Num::ONE),
        }
    }
}

impl Compounding {
    /// `None` for continuous interest, which has no periods.
    fn per_year(self) -> Option<Num> {
        match self {
            Self::Yearly => Some(Frequency::Yearly.per_year()),
            Self::HalfYearly => Some(Frequency::HalfYearly.per_year()),
            Self::Quarterly => Some(Frequency::Quarterly.per_year()),
            Self::Monthly => Some(Frequency::Monthly.per_year()),
            Self::Daily => Some(Num::from(365).named(Kind::Integer, "periods_per_year")),
            Self::Continuous => None,
        }
    }

    fn effective(self, nominal: Num) -> Num {
        self.per_year().map_or_else(|| nominal.exp() - 1, |per_year| effective_rate(nominal, per_year))
    }

    fn nominal(self, effective: Num) -> Num {
        self.per_year().map_or_else(|| (1 + effective).ln(), |per_year| nominal_rate(effective, per_year))
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_effective_rate_leads_back_to_the_nominal_one() {
        for report in samples("rates") {
            let requoted = report
                .with("quoted_as", Value::Choice("effective"))
                .with("rate", Value::from(report.number("effective_rate")));
            assert_close(requoted.number("nominal_rate"), report.number("nominal_rate"));
        }
    }

    #[test]
    fn the_break_even_rate_leaves_no_real_return() {
        for report in samples("rates") {
            let at_break_even = report
                .with("quoted_as", Value::Choice("nominal"))
                .with("rate", Value::from(report.number("break_even_rate")));
            assert_close(at_break_even.number("real_rate"), Decimal::ZERO);
        }
    }
}
