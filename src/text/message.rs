//! Something to tell the user, kept apart from the language it will be told in.

use std::fmt::Display;

use fluent_bundle::FluentArgs;

use super::language::missing;
use super::{Language, plain};

/// The id of a message under `assets/labels/LANGUAGE/app/` or in `help.ftl`, with its arguments.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Message {
    pub(crate) id: &'static str,
    arguments: Vec<(&'static str, Argument)>,
}

#[derive(Clone, Debug, PartialEq)]
enum Argument {
    Text(String),
    Count(usize),
    Nested(Message),
    /// In the order of `Language::ALL`.
    Both([String; 2]),
}

impl Message {
    pub(crate) fn new(id: &'static str) -> Self {
        Self { id, arguments: Vec::new() }
    }

    /// Text that is already in the user's language.
    pub(crate) fn verbatim(text: impl Display) -> Self {
        Self::new("verbatim").with("text", text)
    }

    /// Fills `{ $name }`. Control characters are replaced, as the text may come from a file.
    pub(crate) fn with(mut self, name: &'static str, text: impl Display) -> Self {
        self.arguments.push((name, Argument::Text(plain::printable(&text.to_string()).into_owned())));
        self
    }

    /// Fills `{ $name }` with what the user wrote, shortened if it would swamp the message.
    pub(crate) fn quoting(self, name: &'static str, text: &str) -> Self {
        self.with(name, plain::clip(text.trim(), 48))
    }

    /// Fills `{ $name }` with a number that can select a plural form.
    pub(crate) fn counting(mut self, name: &'static str, count: usize) -> Self {
        self.arguments.push((name, Argument::Count(count)));
        self
    }

    /// Fills `{ $name }` with words that depend on the language, such as a label.
    pub(crate) fn with_both(mut self, name: &'static str, text: impl Fn(Language) -> String) -> Self {
        self.arguments.push((name, Argument::Both(Language::ALL.map(text))));
        self
    }

    pub(crate) fn nesting(mut self, name: &'static str, inner: Self) -> Self {
        self.arguments.push((name, Argument::Nested(inner)));
        self
    }

    /// "place: this message".
    pub(crate) fn at(self, place: impl Display) -> Self {
        Self::new("at-place").with("place", place).nesting("cause", self)
    }

    /// A parser's complaint, with its place.
    pub(crate) fn at_line(line: usize, column: usize, cause: Self) -> Self {
        Self::new("at-line").with("line", line).with("column", column).nesting("cause", cause)
    }

    /// The message `id` about an unknown `{ $name }`, with the likeliest of `known` or else a short list.
    pub(crate) fn unknown<'a>(
        id: &'static str,
        name: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        let (message, known) = (Self::new(id).quoting("name", name), known.into_iter().collect::<Vec<_>>());
        match plain::closest(name, known.iter().copied()) {
            Some(likely) => Self::new("with-suggestion").nesting("cause", message).with("likely", likely),
            None if (1..=30).contains(&known.len()) => {
                Self::new("with-known").nesting("cause", message).with("known", known.join(", "))
            }
            None => message,
        }
    }

    pub(crate) fn text(&self, language: Language) -> String {
        let mut arguments = FluentArgs::new();
        for (name, argument) in &self.arguments {
            match argument {
                Argument::Text(text) => arguments.set(*name, text.as_str()),
                Argument::Count(count) => arguments.set(*name, *count),
                Argument::Both(texts) => arguments.set(*name, texts[language as usize].as_str()),
                Argument::Nested(inner) => arguments.set(*name, inner.text(language)),
            }
        }
        let found = language.app().find(self.id, Some(&arguments));
        found
            .or_else(|| language.bundle("help").find(self.id, Some(&arguments)))
            .unwrap_or_else(|| missing(self.id))
    }
}

impl From<std::io::Error> for Message {
    fn from(error: std::io::Error) -> Self {
        use std::io::ErrorKind as Kind;
        // Windows' sharing and lock violations, as when Excel has the file open.
        let is_locked = cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33));
        Self::new(match error.kind() {
            _ if is_locked => "file-in-use",
            Kind::NotFound => "file-not-found",
            Kind::PermissionDenied | Kind::ReadOnlyFilesystem => "file-not-permitted",
            Kind::StorageFull | Kind::QuotaExceeded => "file-disk-full",
            Kind::IsADirectory => "file-is-folder",
            Kind::NotADirectory => "file-is-no-folder",
            Kind::AlreadyExists => "file-exists",
            Kind::InvalidFilename => "file-bad-name",
            Kind::FileTooLarge => "file-over-limit",
            Kind::ResourceBusy | Kind::ExecutableFileBusy => "file-in-use",
            // The system's own words are all that is known.
            _ => return Self::new("file-system-error").with("text", error),
        })
    }
}
