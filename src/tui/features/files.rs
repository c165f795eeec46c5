//! New, open, save and quit, and the recovery of unsaved work.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use crate::lab::Pack;
use crate::session::recovery::{Claim, Recovery, Unsaved};
use crate::session::store::{self, Origin};
use crate::session::{Document, Place, file_name};
use crate::text::{Language, Message};
use crate::tui::context::{Action, Command, Context, Item, Prompt, Question, Reach, file_picker};
use crate::tui::input::{Event, Key};
use crate::tui::lab;
use crate::{assets, topics};

pub(crate) const COMMANDS: &[Command] = &[
    Command::new("new", &[Key::Ctrl('n')], |cx| unless_unsaved(cx, begin_afresh)),
    Command::new("open", &[Key::Ctrl('o')], choose_session),
    Command::new("save", &[Key::Ctrl('s')], |cx| save(cx, Rc::new(|_| {}))).reaching(Reach::Anywhere),
    Command::new("save-as", &[Key::F(12)], |cx| save_as(cx, Rc::new(|_| {}))),
    Command::new("quit", &[Key::Ctrl('q')], |cx| unless_unsaved(cx, quit)).reaching(Reach::Anywhere),
];

pub(super) fn replace_session(cx: &mut Context, document: Document, cursor: &Place, origin: Option<Origin>) {
    let note = document.notes().into_iter().next();
    (cx.files.origin, cx.files.sample) = (origin, None);
    cx.close_dialogs();
    cx.close_panel();
    cx.workbench.replace_document(document, cursor);
    // The new session numbers its versions afresh.
    cx.files.kept = cx.files.kept.map(|_| u64::MAX);
    if let Some(note) = note {
        cx.tell(note);
    } else if !cx.document().progress.work.is_empty() {
        cx.tell(Message::new("lab-resume"));
    }
}

fn begin_afresh(cx: &mut Context) {
    replace_session(cx, Document::default(), &Place::default(), None);
    cx.workbench.visit(topics::first());
}

/// A name on the command line that no file has yet is where the session will be saved.
pub(crate) fn open_or_begin(cx: &mut Context, path: &Path) -> Result<(), Message> {
    let is_new =
        path.extension().is_some_and(|own| own == "ron") && path.try_exists().is_ok_and(|exists| !exists);
    match store::sample_at(path) {
        Some(sample) => open_sample(cx, &sample),
        None if is_new => {
            cx.files.origin = Some(Origin::unread(path));
            cx.tell(Message::new("notice-new-file").with("path", path.display()));
            Ok(())
        }
        None => open(cx, path),
    }
}

fn open(cx: &mut Context, path: &Path) -> Result<(), Message> {
    let (document, cursor, origin) = match store::load(path) {
        Err(_) if Pack::is_in(path) => return lab::open_pack(cx, path),
        loaded => loaded?,
    };
    cx.files.folders.remember(&origin.path);
    replace_session(cx, document, &cursor, Some(origin));
    Ok(())
}

pub(crate) fn open_sample(cx: &mut Context, name: &str) -> Result<(), Message> {
    let (document, cursor) = store::load_sample(name)?;
    replace_session(cx, document, &cursor, None);
    cx.files.sample = Some(name.to_owned());
    Ok(())
}

pub(super) fn guarded(cx: &mut Context, open: impl Fn(&mut Context) -> Result<(), Message> + 'static) {
    unless_unsaved(cx, move |cx| open(cx).unwrap_or_else(|refusal| cx.complain(refusal)));
}

/// Asks first if unsaved work would be lost. A pack joins the session, so nothing is lost by it.
pub(super) fn open_chosen(cx: &mut Context, path: PathBuf) {
    match Pack::is_in(&path) {
        true => open(cx, &path).unwrap_or_else(|refusal| cx.complain(refusal)),
        false => guarded(cx, move |cx| open(cx, &path)),
    }
}

/// Each with its bare name, what it is about, and what opens it.
pub(super) fn samples(language: Language) -> impl Iterator<Item = (String, String, Action)> {
    assets::sample_names().into_iter().filter_map(move |name| {
        let bare = name.strip_suffix(".ron")?.to_owned();
        let about = language.say(&format!("sample-{bare}"));
        let open: Action = Rc::new(move |cx| {
            let name = name.clone();
            guarded(cx, move |cx| open_sample(cx, &name));
        });
        Some((bare, about, open))
    })
}

pub(super) fn sample_items(language: Language) -> impl Iterator<Item = Item> {
    samples(language).map(move |(name, about, open)| {
        let label = Message::new("open-sample-named").with("name", &name).text(language);
        Item::new(label, move |cx| open(cx))
            .also_named([format!("{name}.ron"), name])
            .about(about.clone())
            .detail(about)
    })
}

fn choose_session(cx: &mut Context) {
    let samples = sample_items(cx.workbench.language).collect();
    let picker =
        file_picker(cx, cx.say("command-open"), &["ron"], cx.files.folders.recent(), samples, open_chosen);
    cx.open_dialog(picker);
}

