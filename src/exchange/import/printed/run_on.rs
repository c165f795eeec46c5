//! Text from a PDF viewer that has lost its columns: `Zásoby 38 2 200 0 2 200 1 650`.
//!
//! The headings say how many amounts a row has, and the digits can seldom be grouped in two ways.

use super::entry::{Entry, is_year};
use super::titles::title;
use crate::exchange::import::source::print::{self, Line, Page, Span};
use crate::exchange::import::statutory::{captions, columns, when};
use crate::exchange::import::words;

const MOST_TOKENS: usize = 24;
const MOST_COLUMNS: usize = 6;
const FIRST_COLUMN: f64 = 2_000.0;
const PITCH: f64 = 200.0;
/// Two periods seldom differ so many times; the digits are then likelier one amount beside a blank.
const WIDEST_RATIO: f64 = 100.0;

/// A line as its words and the numbers after them. A viewer may also give each number a line.
struct Run {
    line: Line,
    text: String,
    /// Each with whether a new number surely begins with it.
    tokens: Vec<(String, bool)>,
}

impl Run {
    fn of(line: &Line) -> Self {
        let text = line.text();
        let all: Vec<_> = text.split(' ').collect();
        let is_token = |word: &&&str| {
            print::is_figure(word)
                || print::is_figure(word.trim_matches(['(', ')']))
                    && word.len() < 6
                    && word.contains(char::is_numeric)
        };
        let start = all.len() - all.iter().rev().take(MOST_TOKENS).take_while(is_token).count();
        // The end of a formula, "(ř. 05 až 12)", is no amount in brackets.
        let closes_formula =
            |at: &usize| all[*at].ends_with(')') && !all[start..=*at].iter().any(|own| own.starts_with('('));
        let start = (start..all.len()).find(closes_formula).map_or(start, |last| last + 1);
        let tokens = (start..all.len()).map(|at| (all[at].to_owned(), at == start)).collect();
        Self { line: line.clone(), text: all[..start].join(" "), tokens }
    }

    fn label(&self) -> Line {
        let span = Span { left: 0.0, right: 100.0, text: self.text.clone() };
        Line { spans: vec![span], ..self.line }
    }

    fn is_of_form(&self) -> bool {
        let mut entry = Entry::of(&self.label(), 0.0);
        entry.figures =
            self.tokens.iter().map(|(text, _)| Span { left: 0.0, right: 0.0, text: text.clone() }).collect();
        entry.is_of_form()
    }

    fn is_heading(&self) -> bool {
        let text = self.line.text();
        let has_amounts = self.tokens.iter().any(|(own, _)| own.len() > 1 && !is_year(own));
        let is_title =
            words::mentions(&words::simple(&text), &["rozvaha", "od"]) || captions::is_income_title(&text);
        let names = columns::is_relative(&words::simple(&text)) && !text.starts_with(char::is_lowercase)
            || columns::names_period(&text) && !text.contains(char::is_numeric);
        !has_amounts && !self.is_of_form() && (names || (when::years(&text).nth(1).is_some() && !is_title))
    }
}

