//! Offers the names and functions that could finish the word before the caret in a formula.

use super::Workbench;
use crate::engine::{Field, Kind, Path, Sheet};
use crate::formula::{self, Reference, functions};
use crate::session::{Address, links};
use crate::text::{Labels, Language, Side, plain};
use crate::topics;
use crate::tui::input::Key;
use crate::tui::widgets::Line;

const MOST_OFFERS: usize = 50;

pub(super) struct Offer {
    /// What takes the word's place.
    pub(super) text: String,
    pub(super) meaning: String,
}

#[derive(Default)]
pub(super) struct Completion {
    pub(super) offers: Vec<Offer>,
    pub(super) selected: usize,
    /// Enter takes an offer only once the user has moved among them.
    is_browsed: bool,
    word_length: usize,
}

impl Completion {
    pub(super) fn at(workbench: &Workbench, address: &Address, line: &Line) -> Self {
        let before = line.before_cursor();
        let is_text = address.field(workbench.document()).is_none_or(|field| field.kind == Kind::Text);
        if is_text || !before.starts_with('=') {
            return Self::default();
        }
        // A hyphen belongs to a worksheet's id, and otherwise subtracts.
        let long = tail(before, |character| character == '-').trim_start_matches('-');
        let words = [long, tail(before, |_| false)];
        let offered = words
            .into_iter()
            .filter(|word| word.starts_with(|first: char| first.is_alphabetic() || first == '\''))
            .map(|word| Self {
                offers: offers(workbench, address, word),
                word_length: word.chars().count(),
                ..Self::default()
            });
        offered.into_iter().find(|completion| !completion.offers.is_empty()).unwrap_or_default()
    }

    /// False if the key is not for the offers.
    pub(super) fn key(&mut self, key: Key, line: &mut Line) -> bool {
        let Some(offer) = self.offers.get(self.selected) else { return false };
        match key {
            Key::Tab | Key::Enter if key == Key::Tab || self.is_browsed => {
                (0..self.word_length).for_each(|_| _ = line.key(Key::Backspace));
                line.insert(&offer.text);
                *self = Self::default();
            }
            Key::Esc => *self = Self::default(),
            Key::UP | Key::DOWN => {
                (self.selected, self.is_browsed) =
                    (key.in_list(self.selected, self.offers.len()).unwrap_or(0), true);
            }
            _ => return false,
        }
        true
    }
}

/// The name that `text` ends in, with its dots and quoted parts.
fn tail(text: &str, also: fn(char) -> bool) -> &str {
    let mut is_quoted = text.matches('\'').count() % 2 == 1;
    let mut belongs = |character: char| {
        is_quoted ^= character == '\'';
        is_quoted || formula::is_in_word(character) || matches!(character, '.' | '\'') || also(character)
    };
    let start = text.char_indices().rev().take_while(|(_, character)| belongs(*character)).last();
    start.map_or("", |(index, _)| &text[index..])
}

fn offers(workbench: &Workbench, address: &Address, word: &str) -> Vec<Offer> {
    let (document, language) = (workbench.document(), workbench.language);
    let (owner, typed) = word.split_once('.').map_or((None, word), |(owner, rest)| (Some(owner), rest));
    let sheet_of = |owner: &str| {
        document.page(owner.trim_matches('\'')).map(|page| page.sheet).or_else(|| topics::find(owner))
    };
    let (prefix, typed, candidates) = match owner.map(|owner| (owner, sheet_of(owner))) {
        Some((owner, Some(sheet))) => {
            (format!("{owner}."), typed, cells(sheet, &[Side::Result, Side::Input], language))
        }
        Some((_, None)) => {
            (String::new(), word, cells(workbench.shown.labels.sheet, &[Side::Input], language))
        }
        None => (String::new(), word, first_steps(workbench, address)),
    };
    let typed = plain::fold(typed.trim_start_matches('\''));
    let rank = |offer: &Offer| match plain::fold(offer.text.trim_start_matches('\'')) {
        text if text.starts_with(&typed) => Some(u8::from(text != typed)),
        text if typed.len() > 2
            && (text.contains(&typed) || plain::fold(&offer.meaning).contains(&typed)) =>
        {
            Some(2)
        }
        _ => None,
    };
    let mut ranked: Vec<_> =
        candidates.into_iter().filter_map(|offer| Some((rank(&offer)?, offer))).collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    let mut seen = std::collections::HashSet::new();
    ranked.retain(|(_, offer)| seen.insert(offer.text.clone()));
    if matches!(ranked.as_slice(), [(0, _)]) {
        return Vec::new();
    }
    ranked
        .into_iter()
        .take(MOST_OFFERS)
        .map(|(_, offer)| Offer { text: format!("{prefix}{}", offer.text), ..offer })
        .collect()
}

