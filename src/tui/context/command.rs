//! A command is declared once, and the keys, the palette, the help, the hint line and the manual follow.

use super::Context;
use crate::text::{Language, Message};
use crate::tui::input::Key;
use crate::tui::workbench::Workbench;

pub(crate) struct Command {
    /// Its name is the message `command-ID`, and its word in the hint line that message's `.hint`.
    pub(crate) id: &'static str,
    pub(crate) keys: &'static [Key],
    pub(crate) reach: Reach,
    run: Run,
}

#[derive(Clone, Copy)]
enum Run {
    Context(fn(&mut Context)),
    Workbench(fn(&mut Workbench)),
}

/// When a command can be given. An edit in progress is committed first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    Worksheet,
    /// Also while pointing at a cell for a formula.
    Looking,
    /// Also over a dialog.
    Anywhere,
}

/// Commands under one heading, which is the message `group-ID`.
pub(crate) struct Group(pub(crate) &'static str, pub(crate) &'static [&'static [Command]]);

impl Group {
    pub(crate) fn commands(&self) -> impl Iterator<Item = &'static Command> + use<> {
        self.1.iter().copied().flatten()
    }
}

impl Command {
    pub(crate) const fn new(id: &'static str, keys: &'static [Key], run: fn(&mut Context)) -> Self {
        Self { id, keys, reach: Reach::Worksheet, run: Run::Context(run) }
    }

    /// One that stays within the page on screen, so a model in the lab has it too.
    pub(crate) const fn editing(id: &'static str, keys: &'static [Key], run: fn(&mut Workbench)) -> Self {
        Self { id, keys, reach: Reach::Worksheet, run: Run::Workbench(run) }
    }

    pub(crate) const fn reaching(self, reach: Reach) -> Self {
        Self { reach, ..self }
    }

    pub(crate) fn name(&self, language: Language) -> String {
        language.say(&format!("command-{}", self.id))
    }

    /// `Ctrl+PgDn, Alt+→`.
    pub(crate) fn key_names(&self) -> String {
        self.keys.iter().map(Key::to_string).collect::<Vec<_>>().join(", ")
    }

    pub(crate) fn is_editing(&self) -> bool {
        matches!(self.run, Run::Workbench(_))
    }

    pub(crate) fn give(&self, cx: &mut Context) {
        match self.run {
            Run::Context(run) if self.clears_way(&mut cx.workbench) => run(cx),
            Run::Context(_) => {}
            Run::Workbench(_) => self.edit(&mut cx.workbench),
        }
    }

    /// Does nothing unless it is an editing command.
    pub(crate) fn edit(&self, workbench: &mut Workbench) {
        if let Run::Workbench(run) = self.run
            && self.clears_way(workbench)
        {
            run(workbench);
        }
    }

    fn clears_way(&self, workbench: &mut Workbench) -> bool {
        if workbench.pointing.is_some() && self.reach == Reach::Worksheet {
            workbench.tell(Message::new("notice-pointing"));
            return false;
        }
        // Help is wanted most when the text is wrong, and text that is no value must not bar the way out.
        let is_clear = self.id == "help" || workbench.finish_edit();
        if !is_clear && self.id == "quit" {
            workbench.cancel_edit();
        }
        is_clear || self.id == "quit"
    }
}
