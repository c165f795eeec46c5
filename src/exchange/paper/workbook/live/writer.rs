//! Turns nodes into formulas. A step that needs a cell of its own gets it when it is first pointed to.

use std::collections::{HashMap, HashSet};

use super::annex::{Annex, Cached, Entry, Place};
use super::cells::{Cells, Role};
use super::formula::{Formula, serial};
use super::graph::{Check, Checks, Graph};
use super::plan::{Plan, Span};
use crate::engine::trace::Step;
use crate::engine::{Kind, NodeId, Text, Value};
use crate::exchange::paper::Content;
use crate::exchange::paper::workbook::layout::Spot;
use crate::exchange::paper::workbook::pen::nearest;
use crate::text::{Labels, Language, Side, plain};

/// For whom a formula is written.
#[derive(Clone, Copy)]
pub(super) struct Context {
    /// `Steps` for what the reader sees.
    pub(super) place: Place,
    pub(super) page: usize,
    /// The shown cell that it is for, which gives options their words and rows their neighbours.
    pub(super) cell: Option<usize>,
}

/// A cell of the annex that has its place and waits for its formula.
pub(super) enum Task {
    /// The node spelt out.
    Step(NodeId),
    /// The node, or a pointer to it.
    Copy(NodeId),
    Check(Check),
}

pub(super) struct Writer<'a> {
    pub(super) cells: &'a Cells<'a>,
    pub(super) graph: &'a Graph<'a>,
    /// By `Place`.
    pub(super) plans: [Plan; 2],
    pub(super) language: Language,
    pub(super) annex: Annex,
    pub(super) tasks: Vec<(Spot, Context, Task)>,
    pub(super) checks: HashMap<Check, Spot>,
    pub(super) joint_checks: HashMap<Checks, Spot>,
    /// The column of amounts of each series of cash flows.
    pub(super) series: HashMap<(Place, NodeId), (Spot, Spot)>,
    /// The block of the texts that formulas compare with or show.
    pub(super) texts: Option<Spot>,
    steps: HashMap<(Place, NodeId), (Spot, bool)>,
    lists: HashMap<(Place, usize), Spot>,
    /// For each table: the block of its rows' steps, and that block's lanes.
    lanes: HashMap<usize, (Spot, Vec<String>)>,
    taken: HashSet<Spot>,
    /// The names that the user typed, by page.
    names: HashMap<(usize, &'a str), Spot>,
}

impl<'a> Writer<'a> {
    pub(super) fn new(
        cells: &'a Cells<'a>,
        graph: &'a Graph<'a>,
        plans: [Plan; 2],
        language: Language,
    ) -> Self {
        let name = |own: &'a super::cells::Shown<'a>| match &own.placed.cell.content {
            Content::Text(text) if own.role == Role::Name => {
                Some(((own.page, text.as_str()), own.placed.spot))
            }
            _ => None,
        };
        let (annex, tasks, checks, joint_checks, series, texts, steps, lists, lanes, taken) =
            Default::default();
        let names = cells.shown.iter().rev().filter_map(name).collect();
        Self {
            cells,
            graph,
            plans,
            language,
            annex,
            tasks,
            checks,
            joint_checks,
            series,
            texts,
            steps,
            lists,
            lanes,
            taken,
            names,
        }
    }

    pub(super) fn plan(&self, context: Context) -> &Plan {
        &self.plans[context.place as usize]
    }

    pub(super) fn labels(&self, page: usize) -> Labels {
        Labels::new(self.cells.page(page).sheet, self.language)
    }

    pub(super) fn page_name(&self, page: usize) -> String {
        self.cells.page(page).short_name(self.language)
    }

    /// Writes all the cells that wait, and those that they call for.
    pub(super) fn finish(&mut self) {
        while let Some((spot, context, task)) = self.tasks.pop() {
            let (formula, node) = match task {
                Task::Step(core) => (self.spelt_out(core, context), core),
                Task::Copy(node) => (self.operand(node, context), node),
                Task::Check(check) => {
                    self.write_check(check, spot, context);
                    continue;
                }
            };
            let kind = match self.graph.trace.step(self.graph.of(self.graph.core(node)).name) {
                Step::Named { kind, .. } => *kind,
                _ => Kind::Number,
            };
            let cached = self.cached(node, context);
            self.annex.put(spot, Entry::Formula(formula, cached, kind));
        }
    }

