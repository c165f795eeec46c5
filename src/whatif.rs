//! Goal seek, data tables, sensitivity, simulation, optimising and bridges, for any worksheet.
//!
//! A `Setup` is what the user wrote. Checked against a document it becomes a `Question`, and
//! working that out, on any thread, gives an `Answer`.

mod audience;
pub(crate) mod bridge;
mod cause;
pub(crate) mod compare;
mod model;
pub(crate) mod notation;
pub(crate) mod optimise;
pub(crate) mod quantity;
mod round;
pub(crate) mod rules;
pub(crate) mod seek;
pub(crate) mod simulation;
pub(crate) mod start;
pub(crate) mod sweep;
#[cfg(test)]
mod tests;
pub(crate) mod tornado;

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

pub(crate) use audience::Audience;
pub(crate) use cause::{Cause, Reading};
pub(crate) use quantity::Quantity;
use rust_decimal::Decimal;

use crate::session::setups::Setup;
use crate::session::{Document, Solver};
use crate::text::{Language, Message, Side};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tool {
    Seek,
    Sweep,
    Tornado,
    Simulate,
    Optimise,
    Bridge,
}

impl Tool {
    pub(crate) const ALL: [Self; 6] =
        [Self::Seek, Self::Sweep, Self::Tornado, Self::Simulate, Self::Optimise, Self::Bridge];

    /// Its subcommand, and its name in a session file.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Seek => "seek",
            Self::Sweep => "sweep",
            Self::Tornado => "tornado",
            Self::Simulate => "simulate",
            Self::Optimise => "optimise",
            Self::Bridge => "bridge",
        }
    }

    pub(crate) fn of(setup: &Setup) -> Option<Self> {
        Self::ALL.into_iter().find(|tool| tool.id() == setup.tool)
    }

    pub(crate) fn title(self, language: Language) -> String {
        language.say(&format!("whatif-{}", self.id()))
    }

    /// The fewest and the most inputs that a set-up may name.
    pub(crate) fn inputs(self) -> (usize, usize) {
        match self {
            Self::Seek => (1, 1),
            Self::Sweep => (1, 2),
            Self::Tornado => (0, tornado::MOST_INPUTS),
            Self::Simulate => (1, 100),
            Self::Optimise => (1, optimise::MOST_INPUTS),
            Self::Bridge => (0, 0),
        }
    }
}

/// Shared with the thread that works, to follow it and to stop it.
#[derive(Debug, Default)]
pub(crate) struct Watch {
    is_cancelled: AtomicBool,
    done: AtomicUsize,
    work: AtomicUsize,
}

impl Watch {
    pub(crate) fn cancel(&self) {
        self.is_cancelled.store(true, Ordering::Relaxed);
    }

    fn is_cancelled(&self) -> bool {
        self.is_cancelled.load(Ordering::Relaxed)
    }

    /// Fails once the work is cancelled.
    pub(crate) fn go_on(&self) -> Result<(), Message> {
        if self.is_cancelled() { Err(Message::new("whatif-cancelled")) } else { Ok(()) }
    }

    pub(crate) fn percent_done(&self) -> usize {
        self.done.load(Ordering::Relaxed) * 100 / self.work.load(Ordering::Relaxed).max(1)
    }

    fn advance(&self, steps: usize) {
        self.done.fetch_add(steps, Ordering::Relaxed);
    }
}

/// What every tool is given: a document, the result to watch, and the value to judge it by.
#[derive(Clone)]
pub(crate) struct Subject {
    pub(crate) document: Document,
    pub(crate) result: Quantity,
    pub(crate) target: Decimal,
}

#[derive(Clone)]
pub(crate) struct Question {
    pub(crate) subject: Subject,
    pub(crate) plan: Plan,
}

#[derive(Clone)]
pub(crate) enum Plan {
    Seek(Quantity),
    Sweep(Box<sweep::Plan>),
    Tornado(tornado::Plan),
    Simulate(simulation::Plan),
    Optimise(optimise::Plan),
    Bridge(bridge::Plan),
}

pub(crate) struct Answer {
    pub(crate) subject: Subject,
    pub(crate) finding: Finding,
}

pub(crate) enum Finding {
    Seek(seek::Sought),
    Sweep(Box<sweep::Table>),
    Tornado(tornado::Tornado),
    Simulate(simulation::Simulation),
    Optimise(optimise::Optimised),
    Bridge(bridge::Bridge),
}

