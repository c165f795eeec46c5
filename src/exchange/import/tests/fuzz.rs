//! Damaged files, from a fixed seed. `FUZZ_ROUNDS=100000 cargo test --lib import::tests::fuzz` runs longer.

use std::io::{Cursor, Read, Write};

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use super::*;
use crate::text::plain;

const TABLES: [(&str, &str, &str); 7] = [
    ("appraisal", "flows", "Year;Cash flow\n1;400\n2;\n5;900\n"),
    (
        "overdraft",
        "movements",
        "Účet;1\nDatum;Typ;Objem;Měna\n5.11.2026;Debet;1,5;CZK\n6.11.2026;Kredit;2;CZK\n",
    ),
    ("dated-cash-flows", "flows", "Plán\nDatum;Částka\n15.1.2026;-1 000,5\n01/02/2026;(250)\nCelkem;5\n"),
    ("overhead-costing", "overheads", "name,amount,base,fixed_share,weights.1\n\"a, b\",=1+2,key,8%,1.5\n"),
    ("market-ratios", "share_price", "period\tshare_price\tdividend\n2022\t1,5\t2\n2023\t3\t\n"),
    ("statements", "periods", "Období;2023;2024\nAktiva celkem;1.200;1.300\nequity;-5;x\n"),
    (
        "statements",
        "periods",
        "AKTIVA;2024;PASIVA;2024\nZásoby;5;Rezervy;2\nAktiva celkem;9;Pasiva celkem;9\n",
    ),
];
const FORMS: [&str; 7] = [
    "micro.csv",
    "thesis.csv",
    "old-full.csv",
    "filings/dppdp9.xml",
    "filings/space-aligned.txt",
    "filings/trial-balance.csv",
    "filings/print-date.csv",
];
const WORKBOOKS: [&str; 3] = ["plan.xlsx", "plan.xls", "plan.ods"];
#[rustfmt::skip]
const PIECES: [&str; 32] = [
    ";", ";;;", ",", "\t", "\n", "\"", "(", "-", "%", "=", ".", " ", "ř", "İ", "\u{1b}[2J", "\u{202e}", "1", "2016",
    "4294967295", "79228162514264337593543950335", "0,0000000000000000000000000001", "1e308", "1.1.1900",
    "99/99/9999", "Netto", "Minulé období", "\nAktiva celkem;Pasiva celkem\n", "v mil. Kč", "C.II.3.", "XFD1048576",
    "<", "&#0;",
];

fn damaged(mut bytes: Vec<u8>, random: &mut ChaCha8Rng) -> Vec<u8> {
    for _ in 0..random.random_range(1..8) {
        let start = random.random_range(0..=bytes.len());
        let end = bytes.len().min(start + random.random_range(0..40));
        let piece = match random.random_range(0..4) {
            0 => Vec::new(),
            1 => bytes[start.saturating_sub(random.random_range(0..200))..end].to_vec(),
            _ => PIECES.choose(random).unwrap().as_bytes().to_vec(),
        };
        // A cut through a character would mostly test the other code page.
        let whole = |at: usize| (at..bytes.len()).find(|at| bytes[*at] & 0xC0 != 0x80).unwrap_or(bytes.len());
        bytes.splice(whole(start)..whole(if random.random() { start } else { end }), piece);
    }
    bytes
}

/// An archive is damaged inside, since its checksums would stop anything else at the door.
fn damaged_workbook(mut bytes: Vec<u8>, random: &mut ChaCha8Rng) -> Vec<u8> {
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes.clone())) else {
        for _ in 0..random.random_range(1..12) {
            let at = random.random_range(0..bytes.len());
            bytes[at] = *[0, 0x7F, 0xFF, random.random()].choose(random).unwrap();
        }
        return bytes;
    };
    let mut copy = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut content).unwrap();
        let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
        copy.start_file(part.name().unwrap(), stored).unwrap();
        copy.write_all(&if random.random_ratio(1, 4) { damaged(content, random) } else { content }).unwrap();
    }
    copy.finish().unwrap().into_inner()
}

#[test]
fn a_damaged_file_is_read_or_refused_in_printable_words() {
    let rounds = std::env::var("FUZZ_ROUNDS").map_or(150, |rounds| rounds.parse().unwrap());
    for round in 0..rounds {
        let random = &mut ChaCha8Rng::seed_from_u64(round);
        let (sheet, table, file) = match random.random_range(0..10) {
            5 => (
                "statements",
                "periods",
                printed::pdf(&[damaged(printed::typed(&filing("space-aligned.txt")).into(), random)]),
            ),
            6 => (
                "statements",
                "periods",
                damaged(
                    printed::pdf(&[printed::typed(&filing("trial-balance.csv").replace(';', "   "))]),
                    random,
                ),
            ),
            7 => {
                let words = filing("space-aligned.txt")
                    .split(' ')
                    .filter(|own| !own.is_empty())
                    .collect::<Vec<_>>()
                    .join(" ");
                ("statements", "periods", damaged(words.into(), random))
            }
            0 | 8 | 9 => ("statements", "periods", damaged(sample(FORMS.choose(random).unwrap()), random)),
            1 | 2 => (
                "dated-cash-flows",
                "flows",
                damaged_workbook(sample(WORKBOOKS.choose(random).unwrap()), random),
            ),
            _ => {
                let (sheet, table, text) = *TABLES.choose(random).unwrap();
                (sheet, table, damaged(text.into(), random))
            }
        };
        let page = Document::default().example_page(topics::find(sheet).unwrap(), Language::Czech);
        let mut trial = Trial { page, ..Trial::of(sheet, table) };
        let attempt = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| trial.attempt(&[&file])));
        let refusal = attempt.unwrap_or_else(|_| panic!("round {round}: {}", file.escape_ascii())).err();
        assert!(!refusal.iter().chain(&trial.notes).any(|said| said.contains(plain::acts)), "round {round}");
    }
}
