//! `seek`, `sweep`, `tornado`, `simulate`, `optimise`, `bridge` and `compare`.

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
use crate::whatif::optimise::Goal;
use crate::whatif::{Plan, Question, Tool, Watch, quantity};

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
    /// Find the inputs, within bounds and constraints, at which a result is greatest or least
    #[command(alias = "optimize")]
    Optimise(Optimise),
    /// Split the difference that a scenario makes to a result among the inputs that it changes
    Bridge(Bridge),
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
    /// An uncertain input; may be repeated. DISTRIBUTION is uniform:LOW:HIGH, triangular:LOW:MODE:HIGH,
    /// pert:LOW:MODE:HIGH, normal:MEAN:DEVIATION, lognormal:MEAN:DEVIATION or
    /// discrete:VALUE:WEIGHT:VALUE:WEIGHT… [default: triangular, a tenth either side of the present value]
    #[arg(long, value_name = "PATH[=DISTRIBUTION]")]
    vary: Vec<String>,
    /// The value that the result should not miss [default: 0]
    #[arg(long, value_name = "VALUE", allow_hyphen_values = true)]
    threshold: Option<String>,
    /// The side of the threshold that is a miss [default: below]
    #[arg(long, value_name = "SIDE", value_parser = ["below", "above"])]
    miss: Option<String>,
    /// The rank correlation of two drawn inputs, from -1 to 1; may be repeated
    #[arg(long, value_name = "PATH,PATH=VALUE")]
    correlate: Vec<String>,
    /// With latin, each input covers its distribution evenly [default: random]
    #[arg(long, value_name = "METHOD", value_parser = ["random", "latin"])]
    sampling: Option<String>,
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
#[command(mut_arg("result", |result| result.hide(true)))]
pub(super) struct Optimise {
    /// An input to choose, with its bounds; may be repeated [default bounds: half its value either side]
    #[arg(long, value_name = "PATH=LOW:HIGH")]
    vary: Vec<String>,
    /// A varied input that takes whole numbers only; may be repeated
    #[arg(long, value_name = "PATH")]
    whole: Vec<String>,
    /// The result to make as great as it can be
    #[arg(long, value_name = "PATH", alias = "maximize", conflicts_with_all = ["minimise", "result"])]
    maximise: Option<String>,
    /// The result to make as small as it can be
    #[arg(long, value_name = "PATH", alias = "minimize", conflicts_with = "result")]
    minimise: Option<String>,
    /// Two formulas joined by <=, >= or =; may be repeated
    #[arg(long, value_name = "CONSTRAINT", allow_hyphen_values = true)]
    subject_to: Vec<String>,
    #[command(flatten)]
    study: Study,
}

#[derive(Args)]
#[command(mut_arg("scenario", |own| own.help("The scenario that the bridge leads to [default: the one in force, or the first]")))]
pub(super) struct Bridge {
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
