//! Reports and schemas as JSON. Keys may be added in later releases, but never change.

use std::ops::Bound;

use serde_json::{Map, Value as Json, json};

use crate::engine::{Choice, Field, Path, Report, Value};
use crate::text::working::Narrator;
use crate::text::{Labels, Side, Statement};
use crate::topics;

/// Numbers are unrounded decimal strings, and a percent is a fraction.
pub(crate) fn value(value: &Value) -> Json {
    match value {
        Value::Number(number) => number.normalize().to_string().into(),
        Value::Date(date) => date.to_string().into(),
        Value::Choice(id) => (*id).into(),
        Value::Flag(flag) => (*flag).into(),
        Value::Text(text) => (**text).into(),
        Value::Phrase(phrase) => phrase.message.into(),
    }
}

pub(crate) fn report(report: &Report, labels: &Labels, warnings: Vec<String>) -> Map<String, Json> {
    let mut undefined = Map::new();
    let results = record(report, labels, report.sheet.results(), &Path::of);
    report.visit(&mut |path, _, outcome| {
        if let Err(reason) = outcome {
            undefined.insert(path.to_string(), labels.reason(reason).into());
        }
    });
    let pairs = [
        ("sheet", report.sheet.id.into()),
        ("results", results),
        ("undefined", undefined.into()),
        ("warnings", warnings.into()),
    ];
    let law = report.sheet.applies_law().then(|| ("law", crate::text::law::year_of(&report.inputs).0.into()));
    pairs.into_iter().chain(law).map(|(key, json)| (key.to_owned(), json)).collect()
}

pub(crate) fn answer(answer: &Statement, report: &Report) -> Json {
    let key_figures: Vec<_> = report.key_figures().iter().map(Path::to_string).collect();
    json!({
        "tone": answer.tone.id(),
        "sentence": answer.sentence,
        "short": answer.short,
        "caveat": answer.caveat,
        "key_figures": key_figures,
    })
}

fn record(
    report: &Report,
    labels: &Labels,
    fields: &'static [Field],
    path_of: &dyn Fn(&'static str) -> Path,
) -> Json {
    let cell =
        |path| report.get(path).map(|outcome| outcome.map_or(Json::Null, |own| value(&labels.worded(own))));
    let part = |field: &'static Field| match path_of(field.key) {
        _ if field.is_table() => {
            let row =
                |row| record(report, labels, &field.columns, &|column| Path::cell(field.key, row, column));
            (0..report.row_count(field.key)).map(row).collect()
        }
        path if field.per_row_of.is_some() => (0..).map_while(|item| cell(path.at(item))).collect(),
        path => cell(path).unwrap_or_default(),
    };
    Json::Object(fields.iter().map(|field| (field.key.to_owned(), part(field))).collect())
}

/// The working of the given results, a line for each path.
pub(crate) fn working(narrator: Narrator<'_>, paths: &[Path]) -> Json {
    let line = |path: &Path| Some((path.to_string(), narrator.line(&narrator.report.explain(*path)?).into()));
    Json::Object(paths.iter().filter_map(line).collect())
}

/// One entry of `list`.
pub(crate) fn summary(labels: &Labels) -> Json {
    json!({"id": labels.sheet.id, "pane": topics::pane_of(labels.sheet), "title": labels.title(), "purpose": labels.say("sheet-purpose")})
}

pub(crate) fn schema(labels: &Labels) -> Json {
    let mut described = summary(labels);
    for (key, side) in [("inputs", Side::Input), ("results", Side::Result)] {
        described[key] =
            side.fields(labels.sheet).iter().map(|own| field(labels, side, own, Path::of(own.key))).collect();
    }
    described
}

fn field(labels: &Labels, side: Side, own: &'static Field, path: Path) -> Json {
    let mut described = json!({"key": own.key, "kind": own.kind.id(), "label": labels.field(side, path), "help": labels.help(side, path)});
    described["unit"] = own.unit_id().into();
    described["symbol"] = labels.symbol(side, path).into();
    if side == Side::Input {
        described["convention"] = own.convention.into();
        described["required"] = own.is_required().into();
        described["default"] = own.default.as_ref().map_or(Json::Null, value);
    } else {
        described["headline"] = own.headline.into();
    }
    for (bound, included, excluded) in [(own.range.0, "at_least", "above"), (own.range.1, "at_most", "below")]
    {
        match bound {
            Bound::Included(limit) => described[included] = value(&limit.into()),
            Bound::Excluded(limit) => described[excluded] = value(&limit.into()),
            Bound::Unbounded => {}
        }
    }
    for (key, table) in [("per_row_of", own.per_row_of), ("picks_from", own.picks_from)] {
        if let Some(table) = table {
            described[key] = table.into();
        }
    }
    if !own.options.is_empty() {
        described["options"] = own.options.into();
    }
    if own.is_table() && side == Side::Input {
        described["max_rows"] = own.max_rows.into();
    }
    if own.is_table() {
        described["columns"] = own
            .columns
            .iter()
            .map(|column| field(labels, side, column, Path::cell(own.key, 0, column.key)))
            .collect();
    }
    described
}

/// Indented JSON in which nothing acts on a terminal.
pub(crate) fn written(json: &Json) -> String {
    let text = format!("{json:#}\n");
    // serde_json escapes only the ASCII control characters.
    let acts = |character: char| character != '\n' && crate::text::plain::acts(character);
    if !text.contains(acts) {
        return text;
    }
    text.chars()
        .map(
            |character| {
                if acts(character) { format!("\\u{:04x}", u32::from(character)) } else { character.into() }
            },
        )
        .collect()
}
