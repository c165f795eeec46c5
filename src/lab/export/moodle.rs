//! Moodle XML: a category for each exercise, with a cloze question for each variant.

use quick_xml::escape::escape;
use rayon::prelude::*;
use rust_decimal::Decimal;

use super::{Order, html};
use crate::engine::{Kind, Value, decimal};
use crate::lab::carrying::Carried;
use crate::lab::diagnosis::Examiner;
use crate::lab::question::Figure;
use crate::lab::{Expected, Listed, Question, Task};
use crate::text::{Language, Message, plain, write};

/// Of each kind of diagnosis, in one field.
const MOST_MISSES: usize = 4;

/// The question bank, and a warning for each exercise whose points its fields cannot add up to.
pub(crate) fn write(order: &Order) -> Result<(String, Vec<Message>), Message> {
    let (categories, warnings): (Vec<_>, Vec<_>) = order
        .exercises
        .par_iter()
        .map(|(listed, points)| category(order, listed, *points))
        .collect::<Result<_, _>>()?;
    let bank =
        format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<quiz>\n{}</quiz>\n", categories.concat());
    Ok((bank, warnings.into_iter().flatten().collect()))
}

/// Whether an exercise asks for a formula or a comment, which a cloze question cannot mark.
pub(crate) fn leaves_out(listed: &Listed) -> bool {
    let mut asks = listed.exercise.parts.iter().chain([&listed.exercise]).flat_map(|own| &own.ask);
    asks.any(|ask| !ask.formula.is_empty() || !ask.comment.is_empty())
}

/// Each field's equal share of the points, if it is a whole number, as Moodle's weights must be.
fn share(points: Decimal, fields: usize) -> Option<Decimal> {
    points.checked_div(fields.into()).filter(|share| share.fract().is_zero()).map(|share| share.normalize())
}

fn category(
    order: &Order,
    listed: &Listed,
    points: Option<Decimal>,
) -> Result<(String, Option<Message>), Message> {
    let title = listed.exercise.title.text(order.language);
    let top = if order.title.is_empty() { "rozvaha" } else { &order.title };
    // Moodle reads a doubled slash as a slash within a name.
    let [top, own] =
        [top, &format!("{title} ({})", listed.id)].map(|name| name.trim_matches('/').replace('/', "//"));
    let path = escape(plain::printable(&format!("$course$/top/{top}/{own}")).into_owned());
    let mut written =
        format!("<question type=\"category\">\n<category><text>{path}</text></category>\n</question>\n");
    let mut unmet = None;
    for seed in &order.seeds {
        let tasks = order.set(listed, seed)?.tasks;
        let fields = tasks.iter().flat_map(|task| &task.questions).filter(|own| has_field(own)).count();
        if fields == 0 {
            return Err(Message::new("lab-export-no-field").at(&listed.id));
        }
        let weight = points.and_then(|points| share(points, fields));
        unmet = unmet.or(points.filter(|_| weight.is_none()));
        let weight = weight.unwrap_or(Decimal::ONE);
        let (mut text, mut solution) = (String::new(), String::new());
        for task in &tasks {
            let lines: String = task.questions.iter().filter_map(|own| line(task, own, weight)).collect();
            text += &(super::story(task)? + &lines);
            solution += &super::solution(task, true);
        }
        let name = escape(plain::printable(&format!("{title} – {seed}")).into_owned());
        written += &format!(
            "<question type=\"cloze\">\n<name><text>{name}</text></name>\n\
             <questiontext format=\"html\"><text><![CDATA[{text}]]></text></questiontext>\n\
             <generalfeedback format=\"html\"><text><![CDATA[{solution}]]></text></generalfeedback>\n\
             <penalty>0.3333333</penalty>\n<hidden>0</hidden>\n</question>\n"
        );
    }
    let warning = unmet.map(|points| {
        let points = |language| write::number(points, Kind::Number, write::Digits::Exact, language);
        Message::new("lab-export-set-mark").with_both("points", points).at(&listed.id)
    });
    Ok((written, warning))
}

fn has_field(question: &Question) -> bool {
    !matches!(question.expected, Expected::Formula { .. } | Expected::Comment { .. })
}

