//! Cells that are chosen rather than typed: a choice, a flag, or a row of another table.

use super::Workbench;
use super::cells::put;
use crate::engine::{Entry, Field, Kind, Value};
use crate::session::Address;
use crate::text::{Message, Side, plain};
use crate::tui::widgets::{Item, Picker};

type Labelled = (String, Value);

pub(super) fn is_chosen(field: &Field) -> bool {
    matches!(field.kind, Kind::Choice | Kind::Flag) || field.picks_from.is_some()
}

/// The options of a cell with their labels, and the position of the present one; `None` if it is typed.
fn options(workbench: &Workbench, address: &Address) -> Option<(Vec<Labelled>, Option<usize>)> {
    let field = address.field(workbench.document()).filter(|field| is_chosen(field))?;
    let inputs = &workbench.shown.report().inputs;
    let values: Vec<Value> = match field.picks_from {
        Some(table) => (0..inputs.row_count(table))
            .filter_map(|row| inputs.row_name(table, row))
            .cloned()
            .map(Value::Text)
            .collect(),
        None if field.kind == Kind::Flag => vec![false.into(), true.into()],
        None => field.options.iter().copied().map(Value::Choice).collect(),
    };
    let present = values.iter().position(|value| Some(value) == inputs.effective(address.path));
    let labelled = values
        .into_iter()
        .map(|value| (workbench.shown.labels.value(Side::Input, address.path, &value), value));
    Some((labelled.collect(), present))
}

/// Space takes the next option, and a letter the next that begins with it. False if the cell is typed.
pub(super) fn choose_by(workbench: &mut Workbench, character: char) -> bool {
    let Some(address) = workbench.address() else { return false };
    let Some((options, present)) = options(workbench, &address) else { return false };
    let initial = plain::fold(&character.to_string());
    let mut following = options.iter().cycle().skip(present.map_or(0, |index| index + 1)).take(options.len());
    match following.find(|(label, _)| plain::fold(label).starts_with(&initial)) {
        Some((_, value)) => workbench.change(|document| put(document, &address, Entry::Value(value.clone()))),
        None if options.is_empty() => workbench.tell(Message::new("notice-no-options")),
        None => workbench.tell(Message::new("notice-choose")),
    }
    true
}

/// False if the cell is typed.
pub(super) fn open_options(workbench: &mut Workbench, address: &Address) -> bool {
    let Some((options, present)) = options(workbench, address) else { return false };
    let item = |(label, value): (String, Value)| {
        let address = address.clone();
        Item::<Workbench>::new(label, move |workbench| {
            workbench.change(|document| put(document, &address, Entry::Value(value.clone())))
        })
    };
    let title = workbench.shown.labels.field(Side::Input, address.path);
    workbench
        .ask(Picker::new(title, options.into_iter().map(item).collect()).selecting(present.unwrap_or(0)));
    true
}
