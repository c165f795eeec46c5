//! Chooses a file: from those nearby, or by typing a path.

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
    let base = cx.files.folder();
    let folders = [
        (cx.files.folders.sessions(), "open-own-folder"),
        (std::env::current_dir().unwrap_or_default(), "open-current-folder"),
        (base.clone(), "open-session-folder"),
    ];
    let nearby = folders
        .iter()
        .flat_map(|(folder, id)| files_in(folder, extensions).into_iter().map(|path| (path, *id)));
    let mut seen = std::collections::HashSet::new();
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
        let (folder, folded) = (typed_path(typed_folder, &base), plain::fold(begun));
        let is_wanted = |path: &PathBuf| {
            plain::fold(&name_of(path)).starts_with(&folded)
                && (!folded.is_empty() || !name_of(path).starts_with('.'))
        };
        let entries = std::fs::read_dir(&folder).into_iter().flatten().flatten().map(|entry| entry.path());
        let mut inner: Vec<_> =
            entries.filter(is_wanted).filter(|path| path.is_dir()).map(|path| name_of(&path)).collect();
        inner.sort();
        // A name typed in full is taken whatever its ending.
        let exact = Some(folder.join(begun)).filter(|path| path.is_file());
        let files = files_in(&folder, extensions)
            .into_iter()
            .filter(|path| is_wanted(path) && Some(path) != exact.as_ref());
        let inner = inner.iter().map(|name| {
            Item::typing(format!("{name}{MAIN_SEPARATOR}"), format!("{typed_folder}{name}{MAIN_SEPARATOR}"))
        });
        Some(exact.clone().into_iter().chain(files).map(&item).chain(inner).collect())
    })
}

fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}
