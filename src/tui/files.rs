//! New, open, save and quit, and the recovery of unsaved work.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::background::Event;
use super::commands::Reach;
use super::widgets::{Action, Item, Prompt, Question, file_picker};
use super::{App, Command, Key};
use crate::lab::Pack;
use crate::session::folders::{self, Folders};
use crate::session::recovery::{Claim, Recovery, Unsaved};
use crate::session::store::{self, Origin};
use crate::session::{Document, Place, Session};
use crate::text::Message;
use crate::{assets, topics};

pub(super) const COMMANDS: &[Command] = &[
    Command::new("new", &[Key::Ctrl('n')], |app| app.unless_unsaved(App::begin_afresh)),
    Command::new("open", &[Key::Ctrl('o')], App::choose_session),
    Command::new("save", &[Key::Ctrl('s')], |app| app.save(Rc::new(|_| {}))).reaching(Reach::Anywhere),
    Command::new("save-as", &[Key::F(12)], |app| app.save_as(Rc::new(|_| {}))),
    Command::new("quit", &[Key::Ctrl('q')], |app| app.unless_unsaved(App::quit)).reaching(Reach::Anywhere),
];

pub(crate) struct Files {
    pub(crate) folders: Folders,
    pub(crate) origin: Option<Origin>,
    /// The name of the sample that the session began as.
    sample: Option<String>,
    recovery: Option<Recovery>,
    /// The version in the recovery file.
    kept: Option<u64>,
}

impl Files {
    pub(super) fn new(folders: Folders) -> Self {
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
}

impl App {
    fn replace_session(&mut self, document: Document, cursor: &Place, origin: Option<Origin>) {
        let note = document.notes().into_iter().next();
        (self.session, self.files.origin, self.files.sample) = (Session::new(document), origin, None);
        (self.edit, self.pointing, self.shown.page) = (None, None, "".into());
        self.dialogs.clear();
        self.close_panel();
        self.left_views.clear();
        self.go_to_place(cursor);
        // The new session numbers its versions afresh.
        self.files.kept = self.files.kept.map(|_| u64::MAX);
        if let Some(note) = note {
            self.tell(note);
        } else if !self.document().progress.work.is_empty() {
            self.tell(Message::new("lab-resume"));
        }
    }

    fn begin_afresh(&mut self) {
        self.replace_session(Document::default(), &Place::default(), None);
        self.visit(topics::first());
    }

    /// A name on the command line that no file has yet is where the session will be saved.
    pub(super) fn open_or_begin(&mut self, path: &Path) -> Result<(), Message> {
        let is_new =
            path.extension().is_some_and(|own| own == "ron") && path.try_exists().is_ok_and(|exists| !exists);
        match store::sample_at(path) {
            Some(sample) => self.open_sample(sample),
            None if is_new => {
                self.files.origin = Some(Origin::unread(path));
                self.tell(Message::new("notice-new-file").with("path", path.display()));
                Ok(())
            }
            None => self.open(path),
        }
    }

    fn open(&mut self, path: &Path) -> Result<(), Message> {
        let (document, cursor, origin) = match store::load(path) {
            Err(_) if Pack::is_in(path) => return self.open_pack(path),
            loaded => loaded?,
        };
        self.files.folders.remember(&origin.path);
        self.replace_session(document, &cursor, Some(origin));
        Ok(())
    }

    pub(super) fn open_sample(&mut self, name: &str) -> Result<(), Message> {
        let (document, cursor) = store::load_sample(name)?;
        self.replace_session(document, &cursor, None);
        self.files.sample = Some(name.to_owned());
        Ok(())
    }

    fn choose_session(&mut self) {
        fn guarded(app: &mut App, open: impl Fn(&mut App) -> Result<(), Message> + 'static) {
            app.unless_unsaved(move |app| open(app).unwrap_or_else(|refusal| app.complain(refusal)));
        }
        let sample = |name: String| {
            Item::new(name.clone(), move |app| {
                let name = name.clone();
                guarded(app, move |app| app.open_sample(&name));
            })
            .detail(self.say("open-sample"))
        };
        let samples =
            assets::sample_names().into_iter().filter(|name| name.ends_with(".ron")).map(sample).collect();
        // A pack joins the session, so nothing is lost by it.
        let open = |app: &mut App, path: PathBuf| match Pack::is_in(&path) {
            true => app.open(&path).unwrap_or_else(|refusal| app.complain(refusal)),
            false => guarded(app, move |app| app.open(&path)),
        };
        let picker =
            file_picker(self, self.say("command-open"), &["ron"], self.files.folders.recent(), samples, open);
        self.open_dialog(picker);
    }

    /// Runs `then` at once if nothing would be lost, and otherwise asks first.
    fn unless_unsaved(&mut self, then: impl Fn(&mut Self) + 'static) {
        if self.session.is_saved() {
            return then(self);
        }
        let then: Action = Rc::new(then);
        let after_saving = then.clone();
        let question = Question::new(Message::new("ask-unsaved"))
            .answer("answer-save", move |app| app.save(after_saving.clone()))
            .answer("answer-discard", move |app| then(app))
            .or_cancel();
        self.open_dialog(question);
    }

