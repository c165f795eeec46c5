//! The working of a cell as rows of a tree, down to the inputs and across links.

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use ratatui::style::Style;

use crate::engine::{Entry, Name, Operand, Report, Text};
use crate::formula::{self, Reference, entry};
use crate::session::links::{self, Extent};
use crate::session::{Address, Document, Solver, Traced};
use crate::text::read::Marks;
use crate::text::working::{Narrator, Outline, Part, UNDEFINED};
use crate::text::{Labels, Language, Message, Side};
use crate::tui::widgets::style;

/// Of one formula. The rest are counted.
const MOST_PARTS: usize = 600;

/// A node by its position in each of the formulas above it.
pub(super) type Way = Vec<usize>;

/// One page and all that it links to, with their arithmetic recorded.
pub(super) struct Record {
    document: Document,
    traced: Traced,
    reports: HashMap<Text, Arc<Report>>,
    /// For a page of which only inputs are read.
    solver: Solver,
}

enum Node {
    Cell(Address),
    Within(Text, Box<Part>),
}

#[derive(Default)]
pub(super) struct Row {
    pub(super) way: Way,
    pub(super) symbol: String,
    pub(super) name: String,
    pub(super) value: String,
    /// Where an input came from, as a message id, and the style of its value.
    pub(super) origin: Option<(&'static str, Style)>,
    pub(super) address: Option<Address>,
    /// What stands between its name and its value, once it is open.
    pub(super) steps: Vec<String>,
    /// `None` if there is nothing below it.
    pub(super) is_open: Option<bool>,
}

struct Builder<'a> {
    record: &'a mut Record,
    language: Language,
    home: Text,
    open: &'a HashSet<Way>,
    rows: Vec<Row>,
}

impl Record {
    pub(super) fn of(document: Document, page: &str) -> Self {
        let traced = Traced::of(&document, document.page(page));
        Self { document, traced, reports: HashMap::new(), solver: Solver::default() }
    }

    /// The first row is the subject's own.
    pub(super) fn rows(&mut self, subject: &Address, open: &HashSet<Way>, language: Language) -> Vec<Row> {
        let mut builder =
            Builder { record: self, language, home: subject.page.clone(), open, rows: Vec::new() };
        builder.add(Node::Cell(subject.clone()), Way::new());
        builder.rows
    }

    fn report(&mut self, page: &Text) -> Option<Arc<Report>> {
        if !self.reports.contains_key(page) {
            let plain = || Some(self.solver.solve(&self.document, self.document.page(page)?).report.clone());
            let report = self.traced.explained(page).or_else(plain)?;
            self.reports.insert(page.clone(), Arc::new(report));
        }
        self.reports.get(page).cloned()
    }
}

