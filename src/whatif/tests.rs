mod bridging;
mod optimising;
mod replaying;
mod risk;
mod seeking;
mod simulating;

use rust_decimal::{Decimal, dec};

use super::compare::Comparison;
use super::quantity::locate;
use super::*;
use crate::engine::{RowEdit, Value};
use crate::session::setups::Varied;
use crate::session::{Place, file};
use crate::text::read::Marks;
use crate::{assets, topics};

impl Answer {
    fn to(document: &Document, setup: &Setup) -> Result<Self, Message> {
        Question::new(document, setup, &mut Solver::default())?.answer(&Watch::default())
    }
}

fn example(sheet: &str) -> Document {
    Document::of(Document::default().example_page(topics::find(sheet).unwrap(), Language::English))
}

fn study() -> Document {
    file::read(&assets::sample("investment-study.ron").unwrap()).unwrap().0
}

fn enter(document: &mut Document, at: &str, text: &str) {
    let at = locate(document, Side::Input, at).unwrap();
    let sheet = document.page(&at.page).unwrap().sheet;
    document.set(&at, crate::formula::entry::read(sheet, at.path, text, Marks::FILE).unwrap());
}

/// A scratchpad in which `y` is a formula of `x`.
fn function(present: &str, formula: &str) -> Document {
    scratchpad(&[("x", present), ("y", &format!("={formula}"))])
}

/// Each of `vary` is `path` or `path=values`.
fn setup(document: &Document, tool: Tool, result: &str, vary: &[&str], target: &str) -> Setup {
    let place = |side, path| Place::from(&locate(document, side, path).unwrap());
    let mut setup = Setup::new(tool.id(), place(Side::Result, result));
    for text in vary {
        let (path, values) = text.split_once('=').unwrap_or((text, ""));
        setup.vary.push(Varied::new(quantity::locate_input(document, path).unwrap(), values.to_owned()));
    }
    setup.target = target.to_owned();
    setup
}

fn refusal(document: &Document, setup: &Setup) -> String {
    Answer::to(document, setup).err().unwrap().text(Language::English)
}

/// The result that the session gives once `values` are typed in, found without any tool.
fn recomputed(document: &Document, values: &[(&Quantity, Decimal)], result: &Quantity) -> Option<Decimal> {
    let mut document = document.clone();
    values.iter().for_each(|(input, value)| input.apply(&mut document, *value));
    Solver::default().value(&document, &result.address).ok()?.number()
}

/// A replay multiplies in another order than a power does, which shows past the 20th digit.
#[track_caller]
fn assert_agree(found: Option<Decimal>, recomputed: Option<Decimal>, what: impl std::fmt::Debug) {
    let is_near = found
        .zip(recomputed)
        .is_some_and(|(one, other)| (one - other).abs() <= dec!(1e-19) * other.abs().max(Decimal::ONE));
    assert!(found == recomputed || is_near, "{what:?}: {found:?} is not {recomputed:?}");
}

