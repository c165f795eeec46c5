//! Keys as the app sees them, the same on every terminal.

use std::collections::HashMap;
use std::fmt;
use std::sync::LazyLock;

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Key {
    /// Text, whatever it took to type it.
    Char(char),
    /// With a lower-case letter.
    Ctrl(char),
    /// With a lower-case letter other than B and F, which arrive as Alt with ← and →.
    Alt(char),
    F(u8),
    ShiftF(u8),
    Enter,
    Esc,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Insert,
    Move(Held, Motion),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Motion {
    Up,
    Down,
    Left,
    Right,
    Home,
    End,
    PageUp,
    PageDown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Held {
    Nothing,
    Shift,
    Ctrl,
    CtrlShift,
    Alt,
}

impl Key {
    pub(crate) const UP: Self = Self::Move(Held::Nothing, Motion::Up);
    pub(crate) const DOWN: Self = Self::Move(Held::Nothing, Motion::Down);
    pub(crate) const LEFT: Self = Self::Move(Held::Nothing, Motion::Left);
    pub(crate) const RIGHT: Self = Self::Move(Held::Nothing, Motion::Right);
    pub(crate) const HOME: Self = Self::Move(Held::Nothing, Motion::Home);
    pub(crate) const END: Self = Self::Move(Held::Nothing, Motion::End);
    pub(crate) const PAGE_UP: Self = Self::Move(Held::Nothing, Motion::PageUp);
    pub(crate) const PAGE_DOWN: Self = Self::Move(Held::Nothing, Motion::PageDown);

    pub(crate) const fn alt(motion: Motion) -> Self {
        Self::Move(Held::Alt, motion)
    }

    /// The key that types a character of a text.
    pub(crate) fn of_text(character: char) -> Self {
        match character {
            '\t' => Self::Tab,
            '\r' | '\n' => Self::Enter,
            _ => Self::Char(character),
        }
    }

    /// `None` for a key that means nothing here.
    pub(crate) fn of(event: KeyEvent) -> Option<Self> {
        let [shift, ctrl, alt] = [KeyModifiers::SHIFT, KeyModifiers::CONTROL, KeyModifiers::ALT]
            .map(|held| event.modifiers.contains(held));
        // iTerm2 sends Option with an arrow as xterm's Meta, which crossterm takes for Super.
        let held = match (ctrl, shift, alt || event.modifiers.contains(KeyModifiers::SUPER)) {
            (_, _, true) => Held::Alt,
            (true, true, _) => Held::CtrlShift,
            (true, false, _) => Held::Ctrl,
            (false, true, _) => Held::Shift,
            _ => Held::Nothing,
        };
        Some(match event.code {
            // Windows reports AltGr as Ctrl+Alt.
            KeyCode::Char(character) if ctrl == alt => Self::Char(character),
            // What some terminals send for Backspace, and for a line end in a paste.
            KeyCode::Char('h') if ctrl => Self::Backspace,
            KeyCode::Char('j') if ctrl => Self::Enter,
            KeyCode::Char(letter) if ctrl => Self::Ctrl(letter.to_ascii_lowercase()),
            // What terminals on macOS send for Option with ← and →.
            KeyCode::Char('b') => Self::alt(Motion::Left),
            KeyCode::Char('f') => Self::alt(Motion::Right),
            KeyCode::Char(letter) => Self::Alt(letter.to_ascii_lowercase()),
            KeyCode::F(number) if shift => Self::ShiftF(number),
            KeyCode::F(number) => Self::F(number),
            KeyCode::Enter => Self::Enter,
            KeyCode::Esc => Self::Esc,
            KeyCode::Tab if !shift => Self::Tab,
            KeyCode::Tab | KeyCode::BackTab => Self::BackTab,
            KeyCode::Backspace => Self::Backspace,
            KeyCode::Delete => Self::Delete,
            KeyCode::Insert => Self::Insert,
            KeyCode::Up => Self::Move(held, Motion::Up),
            KeyCode::Down => Self::Move(held, Motion::Down),
            KeyCode::Left => Self::Move(held, Motion::Left),
            KeyCode::Right => Self::Move(held, Motion::Right),
            KeyCode::Home => Self::Move(held, Motion::Home),
            KeyCode::End => Self::Move(held, Motion::End),
            KeyCode::PageUp => Self::Move(held, Motion::PageUp),
            KeyCode::PageDown => Self::Move(held, Motion::PageDown),
            _ => return None,
        })
    }

    /// Every key that is not text.
    pub(crate) fn special() -> impl Iterator<Item = Self> {
        use Motion::{Down, End, Home, Left, PageDown, PageUp, Right, Up};
        let holds = [Held::Nothing, Held::Shift, Held::Ctrl, Held::CtrlShift, Held::Alt].into_iter();
        let moves = holds.flat_map(|held| {
            [Up, Down, Left, Right, Home, End, PageUp, PageDown].map(|motion| Self::Move(held, motion))
        });
        let named = [
            Self::Enter,
            Self::Esc,
            Self::Tab,
            Self::BackTab,
            Self::Backspace,
            Self::Delete,
            Self::Insert,
            Self::Char(' '),
        ];
        let letters = ('a'..='z').flat_map(|letter| [Self::Ctrl(letter), Self::Alt(letter)]);
        moves
            .chain(named)
            .chain(letters)
            .chain((1..=12).flat_map(|number| [Self::F(number), Self::ShiftF(number)]))
    }

    /// By its name in full or in brief.
    pub(crate) fn named(name: &str) -> Option<Self> {
        static NAMES: LazyLock<HashMap<String, Key>> = LazyLock::new(|| {
            Key::special().flat_map(|key| [(key.to_string(), key), (key.brief(), key)]).collect()
        });
        NAMES.get(name).copied()
    }

    /// `^S` for Ctrl+S, where room is short.
    pub(crate) fn brief(self) -> String {
        self.to_string().replace("Ctrl+", "^")
    }

    /// Where this key takes the selection in a list of `count` items; `None` if it is not a key of lists.
    pub(crate) fn in_list(self, selected: usize, count: usize) -> Option<usize> {
        const PAGE: usize = 10;
        let moved = match self {
            Self::UP => selected.saturating_sub(1),
            Self::DOWN => selected.saturating_add(1),
            Self::PAGE_UP => selected.saturating_sub(PAGE),
            Self::PAGE_DOWN => selected.saturating_add(PAGE),
            Self::HOME => 0,
            Self::END => count,
            _ => return None,
        };
        Some(moved.min(count.saturating_sub(1)))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Char(' ') => f.write_str("Space"),
            Self::Char(character) => write!(f, "{character}"),
            Self::Ctrl(letter) => write!(f, "Ctrl+{}", letter.to_ascii_uppercase()),
            Self::Alt(letter) => write!(f, "Alt+{}", letter.to_ascii_uppercase()),
            Self::ShiftF(number) => write!(f, "Shift+F{number}"),
            Self::F(number) => write!(f, "F{number}"),
            Self::BackTab => f.write_str("Shift+Tab"),
            Self::Move(held, motion) => {
                let held = match held {
                    Held::Nothing => "",
                    Held::Shift => "Shift+",
                    Held::Ctrl => "Ctrl+",
                    Held::CtrlShift => "Ctrl+Shift+",
                    Held::Alt => "Alt+",
                };
                let name = ["↑", "↓", "←", "→", "Home", "End", "PgUp", "PgDn"][*motion as usize];
                write!(f, "{held}{name}")
            }
            named => write!(f, "{named:?}"),
        }
    }
}
