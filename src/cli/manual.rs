//! Shell completions and the man page, both made from the definition of the arguments.

#[cfg(test)]
mod reference;

use std::io::{self, Write};

use clap::builder::PossibleValuesParser;
use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

use super::Arguments;
use crate::topics;

pub(super) fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut offering_sheets(Arguments::command()), "rozvaha", &mut script);
    script
}

/// Only the completions list the worksheets; the parser leaves them to a message with a suggestion.
fn offering_sheets(command: Command) -> Command {
    let ids = || PossibleValuesParser::new(topics::sheets().map(|sheet| sheet.id));
    command
        .mut_args(
            |argument| if argument.get_id() == "sheet" { argument.value_parser(ids()) } else { argument },
        )
        .mut_subcommands(offering_sheets)
}

/// One page for the program and all of its subcommands.
pub(super) fn man_page() -> io::Result<Vec<u8>> {
    let mut program = Arguments::command().disable_help_subcommand(true);
    program.build();
    let (man, mut page) = (Man::new(program.clone()), Vec::new());
    man.render_title(&mut page)?;
    man.render_name_section(&mut page)?;
    man.render_synopsis_section(&mut page)?;
    page.extend(
        b".SH DESCRIPTION\nWithout a command, opens the workbench. F1 there gives help and the keys.\n",
    );
    man.render_options_section(&mut page)?;
    page.extend(b".SH COMMANDS\n");
    describe_subcommands(&program, &mut page)?;
    page.extend(CLOSING_SECTIONS.as_bytes());
    Ok(page)
}

fn describe_subcommands(parent: &Command, page: &mut Vec<u8>) -> io::Result<()> {
    for command in parent.get_subcommands().filter(|command| command.get_name() != "help") {
        if command.has_subcommands() {
            describe_subcommands(command, page)?;
            continue;
        }
        let is_common = |argument: &clap::Arg| argument.is_global_set() || argument.get_id() == "help";
        let own = command
            .clone()
            .mut_args(|argument| if is_common(&argument) { argument.hide(true) } else { argument });
        let (man, mut sections) = (Man::new(own), Vec::new());
        man.render_synopsis_section(&mut sections)?;
        man.render_description_section(&mut sections)?;
        man.render_options_section(&mut sections)?;
        writeln!(page, ".SS \"{}\"", command.get_bin_name().unwrap_or_default())?;
        for line in String::from_utf8_lossy(&sections).lines() {
            writeln!(page, "{}", if line.starts_with(".SH") { ".PP" } else { line })?;
        }
    }
    Ok(())
}

const CLOSING_SECTIONS: &str = r#".SH "EXIT STATUS"
0 on success, 1 if there is no solution, 2 on bad input, 128 plus its number if a signal ends the workbench.
.SH ENVIRONMENT
.TP
.B ROZVAHA_HOME
A folder for sessions, the list of recent files and recovery files, in place of the usual ones.
.TP
.B NO_COLOR
If not empty, the workbench uses no colours.
.TP
.BR LANGUAGE ", " LC_ALL ", " LC_MESSAGES ", " LANG
A Czech or Slovak locale selects Czech; any other, English.
"#;
