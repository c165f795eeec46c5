//! What a what-if command works on: a worksheet or a saved session, and a set-up made of its options.

use std::path::Path;

use clap::Args;

use crate::cli::Failure;
use crate::cli::given::{self, Given};
use crate::cli::output::{self, Output};
use crate::cli::values::whole;
use crate::engine::{Entry, Kind, Problem, RowEdit};
use crate::formula::entry;
use crate::session::setups::{Setup, Varied};
use crate::session::{Address, Document, Place, Solver, store};
use crate::text::read::Marks;
use crate::text::{Labels, Language, Message, Side};
use crate::whatif::optimise::{Constraint, Goal};
use crate::whatif::quantity::{locate, locate_input, upstream};
use crate::whatif::rules::standing_faults;
use crate::whatif::{Quantity, Tool, notation, start};

#[derive(Args)]
pub(super) struct Study {
    #[command(flatten)]
    given: Given,
    #[arg(long)]
    result: Option<String>,
    #[arg(long)]
    scenario: Option<String>,
    #[arg(long, value_parser = whole(1..=u16::MAX))]
    setup: Option<u16>,
    #[command(flatten)]
    pub(super) output: Output,
}

/// The options that differ from tool to tool.
pub(super) struct Asked<'a> {
    pub(super) tool: Tool,
    pub(super) vary: &'a [String],
    pub(super) target: Option<&'a str>,
    pub(super) swing: Option<&'a str>,
    pub(super) miss: Option<&'a str>,
    pub(super) trials: Option<u64>,
    pub(super) seed: Option<u64>,
    pub(super) sampling: Option<&'a str>,
    pub(super) correlations: &'a [String],
    /// With the path of the result.
    pub(super) goal: Option<(Goal, &'a str)>,
    pub(super) whole: &'a [String],
    pub(super) constraints: &'a [String],
}

impl<'a> Asked<'a> {
    pub(super) fn new(tool: Tool, vary: &'a [String], target: &'a Option<String>) -> Self {
        let (swing, miss, trials, seed, sampling, correlations, goal, whole, constraints) =
            Default::default();
        Self {
            tool,
            vary,
            target: target.as_deref(),
            swing,
            miss,
            trials,
            seed,
            sampling,
            correlations,
            goal,
            whole,
            constraints,
        }
    }

    /// The options that relate the varied inputs to each other and to the result.
    fn relate(&self, setup: &mut Setup, document: &Document, marks: Marks) -> Result<(), Message> {
        if !self.correlations.is_empty() {
            let read = |text: &String| notation::correlation(text, document, marks);
            setup.correlations = self
                .correlations
                .iter()
                .map(read)
                .collect::<Result<_, _>>()
                .map_err(|own| own.at("--correlate"))?;
        }
        if !self.constraints.is_empty() {
            let read = |text: &String| Constraint::canonical(text, marks);
            setup.constraints = self
                .constraints
                .iter()
                .map(read)
                .collect::<Result<_, _>>()
                .map_err(|own| own.at("--subject-to"))?;
        }
        for path in self.whole {
            let cell = locate_input(document, path).map_err(|message| message.at("--whole"))?;
            let varied = setup.vary.iter_mut().find(|own| own.cell == cell);
            varied
                .ok_or_else(|| Message::new("optimise-not-varied").quoting("name", path).at("--whole"))?
                .whole = true;
        }
        self.sampling.inspect(|own| setup.sampling = (*own).to_owned());
        self.goal.inspect(|(goal, _)| setup.goal = goal.id().to_owned());
        Ok(())
    }
}

impl Study {
    pub(super) fn read(&self, asked: &Asked<'_>, language: Language) -> Result<(Document, Setup), Failure> {
        // No worksheet's id has a dot or a slash, or is a sample's name.
        let is_session =
            |path: &&Path| self.given.sheet.contains(['.', '/', '\\']) || store::sample_at(path).is_some();
        let file = Some(Path::new(&self.given.sheet)).filter(is_session);
        file.into_iter().chain(self.given.files()).try_for_each(|input| self.output.spare(input))?;
        let mut document = match file {
            Some(file) => given::session(file, self.given.law, language)?,
            None => {
                let document = Document::of(self.given.read(language)?);
                document.notes().iter().for_each(|note| crate::cli::output::warn(note, language));
                document
            }
        };
        if let Some(name) = &self.scenario {
            document.active = document.find_scenario(name)?;
        }
        if file.is_some() {
            self.assign(&mut document, language)?;
        }
        let setup = self.setup(&mut document, asked, language)?;
        given::refuse(complaints(&document, &setup, file.is_some(), language))?;
        Ok((document, setup))
    }

    /// Changes a session's inputs for this run only.
    fn assign(&self, document: &mut Document, language: Language) -> Result<(), Message> {
        if let Some(file) = self.given.files().next() {
            return Err(Message::new("whatif-file-with-session").at(file.display()));
        }
        for assignment in &self.given.assignments {
            let (path, text) = given::split_assignment(assignment)?;
            let address = locate(document, Side::Input, path)?;
            let page = document.page_named(&address.page)?;
            if !page.inputs.has_cell(address.path) {
                return Err(Message::new("written-no-such-cell").at(path));
            }
            let entry = entry::read(page.sheet, address.path, text, Marks::argument(language));
            document.set(&address, entry.map_err(|message| message.at(path))?);
        }
        Ok(())
    }

