//! A whole column as one driver: a factor on each of its cells.

use imbl::Vector;
use rust_decimal::Decimal;

use crate::engine::{Entry, Kind, Path, Value, decimal};
use crate::formula;
use crate::session::{Address, Document, Page, links};
use crate::text::read::Marks;
use crate::topics;

/// Multiplies the column of `first` by the cell of a new page, and gives that cell.
pub(super) fn drive(document: &mut Document, first: &Address) -> Option<Address> {
    let (sheet, table) = topics::sheets().find_map(|sheet| Some((sheet, sheet.table_of_names()?)))?;
    let column = table.columns.iter().find(|column| column.kind.is_numeric())?;
    let mut page = Page::new(sheet, sheet.blank_inputs());
    page.name = document.free_name("column_factor");
    page.inputs.set_rows(table.key, Vector::unit(crate::engine::Inputs::blank(&table.columns)));
    let factor = Address::input(&page.name, Path::cell(table.key, 0, column.key));
    document.pages.push_back(page);
    for (cell, source) in terms(document, first) {
        document.set(&cell, product(document, &cell, &source, &factor.to_string()));
    }
    Some(factor)
}

/// Multiplies the column of `first` for good. A typed value stays one, and a formula gains the factor.
pub(crate) fn scale_column(document: &mut Document, first: &Address, factor: Decimal) {
    for (cell, source) in terms(document, first) {
        let typed = document.entry(&cell).and_then(Entry::value).and_then(Value::number);
        let entry = match typed.and_then(|typed| typed.checked_mul(factor)) {
            Some(scaled) if is_whole(document, &cell) => Entry::Value(decimal::round(scaled, 0).into()),
            Some(scaled) => Entry::Value(scaled.normalize().into()),
            None => product(document, &cell, &source, &factor.normalize().to_string()),
        };
        document.set(&cell, entry);
    }
}

fn is_whole(document: &Document, cell: &Address) -> bool {
    cell.field(document).is_some_and(|field| field.kind == Kind::Integer)
}

fn product(document: &Document, cell: &Address, source: &str, factor: &str) -> Entry {
    let product = format!("({source})*{factor}");
    let source = if is_whole(document, cell) { format!("ROUND({product})") } else { product };
    Entry::Formula { source: source.into(), value: None }
}

/// The cells to multiply, each as a formula. One that is computed from the same column already follows it.
fn terms(document: &Document, first: &Address) -> Vec<(Address, String)> {
    let Some(inputs) = document.page(&first.page).map(|page| document.inputs_of(page)) else {
        return Vec::new();
    };
    let term = |row| {
        let cell = Address::input(&first.page, Path::cell(first.path.key, row, first.path.leaf()));
        let source = match inputs.get(cell.path) {
            Entry::Formula { source, value: None } => {
                let formula = formula::parse(source, Marks::FILE).ok()?;
                let is_own_column = |reference: &&formula::Reference| {
                    links::resolve(document, &cell, reference).is_ok_and(|target| {
                        let Address { page, side, path } = target.address;
                        (page, side, path.key, path.leaf())
                            == (cell.page.clone(), cell.side, cell.path.key, cell.path.leaf())
                            && path != cell.path
                    })
                };
                (!formula.references().iter().any(is_own_column)).then(|| source.to_string())?
            }
            _ => inputs.effective(cell.path)?.number().filter(|number| !number.is_zero())?.to_string(),
        };
        Some((cell, source))
    };
    (0..inputs.row_count(first.path.key)).filter_map(term).collect()
}
