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
    if is_plain_ascii(text) || !text.contains(acts) {
        return text.into();
    }
    let harmless = |character: char| match character {
        _ if !acts(character) => character,
        _ if character.is_whitespace() => ' ',
        _ => char::REPLACEMENT_CHARACTER,
    };
    text.chars().map(harmless).collect()
}

/// Each byte is one column, as in every figure.
pub(crate) fn is_plain_ascii(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

pub(crate) fn width(text: &str) -> usize {
    if is_plain_ascii(text) { text.len() } else { text.width() }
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

/// A printable line with the groups of each number, and its percent sign or crowns, tied together.
pub(crate) fn tied(text: &str) -> String {
    let characters: Vec<char> = printable(text).chars().collect();
    let is_tied = |index: usize| {
        let (before, after) =
            (index.checked_sub(1).map(|before| characters[before]), characters.get(index + 1));
        characters[index] == ' '
            && before.is_some_and(|before| before.is_ascii_digit())
            && (after.is_some_and(|after| after.is_ascii_digit() || *after == '%')
                || characters[index + 1..].starts_with(&['K', 'č']))
    };
    (0..characters.len()).map(|index| if is_tied(index) { TIE } else { characters[index] }).collect()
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
    fn clipping_counts_columns() {
        assert_eq!(clip("Účetní výkazy", 7), "Účetní…");
        assert_eq!(clip("漢字漢字", 4), "漢…");
        assert_eq!(clip("abc", 0), "");
    }
}
