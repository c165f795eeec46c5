//! Where sessions, the list of recent files and recovery files are kept.

use std::fs;
use std::path::{Path, PathBuf};

use directories::{ProjectDirs, UserDirs};

use super::store;

const MOST_RECENT: usize = 10;

/// Without a home folder there are none, and the program works without them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Folders {
    /// The program's own files.
    state: Option<PathBuf>,
    /// Where a session goes if its name has no folder.
    sessions: Option<PathBuf>,
}

impl Folders {
    /// The system's usual places, or those under `ROZVAHA_HOME`.
    pub(crate) fn of_user() -> Self {
        if let Some(home) = std::env::var_os("ROZVAHA_HOME").filter(|home| !home.is_empty()) {
            return Self::under(Path::new(&home));
        }
        let user = UserDirs::new().filter(|user| user.home_dir().is_dir());
        let state = user
            .as_ref()
            .and(ProjectDirs::from("", "", "rozvaha"))
            .map(|project| project.data_local_dir().to_owned());
        Self {
            state,
            sessions: user.map(|user| user.document_dir().unwrap_or(user.home_dir()).join("rozvaha")),
        }
    }

    pub(crate) fn under(home: &Path) -> Self {
        Self { state: Some(home.join("state")), sessions: Some(home.join("sessions")) }
    }

    /// The user's folder; the current one if there is no home.
    pub(crate) fn sessions(&self) -> PathBuf {
        self.sessions.clone().or_else(|| std::env::current_dir().ok()).unwrap_or_default()
    }

    pub(crate) fn settings(&self) -> Option<PathBuf> {
        Some(self.state.as_ref()?.join("settings.ron"))
    }

    pub(crate) fn recovery(&self) -> Option<PathBuf> {
        Some(self.state.as_ref()?.join("recovery"))
    }

    /// The files last opened or saved that still exist, newest first.
    pub(crate) fn recent(&self) -> Vec<PathBuf> {
        let list = self.state.as_ref().and_then(|state| fs::read_to_string(state.join("recent.txt")).ok());
        list.unwrap_or_default()
            .lines()
            .take(MOST_RECENT)
            .map(PathBuf::from)
            .filter(|path| path.is_file())
            .collect()
    }

    /// The list is a convenience, so failing to write it is no error.
    pub(crate) fn remember(&self, path: &Path) {
        let recent = self.recent();
        let Some(state) = self.state.as_ref().filter(|state| {
            recent.first().is_none_or(|first| first != path) && fs::create_dir_all(state).is_ok()
        }) else {
            return;
        };
        let paths =
            [path].into_iter().chain(recent.iter().map(PathBuf::as_path).filter(|other| *other != path));
        let _ = store::replace(
            &state.join("recent.txt"),
            paths.filter_map(Path::to_str).collect::<Vec<_>>().join("\n").as_bytes(),
        );
    }
}

/// `~/…` is under the home folder, `./…` and `../…` under the current one, and any other relative path under `base`.
pub(crate) fn typed_path(typed: &str, base: &Path) -> PathBuf {
    let path = Path::new(typed.trim().trim_matches('"'));
    match (path.strip_prefix("~"), UserDirs::new()) {
        (Ok(rest), Some(user)) => user.home_dir().join(rest),
        _ if path.starts_with(".") || path.starts_with("..") => {
            std::path::absolute(path).unwrap_or_else(|_| path.to_owned())
        }
        _ => base.join(path),
    }
}

/// The files in `folder` that have one of `extensions`, sorted.
pub(crate) fn files_in(folder: &Path, extensions: &[&str]) -> Vec<PathBuf> {
    let is_wanted = |path: &PathBuf| {
        path.extension().is_some_and(|own| extensions.iter().any(|wanted| own.eq_ignore_ascii_case(wanted)))
            && path.is_file()
    };
    let mut files: Vec<_> = fs::read_dir(folder)
        .into_iter()
        .flatten()
        .flatten()
        .map(|entry| entry.path())
        .filter(is_wanted)
        .collect();
    files.sort();
    files
}
