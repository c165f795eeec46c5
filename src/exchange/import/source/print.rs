//! Text that has places instead of cells: the pages of a PDF, or a text lined up with spaces.

mod spans;

use unicode_normalization::UnicodeNormalization;

pub(in crate::exchange::import) use self::spans::continues;

/// A text is laid out as if typed: this wide a letter, in lines this far apart.
const TYPED: (f64, f64) = (6.0, 12.0);
const TYPED_SIZE: f64 = 10.0;
const MOST_TYPED_BYTES: usize = 2_000_000;
/// Accents that some programs draw apart from their letters. Labels are matched without them.
const ACCENTS: [char; 5] = ['ˇ', '´', '˚', '¨', '˝'];

#[derive(Clone, Debug)]
pub(in crate::exchange::import) struct Page {
    /// From 1; `None` for a text.
    pub(in crate::exchange::import) number: Option<u32>,
    pub(in crate::exchange::import) surface: Surface,
    pub(in crate::exchange::import) lines: Vec<Line>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::exchange::import) enum Surface {
    Text,
    Picture,
    /// Its fonts do not say which letters their shapes are.
    Cipher,
}

/// Never empty. Lengths are in points, from the top left.
#[derive(Clone, Debug)]
pub(in crate::exchange::import) struct Line {
    /// From 1, within a text.
    pub(in crate::exchange::import) number: u32,
    pub(in crate::exchange::import) baseline: f64,
    pub(in crate::exchange::import) size: f64,
    pub(in crate::exchange::import) spans: Vec<Span>,
}

/// Words that stand together, or one number.
#[derive(Clone, Debug)]
pub(in crate::exchange::import) struct Span {
    pub(in crate::exchange::import) left: f64,
    pub(in crate::exchange::import) right: f64,
    pub(in crate::exchange::import) text: String,
}

#[derive(Clone, Copy)]
pub(super) struct Letter {
    pub(super) character: char,
    pub(super) left: f64,
    pub(super) right: f64,
    pub(super) baseline: f64,
    pub(super) size: f64,
}

impl Span {
    pub(in crate::exchange::import) fn centre(&self) -> f64 {
        (self.left + self.right) / 2.0
    }

    pub(in crate::exchange::import) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right
    }

    pub(in crate::exchange::import) fn cover(&mut self, other: &Self) {
        (self.left, self.right) = (self.left.min(other.left), self.right.max(other.right));
    }

    pub(in crate::exchange::import) fn append(&mut self, between: &str, other: &Self) {
        self.cover(other);
        self.text.push_str(if self.text.is_empty() { "" } else { between });
        self.text.push_str(&other.text);
    }

    /// A number, or a dash in place of one.
    pub(in crate::exchange::import) fn is_figure(&self) -> bool {
        is_figure(&self.text)
    }
}

pub(in crate::exchange::import) fn is_figure(text: &str) -> bool {
    let digits = text.trim_start_matches(['-', '−', '–', '+', '(', ' ']).trim_end_matches([')', '-', ' ']);
    let is_date = digits.matches('.').count() == 2
        && digits.rsplit('.').next().is_some_and(|last| last.trim().len() != 3 && !last.contains(','));
    let is_number = digits.starts_with(|own: char| own.is_ascii_digit())
        && digits.ends_with(|own: char| own.is_ascii_digit())
        && digits.chars().all(|own| own.is_ascii_digit() || own.is_whitespace() || matches!(own, '.' | ','))
        && text.contains('(') == text.contains(')');
    (is_number && !is_date) || matches!(text, "-" | "–" | "—" | "−" | "x" | "X" | "--")
}

impl Line {
    /// Whether more than a space stands before any of its figures.
    pub(in crate::exchange::import) fn is_spread(&self) -> bool {
        self.spans.windows(2).any(|pair| pair[1].is_figure() && pair[1].left - pair[0].right > self.size)
    }

    pub(in crate::exchange::import) fn text(&self) -> String {
        Vec::from_iter(self.spans.iter().map(|span| span.text.as_str())).join(" ")
    }
}

impl Page {
    /// The letters may come in any order.
    pub(super) fn of_letters(number: u32, surface: Surface, mut letters: Vec<Letter>) -> Self {
        letters.retain(|own| !own.character.is_whitespace() && !ACCENTS.contains(&own.character));
        letters.sort_by(|one, other| one.baseline.total_cmp(&other.baseline));
        let is_typed = is_monospaced(&letters);
        let (mut lines, mut rest) = (Vec::new(), letters.as_mut_slice());
        while let Some(first) = rest.first().copied() {
            let is_level = |own: &&Letter| own.baseline - first.baseline <= 0.35 * own.size.min(first.size);
            let count = rest.iter().take_while(is_level).count().max(1);
            let (line, below) = rest.split_at_mut(count);
            line.sort_by(|one, other| one.left.total_cmp(&other.left));
            let Letter { baseline, size, .. } = line[line.len() / 2];
            let line_of_words = Line { number: 0, baseline, size, spans: words(line) };
            lines.push((line_of_words, is_typed || is_monospaced(line)));
            rest = below;
        }
        Self { number: Some(number), surface, lines: spans::joined(lines) }
    }

