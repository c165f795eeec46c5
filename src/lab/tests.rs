mod cases;
mod exports;
mod fairness;

use std::collections::HashSet;

use super::*;
use crate::engine::{Entry, Path};
use crate::session::progress::Work;
use crate::session::written::{self, Reader};
use crate::text::{Labels, Language};
use crate::topics;

const FROZEN: &str = include_str!("../../tests/formats/pack-1.ron");

fn frozen(id: &str, seed: &str) -> Task {
    let mut course = Course::default();
    course.add(Pack::parse(FROZEN).unwrap());
    Task::new(&course.named(id).unwrap().exercise, seed, Language::English).unwrap()
}

fn faults_of(text: &str) -> Vec<String> {
    let findings = check::pack(&Pack::parse(text).unwrap(), "p.ron", text, Language::English);
    findings.faults.iter().map(|fault| fault.placed().text(Language::English)).collect()
}

fn shipped(id: &str, seed: &str) -> Problem {
    Problem::new(&Course::shipped().named(id).unwrap().exercise, seed, Language::English).unwrap()
}

/// The marks of what is typed to the questions with these keys, in the order of the problem.
fn marks(problem: &Problem, typed: &[(&str, &str)]) -> Vec<Mark> {
    let mut work = Work::default();
    for (key, text) in typed {
        let (task, question) = asked(problem, key);
        work.answers.insert((*key).to_owned(), task.read_answer(question, text).unwrap());
    }
    problem.tasks.iter().flat_map(|task| task.marks(&work)).flatten().collect()
}

fn asked<'a>(problem: &'a Problem, key: &str) -> (&'a Task, &'a Question) {
    let mut all = problem.tasks.iter().flat_map(|task| task.questions.iter().map(move |own| (&**task, own)));
    all.find(|(_, question)| question.key == key).unwrap()
}

fn diagnosis(problem: &Problem, key: &str, typed: &str) -> String {
    let (task, question) = asked(problem, key);
    task.diagnose(question, &task.read_answer(question, typed).unwrap()).text(Language::English)
}

fn told(task: &Task) -> String {
    task.story().unwrap().lines(80).into_iter().map(|line| line.text + "\n").collect()
}

