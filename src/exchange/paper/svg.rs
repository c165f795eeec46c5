//! A chart's scene as SVG.

use crate::scene::{Anchor, CELL_ASPECT, Ink, Mark, Point, Role, Scene};
use crate::text::plain;

/// Of a cell, in the units of the picture.
const WIDTH: f64 = 6.0;
const HEIGHT: f64 = WIDTH * CELL_ASPECT;
/// Letters of this size are on average narrower than a cell, also in a wide font.
const FONT_SIZE: f64 = 9.8;
/// In cells, on average.
const LETTER_WIDTH: f64 = 0.92;

pub(super) fn write(scene: &Scene, columns: usize, title: &str) -> String {
    let (width, height) = (columns as f64 * WIDTH + 4.0, scene.height as f64 * HEIGHT + 4.0);
    let marks: String = scene.marks.iter().map(mark).collect();
    format!(
        "<svg viewBox=\"-2 -2 {width:.0} {height:.0}\" role=\"img\" aria-label=\"{}\" font-size=\"{FONT_SIZE}\">\n{marks}</svg>",
        escaped(title)
    )
}

fn scaled((x, y): Point) -> Point {
    (x * WIDTH, y * HEIGHT)
}

fn colour(ink: Ink) -> String {
    format!("#{:06x}", ink.rgb())
}

fn listed(points: &[Point]) -> String {
    points.iter().map(|at| scaled(*at)).map(|(x, y)| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
}

fn rectangle(from: Point, to: Point, inset: f64, paint: &str) -> String {
    let ((left, top), (right, bottom)) = (scaled(from), scaled(to));
    let (x, width) = (left + inset, (right - left - 2.0 * inset).max(0.4));
    format!(
        "<rect x=\"{x:.1}\" y=\"{top:.1}\" width=\"{width:.1}\" height=\"{:.1}\" {paint}/>\n",
        bottom - top
    )
}

fn mark(mark: &Mark) -> String {
    match mark {
        Mark::Area { corners, ink } => {
            format!("<polygon points=\"{}\" fill=\"{}\" opacity=\".16\"/>\n", listed(corners), colour(*ink))
        }
        Mark::Rule { from, to, role } => {
            let paint = match role {
                Role::Axis => "stroke=\"#8a909c\" stroke-width=\".8\"",
                Role::Grid => "stroke=\"#e2e5ea\" stroke-width=\".7\"",
                Role::Guide => "stroke=\"#565d6b\" stroke-width=\".8\" stroke-dasharray=\"3 2\"",
            };
            format!("<polyline points=\"{}\" {paint}/>\n", listed(&[*from, *to]))
        }
        Mark::Box { from, to, ink } => {
            let paint = format!("rx=\"4\" fill=\"none\" stroke=\"{}\" stroke-width=\".9\"", colour(*ink));
            rectangle(*from, *to, 0.0, &paint)
        }
        Mark::Bar { from, to, ink, is_upright } => {
            rectangle(*from, *to, if *is_upright { 0.4 } else { 0.0 }, &format!("fill=\"{}\"", colour(*ink)))
        }
        Mark::Line { points, ink } => format!(
            "<polyline points=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\" stroke-linejoin=\"round\"/>\n",
            listed(points),
            colour(*ink),
            if *ink == Ink::Faint { 0.5 } else { 1.7 }
        ),
        Mark::Dot { at, ink, is_large } => {
            let ((x, y), radius) = (scaled(*at), if *is_large { 3.8 } else { 2.6 });
            format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{}\" stroke=\"#fff\" stroke-width=\".7\"/>\n",
                colour(*ink)
            )
        }
        Mark::Text { at, anchor, text, ink, is_strong } => {
            let (x, y) = scaled(*at);
            // It covers the grid and dashed lines behind it.
            let width = plain::width(text) as f64 * LETTER_WIDTH;
            let left = at.0 - width * anchor.share();
            let backing = rectangle((left, at.1 - 0.3), (left + width, at.1 + 0.3), 0.0, "fill=\"#fff\"");
            let anchor = match anchor {
                Anchor::Start => "start",
                Anchor::Middle => "middle",
                Anchor::End => "end",
            };
            format!(
                "{backing}<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\" fill=\"{}\"{}>{}</text>\n",
                y + FONT_SIZE * 0.35,
                colour(*ink),
                if *is_strong { " font-weight=\"bold\"" } else { "" },
                escaped(text)
            )
        }
    }
}

/// One line that a browser will only display, in an element or in a quoted attribute.
pub(super) fn escaped(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    for character in plain::printable(text).chars() {
        match character {
            '&' => html += "&amp;",
            '<' => html += "&lt;",
            '>' => html += "&gt;",
            '"' => html += "&quot;",
            other => html.push(other),
        }
    }
    html
}
