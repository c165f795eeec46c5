//! Typing into a cell. Each keystroke that leaves a value becomes the session's draft.

use super::cells::{check_range, put};
use super::completion::Completion;
use super::{Workbench, habits, options};
use crate::engine::{Entry, Field, Kind};
use crate::formula::{self, entry};
use crate::session::{Address, Document, links};
use crate::text::read::{self, Marks};
use crate::text::{Message, Side};
use crate::tui::input::{Held, Key, Motion};
use crate::tui::widgets::Line;

pub(crate) struct Edit {
    pub(super) address: Address,
    pub(super) line: Line,
    /// Begun by F2, so left and right move in the text rather than leave the cell.
    is_inside: bool,
    /// What Enter would commit, or why it would not.
    outcome: Result<Document, Message>,
    /// Why an entry that Enter accepts has no value for now.
    doubt: Option<Message>,
    /// The results on screen are those of this text.
    pub(super) is_computed: bool,
    pub(super) completion: Completion,
}

impl Edit {
    pub(crate) fn complaint(&self) -> Option<&Message> {
        self.outcome.as_ref().err().or(self.doubt.as_ref())
    }
}

impl Workbench {
    /// The input under the cursor. Says so if there is none.
    pub(crate) fn input_at_cursor(&mut self) -> Option<(Address, &'static Field)> {
        let address = self.address().filter(|address| address.side == Side::Input);
        let found = address.and_then(|address| Some((address.clone(), address.field(self.document())?)));
        if found.is_none() {
            self.tell(Message::new("notice-not-an-input"));
        }
        found
    }

    pub(super) fn type_over(&mut self, character: char) {
        if !options::choose_by(self, character) && character != ' ' {
            self.begin_edit(Some(String::new()));
            self.edit_key(Key::Char(character));
        }
    }

    /// With no `text`, edits what the cell holds. A choice opens its list instead.
    pub(crate) fn begin_edit(&mut self, text: Option<String>) {
        let Some((address, _)) = self.input_at_cursor() else { return };
        if options::open_options(self, &address) {
            return;
        }
        let held = || {
            entry::editable(
                self.document().entry(&address).unwrap_or(&Entry::Blank),
                address.path,
                &self.shown.labels,
            )
        };
        let (is_inside, line) = (text.is_none(), Line::new(text.unwrap_or_else(held)));
        // Enter on an example's value, even unchanged, makes it the user's.
        let mut document = self.session.committed().clone();
        if let Some(entry) =
            document.entry(&address).filter(|_| self.shown.entered.is_example(address.path)).cloned()
        {
            document.set(&address, entry);
        }
        let outcome = Ok(document);
        self.view.spot_mut().anchor = None;
        self.shown.mark_baseline();
        self.edit = Some(Edit {
            address,
            line,
            is_inside,
            outcome,
            doubt: None,
            is_computed: true,
            completion: Completion::default(),
        });
        if !is_inside {
            self.read_edit();
        }
    }

    /// False if the key is left for the grid or a command.
    pub(super) fn edit_key(&mut self, key: Key) -> bool {
        let Some(edit) = &mut self.edit else { return false };
        let is_formula = edit.line.text().starts_with('=');
        let leaves = !edit.is_inside
            && !is_formula
            && matches!(key, Key::Move(Held::Nothing, Motion::Left | Motion::Right));
        let is_numeric = edit
            .address
            .field(self.session.document())
            .is_some_and(|field| field.kind.is_numeric() || field.kind == Kind::Date);
        let key = match key {
            Key::Char(character) if is_numeric && edit.line.expects_digit() => {
                Key::Char(read::digit_of_key(character))
            }
            key => key,
        };
        let before = edit.line.text().to_owned();
        match key {
            _ if edit.completion.key(key, &mut edit.line) => {}
            Key::Esc | Key::Ctrl('z') => self.cancel_edit(),
            Key::F(2) => edit.is_inside ^= true,
            _ if !leaves && edit.line.key(key) => edit.completion = Completion::default(),
            Key::Enter | Key::Tab | Key::BackTab | Key::Move(..) => {
                let is_committed = self.finish_edit();
                if is_committed && matches!(key, Key::Tab | Key::BackTab) {
                    habits::begin_run(self);
                }
                return !is_committed;
            }
            _ => return false,
        }
        if self.edit.as_ref().is_some_and(|edit| edit.line.text() != before) {
            self.read_edit();
        }
        true
    }

