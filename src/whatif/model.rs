//! A session seen as a function from a few inputs to one result.

use rust_decimal::Decimal;

use super::{Quantity, Subject};
use crate::engine::{Entry, Fault, Inputs, Path, Reason, Report, Sheet, Text, Value};
use crate::session::{Address, Document, Solver};
use crate::text::{Labels, Language, Message, Side};

/// Why the result has no value. Cheap to make and to compare, since any number of trials may have one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cause {
    sheet: &'static Sheet,
    why: Why,
}

#[derive(Clone, Debug, PartialEq)]
enum Why {
    Undefined(Reason),
    Refused(Fault),
    BrokenLink(Path, Box<Message>),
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
            Why::NoSuchRow => language.say("whatif-no-such-row"),
        }
    }
}

pub(crate) type Reading = Result<Decimal, Cause>;

pub(super) struct Model {
    inputs: Vec<(Address, &'static Sheet)>,
    result: Address,
    sheet: &'static Sheet,
    route: Route,
}

enum Route {
    /// No formula lies between the inputs and the result, so a trial is one bare computation.
    Direct(Inputs),
    Linked(Document, Solver),
}

impl Model {
    pub(super) fn new<'a>(subject: &Subject, inputs: impl IntoIterator<Item = &'a Quantity>) -> Self {
        // With the scenario written into the base, a page that no trial touches stays the same object.
        let mut document = subject.document.clone();
        document.pages.iter_mut().for_each(|page| page.inputs = subject.document.inputs_of(page));
        document.active = None;
        let inputs: Vec<_> = inputs.into_iter().map(|input| (input.address.clone(), input.sheet)).collect();
        for (address, _) in &inputs {
            document.set(address, Entry::Blank);
        }
        let result = subject.result.address.clone();
        let is_direct = |own: &&Inputs| {
            let mut has_links = false;
            own.visit(&mut |_, _, entry| has_links |= matches!(entry, Entry::Formula { value: None, .. }));
            !has_links && inputs.iter().all(|(address, _)| address.page == result.page)
        };
        let route = match document.page(&result.page).map(|page| &page.inputs).filter(is_direct) {
            Some(own) => Route::Direct(own.clone()),
            None => Route::Linked(document, Solver::default()),
        };
        Self { inputs, result, sheet: subject.result.sheet, route }
    }

    /// With copies of its own of all that a trial touches, since threads that count references to the
    /// same names and rows slow each other down.
    pub(super) fn unshared(mut self) -> Self {
        match &mut self.route {
            Route::Direct(inputs) => unshare(inputs),
            Route::Linked(document, _) => document.pages.iter_mut().for_each(|page| {
                page.name = Text::from(&*page.name);
                unshare(&mut page.inputs);
            }),
        }
        self
    }

    /// The result with `values` in the inputs, in their order.
    pub(super) fn at(&mut self, values: &[Decimal]) -> Reading {
        for ((address, sheet), value) in self.inputs.iter().zip(values) {
            let (path, value) = (address.path, Value::Number(*value));
            if let Some(problem) = path.field(sheet.inputs()).and_then(|field| field.problem_with(&value)) {
                return Err(Cause { sheet, why: Why::Refused(Fault { path, problem }) });
            }
            match &mut self.route {
                Route::Direct(inputs) => inputs.set(path, Entry::Value(value)),
                Route::Linked(document, _) => document.set(address, Entry::Value(value)),
            }
        }
        let reading = match &mut self.route {
            Route::Direct(inputs) => read(&self.sheet.compute(inputs), &self.result),
            Route::Linked(document, solver) => through_links(document, solver, &self.inputs, &self.result)?,
        };
        reading.map_err(|why| Cause { sheet: self.sheet, why })
    }
}

fn unshare(inputs: &mut Inputs) {
    inputs.clone().visit(&mut |path, _, entry| {
        let copy = match entry {
            Entry::Value(Value::Text(text)) => Entry::Value(Value::Text(Text::from(&**text))),
            Entry::Formula { source, value } => {
                Entry::Formula { source: Text::from(&**source), value: value.clone() }
            }
            other => other.clone(),
        };
        inputs.set(path, copy);
    });
}

/// Fails if the result is undefined because a rule of another page refuses a varied input.
fn through_links(
    document: &Document,
    solver: &mut Solver,
    inputs: &[(Address, &'static Sheet)],
    result: &Address,
) -> Result<Result<Decimal, Why>, Cause> {
    let Some(page) = document.page(&result.page) else { return Ok(Err(Why::NoSuchRow)) };
    let solution = solver.solve(document, page);
    let reading = read(&solution.report, result);
    if reading.is_err() {
        for (address, sheet) in inputs.iter().filter(|(address, _)| address.page != result.page) {
            let own = document.page(&address.page).map(|page| solver.solve(document, page));
            if let Some(fault) = own.and_then(|own| own.report.fault_at(address.path).copied()) {
                return Err(Cause { sheet, why: Why::Refused(fault) });
            }
        }
    }
    Ok(reading.map_err(|why| match why {
        Why::Refused(Fault { path, .. }) if let Some(error) = solution.errors.get(&path) => {
            Why::BrokenLink(path, Box::new(error.clone()))
        }
        other => other,
    }))
}

fn read(report: &Report, at: &Address) -> Result<Decimal, Why> {
    let outcome = match at.side {
        Side::Result => report.get(at.path).or_else(|| report.failure().map(Err)).ok_or(Why::NoSuchRow)?,
        Side::Input => match report.fault_at(at.path) {
            Some(fault) => return Err(Why::Refused(*fault)),
            None => report.inputs.effective(at.path).cloned().ok_or(Reason::Blank(at.path.leaf())),
        },
    };
    match outcome {
        Ok(value) => value.number().ok_or(Why::NoSuchRow),
        Err(Reason::Invalid(key))
            if let Some(fault) = report.faults.iter().find(|own| own.path.leaf() == key) =>
        {
            Err(Why::Refused(*fault))
        }
        Err(reason) => Err(Why::Undefined(reason)),
    }
}
