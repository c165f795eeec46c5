use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::*;
use crate::text::Language;
use crate::topics::tests::sheets_under_test;
use crate::tui::chart::Strokes;
use crate::tui::commands;
use crate::tui::context::Group;
use crate::tui::tests::Bench;

const CZECH: &str = "áčďéěíňóřšťúůýžÁČĎÉĚÍŇÓŘŠŤÚŮÝŽ";
/// In Debian's Lat2 console fonts, and in code page 852 with the pictures in place of its control codes.
const BASIC: &str = "\u{a0}«»§÷°─│┌┐└┘├┤┬┴┼═█░▒■←↑→↓▲▼♦•äöüôß";
/// The part of Windows Glyph List 4 that the app has a use for.
const COMMON: &str = "±²³·×Ø€–—‘’„“”…′″‹›ⁿ−√≈≠≡≤≥▀▄▌▓↔↕►◄●◊Σαβπρσ";

fn has(repertoire: Repertoire, glyph: char) -> bool {
    let sets: &[_] = if repertoire == Repertoire::Basic { &[CZECH, BASIC] } else { &[CZECH, BASIC, COMMON] };
    glyph.is_ascii() || sets.iter().any(|set| set.contains(glyph))
}

fn fitted(repertoire: Repertoire, mut buffer: Buffer) -> String {
    repertoire.fit(&mut buffer);
    buffer.content.iter().map(Cell::symbol).collect()
}

/// Takes each glyph with a place where it was found.
#[track_caller]
fn assert_all_shown(glyphs: &BTreeMap<char, String>) {
    for repertoire in [Repertoire::Common, Repertoire::Basic] {
        let is_shown = |glyph: char| {
            let lines = [format!("{glyph}"), format!("{glyph}      ")].map(|line| Buffer::with_lines([line]));
            lines.into_iter().all(|line| fitted(repertoire, line).chars().all(|own| has(repertoire, own)))
        };
        let escaped: Vec<_> = glyphs.iter().filter(|(glyph, _)| !is_shown(**glyph)).collect();
        assert!(escaped.is_empty(), "{repertoire:?} needs stand-ins in glyphs.rs for {escaped:#?}");
    }
}

fn files_under(path: &Path) -> Vec<PathBuf> {
    match std::fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_under(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

#[test]
fn no_glyph_in_the_labels_or_the_code_escapes() {
    // These only read such characters, or write them to files.
    let undrawn = ["src/exchange/import", "src/exchange/paper", "src/tui/terminal/keyboard.rs"];
    let (root, mut glyphs) = (Path::new(env!("CARGO_MANIFEST_DIR")), BTreeMap::new());
    for path in ["assets", "saves", "src"].iter().flat_map(|folder| files_under(&root.join(folder))) {
        let place = path.strip_prefix(root).unwrap();
        let is_test =
            place.iter().any(|part| ["tests", "tests.rs", "fuzz.rs"].iter().any(|own| part == *own));
        if is_test || undrawn.iter().any(|own| place.starts_with(own)) {
            continue;
        }
        let text = std::fs::read_to_string(&path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        let drawn = code.lines().filter(|line| !line.trim_start().starts_with("//")).flat_map(str::chars);
        glyphs.extend(drawn.filter(|own| !own.is_ascii()).map(|own| (own, place.display().to_string())));
    }
    assert!("ř✓▇ₜ".chars().all(|glyph| glyphs.contains_key(&glyph)));
    assert_all_shown(&glyphs);
}

/// Screens also have glyphs that are computed, or that a library draws.
#[test]
fn no_glyph_on_a_screen_escapes() {
    let mut glyphs = BTreeMap::new();
    let mut look = |bench: &mut Bench, place: &str| {
        let screen = bench.screen();
        glyphs.extend(screen.chars().filter(|own| !own.is_ascii()).map(|own| (own, place.to_owned())));
    };
    let bench = |sheet, language| {
        let mut bench = Bench::in_language(sheet, language);
        (bench.size, bench.app.cx.workbench.strokes) = ((160, 50), Strokes::Blocks);
        bench
    };
    for (sheet, language) in sheets_under_test().zip(Language::ALL.into_iter().cycle()) {
        let mut bench = bench(sheet.id, language);
        for _ in 0..=bench.app.cx.workbench.shown.charts().len() {
            look(bench.keys("<F4>"), sheet.id);
        }
    }
    for command in commands::GROUPS.iter().flat_map(Group::commands) {
        look(bench("appraisal", Language::Czech).command(command.id), command.id);
    }
    assert!(glyphs.contains_key(&'╭'));
    assert_all_shown(&glyphs);
}

#[test]
fn a_longer_stand_in_takes_blanks_and_moves_no_column_or_line() {
    let basic = |line: &str| fitted(Repertoire::Basic, Buffer::with_lines([line]));
    assert_eq!(basic("(1 + i)ⁿ ≥ 2     7"), "(1 + i)^n >= 2   7");
    assert_eq!(basic("a ≤ b  7"), "a <= b 7");
    assert_eq!(basic("a ≤ b │    "), "a < b │    ");
    assert_eq!(basic("√x  7"), "Vx  7");
    assert_eq!(basic("Müller ≠"), "Müller #");
    assert_eq!(fitted(Repertoire::Common, Buffer::with_lines(["✓ σ ≤ xₜ"])), "√ σ ≤ xt");
}
