//! Answers as sections of a paper. The terminal app shows some of the same tables.

mod bridge;
mod optimum;
mod simulation;

use rust_decimal::Decimal;

use crate::engine::chart::{Bars, Caption, Chart, Plot};
use crate::engine::{Kind, Num};
use crate::exchange::paper::{Block, Cell, Section, Table};
use crate::text::write::{self, Digits};
use crate::text::{Labels, Language, Message, Rounding};
use crate::whatif::seek::Sought;
use crate::whatif::tornado::{Bar, Tornado};
use crate::whatif::{Answer, Audience, Finding, Quantity, Reading, Subject, sweep};

/// More curves than this cannot be told apart.
const MOST_CURVES: usize = 8;

pub(crate) fn answer(answer: &Answer, audience: Audience, language: Language) -> Section {
    let writer = Writer { subject: &answer.subject, audience, language };
    let blocks = match &answer.finding {
        Finding::Seek(sought) => writer.seek(sought),
        Finding::Sweep(table) => writer.sweep(table),
        Finding::Tornado(tornado) => writer.tornado(tornado),
        Finding::Simulate(simulation) => writer.simulation(simulation),
        Finding::Optimise(optimised) => writer.optimised(optimised),
        Finding::Bridge(bridge) => writer.bridge(bridge),
    };
    let tool = answer.tool().title(language);
    let title = format!("{tool}: {}", answer.subject.result.name.full(language));
    Section { tab: Some(tool), ..Section::new(title, blocks) }
}

fn figure(of: &Quantity, value: impl Into<Option<Decimal>>) -> Cell {
    value.into().map_or_else(Cell::undefined, |value| Cell::rounded(value, of.rounding(value)))
}

/// A difference between two values of `of`.
fn change(of: &Quantity, value: impl Into<Option<Decimal>>) -> Cell {
    let cell = |value| Cell::rounded(value, Rounding::of(value, of.measure().of_change()));
    value.into().map_or_else(Cell::undefined, cell)
}

/// CSV has all of its digits.
fn exactly(of: &Quantity, value: Decimal) -> Cell {
    Cell::number(value, of.kind(), Digits::Exact).read_as(Rounding::entered(value, of.measure()))
}

/// One of several results that share a rounding.
fn reading(reading: &Reading, rounding: Rounding) -> Cell {
    reading.as_ref().map_or_else(|_| Cell::undefined(), |value| Cell::rounded(*value, rounding))
}

fn percent(share: Decimal) -> Cell {
    Cell::number(share, Kind::Percent, Digits::Places(1))
}

fn caption(text: impl AsRef<str>) -> Caption {
    Caption::Text(text.as_ref().into())
}

fn plotted(reading: &Reading) -> Num {
    reading.as_ref().map_or(Num::undefined(crate::engine::Reason::NOT_USED), |value| Num::known(*value))
}

pub(crate) struct Writer<'a> {
    pub(crate) subject: &'a Subject,
    pub(crate) audience: Audience,
    pub(crate) language: Language,
}

