//! An optimiser's findings.

use super::{Writer, exactly, figure};
use crate::engine::Kind;
use crate::exchange::paper::{Block, Cell, Table};
use crate::text::write::Digits;
use crate::text::{Message, Rounding};
use crate::whatif::optimise::{Goal, Optimised, Optimum, Plan};

impl Writer<'_> {
    /// The best value, and whether it is proved or only the best found.
    pub(crate) fn optimum_summary(&self, plan: &Plan, best: &Optimum) -> String {
        let id = match (best.is_proved, plan.goal) {
            (true, Goal::Maximise) => "optimise-proved-maximise",
            (true, Goal::Minimise) => "optimise-proved-minimise",
            (false, Goal::Maximise) => "optimise-found-maximise",
            (false, Goal::Minimise) => "optimise-found-minimise",
        };
        let result = &self.subject.result;
        let message = Message::new(id).with("result", result.name.label(self.language));
        message
            .with("value", self.result(best.point.result, result.rounding(best.point.result)))
            .text(self.language)
    }

    pub(crate) fn optimum_inputs(&self, plan: &Plan, best: &Optimum) -> Table {
        let rows = plan.variables.iter().zip(&best.point.inputs).map(|(own, value)| {
            let input = &own.input;
            let found = Cell::rounded(*value, Rounding::found(*value, input.measure())).strong_if(true);
            let present = input.present.map_or_else(Cell::blank, |present| figure(input, present));
            vec![
                input.name.full(self.language).into(),
                present,
                found,
                exactly(input, own.low),
                exactly(input, own.high),
            ]
        });
        let result = &self.subject.result;
        let reached = [figure(result, result.present), figure(result, best.point.result).strong_if(true)];
        let last = [result.name.full(self.language).into()].into_iter().chain(reached).collect();
        let is_varied = plan.variables.iter().any(|own| own.input.is_same_cell(result));
        let headings = ["whatif-input", "whatif-now", "optimise-best", "optimise-low", "optimise-high"];
        Table::new("", headings.map(|id| self.say(id)), rows.chain((!is_varied).then_some(last)))
    }

    /// `None` if there are no constraints.
    pub(crate) fn optimum_constraints(&self, plan: &Plan, best: &Optimum) -> Option<Table> {
        let rows =
            plan.constraints.iter().zip(&best.point.standings).enumerate().map(|(index, (own, standing))| {
                let rounding = Rounding::among(standing.sides, own.measure);
                let number = |value| Cell::rounded(value, rounding);
                let slack = if standing.binds() {
                    self.say("optimise-binds").into()
                } else {
                    Cell::rounded(standing.slack(), Rounding::of(standing.slack(), own.measure.of_change()))
                };
                let price = best.shadow_prices.as_ref().and_then(|prices| prices.get(index));
                let price = price.map(|price| Cell::number(*price, Kind::Number, Digits::Working));
                let cells = [
                    own.written(self.language).into(),
                    number(standing.sides[0]),
                    number(standing.sides[1]),
                    slack,
                ];
                cells.into_iter().chain(price).collect()
            });
        let headings =
            ["optimise-constraint", "optimise-left", "optimise-right", "optimise-slack"].into_iter();
        let headings = headings.chain(best.shadow_prices.as_ref().map(|_| "optimise-shadow-price"));
        (!plan.constraints.is_empty()).then(|| Table::new("", headings.map(|id| self.say(id)), rows))
    }

    pub(super) fn optimised(&self, Optimised { plan, outcome }: &Optimised) -> Vec<Block> {
        let best = match outcome {
            Ok(best) => best,
            Err(message) => return vec![Block::Warning(message.text(self.language))],
        };
        let mut blocks =
            vec![Block::Text(self.optimum_summary(plan, best)), self.optimum_inputs(plan, best).into()];
        blocks.extend(self.optimum_constraints(plan, best).map(Block::from));
        let has_prices = best.shadow_prices.as_ref().is_some_and(|prices| !prices.is_empty());
        blocks.extend(has_prices.then(|| Block::Text(self.say("optimise-shadow-legend"))));
        blocks
    }
}
