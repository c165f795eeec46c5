//! One made-up firm in many dresses: tax returns, and forms with a trap each.

use super::*;

fn firm() -> Vec<String> {
    periods().import(filing("firm.csv")).rows()
}

#[test]
fn a_tax_return_and_the_registers_copy_read_as_the_form_does() {
    let named = filing("dppdp9.xml").replace("<VetaO/>", "<VetaP zkrobchjm=\"Žluť &amp; syn s.r.o.\"/>");
    let recoded = |label: &str| {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        encoding.encode(&named.replace("UTF-8", label)).0.into_owned()
    };
    let files = [
        filing("ucetni-zaverka.xml").into_bytes(),
        named.replace("DPPDP9", "DPPDP8").replace('\n', "").into_bytes(),
        named.replace(" kc_netto=\"400\"", "").into_bytes(),
        format!("\u{feff}{named}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        recoded("windows-1250"),
        recoded("ISO-8859-2"),
    ];
    for file in files {
        assert_eq!(periods().import(file).rows(), firm());
    }
}

#[test]
fn a_return_keeps_its_unit_and_names_a_row_that_does_not_add_up() {
    let millions = filing("dppdp9.xml").replace("uz_rad=\"T\"", "uz_rad=\"M\"").replace("2024", "2020");
    periods().import(&millions).noted("in millions");
    let mut together = periods();
    together.attempt(&[millions, filing("firm.csv")]).unwrap();
    together.has(1, "period=2020 total_assets=1000000");
    let wrong = filing("dppdp9.xml").replace("kc_netto=\"200\"", "kc_netto=\"290\"");
    periods()
        .import(wrong)
        .noted("line 9: “C. (VetaUA 37)” does not add up in 2024: it is 600, but its rows make 690");
}

#[test]
fn other_xml_is_refused_by_name_and_no_entity_is_resolved() {
    let own = filing("dppdp9.xml");
    let entity = "<!DOCTYPE a [<!ENTITY x SYSTEM \"other.txt\">]>\n<Pisemnost";
    let files = [
        (own.replace("DPPDP9", "DPHDP3"), "this is DPHDP3, a VAT filing"),
        (own.replace("uv_vyhl=\"500\"", "uv_vyhl=\"504\""), "line 4: these statements follow decree 504"),
        (own.replace("<Pisemnost", entity), "line 2 has a DOCTYPE"),
        (own.replace("kc_sled=\"640\"", "kc_sled=\"&x;\""), "damaged on line 16"),
        (
            own.replace("kc_sled=\"640\"", "kc_sled=\"6 4O\""),
            "line 16: “6 4O” is not a possible value of kc_sled",
        ),
        (own.replace("c_radku=\"9\"", "c_radku=\"3\""), "“VetaUB 3” is in the file twice"),
        (own.replace("</Pisemnost>", ""), "cut short"),
        (own.replace("<VetaU", "<VetaX"), "no rows of a balance sheet"),
        ("<Invoice/>".to_owned(), "“Invoice”"),
    ];
    for (file, cause) in files {
        let refusal = periods().refusal(file);
        assert!(refusal.starts_with('f') && refusal.contains(cause), "{refusal}");
    }
    assert!(Trial::of("appraisal", "flows").refusal(own).contains("holds statements"));
}

#[test]
fn the_day_of_printing_is_not_the_period() {
    let form = filing("print-date.csv");
    assert_eq!(periods().import(&form).rows(), firm());
    assert_eq!(periods().import(form.replace("15.03.", "31.03.")).rows(), firm());
    let presumed = periods().import(form.replace("Rok: 2024", ""));
    assert_eq!(presumed.rows(), firm());
    presumed.noted("the year 2024 is presumed");
    let signed = filing("firm.csv").replace("Výkaz zisku", "V Praze dne 15.3.2025\nVýkaz zisku");
    assert_eq!(periods().import(signed).rows(), firm());
}

#[test]
fn netto_and_current_are_one_period() {
    let trial = periods().import(filing("netto-and-bezne.csv"));
    assert_eq!(trial.names(), "Minulé Běžné");
    trial.has(1, "total_assets=1000 cash=150 equity=600");
}

#[test]
fn a_row_marked_minus_gets_the_sign_that_makes_its_total_hold() {
    let form = filing("advance-positive.csv");
    assert_eq!(periods().import(&form).rows(), firm());
    assert_eq!(periods().import(form.replace(";23;30;", ";23;-30;")).rows(), firm());
    let own_work = filing("firm.csv")
        .replace("A.;Výkonová spotřeba;3;1200;", "C.;Aktivace (-);8;40;0\nA.;Výkonová spotřeba;3;1240;");
    periods().import(own_work).has(1, "own_output=40");
}

#[test]
fn currencies_and_firms_are_not_joined_unasked() {
    let form = filing("firm.csv");
    let refusal = periods().attempt(&[form.clone(), filing("euro.csv")]).unwrap_err();
    assert!(refusal.contains("EUR cannot join those in CZK"), "{refusal}");
    periods().import(&form).import(filing("euro.csv")).noted("are in EUR");
    let pair = |one: &str, other: &str| {
        [format!("{one}\n{form}"), format!("{other}\n{}", form.replace("2024", "2026"))]
    };
    let apart = [
        pair("Alfa s.r.o.", "Beta, a.s."),
        pair("Alfa s.r.o.;IČ: 12345678", "Alfa s.r.o.;IČO;876 54 321"),
        [form.clone(), filing("space-aligned.txt")],
    ];
    for files in apart {
        let mut trial = periods();
        assert!(trial.attempt(&files).unwrap_err().contains("two firms"));
        trial.options.merges_firms = true;
        trial.attempt(&files).unwrap();
    }
    for files in [
        pair("Alfa, spol. s r.o.", "Účetní jednotka: ALFA s.r.o."),
        pair("Alfa a.s. IČ 12345678", "Beta a.s. DIČ CZ12345678"),
    ] {
        let mut trial = periods();
        trial.attempt(&files).unwrap();
        assert_eq!(trial.names(), "2023 2024 2025 2026");
    }
}

#[test]
fn a_table_with_no_amounts_is_refused() {
    assert!(periods().refusal(filing("unrelated-table.csv")).contains("no amounts were read"));
}
