//! `seek`, `sweep`, `tornado`, `simulate`, `optimise`, `bridge` and `compare`.

mod study;

use std::path::PathBuf;

use clap::builder::NonEmptyStringValueParser;
use clap::{Args, Subcommand};

use self::study::{Asked, Study};
use super::Failure;
use super::output::Output;
use super::values::whole;
use crate::exchange::format::FileFormat;
use crate::exchange::paper::Paper;
use crate::exchange::whatif::{comparison, json, sections};
use crate::session::{Solver, store};
use crate::text::{Language, Message, Side};
use crate::whatif::compare::Comparison;
use crate::whatif::optimise::Goal;
use crate::whatif::simulation::MOST_TRIALS;
use crate::whatif::{Plan, Question, Tool, Watch, quantity};

#[derive(Subcommand)]
pub(super) enum Command {
    Seek(Seek),
    Sweep(Sweep),
    Tornado(Tornado),
    Simulate(Simulate),
    #[command(alias = "optimize")]
    Optimise(Optimise),
    Bridge(Bridge),
    Compare(Compare),
}

#[derive(Args)]
pub(super) struct Seek {
    #[arg(long, requires = "to")]
    vary: Option<String>,
    #[arg(long, allow_hyphen_values = true, value_parser = NonEmptyStringValueParser::new())]
    to: Option<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Sweep {
    #[arg(long)]
    vary: Vec<String>,
    #[arg(long, allow_hyphen_values = true)]
    threshold: Option<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Tornado {
    #[arg(long)]
    vary: Vec<String>,
    #[arg(long)]
    swing: Option<String>,
    #[arg(long, allow_hyphen_values = true)]
    threshold: Option<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Simulate {
    #[arg(long)]
    vary: Vec<String>,
    #[arg(long, allow_hyphen_values = true)]
    threshold: Option<String>,
    #[arg(long, value_parser = ["below", "above"])]
    miss: Option<String>,
    #[arg(long)]
    correlate: Vec<String>,
    #[arg(long, value_parser = ["random", "latin"])]
    sampling: Option<String>,
    #[arg(long, value_parser = whole(1..=MOST_TRIALS as u64))]
    trials: Option<u64>,
    #[arg(long, value_parser = whole(0..=u64::MAX))]
    seed: Option<u64>,
    #[arg(long, value_parser = whole(1..=256_u16))]
    threads: Option<u16>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
#[command(mut_arg("result", |result| result.hide(true)))]
pub(super) struct Optimise {
    #[arg(long)]
    vary: Vec<String>,
    #[arg(long)]
    whole: Vec<String>,
    #[arg(long, alias = "maximize", conflicts_with_all = ["minimise", "result"])]
    maximise: Option<String>,
    #[arg(long, alias = "minimize", conflicts_with = "result")]
    minimise: Option<String>,
    #[arg(long, allow_hyphen_values = true)]
    subject_to: Vec<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Bridge {
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Compare {
    file: PathBuf,
    #[arg(long)]
    result: Vec<String>,
    #[arg(long)]
    scenario: Vec<String>,
    #[command(flatten)]
    output: Output,
}

impl Command {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let (study, asked) = match self {
            Self::Compare(compare) => return compare.run(language),
            Self::Seek(own) => (&own.study, Asked::new(Tool::Seek, own.vary.as_slice(), &own.to)),
            Self::Sweep(own) => (&own.study, Asked::new(Tool::Sweep, &own.vary, &own.threshold)),
            Self::Tornado(own) => (
                &own.study,
                Asked { swing: own.swing.as_deref(), ..Asked::new(Tool::Tornado, &own.vary, &own.threshold) },
            ),
            Self::Simulate(own @ Simulate { trials, seed, .. }) => {
                let asked = Asked::new(Tool::Simulate, &own.vary, &own.threshold);
                let (miss, sampling) = (own.miss.as_deref(), own.sampling.as_deref());
                (
                    &own.study,
                    Asked {
                        trials: *trials,
                        seed: *seed,
                        miss,
                        sampling,
                        correlations: &own.correlate,
                        ..asked
                    },
                )
            }
            Self::Optimise(own) => {
                let maximised = own.maximise.as_deref().map(|path| (Goal::Maximise, path));
                let goal = maximised.or(own.minimise.as_deref().map(|path| (Goal::Minimise, path)));
                let asked = Asked::new(Tool::Optimise, &own.vary, &None);
                (&own.study, Asked { goal, whole: &own.whole, constraints: &own.subject_to, ..asked })
            }
            Self::Bridge(own) => (&own.study, Asked::new(Tool::Bridge, &[], &None)),
        };
        let (document, setup) = study.read(&asked, language)?;
        let mut question = Question::new(&document, &setup, &mut Solver::default())?;
        if let (Plan::Simulate(plan), Self::Simulate(own)) = (&mut question.plan, self) {
            plan.threads = own.threads.map_or(0, usize::from);
        }
        let answer = question.answer(&Watch::default())?;
        let unsolved = answer.unsolved();
        if unsolved.is_none() || study.output.format() == FileFormat::Json {
            let scenario = answer
                .subject
                .document
                .scenario()
                .map(|own| Message::new("export-scenario").with("name", &own.name));
            let preface = Vec::from_iter(scenario.map(|line| line.text(language)));
            let section = || sections::answer(&answer, study.output.format().audience(), language);
            let paper = || Paper { preface, ..Paper::new(language, vec![section()]) };
            study.output.emit(language, paper, || json::answer(&answer, language))?;
        }
        unsolved.map_or(Ok(()), |remark| Err(Failure::NoSolution(remark)))
    }
}

impl Compare {
    fn run(&self, language: Language) -> Result<(), Failure> {
        self.output.spare(&self.file)?;
        let mut document = store::consult(&self.file)?;
        if document.scenarios.is_empty() {
            return Err(Message::new("compare-no-scenarios").at(self.file.display()).into());
        }
        if !self.scenario.is_empty() {
            let found: Vec<_> =
                self.scenario.iter().map(|name| document.find_scenario(name)).collect::<Result<_, _>>()?;
            document.scenarios =
                found.into_iter().filter_map(|index| document.scenarios.get(index?).cloned()).collect();
        }
        let named = self.result.iter().map(|path| quantity::locate(&document, Side::Result, path));
        let comparison = Comparison::of(&document, &named.collect::<Result<Vec<_>, _>>()?);
        let paper = || Paper::new(language, vec![comparison::section(&comparison, language)]);
        self.output.emit(language, paper, || json::comparison(&comparison))
    }
}