#[test]
fn every_shipped_exercise_passes_the_check() {
    let findings = check::shipped(Language::English);
    let all = findings.faults.iter().chain(&findings.advice);
    let faults: Vec<_> = all.map(|fault| fault.placed().text(Language::English)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert_eq!(findings.exercises, Course::shipped().exercises().count());
}

#[test]
fn no_shipped_exercise_raises_a_false_alarm() {
    let mut alarms = Vec::new();
    for listed in Course::shipped().exercises() {
        for seed in ["", "1", "Novák"] {
            let problem = shipped(&listed.id, seed);
            let doubts = problem.tasks.iter().flat_map(|task| &task.report).flat_map(topics::tests::doubts);
            alarms.extend(doubts.take(1).map(|doubt| format!("{} {seed}: {doubt}", listed.exercise.id)));
        }
    }
    topics::tests::assert_none(&alarms);
}

#[test]
fn the_course_covers_every_worksheet_and_pane() {
    let course = Course::shipped();
    let (choices, sums): (Vec<_>, Vec<_>) =
        course.exercises().map(|listed| &listed.exercise).partition(|exercise| exercise.is_multiple_choice());
    assert!(sums.len() >= 150, "{}", sums.len());
    for pane in topics::PANES.iter().filter(|pane| pane.id != "own") {
        for sheet in &pane.sheets {
            assert!(sums.iter().any(|exercise| exercise.sheet == sheet.id), "{} has no exercise", sheet.id);
        }
        let is_here = |id: &str| pane.sheets.iter().any(|sheet| sheet.id == id);
        assert!(choices.iter().filter(|exercise| is_here(&exercise.sheet)).count() >= 3, "{}", pane.id);
    }
}

/// Students' files are marked by id and seed, so a line of the pinned file may be added but never changed.
#[test]
fn ids_and_variants_stay_as_released() {
    let line = |listed: &Listed| {
        let figures = |seed| {
            let of_task = |task: &std::sync::Arc<Task>| {
                let Some(report) = &task.report else { return format!("{:?}", right_option(task)) };
                let cells = selector::cells(&report.inputs);
                let figures = cells.iter().filter_map(|(.., entry)| entry.value()?.number());
                figures.map(|figure| figure.normalize().to_string() + " ").collect()
            };
            shipped(&listed.id, seed).tasks.iter().map(of_task).collect::<String>()
        };
        let seeds = ["", "1", "2", "A21B0417P"].map(figures);
        assert!(
            // The ratio lab is on published figures.
            listed.exercise.is_multiple_choice()
                || listed.id == "ratio-lab"
                || seeds[1..].iter().all(|own| *own != seeds[0]),
            "{}",
            listed.id
        );
        let hash = variant::Dice::new("", &listed.exercise).with(seeds.concat()).roll();
        format!("{} {:08x}", listed.id, hash >> 32)
    };
    let lines: Vec<_> = Course::shipped().markable().map(line).collect();
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/formats/variants-1.txt");
    if std::env::var_os("PIN_VARIANTS").is_some() {
        std::fs::write(path, lines.join("\n") + "\n").unwrap();
    }
    let pinned = std::fs::read_to_string(path).unwrap();
    let (pinned, found): (HashSet<_>, HashSet<_>) =
        (pinned.lines().collect(), lines.iter().map(String::as_str).collect());
    let differing: Vec<_> = pinned.symmetric_difference(&found).collect();
    assert!(differing.is_empty(), "{differing:?}; PIN_VARIANTS=1 pins a new exercise");
}

fn right_option(task: &Task) -> usize {
    match task.questions[0].expected {
        Expected::Pick { right, .. } => right,
        _ => panic!("not a pick"),
    }
}

#[test]
fn the_frozen_pack_reads_and_tells_its_story() {
    assert_eq!(faults_of(FROZEN), Vec::<String>::new());
    let story = told(&frozen("savings", ""));
    assert!(story.starts_with("A firm saves CZK 10 000 at each year end for 6 years at 4 %.\n"), "{story}");
    assert!(story.contains("yearly"), "the conventions that matter are added: {story}");
    let table = told(&frozen("week-1/sources", ""));
    assert!(
        table.lines().any(|line| line.split_whitespace().eq(["Bank", "loan", "40", "9", "%"])),
        "{table}"
    );
}

#[test]
fn a_variant_honours_what_is_kept_picked_and_derived() {
    let mut stories = HashSet::new();
    for seed in (1..=30).map(|seed| seed.to_string()) {
        let figure = |task: &Task, path| {
            task.report.as_ref().unwrap().inputs.get(path).value().unwrap().number().unwrap()
        };
        let (savings, sources) = (frozen("savings", &seed), frozen("sources", &seed));
        let cell = |row, column| figure(&sources, Path::cell("sources", row, column));
        assert_eq!(cell(0, "amount") + cell(1, "amount"), 100.into());
        assert_eq!(
            [cell(0, "rate"), figure(&sources, Path::of("tax_rate"))].map(|rate| rate.to_string()),
            ["0.18", "0.21"]
        );
        assert!([4, 5, 6].map(Into::into).contains(&figure(&savings, Path::of("years"))));
        stories.insert(told(&savings));
    }
    assert!(stories.len() >= 27, "{}", stories.len());
    assert_eq!(told(&frozen("savings", " a21b ")), told(&frozen("savings", "A21B")));
}

fn verdict(task: &Task, question: usize, typed: &str) -> &'static str {
    let question = &task.questions[question];
    match task.read_answer(question, typed) {
        Ok(kept) if task.is_right(question, &kept) => "right",
        Ok(kept) => task.diagnose(question, &kept).id,
        Err(message) => message.id,
    }
}

