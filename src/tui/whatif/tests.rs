//! The tools by keyboard, at 80×24.

mod panels;
mod seeking;

use crate::text::Language;
use crate::tui::tests::Bench;

/// The cursor is on the project's net present value.
fn study() -> Bench {
    Bench::on_sample("investment-study.ron")
}

fn setups(bench: &Bench) -> usize {
    bench.app.cx.workbench.document().setups.setups.len()
}

#[test]
fn scenarios_stand_side_by_side_as_values_or_differences() {
    let mut bench = study();
    bench.keys("<F9>compared<Enter>").shows("Base Weak demand").shows("400 000 340 000▼ 460 000▲ 400 000");
    bench.shows("Net present value 1 204 848 -683 797▼ 2 273 951▲ 624 538▼").draw_at_all_sizes();
    bench
        .keys(" ")
        .shows("1 204 848 -1 888 645▼")
        .shows("+2.59 pp▲")
        .keys("<Ctrl+L>")
        .shows("Dear money")
        .draw_at_all_sizes();
    bench.keys("<Ctrl+L><↓><→><Enter>").shows("◆ Weak demand").shows("price 17.5 ◆");
}

#[test]
fn scenarios_have_their_units_where_there_is_room() {
    let mut bench = Bench::on("break-even");
    bench.keys("<F5>Dear<Enter><↓>900<Enter>").command("compare").shows("Unit variable cost 850 Kč 900 Kč▲");
}

#[test]
fn with_no_scenario_the_comparison_says_how_to_begin_one() {
    Bench::on("loan").command("compare").shows("F5 begins a scenario");
}

#[test]
fn set_ups_made_by_keyboard_survive_save_and_reopen() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<↓><F9>data<Enter>5;10;40<Enter><Esc><F9>torn<Enter>20<Enter><Esc>");
    bench.keys("<F9>simul<Enter>5:9:30<↓><↓><↓><↓>60<Enter>").shows("trials: 60");
    let histogram = bench.screen().lines().find(|line| line.contains("Probability")).unwrap().to_owned();
    bench.keys("<Esc><Ctrl+S>study<Enter>");
    let mut reopened = bench.beside(Some(&bench.path("study.ron")));
    assert_eq!(reopened.app.cx.workbench.document().setups, bench.app.cx.workbench.document().setups);
    reopened.keys("<F9>").shows("» Data table: Net present value").keys("<PgDn><Enter>").shows(&histogram);
    reopened.keys("<Esc>").command("sweep").shows("40 %").keys("<Esc>").command("tornado").shows("+20 %");
}

#[test]
fn a_worksheet_is_exported_with_its_set_ups_and_a_long_export_can_be_cancelled() {
    let mut bench = Bench::on("loan");
    bench.command("sweep").keys("1e6;2e6<Enter>").command("export-page").keys("markdown<Enter><Enter>");
    let written = std::fs::read_to_string(bench.shows("Exported to").path("loan.md")).unwrap();
    assert!(written.contains("# Data table: Payment") && written.contains("16 025.02"), "{written}");
    bench.command("simulate").press("<↓><↓><↓><↓>1000000<Enter>").keys("<Esc>").command("export-session");
    bench.press("markdown<Enter>long<Enter>").shows("Exporting").draw_at_all_sizes().keys("<Esc>");
    assert!(!bench.path("long.md").exists());
}

#[test]
fn every_tool_and_its_form_draw_at_every_size_in_both_languages() {
    for language in Language::ALL {
        let mut bench = study();
        bench.app.cx.workbench.language = language;
        let mut document = bench.app.cx.workbench.document().clone();
        std::sync::Arc::make_mut(&mut document.setups).setups[3].trials = "40".into();
        bench.app.cx.workbench.change(|own| *own = document);
        for tool in ["sweep", "tornado", "simulate"] {
            bench.command(tool).lacks("###").draw_at_all_sizes().keys("<End><→><F6>").draw_at_all_sizes();
            bench.keys("<F6><Enter>").draw_at_all_sizes().keys("<↑><↑> ").draw_at_all_sizes();
            bench.keys("<Esc>");
            bench.app.cx.close_dialogs();
        }
        bench.keys("<Ctrl+G>").shows("17").draw_at_all_sizes();
    }
}

#[test]
fn a_tool_on_an_empty_worksheet_asks_for_its_cells_and_saves_nothing() {
    for tool in ["seek", "sweep", "tornado", "simulate"] {
        let mut bench = Bench::on("scratchpad");
        bench.keys("<Ctrl+U>").command(tool).keys("<Enter>").shows("Choose a numeric cell");
        assert_eq!(setups(bench.draw_at_all_sizes()), 0);
    }
}