impl Question {
    /// Under the scenario in force.
    pub(crate) fn new(document: &Document, setup: &Setup, solver: &mut Solver) -> Result<Self, Message> {
        let tool = Tool::of(setup)
            .ok_or_else(|| Message::unknown("whatif-unknown-tool", &setup.tool, Tool::ALL.map(Tool::id)))?;
        let bridged = (tool == Tool::Bridge).then(|| bridge::under_scenario(document, setup)).transpose()?;
        let document = bridged.as_ref().unwrap_or(document);
        let mut pass = solver.pass(document);
        let result = Quantity::during(&mut pass, document, &setup.result)?;
        if result.is_column {
            return Err(result.complaint(Message::new("whatif-no-cell")));
        }
        let (fewest, most) = tool.inputs();
        if setup.vary.len() < fewest {
            return Err(Message::new("whatif-no-input"));
        }
        if setup.vary.len() > most {
            return Err(Message::new("whatif-too-many-inputs").with("limit", most));
        }
        let mut varied: Vec<(Quantity, &str)> = Vec::new();
        for own in &setup.vary {
            let input = Quantity::during(&mut pass, document, &own.cell)?;
            if input.address.side != Side::Input {
                return Err(input.complaint(Message::new("whatif-not-an-input")));
            }
            if varied.iter().any(|(other, _)| other.is_same_cell(&input)) {
                return Err(input.complaint(Message::new("whatif-varied-twice")));
            }
            varied.push((input, &own.values));
        }
        let target = notation::figure_or(&setup.target, result.kind(), Decimal::ZERO)?;
        let subject = Subject { document: document.clone(), result, target };
        let inputs = || varied.iter().map(|(input, _)| input.clone());
        let plan = match tool {
            Tool::Seek => Plan::Seek(inputs().next().ok_or(Message::new("whatif-no-input"))?),
            Tool::Sweep => Plan::Sweep(sweep::Plan::new(&varied)?.into()),
            Tool::Tornado => Plan::Tornado(tornado::Plan::new(&subject, inputs().collect(), setup, solver)?),
            Tool::Simulate => Plan::Simulate(simulation::Plan::new(&varied, setup, document)?),
            Tool::Optimise => Plan::Optimise(optimise::Plan::new(&subject, &varied, setup)?),
            Tool::Bridge => Plan::Bridge(bridge::Plan::new(&subject, solver)?),
        };
        Ok(Self { subject, plan })
    }

    /// The steps that the tool reports as it goes.
    fn work(&self) -> usize {
        match &self.plan {
            Plan::Seek(_) => 1,
            Plan::Sweep(plan) => plan.cells(),
            Plan::Tornado(plan) => plan.inputs.len(),
            Plan::Simulate(plan) => plan.trials,
            Plan::Optimise(_) => optimise::STARTS,
            Plan::Bridge(plan) => plan.work(),
        }
    }

    /// Fails if it was cancelled.
    pub(crate) fn answer(self, watch: &Watch) -> Result<Answer, Message> {
        watch.done.store(0, Ordering::Relaxed);
        watch.work.store(self.work(), Ordering::Relaxed);
        let Self { subject, plan } = self;
        let finding = match plan {
            Plan::Seek(input) => Finding::Seek(seek::run(&subject, input, watch)),
            Plan::Sweep(plan) => Finding::Sweep(sweep::run(&subject, *plan, watch).into()),
            Plan::Tornado(plan) => Finding::Tornado(tornado::run(&subject, &plan, watch)),
            Plan::Simulate(plan) => Finding::Simulate(simulation::run(&subject, plan, watch)?),
            Plan::Optimise(plan) => Finding::Optimise(optimise::run(&subject, plan, watch)),
            Plan::Bridge(plan) => Finding::Bridge(bridge::run(&subject, plan, watch)?),
        };
        watch.go_on().map(|()| Answer { subject, finding })
    }
}

impl Answer {
    /// Why the tool found nothing, where that is no mistake of the user's.
    pub(crate) fn unsolved(&self) -> Option<Message> {
        match &self.finding {
            Finding::Seek(sought) if sought.outcome.solution().is_none() => {
                sought.remark(&self.subject, Audience::People)
            }
            Finding::Optimise(optimised) => optimised.outcome.as_ref().err().cloned(),
            _ => None,
        }
    }

    pub(crate) fn tool(&self) -> Tool {
        match self.finding {
            Finding::Seek(_) => Tool::Seek,
            Finding::Sweep(_) => Tool::Sweep,
            Finding::Tornado(_) => Tool::Tornado,
            Finding::Simulate(_) => Tool::Simulate,
            Finding::Optimise(_) => Tool::Optimise,
            Finding::Bridge(_) => Tool::Bridge,
        }
    }
}
