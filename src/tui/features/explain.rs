//! The working of a cell, one formula at a time, down to the inputs and across links.

mod dialog;

use std::rc::Rc;

use self::dialog::Explain;
use crate::engine::{Entry, Explanation, Kind, Name, Operand, Report, Text};
use crate::formula::{self, Reference};
use crate::session::links::{self, Extent, Target};
use crate::session::{Address, Solver};
use crate::text::read::Marks;
use crate::text::working::{Narrator, UNDEFINED};
use crate::text::write::Digits;
use crate::text::{Labels, Message, Side};
use crate::tui::context::Context;

/// The cells of one linked column that can be descended into.
const MOST_LINKED: usize = 200;

/// Something that has a working.
#[derive(Clone)]
enum Subject {
    Cell(Address),
    /// A value inside a worksheet's computation.
    Operand {
        page: Text,
        report: Rc<Report>,
        operand: Operand,
    },
}

/// One subject's working, in words.
struct Step {
    subject: Subject,
    name: String,
    lines: Vec<String>,
    value: String,
    operands: Vec<Subject>,
    selected: usize,
}

pub(crate) fn explain(cx: &mut Context) {
    match cx
        .workbench
        .address()
        .filter(|_| !cx.workbench.hides_results())
        .and_then(|address| step(cx, Subject::Cell(address)))
    {
        Some(step) => cx.open_dialog(Explain { trail: vec![step], language: cx.workbench.language }),
        None => cx.tell(Message::new("notice-nothing-to-explain")),
    }
}

fn step(cx: &mut Context, subject: Subject) -> Option<Step> {
    let (page, report, explanation) = match (&subject, subject.address()) {
        (_, Some(address)) if address.side == Side::Input => return input_step(cx, address),
        (Subject::Cell(address), _) => {
            let document = cx.workbench.session.document();
            let solution = cx.workbench.calculator.solver.solve(document, document.page(&address.page)?);
            let report = Rc::new(solution.report.sheet.compute_with_working(&solution.report.inputs));
            (address.page.clone(), report.clone(), report.explain(address.path)?)
        }
        (Subject::Operand { page, report, operand }, _) => {
            (page.clone(), report.clone(), report.explain_operand(operand)?)
        }
    };
    Some(computed_step(cx, subject, &page, &report, &explanation))
}

fn computed_step(
    cx: &Context,
    subject: Subject,
    page: &Text,
    report: &Rc<Report>,
    explanation: &Explanation,
) -> Step {
    let narrator = Narrator { labels: Labels::new(report.sheet, cx.workbench.language), report };
    let operand = |operand: &Operand| Subject::Operand {
        page: page.clone(),
        report: report.clone(),
        operand: operand.clone(),
    };
    let value = narrator.outcome(&explanation.subject);
    let mut lines = narrator.steps(explanation);
    lines.retain(|line| *line != value);
    Step {
        name: on_page(cx, page, narrator.name(&explanation.subject)),
        lines,
        value,
        operands: explanation.operands().into_iter().map(operand).collect(),
        selected: 0,
        subject,
    }
}

/// An input as entered, or its formula with the cells that it names.
fn input_step(cx: &mut Context, address: Address) -> Option<Step> {
    let (document, solver) = (cx.workbench.session.document(), &mut cx.workbench.calculator.solver.clone());
    let page = document.page(&address.page).filter(|page| page.inputs.has_cell(address.path))?;
    let (mut operands, mut lines) = (Vec::new(), Vec::new());
    match document.entry(&address)? {
        Entry::Formula { source, .. } => {
            let formula = formula::parse(source, Marks::FILE).ok()?;
            let mut figures = Vec::new();
            for reference in formula.references() {
                let cells = links::resolve(document, &address, reference)
                    .map(|target| linked(cx, solver, &target, &address));
                let (cells, is_whole) = cells.unwrap_or_default();
                let mut values: Vec<_> =
                    cells.iter().take(4).map(|cell| name_and_figure(cx, solver, cell).1).collect();
                values.extend((cells.len() > 4).then(|| "…".to_owned()));
                figures.push((
                    reference,
                    if is_whole { format!("[{}]", values.join("; ")) } else { values.concat() },
                ));
                operands.extend(cells);
            }
            let figure = |reference: &Reference| {
                figures
                    .iter()
                    .find(|(own, _)| *own == reference)
                    .map(|(_, figure)| figure.clone())
                    .unwrap_or_default()
            };
            lines.extend([
                formula.write(cx.workbench.language, &Reference::to_string),
                formula.write(cx.workbench.language, &figure),
            ]);
            lines.dedup();
        }
        Entry::Blank => lines.push(cx.say("working-default")),
        _ => lines.push(cx.say("working-entered")),
    }
    let (name, figure) = name_and_figure(cx, solver, &address);
    let complaint =
        solver.solve(document, page).complaint(address.path, &Labels::new(page.sheet, cx.workbench.language));
    let mut seen = std::collections::HashSet::new();
    let operands = operands.into_iter().filter(|cell| seen.insert(cell.clone())).map(Subject::Cell).collect();
    lines.retain(|line| *line != figure);
    Some(Step {
        name,
        lines,
        value: complaint.unwrap_or(figure),
        operands,
        selected: 0,
        subject: Subject::Cell(address),
    })
}

