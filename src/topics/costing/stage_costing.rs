//! Follows cost through successive stages, as one semi-finished item and by its kinds.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Method { Stage = "stage", Phase = "phase" }
}

inputs! {
    pub(crate) struct StageCosting {
        method: Method = choice().default(Method::Stage),
        stages: Vec<Stage> = table().min_rows(1),
    }

    pub(crate) struct Stage {
        name: Text = text(),
        material: Num = money().at_least(0).default(0),
        wages: Num = money().at_least(0).default(0),
        overhead: Num = money().at_least(0).default(0),
        output: Num = number().above(0),
        input_used: Num = number().at_least(0).optional(),
    }
}

results! {
    pub(crate) struct Results {
        costs: Vec<Costs> = table().rows_of("stages").transposed(),
        final_unit_cost: Num = money().headline(),
        finished_value: Num = money().headline(),
        semi_finished_value: Num = money(),
        total_costs: Num = money(),
    }

    pub(crate) struct Costs {
        name: Text = text(),
        semi_finished: Num = money(),
        added_costs: Num = money(),
        unit_cost: Num = money().total(),
        unit_material: Num = money(),
        unit_wages: Num = money(),
        unit_overhead: Num = money(),
        stock_change: Num = number(),
        stock_value: Num = money(),
    }
}

impl Worksheet for StageCosting {
    const ID: &'static str = "stage-costing";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let input_used = |row| Path::cell("stages", row, "input_used");
        form.show_if(self.method == Method::Stage, &["stages.input_used"]);
        form.ignore_if(true, input_used(0));
        for (row, previous) in (1..self.stages.len()).zip(&self.stages) {
            form.blank_means(input_used(row), previous.output);
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let mut costs: Vec<Costs> = Vec::new();
        let mut taken = Num::ZERO;
        for (position, stage) in self.stages.iter().enumerate() {
            let passed_on = self.stages.get(position + 1).map(|next| match self.method {
                Method::Stage => next.input_used.or(stage.output),
                Method::Phase => next.output,
            });
            costs.push(stage.costs(costs.last(), taken, passed_on));
            taken = passed_on.unwrap_or(Num::ZERO);
        }
        let last = costs.last().ok_or(Reason::Missing("stages"))?;
        Ok(Results {
            final_unit_cost: last.unit_cost,
            finished_value: last.semi_finished + last.added_costs,
            semi_finished_value: costs.iter().map(|row| row.stock_value).sum(),
            total_costs: costs.iter().map(|row| row.added_costs).sum(),
            costs,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let drawn = results.costs.iter().filter(|row| row.stock_change < 0);
        drawn.map(|row| Warning::new("warning-draws-on-stock").with_text("name", &row.name)).collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let column = |of: fn(&Costs) -> Num| results.costs.iter().map(of);
        let bars = Bars::by(results.costs.iter().map(|row| &row.name))
            .series("material", column(|row| row.unit_material))
            .series("wages", column(|row| row.unit_wages))
            .series("overhead", column(|row| row.unit_overhead));
        vec![bars.stacked().chart("chart-unit-cost", Kind::Money)]
    }
}

impl Stage {
    /// The stage uses `taken` units of the `previous` one, and the next uses `passed_on` of its own.
    fn costs(&self, previous: Option<&Costs>, taken: Num, passed_on: Option<Num>) -> Costs {
        let carried = |of: fn(&Costs) -> Num| previous.map_or(Num::ZERO, |previous| taken * of(previous));
        let semi_finished = carried(|row| row.unit_cost);
        let added_costs = self.material + self.wages + self.overhead;
        let unit_cost = (semi_finished + added_costs) / self.output;
        let stock_change = passed_on.map(|used| self.output - used);
        Costs {
            name: self.name.clone(),
            semi_finished,
            added_costs,
            unit_cost,
            unit_material: (self.material + carried(|row| row.unit_material)) / self.output,
            unit_wages: (self.wages + carried(|row| row.unit_wages)) / self.output,
            unit_overhead: (self.overhead + carried(|row| row.unit_overhead)) / self.output,
            stock_change: stock_change.unwrap_or(Num::ZERO),
            stock_value: stock_change.map_or(Num::ZERO, |change| change * unit_cost),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn every_crown_spent_ends_in_finished_or_semi_finished_goods() {
        for report in samples("stage-costing") {
            let goods = report.number("finished_value") + report.number("semi_finished_value");
            assert_close(goods, report.number("total_costs"));
        }
    }

    #[test]
    fn the_successive_and_the_continuous_layout_give_the_same_unit_cost() {
        for report in samples("stage-costing") {
            for (row, unit_cost) in (1..).zip(report.column("costs", "unit_cost")) {
                let kinds = ["material", "wages", "overhead"]
                    .map(|kind| report.number(&format!("costs.{row}.unit_{kind}")));
                assert_close(kinds.iter().sum(), unit_cost);
            }
        }
    }
}
