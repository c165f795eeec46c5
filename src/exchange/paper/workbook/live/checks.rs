//! The checks that keep a workbook from going stale unseen.
//!
//! A group of checks is a block. Its first row says whether all hold and names the first that fails, and
//! each further row has a label and a condition.

use super::annex::{Cached, Entry, Place};
use super::formula::Formula;
use super::graph::{Check, Checks};
use super::operations::sign;
use super::writer::{Context, Task, Writer};
use crate::engine::trace::Step;
use crate::engine::{Kind, NodeId, Value};
use crate::exchange::paper::workbook::layout::Spot;
use crate::text::Message;

const MOST_IN_ONE_FORMULA: usize = 3;

/// What fails, and the condition.
pub(super) enum Condition {
    Own(String, Formula),
    /// Another group, or one of its rows, by its first cell.
    Group(Spot),
}

pub(super) fn holds(group: Spot) -> Formula {
    Formula::cell(group.moved(0, 1), true)
}

pub(super) fn failure(group: Spot) -> Formula {
    Formula::cell(group, true)
}

impl Writer<'_> {
    pub(super) fn open_group(&mut self, page: usize) -> Spot {
        let corner = self.annex.open(Place::Checks, page, self.page_name(page));
        self.annex.add_row(corner)
    }

    /// Gives the first cell of the new row.
    pub(super) fn add_condition(&mut self, group: Spot, condition: Condition) -> Spot {
        let (row, truth) =
            (self.annex.add_row(group), |formula| Entry::Formula(formula, Cached::Truth(true), Kind::Flag));
        let (label, holds) = match condition {
            Condition::Own(label, own) => {
                (Entry::Label(label), Formula::call("IFERROR", [own, Formula::word("FALSE")]))
            }
            Condition::Group(other) => {
                (Entry::Formula(failure(other), Cached::Text(String::new()), Kind::Text), holds(other))
            }
        };
        self.annex.put(row, label);
        self.annex.put(row.moved(0, 1), truth(holds));
        row
    }

    /// Writes the first row, once all the others are there.
    pub(super) fn close_group(&mut self, group: Spot) {
        let last = self.annex.add_row(group);
        self.annex
            .put(last.moved(0, 1), Entry::Formula(Formula::word("TRUE"), Cached::Truth(true), Kind::Flag));
        let column = |column| Formula::range(group.moved(1, column), last.moved(0, column));
        let failed = Formula::call("MATCH", [Formula::word("FALSE"), column(1), Formula::word("0")]);
        let label = Formula::call(
            "IF",
            [holds(group), Formula::text(""), Formula::call("INDEX", [column(0), failed])],
        );
        self.annex.put(group, Entry::Formula(label, Cached::Text(String::new()), Kind::Text));
        self.annex.put(
            group.moved(0, 1),
            Entry::Formula(Formula::call("AND", [column(1)]), Cached::Truth(true), Kind::Flag),
        );
    }

    pub(super) fn group(&mut self, page: usize, conditions: impl IntoIterator<Item = Condition>) -> Spot {
        let group = self.open_group(page);
        for condition in conditions {
            self.add_condition(group, condition);
        }
        self.close_group(group);
        group
    }

    /// The group of a check, which is written later if it is new.
    pub(super) fn check(&mut self, check: Check, user: usize) -> Spot {
        if let Some(known) = self.checks.get(&check) {
            return *known;
        }
        let page = if let Check::Page(page) = check { page } else { user };
        let group = self.open_group(page);
        if matches!(check, Check::Page(_)) {
            // Kept for the checks of its inputs.
            self.annex.add_row(group);
        }
        self.checks.insert(check, group);
        self.tasks.push((group, Context { place: Place::Checks, page, cell: None }, Task::Check(check)));
        group
    }

    /// `formula` while all the `checks` hold.
    pub(super) fn guarded(&mut self, formula: Formula, checks: Checks, page: usize) -> Formula {
        let groups: Vec<_> = checks.iter().map(|check| self.check(*check, page)).collect();
        formula.only_if(match groups[..] {
            [] => Formula::word("TRUE"),
            [only] => holds(only),
            _ if groups.len() <= MOST_IN_ONE_FORMULA => Formula::call("AND", groups.into_iter().map(holds)),
            _ => {
                let known = self.joint_checks.get(&checks).copied();
                let joint =
                    known.unwrap_or_else(|| self.group(page, groups.into_iter().map(Condition::Group)));
                self.joint_checks.insert(checks, joint);
                holds(joint)
            }
        })
    }

    /// A page's group is closed by whoever adds the checks of its inputs.
    pub(super) fn write_check(&mut self, check: Check, group: Spot, context: Context) {
        let (graph, page) = (self.graph, context.page);
        let (scope, guards) = match check {
            Check::Page(page) => {
                (self.cells.report(page).map_or(NodeId::NONE, |report| report.guards()[0]), &[][..])
            }
            Check::Scope(scope) => {
                (scope, if let Step::Guards(guards) = graph.trace.step(scope) { &guards[..] } else { &[] })
            }
        };
        let mut seen = std::collections::HashSet::new();
        for guard in guards.iter().map(|guard| graph.core(*guard)).filter(|core| graph.of(*core).is_live) {
            let Some(formula) =
                seen.insert(self.identity(guard)).then(|| self.condition(guard, context)).flatten()
            else {
                continue;
            };
            let label = Message::new("workbook-turned")
                .with("condition", self.describe(guard, 0))
                .text(self.language);
            self.add_condition(group, Condition::Own(label, formula));
        }
        for inner in graph.of(scope).checks.iter().filter(|inner| **inner != check) {
            let inner = self.check(*inner, page);
            self.add_condition(group, Condition::Group(inner));
        }
        if matches!(check, Check::Scope(_)) {
            self.close_group(group);
        }
    }

    /// Equal for guards that say the same.
    fn identity(&self, guard: NodeId) -> String {
        let side = |node: NodeId| match self.graph.of(node).is_live {
            true => format!("{:?}", self.graph.core(node)),
            false => format!("{:?}", self.graph.trace.node(node).value),
        };
        match *self.graph.trace.step(guard) {
            Step::Binary(operator, left, right) => format!("{operator:?} {} {}", side(left), side(right)),
            Step::IsDefined(inner) => format!("defined {}", side(inner)),
            _ => side(guard),
        }
    }

    /// That the guard is as it was; `None` if a typed input's own check says so.
    fn condition(&mut self, guard: NodeId, context: Context) -> Option<Formula> {
        let (graph, node) = (self.graph, self.graph.trace.node(guard));
        let is_typed = |inner| {
            graph.of(inner).leaf.is_some_and(|leaf| self.cells.shown[leaf].role == super::cells::Role::Typed)
        };
        if matches!(node.step, Step::IsDefined(inner) if is_typed(inner)) {
            return None;
        }
        let formula = self.operand(guard, context);
        Some(match node.value {
            Ok(Value::Flag(true)) => formula,
            Ok(Value::Flag(false)) => Formula::call("NOT", [formula]),
            Ok(Value::Number(number)) => formula
                .with("-", Formula::number(number))
                .rounded(self.tie_places([guard; 2]))
                .with("=", Formula::word("0")),
            Ok(_) => formula.with("=", self.constant(guard, context)),
            Err(_) => Formula::call("ISERROR", [formula]),
        })
    }

    pub(super) fn cell_name(&self, shown: usize) -> String {
        let shown = &self.cells.shown[shown];
        let named = |report| self.labels(shown.page).cell(report, shown.address.side, shown.address.path);
        self.cells.report(shown.page).map(named).unwrap_or_default()
    }

    /// A guard in words, by the nearest values that have names.
    fn describe(&self, node: NodeId, depth: usize) -> String {
        let (graph, core) = (self.graph, self.graph.core(node));
        let cell = graph.of(core).leaf.or_else(|| graph.holders.get(&core).map(|holders| holders[0]));
        if let Some(name) = cell.map(|cell| self.cell_name(cell)).or_else(|| self.name(core).map(|own| own.0))
        {
            return name;
        }
        match (graph.trace.step(core), graph.operands(core).as_slice()) {
            (_, []) => graph
                .number(core)
                .map(|number| crate::engine::decimal::significant(number, 6).to_string())
                .unwrap_or_default(),
            _ if depth > 3 => "…".to_owned(),
            (Step::Rates(_), _) => self.language.say("workbook-rate-count"),
            (Step::Binary(operator, ..), [left, right]) => {
                let text = format!(
                    "{} {} {}",
                    self.describe(*left, depth + 1),
                    sign(*operator),
                    self.describe(*right, depth + 1)
                );
                if depth > 1 { format!("({text})") } else { text }
            }
            (_, operands) => self.describe(
                *operands.iter().find(|own| graph.of(**own).is_live).unwrap_or(&operands[0]),
                depth + 1,
            ),
        }
    }
}
