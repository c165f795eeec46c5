use super::axis::{Axis, Extent};
use super::*;
use crate::engine::chart::{Bars, Caption, Plot, Spot};
use crate::engine::{Kind, Num};
use crate::text::{Language, plain};
use crate::topics;

fn named(name: &str) -> Caption {
    Caption::Text(name.into())
}

fn scene(chart: &Chart, width: usize, height: usize) -> Scene {
    Scene::of(chart, &Labels::new(topics::first(), Language::English), width, height).unwrap()
}

fn place_of(scene: &Scene, wanted: &str) -> Point {
    let place = |mark: &Mark| match mark {
        Mark::Text { at, text, .. } if text == wanted => Some(*at),
        _ => None,
    };
    scene.marks.iter().find_map(place).unwrap_or_else(|| panic!("no {wanted} in {scene:?}"))
}

fn bars(scene: &Scene) -> Vec<(Point, Point, Ink)> {
    let bar = |mark: &Mark| match mark {
        Mark::Bar { from, to, ink, .. } => Some((*from, *to, *ink)),
        _ => None,
    };
    scene.marks.iter().filter_map(bar).collect()
}

#[test]
fn ticks_are_round_and_a_whole_number_of_cells_apart() {
    for (low, high) in [(0.0, 1.0), (-120e3, 2.3e6), (0.071, 0.094), (-5.0, -1.0), (999.0, 1013.0)] {
        for room in 4..40 {
            let axis = Axis::even(Extent { low, high }, room, 2, Kind::Number, Language::English);
            assert!(axis.length < room && axis.holds(low) && axis.holds(high), "{axis:?}");
            let cells: Vec<_> = axis.ticks.iter().map(|(tick, _)| axis.at(*tick)).collect();
            assert!(cells.len() > 1 && cells.iter().all(|at| (at - at.round()).abs() < 1e-6), "{axis:?}");
        }
    }
    let axis = Axis::even(Extent { low: 0.0, high: 2e6 }, 13, 3, Kind::Money, Language::Czech);
    let texts: Vec<_> = axis.ticks.into_iter().map(|(_, text)| text).collect();
    assert_eq!(texts, ["0", "0,5 mil.", "1,0 mil.", "1,5 mil.", "2,0 mil."]);
}

#[test]
fn bars_start_at_zero_lying_and_upright() {
    let values = [100, 110, 120].map(Num::from);
    for names in [["first", "second", "third"], ["1", "2", "3"]] {
        let chart = Bars::of(names.map(named).into_iter().zip(values)).chart("", Kind::Number);
        let length = |(from, to, _): &(Point, Point, Ink)| (to.0 - from.0) * (to.1 - from.1);
        let lengths: Vec<_> = bars(&scene(&chart, 60, 12)).iter().map(length).collect();
        assert!((lengths[2] / lengths[0] - 1.2).abs() < 1e-9, "{lengths:?}");
    }
}

#[test]
fn a_line_is_named_at_its_end_and_a_spot_beside_its_point() {
    let line = |from: i32, to: i32| [(Num::ZERO, from.into()), (Num::from(10), to.into())];
    let plot = Plot::against(named("x"), Kind::Number)
        .line(named("Up"), line(0, 100))
        .line(named("Flat"), line(40, 40));
    let spot = Spot::at(named("Even"), 4.into(), 40.into()).reading(4.into(), Kind::Number);
    let scene = scene(&plot.spot(spot).chart("", Kind::Number), 60, 13);
    assert_eq!(place_of(&scene, "Up").1, place_of(&scene, "100").1);
    assert_eq!(place_of(&scene, "Flat").1, place_of(&scene, "40").1);
    assert!((place_of(&scene, "Even 4").1 - place_of(&scene, "40").1).abs() <= 2.0);
}

#[test]
fn a_rise_in_costs_is_bad() {
    let step = |name, amount: i32| (named(name), Num::from(amount));
    let chart =
        Chart::waterfall("", Kind::Money, step("a", 10), [step("b", 4), step("c", -1)], step("d", 13));
    let inks = |chart: &Chart| bars(&scene(chart, 60, 8)).iter().map(|bar| bar.2).collect::<Vec<_>>();
    assert_eq!(inks(&chart)[1..3], [Ink::Good, Ink::Bad]);
    assert_eq!(inks(&chart.where_a_rise_is(Tone::Bad))[1..3], [Ink::Bad, Ink::Good]);
}

