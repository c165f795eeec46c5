//! Reads the text of a cell as an entry of its field, and writes an entry back as text.

use rust_decimal::Decimal;

use super::{Evaluator, NoNames, Reference, parse};
use crate::engine::{Entry, Field, Kind, Path, Sheet, Value};
use crate::text::read::{self, Figure, Marks, Unit};
use crate::text::write::{self, Digits};
use crate::text::{Labels, Language, Message, Side, plain};

/// Reads `text` for the input at `path`. Ranges are the engine's to check.
pub(crate) fn read(sheet: &'static Sheet, path: Path, text: &str, marks: Marks) -> Result<Entry, Message> {
    let Some(field) = path.field(sheet.inputs()).filter(|_| !text.trim().is_empty()) else {
        return Ok(Entry::Blank);
    };
    let value = match field.kind {
        Kind::Text | Kind::Table => Value::Text(text.trim().into()),
        Kind::Date if text.trim_start().starts_with('=') => return formula(text, Kind::Date, marks),
        Kind::Date => read::date(text)?.into(),
        Kind::Flag => flag(text)?.into(),
        Kind::Choice => Value::Choice(option(sheet, path, field, text)?),
        kind => return numeric(text, kind, marks),
    };
    Ok(Entry::Value(value))
}

/// Reads a number or a formula for a cell of a numeric kind.
pub(crate) fn numeric(text: &str, kind: Kind, marks: Marks) -> Result<Entry, Message> {
    match read::number(text, marks) {
        // Kept as typed, since 0.08 would not read as 8 %.
        Ok(Figure { value, unit: Unit::Percent }) if kind == Kind::Number => {
            formula(&format!("{value}%"), kind, Marks::FILE)
        }
        Ok(figure) => of_figure(figure, kind).map(|number| Entry::Value(number.into())),
        Err(_) if read::date(text).is_ok() => Err(Message::new("read-date-for-number").quoting("text", text)),
        Err(_) if text.contains(|symbol| "=+-−–*×·/÷^(".contains(symbol)) => {
            formula(text, kind, marks)
        }
        Err(message) => Err(message),
    }
}

pub(crate) fn of_figure(figure: Figure, kind: Kind) -> Result<Decimal, Message> {
    match (figure.unit, kind) {
        (Unit::Percent, Kind::Money | Kind::Integer) => Err(Message::new("read-percent-not-wanted")),
        (Unit::Currency, Kind::Percent) => Err(Message::new("read-money-not-wanted")),
        (Unit::Percent, _) | (_, Kind::Percent) => Ok((figure.value / Decimal::ONE_HUNDRED).normalize()),
        _ => Ok(figure.value),
    }
}

/// A formula with names or functions gets its value from the session.
fn formula(text: &str, kind: Kind, marks: Marks) -> Result<Entry, Message> {
    let formula = parse(text.trim(), marks)?;
    let value =
        formula.is_arithmetic().then(|| Evaluator::new(&NoNames).for_cell(&formula, kind)).transpose()?;
    Ok(Entry::Formula { source: formula.canonical().into(), value })
}

fn flag(text: &str) -> Result<bool, Message> {
    match plain::fold(text).as_str() {
        "true" | "yes" | "y" | "ano" | "a" | "pravda" | "1" => Ok(true),
        "false" | "no" | "n" | "ne" | "nepravda" | "0" => Ok(false),
        _ => Err(Message::new("read-not-a-flag").quoting("text", text)),
    }
}

/// An option by its id, or by its label in either language.
fn option(sheet: &'static Sheet, path: Path, field: &Field, text: &str) -> Result<&'static str, Message> {
    let (folded, ids) = (plain::fold(text), || field.options.iter().copied());
    let by_label = |language| {
        let labels = Labels::new(sheet, language);
        ids().find(|id| plain::fold(&labels.option(Side::Input, path, id)) == folded)
    };
    let found = ids().find(|id| *id == folded).or_else(|| Language::ALL.into_iter().find_map(by_label));
    found.ok_or_else(|| {
        Message::new("read-no-such-option").quoting("text", text).with("options", field.options.join(", "))
    })
}

/// An entry as session files hold it; `None` for a blank.
pub(crate) fn canonical(entry: &Entry, kind: Kind) -> Option<String> {
    match entry {
        Entry::Blank => None,
        Entry::Value(value) => Some(write::canonical(value, kind)),
        Entry::Formula { source, .. } => Some(format!("={source}")),
        Entry::Unreadable(text) => Some(text.to_string()),
    }
}

/// An entry as a user of `labels.language` would type it.
pub(crate) fn editable(entry: &Entry, path: Path, labels: &Labels) -> String {
    let language = labels.language;
    let kind = path.field(labels.sheet.inputs()).map_or(Kind::Text, |field| field.kind);
    match entry {
        Entry::Blank => String::new(),
        Entry::Value(Value::Number(number)) => {
            let kind = if kind == Kind::Percent { kind } else { Kind::Number };
            write::number(*number, kind, Digits::Exact, language).replace([' ', '%'], "")
        }
        Entry::Value(value) => labels.value(Side::Input, path, value),
        Entry::Formula { source, .. } => {
            let localised =
                parse(source, Marks::FILE).map(|formula| formula.write(language, &Reference::to_string));
            format!("={}", plain::printable(localised.as_deref().unwrap_or(source)))
        }
        Entry::Unreadable(text) => plain::printable(text).into_owned(),
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;

    fn value(text: &str, kind: Kind) -> Result<Decimal, &'static str> {
        let entry = numeric(text, kind, Marks::typed(Language::English)).map_err(|message| message.id)?;
        Ok(entry.value().and_then(Value::number).unwrap())
    }

    #[test]
    fn a_percent_cell_reads_points_with_or_without_the_sign() {
        for text in ["8", "8%", "8 % p.a.", "5+3", "=5%+3%", "16%/2"] {
            assert_eq!(value(text, Kind::Percent), Ok(dec!(0.08)), "{text}");
        }
    }

    #[test]
    fn brackets_around_a_number_are_a_minus_but_not_in_a_formula() {
        for (text, number) in
            [("(250)", -250), ("=(250)", 250), ("(-250)", -250), ("(200+50)", 250), ("(125)*2", 250)]
        {
            assert_eq!(value(text, Kind::Money), Ok(number.into()), "{text}");
        }
        assert_eq!(value("(10.8%)", Kind::Percent), Ok(dec!(-0.108)));
        assert_eq!(value("=2*\u{202d}1 250\u{202c}", Kind::Money), Ok(dec!(2500)));
    }

    #[test]
    fn what_would_be_misread_is_refused() {
        assert_eq!(value("2024-03-01", Kind::Money), Err("read-date-for-number"));
        assert_eq!(value("8%", Kind::Money), Err("read-percent-not-wanted"));
        assert_eq!(value("1/0", Kind::Money), Err("formula-division-by-zero"));
    }
}
