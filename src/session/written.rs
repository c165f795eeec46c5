//! Converts a worksheet's inputs to and from their written form.

use crate::assets;
use crate::engine::schema::MAX_ROWS;
use crate::engine::{Entry, Field, Inputs, Path, PathError, RowEdit, Sheet, Slot, Tree};
use crate::formula::entry;
use crate::text::read::Marks;
use crate::text::{Language, Message};

/// How to read written inputs.
#[derive(Clone, Copy)]
pub(crate) struct Reader {
    sheet: &'static Sheet,
    marks: Marks,
    /// Picks from text given as `{"cs": …, "en": …}`.
    language: Language,
    /// Unknown keys and unreadable cells are kept rather than refused.
    keeps_all: bool,
}

impl Reader {
    /// For JSON and `key=value` arguments.
    pub(crate) fn strict(sheet: &'static Sheet, language: Language) -> Self {
        Self { sheet, marks: Marks::argument(language), language, keeps_all: false }
    }

    /// For a session file, where one bad cell must not keep the rest from opening.
    pub(crate) fn lenient(sheet: &'static Sheet) -> Self {
        Self { sheet, marks: Marks::FILE, language: Language::English, keeps_all: true }
    }

    /// For a file in which `1,234` must not mean one thing in Czech and another in English.
    pub(crate) fn with_file_marks(self) -> Self {
        Self { marks: Marks::FILE, ..self }
    }

    pub(crate) fn read(&self, tree: &Tree) -> Result<Inputs, Message> {
        let mut inputs = self.sheet.blank_inputs();
        self.fill(&mut inputs, tree, None)?;
        if !self.keeps_all {
            surplus_in_lists(&inputs, &inputs, None)?;
        }
        Ok(inputs)
    }

    /// Sets the cell at a written path, adding rows up to it. A table or a list takes JSON.
    pub(crate) fn assign(&self, inputs: &mut Inputs, path: &str, text: &str) -> Result<(), Message> {
        if let Some(field) = Field::find(inputs.fields(), path)
            .filter(|field| !field.is_scalar() && text.trim_start().starts_with('['))
        {
            let tree = super::tree::from_json(text).map_err(|message| message.at(path))?;
            self.fill_field(inputs, field, Path::of(field.key), &tree)?;
            return surplus_in_lists(inputs, inputs, None);
        }
        let path = parse_path(path, inputs.fields())?;
        if path.row().is_some_and(|row| row >= MAX_ROWS) {
            return Err(Message::too_many_rows(MAX_ROWS).at(path));
        }
        for row in inputs.row_count(path.key)..path.row().map_or(0, |row| row + 1) {
            inputs.edit_rows(path.key, RowEdit::Insert(row));
        }
        if !inputs.has_cell(path) {
            return Err(Message::new("written-no-such-cell").at(path));
        }
        inputs
            .set(path, entry::read(self.sheet, path, text, self.marks).map_err(|message| message.at(path))?);
        Ok(())
    }

