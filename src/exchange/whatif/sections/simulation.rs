//! A simulation's findings.

use rust_decimal::Decimal;

use super::{Writer, caption, change, exactly, percent};
use crate::engine::chart::Bars;
use crate::engine::{Kind, Num, Tone};
use crate::exchange::paper::{Block, Cell, Layout, Table};
use crate::text::write::{self, Digits};
use crate::text::{Message, Rounding};
use crate::whatif::notation;
use crate::whatif::simulation::{Bin, Miss, Simulation, Summary, share};

const LONGEST_BAR: usize = 30;

impl Writer<'_> {
    /// The headline: how many of all the trials miss or have no result.
    pub(crate) fn failures(&self, simulation: &Simulation) -> String {
        let (result, is_below) = (&self.subject.result, simulation.plan.miss == Miss::Below);
        Message::new(if is_below { "simulate-fails-below" } else { "simulate-fails-above" })
            .with("share", percent(simulation.probability_of_failure()).shown(self.language))
            .with("result", result.name.label(self.language))
            .with("threshold", self.threshold())
            .text(self.language)
    }

    fn correlations(&self, simulation: &Simulation) -> Vec<String> {
        let name = |draw: usize| {
            simulation.plan.draws.get(draw).map_or("", |(input, _)| input.name.label(self.language))
        };
        let line = |(one, other, value): &(usize, usize, Decimal)| {
            let value = write::number(*value, Kind::Number, Digits::Exact, self.language);
            Message::new("simulate-correlated")
                .with("one", name(*one))
                .with("other", name(*other))
                .with("value", value)
                .text(self.language)
        };
        simulation.plan.correlations.pairs.iter().map(line).collect()
    }

    /// "Probability below 0 Kč".
    pub(crate) fn miss_label(&self, simulation: &Simulation) -> String {
        let is_below = simulation.plan.miss == Miss::Below;
        self.about_threshold(if is_below { "simulate-chance-below" } else { "simulate-chance-above" })
    }

    /// A line for each reason why trials had no result.
    pub(crate) fn undefined_trials(&self, simulation: &Simulation) -> Vec<String> {
        let line = |(cause, trials): &(crate::whatif::Cause, usize)| {
            let share = percent(share(*trials, simulation.plan.trials)).shown(self.language);
            let message =
                Message::new("simulate-undefined-because").with("count", trials).with("share", share);
            message.with("cause", cause.text(self.language)).text(self.language)
        };
        simulation.causes.iter().map(line).collect()
    }

    /// The mean and the deviation, and the percentiles from the least result to the greatest.
    pub(crate) fn statistics(&self, summary: &Summary) -> Vec<(String, Cell)> {
        let result = &self.subject.result;
        let rounding = Rounding::among(summary.percentiles.iter().map(|(_, value)| *value), result.measure());
        let named = |id, value| (self.say(id), Cell::rounded(value, rounding));
        let percentile = |(rank, value): &(usize, Decimal)| match rank {
            50 => named("simulate-median", *value),
            _ => (
                Message::new("simulate-percentile").counting("rank", *rank).text(self.language),
                Cell::rounded(*value, rounding),
            ),
        };
        let first = [
            named("simulate-mean", summary.mean),
            (self.say("simulate-error"), change(result, summary.standard_error)),
            (self.say("simulate-deviation"), change(result, summary.deviation)),
            named("simulate-least", summary.least),
        ];
        let last = named("simulate-greatest", summary.greatest);
        first.into_iter().chain(summary.percentiles.iter().map(percentile)).chain([last]).collect()
    }

    pub(super) fn simulation(&self, simulation: &Simulation) -> Vec<Block> {
        let plan = &simulation.plan;
        let draws = plan.draws.iter().enumerate().map(|(index, (input, own))| {
            let written = notation::editable(&own.written(input.kind()), input.kind(), self.language);
            vec![
                input.name.full(self.language).into(),
                written.into(),
                simulation.shares.get(index).copied().map_or_else(Cell::undefined, percent),
            ]
        });
        // A smaller rest is only the chance of the draws.
        let rest = simulation.other_share().filter(|rest| *rest >= Decimal::new(5, 3));
        let draws = draws.chain(
            rest.map(|rest| vec![self.say("simulate-other-share").into(), Cell::blank(), percent(rest)]),
        );
        let mut figures = vec![
            (self.say("simulate-trials"), plan.trials.into()),
            (self.say("simulate-seed"), Cell::number(plan.seed.into(), Kind::Integer, Digits::Exact)),
            (self.say("simulate-sampling"), self.say(&format!("simulate-{}", plan.sampling.id())).into()),
            (self.say("simulate-undefined"), simulation.undefined.into()),
            (self.say("simulate-failure"), percent(simulation.probability_of_failure()).strong_if(true)),
        ];
        if let Some(summary) = &simulation.summary {
            figures.push((self.miss_label(simulation), percent(summary.probability_of_missing())));
            figures.extend(self.statistics(summary));
        }
        let rows = figures.into_iter().map(|(label, cell)| vec![label.into(), cell]).collect();
        let mut blocks = vec![
            Block::Text(self.failures(simulation)),
            Table::new(
                "",
                ["whatif-input", "simulate-distribution", "simulate-share"].map(|id| self.say(id)),
                draws,
            )
            .into(),
            Table { rows, ..Table::default() }.into(),
        ];
        blocks.extend(self.correlations(simulation).into_iter().map(Block::Text));
        blocks.extend(self.undefined_trials(simulation).into_iter().map(Block::Warning));
        blocks.extend(
            simulation.summary.iter().flat_map(|summary| self.histogram(&summary.histogram, plan.miss)),
        );
        blocks
    }

    fn histogram(&self, bins: &[Bin], miss: Miss) -> [Block; 2] {
        let (result, title) = (&self.subject.result, self.say("simulate-histogram"));
        let most = bins.iter().map(|bin| bin.trials).max().unwrap_or(0).max(1);
        let row = |bin: &Bin| {
            let bar = "█".repeat((bin.trials * LONGEST_BAR + most / 2) / most);
            vec![exactly(result, bin.from), exactly(result, bin.to), bin.trials.into(), bar.into()]
        };
        let headings = ["simulate-from", "simulate-to", "simulate-trials"].map(|id| self.say(id));
        let name = |bin: &Bin| {
            let places = Rounding::entered(bin.from, result.measure()).places;
            caption(write::number(bin.from, result.kind(), Digits::Places(places), self.language))
        };
        let misses = |bin: &Bin| {
            if miss == Miss::Below { bin.to <= self.subject.target } else { bin.from >= self.subject.target }
        };
        let bars = Bars::over(bins.iter().map(name))
            .series(caption(""), bins.iter().map(|bin| Num::known(bin.trials.into())))
            .toned(bins.iter().map(|bin| if misses(bin) { Tone::Bad } else { Tone::Neutral }));
        let chart = self.chart(&title, bars.chart("", Kind::Integer));
        [chart, Table { layout: Layout::Plotted, ..Table::new(title, headings, bins.iter().map(row)) }.into()]
    }
}
