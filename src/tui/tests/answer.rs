//! What leads a page: the answer, the example's values, the conventions, and the model beside it.

use super::Bench;
use crate::engine::{Entry, Path, Value};
use crate::session::Address;
use crate::topics::tests::sheets_under_test;
use crate::tui::widgets::Region;

#[test]
fn the_answer_and_its_key_figures_follow_typing() {
    let mut bench = Bench::on("appraisal");
    bench.shows("✓ Worth it").shows("▌ 719 126 Kč").shows("▌ 14.0 %").shows("▌ 4.1 years");
    bench.keys("5000000").shows("✗ Not worth it").shows("-80 874 Kč ▼ 800 000").shows("pp");
    bench.keys("<Tab><Tab>").shows("Net present value: -80 873.98.");
}

#[test]
fn example_values_are_counted_walked_through_and_saved() {
    let mut bench = Bench::on("loan");
    bench.shows("5 inputs are still examples").keys("2400000<Enter>").shows("4 inputs are still examples");
    bench.keys("<Ctrl+F>").shows("Example 1 of 4").keys("4<Enter><Ctrl+F>").shows("Example 1 of 3");
    bench.keys("<F2><Enter><Ctrl+F><Ctrl+F>").shows("Example 2 of 2").keys("0<Enter>");
    bench.shows("1 input is still an example: Up-front fees").keys("<Ctrl+S>own<Enter>");
    let mut reopened = bench.beside(Some(&bench.path("own.ron")));
    reopened.shows("12 000 Kč *").lacks("2 400 000 Kč *").keys("<Ctrl+A>").command("keep-examples");
    reopened.lacks("example").keys("<Ctrl+F>").shows("No example value").keys("<Ctrl+Z>").shows("1 input is");
}

#[test]
fn an_example_mark_stays_with_its_row() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Tab><F6>1<Enter><Alt+↑>").shows("1 980 000* 1 2 1 1").keys("<Insert>").shows("2 980 000*");
}

#[test]
fn example_values_are_counted_and_reached_across_links() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Ctrl+U>=loan.inputs.principal<Enter>9<Enter>").shows("1 input is still an example");
    bench.keys("<↑><↑>=loan.payment<Enter>").shows("5 inputs are still examples");
    bench.keys("<Ctrl+F>").shows("Loan and repayment").keys("1000<Enter><Ctrl+F>").shows("Example 1 of 4");
}

#[test]
fn an_export_says_that_example_values_feed_its_answer() {
    let mut bench = Bench::on("loan");
    bench.keys("1000000<Enter><Alt+E>json<Enter>own<Enter>");
    assert!(
        std::fs::read_to_string(bench.path("own.json")).unwrap().contains("4 inputs are still examples.")
    );
}

#[test]
fn conventions_unfold_for_the_arrow_and_a_chosen_one_stays_in_view() {
    let mut bench = Bench::on("appraisal");
    bench.shows("▸ Conventions (5)").lacks("Finance rate").keys("<Enter><Enter>").lacks("Finance rate");
    bench
        .keys("<↑><↓>")
        .shows("▾ Conventions")
        .keys("7<Enter><Home>")
        .shows("Finance rate 7 %")
        .lacks("Reinvestment");
}

#[test]
fn the_analysis_has_one_set_of_conventions_but_a_page_that_differs_keeps_its_own() {
    let mut bench = Bench::on("ratios");
    let path = Path::of("receivables_basis");
    let set = |bench: &mut Bench, page: &str| {
        bench.app.cx.workbench.go_to(&Address::input(&page.into(), path));
        bench.keys(" ");
    };
    let of =
        |bench: &Bench, page| bench.app.cx.document().page(page).unwrap().inputs.effective(path).cloned();
    let usual = of(&bench, "ratios");
    set(&mut bench, "ratios");
    bench.keys("<Ctrl+P>spider<Enter>").command("keep-page");
    assert!(of(&bench, "spider") == of(&bench, "ratios") && of(&bench, "spider") != usual);
    set(&mut bench, "spider");
    assert_eq!(of(&bench, "spider"), of(&bench, "ratios"));

    let other = Entry::Value(Value::Choice(
        path.field(bench.app.cx.workbench.shown.labels.sheet.inputs()).unwrap().options[1],
    ));
    bench.app.cx.workbench.change(|document| {
        document.set(&Address::input(&"ratios".into(), path), other.clone());
        document.set(&Address::input(&"spider".into(), path), Entry::Blank);
    });
    bench.app.cx.workbench.go_to(&Address::input(&"ratios".into(), path));
    bench.keys("<F2><↓><Enter>");
    assert!(bench.app.cx.document().page("spider").unwrap().inputs.get(path).is_blank());
}

#[test]
fn the_model_lists_each_page_with_its_answer_and_links_live() {
    let mut bench = Bench::on("loan");
    bench.size = (140, 40);
    bench
        .keys("<Ctrl+P>appraisal<Enter>=loan.inputs.principal<Enter>")
        .shows("← Loan")
        .shows("Loan 19 230.03 Kč");
    bench
        .keys("<Alt+←>")
        .shows("→ Project appraisal")
        .shows("2 519 126 ✓")
        .keys("9000000")
        .shows("-4 080 874 ✗");
}

#[test]
fn a_roomy_screen_has_the_chart_in_view_and_no_third_empty() {
    for sheet in sheets_under_test() {
        let mut bench = Bench::on(sheet.id);
        bench.size = (160, 44);
        let screen = bench.settle().screen();
        assert!(bench.app.cx.workbench.view.seen.area_of(Region::Charts).is_some(), "{screen}");
        let empty = screen.lines().filter(|line| line.chars().skip(32).all(|own| " │".contains(own))).count();
        assert!(3 * empty <= 44, "{screen}");
    }
}
