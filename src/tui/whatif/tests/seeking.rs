use super::*;

#[test]
fn a_solution_is_previewed_applied_and_undone() {
    let mut bench = Bench::on("loan");
    bench.keys("<↓><Ctrl+G>").shows("Result Payment").shows("Type the value").keys("20000");
    bench.shows("Interest rate p.a.: 5.2 % → ≈5.805 %").shows("Payment: 19 230.03 Kč → 20 000 Kč");
    assert!(bench.app.cx.workbench.session.is_saved(), "a preview changes nothing");
    bench.keys("<Enter>").shows("▌ 20 000 Kč").keys("<Ctrl+G>").shows("Target 20 000");
    assert_eq!(setups(bench.keys("<Esc><Ctrl+Z>").shows("▌ 19 230.03 Kč")), 0);
}

#[test]
fn from_a_result_it_changes_the_input_that_the_cursor_left() {
    let mut bench = Bench::on("loan");
    bench.keys("<↓><↓><→><↓><↓><Ctrl+G>").shows("Result APR").shows("By changing Term in years");
    // Enter counts though it comes before the preview.
    bench.keys("<↑>total interest<Enter><↓><↓>principal<Enter><↑>500000<Enter>");
    bench.shows("Total interest 500 000 Kč");
}

#[test]
fn with_no_solution_it_says_so_and_changes_nothing() {
    let mut bench = Bench::on("loan");
    bench.keys("<↓><Ctrl+G>100").shows("No solution").shows("13 333.33").keys("<Enter>").shows("No solution");
    bench.keys("x").shows("100x").keys("<Enter><↓>").shows("100x").keys("<Esc>");
    assert!(bench.app.cx.workbench.session.is_saved());
}

#[test]
fn the_nearer_whole_number_is_applied_only_once_it_has_been_seen() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Tab><→><Ctrl+G>").press("1500000<Enter>").settle().shows("No whole number for");
    assert_eq!(setups(&bench), 0);
    assert_eq!(setups(bench.keys("<Enter>")), 1);
}

#[test]
fn across_links_and_under_a_scenario_it_overrides_the_input() {
    let mut bench = study();
    bench.keys("<Ctrl+G>").shows("price: 18 → ≈17.11").keys("<Esc><F5><Ctrl+G>").shows("price: 17.5 →");
    bench.keys("<Enter>").shows("Net present value 0 Kč").keys("<F5><F5><F5>").shows("1 204 848 Kč");
}

#[test]
fn it_warns_before_it_replaces_a_link() {
    study().keys("<Ctrl+G><↓>required<Enter>").shows("9.254 % → ≈15.03").shows("replace the cell's formula");
}
