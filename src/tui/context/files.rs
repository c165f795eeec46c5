//! Where the session came from, and where files go.

use std::path::{Path, PathBuf};

use crate::session::folders::{self, Folders};
use crate::session::recovery::Recovery;
use crate::session::store::Origin;
use crate::text::Message;

pub(crate) struct Files {
    pub(crate) folders: Folders,
    pub(crate) origin: Option<Origin>,
    /// The name of the sample that the session began as.
    pub(crate) sample: Option<String>,
    pub(crate) recovery: Option<Recovery>,
    /// The version in the recovery file.
    pub(crate) kept: Option<u64>,
}

impl Files {
    pub(crate) fn new(folders: Folders) -> Self {
        Self { folders, origin: None, sample: None, recovery: None, kept: None }
    }

    pub(crate) fn name(&self) -> Option<String> {
        self.origin.as_ref().map(Origin::file_name).or_else(|| self.sample.clone())
    }

    /// Where a file goes whose name has no folder.
    pub(crate) fn folder(&self) -> PathBuf {
        self.origin
            .as_ref()
            .and_then(|origin| origin.path.parent())
            .map_or_else(|| self.folders.sessions(), Path::to_owned)
    }

    /// The file that a typed name stands for. The user's own folder is made when first needed.
    pub(crate) fn path_to_write(&self, typed: &str) -> Result<PathBuf, Message> {
        let path = folders::typed_path(typed, &self.folder());
        if typed.trim().is_empty() || path.is_dir() {
            return Err(Message::new("notice-name-wanted"));
        }
        let own = self.folders.sessions();
        if path.parent() == Some(&own) {
            std::fs::create_dir_all(&own).map_err(|error| Message::from(error).at(own.display()))?;
        }
        Ok(path)
    }
}
