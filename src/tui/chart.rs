//! Draws a chart's scene in the characters of a terminal.

mod raster;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Modifier, Style};

use self::raster::Raster;
use super::widgets::{Area, Paint, style};
use crate::engine::chart::Chart;
use crate::scene::{Ink, Mark, Role, Scene};
use crate::text::{Labels, plain};

/// What curves are drawn with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Strokes {
    #[default]
    Braille,
    /// Half blocks, for a font that has no braille.
    Blocks,
}

/// The lines that the chart can put to use.
pub(crate) fn height(chart: &Chart, labels: &Labels) -> usize {
    Scene::tallest(chart, labels)
}

/// False if the chart has nothing to show. Captions are looked up in `labels`.
pub(crate) fn draw(
    chart: &Chart,
    labels: &Labels,
    strokes: Strokes,
    area: Rect,
    buffer: &mut Buffer,
) -> bool {
    if area.high() < 3 || area.wide() < 20 {
        buffer.left(area, &labels.language.say("chart-too-small"), style::FAINT);
        return true;
    }
    let Some(scene) = Scene::of(chart, labels, area.wide(), area.high()) else { return false };
    let mut raster = Raster::new(area.wide(), area.high(), strokes);
    for mark in &scene.marks {
        match mark {
            Mark::Area { corners, ink: ink @ (Ink::Good | Ink::Bad) } => raster.area(corners, *ink),
            Mark::Rule { from, to, role: Role::Axis } => raster.rule(*from, *to, Ink::Faint),
            Mark::Rule { from, to, role: Role::Guide } => raster.guide(*from, *to),
            Mark::Box { from, to, ink } => raster.outline(*from, *to, *ink),
            Mark::Bar { from, to, ink, is_upright: true } => raster.column(*from, *to, *ink),
            Mark::Bar { from, to, ink, is_upright: false } => raster.row(*from, *to, *ink),
            Mark::Line { points, ink } => raster.line(points, *ink),
            Mark::Dot { at, ink, is_large } => raster.dot(*at, *ink, *is_large),
            Mark::Area { .. } | Mark::Rule { role: Role::Grid, .. } | Mark::Text { .. } => {}
        }
    }
    for (position, glyph) in area.positions().zip(raster.glyphs()) {
        if let Some((glyph, cell)) = glyph.zip(buffer.cell_mut(position)) {
            let behind = glyph.behind.and_then(|ink| style_of(ink).fg);
            cell.set_char(glyph.symbol).set_style(Style { bg: behind, ..style_of(glyph.ink) });
        }
    }
    for mark in &scene.marks {
        if let Mark::Text { at: (x, y), anchor, text, ink, is_strong } = mark {
            let width = plain::width(text);
            let place =
                area.line(*y as usize).span((x - width as f64 * anchor.share()).round() as usize, width);
            let weight = if *is_strong { Modifier::BOLD } else { Modifier::empty() };
            buffer.left(place, text, style_of(*ink).add_modifier(weight));
        }
    }
    true
}

fn style_of(ink: Ink) -> Style {
    match ink {
        Ink::Plain => style::PLAIN,
        Ink::Faint => style::FAINT,
        Ink::Series(index) => style::series(index.into()),
        Ink::Good => style::GOOD,
        Ink::Watch => style::WARNING,
        Ink::Bad => style::BAD,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;
    use crate::topics;

    fn drawn(chart: &Chart, labels: &Labels, strokes: Strokes, width: u16, height: u16) -> String {
        let mut buffer = Buffer::empty(Rect::new(0, 0, width, height));
        draw(chart, labels, strokes, buffer.area, &mut buffer);
        buffer.content.iter().map(|cell| cell.symbol()).collect()
    }

    #[test]
    fn every_chart_draws_at_any_size_and_the_fallback_has_no_braille() {
        let has_braille = |text: &str| text.contains(|own| ('\u{2800}'..='\u{28ff}').contains(&own));
        let mut curves = 0;
        for sheet in topics::sheets() {
            let labels = Labels::new(sheet, Language::English);
            for chart in sheet.compute(&topics::tests::example(sheet, labels.language)).charts() {
                for (width, height) in [(0, 0), (20, 3), (21, 4), (20, 30), (200, 3), (33, 6), (70, 16)] {
                    assert!(
                        !has_braille(&drawn(&chart, &labels, Strokes::Blocks, width, height)),
                        "{}",
                        sheet.id
                    );
                }
                curves += usize::from(has_braille(&drawn(&chart, &labels, Strokes::Braille, 70, 16)));
            }
        }
        assert!(curves > 20);
    }
}
