//! What the user has set for every session.

use serde::{Deserialize, Serialize};

use crate::session::folders::Folders;
use crate::session::{file, store};
use crate::text::Message;
use crate::tui::chart::Strokes;
use crate::tui::widgets::Repertoire;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    /// A language's code; empty for the system's.
    pub(crate) language: String,
    pub(crate) numbers: Numbers,
    pub(crate) mouse: bool,
    #[serde(alias = "chart_lines")]
    pub(crate) glyphs: Glyphs,
    /// What the terminal's font is taken to have.
    #[serde(skip)]
    pub(crate) font: Repertoire,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Numbers {
    ByLanguage,
    DecimalComma,
    DecimalPoint,
}

/// The aliases are what earlier releases wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Glyphs {
    ByTerminal,
    #[serde(alias = "Braille")]
    All,
    #[serde(alias = "Blocks")]
    Common,
    Basic,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            language: String::new(),
            numbers: Numbers::ByLanguage,
            mouse: true,
            glyphs: Glyphs::ByTerminal,
            font: Repertoire::All,
        }
    }
}

impl Settings {
    pub(crate) fn load(folders: &Folders) -> Result<Self, Message> {
        let Some(path) = folders.settings().filter(|path| path.is_file()) else { return Ok(Self::default()) };
        let text = std::fs::read_to_string(&path).map_err(Message::from);
        text.and_then(|text| file::parse_versioned(&text, u32::MAX, |_| 0))
            .map_err(|cause| cause.at(path.display()))
    }

    /// Without a home folder they last until the program ends.
    pub(crate) fn save(&self, folders: &Folders) -> Result<(), Message> {
        let Some(path) = folders.settings() else { return Ok(()) };
        path.parent()
            .map_or(Ok(()), std::fs::create_dir_all)
            .map_err(|error| Message::from(error).at(path.display()))?;
        let text =
            ron::ser::to_string_pretty(self, ron::ser::PrettyConfig::new()).map_err(Message::verbatim)?;
        store::replace(&path, text.as_bytes())
    }

    pub(crate) fn decimal_mark(&self) -> Option<u8> {
        match self.numbers {
            Numbers::ByLanguage => None,
            Numbers::DecimalComma => Some(b','),
            Numbers::DecimalPoint => Some(b'.'),
        }
    }

    pub(crate) fn repertoire(&self) -> Repertoire {
        match self.glyphs {
            Glyphs::ByTerminal => self.font,
            Glyphs::All => Repertoire::All,
            Glyphs::Common => Repertoire::Common,
            Glyphs::Basic => Repertoire::Basic,
        }
    }

    pub(crate) fn strokes(&self) -> Strokes {
        if self.repertoire() == Repertoire::All { Strokes::Braille } else { Strokes::Blocks }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_earlier_choice_of_chart_lines_still_holds() {
        for (written, glyphs) in [("Blocks", Glyphs::Common), ("Braille", Glyphs::All)] {
            let text = format!("(mouse: false, chart_lines: {written})");
            let settings: Settings = file::parse_versioned(&text, u32::MAX, |_| 0).unwrap();
            assert_eq!(settings, Settings { mouse: false, glyphs, ..Settings::default() });
        }
    }
}