    fn quit(&mut self) {
        self.session.set_draft(None);
        self.session.mark_saved(true);
        self.is_done = true;
    }

    fn save(&mut self, then: Action) {
        match self.files.origin.clone() {
            Some(origin) => self.save_to(&origin, then),
            None => self.save_as(then),
        }
    }

    fn save_as(&mut self, then: Action) {
        let folder = self.files.folder();
        let name = self.files.name().unwrap_or_else(|| format!("{}.ron", self.shown.page));
        let note = Message::new("prompt-folder").with("folder", folder.display());
        let prompt = Prompt::new(self.say("command-save-as"), &name, move |app, typed| {
            let mut path = app.path_to_write(typed)?;
            if path.extension().is_none_or(|own| !own.eq_ignore_ascii_case("ron")) {
                path.as_mut_os_string().push(".ron");
            }
            let unread = Origin::unread(&path);
            let origin = app.files.origin.clone().filter(|own| own.path == unread.path).unwrap_or(unread);
            app.save_to(&origin, then.clone());
            Ok(())
        });
        self.open_dialog(prompt.noting(note));
    }

    /// The file that a typed name stands for. The user's own folder is made when first needed.
    pub(crate) fn path_to_write(&self, typed: &str) -> Result<PathBuf, Message> {
        let path = folders::typed_path(typed, &self.files.folder());
        if typed.trim().is_empty() || path.is_dir() {
            return Err(Message::new("notice-name-wanted"));
        }
        let own = self.files.folders.sessions();
        if path.parent() == Some(&own) {
            std::fs::create_dir_all(&own).map_err(|error| Message::from(error).at(own.display()))?;
        }
        Ok(path)
    }

    fn save_to(&mut self, origin: &Origin, then: Action) {
        let path = origin.path.clone();
        if !origin.is_contested() {
            return self.write(&path, &then);
        }
        let id = if origin.is_known() { "ask-changed-on-disk" } else { "ask-overwrite" };
        let elsewhere = then.clone();
        let question = Question::new(Message::new(id).with("name", origin.file_name()))
            .answer("answer-other-name", move |app| app.save_as(elsewhere.clone()))
            .answer("answer-overwrite", move |app| app.write(&path, &then))
            .or_cancel();
        self.open_dialog(question);
    }

    fn write(&mut self, path: &Path, then: &Action) {
        self.keep_page();
        match store::save(path, self.session.committed(), &self.place()) {
            Ok(origin) => {
                self.files.folders.remember(&origin.path);
                self.tell(Message::new("notice-saved").with("path", origin.path.display()));
                self.files.origin = Some(origin);
                self.session.mark_saved(true);
                then(self);
            }
            Err(cause) => self.complain(Message::new("notice-not-saved").nesting("cause", cause)),
        }
    }

    /// Starts the writer of recovery files, and offers the work that an earlier run left behind.
    pub(super) fn keep_recovery_files(&mut self) {
        let Some(folder) = self.files.folders.recovery() else { return };
        let sender = (*self.waker.0).clone();
        self.files.recovery =
            Some(Recovery::start(folder.clone(), move |message| _ = sender.send(Event::Complaint(message))));
        let Some((claim, unsaved)) = Claim::abandoned(&folder) else { return };
        let names: Vec<_> =
            unsaved.document.pages.iter().take(4).map(|page| page.short_name(self.language)).collect();
        let name =
            unsaved.origin.as_ref().map_or_else(|| names.join(", "), |path| path.display().to_string());
        let claim = Rc::new(std::cell::Cell::new(Some(claim)));
        let discarded = claim.clone();
        let question = Question::new(Message::new("ask-recover").with("name", name))
            .answer("answer-recover", move |app| {
                claim.take().into_iter().for_each(|claim| app.recover(claim, &unsaved))
            })
            .answer("answer-discard", move |_| discarded.take().into_iter().for_each(Claim::discard))
            .answer("answer-later", |_| {});
        self.open_dialog(question);
    }

    /// The file on disk counts as unread, so saving over it asks.
    fn recover(&mut self, claim: Claim, unsaved: &Unsaved) {
        self.replace_session(
            unsaved.document.clone(),
            &unsaved.cursor,
            unsaved.origin.as_deref().map(Origin::unread),
        );
        self.session.mark_saved(false);
        if let Some(recovery) = &self.files.recovery {
            recovery.take_over(claim);
        }
    }

    pub(super) fn keep_unsaved_work(&mut self) {
        let unsaved = Some(self.session.version()).filter(|_| !self.session.is_saved());
        let Some(recovery) = self.files.recovery.as_ref().filter(|_| unsaved != self.files.kept) else {
            return;
        };
        let origin = self.files.origin.as_ref().map(|origin| origin.path.clone());
        recovery.keep(unsaved.map(|_| Unsaved {
            document: self.document().clone(),
            cursor: self.place(),
            origin,
        }));
        self.files.kept = unsaved;
    }
}