#[test]
fn a_wrong_answer_is_diagnosed() {
    let task = frozen("savings", "");
    let expected = [
        (0, "66330", "right"),
        (0, "66 329.75", "right"),
        (0, "=payment*(1.04^6-1)/4%", "right"),
        (0, "66329", "lab-near"),
        (0, "68983", "lab-other-convention"),
        (0, "52421", "lab-other-result"),
        (0, "-66330", "lab-opposite-sign"),
        (0, "66.33", "lab-1000-times-less"),
        (0, "66", "lab-1000-times-less"),
        (0, "6632975", "lab-100-times-more"),
        (0, "12345", "lab-wrong"),
        (0, "79228162514264337593543950335", "lab-wrong"),
        (0, "=future_value", "lab-not-given"),
        (0, "lots", "read-not-a-number"),
        (1, "816", "right"),
        (1, "400", "lab-neighbour"),
        (2, "6.63", "right"),
    ];
    for (question, typed, outcome) in expected {
        assert_eq!(verdict(&task, question, typed), outcome, "{typed}");
    }
    let rate = frozen("sources", "");
    let outcomes = ["13.64", "13.644 %", "0.1364", "14.4"].map(|typed| verdict(&rate, 0, typed));
    assert_eq!(outcomes, ["right", "right", "lab-100-times-less", "lab-left-out"]);
}

#[test]
fn the_right_option_moves_with_the_seed() {
    let positions: HashSet<_> =
        (1..=20).map(|seed| right_option(&frozen("sunk", &seed.to_string()))).collect();
    assert_eq!(positions.len(), 3);
    assert_eq!(verdict(&frozen("sunk", "7"), 0, "No, the decision cannot change it."), "right");
}

