//! The example's values that an answer still rests on, across links.

use std::collections::{BTreeSet, HashSet, VecDeque};

use super::links::{self, Extent, Target};
use super::{Address, Document, Page, Solver};
use crate::engine::{Entry, Form, Inputs, Kind, Path};
use crate::formula;
use crate::text::Side;
use crate::text::read::Marks;

/// Those that the mode reads. The names of rows decide nothing.
pub(crate) fn in_use(inputs: &Inputs, form: &Form) -> Vec<Path> {
    let is_figure = |path: Path| path.field(inputs.fields()).is_some_and(|field| field.kind != Kind::Text);
    inputs
        .examples()
        .into_iter()
        .filter(|path| form.uses(*path) && is_figure(*path) && !inputs.is_at_default(*path))
        .collect()
}

/// What the formulas name in those cells of a page that `is_wanted` accepts.
pub(crate) fn links_of(document: &Document, page: &Page, is_wanted: impl Fn(Path) -> bool) -> Vec<Target> {
    let (inputs, mut seen, mut targets) = (document.inputs_of(page), HashSet::new(), Vec::new());
    inputs.visit(&mut |path, _, entry| {
        if let Entry::Formula { source, value: None } = entry
            && is_wanted(path)
            && seen.insert((path.key, source))
            && let Ok(formula) = formula::parse(source, Marks::FILE)
        {
            let from = Address::input(&page.name, path);
            targets.extend(
                formula
                    .references()
                    .into_iter()
                    .filter_map(|name| links::resolve(document, &from, name).ok()),
            );
        }
    });
    targets
}

/// The page's own first. A link to a result brings in its whole page, and one to an input only that input.
pub(crate) fn feeding(document: &Document, page: &Page, solver: &mut Solver) -> Vec<Address> {
    let whole = |page| Target { address: Address::result(page, Path::of("")), extent: Extent::Cell };
    let (mut waiting, mut followed) = (VecDeque::from([whole(&page.name)]), HashSet::new());
    let (mut found, mut listed, mut solve) = (Vec::new(), HashSet::new(), solver.solving(document));
    while let Some(mut target) = waiting.pop_front() {
        let Some(page) = document.page(&target.address.page) else { continue };
        if target.address.side == Side::Result {
            target = whole(&page.name);
        }
        if !followed.insert((target.address.clone(), target.extent == Extent::Cell)) {
            continue;
        }
        let solution = solve(page);
        let is_read = |path: Path| match target.address.side {
            Side::Result => solution.report.form.uses(path),
            Side::Input => {
                target
                    .nth(if target.extent == Extent::Column { path.row() } else { path.item }.unwrap_or(0))
                    .path
                    == path
            }
        };
        let own = in_use(&document.inputs_of(page), &solution.report.form)
            .into_iter()
            .filter(|path| is_read(*path));
        // A table that pages share counts once.
        found.extend(
            own.map(|path| Address::input(&page.name, path))
                .filter(|cell| listed.insert(document.overridden_as(cell))),
        );
        waiting.extend(links_of(document, page, is_read));
    }
    found
}

/// For a session file: the cells, or just the key of a table or list that is the example's throughout.
pub(super) fn write(inputs: &Inputs) -> Vec<String> {
    let (marked, mut all) = (inputs.examples(), inputs.clone());
    if marked.is_empty() {
        return Vec::new();
    }
    all.mark_examples(|_| true);
    let mixed: BTreeSet<_> =
        all.examples().into_iter().filter(|path| !inputs.is_example(*path)).map(|path| path.key).collect();
    let name = |path: Path| if mixed.contains(path.key) { path.to_string() } else { path.key.to_owned() };
    let mut names: Vec<_> = marked.into_iter().map(name).collect();
    names.dedup();
    names
}

pub(super) fn read(inputs: &mut Inputs, names: &[String]) {
    let names: HashSet<_> = names.iter().map(String::as_str).collect();
    if !names.is_empty() {
        inputs.mark_examples(|path| names.contains(path.key) || names.contains(&*path.to_string()));
    }
}
