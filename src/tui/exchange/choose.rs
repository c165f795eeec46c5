//! Choosing the files to import: from a list, or by dropping them on the terminal.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::exchange::import::EXTENSIONS;
use crate::session::folders::typed_path;
use crate::tui::context::{Context, Picker, file_picker};
use crate::tui::input::Key;
use crate::tui::widgets::{Hint, Layer, Map, Reply, Status, Target};

const LONGEST_DROP: usize = 64_000;

type Take = Rc<dyn Fn(&mut Context, Vec<PathBuf>)>;

/// The list of files, which also takes several that are dropped on it.
pub(super) struct Chooser {
    picker: Picker,
    take: Take,
    dropped: Option<Vec<PathBuf>>,
}

impl Chooser {
    pub(super) fn new(cx: &Context, take: impl Fn(&mut Context, Vec<PathBuf>) + 'static) -> Self {
        let take: Take = Rc::new(take);
        let take_one = take.clone();
        let open = move |cx: &mut Context, path| take_one(cx, vec![path]);
        let picker = file_picker(cx, cx.say("command-import"), EXTENSIONS, Vec::new(), Vec::new(), open);
        Self { picker, take, dropped: None }
    }
}

impl Layer<Context> for Chooser {
    fn draw(&self, cx: &Context, area: Rect, buffer: &mut Buffer) -> Map {
        self.picker.draw(cx, area, buffer)
    }

    fn key(&mut self, cx: &mut Context, key: Key) -> Reply {
        self.picker.key(cx, key)
    }

    fn click(&mut self, cx: &mut Context, target: Target) -> Reply {
        self.picker.click(cx, target)
    }

    fn paste(&mut self, cx: &mut Context, text: &str) {
        self.dropped = dropped(text);
        if self.dropped.is_none() {
            self.picker.paste(cx, text);
        }
    }

    fn refresh(&mut self, cx: &mut Context) -> Reply {
        let Some(paths) = self.dropped.take() else { return Reply::Stay };
        (self.take)(cx, paths);
        Reply::Close
    }

    fn hints(&self) -> Vec<Hint> {
        self.picker.hints()
    }

    fn status(&self, cx: &Context) -> Option<Status> {
        self.picker.status(cx)
    }
}

/// The files whose whole paths are all that `text` holds. Terminals write them bare, quoted, escaped or as URLs.
pub(super) fn dropped(text: &str) -> Option<Vec<PathBuf>> {
    let text = Some(text.trim()).filter(|own| !own.is_empty() && own.len() <= LONGEST_DROP)?;
    let by_line = || text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).map(file).collect();
    let by_word = || shell_words(text).iter().map(|word| file(word)).collect();
    Option::or_else(by_line(), by_word).filter(|paths: &Vec<_>| !paths.is_empty())
}

fn file(written: &str) -> Option<PathBuf> {
    let written = written.trim().strip_prefix("file://").map_or_else(|| Some(written.to_owned()), of_url)?;
    let path = Some(typed_path(&written, Path::new(""))).filter(|_| !written.starts_with('.'))?;
    let is_session = path.extension().is_some_and(|own| own.eq_ignore_ascii_case("ron"));
    (path.is_absolute() && !is_session && path.is_file()).then_some(path)
}

/// From what follows `file://`: perhaps a host, and the path with bytes written as `%20`.
fn of_url(rest: &str) -> Option<String> {
    let path = &rest[rest.find('/')? + usize::from(cfg!(windows))..];
    let mut parts = path.split('%');
    let mut bytes = parts.next()?.as_bytes().to_vec();
    for part in parts {
        let (code, rest) = part.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(code, 16).ok()?);
        bytes.extend(rest.bytes());
    }
    String::from_utf8(bytes).ok()
}

/// On Windows a backslash parts folders, and escapes nothing.
fn shell_words(text: &str) -> Vec<String> {
    let (mut words, mut word, mut quote, mut characters) = (Vec::new(), String::new(), None, text.chars());
    while let Some(character) = characters.next() {
        match (character, quote) {
            ('\\', None) if !cfg!(windows) => word.extend(characters.next()),
            ('\'' | '"', None) => quote = Some(character),
            (_, Some(opening)) if character == opening => quote = None,
            (' ' | '\n' | '\r', None) => words.push(std::mem::take(&mut word)),
            _ => word.push(character),
        }
    }
    words.into_iter().chain([word]).filter(|word| !word.is_empty()).collect()
}
