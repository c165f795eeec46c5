//! Tables with headings.

use rust_xlsxwriter::Workbook;

use super::*;
use crate::exchange::export::{Export, Working};

const FLOWS: [&str; 3] =
    ["date=2026-01-15 amount=-100000", "date=2026-07-01 amount=40500.25", "date=2027-02-28 amount=75000.1"];

fn flows() -> Trial {
    Trial::of("dated-cash-flows", "flows")
}

#[test]
fn a_table_reads_the_same_however_it_was_saved() {
    let czech = "Plán, 2026\r\n\r\nDATUM;Částka (Kč)\r\n15. 1. 2026;-100 000,-\r\n;\r\n1.7.2026;40\u{a0}500,25\r\n28.2.2027;75.000,10 Kč\r\n";
    let files: [Vec<u8>; 8] = [
        "date,amount\n2026-01-15,-100000\n2026-07-01,40500.25\n2027-02-28,75000.1".into(),
        "Amount,Date\n\"(100,000)\",1/15/2026\n\"40,500.25\",7/1/2026\n\"75,000.10\",2/28/2027\n".into(),
        "castka\tdatum\r100000-\t15/01/2026\r40500,25\t01/07/2026\r75000,1\t28/02/2027\r".into(),
        "sep=;\nDatum;15. ledna 2026;1. července 2026;28. února 2027\nČástka;−100 000;40 500,25;75 000,1\n"
            .into(),
        czech.into(),
        format!("\u{feff}{czech}").into(),
        encoding_rs::WINDOWS_1250.encode(czech).0.into(),
        format!("\u{feff}{czech}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for file in files {
        let trial = flows().import(&file);
        assert_eq!(
            (trial.rows(), trial.notes),
            (FLOWS.map(String::from).into(), vec![]),
            "{}",
            file.escape_ascii()
        );
    }
}

#[test]
fn workbooks_give_dates_percentages_and_the_values_of_formulas() {
    for name in ["plan.xlsx", "plan.xls", "plan.ods"] {
        let trial = flows().import(sample(name));
        assert_eq!(trial.rows(), FLOWS, "{name}");
        trial.noted("sheets not read: Náklady");
        assert_eq!(
            Trial::of("overhead-costing", "overheads").import(sample(name)).rows(),
            ["name=Dílna amount=120000 fixed_share=0.085", "name==1+1 amount=80000.5 fixed_share=1"],
            "{name}"
        );
    }
}

#[test]
fn every_exported_table_reads_back() {
    for (sheet, language) in topics::sheets().zip(Language::ALL.into_iter().cycle()) {
        let document = Document::of(Document::default().example_page(sheet, language));
        let (page, export) =
            (&document.pages[0], Export::new(&document, &document.pages, language, Working::None));
        let report = &export.chapters[0].solution.report;
        let grids = crate::text::grid::Grid::tables(report, crate::text::Side::Input);
        let files = [export.paper().csv().unwrap(), export.paper().xlsx().unwrap()];
        for (grid, file) in grids
            .iter()
            .filter(|grid| grid.records > 0)
            .flat_map(|grid| files.iter().map(move |file| (grid, file)))
        {
            let mut trial =
                Trial { page: page.clone(), options: Options::default(), ..Trial::of(sheet.id, grid.key()) };
            trial.attempt(&[file]).unwrap_or_else(|refusal| panic!("{} {}: {refusal}", sheet.id, grid.key()));
            let back = crate::session::solve_alone(sheet, trial.page.inputs.clone());
            assert_eq!(
                back.report.inputs.row_count(grid.key()),
                report.inputs.row_count(grid.key()).max(report.form.rows_laid_out(grid.key()).len()),
                "{}",
                sheet.id
            );
            for path in (0..grid.records)
                .flat_map(|row| (0..grid.lanes.len()).filter_map(move |lane| grid.path_of(row, lane)))
            {
                // What a blank cell stands for may have 28 digits, of which a workbook holds 15.
                let is_filled_in = report.inputs.effective(path).is_none();
                let [found, right] = [&back.report, report].map(|own| match grid.value(own, path) {
                    Some(crate::engine::Value::Number(number)) if is_filled_in => {
                        Some(crate::engine::decimal::significant(number, 14).into())
                    }
                    other => other,
                });
                assert_eq!(found, right, "{} {path}", sheet.id);
            }
        }
    }
}

#[test]
fn a_doubt_names_its_cell_and_an_option_settles_it() {
    let file = "date;amount\n01/02/2026;1.234\n";
    assert!(flows().refusal(file).starts_with("f, cell A2: “01/02/2026” is ambiguous"));
    let with = |options| Trial { options, ..flows() };
    let month_first = Options { date_order: Some(DateOrder::Mdy), ..Options::default() };
    assert!(with(month_first.clone()).refusal(file).starts_with("f, cell B2: “1.234” is ambiguous"));
    for (mark, amount) in [(DecimalMark::Comma, "1234"), (DecimalMark::Point, "1.234")] {
        let trial = with(Options { decimal_mark: Some(mark), ..month_first.clone() }).import(file);
        assert_eq!(trial.rows(), [format!("date=2026-01-02 amount={amount}")]);
    }
}

#[test]
fn a_fault_is_refused_at_its_place() {
    let faults = [
        ("date;amount\n\n1.1.2026;12abc\n", "cell B3: “12abc”"),
        ("date;amount\n31.2.2026;1\n", "cell A2"),
        ("date,amount\n2026-01-01,1,5\n2026-01-02,7\n", "cell C2: the row has more cells"),
        ("date;amount;Částka\n1.1.2026;1;2\n", "cell C1: the heading “Částka” names the same column"),
        ("date;amount\n1.1.2026;\"5\n2.1.2026;6\n", "opens on line 2"),
        ("date;amount\n", "no rows"),
        ("when;much\nnow;all\n", "Date (date), Amount (amount)"),
        ("\n \n", "empty"),
        ("%PDF-1.7", "the PDF is damaged"),
        ("PK\u{3}\u{4}rest", "damaged"),
    ];
    for (file, cause) in faults {
        let refusal = flows().refusal(file);
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn whatever_is_left_out_is_noted() {
    let trial =
        flows().import("date;amount;kdo\u{1b}[2J\n1.1.2026;5;já\nCelkem;5\n\nZdroj: vlastní výpočet\n");
    assert_eq!(trial.rows(), ["date=2026-01-01 amount=5"]);
    for note in ["C1: the heading “kdo\u{fffd}[2J” is not known", "A3: the total “Celkem”", "A5: the remark"]
    {
        trial.noted(note);
    }
    flows().import("date;amount\n;[tis. Kč]\n1.1.2026;5\n").noted("B2: the row of units");
    Trial::of("appraisal", "flows").import("100,5\n200\n").noted("taken as");
}

#[test]
fn a_column_of_years_is_not_the_number_of_years() {
    let import = |file| Trial::of("appraisal", "flows").import(file);
    let numbered = import("Year,Cash flow\n1,400\n2,800\n");
    assert_eq!(numbered.rows(), ["amount=400", "amount=800"]);
    numbered.noted("“Year” only counts the rows");
    import("Rok;Peněžní tok\n0;-1000\n1;400\n").noted("the row marked 0 has become row 1");
    import("Years,amount\n1,4\n2,8\n3,9\n").noted("“Years” is taken as Years");
    assert_eq!(import("Year,amount\n5,4\n2,8\n").rows(), ["amount=4 repeat=5", "amount=8 repeat=2"]);
}

#[test]
fn a_list_goes_to_the_rows_that_it_names() {
    let page = Trial::of("market-ratios", "periods").import("period;equity\n2023;1\n2024;2\n").page;
    let list = || Trial { page: page.clone(), ..Trial::of("market-ratios", "share_price") };
    let inputs = list().import("period;share_price;dividend\n2024;30;3\n2023;20;\n").page.inputs;
    let cells = [("share_price", 0), ("share_price", 1), ("dividend", 1)];
    assert_eq!(
        cells.map(|(key, item)| inputs.get(Path::of(key).at(item)).clone()),
        [20, 30, 3].map(|number| Entry::Value(number.into()))
    );
    assert!(list().refusal("period;share_price\n2019;30\n").contains("no row “2019”"));
}

#[test]
fn of_several_sheets_with_the_table_one_must_be_named() {
    let mut workbook = Workbook::new();
    for (name, amount) in [("Low", 1), ("High", 2)] {
        let sheet = workbook.add_worksheet().set_name(name).unwrap();
        sheet.write(0, 0, "amount").unwrap().write(1, 0, amount).unwrap();
    }
    let (file, trial) = (workbook.save_to_buffer().unwrap(), || Trial::of("appraisal", "flows"));
    assert!(trial().refusal(&file).ends_with("several sheets: Low, High"));
    let options = Options { sheets: vec!["high".to_owned()], ..Options::default() };
    assert_eq!(Trial { options, ..trial() }.import(&file).rows(), ["amount=2"]);
}