/// The question, its box, and after that the unit and the precision.
fn line(task: &Task, question: &Question, weight: Decimal) -> Option<String> {
    let language = task.language();
    let (field, precision) = match &question.expected {
        Expected::Figure(figure) => (numerical(task, question, *figure), question.precision(language)),
        Expected::Pick { options, right } => {
            let option = |(index, (_, label)): (usize, &(String, String))| {
                let worth = if index == *right {
                    "="
                } else if label.starts_with(['=', '%']) {
                    "%0%"
                } else {
                    ""
                };
                format!("{worth}{}", in_field(label))
            };
            let options: Vec<_> = options.iter().enumerate().map(option).collect();
            (format!("MULTICHOICE:{}", options.join("~")), None)
        }
        Expected::Date(date) => {
            let czech = write::date(*date, Language::Czech);
            let forms =
                [date.to_string(), czech.replace(' ', ""), date.strftime("%d.%m.%Y").to_string(), czech];
            (format!("SHORTANSWER:={}", forms.join("~=")), Some(language.say("lab-export-date")))
        }
        Expected::Formula { .. } | Expected::Comment { .. } => return None,
    };
    let after =
        format!("{} {}", question.unit, precision.map(|words| format!("({words})")).unwrap_or_default());
    Some(format!("<p>{} {{{weight}:{field}}} {}</p>\n", html(&question.sentence), html(after.trim())))
}

/// Moodle takes the first answer that matches, so the right ones lead.
fn numerical(task: &Task, question: &Question, figure: Figure) -> String {
    let (language, half) = (task.language(), figure.unit() / Decimal::TWO);
    let key = |value: Decimal| {
        let value = if figure.kind == Kind::Percent { write::in_points(value) } else { value };
        decimal::round(value, figure.places.max(0) as u32 + 6).normalize()
    };
    let (mut answers, mut taken) = (Vec::new(), Vec::new());
    let mut offer = |worth: &str, value: Decimal, tolerance: Decimal, feedback: Message| {
        // A diagnosis is of no use where an earlier figure rounds to the same.
        let typed =
            Figure { value, places: figure.places + if worth == "=" { 1 } else { 0 }, ..figure }.rounded();
        let is_new = tolerance.is_zero() || !taken.contains(&typed);
        if is_new {
            taken.push(typed);
            answers.push(format!(
                "{worth}{}:{}#{}",
                key(value),
                key(tolerance),
                in_field(&feedback.text(language))
            ));
        }
        is_new
    };
    offer("=", figure.value, half, Message::new("lab-right"));
    for value in from_rounded_answers(task, question) {
        offer("=", value, half, Message::new("lab-right"));
    }
    if let Some(whole) = figure.rounded_up(figure.value) {
        offer("=", whole, Decimal::ZERO, Message::new("lab-right"));
    }
    let examiner = Examiner::of(task, question);
    if let Some(examiner) = &examiner {
        for (miss, why) in examiner.foreseen() {
            offer("%0%", miss, examiner.leeway(miss), why);
        }
    }
    for misses in examiner.iter().flat_map(Examiner::misses) {
        let telling =
            misses.into_iter().filter(|(miss, _)| !Figure { value: *miss, ..figure }.rounded().is_zero());
        let wrong = telling
            .filter(|(miss, _)| !figure.agrees(Figure { value: *miss, ..figure }.rounded(), figure.value));
        wrong.filter(|(miss, why)| offer("%0%", *miss, half, why.clone())).take(MOST_MISSES).for_each(drop);
    }
    if figure.kind == Kind::Percent && !figure.rounded().is_zero() {
        let fraction = key(figure.value / Decimal::ONE_HUNDRED);
        let why = in_field(&language.say("lab-100-times-less"));
        answers.push(format!("%0%{fraction}:{}#{why}", key(half / Decimal::ONE_HUNDRED)));
    }
    format!("NUMERICAL:{}", answers.join("~"))
}

/// Moodle cannot look at another field, so the earlier answers are taken as rounded the way they were asked.
fn from_rounded_answers(task: &Task, question: &Question) -> Vec<Decimal> {
    let asked =
        task.parts_so_far().flat_map(|task| task.questions.iter().map(move |question| (task, question)));
    let carried = asked.take_while(|(_, own)| own.key != question.key).filter_map(|(task, own)| {
        let Expected::Figure(figure) = own.expected else { return None };
        Some(Carried { task, path: own.path?, exact: figure.value, own: figure.rounded() })
    });
    task.outcomes(question, &carried.collect::<Vec<_>>()).iter().filter_map(Value::number).collect()
}

/// Text inside a field, where `}`, `#` and `~` would end it.
fn in_field(text: &str) -> String {
    let escaped = |symbol: char| match symbol {
        '}' | '#' => format!("\\{symbol}"),
        '~' | '\\' | '{' => format!("&#{};", u32::from(symbol)),
        _ => escape(symbol.to_string()).into_owned(),
    };
    // Moodle takes a separator after an ampersand for a part of an entity.
    plain::printable(text).chars().map(escaped).collect::<String>()
        + if text.ends_with('&') { " " } else { "" }
}
