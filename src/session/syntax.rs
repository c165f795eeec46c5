//! What is wrong in a RON or JSON text, in the user's language.
//!
//! A parser's error holds only text. So a type that refuses a value gives as its error the id of a message
//! that begins with `syntax-`, or one of the constants here followed by a key.

use crate::engine::schema::MAX_ROWS;
use crate::text::{Message, law};

pub(super) const TOO_MANY_ROWS: &str = "too many rows in ";
pub(super) const GIVEN_TWICE: &str = "given twice: ";

pub(super) fn of_ron(error: &ron::error::SpannedError) -> Message {
    use ron::Error as E;
    let (line, column) = (error.span.end.line, error.span.end.col);
    let cause = match &error.code {
        E::Message(text) => return refusal(line, column, text),
        E::Eof | E::ExpectedStringEnd | E::UnclosedBlockComment => Message::new("file-ends-early"),
        E::ExceededRecursionLimit => Message::new("file-too-deep"),
        E::ExpectedComma => missing(','),
        E::ExpectedMapColon => missing(':'),
        E::ExpectedString => missing('"'),
        E::ExpectedArray => missing('['),
        E::ExpectedArrayEnd => missing(']'),
        E::ExpectedMap => missing('{'),
        E::ExpectedMapEnd => missing('}'),
        E::ExpectedStructLike | E::ExpectedNamedStructLike(_) => missing('('),
        E::ExpectedStructLikeEnd | E::ExpectedOptionEnd => missing(')'),
        E::ExpectedOption => Message::new("file-expected").with("symbol", "`Some(…)`"),
        E::ExpectedBoolean => Message::new("syntax-flag"),
        E::ExpectedFloat | E::FloatUnderscore | E::UnderscoreAtBeginning => Message::new("syntax-number"),
        E::ExpectedInteger | E::IntegerOutOfBounds | E::InvalidIntegerDigit { .. } => {
            Message::new("syntax-whole")
        }
        E::ExpectedIdentifier | E::InvalidIdentifier(_) | E::SuggestRawIdentifier(_) => {
            Message::new("syntax-name")
        }
        E::UnexpectedChar(_) | E::ExpectedRawValue => Message::new("syntax-value"),
        E::InvalidEscape(_) => Message::new("syntax-escape"),
        E::TrailingCharacters => Message::new("syntax-trailing"),
        E::InvalidValueForType { .. } | E::ExpectedDifferentLength { .. } => {
            Message::new("syntax-wrong-kind")
        }
        E::ExpectedDifferentStructName { expected, found } => {
            Message::new("syntax-other-record").with("expected", expected).quoting("found", found)
        }
        E::NoSuchStructField { expected, found, .. } => {
            Message::unknown("syntax-unknown-field", found, expected.iter().copied())
        }
        E::NoSuchEnumVariant { expected, found, .. } => {
            Message::unknown("syntax-unknown-word", found, expected.iter().copied())
        }
        E::MissingStructField { field, .. } => Message::new("syntax-missing-field").with("name", field),
        E::DuplicateStructField { field, .. } => Message::new("syntax-twice").with("name", field),
        _ => Message::new("syntax-other"),
    };
    Message::at_line(line, column, cause)
}

/// serde_json keeps its kinds of error private, so they are known by their words.
pub(super) fn of_json(error: &serde_json::Error) -> Message {
    let (line, column, text) = (error.line(), error.column(), error.to_string());
    let either = |other| Message::new("syntax-either").with("symbol", "`,`").with("other", other);
    let cause = match text.rsplit_once(" at line ").map_or(&*text, |(cause, _)| cause) {
        own if error.is_data() => return refusal(line, column, own),
        _ if error.is_eof() => Message::new("file-ends-early"),
        "recursion limit exceeded" => Message::new("file-too-deep"),
        "expected `:`" => missing(':'),
        "key must be a string" => missing('"'),
        "expected `,` or `]`" => either("`]`"),
        "expected `,` or `}`" => either("`}`"),
        "expected value" | "expected ident" => Message::new("syntax-value"),
        "invalid number" => Message::new("syntax-number"),
        "invalid escape" => Message::new("syntax-escape"),
        "trailing comma" => Message::new("syntax-last-comma"),
        "trailing characters" => Message::new("syntax-trailing"),
        other if other.starts_with("control character") => Message::new("syntax-control"),
        _ => Message::new("syntax-other"),
    };
    Message::at_line(line, column, cause)
}

fn missing(symbol: char) -> Message {
    Message::new("file-expected").with("symbol", format!("`{symbol}`"))
}

/// The error of one of the crate's own types.
fn refusal(line: usize, column: usize, text: &str) -> Message {
    if let Some(key) = text.strip_prefix(TOO_MANY_ROWS) {
        let message = Message::too_many_rows(MAX_ROWS);
        return if key.is_empty() { message } else { message.at(key) };
    }
    let cause = match text.strip_prefix(GIVEN_TWICE) {
        Some(key) => Message::new("syntax-twice").quoting("name", key),
        None if text == law::refusal().id => law::refusal(),
        None if text.starts_with("syntax-") => {
            Message::new("verbatim").with_both("text", |language| language.say(text))
        }
        None => Message::new("syntax-other"),
    };
    Message::at_line(line, column, cause)
}