    /// Form feeds part its pages. `None` unless many of the lines are words followed by numbers, with only spaces between them.
    pub(super) fn of_text(text: &str) -> Option<Vec<Self>> {
        let text = Some(text).filter(|own| own.len() <= MOST_TYPED_BYTES)?.replace("\r\n", "\n");
        let lines: Vec<_> = text.split(['\n', '\r']).collect();
        let is_cut = |line: &str| line.trim().contains(['\t', ';', '|']) || has_comma_between_cells(line);
        let filled = || lines.iter().filter(|line| !line.trim().is_empty());
        let ends_in_figure = |line: &&&str| line.split_whitespace().next_back().is_some_and(is_figure);
        let is_wordy = |line: &&&str| line.contains(char::is_alphabetic);
        if filled().filter(|line| is_cut(line)).count() * 4 > filled().count()
            || filled().filter(ends_in_figure).count() < 2
            || filled().filter(is_wordy).count() < 2
        {
            return None;
        }
        let line = |(number, text): (u32, &&str)| {
            let (baseline, characters) = (f64::from(number) * TYPED.1, Vec::from_iter(text.nfc()));
            let is_digit = |at: usize| characters.get(at).is_some_and(char::is_ascii_digit);
            // A space that does not break is known to part thousands.
            let is_ink = |at: &usize| {
                let own = characters[*at];
                !own.is_whitespace() || (!own.is_ascii() && is_digit(at.wrapping_sub(1)) && is_digit(at + 1))
            };
            let letter = |at: usize| {
                let left = at as f64 * TYPED.0;
                Letter { character: characters[at], left, right: left + TYPED.0, baseline, size: TYPED_SIZE }
            };
            let spans = words(&Vec::from_iter((0..characters.len()).filter(is_ink).map(letter)));
            (!spans.is_empty()).then_some((Line { number, baseline, size: TYPED_SIZE, spans }, true))
        };
        let numbered: Vec<_> = (1..).zip(&lines).collect();
        let page = |lines: &[(u32, &&str)]| Self {
            number: None,
            surface: Surface::Text,
            lines: spans::joined(lines.iter().copied().filter_map(line).collect()),
        };
        Some(numbered.chunk_by(|_, (_, next)| !next.contains('\u{c}')).map(page).collect())
    }
}

/// Not the comma of a decimal number, nor one between words.
fn has_comma_between_cells(line: &str) -> bool {
    let is_odd = |word: &str| {
        word.trim_end_matches(',').contains(',') && !is_figure(word)
            || word.matches(',').count() > 1 && !word.contains('.')
    };
    let before_figure = |pair: &[&str]| pair[0].ends_with(',') && is_figure(pair[1].trim_end_matches(','));
    let words: Vec<_> = line.split_whitespace().collect();
    words.iter().any(|word| is_odd(word)) || words.windows(2).any(before_figure)
}

fn is_monospaced(letters: &[Letter]) -> bool {
    let mut widths = letters
        .iter()
        .filter(|own| own.character.is_alphabetic())
        .map(|own| (own.right - own.left) / own.size);
    let Some(first) = widths.next() else { return false };
    let (alike, all) =
        widths.fold((1, 1), |(alike, all), own| (alike + usize::from((own - first).abs() < 0.005), all + 1));
    all > 5 && alike * 10 >= all * 9
}

/// `letters` are one line's, from the left. Gaps part the words, since many files draw no spaces.
fn words(letters: &[Letter]) -> Vec<Span> {
    let mut words: Vec<Span> = Vec::new();
    for (position, letter) in letters.iter().enumerate() {
        // Bold is sometimes the same letter drawn again.
        let is_again = |own: &Letter| {
            own.character == letter.character && letter.left - own.left < 0.3 * (own.right - own.left)
        };
        if letters[position.saturating_sub(3)..position].iter().any(is_again) {
            continue;
        }
        if words.last().is_none_or(|word| letter.left - word.right > 0.13 * letter.size) {
            words.push(Span { left: letter.left, right: letter.right, text: String::new() });
        }
        if let Some(word) = words.last_mut() {
            word.right = word.right.max(letter.right);
            match letter.character {
                ligature @ 'ﬀ'..='ﬆ' => word.text.extend(ligature.nfkc()),
                '\u{ad}' | '‐' | '‑' => word.text.push('-'),
                other => word.text.push(other),
            }
        }
    }
    words
}

/// The stretches that `spans` cover together, from the left.
pub(in crate::exchange::import) fn columns<'a>(spans: impl Iterator<Item = &'a Span>) -> Vec<Span> {
    let mut columns: Vec<_> = spans.map(|span| Span { text: String::new(), ..*span }).collect();
    columns.sort_by(|one, other| one.left.total_cmp(&other.left));
    columns.dedup_by(|later, column| later.overlaps(column).then(|| column.cover(later)).is_some());
    columns
}
