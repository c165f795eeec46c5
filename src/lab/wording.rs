//! A teacher's text, in one language or in both.

use serde::Deserialize;

use crate::engine::Tree;
use crate::text::{Language, plain};

/// Written `"text"` or `(cs: "…", en: "…")`.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(try_from = "Tree")]
pub(crate) struct Wording {
    /// In the order of `Language::ALL`; empty where there is none.
    texts: [String; 2],
    /// The text does not say which language it is in.
    is_unmarked: bool,
}

impl Wording {
    /// The text in `language`, or else in the other one.
    pub(super) fn raw(&self, language: Language) -> &str {
        let own = &self.texts[language as usize];
        if own.trim().is_empty() { &self.texts[language.other() as usize] } else { own }
    }

    /// As one line that is safe to print.
    pub(crate) fn text(&self, language: Language) -> String {
        one_line(self.raw(language))
    }

    pub(super) fn is_empty(&self) -> bool {
        self.raw(Language::Czech).trim().is_empty()
    }

    pub(super) fn has(&self, language: Language) -> bool {
        !self.is_unmarked && !self.texts[language as usize].trim().is_empty()
    }
}

/// A pack's lines may be broken and indented at will.
pub(super) fn one_line(text: &str) -> String {
    plain::printable(&text.split_ascii_whitespace().collect::<Vec<_>>().join(" ")).into_owned()
}

impl TryFrom<Tree> for Wording {
    type Error = &'static str;

    fn try_from(tree: Tree) -> Result<Self, Self::Error> {
        const EXPECTED: &str = "syntax-wording";
        let mut wording = Self::default();
        if let Tree::Text(text) = tree {
            return Ok(Self { texts: [text, String::new()], is_unmarked: true });
        }
        for (code, text) in tree.into_pairs().map_err(|()| EXPECTED)? {
            let (Some(language), Tree::Text(text)) = (Language::from_code(&code), text) else {
                return Err(EXPECTED);
            };
            wording.texts[language as usize] = text;
        }
        Ok(wording)
    }
}
