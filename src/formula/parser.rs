//! The formula grammar:
//!
//! ```text
//! formula    = ["="] comparison
//! comparison = sum { ("<" | "<=" | ">" | ">=" | "=" | "<>") sum }
//! sum        = product { ("+" | "-") product }
//! product    = signed { ("*" | "/") signed }
//! signed     = ("+" | "-") signed | power
//! power      = atom ["%"] ["^" signed]
//! atom       = number | "(" comparison ")" | "[" arguments "]" | name ["(" arguments ")"] | "TRUE" | "FALSE"
//! arguments  = [comparison] { ";" [comparison] }
//! name       = step { "." step }
//! step       = word | worksheet id | "'" text "'"
//! ```
//!
//! As in mathematics, `-2^2` is −4 and `2^3^2` is 512. A number is written as in a cell.

use rust_decimal::Decimal;

use super::expression::{is_in_word, spellings, starts_name};
use super::{Expression, Reference, functions};
use crate::engine::Operator::{
    self, Above, Add, AtLeast, AtMost, Below, Divide, Equal, Multiply, Power, Subtract, Unequal,
};
use crate::text::read::{self, MULTIPLIERS, Mark, Marks};
use crate::text::{Message, plain};
use crate::topics;

pub(crate) const MAX_LENGTH: usize = 32_000;
const MAX_DEPTH: usize = 64;

type Parsed = Result<Expression, Message>;

pub(crate) fn parse(source: &str, marks: Marks) -> Parsed {
    Parser::new(&plain::visible(source), marks).formula()
}

/// Like `parse`, where no cursor shows the place: every complaint about a part says where it is.
pub(crate) fn parse_with_position(source: &str, marks: Marks) -> Parsed {
    let source = plain::visible(source);
    let mut parser = Parser::new(&source, marks);
    parser.formula().map_err(|message| match message.id {
        "formula-unexpected" | "formula-too-long" => message,
        _ => Message::new("formula-at-position")
            .counting("position", parser.position())
            .nesting("cause", message),
    })
}

/// Says how a number was read whose commas may have been meant to part a list, as in `NPV(10%;100,200,300)`.
pub(crate) fn doubt_about_commas(source: &str, marks: Marks) -> Option<Message> {
    let source = plain::visible(source);
    let mut parser = Parser::new(&source, marks);
    parser.formula().ok().and(parser.doubt)
}

struct Parser<'a> {
    source: &'a str,
    /// After a failure, it begins at the part to blame.
    rest: &'a str,
    marks: Marks,
    depth: usize,
    /// The numbers so far that were written with a comma.
    with_commas: Vec<(&'a str, Decimal)>,
    doubt: Option<Message>,
}

impl<'a> Parser<'a> {
    fn new(source: &'a str, marks: Marks) -> Self {
        Self { source, rest: source, marks, depth: 0, with_commas: Vec::new(), doubt: None }
    }

    fn formula(&mut self) -> Parsed {
        if self.source.chars().nth(MAX_LENGTH + usize::from(self.source.starts_with('='))).is_some() {
            return Err(Message::new("formula-too-long").counting("limit", MAX_LENGTH));
        }
        self.take(&["="]);
        let expression = self.comparison()?;
        if self.rest.trim().is_empty() { Ok(expression) } else { Err(self.unexpected()) }
    }

    /// Of the next symbol, in characters from 1.
    fn position(&self) -> usize {
        self.source[..self.source.len() - self.rest.trim_start().len()].chars().count() + 1
    }

    /// Goes back to the part that `message` is about.
    fn blame(&mut self, part: &'a str, message: Message) -> Message {
        self.rest = part;
        message
    }

