//! The styles of the app. Colours are mid-tones that read on light and on dark, and never the only signal.

use ratatui::buffer::Buffer;
use ratatui::style::{Color, Modifier, Style};

use crate::engine::Tone;

const BLUE: Color = Color::Indexed(32);
const GREEN: Color = Color::Indexed(35);
const RED: Color = Color::Indexed(167);
const AMBER: Color = Color::Indexed(172);
const VIOLET: Color = Color::Indexed(133);
const TAN: Color = Color::Indexed(137);
const TEAL: Color = Color::Indexed(30);
const GREY: Color = Color::Indexed(244);

pub(crate) const PLAIN: Style = Style::new().fg(Color::Reset);
pub(crate) const STRONG: Style = PLAIN.add_modifier(Modifier::BOLD);
pub(crate) const FAINT: Style = PLAIN.fg(GREY);
/// Laid over what is behind a dialog.
pub(crate) const BEHIND: Style = FAINT.bg(Color::Reset).remove_modifier(Modifier::all());
pub(crate) const HEADING: Style = STRONG.fg(BLUE);
/// What the user entered, in the blue of financial models.
pub(crate) const INPUT: Style = PLAIN.fg(BLUE);
/// A value left over from an example.
pub(crate) const EXAMPLE: Style = PLAIN.fg(TAN).add_modifier(Modifier::ITALIC);
/// A value that a formula gives.
pub(crate) const LINKED: Style = PLAIN.fg(TEAL);
pub(crate) const OVERRIDE: Style = PLAIN.fg(VIOLET);
pub(crate) const GOOD: Style = PLAIN.fg(GREEN);
pub(crate) const BAD: Style = PLAIN.fg(RED);
pub(crate) const WARNING: Style = PLAIN.fg(AMBER);
pub(crate) const CURSOR: Style = PLAIN.add_modifier(Modifier::REVERSED);
pub(crate) const SELECTED: Style = PLAIN.fg(BLUE).add_modifier(Modifier::REVERSED);
pub(crate) const FIELD: Style = PLAIN.add_modifier(Modifier::UNDERLINED);

/// The colours of series, none of which means good or bad, and the patterns that stand in for them.
const SERIES: [(Color, &str); 6] = [
    (BLUE, "█"),
    (Color::Indexed(136), "▒"),
    (VIOLET, "▓"),
    (Color::Indexed(37), "░"),
    (Color::Indexed(103), "≡"),
    (Color::Indexed(95), "▚"),
];

/// One colour for each tone, everywhere.
pub(crate) fn tone(tone: Tone) -> Style {
    match tone {
        Tone::Good => GOOD,
        Tone::Watch => WARNING,
        Tone::Bad => BAD,
        Tone::Neutral => PLAIN,
    }
}

/// For the series of a chart, round and round.
pub(crate) fn series(index: usize) -> Style {
    PLAIN.fg(SERIES[index % SERIES.len()].0)
}

/// For `NO_COLOR`.
pub(crate) fn remove_colours(buffer: &mut Buffer) {
    for cell in &mut buffer.content {
        let mut patterns = SERIES.iter().skip(1).chain(&[(RED, "░"), (AMBER, "▒")]);
        if matches!(cell.symbol(), "█" | "▇")
            && let Some((_, pattern)) = patterns.find(|own| own.0 == cell.fg)
        {
            cell.set_symbol(pattern);
        }
        cell.modifier.set(Modifier::DIM, cell.fg == GREY);
        (cell.fg, cell.bg) = (Color::Reset, Color::Reset);
    }
}
