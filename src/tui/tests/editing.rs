//! Typing, tables and the clipboard.

use std::time::Duration;

use super::Bench;
use crate::text::Language;
use crate::tui::input::{Event, Key};

const LOAN: &str = "<Ctrl+U>2 000 000<Enter>4,7<Enter>10<Enter><↓><↓>15000<Enter>350<Enter>";

#[test]
fn a_loan_is_entered_retyped_explained_saved_and_reopened() {
    let mut bench = Bench::on("loan");
    bench.keys(LOAN).shows("▌ 20 921.04 Kč").shows("APR of 5.35 %");
    bench.keys("<Home><↓>4").shows("▌ 20 249.03 Kč ▼ 672.01").shows("Read as 4 %.");
    bench
        .keys(".8")
        .shows("▌ 21 018.12 Kč ▲ 97.08")
        .shows("▲ 0.10")
        .keys("<Esc>")
        .shows("▌ 20 921.04 Kč")
        .lacks("▲");
    bench
        .keys("<Tab><Tab><↓><↓><↓><↓><↓><↓><→><→><→><Ctrl+E>")
        .shows("Interest [period 7]")
        .shows("Opening debt [period 7]");
    bench.keys("<Enter>").shows("= 1 934 046.85 − 13 346.02").keys("<Esc>");
    bench.keys("<Ctrl+S>car<Enter>").shows("Saved to").keys("<Ctrl+Q>");
    assert!(bench.app.is_done);
    let mut reopened = bench.beside(Some(&bench.path("car.ron")));
    assert_eq!(reopened.app.cx.workbench.document(), bench.app.cx.workbench.document());
    assert_eq!(reopened.shows("APR of 5.35 %").app.cx.workbench.address(), bench.app.cx.workbench.address());
}

#[test]
fn a_movement_in_points_keeps_a_digit_in_a_narrow_column() {
    let mut bench = Bench::on("break-even");
    bench.keys("<Ctrl+L><↓><↓>8090572,27").shows("▼ 0,839 p. b.").lacks("≈0");
}

#[test]
fn a_long_tail_of_digits_is_marked_as_rounded_and_kept() {
    let mut bench = Bench::on("loan");
    bench.keys("1720755.7434878<Enter>").shows("≈1 720 755.74 ").keys("<↑><F2>").shows("1720755.7434878");
}

#[test]
fn text_that_is_no_value_dims_the_earlier_results_and_is_refused() {
    let mut bench = Bench::on("loan");
    bench.keys(LOAN).keys("<Home>1000000").shows("▌ 10 460.52 Kč");
    bench.keys("*").shows("▌ 20 921.04 Kč").shows("The formula is not finished");
    assert!(bench.app.cx.workbench.are_results_stale());
    bench
        .keys("<Enter>")
        .shows("revert it with Esc")
        .keys("2<Enter>")
        .shows("2 000 000 Kč =")
        .shows("▌ 20 921.04 Kč");
    bench.keys("2000<Enter>").shows("Must be 0 % to 1 000 %").keys("<Esc>").shows("4.7 %");
}

#[test]
fn a_czech_keyboard_types_digits_without_shift_and_language_changes_no_value() {
    let mut bench = Bench::in_language("loan", Language::Czech);
    bench
        .keys("ěš,č tis. Kč")
        .shows("Přečteno jako 23 400 Kč")
        .keys("<Enter>1.234")
        .shows("1,234")
        .keys("<Enter>");
    assert!(bench.app.cx.workbench.edit.is_some());
    bench.keys("<Esc>1,234<Ctrl+L>").shows("1.234 %").shows("23 400 Kč");
}

#[test]
fn choices_change_by_space_letter_or_list_and_modes_show_their_fields() {
    let mut bench = Bench::on("loan");
    bench.keys("<↓><↓><↓><↓>b").shows("‹ bullet ›").keys(" ").shows("‹ single payment ›");
    bench.keys("<F2>equal<Enter>").shows("‹ equal principal ›").lacks("Interest in grace");
    bench.keys("<↓><↓><↓>6<Enter>").shows("Interest in grace");
}