    fn cached(&self, node: NodeId, context: Context) -> Cached {
        match &self.graph.trace.node(node).value {
            Ok(Value::Number(number)) => Cached::Number(nearest(*number)),
            Ok(Value::Date(day)) => Cached::Number(nearest(serial(*day))),
            Ok(Value::Flag(truth)) => Cached::Truth(*truth),
            Ok(other) => Cached::Text(self.words(other, context)),
            Err(_) => Cached::Undefined,
        }
    }

    /// A check compares an option's id, and a result shows its label.
    pub(super) fn words(&self, value: &Value, context: Context) -> String {
        let result =
            context.cell.map(|cell| self.cells.shown[cell].address).filter(|own| own.side == Side::Result);
        match (value, result) {
            (Value::Text(text), _) => plain::printable(text).into_owned(),
            (_, Some(result)) => self.labels(context.page).value(Side::Result, result.path, value),
            (other, None) => format!("{other:?}"),
        }
    }

    /// Points to the cell where the user typed this name, if there is one.
    pub(super) fn text(&self, text: &str, context: Context) -> Formula {
        let typed = self.names.get(&(context.page, text)).filter(|_| context.place == Place::Steps);
        typed.map_or_else(|| Formula::text(text), |spot| Formula::cell(*spot, false))
    }

    pub(super) fn constant(&self, node: NodeId, context: Context) -> Formula {
        match &self.graph.trace.node(node).value {
            Ok(Value::Number(number)) => Formula::number(*number),
            Ok(Value::Date(day)) => Formula::number(serial(*day)),
            Ok(Value::Flag(truth)) => Formula::word(if *truth { "TRUE" } else { "FALSE" }),
            Ok(other) => self.text(&self.words(other, context), context),
            Err(_) => Formula::undefined(),
        }
    }

    fn pointer(&self, shown: usize, core: NodeId, context: Context) -> Formula {
        let (target, user) =
            (&self.cells.shown[shown], context.cell.and_then(|cell| self.cells.shown[cell].record));
        let is_near =
            target.record.zip(user).is_some_and(|(own, user)| own.0 == user.0 && own.1.abs_diff(user.1) <= 1);
        let stays = target.record.is_none() || (self.plan(context).of(core).span == Span::Many && !is_near);
        Formula::cell(target.placed.spot, stays)
    }

    /// The result cell that shows a core; one in the formula's own row reads best.
    pub(super) fn holder(&self, core: NodeId, context: Context) -> Option<Formula> {
        let holders = self.graph.holders.get(&core).filter(|_| context.place == Place::Steps)?;
        let record = context.cell.and_then(|cell| self.cells.shown[cell].record);
        let is_beside = |holder: &&usize| {
            Some(**holder) != context.cell && record.is_some() && self.cells.shown[**holder].record == record
        };
        let is_holder = context.cell.is_some_and(|cell| self.graph.core(self.cells.shown[cell].node) == core);
        // The cells of a table lie in order, so those of one row are found quickly among many.
        let near = context.cell.map_or(0, |cell| holders[1..].partition_point(|holder| *holder + 40 < cell));
        Some(match holders.iter().skip(near).take(81).find(is_beside).filter(|_| !is_holder) {
            Some(beside) => Formula::cell(self.cells.shown[*beside].placed.spot, false),
            None => self.pointer(holders[0], core, context),
        })
    }

    /// A node within another's formula.
    pub(super) fn operand(&mut self, node: NodeId, context: Context) -> Formula {
        let core = self.graph.core(node);
        if let Some(leaf) = self.graph.of(core).leaf {
            return self.pointer(leaf, core, context);
        }
        if let Some(holder) = self.holder(core, context) {
            return holder;
        }
        if !self.plan(context).of(core).has_cell {
            return self.spelt_out(core, context);
        }
        let (spot, stays) =
            self.steps.get(&(context.place, core)).copied().unwrap_or_else(|| self.place_step(core, context));
        Formula::cell(spot, stays)
    }