    /// Fills a worksheet's own fields, or those of the given row of a table.
    fn fill(
        &self,
        record: &mut Inputs,
        tree: &Tree,
        row: Option<(&'static str, usize)>,
    ) -> Result<(), Message> {
        let placed = |message: Message| match row {
            Some((table, row)) => message.at(format!("{table}.{}", row + 1)),
            None => message,
        };
        let pairs = match tree {
            Tree::Map(pairs) => pairs.as_slice(),
            Tree::Null => &[],
            _ => return Err(placed(Message::new("written-wants-map"))),
        };
        let mut foreign = Vec::new();
        for (key, tree) in pairs {
            match Field::find(record.fields(), key) {
                Some(field) => {
                    let path =
                        row.map_or(Path::of(field.key), |(table, row)| Path::cell(table, row, field.key));
                    self.fill_field(record, field, path, tree)?;
                }
                None if self.keeps_all => foreign.push((key.clone(), tree.clone())),
                None => {
                    return Err(placed(Message::unknown(
                        "written-unknown-key",
                        key,
                        record.fields().iter().map(|field| field.key),
                    )));
                }
            }
        }
        record.foreign = (!foreign.is_empty()).then(|| foreign.into());
        Ok(())
    }

    fn fill_field(
        &self,
        record: &mut Inputs,
        field: &'static Field,
        path: Path,
        tree: &Tree,
    ) -> Result<(), Message> {
        if field.is_scalar() {
            record.set(Path::of(field.key), self.entry(path, tree)?);
            return Ok(());
        }
        let items = match tree {
            Tree::List(items) => items.as_slice(),
            Tree::Null => &[],
            Tree::Text(text) if text.is_empty() => &[],
            _ => return Err(Message::new("written-wants-list").at(path)),
        };
        if field.is_table() {
            let blank = Inputs::blank(&field.columns);
            let read_row = |(index, tree)| {
                let mut row = blank.clone();
                self.fill(&mut row, tree, Some((field.key, index))).map(|()| row)
            };
            record.put_rows(field.key, items.iter().enumerate().map(read_row).collect::<Result<_, _>>()?);
        } else {
            for (item, tree) in items.iter().enumerate().rev() {
                record.set(Path::of(field.key).at(item), self.entry(path.at(item), tree)?);
            }
        }
        Ok(())
    }

    fn entry(&self, path: Path, tree: &Tree) -> Result<Entry, Message> {
        let text = match tree.get(self.language.code()).unwrap_or(tree) {
            Tree::Text(text) => text,
            Tree::Null => "",
            _ => return Err(Message::new("written-wants-value").at(path)),
        };
        match entry::read(self.sheet, path, text, self.marks) {
            Err(_) if self.keeps_all => Ok(Entry::Unreadable(text.into())),
            read => read.map_err(|message| message.at(path)),
        }
    }
}

/// A value beyond the last row of its table would be dropped without a word.
fn surplus_in_lists(
    sheet: &Inputs,
    record: &Inputs,
    row: Option<(&'static str, usize)>,
) -> Result<(), Message> {
    record.slots().try_for_each(|(field, slot)| match (slot, field.per_row_of) {
        (Slot::List(entries), Some(master)) if entries.len() > sheet.row_count(master) => {
            let path = row.map_or(Path::of(field.key), |(table, row)| Path::cell(table, row, field.key));
            Err(Message::new("written-list-too-long").with("table", master).at(path))
        }
        (Slot::Table(rows), _) => rows
            .iter()
            .enumerate()
            .try_for_each(|(index, row)| surplus_in_lists(sheet, row, Some((field.key, index)))),
        _ => Ok(()),
    })
}

/// Reads a path such as `flows.2.amount`, with a suggestion for a misspelt key.
pub(crate) fn parse_path(text: &str, fields: &[Field]) -> Result<Path, Message> {
    Path::parse(text, fields).map_err(|error| match error {
        PathError::UnknownKey { key, known } => Message::unknown("written-unknown-key", &key, known),
        PathError::WrongShape { example } => {
            Message::new("written-wrong-path").quoting("text", text).with("example", example)
        }
    })
}

/// Inputs as a session file holds them. Blanks are left out.
pub(crate) fn write(inputs: &Inputs) -> Tree {
    let mut pairs = Vec::new();
    for (field, slot) in inputs.slots() {
        let cell = |entry| entry::canonical(entry, field.kind).map_or(Tree::Null, Tree::Text);
        let tree = match slot {
            Slot::One(entry) => cell(entry),
            Slot::List(entries) => Tree::List(entries.iter().map(cell).collect()),
            Slot::Table(rows) => Tree::List(rows.iter().map(write).collect()),
        };
        if tree != Tree::Null && tree != Tree::List(Vec::new()) {
            pairs.push((field.key.to_owned(), tree));
        }
    }
    pairs.extend(inputs.foreign.iter().flat_map(|foreign| foreign.iter().cloned()));
    Tree::Map(pairs)
}

/// The figures that a worksheet opens on, from `assets/examples/`.
pub(crate) fn example(sheet: &'static Sheet, language: Language) -> Inputs {
    let load = |name: &str| super::tree::from_json(&assets::required(&format!("examples/{name}.json")));
    let read = || {
        let mut tree = load(sheet.id)?;
        if let Tree::Map(pairs) = &mut tree {
            for field in sheet.inputs().iter().filter(|field| field.shared) {
                pairs.push((field.key.to_owned(), load(&format!("shared/{}", field.key))?));
            }
        }
        Reader::strict(sheet, language).read(&tree)
    };
    assets::vouched(sheet.id, read()).unwrap_or_else(|_| sheet.blank_inputs())
}
