use crate::tui::tests::Bench;

#[test]
fn the_saved_goal_previews_its_solution() {
    Bench::on_sample("investment-study.ron").keys("<Ctrl+G>").shows("price: 18 →").draw_at_all_sizes();
}
