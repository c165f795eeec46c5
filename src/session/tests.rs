mod firm;
mod formats;
mod identity;
mod law;
mod rearranging;

use std::io::Write;

use rust_decimal::{Decimal, dec};

use super::recovery::{Claim, Recovery, Unsaved};
use super::*;
use crate::engine::{Entry, Path, RowEdit};
use crate::text::read::Marks;
use crate::text::{Language, Side};
use crate::topics;

fn document(sheets: &[&str]) -> Document {
    let mut document = Document::default();
    for id in sheets {
        document.pages.push_back(document.example_page(topics::find(id).unwrap(), Language::English));
    }
    document
}

fn address(document: &Document, side: Side, written: &str) -> Address {
    let (page, path) = written.split_once('.').unwrap();
    let path = Path::parse(path, side.fields(document.page(page).unwrap().sheet)).unwrap();
    Address { page: page.into(), side, path }
}

fn enter(document: &mut Document, at: &str, text: &str) {
    let at = address(document, Side::Input, at);
    let entry =
        crate::formula::entry::read(document.page(&at.page).unwrap().sheet, at.path, text, Marks::FILE)
            .unwrap();
    document.set(&at, entry);
}

/// The value of an input, or the complaint about its formula.
fn input(document: &Document, at: &str) -> Result<Decimal, String> {
    let at = address(document, Side::Input, at);
    let solution = Solver::default().solve(document, document.page(&at.page).unwrap());
    match solution.errors.get(&at.path) {
        Some(error) => Err(error.text(Language::English)),
        None => Ok(solution.report.inputs.effective(at.path).unwrap().number().unwrap()),
    }
}

/// The value of a formula that stands in no cell, to 12 places, or the complaint about it.
fn evaluated(document: &Document, formula: &str) -> Result<Decimal, String> {
    let formula = crate::formula::parse(formula, Marks::FILE).unwrap();
    let number = Solver::default().evaluate(document, &formula).0.and_then(|datum| datum.value());
    let number = number.map_err(|refusal| refusal.text(Language::English))?.number().unwrap();
    Ok(crate::engine::decimal::round(number, 12))
}

fn source(document: &Document, at: &str) -> String {
    let Some(Entry::Formula { source, .. }) = document.entry(&address(document, Side::Input, at)) else {
        panic!("no formula")
    };
    source.to_string()
}

#[test]
fn a_formula_reaches_inputs_results_rows_and_assumptions() {
    let mut document = document(&["loan", "break-even", "overhead-costing", "scratchpad"]);
    enter(&mut document, "loan.upfront_fee", "=principal*1.5%");
    enter(&mut document, "break-even.fixed_costs", "=loan.total_fees + material");
    enter(&mut document, "overhead-costing.products.2.price", "=direct_material*3");
    assert_eq!(input(&document, "loan.upfront_fee"), Ok(dec!(36000)));
    assert_eq!(input(&document, "break-even.fixed_costs"), Ok(dec!(36000) + dec!(27000) + dec!(420)));
    assert_eq!(input(&document, "overhead-costing.products.2.price"), Ok(dec!(5700)));
}

#[test]
fn a_column_follows_a_result_column_and_so_does_a_new_row() {
    let mut document = document(&["loan", "overhead-costing"]);
    enter(&mut document, "loan.years", "3");
    for row in 1..=3 {
        enter(&mut document, &format!("overhead-costing.products.{row}.other_direct"), "=loan.by_year.year");
    }
    document.edit_rows(&"overhead-costing".into(), "products", RowEdit::Insert(0));
    let column = [1, 2, 3, 4]
        .map(|row| input(&document, &format!("overhead-costing.products.{row}.other_direct")).unwrap());
    assert_eq!(column, [1, 2, 3, 0].map(Decimal::from));
}

#[test]
fn a_function_takes_columns_of_amounts_and_dates_as_the_worksheet_does() {
    let mut document = document(&["dated-cash-flows", "scratchpad"]);
    for (call, result) in [
        ("XNPV(D.rate; D.flows.amount; D.flows.date)", "xnpv"),
        ("XIRR(D.flows.amount; D.flows.date)", "xirr"),
    ] {
        let difference = format!("=ROUND({call} - D.{result}; 12)").replace("D.", "dated-cash-flows.");
        enter(&mut document, "scratchpad.rows.1.formula", &difference);
        assert_eq!(input(&document, "scratchpad.rows.1.formula"), Ok(dec!(0)), "{call}");
    }
}