impl Builder<'_> {
    fn add(&mut self, node: Node, way: Way) -> Option<()> {
        let is_open = way.is_empty() || self.open.contains(&way);
        let (Node::Cell(Address { page, .. }) | Node::Within(page, _)) = &node;
        let (page, report) = (page.clone(), self.record.report(page)?);
        let narrator = Narrator { labels: Labels::new(report.sheet, self.language), report: &report };
        let is_link = matches!(node, Node::Cell(_)) && page != self.home;
        let (mut row, children) = match node {
            Node::Cell(cell) if cell.side == Side::Input => self.of_input(cell, narrator)?,
            Node::Cell(cell) => {
                computed(&page, &Part::Operand(report.explain(cell.path)?.subject), narrator, is_open)
            }
            Node::Within(_, part) if let Part::Operand(Operand { name: Name::Input(path), .. }) = *part => {
                self.of_input(Address::input(&page, path), narrator)?
            }
            Node::Within(_, part) => computed(&page, &part, narrator, is_open),
        };
        if let Some(other) = self.record.document.page(&page).filter(|_| is_link) {
            row.name = format!("{}: {}", other.short_name(self.language), row.name);
        }
        (row.way, row.is_open) = (way.clone(), row.is_open.map(|_| is_open));
        row.steps.retain(|step| is_open && *step != row.value);
        self.rows.push(row);
        let (count, below) =
            (if is_open { children.len() } else { 0 }, |index| [&way[..], &[index]].concat());
        for (index, child) in children.into_iter().take(count.min(MOST_PARTS)).enumerate() {
            self.add(child, below(index));
        }
        if count > MOST_PARTS {
            let name = Message::new("working-more").with("count", count - MOST_PARTS).text(self.language);
            self.rows.push(Row { way: below(MOST_PARTS), name, ..Row::default() });
        }
        Some(())
    }

    /// An input as entered, or its formula with the cells that it read.
    fn of_input(
        &mut self,
        cell: Address,
        Narrator { labels, report }: Narrator<'_>,
    ) -> Option<(Row, Vec<Node>)> {
        let (document, path) = (self.record.document.clone(), cell.path);
        let value = report.inputs.effective(path).or_else(|| report.form.fallback(path));
        let entered = document.inputs_of(document.page(&cell.page)?);
        let origin = match entered.get(path) {
            _ if document.override_at(&cell).is_some() => ("working-from-scenario", style::OVERRIDE),
            _ if entered.is_example(path) && !entered.is_at_default(path) => {
                ("working-from-example", style::EXAMPLE)
            }
            Entry::Formula { .. } => ("working-from-formula", style::LINKED),
            Entry::Blank if value.is_none() => ("working-from-nothing", style::WARNING),
            entry if entry.is_blank() || entered.is_example(path) => ("working-from-default", style::FAINT),
            _ => ("working-from-typing", style::INPUT),
        };
        let mut row = Row {
            symbol: labels
                .symbol(Side::Input, path)
                .filter(|_| path.cell.is_none() && path.item.is_none())
                .unwrap_or_default(),
            name: labels.cell(report, Side::Input, path),
            value: value.map_or_else(
                || UNDEFINED.to_owned(),
                |value| labels.readout(Side::Input, path, value).to_string(),
            ),
            origin: Some(origin),
            address: Some(cell.clone()),
            ..Row::default()
        };
        if let typed @ Entry::Formula { source, .. } = entered.get(path) {
            row.steps.push(entry::editable(typed, path, &labels).trim_start_matches('=').to_owned());
            row.steps.extend(self.in_figures(source, &cell));
            row.steps
                .extend(self.record.traced.solution(&cell.page).and_then(|own| own.complaint(path, &labels)));
            row.steps.dedup();
            row.is_open = Some(false);
        }
        Some((row, self.record.traced.sources(&cell).into_iter().map(Node::Cell).collect()))
    }

    /// `None` for a bare link, whose figure is the value itself.
    fn in_figures(&mut self, source: &str, from: &Address) -> Option<String> {
        let formula = formula::parse(source, Marks::FILE).ok().filter(|own| !own.parts().is_empty())?;
        let (document, language) = (self.record.document.clone(), self.language);
        let mut figure = |name: &Reference| {
            let cell =
                links::resolve(&document, from, name).ok().filter(|own| own.extent == Extent::Cell)?.address;
            let report = self.record.report(&cell.page)?;
            let value = match cell.side {
                Side::Input => report.inputs.effective(cell.path)?.clone(),
                Side::Result => report.get(cell.path)?.ok()?,
            };
            Some(Labels::new(report.sheet, language).figure(
                &value,
                cell.field(&document)?.kind,
                crate::text::write::Digits::Working,
            ))
        };
        let figures: HashMap<_, _> = formula
            .references()
            .into_iter()
            .filter_map(|name| Some((name.to_string(), figure(name)?)))
            .collect();
        Some(formula.write(language, &|name| {
            figures.get(&name.to_string()).cloned().unwrap_or_else(|| name.to_string())
        }))
    }
}

/// A value inside a worksheet's computation.
fn computed(page: &Text, part: &Part, narrator: Narrator<'_>, is_open: bool) -> (Row, Vec<Node>) {
    let (symbol, name, operand, Outline { steps, parts }) = match part {
        Part::Operand(operand) => {
            // What has no name goes by its formula.
            let is_nameless = operand.name == Name::Interim;
            let explanation =
                (is_open || is_nameless).then(|| narrator.report.explain_operand(operand)).flatten();
            let mut outline = explanation.map(|own| narrator.outline(&own)).unwrap_or_default();
            let name = if is_nameless && !outline.steps.is_empty() {
                outline.steps.remove(0)
            } else {
                narrator.name(operand)
            };
            (narrator.symbol(operand).unwrap_or_default(), name, operand, outline)
        }
        Part::Series { total, terms, .. } => {
            let name =
                Message::new("working-terms").counting("count", terms.len()).text(narrator.labels.language);
            (
                "Σ".to_owned(),
                name,
                total,
                Outline { steps: Vec::new(), parts: if is_open { terms.clone() } else { Vec::new() } },
            )
        }
        Part::Term { row, term, whole } => {
            let mut outline = narrator.outline_of(term);
            (row.clone(), outline.steps.pop().unwrap_or_default(), whole, outline)
        }
    };
    let address = match (part, &operand.name) {
        (Part::Operand(_), Name::Result(path)) => Some(Address::result(page, *path)),
        _ => None,
    };
    let value = if operand.value.is_ok() || !is_open {
        narrator.brief_figure(operand)
    } else {
        narrator.outcome(operand)
    };
    let row = Row { symbol, name, value, address, steps, is_open: Some(false), ..Row::default() };
    (row, parts.into_iter().map(|part| Node::Within(page.clone(), Box::new(part))).collect())
}
