//! Tests of the app as a user meets it: a start state, a string of keys, and the screen.

mod answer;
mod editing;
mod files;
mod firm;
mod habits;
mod harness;
mod links;
mod pasting;
mod questions;
mod scenarios;
mod screens;
mod tutorial;
mod working;

pub(super) use harness::{Bench, special_keys};
