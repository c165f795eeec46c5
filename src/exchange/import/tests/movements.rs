//! Banks' exports, and flows by their years.

use super::*;

#[test]
fn a_banks_export_goes_into_each_table_of_movements() {
    let flows = || Trial::of("dated-cash-flows", "flows");
    let files = [
        filing("bank-objem.csv"),
        filing("bank-signed-amount.csv"),
        "Výpis z účtu;123/0100\n\nDatum provedení;Datum zaúčtování;Částka CZK\n4.11.2026;5.11.2026;1 200,50\n15.11.2026;16.11.2026;-99,00\n".to_owned(),
        "Posting date,Debit,Credit,Balance\n2026-11-05,,1200.50,1300.50\n2026-11-16,99.00,,1201.50\n".to_owned(),
        "Datum        Popis            Částka\n5.11.2026    Faktura 1      1 200,50\n16.11.2026   Poplatek         -99,00\n".to_owned(),
    ];
    for file in files {
        assert_eq!(
            flows().import(&file).rows(),
            ["date=2026-11-05 amount=1200.5", "date=2026-11-16 amount=-99"]
        );
        for sheet in ["overdraft", "payment-calendar"] {
            let table = Target::all(topics::find(sheet).unwrap()).find(|own| own.is_movements()).unwrap();
            let (trial, is_signed) = (Trial::of(sheet, table.field.key).import(&file), sheet == "overdraft");
            trial.has(0, if is_signed { "amount=1200.5" } else { "receipt=1200.5" });
            trial.has(1, if is_signed { "amount=-99" } else { "payment=99" });
        }
    }
    flows().import(filing("debit-credit.csv")).has(0, "amount=-25000");
    assert!(
        flows()
            .refusal("Datum;Objem;Měna\n5.11.2026;1;CZK\n6.11.2026;1;EUR\n")
            .contains("cell C3: amounts in EUR")
    );
}

#[test]
fn the_user_may_name_a_column_by_its_heading_letter_or_number() {
    let file = "Konto;123\n\nTag;Wer;Wieviel\n5.11.2026;a;1200,50\n";
    for amount in ["wieviel", "C", "3"] {
        let mut trial = Trial::of("dated-cash-flows", "flows");
        assert!(trial.attempt(&[file]).is_err());
        trial.options.columns = [("date", "A"), ("amount", amount)]
            .map(|(key, own)| (key.to_owned(), ColumnName::of(own)))
            .into();
        assert_eq!(trial.import(file).rows(), ["date=2026-11-05 amount=1200.5"]);
    }
}

#[test]
fn a_year_that_is_skipped_or_blank_has_no_flow() {
    for file in [filing("year-gaps.csv"), "Rok;Částka\n2025;400\n2026;400\n2027;\n2029;900\n".to_owned()] {
        let trial = Trial::of("appraisal", "flows").import(file);
        assert_eq!(trial.rows(), ["amount=400", "amount=400", "amount=0", "amount=0", "amount=900"]);
        trial.noted("have no flow");
    }
}

#[test]
fn an_account_in_another_currency_gets_a_note_and_joins_none_in_crowns() {
    let flows = || Trial::of("dated-cash-flows", "flows");
    let files = [
        "currency;#\n\nDatum;Objem;Měna\n5.11.2026;1;#\n",
        "Datum;Objem;Měna\n5.11.2026;1;#\n",
        "currency;#\n\nDatum;Objem\n5.11.2026;1\n",
        "Měna účtu: #\n\nDatum;Objem\n5.11.2026;1\n",
    ];
    for file in files {
        for code in ["EUR", "PLN"] {
            flows().import(file.replace('#', code)).noted(&format!("the currency is {code}"));
        }
        for crowns in ["CZK", "Kč"] {
            assert!(!flows().import(file.replace('#', crowns)).notes.concat().contains("the currency is"));
        }
        let refusal = flows().attempt(&[file.replace('#', "CZK"), file.replace('#', "EUR")]).unwrap_err();
        assert!(refusal.contains("EUR cannot join those in CZK"), "{refusal}");
    }
    flows().import("Datum;Částka EUR\n5.11.2026;1\n").noted("the currency is EUR");
    let paid_abroad = flows().import("Datum;Částka CZK;Měna\n5.11.2026;1;EUR\n");
    assert!(!paid_abroad.notes.concat().contains("the currency is"));
}

#[test]
fn movements_outside_the_settlement_period_ask_for_it_to_be_set() {
    for (month, is_noted) in [(1, true), (11, false)] {
        let mut trial = Trial::of("overdraft", "movements");
        for (key, day) in [("start_date", 1), ("end_date", 30)] {
            trial.page.inputs.set(Path::of(key), Entry::Value(jiff::civil::date(2026, month, day).into()));
        }
        let notes = trial.import(filing("bank-objem.csv")).notes.concat();
        assert_eq!(notes.contains("still to be set"), is_noted, "{notes}");
    }
}
