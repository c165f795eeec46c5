//! Goal seek, data tables, sensitivity and simulation, for any worksheet.
//!
//! A `Setup` is what the user wrote. Checked against a document it becomes a `Question`, and
//! working that out, on any thread, gives an `Answer`.

pub(crate) mod compare;
mod model;
pub(crate) mod notation;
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

pub(crate) use model::{Cause, Reading};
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
}

impl Tool {
    pub(crate) const ALL: [Self; 4] = [Self::Seek, Self::Sweep, Self::Tornado, Self::Simulate];

    /// Its subcommand, and its name in a session file.
    pub(crate) fn id(self) -> &'static str {
        match self {
            Self::Seek => "seek",
            Self::Sweep => "sweep",
            Self::Tornado => "tornado",
            Self::Simulate => "simulate",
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
}

impl Question {
    /// Under the scenario in force.
    pub(crate) fn new(document: &Document, setup: &Setup, solver: &mut Solver) -> Result<Self, Message> {
        let tool = Tool::of(setup)
            .ok_or_else(|| Message::unknown("whatif-unknown-tool", &setup.tool, Tool::ALL.map(Tool::id)))?;
        let result = Quantity::at(document, &setup.result, solver)?;
        let (fewest, most) = tool.inputs();
        if setup.vary.len() < fewest {
            return Err(Message::new("whatif-no-input"));
        }
        if setup.vary.len() > most {
            return Err(Message::new("whatif-too-many-inputs").with("limit", most));
        }
        let mut varied: Vec<(Quantity, &str)> = Vec::new();
        for own in &setup.vary {
            let input = Quantity::at(document, &own.cell, solver)?;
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
            Tool::Simulate => Plan::Simulate(simulation::Plan::new(&varied, setup)?),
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
        };
        watch.go_on().map(|()| Answer { subject, finding })
    }
}

impl Answer {
    pub(crate) fn tool(&self) -> Tool {
        match self.finding {
            Finding::Seek(_) => Tool::Seek,
            Finding::Sweep(_) => Tool::Sweep,
            Finding::Tornado(_) => Tool::Tornado,
            Finding::Simulate(_) => Tool::Simulate,
        }
    }
}
