//! Why a trial has no result.

use rust_decimal::Decimal;

use crate::engine::{Fault, Path, Reason, Sheet};
use crate::text::{Labels, Language, Message, Side};

/// Why the result has no value. Cheap to make and to compare, since any number of trials may have one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cause {
    pub(super) sheet: &'static Sheet,
    pub(super) why: Why,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Why {
    Undefined(Reason),
    Refused(Fault),
    BrokenLink(Path, Box<Message>),
    BrokenFormula(Box<Message>),
    NoSuchRow,
}

impl Cause {
    pub(crate) fn text(&self, language: Language) -> String {
        let labels = Labels::new(self.sheet, language);
        let at = |path, message: Message| message.at(labels.field(Side::Input, path)).text(language);
        match &self.why {
            Why::Undefined(reason) => labels.reason(*reason),
            Why::Refused(fault) => at(fault.path, Message::verbatim(labels.fault(fault))),
            Why::BrokenLink(path, message) => at(*path, (**message).clone()),
            Why::BrokenFormula(message) => message.text(language),
            Why::NoSuchRow => language.say("whatif-no-such-row"),
        }
    }
}

pub(crate) type Reading = Result<Decimal, Cause>;
