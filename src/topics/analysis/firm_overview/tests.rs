use super::Level;
use crate::engine::{Choice, Path, Report, Tone, Value};
use crate::text::{Labels, Language};
use crate::topics::tests::{calc, samples};

const SOUND: &str = r#""tangible_assets": 400, "inventory": 200, "short_receivables": 250, "cash": 150,
    "share_capital": 200, "retained_earnings": 320, "short_payables": 400, "product_sales": 2000,
    "consumption": 1200, "personnel_costs": 640, "depreciation": 50, "interest_expense": 10, "income_tax": 20"#;

fn firm(lines: &str) -> Report {
    calc("firm-overview", &format!(r#"{{"periods": [{{"period": "2024", {lines}}}]}}"#))
}

fn verdict(report: &Report) -> Value {
    report.get(Path::of("verdict")).unwrap().unwrap()
}

fn column(report: &Report, key: &'static str) -> Vec<Value> {
    let cell = |row| report.get(Path::cell("findings", row, key)).unwrap().unwrap();
    (0..report.row_count("findings")).map(cell).collect()
}

fn sentences(report: &Report, language: Language) -> Vec<String> {
    let labels = Labels::new(report.sheet, language);
    column(report, "text").into_iter().map(|text| labels.worded(text).text().unwrap().to_string()).collect()
}

/// The statements of every case of the pane, which hold firms in all sorts of states.
fn firms() -> Vec<Report> {
    let overview = crate::topics::find("firm-overview").unwrap();
    let with_statements = |report: Report| {
        let mut inputs = overview.blank_inputs();
        inputs.put_rows("periods", report.inputs.rows("periods").unwrap().clone());
        overview.compute(&inputs)
    };
    ["health-scores", "quick-test", "ratios"].into_iter().flat_map(samples).map(with_statements).collect()
}

#[test]
fn the_verdict_follows_the_stated_rules() {
    let sound = firm(SOUND);
    assert_eq!(verdict(&sound), Value::Choice("sound"));
    let loss = sound.with("periods.1.personnel_costs", Value::from(750));
    assert_eq!(verdict(&loss), Value::Choice("watch"));
    let insolvent = sound
        .with("periods.1.retained_earnings", Value::from(-300))
        .with("periods.1.long_loans", Value::from(620));
    assert_eq!(verdict(&insolvent), Value::Choice("distress"));
    assert_eq!(
        sentences(&insolvent, Language::English)[0],
        "Equity is negative, -20: the debts exceed the assets."
    );
    for lines in [r#""cash": 9, "equity": 9"#, r#""product_sales": 9, "consumption": 20"#] {
        assert_eq!(verdict(&firm(lines)), Value::Choice("unknown"));
    }
}

#[test]
fn every_figure_is_that_of_its_own_worksheet() {
    let sources = [
        ("roe", "ratios", "profitability.N.roe"),
        ("roa", "ratios", "profitability.N.roa"),
        ("current_ratio", "ratios", "liquidity.N.current_ratio"),
        ("debt_ratio", "ratios", "debt.N.debt_ratio"),
        ("interest_cover", "ratios", "debt.N.interest_cover"),
        ("altman", "health-scores", "overview.2.scores.N"),
        ("in05", "health-scores", "overview.7.scores.N"),
        ("kralicek", "quick-test", "kralicek.N.grade"),
    ];
    for overview in firms().into_iter().step_by(5) {
        let row = overview.row_count("trends");
        for (key, sheet, path) in sources {
            let own = computed_by(sheet, &overview).figure(&path.replace('N', &row.to_string()));
            assert_eq!(overview.figure(&format!("trends.{row}.{key}")), own, "{key}");
        }
    }
}

fn computed_by(id: &str, overview: &Report) -> Report {
    let sheet = crate::topics::find(id).unwrap();
    let mut inputs = sheet.blank_inputs();
    inputs.put_rows("periods", overview.inputs.rows("periods").unwrap().clone());
    sheet.compute(&inputs)
}

#[test]
fn findings_are_sentences_in_order_of_seriousness_that_each_lead_to_a_figure() {
    let mut rules = std::collections::HashSet::new();
    for report in firms() {
        let rank = |level: &Value| Level::IDS.iter().position(|id| Value::Choice(id) == *level);
        assert!(column(&report, "level").is_sorted_by_key(rank));
        for sentence in Language::ALL.into_iter().flat_map(|language| sentences(&report, language)) {
            assert!(sentence.ends_with('.') && !sentence.contains(['{', '\n']), "{sentence}");
        }
        for text in column(&report, "text") {
            let Value::Phrase(phrase) = text else { panic!("{text:?}") };
            let (sheet, path) = phrase.source.unwrap();
            assert!(
                !rules.insert(phrase.message) || computed_by(sheet, &report).get(path).is_some(),
                "{path}"
            );
        }
    }
    assert!(rules.len() >= 18, "{rules:?}");
}

#[test]
fn periods_in_different_units_give_no_growth_and_nothing_good() {
    let then = |later: &str| {
        let periods = format!(r#"[{{"period": "2023", {SOUND}}}, {{"period": "2024", {later}}}]"#);
        calc("firm-overview", &format!(r#"{{"periods": {periods}}}"#))
    };
    let tells_growth =
        |report: &Report| sentences(report, Language::English).iter().any(|own| own.starts_with("Sales"));
    assert!(tells_growth(&then(&SOUND.replace("2000", "2200"))));
    let in_crowns = then(&(SOUND.replace(',', "000,") + "000"));
    assert!(in_crowns.is_in_doubt() && !tells_growth(&in_crowns));
    let tone = |row| in_crowns.tone(Path::cell("findings", row, "level"));
    assert!((0..in_crowns.row_count("findings")).all(|row| tone(row) != Tone::Good));
}
