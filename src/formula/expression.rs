//! A parsed formula: its value and its written form.

use rust_decimal::Decimal;

use crate::engine::{Num, Operator};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Expression {
    Number(Decimal),
    Percent(Box<Expression>),
    Negate(Box<Expression>),
    /// The user's own brackets, kept so that the formula is written back as typed.
    Group(Box<Expression>),
    /// Operations applied from left to right; flat, so that a long sum is not a deep tree.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
}

impl Expression {
    pub(crate) fn evaluate(&self) -> Num {
        match self {
            Self::Number(number) => Num::known(*number),
            Self::Percent(inner) => inner.evaluate() / 100,
            Self::Negate(inner) => -inner.evaluate(),
            Self::Group(inner) => inner.evaluate(),
            Self::Chain(first, rest) => rest.iter().fold(first.evaluate(), |left, (operator, right)| {
                let right = right.evaluate();
                match operator {
                    Operator::Add => left + right,
                    Operator::Subtract => left - right,
                    Operator::Multiply => left * right,
                    Operator::Divide => left / right,
                    _ => left.pow(right),
                }
            }),
        }
    }

    /// Arithmetic on bare numbers, which a percent cell reads in points: `4+0.7` is 4.7 %.
    pub(crate) fn is_unitless(&self) -> bool {
        match self {
            Self::Number(_) => true,
            Self::Percent(_) => false,
            Self::Negate(inner) | Self::Group(inner) => inner.is_unitless(),
            Self::Chain(first, rest) => {
                first.is_unitless() && rest.iter().all(|(_, term)| term.is_unitless())
            }
        }
    }

    /// With a point as `decimal_mark`, this is the canonical notation of session files.
    pub(crate) fn write(&self, decimal_mark: char) -> String {
        match self {
            Self::Number(number) => number.to_string().replace('.', decimal_mark.encode_utf8(&mut [0; 4])),
            Self::Percent(inner) => format!("{}%", inner.write(decimal_mark)),
            Self::Negate(inner) => format!("-{}", inner.write(decimal_mark)),
            Self::Group(inner) => format!("({})", inner.write(decimal_mark)),
            Self::Chain(first, rest) => {
                rest.iter().fold(first.write(decimal_mark), |text, (operator, term)| {
                    let symbol = match operator {
                        Operator::Add => "+",
                        Operator::Subtract => "-",
                        Operator::Multiply => "*",
                        Operator::Divide => "/",
                        _ => "^",
                    };
                    text + symbol + &term.write(decimal_mark)
                })
            }
        }
    }
}
