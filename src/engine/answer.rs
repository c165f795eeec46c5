//! The point of a worksheet's results: one sentence, its tone, and the figures that stand out.

use std::cmp::Ordering;

use super::{
    Fact, Field, Figure, Fillings, Kind, Measure, Num, Outcome, Path, Plain, Report, Text, Value, choices,
};

const MOST_KEY_FIGURES: usize = 4;

choices! {
    /// How a finding bears on the reader. Each tone has one colour and one mark everywhere.
    pub(crate) enum Tone { Good = "good", Watch = "watch", Bad = "bad", Neutral = "neutral" }
}

impl Tone {
    /// Tells the tones apart without colour.
    pub(crate) fn mark(self) -> &'static str {
        match self {
            Self::Good => "✓",
            Self::Watch => "!",
            Self::Bad => "✗",
            Self::Neutral => "»",
        }
    }
}

/// What fills `{ $name }` in an answer, beside the single results and inputs, which need only their key.
#[derive(Clone, Debug)]
pub(crate) enum Filling {
    Figure(Figure),
    /// A cell of a result table or list.
    Result(Path),
    /// A user's text, in which `[1]` stands for the first of the figures.
    Template(Text, Vec<Outcome<Value>>),
}

#[derive(Clone, Debug)]
pub(crate) struct Answer {
    pub(crate) tone: Tone,
    /// The id of a message, by convention `answer-…`, whose `.short` is one figure or word.
    pub(crate) message: &'static str,
    pub(crate) fillings: Fillings<Filling>,
    key_figures: Vec<Path>,
}

impl Answer {
    pub(crate) fn new(tone: Tone, message: &'static str) -> Self {
        Self { tone, message, fillings: Vec::new(), key_figures: Vec::new() }
    }

    pub(crate) fn good(message: &'static str) -> Self {
        Self::new(Tone::Good, message)
    }

    pub(crate) fn watch(message: &'static str) -> Self {
        Self::new(Tone::Watch, message)
    }

    pub(crate) fn bad(message: &'static str) -> Self {
        Self::new(Tone::Bad, message)
    }

    pub(crate) fn neutral(message: &'static str) -> Self {
        Self::new(Tone::Neutral, message)
    }

    /// `answer-gain`, `answer-even` or `answer-loss`, by the sign of `gain`.
    pub(crate) fn by_gain(gain: Num) -> Outcome<Self> {
        Ok(match gain.sign()? {
            Ordering::Greater => Self::good("answer-gain"),
            Ordering::Equal => Self::neutral("answer-even"),
            Ordering::Less => Self::bad("answer-loss"),
        })
    }

    /// Fills `{ $name }` with a figure, a date or a text that is no result of its own.
    pub(crate) fn with<T: Plain>(
        mut self,
        name: &'static str,
        measure: impl Into<Measure>,
        value: Fact<T>,
    ) -> Self {
        self.fillings.push((name, Filling::Figure(Figure::of(measure, value))));
        self
    }

    /// Fills `{ $name }` with a cell of the results.
    pub(crate) fn with_cell(mut self, name: &'static str, cell: Path) -> Self {
        self.fillings.push((name, Filling::Result(cell)));
        self
    }

    pub(crate) fn with_template(
        mut self,
        name: &'static str,
        text: &Text,
        figures: impl Iterator<Item = Num>,
    ) -> Self {
        self.fillings
            .push((name, Filling::Template(text.clone(), figures.map(|own| own.cell().value).collect())));
        self
    }

    /// Key figures that lie in tables or lists. They follow the single headline results.
    pub(crate) fn showing(mut self, cells: impl IntoIterator<Item = Path>) -> Self {
        self.key_figures.extend(cells);
        self
    }
}

impl Field {
    /// A flag whose "yes" is good news and whose "no" is bad.
    pub(crate) fn good_if_true(self) -> Self {
        self.with(|own| own.tones = &[Tone::Bad, Tone::Good])
    }

    /// The tone of an option or a flag; a number outside its norm is one to watch.
    pub(crate) fn tone_of(&self, value: &Value) -> Tone {
        let position = match value {
            Value::Number(number) if self.against_norm(*number).is_some_and(Ordering::is_ne) => {
                return Tone::Watch;
            }
            Value::Choice(id) => self.options.iter().position(|option| option == id),
            Value::Flag(flag) if self.kind == Kind::Flag => Some(usize::from(*flag)),
            _ => None,
        };
        position.and_then(|position| self.tones.get(position)).copied().unwrap_or(Tone::Neutral)
    }
}

impl Report {
    /// The two to four results that stand out beside the answer.
    pub(crate) fn key_figures(&self) -> Vec<Path> {
        let singles = self.shown_results().into_iter().filter(|own| own.is_scalar() && self.is_headline(own));
        let cells = self.answer().map(|answer| answer.key_figures).unwrap_or_default();
        let cells = cells.into_iter().filter(|cell| self.get(*cell).is_some());
        singles.map(|field| Path::of(field.key)).chain(cells).take(MOST_KEY_FIGURES).collect()
    }

    /// Whether an input is refused, unlikely, rounded or ignored, so that no verdict is firm.
    pub(crate) fn is_in_doubt(&self) -> bool {
        !self.faults.is_empty() || self.warnings().iter().any(|warning| warning.cell.is_some())
    }

    /// The tone of the result at `path`. With an input in doubt, a verdict is only one to watch.
    pub(crate) fn tone(&self, path: Path) -> Tone {
        let zones = path.field(self.sheet.results()).and_then(|field| field.zoned_in);
        let path = Path { key: zones.unwrap_or(path.key), ..path };
        let value = self.get(path).and_then(Result::ok);
        match path.field(self.sheet.results()).zip(value).map(|(field, value)| field.tone_of(&value)) {
            None | Some(Tone::Neutral) => Tone::Neutral,
            Some(_) if self.is_in_doubt() => Tone::Watch,
            Some(tone) => tone,
        }
    }
}
