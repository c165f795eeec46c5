//! Import and export.

pub(crate) mod export;
pub(crate) mod format;
pub(crate) mod import;
pub(crate) mod json;
pub(crate) mod paper;
pub(crate) mod plain;
pub(crate) mod whatif;
