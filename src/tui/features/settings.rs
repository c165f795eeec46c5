//! The language, and the list of settings. Each change is saved at once.

use crate::text::Message;
use crate::tui::context::{Command, Context, Glyphs, Item, Numbers, Picker, Reach};
use crate::tui::input::Key;
use crate::tui::widgets::neighbour;

pub(crate) const COMMANDS: &[Command] = &[
    Command::new("language", &[Key::Ctrl('l')], switch_language).reaching(Reach::Anywhere),
    Command::new("settings", &[Key::Alt('s')], |cx| open(cx, 0)),
];

fn switch_language(cx: &mut Context) {
    let workbench = &mut cx.workbench;
    // The text being pointed for would be read by other rules.
    if workbench.pointing.is_some() {
        return workbench.tell(Message::new("notice-pointing"));
    }
    workbench.language = workbench.language.other();
    // An example that was only looked at has its names in the language too.
    if workbench.page().is_some_and(|page| page.is_visit) {
        workbench.session.visit(workbench.shown.labels.sheet, workbench.language);
    }
    workbench.reword();
    cx.settings.language = cx.workbench.language.code().to_owned();
    // A home folder that cannot be written to is no reason to complain at every switch.
    let _ = cx.settings.save(&cx.files.folders);
}

type Change = fn(&mut Context);

fn advance<T: Copy + PartialEq>(value: &mut T, all: &[T]) {
    *value = neighbour(all, value, true).copied().unwrap_or(*value);
}

/// Enter gives the selected setting its next value.
fn open(cx: &mut Context, selected: usize) {
    use Glyphs::{All, Basic, ByTerminal, Common};
    use Numbers::{ByLanguage, DecimalComma, DecimalPoint};
    let settings = &cx.settings;
    let rows: [(_, _, Change); 4] = [
        ("language", "own", switch_language),
        ("numbers", ["by-language", "comma", "point"][settings.numbers as usize], |cx| {
            advance(&mut cx.settings.numbers, &[ByLanguage, DecimalComma, DecimalPoint]);
        }),
        ("mouse", if settings.mouse { "on" } else { "off" }, |cx| cx.settings.mouse ^= true),
        ("glyphs", ["by-terminal", "all", "common", "basic"][settings.glyphs as usize], |cx| {
            advance(&mut cx.settings.glyphs, &[ByTerminal, All, Common, Basic]);
        }),
    ];
    let item = |(index, (id, value, change)): (usize, (&str, &str, Change))| {
        let item = Item::new(cx.say(&format!("setting-{id}")), move |cx| {
            change(cx);
            cx.workbench.strokes = cx.settings.strokes();
            cx.settings.save(&cx.files.folders).unwrap_or_else(|cause| cx.complain(cause));
            open(cx, index);
        });
        item.detail(format!("‹ {} ›", cx.say(&format!("setting-{id}.{value}"))))
            .status(cx.say(&format!("setting-{id}.help")))
    };
    let picker = Picker::new(cx.say("command-settings"), rows.into_iter().enumerate().map(item).collect());
    cx.open_dialog(picker.selecting(selected));
}
