use crate::engine::{Entry, Path, Value};
use crate::exchange::export::{Export, Working};
use crate::exchange::paper::{Block, Paper};
use crate::session::{Address, Document, Page, Scenario};
use crate::text::Language;
use crate::topics;

fn on_examples(ids: &[&str]) -> Document {
    let mut document = Document::default();
    for id in ids {
        document.pages.push_back(document.example_page(topics::find(id).unwrap(), Language::English));
    }
    document
}

fn memo(document: &Document, language: Language) -> Paper {
    Export::new(document, &document.pages, language, Working::None).memo()
}

/// The names of the elements in a page, which must be well formed apart from the void ones.
fn elements(html: &str) -> Vec<String> {
    let (mut open, mut all) = (Vec::new(), Vec::new());
    for tag in html.split('<').skip(2).map(|rest| rest.split_once('>').unwrap().0) {
        let name = tag.split(' ').next().unwrap();
        match name.strip_prefix('/') {
            Some(closed) => assert_eq!(open.pop(), Some(closed)),
            None if tag.ends_with('/') || ["meta", "br"].contains(&name) => all.push(name.to_owned()),
            None => {
                open.push(name);
                all.push(name.to_owned());
            }
        }
    }
    assert!(open.is_empty());
    all
}

#[test]
fn every_worksheet_has_a_memo_with_its_answer_once_and_all_its_charts() {
    for (sheet, language) in topics::sheets().zip(Language::ALL.into_iter().cycle()) {
        let document = on_examples(&[sheet.id]);
        let export = Export::new(&document, &document.pages, language, Working::None);
        let (paper, chapter) = (export.memo(), &export.chapters[0]);
        let answer = chapter.solution.answer(&chapter.labels).text();
        assert!(
            matches!(&paper.sections[0].blocks[0], Block::Answer(_, text) if *text == answer),
            "{}",
            sheet.id
        );
        let html = paper.html();
        assert_eq!(html.matches("class=\"answer").count(), 1, "{}", sheet.id);
        let pictures = elements(&html).iter().filter(|name| *name == "svg").count();
        assert_eq!(pictures, chapter.solution.report.charts().len(), "{}", sheet.id);
        assert!(
            !["NaN", "inf,", "://", "url(", "href", "src="].iter().any(|bad| html.contains(bad)),
            "{}",
            sheet.id
        );
    }
}

#[test]
fn blank_worksheets_say_what_they_lack() {
    let mut document = Document::default();
    document.pages = topics::sheets().map(|sheet| Page::new(sheet, sheet.blank_inputs())).collect();
    assert!(memo(&document, Language::English).html().contains("Principal: a value is required"));
}

#[test]
fn users_text_stays_text() {
    const TEXT: &str = "\"><script>x</script><img src=y> &lt; *a* [b](c)";
    let mut document = on_examples(&["wacc", "swot"]);
    document.pages[0].note = TEXT.into();
    document.scenarios.push_back(Scenario::named(TEXT.into()));
    for (page, table) in [("wacc", "sources"), ("swot", "factors")] {
        let cell = Address::input(&page.into(), Path::cell(table, 0, "name"));
        document.set(&cell, Entry::Value(Value::Text(TEXT.into())));
    }
    let export = Export::new(&document, &document.pages, Language::English, Working::Usual);
    let paper = Export { source: Some(TEXT.into()), ..export }.memo();
    let html = paper.html();
    assert!(!elements(&html).iter().any(|name| name == "script" || name == "img"));
    assert!(html.contains("&quot;&gt;&lt;script&gt;x&lt;/script&gt;&lt;img src=y&gt; &amp;lt; *a*"));
    let markdown = paper.markdown();
    assert_eq!(markdown.matches("<script").count(), markdown.matches("\\<script").count());
    assert!(!markdown.contains("[b](c)"));
}

#[test]
fn leftover_examples_are_counted_beside_the_answer_and_marked_among_the_inputs() {
    let mut document = on_examples(&["cash-discount"]);
    let cells = document.pages[0].inputs.examples();
    let text = memo(&document, Language::English).markdown();
    assert!(text.contains("inputs are still examples") && text.contains("\\*\u{a0}"), "{text}");
    for path in cells {
        let entry = document.pages[0].inputs.get(path).clone();
        document.set(&Address::input(&"cash-discount".into(), path), entry);
    }
    assert!(!memo(&document, Language::English).markdown().contains("example"));
}

#[test]
fn a_scenario_that_turns_the_answer_is_in_the_summary() {
    let mut document = on_examples(&["appraisal"]);
    document.scenarios.push_back(Scenario::named("Dear money".into()));
    document.active = Some(0);
    document.set(
        &Address::input(&"appraisal".into(), Path::of("rate")),
        Entry::Value(rust_decimal::dec!(0.2).into()),
    );
    document.active = None;
    let text = memo(&document, Language::English).markdown();
    let places = [
        "## Summary",
        "**Scenario: Dear money:** Not worth it",
        "## Assumptions",
        "## Results",
        "## Scenarios and risk",
    ];
    assert!(places.map(|part| text.find(part).unwrap_or_else(|| panic!("{part} in {text}"))).is_sorted());
}

#[test]
fn statements_and_conventions_that_pages_share_are_written_once() {
    let text = memo(&on_examples(&["ratios", "du-pont", "eva"]), Language::English).markdown();
    assert_eq!(text.matches("| Intangible assets").count(), 1);
    assert_eq!(text.matches("| EBIT defined as").count(), 1);
    assert!(text.find("## Appendices") < text.find("| Intangible assets"));
}

#[test]
fn a_change_in_a_percentage_is_in_points() {
    let text = memo(&on_examples(&["du-pont"]), Language::English).markdown();
    assert!(text.contains("3.068\u{a0}pp |"), "{text}");
}
