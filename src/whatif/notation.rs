//! How a set-up spells figures: `8%`, the list `5;8;12`, the range `5:15:1` and `normal:9:1`.

use rust_decimal::Decimal;

use super::quantity::locate_input;
use crate::engine::{Kind, Value};
use crate::formula::entry;
use crate::session::Document;
use crate::session::setups::Correlated;
use crate::text::read::{self, Marks};
use crate::text::write::{self, Digits};
use crate::text::{Language, Message, plain};

const SEPARATORS: [char; 2] = [':', ';'];

/// Reads a number or arithmetic as a cell of `kind` would.
fn read(text: &str, kind: Kind, marks: Marks) -> Result<Decimal, Message> {
    let entry = entry::numeric(text.trim(), kind, marks)?;
    entry
        .value()
        .and_then(Value::number)
        .ok_or_else(|| Message::new("read-not-a-number").quoting("text", text))
}

/// A figure of a set-up.
pub(super) fn figure(text: &str, kind: Kind) -> Result<Decimal, Message> {
    read(text, kind, Marks::FILE)
}

pub(super) fn figure_or(text: &str, kind: Kind, default: Decimal) -> Result<Decimal, Message> {
    if text.trim().is_empty() { Ok(default) } else { figure(text, kind) }
}

pub(super) fn figures<'a>(parts: impl Iterator<Item = &'a str>, kind: Kind) -> Result<Vec<Decimal>, Message> {
    parts.map(|part| figure(part, kind)).collect()
}

/// The shapes of distribution, as files and the command line name them.
pub(crate) const SHAPES: [&str; 6] = ["uniform", "triangular", "normal", "pert", "lognormal", "discrete"];

fn shape_name(shape: &str, language: Language) -> String {
    language.say(&format!("whatif-{shape}"))
}

/// The shape that `word` names or begins, in either language.
fn shape(word: &str) -> Option<&'static str> {
    let word = plain::fold(word);
    let begins = |shape, language| plain::fold(&shape_name(shape, language)).starts_with(&word);
    SHAPES.into_iter().find(|shape| !word.is_empty() && Language::ALL.iter().any(|own| begins(shape, *own)))
}

/// A distribution's shape and its figures. With no shape named, two figures are uniform and any others triangular.
pub(crate) fn split_shape(text: &str) -> (&'static str, &str) {
    let (first, rest) = text.split_once(SEPARATORS).unwrap_or((text, ""));
    match shape(first) {
        Some(shape) => (shape, rest),
        None => (if text.split(SEPARATORS).count() == 2 { "uniform" } else { "triangular" }, text),
    }
}

/// How the figure at a position after the `shape` is read: a weight is a plain number.
pub(super) fn kind_at(shape: Option<&str>, position: usize, kind: Kind) -> Kind {
    if shape == Some("discrete") && position % 2 == 1 { Kind::Number } else { kind }
}

/// Rewrites each part of `text`, given its kind, and keeps the separators.
fn respelt(
    text: &str,
    kind: Kind,
    part: impl Fn(&str, Kind) -> Result<String, Message>,
) -> Result<String, Message> {
    let shape = text.split(SEPARATORS).next().and_then(shape);
    let piece = |(at, piece): (usize, &str)| {
        let (body, kind) = (piece.trim_end_matches(SEPARATORS), kind_at(shape, at + 1, kind));
        Ok(if body.trim().is_empty() { String::new() } else { part(body, kind)? } + &piece[body.len()..])
    };
    text.split_inclusive(SEPARATORS).enumerate().map(piece).collect()
}

/// What a user typed, as a set-up holds it.
pub(crate) fn canonical(text: &str, kind: Kind, marks: Marks) -> Result<String, Message> {
    respelt(text, kind, |part, kind| match shape(part) {
        Some(shape) => Ok(shape.to_owned()),
        None if part.trim().len() > 4 && part.trim().chars().all(|letter| letter.is_ascii_alphabetic()) => {
            Err(Message::unknown("whatif-unknown-word", part, SHAPES))
        }
        None => match read(part, kind, marks) {
            Ok(figure) => Ok(write::canonical(&figure.into(), kind)),
            Err(cause) if part == text && part.contains(',') => {
                Err(Message::new("read-list-with-commas").nesting("cause", cause))
            }
            Err(cause) => Err(cause),
        },
    })
}

/// Says how a data table's values were read if they are one number with a comma, such as `10,20`.
pub(crate) fn doubt_about_commas(text: &str, marks: Marks) -> Option<Message> {
    let figure = read::number(text, marks).ok().filter(|_| text.contains(','))?;
    Some(read::as_one_number(text, figure.value))
}

/// What a set-up holds, as a user of `language` would type it.
pub(crate) fn editable(text: &str, kind: Kind, language: Language) -> String {
    let shown = |kind| if kind == Kind::Money { Kind::Number } else { kind };
    let part = |part: &str, kind| match shape(part) {
        Some(shape) => Ok(shape_name(shape, language)),
        None => Ok(write::number(figure(part, kind)?, shown(kind), Digits::Exact, language)),
    };
    match respelt(text, kind, part) {
        Ok(text) => text.replace(':', " : ").replace(';', "; "),
        Err(_) => plain::printable(text).into_owned(),
    }
}

/// Figures joined by colons, as a set-up holds them.
pub(crate) fn joined(figures: &[Decimal], kind: Kind) -> String {
    figures.iter().map(|figure| write::canonical(&(*figure).into(), kind)).collect::<Vec<_>>().join(":")
}

/// Reads `PATH,PATH=VALUE`.
pub(crate) fn correlation(text: &str, document: &Document, marks: Marks) -> Result<Correlated, Message> {
    let parts = text.split_once('=').and_then(|(pair, value)| Some((pair.split_once([',', ';'])?, value)));
    let ((one, other), value) = parts.ok_or_else(|| Message::new("simulate-bad-pair").at(text))?;
    let value = write::canonical(&read(value, Kind::Number, marks)?.into(), Kind::Number);
    Ok(Correlated::new(locate_input(document, one.trim())?, locate_input(document, other.trim())?, value))
}
