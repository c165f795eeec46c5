//! Writing the worksheet or the whole session to a file: the format, then the name.

use std::path::PathBuf;
use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::exchange::export::{Export, Working};
use crate::exchange::format::FileFormat;
use crate::session::store;
use crate::text::Message;
use crate::tui::background::Job;
use crate::tui::widgets::{Item, Paint, Picker, Prompt, Question, popup, style};
use crate::tui::{App, Hint, Key, Layer, Reply};
use crate::whatif::Watch;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    Page,
    Session,
}

#[derive(Clone, Copy)]
struct Order {
    scope: Scope,
    format: FileFormat,
    has_working: bool,
}

impl Scope {
    fn title(self, app: &App) -> String {
        app.say(if self == Self::Page { "command-export-page" } else { "command-export-session" })
    }
}

pub(super) fn choose_format(app: &mut App, scope: Scope) {
    let item = |order: Order| {
        let id = format!("export-{}", order.format.extension());
        let name = app.say(&id);
        let with_working = Message::new("export-with-working").with("format", &name);
        let label = if order.has_working { with_working.text(app.language) } else { name };
        Item::new(label, move |app| order.ask_for_name(app))
            .detail(format!(".{}", order.format.extension()))
            .also_named([order.format.extension().to_owned()])
            .status(app.say(&format!("{id}.help")))
    };
    let orders =
        [false, true].map(|has_working| FileFormat::ALL.map(|format| Order { scope, format, has_working }));
    let picker = Picker::new(scope.title(app), orders.into_iter().flatten().map(item).collect());
    app.open_dialog(picker);
}

impl Order {
    fn ask_for_name(self, app: &mut App) {
        let session = app.files.name().filter(|_| self.scope == Scope::Session);
        let stem = session.as_deref().map_or(&*app.shown.page, |name| name.trim_end_matches(".ron"));
        let name = format!("{}.{}", stem.replace(std::path::is_separator, "-"), self.format.extension());
        let note = Message::new("prompt-folder").with("folder", app.files.folder().display());
        let prompt = Prompt::new(self.scope.title(app), &name, move |app, typed| {
            let mut path = app.path_to_write(typed)?;
            // This also keeps a report from taking the place of a session.
            if FileFormat::of_file(&path) != Some(self.format) {
                path.as_mut_os_string().push(format!(".{}", self.format.extension()));
            }
            if path.exists() {
                self.ask_to_overwrite(app, path)
            } else {
                self.begin(app, path)
            }
            Ok(())
        });
        app.open_dialog(prompt.noting(note));
    }

    fn ask_to_overwrite(self, app: &mut App, path: PathBuf) {
        let name = path.file_name().unwrap_or_default().display();
        let question = Question::new(Message::new("ask-overwrite").with("name", name))
            .answer("answer-other-name", move |app| self.ask_for_name(app))
            .answer("answer-overwrite", move |app| self.begin(app, path.clone()))
            .or_cancel();
        app.open_dialog(question);
    }

    /// Off the key path, since a report works out the session's simulations.
    fn begin(self, app: &mut App, path: PathBuf) {
        let (document, page, language) = (app.document().clone(), app.shown.page.clone(), app.language);
        let watch = Arc::<Watch>::default();
        let watched = watch.clone();
        let job = Job::start(&app.waker, move |_| {
            let pages = document.pages.iter().filter(|own| self.scope == Scope::Session || own.name == page);
            let mut export = Export::new(&document, pages, language, Working::usual_if(self.has_working));
            export.watch = watched;
            self.format.write(|| export.paper(), || export.json())
        });
        app.open_dialog(Progress { order: self, path, job, watch });
    }
}

/// Waits for the contents, so that Esc leaves the disk as it was.
struct Progress {
    order: Order,
    path: PathBuf,
    job: Job<Vec<u8>>,
    watch: Arc<Watch>,
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.watch.cancel();
    }
}

impl Layer for Progress {
    fn draw(&self, app: &App, area: Rect, buffer: &mut Buffer) {
        let inner = popup(buffer, area, "", 40, 1);
        buffer.centre(inner, &app.say("export-running"), style::PLAIN);
    }

    fn key(&mut self, _app: &mut App, key: Key) -> Reply {
        if key == Key::Esc { Reply::Close } else { Reply::Pass }
    }

    fn refresh(&mut self, app: &mut App) -> Reply {
        let Some(contents) = self.job.finished() else { return Reply::Stay };
        let order = self.order;
        match contents.and_then(|bytes| store::replace(&self.path, &bytes)) {
            Ok(()) => app.tell(Message::new("export-done").with("path", self.path.display())),
            Err(cause) => app.open_dialog(
                Question::new(cause)
                    .answer("answer-other-name", move |app| order.ask_for_name(app))
                    .or_cancel(),
            ),
        }
        Reply::Close
    }

    fn hints(&self, app: &App) -> Vec<Hint> {
        app.hints(&[("Esc", "hint-cancel")])
    }
}
