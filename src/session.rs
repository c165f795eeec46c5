//! What a user works on: pages and their links, scenarios, undo, and the session file.

mod address;
mod base;
mod conventions;
mod document;
mod examples;
pub(crate) mod file;
pub(crate) mod file_name;
pub(crate) mod folders;
mod follow;
mod history;
mod identity;
pub(crate) mod leftovers;
pub(crate) mod links;
mod pages;
pub(crate) mod progress;
pub(crate) mod questions;
mod record;
pub(crate) mod recovery;
mod relink;
pub(crate) mod setups;
mod solver;
pub(crate) mod store;
mod syntax;
#[cfg(test)]
mod tests;
mod traced;
pub(crate) mod tree;
pub(crate) mod written;

pub(crate) use address::EVERY_ROW;
pub(crate) use address::{Address, Place};
pub(crate) use document::{Document, Page, Scenario};
pub(crate) use history::Session;
pub(crate) use solver::Pass;
pub(crate) use solver::{Solution, Solver, solve_alone};
pub(crate) use traced::Traced;
