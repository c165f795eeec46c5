//! The formula grammar:
//!
//! ```text
//! formula = ["="] sum
//! sum     = product { ("+" | "-") product }
//! product = signed { ("*" | "/") signed }
//! signed  = ("+" | "-") signed | power
//! power   = atom ["%"] ["^" signed]
//! atom    = number | "(" sum ")"
//! ```
//!
//! As in mathematics, `-2^2` is −4 and `2^3^2` is 512. A number is written as in a cell.

use super::Expression;
use crate::engine::Operator;
use crate::text::Message;
use crate::text::read::{self, MULTIPLIERS, Marks};

const MAX_LENGTH: usize = 4000;
const MAX_DEPTH: usize = 64;

const MINUS: &str = "-−–";
const ADDITIVE: [(&str, Operator); 2] = [("+", Operator::Add), (MINUS, Operator::Subtract)];
const MULTIPLICATIVE: [(&str, Operator); 2] = [("*×·", Operator::Multiply), ("/÷", Operator::Divide)];

type Parsed = Result<Expression, Message>;

pub(crate) fn parse(source: &str, marks: Marks) -> Parsed {
    if source.chars().nth(MAX_LENGTH).is_some() {
        return Err(Message::new("formula-too-long").counting("limit", MAX_LENGTH));
    }
    let mut parser = Parser { source, rest: source, marks, depth: 0 };
    parser.take("=");
    let expression = parser.sum()?;
    if parser.rest.trim().is_empty() { Ok(expression) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    source: &'a str,
    rest: &'a str,
    marks: Marks,
    depth: usize,
}

impl Parser<'_> {
    /// Consumes the next character if it is one of `symbols`.
    fn take(&mut self, symbols: &str) -> bool {
        self.rest = self.rest.trim_start();
        self.rest.strip_prefix(|next| symbols.contains(next)).map(|rest| self.rest = rest).is_some()
    }

    fn unexpected(&self) -> Message {
        let rest = self.rest.trim_start();
        if rest.is_empty() {
            return Message::new("formula-unfinished");
        }
        let position = self.source[..self.source.len() - rest.len()].chars().count() + 1;
        Message::new("formula-unexpected").quoting("text", rest).counting("position", position)
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Result<Box<Expression>, Message> {
        if self.depth == MAX_DEPTH {
            return Err(Message::new("formula-too-deep").counting("limit", MAX_DEPTH));
        }
        self.depth += 1;
        let inner = rule(self);
        self.depth -= 1;
        inner.map(Box::new)
    }

    fn chain(&mut self, operators: &[(&str, Operator)], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let (first, mut rest) = (operand(self)?, Vec::new());
        while let Some((_, operator)) = operators.iter().find(|(symbols, _)| self.take(symbols)) {
            rest.push((*operator, operand(self)?));
        }
        Ok(if rest.is_empty() { first } else { Expression::Chain(Box::new(first), rest) })
    }

    fn sum(&mut self) -> Parsed {
        self.chain(&ADDITIVE, |parser| parser.chain(&MULTIPLICATIVE, Self::signed))
    }

    fn signed(&mut self) -> Parsed {
        if self.take(MINUS) {
            return self.nested(Self::signed).map(Expression::Negate);
        }
        if self.take("+") { self.nested(Self::signed).map(|inner| *inner) } else { self.power() }
    }

    fn power(&mut self) -> Parsed {
        let mut base = self.atom()?;
        if self.take("%") {
            base = Expression::Percent(Box::new(base));
        }
        if !self.take("^") {
            return Ok(base);
        }
        Ok(Expression::Chain(Box::new(base), vec![(Operator::Power, *self.nested(Self::signed)?)]))
    }

    fn atom(&mut self) -> Parsed {
        if !self.take("(") {
            return self.number();
        }
        let inner = self.nested(Self::sum)?;
        if self.take(")") { Ok(Expression::Group(inner)) } else { Err(self.unexpected()) }
    }

    fn number(&mut self) -> Parsed {
        let in_number = |next: char| {
            read::digit_of_key(next).is_ascii_digit() || next.is_whitespace() || ".,".contains(next)
        };
        let after_digits = self.rest.trim_start_matches(in_number);
        if after_digits.len() == self.rest.len() {
            return Err(self.unexpected());
        }
        let after_word = |word: &str| {
            after_digits.strip_prefix(word).filter(|rest| !rest.starts_with(char::is_alphanumeric))
        };
        let words = MULTIPLIERS.iter().map(|(word, _)| *word).chain(["Kč", "CZK"]);
        let rest = words.filter_map(after_word).next().unwrap_or(after_digits);
        let figure = read::number(&self.rest[..self.rest.len() - rest.len()], self.marks)?;
        self.rest = rest;
        Ok(Expression::Number(figure.value))
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use super::*;
    use crate::text::Language;

    fn value(source: &str) -> Result<Decimal, &'static str> {
        parse(source, Marks::typed(Language::Czech))
            .map(|formula| formula.evaluate().value().unwrap())
            .map_err(|message| message.id)
    }

    #[test]
    fn precedence_is_that_of_mathematics() {
        assert_eq!(value("=2+3*4-10/4"), Ok(dec!(11.5)));
        assert_eq!(value("-2^2"), Ok(dec!(-4)));
        assert_eq!(value("2^3^2"), Ok(dec!(512)));
        assert_eq!(value("(1 + 5 %) × 1,5 tis. − 1 000"), Ok(dec!(575)));
    }

    #[test]
    fn limits_are_refused_by_name() {
        assert_eq!(value(&format!("{}1{}", "(".repeat(64), ")".repeat(64))), Ok(dec!(1)));
        assert_eq!(value(&format!("{}1{}", "(".repeat(65), ")".repeat(65))), Err("formula-too-deep"));
        assert_eq!(value(&format!("1{}", "+1".repeat(1999))), Ok(dec!(2000)));
        assert_eq!(value(&format!("1{}", "+1".repeat(2000))), Err("formula-too-long"));
        assert_eq!(value("12*"), Err("formula-unfinished"));
    }
}
