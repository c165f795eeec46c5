//! Values that follow from the definitions, and those of `tests/functions/`, which LibreOffice gave.

use rust_decimal::{Decimal, dec};

use super::{NO_SOLUTION, all, named};
use crate::formula::{Evaluator, NoNames, parse};
use crate::text::read::Marks;
use crate::text::{Language, Message, plain};
use crate::topics::tests::{Dice, assert_close, assert_none};

/// The value and the remarks on it, in English.
fn evaluated(source: &str) -> Result<(Decimal, Vec<String>), Message> {
    let evaluator = Evaluator::new(&NoNames);
    let value = evaluator.number(&parse(source, Marks::FILE)?)?.value().unwrap();
    Ok((value, evaluator.remarks.take().iter().map(|remark| remark.text(Language::English)).collect()))
}

#[track_caller]
fn value(source: &str) -> Decimal {
    evaluated(source).unwrap_or_else(|error| panic!("{source}: {}", error.text(Language::English))).0
}

#[track_caller]
fn assert_exact(calls: &[(&str, Decimal)]) {
    for (source, expected) in calls {
        assert_eq!(value(source), *expected, "{source}");
    }
}

#[test]
fn every_call_compared_with_libreoffice_keeps_its_value() {
    let table = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/functions/libreoffice.tsv");
    let table = std::fs::read_to_string(table).unwrap();
    let complaint = |line: &str| {
        let [source, expected, _verdict] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let actual = evaluated(source).map(|(value, _)| value);
        let agrees = match (&actual, expected.parse::<Decimal>()) {
            (Ok(actual), Ok(expected)) => {
                (actual - expected).abs() <= dec!(1e-9) * expected.abs().max(dec!(1))
            }
            (Err(error), _) => expected == "none" && error.id == NO_SOLUTION,
            _ => false,
        };
        (!agrees).then(|| format!("{source} is {actual:?}, not {expected}"))
    };
    assert!(table.lines().count() > 500);
    assert_none(&table.lines().filter_map(complaint).collect::<Vec<_>>());
}

#[test]
fn a_round_answer_comes_out_exactly() {
    assert_exact(&[
        ("PMT(10%; 2; -210)", dec!(121)),
        ("PV(10%; 2; ; -121)", dec!(100)),
        ("FV(10%; 2; -100; 0; 1)", dec!(231)),
        ("NPER(10%; -121; 210)", dec!(2)),
        ("RATE(3; 0; -1000; 1331)", dec!(0.1)),
        ("NPV(10%; 110; [121; 133.1])", dec!(300)),
        ("MIRR([-100; 0; 121]; 5%; 7%)", dec!(0.1)),
        ("XIRR([-100; 110]; DATE(2023; 1; 1) + [0; 365])", dec!(0.1)),
        ("NOMINAL(EFFECT(12%; 12); 12)", dec!(0.12)),
        ("DAYS360(DATE(2024; 1; 15); DATE(2024; 3; 31); TRUE)", dec!(75)),
        ("ROK360(DATUM(2024; 1; 15); DATUM(2024; 3; 31); nepravda)", dec!(76)),
    ]);
}

#[test]
fn rounding_and_conditions_ignore_the_noise_of_division() {
    assert_exact(&[
        ("ROUNDUP(10/3*3; 0)", dec!(10)),
        ("ROUNDDOWN(-1/3*3; 2)", dec!(-1)),
        ("ROUNDUP(1e27; 5)", dec!(1e27)),
        ("CELÁ.ČÁST(4/12*12)", dec!(4)),
        ("MOD(1/3*3; 1)", dec!(0)),
        ("MROUND(10/12*9; 1)", dec!(8)),
        ("MROUND(7; 0)", dec!(0)),
        ("A(1/3*3=1; NEBO(0; 2); NE(1/3*3-1))", dec!(1)),
    ]);
}

#[test]
fn iferror_catches_a_missing_value_but_no_mistake_in_the_model() {
    assert_exact(&[
        ("IFERROR(1/0; 7)", dec!(7)),
        ("IFERROR(IRR([5; 7]); -1)", dec!(-1)),
        ("IFERROR(3; 1/0)", dec!(3)),
    ]);
    assert_eq!(evaluated("IFERROR(pirce; 0)").unwrap_err().id, "link-unknown");
}

