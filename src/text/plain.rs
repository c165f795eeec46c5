//! Users' text made safe to print, fitted to a width, or folded for comparison.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Control characters, and those that reverse the direction of text, would act on the terminal.
pub(crate) fn acts(character: char) -> bool {
    character.is_control() || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Direction marks and spaces of no width, which come along unseen with text copied from other programs.
pub(crate) fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{2066}'..='\u{2069}' | '\u{feff}'
    )
}

pub(crate) fn visible(text: &str) -> Cow<'_, str> {
    if text.is_ascii() || !text.contains(is_invisible) {
        text.into()
    } else {
        text.replace(is_invisible, "").into()
    }
}

/// One line of text that a terminal will only display.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if simple_width(text).is_some() || !text.contains(acts) {
        return text.into();
    }
    let harmless = |character: char| match character {
        _ if !acts(character) => character,
        _ if character.is_whitespace() => ' ',
        _ => char::REPLACEMENT_CHARACTER,
    };
    text.chars().map(harmless).collect()
}

/// Printable, one column wide and joined to no neighbour, as are Latin letters and all that the app draws.
fn is_simple(character: char) -> bool {
    matches!(character, ' '..='~')
        || matches!(character, '\u{ae}'..='\u{2ff}' | '✓' | '✗')
        // Punctuation, arrows and signs, lines and blocks, braille.
        || matches!(u32::from(character), 0x2010..=0x2027 | 0x2030..=0x205e | 0x2190..=0x2319 | 0x2500..=0x25fc | 0x2800..=0x28ff)
}

/// The width of a text that needs no splitting into graphemes and no escaping; `None` for any other.
pub(crate) fn simple_width(text: &str) -> Option<usize> {
    text.chars().try_fold(0, |width, character| is_simple(character).then_some(width + 1))
}

pub(crate) fn width(text: &str) -> usize {
    simple_width(text).unwrap_or_else(|| text.width())
}

/// At most `room` columns, ending in `…` if anything was cut. Not for numbers.
pub(crate) fn clip(text: &str, room: usize) -> Cow<'_, str> {
    if width(text) <= room {
        return text.into();
    }
    let mut used = 1;
    let fits = |character: &char| {
        used += character.width().unwrap_or(1);
        used <= room
    };
    let kept: String = text.chars().take_while(fits).collect();
    (kept + if room > 0 { "…" } else { "" }).into()
}

/// Shortens a label's long words, first to last, until it fits; its end is what tells it from the next.
pub(crate) fn abbreviate(label: &str, room: usize) -> Cow<'_, str> {
    const STEM: usize = 4;
    if width(label) <= room {
        return label.into();
    }
    let mut words: Vec<String> = label.split(' ').map(str::to_owned).collect();
    for index in 0..words.len() {
        let (excess, letters) = (width(&words.join(" ")).saturating_sub(room), words[index].chars().count());
        if excess > 0 && letters > STEM + 2 && words[index].chars().all(char::is_alphabetic) {
            let kept = letters.saturating_sub(excess + 1).max(STEM);
            words[index] = words[index].chars().take(kept).chain(['.']).collect();
        }
    }
    words.join(" ").into()
}

/// A space at which no line breaks.
pub(crate) const TIE: char = '\u{a0}';

/// A printable line in which no break can part a number, a date, a figure from its unit, or a Czech
/// preposition of one letter from its word.
pub(crate) fn tied(text: &str) -> String {
    let is_digit = |character: char| character.is_ascii_digit();
    let is_tied = |word: &str, rest: &str| match word.strip_suffix('.') {
        Some("p") => rest.starts_with("b."),
        Some(day) => day.ends_with(is_digit) && day.len() <= 3 && rest.starts_with(is_digit),
        None if word.ends_with(is_digit) => {
            rest.starts_with(is_digit) || ["%", "Kč", "pp", "p. b."].iter().any(|unit| rest.starts_with(unit))
        }
        None => word.len() == 1 && "kosuvzKOSUVZ".contains(word),
    };
    let (line, mut tied) = (printable(text), String::with_capacity(text.len() + 16));
    let mut rest = &*line;
    while let Some((word, after)) = rest.split_once(' ') {
        tied.push_str(word);
        tied.push(if is_tied(word, after) { TIE } else { ' ' });
        rest = after;
    }
    tied + rest
}

/// With a capital first letter.
pub(crate) fn capitalised(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

/// Lower case without accents, for matching what people type.
pub(crate) fn fold(text: &str) -> String {
    text.trim()
        .nfd()
        .filter(|character| !is_combining_mark(*character))
        .flat_map(char::to_lowercase)
        .collect()
}

/// The candidate that `misspelt` most likely stands for.
pub(crate) fn closest<'a>(misspelt: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let misspelt = fold(&clip(misspelt, 60));
    let scored = candidates
        .into_iter()
        .map(|candidate| (strsim::jaro_winkler(&misspelt, &fold(candidate)), candidate));
    scored
        .filter(|(score, _)| *score > 0.8)
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_keeps_its_end_as_long_as_it_can() {
        let label = "Současná hodnota příjmů";
        assert_eq!(
            [23, 21, 18].map(|room| abbreviate(label, room)),
            [label, "Souča. hodnota příjmů", "Souč. hodn. příjmů"]
        );
    }

    #[test]
    fn escape_sequences_lose_their_force() {
        assert_eq!(printable("a\u{1b}[2Jb\nc\u{9b}"), "a\u{fffd}[2Jb c\u{fffd}");
    }

    #[test]
    fn a_simple_character_is_one_harmless_column() {
        for character in ('\0'..='\u{3000}').filter(|own| is_simple(*own)) {
            assert!(!acts(character) && !is_combining_mark(character), "{character:?}");
            assert_eq!(format!("a{character}{character}").width(), 3, "{character:?}");
        }
    }

    #[test]
    fn clipping_counts_columns() {
        assert_eq!(clip("Účetní výkazy", 7), "Účetní…");
        assert_eq!(clip("漢字漢字", 4), "漢…");
        assert_eq!(clip("abc", 0), "");
    }
}
