//! Writing the worksheet or the whole session to a file: the format, then the name.

use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::exchange::export::{Export, Working};
use crate::exchange::format::FileFormat;
use crate::exchange::paper::html;
use crate::session::{file_name, store};
use crate::text::Message;
use crate::tui::context::{Context, Item, Picker, Prompt, Question};
use crate::tui::input::{Job, Key};
use crate::tui::widgets::{Hint, Layer, Map, Paint, Reply, popup, style};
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
    fn title(self, cx: &Context) -> String {
        cx.say(if self == Self::Page { "command-export-page" } else { "command-export-session" })
    }
}

pub(super) fn choose_format(cx: &mut Context, scope: Scope) {
    let item = |order: Order| {
        let id = format!("export-{}", order.format.extension());
        let name = cx.say(&id);
        let with_working = Message::new("export-with-working").with("format", &name);
        let label = if order.has_working { with_working.text(cx.workbench.language) } else { name };
        Item::new(label, move |cx| order.ask_for_name(cx))
            .detail(format!(".{}", order.format.extension()))
            .also_named([order.format.extension().to_owned()])
            .status(cx.say(&format!("{id}.help")))
    };
    let orders =
        [false, true].map(|has_working| FileFormat::ALL.map(|format| Order { scope, format, has_working }));
    let picker = Picker::new(scope.title(cx), orders.into_iter().flatten().map(item).collect());
    cx.open_dialog(picker);
}

/// Writes the session's report beside it, and asks nothing.
pub(super) fn write_report(cx: &mut Context) {
    const MOST_COPIES: usize = 1000;
    let order = Order { scope: Scope::Session, format: FileFormat::Html, has_working: false };
    let (stem, is_saved) = (order.stem(cx), cx.files.origin.is_some());
    let names = (1..MOST_COPIES)
        .map(|copy| if copy == 1 { format!("{stem}.html") } else { format!("{stem}-{copy}.html") });
    // A saved session renews its own report. Any other file of that name is someone's work.
    let is_free = |path: &PathBuf| !path.exists() || is_saved && is_report(path);
    match names.map(|name| cx.files.path_to_write(&name)).find(|path| path.as_ref().map_or(true, is_free)) {
        Some(Ok(path)) => order.begin(cx, path),
        Some(Err(_)) | None => order.ask_for_name(cx),
    }
}

fn is_report(path: &Path) -> bool {
    let mut head = Vec::new();
    path.is_file()
        && File::open(path).and_then(|file| file.take(200).read_to_end(&mut head)).is_ok()
        && String::from_utf8_lossy(&head).contains(html::SIGNATURE)
}

impl Order {
    fn stem(self, cx: &Context) -> String {
        let session = cx.files.name().filter(|_| self.scope == Scope::Session);
        match session {
            Some(name) => name.trim_end_matches(".ron").replace(std::path::is_separator, "-"),
            None => file_name::of_page(cx.document(), &cx.workbench.shown.page, cx.workbench.language),
        }
    }

    fn ask_for_name(self, cx: &mut Context) {
        let name = format!("{}.{}", self.stem(cx), self.format.extension());
        let note = Message::new("prompt-folder").with("folder", cx.files.folder().display());
        let prompt = Prompt::new(self.scope.title(cx), &name, move |cx, typed| {
            let mut path = cx.files.path_to_write(typed)?;
            // This also keeps a report from taking the place of a session.
            if FileFormat::of_file(&path) != Some(self.format) {
                path.as_mut_os_string().push(format!(".{}", self.format.extension()));
            }
            if path.exists() {
                self.ask_to_overwrite(cx, path)
            } else {
                self.begin(cx, path)
            }
            Ok(())
        });
        cx.open_dialog(prompt.noting(note));
    }

    fn ask_to_overwrite(self, cx: &mut Context, path: PathBuf) {
        let name = path.file_name().unwrap_or_default().display();
        let question = Question::new(Message::new("ask-overwrite").with("name", name))
            .answer("answer-other-name", move |cx| self.ask_for_name(cx))
            .answer("answer-overwrite", move |cx| self.begin(cx, path.clone()))
            .or_cancel();
        cx.open_dialog(question);
    }

    /// Off the key path, since a report works out the session's simulations.
    fn begin(self, cx: &mut Context, path: PathBuf) {
        let (document, page, language) =
            (cx.document().clone(), cx.workbench.shown.page.clone(), cx.workbench.language);
        let (source, watch) = (cx.files.name(), Arc::<Watch>::default());
        let watched = watch.clone();
        let job = Job::start(&cx.workbench.waker, move |_| {
            let pages = document.pages.iter().filter(|own| self.scope == Scope::Session || own.name == page);
            let mut export = Export::new(&document, pages, language, Working::usual_if(self.has_working));
            (export.watch, export.source, export.audience) = (watched, source, self.format.audience());
            let paper = || if self.format.is_memo() { export.memo() } else { export.paper() };
            self.format.write(paper, || export.json())
        });
        cx.open_dialog(Progress { order: self, path, job, watch });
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

impl Layer<Context> for Progress {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        let inner = popup(buffer, area, "", 40, 1);
        buffer.centre(inner, &cx.say("export-running"), style::PLAIN);
        Map::default()
    }

    fn key(&mut self, _cx: &mut Context, key: Key) -> Reply {
        if key == Key::Esc { Reply::Close } else { Reply::Pass }
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        let Some(contents) = self.job.finished() else { return Reply::Stay };
        let order = self.order;
        match contents.and_then(|bytes| store::replace(&self.path, &bytes)) {
            Ok(()) => {
                let id = if order.format == FileFormat::Html { "memo-written" } else { "export-done" };
                cx.tell(Message::new(id).with("path", self.path.display()));
            }
            Err(cause) => cx.open_dialog(
                Question::new(cause)
                    .answer("answer-other-name", move |cx| order.ask_for_name(cx))
                    .or_cancel(),
            ),
        }
        Reply::Close
    }

    fn hints(&self) -> Vec<Hint> {
        Hint::pairs(&[("Esc", "hint-cancel")])
    }
}
