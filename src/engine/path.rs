//! The address of one cell among a worksheet's inputs or results.

use std::fmt;

use super::Field;

/// Written `rate`, `share_count.2`, `flows.2.amount` or `overheads.1.weights.3`. Positions count
/// from 0 here and from 1 in the written form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Path {
    pub(crate) key: &'static str,
    /// The row and the column, when `key` is a table.
    pub(crate) cell: Option<(usize, &'static str)>,
    /// The position in a list that has one value for each row of another table.
    pub(crate) item: Option<usize>,
}

/// Why written text is not the path of a cell.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum PathError {
    UnknownKey {
        key: String,
        known: Vec<&'static str>,
    },
    /// The steps after the key do not have the form of `example`.
    WrongShape {
        example: Path,
    },
}

impl Path {
    pub(crate) const fn of(key: &'static str) -> Self {
        Self { key, cell: None, item: None }
    }

    pub(crate) const fn cell(table: &'static str, row: usize, column: &'static str) -> Self {
        Self { key: table, cell: Some((row, column)), item: None }
    }

    pub(crate) const fn at(self, item: usize) -> Self {
        Self { item: Some(item), ..self }
    }

    pub(crate) fn row(&self) -> Option<usize> {
        self.cell.map(|(row, _)| row)
    }

    pub(crate) fn column(&self) -> Option<&'static str> {
        self.cell.map(|(_, column)| column)
    }

    /// The column's key in a table, else the field's own.
    pub(crate) fn leaf(&self) -> &'static str {
        self.column().unwrap_or(self.key)
    }

    /// The scalar, list or column that this path lies in.
    pub(crate) fn field<'a>(&self, fields: &'a [Field]) -> Option<&'a Field> {
        let top = Field::find(fields, self.key)?;
        self.column().map_or(Some(top), |column| Field::find(&top.columns, column))
    }

    pub(crate) fn parse(text: &str, fields: &[Field]) -> Result<Self, PathError> {
        let mut steps = text.split('.').map(str::trim);
        let top = known(fields, steps.next().unwrap_or_default())?;
        let position = |step: Option<&str>| step?.parse::<usize>().ok()?.checked_sub(1);
        let misshapen = |column| PathError::WrongShape { example: Self::first_cell(top, column) };
        let (mut path, mut column) = (Self::of(top.key), None);
        if top.is_table() {
            let row = position(steps.next()).ok_or(misshapen(None))?;
            let field = known(&top.columns, steps.next().ok_or(misshapen(None))?)?;
            (path.cell, column) = (Some((row, field.key)), Some(field));
        }
        if column.unwrap_or(top).per_row_of.is_some() {
            path.item = Some(position(steps.next()).ok_or(misshapen(column))?);
        }
        steps.next().map_or(Ok(path), |_| Err(misshapen(column)))
    }

    fn first_cell(top: &Field, column: Option<&Field>) -> Self {
        let column = column.or(top.columns.first());
        let item = column.unwrap_or(top).per_row_of.map(|_| 0);
        Self { key: top.key, cell: column.map(|column| (0, column.key)), item }
    }
}

fn known<'a>(fields: &'a [Field], key: &str) -> Result<&'a Field, PathError> {
    Field::find(fields, key).ok_or_else(|| PathError::UnknownKey {
        key: key.to_owned(),
        known: fields.iter().map(|field| field.key).collect(),
    })
}

impl From<&'static str> for Path {
    fn from(key: &'static str) -> Self {
        Self::of(key)
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.key)?;
        if let Some((row, column)) = self.cell {
            write!(f, ".{}.{column}", row + 1)?;
        }
        self.item.map_or(Ok(()), |item| write!(f, ".{}", item + 1))
    }
}
