//! Keeps unsaved work in a recovery file, written on a thread of its own.
//!
//! Each instance holds a lock beside its file, so a file whose lock is free has lost its owner.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::{Duration, Instant, SystemTime};

use super::{Document, Place, file, folders, store};
use crate::text::Message;

/// Changes are gathered for this long before they are written.
const DELAY: Duration = Duration::from_millis(500);

/// The first line of a recovery file names the file that the work belongs to.
const ORIGIN_PREFIX: &str = "// Unsaved changes to ";

pub(crate) struct Unsaved {
    pub(crate) document: Document,
    pub(crate) cursor: Place,
    pub(crate) origin: Option<PathBuf>,
}

/// Dropping it writes whatever is still waiting.
pub(crate) struct Recovery {
    sender: Option<Sender<Option<Unsaved>>>,
    /// A recovered file, which the writer takes over so that the work is never without one.
    inherited: Arc<Mutex<Option<Claim>>>,
    writer: Option<JoinHandle<()>>,
}

impl Recovery {
    /// `complain` is called when writing starts to fail.
    pub(crate) fn start(folder: PathBuf, complain: impl Fn(Message) + Send + 'static) -> Self {
        let (sender, receiver) = mpsc::channel();
        let inherited = Arc::<Mutex<Option<Claim>>>::default();
        let heir = inherited.clone();
        let writer =
            std::thread::Builder::new().spawn(move || keep_writing(&folder, &receiver, &heir, &complain));
        Self { sender: Some(sender), inherited, writer: writer.ok() }
    }

    pub(crate) fn take_over(&self, claim: Claim) {
        *self.inherited.lock().unwrap_or_else(PoisonError::into_inner) = Some(claim);
    }

    /// `None` says that nothing is unsaved, which removes the file.
    pub(crate) fn keep(&self, unsaved: Option<Unsaved>) {
        if let Some(sender) = &self.sender {
            let _ = sender.send(unsaved);
        }
    }
}

impl Drop for Recovery {
    fn drop(&mut self) {
        self.sender = None;
        let _ = self.writer.take().map(JoinHandle::join);
    }
}

fn keep_writing(
    folder: &Path,
    receiver: &Receiver<Option<Unsaved>>,
    inherited: &Mutex<Option<Claim>>,
    complain: &dyn Fn(Message),
) {
    let (mut claim, mut has_complained) = (None::<Claim>, false);
    while let Ok(mut latest) = receiver.recv() {
        let due = Instant::now() + DELAY;
        while let Some(newer) =
            due.checked_duration_since(Instant::now()).and_then(|left| receiver.recv_timeout(left).ok())
        {
            latest = newer;
        }
        if let Some(recovered) = inherited.lock().unwrap_or_else(PoisonError::into_inner).take() {
            claim.replace(recovered).into_iter().for_each(Claim::discard);
        }
        let Some(unsaved) = receiver.try_iter().last().unwrap_or(latest) else {
            claim.take().into_iter().for_each(Claim::discard);
            continue;
        };
        let written = claim
            .take()
            .map_or_else(|| Claim::new(folder), Ok)
            .and_then(|own| claim.insert(own).write(&unsaved));
        if let (Err(cause), false) = (&written, has_complained) {
            complain(Message::new("recovery-failed").nesting("cause", cause.clone()));
        }
        has_complained = written.is_err();
    }
}

/// A recovery file that no other instance will touch.
pub(crate) struct Claim {
    path: PathBuf,
    lock: File,
}

impl Claim {
    fn new(folder: &Path) -> Result<Self, Message> {
        let now = SystemTime::now().duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default();
        let path = folder.join(format!("{}-{}.ron", now.as_nanos(), std::process::id()));
        fs::create_dir_all(folder)
            .and_then(|()| Self::of(path))
            .map_err(|error| Message::from(error).at(folder.display()))
    }

    fn of(path: PathBuf) -> std::io::Result<Self> {
        let lock = File::options().create(true).append(true).read(true).open(path.with_extension("lock"))?;
        lock.try_lock()?;
        Ok(Self { path, lock })
    }

    /// The newest file that its instance left behind, with what it holds.
    pub(crate) fn abandoned(folder: &Path) -> Option<(Self, Unsaved)> {
        let claims =
            folders::files_in(folder, &["ron"]).into_iter().rev().filter_map(|path| Self::of(path).ok());
        claims.filter_map(|claim| claim.read().map(|unsaved| (claim, unsaved))).next()
    }

    fn read(&self) -> Option<Unsaved> {
        let text = fs::read_to_string(&self.path).ok()?;
        let (document, cursor) = file::read(&text).ok()?;
        Some(Unsaved {
            document,
            cursor,
            origin: text.lines().next()?.strip_prefix(ORIGIN_PREFIX).map(PathBuf::from),
        })
    }

    fn write(&self, unsaved: &Unsaved) -> Result<(), Message> {
        let origin =
            unsaved.origin.as_deref().and_then(Path::to_str).filter(|path| !path.contains(['\n', '\r']));
        let heading = origin.map(|path| format!("{ORIGIN_PREFIX}{path}\n")).unwrap_or_default();
        store::replace(&self.path, (heading + &file::write(&unsaved.document, &unsaved.cursor)?).as_bytes())
    }

    pub(crate) fn discard(self) {
        let _ = fs::remove_file(&self.path);
        drop(self.lock);
        let _ = fs::remove_file(self.path.with_extension("lock"));
    }
}
