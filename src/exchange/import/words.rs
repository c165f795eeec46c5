//! Compares headings and labels as people write them: in any case, with or without accents,
//! abbreviated, inflected or mistyped.

use crate::text::plain;

/// No label is longer; a paragraph need not be read to its end.
const LONGEST_LABEL: usize = 240;
const FILLERS: [&str; 20] = [
    "a", "z", "ze", "za", "na", "v", "ve", "k", "ke", "o", "s", "toho", "celkem", "and", "of", "from", "for",
    "to", "on", "total",
];
const ENDINGS: [&str; 16] =
    ["eho", "emu", "ych", "ich", "iho", "ymi", "ech", "ym", "im", "ou", "a", "e", "i", "o", "u", "y"];
const ACRONYMS: [(&str, &str); 13] = [
    ("vh", "vysledek hospodareni"),
    ("hv", "vysledek hospodareni"),
    ("dm", "dlouhodoby majetek"),
    ("dhm", "dlouhodoby hmotny majetek"),
    ("dnm", "dlouhodoby nehmotny majetek"),
    ("dfm", "dlouhodoby financni majetek"),
    ("kfm", "kratkodoby financni majetek"),
    ("cp", "cenne papiry"),
    ("bu", "bankovni uvery"),
    ("zc", "zustatkova cena"),
    ("zk", "zakladni kapital"),
    ("vk", "vlastni kapital"),
    ("oa", "obezna aktiva"),
];

/// Lower case without accents, with one space for each run of anything but letters and digits.
pub(super) fn simple(text: &str) -> String {
    let folded = plain::fold(&text.chars().take(LONGEST_LABEL).collect::<String>());
    folded
        .split(|own: char| !own.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// Like `simple`, less anything in brackets, such as a unit or "(ř. 04 + 05)".
pub(super) fn bare(text: &str) -> String {
    let mut depth = 0_usize;
    let outside = text.chars().take(LONGEST_LABEL).map(|own| {
        depth += usize::from(matches!(own, '(' | '['));
        let kept = if depth == 0 { own } else { ' ' };
        depth = depth.saturating_sub(usize::from(matches!(own, ')' | ']')));
        kept
    });
    simple(&outside.collect::<String>())
}

/// Whether any word of a `simple` text begins with one of `stems`.
pub(super) fn mentions(text: &str, stems: &[&str]) -> bool {
    text.split(' ').any(|word| stems.iter().any(|stem| word.starts_with(stem)))
}

/// The power of ten of the unit that a `simple` text names, as "v celých tis. Kč" does.
pub(super) fn unit_in(text: &str) -> Option<u32> {
    let has = |words: &[&str]| text.split(' ').any(|word| words.contains(&word));
    match () {
        () if has(&["tis", "teur", "tusd", "tkc", "tczk", "kczk", "ths", "000"])
            || mentions(text, &["tisic", "thousand"]) =>
        {
            Some(3)
        }
        () if has(&["mil", "mczk", "milionech", "million", "millions"]) => Some(6),
        () => has(&["kc", "czk", "korunach", "eur", "eurech"]).then_some(0),
    }
}

pub(super) const CROWNS: &str = "CZK";

/// The currency that a title such as "v celých tisících EUR" names.
pub(super) fn currency_in(text: &str) -> Option<&'static str> {
    const NAMES: [(&str, &[&str]); 4] = [
        ("CZK", &["kc", "czk", "tkc", "tczk", "korunach", "korun"]),
        ("EUR", &["eur", "teur", "eurech"]),
        ("USD", &["usd", "tusd", "dolarech", "dolaru"]),
        ("GBP", &["gbp", "librach", "liber"]),
    ];
    let simple = simple(&text.replace('€', " eur ").replace('$', " usd ").replace('£', " gbp "));
    let words: Vec<_> = simple.split(' ').collect();
    // A firm may have one in its name.
    let is_unit = words.len() <= 2
        || mentions(&simple, &["tis", "mil", "cel", "thousand", "men", "currency"])
        || words.iter().any(|own| ["v", "in"].contains(own));
    words
        .iter()
        .filter(|_| is_unit)
        .find_map(|word| Some(NAMES.iter().find(|(_, names)| names.contains(word))?.0))
}

/// The words of a label that carry its meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Words(Vec<String>);

impl Words {
    pub(super) fn of(label: &str) -> Self {
        let text = bare(label)
            .replace("hospodarsky vysledek", "vh")
            .replace("hosp vysledek", "vh")
            .replace("celkem", " ");
        // A formula, "součet C.I. až C.III.", or a list of accounts is no part of a label.
        let text = [" soucet ", " ucty 0", " ucet 0"]
            .iter()
            .fold(text.as_str(), |text, start| text.split(start).next().unwrap_or(text));
        let spelt_out =
            |word| ACRONYMS.iter().find(|(short, _)| *short == word).map_or(word, |(_, long)| *long);
        let words = text.split(' ').flat_map(|word| spelt_out(word).split(' '));
        // A reference to rows that is not in brackets, "ř. 04 + 05", says nothing either.
        let counts = |word: &&str| {
            word.len() > 1
                && !FILLERS.contains(word)
                && !["ii", "iii", "iv", "vi", "vii", "az"].contains(word)
                && !word.starts_with(|own: char| own.is_ascii_digit())
        };
        Self(words.filter(counts).map(str::to_owned).collect())
    }

    pub(super) fn len(&self) -> usize {
        self.0.len()
    }

    pub(super) fn begins_with(&self, pattern: &Self) -> bool {
        let is_in_order = self.len() >= pattern.len()
            && self.0.iter().zip(&pattern.0).all(|(word, full)| stands_for(word, full));
        is_in_order || self.is(pattern)
    }

    /// The same words in any order.
    pub(super) fn is(&self, pattern: &Self) -> bool {
        self.len() == pattern.len()
            && pattern.0.iter().all(|full| self.0.iter().any(|word| stands_for(word, full)))
            && self.0.iter().all(|word| pattern.0.iter().any(|full| stands_for(word, full)))
    }

    /// Two or three letters alone, such as "IČ" or "den", could be cut from too many words.
    pub(super) fn is_telling(&self) -> bool {
        self.0.iter().map(String::len).sum::<usize>() > 3
    }
}

fn stands_for(word: &str, full: &str) -> bool {
    if word.bytes().next() != full.bytes().next() {
        return false;
    }
    let (word_stem, full_stem) = (stem(word), stem(full));
    let is_mistyped =
        || word_stem.len().min(full_stem.len()) >= 7 && strsim::osa_distance(word_stem, full_stem) <= 1;
    full.starts_with(word) || word_stem == full_stem || is_mistyped()
}

/// A word without its Czech ending; "majetek" and "majetku" both give "majet".
fn stem(word: &str) -> &str {
    let shorter = ["ek", "ku"].iter().chain(&ENDINGS).find_map(|ending| word.strip_suffix(ending));
    shorter.filter(|stem| stem.len() >= 3).unwrap_or(word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn abbreviations_and_slips_match_but_other_words_do_not() {
        let begins = |label, pattern| Words::of(label).begins_with(&Words::of(pattern));
        for label in
            ["Dl. hm. majetek", "DHM celkem", "Dlouhodbý hmotný majetek (ř. 15)", "Majetek hmotný dlouhodobý"]
        {
            assert!(begins(label, "dlouhodoby hmotny majetek"), "{label}");
        }
        assert!(!begins("Dlouhodobý nehmotný majetek", "dlouhodoby hmotny majetek"));
        assert!(!begins("Výkonová spotřeba", "vykony"));
        assert!(!begins("Rezervní fond", "rezervy"));
    }
}
