//! A terminal workbench for corporate finance and managerial accounting.
//!
//! [`run`] is the whole program. [`Calculation`] computes one worksheet from Rust.

mod assets;
mod calculation;
mod cli;
mod engine;
mod exchange;
mod formula;
mod lab;
mod scene;
mod session;
mod text;
mod topics;
mod tui;
mod whatif;

pub use calculation::{Calculation, Error, Results};
pub use cli::run;
pub use text::Language;
