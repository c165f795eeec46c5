//! Statutory forms. Apart from the cooperative's, their firms and figures are made up.

use std::collections::BTreeSet;

use rust_xlsxwriter::Workbook;
use unicode_normalization::UnicodeNormalization;

use super::*;

const OLD_2014: &str = "period=2014 total_assets=100000 fixed_assets=52000 intangible_assets=1000 \
    tangible_assets=48000 financial_investments=3000 current_assets=47000 inventory=18000 goods_inventory=2000 \
    long_receivables=1000 short_receivables=22000 trade_receivables=20000 cash=6000 other_assets=1000 \
    equity=46000 share_capital=20000 capital_funds=1500 profit_funds=4000 retained_earnings=14500 \
    current_profit=6000 liabilities=53200 provisions=2200 long_payables=3000 long_loans=17000 \
    short_payables=23000 trade_payables=18000 short_loans=8000 accruals=800 product_sales=120000 \
    goods_sales=12000 own_output=1500 goods_cost=9000 consumption=78000 personnel_costs=31000 depreciation=5500 \
    asset_sales=1400 other_operating_income=700 other_operating_costs=3100 operating_profit=9000 \
    financial_income=850 interest_expense=1200 financial_costs=1250 pretax_profit=7400 income_tax=1400 \
    deferred_tax=200 net_profit=6000";

const NEW_2022: &str = "period=2022 total_assets=200000 fixed_assets=110000 intangible_assets=2000 \
    tangible_assets=103000 financial_investments=5000 current_assets=88500 inventory=30000 goods_inventory=6000 \
    long_receivables=2000 short_receivables=41500 trade_receivables=37000 cash=15000 other_assets=1500 \
    equity=95000 share_capital=30000 capital_funds=4000 profit_funds=2000 retained_earnings=45000 \
    current_profit=14000 liabilities=103000 provisions=3000 long_payables=5000 long_loans=35000 \
    short_payables=44000 trade_payables=33000 short_loans=16000 accruals=2000 product_sales=250000 \
    goods_sales=30000 own_output=1500 goods_cost=24000 consumption=161000 personnel_costs=62000 \
    depreciation=12000 asset_sales=2200 other_operating_income=1800 other_operating_costs=5500 \
    operating_profit=21000 financial_income=1400 interest_expense=3100 financial_costs=1800 pretax_profit=17500 \
    income_tax=3500 deferred_tax=500 net_profit=14000";

const FULL_FORMS: [&str; 3] = ["old-full.csv", "new-full.csv", "jednota-2016.csv"];

/// Rewrites the cells of every row but the titles; `is_line` is false for headings.
fn reshaped(form: &str, change: impl Fn(Vec<&str>, bool) -> String) -> String {
    let row = |line: &str| {
        let cells: Vec<_> = line.split(';').collect();
        let is_line = cells.get(2).is_some_and(|number| number.parse::<u8>().is_ok());
        let is_title = cells.iter().skip(1).all(|cell| cell.is_empty());
        if is_title { line.to_owned() } else { change(cells, is_line) }
    };
    form.lines().map(row).collect::<Vec<_>>().join("\n")
}

fn without(form: &str, columns: &[usize]) -> String {
    reshaped(form, |mut cells, _| {
        columns.iter().rev().for_each(|column| _ = cells.remove(*column));
        cells.join(";")
    })
}

fn abbreviated(form: &str) -> String {
    let words = [
        ("Dlouhodobý", "Dl."),
        ("Dlouhodobé", "Dlouh."),
        ("dlouhodobého", "dl."),
        ("Krátkodobé", "Krátk."),
        ("finanční ", "fin. "),
        ("Výsledek hospodaření", "VH"),
        ("výsledek hospodaření", "hosp. výsledek"),
        ("Ostatní", "Ost."),
        ("provozní ", "prov. "),
        ("majetek", "maj."),
        ("obchodních", "obch."),
        ("účetní ", "úč. "),
        ("úvěrovým institucím", "úvěr. inst."),
        ("Náklady vynaložené", "Nákl. vynal."),
    ];
    words.iter().fold(form.to_owned(), |text, (long, short)| text.replace(long, short))
}

/// Long labels run over two rows, with the amounts in the upper or the lower one.
fn wrapped(form: &str, is_upper: bool) -> String {
    reshaped(form, |cells, is_line| {
        let cut = cells[1].match_indices(' ').map(|(at, _)| at).find(|at| *at > 32).filter(|_| is_line);
        let Some((first, rest)) = cut.map(|at| cells[1].split_at(at)) else { return cells.join(";") };
        let amounts = cells[2..].join(";");
        let (upper, lower) = if is_upper { (&*amounts, "") } else { ("", &*amounts) };
        format!("{};{first};{upper}\n;{rest};{lower}", cells[0])
    })
}

