//! Option with an arrow, as terminals on macOS send it when Option is Meta: Esc before the arrow's own code.
//! crossterm reads that as the Esc key and the text `[A`.

use std::sync::mpsc::Receiver;
use std::time::Duration;

use crate::tui::input::{Event, Key, Motion};

/// The rest has been read with the Esc, and only has to cross the channel. Windows has no such codes.
const PATIENCE: Duration = Duration::from_millis(if cfg!(windows) { 0 } else { 20 });

const ARROWS: [(&str, Motion); 4] =
    [("[A", Motion::Up), ("[B", Motion::Down), ("[C", Motion::Right), ("[D", Motion::Left)];

/// The loop's events, with those two put together again.
pub(super) struct Events {
    channel: Receiver<Event>,
    ahead: Option<Event>,
}

impl Events {
    pub(super) fn new(channel: Receiver<Event>) -> Self {
        Self { channel, ahead: None }
    }

    /// `None` once nothing can come any more.
    pub(super) fn wait(&mut self) -> Option<Event> {
        let event = self.ahead.take().or_else(|| self.channel.recv().ok())?;
        Some(self.joined(event))
    }

    pub(super) fn ready(&mut self) -> Option<Event> {
        let event = self.ahead.take().or_else(|| self.channel.try_recv().ok())?;
        Some(self.joined(event))
    }

    fn joined(&mut self, event: Event) -> Event {
        if !matches!(event, Event::Key(Key::Esc)) {
            return event;
        }
        // A job's wake may come between the two, and the key draws a frame anyway.
        let mut following = std::iter::from_fn(|| self.channel.recv_timeout(PATIENCE).ok()).take(8);
        let next = following.find(|next| !matches!(next, Event::Wake));
        if let Some(Event::Burst(text)) = &next
            && let Some((rest, motion)) =
                ARROWS.iter().find_map(|(code, motion)| Some((text.strip_prefix(code)?, *motion)))
        {
            self.ahead = (!rest.is_empty()).then(|| Event::Burst(rest.to_owned()));
            return Event::Key(Key::alt(motion));
        }
        self.ahead = next;
        event
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_arrows_code_joins_the_esc_before_it() {
        let (sender, channel) = std::sync::mpsc::channel();
        let (esc, text) = (|| Event::Key(Key::Esc), |text: &str| Event::Burst(text.to_owned()));
        for event in [esc(), esc(), Event::Wake, text("[A12"), esc(), text("[1"), text("[B"), esc()] {
            sender.send(event).unwrap();
        }
        let mut events = Events::new(channel);
        let named = std::iter::from_fn(|| events.ready()).map(|event| match event {
            Event::Key(key) => key.to_string(),
            Event::Burst(text) => text,
            _ => String::new(),
        });
        assert_eq!(named.collect::<Vec<_>>(), ["Esc", "Alt+↑", "12", "Esc", "[1", "[B", "Esc"]);
    }
}
