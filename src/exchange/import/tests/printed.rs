//! PDFs, and text copied from them.

use std::io::Write;

use flate2::write::ZlibEncoder;
use unicode_normalization::UnicodeNormalization;

use super::*;

/// `new-full.csv` in a report with key figures, a cash-flow statement or notes, as three programs print it.
const REPORTS: [&str; 3] = ["report-libreoffice.pdf", "report-chromium.pdf", "report-reportlab.pdf"];
const PICTURE: &str = "q 595 0 0 842 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q ";

fn stream(entries: &str, data: &[u8]) -> Vec<u8> {
    [format!("<< {entries} /Length {} >>\nstream\n", data.len()).as_bytes(), data, b"\nendstream"].concat()
}

/// With a page for each stream, which may use Courier as `/F` and the last stream as `/X`.
fn pdf_of(streams: Vec<Vec<u8>>) -> Vec<u8> {
    let kids = String::from_iter((0..streams.len()).map(|page| format!("{} 0 R ", 3 + 2 * page)));
    let font = "/Font << /F << /Type /Font /Subtype /Type1 /BaseFont /Courier >> >>";
    let shared = format!(
        "/MediaBox [0 0 842 842] /Resources << {font} /XObject << /X {} 0 R >> >>",
        2 + 2 * streams.len()
    );
    let mut objects = vec![
        b"<< /Type /Catalog /Pages 2 0 R >>".to_vec(),
        format!("<< /Type /Pages /Kids [{kids}] /Count {} {shared} >>", streams.len()).into_bytes(),
    ];
    for stream in streams {
        objects.extend([
            format!("<< /Type /Page /Parent 2 0 R /Contents {} 0 R >>", objects.len() + 2).into_bytes(),
            stream,
        ]);
    }
    let numbered = (1..)
        .zip(objects)
        .flat_map(|(number, own)| [format!("{number} 0 obj\n").into_bytes(), own, b"\nendobj\n".to_vec()]);
    [b"%PDF-1.4\n".to_vec()]
        .into_iter()
        .chain(numbered)
        .chain([b"trailer\n<< /Root 1 0 R >>\n%%EOF".to_vec()])
        .flatten()
        .collect()
}

pub(super) fn pdf(pages: &[impl AsRef<[u8]>]) -> Vec<u8> {
    pdf_of(pages.iter().map(|own| stream("", own.as_ref())).collect())
}

/// Draws a text from its last line to its first, without accents.
pub(super) fn typed(text: &str) -> String {
    let line = |(row, line): (usize, &str)| {
        let line =
            String::from_iter(line.nfd().filter(char::is_ascii)).replace('(', "\\(").replace(')', "\\)");
        format!("BT /F 8 Tf 20 {} Td ({line}) Tj ET\n", 800 - 11 * row)
    };
    Vec::from_iter(text.lines().enumerate().map(line)).into_iter().rev().collect()
}

fn aligned() -> (String, Vec<String>) {
    let text = filing("space-aligned.txt");
    let trial = periods().import(&text);
    trial.has(1, "period=2024 total_assets=11000 equity=6600 current_profit=880 short_payables=4400");
    (text, trial.rows())
}

#[test]
fn the_statements_are_found_in_reports_from_three_producers() {
    let filled = |trial: &Trial| {
        trial.rows().join(" ").split(' ').filter(|cell| !cell.ends_with("=0")).collect::<String>()
    };
    for name in REPORTS {
        let trial = periods().import(sample(name));
        assert_eq!(filled(&trial), filled(&periods().import(sample("new-full.csv"))), "{name}");
        assert!(
            trial.notes.iter().all(|note| note.contains("pages") || note.contains("tocích")),
            "{name}: {:#?}",
            trial.notes
        );
    }
}

#[test]
fn a_form_reads_the_same_however_it_is_drawn() {
    let (text, rows) = aligned();
    let lines: Vec<_> = text.lines().collect();
    let drawings = [
        vec![typed(&text)],
        vec![format!("0 1 -1 0 842 0 cm {}", typed(&text))],
        vec![format!("{0} 1 0 0 1 0.3 0 cm {0}", typed(&text))],
        vec![typed(&text) + "BT /F 90 Tf 0.7 0.7 -0.7 0.7 200 500 Tm (KOPIE 12) Tj ET"],
        vec![typed(&text.replace("AKTIVA     ", "A K T I V A").replace("  0  ", "     "))],
        vec![typed(&lines[..6].join("\n")), format!("1 0 0 1 30 0 cm {}", typed(&lines[6..].join("\n")))],
    ];
    for (drawing, pages) in drawings.iter().enumerate() {
        let trial = periods().import(pdf(pages));
        assert_eq!(trial.rows(), rows, "{drawing}: {:#?}", trial.notes);
    }
}

