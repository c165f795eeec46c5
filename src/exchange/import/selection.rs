//! Which sheets of a source are read, and the account of the others.

use super::options::Options;
use super::report::{Doubt, Log, Refusal};
use super::source::{Source, Tab};
use crate::text::{Message, plain};

/// The sheets that the options let through. A hidden one must be named.
pub(super) fn chosen_tabs<'a>(source: &'a Source, options: &Options) -> Result<Vec<&'a Tab>, Refusal> {
    let is_named = |tab: &Tab| options.sheets.iter().any(|own| plain::fold(own) == plain::fold(&tab.name));
    let is_wanted =
        |tab: &&Tab| tab.name.is_empty() || is_named(tab) || (options.sheets.is_empty() && !tab.is_hidden);
    let tabs: Vec<_> = source.tabs.iter().filter(is_wanted).collect();
    let cause = match options.sheets.first() {
        _ if !tabs.is_empty() || source.tabs.is_empty() => return Ok(tabs),
        Some(name) => Message::unknown("import-no-such-sheet", name, source.sheet_names()),
        None => {
            Message::new("import-only-hidden").with("names", Vec::from_iter(source.sheet_names()).join(", "))
        }
    };
    Err(Refusal::doubting(Doubt::Sheet, cause.at(&source.name)))
}

/// Notes the sheets that were passed over, and what was noticed about the others when the file was opened.
pub(super) fn note_unread(source: &Source, tabs: &[&Tab], is_read: impl Fn(&Tab) -> bool, log: &mut Log) {
    let (read, unread): (Vec<&Tab>, _) = tabs.iter().partition(|tab| is_read(tab));
    read.iter().flat_map(|tab| &tab.notes).for_each(|note| log.note(note.clone().at(&source.name)));
    let is_chosen = |tab: &Tab| tabs.iter().any(|own| std::ptr::eq(*own, tab));
    let hidden = source.tabs.iter().filter(|tab| tab.is_hidden && !is_chosen(tab)).collect();
    for (id, tabs) in [("import-sheets-unread", unread), ("import-sheets-hidden", hidden)] {
        let names: Vec<_> =
            tabs.iter().map(|tab| tab.name.as_str()).filter(|name| !name.is_empty()).collect();
        if !names.is_empty() {
            log.note(Message::new(id).with("names", names.join(", ")).at(&source.name));
        }
    }
}

/// What was not found may be on a sheet that the user does not see.
pub(super) fn with_hidden(cause: Message, source: &Source) -> Message {
    let names = Vec::from_iter(source.tabs.iter().filter(|tab| tab.is_hidden).map(|tab| tab.name.as_str()));
    if names.is_empty() {
        cause
    } else {
        Message::new("import-with-hidden").nesting("cause", cause).with("names", names.join(", "))
    }
}
