//! Joins the words of a page into phrases and whole numbers. Gaps are measured in sizes of the font.

use super::{Line, Span};

/// A space is narrower than this, and in a typewriter's font than the second.
const WIDEST_SPACE: [f64; 2] = [0.48, 0.8];
/// So close, three digits go with the number before them even where other numbers end.
const SUREST_GROUP: [f64; 2] = [0.34, 0.8];
const WIDEST_GROUP: f64 = 1.05;
/// How far up and down a column is looked for.
const NEIGHBOURS: usize = 12;

/// Each line comes with whether its letters are all equally wide.
pub(super) fn joined(mut lines: Vec<(Line, bool)>) -> Vec<Line> {
    lines.iter_mut().for_each(|(line, is_typed)| close_up_letters(line, *is_typed));
    let ends: Vec<_> = lines.iter().map(|(line, _)| ends_of_numbers(line)).collect();
    let join = |(index, (mut line, is_typed)): (usize, (Line, bool))| {
        let near = (index.saturating_sub(NEIGHBOURS)..ends.len().min(index + NEIGHBOURS))
            .filter(|own| *own != index);
        let size = line.size;
        let ends_column = |span: &Span| {
            let agrees = |other: &usize| ends[*other].iter().any(|end| (end - span.right).abs() < 0.1 * size);
            near.clone().filter(agrees).nth(1).is_some()
        };
        let gap = |left: &Span, right: &Span| (right.left - left.right) / size;
        line.spans.dedup_by(|group, number| {
            let is_close = gap(number, group) <= SUREST_GROUP[usize::from(is_typed)]
                || (gap(number, group) <= WIDEST_GROUP && !is_typed && !ends_column(number));
            (continues(&number.text, &group.text) && is_close).then(|| number.append(" ", group)).is_some()
        });
        line.spans.dedup_by(|word, phrase| {
            let is_amount = || {
                let is_year =
                    word.text.len() == 4 && ["19", "20"].iter().any(|own| word.text.starts_with(own));
                let is_sign =
                    phrase.text.chars().count() == 1 && !phrase.text.contains(char::is_alphanumeric);
                word.is_figure()
                    && !is_sign
                    && (phrase.is_figure()
                        || (!is_year
                            && phrase.text.rfind('(') <= phrase.text.rfind(')')
                            && !phrase.text.ends_with('+')
                            && ends_column(word)))
            };
            let is_close = gap(phrase, word) <= WIDEST_SPACE[usize::from(is_typed)];
            (is_close && !is_amount()).then(|| phrase.append(" ", word)).is_some()
        });
        line
    };
    lines.into_iter().enumerate().map(join).collect()
}

/// The right edges of the numbers that nothing follows closely.
fn ends_of_numbers(line: &Line) -> Vec<f64> {
    let is_clear = |at: usize| {
        line.spans.get(at + 1).is_none_or(|next| next.left - line.spans[at].right > WIDEST_GROUP * line.size)
    };
    let numbers = (0..line.spans.len()).filter(|at| {
        is_clear(*at)
            && line.spans[*at].text.trim_end_matches(')').ends_with(|own: char| own.is_ascii_digit())
    });
    numbers.take(40).map(|at| line.spans[at].right).collect()
}

/// Whether `group` can be the next three digits of `number`.
pub(in crate::exchange::import) fn continues(number: &str, group: &str) -> bool {
    let is_digits = |text: &str| text.bytes().all(|own| own.is_ascii_digit());
    let first = number.trim_start_matches(['-', '−', '–', '+', '(']).split(' ').next().unwrap_or_default();
    let whole = group.trim_end_matches([')', '-']).split([',', '.']).next().unwrap_or_default();
    (1..=3).contains(&first.len())
        && number.len() < 40
        && is_digits(first)
        && !first.starts_with('0')
        && !number.contains([',', '.', ')'])
        && !number.ends_with('-')
        && whole.len() == 3
        && is_digits(whole)
}

/// Makes a word of `A K T I V A`.
fn close_up_letters(line: &mut Line, is_typed: bool) {
    let is_short =
        |span: &Span| span.text.chars().count() <= 2 && !(is_typed && span.text.contains(char::is_numeric));
    let is_run = |left: &Span, right: &Span| {
        let widest = if right.text.contains(char::is_numeric) {
            0.5
        } else if is_typed {
            2.0
        } else {
            1.2
        };
        is_short(left) && is_short(right) && right.left - left.right < widest * line.size
    };
    let mut words = Vec::new();
    for run in line.spans.chunk_by(is_run) {
        let singles = run.iter().filter(|span| span.text.chars().count() == 1).count();
        let mut gaps: Vec<_> = run.windows(2).map(|pair| pair[1].left - pair[0].right).collect();
        gaps.sort_by(f64::total_cmp);
        let mut run = run.to_vec();
        if singles > 3 && singles * 3 > run.len() * 2 {
            let widest = gaps[gaps.len() / 2] + 0.15 * line.size;
            run.dedup_by(|letter, word| {
                (letter.left - word.right <= widest).then(|| word.append("", letter)).is_some()
            });
            run.dedup_by(|word, phrase| {
                phrase.append(" ", word);
                true
            });
        }
        words.append(&mut run);
    }
    line.spans = words;
}
