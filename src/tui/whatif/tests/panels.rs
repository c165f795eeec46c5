use super::*;
use crate::engine::Path;
use crate::session::Address;

#[test]
fn a_data_table_marks_the_change_of_sign_and_follows_each_keystroke() {
    let mut bench = study();
    bench.command("sweep").shows("• 18.0 -548 894 ▒ ▸327 977 ▒ 1 204 848").shows("▸ crosses 0 Kč");
    bench.keys("<↑><←>").shows("price 17.5, volume 360 000 → -279 087 Kč");
    bench.keys(" <↓><↓>850000").shows("-900 614").keys("<Esc>").shows("-548 894");
    bench.keys("<F5>").shows("• 17.5");
}

#[test]
fn a_second_input_makes_a_table_two_way() {
    let mut bench = Bench::on("break-even");
    bench.command("sweep").keys("<Enter>").shows("Data table: Break-even").lacks("crosses");
    bench
        .keys("<Enter><↓>unit<Enter><↓>1;5000<Enter>")
        .shows("→ Unit variable cost")
        .keys("<→>")
        .shows("undefined");
    assert_eq!(setups(&bench), 1);
}

#[test]
fn faulty_values_are_refused_in_the_form() {
    let mut bench = Bench::on("loan");
    bench.command("sweep").keys("1:2:0<Enter>").shows("step (not zero)").paste("1e6\r\n2e6\r\n");
    bench.keys("<Enter>").shows("1 000 000 8 012.51").shows("2 000 000 16 025.02");
}

#[test]
fn a_tornado_ranks_inputs_of_all_linked_pages_and_leads_to_them() {
    let mut bench = study();
    bench.command("tornado").shows("17.11 -5.0 % unit_cost").shows("now 1 204 848, threshold 0");
    bench.keys("<↓>").shows("unit_cost: down 10.35 → 2 756 235 Kč, up 12.65 → -346 539 Kč");
    bench.keys(" 12<Enter>").shows("Scratchpad").shows("17.61");
}

#[test]
fn a_simulation_takes_in_the_input_under_the_cursor_and_counts_undefined_trials() {
    let mut bench = Bench::on("break-even");
    bench.command("simulate").keys("<↓><↓><↓><↓>200<Enter>").shows("trials: 200").shows("Median");
    bench.keys("<Enter><↑>u<↓>0:2000<Enter>").shows("! Undefined trials:").shows("Probability of failure");
    let mut bench = study();
    bench.app.cx.workbench.go_to(&Address::input(&"project".into(), Path::of("salvage_price")));
    bench.command("simulate").keys("<Enter>");
    assert_eq!((setups(&bench), bench.app.cx.workbench.document().setups.setups[3].vary.len()), (4, 4));
}

/// A million trials of a whole schedule take minutes here, so the test would not end if a key waited or Esc did not stop them.
#[test]
fn typing_goes_on_during_a_simulation_and_esc_cancels_it() {
    let mut bench = Bench::on("loan");
    bench.command("simulate").press("<↓><↓><↓><↓>1000000<Enter>").shows("Esc Cancel");
    bench.keys("<Esc>").shows("Cancelled. Space runs it again.").press(" ").shows("Esc Cancel");
    bench.press("<Tab>1200000").shows("Payment 9 615.01").press("<Enter>").keys("<Esc>").shows("Cancelled");
}

#[test]
fn a_panel_goes_with_its_set_up() {
    let mut bench = Bench::on("loan");
    bench.command("sweep").keys("<Enter><Ctrl+K>").lacks("Data table").keys("<Ctrl+Z>");
    bench.command("sweep").shows("Data table: Payment").keys("<Ctrl+Z>").lacks("Data table");
    assert_eq!(setups(&bench), 0);
}

#[test]
fn enter_applies_an_optimum_as_one_undo_step() {
    let mut bench = study();
    bench.keys("<F9>optim<Enter>").shows("Goal ‹ greatest ›").keys("<↑>price<Enter><↓>15:25<↓><↓><↓>");
    bench.keys("price<=unit_cost*1.6<Enter>").shows("assumptions 18 18.4").shows("binds").draw_at_all_sizes();
    bench.keys("<Enter>").shows("assumptions 18.4 18.4").keys("<Ctrl+Z>").shows("assumptions 18 18.4");
    bench.keys("<F2><↓><↓><↓><↓>price>=30<Enter>").shows("price >= 30").shows("No solution");
}

#[test]
fn a_bridge_draws_the_changes_of_the_scenario_in_force() {
    let mut bench = study();
    bench.command("bridge").keys("<Enter>").shows("in Weak demand").shows("volume").draw_at_all_sizes();
    bench.keys("<F5><F5><F5>").shows("in Dear money");
    Bench::on("loan").command("bridge").shows("F5 begins a scenario");
}

#[test]
fn a_column_and_a_correlation_are_set_up_by_keyboard() {
    let mut bench = Bench::on("appraisal");
    bench.command("seek").keys("0<↓>all rows<Enter>").shows("(all rows) ×: 1 →").keys("<Enter>");
    assert_eq!(bench.app.cx.workbench.document().setups.setups[0].vary[0].cell.input, "flows.*.amount");
    let mut bench = study();
    bench.command("simulate").shows("Share of variance: price").keys("<Enter><↓><↓><↓><↓><↓><↓><↓>");
    bench.shows("volume ↔ price").keys("-0.7<Enter>");
    assert_eq!(bench.app.cx.workbench.document().setups.setups[3].correlations[0].value, "-0.7");
}
