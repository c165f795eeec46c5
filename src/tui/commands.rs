//! The one table of commands.

#[cfg(test)]
pub(crate) use super::features::help::GRID_KEYS;
use super::features::{
    editing, examples, files, help, pages, palette, plan, questions, scenarios, settings, sidebar, welcome,
    working,
};
use super::workbench::motion;
use super::{exchange, lab, whatif};
use crate::tui::context::{Command, Context, Group, Reach};
use crate::tui::input::Key;

const GENERAL: &[Command] = &[
    Command::new("help", &[Key::F(1)], help::open_help).reaching(Reach::Anywhere),
    Command::new("find", &[Key::Ctrl('p')], palette::open_palette).reaching(Reach::Looking),
    Command::new("topics", &[Key::Ctrl('t')], sidebar::open_topics).reaching(Reach::Looking),
    Command::new("explain", &[Key::Ctrl('e')], working::open),
    Command::new("next-output", &[Key::F(4)], |cx| motion::next_output(&mut cx.workbench))
        .reaching(Reach::Looking),
    Command::editing("zoom", &[Key::F(6)], |workbench| workbench.view.is_zoomed ^= true)
        .reaching(Reach::Looking),
    Command::new("close-panel", &[Key::Ctrl('w')], Context::close_panel),
];

pub(crate) const GROUPS: &[Group] = &[
    Group("general", &[GENERAL, settings::COMMANDS]),
    Group("editing", &[editing::COMMANDS, examples::COMMANDS]),
    Group("pages", &[pages::COMMANDS, plan::COMMANDS]),
    Group("files", &[files::COMMANDS, questions::COMMANDS, welcome::COMMANDS, exchange::COMMANDS]),
    Group("whatif", &[whatif::COMMANDS, scenarios::COMMANDS]),
    Group("lab", &[lab::COMMANDS]),
];