/// The cells that a name in the formula at `from` stands for, and whether they are a whole column.
fn linked(cx: &Context, solver: &mut Solver, target: &Target, from: &Address) -> (Vec<Address>, bool) {
    let document = cx.document();
    let is_bare_link =
        matches!(document.entry(from), Some(Entry::Formula { source, .. }) if !source.contains('('));
    match (target.extent, from.path.row().or(from.path.item).filter(|_| is_bare_link)) {
        (Extent::Cell, _) => (vec![target.address.clone()], false),
        (_, Some(row)) => (vec![target.nth(row)], false),
        (_, None) => {
            let cells = (0..MOST_LINKED).map(|index| target.nth(index));
            let exists = |cell: &Address| match document.page(&cell.page) {
                Some(page) if cell.side == Side::Input => page.inputs.has_cell(cell.path),
                page => page.is_some_and(|page| solver.solve(document, page).report.get(cell.path).is_some()),
            };
            (cells.take_while(exists).collect(), true)
        }
    }
}

fn name_and_figure(cx: &Context, solver: &mut Solver, cell: &Address) -> (String, String) {
    let document = cx.document();
    let Some(page) = document.page(&cell.page) else { return (cell.to_string(), UNDEFINED.to_owned()) };
    let (labels, solution) = (Labels::new(page.sheet, cx.workbench.language), solver.solve(document, page));
    let fallback = || solution.report.form.fallback(cell.path).filter(|_| cell.side == Side::Input).cloned();
    let figure = match (
        solver.value(document, cell).ok().or_else(fallback),
        cell.field(document).map(|field| field.kind),
    ) {
        (Some(value), Some(Kind::Choice)) => labels.value(cell.side, cell.path, &value),
        (Some(value), Some(kind)) => {
            let is_typed = cell.side == Side::Input && matches!(document.entry(cell), Some(Entry::Value(_)));
            labels.figure(&value, kind, if is_typed { Digits::Exact } else { Digits::Working })
        }
        _ => UNDEFINED.to_owned(),
    };
    (on_page(cx, &cell.page, labels.cell(&solution.report, cell.side, cell.path)), figure)
}

/// A name on another page says which.
fn on_page(cx: &Context, page: &Text, name: String) -> String {
    let other = cx.document().page(page).filter(|page| page.name != cx.workbench.shown.page);
    other.map_or_else(|| name.clone(), |page| format!("{}: {name}", page.short_name(cx.workbench.language)))
}

impl Subject {
    fn address(&self) -> Option<Address> {
        match self {
            Self::Cell(address) => Some(address.clone()),
            Self::Operand { page, operand, .. } => match operand.name {
                Name::Input(path) => Some(Address::input(page, path)),
                Name::Result(path) => Some(Address::result(page, path)),
                _ => None,
            },
        }
    }

    /// Its name, its value, and whether there is more below it.
    fn summary(&self, cx: &Context, solver: &mut Solver) -> (String, String, bool) {
        let is_typed = |cell: &Address| {
            cell.side == Side::Input && !matches!(cx.document().entry(cell), Some(Entry::Formula { .. }))
        };
        let (name, figure) = match self {
            Self::Cell(address) => name_and_figure(cx, solver, address),
            Self::Operand { report, operand, .. } => {
                let narrator = Narrator { labels: Labels::new(report.sheet, cx.workbench.language), report };
                (narrator.name(operand), narrator.figure(operand))
            }
        };
        (name, figure, !self.address().as_ref().is_some_and(is_typed))
    }
}
