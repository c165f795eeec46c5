//! Reads the terminal's events, and gathers the text that arrives together.

use std::time::{Duration, Instant};

use crossterm::event::{
    self, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};

use crate::text::{encoding, plain};
use crate::tui::input::{Event, Gesture, HANGUP, Key, Motion, Mouse, Waker};

/// Not zero, for which crossterm does not look at what it holds.
const GLANCE: Duration = Duration::from_micros(8);
/// A paste comes in pieces, and this is the longest pause between two.
const PAUSE_IN_PASTE: Duration = Duration::from_millis(40);
/// Less text than this at once is passed on with no wait for more.
const SHORTEST_PIECE: usize = 8;
/// For so long after a press, the release of another character may be that key's, with Shift let go first.
const KEYSTROKE: Duration = Duration::from_millis(500);

/// Keys that arrive together are passed on together, so that they draw once.
pub(super) fn read_keys(waker: &Waker) {
    let mut keyboard = Keyboard::default();
    let is_ready = |patience| event::poll(patience).unwrap_or(false);
    while let Ok(event) = event::read() {
        keyboard.take(event, Instant::now());
        // Thrice, as a glance may run out before it looks, while the thread is not running.
        let is_more = keyboard.has_room() && [GLANCE, GLANCE, keyboard.patience()].into_iter().any(is_ready);
        if !is_more && !keyboard.events().all(|event| waker.send(event)) {
            return;
        }
    }
    waker.send(Event::Signal(HANGUP));
}

/// `None` for a mere movement or a release, which must not wake the loop.
fn gesture(MouseEvent { kind, column: x, row: y, modifiers }: MouseEvent) -> Option<Mouse> {
    let gesture = match kind {
        MouseEventKind::Down(MouseButton::Left) if !modifiers.contains(KeyModifiers::SHIFT) => Gesture::Click,
        MouseEventKind::Down(MouseButton::Left) | MouseEventKind::Drag(MouseButton::Left) => Gesture::Drag,
        MouseEventKind::ScrollUp => Gesture::Wheel(Motion::Up),
        MouseEventKind::ScrollDown => Gesture::Wheel(Motion::Down),
        MouseEventKind::ScrollLeft => Gesture::Wheel(Motion::Left),
        MouseEventKind::ScrollRight => Gesture::Wheel(Motion::Right),
        _ => return None,
    };
    Some(Mouse { gesture, x, y })
}

#[derive(Default)]
struct Keyboard {
    events: Vec<Event>,
    /// What has been typed since the last of `events`.
    text: String,
    /// The characters whose keys are down, the latest last. Only Windows reports their release.
    held: Vec<(char, Instant)>,
}

impl Keyboard {
    fn take(&mut self, event: event::Event, now: Instant) {
        match event {
            event::Event::Key(key) if self.is_typed(key, now) => match Key::of(key) {
                Some(Key::Char(character)) if plain::is_invisible(character) => {}
                Some(Key::Char(character)) => self.text.push(character),
                Some(Key::Tab) => self.text.push('\t'),
                // A line feed comes as Ctrl+J or Ctrl+Enter.
                Some(Key::Enter) if key.modifiers.contains(KeyModifiers::CONTROL) => self.text.push('\n'),
                Some(Key::Enter) => self.text.push('\r'),
                Some(key) => self.push(Event::Key(key)),
                None => {}
            },
            event::Event::Paste(text) => self.push(Event::Paste(text)),
            event::Event::Mouse(mouse) => {
                gesture(mouse).into_iter().for_each(|own| self.push(Event::Mouse(own)))
            }
            event::Event::Resize(..) => self.events.push(Event::Wake),
            _ => {}
        }
    }

    /// True of a press, and of an Alt code, which Windows reports as a release with no press.
    fn is_typed(&mut self, key: KeyEvent, now: Instant) -> bool {
        let is_release = key.kind == KeyEventKind::Release;
        let KeyCode::Char(character) = key.code else { return !is_release };
        let own = self.held.iter().position(|(held, _)| *held == character);
        if !is_release {
            self.held.retain(|(held, since)| *held != character && now - *since < 20 * KEYSTROKE);
            self.held.drain(..self.held.len().saturating_sub(8));
            self.held.push((character, now));
            return true;
        }
        if let Some(pressed) =
            own.or_else(|| self.held.iter().rposition(|(_, since)| now - *since < KEYSTROKE))
        {
            self.held.remove(pressed);
            return false;
        }
        // A dead key has no press either.
        !key.modifiers.intersects(KeyModifiers::ALT | KeyModifiers::CONTROL) && !"´ˇ¨".contains(character)
    }

    fn push(&mut self, event: Event) {
        self.end_text();
        self.events.push(event);
    }

    fn end_text(&mut self) {
        let text = std::mem::take(&mut self.text);
        let mut characters = text.chars();
        match (characters.next(), characters.next()) {
            (None, _) => {}
            (Some(only), None) => self.events.push(Event::Key(Key::of_text(only))),
            _ => self.events.push(Event::Burst(text)),
        }
    }

    fn has_room(&self) -> bool {
        self.events.len() < 4096 && self.text.len() as u64 <= encoding::MAX_FILE_BYTES
    }

    fn patience(&self) -> Duration {
        if self.text.len() < SHORTEST_PIECE { GLANCE } else { PAUSE_IN_PASTE }
    }

    fn events(&mut self) -> impl Iterator<Item = Event> {
        self.end_text();
        self.events.drain(..)
    }
}

#[cfg(test)]
mod tests {
    use KeyEventKind::{Press, Release};

    use super::*;

    /// The text typed by strokes that are `gap` apart.
    fn typed(strokes: &[(char, KeyEventKind)], modifiers: KeyModifiers, gap: Duration) -> String {
        let (mut keyboard, mut now) = (Keyboard::default(), Instant::now());
        for (character, kind) in strokes {
            now += gap;
            let key = KeyEvent::new_with_kind(KeyCode::Char(*character), modifiers, *kind);
            keyboard.take(event::Event::Key(key), now);
        }
        keyboard.text
    }

    #[test]
    fn a_release_with_no_press_is_an_alt_code() {
        let quickly = |strokes| typed(strokes, KeyModifiers::NONE, KEYSTROKE / 5);
        assert_eq!(quickly(&[('a', Press), ('a', Release), ('@', Release), ('€', Release)]), "a@€");
        assert_eq!(quickly(&[('a', Press), ('b', Press), ('a', Release), ('b', Release)]), "ab");
        assert_eq!(quickly(&[('2', Press), ('ě', Release)]), "2");
        assert_eq!(quickly(&[('ˇ', Release), ('ň', Press), ('n', Release)]), "ň");
        assert_eq!(
            typed(&[('a', Press), ('@', Release), ('a', Release)], KeyModifiers::NONE, KEYSTROKE),
            "a@"
        );
    }

    #[test]
    fn altgr_characters_are_text() {
        let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        assert_eq!(typed(&[('[', Press), ('[', Release), ('^', Release)], altgr, KEYSTROKE), "[");
    }
}
