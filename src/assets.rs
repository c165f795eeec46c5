//! The files that ship inside the binary.

use rust_embed::Embed;

#[derive(Embed)]
#[folder = "assets/"]
struct Assets;

#[derive(Embed)]
#[folder = "saves/"]
struct Samples;

fn text_of<E: Embed>(path: &str) -> Option<String> {
    String::from_utf8(E::get(path)?.data.into_owned()).ok()
}

fn names_in<E: Embed>(folder: &str) -> Vec<String> {
    let mut paths: Vec<_> = E::iter().filter(|path| path.starts_with(folder)).map(String::from).collect();
    paths.sort();
    paths
}

/// A file under `assets/`.
pub(crate) fn text(path: &str) -> Option<String> {
    text_of::<Assets>(path)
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
