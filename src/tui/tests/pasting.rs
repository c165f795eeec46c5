//! Cells from other programs, as terminals paste them and as Windows types them.

use super::harness::Bench;
use crate::engine::{Entry, Path};
use crate::formula::entry;
use crate::text::Language::{self, Czech, English};
use crate::tui::input::Event;
use crate::tui::workbench::clipboard::{Delivery, send_copy};

/// In the first cell of a worksheet's emptied table.
fn in_table(sheet: &str, language: Language) -> Bench {
    let mut bench = Bench::in_language(sheet, language);
    bench.keys("<Ctrl+U><Tab>");
    bench
}

/// A column of the table at the cursor, as a session would hold it.
fn column(bench: &Bench, key: &'static str) -> Vec<String> {
    let (table, report) =
        (bench.app.cx.workbench.grid().unwrap().key(), bench.app.cx.workbench.shown.report());
    let cell = |row| {
        let path = Path::cell(table, row, key);
        entry::canonical(report.inputs.get(path), path.field(report.sheet.inputs()).unwrap().kind)
    };
    (0..report.inputs.row_count(table)).map(|row| cell(row).unwrap_or_default()).collect()
}

/// Both ways that a paste arrives.
const ARRIVALS: [fn(String) -> Event; 2] = [Event::Paste, Event::Burst];

#[test]
fn a_column_of_amounts_reads_as_in_a_file() {
    let columns: [(Language, &str, &[&str]); 9] = [
        (Czech, "950,000\r1,250,000\r", &["950000", "1250000"]),
        (English, "950.000\n1.250.000", &["950000", "1250000"]),
        (English, "1,500\r40 500,25", &["1.5", "40500.25"]),
        (English, "1,500\r2,500", &["1500", "2500"]),
        (English, " - \r - Kč \r $-   \r$(2,500.00)\r250-", &["0", "0", "0", "-2500", "-250"]),
        (Czech, "\u{202d}1 234,5\u{202c}\r12*10", &["1234.5", "=12*10"]),
        (English, "400\r\n500\r\n", &["400", "500"]),
        (English, "400\r\r500\r\r\r\r600\r\r", &["400", "500", "", "600"]),
        (English, "400\r\r500\r", &["400", "", "500"]),
    ];
    for (arrival, (language, text, amounts)) in
        ARRIVALS.into_iter().flat_map(|own| columns.map(|row| (own, row)))
    {
        let mut bench = in_table("appraisal", language);
        bench.event(arrival(text.to_owned()));
        assert_eq!(column(&bench, "amount"), amounts, "{text:?}");
    }
}

#[test]
fn a_mark_that_the_paste_leaves_open_is_the_languages_and_that_is_said() {
    let mut bench = in_table("appraisal", Czech);
    bench.paste("950,000\r250,000").shows("„950,000“ se čte jako číslo se třemi");
    assert_eq!(column(&bench, "amount"), ["950", "250"]);
}

#[test]
fn a_single_figure_keeps_its_sign_and_loses_its_direction_marks() {
    let mut bench = Bench::on("appraisal");
    bench.keys("(250)<Enter>").shows("-250 Kč").paste("(10.8%)").shows("-10.8");
    bench.keys("<↑>=2*").paste("\u{202d}1,234\u{202c}").keys("<Enter>").shows("2 468 Kč");
    bench.keys("<↑>").event(Event::Burst(" -   \r\n".to_owned()));
    assert_eq!(*bench.app.cx.workbench.shown.report().inputs.get(Path::of("outlay")), Entry::Value(0.into()));
}

#[test]
fn a_quoted_line_break_stays_in_its_cell() {
    for text in ["\"Rye\nbread\"\t5\r\n\"A\" roll\t7\r\n", "\"Rye\rbread\"\t5\r\r\"A\" roll\t7\r\r"] {
        for arrival in ARRIVALS {
            let mut bench = in_table("overhead-costing", English);
            bench.event(arrival(text.to_owned()));
            assert_eq!(column(&bench, "name"), ["Rye bread", "\"A\" roll"]);
        }
    }
}

