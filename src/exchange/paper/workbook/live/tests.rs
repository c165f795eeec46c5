//! The formulas' text and cached values. `tools/compare_workbooks.py` has LibreOffice recompute them.

use std::io::Cursor;

use calamine::{Data, Range, Reader, Xlsx};

use crate::exchange::export::{Export, Working};
use crate::session::{Document, file};
use crate::text::Language;
use crate::{assets, topics};

struct Book(Xlsx<Cursor<Vec<u8>>>);

impl Book {
    fn of(document: &Document, is_live: bool) -> Self {
        let mut export = Export::new(document, &document.pages, Language::English, Working::None);
        export.is_live = is_live;
        Self(Xlsx::new(Cursor::new(export.paper().xlsx().unwrap())).unwrap())
    }

    fn of_example(id: &str) -> Self {
        Self::of(
            &Document::of(Document::default().example_page(topics::find(id).unwrap(), Language::English)),
            true,
        )
    }

    fn formulas(&mut self, sheet: &str) -> Range<String> {
        self.0.worksheet_formula(sheet).unwrap()
    }

    /// The address of a defined name, without its sheet.
    fn address(&self, name: &str) -> String {
        let found = self.0.defined_names().iter().find(|(own, _)| own == name);
        found.unwrap_or_else(|| panic!("no {name}")).1.rsplit('!').next().unwrap().to_owned()
    }

    /// The formula and the cached value of a defined name.
    fn named(&mut self, name: &str) -> (String, Data) {
        let (_, target) = self.0.defined_names().iter().find(|(own, _)| own == name).unwrap().clone();
        let sheet = target.rsplit_once('!').unwrap().0.trim_matches('\'').to_owned();
        let at = (self.address(name)[3..].parse::<u32>().unwrap() - 1, 1);
        let value = self.0.worksheet_range(&sheet).unwrap().get_value(at).unwrap().clone();
        (self.formulas(&sheet).get_value(at).cloned().unwrap_or_default(), value)
    }

    fn all_formulas(&mut self) -> Vec<String> {
        let sheets = self.0.sheet_names().into_iter();
        sheets
            .flat_map(|sheet| Vec::from_iter(self.formulas(&sheet).used_cells().map(|own| own.2.clone())))
            .collect()
    }
}

#[test]
fn a_result_is_the_textbook_formula_on_labelled_cells() {
    let mut book = Book::of_example("break-even");
    let [price, cost] =
        ["price", "unit_variable_cost"].map(|key| book.address(&format!("in.break_even.{key}")));
    let (formula, value) = book.named("out.break_even.unit_contribution");
    assert!(
        formula.starts_with("IF(Checks!$B$") && formula.ends_with(&format!(",{price}-{cost},NA())")),
        "{formula}"
    );
    assert_eq!(value, Data::Float(400.0));
    assert_eq!(book.0.sheet_names()[0], "Summary");
}

#[test]
fn sums_are_over_ranges_and_a_rate_starts_from_its_root() {
    let mut book = Book::of_example("appraisal");
    assert!(book.named("out.appraisal.npv").0.starts_with("SUM(E"));
    let (_, Data::Float(rate)) = book.named("out.appraisal.irr") else { panic!() };
    let guess = format!(",{})", (rate * 1e10).round() / 1e10);
    assert!(book.all_formulas().iter().any(|own| own.contains("IRR(B") && own.contains(&guess)), "{guess}");
    assert!(book.named("out.appraisal.verdict").0.contains("\"accept\",IF("));
}

#[test]
fn a_schedule_has_one_formula_down_each_column() {
    let mut book = Book::of_example("loan");
    let sheet = book.0.sheet_names()[1].clone();
    let formulas = book.formulas(&sheet);
    let shape = |row: usize| {
        let without_rows = |formula: &String| formula.replace(|letter: char| letter.is_ascii_digit(), "");
        Vec::from_iter(formulas.rows().nth(row).unwrap().iter().map(without_rows))
    };
    let middle = formulas.height() / 2;
    assert!(shape(middle).iter().filter(|own| !own.is_empty()).count() >= 4);
    (1..30).for_each(|later| assert_eq!(shape(middle + later), shape(middle)));
}

#[test]
fn links_reach_across_sheets_and_what_cannot_follow_is_guarded() {
    let document = file::read(&assets::sample("investment-study.ron").unwrap()).unwrap().0;
    let mut book = Book::of(&document, true);
    assert_eq!(book.named("in.project.rate").0, format!("WACC!{}", book.address("out.wacc.wacc")));
    assert_eq!(book.named("in.assumptions.price"), (String::new(), Data::Float(18.0)));
    let method = book.address("in.tax_depreciation.method").replace('$', "");
    let guard = format!("EXACT('Tax depreciation'!{method},\"accelerated\")");
    assert!(book.all_formulas().iter().any(|own| own.contains(&guard)), "{guard}");
    assert!(Book::of(&document, false).all_formulas().is_empty());
}

#[test]
fn every_example_caches_what_the_plain_workbook_holds() {
    for sheet in topics::tests::sheets_under_test() {
        let document = Document::of(Document::default().example_page(sheet, Language::English));
        let (mut live, mut plain) = (Book::of(&document, true), Book::of(&document, false));
        let tab = plain.0.sheet_names()[1].clone();
        let (own, right) = (live.0.worksheet_range(&tab).unwrap(), plain.0.worksheet_range(&tab).unwrap());
        for (row, column, right) in right.used_cells() {
            assert_eq!(
                own.get((row, column)).unwrap().to_string().trim_end(),
                right.to_string(),
                "{}",
                sheet.id
            );
        }
        assert!(live.formulas(&tab).used_cells().count() > 2, "{} has no formulas", sheet.id);
    }
}

#[test]
fn a_name_that_looks_like_a_formula_stays_text() {
    let text = r#"(format: 1, pages: [(sheet: "scratchpad", name: "a b'c", inputs: {"rows": [
        {"name": "x", "formula": "2", "note": "=1+\"1"}, {"name": "y", "formula": "=-x^2"}]})])"#;
    let mut book = Book::of(&file::read(text).unwrap().0, true);
    let x = book.address("in.a_b_c.x");
    assert_eq!(book.named("in.a_b_c.y").1, Data::Float(-4.0));
    assert_eq!(book.named("in.a_b_c.y").0, format!("-({}^2)", x.replace('$', "")));
    assert!(book.all_formulas().iter().all(|own| !own.starts_with("1+") && !own.contains("=1+\"1\"")));
}
