//! Writing the worksheet or the whole session to a file: the format, then the name.

use std::path::{Path, PathBuf};

use crate::exchange::export::{Export, Working};
use crate::exchange::format::FileFormat;
use crate::session::store;
use crate::text::Message;
use crate::tui::App;
use crate::tui::widgets::{Item, Picker, Prompt, Question};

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
    if app.hides_results() {
        return app.tell(Message::new("export-results-hidden"));
    }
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
            if !path.exists() {
                return self.write(app, &path);
            }
            self.ask_to_overwrite(app, path);
            Ok(())
        });
        app.open_dialog(prompt.noting(note));
    }

    fn ask_to_overwrite(self, app: &mut App, path: PathBuf) {
        let name = path.file_name().unwrap_or_default().display();
        let question = Question::new(Message::new("ask-overwrite").with("name", name))
            .answer("answer-other-name", move |app| self.ask_for_name(app))
            .answer("answer-overwrite", move |app| {
                self.write(app, &path).unwrap_or_else(|cause| app.complain(cause));
            })
            .or_cancel();
        app.open_dialog(question);
    }

    fn write(self, app: &mut App, path: &Path) -> Result<(), Message> {
        let document = app.document();
        let pages =
            document.pages.iter().filter(|page| self.scope == Scope::Session || page.name == app.shown.page);
        let export = Export::new(document, pages, app.language, Working::usual_if(self.has_working));
        store::replace(path, &self.format.write(|| export.paper(), || export.json())?)?;
        app.tell(Message::new("export-done").with("path", path.display()));
        Ok(())
    }
}
