//! Imports into `periods`: fits the years of the files among those that are there.

mod reader;

use std::collections::{HashMap, HashSet};

use imbl::Vector;
use rust_decimal::Decimal;

use self::reader::Reader;
pub(super) use self::reader::{likeness, mapping};
use super::firm;
use super::options::Options;
use super::record::{Change, Patch};
use super::report::{Log, Refusal};
use super::source::Source;
use super::statutory::{Forms, when};
use super::target::Target;
use crate::engine::{Entry, Inputs, Path, Text, Value};
use crate::text::{Message, plain};

const NAME: Path = Path::of("period");

/// The positions of the periods read, and the table with them.
pub(super) fn read(
    target: Target,
    inputs: &Inputs,
    kept: Vector<Inputs>,
    sources: &[Source],
    options: &Options,
    log: &mut Log,
) -> Result<(Vec<usize>, Change), Refusal> {
    let mut reader =
        Reader { headings: target.headings(inputs), options, forms: Forms::default(), patches: Vec::new() };
    let firms: Vec<_> = sources.iter().map(|source| reader.read(source, log)).collect::<Result<_, _>>()?;
    if !options.merges_firms {
        firm::check_one(&firms)?;
    }
    let Reader { forms, mut patches, .. } = reader;
    patches.extend(forms.finish(options.merges_firms, log)?);
    let last_file = sources.last().map_or("", |source| &source.name);
    if patches.is_empty() {
        return Err(Message::new("import-no-amounts").at(last_file).into());
    }
    let (old_count, (rows, touched)) = (kept.len(), merged(target, kept, patches, log));
    if rows.len() > target.field.max_rows {
        return Err(Message::too_many_rows(target.field.max_rows).at(last_file).into());
    }
    let order = in_order(&rows, old_count);
    let positions =
        |wanted: &dyn Fn(usize) -> bool| (0..order.len()).filter(|at| wanted(order[*at])).collect::<Vec<_>>();
    let rows = order.iter().map(|row| rows[*row].clone()).collect();
    note_other_unit(&rows, log);
    note_mismatches(&rows, log);
    Ok((positions(&|row| touched.contains(&row)), Change::Rows(rows)))
}

fn name_of(row: &Inputs) -> Option<&Text> {
    row.get(NAME).value()?.text()
}

/// The old rows followed by the new ones, and which of all these the patches touch.
fn merged(
    target: Target,
    mut rows: Vector<Inputs>,
    patches: Vec<Patch>,
    log: &mut Log,
) -> (Vector<Inputs>, HashSet<usize>) {
    let mut positions: HashMap<_, _> =
        rows.iter().enumerate().filter_map(|(at, row)| Some((plain::fold(name_of(row)?), at))).collect();
    let mut touched = HashSet::new();
    for Patch { record, place, yields } in patches {
        let position = record
            .name
            .as_ref()
            .map_or(rows.len(), |name| *positions.entry(plain::fold(name)).or_insert(rows.len()));
        touched.insert(position);
        let Some(row) = rows.get_mut(position) else {
            rows.push_back(record.into_row(target));
            continue;
        };
        let amount = |entry: &Entry| entry.value().and_then(Value::number).unwrap_or_default();
        // A balance sheet's two sides share the line of their total.
        let is_filled =
            record.cells.iter().any(|(path, _)| !row.get(*path).is_blank() && path.key != "total_assets");
        let differs = |(path, entry): &&(Path, Entry)| {
            (is_filled || !row.get(*path).is_blank()) && amount(row.get(*path)) != amount(entry)
        };
        let count = record.cells.iter().filter(differs).count();
        let is_kept = yields && is_filled;
        if count > 0 {
            let message = Message::new(if is_kept { "import-period-kept" } else { "import-period-replaced" });
            log.note(
                message
                    .quoting("period", record.name.as_deref().unwrap_or_default())
                    .with("count", count)
                    .at(&place),
            );
        }
        record.cells.into_iter().filter(|_| !is_kept).for_each(|(path, entry)| row.set(path, entry));
    }
    (rows, touched)
}

/// Puts each new row before the first old one that is later, if the names tell. The old rows keep their order.
fn in_order(rows: &Vector<Inputs>, old_count: usize) -> Vec<usize> {
    let ends: Vec<_> = rows.iter().map(|row| when::end_of_period(name_of(row)?)).collect();
    if ends[old_count..].contains(&None) {
        return (0..rows.len()).collect();
    }
    let mut new: Vec<_> = (old_count..rows.len()).collect();
    new.sort_by_key(|row| ends[*row]);
    let (mut order, mut new) = (Vec::new(), new.into_iter().peekable());
    for old in 0..old_count {
        order.extend(std::iter::from_fn(|| new.next_if(|row| ends[*row] < ends[old])));
        order.push(old);
    }
    order.extend(new);
    order
}

/// No firm grows three hundredfold in a year, so one of the periods is in crowns and the other in thousands.
fn note_other_unit(rows: &Vector<Inputs>, log: &mut Log) {
    let size =
        |row: &Inputs| row.get(Path::of("total_assets")).value()?.number().filter(|own| *own > Decimal::ZERO);
    let sized: Vec<_> = rows.iter().filter_map(|row| Some((name_of(row)?, size(row)?))).collect();
    let leaps = |one: Decimal, other: Decimal| one.min(other).saturating_mul(300.into()) < one.max(other);
    if let Some(pair) = sized.windows(2).find(|pair| leaps(pair[0].1, pair[1].1)) {
        log.note(Message::new("import-other-unit").quoting("one", pair[0].0).quoting("other", pair[1].0));
    }
}

/// A line that was missed or misplaced shows as a total that does not add up.
fn note_mismatches(rows: &Vector<Inputs>, log: &mut Log) {
    const MOST_CHECKED: usize = 1_000;
    let Some(Target { sheet, .. }) = Target::statements().filter(|_| rows.len() <= MOST_CHECKED) else {
        return;
    };
    let mut inputs = sheet.blank_inputs();
    inputs.put_rows("periods", rows.clone());
    if let Some(Ok(Value::Number(count))) = sheet.compute(&inputs).get(Path::of("mismatches"))
        && !count.is_zero()
    {
        log.note(Message::new("import-mismatches").with("count", count));
    }
}