/// Runs `then` at once if nothing would be lost, and otherwise asks first.
fn unless_unsaved(cx: &mut Context, then: impl Fn(&mut Context) + 'static) {
    if cx.workbench.session.is_saved() {
        return then(cx);
    }
    let then: Action = Rc::new(then);
    let after_saving = then.clone();
    let question = Question::new(Message::new("ask-unsaved"))
        .answer("answer-save", move |cx| save(cx, after_saving.clone()))
        .answer("answer-discard", move |cx| then(cx))
        .or_cancel();
    cx.open_dialog(question);
}

fn quit(cx: &mut Context) {
    cx.workbench.session.set_draft(None);
    cx.workbench.session.mark_saved(true);
    cx.quit();
}

fn save(cx: &mut Context, then: Action) {
    match cx.files.origin.clone() {
        Some(origin) => save_to(cx, &origin, then),
        None => save_as(cx, then),
    }
}

fn save_as(cx: &mut Context, then: Action) {
    let folder = cx.files.folder();
    let name = cx.files.name().unwrap_or_else(|| {
        file_name::of_session(cx.document(), &cx.workbench.shown.page, cx.workbench.language) + ".ron"
    });
    let note = Message::new("prompt-folder").with("folder", folder.display());
    let prompt = Prompt::new(cx.say("command-save-as"), &name, move |cx, typed| {
        let mut path = cx.files.path_to_write(typed)?;
        if path.extension().is_none_or(|own| !own.eq_ignore_ascii_case("ron")) {
            path.as_mut_os_string().push(".ron");
        }
        let unread = Origin::unread(&path);
        let origin = cx.files.origin.clone().filter(|own| own.path == unread.path).unwrap_or(unread);
        save_to(cx, &origin, then.clone());
        Ok(())
    });
    cx.open_dialog(prompt.noting(note));
}

fn save_to(cx: &mut Context, origin: &Origin, then: Action) {
    let path = origin.path.clone();
    if !origin.is_contested() {
        return write(cx, &path, &then);
    }
    let id = if origin.is_known() { "ask-changed-on-disk" } else { "ask-overwrite" };
    let elsewhere = then.clone();
    let question = Question::new(Message::new(id).with("name", origin.file_name()))
        .answer("answer-other-name", move |cx| save_as(cx, elsewhere.clone()))
        .answer("answer-overwrite", move |cx| write(cx, &path, &then))
        .or_cancel();
    cx.open_dialog(question);
}

fn write(cx: &mut Context, path: &Path, then: &Action) {
    cx.workbench.keep_page();
    match store::save(path, cx.workbench.session.committed(), &cx.workbench.place()) {
        Ok(origin) => {
            cx.files.folders.remember(&origin.path);
            cx.tell(Message::new("notice-saved").with("path", origin.path.display()));
            cx.files.origin = Some(origin);
            cx.workbench.session.mark_saved(true);
            then(cx);
        }
        Err(cause) => cx.complain(Message::new("notice-not-saved").nesting("cause", cause)),
    }
}

/// Starts the writer of recovery files, and offers the work that an earlier run left behind.
pub(crate) fn keep_recovery_files(cx: &mut Context) {
    let Some(folder) = cx.files.folders.recovery() else { return };
    let sender = (*cx.workbench.waker.0).clone();
    cx.files.recovery =
        Some(Recovery::start(folder.clone(), move |message| _ = sender.send(Event::Complaint(message))));
    let Some((claim, unsaved)) = Claim::abandoned(&folder) else { return };
    let names: Vec<_> =
        unsaved.document.pages.iter().take(4).map(|page| page.short_name(cx.workbench.language)).collect();
    let name = unsaved.origin.as_ref().map_or_else(|| names.join(", "), |path| path.display().to_string());
    let claim = Rc::new(std::cell::Cell::new(Some(claim)));
    let discarded = claim.clone();
    let question = Question::new(Message::new("ask-recover").with("name", name))
        .answer("answer-recover", move |cx| {
            claim.take().into_iter().for_each(|claim| recover(cx, claim, &unsaved))
        })
        .answer("answer-drop-recovery", move |_| discarded.take().into_iter().for_each(Claim::discard))
        .answer("answer-later", |_| {});
    cx.open_dialog(question);
}

/// The file on disk counts as unread, so saving over it asks.
fn recover(cx: &mut Context, claim: Claim, unsaved: &Unsaved) {
    replace_session(
        cx,
        unsaved.document.clone(),
        &unsaved.cursor,
        unsaved.origin.as_deref().map(Origin::unread),
    );
    cx.workbench.session.mark_saved(false);
    if let Some(recovery) = &cx.files.recovery {
        recovery.take_over(claim);
    }
}

pub(crate) fn keep_unsaved_work(cx: &mut Context) {
    let unsaved = Some(cx.workbench.session.version()).filter(|_| !cx.workbench.session.is_saved());
    let Some(recovery) = cx.files.recovery.as_ref().filter(|_| unsaved != cx.files.kept) else {
        return;
    };
    let origin = cx.files.origin.as_ref().map(|origin| origin.path.clone());
    recovery.keep(unsaved.map(|_| Unsaved {
        document: cx.document().clone(),
        cursor: cx.workbench.place(),
        origin,
    }));
    cx.files.kept = unsaved;
}