#[test]
fn the_sides_of_a_balance_sheet_may_stand_next_to_each_other() {
    let text = "Rozvaha k 31.12.2024
     AKTIVA           2024    2023       PASIVA             2024    2023
     Aktiva celkem   1 000     900       Pasiva celkem     1 000     900
B.   Stala aktiva      400     450   A.  Vlastni kapital     600     520
C.   Obezna aktiva     600     450   C.  Cizi zdroje         400     380";
    periods()
        .import(pdf(&[typed(text)]))
        .has(1, "total_assets=1000 fixed_assets=400 equity=600 liabilities=400");
}

#[test]
fn the_pages_are_named_and_others_may_be_chosen() {
    let (text, rows) = aligned();
    let parent = Vec::from_iter(text.lines().take(9)).join("\n").replace("2024", "2019");
    let file = pdf(&[typed("Zprava"), typed(&text), typed("Zprava\no\nmaterske\nfirme"), typed(&parent)]);
    let trial = periods().import(&file);
    assert_eq!(trial.rows(), rows);
    trial.noted("pages read: 2");
    trial.noted("no income statement was found");
    trial.noted("were not read: 4");
    let choosing = |pages| {
        let mut trial = periods();
        trial.options.pages.insert("f".to_owned(), Pages::parse(pages).unwrap());
        trial
    };
    assert_eq!(choosing("3-4").import(&file).names(), "2018 2019");
    assert!(choosing("9").refusal(&file).contains("no page 9"));
}

#[test]
fn a_row_that_does_not_add_up_is_named_with_its_page() {
    let trial = periods().import(pdf(&[typed(&aligned().0.replacen(
        "2 200           1 650",
        "2 900           1 650",
        1,
    ))]));
    trial.noted("page 1: “C. Obezna aktiva” does not add up in 2024: it is 6 600, but its rows make 7 300");
    trial.noted("“C.I. Zasoby” does not add up in 2024: netto is 2 900");
}

#[test]
fn text_that_has_lost_its_columns_is_read_by_its_digits() {
    let (text, rows) = aligned();
    let cells = |between: &str| {
        let line = |line: &str| {
            Vec::from_iter(line.split("  ").map(str::trim).filter(|own| !own.is_empty())).join(between)
        };
        Vec::from_iter(text.lines().map(line)).join("\n")
    };
    let trial = periods().import(cells(" "));
    assert_eq!(trial.rows(), rows, "{:#?}", trial.notes);
    trial.noted("has lost its columns");
    assert_eq!(periods().import(cells("\n")).rows(), rows);
    periods().import(cells(" ").replace("22 880 660", "22 880")).noted("check the amounts of these lines");
}

#[test]
fn a_scan_is_refused_even_with_text_guessed_from_it() {
    let guessed = format!("{PICTURE} 3 Tr {}", typed(&aligned().0));
    let refusal = periods().refusal(pdf(&[typed("Vyrocni zprava"), PICTURE.to_owned(), guessed]));
    assert!(refusal.contains("pictures (a scan) with no text to read: 2–3; use the XML"), "{refusal}");
}

#[test]
fn an_encrypted_broken_or_endless_file_is_refused() {
    let mut bomb = ZlibEncoder::new(Vec::new(), flate2::Compression::fast());
    bomb.write_all(&vec![b' '; 3_000_000]).unwrap();
    let bomb = stream("/Filter /FlateDecode", &bomb.finish().unwrap());
    let endless = stream(
        "/Subtype /Form /BBox [0 0 9 9]",
        format!("BT /F 8 Tf ({}) Tj ET /X Do /X Do", " ".repeat(5_000)).as_bytes(),
    );
    let files = [
        (sample("password.pdf"), "encrypted with a password"),
        (b"%PDF-1.7\nnothing".to_vec(), "damaged"),
        (pdf(&[""; 1_001]), "at most 1 000 pages"),
        (pdf_of(vec![bomb; 70]), "200 MB"),
        (pdf_of(vec![endless]), "5 million"),
    ];
    for (file, cause) in files {
        let refusal = periods().refusal(file);
        assert!(refusal.contains(cause), "{refusal}");
    }
}
