//! Help on the field under the cursor, on its worksheet, and on the keys.

use crate::text::{Message, Side, law, write};
use crate::tui::context::{Context, Reader};
use crate::tui::widgets::Passage;

pub(crate) fn open_help(cx: &mut Context) {
    cx.open_dialog(Reader::new("command-help", |cx| [field_help(cx), sheet_help(cx), key_help(cx)].concat()));
}

fn field_help(cx: &Context) -> Vec<Passage> {
    let Some((address, field)) =
        cx.workbench.address().and_then(|address| Some((address.clone(), address.field(cx.document())?)))
    else {
        return Vec::new();
    };
    let (labels, is_input) = (&cx.workbench.shown.labels, address.side == Side::Input);
    let options =
        field.options.iter().map(|id| labels.option(address.side, address.path, id)).collect::<Vec<_>>();
    let facts = [
        ("help-range", write::range(field, cx.workbench.language).filter(|_| is_input)),
        ("help-options", Some(options.join(", ")).filter(|options| !options.is_empty())),
        (
            "help-default",
            field
                .default
                .as_ref()
                .filter(|_| is_input)
                .map(|value| labels.value(Side::Input, address.path, value)),
        ),
        ("help-usual", labels.usual(address.path).filter(|_| !is_input)),
        ("help-name", Some(address.reference(cx.document(), "").to_string())),
    ];
    let facts = facts.into_iter().filter_map(|(id, text)| Some(Passage::Pair(cx.say(id), text?)));
    let heading = Passage::Heading(labels.field(address.side, address.path));
    [heading]
        .into_iter()
        .chain(labels.help(address.side, address.path).map(Passage::Text))
        .chain(facts)
        .collect()
}

fn sheet_help(cx: &Context) -> Vec<Passage> {
    let labels = &cx.workbench.shown.labels;
    let mut passages = vec![Passage::Heading(labels.title()), Passage::Text(labels.say("sheet-purpose"))];
    if labels.sheet.applies_law() {
        passages.push(Passage::Text(
            Message::new("help-law").with("year", cx.document().law_year.0).text(cx.workbench.language),
        ));
        let caveat = law::caveat(cx.document().law_year);
        passages.extend(caveat.map(|caveat| Passage::Text(caveat.text(cx.workbench.language))));
    }
    let note = cx.workbench.page().map(|page| page.note.to_string()).unwrap_or_default();
    let warnings: Vec<_> = cx.workbench.shown.solution.warnings(labels);
    let lists = [
        ("help-note", note),
        ("help-warnings", if cx.workbench.hides_results() { String::new() } else { warnings.join("\n") }),
        ("help-conventions", labels.say("sheet-conventions")),
        ("help-pitfalls", labels.say("sheet-pitfalls")),
    ];
    for (heading, text) in lists.into_iter().filter(|(_, text)| !text.is_empty()) {
        passages.push(Passage::Heading(cx.say(heading)));
        passages.extend(text.lines().map(|line| Passage::Bullet(line.to_owned())));
    }
    passages.push(Passage::Heading(cx.say("help-marks")));
    passages.extend(MARKS.iter().map(|(mark, id)| Passage::Pair((*mark).to_owned(), cx.say(id))));
    passages
}

const MARKS: [(&str, &str); 6] = [
    ("✓ ! ✗", "help-mark-tone"),
    ("*", "help-mark-example"),
    ("=", "help-mark-formula"),
    ("◆", "help-mark-override"),
    ("? !", "help-mark-fault"),
    ("▲ ▼", "help-mark-moved"),
];

fn key_help(cx: &Context) -> Vec<Passage> {
    let mut passages = vec![Passage::Heading(cx.say("group-grid"))];
    passages.extend(
        GRID_KEYS.iter().map(|(keys, id)| Passage::Pair(cx.key_name((*keys).to_owned()), cx.say(id))),
    );
    for group in cx.groups {
        passages.push(Passage::Heading(cx.say(&format!("group-{}", group.0))));
        passages.extend(group.commands().map(|command| {
            let keys = if command.keys.is_empty() { "Ctrl+P …".to_owned() } else { command.key_names() };
            Passage::Pair(keys, command.name(cx.workbench.language))
        }));
    }
    passages
}

/// The keys of a grid that are not commands, with the ids of what they do.
pub(crate) const GRID_KEYS: &[(&str, &str)] = &[
    ("← ↑ → ↓", "keys-arrows"),
    ("Ctrl+← ↑ → ↓", "keys-leap"),
    ("Shift+← ↑ → ↓", "keys-select"),
    ("Tab, Shift+Tab", "keys-tab"),
    ("Tab … Enter", "keys-run"),
    ("0–9, a–z", "keys-type"),
    ("=", "keys-formula"),
    ("Enter", "keys-enter"),
    ("Esc", "keys-esc"),
    ("Space", "keys-space"),
];