#[test]
fn a_model_may_name_and_order_its_rows_at_will() {
    let task = frozen("sources", "");
    let model = |rows: &str| {
        let tree = crate::session::tree::from_json(&format!(r#"{{"sources": [{rows}]}}"#)).unwrap();
        Reader::strict(task.labels.sheet, Language::English).read(&tree).unwrap()
    };
    let paths = |inputs| task.check_model(&inputs).iter().map(|own| own.path.to_string()).collect::<Vec<_>>();
    let (equity, debt) = (
        r#"{"name": "E", "amount": 60, "rate": 18}"#,
        r#"{"name": "D", "kind": "debt", "amount": "=2*20", "rate": 9}"#,
    );
    assert_eq!(paths(model(equity)), ["sources"]);
    assert_eq!(paths(model(&format!("{equity}, {}", debt.replace("debt", "equity")))), ["sources.2.kind"]);
    let mut right = model(&format!("{debt}, {equity}"));
    let mut work = Work::default();
    work.model = written::write(&right);
    assert!(Problem::new(&task.exercise, "", Language::English).unwrap().standing(&work).is_solved());
    right.set(Path::of("tax_rate"), Entry::Value(0.into()));
    assert!(paths(right).contains(&"tax_rate".to_owned()));
}

#[test]
fn the_solution_is_the_working_and_ends_in_the_answer() {
    let task = frozen("sources", "");
    let (_, lines) = &task.solution()[0];
    assert!(lines.iter().any(|line| line.contains("9 % × (1 − 21 %)")), "{lines:#?}");
    assert!(lines.last().unwrap().ends_with("13.644 %"), "{lines:#?}");
}

#[test]
fn a_fault_names_its_place() {
    let expected = [
        (
            "at {rate}.",
            "at 4 %.",
            "p.ron:8: savings: story: the text (en) does not state the given value rate",
        ),
        (
            "{tax_rate} tax",
            "{tax_rat} tax",
            "p.ron:26: sources: story: unknown key “tax_rat”; did you mean “tax_rate”?",
        ),
        (
            "\"wacc\"]",
            "\"components.3.cost\"]",
            "p.ron:26: sources: ask: components.3.cost: there is no such cell",
        ),
        ("\"rate\": \"4%\"", "\"rate\": \"-400%\"", "p.ron:8: savings: given: rate: must be above"),
        ("sources.1.rate", "sources.9.rate", "p.ron:26: sources: keep: unknown key"),
        ("id: \"sunk\"", "id: \"savings\"", "p.ron:48: savings: id: another exercise"),
        ("cs: \"Použijte střadatele.\", ", "", "p.ron:8: savings: hints.1: the text in cs is missing"),
        ("\"Yes, after tax.\"", "\"No, the decision cannot change it.\"", "p.ron:48: sunk: ask: choice:"),
    ];
    for (old, new, fault) in expected {
        let faults = faults_of(&FROZEN.replace(old, new));
        assert!(faults.len() == 1 && faults[0].starts_with(fault), "{faults:?}");
    }
    let refusal = |text: &str| Pack::parse(text).unwrap_err().text(Language::English);
    assert!(refusal(&FROZEN.replace("keep:", "kep:")).starts_with("line 42,"));
    assert!(refusal(&FROZEN.replace("format: 1,", "format: 3, novelty: 1,")).contains("newer format 3"));
    assert!(["Session(format: 1)", ""].iter().all(|text| refusal(text).contains("not a pack")));
}

#[test]
fn a_pack_is_marked_under_its_own_law() {
    let of_2023 = include_str!("../../tests/formats/pack-2.ron");
    assert_eq!(faults_of(of_2023), Vec::<String>::new());
    let of_format_1 = of_2023.replace("format: 2,\n    law: 2023,", "format: 1,");
    for (text, wacc) in [(of_2023, "0.081"), (&of_format_1, "0.079")] {
        let task = Task::new(&Pack::parse(text).unwrap().exercises[0], "", Language::English).unwrap();
        assert_eq!(task.report.unwrap().number("wacc").normalize().to_string(), wacc);
    }
}

#[test]
fn a_draft_of_any_worksheet_passes_the_check() {
    for (sheet, language) in topics::sheets().zip(Language::ALL.into_iter().cycle()) {
        let report = variant::settle(sheet, &written::example(sheet, language));
        let text = draft::pack(&report, "draft", &Labels::new(sheet, language)).unwrap();
        assert_eq!(faults_of(&text), Vec::<String>::new(), "{text}");
    }
}

#[test]
fn every_story_fits_beside_a_model() {
    for (listed, language) in
        Course::shipped().exercises().flat_map(|own| Language::ALL.map(|language| (own, language)))
    {
        let tasks = Problem::new(&listed.exercise, "", language).unwrap().tasks;
        let lines: Vec<_> = tasks.iter().flat_map(|task| task.story().unwrap().lines(58)).collect();
        assert!(lines.iter().all(|line| crate::text::plain::width(&line.text) <= 58), "{}", listed.id);
    }
}

#[test]
fn the_glossary_has_both_languages_and_real_worksheets() {
    assert!(glossary::terms().len() >= 100);
    for term in glossary::terms() {
        assert!(Language::ALL.iter().all(|own| term.name.has(*own) && term.meaning.has(*own)), "{term:?}");
        assert!(topics::find(&term.sheet).is_some(), "{term:?}");
    }
}

#[test]
fn the_manual_has_a_sound_pack_and_the_true_counts() {
    let manual = include_str!("../../docs/lab.md");
    for pack in include_str!("../../docs/packs.md").split("```ron").skip(1) {
        assert_eq!(faults_of(pack.split_once("```").unwrap().0), Vec::<String>::new());
    }
    assert!(manual.contains(&format!("course of {} exercises", Course::shipped().exercises().count())));
    assert!(manual.contains(&format!("finds {} terms", glossary::terms().len())));
}
