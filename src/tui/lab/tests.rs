mod modelling;
mod solving;
mod teaching;

use super::assignment::Way;
use crate::lab::Course;
use crate::text::Language;
use crate::topics::tests::Dice;
use crate::tui::input::{Event, Key};
use crate::tui::tests::{Bench, special_keys};

/// In English, at an exercise with its figures as written.
fn at(id: &str) -> Bench {
    let (mut bench, course) = (Bench::on("loan"), Course::shipped());
    super::open_exercise(&mut bench.app.cx, &course, course.named(id).unwrap(), Way::Solve);
    bench
}

#[test]
fn the_course_shows_progress_by_topic_and_resets_only_on_confirmation() {
    let mut bench = Bench::on("loan");
    bench.keys("<F10>").shows("0/18").shows("0 of 18 solved").draw_at_all_sizes();
    bench.keys("<Enter><Enter>12000<Enter>212000<Enter><Esc>").shows("1/18").shows("✓ 1 Simple interest");
    bench.keys("<↓><Enter><F4><Esc>").shows("• 2 Compound interest").shows("0 of 2 right · 1 hint");
    bench.keys("<Delete>").shows("“Compound interest”?").keys("<Enter>").shows("• 2 Compound");
    bench.keys("<Delete>e").lacks("• 2 Compound").shows("1/18");
    bench.keys("<←>").shows("1 of 18 solved · 2 attempts").keys("<Delete>e").shows("0/18");
    bench.keys("<Esc><Ctrl+Z><F10>").shows("1/18").keys("<Ctrl+U>e").shows("0/18");
    bench.keys("<Ctrl+U>").shows("no work to erase").keys("<F1>").shows("any order").draw_at_all_sizes();
}

#[test]
fn any_exercise_or_term_is_a_few_letters_away() {
    let mut bench = Bench::on("loan");
    bench.keys("<Ctrl+P>pojem zasobitel").shows("Term: present value factor of an annuity");
    bench
        .keys("<Enter>")
        .shows("dnešní hodnota n plateb")
        .keys("<Esc><Ctrl+P>break-even<Enter>")
        .shows("Inputs");
    bench.keys("<Ctrl+P>exercise mixed<Enter>").shows("Mixed interest · ").shows("5/18");
    bench.keys("<Alt+←>").shows("4/18").keys("<Ctrl+PgDn><Ctrl+P>the next hint<Enter>").shows("Hint 1/1");
    bench.keys("<Esc>coach<Enter>").shows("Costing a coach trip · ");
    at("simple-interest").keys("<Alt+←>").shows("no further exercise");
    Bench::on("loan").command("glossary").keys("oprávky").shows("The sum of all depreciation");
}

#[test]
fn a_seed_changes_the_figures_and_asks_before_it_erases_work() {
    let mut bench = Bench::on("loan");
    bench.keys("<F10><F2>A. Student<Enter><F3>7<Enter>").shows("Student A. Student").shows("Seed 7");
    bench.keys("<Enter><Enter>").shows("CZK 230 000 for 4 months").keys("8280<Enter><Esc>");
    bench.keys("<F3>8<Enter>").shows("will be erased").keys("<Enter>").shows("Seed 7").shows("1 of 2 right");
    bench.keys("<F3>8<Enter>e").shows("Seed 8").shows("not started");
}

#[test]
fn every_exercise_is_whole_on_a_small_screen_in_both_ways_and_languages() {
    let course = Course::shipped();
    let (mut bench, mut scrolling) = (at("simple-interest"), 0);
    for (listed, language) in course.exercises().flat_map(|own| Language::ALL.map(|language| (own, language)))
    {
        bench.app.cx.workbench.language = language;
        super::open_exercise(&mut bench.app.cx, &course, listed, Way::Solve);
        bench.shows(&listed.exercise.title.text(language));
        let body: String = bench.screen().lines().skip(1).collect();
        assert!(!body.contains('…'), "{}", bench.screen());
        // Only the longest statements and the most tables need a second page.
        scrolling += usize::from(body.contains("PgDn"));
        bench.press("<F5>").lacks("###");
    }
    assert!(scrolling <= 6, "{scrolling}");
}

#[test]
fn random_keys_in_the_lab_never_panic_and_can_be_undone() {
    const TEXTS: [&str; 14] = [
        "0",
        "7",
        "-",
        ",",
        "=",
        "*",
        "%",
        "a",
        "e",
        "s",
        "ž",
        "=rate",
        "=loan.payment",
        "99999999999999999999999999",
    ];
    const COMMON: [&str; 8] = ["<Enter>", "<Enter>", "<Tab>", "<↓>", "<F4>", "<F5>", "<Ctrl+G>", "<Alt+→>"];
    let (mut dice, keys, course) = (Dice::new(), special_keys(), Course::shipped());
    let ids: Vec<_> = course.exercises().map(|listed| listed.id.as_str()).collect();
    // These would begin another history.
    let keys: Vec<_> = keys.into_iter().filter(|key| !matches!(key, Key::Ctrl('n' | 'o'))).collect();
    for _ in 0..std::env::var("KEY_ROUNDS").map_or(15, |rounds| rounds.parse().unwrap()) {
        let mut bench = at(dice.pick::<&str>(&ids));
        for _ in 0..120 {
            match dice.below(20) {
                0 => bench.size = (dice.below(150) as u16, dice.below(45) as u16),
                1 => bench.event(Event::Paste((*dice.pick(&["1\t2\n3\t4", "\u{1b}[2J", "5"])).to_owned())),
                2 if !bench.app.has_dialog() => _ = bench.press("<F10><Enter>"),
                3..9 => _ = bench.press(dice.pick::<&str>(&TEXTS)),
                9..14 => _ = bench.press(dice.pick::<&str>(&COMMON)),
                _ => bench.event(Event::Key(*dice.pick(&keys))),
            }
            assert!(!bench.screen().contains('\u{1b}'));
        }
        while bench.app.cx.workbench.session.undo().is_some() {}
        assert_eq!(*bench.app.cx.workbench.document().progress, Default::default());
    }
}
