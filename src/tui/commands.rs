//! The one table of commands.

#[cfg(test)]
pub(crate) use super::features::help::GRID_KEYS;
use super::features::{editing, explain, files, help, pages, palette, plan, scenarios, sidebar};
use super::workbench::motion;
use super::{exchange, lab, whatif};
use crate::text::Message;
use crate::tui::context::{Command, Context, Group, Reach};
use crate::tui::input::Key;

const GENERAL: &[Command] = &[
    Command::new("help", &[Key::F(1)], help::open_help).reaching(Reach::Anywhere),
    Command::new("find", &[Key::Ctrl('p')], palette::open_palette).reaching(Reach::Looking),
    Command::new("topics", &[Key::Ctrl('t')], sidebar::open_topics).reaching(Reach::Looking),
    Command::new("explain", &[Key::Ctrl('e')], explain::explain),
    Command::new("next-output", &[Key::F(4)], |cx| motion::next_output(&mut cx.workbench))
        .reaching(Reach::Looking),
    Command::editing("zoom", &[Key::F(6)], |workbench| workbench.view.is_zoomed ^= true)
        .reaching(Reach::Looking),
    Command::new("close-panel", &[Key::Ctrl('w')], Context::close_panel),
    Command::new("language", &[Key::Ctrl('l')], switch_language).reaching(Reach::Anywhere),
];

pub(crate) const GROUPS: &[Group] = &[
    Group("general", &[GENERAL]),
    Group("editing", &[editing::COMMANDS]),
    Group("pages", &[pages::COMMANDS, plan::COMMANDS]),
    Group("files", &[files::COMMANDS, exchange::COMMANDS]),
    Group("whatif", &[whatif::COMMANDS, scenarios::COMMANDS]),
    Group("lab", &[lab::COMMANDS]),
];

fn switch_language(cx: &mut Context) {
    // The text being pointed for would be read by other rules.
    if cx.workbench.pointing.is_some() {
        return cx.tell(Message::new("notice-pointing"));
    }
    cx.workbench.language = cx.workbench.language.other();
    cx.workbench.view.seen.scrolls.values_mut().for_each(|scroll| scroll.widths.clear());
    // An example that was only looked at has its names in the language too.
    if cx.document().page(&cx.workbench.shown.page).is_some_and(|page| page.is_visit) {
        cx.workbench.session.visit(cx.workbench.shown.labels.sheet, cx.workbench.language);
    }
    cx.workbench.recompute();
}