#[test]
fn no_label_of_any_example_is_cut_off_or_lies_on_another() {
    for sheet in topics::sheets() {
        let (charts, labels) = (
            sheet.compute(&topics::tests::example(sheet, Language::Czech)).charts(),
            Labels::new(sheet, Language::Czech),
        );
        for (chart, (width, height)) in
            charts.iter().flat_map(|own| [(40, 8), (78, 13), (104, 22)].map(|size| (own, size)))
        {
            let Some(scene) = Scene::of(chart, &labels, width, height) else { continue };
            let mut taken = vec![false; width * height];
            for mark in &scene.marks {
                let Mark::Text { at, anchor, text, .. } = mark else { continue };
                let start = (at.0 - plain::width(text) as f64 * anchor.share()).round();
                let context = format!("{} at {width}×{height}: {text}", sheet.id);
                assert!(start >= 0.0 && start as usize + plain::width(text) <= width, "{context}");
                let cells = &mut taken[at.1 as usize * width + start as usize..][..plain::width(text)];
                assert!(!cells.contains(&true), "{context}");
                cells.fill(true);
            }
        }
    }
}

#[test]
fn figures_of_any_size_stay_inside_the_picture() {
    use rand::{RngExt, SeedableRng};
    let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(1);
    let labels = Labels::new(topics::first(), Language::Czech);
    for round in 0..600 {
        let (count, power) = ([0, 1, 2, 3, 7, 90][round % 6], random.random_range(-20..24));
        let offset = if round % 5 == 0 { 1e9 } else { 0.0 };
        let mut figure = || {
            let value = (offset + f64::from(random.random_range(-3..9))) * 10f64.powi(power) / (1.0 + offset);
            crate::engine::decimal::from_float(value).map_or(Num::ZERO, Num::known)
        };
        let (xs, ys): (Vec<_>, Vec<_>) = (0..count).map(|_| (figure(), figure())).unzip();
        let names = || (0..count).map(|index| named(["漢字 name", "", "7"][(index + round) % 3]));
        let kind = [Kind::Money, Kind::Percent, Kind::Integer, Kind::Date][round / 6 % 4];
        let bars = Bars::by(names()).series(named("a"), xs.clone()).level(named("b"), figure());
        let charts = [
            Plot::against(named("x"), kind)
                .line(named("a"), xs.iter().copied().zip(ys.clone()))
                .chart("", Kind::Number),
            Plot::over(named("x"), names()).trend(named("a"), ys.clone()).chart("", Kind::Integer),
            bars.clone().series(named("c"), ys.clone()).stacked().chart("", Kind::Percent),
            bars.clone().with_line(named("c"), ys.clone()).chart("", Kind::Money),
            bars.radar("", Kind::Percent),
            Chart::waterfall(
                "",
                Kind::Money,
                (named("a"), figure()),
                names().zip(ys),
                (named("b"), figure()),
            ),
        ];
        let (width, height) = (random.random_range(20..130), random.random_range(3..26));
        let is_inside = |(x, y): &Point| {
            (-1.0..=width as f64 + 1.0).contains(x) && (-1.0..=height as f64 + 1.0).contains(y)
        };
        for chart in &charts {
            for mark in Scene::of(chart, &labels, width, height).into_iter().flat_map(|scene| scene.marks) {
                let holds = match &mark {
                    Mark::Bar { from, to, .. } => is_inside(from) && is_inside(to),
                    Mark::Line { points, .. } => points.iter().all(is_inside),
                    _ => true,
                };
                assert!(holds, "{mark:?} at {width}×{height} in round {round}");
            }
        }
    }
}

#[test]
fn a_cut_name_keeps_the_numeral_that_tells_it_apart() {
    let cut = |text: &str, room| super::easel::Label::new(text, Ink::Plain).within(room).text;
    assert_eq!(cut("Příspěvek na úhradu II", 12), "Přís. na… II");
    assert_eq!(cut("Příspěvek na úhradu II", 22), "Příspěvek na úhradu II");
}
