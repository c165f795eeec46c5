//! Plain text in aligned columns.

use crate::text::plain;

/// Pads cells into columns; those for which `is_right` holds are set flush right.
pub(crate) fn aligned(rows: &[Vec<String>], is_right: impl Fn(usize) -> bool) -> String {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for (column, cell) in rows.iter().flat_map(|row| row.iter().enumerate()) {
        widths[column] = plain::width(cell).clamp(widths[column], widths[column].max(60));
    }
    let padded = |(column, cell): (usize, &String)| {
        let gap = " ".repeat(widths[column].saturating_sub(plain::width(cell)));
        if is_right(column) { format!("  {gap}{cell}") } else { format!("  {cell}{gap}") }
    };
    rows.iter()
        .map(|row| row.iter().enumerate().map(padded).collect::<String>().trim_end().to_owned() + "\n")
        .collect()
}
