//! Each operation of the trace in a spreadsheet's words.

use rust_decimal::Decimal;

use super::annex::{Cached, Entry, Place};
use super::formula::Formula;
use super::plan::MOST_SPELT_OUT;
use super::writer::{Context, Task, Writer};
use crate::engine::trace::Step;
use crate::engine::{Function, Kind, NodeId, Operator};
use crate::exchange::paper::Content;
use crate::exchange::paper::workbook::layout::Spot;

/// A float's noise is rounded away this many places beyond those that count.
const SPARE_PLACES: u32 = 6;
/// More scattered parts than this are gathered in a column first.
const MOST_PARTS: usize = 12;

pub(super) fn sign(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "+",
        Operator::Subtract => "-",
        Operator::Multiply | Operator::And => "*",
        Operator::Divide => "/",
        Operator::Power => "^",
        Operator::Above => ">",
        Operator::AtLeast => ">=",
        Operator::Below => "<",
        Operator::AtMost => "<=",
        Operator::Equal => "=",
        Operator::Unequal => "<>",
    }
}

impl Writer<'_> {
    /// A core's own operation, on pointers to its operands where they have cells.
    pub(super) fn spelt_out(&mut self, core: NodeId, context: Context) -> Formula {
        let graph = self.graph;
        if !graph.of(core).is_live {
            return self.constant(core, context);
        }
        match *graph.trace.step(core) {
            Step::Binary(Operator::Add, ..) => self.sum(core, context),
            Step::Binary(operator, left, right) => self.binary(operator, [left, right], context),
            Step::Negate(inner) => self.operand(inner, context).negated(),
            Step::IsDefined(inner) => {
                Formula::call("NOT", [Formula::call("ISERROR", [self.operand(inner, context)])])
            }
            Step::Select { condition, yes, no } => {
                Formula::call("IF", [condition, yes, no].map(|own| self.operand(own, context)))
            }
            Step::Only { inner, condition } => {
                self.operand(inner, context).only_if(self.operand(condition, context))
            }
            Step::Call(function, ref arguments) => self.function(function, arguments, context),
            Step::Rates(ref flows) => self.count_of_rates(core, flows, context),
            Step::Rate(rates, _) => self.rate(core, graph.core(rates), context),
            _ => self.constant(core, context),
        }
    }

    /// The places at which two values that are equal in decimals are equal in floats too.
    pub(super) fn tie_places(&self, nodes: [NodeId; 2]) -> u32 {
        let scale = nodes.iter().map(|node| self.graph.of(*node).scale).fold(1.0, f64::max);
        (11.0 - scale.log10()).clamp(2.0, 10.0) as u32
    }

    fn binary(&mut self, operator: Operator, [left, right]: [NodeId; 2], context: Context) -> Formula {
        let graph = self.graph;
        // Dividing by zero is an error of itself.
        let divisor = match *graph.trace.step(graph.core(right)) {
            Step::Only { inner, condition }
                if operator == Operator::Divide && self.is_nonzero_test(condition, inner) =>
            {
                inner
            }
            _ => right,
        };
        let is_zero = |node: NodeId| !graph.of(node).is_live && graph.number(node) == Some(Decimal::ZERO);
        let first = self.operand(left, context);
        let second = self.own_period(right, context).filter(|_| operator == Operator::Power);
        let second = second.unwrap_or_else(|| self.operand(divisor, context));
        let is_typed = |node: NodeId| {
            !graph.of(node).is_live
                || matches!(graph.trace.step(graph.core(node)), Step::Input { formula, .. } if !formula.is_some())
        };
        let is_tie = graph.number(left).is_some() && graph.number(left) == graph.number(right);
        match operator {
            Operator::And => Formula::call("AND", [first, second]),
            Operator::Subtract if is_zero(left) => second.negated(),
            Operator::Add | Operator::Subtract | Operator::Multiply | Operator::Divide | Operator::Power => {
                first.with(sign(operator), second)
            }
            // What is equal now is likely equal by construction, and floats would blur that.
            _ if is_tie && !(is_typed(left) && is_typed(right)) => {
                let gap = if is_zero(right) { first } else { first.with("-", second) };
                gap.rounded(self.tie_places([left, right])).with(sign(operator), Formula::word("0"))
            }
            _ => first.with(sign(operator), second),
        }
    }

    fn is_nonzero_test(&self, condition: NodeId, of: NodeId) -> bool {
        let (graph, is_zero) = (self.graph, |node| self.graph.number(node) == Some(Decimal::ZERO));
        matches!(*graph.trace.step(graph.core(condition)), Step::Binary(Operator::Unequal, tested, zero)
            if graph.core(tested) == graph.core(of) && !graph.of(zero).is_live && is_zero(zero))
    }

    /// A constant exponent that is the row's own year or period points to that, so that all rows read alike.
    fn own_period(&self, exponent: NodeId, context: Context) -> Option<Formula> {
        let (shown, cell) = (&self.cells.shown, context.cell.filter(|_| context.place == Place::Steps)?);
        let number = self.graph.number(exponent).filter(|_| !self.graph.of(exponent).is_live)?;
        let row = shown[..cell]
            .iter()
            .rev()
            .take_while(|own| own.record.is_some() && own.record == shown[cell].record);
        let first = row.last().filter(|own| own.field.kind == Kind::Integer && self.is_numbering(own))?;
        matches!(first.placed.cell.content, Content::Number(own, ..) if own == number)
            .then(|| Formula::cell(first.placed.spot, false))
    }

    /// A constant that only counts the rows of its table.
    pub(super) fn is_numbering(&self, shown: &super::cells::Shown<'_>) -> bool {
        let Content::Number(number, Kind::Integer, _) = shown.placed.cell.content else { return false };
        let row = shown.address.path.row().filter(|_| !self.graph.of(shown.node).is_live);
        let leads = shown.placed.spot.column == 0
            || shown
                .record
                .is_some_and(|(table, _)| shown.placed.spot.row == self.cells.layout.tables[table].first.row);
        leads && row.is_some_and(|row| number == row.into() || number == (row + 1).into())
    }

    fn sum(&mut self, core: NodeId, context: Context) -> Formula {
        let (mut terms, mut rest) = (Vec::new(), core);
        while let Step::Binary(Operator::Add, left, right) = *self.graph.trace.step(rest) {
            terms.push(right);
            rest = self.graph.core(left);
            if !self.plan(context).of(rest).is_partial_sum {
                break;
            }
        }
        terms.push(rest);
        terms.reverse();
        if terms.len() > MOST_SPELT_OUT {
            return Formula::call("SUM", self.listed(&terms, context));
        }
        let terms: Vec<_> = terms.into_iter().map(|term| self.operand(term, context)).collect();
        match runs(&terms)[..] {
            [ref range] if terms.len() > 2 => Formula::call("SUM", [range.clone()]),
            _ => terms.into_iter().reduce(|sum, term| sum.with("+", term)).unwrap_or_else(Formula::undefined),
        }
    }

    fn is_pointer(&self, node: NodeId, context: Context) -> bool {
        let core = self.graph.core(node);
        self.graph.of(core).leaf.is_some()
            || self.plan(context).of(core).has_cell
            || self.holder(core, context).is_some()
    }

    /// Many values as the arguments of one function.
    fn listed(&mut self, nodes: &[NodeId], context: Context) -> Vec<Formula> {
        let is_short = |node: &NodeId| {
            self.is_pointer(*node, context) || self.plan(context).of(self.graph.core(*node)).size <= 3
        };
        if nodes.iter().all(is_short) {
            let parts = runs(&Vec::from_iter(nodes.iter().map(|node| self.operand(*node, context))));
            if parts.len() <= MOST_PARTS {
                return parts;
            }
        }
        let (first, last) = self.gathered(nodes, context);
        vec![Formula::range(first, last)]
    }

    /// The first and the last cell of a new column that holds the nodes.
    pub(super) fn gathered(&mut self, nodes: &[NodeId], context: Context) -> (Spot, Spot) {
        let title = format!("{}: {}", self.page_name(context.page), self.unnamed(context));
        let first = self.annex.open(context.place, context.page, title).moved(0, 1);
        for (row, node) in (0..).zip(nodes) {
            let spot = first.moved(row, 0);
            self.annex.put(Spot { column: 0, ..spot }, Entry::Label((row + 1).to_string()));
            if node.is_some() {
                self.tasks.push((spot, context, Task::Copy(*node)));
            } else {
                self.annex.put(spot, Entry::Formula(Formula::word("0"), Cached::Number(0.0), Kind::Number));
            }
        }
        (first, first.moved(nodes.len().saturating_sub(1) as u32, 0))
    }

    fn function(&mut self, function: Function, arguments: &[NodeId], context: Context) -> Formula {
        if let Function::Min | Function::Max = function {
            let parts = match arguments.len() {
                ..=MOST_SPELT_OUT => arguments.iter().map(|own| self.operand(*own, context)).collect(),
                _ => self.listed(arguments, context),
            };
            return Formula::call(if function == Function::Min { "MIN" } else { "MAX" }, parts);
        }
        let Some(first) = arguments.first().copied() else { return Formula::undefined() };
        let is_input = self
            .graph
            .of(first)
            .leaf
            .is_some_and(|leaf| self.cells.shown[leaf].role == super::cells::Role::Typed);
        let value = self.operand(first, context);
        // A float that should lie on a step may lie just under it.
        let clean = |places: u32| {
            if is_input || places > 8 { value.clone() } else { value.clone().rounded(places + SPARE_PLACES) }
        };
        match function {
            Function::Round => {
                let places = arguments
                    .get(1)
                    .and_then(|own| u32::try_from(self.graph.number(*own)?).ok())
                    .unwrap_or(0);
                clean(places).rounded(places)
            }
            Function::Floor => Formula::call("INT", [clean(0)]),
            Function::Ceil => Formula::call("INT", [clean(0).negated()]).negated(),
            Function::Sqrt => Formula::call("SQRT", [value]),
            Function::Ln => Formula::call("LN", [value]),
            Function::Exp => Formula::call("EXP", [value]),
            _ => Formula::call("ABS", [value]),
        }
    }
}

/// Joins pointers to neighbouring cells into ranges.
pub(super) fn runs(parts: &[Formula]) -> Vec<Formula> {
    let (mut joined, mut rest) = (Vec::new(), parts);
    while let Some(first) = rest.first() {
        let along = |rows: u32, columns: u16| {
            let expected = std::iter::successors(first.as_cell(), |spot| Some(spot.moved(rows, columns)));
            expected.zip(rest).take_while(|(spot, part)| part.as_cell() == Some(*spot)).count()
        };
        let length = along(1, 0).max(along(0, 1)).max(1);
        let ends = first.as_cell().zip(rest[length - 1].as_cell()).filter(|_| length > 1);
        joined.push(ends.map_or_else(|| first.clone(), |(first, last)| Formula::range(first, last)));
        rest = &rest[length..];
    }
    joined
}
