//! Tests of the app as a user meets it: a start state, a string of keys, and the screen.

mod editing;
mod files;
mod firm;
mod harness;
mod links;
mod pasting;
mod scenarios;
mod screens;
mod tutorial;

pub(super) use harness::{Bench, special_keys};
