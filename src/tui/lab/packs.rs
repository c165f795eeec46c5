//! Teachers' packs: opening and closing them, and drafting one from a worksheet.

use std::path::{Path, PathBuf};

use super::desk::Way;
use crate::lab::{Course, Pack, draft};
use crate::session::store;
use crate::text::Message;
use crate::tui::App;
use crate::tui::widgets::{Item, Picker, Prompt, file_picker};

/// The shipped exercises and the session's packs as they now are on disk, and why a pack is missing.
pub(super) fn course(app: &App) -> (Course, Option<Message>) {
    let (mut course, mut complaint) = (Course::shipped(), None);
    for kept in &app.progress().packs {
        let path = whereabouts(app, kept).ok_or_else(|| Message::new("file-not-found").at(kept));
        match path.and_then(|path| Pack::load(&path)) {
            Ok((pack, _)) => course.add(pack),
            Err(cause) => complaint = Some(Message::new("lab-pack-missing").nesting("cause", cause)),
        }
    }
    (course, complaint)
}

/// Where it was opened, or else beside the session, as on another machine.
fn whereabouts(app: &App, kept: &str) -> Option<PathBuf> {
    let folder = app.files.folder();
    [folder.join(kept), folder.join(file_name(kept))].into_iter().find(|path| path.is_file())
}

/// The path may be another system's.
fn file_name(kept: &str) -> &str {
    kept.rsplit(['/', '\\']).next().unwrap_or(kept)
}

impl App {
    /// Adds a pack to the session, and shows it in the course.
    pub(in crate::tui) fn open_pack(&mut self, path: &Path) -> Result<(), Message> {
        self.add_pack(path)?;
        let (course, _) = course(self);
        let first = course.exercises().next().map(|listed| listed.id.clone()).unwrap_or_default();
        self.open_course(&first);
        Ok(())
    }

    /// The pack added last heads the course.
    fn add_pack(&mut self, path: &Path) -> Result<(), Message> {
        Pack::load(path)?;
        let is_other =
            |kept: &&String| whereabouts(self, kept).is_none_or(|own| !store::is_same_file(&own, path));
        let mut packs: Vec<_> = self.progress().packs.iter().filter(is_other).cloned().collect();
        packs.push(std::path::absolute(path)?.display().to_string());
        self.change_progress(|progress| progress.packs = packs);
        Ok(())
    }
}

pub(super) fn choose(app: &mut App) {
    let open =
        |app: &mut App, path: PathBuf| app.open_pack(&path).unwrap_or_else(|cause| app.complain(cause));
    app.open_dialog(file_picker(
        app,
        app.say("command-lab-open-pack"),
        &["ron"],
        Vec::new(),
        Vec::new(),
        open,
    ));
}

/// The work on a closed pack stays in the session.
pub(super) fn choose_to_close(app: &mut App) {
    let item = |kept: &String| {
        let closed = kept.clone();
        let close =
            move |app: &mut App| app.change_progress(|progress| progress.packs.retain(|own| *own != closed));
        Item::new(file_name(kept).to_owned(), close).status(kept.clone())
    };
    match app.progress().packs.iter().map(item).collect::<Vec<_>>() {
        items if items.is_empty() => app.tell(Message::new("lab-no-pack")),
        items => app.open_dialog(Picker::new(app.say("command-lab-close-pack"), items)),
    }
}

/// Writes the worksheet on screen as a pack of one exercise, and opens that as a student would see it.
pub(super) fn draft(app: &mut App) {
    let (report, labels) = (app.shown.report().clone(), app.shown.labels);
    if let Err(refusal) = draft::pack(&report, "", &labels) {
        return app.complain(refusal);
    }
    let note = Message::new("prompt-folder").with("folder", app.files.folder().display());
    let name = format!("{}-{}.ron", app.say("lab-draft-file"), report.sheet.id);
    let prompt = Prompt::new(app.say("lab-draft-title"), &name, move |app, typed| {
        let mut path = app.path_to_write(typed)?;
        if path.extension().is_none_or(|own| !own.eq_ignore_ascii_case("ron")) {
            path.as_mut_os_string().push(".ron");
        }
        // It may hold a teacher's own texts by now.
        if path.exists() {
            return Err(Message::new("lab-draft-exists"));
        }
        let id = path.file_stem().unwrap_or_default().to_string_lossy();
        store::replace(&path, draft::pack(&report, &id, &labels)?.as_bytes())?;
        app.add_pack(&path)?;
        let (course, _) = course(app);
        app.tell(Message::new("lab-drafted").with("path", path.display()));
        course.exercises().take(1).for_each(|listed| app.open_exercise(&course, listed, Way::Solve));
        Ok(())
    });
    app.open_dialog(prompt.noting(note));
}
