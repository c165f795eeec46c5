//! A bridge's findings.

use rust_decimal::Decimal;

use super::{Writer, caption, change};
use crate::engine::chart::Chart;
use crate::engine::{Num, Path, Value};
use crate::exchange::paper::{Block, Cell, Table};
use crate::text::{Labels, Message, Rounding, Side, plain};
use crate::whatif::bridge::{Bridge, Change};

/// The smaller effects share one step of the waterfall.
const MOST_STEPS: usize = 10;

fn entered(labels: &Labels, path: Path, value: &Value) -> Cell {
    let number = value.number().zip(path.field(labels.sheet.inputs()));
    let rounding = number.map(|(number, field)| Rounding::entered(number, field.measure()));
    Cell { rounding, ..Cell::of(labels, Side::Input, path, value) }
}

impl Writer<'_> {
    fn scenario_name(&self) -> String {
        self.subject
            .document
            .scenario()
            .map(|own| plain::printable(&own.name).into_owned())
            .unwrap_or_default()
    }

    pub(crate) fn bridge_summary(&self, bridge: &Bridge) -> String {
        let (result, language) = (&self.subject.result, self.language);
        let ends = Rounding::among([bridge.base, bridge.scenario], result.measure());
        let summary = Message::new("bridge-summary")
            .with("result", result.name.label(language))
            .with("base", self.result(bridge.base, ends))
            .with("value", self.result(bridge.scenario, ends))
            .with("scenario", self.scenario_name());
        let largest =
            bridge.effects.first().filter(|(_, effect)| bridge.effects.len() > 1 && !effect.is_zero());
        let largest = largest.map(|(input, effect)| {
            Message::new("bridge-largest")
                .with("input", input.name.label(language))
                .with("effect", self.result(*effect, Rounding::of(*effect, result.measure().of_change())))
        });
        [summary].iter().chain(&largest).map(|message| message.text(language)).collect::<Vec<_>>().join(" ")
    }

    fn bridge_table(&self, bridge: &Bridge) -> Table {
        let result = &self.subject.result;
        let row = |(input, effect): &(Change, Decimal)| {
            let labels = Labels::new(input.sheet, self.language);
            let [from, to] = input.values.each_ref().map(|value| {
                value
                    .as_ref()
                    .map_or_else(Cell::undefined, |value| entered(&labels, input.address.path, value))
            });
            vec![input.name.full(self.language).into(), from, to, change(result, *effect)]
        };
        let ends = Rounding::among([bridge.base, bridge.scenario], result.measure());
        let [base, scenario] = [bridge.base, bridge.scenario].map(|value| Cell::rounded(value, ends));
        let total = [base, scenario, change(result, bridge.difference())].map(|cell| cell.strong_if(true));
        let total = [result.name.full(self.language).into()].into_iter().chain(total).collect();
        let headings = [
            self.say("whatif-input"),
            self.say("scenario-base"),
            self.scenario_name(),
            self.say("bridge-effect"),
        ];
        Table::new("", headings, bridge.effects.iter().map(row).chain([total]))
    }

    pub(crate) fn waterfall(&self, bridge: &Bridge) -> Chart {
        let shown = if bridge.effects.len() > MOST_STEPS { MOST_STEPS - 1 } else { bridge.effects.len() };
        let (large, small) = bridge.effects.split_at(shown);
        let steps = large
            .iter()
            .map(|(change, effect)| (caption(change.name.label(self.language)), Num::known(*effect)));
        let rest = (!small.is_empty())
            .then(|| (caption(self.say("bridge-others")), small.iter().map(|own| Num::known(own.1)).sum()));
        let (start, end) = (caption(self.say("scenario-base")), caption(self.scenario_name()));
        Chart::waterfall(
            "",
            self.subject.result.kind(),
            (start, bridge.base.into()),
            steps.chain(rest),
            (end, bridge.scenario.into()),
        )
    }

    pub(super) fn bridge(&self, bridge: &Bridge) -> Vec<Block> {
        vec![
            Block::Text(self.bridge_summary(bridge)),
            self.bridge_table(bridge).into(),
            self.chart(self.subject.result.name.label(self.language), self.waterfall(bridge)),
            Block::Text(self.say(if bridge.is_exact { "bridge-exact" } else { "bridge-sampled" })),
        ]
    }
}
