//! The terminal app. No finance.
//!
//! From the top: `terminal` runs the loop, `app` stacks the layers and routes events, and `commands` lists what the
//! features (`features`, `exchange`, `whatif`, `lab`) offer. A feature acts through the `context`, which holds the
//! `workbench`: a session with its cursor and results. `chart`, `widgets` and `input` know of none of these.

mod app;
mod chart;
pub(crate) mod commands;
mod context;
mod exchange;
mod features;
mod input;
mod lab;
mod terminal;
#[cfg(test)]
mod tests;
mod whatif;
mod widgets;
mod workbench;

pub(crate) use app::Start;
pub(crate) use terminal::{hold_window, run};
