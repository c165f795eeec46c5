//! A worksheet is a schema plus one pure function; `Sheet` is one with its types erased.

use std::collections::HashMap;
use std::sync::{Arc, OnceLock};

use super::chart::Chart;
use super::{
    Answer, Fault, Field, Form, Guards, InputRecord, Inputs, Outcome, Path, Record, Report, ResultRecord,
    Warning,
};
use super::{fact, reading, trace, validate};

/// Implemented by the struct of a worksheet's inputs.
pub(crate) trait Worksheet: InputRecord + Send + Sync + 'static {
    const ID: &'static str;
    /// Further files of labels, as `PANE/FILE`, for a worksheet that computes with the code of others.
    const BORROWS_LABELS: &'static [&'static str] = &[];
    /// It goes on from a worksheet that reads a firm's statements, and so keeps to their unit.
    const FOLLOWS: Option<Follows> = None;
    type Results: ResultRecord + 'static;

    /// Modes and rules across fields. A cell that is blank or out of range reads as blank here.
    fn rules(&self, _form: &mut Form) {}

    /// An `Err` makes every result undefined and every table empty.
    fn compute(&self) -> Outcome<Self::Results>;

    /// The point of the results. Most worksheets that judge nothing need only the message `answer`.
    fn answer(&self, _results: &Self::Results) -> Outcome<Answer> {
        Ok(Answer::neutral("answer"))
    }

    fn warnings(&self, _results: &Self::Results) -> Vec<Warning> {
        Vec::new()
    }

    /// Called only when a chart is drawn.
    fn charts(&self, results: &Self::Results) -> Vec<Chart>;
}

/// How a new page of one worksheet is linked to the session's pages of others.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Follows {
    /// The worksheet that it cannot do without.
    pub(crate) leader: &'static str,
    /// An input, and the worksheet and the name there that it links to.
    pub(crate) links: &'static [(Path, &'static str, &'static str)],
}

/// A worksheet's inputs together with their results.
pub(super) trait Solved: Send + Sync {
    fn results(&self) -> &dyn Record;
    fn answer(&self) -> Outcome<Answer>;
    fn warnings(&self) -> Vec<Warning>;
    fn charts(&self) -> Vec<Chart>;
}

impl<W: Worksheet> Solved for (W, W::Results) {
    fn results(&self) -> &dyn Record {
        &self.1
    }

    fn answer(&self) -> Outcome<Answer> {
        self.0.answer(&self.1)
    }

    fn warnings(&self) -> Vec<Warning> {
        self.0.warnings(&self.1)
    }

    fn charts(&self) -> Vec<Chart> {
        self.0.charts(&self.1)
    }
}

pub(super) struct Run {
    pub(super) form: Form,
    pub(super) faults: Vec<Fault>,
    pub(super) solved: Outcome<Arc<dyn Solved>>,
}

/// An entry of the registry. Its schema is built on first use.
#[derive(Debug)]
pub(crate) struct Sheet {
    pub(crate) id: &'static str,
    pub(crate) borrows_labels: &'static [&'static str],
    pub(crate) follows: Option<Follows>,
    describe: fn() -> [Vec<Field>; 2],
    schema: OnceLock<[Vec<Field>; 2]>,
    run: fn(&Inputs) -> Run,
}

impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Sheet {
    pub(crate) fn of<W: Worksheet>() -> Self {
        Self {
            id: W::ID,
            follows: W::FOLLOWS,
            borrows_labels: W::BORROWS_LABELS,
            describe: describe::<W>,
            schema: OnceLock::new(),
            run: run::<W>,
        }
    }

    pub(crate) fn inputs(&self) -> &[Field] {
        &self.schema.get_or_init(self.describe)[0]
    }

    pub(crate) fn results(&self) -> &[Field] {
        &self.schema.get_or_init(self.describe)[1]
    }

    pub(crate) fn applies_law(&self) -> bool {
        let by_law = |field: &Field| field.by_law || field.columns.iter().any(|column| column.by_law);
        self.inputs().iter().chain(self.results()).any(by_law)
    }

    /// The table whose rows give names to formulas, which makes the worksheet a scratchpad.
    pub(crate) fn table_of_names(&self) -> Option<&Field> {
        self.inputs().iter().find(|table| table.defines_names)
    }

    pub(crate) fn defines_names(&self) -> bool {
        self.table_of_names().is_some()
    }

    /// Whether the input cell at `path` is kept out of a reader's sight.
    pub(crate) fn is_backstage(&self, path: Path) -> bool {
        Field::find(self.inputs(), path.key).is_some_and(|own| own.backstage)
    }

    /// Whether its amounts come from the statements, and so are in their unit rather than in crowns.
    pub(crate) fn rests_on_statements(&self) -> bool {
        rests_on_statements(self.follows.as_ref(), self.inputs())
    }

    pub(crate) fn blank_inputs(&'static self) -> Inputs {
        Inputs::blank(self.inputs())
    }

    pub(crate) fn compute(&'static self, inputs: &Inputs) -> Report {
        let (run, guards) = Guards::around(|| (self.run)(inputs));
        Report::new(self, inputs, run, [guards, Guards::of_rows()])
    }

    /// Like `compute`, and the report can explain its numbers. This is the trace of one page alone.
    pub(crate) fn compute_with_working(&'static self, inputs: &Inputs) -> Report {
        let (report, trace) = trace::record(|| self.compute(inputs));
        report.with_working(&Arc::new(trace))
    }
}

fn rests_on_statements(follows: Option<&Follows>, inputs: &[Field]) -> bool {
    follows.is_some() || inputs.iter().any(|field| field.shared)
}

fn describe<W: Worksheet>() -> [Vec<Field>; 2] {
    let mut schema = [W::fields(), W::Results::fields()];
    if rests_on_statements(W::FOLLOWS.as_ref(), &schema[0]) {
        schema.iter_mut().flatten().for_each(Field::drop_currency);
    }
    schema
}

fn run<W: Worksheet>(inputs: &Inputs) -> Run {
    let mut form = Form::default();
    let mut faults = validate::oversized(inputs);
    if let Some(reason) = faults.first().map(Fault::reason) {
        return Run { form, faults, solved: Err(reason) };
    }
    let mut given: W = reading::read(inputs, &HashMap::new());
    given.rules(&mut form);
    form.finish();
    faults = validate::faults(inputs, &form);
    if let Some(reason) = faults.iter().find(|fault| fault.is_fatal(inputs.fields())).map(Fault::reason) {
        return Run { form, faults, solved: Err(reason) };
    }
    if !faults.is_empty() {
        given = reading::read(inputs, &faults.iter().map(|fault| (fault.path, fault.reason())).collect());
    }
    fact::take_blind_branch();
    let results = given.compute();
    let results = fact::take_blind_branch().map_or(results, Err);
    Run { form, faults, solved: results.map(|results| Arc::new((given, results)) as Arc<dyn Solved>) }
}