impl Writer<'_> {
    fn say(&self, id: &str) -> String {
        self.language.say(id)
    }

    /// A value of the result, for a sentence.
    fn result(&self, value: Decimal, rounding: Rounding) -> String {
        self.audience.write(&self.subject.result, value, rounding, self.language)
    }

    fn threshold(&self) -> String {
        self.audience.write_exactly(&self.subject.result, self.subject.target, self.language)
    }

    /// For all the results of a data table.
    pub(crate) fn sweep_rounding(&self, table: &sweep::Table) -> Rounding {
        Rounding::among(table.cells.iter().flatten().flatten().copied(), self.subject.result.measure())
    }

    /// For the results at the ends of a bar, and the present one between them.
    pub(crate) fn bar_rounding(&self, bar: &Bar) -> Rounding {
        let (result, ends) = (&self.subject.result, bar.ends.iter().flat_map(|end| &end.result));
        Rounding::among(ends.copied().chain(result.present), result.measure())
    }

    /// The message `id`, which may name the result and the threshold.
    pub(crate) fn about_threshold(&self, id: &'static str) -> String {
        let result = &self.subject.result;
        Message::new(id)
            .with("result", result.name.label(self.language))
            .with("threshold", self.threshold())
            .text(self.language)
    }

    fn chart(&self, title: &str, chart: Chart) -> Block {
        Block::chart(title, chart, &Labels::new(self.subject.result.sheet, self.language))
    }

    fn seek(&self, sought: &Sought) -> Vec<Block> {
        let (input, result) = (&sought.input, &self.subject.result);
        let table = sought.outcome.solution().map(|point| {
            let row = |of: &Quantity, found: Cell| {
                let present = of.present.map_or_else(Cell::blank, |present| figure(of, present));
                vec![of.name.full(self.language).into(), present, found]
            };
            let found = exactly(input, point.input).read_as(Rounding::found(point.input, input.measure()));
            let rows = [row(input, found.strong_if(true)), row(result, figure(result, point.result))];
            Table::new("", [String::new(), self.say("whatif-now"), self.say("seek-found")], rows).into()
        });
        table
            .into_iter()
            .chain(
                sought.remark(self.subject, self.audience).map(|own| Block::Warning(own.text(self.language))),
            )
            .collect()
    }

    fn sweep(&self, table: &sweep::Table) -> Vec<Block> {
        let (sweep::Plan { rows, columns }, result) = (&table.plan, &self.subject.result);
        let (down, crosses) = (rows.input.name.full(self.language), |row, column| {
            table.crosses(row, column, self.subject.target)
        });
        let (corner, mut headings): (_, Vec<Cell>) = match columns {
            Some(across) => (
                format!("{down} \\ {}", across.input.name.full(self.language)),
                across.values.iter().map(|value| exactly(&across.input, *value)).collect(),
            ),
            None => (down.clone(), vec![result.name.label(self.language).into()]),
        };
        let curves = headings.iter().enumerate().take(MOST_CURVES);
        let plot = curves.fold(Plot::against(caption(down), rows.input.kind()), |plot, (column, heading)| {
            let points = rows
                .values
                .iter()
                .zip(&table.cells)
                .filter_map(|(value, row)| Some((Num::known(*value), plotted(row.get(column)?))));
            plot.line(caption(heading.shown(self.language)), points)
        });
        headings.insert(0, corner.into());
        let rounding = self.sweep_rounding(table);
        let lines = rows.values.iter().zip(&table.cells).enumerate().map(|(row, (value, cells))| {
            let results = cells
                .iter()
                .enumerate()
                .map(|(column, own)| reading(own, rounding).strong_if(crosses(row, column)));
            let remark = match cells.as_slice() {
                [Err(cause)] => Some(cause.text(self.language)),
                [_] if crosses(row, 0) => Some(format!("← {}", self.about_threshold("sweep-crosses"))),
                _ => None,
            };
            [exactly(&rows.input, *value)].into_iter().chain(results).chain(remark.map(Cell::from)).collect()
        });
        let mut blocks = vec![Table::new("", headings, lines).into()];
        let cause =
            table.cells.iter().flatten().find_map(|cell| cell.as_ref().err()).filter(|_| columns.is_some());
        blocks.extend(cause.map(|cause| {
            Block::Warning(
                Message::new("sweep-undefined").with("cause", cause.text(self.language)).text(self.language),
            )
        }));
        blocks.push(self.chart(result.name.label(self.language), plot.chart("", result.kind())));
        blocks
    }

    /// What the tornado's figures mean.
    pub(crate) fn tornado_legend(&self, tornado: &Tornado) -> String {
        let result = &self.subject.result;
        let present = result.present.unwrap_or_default();
        Message::new("tornado-legend")
            .with("swing", write::number(tornado.swing, Kind::Percent, Digits::Exact, self.language))
            .with("present", self.result(present, result.rounding(present)))
            .with("threshold", self.threshold())
            .text(self.language)
    }

    /// Says so if the bar's input moved by other than the swing.
    pub(crate) fn other_swing(&self, tornado: &Tornado, bar: &Bar) -> Option<String> {
        let [down, up] = bar.other_swing(tornado.swing)?.map(|share| percent(share).shown(self.language));
        let message = Message::new("tornado-other-swing").with("input", bar.input.name.full(self.language));
        Some(message.with("down", down).with("up", format!("+{up}")).text(self.language))
    }

    fn tornado(&self, tornado: &Tornado) -> Vec<Block> {
        let result = &self.subject.result;
        let headings = [
            "whatif-input",
            "whatif-now",
            "tornado-lowered",
            "tornado-raised",
            "tornado-spread",
            "tornado-switching",
            "tornado-change",
        ];
        let row = |bar: &Bar| {
            let rounding = self.bar_rounding(bar);
            vec![
                bar.input.name.full(self.language).into(),
                figure(&bar.input, bar.input.present),
                reading(&bar.ends[0].result, rounding),
                reading(&bar.ends[1].result, rounding),
                change(result, bar.spread),
                figure(&bar.input, bar.switching),
                bar.margin().map_or_else(Cell::undefined, percent),
            ]
        };
        let widest = || tornado.bars.iter().take(2 * MOST_CURVES);
        let changes = |end: usize| {
            widest().map(move |bar| {
                plotted(&bar.ends[end].result) - Num::known(result.present.unwrap_or_default())
            })
        };
        let bars = Bars::by(widest().map(|bar| caption(bar.input.name.label(self.language))))
            .series(caption(self.say("tornado-lowered")), changes(0))
            .series(caption(self.say("tornado-raised")), changes(1));
        let mut blocks = vec![
            Block::Text(self.tornado_legend(tornado)),
            Table::new("", headings.map(|id| self.say(id)), tornado.bars.iter().map(row)).into(),
            self.chart(
                &self.say("tornado-chart"),
                Bars { has_two_ends: true, ..bars }.stacked().chart("", result.kind()),
            ),
        ];
        blocks.extend(tornado.bars.iter().filter_map(|bar| self.other_swing(tornado, bar)).map(Block::Text));
        let idle = Message::new("tornado-idle").counting("count", tornado.idle.len());
        blocks.extend((!tornado.idle.is_empty()).then(|| Block::Text(idle.text(self.language))));
        blocks
    }
}
