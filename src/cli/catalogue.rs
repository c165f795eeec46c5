//! `list` and `describe`: what the worksheets are.

use clap::Args;

use super::Failure;
use super::output::{Format, print, print_json};
use crate::engine::schema::MAX_ROWS;
use crate::engine::{Field, Path, Sheet};
use crate::exchange::json;
use crate::exchange::plain::aligned;
use crate::text::{Labels, Language, Message, Side, write};
use crate::topics::{self, PANES, Pane};

#[derive(Args)]
pub(super) struct List {
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl List {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        if self.format == Format::Json {
            return print_json(
                topics::sheets()
                    .map(|sheet| json::summary(&Labels::new(sheet, language)))
                    .collect::<Vec<_>>(),
            );
        }
        let pane = |pane: &'static Pane| {
            let rows: Vec<_> = pane
                .sheets
                .iter()
                .map(|sheet| vec![format!("{:<24}", sheet.id), Labels::new(sheet, language).title()])
                .collect();
            format!("{}\n{}", pane.title(language), aligned(&rows, |_| false))
        };
        print(PANES.iter().map(pane).collect::<Vec<_>>().join("\n"))
    }
}

#[derive(Args)]
pub(super) struct Describe {
    sheet: String,
    #[arg(long, value_enum, default_value_t)]
    format: Format,
}

impl Describe {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let labels = Labels::new(Sheet::named(&self.sheet)?, language);
        if self.format == Format::Json {
            return print_json(json::schema(&labels));
        }
        let mut text = format!(
            "{}: {}\n{}\n",
            labels.sheet.id,
            labels.title(),
            textwrap::fill(&labels.say("sheet-purpose"), 80)
        );
        for (side, title) in [(Side::Input, "grid-inputs"), (Side::Result, "grid-results")] {
            let rows: Vec<_> = field_rows(&labels, side).into_iter().map(Vec::from).collect();
            text += &format!("\n{}\n{}", language.say(title), aligned(&rows, |_| false));
        }
        print(text)
    }
}

/// The path, kind, label and limits of each field and column.
pub(super) fn field_rows(labels: &Labels, side: Side) -> Vec<[String; 4]> {
    let row = |key: String, field: &Field, path| {
        let kind = labels.language.say(&format!("describe-kind.{}", field.kind.id()));
        [key, kind, labels.field(side, path), limits(field, side, labels.language)]
    };
    let mut rows = Vec::new();
    for field in side.fields(labels.sheet) {
        rows.push(row(field.key.to_owned(), field, Path::of(field.key)));
        let column = |column: &Field| {
            row(format!("{}.N.{}", field.key, column.key), column, Path::cell(field.key, 0, column.key))
        };
        rows.extend(field.columns.iter().map(column));
    }
    rows
}

fn limits(field: &Field, side: Side, language: Language) -> String {
    let need = match &field.default {
        Some(default) => {
            Message::new("describe-default").with("value", write::canonical(default, field.kind))
        }
        None => Message::new(if field.is_required() { "describe-required" } else { "describe-optional" }),
    };
    let tables = [("describe-per-row", field.per_row_of), ("describe-picks", field.picks_from)];
    let tables = tables.into_iter().filter_map(|(id, table)| Some(Message::new(id).with("table", table?)));
    let rows =
        (field.max_rows < MAX_ROWS).then(|| Message::new("describe-most-rows").with("limit", field.max_rows));
    let messages = (side == Side::Input)
        .then_some(need)
        .into_iter()
        .chain(rows)
        .chain(tables)
        .map(|message| message.text(language));
    let options = (!field.options.is_empty()).then(|| field.options.join(", "));
    messages.chain(write::range(field, language)).chain(options).collect::<Vec<_>>().join("; ")
}
