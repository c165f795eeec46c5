//! The formats that a report can be written in.

use std::path::Path;

use super::json;
use super::paper::Paper;
use crate::text::Message;
use crate::whatif::Audience;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum FileFormat {
    #[default]
    #[value(alias = "txt")]
    Text,
    Json,
    Csv,
    #[value(name = "md", alias = "markdown")]
    Markdown,
    Xlsx,
    #[value(alias = "htm")]
    Html,
}

impl FileFormat {
    pub(crate) const ALL: [Self; 6] =
        [Self::Xlsx, Self::Html, Self::Markdown, Self::Csv, Self::Json, Self::Text];

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Csv => "csv",
            Self::Markdown => "md",
            Self::Xlsx => "xlsx",
            Self::Html => "html",
        }
    }

    /// Whether it is for a reader, who gets a memo in place of one worksheet after another.
    pub(crate) fn is_memo(self) -> bool {
        matches!(self, Self::Html | Self::Markdown)
    }

    pub(crate) fn audience(self) -> Audience {
        if matches!(self, Self::Csv | Self::Json) { Audience::Programs } else { Audience::People }
    }

    /// The format that a file's extension names, if it names one.
    pub(crate) fn of_file(path: &Path) -> Option<Self> {
        clap::ValueEnum::from_str(path.extension()?.to_str()?, true).ok()
    }

    /// Builds only the one of `paper` and `json` that the format needs.
    pub(crate) fn write(
        self,
        paper: impl FnOnce() -> Paper,
        json: impl FnOnce() -> serde_json::Value,
    ) -> Result<Vec<u8>, Message> {
        match self {
            Self::Text => Ok(paper().text().into()),
            Self::Json => Ok(json::written(&json()).into()),
            Self::Html => Ok(paper().html().into()),
            Self::Csv => paper().csv(),
            Self::Markdown => Ok(paper().markdown().into()),
            Self::Xlsx => paper().xlsx(),
        }
    }
}
