//! What a user of spreadsheets and of other programs expects: Tab, the mouse, words to search by, settings.

use super::Bench;
use crate::tui::chart::Strokes;
use crate::tui::features::welcome;
use crate::tui::input::{Gesture, Motion};
use crate::tui::widgets::Region;

#[test]
fn tab_moves_along_a_row_and_enter_returns_to_its_start() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Ctrl+U><Tab><F6>100<Tab>2<Enter>200<Tab><Enter>300<Tab>3<Tab>400<Enter>");
    bench.shows("1 100 2 2 200 1 3 300 3 4 400 1 +").keys("<Tab>").shows("▸Results");
}

#[test]
fn a_signed_percent_in_a_scenario_is_relative_to_the_base() {
    let mut bench = Bench::on("loan");
    bench
        .keys("+10%<Enter>")
        .shows("Mend the entry")
        .keys("<Esc><F5>More<Enter>+10%<Enter>")
        .shows("2 640 000 Kč ◆");
    bench
        .keys("<F5><↑>1000000<Enter><F5>")
        .shows("1 100 000 Kč ◆")
        .keys("<↑>-2,5 %<Enter>")
        .shows("975 000 Kč ◆");
}

#[test]
fn a_percent_stays_relative_where_another_input_is_named_base() {
    let mut bench = Bench::on("scratchpad");
    bench
        .keys("<Ctrl+U>base<→>5<Enter><Ctrl+P>loan and<Enter><F5>More<Enter>+10%<Enter>")
        .shows("2 640 000 Kč ◆");
}

#[test]
fn a_link_to_a_column_fills_and_sizes_the_table() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Tab>=loan.by_year.payment<Enter>").shows("15 rows");
    assert_eq!(bench.app.cx.workbench.shown.report().inputs.row_count("flows"), 15);
    bench.keys("<Ctrl+Z>=SUM(loan.by_year.payment)<Enter>").lacks("15 rows");
    assert_eq!(bench.app.cx.workbench.shown.report().inputs.row_count("flows"), 4);
}

#[test]
fn an_unknown_multiple_gets_a_hint() {
    Bench::on("loan").keys("1,5m<Enter>").shows("for 1 500 000 write “1,5 mil”");
}

#[test]
fn the_mouse_clicks_drags_and_scrolls() {
    let mut bench = Bench::on("loan");
    bench.size = (140, 40);
    bench.mouse(Gesture::Click, "Interest rate p.a.").keys("4<Enter>").shows("Interest rate p.a. 4 %");
    bench
        .mouse(Gesture::Click, "Principal")
        .mouse(Gesture::Drag, "Interest rate p.a.")
        .keys("<Delete>")
        .shows("No answer");
    bench.mouse(Gesture::Click, "^Z Undo").shows("2 400 000 Kč");
    bench.mouse(Gesture::Wheel(Motion::Down), "Opening debt").shows("Kč 4–");
    assert_eq!(bench.app.cx.workbench.view.focus, Region::INPUTS);
    bench
        .mouse(Gesture::Click, "‹ annuity ›")
        .mouse(Gesture::Click, "‹ annuity ›")
        .mouse(Gesture::Click, "bullet");
    bench.shows("‹ bullet ›").mouse(Gesture::Click, "Lease or buy").shows("Lease or buy").lacks("Principal");
}

#[test]
fn the_palette_knows_everyday_words_and_lists_exercises_last() {
    for (words, found) in [
        ("tisk", "report"),
        ("pdf", "report"),
        ("koupit stroj", "Project cash flow"),
        ("pekarna", "pekarna.ron"),
    ] {
        Bench::on("loan").keys(&format!("<Ctrl+P>{words}<Enter>")).shows(found);
    }
    Bench::on("loan").keys("<Ctrl+P>lease<Enter>").lacks("Story");
}

#[test]
fn settings_outlast_the_program_and_a_broken_file_is_named() {
    let mut bench = Bench::on("loan");
    bench.keys("<Alt+S>mouse<Enter>").shows("Mouse ‹ off ›").keys("<↓><Enter><Enter><Esc><Ctrl+L>");
    let next = bench.beside(None);
    assert!(
        !next.app.cx.settings.mouse
            && next.app.cx.workbench.strokes == Strokes::Blocks
            && next.app.cx.settings.language == "cs"
    );
    std::fs::write(bench.app.cx.files.folders.settings().unwrap(), "(mouse: 3").unwrap();
    assert!(bench.beside(None).shows("settings.ron").app.cx.settings.mouse);
}

#[test]
fn a_start_offers_the_last_session_with_its_lab_and_is_never_in_the_way() {
    let mut bench = Bench::on("loan");
    bench.keys("777<Enter><F10><Enter><Enter>1<Enter><Ctrl+S>course<Enter>");
    let greeted = || {
        let mut next = bench.beside(None);
        welcome::greet(&mut next.app.cx);
        next
    };
    greeted().shows("course 1 exercise in the lab, Loan").draw_at_all_sizes().keys("<Enter>").shows("777 Kč");
    greeted().keys("55<Enter>").shows("Principal 55 Kč").lacks("Continue");
    bench.beside(Some("mortgage".as_ref())).shows("mortgage.ron");
}
