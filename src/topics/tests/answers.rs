//! Every worksheet leads with an answer and its key figures.

use rust_decimal::{Decimal, dec};

use super::samples::known_inputs;
use super::{assert_none, calc, example, samples, sheets_under_test};
use crate::engine::{Kind, Path, Tone};
use crate::session::solve_alone;
use crate::text::working::UNDEFINED;
use crate::text::{Labels, Language, Side, Statement, plain};
use crate::{assets, topics};

/// Two lines of an 80-column screen.
const LONGEST_SENTENCE: usize = 152;
const LONGEST_SHORT_FORM: usize = 24;

#[test]
fn every_example_has_an_answer_in_both_languages() {
    let mut complaints = Vec::new();
    for sheet in sheets_under_test() {
        let [czech, english] = Language::ALL.map(|language| {
            solve_alone(sheet, example(sheet, language)).answer(&Labels::new(sheet, language))
        });
        for Statement { sentence, short, .. } in [&czech, &english] {
            let is_sound = short != UNDEFINED
                && (1..=LONGEST_SHORT_FORM).contains(&plain::width(short))
                && plain::width(sentence) <= LONGEST_SENTENCE
                && sentence.ends_with('.');
            complaints.extend((!is_sound).then(|| format!("{}: {sentence} [{short}]", sheet.id)));
        }
        if czech.sentence == english.sentence || czech.tone != english.tone {
            complaints.push(format!("{}: {czech:?} beside {english:?}", sheet.id));
        }
    }
    assert_none(&complaints);
}

#[test]
fn every_mode_has_two_to_four_key_figures() {
    let mut complaints = Vec::new();
    for sheet in sheets_under_test() {
        let reports = known_inputs(sheet).into_iter().map(|inputs| solve_alone(sheet, inputs).report.clone());
        let mut figures = reports.filter(|report| report.answer().is_ok()).map(|report| report.key_figures());
        let wrong = figures.find(|figures| !(2..=4).contains(&figures.len()));
        complaints.extend(wrong.map(|figures| format!("{}: {figures:?}", sheet.id)));
    }
    assert_none(&complaints);
}

/// Varied figures reach the sentences that no example does.
#[test]
fn every_answer_is_one_tidy_line() {
    let mut complaints = Vec::new();
    for sheet in sheets_under_test() {
        let all_labels = Language::ALL.map(|language| Labels::new(sheet, language));
        for report in samples(sheet.id) {
            let sentences = all_labels.iter().map(|labels| labels.answer(&report).sentence);
            complaints.extend(
                sentences.filter(|text| {
                    ["\n", "  ", " ,", " .", " ;", ".."].iter().any(|flaw| text.contains(flaw))
                }),
            );
        }
    }
    assert_none(&complaints);
}

fn said(id: &str, json: &str) -> Statement {
    let report = calc(id, json);
    Labels::new(report.sheet, Language::English).answer(&report)
}

#[test]
fn the_answer_follows_the_results() {
    let project =
        |rate| format!(r#"{{"outlay": 1000, "rate": {rate}, "flows": [{{"amount": 400, "repeat": 3}}]}}"#);
    let (cheap, dear) = (said("appraisal", &project(5)), said("appraisal", &project(12)));
    assert_eq!(cheap.text(), "Worth it: at 5 % the project gains 89.30 Kč and pays back in 2.5 years.");
    assert_eq!((cheap.tone, dear.tone, &*dear.short), (Tone::Good, Tone::Bad, "-39.27 Kč"));
}

#[test]
fn a_verdict_on_a_doubted_input_is_only_one_to_watch() {
    let slip = r#"{"outlay": -1000, "flows": [{"amount": 400, "repeat": 3}]}"#;
    let answer = said("appraisal", slip);
    assert_eq!((answer.tone, answer.caveat.is_some()), (Tone::Watch, true));
    assert_eq!(calc("appraisal", slip).tone(Path::of("verdict")), Tone::Watch);
}

#[test]
fn a_missing_figure_gives_its_reason_and_no_verdict() {
    let answer = said("break-even", r#"{"price": 10}"#);
    assert_eq!((answer.tone, &*answer.short), (Tone::Neutral, UNDEFINED));
    assert!(answer.sentence.starts_with("No answer: enter "), "{answer:?}");
}

#[test]
fn a_result_outside_its_norm_is_marked() {
    let ratio = |debt: u32| {
        let json = format!(
            r#"{{"fixed_assets": 60, "current_assets": 40, "equity": {}, "long_term_debt": {debt}}}"#,
            100 - debt
        );
        calc("debt-structure", &json).tone(Path::of("debt_ratio"))
    };
    assert_eq!([29, 30, 60, 61].map(ratio), [Tone::Watch, Tone::Neutral, Tone::Neutral, Tone::Watch]);
}

#[test]
fn an_amount_from_the_statements_names_their_unit_and_has_no_hellers() {
    let mut checked = 0;
    for sheet in sheets_under_test().filter(|sheet| sheet.rests_on_statements()) {
        let amounts = || sheet.results().iter().filter(|own| own.kind == Kind::Money && own.unit.is_none());
        for (code, unit) in [("cs", "v jednotce výkazů"), ("en", "in the statements' unit")] {
            let labels =
                assets::required(&format!("labels/{code}/{}/{}.ftl", topics::pane_of(sheet), sheet.id));
            let has_amount = |line: &&str| {
                amounts()
                    .any(|own| [" }", "-size"].iter().any(|end| line.contains(&format!("${}{end}", own.key))))
            };
            for answer in labels.lines().filter(|line| line.starts_with("answer")).filter(has_amount) {
                assert!(answer.contains(unit), "{answer}");
                checked += 1;
            }
        }
    }
    assert!(checked > 0 || std::env::var("SHEET").is_ok());
    let plan = Labels::new(topics::find("financial-plan").unwrap(), Language::English);
    let read =
        |amount: Decimal| plan.readout(Side::Result, Path::of("peak_overdraft"), &amount.into()).to_string();
    assert_eq!([dec!(619.05), dec!(12.54), dec!(0.4)].map(read), ["619", "12.5", "0.4"]);
}