#[test]
fn arithmetic_on_a_column_covers_all_of_it_in_a_sum_and_the_own_row_in_a_maximum() {
    let mut document = document(&["loan", "overhead-costing", "scratchpad"]);
    enter(&mut document, "loan.years", "3");
    let mut value_of = |at, formula| {
        enter(&mut document, at, formula);
        input(&document, at)
    };
    let in_row = "overhead-costing.products.2.other_direct";
    assert_eq!(value_of(in_row, "=SUM(-loan.by_year.year * loan.by_year.year)"), Ok(dec!(-14)));
    assert_eq!(value_of(in_row, "=MAX(0; loan.by_year.year * 10)"), Ok(dec!(20)));
    assert_eq!(value_of(in_row, "=MAX(loan.by_year.year)"), Ok(dec!(3)));
    assert_eq!(value_of("scratchpad.rows.2.formula", "=MAX(0; loan.by_year.year * 10)"), Ok(dec!(30)));
    assert!(value_of("scratchpad.rows.2.formula", "=loan.by_year.year").unwrap_err().contains("not a list"));
}

#[test]
fn only_dependants_are_recomputed() {
    let (mut document, mut solver) =
        (document(&["loan", "break-even", "overhead-costing"]), Solver::default());
    enter(&mut document, "break-even.fixed_costs", "=loan.total_interest");
    let mut recomputed = |document: &Document| {
        let before = solver.computations;
        document.pages.iter().for_each(|page| drop(solver.solve(document, page)));
        solver.computations - before
    };
    assert_eq!([recomputed(&document), recomputed(&document)], [3, 0]);
    enter(&mut document, "loan.rate", "6");
    assert_eq!(recomputed(&document), 2);
    enter(&mut document, "loan.upfront_fee", "1");
    assert_eq!(recomputed(&document), 1);
}

#[test]
fn names_are_found_among_many_pages_as_they_change() {
    let mut document = document(&[&["break-even"; 40][..], &["scratchpad"]].concat());
    enter(&mut document, "break_even_40.price", "=BREAK_EVEN_7.price + material");
    assert_eq!(input(&document, "break_even_40.price"), Ok(dec!(1670)));
    document.remove_page(&"break_even_2".into());
    document.rename_page(&"break_even_7".into(), &"seventh".into());
    assert_eq!(input(&document, "break_even_40.price"), Ok(dec!(1670)));
    assert!(document.page("break_even_7").is_none());
}

#[test]
fn a_cycle_and_a_broken_link_are_told_at_the_cell() {
    let mut document = document(&["loan", "break-even"]);
    enter(&mut document, "loan.principal", "=break-even.break_even_revenue");
    enter(&mut document, "break-even.fixed_costs", "=loan.payment");
    let cycle = input(&document, "loan.principal").unwrap_err();
    assert!(
        cycle.contains("loan.principal → break-even → break-even.fixed_costs → loan → loan.principal"),
        "{cycle}"
    );
    document.remove_page(&"break-even".into());
    assert!(input(&document, "loan.principal").unwrap_err().contains("break-even"));
}

#[test]
fn a_long_chain_does_not_exhaust_the_stack() {
    let mut document = document(&["overhead-costing"]);
    for row in 3..2000 {
        document.edit_rows(&"overhead-costing".into(), "products", RowEdit::Insert(row));
    }
    for row in 1..2000 {
        enter(
            &mut document,
            &format!("overhead-costing.products.{row}.volume"),
            &format!("=products.{}.volume+1", row + 1),
        );
    }
    enter(&mut document, "overhead-costing.products.2000.volume", "1");
    assert_eq!(input(&document, "overhead-costing.products.1.volume"), Ok(dec!(2000)));
}

#[test]
fn links_and_overrides_follow_renames_and_moved_rows() {
    let mut document = document(&["loan", "overhead-costing", "scratchpad"]);
    enter(
        &mut document,
        "loan.principal",
        "=overhead-costing.products.2.price*energy+overhead-costing.overheads.1.weights.3",
    );
    document.scenarios.push_back(Scenario::named("Dear".into()));
    document.active = Some(0);
    enter(&mut document, "overhead-costing.products.2.price", "1000");
    enter(&mut document, "scratchpad.rows.2.name", "power");
    document.edit_rows(&"overhead-costing".into(), "products", RowEdit::Remove { from: 0, count: 1 });
    document.rename_page(&"overhead-costing".into(), &"Our shop".into());
    assert_eq!(
        source(&document, "loan.principal"),
        "'Our shop'.products.1.price*power+'Our shop'.overheads.1.weights.2"
    );
    assert_eq!(input(&document, "loan.principal"), Ok(dec!(10404)));
    document.active = None;
    assert_eq!(input(&document, "loan.principal"), Ok(dec!(56164)));
    document.edit_rows(&"Our shop".into(), "products", RowEdit::Remove { from: 0, count: 1 });
    assert_eq!(input(&document, "loan.principal"), Err("the linked row was deleted".to_owned()));
}

