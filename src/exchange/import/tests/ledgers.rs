//! Trial balances.

use super::*;

const FIRM: &str = "total_assets=1000 tangible_assets=400 inventory=200 short_receivables=250 cash=150 equity=600 \
    retained_earnings=320 current_profit=80 short_payables=400 product_sales=2000 consumption=1200 net_profit=80";

/// The sample under other headings; `row` gets the account, its name, and its opening, debit, credit and closing amounts.
fn relaid(headings: &str, row: impl Fn(&str, &str, [i32; 4]) -> String) -> String {
    let line = |line: &str| {
        let cells: Vec<_> = line.split(';').collect();
        row(cells[0], cells[1], [2, 3, 4, 5].map(|at| cells[at].parse().unwrap()))
    };
    let rows = Vec::from_iter(filing("trial-balance.csv").lines().skip(2).map(line));
    format!("Obratová předvaha 2024\n{headings}\n{}\n", rows.join("\n"))
}

fn sides(balance: i32) -> String {
    if balance < 0 { format!(";{}", -balance) } else { format!("{balance};") }
}

#[test]
fn a_trial_balance_reads_the_same_however_it_is_laid_out() {
    let files = [
        filing("trial-balance.csv"),
        relaid("Zůstatek;Obrat D;Obrat MD;Název účtu;Účet", |code, name, [_, debit, credit, last]| {
            format!("{last};{credit};{debit};{name};{code}")
        }),
        relaid("Účet;Název;PS MD;PS D;KS MD;KS D", |code, name, [first, .., last]| {
            format!("{code};{name};{};{}", sides(first), sides(last))
        }),
        relaid(
            "Účet;Název;Konečný zůstatek;;Obraty;\n;;Má dáti;Dal;Má dáti;Dal",
            |code, name, [_, debit, credit, last]| format!("{code};{name};{};{debit};{credit}", sides(last)),
        ),
        relaid(
            "Účet;Název;Počáteční stav;Obrat MD;Obrat Dal",
            |code, name, [first, debit, credit, _]| format!("{code};{name};{first};{debit};{credit}"),
        ),
        relaid("Account,Debit,Credit", |code, name, [.., last]| {
            format!("{code} {name},{}", sides(last).replace(';', ","))
        }),
        relaid("Účet;MD;D", |code, _, [.., last]| format!("{code};{};{}", last.max(0), last.min(0))),
        relaid("Účet;Zůstatek", |code, _, [.., last]| format!("{code};{}", last.abs())),
        relaid("Účet;Zůstatek", |code, _, [.., last]| format!("{code};{}", -last)),
        relaid("Účet;Zůstatek;Strana", |code, _, [.., last]| {
            format!("{code};{};{}", last.abs(), if last < 0 { "D" } else { "MD" })
        }),
        relaid("Účet;Zůstatek", |code, _, [.., last]| format!("{};{last}", code.trim_start_matches('0'))),
        relaid("Účet;Zůstatek", |code, _, [.., last]| {
            format!("{}100;{last}", code.trim_start_matches('0'))
        }),
        relaid("Účet;Název;Zůstatek", |code, name, [.., last]| {
            format!("{code};{name};{last}\n{code}.100;a;{}\n{code}.200;b;{}", last - last / 2, last / 2)
        }),
        relaid("Účet;Název;Zůstatek", |code, name, [.., last]| {
            format!(
                "{code}001;{name};{last}\n{code}xxx;;{last}\n{};Skupina;{last}\nCelkem {code};;{last}",
                &code[..2]
            )
        }),
        relaid("SÚ;AÚ;Název;Zůstatek", |code, name, [.., last]| {
            format!("{code};001;{name};{last}\n{code};;Celkem;{last}")
        }),
        relaid(
            &format!("Účet  {:40}{:>12}{:>12}", "Název", "Obrat MD", "Zůstatek"),
            |code, name, [_, debit, _, last]| format!("{code}   {name:40}{debit:>12}{last:>12}"),
        ),
    ];
    for file in files {
        let mut trial = periods();
        trial.attempt(&[&file]).unwrap_or_else(|refusal| panic!("{refusal}\n{file}"));
        assert!(trial.adds_up() && trial.names() == "2024", "{:#?}\n{file}", trial.notes);
        trial.has(0, FIRM);
        trial.noted("debits equal credits");
    }
}

#[test]
fn a_form_that_lists_its_accounts_is_no_trial_balance() {
    let form = "Rozvaha 2024\nText;Účet;Běžné období\nAktiva celkem;;9\nStálá aktiva;022;5\nOběžná aktiva;221;4\nZásoby;132;4\n";
    periods().import(form).has(0, "total_assets=9 fixed_assets=5 inventory=4");
}

#[test]
fn some_accounts_go_by_the_side_of_each_balance() {
    let more = "221200;Kontokorent;0;0;0;-70\n343100;DPH;0;0;0;100\n343200;DPH;0;0;0;-40\n461;Úvěr;0;0;0;-5\n481;Daň;0;0;0;15\n";
    let trial = periods().import(filing("trial-balance.csv") + more);
    trial.has(0, "total_assets=1115 cash=150 short_loans=70 short_receivables=350 short_payables=440 long_loans=5 long_receivables=15");
    trial.noted("presumed long-term: 461");
    assert!(trial.adds_up());
}

#[test]
fn what_is_not_mapped_or_does_not_balance_is_named() {
    let trial = periods()
        .import(filing("trial-balance.csv") + "399;Záhada;0;0;0;7\n519;Jiné;0;0;0;1\n799;Evidence;0;0;0;9\n");
    trial.noted("cell A19: the account “399 Záhada” is not mapped");
    trial.noted("only by their group: 519");
    trial.noted("are left out: 799");
    trial.noted("do not equal credits (3 220), by 8");
}

#[test]
fn columns_that_no_heading_names_are_placed_by_the_user() {
    let file = relaid("Konto;Text;Anfang;Ende", |code, name, [first, .., last]| {
        format!("{code};{name};{first};{last}")
    });
    let mut trial = periods();
    assert!(trial.attempt(&[&file]).unwrap_err().contains("no column of closing balances"));
    trial.options.columns = vec![("balance".to_owned(), ColumnName::of("Ende"))];
    trial.import(file).has(0, FIRM);
}
