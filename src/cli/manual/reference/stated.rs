//! Keeps the reference from listing a long run of columns twice.

/// Fewer columns are quicker read again than looked up.
const LONG_RUN: usize = 10;

/// A field, or a column as `TABLE.N.KEY`.
#[derive(Clone)]
pub(super) struct Row {
    pub(super) key: String,
    pub(super) kind: String,
    /// English and Czech.
    pub(super) labels: [String; 2],
    pub(super) values: String,
}

impl Row {
    fn table(&self) -> Option<&str> {
        Some(self.key.split_once(".N.")?.0)
    }

    fn column(&self) -> &str {
        self.key.rsplit('.').next().unwrap()
    }

    /// A result's column has no values of its own to state.
    fn repeats(&self, earlier: &Self) -> bool {
        (self.column(), &self.labels) == (earlier.column(), &earlier.labels)
            && (self.values.is_empty() || self.values == earlier.values)
    }

    fn cells(&self) -> Vec<String> {
        let [english, czech] = self.labels.clone();
        vec![format!("`{}`", self.key), self.kind.clone(), english, czech, self.values.clone()]
    }
}

struct Table {
    /// A link to it, in Markdown.
    name: String,
    columns: Vec<Row>,
}

/// The tables so far.
#[derive(Default)]
pub(super) struct Stated(Vec<Table>);

impl Stated {
    /// The cells of `rows`, which stand at `link`, with one row for the columns that repeat an earlier table's.
    pub(super) fn once(&mut self, rows: &[Row], link: &str) -> Vec<Vec<String>> {
        let mut cells = Vec::new();
        for run in rows.chunk_by(|one, next| one.table() == next.table()) {
            let Some(table) = run[0].table() else {
                cells.extend(run.iter().map(Row::cells));
                continue;
            };
            let source = self.likest(run);
            let is_new = |row: &&Row| source.is_none_or(|source| source.original_of(row).is_none());
            cells.extend(source.map(|source| source.standing_for(table, run)));
            cells.extend(run.iter().filter(is_new).map(Row::cells));
            self.0.push(Table { name: format!("[`{table}`]({link})"), columns: run.to_vec() });
        }
        cells
    }

    /// The first of the tables that have the most of `columns`.
    fn likest(&self, columns: &[Row]) -> Option<&Table> {
        let shared = |table: &&Table| columns.iter().filter_map(|row| table.original_of(row)).count();
        self.0.iter().rev().filter(|table| shared(table) >= LONG_RUN).max_by_key(shared)
    }
}

impl Table {
    fn original_of(&self, row: &Row) -> Option<&Row> {
        self.columns.iter().find(|own| row.repeats(own))
    }

    /// The row that stands for its columns among `columns`. It gives their kind only where that differs.
    fn standing_for(&self, table: &str, columns: &[Row]) -> Vec<String> {
        let is_absent = |own: &&Row| columns.iter().all(|row| row.column() != own.column());
        let absent: Vec<_> =
            self.columns.iter().filter(is_absent).map(|own| format!("`{}`", own.column())).collect();
        let except =
            if absent.is_empty() { String::new() } else { format!(", without {}", absent.join(", ")) };
        let changed =
            columns.iter().filter(|row| self.original_of(row).is_some_and(|own| own.kind != row.kind));
        let mut kinds: Vec<_> = changed.map(|row| row.kind.as_str()).collect();
        kinds.dedup();
        let label = format!("The columns of {}{except}", self.name);
        vec![format!("`{table}.N.…`"), kinds.join(", "), label, String::new(), String::new()]
    }
}
