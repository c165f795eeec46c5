//! Sessions on disk. A save leaves either the old file or the new one, whatever happens.

use std::fs;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use super::{Document, Place, file};
use crate::assets;
use crate::text::{Message, encoding};

/// The file that a session belongs to, and what was in it when last read or written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    pub(crate) path: PathBuf,
    /// `None` if there was no file.
    fingerprint: Option<u64>,
}

fn fingerprint(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    bytes.hash(&mut hasher);
    hasher.finish()
}

impl Origin {
    /// A path that has not been read, so that any file there counts as someone else's.
    pub(crate) fn unread(path: &Path) -> Self {
        Self { path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()), fingerprint: None }
    }

    /// Whether a save would overwrite something that this session has not seen.
    pub(crate) fn is_contested(&self) -> bool {
        self.path.exists()
            && encoding::read_file(&self.path)
                .ok()
                .is_none_or(|bytes| Some(fingerprint(&bytes)) != self.fingerprint)
    }

    pub(crate) fn is_known(&self) -> bool {
        self.fingerprint.is_some()
    }

    pub(crate) fn file_name(&self) -> String {
        self.path.file_name().unwrap_or_default().to_string_lossy().into_owned()
    }
}

pub(crate) fn load(path: &Path) -> Result<(Document, Place, Origin), Message> {
    let bytes = encoding::read_file(path)?;
    let (document, cursor) = encoding::decode(&bytes)
        .and_then(|text| file::read(&text))
        .map_err(|message| message.at(path.display()))?;
    Ok((document, cursor, Origin { fingerprint: Some(fingerprint(&bytes)), ..Origin::unread(path) }))
}

/// The built-in sample that `path` names, unless a file has that name.
pub(crate) fn sample_at(path: &Path) -> Option<String> {
    // By the list, as a debug build reads samples from disk and would also find `./NAME`.
    let typed = path.to_str()?;
    let name = assets::sample_names()
        .into_iter()
        .find(|name| name == typed || name.strip_suffix(".ron") == Some(typed))?;
    path.try_exists().is_ok_and(|exists| !exists).then_some(name)
}

pub(crate) fn load_sample(name: &str) -> Result<(Document, Place), Message> {
    assets::vouched(name, file::read(&assets::sample(name).unwrap_or_default()))
}

/// A session or a sample, for a command that will not save it.
pub(crate) fn consult(path: &Path) -> Result<Document, Message> {
    Ok(match sample_at(path) {
        Some(name) => load_sample(&name)?.0,
        None => load(path)?.0,
    })
}

/// A file that is there but does not open as a session is left alone: it may be mended, or be something else.
pub(crate) fn save(path: &Path, document: &Document, cursor: &Place) -> Result<Origin, Message> {
    if fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0) {
        load(path).map_err(|cause| Message::new("file-kept").nesting("cause", cause))?;
    }
    let text = file::write(document, cursor)?;
    if text.len() as u64 > encoding::MAX_FILE_BYTES {
        return Err(Message::new("file-too-large").at(path.display()));
    }
    replace(path, text.as_bytes())?;
    Ok(Origin { fingerprint: Some(fingerprint(text.as_bytes())), ..Origin::unread(path) })
}

/// Before `path` is replaced unasked, by a session or else by a report: a session there that holds
/// more is copied to a free name beside it. Returns the note that says so.
pub(crate) fn keep_aside(path: &Path, replacement: Option<&Document>) -> Result<Option<Message>, Message> {
    if !fs::metadata(path).is_ok_and(|found| found.is_file() && found.len() > 0) {
        return Ok(None);
    }
    let is_worth_keeping = match (load(path), replacement) {
        (Ok((old, ..)), Some(new)) => old.holds_more_than(new),
        (Ok(_), None) => true,
        // `save` refuses to replace it.
        (Err(_), Some(_)) => false,
        // A pack, or a session that may yet be mended.
        (Err(_), None) => path.extension().is_some_and(|own| own.eq_ignore_ascii_case("ron")),
    };
    if !is_worth_keeping {
        return Ok(None);
    }
    let failure = |error| Message::from(error).at(path.display());
    let names = (1_u32..).map(|number| {
        let mut name = path.file_stem().unwrap_or_default().to_owned();
        name.push(format!("-kept-{number}.ron"));
        path.with_file_name(name)
    });
    let kept = names.into_iter().find(|name| name.symlink_metadata().is_err()).unwrap_or_default();
    replace(&kept, &fs::read(path).map_err(failure)?)?;
    Ok(Some(Message::new("file-kept-aside").with("path", path.display()).with("kept", kept.display())))
}

pub(crate) fn is_same_file(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

/// Writes a temporary file beside the target, syncs it, and renames it over the target.
pub(crate) fn replace(path: &Path, bytes: &[u8]) -> Result<(), Message> {
    replace_with(path, |file| file.write_all(bytes)).map_err(|error| Message::from(error).at(path.display()))
}

pub(super) fn replace_with(
    path: &Path,
    write: impl FnOnce(&mut fs::File) -> io::Result<()>,
) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    match &existing {
        // A device or a pipe cannot be replaced, only written to.
        Some(found) if !found.is_file() => return write(&mut fs::OpenOptions::new().write(true).open(path)?),
        Some(found) if found.permissions().readonly() => return Err(ErrorKind::PermissionDenied.into()),
        _ => {}
    }
    let target = behind_links(&std::path::absolute(path)?)?;
    let folder = target.parent().ok_or(ErrorKind::IsADirectory)?;
    // Made as any new file is, since a temporary file's own permissions are the owner's alone.
    let mut temporary = tempfile::Builder::new()
        .prefix(".rozvaha-")
        .suffix(".tmp")
        .make_in(folder, |path| fs::File::create_new(path))?;
    if let Some(found) = existing {
        // Some file systems have no permissions to set.
        let _ = temporary.as_file().set_permissions(found.permissions());
    }
    write(temporary.as_file_mut())?;
    temporary.as_file().sync_all()?;
    temporary.persist(&target)?;
    // Makes the rename itself durable; Windows cannot open a folder, and does not need to.
    let _ = fs::File::open(folder).and_then(|folder| folder.sync_all());
    Ok(())
}

/// Follows symbolic links by hand, as the last may point to a file that does not exist yet.
fn behind_links(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..40 {
        let Ok(link) = fs::read_link(&path) else { return Ok(path) };
        path = path.parent().unwrap_or(&path).join(link);
    }
    fs::canonicalize(path)
}
