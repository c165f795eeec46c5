use rust_decimal::Decimal;

use super::*;
use crate::lab::export::{Order, moodle, sheets};

fn order(course: &Course, ids: &[&str], seeds: &[&str], language: Language) -> Order {
    let exercises = ids.iter().map(|id| (course.named(id).unwrap().clone(), None)).collect();
    Order {
        title: String::new(),
        exercises,
        seeds: seeds.iter().map(ToString::to_string).collect(),
        language,
    }
}

/// What Moodle makes of `typed` in the numerical field at `position`: whether it scores, and the feedback.
fn graded(xml: &str, position: usize, typed: &str) -> Option<(bool, String)> {
    let field = xml.split("{1:NUMERICAL:").nth(position + 1)?.split_once("} ")?.0;
    field.split('~').find_map(|answer| {
        let (key, feedback) =
            answer.trim_start_matches('=').trim_start_matches("%0%").split_once('#').unwrap();
        let (value, tolerance) = key.split_once(':').unwrap();
        let [typed, value, tolerance] = [typed, value, tolerance].map(|own| own.parse::<Decimal>().unwrap());
        ((typed - value).abs() <= tolerance).then(|| (answer.starts_with('='), feedback.to_owned()))
    })
}

#[test]
fn moodle_marks_as_the_lab_does() {
    let xml =
        |id, seed| moodle::write(&order(&Course::shipped(), &[id], &[seed], Language::Czech)).unwrap().0;
    let scores = |xml: &str, position, typed| graded(xml, position, typed).is_some_and(|(scores, _)| scores);
    let value = xml("present-value", "481516");
    assert_eq!(["0.7205", "0.7206"].map(|typed| scores(&value, 0, typed)), [true, false]);
    assert_eq!(["468325", "468327"].map(|typed| scores(&value, 1, typed)), [true, false]);
    assert_eq!(
        ["3111", "3112", "3113"].map(|typed| scores(&xml("target-net-profit", ""), 0, typed)),
        [true, true, false]
    );
    assert!(scores(&xml("implied-rate", ""), 0, "7.72") && scores(&xml("payback", ""), 0, "-166000"));
    let (scored, feedback) = graded(&xml("simple-interest", ""), 0, "18000").unwrap();
    assert!(!scored && feedback.contains("celý rok"), "{feedback}");
}

#[test]
fn every_exercise_exports_well_formed_with_a_right_answer_in_each_field() {
    let course = Course::shipped();
    let ids: Vec<_> = course.exercises().map(|listed| listed.id.as_str()).collect();
    let xml = moodle::write(&order(&course, &ids, &["1"], Language::Czech)).unwrap().0;
    let mut reader = quick_xml::Reader::from_str(&xml);
    while reader.read_event().unwrap() != quick_xml::events::Event::Eof {}
    assert_eq!(xml.matches("<question type=\"cloze\">").count(), ids.len());
    for field in xml.split("{1:").skip(1) {
        let (kind, answers) = field.split_once('}').unwrap().0.split_once(':').unwrap();
        assert!(answers.split('~').any(|answer| answer.starts_with('=')), "{answers}");
        let mut keys = answers.split('~').map(|answer| answer.split('#').next().unwrap());
        assert!(
            kind != "NUMERICAL" || keys.all(|key| key.chars().all(|own| "=%0123456789.:-".contains(own))),
            "{answers}"
        );
    }
}

#[test]
fn a_teachers_text_stays_text() {
    let text = FROZEN.replace("Yes, after tax.", r"=a} #b ~c <i>]]> \\").replace("A survey", "{1:SA:=x} <b>");
    let mut course = Course::default();
    course.add(Pack::parse(&text).unwrap());
    let order = order(&course, &["sunk"], &["1", "secret2"], Language::English);
    let xml = moodle::write(&order).unwrap().0;
    assert!(xml.contains(r"%0%=a\} \#b &#126;c &lt;i&gt;]]&gt; &#92;"), "{xml}");
    assert!(!xml.contains("{1:SA") && !xml.contains("<b>"));
    let [sheets, key] = sheets::write(&order).unwrap();
    assert!(!sheets.contains("secret") && key.contains("secret2"));
    assert!(
        !sheets.contains("<i>")
            && sheets.matches("<section").count() == 2
            && key.contains("cannot change it")
    );
}

#[test]
fn the_points_reach_moodle_and_the_sheets_or_else_a_warning() {
    let ids = ["compound-interest", "cider-press"];
    let mut order = order(&Course::shipped(), &ids, &["1", "2"], Language::English);
    assert!(moodle::write(&order).unwrap().1.is_empty());
    (order.exercises[0].1, order.exercises[1].1) = (Some(Decimal::TEN), Some(Decimal::from(6)));
    let (xml, warnings) = moodle::write(&order).unwrap();
    let mark = |question: &str| -> u32 {
        question
            .split('{')
            .skip(1)
            .map(|field| field.split_once(':').unwrap().0.parse::<u32>().unwrap())
            .sum()
    };
    assert_eq!(xml.split("\"cloze\"").skip(1).map(mark).collect::<Vec<_>>(), [10, 10, 8, 8]);
    let warnings: Vec<_> = warnings.iter().map(|own| own.text(Language::English)).collect();
    assert!(
        matches!(&warnings[..], [only] if only.starts_with("cider-press") && only.ends_with("to 6")),
        "{warnings:?}"
    );
    for page in sheets::write(&order).unwrap() {
        assert!(page.replace('\u{a0}', " ").contains("(6 pt)"), "{page}");
    }
}