#[test]
fn every_worksheet_comes_back_from_the_file_with_its_scenarios() {
    let mut document = document(&topics::sheets().map(|sheet| sheet.id).collect::<Vec<_>>());
    document.scenarios.push_back(Scenario::named("Horší \"rok\"".into()));
    document.active = Some(0);
    enter(&mut document, "loan.rate", "=5%+0.123456789012345678901%");
    enter(&mut document, "loan.upfront_fee", "");
    let cursor = Place::from(&address(&document, Side::Result, "loan.schedule.7.interest"));
    assert_eq!(file::read(&file::write(&document, &cursor).unwrap()), Ok((document, cursor)));
}

#[test]
fn what_is_not_understood_survives_a_load_and_a_save() {
    let text = r#"(format: 1, theme: Dark(level: 2), pages: [
        (sheet: "options", inputs: {"strike": "5"}),
        (sheet: "overhead-costing", colour: "red", inputs: {"markup": "lots", "vat": "21%", "products": [{"name": "A", "weight": "3"}]}),
    ], scenarios: [(name: "X", overrides: {"options": {"strike": "6"}})])"#;
    let (document, cursor) = file::read(text).unwrap();
    assert_eq!(
        document.unknown_names().join(", "),
        "theme, options, overhead-costing.colour, overhead-costing.vat, overhead-costing.weight, options.strike (X)"
    );
    let saved = file::write(&document, &cursor).unwrap();
    for kept in [
        "theme: Dark(level: 2)",
        r#""strike": "5""#,
        r#""strike": "6""#,
        r#"colour: "red""#,
        r#""lots""#,
        r#""vat": "21%""#,
        r#""weight": "3""#,
    ] {
        assert!(saved.contains(kept), "{kept} is not in {saved}");
    }
}

#[test]
fn a_broken_foreign_or_newer_file_is_refused_and_never_overwritten() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.ron");
    let files = [
        ("(format: 1,\n pages: [(sheet: \"loan\", inputs: {\"rate\": ", "line 2, column"),
        ("(name: \"something else\")", "not a rozvaha session"),
        ("(format: 3, pages: 5)", "format 3"),
    ];
    for (text, complaint) in files {
        std::fs::write(&path, text).unwrap();
        let error = store::load(&path).unwrap_err().text(Language::English);
        assert!(error.contains(complaint), "{error}");
        assert!(store::save(&path, &Document::default(), &Place::default()).is_err());
        assert_eq!(std::fs::read_to_string(&path).unwrap(), text);
    }
}

#[test]
fn a_disk_that_fills_up_leaves_the_old_file_and_no_litter() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.ron");
    std::fs::write(&path, "old").unwrap();
    let full = store::replace_with(&path, |file| {
        file.write_all(b"ne").and(Err(std::io::ErrorKind::StorageFull.into()))
    });
    assert_eq!(crate::text::Message::from(full.unwrap_err()).id, "file-disk-full");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "old");
    assert_eq!(std::fs::read_dir(folder.path()).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_save_goes_through_a_symbolic_link() {
    let folder = tempfile::tempdir().unwrap();
    let link = folder.path().join("link.ron");
    std::os::unix::fs::symlink("real.ron", &link).unwrap();
    store::save(&link, &document(&["loan"]), &Place::default()).unwrap();
    assert!(link.is_symlink() && store::load(&folder.path().join("real.ron")).is_ok());
}

#[test]
fn unsaved_work_is_offered_once_its_instance_has_gone() {
    let folder = tempfile::tempdir().unwrap();
    let recovery = Recovery::start(folder.path().to_owned(), |message| panic!("{message:?}"));
    recovery.keep(Some(Unsaved {
        document: document(&["loan"]),
        cursor: Place::default(),
        origin: Some("/a/b.ron".into()),
    }));
    while folders::files_in(folder.path(), &["ron"]).is_empty() {
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    assert!(Claim::abandoned(folder.path()).is_none());
    drop(recovery);
    let (_claim, unsaved) = Claim::abandoned(folder.path()).unwrap();
    assert_eq!((unsaved.document, unsaved.origin), (document(&["loan"]), Some("/a/b.ron".into())));
    assert!(Claim::abandoned(folder.path()).is_none());
}
