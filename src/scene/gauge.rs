//! One value on a line divided into good and bad zones.

use super::axis::Extent;
use super::easel::{Easel, Label, middle};
use super::{Anchor, Ink};
use crate::engine::Tone;
use crate::engine::chart::Scale;

pub(super) const HEIGHT: usize = 4;

impl Easel<'_> {
    pub(super) fn gauge(&mut self, scale: &Scale) -> Option<()> {
        let inner = Extent::of(scale.limits.iter().copied())?;
        let margin = inner.span() / scale.limits.len().saturating_sub(1).max(1) as f64;
        let zones = Extent { low: inner.low - margin, high: inner.high + margin };
        // The outer zones stretch to hold the value, until they would crush the inner ones.
        let near = scale.value.map(|value| value.clamp(zones.low - zones.span(), zones.high + zones.span()));
        let extent = near.map_or(zones, |value| zones.with(value - margin / 4.0).with(value + margin / 4.0));
        let width = self.width as f64;
        let at = |value: f64| ((value - extent.low) / extent.span() * width).clamp(0.0, width);
        let limits = scale.limits.iter().map(|limit| at(*limit).round());
        let edges: Vec<_> = [0.0].into_iter().chain(limits).chain([width]).collect();
        for ((zone, tone), ends) in scale.zones.iter().zip(&scale.tones).zip(edges.windows(2)) {
            let ink = Ink::of(*tone, Ink::Faint);
            self.bar((ends[0], 1.1), (ends[1], 1.9), ink, false);
            let name = Label::new(self.caption(zone), ink).within((ends[1] - ends[0] - 1.0) as usize);
            self.write((((ends[0] + ends[1]) / 2.0, middle(3)), Anchor::Middle), name);
        }
        for (limit, x) in scale.limits.iter().zip(&edges[1..]) {
            let figure = Label::new(self.figure(*limit, self.kind), Ink::Faint);
            self.try_write(&[((*x, middle(2)), Anchor::Middle)], &figure);
        }
        if let Some(value) = scale.value {
            let zone = scale.limits.iter().filter(|limit| **limit < value).count();
            let tone = scale.tones.get(zone).filter(|_| !scale.limits.contains(&value));
            let ink = Ink::of(tone.copied().unwrap_or(Tone::Neutral), Ink::Plain);
            let pointer = match () {
                () if value < extent.low => "◀",
                () if value > extent.high => "▶",
                () => "▼",
            };
            let x = at(value).clamp(0.5, (width - 0.5).max(0.5));
            self.write(((x, middle(0)), Anchor::Middle), Label::new(pointer, ink));
            let sides = [((x + 1.5, middle(0)), Anchor::Start), ((x - 1.5, middle(0)), Anchor::End)];
            self.try_write(&sides, &Label::new(self.figure(value, self.kind), ink).strong_if(true));
        }
        Some(())
    }
}
