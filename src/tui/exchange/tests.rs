use std::fs;

use crate::engine::Path;
use crate::text::Language;
use crate::tui::tests::Bench;

const COOPERATIVE: &str = include_str!("../../../tests/samples/jednota-2016.csv");
const OLD_FORM: &str = include_str!("../../../tests/samples/old-full.csv");

/// Opens the preview of a file in the user's folder.
fn preview<'a>(bench: &'a mut Bench, name: &str, contents: impl AsRef<[u8]>) -> &'a mut Bench {
    fs::create_dir_all(bench.path("")).unwrap();
    fs::write(bench.path(name), contents).unwrap();
    bench.command("import").keys(name).keys("<Enter>")
}

/// A column of an input table, as the screen words it.
fn column(bench: &Bench, table: &'static str, key: &'static str) -> String {
    let (inputs, labels) =
        (&bench.app.cx.workbench.page().unwrap().inputs, &bench.app.cx.workbench.shown.labels);
    let cell = |row| Path::cell(table, row, key);
    let cells = (0..inputs.row_count(table))
        .map(|row| crate::formula::entry::editable(inputs.get(cell(row)), cell(row), labels));
    cells.collect::<Vec<_>>().join(" ")
}

#[test]
fn statements_are_previewed_and_imported_as_one_undo_step() {
    let mut bench = Bench::on("ratios");
    let example = column(&bench, "periods", "period");
    let form =
        COOPERATIVE.replace("M.;Převod podílu na výsledku hospodaření společníkům;54;;", ";Kouzla;54;1;");
    preview(&mut bench, "firm.csv", form)
        .shows("‹ replace ›")
        .shows("Cell B57: the line “Kouzla” is not recognised")
        .shows("Total assets 291 142 296 582 ← AKTIVA CELKEM")
        .keys("<End>")
        .shows("5 830 6 837 ← ** Výsledek")
        .draw_at_all_sizes();
    assert!(bench.app.cx.workbench.session.is_saved());
    bench.keys("<Enter>").shows("2 periods imported");
    assert_eq!(column(&bench, "periods", "period"), "2015 2016");
    bench.keys("<Ctrl+Z>");
    assert_eq!(column(&bench, "periods", "period"), example);
    assert!(bench.app.cx.workbench.session.is_saved());
}

#[test]
fn further_years_join_a_firms_own_unless_told_to_replace_them() {
    for (keys, periods) in
        [("<Enter>", "2013 2014 2015 2016"), ("<→><Enter>", "2013 2014"), ("<Esc>", "2015 2016")]
    {
        let mut bench = Bench::on("statements");
        preview(&mut bench, "new.csv", COOPERATIVE).keys("<Enter>");
        preview(&mut bench, "old.csv", OLD_FORM).shows("‹ keep, and add to them ›").keys(keys);
        assert_eq!(column(&bench, "periods", "period"), periods);
    }
}

#[test]
fn statements_pasted_anywhere_open_their_worksheet() {
    let mut bench = Bench::in_language("loan", Language::Czech);
    bench
        .paste(&COOPERATIVE.replace(';', "\t").replace('\n', "\r"))
        .shows("Import: schránka")
        .keys("<Enter>");
    assert_eq!(column(&bench, "periods", "net_profit"), "5830 6837");
    assert_eq!(
        Vec::from_iter(bench.app.cx.workbench.document().pages.iter().map(|page| &*page.name)),
        ["firm-overview"]
    );
}

#[test]
fn a_pasted_table_goes_in_by_its_headings() {
    let mut bench = Bench::on("dated-cash-flows");
    bench.paste("Částka\tDatum\r-1 000\t1.1.2026\r1 100,50\t1.1.2027\r").shows("2 rows imported");
    assert_eq!(column(&bench, "flows", "amount"), "-1000 1100.5");
    bench.keys("<↓><↓>").paste("date\tamount\n2028-01-01\t7\n");
    assert_eq!(column(&bench, "flows", "amount"), "-1000 1100.5 7");
    bench.paste("2029-01-01\t8\n2030-01-01\t9\n");
    assert_eq!(column(&bench, "flows", "amount"), "-1000 1100.5 8 9");
}