#[test]
fn every_edit_is_undone_and_redone_where_it_was_made() {
    let mut bench = Bench::on("loan");
    bench.keys("<F8>").shows("2 500 000 Kč").keys("<Ctrl+P>bod zvratu<Enter>").shows("Break-even");
    bench.keys("<Ctrl+Z>").shows("Principal 2 400 000 Kč").keys("<Ctrl+Z>").shows("nothing to undo");
    assert!(bench.app.cx.workbench.session.is_saved());
    bench.keys("<Ctrl+Y>").shows("2 500 000 Kč");
}

#[test]
fn rows_are_added_filled_moved_and_deleted() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Ctrl+U>100<Enter>10<Tab>110<Enter>").shows("▌ 0 Kč");
    bench.keys("<F6>5<Enter>7<Esc>").shows("1 110 1 2 5 1 +");
    bench.keys("<Ctrl+D>").shows("3 5 1 +").keys("9<Enter><↑><Alt+↑><Alt+↑>").shows("1 9 1 2 110 1 3 5");
    bench.keys("<Shift+↓><Shift+↓><Ctrl+D>").shows("1 9 1 2 9 1 3 9");
    bench.keys("<Shift+↑><Ctrl+K>").shows("1 9 1 +").keys("<Insert>").shows("1 ·? 1 2 9");
}

#[test]
fn a_matrix_column_follows_its_product() {
    let mut bench = Bench::on("overhead-costing");
    let weights = |bench: &Bench| {
        bench.app.cx.workbench.shown.grids().find(|grid| grid.key() == "products").unwrap().records
    };
    bench.keys("<Tab>Stool<Enter><Ctrl+K>").shows("Product Stool Wardrobe");
    assert_eq!(weights(&bench), 2);
    bench.keys("<Alt+↑>").shows("Product Wardrobe Stool");
}

#[test]
fn a_pasted_block_goes_in_whole_or_not_at_all() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Ctrl+U><Tab><F6>").paste("1 000,50\t2\r(250)\t1\r").shows("1 1 000.50 2 2 -250.00 1 +");
    let before = bench.app.cx.workbench.document().clone();
    bench.paste("7\t1\n8\tmany").shows("column 2");
    assert_eq!(*bench.app.cx.workbench.document(), before);
    bench.keys("<Ctrl+Z>").lacks("1 000.50");
}

#[test]
fn a_copied_name_stays_text_in_a_spreadsheet_and_here() {
    let mut bench = Bench::on("overhead-costing");
    bench.keys("<Tab>=1+1<Enter><↑><Shift+→><Ctrl+C>");
    assert_eq!(bench.app.cx.workbench.clipboard.outgoing.as_deref(), Some("'=1+1\t4000"));
    bench.keys("<Home><Ctrl+↓><↓><Ctrl+V>").shows("4 =1+1 4 000");
}

#[test]
fn a_slow_page_is_computed_off_the_key_path() {
    let mut bench = Bench::on("loan");
    bench.keys(LOAN).app.cx.workbench.calculator.patience = Duration::ZERO;
    bench.keys("<Home>").app.handle(Event::Key(Key::Char('1')));
    assert!(bench.app.cx.workbench.are_results_stale());
    bench.shows("▌ 20 921.04 Kč").keys("000000<Enter>").shows("▌ 10 460.52 Kč");
    assert!(!bench.app.cx.workbench.are_results_stale());
}

#[test]
fn a_long_number_that_is_taken_back_leaves_the_page_as_it_was() {
    let page = |bench: &mut Bench| {
        let screen = bench.frame().screen();
        screen
            .lines()
            .filter_map(|line| line.find('│').map(|at| line[..at].chars().count()))
            .collect::<Vec<_>>()
    };
    for back in ["<Esc>", "<Enter><Ctrl+Z>"] {
        let mut bench = Bench::on("loan");
        let before = page(&mut bench);
        assert_ne!(page(bench.keys("999999999999999")), before);
        assert_eq!(page(bench.keys(back)), before, "{back}");
    }
}
