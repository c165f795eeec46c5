//! Saving, opening and recovery, and what can go wrong with them.

use crate::tui::features::files;
use std::fs;

use super::Bench;
use crate::assets;

fn saved() -> Bench {
    let mut bench = Bench::on("loan");
    bench.keys("111<Enter><Ctrl+S>a<Enter>").shows("a.ron EN");
    bench
}

#[test]
fn leaving_unsaved_work_asks_first() {
    let mut bench = Bench::on("loan");
    bench.keys("5<Ctrl+Q>").shows("unsaved changes").keys("<Esc><Ctrl+N>c").shows("Principal 5 Kč");
    bench.keys("<Ctrl+N>d").shows("2 400 000 Kč").keys("7<Ctrl+Q>skept<Enter>");
    assert!(bench.app.is_done);
    bench.beside(None).keys("<Ctrl+O>").shows("kept.ron recent").keys("<Enter>").shows("Principal 7 Kč");
}

#[test]
fn two_instances_on_one_file_do_not_overwrite_each_other_unasked() {
    let mut first = saved();
    let mut second = first.beside(Some(&first.path("a.ron")));
    second.keys("<Home>222<Ctrl+S>").shows("Saved to");
    first.keys("<Home>333<Ctrl+S>").shows("has changed on disk").keys("<Enter>b<Enter>").shows("b.ron");
    assert!(fs::read_to_string(first.path("a.ron")).unwrap().contains("222"));
    first.keys("<F12>a<Enter>").shows("already exists").keys("o");
    assert!(fs::read_to_string(first.path("a.ron")).unwrap().contains("333"));
}

#[test]
fn a_failed_save_says_why_and_leaves_the_session_unsaved() {
    let mut bench = saved();
    let mut permissions = fs::metadata(bench.path("a.ron")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(bench.path("a.ron"), permissions).unwrap();
    bench.keys("6<Ctrl+Q>s").shows("Not saved").shows("read-only").shows("a.ron •");
    bench.keys("<F12>missing/b<Enter>").shows("no such file or folder").shows("a.ron •");
    assert!(!bench.app.is_done);
}

#[test]
fn a_broken_file_gives_its_place_and_is_never_overwritten() {
    let mut bench = saved();
    fs::write(bench.path("b.ron"), "Session(format: 1,\n pages: [oops").unwrap();
    bench.keys("<Ctrl+O>b.ron<Enter>").shows("line 2").shows("111 Kč");
    bench.keys("<F12>b<Enter>o").shows("never overwritten");
    assert!(fs::read_to_string(bench.path("b.ron")).unwrap().ends_with("oops"));
}

#[test]
fn a_file_is_opened_by_its_typed_path() {
    let bench = saved();
    let home = bench.path("").parent().unwrap().to_owned();
    let mut other = bench.beside(None);
    other
        .keys("<Ctrl+O>")
        .paste(&home.join("ses").display().to_string())
        .keys("<Tab><Enter>")
        .shows("111 Kč");
}

#[test]
fn unsaved_work_is_offered_once_its_instance_is_gone() {
    let mut first = saved();
    files::keep_recovery_files(&mut first.app.cx);
    first.keys("<Home>4242");
    let (mut second, mut third) = (first.beside(None), first.beside(None));
    drop(first);
    files::keep_recovery_files(&mut second.app.cx);
    second.shows("Unsaved work is left").keys("r").shows("4 242 Kč").shows("a.ron •");
    files::keep_recovery_files(&mut third.app.cx);
    third.lacks("Unsaved work");
    second.keys("<Ctrl+Q>d");
    drop(second);
    files::keep_recovery_files(&mut third.app.cx);
    third.lacks("Unsaved work");
}

#[test]
fn every_sample_opens_with_nothing_unknown_or_faulty() {
    for name in assets::sample_names().into_iter().filter(|name| name.ends_with(".ron")) {
        let mut bench = Bench::on("loan");
        bench.keys("<Ctrl+O>").keys(&name).shows("Sample: ").keys("<Enter>");
        assert_eq!(bench.app.cx.files.name(), Some(name.clone()));
        assert_eq!(bench.app.cx.workbench.document().unknown_names(), [""; 0]);
        for _ in 0..bench.app.cx.workbench.document().pages.len() {
            assert_eq!(bench.app.cx.workbench.shown.report().faults, [], "{name}");
            bench.draw_at_all_sizes().command("next-page");
        }
    }
}

#[test]
fn file_names_and_the_space_bar_are_czech_in_czech() {
    let mut bench = Bench::in_language("loan", crate::text::Language::Czech);
    bench.keys("<Ctrl+S>").shows("uver.ron").keys("<Esc>");
    bench.keys("<↓><↓><↓>").shows("Mezerník").lacks("Space");
}