    /// What a node is called, and what it belongs to.
    pub(super) fn name(&self, core: NodeId) -> Option<(String, Option<&'a Text>)> {
        let name = self.graph.of(core).name;
        let Step::Named { label, of, .. } = self.graph.trace.step(name) else { return None };
        let page = self.graph.trace.page_of(name).and_then(|page| self.cells.position(page)).unwrap_or(0);
        Some((self.labels(page).key(label), of.as_ref()))
    }

    /// Named steps are placed first, so that those of one name lie together and in their order.
    pub(super) fn place_named_steps(&mut self) {
        let (graph, mut firsts, mut steps) = (self.graph, HashMap::new(), Vec::new());
        for (id, _) in graph.trace.nodes().filter(|(id, _)| graph.core(*id) == *id) {
            let name = graph.of(id).name;
            let page = graph.trace.page_of(name).and_then(|page| self.cells.position(page));
            let context = Context { place: Place::Steps, page: page.unwrap_or(0), cell: None };
            if let (Step::Named { label, .. }, true) =
                (graph.trace.step(name), self.plan(context).of(id).has_cell && graph.number(id).is_some())
            {
                steps.push((*firsts.entry((context.page, label)).or_insert(id), id, context));
            }
        }
        steps.sort_by_key(|(first, id, _)| (*first, *id));
        for (_, id, context) in steps {
            self.place_step(id, context);
        }
    }

    fn place_step(&mut self, core: NodeId, context: Context) -> (Spot, bool) {
        let (label, of) = self.name(core).unwrap_or_else(|| (self.unnamed(context), None));
        let placed = match self.plan(context).of(core).span {
            Span::Records { table, first, .. } => (self.place_in_lane(label, (table, first), context), false),
            _ => {
                let list = self.lists.get(&(context.place, context.page)).copied();
                let list = list.unwrap_or_else(|| {
                    self.annex.open(context.place, context.page, self.page_name(context.page))
                });
                self.lists.insert((context.place, context.page), list);
                let row = self.annex.add_row(list);
                self.annex.put(
                    row,
                    Entry::Label(
                        of.map_or(label.clone(), |of| format!("{label} [{}]", plain::printable(of))),
                    ),
                );
                (row.moved(0, 1), true)
            }
        };
        self.steps.insert((context.place, core), placed);
        self.tasks.push((placed.0, context, Task::Step(core)));
        placed
    }

    pub(super) fn unnamed(&self, context: Context) -> String {
        let user = context.cell.map(|cell| self.cells.shown[cell].address);
        let user = user.map(|own| self.labels(context.page).field(own.side, own.path));
        user.map_or_else(
            || self.language.say("workbook-step"),
            |own| crate::text::Message::new("workbook-step-to").with("result", own).text(self.language),
        )
    }

    /// A row's steps lie in a block that runs as its table does, so that one formula serves all rows.
    fn place_in_lane(&mut self, label: String, (table, record): (usize, u32), context: Context) -> Spot {
        if !self.lanes.contains_key(&table) {
            let title = format!("{}: {}", self.page_name(context.page), self.language.say("workbook-by-row"));
            self.lanes.insert(table, (self.annex.open(Place::Steps, context.page, title), Vec::new()));
        }
        let (runs_across, Some((corner, lanes))) =
            (self.cells.runs_across[table], self.lanes.get_mut(&table))
        else {
            return self.annex.open(Place::Steps, context.page, label);
        };
        let spot = |lane: usize, record: u32| match runs_across {
            true => corner.moved(lane as u32, record as u16),
            false => corner.moved(record, lane.min(20_000) as u16 + 1),
        };
        let free =
            (0..lanes.len()).find(|lane| lanes[*lane] == label && !self.taken.contains(&spot(*lane, record)));
        let lane = free.unwrap_or(lanes.len());
        if free.is_none() {
            self.annex.put(spot(lane, 0), Entry::Label(label.clone()));
            lanes.push(label);
        }
        if !runs_across && self.taken.insert(corner.moved(record, 0)) {
            self.annex.put(corner.moved(record, 0), Entry::Label(record.to_string()));
        }
        self.taken.insert(spot(lane, record));
        spot(lane, record)
    }
}
