//! Evaluates formulas across pages, and recomputes a page only if its inputs came out different.
//!
//! A formula that meets a value not yet known asks for it and is tried again afterwards. The
//! waiting ones are kept on a list, not on the call stack, so a chain may be of any length.

mod base;
mod continued;
mod doubts;
mod filled_in;
mod lookup;
mod years;

use std::collections::{BTreeMap, HashMap, HashSet};
use std::sync::Arc;

use self::continued::Continuation;
use self::lookup::Lookup;
use super::{Address, Document, Page};
use crate::engine::{Cell, Entry, Guards, Inputs, Kind, Path, Report, Sheet, Text, Value, trace};
use crate::formula::{self, Datum, Evaluator, Expression};
use crate::text::read::Marks;
use crate::text::{Labels, Message, Side, Statement, law};

/// A computed page.
#[derive(Clone)]
pub(crate) struct Solution {
    /// Its inputs hold the values of their formulas.
    pub(crate) report: Report,
    /// Why a formula has no value.
    pub(crate) errors: BTreeMap<Path, Message>,
    pub(crate) remarks: BTreeMap<Path, Vec<Message>>,
}

impl Solution {
    /// The worksheet's own, and the remarks on formulas, such as a doubt about what one links to.
    pub(crate) fn warnings(&self, labels: &Labels) -> Vec<String> {
        const MOST_REMARKS: usize = 20;
        let mut told = HashSet::new();
        let used = self.remarks.iter().filter(|(path, _)| self.report.form.uses(**path));
        let remarks = used.flat_map(|(path, said)| said.iter().map(move |remark| (*path, remark)));
        // A formula filled down a column would say the same in every row.
        let remarks = remarks.take(50 * MOST_REMARKS).filter_map(|(path, remark)| {
            let text = remark.text(labels.language);
            // A cell that is out of sight is no place to send the user to.
            told.insert(text.clone()).then(|| match self.report.sheet.is_backstage(path) {
                true => text,
                false => format!("{}: {text}", labels.cell(&self.report, Side::Input, path)),
            })
        });
        let own = self.report.warnings().iter().map(|warning| labels.warning(&self.report, warning));
        let caveat =
            law::caveat(law::year_of(&self.report.inputs)).filter(|_| self.report.sheet.applies_law());
        own.chain(remarks.take(MOST_REMARKS))
            .chain(caveat.map(|caveat| caveat.text(labels.language)))
            .collect()
    }

    /// The worksheet's answer, no firmer than what its formulas and links bring in.
    pub(crate) fn answer(&self, labels: &Labels) -> Statement {
        let answer = labels.answer(&self.report);
        let has_remarks =
            self.remarks.iter().any(|(path, said)| !said.is_empty() && self.report.form.uses(*path));
        if has_remarks { answer.doubted(labels.language) } else { answer }
    }

    /// What is wrong with an input, without naming it.
    pub(crate) fn complaint(&self, path: Path, labels: &Labels) -> Option<String> {
        let fault = self.report.fault_at(path);
        let unreadable = || match self.report.inputs.get(path) {
            Entry::Unreadable(text) => formula::entry::read(self.report.sheet, path, text, Marks::FILE).err(),
            _ => None,
        };
        let message = self.errors.get(&path).cloned().or_else(unreadable);
        message
            .map(|message| message.text(labels.language))
            .or_else(|| fault.map(|fault| labels.fault(fault)))
    }
}

/// Computes a worksheet that has no session around it.
pub(crate) fn solve_alone(sheet: &'static Sheet, inputs: Inputs) -> Arc<Solution> {
    let page = Page::new(sheet, inputs);
    Solver::default().solve(&Document::of(page.clone()), &page)
}

/// Remembers each page's last solution. Clones are cheap and independent.
#[derive(Clone, Default)]
pub(crate) struct Solver {
    pages: HashMap<Text, Known>,
    /// How many times a worksheet has been computed.
    pub(crate) computations: usize,
}

