//! How each tool's answer looks in the panel.

mod bridge;
mod optimum;
mod simulation;
mod sweep;
mod tornado;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use crate::engine::Kind;
use crate::exchange::whatif::sections::Writer;
use crate::session::Address;
use crate::text::Language;
use crate::text::working::UNDEFINED;
use crate::text::write::{self, Digits};
use crate::tui::chart::Strokes;
use crate::tui::widgets::Position;
use crate::whatif::{Answer, Finding, Quantity};

pub(super) trait View {
    /// The rows and columns that the selection moves over.
    fn size(&self) -> Position;

    /// Where the selection begins.
    fn home(&self) -> Position {
        (0, 0)
    }

    /// The lines that show all of it.
    fn height(&self) -> usize;

    /// Returns a note for the panel's heading.
    fn draw(&self, area: Rect, buffer: &mut Buffer, selected: Position, has_focus: bool) -> String;

    fn status(&self, selected: Position) -> String;

    /// The input that the selection stands for.
    fn input(&self, _selected: Position) -> Option<Address> {
        None
    }
}

pub(super) fn of(answer: &Answer, language: Language, strokes: Strokes) -> Option<Box<dyn View + '_>> {
    let writer = Writer { subject: &answer.subject, language };
    Some(match &answer.finding {
        Finding::Seek(_) => return None,
        Finding::Optimise(optimised) => Box::new(optimum::OptimumView::new(&writer, optimised)),
        Finding::Bridge(bridge) => Box::new(bridge::BridgeView { writer, bridge, strokes }),
        Finding::Sweep(table) => Box::new(sweep::TableView { writer, table }),
        Finding::Tornado(tornado) => Box::new(tornado::TornadoView { writer, tornado }),
        Finding::Simulate(simulation) => Box::new(simulation::SimulationView { writer, simulation }),
    })
}

/// A value among others of the size of `largest`: beside large ones, decimal places only take room.
fn brief(of: &Quantity, value: Option<Decimal>, largest: Decimal, language: Language) -> String {
    let digits = match (of.kind(), of.digits()) {
        (Kind::Money | Kind::Number, _) if largest.abs() >= Decimal::from(100_000) => Digits::Places(0),
        (Kind::Number, Digits::Usual) if largest.abs() >= Decimal::ONE_HUNDRED => Digits::Places(2),
        (Kind::Number, Digits::Usual) if largest.abs() >= Decimal::new(1, 1) => Digits::Places(4),
        (_, digits) => digits,
    };
    value.map_or_else(|| UNDEFINED.to_owned(), |value| write::number(value, of.kind(), digits, language))
}

/// `part` of `whole`, from 0 to 1, for drawing.
fn portion(part: Decimal, whole: Decimal) -> f64 {
    part.checked_div(whole).map_or(0.0, |share| crate::engine::decimal::to_float(share).abs().min(1.0))
}