    fn saved(&self, document: &Document, asked: &Asked<'_>) -> Result<Option<Setup>, Message> {
        let mut own =
            document.setups.setups.iter().filter(|setup| Tool::of(setup) == Some(asked.tool)).cloned();
        match self.setup {
            Some(number) => own
                .nth(usize::from(number) - 1)
                .map(Some)
                .ok_or_else(|| Message::new("whatif-no-such-setup").with("number", number)),
            None => Ok(own
                .next()
                .filter(|_| asked.vary.is_empty() && self.result.is_none() && asked.goal.is_none())),
        }
    }

    fn setup(
        &self,
        document: &mut Document,
        asked: &Asked<'_>,
        language: Language,
    ) -> Result<Setup, Message> {
        let (saved, marks) = (self.saved(document, asked)?, Marks::argument(language));
        let mut setup = saved.unwrap_or_else(|| Setup::new(asked.tool.id(), Place::default()));
        if !asked.vary.is_empty() {
            let varied = asked.vary.iter().map(|text| varied(document, asked.tool, text, marks));
            setup.vary = varied.collect::<Result<_, _>>().map_err(|message| message.at("--vary"))?;
            for (path, values) in asked.vary.iter().filter_map(|text| text.split_once('=')) {
                if let Some(doubt) = notation::doubt_about_commas(values, marks) {
                    output::warn(&doubt.at(path).at(language.say("import-note")), language);
                }
            }
        }
        if setup.vary.len() < asked.tool.inputs().0 {
            return Err(Message::new("whatif-no-input").at("--vary"));
        }
        let solver = &mut Solver::default();
        asked.relate(&mut setup, document, marks)?;
        self.scenario
            .iter()
            .filter(|_| asked.tool == Tool::Bridge)
            .for_each(|name| setup.scenario.clone_from(name));
        if let Some((goal, path)) = asked.goal {
            let option = format!("--{}", goal.id());
            setup.result =
                (&locate(document, Side::Result, path).map_err(|message| message.at(option))?).into();
        } else if asked.tool == Tool::Optimise && setup.result == Place::default() {
            return Err(Message::new("optimise-no-goal"));
        } else if let Some(path) = &self.result {
            setup.result =
                (&locate(document, Side::Result, path).map_err(|message| message.at("--result"))?).into();
        } else if setup.result == Place::default() {
            let input =
                setup.vary.first().map(|own| Quantity::at(document, &own.cell, solver)).transpose()?;
            let only_page = document.pages.front().filter(|_| document.pages.len() == 1);
            let page = input.as_ref().map(|own| &own.address.page).or(only_page.map(|page| &page.name));
            let result = page.and_then(|page| start::result_for(document, page, input.as_ref(), solver));
            setup.result = (&result.ok_or_else(|| Message::new("whatif-no-cell").at("--result"))?).into();
        }
        let kind =
            Quantity::at(document, &setup.result, solver).map_err(|message| message.at("--result"))?.kind();
        let target = if asked.tool == Tool::Seek { "--to" } else { "--threshold" };
        let figures = [
            (&mut setup.target, asked.target, kind, target),
            (&mut setup.swing, asked.swing, Kind::Percent, "--swing"),
        ];
        for (own, text, kind, option) in figures {
            if let Some(text) = text {
                *own = notation::canonical(text, kind, marks).map_err(|message| message.at(option))?;
            }
        }
        setup.trials = asked.trials.map_or(setup.trials, |trials| trials.to_string());
        setup.seed = asked.seed.map_or(setup.seed, |seed| seed.to_string());
        setup.miss = asked.miss.map_or(setup.miss, str::to_owned);
        Ok(setup)
    }
}

/// Reads `PATH` or `PATH=VALUES`.
fn varied(document: &mut Document, tool: Tool, text: &str, marks: Marks) -> Result<Varied, Message> {
    let (path, values) = text.split_once('=').unwrap_or((text, ""));
    if !values.is_empty() && matches!(tool, Tool::Seek | Tool::Tornado) {
        return Err(Message::new("whatif-path-only").quoting("text", text));
    }
    let place = locate_input(document, path)?;
    let address = place.address(document)?;
    // A table's last row is not there at all if its only figure was left out.
    let rows = document.page_named(&address.page)?.inputs.row_count(address.path.key);
    if address.path.row() == Some(rows) && !place.is_column() {
        document.edit_rows(&address.page, address.path.key, RowEdit::Insert(rows));
    }
    let kind =
        address.field(document).filter(|_| !place.is_column()).map_or(Kind::Number, |field| field.kind);
    let values = notation::canonical(values, kind, marks).map_err(|message| message.at(path))?;
    Ok(Varied::new(place, values))
}

/// The faults behind the result, apart from those that a value in each blank varied cell would mend.
/// As in `report`, a session's blank input only leaves results undefined.
fn complaints(document: &Document, setup: &Setup, is_session: bool, language: Language) -> Vec<Message> {
    let varied = setup
        .vary
        .iter()
        .filter(|own| !own.cell.is_column())
        .filter_map(|own| own.cell.address(document).ok());
    let blank: Vec<Address> = varied.filter(|at| document.entry(at).is_some_and(Entry::is_blank)).collect();
    let counts = |problem| !is_session || !matches!(problem, Problem::Missing | Problem::TooFewRows(_));
    let (mut solver, mut complaints) = (Solver::default(), Vec::new());
    let mut solve = solver.solving(document);
    for page in upstream(document, &setup.result.page) {
        let mut solution = (*solve(page)).clone();
        if !blank.is_empty() && !solution.report.faults.is_empty() {
            let standing = standing_faults(document, &blank, &page.name);
            solution.report.retain_faults(|fault| standing.contains(fault));
        }
        let lines = given::complaints(&solution, &Labels::new(page.sheet, language), counts);
        complaints.extend(lines.into_iter().map(|line| if is_session { line.at(&page.name) } else { line }));
    }
    complaints
}
