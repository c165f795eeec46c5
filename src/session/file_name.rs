//! What a file is called until the user names it, without its extension.

use super::Document;
use crate::engine::Sheet;
use crate::text::{Labels, Language, plain};

/// `Cash flow projektu` becomes `cash-flow-projektu`.
fn slug(words: &str) -> String {
    let folded = plain::fold(words);
    let words = folded.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
    words.collect::<Vec<_>>().join("-")
}

/// A worksheet's id is its English name.
pub(crate) fn of_sheet(sheet: &'static Sheet, language: Language) -> String {
    if language == Language::English {
        sheet.id.to_owned()
    } else {
        slug(&Labels::new(sheet, language).short_name())
    }
}

pub(crate) fn of_page(document: &Document, name: &str, language: Language) -> String {
    match document.page(name) {
        Some(page) if *page.name == *page.sheet.id => of_sheet(page.sheet, language),
        _ => name.replace(std::path::is_separator, "-"),
    }
}

/// Work in the lab is handed in, so it is named after the student rather than after the page that lies behind.
pub(crate) fn of_session(document: &Document, page: &str, language: Language) -> String {
    if document.progress.work.is_empty() {
        return of_page(document, page, language);
    }
    slug(&format!("{} {}", language.say("lab-session-file"), plain::clip(&document.progress.student, 60)))
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::sync::Arc;

    use super::*;
    use crate::session::Page;
    use crate::topics;

    #[test]
    fn every_worksheet_has_a_czech_file_name_of_its_own() {
        let names: HashSet<_> = topics::sheets().map(|sheet| of_sheet(sheet, Language::Czech)).collect();
        assert_eq!(names.len(), topics::sheets().count());
        assert!(names.iter().all(|name| !name.is_empty() && name.is_ascii()), "{names:?}");
    }

    #[test]
    fn a_students_session_is_named_after_the_lab_and_the_student() {
        let loan = topics::find("loan").unwrap();
        let mut document = Document::of(Page::new(loan, loan.blank_inputs()));
        assert_eq!(of_session(&document, "loan", Language::English), "loan");
        let progress = Arc::make_mut(&mut document.progress);
        progress.work.insert("loan-annuity".into(), Default::default());
        progress.student = "Jana Nováková".into();
        let names = Language::ALL.map(|language| of_session(&document, "loan", language));
        assert_eq!(names, ["cviceni-jana-novakova", "lab-jana-novakova"]);
    }
}
