//! A constraint, and how it stands at one point.

use rust_decimal::{Decimal, dec};

use crate::engine::{Kind, Measure, Operator, Text, decimal};
use crate::formula::{self, Expression, Reference};
use crate::session::{Address, Document, links};
use crate::text::read::Marks;
use crate::text::{Language, Message, plain};

/// A solver's floats miss a boundary by less than this share of the sides.
const TOLERANCE: Decimal = dec!(0.000000001);
/// A search stops nearer than this to a boundary that holds it back.
const NEAR: Decimal = dec!(0.0000001);

#[derive(Clone)]
pub(crate) struct Constraint {
    pub(super) sides: [Expression; 2],
    /// `AtMost`, `AtLeast` or `Equal`.
    pub(super) relation: Operator,
    /// How its sides are shown: as the cell that one of them is, or as plain numbers.
    pub(crate) measure: Measure,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Standing {
    pub(crate) sides: [Decimal; 2],
    /// The room that is left; below zero, by how much the constraint is broken.
    pub(super) room: Decimal,
}

impl Constraint {
    /// What a user typed, as a set-up holds it.
    pub(crate) fn canonical(text: &str, marks: Marks) -> Result<String, Message> {
        Ok(formula::parse(text, marks).map_err(|message| message.at(text))?.canonical())
    }

    /// What a set-up holds, as a user of `language` would type it.
    pub(crate) fn editable(text: &str, language: Language) -> String {
        let written = formula::parse(text, Marks::FILE).map(|own| own.write(language, &Reference::to_string));
        plain::printable(written.as_deref().unwrap_or(text).trim_start_matches('=')).into_owned()
    }

    /// Its names mean what they would on the page `home`.
    pub(crate) fn read(text: &str, document: &Document, home: &Text) -> Result<Self, Message> {
        let formula = formula::parse(text, Marks::FILE).map_err(|message| message.at(text))?;
        let Some((left, relation @ (Operator::AtMost | Operator::AtLeast | Operator::Equal), right)) =
            formula.sides()
        else {
            return Err(Message::new("optimise-bad-constraint").at(text));
        };
        let resolve = |name: &Reference| links::resolve(document, &Address::anywhere_on(home), name);
        formula
            .references()
            .into_iter()
            .try_for_each(|name| resolve(name).map(drop))
            .map_err(|own| own.at(text))?;
        let measure = |side: &Expression| match side {
            Expression::Reference(name) => Some(resolve(name).ok()?.address.field(document)?.measure()),
            _ => None,
        };
        let measure =
            measure(left).or(measure(right)).filter(|own| matches!(own.kind, Kind::Money | Kind::Percent));
        let measure = measure.unwrap_or(Measure { is_exact: true, ..Kind::Number.into() });
        Ok(Self { sides: [left.clone(), right.clone()], relation, measure })
    }

    pub(crate) fn written(&self, language: Language) -> String {
        let sign = match self.relation {
            Operator::AtMost => "<=",
            Operator::AtLeast => ">=",
            _ => "=",
        };
        let [left, right] = self.sides.each_ref().map(|side| side.write(language, &Reference::to_string));
        format!("{} {sign} {}", left.trim_start_matches('='), right.trim_start_matches('='))
    }

    pub(super) fn standing(&self, sides: [Decimal; 2]) -> Standing {
        let excess = sides[0].saturating_sub(sides[1]);
        let room = match self.relation {
            Operator::AtMost => -excess,
            Operator::AtLeast => excess,
            _ => -excess.abs(),
        };
        Standing { sides, room }
    }

    /// "No feasible point", for the message `id`.
    pub(super) fn unmet(&self, id: &'static str) -> Message {
        Message::new(id).with_both("constraint", |language| self.written(language))
    }
}

impl Standing {
    pub(super) fn size(&self) -> Decimal {
        self.sides[0].abs().max(self.sides[1].abs()).max(Decimal::ONE)
    }

    pub(super) fn is_met(&self) -> bool {
        self.room >= -TOLERANCE * self.size()
    }

    pub(crate) fn binds(&self) -> bool {
        self.room <= NEAR * self.size()
    }

    pub(crate) fn slack(&self) -> Decimal {
        if self.binds() { Decimal::ZERO } else { decimal::significant(self.room, 20) }
    }
}