    /// Consumes the next symbol if it is one of `symbols`.
    fn take(&mut self, symbols: &[&str]) -> bool {
        self.rest = self.rest.trim_start();
        symbols
            .iter()
            .find_map(|symbol| self.rest.strip_prefix(symbol))
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn unexpected(&self) -> Message {
        let rest = self.rest.trim_start();
        if rest.is_empty() {
            return Message::new("formula-unfinished");
        }
        Message::new("formula-unexpected").quoting("text", rest).counting("position", self.position())
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Parsed) -> Parsed {
        if self.depth == MAX_DEPTH {
            return Err(Message::new("formula-too-deep").counting("limit", MAX_DEPTH));
        }
        self.depth += 1;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }

    fn chain(&mut self, operators: &[Operator], operand: fn(&mut Self) -> Parsed) -> Parsed {
        let (first, mut rest) = (operand(self)?, Vec::new());
        while let Some(operator) = operators.iter().find(|operator| self.take(spellings(**operator))) {
            rest.push((*operator, operand(self)?));
        }
        Ok(if rest.is_empty() { first } else { Expression::Chain(Box::new(first), rest) })
    }

    fn comparison(&mut self) -> Parsed {
        self.chain(&[Unequal, AtMost, AtLeast, Below, Above, Equal], Self::sum)
    }

    fn sum(&mut self) -> Parsed {
        self.chain(&[Add, Subtract], |parser| parser.chain(&[Multiply, Divide], Self::signed))
    }

    fn signed(&mut self) -> Parsed {
        if self.take(spellings(Subtract)) {
            return Ok(Expression::Negate(Box::new(self.nested(Self::signed)?)));
        }
        if self.take(&["+"]) { self.nested(Self::signed) } else { self.power() }
    }

    fn power(&mut self) -> Parsed {
        let mut base = self.atom()?;
        if self.take(&["%"]) {
            base = Expression::Percent(Box::new(base));
        }
        if !self.take(&["^"]) {
            return Ok(base);
        }
        Ok(Expression::Chain(Box::new(base), vec![(Power, self.nested(Self::signed)?)]))
    }

    fn atom(&mut self) -> Parsed {
        if self.take(&["("]) {
            let inner = Box::new(self.nested(Self::comparison)?);
            return if self.take(&[")"]) { Ok(Expression::Group(inner)) } else { Err(self.unexpected()) };
        }
        let (start, earlier) = (self.rest, self.with_commas.len());
        if self.take(&["["]) {
            let items = self.arguments("]", true)?;
            self.doubt_list(earlier, &items);
            let items: Option<Vec<_>> = items.into_iter().collect();
            return items
                .map(Expression::List)
                .ok_or_else(|| self.blame(start, Message::new("formula-gap-in-list")));
        }
        if !starts_name(self.rest) && !self.rest.starts_with('\'') {
            return self.number();
        }
        let reference = self.name()?;
        if !self.take(&["("]) {
            let constant =
                functions::constant(&reference.steps.join(".")).filter(|_| !start.starts_with('\''));
            return Ok(
                constant.map_or(Expression::Reference(reference), |own| Expression::Call(own, Vec::new()))
            );
        }
        let function =
            functions::named(&reference.steps.join(".")).map_err(|unknown| self.blame(start, unknown))?;
        let arguments = self.arguments(")", function.takes_several())?;
        function.check(&arguments).map_err(|misuse| self.blame(start, misuse))?;
        if function.takes_any_number() {
            self.doubt_list(earlier, &arguments);
        }
        Ok(Expression::Call(function, arguments))
    }

    /// A list with commas in several of its numbers is by someone who knows what parts it.
    fn doubt_list(&mut self, earlier: usize, items: &[Option<Expression>]) {
        let [(text, value)] = self.with_commas[earlier..] else { return };
        let tail = text.split_once(',').map_or("", |(_, tail)| tail.trim_end());
        let is_usual_decimal = self.marks.comma != Mark::Thousands && tail.len() < 3 && !tail.ends_with('0');
        if items.len() == 1 || !is_usual_decimal {
            self.doubt.get_or_insert_with(|| read::as_one_number(text, value));
        }
    }

    fn arguments(&mut self, closing: &str, are_several: bool) -> Result<Vec<Option<Expression>>, Message> {
        let start = self.rest;
        let arguments = self.separated(closing);
        // In English `MAX(1,2)` means two arguments, so reading it as 1.2 would mislead.
        let text = if arguments.is_ok() { &start[..start.len() - self.rest.len()] } else { start };
        let is_suspect = match &arguments {
            Ok(_) => are_several && self.marks.comma == Mark::Thousands,
            Err(message) => message.id == "formula-unexpected" || message.id.starts_with("read-"),
        };
        match text.find(',').filter(|_| is_suspect && !text.contains(';')) {
            Some(comma) => Err(self.blame(&start[comma..], Message::new("formula-use-semicolons"))),
            None => arguments,
        }
    }

    fn separated(&mut self, closing: &str) -> Result<Vec<Option<Expression>>, Message> {
        let mut arguments = Vec::new();
        if self.take(&[closing]) {
            return Ok(arguments);
        }
        loop {
            let is_left_out = [";", closing].iter().any(|end| self.rest.trim_start().starts_with(end));
            arguments.push(if is_left_out { None } else { Some(self.nested(Self::comparison)?) });
            if !self.take(&[";"]) {
                return if self.take(&[closing]) { Ok(arguments) } else { Err(self.unexpected()) };
            }
        }
    }

    fn name(&mut self) -> Result<Reference, Message> {
        let is_next = |id: &&str| self.rest.strip_prefix(id).is_some_and(|rest| rest.starts_with('.'));
        let mut steps = vec![match topics::sheets().map(|sheet| sheet.id).find(is_next) {
            Some(id) if self.take(&[id]) => id.to_owned(),
            _ => self.step()?,
        }];
        while let Some(rest) = self.rest.strip_prefix('.') {
            self.rest = rest;
            steps.push(self.step()?);
        }
        Ok(Reference { steps })
    }

    fn step(&mut self) -> Result<String, Message> {
        let mut quoted = Vec::new();
        // Two quotes in a row stand for one.
        while let Some(inside) = self.rest.strip_prefix('\'') {
            let (text, rest) = inside.split_once('\'').ok_or(Message::new("formula-unfinished"))?;
            quoted.push(text);
            self.rest = rest;
        }
        if !quoted.is_empty() {
            return Ok(quoted.join("'"));
        }
        let (word, rest) =
            self.rest.split_at(self.rest.find(|next| !is_in_word(next)).unwrap_or(self.rest.len()));
        self.rest = rest;
        if word.is_empty() { Err(self.unexpected()) } else { Ok(word.to_owned()) }
    }

    fn number(&mut self) -> Parsed {
        let in_number = |next: char| {
            read::digit_of_key(next).is_ascii_digit() || next.is_whitespace() || ".,".contains(next)
        };
        let after_digits = self.rest.trim_start_matches(in_number);
        if after_digits.len() == self.rest.len() {
            return Err(self.unexpected());
        }
        let is_digit = |next: char| next.is_ascii_digit();
        let exponent =
            after_digits.strip_prefix(['e', 'E']).map(|rest| rest.strip_prefix(['-', '+']).unwrap_or(rest));
        let after_exponent =
            exponent.filter(|rest| rest.starts_with(is_digit)).map(|rest| rest.trim_start_matches(is_digit));
        let after_word = |word: &str| {
            after_digits.strip_prefix(word).filter(|rest| !rest.starts_with(char::is_alphanumeric))
        };
        let mut words = MULTIPLIERS.iter().map(|(word, _)| *word).chain(["Kč", "CZK"]);
        let rest = after_exponent.or_else(|| words.find_map(after_word)).unwrap_or(after_digits);
        let text = &self.rest[..self.rest.len() - rest.len()];
        let figure = read::number(text, self.marks)?;
        self.with_commas.extend(text.contains(',').then_some((text, figure.value)));
        self.rest = rest;
        Ok(Expression::Number(figure.value))
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::dec;

    use super::*;
    use crate::formula::{Evaluator, NoNames};
    use crate::text::Language;

    fn value(source: &str) -> Result<Decimal, &'static str> {
        let formula = parse(source, Marks::typed(Language::Czech));
        formula
            .and_then(|formula| Evaluator::new(&NoNames).number(&formula))
            .map(|number| number.value().unwrap())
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
        assert_eq!(value(&format!("1{}", "+1".repeat(15_999))), Ok(dec!(16_000)));
        assert_eq!(value(&format!("1{}", "+1".repeat(16_000))), Err("formula-too-long"));
        assert_eq!(value(&format!("SUM([{}])", ["-12 345,67"; 480].join("; "))), Ok(dec!(-5925921.6)));
        assert_eq!(value("12*"), Err("formula-unfinished"));
    }

    #[test]
    fn a_hyphen_is_a_minus_unless_it_is_in_a_worksheets_id() {
        let written = |source| parse(source, Marks::FILE).unwrap().canonical();
        assert_eq!(written("price-break-even.profit"), "price - break-even.profit");
        assert_eq!(
            written("'Ann''s'.schedule.2.interest * čistý_zisk"),
            "'Ann''s'.schedule.2.interest*čistý_zisk"
        );
        assert_eq!(written("když(1e3 >= řé; suma([1;2]); 0)"), "IF(1000>=50;SUM([1;2]);0)");
    }

    #[test]
    fn commas_that_may_be_a_list_are_remarked_on() {
        let is_doubted = |source| doubt_about_commas(source, Marks::typed(Language::Czech)).is_some();
        for source in ["NPV(10%;100,200,300)", "NPV(10%;100,200)", "NPV(10%;[10,20])", "MAX(1,2)"] {
            assert!(is_doubted(source), "{source}");
        }
        for source in ["MAX(1;2,5)", "NPV(10%;100,50;200,50)", "PMT(1%;10;1,000,000)", "1,000,000*SUM(1;2)"] {
            assert!(!is_doubted(source), "{source}");
        }
    }

    #[test]
    fn commas_between_arguments_are_not_misread() {
        for source in ["MAX(1,2)", "MAX(1, 2)", "SUM(1%,2%)", "SUM([1,2])"] {
            assert_eq!(
                parse(source, Marks::typed(Language::English)).unwrap_err().id,
                "formula-use-semicolons",
                "{source}"
            );
        }
    }
}
