//! How each tool's answer looks in the panel.

mod bridge;
mod optimum;
mod simulation;
mod sweep;
mod tornado;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use rust_decimal::Decimal;

use crate::exchange::whatif::sections::Writer;
use crate::session::Address;
use crate::text::Language;
use crate::tui::chart::Strokes;
use crate::tui::widgets::Position;
use crate::whatif::{Answer, Audience, Finding};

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
    let writer = Writer { subject: &answer.subject, audience: Audience::People, language };
    Some(match &answer.finding {
        Finding::Seek(_) => return None,
        Finding::Optimise(optimised) => Box::new(optimum::OptimumView::new(&writer, optimised)),
        Finding::Bridge(bridge) => Box::new(bridge::BridgeView { writer, bridge, strokes }),
        Finding::Sweep(table) => Box::new(sweep::TableView { writer, table }),
        Finding::Tornado(tornado) => Box::new(tornado::TornadoView { writer, tornado }),
        Finding::Simulate(simulation) => Box::new(simulation::SimulationView { writer, simulation }),
    })
}

/// `part` of `whole`, from 0 to 1, for drawing.
fn portion(part: Decimal, whole: Decimal) -> f64 {
    part.checked_div(whole).map_or(0.0, |share| crate::engine::decimal::to_float(share).abs().min(1.0))
}
