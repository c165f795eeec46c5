//! What a change of output does to unit cost through fixed costs alone, and what idle capacity costs.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Given { Amounts = "amounts", Ratios = "ratios" }

    pub(crate) enum Level { Base = "base", New = "new" }
}

inputs! {
    pub(crate) struct CostDegression {
        given: Given = choice().default(Given::Amounts),
        fixed_costs: Num = money().at_least(0),
        unit_variable_cost: Num = money().at_least(0),
        base_volume: Num = number().above(0),
        new_volume: Num = number().above(0),
        price: Num = money().above(0).optional(),
        capacity: Num = number().above(0).optional(),
        base_cost_ratio: Num = number().above(0).usually_between(0, 5),
        base_fixed_share: Num = percent().between(0, 100).usually_sizeable(),
        volume_growth: Num = percent().above(-100).usually_between(-100, 1000),
        target_cut: Num = percent().between(0, 100).optional(),
    }
}

results! {
    pub(crate) struct Results {
        growth_factor: Num = number(),
        relative_saving: Num = money().headline(),
        unit_cost_saving: Num = percent().headline(),
        unused_fixed_costs: Num = money().headline(),
        remaining_cut: Num = percent(),
        remaining_unit_cut: Num = number(),
        levels: Vec<Costs> = table().transposed(),
    }

    pub(crate) struct Costs {
        level: Level = choice(),
        total_costs: Num = money(),
        unit_fixed_cost: Num = money().places(4),
        unit_cost: Num = money().places(4),
        fixed_share: Num = percent(),
        cost_ratio: Num = number().places(4),
        unused_fixed: Num = money(),
    }
}

/// The firm in amounts, whichever way it was entered.
struct Firm {
    fixed_costs: Num,
    unit_variable_cost: Num,
    base_volume: Num,
    new_volume: Num,
    price: Num,
    capacity: Num,
}

impl Worksheet for CostDegression {
    const ID: &'static str = "cost-degression";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let in_amounts = self.given == Given::Amounts;
        form.show_if(
            in_amounts,
            &["fixed_costs", "unit_variable_cost", "base_volume", "new_volume", "price", "capacity"],
        );
        form.show_if(!in_amounts, &["base_cost_ratio", "base_fixed_share", "volume_growth"]);
        form.show_results_if(in_amounts, &["unused_fixed_costs", "levels.unused_fixed"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let firm = self.firm();
        let (base, new) =
            (firm.costs(Level::Base, firm.base_volume), firm.costs(Level::New, firm.new_volume));
        let growth_factor = firm.new_volume / firm.base_volume;
        let unit_cost_saving =
            (base.unit_cost - new.unit_cost) / base.unit_cost.nonzero_or("reason-no-costs");
        let remaining_cut = (self.target_cut - unit_cost_saving).max(0);
        Ok(Results {
            growth_factor,
            relative_saving: firm.fixed_costs * (growth_factor - 1),
            unit_cost_saving,
            unused_fixed_costs: base.unused_fixed,
            remaining_cut,
            remaining_unit_cut: remaining_cut * base.unit_cost,
            levels: vec![base, new],
        })
    }

    fn warnings(&self, _results: &Results) -> Vec<Warning> {
        let firm = self.firm();
        (firm.new_volume > firm.capacity)
            .then(|| Warning::new("warning-above-capacity"))
            .into_iter()
            .collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let answer = Answer::by_gain(results.unit_cost_saving)?;
        Ok(if answer.tone == Tone::Good && results.remaining_cut > 0 {
            Answer::watch("answer-gain")
        } else {
            answer
        })
    }

    fn charts(&self, _results: &Results) -> Vec<Chart> {
        let firm = self.firm();
        // Nearer to zero the hyperbola would flatten the rest of the picture.
        let from = firm.base_volume.min(firm.new_volume) / 2;
        let to = firm.base_volume.max(firm.new_volume) * dec!(1.25);
        let plot = Plot::against("chart-volume", Kind::Number)
            .line("unit_cost", sample(from, to, |volume| firm.costs(Level::New, volume).unit_cost))
            .line("unit_fixed_cost", sample(from, to, |volume| firm.fixed_costs / volume))
            .mark("base_volume", firm.base_volume)
            .mark("new_volume", firm.new_volume);
        vec![plot.chart("chart-degression", Kind::Money)]
    }
}

impl CostDegression {
    fn firm(&self) -> Firm {
        let Self { fixed_costs, unit_variable_cost, base_volume, new_volume, price, capacity, .. } = *self;
        match self.given {
            Given::Amounts => {
                Firm { fixed_costs, unit_variable_cost, base_volume, new_volume, price, capacity }
            }
            // The unit of output is one crown of the base period's.
            Given::Ratios => Firm {
                fixed_costs: (self.base_cost_ratio * self.base_fixed_share)
                    .named(Kind::Number, "fixed_per_crown"),
                unit_variable_cost: (self.base_cost_ratio * (1 - self.base_fixed_share))
                    .named(Kind::Number, "variable_per_crown"),
                base_volume: Num::ONE,
                new_volume: 1 + self.volume_growth,
                price: Num::ONE,
                capacity: Num::undefined(Reason::Because("reason-ratios-have-no-capacity")),
            },
        }
    }
}

impl Firm {
    fn costs(&self, level: Level, volume: Num) -> Costs {
        let total_costs = self.fixed_costs + self.unit_variable_cost * volume;
        Costs {
            level,
            total_costs,
            unit_fixed_cost: self.fixed_costs / volume,
            unit_cost: total_costs / volume,
            fixed_share: self.fixed_costs / total_costs.nonzero_or("reason-no-costs"),
            cost_ratio: total_costs / (self.price * volume),
            unused_fixed: self.fixed_costs * (1 - volume / self.capacity).max(0),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_relative_saving_is_what_proportional_costs_would_have_added() {
        for report in samples("cost-degression") {
            let costs = report.column("levels", "total_costs");
            assert_close(
                report.number("relative_saving"),
                costs[0] * report.number("growth_factor") - costs[1],
            );
        }
    }

    #[test]
    fn the_unit_saving_agrees_with_the_textbook_shortcut() {
        for report in samples("cost-degression") {
            let factor = report.number("growth_factor");
            let shortcut = (factor - dec!(1)) * report.number("levels.1.fixed_share") / factor;
            assert_close(report.number("unit_cost_saving"), shortcut);
        }
    }
}
