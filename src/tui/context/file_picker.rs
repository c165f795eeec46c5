//! Chooses a file: from those nearby, or by typing a path.

use std::collections::{BTreeSet, HashSet};
use std::path::{MAIN_SEPARATOR, Path, PathBuf, is_separator};
use std::rc::Rc;

use super::{Context, Item, Picker};
use crate::session::folders::{files_in, typed_path};
use crate::text::plain;

/// Lists `recent`, the files in the session's, the user's and the current folder, and then `others`.
pub(crate) fn file_picker(
    cx: &Context,
    title: String,
    extensions: &'static [&'static str],
    recent: Vec<PathBuf>,
    others: Vec<Item>,
    open: impl Fn(&mut Context, PathBuf) + 'static,
) -> Picker {
    let open = Rc::new(open);
    let item = move |path: PathBuf| {
        let (open, status) = (open.clone(), path.display().to_string());
        Item::new(name_of(&path), move |cx| open(cx, path.clone())).status(status)
    };
    let (base, current) = (cx.files.folder(), std::env::current_dir().unwrap_or_default());
    let folders = [
        (cx.files.folders.sessions(), "open-own-folder"),
        (current.clone(), "open-current-folder"),
        (base.clone(), "open-session-folder"),
    ];
    let nearby = folders
        .iter()
        .flat_map(|(folder, id)| files_in(folder, extensions).into_iter().map(|path| (path, *id)));
    let mut seen = HashSet::new();
    let listed = recent
        .into_iter()
        .map(|path| (path, "open-recent"))
        .chain(nearby)
        .filter(|(path, _)| seen.insert(path.clone()));
    let items = listed.map(|(path, id)| item(path).detail(cx.say(id))).chain(others).collect();
    Picker::new(title, items).with_source(cx.say("open-type-path"), move |query| {
        // A terminal quotes the path of a file dropped on it.
        let query = query.trim().trim_matches(['"', '\'']);
        let (typed_folder, begun) = query.split_at(query.rfind(is_separator)? + 1);
        let folded = plain::fold(begun);
        let mut folders = vec![typed_path(typed_folder, &base), typed_path(typed_folder, &current)];
        folders.dedup();
        let is_wanted = |path: &PathBuf| {
            plain::fold(&name_of(path)).starts_with(&folded)
                && (!folded.is_empty() || !name_of(path).starts_with('.'))
        };
        let entries =
            folders.iter().flat_map(std::fs::read_dir).flatten().flatten().map(|entry| entry.path());
        let inner: BTreeSet<_> =
            entries.filter(is_wanted).filter(|path| path.is_dir()).map(|path| name_of(&path)).collect();
        // A name typed in full is taken whatever its ending.
        let exact: Vec<_> =
            folders.iter().map(|folder| folder.join(begun)).filter(|path| path.is_file()).collect();
        let files = folders
            .iter()
            .flat_map(|folder| files_in(folder, extensions))
            .filter(|path| is_wanted(path) && !exact.contains(path));
        let inner = inner.iter().map(|name| {
            Item::typing(format!("{name}{MAIN_SEPARATOR}"), format!("{typed_folder}{name}{MAIN_SEPARATOR}"))
        });
        Some(exact.iter().cloned().chain(files).map(&item).chain(inner).collect())
    })
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
