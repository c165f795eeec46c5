//! Brings the terminal from one frame to the next.
//!
//! ratatui's `Terminal` measures every cell of a frame to compare it, which takes as long as recomputing a
//! loan. So its comparison is kept for the frames that need it: those in which wide characters change.

use std::io::{self, Write};

use ratatui::backend::{Backend, CrosstermBackend};
use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;

use crate::text::plain;

/// Writing so many cells again takes fewer bytes than moving the cursor past them.
const LONGEST_BRIDGE: usize = 3;

type Change<'a> = (u16, u16, &'a Cell);

pub(super) struct Painter<W: Write> {
    backend: CrosstermBackend<W>,
    shown: Buffer,
    next: Buffer,
}

impl<W: Write> Painter<W> {
    pub(super) fn new(output: W) -> Self {
        Self { backend: CrosstermBackend::new(output), shown: Buffer::default(), next: Buffer::default() }
    }

    /// `draw` gets a blank frame of the terminal's size.
    pub(super) fn paint<T>(
        &mut self,
        (width, height): (u16, u16),
        draw: impl FnOnce(&mut Buffer) -> T,
    ) -> io::Result<T> {
        let area = Rect::new(0, 0, width, height);
        if area == self.shown.area {
            self.next.reset();
        } else {
            (self.shown, self.next) = (Buffer::empty(area), Buffer::empty(area));
            self.backend.hide_cursor()?;
            self.backend.clear()?;
        }
        let drawn = draw(&mut self.next);
        let changes = narrow_changes(&self.shown, &self.next).unwrap_or_else(|| self.shown.diff(&self.next));
        self.backend.draw(changes.into_iter())?;
        std::mem::swap(&mut self.shown, &mut self.next);
        Backend::flush(&mut self.backend).map(|()| drawn)
    }
}

fn is_styled_alike(one: &Cell, other: &Cell) -> bool {
    one.fg == other.fg && one.bg == other.bg && one.modifier == other.modifier
}

fn is_narrow(cell: &Cell) -> bool {
    plain::simple_width(cell.symbol()) == Some(1)
}

/// `None` if a change touches a character that may cover its neighbour.
fn narrow_changes<'a>(shown: &Buffer, next: &'a Buffer) -> Option<Vec<Change<'a>>> {
    let (width, mut changes) = (usize::from(next.area.width).max(1), Vec::new());
    for (y, (old, new)) in (0..).zip(shown.content.chunks(width).zip(next.content.chunks(width))) {
        let mut last = None::<usize>;
        for (x, (was, is)) in old.iter().zip(new).enumerate() {
            if is_styled_alike(was, is) && was.symbol().bytes().eq(is.symbol().bytes()) {
                continue;
            }
            let is_bridged = |last: &usize| {
                let is_alike = |cell| is_styled_alike(cell, &new[*last]) && is_narrow(cell);
                x - last <= LONGEST_BRIDGE + 1 && new[last + 1..x].iter().all(is_alike)
            };
            let first = last.filter(is_bridged).map_or(x, |last| last + 1);
            let has_narrow_neighbour = first == 0 || last == Some(first - 1) || is_narrow(&new[first - 1]);
            if !(is_narrow(was) && is_narrow(is) && has_narrow_neighbour) {
                return None;
            }
            changes.extend((first..=x).map(|x| (x as u16, y, &new[x])));
            last = Some(x);
        }
    }
    Some(changes)
}

// On Windows with no console, crossterm does not write its codes.
#[cfg(unix)]
#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use rand::{RngExt, SeedableRng};
    use rand_chacha::ChaCha8Rng;
    use ratatui::style::{Color, Style};

    use super::*;

    struct Terminal<'a>(&'a RefCell<vt100::Parser>);

    impl Write for Terminal<'_> {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.borrow_mut().process(bytes);
            Ok(bytes.len())
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn the_terminal_shows_each_frame_whatever_came_before() {
        const WORDS: [&str; 8] = ["1 200", "1 350", "Kč", "⣀⡠", "漢字", "e\u{301}", "  ", "─▲─"];
        let (mut dice, terminal) = (ChaCha8Rng::seed_from_u64(13), RefCell::new(vt100::Parser::default()));
        let (mut painter, mut words) = (Painter::new(Terminal(&terminal)), [[(0, false); 4]; 3]);
        for _ in 0..600 {
            for _ in 0..dice.random_range(1..4_usize) {
                let word = (dice.random_range(0..WORDS.len()), dice.random_bool(0.3));
                words[dice.random_range(0..3_usize)][dice.random_range(0..4_usize)] = word;
            }
            let draw = |buffer: &mut Buffer| {
                for (y, line) in (0..).zip(words) {
                    line.into_iter().fold(0, |x, (word, is_bold)| {
                        let style =
                            if is_bold { Style::new().bold().fg(Color::Indexed(32)) } else { Style::new() };
                        buffer.set_stringn(x, y, WORDS[word], usize::MAX, style).0
                    });
                }
                buffer.clone()
            };
            let frame = painter.paint((24, 3), draw).unwrap();
            for position in frame.area.positions() {
                let parser = terminal.borrow();
                let (seen, meant) = (parser.screen().cell(position.y, position.x).unwrap(), &frame[position]);
                assert_eq!(seen.contents().trim(), meant.symbol().trim(), "{position:?} of {frame:?}");
                assert!(meant.symbol() == " " || seen.bold() == (meant.fg != Color::Reset), "{position:?}");
            }
        }
    }

    #[test]
    fn a_short_gap_is_written_again_and_a_wide_character_is_left_to_ratatui() {
        let columns = |shown, next| {
            let [shown, next] = [shown, next].map(|text: &str| Buffer::with_lines([text]));
            narrow_changes(&shown, &next).map(|changes| Vec::from_iter(changes.iter().map(|change| change.0)))
        };
        assert_eq!(columns("1 200    7", "2 300    8"), Some(vec![0, 1, 2, 9]));
        assert_eq!(columns("漢  1", "漢  2"), Some(vec![4]));
        assert_eq!(columns("漢 1", "ab 1"), None);
    }
}
