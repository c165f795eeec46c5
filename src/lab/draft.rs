//! Writes a pack with one exercise from a worksheet, for a teacher to reword.

use super::pack::{FORMAT, is_id};
use super::{diagnosis, variant};
use crate::engine::{Entry, Inputs, Kind, Path, Report, Tree, Value};
use crate::session::written;
use crate::text::grid::Grid;
use crate::text::{Labels, Message, Side, law};

const MOST_QUESTIONS: usize = 4;

/// `report` holds the values of the worksheet's formulas, which may lead to other pages.
pub(crate) fn pack(report: &Report, name: &str, labels: &Labels) -> Result<String, Message> {
    let mut inputs = report.inputs.clone();
    for (path, _, entry) in super::selector::cells(&report.inputs) {
        let value = entry.value().filter(|_| report.form.uses(path));
        inputs.set(path, value.cloned().map_or(Entry::Blank, Entry::Value));
    }
    inputs.foreign = None;
    let report = variant::settle(report.sheet, &inputs);
    let asked: Vec<_> = asked(&report).iter().map(|path| quoted(&path.to_string())).collect();
    if asked.is_empty() || !report.faults.is_empty() {
        return Err(Message::new("lab-draft-no-results"));
    }
    let say = |id| labels.language.say(id);
    let id = quoted(if is_id(name) { name } else { "pack" });
    let (sheet, title) = (report.sheet.id, quoted(&labels.title()));
    let (comment, hint) = (say("lab-draft-comment"), quoted(&say("lab-draft-hint")));
    let (story, given, asked) = (story(&report, labels), given(&inputs), asked.join(", "));
    let law = law::year_of(&report.inputs).0;
    Ok(format!(
        r#"// {comment}
Pack(
    format: {FORMAT},
    law: {law},
    id: {id},
    title: {title},
    exercises: [
        (
            id: "{sheet}-1",
            sheet: "{sheet}",
            title: {title},
            story: "
{story}            ",
            given: {{
{given}            }},
            ask: [{asked}],
            hints: [{hint}],
        ),
    ],
)
"#
    ))
}

fn quoted(text: &str) -> String {
    ron::to_string(text).unwrap_or_default()
}

/// The headline results, or failing those the first figures of any kind.
fn asked(report: &Report) -> Vec<Path> {
    let mut found = Vec::new();
    report.visit(&mut |path, field, outcome| {
        let is_figure = matches!(outcome, Ok(Value::Number(number)) if !number.is_zero());
        if is_figure && report.form.shows_result(path.key, path.column()) {
            found.push((!report.is_headline(field), path));
        }
    });
    let has_headline = found.iter().any(|(is_minor, _)| !is_minor);
    found
        .into_iter()
        .filter(|(is_minor, _)| *is_minor != has_headline)
        .map(|(_, path)| path)
        .take(MOST_QUESTIONS)
        .collect()
}

/// A sentence for each figure, then the tables. Choices are listed by the lab itself.
fn story(report: &Report, labels: &Labels) -> String {
    let is_given = |key| !report.inputs.get(Path::of(key)).is_blank();
    let figures = diagnosis::scalars(report)
        .filter(|field| !matches!(field.kind, Kind::Choice | Kind::Flag) && is_given(field.key))
        .map(|field| format!("{}: {{{}}}.", labels.field(Side::Input, Path::of(field.key)), field.key));
    let is_filled = |grid: &Grid| {
        let mut paths =
            (0..grid.records).flat_map(|record| (0..grid.lanes.len()).map(move |lane| (record, lane)));
        paths.any(|(record, lane)| {
            grid.path_of(record, lane).is_some_and(|path| !report.inputs.get(path).is_blank())
        })
    };
    let tables = Grid::tables(report, Side::Input).into_iter().filter(is_filled);
    let tables = tables.map(|grid| format!("{}: {{{}}}", grid.title(labels), grid.key()));
    figures.chain(tables).map(|line| format!("{:16}{}\n", "", line.replace('"', "\\\""))).collect()
}

/// A line for each input, and for each row of a table.
fn given(inputs: &Inputs) -> String {
    let inline = |tree: &Tree| {
        ron::ser::to_string_pretty(tree, ron::ser::PrettyConfig::new().depth_limit(0)).unwrap_or_default()
    };
    let entry = |(key, tree): (String, Tree)| match &tree {
        Tree::List(rows) if matches!(rows.first(), Some(Tree::Map(_))) => {
            let rows: String = rows.iter().map(|row| format!("{:20}{},\n", "", inline(row))).collect();
            format!("{0:16}{1}: [\n{rows}{0:16}],\n", "", quoted(&key))
        }
        _ => format!("{:16}{}: {},\n", "", quoted(&key), inline(&tree)),
    };
    written::write(inputs).into_pairs().unwrap_or_default().into_iter().map(entry).collect()
}
