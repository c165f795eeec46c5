//! Whose statements a file holds, so that two firms are not taken for one.

use super::report::{Doubt, Refusal};
use super::source::{Source, Tab};
use super::words;
use crate::text::Message;

const ROWS_SEARCHED: usize = 25;
const LEGAL_FORMS: [&str; 8] =
    [" spol s r o ", " s r o ", " sro ", " a s ", " v o s ", " k s ", " druzstvo ", " s p "];
/// Words that may stand before the name in a title.
const LEADS: [&str; 12] = [
    "rozvah",
    "vykaz",
    "ztrat",
    "predvah",
    "zaverk",
    "zprav",
    "spolecnost",
    "firm",
    "jednotk",
    "nazev",
    "rozsah",
    "20",
];

#[derive(Default)]
pub(super) struct Firm {
    file: String,
    /// IČO.
    number: Option<String>,
    /// Without its legal form, and as it is written.
    name: Option<(String, String)>,
}

impl Firm {
    /// `tabs` are those that the statements were read from.
    pub(super) fn of(source: &Source, tabs: &[&Tab]) -> Self {
        let said = |attribute| {
            source.sentences.iter().filter(|own| own.name == "VetaP").find_map(|own| own.get(attribute))
        };
        let rows = || tabs.iter().flat_map(|tab| tab.rows.iter().take(ROWS_SEARCHED));
        let lines = rows()
            .map(|row| Vec::from_iter(row.cells.iter().take(30).map(|cell| cell.datum.written())).join(" "));
        let filed = said("dic").or(said("rod_c")).map(|own| format!("ic {own}"));
        let cells = rows().flat_map(|row| &row.cells).filter_map(|cell| cell.datum.text());
        Self {
            file: source.name.clone(),
            number: filed.into_iter().chain(lines).find_map(|text| number_in(&text)),
            name: said("zkrobchjm")
                .into_iter()
                .chain(cells)
                .find_map(|text| Some((name_in(text)?, text.to_owned()))),
        }
    }

    /// A firm may be renamed, so its number goes first.
    fn contrast<'a>(&'a self, other: &'a Self) -> Option<(&'a str, &'a str)> {
        if let Some((one, other)) = self.number.as_deref().zip(other.number.as_deref()) {
            return (one != other).then_some((one, other));
        }
        let (one, other) = self.name.as_ref().zip(other.name.as_ref())?;
        (!one.0.ends_with(&other.0) && !other.0.ends_with(&one.0)).then_some((&one.1, &other.1))
    }
}

pub(super) fn check_one(firms: &[Firm]) -> Result<(), Refusal> {
    for (position, firm) in firms.iter().enumerate() {
        if let Some((earlier, (one, other))) =
            firms[..position].iter().find_map(|own| Some((own, firm.contrast(own)?)))
        {
            let cause = Message::new("import-other-firm")
                .quoting("firm", one)
                .with("file", &earlier.file)
                .quoting("other", other);
            return Err(Refusal::doubting(Doubt::Firms, cause.at(&firm.file)));
        }
    }
    Ok(())
}

fn number_in(text: &str) -> Option<String> {
    let simple = words::simple(text);
    let after = simple.split(' ').skip_while(|word| !["ic", "ico", "dic", "identifikacni"].contains(word));
    let groups = after
        .skip(1)
        .map(|word| word.trim_start_matches("cz"))
        .skip_while(|word| ["", "cislo"].contains(word));
    let mut digits = String::new();
    for group in groups.take_while(|word| word.bytes().all(|own| own.is_ascii_digit())) {
        digits.push_str(if digits.len() + group.len() <= 8 { group } else { "" });
    }
    (digits.len() > 5).then(|| format!("{digits:0>8}"))
}

fn name_in(text: &str) -> Option<String> {
    let simple =
        format!(" {} ", words::simple(text.rsplit(':').find(|own| own.contains(char::is_alphabetic))?));
    let before = &simple[..LEGAL_FORMS.iter().filter_map(|form| simple.find(form)).min()?];
    let mut name: Vec<_> = before.rsplit(' ').take_while(|word| !words::mentions(word, &LEADS)).collect();
    name.reverse();
    Some(name.concat()).filter(|own| !own.is_empty() && text.contains(['.', 'ž']))
}
