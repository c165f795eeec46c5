//! A command's help laid out for a terminal.

use clap::Arg;

use super::{Help, is_common};
use crate::text::plain;

pub(super) const WIDTH: usize = 80;
/// A longer term has a line to itself.
const WIDEST_TERM: usize = 24;

impl Help<'_> {
    pub(in crate::cli) fn page(&self) -> String {
        let mut parts = vec![textwrap::fill(&self.about(), WIDTH), self.usage()];
        let commands = self.subcommands().map(|help| (help.command.get_name().to_owned(), help.about()));
        parts.extend(self.list("commands", commands.collect()));
        for heading in ["arguments", "options", "tables", "common"] {
            let own = self.arguments().filter(|argument| heading_of(argument) == heading);
            parts.extend(
                self.list(heading, own.map(|own| (self.signature(own), self.description(own))).collect()),
            );
        }
        let examples = self.examples().map(|lines| textwrap::indent(&lines, "  "));
        parts.extend(examples.map(|lines| format!("{}:\n{lines}", self.say("heading-examples"))));
        parts.join("\n\n") + "\n"
    }

    pub(in crate::cli) fn usage(&self) -> String {
        let heading = self.say("heading-usage") + ": ";
        let next_line = format!("\n{}", " ".repeat(plain::width(&heading)));
        heading + &self.synopsis().join(&next_line)
    }

    fn list(&self, heading: &str, entries: Vec<(String, String)>) -> Option<String> {
        let widths = entries.iter().map(|(term, _)| plain::width(term));
        let column = widths.map(|width| width.min(WIDEST_TERM)).max()? + 4;
        let (mut list, margin) = (self.say(&format!("heading-{heading}")) + ":", " ".repeat(column));
        for (term, text) in entries {
            list += &format!("\n  {term}");
            let mut gap = match margin.get(plain::width(&term) + 2..) {
                Some(gap) if gap.len() >= 2 => gap.to_owned(),
                _ => format!("\n{margin}"),
            };
            // A break at a hyphen would split an option's name.
            let options =
                textwrap::Options::new(WIDTH - column).word_splitter(textwrap::WordSplitter::NoHyphenation);
            for line in textwrap::wrap(&text, options) {
                list += &(gap + &line);
                gap = format!("\n{margin}");
            }
        }
        Some(list)
    }
}

fn heading_of(argument: &Arg) -> &str {
    match argument.get_help_heading() {
        Some(heading) => heading,
        None if argument.is_positional() => "arguments",
        None if is_common(argument) => "common",
        None => "options",
    }
}
