//! Every worksheet has an example, and words for everything in both languages.
//!
//! A message that does not exist fails any test that asks for it.

use super::samples::known_inputs;
use super::{assert_none, example, sheets_under_test};
use crate::engine::chart::{Caption, Chart, ChartForm};
use crate::engine::{Field, Kind, Path, Report, Sheet};
use crate::text::{Labels, Language, Side, plain};

/// What fits beside a value in half of an 80-column screen, and in the list of topics.
const WIDEST_LABEL: usize = 26;
const WIDEST_NAME: usize = 22;

fn all_labels() -> impl Iterator<Item = Labels> {
    sheets_under_test().flat_map(|sheet| Language::ALL.map(|language| Labels::new(sheet, language)))
}

fn fields_and_columns(fields: &'static [Field]) -> impl Iterator<Item = (Path, &'static Field)> {
    fields.iter().flat_map(|field| {
        let columns = field.columns.iter().map(|column| (Path::cell(field.key, 0, column.key), column));
        [(Path::of(field.key), field)].into_iter().chain(columns)
    })
}

fn captions(chart: &Chart) -> Vec<&Caption> {
    match &chart.form {
        ChartForm::Plot(plot) => {
            let pinned = plot.marks.iter().chain(&plot.levels).map(|(caption, _)| caption);
            pinned
                .chain(plot.curves.iter().map(|curve| &curve.caption))
                .chain(&plot.x_names)
                .chain([&plot.x_caption])
                .chain(&plot.y_caption)
                .chain(plot.spots.iter().map(|spot| &spot.caption))
                .collect()
        }
        ChartForm::Bars(bars) | ChartForm::Radar(bars) => {
            let series = bars.series.iter().chain(&bars.line).map(|series| &series.caption);
            series
                .chain(&bars.categories)
                .chain(bars.spots.iter().map(|spot| &spot.caption))
                .chain(bars.levels.iter().map(|(caption, _)| caption))
                .collect()
        }
        ChartForm::Waterfall(steps) => steps.iter().map(|step| &step.caption).collect(),
        ChartForm::Pyramid(levels) => levels.iter().flatten().map(|factor| &factor.caption).collect(),
        ChartForm::Quadrants(quadrants) => quadrants.iter().map(|quadrant| &quadrant.caption).collect(),
        ChartForm::Scale(scale) => scale.zones.iter().collect(),
    }
}

/// Everything that a report has to say beside its numbers.
pub(super) fn words(report: &Report, labels: &Labels) -> Vec<String> {
    let mut reasons = Vec::new();
    report
        .visit(&mut |_, _, outcome| reasons.extend(outcome.err().filter(|reason| !reasons.contains(reason))));
    let mut words: Vec<_> = reasons.into_iter().map(|reason| labels.reason(reason)).collect();
    words.extend(report.faults.iter().map(|fault| labels.fault(fault)));
    words.extend(report.warnings().iter().map(|warning| labels.warning(report, warning)));
    let answer = labels.answer(report);
    words.extend([answer.sentence, answer.short]);
    for chart in report.charts() {
        words.push(labels.say(chart.title));
        words.extend(
            captions(&chart)
                .into_iter()
                .map(|caption| labels.caption(caption))
                .filter(|caption| !caption.is_empty()),
        );
    }
    words
}

#[test]
fn every_example_has_its_headline_results_and_a_chart() {
    for Labels { sheet, language, .. } in all_labels() {
        let report = crate::session::solve_alone(sheet, example(sheet, language)).report.clone();
        assert_eq!((report.faults.as_slice(), report.failure()), (&[][..], None), "{}", sheet.id);
        let headlines: Vec<_> =
            report.shown_results().into_iter().filter(|field| report.is_headline(field)).collect();
        assert!(!headlines.is_empty(), "{} has no headline", sheet.id);
        for field in headlines {
            let is_defined = if field.is_table() {
                report.row_count(field.key) > 0
            } else {
                report.get(Path::of(field.key)).is_none_or(|value| value.is_ok())
            };
            assert!(is_defined, "{}: {} is undefined in the example", sheet.id, field.key);
        }
        assert!(!report.charts().is_empty(), "{} has no chart", sheet.id);
    }
}

#[test]
fn every_field_and_option_has_a_label_that_fits() {
    let mut complaints = Vec::new();
    for labels in all_labels() {
        let mut complain_if = |wrong: bool, what: String| {
            complaints.extend(wrong.then(|| format!("{}: {what}", labels.sheet.id)))
        };
        for id in ["sheet-title", "sheet-purpose", "sheet-conventions", "sheet-pitfalls"] {
            complain_if(labels.say(id).is_empty(), format!("{id} is empty"));
        }
        complain_if(
            plain::width(&labels.short_name()) > WIDEST_NAME,
            format!("“{}” is too long", labels.short_name()),
        );
        for side in [Side::Input, Side::Result] {
            for (path, field) in fields_and_columns(side.fields(labels.sheet)) {
                let (label, is_single) = (labels.field(side, path), path.cell.is_none() && field.is_scalar());
                complain_if(
                    is_single && plain::width(&label) > WIDEST_LABEL,
                    format!("“{label}” is too long"),
                );
                complain_if(
                    is_single && side == Side::Input && labels.help(side, path).is_none(),
                    format!("{path} has no help"),
                );
                complain_if(
                    field.kind == Kind::Choice && field.options.is_empty(),
                    format!("{path} has no options"),
                );
                for option in field.options {
                    complain_if(
                        labels.option(side, path, option).is_empty(),
                        format!("{path}.{option} is empty"),
                    );
                }
            }
        }
    }
    assert_none(&complaints);
}

#[test]
fn every_reason_warning_and_chart_of_the_cases_has_its_words() {
    for labels in all_labels() {
        for inputs in known_inputs(labels.sheet) {
            assert!(
                words(&labels.sheet.compute(&inputs), &labels).iter().all(|text| !text.is_empty()),
                "{}",
                labels.sheet.id
            );
        }
    }
}

/// Reaches the messages that no case happens to show.
#[test]
fn every_message_named_in_a_worksheets_source_exists() {
    for labels in all_labels() {
        let [pane, id] =
            [crate::topics::pane_of(labels.sheet), labels.sheet.id].map(|id| id.replace('-', "_"));
        let source =
            std::fs::read_to_string(format!("{}/src/topics/{pane}/{id}.rs", env!("CARGO_MANIFEST_DIR")))
                .unwrap();
        let is_message = |text: &&str| {
            ["reason-", "fault-", "chart-", "rule-"].iter().any(|prefix| text.starts_with(prefix))
        };
        assert!(source.split('"').filter(is_message).all(|id| !labels.say(id).is_empty()), "{id}");
    }
}

#[test]
fn every_key_that_a_mode_names_exists() {
    let exists = |fields: &[Field], key: &str| match key.split_once('.') {
        Some((table, column)) => {
            Field::find(fields, table).is_some_and(|table| Field::find(&table.columns, column).is_some())
        }
        None => Field::find(fields, key).is_some(),
    };
    let forms = |sheet: &'static Sheet| {
        known_inputs(sheet).into_iter().map(move |inputs| (sheet, sheet.compute(&inputs).form))
    };
    for (sheet, form) in sheets_under_test().flat_map(forms) {
        let inputs = form.hidden_inputs.iter().map(|key| (sheet.inputs(), key));
        let results = form
            .hidden_results
            .iter()
            .chain(form.headlines.iter().flatten())
            .map(|key| (sheet.results(), key));
        for (fields, key) in inputs.chain(results) {
            assert!(exists(fields, key), "{}: {key}", sheet.id);
        }
    }
}
