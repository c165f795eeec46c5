//! Teachers' packs: opening and closing them, and drafting one from a worksheet.

use std::path::{Path, PathBuf};

use super::assignment::Way;
use super::record;
use crate::lab::{Course, Pack, draft};
use crate::session::{file_name, store};
use crate::text::Message;
use crate::tui::context::{Context, Item, Picker, Prompt, file_picker};

/// The shipped exercises and the session's packs as they now are on disk, and why a pack is missing.
pub(super) fn course(cx: &Context) -> (Course, Option<Message>) {
    let (mut course, mut complaint) = (Course::shipped(), None);
    for kept in &cx.document().progress.packs {
        let path = whereabouts(cx, kept).ok_or_else(|| Message::new("file-not-found").at(kept));
        match path.and_then(|path| Pack::load(&path)) {
            Ok((pack, _)) => course.add(pack),
            Err(cause) => complaint = Some(Message::new("lab-pack-missing").nesting("cause", cause)),
        }
    }
    (course, complaint)
}

/// Where it was opened, or else beside the session, as on another machine.
fn whereabouts(cx: &Context, kept: &str) -> Option<PathBuf> {
    let folder = cx.files.folder();
    [folder.join(kept), folder.join(file_name(kept))].into_iter().find(|path| path.is_file())
}

/// The path may be another system's.
fn file_name(kept: &str) -> &str {
    kept.rsplit(['/', '\\']).next().unwrap_or(kept)
}

/// Adds a pack to the session, and shows it in the course.
pub(in crate::tui) fn open_pack(cx: &mut Context, path: &Path) -> Result<(), Message> {
    add_pack(cx, path)?;
    let (course, _) = course(cx);
    let first = course.exercises().next().map(|listed| listed.id.clone()).unwrap_or_default();
    super::open_course(cx, &first);
    Ok(())
}

/// The pack added last heads the course.
fn add_pack(cx: &mut Context, path: &Path) -> Result<(), Message> {
    Pack::load(path)?;
    let is_other = |kept: &&String| whereabouts(cx, kept).is_none_or(|own| !store::is_same_file(&own, path));
    let mut packs: Vec<_> = cx.document().progress.packs.iter().filter(is_other).cloned().collect();
    packs.push(std::path::absolute(path)?.display().to_string());
    record::change_progress(cx, |progress| progress.packs = packs);
    Ok(())
}

pub(super) fn choose(cx: &mut Context) {
    let open =
        |cx: &mut Context, path: PathBuf| open_pack(cx, &path).unwrap_or_else(|cause| cx.complain(cause));
    cx.open_dialog(file_picker(cx, cx.say("command-lab-open-pack"), &["ron"], Vec::new(), Vec::new(), open));
}

/// The work on a closed pack stays in the session.
pub(super) fn choose_to_close(cx: &mut Context) {
    let item = |kept: &String| {
        let closed = kept.clone();
        let close = move |cx: &mut Context| {
            record::change_progress(cx, |progress| progress.packs.retain(|own| *own != closed))
        };
        Item::new(file_name(kept).to_owned(), close).status(kept.clone())
    };
    match cx.document().progress.packs.iter().map(item).collect::<Vec<_>>() {
        items if items.is_empty() => cx.tell(Message::new("lab-no-pack")),
        items => cx.open_dialog(Picker::new(cx.say("command-lab-close-pack"), items)),
    }
}

/// Writes the worksheet on screen as a pack of one exercise, and opens that as a student would see it.
pub(super) fn draft(cx: &mut Context) {
    let (report, labels) = (cx.workbench.shown.report().clone(), cx.workbench.shown.labels);
    if let Err(refusal) = draft::pack(&report, "", &labels) {
        return cx.complain(refusal);
    }
    let note = Message::new("prompt-folder").with("folder", cx.files.folder().display());
    let name =
        format!("{}-{}.ron", cx.say("lab-draft-file"), file_name::of_sheet(report.sheet, labels.language));
    let prompt = Prompt::new(cx.say("lab-draft-title"), &name, move |cx, typed| {
        let mut path = cx.files.path_to_write(typed)?;
        if path.extension().is_none_or(|own| !own.eq_ignore_ascii_case("ron")) {
            path.as_mut_os_string().push(".ron");
        }
        // It may hold a teacher's own texts by now.
        if path.exists() {
            return Err(Message::new("lab-draft-exists"));
        }
        let id = path.file_stem().unwrap_or_default().to_string_lossy();
        store::replace(&path, draft::pack(&report, &id, &labels)?.as_bytes())?;
        add_pack(cx, &path)?;
        let (course, _) = course(cx);
        cx.tell(Message::new("lab-drafted").with("path", path.display()));
        course.exercises().take(1).for_each(|listed| super::open_exercise(cx, &course, listed, Way::Solve));
        Ok(())
    });
    cx.open_dialog(prompt.noting(note));
}