#[test]
fn a_rate_of_zero_or_next_to_it_is_no_special_case() {
    for rate in ["0", "1e-25", "-1e-15", "2e-13"] {
        let at_rate = |source: &str| value(&format!("ROUND({}; 6)", source.replace("RATE", rate)));
        assert_eq!(at_rate("PMT(RATE; 10; 1000; 500)"), dec!(-150));
        assert_eq!(at_rate("PV(RATE; 10; -100)"), dec!(1000));
        assert_eq!(at_rate("FV(RATE; 10; -100; 0; 1)"), dec!(1000));
        assert_eq!(at_rate("NPER(RATE; -100; 1000)"), dec!(10));
        assert_eq!(at_rate("PPMT(RATE; 3; 10; 1000)"), dec!(-100));
    }
    assert_exact(&[
        ("RATE(10; -100; 1000)", dec!(0)),
        ("RATE(10.5; -100; 1050)", dec!(0)),
        ("IRR([-100; 50; 50])", dec!(0)),
    ]);
}

#[test]
fn a_long_series_holds_where_its_growth_would_overflow() {
    let late = format!("[-100;{}50]", "0;".repeat(1500));
    assert_exact(&[
        ("PMT(50%; 100000; 1000)", dec!(-500)),
        ("PMT(-50%; 1000; 1000; -10)", dec!(5)),
        ("PV(20%; 480; -1; -5)", dec!(5)),
        ("IPMT(25%; 480; 480; 1000)", dec!(-50)),
        ("RATE(5000; -1; 50)", dec!(0.02)),
        ("RATE(1e9; -1; 50)", dec!(0.02)),
        (&format!("NPV(25%; [{}1])", "1;".repeat(1500)), dec!(4)),
    ]);
    assert_close(value(&format!("MIRR({late}; 30%; 30%)")), value("0.5^(1/1501) - 1"));
    assert_close(value(&format!("IRR({late})")), value("0.5^(1/1501) - 1"));
}

#[test]
fn a_near_total_loss_or_a_huge_gain_has_its_rate() {
    assert_exact(&[("IRR([-1e9; 1])", dec!(-0.999999999)), ("RATE(2; 0; -1e12; 1)", dec!(-0.999999))]);
    let within = |end: u32, days: u32| value(&format!("XIRR([-100; {end}]; DATE(2024; 1; 1) + [0; {days}])"));
    assert_eq!(within(1, 73), dec!(-0.9999999999));
    assert_eq!(within(1, 1), dec!(-1));
    assert_close(within(200, 10), value("2^36.5 - 1"));
}

#[test]
fn a_double_root_is_one_root() {
    let calls = [
        "IRR([-100; 220; -121])",
        "RATE(2; 220; -100; -341)",
        "XIRR([-100; 220; -121]; DATE(2021; 1; 1) + [0; 365; 730])",
    ];
    for source in calls {
        assert_eq!(evaluated(source), Ok((dec!(0.1), Vec::new())), "{source}");
    }
    // With y² = 1 + r, half a period's equation is 100·y + 441 / (y + 1) = 320, or (y − 1.1)² = 0.
    assert_eq!(evaluated("RATE(0.5; 441; 100; -320)"), Ok((dec!(0.21), Vec::new())));
}

#[test]
fn of_several_roots_the_smallest_positive_wins_whatever_the_guess_and_the_rest_are_named() {
    let choices = [
        ("IRR([-1000; 3600; -4310; 1716]; 30%)", dec!(0.1), "IRR has other roots: 20 %; 30 %"),
        ("IRR([-100; 220; -117])", dec!(0.3), "IRR has another root: -10 %"),
        ("IRR([-100; 170; -72])", dec!(-0.1), "IRR has another root: -20 %"),
        ("RATE(2; 230; -100; -362)", dec!(0.1), "RATE has another root: 20 %"),
    ];
    for (source, root, remark) in choices {
        assert_eq!(evaluated(source), Ok((root, vec![remark.to_owned()])), "{source}");
    }
    let (root, remarks) = evaluated("RATE(2.5; 230; -100; -500)").unwrap();
    assert_close(value(&format!("FV({root}; 2.5; 230; -100)")), dec!(-500));
    assert_eq!(remarks.len(), 1);
}

#[test]
fn each_term_of_an_annuity_comes_back_from_the_others() {
    for rate in [dec!(-0.02), dec!(0), dec!(0.00375), dec!(0.18)] {
        for (periods, future, timing) in [("24", 0, 0), ("7.25", -3000, 0), ("60", -2500, 1), ("10.5", 0, 1)]
        {
            let payment = value(&format!("PMT({rate}; {periods}; 10000; {future}; {timing})"));
            let solved = |head: String| value(&format!("{head}; {timing})"));
            assert_close(solved(format!("PV({rate}; {periods}; {payment}; {future}")), dec!(10000));
            assert_close(solved(format!("FV({rate}; {periods}; {payment}; 10000")), future.into());
            assert_close(solved(format!("NPER({rate}; {payment}; 10000; {future}")), value(periods));
            assert_close(solved(format!("RATE({periods}; {payment}; 10000; {future}")), rate);
        }
    }
}

