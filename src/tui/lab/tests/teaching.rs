use std::fs;

use crate::tui::tests::Bench;

const FROZEN: &str = include_str!("../../../../tests/formats/pack-1.ron");

fn with_pack(text: &str) -> Bench {
    let bench = Bench::on("loan");
    fs::create_dir_all(bench.path("")).unwrap();
    fs::write(bench.path("week.ron"), text).unwrap();
    bench
}

#[test]
fn a_pack_heads_the_course_and_follows_its_session_to_another_folder() {
    let mut bench = with_pack(FROZEN);
    bench.keys("<F10><Ctrl+O>week<Enter>").shows("Week 1").shows("0/3");
    bench.keys("<↓><Enter>13.64<Enter><Ctrl+S>mine<Enter>").shows("✓ Solved.");
    fs::create_dir(bench.path("moved")).unwrap();
    fs::rename(bench.path("mine.ron"), bench.path("moved/mine.ron")).unwrap();
    fs::rename(bench.path("week.ron"), bench.path("moved/week.ron")).unwrap();
    let mut moved = bench.beside(Some(&bench.path("moved/mine.ron")));
    moved.keys("<F10>").shows("1/3").shows("✓ 2 Two sources");
    fs::remove_file(bench.path("moved/week.ron")).unwrap();
    moved.keys("<Esc><F10>").shows("A pack is left out").keys("<Ctrl+W><Enter><Esc><F10>").lacks("left out");
    assert!(moved.app.cx.workbench.document().progress.work.contains_key("week-1/sources"));
}

#[test]
fn a_pack_opens_like_a_session_and_its_faults_name_their_place() {
    let mut bench = with_pack(&FROZEN.replace("{tax_rate} tax", "{tax_rat} tax"));
    let mut started = bench.beside(Some(&bench.path("week.ron")));
    started
        .shows("Week 1")
        .keys("<Enter><Alt+→>")
        .shows("week-1/sources: story: unknown key")
        .shows("Topics");
    bench.keys("5<Enter><Ctrl+O>week<Enter>").shows("Week 1");
    with_pack(&FROZEN.replace("keep:", "kep:")).keys("<Ctrl+O>week<Enter>").shows("line 42");
}

#[test]
fn one_command_starts_an_exercise_from_the_worksheet_and_overwrites_nothing() {
    let mut bench = with_pack(FROZEN);
    bench.keys("345678<Enter>").command("lab-draft").keys("week<Enter>").shows("exists already");
    bench.keys("<Ctrl+U>loans<Enter>").shows("Principal: 345 678.").shows("Answers").shows("text editor");
    assert_eq!(fs::read_to_string(bench.path("week.ron")).unwrap(), FROZEN);
    assert!(fs::read_to_string(bench.path("loans.ron")).unwrap().contains("id: \"loans\""));
    Bench::on("loan").keys("<Ctrl+U>").command("lab-draft").shows("needs a worksheet that has results");
}