/// The page with its amounts in columns, if it has none. `guessed` then gains the lines that are not sure.
pub(super) fn realigned(page: &Page, guessed: &mut Option<Vec<u32>>) -> Option<Page> {
    let mut runs: Vec<_> = page.lines.iter().map(Run::of).collect();
    if page.lines.iter().filter(|line| line.is_spread()).count() * 3
        >= runs.iter().filter(|run| !run.tokens.is_empty()).count()
    {
        return None;
    }
    runs.dedup_by(|numbers, run| {
        (numbers.text.is_empty() && run.tokens.len() < MOST_TOKENS)
            .then(|| run.tokens.append(&mut numbers.tokens))
            .is_some()
    });
    let are_whole = runs.iter().flat_map(|run| &run.tokens).any(|(own, _)| own.contains(char::is_whitespace));
    runs.iter_mut().flat_map(|run| &mut run.tokens).for_each(|(_, is_first)| *is_first |= are_whole);
    let (mut lines, mut rest) = (Vec::new(), &runs[..]);
    runs.iter().filter(|run| run.is_of_form()).nth(1)?;
    let guessed = guessed.get_or_insert_default();
    while !rest.is_empty() {
        let first = rest.iter().position(Run::is_of_form).unwrap_or(rest.len());
        let end = (first..rest.len())
            .find(|at| rest[*at].is_heading() && !rest[*at].text.starts_with(char::is_lowercase))
            .unwrap_or(rest.len());
        let (above, rows) = rest[..end].split_at(first);
        let headings = headings(above);
        for run in above {
            let side = run.text.split(' ').find(|word| captions::side_named(word).is_some());
            let text = if run.is_heading() { side.map(str::to_owned) } else { Some(run.line.text()) };
            lines.extend(
                text.map(|text| Line { spans: vec![Span { left: 0.0, right: 100.0, text }], ..run.line }),
            );
        }
        let span = |(column, text): (usize, String)| {
            let right = FIRST_COLUMN + PITCH * column as f64;
            (!text.is_empty()).then_some(Span { left: right - PITCH / 2.0, right, text })
        };
        if let Some(run) = rows.first().filter(|_| !headings.is_empty()) {
            let spans = headings.iter().cloned().enumerate().filter_map(span).collect();
            lines.push(Line { spans, baseline: run.line.baseline - 1.0, ..run.line });
        }
        let skipped = usize::from(are_numbered(rows));
        let is_gross = |run: &Run| amounts(run.tokens.get(skipped..).unwrap_or_default(), 4, true).1;
        let has_gross = headings.first().map_or_else(
            || rows.iter().filter(|run| is_gross(run)).count() * 2 > rows.len(),
            |own| own == "Brutto",
        );
        let count = if has_gross {
            4
        } else if headings.is_empty() {
            2
        } else {
            headings.len()
        };
        for run in rows {
            let is_title =
                title(&run.text).is_some() && !run.is_of_form() || captions::names_particular(&run.text);
            let (cells, is_sure) = amounts(
                run.tokens.get(skipped..).filter(|_| !is_title).unwrap_or_default(),
                count,
                has_gross,
            );
            guessed.extend((!is_sure && !cells.is_empty()).then_some(run.line.number));
            let mut line = run.label();
            if is_title {
                line.spans[0].text = run.line.text();
            }
            line.spans.extend(cells.into_iter().enumerate().filter_map(span));
            lines.push(line);
        }
        rest = &rest[end..];
    }
    Some(Page { lines, number: None, surface: page.surface })
}

/// The heading of each column, from the lines above the first row.
fn headings(above: &[Run]) -> Vec<String> {
    let text =
        Vec::from_iter(above.iter().filter(|run| run.is_heading()).map(|run| run.line.text())).join(" ");
    let simple = words::simple(&text);
    let at = |stems: &[&str]| simple.split(' ').position(|word| words::mentions(word, stems));
    let years: Vec<_> = when::years(&text).take(MOST_COLUMNS).map(|year| year.to_string()).collect();
    let periods = match (at(&when::CURRENT), at(&when::PREVIOUS)) {
        _ if years.len() > 1 => years,
        (Some(current), Some(previous)) if previous < current => {
            vec!["Minulé".to_owned(), "Běžné".to_owned()]
        }
        (Some(_), None) => vec!["Běžné".to_owned()],
        _ if text.is_empty() => Vec::new(),
        _ => vec!["Běžné".to_owned(), "Minulé".to_owned()],
    };
    let gross = at(&["brutto", "gross"]).map(|_| ["Brutto", "Korekce"].map(str::to_owned));
    gross.into_iter().flatten().chain(periods).collect()
}

/// Whether the first numbers of the rows count them.
fn are_numbered(rows: &[Run]) -> bool {
    let firsts: Vec<_> =
        rows.iter().filter_map(|run| Some(run.tokens.first()?.0.parse::<u8>().ok())).collect();
    let rises = firsts.windows(2).filter(|pair| pair[0].is_some() && pair[0] < pair[1]).count();
    firsts.len() > 2
        && rises * 10 >= (firsts.len() - 1) * 8
        && firsts.iter().flatten().count() * 10 >= firsts.len() * 9
}

