//! Edits that leave a model's meaning alone change none of its results, in any scenario.

use imbl::Vector;
use rust_decimal::Decimal;

use super::evaluated;
use crate::engine::{Entry, Path, RowEdit, Text, Value};
use crate::session::{Address, Document, Place, file, links};
use crate::topics::tests::Dice;

const MODEL: &str = r#"(format: 2,
    shared: {"periods": [
        {"period": "2023", "total_assets": "1000", "equity": "400", "product_sales": "2000", "consumption": "1900"},
        {"period": "2024", "total_assets": "1200", "equity": "500", "product_sales": "2300", "consumption": "1800"},
    ]},
    pages: [
        (sheet: "wacc", inputs: {"sources": [
            {"name": "E", "amount": "=own", "rate": "12%"},
            {"name": "D", "kind": "debt", "amount": "=loan.principal/1000", "rate": "=loan.rate"},
            {"name": "F", "kind": "debt", "amount": "=sources.1.amount/7", "rate": "9%"},
        ]}),
        (sheet: "overhead-costing", inputs: {
            "products": [{"name": "A", "volume": "10"}, {"name": "B", "volume": "=count"}, {"name": "C", "volume": "7"}],
            "overheads": [
                {"name": "Rent", "amount": "7000", "base": "key", "weights": ["1", "=count/10", "5"]},
                {"name": "Heat", "amount": "900", "base": "key", "weights": ["4", "2", "1"]},
            ],
        }),
        (sheet: "scratchpad", inputs: {"rows": [
            {"name": "price", "formula": "1000000"}, {"name": "own", "formula": "=price/2000"}, {"name": "count", "formula": "30"},
        ]}),
        (sheet: "loan", inputs: {"principal": "=price*80%", "rate": "5%", "years": "10", "upfront_fee": "=years*count"}),
        (sheet: "ratios"),
        (sheet: "du-pont", inputs: {"from_period": "1", "to_period": "2"}),
        (sheet: "scratchpad", name: "probes", inputs: {"rows": [
            {"name": "p1", "formula": "=wacc.wacc"},
            {"name": "p2", "formula": "=wacc.components.2.weight + wacc.sources.3.amount"},
            {"name": "p3", "formula": "=loan.payment + loan.total_fees"},
            {"name": "p4", "formula": "=overhead-costing.unit_costs.2.full_cost"},
            {"name": "p5", "formula": "=overhead-costing.overheads.1.weights.3 + overhead-costing.rates.2.rate"},
            {"name": "p6", "formula": "=scratchpad.values.2.value + scratchpad.count + SUM(wacc.sources.amount)"},
            {"name": "p7", "formula": "=ratios.profitability.2.roe + ratios.inputs.periods.1.equity"},
            {"name": "p8", "formula": "=du-pont.effects.1.effect"},
        ]}),
    ],
    scenarios: [
        (name: "S", overrides: {"wacc": {"sources.3.rate": "20%"}, "scratchpad": {"rows.1.formula": "=count*50000"}}),
        (name: "T", overrides: {"overhead-costing": {"overheads.1.weights.3": "9"}, "ratios": {"periods.2.consumption": "1950"}}),
    ],
)"#;

/// Tables whose order means nothing, by the position of their page.
const TABLES: [(usize, &str); 4] = [(0, "sources"), (1, "products"), (1, "overheads"), (2, "rows")];
const SCRATCHPAD: usize = 2;
const STATEMENTS: usize = 4;
/// Most are also keys or pages, which a link could be taken for.
const NAMES: [&str; 10] =
    ["years", "rate", "amount", "principal", "price", "count", "sources", "volume", "Bank B", "payment"];

fn probes(document: &Document) -> Vec<Result<Decimal, String>> {
    let under = |active| Document { active, ..document.clone() };
    let read = |document: Document| (1..=8).map(move |probe| evaluated(&document, &format!("p{probe}")));
    [None, Some(0), Some(1)].into_iter().map(under).flat_map(read).collect()
}

fn text(name: &str) -> Entry {
    Entry::Value(Value::Text(name.into()))
}

/// Makes one edit, and tells it.
fn rearrange(document: &mut Document, dice: &mut Dice) -> String {
    let name_of = |index: usize| -> Text { document.pages[index].name.clone() };
    let (index, table) = *dice.pick(&TABLES);
    let (page, rows) = (name_of(index), document.pages[index].inputs.rows(table).unwrap().clone());
    let (row, other, name) = (dice.below(rows.len()), dice.below(rows.len()), *dice.pick(&NAMES));
    let choice = dice.below(6);
    match choice {
        0 => document.edit_rows(&page, table, RowEdit::Swap(row, other)),
        1 if index == SCRATCHPAD => {
            document.edit_rows(&page, table, RowEdit::Insert(row));
            document.active = None;
            for (column, entry) in
                [("name", text(&format!("n{}", rows.len()))), ("formula", Entry::Value(Decimal::ONE.into()))]
            {
                document.set(&Address::input(&page, Path::cell(table, row, column)), entry);
            }
        }
        2 if !links::is_defined(document, name)
            && (0..rows.len()).all(|row| {
                document.pages[index].inputs.row_name(table, row).is_none_or(|own| **own != *name)
            }) =>
        {
            let name = name.replace(' ', "_");
            if !links::is_defined(document, &name) {
                document.set(&Address::input(&page, Path::cell(table, row, "name")), text(&name));
            }
        }
        3 => {
            let renamed = document.pages[dice.below(document.pages.len())].clone();
            if let Ok(new) = document.page_name(name, renamed.sheet, Some(&renamed.name)) {
                document.rename_page(&renamed.name, &new);
            }
        }
        4 => {
            let mut left: Vec<_> = rows.into_iter().collect();
            let shuffled: Vector<_> = (0..left.len()).map(|_| left.remove(dice.below(left.len()))).collect();
            document.replace_rows(&page, table, &shuffled);
        }
        5 => {
            let (page, mut periods) =
                (name_of(STATEMENTS), document.pages[STATEMENTS].inputs.rows("periods").unwrap().clone());
            let mut earlier = periods[0].clone();
            earlier.set(Path::of("period"), text(&(2024 - periods.len()).to_string()));
            earlier.set(Path::of("equity"), Entry::Value(Decimal::from(100 + periods.len()).into()));
            periods.push_front(earlier);
            document.replace_rows(&page, "periods", &periods);
        }
        _ => {}
    }
    format!("edit {choice} of {page}.{table}, rows {row} and {other}, name {name}")
}

#[test]
fn renames_moves_inserts_and_pastes_change_no_result() {
    let (start, _) = file::read(MODEL).unwrap();
    let expected = probes(&start);
    assert!(start.notes().is_empty() && expected.iter().all(Result::is_ok), "{expected:?}");
    let mut dice = Dice::new();
    for _ in 0..std::env::var("FUZZ_ROUNDS").map_or(12, |rounds| rounds.parse().unwrap()) {
        let mut document = start.clone();
        for _ in 0..15 {
            document.active = *dice.pick(&[None, Some(0), Some(1)]);
            let edit = rearrange(&mut document, &mut dice);
            let saved = file::write(&document, &Place::default()).unwrap();
            assert_eq!(probes(&document), expected, "after {edit}:\n{saved}");
            document = file::read(&saved).unwrap().0;
        }
    }
}
