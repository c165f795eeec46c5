//! Reads the statements of a tax return, whose rows go by numbers that `statutory-forms.ron` lists.

use std::collections::{HashMap, HashSet};

use rust_decimal::Decimal;

use super::report::Log;
use super::source::{Sentence, Source};
use super::statutory::when::{When, years};
use super::statutory::{Amounts, Forms, Reading, Unit};
use super::vocabulary::{Layout, Part, VOCABULARY};
use crate::text::Message;

/// The decree on the accounts of businesses.
const BUSINESSES: &str = "500";

pub(super) fn read(source: &Source, forms: &mut Forms, log: &mut Log) -> Result<(), Message> {
    let named = |name: &'static str| source.sentences.iter().filter(move |own| own.name == name);
    let at = |sentence: &Sentence, cause: Message| {
        Message::new("import-at-line")
            .with("source", &source.name)
            .with("line", sentence.line)
            .nesting("cause", cause)
    };
    let head = named("VetaD").next();
    let said = |attribute| head?.get(attribute);
    if let Some((head, decree)) = head.zip(said("uv_vyhl").filter(|own| *own != BUSINESSES)) {
        return Err(at(head, Message::new("import-xml-decree").quoting("decree", decree)));
    }
    let tens = match said("uz_rad").zip(head) {
        None | Some(("T", _)) => 3,
        Some(("M", _)) => 6,
        Some((other, head)) => return Err(at(head, bad("uz_rad", other))),
    };
    let unit = Unit { tens: Some(tens), currency: Some(said("uv_mena").unwrap_or("CZK").to_uppercase()) };
    let year = ["d_uv", "zdobd_do", "zdobd_od"].into_iter().find_map(|own| years(said(own)?).last());
    if ["VetaUA", "VetaUD", "VetaUB"].into_iter().all(|name| named(name).next().is_none()) {
        return Err(Message::new("import-xml-no-statements").at(&source.name));
    }
    for (part, name) in [(Part::Assets, "VetaUA"), (Part::Capital, "VetaUD"), (Part::Income, "VetaUB")] {
        let Some((last, items)) = VOCABULARY.filed.get(name) else { continue };
        let mut periods = [When::Previous, When::Current].map(|when| (when.dated(year), Amounts::default()));
        let (mut rows, mut seen) = (HashMap::new(), HashSet::new());
        for sentence in named(name) {
            let number = sentence.get("c_radku").unwrap_or_default();
            let number: u16 = number.parse().map_err(|_| at(sentence, bad("c_radku", number)))?;
            let amounts = amounts(sentence, part).map_err(|cause| at(sentence, cause))?;
            let text = format!("{name} {number}");
            if !seen.insert(number) {
                return Err(at(sentence, Message::new("import-row-twice").with("name", text)));
            }
            match part.entries().find(|entry| items.get(&number) == Some(&entry.item)) {
                Some(entry) => {
                    periods
                        .iter_mut()
                        .zip(amounts)
                        .for_each(|((_, own), amount)| own.set(entry.item, amount));
                    let text = match entry.designation(Layout::New) {
                        "" => text,
                        designation => format!("{designation}. ({text})"),
                    };
                    log.place(text.as_str().into(), entry.path());
                    rows.insert(entry.item, (sentence, text));
                }
                None if (1..=*last).contains(&number) => {}
                None => log.note(at(sentence, Message::new("import-unknown-line").with("text", text))),
            }
        }
        let at_row = |item, message: Message| match rows.get(&item) {
            Some((sentence, text)) => at(sentence, message.with("text", text)),
            None => message,
        };
        let reading = Reading {
            part,
            layout: Layout::New,
            periods: periods.into(),
            unit: unit.clone(),
            place: source.name.clone(),
            is_itemised: false,
        };
        forms.take(reading, at_row, log);
    }
    named("VetaUE")
        .take(1)
        .for_each(|sentence| log.note(at(sentence, Message::new("import-xml-by-function"))));
    Ok(())
}

fn bad(attribute: &str, text: &str) -> Message {
    Message::new("import-xml-bad-value").with("attribute", attribute).quoting("text", text)
}

/// Of the previous and the current period.
fn amounts(sentence: &Sentence, part: Part) -> Result<[Option<Decimal>; 2], Message> {
    let amount = |attribute| {
        let read = |text: &str| {
            Decimal::from_str_exact(text)
                .ok()
                .filter(|_| !text.contains('_'))
                .ok_or_else(|| bad(attribute, text))
        };
        sentence.get(attribute).map(read).transpose()
    };
    if part != Part::Assets {
        return Ok([amount("kc_min")?, amount("kc_sled")?]);
    }
    let correction = amount("kc_korekce")?.unwrap_or_default().abs();
    let net = amount("kc_brutto")?.map(|gross| gross.saturating_sub(correction));
    Ok([amount("kc_netto_min")?, amount("kc_netto")?.or(net)])
}
