//! What the user has set for every session.

use serde::{Deserialize, Serialize};

use crate::session::folders::Folders;
use crate::session::{file, store};
use crate::text::Message;
use crate::tui::chart::Strokes;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Settings {
    /// A language's code; empty for the system's.
    pub(crate) language: String,
    pub(crate) numbers: Numbers,
    pub(crate) mouse: bool,
    pub(crate) chart_lines: ChartLines,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Numbers {
    ByLanguage,
    DecimalComma,
    DecimalPoint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum ChartLines {
    ByTerminal,
    Braille,
    Blocks,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            language: String::new(),
            numbers: Numbers::ByLanguage,
            mouse: true,
            chart_lines: ChartLines::ByTerminal,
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

    /// The Linux console's fonts have no braille.
    pub(crate) fn strokes(&self) -> Strokes {
        match self.chart_lines {
            ChartLines::ByTerminal if std::env::var_os("TERM").is_some_and(|term| term == "linux") => {
                Strokes::Blocks
            }
            ChartLines::ByTerminal | ChartLines::Braille => Strokes::Braille,
            ChartLines::Blocks => Strokes::Blocks,
        }
    }
}
