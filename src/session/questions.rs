//! Sessions to begin from: each asks one question, and links the worksheets that answer it.
//!
//! A question is a session file under `assets/questions/`. In it `«key»` stands for the words of the
//! message `question-ID.key`, so that names and sentences come in the user's language.

use super::{Document, Place, file, links};
use crate::assets;
use crate::text::{Language, Message};

/// In the order in which they are offered.
pub(crate) fn ids() -> Vec<String> {
    let id = |path: String| Some(path.strip_suffix(".ron")?.split_once('-')?.1.to_owned());
    assets::list("questions/").into_iter().filter_map(id).collect()
}

pub(crate) fn title(id: &str, language: Language) -> String {
    language.say(&format!("question-{id}"))
}

pub(crate) fn begin(id: &str, language: Language) -> Result<(Document, Place), Message> {
    let path = assets::list("questions/").into_iter().find(|path| path.ends_with(&format!("-{id}.ron")));
    let template = path.and_then(|path| assets::text(&path));
    let template =
        template.ok_or_else(|| Message::unknown("question-unknown", id, ids().iter().map(String::as_str)))?;
    let worded = |(index, part): (usize, &str)| match index % 2 {
        0 => part.to_owned(),
        _ if part == "title" => title(id, language),
        _ if part == "base" => links::names_of_base(language)[0].to_owned(),
        _ => language.say(&format!("question-{id}.{part}")),
    };
    let text: String = template.split(['«', '»']).enumerate().map(worded).collect();
    let (mut document, cursor) = assets::vouched(id, file::read(&text))?;
    document.law_year = Default::default();
    // Until a firm's statements are imported, the example's stand in for them.
    for page in document.pages.clone().iter() {
        let example = Document::default().example_page(page.sheet, language).inputs;
        for table in page.sheet.inputs().iter().filter(|table| table.shared) {
            let own = document.page_mut(&page.name).zip(example.rows(table.key));
            own.into_iter().for_each(|(page, rows)| page.inputs.put_rows(table.key, rows.clone()));
        }
    }
    Ok((document, cursor))
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use super::*;
    use crate::engine::{Entry, Path};
    use crate::session::{Address, Solver};
    use crate::text::Labels;
    use crate::whatif::Question;

    #[test]
    fn every_question_is_answered_in_every_scenario_with_no_fault_or_alarm() {
        assert_eq!(ids().len(), 6);
        for (id, language) in ids().iter().flat_map(|id| Language::ALL.map(|language| (id, language))) {
            let (mut document, cursor) = begin(id, language).unwrap();
            assert!(document.notes().is_empty(), "{id}: {}", document.notes()[0].text(language));
            for active in (0..document.scenarios.len()).map(Some).chain([None]) {
                document.active = active;
                for page in &document.pages {
                    let (solution, labels) =
                        (Solver::default().solve(&document, page), Labels::new(page.sheet, language));
                    let answer = solution.answer(&labels);
                    let faults: Vec<_> = solution
                        .report
                        .faults
                        .iter()
                        .map(|own| (own.path, solution.complaint(own.path, &labels)))
                        .collect();
                    assert!(faults.is_empty(), "{id} {}: {faults:?}", page.name);
                    assert!(
                        answer.caveat.is_none() && answer.short != "—",
                        "{id} {}: {answer:?} {:?}",
                        page.name,
                        solution.warnings(&labels)
                    );
                    assert!(page.name != cursor.page || !answer.sentence.contains('['), "{id}: {answer:?}");
                }
            }
            for setup in document.setups.setups.iter().filter(|_| language == Language::Czech) {
                let question = Question::new(&document, setup, &mut Solver::default());
                question.unwrap_or_else(|refusal| panic!("{id}: {}", refusal.text(language)));
            }
        }
    }

    #[test]
    fn every_assumption_moves_a_figure() {
        for id in ids() {
            let (document, cursor) = begin(&id, Language::English).unwrap();
            let figures = |document: &Document| {
                let report =
                    Solver::default().solve(document, document.page(&cursor.page).unwrap()).report.clone();
                Vec::from_iter((0..9).map(|row| report.get(Path::cell("key_figures", row, "figure"))))
            };
            for row in 0..document.page(&cursor.page).unwrap().inputs.row_count("rows") {
                let (mut other, cell) =
                    (document.clone(), Address::input(&cursor.page, Path::cell("rows", row, "formula")));
                let present = document.entry(&cell).unwrap().value().unwrap().number().unwrap();
                let moved = if present.is_zero() {
                    dec!(1000)
                } else {
                    (present * dec!(0.7)).floor().max(Decimal::ONE)
                };
                other.set(&cell, Entry::Value(moved.into()));
                assert_ne!(figures(&other), figures(&document), "{id}: row {}", row + 1);
            }
        }
    }
}
