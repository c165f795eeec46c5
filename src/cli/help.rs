//! The words of `help.ftl` joined to the definition of the arguments.
//!
//! A command's message is named by its path, as `lab-export` is, and may have `.examples`. An argument's is
//! `SCOPE-NAME`, where the scope is its command, else `whatif` for those commands, else `any`. It has
//! `.value` if it takes one, and may have `.default`.

mod page;
#[cfg(test)]
mod tests;

use clap::{Arg, ArgAction, Command, CommandFactory, Subcommand};

use super::{Arguments, whatif};
use crate::text::{Language, Message};

/// The definition, with the arguments that clap adds and hands down.
pub(super) fn program() -> Command {
    let mut program = Arguments::command();
    program.build();
    program
}

/// The help of one command.
#[derive(Clone)]
pub(super) struct Help<'a> {
    pub(super) command: &'a Command,
    /// The subcommands that lead to it.
    path: Vec<&'a str>,
    pub(super) language: Language,
}

impl<'a> Help<'a> {
    pub(super) fn of(program: &'a Command, language: Language) -> Self {
        Self { command: program, path: Vec::new(), language }
    }

    pub(super) fn below(&self, command: &'a Command) -> Self {
        Self { command, path: [&self.path[..], &[command.get_name()]].concat(), language: self.language }
    }

    pub(super) fn subcommands(&self) -> impl Iterator<Item = Self> {
        self.command.get_subcommands().map(|command| self.below(command))
    }

    /// This command and all under it, apart from `help`.
    pub(super) fn tree(&self) -> Vec<Self> {
        let below = self.subcommands().filter(|help| help.command.get_name() != "help");
        std::iter::once(self.clone()).chain(below.flat_map(|help| help.tree())).collect()
    }

    pub(super) fn say(&self, id: &str) -> String {
        self.language.find_help(id).unwrap_or_else(|| self.language.say(id))
    }

    /// What one types to reach it.
    pub(super) fn name(&self) -> String {
        [&["rozvaha"], &self.path[..]].concat().join(" ")
    }

    fn id(&self) -> String {
        // Under `help`, clap repeats the other commands.
        let own: Vec<_> = self.path.iter().copied().filter(|name| *name != "help").collect();
        match self.path.last() {
            None => "rozvaha".to_owned(),
            Some(&"help") => "help".to_owned(),
            Some(_) => own.join("-"),
        }
    }

    pub(super) fn about(&self) -> String {
        self.say(&self.id())
    }

    /// Lines for a shell, among them comments.
    pub(super) fn examples(&self) -> Option<String> {
        self.language.find_help(&format!("{}.examples", self.id()))
    }

    /// Those that are of use with it.
    pub(super) fn arguments(&self) -> impl Iterator<Item = &'a Arg> + use<'a> {
        let takes_law = self.path.first().is_none_or(|command| super::takes_law(command));
        let is_of_use =
            move |argument: &&Arg| !argument.is_hide_set() && (takes_law || argument.get_id() != "law");
        self.command.get_arguments().filter(is_of_use)
    }

    fn id_of(&self, argument: &Arg) -> String {
        let (own, name) = (self.id(), argument.get_long().unwrap_or(argument.get_id().as_str()));
        let family = whatif::Command::has_subcommand(&own).then_some("whatif");
        let mut ids = std::iter::once(&*own).chain(family).map(|scope| format!("{scope}-{name}"));
        ids.find(|id| self.language.find_help(id).is_some()).unwrap_or_else(|| format!("any-{name}"))
    }

    pub(super) fn purpose(&self, argument: &Arg) -> String {
        self.say(&self.id_of(argument))
    }

    pub(super) fn value_name(&self, argument: &Arg) -> Option<String> {
        argument.get_action().takes_values().then(|| self.say(&format!("{}.value", self.id_of(argument))))
    }

    /// How it is written: `-o, --output FILE`, or `[KEY=VALUE]...`.
    pub(super) fn signature(&self, argument: &Arg) -> String {
        let value = self.value_name(argument).unwrap_or_default();
        let Some(long) = argument.get_long() else {
            let value = if argument.is_required_set() { value } else { format!("[{value}]") };
            return value + if repeats(argument) { "..." } else { "" };
        };
        let short = argument.get_short().map(|letter| format!("-{letter}, ")).unwrap_or_default();
        match value {
            none if none.is_empty() => format!("{short}--{long}"),
            optional if argument.is_require_equals_set() => format!("{short}--{long}[={optional}]"),
            value => format!("{short}--{long} {value}"),
        }
    }

    /// Its purpose, then its values, its default and its other names.
    pub(super) fn description(&self, argument: &Arg) -> String {
        let values = choices(argument);
        let aliases = argument.get_visible_aliases().into_iter().flatten().map(|alias| format!("--{alias}"));
        let default = self.language.find_help(&format!("{}.default", self.id_of(argument))).or_else(|| {
            let default =
                argument.get_default_values().first().filter(|_| argument.get_action().takes_values());
            Some(default?.to_string_lossy().into_owned())
        });
        let notes = [
            ("note-values", values.join(", ")),
            ("note-default", default.unwrap_or_default()),
            ("note-aliases", aliases.collect::<Vec<_>>().join(", ")),
        ];
        let notes = notes.into_iter().filter(|(_, text)| !text.is_empty());
        let repeats = (repeats(argument) && !argument.is_positional()).then(|| self.say("note-repeats"));
        let notes = notes.map(|(id, text)| Message::new(id).with("text", text).text(self.language));
        let notes: Vec<_> = notes.chain(repeats).collect();
        let purpose = self.purpose(argument);
        if notes.is_empty() { purpose } else { format!("{purpose} [{}]", notes.join("; ")) }
    }

    /// The ways to call it.
    pub(super) fn synopsis(&self) -> Vec<String> {
        let (name, options) = (self.name(), self.say("word-options"));
        let operands =
            self.command.get_positionals().map(|argument| format!(" {}", self.signature(argument)));
        let direct = format!("{name}{} [{options}]", operands.collect::<String>());
        let through = format!("{name} {} [{options}]", self.say("word-command"));
        let ways =
            [(direct, !self.command.is_subcommand_required_set()), (through, self.command.has_subcommands())];
        ways.into_iter().filter_map(|(way, is_open)| is_open.then_some(way)).collect()
    }
}

fn repeats(argument: &Arg) -> bool {
    matches!(argument.get_action(), ArgAction::Append)
}

fn choices(argument: &Arg) -> Vec<String> {
    argument.get_possible_values().iter().map(|value| value.get_name().to_owned()).collect()
}

/// Whether every command has it.
pub(super) fn is_common(argument: &Arg) -> bool {
    argument.is_global_set() || argument.get_id() == "help"
}