/// Every way to make at most `most` numbers of the tokens.
fn groupings(tokens: &[(String, bool)], most: usize) -> Vec<Vec<String>> {
    let Some(((first, _), mut rest)) = tokens.split_first() else { return vec![Vec::new()] };
    let (mut number, mut all) = (first.clone(), Vec::new());
    for _ in (0..4).filter(|_| most > 0) {
        let digits = number.trim_start_matches(['-', '(']);
        let is_padded = digits.starts_with('0') && digits[1..].starts_with(char::is_numeric);
        if print::is_figure(&number) && !is_padded {
            all.extend(
                groupings(rest, most - 1).into_iter().map(|tail| [vec![number.clone()], tail].concat()),
            );
        }
        match rest.split_first() {
            Some(((group, false), after)) if print::continues(&number, group) => {
                (number, rest) = (format!("{number} {group}"), after)
            }
            _ => break,
        }
    }
    all
}

fn size(number: &str) -> f64 {
    let whole = number
        .rsplit_once([',', '.'])
        .filter(|(_, last)| last.trim_end_matches(')').len() < 3)
        .map_or(number, |(whole, _)| whole);
    whole.chars().filter(char::is_ascii_digit).collect::<String>().parse().unwrap_or_default()
}

/// The likeliest cells of a row, and whether no other reading is nearly as good.
fn amounts(tokens: &[(String, bool)], count: usize, has_gross: bool) -> (Vec<String>, bool) {
    let blank = String::new;
    let placed = |numbers: Vec<String>| -> Vec<Vec<String>> {
        match (has_gross, &numbers[..]) {
            (true, [gross, net, before]) => vec![
                vec![gross.clone(), blank(), net.clone(), before.clone()],
                vec![gross.clone(), net.clone(), before.clone(), blank()],
            ],
            (true, [gross, net]) => vec![
                vec![gross.clone(), blank(), net.clone(), blank()],
                vec![gross.clone(), net.clone(), blank(), blank()],
            ],
            (true, [before]) => vec![vec![blank(), blank(), blank(), before.clone()]],
            _ => vec![numbers.iter().cloned().chain(std::iter::repeat_with(blank)).take(count).collect()],
        }
    };
    // The logarithm of how far the periods are apart.
    let cost = |cells: &Vec<String>| {
        let periods = &cells[if has_gross { 2 } else { 0 }..];
        let step = |pair: &[String]| match (size(&pair[0]), size(&pair[1])) {
            _ if pair.iter().any(String::is_empty) => WIDEST_RATIO.ln(),
            (0.0, _) | (_, 0.0) => 1.0,
            (one, other) => (one / other).ln().abs(),
        };
        let is_off = has_gross && (size(&cells[0]) - size(&cells[1]) - size(&cells[2])).abs() > 1.0;
        periods.windows(2).map(step).sum::<f64>() + if is_off { 100.0 } else { 0.0 }
    };
    let mut readings: Vec<_> = groupings(tokens, count)
        .into_iter()
        .filter(|own| !own.is_empty())
        .flat_map(placed)
        .map(|own| (cost(&own), own))
        .collect();
    readings.sort_by(|one, other| one.0.total_cmp(&other.0));
    match &readings[..] {
        [] if tokens.is_empty() => (Vec::new(), false),
        // Too many numbers for the columns: this is refused with its line.
        [] => (vec![Vec::from_iter(tokens.iter().map(|(own, _)| own.as_str())).join(" / "); count], false),
        [(cost, cells), others @ ..] => {
            let is_placed = if has_gross { *cost < 100.0 } else { !cells.iter().any(String::is_empty) };
            (cells.clone(), is_placed && others.first().is_none_or(|(next, _)| next - cost > 2.0))
        }
    }
}
