//! Fits a finished screen to a font that lacks some of its glyphs.

use ratatui::buffer::{Buffer, Cell};

/// What a font can show.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Repertoire {
    #[default]
    All,
    /// Windows Glyph List 4, as in Consolas and Lucida Console.
    Common,
    /// What a font of 256 characters has: a raster font on Windows, or the Linux console's.
    Basic,
}

/// Glyphs, and what stands in for each of them. A longer stand-in that finds no room gives way to the last one.
type StandIns = &'static [(&'static str, &'static [&'static str])];

const BEYOND_COMMON: StandIns = &[
    ("━", &["═"]),
    ("╌", &["-"]),
    ("┊", &[":"]),
    ("╵▏▕", &["│"]),
    ("╭", &["┌"]),
    ("╮", &["┐"]),
    ("╰", &["└"]),
    ("╯", &["┘"]),
    ("▁▂", &["_"]),
    ("▃", &["▄"]),
    ("▅▆▇", &["█"]),
    ("▔", &["▀"]),
    ("▚", &["#"]),
    ("▸▶", &["►"]),
    ("◀", &["◄"]),
    ("▾", &["▼"]),
    ("◆", &["♦"]),
    ("◇", &["◊"]),
    ("↗", &["↑"]),
    ("↘", &["↓"]),
    ("✓", &["√"]),
    ("✗", &["x"]),
    ("∧", &["&"]),
    ("≟", &["=?", "="]),
    ("⅓", &["1/3", "?"]),
    ("ᵗ", &["^t", "t"]),
    ("₀", &["0"]),
    ("₁", &["1"]),
    ("₂", &["2"]),
    ("₃", &["3"]),
    ("₋", &["-"]),
    ("ₐ", &["a"]),
    ("ₑ", &["e"]),
    ("ᵢ", &["i"]),
    ("ₘ", &["m"]),
    ("ₙ", &["n"]),
    ("ₚ", &["p"]),
    ("ᵣ", &["r"]),
    ("ₛ", &["s"]),
    ("ₜ", &["t"]),
    ("ₓ", &["x"]),
    ("ᵧ", &["y"]),
    ("\u{202f}", &[" "]),
    ("\u{fffd}", &["?"]),
];

/// By the glyph that the screen first had, so these win over the table above.
const BEYOND_BASIC: StandIns = &[
    ("▌", &["█"]),
    ("▀▔▃▄", &["■"]),
    ("▓", &["%"]),
    ("↔", &["←→", "="]),
    ("↕", &["↑↓", "|"]),
    ("▸▶►", &[">"]),
    ("◀◄", &["<"]),
    ("≡", &["="]),
    ("●", &["■"]),
    ("◇◊", &["o"]),
    ("✓", &["+"]),
    ("·", &["."]),
    ("…", &["~"]),
    ("−–—", &["-"]),
    ("’′", &["'"]),
    ("„“”″", &["\""]),
    ("‹", &["<"]),
    ("›", &[">"]),
    ("×", &["*"]),
    ("±", &["+-", "~"]),
    ("≈", &["~"]),
    ("≠", &["<>", "#"]),
    ("≤", &["<=", "<"]),
    ("≥", &[">=", ">"]),
    ("√", &["sqrt", "V"]),
    ("²", &["^2", "2"]),
    ("³", &["^3", "3"]),
    ("ⁿ", &["^n", "n"]),
    ("Σ", &["sum", "S"]),
    ("Ø", &["avg", "O"]),
    ("α", &["a"]),
    ("β", &["b"]),
    ("π", &["p"]),
    ("ρ", &["r"]),
    ("σ", &["s"]),
    ("€", &["EUR", "E"]),
];

impl Repertoire {
    /// `None` if the font has the glyph, or if it is the user's own and nothing is known of it.
    fn stand_ins(self, symbol: &str) -> Option<&'static [&'static str]> {
        let tables: &[StandIns] = match self {
            _ if symbol.is_ascii() => &[],
            Self::All => &[],
            Self::Common => &[BEYOND_COMMON],
            Self::Basic => &[BEYOND_BASIC, BEYOND_COMMON],
        };
        tables.iter().copied().flatten().find(|(glyphs, _)| glyphs.contains(symbol)).map(|(_, own)| *own)
    }

    /// Curves are not its business: a chart draws them in blocks to begin with.
    pub(crate) fn fit(self, buffer: &mut Buffer) {
        if self == Self::All {
            return;
        }
        for line in buffer.content.chunks_mut(usize::from(buffer.area.width).max(1)) {
            for start in 0..line.len() {
                let rest = &mut line[start..];
                if let Some(stand_ins) = self.stand_ins(rest[0].symbol()) {
                    let room = gap(rest);
                    let fitting = stand_ins.iter().find(|own| own.chars().count() <= 1 + room.len());
                    fitting.into_iter().for_each(|text| put(text, rest, room.start));
                }
            }
        }
    }
}

/// The blank cells after the text that `cells` begin with, all but the one that parts it from the next.
/// Lines and bars must not move, so the search ends at them.
fn gap(cells: &[Cell]) -> std::ops::Range<usize> {
    let is_blank = |cell: &Cell| cell.symbol() == " ";
    let is_text = |cell: &&Cell| !cell.symbol().starts_with(|own| ('\u{2500}'..='\u{259f}').contains(&own));
    let text = &cells[..cells.iter().take_while(is_text).count()];
    let start = text.windows(2).position(|pair| pair.iter().all(is_blank)).unwrap_or(text.len());
    start..start + text[start..].iter().take_while(|cell| is_blank(cell)).count().saturating_sub(1)
}

/// Writes `text` in place of the first cell, and moves what follows into the blanks at `gap`.
fn put(text: &str, cells: &mut [Cell], gap: usize) {
    let (first, added) = (cells[0].clone(), text.chars().count().saturating_sub(1));
    if added > 0 {
        cells[1..gap + added].rotate_right(added);
    }
    for (cell, character) in cells.iter_mut().zip(text.chars()) {
        *cell = first.clone();
        cell.set_char(character);
    }
}

#[cfg(test)]
mod tests;
