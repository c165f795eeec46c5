//! A parsed formula and its written form.

use std::fmt;

use rust_decimal::Decimal;

use super::functions::{self, Function};
use crate::engine::Operator;
use crate::text::read;
use crate::text::{Language, write};
use crate::topics;

/// The canonical spelling comes first. `And` is a product of truths, which the parser never makes.
pub(super) fn spellings(operator: Operator) -> &'static [&'static str] {
    match operator {
        Operator::Add => &["+"],
        Operator::Subtract => &["-", "−", "–"],
        Operator::Multiply | Operator::And => &["*", "×", "·"],
        Operator::Divide => &["/", "÷"],
        Operator::Power => &["^"],
        Operator::Below => &["<"],
        Operator::AtMost => &["<=", "≤"],
        Operator::Above => &[">"],
        Operator::AtLeast => &[">=", "≥"],
        Operator::Equal => &["="],
        Operator::Unequal => &["<>", "≠"],
    }
}

/// A name as written, such as `rate`, `wacc.wacc` or `'Offer B'.schedule.2.interest`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Reference {
    pub(crate) steps: Vec<String>,
}

impl fmt::Display for Reference {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, step) in self.steps.iter().enumerate() {
            let is_word = !step.is_empty() && step.chars().all(is_in_word);
            let is_bare = match index {
                0 => {
                    (is_word && starts_name(step) && functions::constant(step).is_none())
                        || (self.steps.len() > 1 && topics::find(step).is_some())
                }
                _ => is_word,
            };
            let dot = if index > 0 { "." } else { "" };
            if is_bare {
                write!(f, "{dot}{step}")
            } else {
                write!(f, "{dot}'{}'", step.replace('\'', "''"))
            }?;
        }
        Ok(())
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Expression {
    Number(Decimal),
    Reference(Reference),
    Percent(Box<Expression>),
    Negate(Box<Expression>),
    /// The user's own brackets, kept so that the formula is written back as typed.
    Group(Box<Expression>),
    /// Operations applied from left to right; flat, so that a long sum is not a deep tree.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    List(Vec<Expression>),
    /// An argument may be left out between its semicolons.
    Call(&'static Function, Vec<Option<Expression>>),
}

impl Expression {
    /// The two sides of a formula that is one operation, such as a comparison.
    pub(crate) fn sides(&self) -> Option<(&Self, Operator, &Self)> {
        let Self::Chain(left, rest) = self else { return None };
        let [(operator, right)] = rest.as_slice() else { return None };
        Some((left, *operator, right))
    }

    pub(crate) fn parts(&self) -> Vec<&Self> {
        match self {
            Self::Number(_) | Self::Reference(_) => Vec::new(),
            Self::Percent(inner) | Self::Negate(inner) | Self::Group(inner) => vec![inner],
            Self::Chain(first, rest) => {
                [&**first].into_iter().chain(rest.iter().map(|(_, part)| part)).collect()
            }
            Self::List(items) => items.iter().collect(),
            Self::Call(_, arguments) => arguments.iter().flatten().collect(),
        }
    }

    /// Plain arithmetic, whose value needs no session.
    pub(crate) fn is_arithmetic(&self) -> bool {
        !matches!(self, Self::Reference(_) | Self::Call(..))
            && self.parts().into_iter().all(Self::is_arithmetic)
    }

    /// Arithmetic on bare numbers, which a percent cell reads in points: `4+0.7` is 4.7 %.
    pub(crate) fn is_unitless(&self) -> bool {
        match self {
            Self::Percent(_) | Self::Reference(_) => false,
            Self::Call(function, _) if !function.keeps_unit => false,
            // The condition says nothing about the unit of the result.
            Self::Call(function, _) if function.english == "IF" => {
                self.parts().into_iter().skip(1).all(Self::is_unitless)
            }
            _ => self.parts().into_iter().all(Self::is_unitless),
        }
    }

    /// Whether this, or an item of this list, is arithmetic shaped like `2024-03-01` or `1/3/2024`.
    pub(super) fn has_bare_date(&self) -> bool {
        match self {
            Self::List(items) => items.iter().any(Self::has_bare_date),
            Self::Chain(first, rest) => matches!(
                (&**first, rest.as_slice()),
                (
                    Self::Number(_),
                    [(Operator::Subtract, Self::Number(_)), (Operator::Subtract, Self::Number(_)), ..]
                ) | (
                    Self::Number(_),
                    [(Operator::Divide, Self::Number(_)), (Operator::Divide, Self::Number(_))]
                )
            ),
            _ => false,
        }
    }

    pub(crate) fn references(&self) -> Vec<&Reference> {
        match self {
            Self::Reference(reference) => vec![reference],
            _ => self.parts().into_iter().flat_map(Self::references).collect(),
        }
    }

    /// The notation of session files.
    pub(crate) fn canonical(&self) -> String {
        self.canonical_with(&Reference::to_string)
    }

    /// Like `canonical`, with each name written by `name`.
    pub(crate) fn canonical_with(&self, name: &dyn Fn(&Reference) -> String) -> String {
        self.spell(Language::English, '.', name)
    }

    /// In the notation of `language`, with each name written by `name`.
    pub(crate) fn write(&self, language: Language, name: &dyn Fn(&Reference) -> String) -> String {
        self.spell(language, write::decimal_mark(language), name)
    }

    fn spell(&self, language: Language, mark: char, name: &dyn Fn(&Reference) -> String) -> String {
        let write = |part: &Self| part.spell(language, mark, name);
        match self {
            Self::Number(number) => number.to_string().replace('.', mark.encode_utf8(&mut [0; 4])),
            Self::Reference(reference) => name(reference),
            Self::Percent(inner) => format!("{}%", write(inner)),
            Self::Negate(inner) => format!("-{}", write(inner)),
            Self::Group(inner) => format!("({})", write(inner)),
            Self::Chain(first, rest) => rest.iter().fold(write(first), |text, (operator, part)| {
                // Without the spaces, `cash-budget.total` would read as a worksheet's id.
                let is_spaced = *operator == Operator::Subtract && text.ends_with(char::is_alphabetic);
                text + if is_spaced { " - " } else { spellings(*operator)[0] } + &write(part)
            }),
            Self::List(items) => format!("[{}]", items.iter().map(write).collect::<Vec<_>>().join(";")),
            Self::Call(function, arguments) => {
                let arguments: Vec<_> = arguments
                    .iter()
                    .map(|argument| argument.as_ref().map(write).unwrap_or_default())
                    .collect();
                format!("{}({})", function.name(language), arguments.join(";"))
            }
        }
    }
}

pub(crate) fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// `řé` is 50 typed without Shift, but `čas` is a name.
pub(super) fn starts_name(text: &str) -> bool {
    let mut word = text.chars().take_while(|character| is_in_word(*character));
    !text.starts_with(|first: char| first.is_ascii_digit())
        && word.any(|character| !read::digit_of_key(character).is_ascii_digit())
}