/// A scratchpad with these names and formulas.
fn scratchpad(rows: &[(&str, &str)]) -> Document {
    let rows: Vec<_> = rows
        .iter()
        .map(|(name, formula)| format!(r#"{{"name": "{name}", "formula": "{formula}"}}"#))
        .collect();
    file::read(&format!(
        r#"(format: 1, pages: [(sheet: "scratchpad", inputs: {{"rows": [{}]}})])"#,
        rows.join(",")
    ))
    .unwrap()
    .0
}

fn table(document: &Document, setup: &Setup) -> (Subject, sweep::Table) {
    let Answer { subject, finding: Finding::Sweep(table) } = Answer::to(document, setup).unwrap() else {
        panic!()
    };
    (subject, *table)
}

#[test]
fn every_worksheet_sweeps_and_seeks_from_its_defaults() {
    for sheet in topics::sheets() {
        let (document, solver) = (example(sheet.id), &mut Solver::default());
        let is_numeric = |field: &crate::engine::Field| field.kind.is_numeric();
        if !sheet.results().iter().any(|field| is_numeric(field) || field.columns.iter().any(is_numeric)) {
            continue;
        }
        let mut setup = start::setup(Tool::Sweep, &document, &Place::on(&sheet.id.into()), None, solver);
        let (Subject { result, .. }, table) = table(&document, &setup);
        let sweep::Axis { input, values } = &table.plan.rows;
        let results: Vec<_> = (0..values.len()).map(|row| table.value(row, 0)).collect();
        for (value, found) in values.iter().zip(&results) {
            assert_agree(*found, recomputed(&document, &[(input, *value)], &result), (sheet.id, value));
        }
        let target = results.iter().flatten().find(|own| Some(**own) != result.present);
        let target = *target
            .unwrap_or_else(|| panic!("{}: {} does not move {}", sheet.id, input.address, result.address));
        (setup.tool, setup.target) = ("seek".into(), notation::joined(&[target], result.kind()));
        let Finding::Seek(sought) = Answer::to(&document, &setup).unwrap().finding else { panic!() };
        let seek::Outcome::Exact(point) = sought.outcome else {
            panic!("{}: {:?}", sheet.id, sought.outcome)
        };
        let reached = recomputed(&document, &[(input, point.input)], &result).unwrap();
        assert!((reached - target).abs() < dec!(0.000001), "{}: {reached} for {target}", sheet.id);
    }
}

#[test]
fn a_tool_starts_from_a_result_that_has_a_value() {
    let mut document = example("break-even");
    enter(&mut document, "unit_variable_cost", "");
    let cursor = Place::on(&"break-even".into());
    let setup = start::setup(Tool::Tornado, &document, &cursor, None, &mut Solver::default());
    assert_eq!(setup.result.result, "revenue");
}

#[test]
fn a_two_way_table_follows_links_and_the_scenario() {
    let mut document = study();
    document.active = document.find_scenario("dear money").unwrap();
    let (subject, table) = table(&document, &document.setups.setups[1]);
    let (rows, columns) = (&table.plan.rows, table.plan.columns.as_ref().unwrap());
    assert_eq!((rows.values.len(), columns.values.len()), (7, 4));
    let values = [(&rows.input, dec!(17)), (&columns.input, dec!(440000))];
    assert_eq!(table.value(1, 3), recomputed(&document, &values, &subject.result));
    assert_ne!(table.value(1, 3), recomputed(&study(), &values, &subject.result));
}

#[test]
fn a_table_marks_its_change_of_sign_and_keeps_undefined_cells() {
    let document = function("1", "SQRT(x)-2");
    let (_, table) = table(&document, &setup(&document, Tool::Sweep, "y", &["x=-1;1;4;9;1"], ""));
    assert_eq!(
        Vec::from_iter((0..5).map(|row| table.crosses(row, 0, dec!(0)))),
        [false, false, true, false, true]
    );
    assert!(table.cells[0][0].as_ref().unwrap_err().text(Language::English).contains("no real value"));
}

#[test]
fn the_values_of_an_axis_are_round_and_within_the_range() {
    let values = |sheet, vary| {
        let document = example(sheet);
        let mut setup =
            start::setup(Tool::Sweep, &document, &Place::on(&sheet.into()), None, &mut Solver::default());
        setup.vary = self::setup(&document, Tool::Sweep, &setup.result.result, &[vary], "").vary;
        let axis = table(&document, &setup).1.plan.rows;
        notation::joined(&axis.values, axis.input.kind())
    };
    assert_eq!(values("appraisal", "rate"), "7%:7.5%:8%:8.5%:9%:9.5%:10%:10.5%:11%");
    assert_eq!(values("appraisal", "rate=10:5:2"), "10%:8%:6%:5%");
    assert_eq!(values("appraisal", "outlay=0:400"), "0:50:100:150:200:250:300:350:400");
    assert_eq!(values("appraisal", "flows.1.repeat"), "1:2:3:4:5:6:7:8:9");
}

#[test]
fn a_faulty_set_up_is_refused_with_its_cause() {
    let document = example("appraisal");
    for (tool, result, vary, cause) in [
        (Tool::Sweep, "npv", &["rate=1:2:0"][..], "not zero"),
        (Tool::Sweep, "npv", &["outlay=0:1e20:1"], "at most 1000 values"),
        (Tool::Sweep, "npv", &["outlay=1:999:1", "rate=1:999:1"], "100000 cells"),
        (Tool::Sweep, "npv", &["flows.1.repeat=1.5;2"], "whole number"),
        (Tool::Sweep, "npv", &["rate", "rate"], "named twice"),
        (Tool::Seek, "verdict", &["rate"], "not a number"),
        (Tool::Seek, "npv", &["flows.9.amount"], "flows.9.amount"),
        (Tool::Simulate, "npv", &["rate=uniform:9:5"], "lowest to the highest"),
        (Tool::Simulate, "npv", &["rate=normal:9:-1"], "must not be negative"),
        (Tool::Simulate, "npv", &["rate=normal:9"], "normal:mean:deviation"),
        (Tool::Simulate, "npv", &["low_rate"], "blank or zero"),
        (Tool::Tornado, "trials.9.npv", &[], "undefined now"),
    ] {
        let refusal = refusal(&document, &setup(&document, tool, result, vary, ""));
        assert!(refusal.contains(cause), "{vary:?}: {refusal}");
    }
}

#[test]
fn the_largest_figures_overflow_nothing() {
    let largest = Decimal::MAX;
    for present in [largest, -largest, Decimal::new(1, 28)] {
        let document = function(&present.to_string(), "x");
        let (range, spread) = (format!("x=-{largest}:{largest}"), format!("x=normal:{largest}:{largest}"));
        let cases = [(Tool::Seek, "x"), (Tool::Sweep, "x"), (Tool::Sweep, &range), (Tool::Tornado, "x")];
        for (tool, vary) in cases.into_iter().chain([(Tool::Simulate, &*range), (Tool::Simulate, &spread)]) {
            let mut setup = setup(&document, tool, "y", &[vary], &(-present).to_string());
            setup.trials = "50".into();
            let answer = Answer::to(&document, &setup).unwrap();
            assert!(
                !crate::exchange::whatif::sections::answer(&answer, Audience::People, Language::Czech)
                    .blocks
                    .is_empty()
            );
        }
    }
}

#[test]
fn a_tornado_ranks_inputs_across_links_and_its_switching_values_hold() {
    let document = study();
    let Answer { subject, finding: Finding::Tornado(tornado) } =
        Answer::to(&document, &document.setups.setups[2]).unwrap()
    else {
        panic!()
    };
    let names: Vec<_> = tornado.bars.iter().map(|bar| bar.input.name.label(Language::English)).collect();
    assert_eq!(names[..3], ["price", "unit_cost", "volume"]);
    assert!(tornado.bars.iter().any(|bar| bar.input.name.path == "wacc.sources.1.rate"));
    assert!(tornado.bars.iter().all(|bar| bar.input.name.path != "project.rate"), "a link feeds it");
    for bar in &tornado.bars[..3] {
        let npv = recomputed(&document, &[(&bar.input, bar.switching.unwrap())], &subject.result).unwrap();
        assert!(npv.abs() < dec!(0.000001), "{npv}");
    }
    assert_eq!([tornado.bars[0].ends[0].input, tornado.bars[0].ends[1].input], [dec!(16.2), dec!(19.8)]);
}

#[test]
fn scenarios_compare_by_the_inputs_that_differ_and_by_results() {
    let comparison = Comparison::of(&study(), &[]);
    assert_eq!(
        comparison.headings(Language::English),
        ["Base", "Weak demand", "Strong demand", "Dear money"]
    );
    let volume = &comparison.inputs[0];
    assert_eq!(volume.values, [400_000, 340_000, 460_000, 400_000].map(|own| Some(Value::from(own))));
    let wacc = comparison.results.iter().find(|line| line.name.path == "wacc.wacc").unwrap();
    // 0.6 × 3 points + 0.4 × 2.5 points × 0.79
    assert_eq!([1, 3].map(|scenario| wacc.difference(scenario)), [Some(dec!(0)), Some(dec!(0.0259))]);
}

#[test]
fn set_ups_follow_a_renamed_page_and_a_moved_row() {
    let mut document = study();
    document.rename_page(&"assumptions".into(), &"plan".into());
    document.edit_rows(&"plan".into(), "rows", RowEdit::Swap(0, 2));
    let cell = &document.setups.setups[0].vary[0].cell;
    assert_eq!((&*cell.page, &*cell.input), ("plan", "rows.1.formula"));
    document.edit_rows(&"plan".into(), "rows", RowEdit::Remove { from: 0, count: 1 });
    assert_eq!(refusal(&document, &document.setups.setups[0]), "choose a numeric cell");
}

#[test]
fn set_ups_survive_a_save_with_what_this_release_does_not_know() {
    let text = assets::sample("investment-study.ron").unwrap();
    let text = text.replace(r#"(tool: "tornado","#, r#"(tool: "optimise", limits: [1.50, 2],"#);
    let (document, cursor) = file::read(&text).unwrap();
    let written = file::write(&document, &cursor).unwrap();
    assert!(
        written.contains("limits: [1.50, 2]") && written.contains(r#"values: "normal:18:0.5""#),
        "{written}"
    );
    assert_eq!(file::read(&written).unwrap().0.setups, document.setups);
}

#[test]
fn what_is_typed_in_one_language_reads_back_in_the_other() {
    let kind = crate::engine::Kind::Percent;
    let held = notation::canonical("troj : 4,5 : 6 % : 2*4", kind, Marks::typed(Language::Czech)).unwrap();
    assert_eq!(held, "triangular:4.5%:6%:8%");
    assert_eq!(notation::editable(&held, kind, Language::Czech), "trojúhelníkové : 4,5 % : 6 % : 8 %");
}