#[derive(Clone)]
struct Known {
    entered: Inputs,
    formulas: Arc<BTreeMap<Path, Result<Expression, Message>>>,
    solution: Option<Arc<Solution>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Node {
    Formula(Address),
    Results(Text),
}

type Evaluated = (Result<Value, Message>, Vec<Message>);

/// What one call of `solve` has found so far.
#[derive(Default)]
struct Found {
    values: HashMap<Address, Evaluated>,
    /// Of the formulas that change within a repeated row: the values after the first year's.
    later_years: HashMap<Address, Vec<Value>>,
    solutions: HashMap<Text, Arc<Solution>>,
}

impl Found {
    /// `years` has the formula's value in each year of its row.
    fn settle(
        &mut self,
        at: &Address,
        years: Result<Vec<Cell>, Message>,
        guards: Guards,
        remarks: Vec<Message>,
    ) {
        trace::feed(&at.page, at.path, years.as_deref().unwrap_or_default(), guards);
        let mut values = years.iter().flatten().filter_map(|cell| cell.passed_on().ok());
        let (first, later) = (values.next(), Vec::from_iter(values));
        let first = years.and_then(|_| first.ok_or(Message::new("problem-unreadable")));
        self.values.insert(at.clone(), (first, remarks));
        self.later_years.extend((!later.is_empty()).then(|| (at.clone(), later)));
    }
}

/// Solves page after page of one document, and evaluates no formula twice.
pub(crate) struct Pass<'a> {
    solver: &'a mut Solver,
    document: &'a Document,
    found: Found,
}

impl Pass<'_> {
    /// `page` is one of the document's.
    pub(crate) fn solve(&mut self, page: &Page) -> Arc<Solution> {
        let Self { solver, document, found } = self;
        if !solver.known(document, page).formulas.is_empty() || Continuation::of(document, page).is_some() {
            solver.work_through(document, Node::Results(page.name.clone()), found);
        }
        found.solutions.get(&page.name).cloned().unwrap_or_else(|| solver.compute(document, page, found))
    }

    /// The value of a formula that stands in no cell, and the remarks on it. With a `home` page, its
    /// names mean what they would there.
    pub(crate) fn evaluate(
        &mut self,
        formula: &Expression,
        home: Option<&Text>,
    ) -> (Result<Datum, Message>, Vec<Message>) {
        let at = home.map(Address::anywhere_on);
        loop {
            let scope = Lookup::new(self.document, &self.found, at.as_ref());
            let evaluator = Evaluator::new(&scope);
            let value = evaluator.evaluate(formula, true);
            let (remarks, wanted) = (scope.remarks_with(evaluator.remarks.take()), scope.wanted.take());
            if wanted.is_empty() {
                return (value, remarks);
            }
            wanted
                .into_iter()
                .for_each(|node| self.solver.work_through(self.document, node, &mut self.found));
        }
    }
}

impl Solver {
    /// `page` is one of the document's.
    pub(crate) fn solve(&mut self, document: &Document, page: &Page) -> Arc<Solution> {
        self.pass(document).solve(page)
    }

    /// While a trace is recorded the solver must be a new one, so that it computes every page.
    pub(crate) fn pass<'a>(&'a mut self, document: &'a Document) -> Pass<'a> {
        if self.pages.len() > document.pages.len() + 8 {
            self.pages.retain(|name, _| document.page(name).is_some());
        }
        Pass { solver: self, document, found: Found::default() }
    }