#[test]
fn the_whole_paste_settles_the_order_of_its_dates() {
    let mut bench = in_table("dated-cash-flows", English);
    bench.paste("01/02/2026\t-100\n15/03/2026\t110");
    assert_eq!(column(&bench, "date"), ["2026-02-01", "2026-03-15"]);
}

#[test]
fn a_row_of_flows_is_offered_down_the_column() {
    let mut bench = in_table("appraisal", English);
    bench
        .paste("400\t500\t600\r")
        .shows("lie in one row")
        .lacks("Across")
        .draw_at_all_sizes()
        .keys("<Enter>");
    assert_eq!(column(&bench, "amount"), ["400", "500", "600"]);
    bench.keys("<Ctrl+Z>").paste("100\t120").keys("a");
    assert_eq!([column(&bench, "amount"), column(&bench, "repeat")], [["100"], ["120"]]);
    bench.paste("1000\t2").lacks("lie in one row");
    assert_eq!(column(&bench, "repeat"), ["2"]);
}

#[test]
fn a_block_of_keys_is_one_paste_and_one_undo_step() {
    let mut bench = in_table("appraisal", English);
    let before = bench.app.cx.workbench.document().clone();
    for text in ["400\t2\r500\t3\r", "Amount\tRepeat\r\n400\t2\r\n500\t3\r\n"] {
        bench.event(Event::Burst(text.to_owned()));
        assert_eq!([column(&bench, "amount"), column(&bench, "repeat")], [["400", "500"], ["2", "3"]]);
        assert_eq!(*bench.keys("<Ctrl+Z>").app.cx.workbench.document(), before);
    }
}

#[test]
fn keys_typed_ahead_do_what_they_would_one_by_one() {
    for text in ["2000\r4,7\r10\r\r\r150\r", "2000\r4,7\r", "2000\r\n", "\t\t5"] {
        let (mut together, mut singly) = (Bench::on("loan"), Bench::on("loan"));
        together.event(Event::Burst(text.to_owned()));
        singly.keys(&text.replace('\n', "").replace('\r', "<Enter>").replace('\t', "<Tab>"));
        assert_eq!(together.app.cx.workbench.document(), singly.app.cx.workbench.document(), "{text:?}");
        assert_eq!(together.app.cx.workbench.address(), singly.app.cx.workbench.address(), "{text:?}");
    }
}

#[test]
fn a_long_formula_goes_in_whole() {
    let mut bench = Bench::on("loan");
    bench.keys("=").event(Event::Burst(format!("SUM([{}])\r", ["1000.25"; 3000].join(";"))));
    assert!(bench.shows("3 000 750").app.cx.workbench.edit.is_none());
}

#[test]
fn a_console_that_refuses_a_copy_is_no_reason_to_quit() {
    let mut bench = Bench::on("loan");
    bench.keys("4242<Enter><↑><Ctrl+C>");
    send_copy(&mut bench.app.cx.workbench, |_| Delivery::Failed);
    bench.shows("here only").keys("1<Enter><↑><Ctrl+V>").shows("4 242 Kč");
}

#[test]
fn a_copy_claims_no_more_than_is_known_and_pastes_into_a_dialog() {
    let mut bench = Bench::on("loan");
    bench.keys("4242<Enter><↑><Ctrl+C>").lacks("Copied");
    send_copy(&mut bench.app.cx.workbench, |_| Delivery::Asked);
    bench.shows("may ignore it").keys("<Ctrl+C>");
    send_copy(&mut bench.app.cx.workbench, |_| Delivery::Done);
    bench.shows("Copied to the clipboard").keys("<Ctrl+S><Ctrl+V><Enter>").shows("4242.ron");
}

#[test]
fn a_second_paste_in_the_preview_pastes_at_the_cursor_as_ctrl_v_does() {
    let text = "Price\t5\nRest\t6\n";
    let [mut by_key, mut by_paste] = [Bench::on("overhead-costing"), Bench::on("overhead-costing")];
    by_key.keys("<Tab>").paste(text).shows("Paste at the cursor").keys("<Ctrl+V>");
    by_paste.keys("<Tab>").paste(text).paste(text).lacks("Paste at the cursor");
    assert_eq!(by_paste.screen(), by_key.screen());
}