#[test]
fn cells_that_only_resemble_headings_can_still_go_in_at_the_cursor() {
    let mut bench = Bench::on("overhead-costing");
    bench.keys("<Tab>").paste("Price\t5\nRest\t6\n").shows("Paste at the cursor").keys("<Ctrl+V>");
    assert!(column(&bench, "products", "name").starts_with("Price Rest"));
}

#[test]
fn the_preview_asks_what_the_file_does_not_settle() {
    let mut bench = Bench::on("dated-cash-flows");
    preview(&mut bench, "flows.csv", "date;amount\n01/02/2026;1.234\n")
        .keys("<Enter>")
        .shows("Cell A2: “01/02/2026” is ambiguous")
        .draw_at_all_sizes()
        .keys("<→>")
        .shows("Cell B2: “1.234” is ambiguous")
        .press("<→><Enter>")
        .settle();
    assert_eq!([column(&bench, "flows", "date"), column(&bench, "flows", "amount")], ["2026-02-01", "1234"]);
}

#[test]
fn a_workbook_goes_to_the_table_that_it_fits() {
    let mut bench = Bench::on("overhead-costing");
    preview(&mut bench, "plan.ods", include_bytes!("../../../tests/samples/plan.ods"))
        .shows("8.5 %")
        .keys("<Enter>");
    assert_eq!(column(&bench, "overheads", "name"), "Dílna =1+1");
}

#[test]
fn a_file_that_cannot_be_imported_says_why() {
    preview(&mut Bench::on("appraisal"), "bad.xlsx", b"PK\x03\x04")
        .shows("bad.xlsx: the workbook is damaged");
    preview(&mut Bench::on("cash-discount"), "flows.csv", "amount\n1\n").shows("This worksheet has no table");
}

#[test]
fn a_worksheet_is_exported_in_every_format() {
    let mut bench = Bench::on("break-even");
    let beginnings =
        [("xlsx", "PK"), ("md", "# Break"), ("csv", "\u{feff}Break"), ("json", "{"), ("txt", "Break")];
    for (extension, beginning) in beginnings {
        bench
            .command("export-page")
            .draw_at_all_sizes()
            .keys(extension)
            .keys("<Enter><Enter>")
            .shows("Exported to");
        let written = fs::read(bench.path(&format!("break-even.{extension}"))).unwrap();
        assert!(written.starts_with(beginning.as_bytes()), "{extension}");
    }
    assert!(bench.app.cx.workbench.session.is_saved());
}

#[test]
fn a_session_is_exported_with_its_working_and_overwrites_only_when_told() {
    let mut bench = Bench::on_sample("jednota-2016.ron");
    let export = |bench: &mut Bench, keys| {
        bench.command("export-session").keys(keys);
        fs::read_to_string(bench.path("report.md")).unwrap()
    };
    let plain = export(&mut bench, "markdown<Enter>report<Enter>");
    assert!(
        plain.contains("# Financial ratios") && plain.contains("296 582") && !plain.contains("## Working\n")
    );
    assert_eq!(export(&mut bench, "markdown work<Enter>report<Enter><Esc>"), plain);
    assert!(export(&mut bench, "markdown work<Enter>report.md<Enter>o").contains("## Working\n"));
    bench.command("export-page").keys("<Enter>no/such/folder<Enter>").shows("[ Another name ]");
}

#[test]
fn one_key_writes_the_report_and_replaces_only_a_saved_sessions_own() {
    let mut bench = Bench::on("loan");
    let read = |bench: &Bench, name| fs::read_to_string(bench.path(name)).unwrap();
    bench.keys("<Alt+P>").shows("The report is in").keys("<Alt+P>");
    assert!(read(&bench, "loan.html").contains("<svg") && bench.path("loan-2.html").exists());
    fs::write(bench.path("flat.html"), "mine").unwrap();
    bench.command("save-as").keys("flat<Enter><Alt+P>").keys("3000000<Enter><Alt+P>");
    assert_eq!(read(&bench, "flat.html"), "mine");
    assert!(read(&bench, "flat-2.html").contains("3 000 000") && !bench.path("flat-3.html").exists());
}

