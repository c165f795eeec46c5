//! The docked working.

use super::Bench;
use crate::session::Address;

#[test]
fn a_long_sum_is_one_sigma_that_opens_into_its_terms_and_down_to_the_inputs() {
    let mut bench = Bench::on("appraisal");
    bench.size = (100, 30);
    bench
        .keys("<→><Ctrl+E>")
        .shows("NPV = Σ")
        .shows("= 719 126.02")
        .shows("Σ 7 terms")
        .shows("Capital outlay");
    bench.keys("<Enter><↓>").shows("Present value [year 1] 596 330.28").keys("<Enter><Enter>");
    bench.shows("650 000 Kč example").draw_at_all_sizes().keys(" ");
    assert_eq!(bench.app.cx.workbench.address().unwrap().to_string(), "appraisal.flows.1.amount");
}

#[test]
fn it_follows_the_cursor_over_results_and_stays_on_the_last_while_an_input_is_typed() {
    let mut bench = Bench::on("break-even");
    bench.keys("<→><Ctrl+E>").shows("Working: Break-even volume").shows("= 8 000 000 / 400 = 20 000");
    bench.keys("<Tab><↓>").shows("Working: Break-even revenue").keys("<↑><←><↓><↓>4000000");
    bench
        .shows("= 4 000 000 / 400 = 10 000")
        .shows("4 000 000 Kč typed")
        .keys("<Enter><Ctrl+W>")
        .lacks("Working");
}

#[test]
fn the_first_key_figure_of_every_worksheet_opens_downwards_with_no_nameless_row() {
    for sheet in crate::topics::tests::sheets_under_test() {
        let mut bench = Bench::on(sheet.id);
        let workbench = &mut bench.app.cx.workbench;
        let figure = Address::result(&workbench.shown.page, workbench.shown.report().key_figures()[0]);
        workbench.go_to(&figure);
        bench.keys("<Ctrl+E><F6>").shows("Working: ");
        for _ in 0..6 {
            bench.press("<Enter>").lacks("interim result");
        }
    }
}
