//! Test sheets to print, each variant on pages of its own, and their answer key.

use rayon::prelude::*;

use super::{Order, element, html};
use crate::engine::Kind;
use crate::lab::{Expected, Question, Task};
use crate::text::write::{self, Digits};
use crate::text::{Language, Message};

const STYLE: &str = "\
body{font:11pt/1.4 Georgia,'Times New Roman',serif;max-width:46em;margin:2em auto;padding:0 1em;color:#000;background:#fff}
header{display:flex;justify-content:space-between;align-items:baseline;gap:2em;border-bottom:2px solid}
h2,h3,h4{margin:1em 0 .3em;break-after:avoid}p{margin:.4em 0}li,table,.whole{break-inside:avoid}
li{margin:.45em 0}.options{list-style:lower-alpha}.options li{margin:.1em 0}small{color:#444;font-weight:normal;white-space:nowrap}
.ask{display:flex;align-items:end;gap:.5em}.ask>:first-child{flex:1}.unit{width:5.5em}
.blank{display:inline-block;width:9em;border-bottom:1px solid}.name{width:22em;margin-top:1.2em}
.lines{height:2em;border-bottom:1px dotted}section+section{margin-top:3em}
@page{size:A4;margin:18mm}@media print{body{margin:0;max-width:none}.test+.test{break-before:page;margin-top:0}}";

/// The sheets, and the key.
pub(crate) fn write(order: &Order) -> Result<[String; 2], Message> {
    let variants: Vec<_> = order
        .seeds
        .par_iter()
        .enumerate()
        .map(|(index, seed)| variant(order, index + 1, seed))
        .collect::<Result<_, _>>()?;
    Ok([0, 1].map(|side| {
        let body: String = variants.iter().map(|both| both[side].as_str()).collect();
        format!(
            "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n{}<style>\n{STYLE}\n</style>\n\
             </head>\n<body>\n{body}</body>\n</html>\n",
            order.language.code(),
            element("title", &titles(order)[side]),
        )
    }))
}

fn titles(order: &Order) -> [String; 2] {
    let title =
        if order.title.is_empty() { order.language.say("lab-export-test") } else { order.title.clone() };
    [title.clone(), format!("{title} – {}", order.language.say("lab-export-key"))]
}

fn variant(order: &Order, number: usize, seed: &str) -> Result<[String; 2], Message> {
    let language = order.language;
    let variant = format!("{} {number}", language.say("lab-export-variant"));
    // The seed leads to the answers, so only the key has it.
    let seeded = if seed == number.to_string() { variant.clone() } else { format!("{variant} ({seed})") };
    let [test_title, key_title] = titles(order);
    let [mut sheet, mut key] = [(test_title, variant), (key_title, seeded)].map(|(title, label)| {
        format!("<header>{}{}</header>\n", element("h2", &title), element("b", &label))
    });
    sheet +=
        &format!("<p>{}: <span class=\"blank name\"></span></p>\n", html(&language.say("lab-export-name")));
    for (number, (listed, points)) in (1..).zip(&order.exercises) {
        let points = points.map(|points| {
            let points = write::number(points, Kind::Number, Digits::Exact, language);
            format!(
                " <small>({})</small>",
                html(&Message::new("lab-export-points").with("points", points).text(language))
            )
        });
        let title = html(&format!("{number}. {}", listed.exercise.title.text(language)));
        let heading = format!("<h3>{title}{}</h3>\n", points.unwrap_or_default());
        sheet +=
            &format!("<div{}>\n{heading}", if listed.exercise.is_case() { "" } else { " class=\"whole\"" });
        key += &heading;
        for task in &order.set(listed, seed)?.tasks {
            sheet += &(super::story(task)? + &questions(task));
            key += &super::solution(task, false);
        }
        sheet += "</div>\n";
    }
    Ok([format!("<section class=\"test\">\n{sheet}</section>\n"), format!("<section>\n{key}</section>\n")])
}

fn questions(task: &Task) -> String {
    match &task.questions[..] {
        [only] if task.report.is_none() => options(only),
        all => {
            let items: String =
                all.iter().map(|own| format!("<li>{}</li>\n", question(own, task.language()))).collect();
            format!("<ol>\n{items}</ol>\n")
        }
    }
}

fn options(question: &Question) -> String {
    let items: String = question.options().iter().map(|(_, label)| element("li", label)).collect();
    format!("<ol class=\"options\">\n{items}</ol>\n")
}

fn question(question: &Question, language: Language) -> String {
    let (sentence, rule) = (html(&question.sentence), "<div class=\"lines\"></div>");
    match question.expected {
        Expected::Pick { .. } => sentence + &options(question),
        Expected::Formula { .. } => sentence + rule,
        Expected::Comment { .. } => sentence + &rule.repeat(3),
        Expected::Figure(_) | Expected::Date(_) => {
            let precision =
                question.precision(language).map(|words| format!(" <small>({})</small>", html(&words)));
            format!(
                "<div class=\"ask\"><span>{sentence}{}</span><span class=\"blank\"></span><span class=\"unit\">{}</span></div>",
                precision.unwrap_or_default(),
                html(&question.unit),
            )
        }
    }
}
