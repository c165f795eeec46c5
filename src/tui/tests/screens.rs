//! What every screen must do: draw at any size, in both languages, whatever is typed.

use std::collections::HashSet;

use super::Bench;
use super::harness::special_keys;
use crate::session::Document;
use crate::text::Language;
use crate::topics::tests::{Dice, sheets_under_test};
use crate::tui::commands;
use crate::tui::context::Group;
use crate::tui::input::{Event, Gesture, Key, Motion, Mouse};
use crate::{assets, topics};

#[test]
fn snapshots() {
    insta::assert_snapshot!("loan", Bench::in_language("loan", Language::Czech).keys("<↓>4,7").screen());
    insta::assert_snapshot!("chart", Bench::on("break-even").keys("<Shift+Tab>").screen());
    insta::assert_snapshot!("matrix", Bench::on("overhead-costing").keys("<Tab><Tab><End>").screen());
    insta::assert_snapshot!("working", Bench::on("break-even").keys("<→><Enter>").screen());
}

#[test]
fn every_region_of_every_worksheet_draws_at_every_size() {
    for (sheet, language) in sheets_under_test().zip(Language::ALL.into_iter().cycle()) {
        let mut bench = Bench::in_language(sheet.id, language);
        bench.draw_at_all_sizes().press("<Shift+Tab>").draw_at_all_sizes().press("<Ctrl+L>");
        for _ in 0..bench.app.cx.workbench.regions().len() + bench.app.cx.workbench.shown.charts().len() {
            let has_more = bench.app.cx.workbench.grid().is_none()
                && bench.app.cx.workbench.view.chart + 1 < bench.app.cx.workbench.shown.charts().len();
            bench.lacks("###").lacks("nothing to draw").press(if has_more {
                "<→>"
            } else {
                "<Tab><Ctrl+End>"
            });
        }
        bench
            .press("<F1>")
            .lacks("###")
            .press("<Esc><Ctrl+U>")
            .lacks("###")
            .press("<Shift+Tab>")
            .lacks("###");
    }
}

#[test]
fn every_command_draws_at_every_size_in_both_languages() {
    for command in commands::GROUPS.iter().flat_map(Group::commands) {
        let mut bench = Bench::on("appraisal");
        bench.keys("<↓>").command(command.id).draw_at_all_sizes().keys("<Ctrl+L>").draw_at_all_sizes();
        assert_ne!(command.name(Language::Czech), command.name(Language::English));
    }
}

#[test]
fn keys_are_bound_once_and_work_on_every_keyboard() {
    let mut seen = HashSet::new();
    for key in commands::GROUPS.iter().flat_map(Group::commands).flat_map(|command| command.keys) {
        assert!(seen.insert(key), "{key} is bound twice");
        assert!(
            !matches!(key, Key::Char(_) | Key::Ctrl('h' | 'i' | 'j' | 'm') | Key::Alt('b' | 'f')),
            "{key}"
        );
    }
}

/// `KEY_ROUNDS` sets how many runs there are.
#[test]
fn random_keys_never_panic_and_undo_returns_the_start() {
    const TEXTS: [&str; 22] = [
        "0",
        "1",
        "7",
        "-",
        ",",
        "0.5",
        "=",
        "*",
        "(",
        "%",
        "a",
        "ž",
        "漢",
        "'",
        "rate",
        "=loan.payment",
        "=SUM(",
        "99999999999999999999999999",
        "1.3.2024",
        "\u{1b}[2J",
        "1\t2\n3\t4",
        "x\ty\r\n\"",
    ];
    let (mut dice, keys, sheets) = (Dice::new(), special_keys(), topics::sheets().collect::<Vec<_>>());
    let ids: Vec<_> = commands::GROUPS.iter().flat_map(Group::commands).map(|command| command.id).collect();
    for _ in 0..std::env::var("KEY_ROUNDS").map_or(25, |rounds| rounds.parse().unwrap()) {
        let mut bench = Bench::in_language(dice.pick(&sheets).id, *dice.pick(&Language::ALL));

        for _ in 0..150 {
            match dice.below(20) {
                0 => bench.size = (dice.below(150) as u16, dice.below(45) as u16),
                1 => bench.event(Event::Paste((*dice.pick(&TEXTS)).to_owned())),
                2 if !bench.app.has_dialog() => _ = bench.command(dice.pick::<&str>(&ids)),
                12..15 => {
                    let gesture = *dice.pick(&[Gesture::Click, Gesture::Drag, Gesture::Wheel(Motion::Down)]);
                    let [x, y] =
                        [bench.size.0, bench.size.1].map(|size| dice.below(usize::from(size) + 2) as u16);
                    bench.frame().event(Event::Mouse(Mouse { gesture, x, y }));
                }
                3..8 => _ = bench.press(dice.pick::<&str>(&TEXTS[..19])),
                8..12 => _ = bench.press(dice.pick::<&str>(&["<Enter>", "<Tab>", "<↓>", "<Esc>"])),
                _ => bench.event(Event::Key(*dice.pick(&keys))),
            }
            assert!(!bench.screen().contains('\u{1b}'));
        }
        while bench.app.cx.workbench.session.undo().is_some() {}
        // Ctrl+N and Ctrl+O begin another history.
        let kept = |document: &Document| {
            document.pages.iter().filter(|page| !page.is_visit).cloned().collect::<Vec<_>>()
        };
        let start = match (bench.app.cx.files.name(), kept(bench.app.cx.workbench.document())) {
            (Some(name), _) if assets::sample(&name).is_some() && bench.app.cx.files.origin.is_none() => {
                kept(Bench::on_sample(&name).app.cx.workbench.document())
            }
            (Some(_), pages) => pages,
            (None, _) => Vec::new(),
        };
        assert_eq!(kept(bench.app.cx.workbench.document()), start);
    }
}

#[test]
fn several_internal_rates_show_in_place_of_the_one_with_the_negative_last() {
    let mut bench = Bench::on("appraisal");
    bench.keys("<Ctrl+U>100<Enter><Tab>").paste("200\r-75");
    bench.shows("50.000 %; -50.000 %").shows("two IRRs, 50 % and -50 %");
}
