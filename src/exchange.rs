//! Import and export.

pub(crate) mod json;
pub(crate) mod plain;
