//! The year of the law that a session records.

use rust_decimal::dec;

use super::evaluated;
use crate::session::{Place, file};
use crate::text::Language;
use crate::topics::law::LawYear;

const FORMAT_2: &str = include_str!("../../../tests/formats/session-2.ron");

#[test]
fn format_2_opens_whole_under_its_own_law() {
    let (mut document, cursor) = file::read(FORMAT_2).unwrap();
    assert!(document.notes().is_empty());
    assert_eq!(evaluated(&document, "corporate-tax.tax"), Ok(dec!(190000)));
    assert_eq!(evaluated(&document, "corporate-tax.inputs.tax_rate"), Ok(dec!(0.19)));
    assert_eq!(evaluated(&document, "tax-depreciation.schedule.1.year"), Ok(dec!(2023)));
    assert_eq!(evaluated(&document, "tax-depreciation.total_non_deductible"), Ok(dec!(0)));
    assert_eq!(evaluated(&document, "ratios.profitability.1.roa_after_tax"), Ok(dec!(0.08)));
    assert_eq!(file::read(&file::write(&document, &cursor).unwrap()), Ok((document.clone(), cursor)));
    document.active = Some(0);
    assert_eq!(evaluated(&document, "tax-depreciation.total_non_deductible"), Ok(dec!(1000000)));
}

#[test]
fn format_1_is_the_law_of_2026_and_is_saved_as_such() {
    let (document, _) = file::read(&FORMAT_2.replace("format: 2,\n    law: 2023,", "format: 1,")).unwrap();
    assert_eq!(document.law_year, LawYear(2026));
    assert_eq!(evaluated(&document, "corporate-tax.tax"), Ok(dec!(210000)));
    assert!(file::write(&document, &Place::default()).unwrap().contains("law: 2026"));
}

#[test]
fn a_year_beyond_the_known_ones_says_so_and_takes_what_is_enacted() {
    let (document, _) = file::read(&FORMAT_2.replace("law: 2023", "law: 2030")).unwrap();
    assert!(document.notes()[0].text(Language::English).contains("law of 2030 is not known"));
    assert_eq!(evaluated(&document, "corporate-tax.inputs.donation_limit"), Ok(dec!(0.1)));
    let refusal = file::read(&FORMAT_2.replace("law: 2023", "law: 23")).unwrap_err();
    assert!(refusal.text(Language::English).starts_with("law: "));
}