    /// `Pass::solve` as a function.
    pub(crate) fn solving<'a>(&'a mut self, document: &'a Document) -> impl FnMut(&Page) -> Arc<Solution> {
        let mut pass = self.pass(document);
        move |page| pass.solve(page)
    }

    /// The value of any cell; an input's default stands in for a blank.
    #[cfg(test)]
    pub(crate) fn value(&mut self, document: &Document, address: &Address) -> Result<Value, Message> {
        let solution = self.solve(document, document.page_named(&address.page)?);
        match address.side {
            Side::Input => solution
                .report
                .inputs
                .effective(address.path)
                .cloned()
                .ok_or_else(|| Message::new("link-blank").with("name", address)),
            Side::Result => result_at(&solution.report, address).map(|(value, _)| value),
        }
    }

    /// The value of a formula that stands in no cell, and the remarks on it.
    pub(crate) fn evaluate(
        &mut self,
        document: &Document,
        formula: &Expression,
    ) -> (Result<Datum, Message>, Vec<Message>) {
        self.pass(document).evaluate(formula, None)
    }

    /// The pages computed so far.
    pub(super) fn solutions(self) -> HashMap<Text, Arc<Solution>> {
        self.pages.into_iter().filter_map(|(name, known)| Some((name, known.solution?))).collect()
    }

    fn known(&mut self, document: &Document, page: &Page) -> &mut Known {
        let entered = document.inputs_of(page);
        let known = self.pages.entry(page.name.clone()).or_insert_with(|| Known {
            formulas: formulas_in(&entered),
            entered: entered.clone(),
            solution: None,
        });
        if !known.entered.is_clone_of(&entered) {
            (known.formulas, known.entered) = (formulas_in(&entered), entered);
        }
        known
    }

    fn work_through(&mut self, document: &Document, goal: Node, found: &mut Found) {
        // A node that has been tried waits for all those above it.
        let (mut stack, mut tried) = (vec![(goal, false)], HashSet::new());
        while let Some((node, _)) = stack.pop() {
            let wanted = self.attempt(document, &node, found);
            if wanted.is_empty() {
                tried.remove(&node);
                continue;
            }
            tried.insert(node.clone());
            stack.push((node, true));
            match wanted.iter().find(|node| tried.contains(*node)) {
                Some(start) => {
                    let waiting = stack.iter().filter(|(_, is_tried)| *is_tried).map(|(node, _)| node);
                    refuse_cycle(&waiting.skip_while(|node| *node != start).collect::<Vec<_>>(), found);
                }
                None => stack.extend(wanted.into_iter().rev().map(|node| (node, false))),
            }
        }
    }

    /// Settles `node`, or returns what it waits for.
    fn attempt(&mut self, document: &Document, node: &Node, found: &mut Found) -> Vec<Node> {
        match node {
            Node::Results(name) => {
                let Some(page) = document.page(name).filter(|_| !found.solutions.contains_key(name)) else {
                    return Vec::new();
                };
                let cells =
                    self.known(document, page).formulas.keys().map(|path| Address::input(name, *path));
                let mut wanted: Vec<_> =
                    cells.filter(|cell| !found.values.contains_key(cell)).map(Node::Formula).collect();
                let source = Continuation::of(document, page).map(|own| &own.source.name);
                wanted.extend(
                    source.filter(|name| !found.solutions.contains_key(*name)).cloned().map(Node::Results),
                );
                if wanted.is_empty() {
                    let solution = self.compute(document, page, found);
                    found.solutions.insert(name.clone(), solution);
                }
                wanted
            }
            Node::Formula(at) if found.values.contains_key(at) => Vec::new(),
            Node::Formula(at) => {
                let scope = Lookup::new(document, found, Some(at));
                let evaluator = Evaluator::new(&scope);
                let kind = at.field(document).map_or(Kind::Number, |field| field.kind);
                let (years, guards) = Guards::around(|| {
                    let formula = self.formula(document, at)?;
                    let first = evaluator.traced_for_cell(&formula, kind)?;
                    let later =
                        scope.in_later_years(|year| Evaluator::new(year).traced_for_cell(&formula, kind))?;
                    Ok([vec![first], later].concat())
                });
                let (remarks, wanted) = (scope.remarks_with(evaluator.remarks.take()), scope.wanted.take());
                if wanted.is_empty() {
                    found.settle(at, years, guards, remarks);
                }
                wanted
            }
        }
    }

    fn formula(&self, document: &Document, at: &Address) -> Result<Expression, Message> {
        let Some(entry @ Entry::Formula { source, .. }) = document.entry(at) else {
            return Err(Message::new("problem-unreadable"));
        };
        let known = self.pages.get(&at.page).filter(|known| known.entered.get(at.path) == entry);
        known
            .and_then(|known| known.formulas.get(&at.path).cloned())
            .unwrap_or_else(|| formula::parse(source, Marks::FILE))
    }

    fn compute(&mut self, document: &Document, page: &Page, found: &Found) -> Arc<Solution> {
        let known = self.known(document, page);
        let (mut inputs, mut errors, mut remarks) = (known.entered.clone(), BTreeMap::new(), BTreeMap::new());
        for path in known.formulas.keys() {
            let (Entry::Formula { source, .. }, Some((value, said))) =
                (known.entered.get(*path), found.values.get(&Address::input(&page.name, *path)))
            else {
                continue;
            };
            inputs.set(*path, Entry::Formula { source: source.clone(), value: value.clone().ok() });
            errors.extend(value.clone().err().map(|error| (*path, error)));
            remarks.extend((!said.is_empty()).then(|| (*path, said.clone())));
        }
        for (at, values) in found.later_years.iter().filter(|(at, _)| at.page == page.name) {
            inputs.set_later_years(at.path, values);
        }
        if let Some(continuation) = Continuation::of(document, page) {
            remarks.extend(continuation.append(page, &mut inputs, found));
        }
        let last = known
            .solution
            .clone()
            .filter(|last| last.report.sheet == page.sheet && last.report.inputs == inputs)
            .filter(|last| last.report.inputs.law_year == inputs.law_year);
        let solution = match &last {
            Some(last) if last.errors == errors && last.remarks == remarks => last.clone(),
            Some(last) => Arc::new(Solution { report: last.report.clone(), errors, remarks }),
            None => {
                let report = trace::on_page(&page.name, || page.sheet.compute(&inputs));
                Arc::new(Solution { report, errors, remarks })
            }
        };
        known.solution = Some(solution.clone());
        self.computations += usize::from(last.is_none());
        solution
    }
}

