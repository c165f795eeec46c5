//! The pages of the manual that are generated, and the test that they have not drifted.

mod stated;

use std::fs;

use self::stated::{Row, Stated};
use crate::cli::catalogue::field_rows;
use crate::text::{Labels, Language, Side};
use crate::topics::PANES;
use crate::tui::commands::{GRID_KEYS, GROUPS};

const ENGLISH: Language = Language::English;
const CZECH: Language = Language::Czech;
const NOTICE: &str = "<!-- Generated. Renew with `UPDATE_DOCS=1 cargo test --lib reference`. -->\n";

fn table(heading: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let line = |cells: Vec<String>| {
        let escaped: Vec<_> = cells.iter().map(|cell| cell.replace('|', "\\|")).collect();
        format!("| {} |\n", escaped.join(" | "))
    };
    let body: String = rows.into_iter().map(line).collect();
    format!("| {} |\n{}|\n{body}", heading.join(" | "), "|---".repeat(heading.len()))
}

fn keys() -> String {
    const HEADING: [&str; 3] = ["Keys", "Does", "Česky"];
    let in_grid = GRID_KEYS.iter().map(|(keys, id)| vec![(*keys).to_owned(), ENGLISH.say(id), CZECH.say(id)]);
    let mut page = format!(
        "{NOTICE}# Keys\n\nCtrl+P finds every command by its name in either language, accents optional; a command \
         without a key is reached that way.\n\n## In a grid\n\n{}",
        table(&HEADING, in_grid)
    );
    for group in GROUPS {
        let commands = group.commands();
        let rows =
            commands.map(|command| vec![command.key_names(), command.name(ENGLISH), command.name(CZECH)]);
        page += &format!("\n## {}\n\n{}", ENGLISH.say(&format!("group-{}", group.0)), table(&HEADING, rows));
    }
    page
}

fn worksheet(english: &Labels, czech: &Labels, link: &str, stated: &mut Stated) -> String {
    let (id, purpose) = (english.sheet.id, english.say("sheet-purpose"));
    let mut text = format!("\n## {id}\n\n**{}** ({}). {purpose}\n", english.title(), czech.title());
    for (side, heading) in [(Side::Input, "Input"), (Side::Result, "Result")] {
        let rows = field_rows(english, side).into_iter().zip(field_rows(czech, side));
        let row = |([key, kind, english, values], [_, _, czech, _]): ([String; 4], [String; 4])| Row {
            key,
            kind,
            labels: [english, czech],
            values,
        };
        let rows = stated.once(&rows.map(row).collect::<Vec<_>>(), link);
        text += &format!("\n{}", table(&[heading, "Kind", "Label", "Česky", "Values"], rows));
    }
    for (id, heading) in [("sheet-conventions", "Conventions"), ("sheet-pitfalls", "Pitfalls")] {
        let points: String = english.say(id).lines().map(|point| format!("- {point}\n")).collect();
        text += &format!("\n{heading}:\n\n{points}");
    }
    text
}

/// Paths under `docs/`, with their text.
fn pages() -> Vec<(String, String)> {
    let mut index = format!(
        "{NOTICE}# Worksheets\n\nIds and keys are what the command line, formulas and session files use. In a key, \
         `N` is a row's position from 1. Columns that many tables have, such as the lines of the statements, are \
         listed once, and `…` stands for them elsewhere.\n"
    );
    let mut pages = vec![("keys.md".to_owned(), keys())];
    let mut stated = Stated::default();
    for pane in PANES.iter() {
        let (path, title) = (format!("worksheets/{}.md", pane.id), pane.title(ENGLISH));
        let labels =
            || pane.sheets.iter().map(|sheet| (Labels::new(sheet, ENGLISH), Labels::new(sheet, CZECH)));
        let rows = labels().map(|(english, czech)| {
            vec![format!("[`{0}`]({path}#{0})", english.sheet.id), english.title(), czech.title()]
        });
        index += &format!("\n## {title}\n\n{}", table(&["Id", "Worksheet", "Česky"], rows));
        let sheets = labels().map(|(english, czech)| {
            worksheet(&english, &czech, &format!("{}.md#{}", pane.id, english.sheet.id), &mut stated)
        });
        let sheets: String = sheets.collect();
        pages.push((path, format!("{NOTICE}# {title}\n{sheets}")));
    }
    pages.push(("worksheets.md".to_owned(), index));
    pages
}

#[test]
fn the_generated_pages_are_current() {
    for (name, text) in pages() {
        let path = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("docs").join(&name);
        if std::env::var_os("UPDATE_DOCS").is_some() {
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(&path, &text).unwrap();
        }
        let found = fs::read_to_string(&path).unwrap_or_default().replace("\r\n", "\n");
        assert!(found == text, "docs/{name} has drifted: run `UPDATE_DOCS=1 cargo test --lib reference`");
    }
}
