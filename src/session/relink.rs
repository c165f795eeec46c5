//! After an edit, spells every link so that it means the cell that it meant before.

use std::sync::Arc;

use super::links::{self, Extent, INPUTS, RESULTS, Target};
use super::{Address, Document, Place};
use crate::engine::{Entry, Field, Path, Value};
use crate::formula::{self, Reference};
use crate::text::Side;
use crate::text::read::Marks;

/// Stands for the row of a whole column, and for the item of a whole list.
pub(super) const EVERY: usize = usize::MAX;

/// Where a cell of the document before an edit is after it; `None` if it is gone.
type Moved<'a> = &'a dyn Fn(&Address) -> Option<Address>;

impl Document {
    /// The pages are edited already, and all that points to their cells is still as in `before`.
    /// An override of a deleted cell goes, and a set-up keeps only the page.
    pub(super) fn follow(&mut self, before: &Self, moved: Moved<'_>) {
        let after = self.clone();
        let edit = Edit { before, after: &after, moved };
        for (old, page) in before.pages.iter().zip(self.pages.iter_mut()) {
            old.inputs.visit(&mut |path, field, entry| {
                if (matches!(entry, Entry::Formula { .. }) || field.position_in.is_some())
                    && let Some((now, new)) = edit.rewritten(&Address::input(&old.name, path), entry)
                    && page.inputs.get(now.path) == entry
                {
                    page.inputs.set(now.path, new);
                }
            });
        }
        for scenario in self.scenarios.iter_mut() {
            let follow = |(at, entry)| edit.rewritten(&at, &entry).or_else(|| Some((moved(&at)?, entry)));
            scenario.overrides =
                std::mem::take(&mut scenario.overrides).into_iter().filter_map(follow).collect();
        }
        for setup in &mut Arc::make_mut(&mut self.setups).setups {
            let home = Address::anywhere_on(&setup.result.page);
            setup.places_mut().for_each(|place| edit.follow_place(place));
            let now = Address::anywhere_on(&setup.result.page);
            for constraint in &mut setup.constraints {
                *constraint =
                    edit.respelt_formula(constraint, &home, &now).unwrap_or_else(|| constraint.clone());
            }
        }
    }
}

struct Edit<'a> {
    before: &'a Document,
    after: &'a Document,
    moved: Moved<'a>,
}

impl Edit<'_> {
    /// Where the entry at `at` now stands and what it must become; `None` if it may stay as it is.
    fn rewritten(&self, at: &Address, entry: &Entry) -> Option<(Address, Entry)> {
        let now = (self.moved)(at)?;
        let new = match entry {
            Entry::Formula { source, value: None } => {
                let new = self.respelt_formula(source, at, &now)?;
                (*new != **source).then(|| Entry::Formula { source: new.into(), value: None })?
            }
            _ => Entry::Value(self.position(at, entry.value()?)?),
        };
        Some((now, new))
    }

    fn respelt_formula(&self, source: &str, at: &Address, now: &Address) -> Option<String> {
        let spell = |reference: &Reference| {
            self.respelt(reference, at, now).unwrap_or_else(|| reference.clone()).to_string()
        };
        Some(formula::parse(source, Marks::FILE).ok()?.canonical_with(&spell))
    }

    fn follow_place(&self, place: &mut Place) {
        let Ok(mut address) = place.address(self.before) else { return };
        let is_column = place.is_column();
        address.path.cell.iter_mut().filter(|_| is_column).for_each(|(row, _)| *row = EVERY);
        *place = match (self.moved)(&address) {
            Some(now) if is_column => Place::column_of(&now),
            Some(now) => Place::from(&now),
            None => Place::on(&address.page),
        };
    }

    /// A row's position follows the row. That of a deleted one becomes 0, which is refused at its cell.
    fn position(&self, at: &Address, value: &Value) -> Option<Value> {
        let field = at.field(self.before).filter(|field| field.problem_with(value).is_none())?;
        let table = Field::find(self.before.page(&at.page)?.sheet.inputs(), field.position_in?)?;
        let row = usize::try_from(value.number()?).ok()?.checked_sub(1)?;
        let cell = Address::input(&at.page, Path::cell(table.key, row, table.columns.first()?.key));
        let new = (self.moved)(&cell).and_then(|cell| cell.path.row());
        (new != Some(row)).then(|| Value::Number(new.map_or(0, |row| row.saturating_add(1)).into()))
    }

    /// The spelling nearest to the old one that reaches the same cell; `None` if the old one will do.
    fn respelt(&self, reference: &Reference, at: &Address, now: &Address) -> Option<Reference> {
        let meaning = |spelling: &Reference| links::resolve(self.after, now, spelling).ok().map(covered);
        let old = covered(links::resolve(self.before, at, reference).ok()?);
        let present = meaning(reference);
        let Some(wanted) = (self.moved)(&old) else { return deleted(reference, &old, present.is_some()) };
        if present.as_ref() == Some(&wanted) {
            return None;
        }
        let page = self.after.page(&wanted.page)?;
        let name =
            links::defined_names(page).find(|(_, path)| (Side::Input, *path) == (wanted.side, wanted.path));
        let tails = name.map(|(name, _)| vec![name.to_owned()]).into_iter().chain([steps_of(wanted.path)]);
        let side = if wanted.side == Side::Input { INPUTS } else { RESULTS };
        let heads = [vec![page.name.to_string()], vec![], vec![page.name.to_string(), side.to_owned()]];
        let spellings = tails
            .flat_map(|tail| heads.clone().map(|head| Reference { steps: [head, tail.clone()].concat() }));
        spellings
            .filter(|spelling| meaning(spelling).as_ref() == Some(&wanted))
            .min_by_key(|spelling| spelling.steps.len().abs_diff(reference.steps.len()))
    }
}

fn covered(Target { mut address, extent }: Target) -> Address {
    match (extent, &mut address.path) {
        (Extent::Column, Path { cell: Some((row, _)), .. })
        | (Extent::List, Path { item: Some(row), .. }) => *row = EVERY,
        _ => {}
    }
    address
}

fn steps_of(path: Path) -> Vec<String> {
    let position = |index: Option<usize>| Some(index?.checked_add(1)?.to_string());
    let steps = [
        Some(path.key.to_owned()),
        position(path.row()),
        path.column().map(str::to_owned),
        position(path.item),
    ];
    steps.into_iter().flatten().collect()
}

/// A link to a deleted row gets the position 0. A name that now means nothing stays, to be defined again.
fn deleted(reference: &Reference, old: &Address, has_meaning: bool) -> Option<Reference> {
    let is_position = |step: &String| step.parse::<usize>().is_ok();
    let mut steps = match reference.steps.iter().skip(1).any(is_position) {
        true => reference.steps.clone(),
        false if has_meaning => [vec![old.page.to_string()], steps_of(old.path)].concat(),
        false => return None,
    };
    steps.iter_mut().skip(1).filter(|step| is_position(step)).for_each(|step| *step = "0".to_owned());
    Some(Reference { steps })
}
