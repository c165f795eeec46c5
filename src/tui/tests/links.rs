//! Formulas, links, copies and scenarios.

use super::Bench;

#[test]
fn a_link_is_completed_follows_its_source_and_is_explained_across() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<↓>=wac<Tab>wa<Tab><Enter>");
    let link = |bench: &mut Bench| bench.app.cx.workbench.shown.report().input("rate");
    let before = link(&mut bench);
    bench
        .keys("<↑>")
        .shows("=wacc.wacc")
        .keys("<Ctrl+E>")
        .shows("= wacc.wacc")
        .keys("<Enter>")
        .shows("WACC: WACC")
        .keys("<Esc>");
    bench.keys("<Alt+→>").shows("WACC").keys("<Ctrl+P>scratchpad<Enter><Ctrl+U>hurdle<→>12%<Enter>");
    bench.keys("<Alt+→>=hurdle/2<Enter>");
    assert_ne!(link(&mut bench), before);
    bench.shows("6 % =").keys("<Alt+←><↑>14%<Alt+→>").shows("7 % =");
}

#[test]
fn pointing_takes_a_cell_or_a_column_of_another_worksheet() {
    let mut bench = Bench::on("appraisal");
    bench
        .keys("<F3><Ctrl+P>loan and<Enter>")
        .shows("=loan.principal")
        .keys("<Enter>/2<Enter>")
        .shows("1 200 000 Kč =");
    bench
        .keys("<Tab><F3><Alt+→><Tab><Tab><→><→><→> <Enter>")
        .shows("1 10 400=")
        .keys("<↑>")
        .shows("=loan.schedule.interest");
    bench.keys("<Ctrl+E>").shows("Loan: Interest [period 1] 10 400");
}

#[test]
fn a_cycle_is_refused_with_its_path_and_a_broken_link_shows_at_the_cell() {
    let mut bench = Bench::on("loan");
    bench
        .keys("=payment*100<Enter>")
        .shows("Circular link: loan.principal → loan → loan.principal")
        .keys("<Esc>");
    bench
        .keys("=appraisal.npv<Enter><Alt+→>")
        .command("rename-page")
        .keys("Plant<Enter><Alt+←><↑>")
        .shows("=Plant.npv");
    bench
        .keys("<Alt+→>")
        .command("remove-page")
        .keys("<Home>")
        .shows("broken link")
        .keys("<Ctrl+Z><Alt+←>")
        .lacks("broken");
}

#[test]
fn a_scenario_overrides_marked_cells_and_one_key_switches() {
    let mut bench = Bench::on("loan");
    bench
        .keys("<F5>Dear<Enter><↓>9<Enter>")
        .shows("◆ Dear")
        .shows("9 % ◆")
        .keys("<↑>")
        .shows("In the base: 5.2 %.");
    bench
        .keys("<F5>")
        .shows("◇ Base")
        .shows("5.2 %")
        .shows("▼")
        .keys("<F5>")
        .command("revert-to-base")
        .lacks("% ◆");
    bench
        .command("rename-scenario")
        .keys("dear<Enter>")
        .shows("◆ dear")
        .command("remove-scenario")
        .lacks("◇");
}

#[test]
fn a_copy_is_independent_and_listed_among_the_topics() {
    let mut bench = Bench::on("loan");
    bench.command("copy-page").keys("Bank B<Enter>1000000<Enter>").shows("Bank B · Loan");
    bench.keys("<Ctrl+T>").shows("▌ Bank B").keys("<↑><Enter>").shows("2 400 000 Kč");
}

#[test]
fn the_analysis_worksheets_share_their_periods() {
    let mut bench = Bench::on("statements");
    bench.keys("FY22<Enter><Ctrl+P>ratios<Enter>").shows("FY22");
}