#[test]
fn the_periods_add_up_to_the_whole() {
    let total = |call: &str| (1..=8).map(|period| value(&call.replace('#', &period.to_string()))).sum();
    for call in [
        "PPMT(7%; #; 8; -900)",
        "PPMT(-7%; #; 8; -900; 0; 1)",
        "CUMPRINC(7%; 8; -900; #; #; 1)",
        "VDB(1000; 100; 8; # - 1; #; 1.5)",
        "SYD(1000; 100; 8; #)",
        "DDB(1000; 100; 8; #; 3)",
    ] {
        assert_close(total(call), dec!(900));
    }
}

#[test]
fn a_bad_argument_is_named_and_told_apart_from_a_missing_root() {
    let refused = [
        "PMT(5%; 0; 100)",
        "PV(-100%; 5; 100)",
        "RATE(0; -1; 10)",
        "IPMT(5%; 11; 10; 100)",
        "EFFECT(5%; 0.9)",
        "SLN(100; 0; 0)",
        "SYD(100; 0; 5; 0)",
        "DDB(-100; 0; 5; 1)",
        "DDB(100; 0; 5; 1; 0)",
        "DB(100; 10; 5; 6)",
        "DB(100; 10; 5; 1; 13)",
        "VDB(100; 10; 5; 3; 2)",
        "VDB(100; 10; 1e9; 0; 1e9)",
        "CUMIPMT(5%; 10; 100; 0; 3)",
        "MROUND(5; -2)",
        "SUMPRODUCT([1; 2]; [3])",
        "STDEV.S(4)",
        "MEDIAN([])",
        "DATE(24; 3; 1)",
        "YEARFRAC(45000; 45100; 5)",
        "YEARFRAC(2024-01-01; 45100)",
        "XNPV(5%; [1; 2]; [45000])",
        "XIRR([-1; 2]; [1/3/2024; 1/3/2025])",
    ];
    let unsolvable =
        ["IRR([5; 7])", "IRR([])", "RATE(5; 10; 100)", "NPER(10%; -100; 1000)", "MIRR([-5; -7]; 0; 0)"];
    for (sources, id) in [(&refused[..], "formula-bad-argument"), (&unsolvable, NO_SOLUTION)] {
        for source in sources {
            let error = evaluated(source).unwrap_err();
            assert_eq!(error.id, id, "{source}");
            let function = named(source.split('(').next().unwrap()).unwrap();
            assert!(Language::ALL.iter().all(|own| error.text(*own).starts_with(function.name(*own))));
        }
    }
}

#[test]
fn no_argument_however_odd_makes_a_function_panic() {
    let odd = [
        "0",
        "1",
        "-1",
        "0.5",
        "-0.999999999",
        "12",
        "1e-28",
        "1e9",
        "9e18",
        "7e28",
        "-7e28",
        "2024",
        "2958465",
        "[]",
        "[7e28;7e28;-1e-28]",
        "[-1;0;3]",
        "[45000;1;2958465]",
        "",
    ];
    let mut dice = Dice::new();
    for function in all() {
        for _ in 0..400 {
            let count = function.required + dice.below(function.most.min(6) - function.required + 1);
            let arguments: Vec<_> = (0..count).map(|_| *dice.pick(&odd)).collect();
            let source = format!("{}({})", function.english, arguments.join(";"));
            let told =
                std::panic::catch_unwind(|| evaluated(&source).map_err(|error| error.text(Language::Czech)));
            assert!(told.is_ok(), "{source}");
        }
    }
}

#[test]
fn every_function_answers_to_both_names_and_has_its_help_and_its_line_in_the_manual() {
    let manual = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/docs/formulas.md")).unwrap();
    for function in all() {
        let ones = ";1".repeat(function.required);
        for name in
            [function.english, function.czech, &function.czech.to_lowercase(), &plain::fold(function.czech)]
        {
            let formula = parse(&format!("{name}({})", ones.trim_start_matches(';')), Marks::FILE).unwrap();
            assert!(formula.canonical().starts_with(&format!("{}(", function.english)), "{name}");
        }
        assert!(Language::ALL.iter().all(|language| !function.purpose(*language).is_empty()));
        let line = format!("| `{}` | `{}` |", function.signature(Language::English), function.czech);
        assert!(manual.contains(&line), "{line}");
    }
}
