//! The terminal app: its state, commands and keys, and views. No finance.

mod app;
mod background;
mod burst;
mod chart;
mod clipboard;
pub(crate) mod commands;
mod completion;
mod cursor;
mod edit;
mod exchange;
mod explain;
mod files;
mod help;
mod keyboard;
mod keys;
mod lab;
mod layer;
mod options;
mod pages;
mod palette;
mod pointing;
mod results;
mod rows;
mod scenarios;
mod screen;
mod signs;
mod terminal;
#[cfg(test)]
mod tests;
mod topics;
mod whatif;
mod widgets;

use app::App;
use commands::Command;
use keys::Key;
use layer::{Hint, Layer, Reply};
pub(crate) use terminal::{Start, run};