/// The form cut before each side of the balance sheet and before the income statement.
fn parts(form: &str) -> Vec<String> {
    let mut parts = vec![String::new()];
    for (number, line) in form.lines().enumerate() {
        let begins = line.contains(";PASIVA;") || line.starts_with("VÝKAZ") || line.starts_with("ROZVAHA");
        parts.extend((begins && number > 3).then(String::new));
        *parts.last_mut().unwrap() += &format!("{line}\n");
    }
    parts
}

/// A sheet for each part, with numbers where a spreadsheet would make them.
fn workbook(form: &str) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for part in parts(form) {
        let sheet = workbook.add_worksheet();
        for (row, line) in (0..).zip(part.lines()) {
            for (column, cell) in (0..).zip(line.split(';')) {
                match cell.replace(char::is_whitespace, "").parse::<f64>() {
                    Ok(number) => sheet.write(row, column, number).unwrap(),
                    Err(_) => sheet.write(row, column, cell).unwrap(),
                };
            }
        }
    }
    workbook.save_to_buffer().unwrap()
}

#[test]
fn the_cooperatives_statements_import_as_expected() {
    let expected: serde_json::Value = serde_json::from_slice(&sample("jednota-2016.expected.json")).unwrap();
    let trial = periods().import(sample("jednota-2016.csv"));
    assert_eq!(trial.names(), "2015 2016");
    for (row, period) in trial.rows().iter().zip(expected["periods"].as_array().unwrap()) {
        let cells =
            period.as_object().unwrap().iter().map(|(key, own)| format!("{key}={}", own.as_str().unwrap()));
        assert_eq!(BTreeSet::from_iter(row.split(' ').map(String::from)), cells.collect());
    }
}

#[test]
fn full_forms_of_both_layouts_fill_every_line_without_a_note() {
    for (name, newest) in [("old-full.csv", OLD_2014), ("new-full.csv", NEW_2022)] {
        let trial = periods().import(sample(name));
        assert_eq!((trial.rows()[1].as_str(), &trial.notes), (newest, &vec![]));
    }
}

#[test]
fn a_form_reads_the_same_however_it_is_spelt_and_laid_out() {
    for name in FULL_FORMS {
        let form = sample_text(name);
        let spaced = |cells: &[&str], is_line| {
            cells
                .iter()
                .map(|own| if is_line { format!(";{own}") } else { format!("{own};") })
                .collect::<Vec<_>>()
                .join(";")
        };
        let variants = [
            form.to_uppercase(),
            form.nfd().filter(char::is_ascii).collect(),
            form.replace(';', "\t"),
            without(&form, &[0]),
            without(&form, &[2]),
            without(&form, &[0, 2]),
            abbreviated(&form),
            without(&abbreviated(&form).to_lowercase(), &[0, 2]),
            wrapped(&form, true),
            wrapped(&form, false),
            reshaped(&form, |cells, _| format!("{} {}", cells[0], cells[1..].join(";"))),
            reshaped(&form, |cells, _| {
                format!("{};{};{};{}", cells[2], cells[0], cells[1], cells[3..].join(";"))
            }),
            reshaped(&form, |cells, is_line| {
                format!("{};{}", cells[..3].join(";"), spaced(&cells[3..], is_line))
            }),
            form.replace(" k 31", " k;;31").replace("ke dni ", "IČ;12345678;ke dni;"),
        ];
        let mut files: Vec<_> = variants.map(|text| vec![text.into_bytes()]).into();
        files.push(vec![encoding_rs::WINDOWS_1250.encode(form.trim_start_matches('\u{feff}')).0.into()]);
        files.push(vec![workbook(&form)]);
        files.push(parts(&form).into_iter().rev().map(String::into_bytes).collect());
        let expected = periods().import(&form).rows();
        for (variant, files) in files.iter().enumerate() {
            let mut trial = periods();
            trial.attempt(files).unwrap();
            assert_eq!(trial.rows(), expected, "{name}, variant {variant}: {:#?}", trial.notes);
        }
    }
}

