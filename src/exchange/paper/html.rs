//! A paper as one page of HTML that needs no other file, and prints on A4.

mod table;

use super::svg::escaped;
use super::{Block, Paper, Rank, Section, lines_of, svg};
use crate::engine::chart::{Chart, ChartForm};
use crate::engine::{Choice, Tone};
use crate::scene::{Ink, Scene};
use crate::text::{Labels, Language, plain};

/// Tells a report from any other page.
pub(crate) const SIGNATURE: &str = "<meta name=\"generator\" content=\"rozvaha\">";
const STYLE: &str = include_str!("html/style.css");
/// In cells: a chart in one of two columns, and across the page.
const HALF_CHART: (usize, usize) = (58, 13);
const WHOLE_CHART: (usize, usize) = (118, 19);
const TALLEST_CHART: usize = 64;

/// A piece of the page.
struct Piece {
    html: String,
    /// It fits one of two columns.
    is_half: bool,
}

pub(super) fn write(paper: &Paper) -> String {
    let language = paper.language;
    let title = [&paper.title].into_iter().chain(paper.sections.iter().map(|own| &own.title));
    let title = escaped(title.into_iter().find(|own| !own.is_empty()).map_or("rozvaha", String::as_str));
    let tones = [Tone::Good, Tone::Watch, Tone::Bad, Tone::Neutral]
        .map(|tone| format!(".{} {{ --tone: #{:06x} }}\n", tone.id(), Ink::of(tone, Ink::Series(0)).rgb()));
    let preface: String = paper.preface.iter().map(|text| paragraph("preface", text)).collect();
    let has_parts = paper.sections.iter().any(|own| own.rank != Rank::Chapter);
    let sections: String = paper.sections.iter().map(|own| section(own, has_parts, language)).collect();
    format!(
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n{SIGNATURE}\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}</title>\n<style>\n{STYLE}{}</style>\n</head>\n<body>\n{}{preface}{sections}</body>\n</html>\n",
        language.code(),
        tones.concat(),
        heading(1, &paper.title),
    )
}

/// Running text, which must not break inside a number.
fn prose(text: &str) -> String {
    escaped(&plain::tied(text))
}

fn heading(depth: usize, title: &str) -> String {
    if title.is_empty() { String::new() } else { format!("<h{depth}>{}</h{depth}>\n", escaped(title)) }
}

fn paragraph(class: &str, text: &str) -> String {
    let lines: Vec<_> = lines_of(text.trim()).map(|line| prose(&line)).collect();
    if lines.is_empty() {
        String::new()
    } else {
        format!("<p class=\"{class}\">{}</p>\n", lines.join("<br>"))
    }
}

fn section(section: &Section, has_parts: bool, language: Language) -> String {
    let mut blocks: Vec<_> = section.blocks.iter().map(|own| (own, block(own, language))).collect();
    blocks.retain(|(_, pieces)| !pieces.is_empty());
    // A chart with nothing to stand beside takes the whole width.
    for run in blocks.chunk_by_mut(|one, next| one.1.iter().chain(&next.1).all(|piece| piece.is_half)) {
        if let [(Block::Chart { title, chart, labels }, pieces)] = run {
            *pieces = Vec::from_iter(figure(title, chart, labels, true));
        }
    }
    let pieces: Vec<_> = blocks.into_iter().flat_map(|(_, pieces)| pieces).collect();
    let run = |run: &[Piece]| {
        let html: String = run.iter().map(|piece| piece.html.as_str()).collect();
        if run.iter().all(|piece| piece.is_half) {
            format!("<div class=\"pair\">\n{html}</div>\n")
        } else {
            html
        }
    };
    let body: String = pieces.chunk_by(|one, next| one.is_half == next.is_half).map(run).collect();
    let depth = if has_parts && section.rank == Rank::Chapter { 3 } else { 2 };
    let class = if section.rank == Rank::Appendices { " class=\"appendices\"" } else { "" };
    format!("<section{class}>\n{}{body}</section>\n", heading(depth, &section.title))
}

fn block(block: &Block, language: Language) -> Vec<Piece> {
    let html = match block {
        Block::Text(text) => paragraph("text", text),
        Block::Answer(tone, text) => {
            paragraph(&format!("answer {}", tone.id()), &format!("{} {text}", tone.mark()))
        }
        Block::Warning(text) => paragraph("warning watch", &format!("{} {text}", Tone::Watch.mark())),
        Block::List { title, items } => {
            let item = |lines: &Vec<String>| {
                format!(
                    "<li>{}</li>\n",
                    lines.iter().map(|line| prose(line)).collect::<Vec<_>>().join("<br>")
                )
            };
            let class = if items.iter().all(|lines| lines.len() == 1) { " class=\"pair\"" } else { "" };
            format!("{}<ul{class}>\n{}</ul>\n", heading(4, title), items.iter().map(item).collect::<String>())
        }
        Block::Table(own) => return table::pieces(own, language),
        Block::Chart { title, chart, labels } => {
            return Vec::from_iter(figure(title, chart, labels, false));
        }
    };
    vec![Piece { html, is_half: false }]
}

fn figure(title: &str, chart: &Chart, labels: &Labels, is_alone: bool) -> Option<Piece> {
    let tallest = Scene::tallest(chart, labels);
    let usual = if is_alone { WHOLE_CHART.1 } else { HALF_CHART.1 };
    let (is_half, lines) = match (&chart.form, Scene::lying_lines(chart, labels)) {
        (ChartForm::Pyramid(_) | ChartForm::Quadrants(_) | ChartForm::Radar(_), _) => (false, tallest),
        // With two lines for a legend.
        (_, Some(least)) => (!is_alone, (tallest.min(usual).max(least) + 2).min(TALLEST_CHART)),
        (_, None) => (!is_alone, usual),
    };
    let columns = if is_half { HALF_CHART.0 } else { WHOLE_CHART.0 };
    let picture = svg::write(&Scene::of(chart, labels, columns, lines)?, columns, title);
    Some(Piece { html: format!("<figure>\n{}{picture}\n</figure>\n", heading(4, title)), is_half })
}
