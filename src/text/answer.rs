//! Puts a worksheet's answer into words.
//!
//! In the message, `{ $npv }` is the filling, single result or input of that name, written for reading.
//! `$npv-size` drops the sign. `$npv-is` selects: an option's id, `yes`, `no`, `positive`, `zero`,
//! `negative`, or `none` if there is no value. If a figure that the sentence uses is undefined, so is the answer.

use std::cmp::Ordering;

use fluent_bundle::FluentArgs;
use rust_decimal::Decimal;

use super::language::missing;
use super::working::UNDEFINED;
use super::write::Digits;
use super::{Labels, Language, Message, Side, reading};
use crate::engine::{Answer, Field, Filling, Kind, Measure, Outcome, Path, Reason, Report, Tone, Value};

/// An answer in one language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Statement {
    pub(crate) tone: Tone,
    pub(crate) sentence: String,
    /// One figure or word, for a list of pages.
    pub(crate) short: String,
    /// Why the sentence cannot be relied on as it stands.
    pub(crate) caveat: Option<String>,
}

impl Statement {
    /// A verdict is never more certain than its inputs.
    pub(crate) fn doubted(self, language: Language) -> Self {
        if self.short == UNDEFINED {
            return self;
        }
        Self { tone: Tone::Watch, caveat: Some(language.say("answer-in-doubt")), ..self }
    }

    /// The sentence with its caveat.
    pub(crate) fn text(&self) -> String {
        self.caveat
            .as_ref()
            .map_or_else(|| self.sentence.clone(), |caveat| format!("{} {caveat}", self.sentence))
    }
}

impl Labels {
    pub(crate) fn answer(&self, report: &Report) -> Statement {
        let stated = report.answer().and_then(|answer| {
            let filler = Filler { labels: self, report, answer: &answer };
            let mut sentence = filler.say(answer.message)?;
            // The dot of an abbreviation, as in "p. b.", also ends the sentence.
            sentence.truncate(sentence.len() - usize::from(sentence.ends_with("..")));
            let short = filler.say(&format!("{}.short", answer.message))?;
            Ok(Statement { tone: answer.tone, sentence, short, caveat: None })
        });
        match stated {
            Ok(stated) if report.is_in_doubt() => stated.doubted(self.language),
            Ok(stated) => stated,
            Err(reason) => Statement {
                tone: Tone::Neutral,
                sentence: Message::new("answer-unknown")
                    .with("reason", self.reason(reason))
                    .text(self.language),
                short: UNDEFINED.to_owned(),
                caveat: None,
            },
        }
    }
}

struct Filler<'a> {
    labels: &'a Labels,
    report: &'a Report,
    answer: &'a Answer,
}

/// Where a value in a sentence takes its form from.
enum Source {
    Cell(Side, Path),
    Loose(Measure),
}

impl Filler<'_> {
    /// Fills what the message asks for, again and again, since a selector decides which variables are needed.
    fn say(&self, id: &str) -> Outcome<String> {
        let mut arguments = FluentArgs::new();
        loop {
            match self.labels.attempt(id, &arguments) {
                Some(Ok(text)) => return Ok(text),
                Some(Err(lacking)) => {
                    for (position, variable) in lacking.into_iter().enumerate() {
                        // What follows a selector was asked for by its default, which may not be chosen.
                        let is_selector = variable.ends_with("-is");
                        match self.words(&variable) {
                            Ok(words) => arguments.set(variable, words),
                            Err(reason) if position == 0 => return Err(reason),
                            Err(_) => break,
                        }
                        if is_selector {
                            break;
                        }
                    }
                }
                None => return Ok(missing(id)),
            }
        }
    }

    fn words(&self, variable: &str) -> Outcome<String> {
        let (name, suffix) = variable.split_once('-').unwrap_or((variable, ""));
        let Some((source, value)) = self.find(name) else { return Ok(missing(variable)) };
        let value = match (suffix, value) {
            ("is", value) => return Ok(selector(value.ok()).to_owned()),
            ("size", Ok(Value::Number(number))) => number.abs().into(),
            (_, value) => value?,
        };
        Ok(match (source, &value) {
            (Source::Cell(side, path), _) => self.labels.readout(side, path, &value).to_string(),
            (Source::Loose(measure), Value::Number(number)) => {
                reading::number(*number, measure, self.labels.language).to_string()
            }
            (Source::Loose(measure), _) => self.labels.figure(&value, measure.kind, Digits::Exact),
        })
    }

    fn find(&self, name: &str) -> Option<(Source, Outcome<Value>)> {
        let report = self.report;
        let result =
            |path| (Source::Cell(Side::Result, path), report.get(path).unwrap_or(Err(Reason::NO_CANDIDATE)));
        let single = |side: Side| Field::find(side.fields(report.sheet), name).filter(|own| own.is_scalar());
        match self.answer.fillings.iter().find(|(own, _)| *own == name) {
            Some((_, Filling::Figure(own))) => Some((Source::Loose(own.measure), own.value.clone())),
            Some((_, Filling::Result(path))) => Some(result(*path)),
            Some((_, Filling::Template(text, figures))) => {
                let fill = |text: String, (number, figure): (usize, &Outcome<Value>)| {
                    let mark = format!("[{number}]");
                    let written = || Ok(self.labels.figure(&figure.clone()?, Kind::Number, Digits::Exact));
                    Ok(if text.contains(&mark) { text.replace(&mark, &written()?) } else { text })
                };
                let filled = (1..).zip(figures).try_fold(text.to_string(), fill);
                Some((Source::Loose(Kind::Text.into()), filled.map(|text| Value::Text(text.into()))))
            }
            None => single(Side::Result).map(|field| result(Path::of(field.key))).or_else(|| {
                let path = Path::of(single(Side::Input)?.key);
                let given = report.inputs.effective(path).or_else(|| report.form.fallback(path)).cloned();
                let value = match report.fault_at(path) {
                    Some(fault) => Err(fault.reason()),
                    None => given.ok_or(Reason::Blank(path.key)),
                };
                Some((Source::Cell(Side::Input, path), value))
            }),
        }
    }
}

fn selector(value: Option<Value>) -> &'static str {
    match value {
        None => "none",
        Some(Value::Choice(id)) => id,
        Some(Value::Flag(false)) => "no",
        Some(Value::Number(number)) => match number.cmp(&Decimal::ZERO) {
            Ordering::Greater => "positive",
            Ordering::Equal => "zero",
            Ordering::Less => "negative",
        },
        Some(_) => "yes",
    }
}
