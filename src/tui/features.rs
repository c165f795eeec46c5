//! The smaller features, each with its commands and any layers of its own.

pub(super) mod editing;
pub(super) mod examples;
pub(super) mod files;
pub(super) mod help;
pub(super) mod pages;
pub(super) mod palette;
pub(super) mod plan;
pub(super) mod questions;
pub(super) mod scenarios;
pub(super) mod settings;
pub(super) mod sidebar;
pub(super) mod welcome;
pub(super) mod working;