/// The numbers, dates and columns of a worksheet.
fn cells(sheet: &'static Sheet, sides: &[Side], language: Language) -> Vec<Offer> {
    let labels = Labels::new(sheet, language);
    let is_usable = |field: &&Field| field.kind.is_numeric() || field.kind == Kind::Date;
    let mut offers = Vec::new();
    for (side, field) in sides.iter().flat_map(|side| side.fields(sheet).iter().map(|field| (*side, field))) {
        let label = labels.field(side, Path::of(field.key));
        offers.extend(field.columns.iter().filter(is_usable).map(|column| Offer {
            text: format!("{}.{}", field.key, column.key),
            meaning: format!("{label}: {}", labels.field(side, Path::cell(field.key, 0, column.key))),
        }));
        offers.extend(is_usable(&field).then(|| Offer { text: field.key.to_owned(), meaning: label }));
    }
    offers
}

/// What a name can begin with: an input, a scratchpad row, a page, a function, a worksheet.
fn first_steps(workbench: &Workbench, address: &Address) -> Vec<Offer> {
    let (document, language, labels) = (workbench.document(), workbench.language, &workbench.shown.labels);
    let spelt = |steps: &[&str]| Reference { steps: steps.iter().map(|step| (*step).to_owned()).collect() };
    let bare = links::bare_names(document, address).into_iter().take(1000).filter_map(|name| {
        let target = links::resolve(document, address, &spelt(&[name])).ok()?.address;
        let owner = Labels::new(document.page(&target.page)?.sheet, language);
        let meaning = if target.path.leaf() == name {
            owner.field(Side::Input, target.path)
        } else {
            owner.short_name()
        };
        (target != *address).then(|| Offer { text: spelt(&[name]).to_string(), meaning })
    });
    let owner = |name: &str, sheet| Offer {
        text: spelt(&[name, "1"]).to_string().trim_end_matches('1').to_owned(),
        meaning: Labels::new(sheet, language).short_name(),
    };
    let pages = document
        .pages
        .iter()
        .filter(|page| page.name != address.page)
        .map(|page| owner(&page.name, page.sheet));
    let names = |function: &'static functions::Function| {
        [language, language.other()].map(|named_in| Offer {
            text: format!("{}(", function.name(named_in)),
            meaning: function.purpose(language),
        })
    };
    let sheets = topics::sheets().filter(|sheet| *sheet != labels.sheet).map(|sheet| owner(sheet.id, sheet));
    let columns =
        cells(labels.sheet, &[Side::Input], language).into_iter().filter(|offer| offer.text.contains('.'));
    bare.chain(pages).chain(functions::all().flat_map(names)).chain(columns).chain(sheets).collect()
}

/// How the function is written whose brackets the caret is in.
pub(super) fn signature(line: &Line, language: Language) -> Option<String> {
    let (before, mut depth) = (line.before_cursor(), 0);
    let opening = before.rfind(|character| {
        depth += i32::from(character == '(') - i32::from(character == ')');
        depth > 0
    })?;
    Some(functions::named(tail(&before[..opening], |_| false)).ok()?.signature(language))
}