fn formulas_in(inputs: &Inputs) -> Arc<BTreeMap<Path, Result<Expression, Message>>> {
    let mut formulas = BTreeMap::new();
    inputs.visit(&mut |path, _, entry| {
        if let Entry::Formula { source, value: None } = entry {
            formulas.insert(path, formula::parse(source, Marks::FILE));
        }
    });
    Arc::new(formulas)
}

fn refuse_cycle(cycle: &[&Node], found: &mut Found) {
    const MOST_NAMED: usize = 8;
    let name = |node: &&Node| match node {
        Node::Formula(address) => address.to_string(),
        Node::Results(page) => page.to_string(),
    };
    for (index, node) in cycle.iter().enumerate() {
        let Node::Formula(address) = node else { continue };
        let names = cycle[index..].iter().chain(&cycle[..index]).take(MOST_NAMED).map(name);
        let path: Vec<_> =
            names.chain((cycle.len() > MOST_NAMED).then(|| "…".to_owned())).chain([name(node)]).collect();
        found.values.insert(
            address.clone(),
            (Err(Message::new("link-cycle").with("path", path.join(" → "))), Vec::new()),
        );
    }
}

/// A result's value, and the same with its place in the trace.
fn result_at(report: &Report, address: &Address) -> Result<(Value, Cell), Message> {
    let cell = report.linked(&address.page, address.path);
    let cell = cell.ok_or_else(|| Message::new("link-no-cell").with("name", address))?;
    let value = cell.passed_on().map_err(|reason| {
        Message::new("link-undefined")
            .with("name", address)
            .with_both("reason", |language| Labels::new(report.sheet, language).reason(reason))
    })?;
    Ok((value, cell))
}
