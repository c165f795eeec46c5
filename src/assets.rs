//! The files that ship inside the binary.
//!
//! A fault in one of them is ours and not the user's, so the program goes on with what it has.
//! Under test, whatever meets such a fault fails: every reader of an asset goes through [`vouched`].

#[cfg(test)]
mod tests;

use std::fmt::Debug;

use rust_embed::Embed;
use serde::de::DeserializeOwned;

#[derive(Embed)]
#[folder = "assets/"]
struct Assets;

#[derive(Embed)]
#[folder = "saves/"]
struct Samples;

/// What was read from the asset `name`. Under test an error is a failure.
pub(crate) fn vouched<T, E: Debug>(name: &str, read: Result<T, E>) -> Result<T, E> {
    assert!(!cfg!(test) || read.is_ok(), "bad asset {name}: {:?}", read.as_ref().err());
    read
}

fn text_of<E: Embed>(path: &str) -> Option<String> {
    let text = String::from_utf8(E::get(path)?.data.into_owned());
    vouched(path, text.map_err(|error| error.utf8_error())).ok()
}

fn names_in<E: Embed>(folder: &str) -> Vec<String> {
    let mut paths: Vec<_> = E::iter().filter(|path| path.starts_with(folder)).map(String::from).collect();
    paths.sort();
    paths
}

/// A file under `assets/` that need not exist.
pub(crate) fn text(path: &str) -> Option<String> {
    text_of::<Assets>(path)
}

/// A file under `assets/` that must exist.
pub(crate) fn required(path: &str) -> String {
    vouched(path, text(path).ok_or("no such file")).unwrap_or_default()
}

/// The contents of a RON file under `assets/`.
pub(crate) fn parsed<T: DeserializeOwned + Default>(path: &str) -> T {
    vouched(path, ron::from_str(&required(path))).unwrap_or_default()
}

/// The paths under `assets/` that begin with `folder`, sorted.
pub(crate) fn list(folder: &str) -> Vec<String> {
    names_in::<Assets>(folder)
}

/// A session under `saves/`.
pub(crate) fn sample(name: &str) -> Option<String> {
    text_of::<Samples>(name)
}

pub(crate) fn sample_names() -> Vec<String> {
    names_in::<Samples>("")
}
