//! A session seen as a function from a few inputs to one result.

use std::collections::{HashMap, HashSet};

use rust_decimal::Decimal;

use super::rules::standing_faults;
use super::{Quantity, Subject};
use crate::engine::{Entry, Fault, Inputs, Path, Problem, Reason, Report, Sheet, Text, Value};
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
    standing: Standing,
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
            None => Route::Linked(document.clone(), Solver::default()),
        };
        let varied = inputs.iter().map(|(address, _)| address.clone()).collect();
        let standing = Standing { document, varied, faults: HashMap::new() };
        Self { inputs, result, sheet: subject.result.sheet, route, standing }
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
        let Self { inputs: varied, result, sheet, route, standing } = self;
        let reading = match route {
            Route::Direct(inputs) => {
                let key = Some(result.path.key).filter(|_| result.side == Side::Result);
                if let Some(value) = key.and_then(|key| sheet.by_shortcut(inputs, key)) {
                    return Ok(value);
                }
                standing.read(&sheet.compute(inputs), result)
            }
            Route::Linked(document, solver) => {
                let mut solve = solver.solving(document);
                for (address, sheet) in varied.iter().filter(|(address, _)| address.page != result.page) {
                    let own = document.page(&address.page).map(&mut solve);
                    if let Some(fault) = own.and_then(|own| standing.broken_rule(&address.page, &own.report))
                    {
                        return Err(Cause { sheet, why: Why::Refused(fault) });
                    }
                }
                let solution = document.page(&result.page).map(&mut solve);
                solution.ok_or(Why::NoSuchRow).and_then(|solution| {
                    standing.read(&solution.report, result).map_err(|why| match why {
                        Why::Refused(Fault { path, .. }) if let Some(error) = solution.errors.get(&path) => {
                            Why::BrokenLink(path, Box::new(error.clone()))
                        }
                        other => other,
                    })
                })
            }
        };
        reading.map_err(|why| Cause { sheet, why })
    }
}

/// The faults that were there before any trial, by page. They are looked for once a trial has a fault.
struct Standing {
    /// With the varied inputs blank.
    document: Document,
    varied: Vec<Address>,
    faults: HashMap<Text, HashSet<Fault>>,
}

impl Standing {
    /// A rule across fields that the trial's values break. It may name another cell than the one varied.
    fn broken_rule(&mut self, page: &Text, report: &Report) -> Option<Fault> {
        let mut broken =
            report.faults.iter().filter(|own| matches!(own.problem, Problem::Rule(_))).peekable();
        broken.peek()?;
        let find = || standing_faults(&self.document, &self.varied, page);
        let standing = self.faults.entry(page.clone()).or_insert_with(find);
        broken.find(|fault| !standing.contains(fault)).copied()
    }

    /// Values that break a rule give no result, even one that the rule leaves defined.
    fn read(&mut self, report: &Report, at: &Address) -> Result<Decimal, Why> {
        let value = read(report, at)?;
        self.broken_rule(&at.page, report).map_or(Ok(value), |fault| Err(Why::Refused(fault)))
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
