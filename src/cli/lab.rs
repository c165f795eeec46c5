//! `lab`: lists, checks and marks exercises.

use clap::Subcommand;

use super::Failure;
use crate::text::Language;

#[derive(Subcommand)]
pub(super) enum Command {}

impl Command {
    pub(super) fn run(&self, _language: Language) -> Result<(), Failure> {
        match *self {}
    }
}
