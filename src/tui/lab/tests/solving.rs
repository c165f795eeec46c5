use super::at;
use crate::tui::tests::Bench;

#[test]
fn a_wrong_answer_its_diagnosis_a_hint_the_right_answer_save_and_reopen() {
    let mut bench = Bench::on("loan");
    bench.keys("<F10>regular saving<Enter>").shows("CZK 10 000").lacks("66 330").draw_at_all_sizes();
    bench.keys("<↓>68983<Enter>").shows("✗ That is the figure for").shows("in advance").lacks("66 330");
    bench.keys("<F4>").shows("Hint 1/").lacks("Hint 2/").draw_at_all_sizes();
    bench.keys("10000*(1.04^6-1)/0.04").shows("Read as 66 329.75").keys("<Enter>").shows("Right.").lacks("✗");
    bench.keys("6330<Enter>6.633<Enter>").shows("✓ Solved.").shows("Regular saving · ");
    bench.keys("<Ctrl+S>lab<Enter>").shows("Saved to");
    let saved = std::fs::read_to_string(bench.path("lab.ron")).unwrap();
    assert!(saved.contains("attempts: 4") && !saved.contains("66329"), "{saved}");
    let mut reopened = bench.beside(Some(&bench.path("lab.ron")));
    reopened.shows("F10 returns").keys("<F10>").shows("1/18").shows("solved · 4 attempts · 1 hint");
    reopened.keys("<Enter>").shows("✓ Solved.").shows("66 329.75").shows("Hint 1/");
    assert!(reopened.app.cx.workbench.session.is_saved());
}

#[test]
fn what_cannot_be_read_or_is_repeated_is_no_attempt() {
    let mut bench = at("simple-interest");
    bench.keys("12*<Enter>").shows("Mend the entry").keys("<↓>").shows("12*").keys("<Esc>").lacks("12*");
    bench.keys("=end_amount<Enter>").shows("not among the given").keys("<Esc><Enter>");
    assert!(bench.app.cx.workbench.session.is_saved());
    bench.keys("1200<Enter>1200<Enter><F2>0<Enter>").shows("✓ 1.").keys("<↑>5").shows("right already");
    assert_eq!(bench.app.cx.workbench.document().progress.work["simple-interest"].attempts, 2);
}

#[test]
fn czech_answers_survive_a_switch_of_language() {
    let mut bench = at("implied-rate");
    bench.keys("<Ctrl+L>ý,ýě").shows("7,72 %").keys("<Enter>").shows("✓ Vyřešeno.");
    bench.keys("<Ctrl+L>").shows("7.72 %").shows("✓ Solved.");
}

#[test]
fn options_are_picked_and_then_confirmed() {
    let mut bench = at("three-bids");
    bench.keys("<↑>").shows("‹ ? ›").shows("A · B · C").keys("<Space>").shows("‹ A ›").lacks("✗");
    bench.keys("<Enter>").shows("✗ That is not right").keys("c<Enter>").shows("✓ 3.");
    let mut bench = Bench::on("loan");
    bench.keys("<F10>markup and margin<Enter>").lacks("25 / 125").keys("a<Enter>").shows("✗ a) 33.3 %");
    bench.keys("<F5>").shows("has no model").keys("<↓><Enter>").shows("✓ b) 20 %").shows("25 / 125");
    bench.draw_at_all_sizes().keys("<F9>").shows("Inputs");
}

#[test]
fn the_solution_is_asked_about_and_recorded_until_the_exercise_is_solved() {
    let mut bench = at("simple-interest");
    bench.keys("<F1><End>").lacks("12 000").keys("<Esc><Ctrl+E><Enter>").lacks("12 000");
    assert!(bench.app.cx.workbench.document().progress.work.is_empty());
    bench
        .keys("<Ctrl+E>s")
        .shows("1. How much interest does he pay? 12 000 CZK")
        .draw_at_all_sizes()
        .keys("<Ctrl+L>")
        .shows("1. Kolik zaplatí");
    bench.keys("<Ctrl+L><Esc>12000<Enter>212000<Enter><Esc>").shows("(✓)").shows("1 solution shown");
    let mut bench = at("simple-interest");
    bench
        .keys("12000<Enter>212000<Enter><Ctrl+E>")
        .shows("1. How much interest does he pay? 12 000 CZK")
        .keys("<Esc><F9>");
    assert!(!bench.app.cx.workbench.document().progress.work["simple-interest"].solution_shown);
}

#[test]
fn one_key_opens_the_exercise_for_what_if() {
    let mut bench = at("annuity-loan");
    bench.keys("<F9>").shows("gives the answers away").keys("s").shows("annuity-loan · ").shows("Results");
    bench.keys("<F10><Enter><F9>").shows("annuity-loan · ");
    assert_eq!(
        bench.app.cx.workbench.document().pages.iter().filter(|page| page.name.contains("annuity")).count(),
        1
    );
}

#[test]
fn a_sessions_own_statements_are_not_replaced_unasked() {
    let mut bench = Bench::on("statements");
    bench.keys("<Tab><Shift+Tab><↓><↓>424242<Enter><F10>exercise liquidity<Enter>");
    let own = bench.app.cx.workbench.document().pages.clone();
    bench.keys("<F5><Ctrl+R><F5><F9>s").shows("share the table").keys("<Enter>");
    assert_eq!(bench.app.cx.workbench.document().pages, own);
    bench.keys("<F9>o").shows("liquidity · ").keys("<Ctrl+Z>");
    assert_eq!(bench.app.cx.workbench.document().pages, own);
}

#[test]
fn a_long_story_scrolls_and_shows_a_new_hint() {
    let mut bench = at("kralicek");
    bench.size = (80, 20);
    bench.shows("↓ PgDn").shows("Cash flow is").keys("<F4>").shows("Hint 1/").shows("↑ PgUp");
    bench.keys("<PgUp><PgUp>").shows("Cash flow is").lacks("Hint 1/");
}

#[test]
fn enter_goes_on_after_a_solved_exercise() {
    let mut bench = at("simple-interest");
    bench
        .keys("12000<Enter>212000<Enter>")
        .shows("Enter goes on")
        .keys("<Enter>")
        .shows("Compound interest · ");
}

#[test]
fn a_case_is_taken_part_by_part() {
    let mut bench = at("ratio-lab");
    bench.shows("1/4 · Liquidity").keys("<F4><F5>").shows("has no model").draw_at_all_sizes();
    bench.keys("cash/short_payables<Enter>").shows("does not give").keys("<↓>0.06<Enter>").shows("(✓)");
    bench.keys("<↑><↑>current_assets/short_payables<Enter>1.24<Enter>");
    bench.keys("(current_assets-inventory)/short_payables<Enter>0.46<Enter>");
    bench.keys("Both are low, as a grocer's are.<Enter>").shows("This part is done").draw_at_all_sizes();
    bench.keys("<Enter>").shows("2/4 · Profitability").lacks("Hint 1/");
    bench.keys("<Esc><Enter>").shows("2/4").keys("<Alt+←>").shows("1/4");
    assert_eq!(bench.app.cx.workbench.document().progress.work["ratio-lab"].answers.len(), 5);
}
