//! Takes down the letters that a page draws, and notices when it is a picture instead.

use std::time::{Duration, Instant};

use hayro_interpret::font::{Glyph, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::kurbo::{BezPath, Point, Rect};
use hayro_interpret::{BlendMode, ClipPath, Device, DrawMode, DrawProps, Image, ImageDrawProps, SoftMask};

use crate::exchange::import::source::print::{Letter, Page, Surface};
use crate::text::Message;

const MOST_MARKS: usize = 5_000_000;
const LONGEST_READING: Duration = Duration::from_secs(20);
/// Glyphs are measured in thousandths of the font's size.
const EM: f64 = 1_000.0;
/// A scan may have a stamp or a page number in real text.
const FEWEST_LETTERS: usize = 200;
/// So many shapes with no text are letters that were turned into curves.
const FEWEST_CURVES: usize = 300;

/// What one file may draw. Forms that call each other make a tiny file draw without end.
pub(super) struct Budget {
    marks: usize,
    start: Instant,
}

impl Budget {
    pub(super) fn new() -> Self {
        Self { marks: 0, start: Instant::now() }
    }

    /// The interpreter cannot be told to stop, so this unwinds through it to `contained`.
    fn spend(&mut self, marks: usize) {
        self.marks += marks;
        if self.marks > MOST_MARKS || self.start.elapsed() > LONGEST_READING {
            std::panic::resume_unwind(Box::new(Message::new("import-pdf-too-large")));
        }
    }
}

pub(super) struct Ink<'a> {
    paper: Rect,
    budget: &'a mut Budget,
    /// By the quarter turns of their direction, each as if it ran from left to right.
    letters: [Vec<Letter>; 4],
    /// Letters whose font does not say what they are.
    nameless: usize,
    curves: usize,
    pictured_area: f64,
}

impl<'a> Ink<'a> {
    pub(super) fn new(paper: Rect, budget: &'a mut Budget) -> Self {
        Self { paper, budget, letters: Default::default(), nameless: 0, curves: 0, pictured_area: 0.0 }
    }

    pub(super) fn into_page(self, number: u32) -> Page {
        let letters = self.letters.into_iter().max_by_key(Vec::len).unwrap_or_default();
        let is_pictured = self.pictured_area > self.paper.area() / 5.0 || self.curves > FEWEST_CURVES;
        let surface = match () {
            () if self.nameless > letters.len() => Surface::Cipher,
            () if is_pictured && letters.len() < FEWEST_LETTERS => Surface::Picture,
            () => Surface::Text,
        };
        Page::of_letters(number, surface, if surface == Surface::Cipher { Vec::new() } else { letters })
    }
}

impl Device<'_> for Ink<'_> {
    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, '_>, props: DrawProps<'_>, mode: &DrawMode) {
        self.budget.spend(run.glyphs().len());
        // Text that cannot be seen is what a machine has guessed from a scan.
        if matches!(mode, DrawMode::Invisible) {
            return;
        }
        for glyph in run.glyphs() {
            let [across, down, _, _, x, y] = (props.transform * glyph.transform()).as_coeffs();
            let (turns, scale, skew, left, baseline) = match () {
                () if across > down.abs() => (0, across, down, x, y),
                () if -across > down.abs() => (2, -across, down, -x, -y),
                () if down > 0.0 => (1, down, across, y, -x),
                () => (3, -down, across, -y, x),
            };
            // A watermark runs aslant.
            if !(scale.is_normal() && skew.abs() < scale / 10.0 && self.paper.contains(Point::new(x, y))) {
                continue;
            }
            let advance = match &**glyph {
                Glyph::Outline(own) => own.advance_width(),
                Glyph::Type3(own) => own.advance_width(),
            };
            let (size, width) = (scale * EM, scale * advance.map_or(EM / 2.0, f64::from));
            let mut put = |character, index: usize, count: usize| {
                let (width, left) = (width / count as f64, left + width * index as f64 / count as f64);
                self.letters[turns].push(Letter { character, left, right: left + width, baseline, size });
            };
            match glyph.as_unicode() {
                Some(BfString::Char(own))
                    if !own.is_control() && !('\u{e000}'..='\u{f8ff}').contains(&own) =>
                {
                    put(own, 0, 1);
                }
                Some(BfString::String(text)) => {
                    let count = text.chars().take(8).count();
                    text.chars().take(count).enumerate().for_each(|(index, own)| put(own, index, count));
                }
                _ => self.nameless += 1,
            }
        }
    }

    fn draw_image(&mut self, image: Image<'_, '_>, props: ImageDrawProps<'_>) {
        self.budget.spend(1);
        self.pictured_area +=
            props.transform.determinant().abs() * f64::from(image.width()) * f64::from(image.height());
    }

    fn draw_path(&mut self, path: &BezPath, _: DrawProps<'_>, _: &DrawMode) {
        self.budget.spend(1);
        self.curves += usize::from(path.elements().len() > 8);
    }

    fn draw_rect(&mut self, _: &Rect, _: DrawProps<'_>, _: &DrawMode) {
        self.budget.spend(1);
    }

    /// Every form pushes one, and costs much more than a letter.
    fn push_clip_path(&mut self, _: &ClipPath) {
        self.budget.spend(10);
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'_>>, _: BlendMode) {
        self.budget.spend(10);
    }

    fn pop_clip(&mut self) {}

    fn pop_transparency_group(&mut self) {}
}