    /// Reads the text, and recomputes if it is a value. Otherwise the results from before the edit show,
    /// dimmed: those of the text's readable beginning would pass for its own.
    pub(super) fn read_edit(&mut self) {
        let Some(mut edit) = self.edit.take() else { return };
        edit.completion = Completion::at(self, &edit.address, &edit.line);
        (edit.doubt, edit.outcome) = (None, self.with_text(&edit.address, edit.line.text()));
        if let Ok(document) = &edit.outcome {
            match self.link_error(document, &edit.address) {
                Some(cycle) if cycle.id == "link-cycle" => edit.outcome = Err(cycle),
                doubt => edit.doubt = doubt,
            }
        }
        let is_wanting = edit.line.text().trim().is_empty()
            && edit.address.field(self.document()).is_some_and(Field::is_required);
        edit.is_computed = edit.complaint().is_none() && !is_wanting;
        self.session.set_draft(edit.outcome.as_ref().ok().filter(|_| edit.is_computed).cloned());
        self.recompute();
        self.edit = Some(edit);
    }

    /// The committed document with `text` in a cell.
    fn with_text(&self, address: &Address, text: &str) -> Result<Document, Message> {
        let sheet = self.shown.labels.sheet;
        let marks = Marks::typed(self.language);
        let entry = match habits::relative_to_base(self.session.committed(), address, text, self.language) {
            Some(formula) => entry::read(sheet, address.path, &formula, Marks::FILE)?,
            None => entry::read(
                sheet,
                address.path,
                habits::in_points(&self.shown.entered, address.path, text),
                marks,
            )?,
        };
        entry.value().map_or(Ok(()), |value| check_range(sheet, address, value))?;
        let mut document = self.session.committed().clone();
        document.open_linked(&entry, self.language);
        put(&mut document, address, entry.clone());
        if let Entry::Formula { source, value: None } = &entry {
            for reference in formula::parse(source, Marks::FILE)?.references() {
                if !links::means_base(&document, address, reference) {
                    links::resolve(&document, address, reference)?;
                }
            }
        }
        Ok(document)
    }

    /// Why the formula at `address` has no value that its field takes. A slow page shows that later, at the cell.
    fn link_error(&mut self, document: &Document, address: &Address) -> Option<Message> {
        if self.is_slow() || !matches!(document.entry(address), Some(Entry::Formula { value: None, .. })) {
            return None;
        }
        let solution = self.calculator.solver.solve(document, document.page(&address.page)?);
        let out_of_range = || {
            check_range(solution.report.sheet, address, solution.report.inputs.get(address.path).value()?)
                .err()
        };
        solution.errors.get(&address.path).cloned().or_else(out_of_range)
    }

    /// Commits the edit, if there is one. False if its text is refused, or the change waits for an answer.
    pub(crate) fn finish_edit(&mut self) -> bool {
        match self.edit.take_if(|edit| edit.outcome.is_ok()) {
            Some(Edit { outcome: Ok(mut document), line, address, .. }) => {
                let is_changed = document.entry(&address) != self.session.committed().entry(&address);
                let filled = is_changed.then(|| habits::spread_link(self, &mut document, &address)).flatten();
                self.commit(document);
                filled.into_iter().for_each(|count| {
                    self.tell(Message::new("notice-column-linked").counting("count", count))
                });
                if let Some(doubt) = formula::doubt_about_commas(line.text(), Marks::typed(self.language)) {
                    self.tell(doubt);
                }
            }
            _ => {
                if let Some(cause) = self.edit.as_ref().and_then(Edit::complaint) {
                    self.complain(Message::new("notice-edit-refused").nesting("cause", cause.clone()));
                }
            }
        }
        self.edit.is_none() && !self.is_change_held
    }

    pub(crate) fn cancel_edit(&mut self) {
        self.edit = None;
        self.session.set_draft(None);
        self.view.seen.forget_sizes();
        self.recompute();
    }
}