#[test]
fn a_copied_table_pastes_back_with_its_names_as_text() {
    let mut bench = Bench::on("overhead-costing");
    bench.paste("name\tvolume\tprice\n=1+1\t1234\t0.5\na|b\t7\t1234.567\n").command("copy-table");
    let copied = bench.app.cx.workbench.clipboard.outgoing.take().unwrap();
    assert!(copied.contains("\n'=1+1\t1234\t"), "{copied}");
    bench.keys("<Ctrl+Z>").paste(&copied);
    assert_eq!(column(&bench, "products", "name"), "=1+1 a|b");
    assert_eq!(column(&bench, "products", "price"), "0.5 1234.567");
}

#[test]
fn columns_that_no_heading_names_are_placed_in_the_preview() {
    let mut bench = Bench::on("dated-cash-flows");
    preview(
        &mut bench,
        "bank.csv",
        "Konto;123\n\nTag;Wer;Wieviel\n5.11.2026;a;1200,50\n16.11.2026;b;-99,00\n",
    )
    .shows("No row of headings")
    .keys("<→>")
    .shows("‹ A Tag › 5.11.2026 · 16.11.2026")
    .shows("There is no column for Amount")
    .draw_at_all_sizes()
    .keys("<↓><→><→><→>")
    .shows("‹ C Wieviel ›")
    .keys("<Enter>");
    assert_eq!(column(&bench, "flows", "amount"), "1200.5 -99");
    assert_eq!(column(&bench, "flows", "date"), "2026-11-05 2026-11-16");
}

#[test]
fn dropped_files_are_imported_together_however_their_paths_are_written() {
    let spellings: [fn(&str) -> String; 4] = [
        |path| format!("'{path}' "),
        |path| format!("{path}\n"),
        |path| format!("file:///{}\r\n", path.trim_start_matches('/').replace('\\', "/").replace(' ', "%20")),
        |path| if cfg!(windows) { format!("\"{path}\" ") } else { path.replace(' ', "\\ ") + " " },
    ];
    for spell in spellings {
        let mut bench = Bench::on("loan");
        fs::create_dir_all(bench.path("")).unwrap();
        let later = OLD_FORM.replace("2014", "2016").replace("2013", "2015");
        let dropped = [("rok 2016.csv", &*later), ("rok 2014.csv", OLD_FORM)].map(|(name, form)| {
            fs::write(bench.path(name), form).unwrap();
            spell(&bench.path(name).display().to_string())
        });
        bench.paste(&dropped.concat()).shows("Import: rok 2016.csv, rok 2014.csv").keys("<Enter>");
        assert_eq!(column(&bench, "periods", "period"), "2013 2014 2015 2016");
    }
}

#[test]
fn a_further_file_is_added_from_the_preview_and_a_banks_export_finds_its_worksheet() {
    let mut bench = Bench::on("cash-discount");
    preview(&mut bench, "may.csv", "Datum zaúčtování;Objem\n5.5.2026;10\n").shows("What goes where: 1 row");
    fs::write(bench.path("june.csv"), "Datum zaúčtování;Objem\n5.6.2026;-4\n").unwrap();
    bench
        .keys("<Ctrl+O>june<Enter>")
        .keys("<Ctrl+O>may<Enter>")
        .shows("What goes where: 2 rows")
        .keys("<Enter>");
    assert_eq!(column(&bench, "movements", "amount"), "10 -4");
}

#[test]
fn an_import_leaves_no_marks_of_movement() {
    let mut bench = Bench::on("firm-overview");
    preview(&mut bench, "firm.csv", COOPERATIVE).keys("<Enter>").shows("2 periods imported");
    bench.lacks("▼").lacks("▲");
}

#[test]
fn a_path_may_be_typed_from_the_current_folder() {
    let mut bench = Bench::on("ratios");
    bench.command("import").keys("tests/samples/jednota-2016.csv").keys("<Enter>").keys("<Enter>");
    assert_eq!(column(&bench, "periods", "period"), "2015 2016");
}
