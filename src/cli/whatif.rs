//! `seek`, `sweep`, `tornado`, `simulate` and `compare`.

mod study;

use std::path::PathBuf;

use clap::builder::NonEmptyStringValueParser;
use clap::{Args, Subcommand};

use self::study::{Asked, Study};
use super::Failure;
use super::output::Output;
use crate::exchange::format::FileFormat;
use crate::exchange::paper::Paper;
use crate::exchange::whatif::{comparison, json, sections};
use crate::session::{Solver, store};
use crate::text::{Language, Message, Side};
use crate::whatif::compare::Comparison;
use crate::whatif::{Finding, Plan, Question, Tool, Watch, quantity};

#[derive(Subcommand)]
pub(super) enum Command {
    /// Find the value of an input that gives a result its target
    Seek(Seek),
    /// Tabulate a result over the values of one input or two
    Sweep(Sweep),
    /// Rank the inputs by their effect on a result, with their switching values
    Tornado(Tornado),
    /// Draw inputs at random, and show the spread of a result
    Simulate(Simulate),
    /// Show a session's scenarios side by side
    Compare(Compare),
}

#[derive(Args)]
pub(super) struct Seek {
    /// The input to change; it may be left blank
    #[arg(long, value_name = "PATH", requires = "to")]
    vary: Option<String>,
    /// The target, read as a cell would: 8 and 8% are both 8 % for a percent
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true, value_parser = NonEmptyStringValueParser::new())]
    to: Option<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Sweep {
    /// The rows' input, and given again the columns'. VALUES is FROM:TO, FROM:TO:STEP or 'A;B;C'
    /// [default: around the present value]
    #[arg(long, value_name = "PATH[=VALUES]")]
    vary: Vec<String>,
    /// Mark where the result crosses this value [default: 0]
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true)]
    threshold: Option<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Tornado {
    /// An input to rank; may be repeated [default: all]
    #[arg(long, value_name = "PATH")]
    vary: Vec<String>,
    /// How far each input moves either way, in percent of its value [default: 10]
    #[arg(long, value_name = "PERCENT")]
    swing: Option<String>,
    /// The result at which an input has its switching value [default: 0]
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true)]
    threshold: Option<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Simulate {
    /// An uncertain input; may be repeated. DISTRIBUTION is uniform:LOW:HIGH, triangular:LOW:MODE:HIGH
    /// or normal:MEAN:DEVIATION [default: triangular, a tenth either side of the present value]
    #[arg(long, value_name = "PATH[=DISTRIBUTION]")]
    vary: Vec<String>,
    /// The value that the result should not miss [default: 0]
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true)]
    threshold: Option<String>,
    /// The side of the threshold that is a miss [default: below]
    #[arg(long, value_name = "SIDE", value_parser = ["below", "above"])]
    miss: Option<String>,
    /// The number of trials [default: 10000]
    #[arg(long, value_name = "N")]
    trials: Option<u64>,
    /// The same seed gives the same answer [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// The threads to use; the answer does not depend on it [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=256))]
    threads: Option<u16>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
pub(super) struct Compare {
    /// A session file
    #[arg(value_name = "FILE.ron")]
    file: PathBuf,
    /// A result to show; may be repeated [default: the headlines, and all single results that differ]
    #[arg(long, value_name = "PAGE.PATH")]
    result: Vec<String>,
    /// A scenario to set beside the base; may be repeated [default: all]
    #[arg(long, value_name = "NAME")]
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
                (&own.study, Asked { trials: *trials, seed: *seed, miss: own.miss.as_deref(), ..asked })
            }
        };
        let (document, setup) = study.read(&asked, language)?;
        let mut question = Question::new(&document, &setup, &mut Solver::default())?;
        if let (Plan::Simulate(plan), Self::Simulate(own)) = (&mut question.plan, self) {
            plan.threads = own.threads.map_or(0, usize::from);
        }
        let answer = question.answer(&Watch::default())?;
        let unsolved = match &answer.finding {
            Finding::Seek(sought) if sought.outcome.solution().is_none() => sought.remark(&answer.subject),
            _ => None,
        };
        if unsolved.is_none() || study.output.format() == FileFormat::Json {
            let scenario =
                document.scenario().map(|own| Message::new("export-scenario").with("name", &own.name));
            let preface = Vec::from_iter(scenario.map(|line| line.text(language)));
            let paper =
                || Paper { preface, ..Paper::new(language, vec![sections::answer(&answer, language)]) };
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