#[test]
fn abridged_forms_say_what_they_leave_in_one_sum() {
    let abridged = |name| {
        let is_detail = |mark: &str| mark.contains(|own: char| own.is_ascii_digit());
        periods().import(reshaped(&sample_text(name), |cells, _| {
            if is_detail(cells[0]) { String::new() } else { cells.join(";") }
        }))
    };
    let old = abridged("old-full.csv");
    old.has(1, "product_sales=121500 long_payables=8000 short_loans=19000 cash=6000");
    old.noted("bank loans are not split");
    old.noted("output is not itemised");
    let small = abridged("new-full.csv");
    small.has(1, "short_receivables=45000 short_payables=60000 consumption=185000 depreciation=12500");
    small.noted("receivables are not split");
    small.noted("any loans stay inside");
    let micro = periods().import(sample("micro.csv"));
    micro.has(1, "period=2023 total_assets=2000000.5 short_payables=1100000 net_profit=300000.5");
    micro.noted("not in thousands");
    assert!(old.adds_up() && small.adds_up() && micro.adds_up());
}

#[test]
fn a_table_of_several_years_with_clipped_labels_is_a_form_too() {
    let trial = periods().import(sample("thesis.csv"));
    assert_eq!((trial.names().as_str(), trial.notes.len()), ("2011 2012 2013", 1), "{:#?}", trial.notes);
    trial.has(
        2,
        "tangible_assets=2020 trade_receivables=1900 long_loans=400 short_loans=600 current_profit=500",
    );
    trial
        .has(2, "goods_cost=900 other_operating_costs=115 financial_income=10 income_tax=117 net_profit=500");
}

#[test]
fn columns_may_be_headed_by_dates_or_by_years_over_gross_and_net() {
    let forms = [
        "Ozn.;Aktiva;30.6.2020;30.6.2019\n;Aktiva celkem;10;9\nB.;Stálá aktiva;10;9\n",
        ";2020;;;2019\nAktiva;Brutto;Korekce;Netto;Brutto;Korekce;Netto\nAktiva celkem;12;2;10;10;1;9\nStálá aktiva;12;2;10;10;1;9\n",
    ];
    for form in forms {
        let rows =
            ["period=2019 total_assets=9 fixed_assets=9", "period=2020 total_assets=10 fixed_assets=10"];
        assert_eq!(periods().import(form).rows(), rows);
    }
}

#[test]
fn accruals_without_a_designation_are_placed_by_the_totals() {
    let form = without(&sample_text("new-full.csv"), &[0]);
    let form: Vec<_> = form.lines().filter(|line| !line.contains(";147;")).collect();
    periods().import(form.join("\n")).has(1, "liabilities=103000 accruals=2000");
}

#[test]
fn further_years_find_their_places_and_a_comparison_overwrites_nothing() {
    let next = sample_text("new-full.csv").replace("2022", "2023");
    let trial = periods().import(sample("new-full.csv")).import(sample("old-full.csv")).import(next);
    assert_eq!(trial.names(), "2013 2014 2021 2022 2023");
    assert_eq!(trial.rows()[3], NEW_2022);
    trial.noted("2022 is already filled in and stays as it is");
    let corrected = trial.import("period;cash\n2022;1\n");
    corrected.has(3, "cash=1 equity=95000");
    corrected.noted("lines overwritten: 1");
}

#[test]
fn forms_in_crowns_and_in_thousands_are_not_mixed_unawares() {
    let thousands = sample_text("thesis.csv");
    let mut together = periods();
    together.attempt(&[thousands.clone(), sample_text("micro.csv")]).unwrap();
    together.has(4, "period=2023 total_assets=2000.0005");
    together.noted("converted to thousands");
    let crowns = periods().import(sample("micro.csv"));
    crowns.import("period;total_assets\n2024;2100\n").noted("of 2023 and 2024 differ hundreds of times");
}

#[test]
fn an_unknown_line_goes_by_its_designation_or_is_noted() {
    let form = sample_text("new-full.csv").replace("Osobní náklady", "Lidé");
    let designated = periods().import(&form);
    designated.has(1, "personnel_costs=62000");
    designated.noted("“D. Lidé” goes to Personnel costs by its designation alone");
    let lost = periods().import(without(&form, &[0]));
    lost.noted("“Lidé” is not recognised");
    assert!(!lost.adds_up());
    let by_function = sample_text("new-full.csv").replace("Aktivace (-)", "Správní náklady");
    periods().import(by_function).noted("“C. Správní náklady” is not recognised");
}

#[test]
fn a_cash_flow_statement_does_not_disturb_the_others() {
    let flows =
        "Přehled o peněžních tocích\nA.1.1.;Odpisy stálých aktiv;;1;1\nA.2.3.;Změna stavu zásob;;2;2\n";
    let trial = periods().import(sample_text("new-full.csv") + flows);
    assert_eq!(trial.rows()[1], NEW_2022);
    trial.noted("“Přehled o peněžních tocích” is not imported");
}
