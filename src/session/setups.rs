//! The what-if tools that a user has set up. Figures are text, as a cell's are, and are read on use.

use super::Place;
use super::record::open_records;

open_records! {
    pub(crate) struct Setups as "WhatIf" {
        setups: Vec<Setup>,
    }

    /// What one tool is asked. A blank figure takes the tool's default.
    pub(crate) struct Setup as "Setup" {
        /// The tool's subcommand. One that this release does not know is kept and left alone.
        tool: String,
        result: Place,
        vary: Vec<Varied>,
        /// The value to seek, or the threshold that the result is judged by.
        target: String,
        /// How far a tornado moves each input.
        swing: String,
        trials: String,
        seed: String,
        /// `below` or `above`: the side of the threshold on which a trial misses.
        miss: String,
    }

    pub(crate) struct Varied as "Varied" {
        cell: Place,
        /// A data table's values or a simulation's distribution, as on the command line.
        values: String,
    }
}

impl Setups {
    pub(super) fn unknown_fields(&self) -> impl Iterator<Item = &str> {
        let varied = self.setups.iter().flat_map(|setup| &setup.vary).map(|varied| &varied.foreign);
        let records = self.setups.iter().map(|setup| &setup.foreign).chain(varied).chain([&self.foreign]);
        records.flatten().map(|(name, _)| *name)
    }

    /// Every cell named, so that it can follow a renamed page or a moved row.
    pub(super) fn places_mut(&mut self) -> Vec<&mut Place> {
        let mut places = Vec::new();
        for Setup { result, vary, .. } in &mut self.setups {
            places.push(result);
            places.extend(vary.iter_mut().map(|varied| &mut varied.cell));
        }
        places
    }
}

impl Setup {
    pub(crate) fn new(tool: &str, result: Place) -> Self {
        Self { tool: tool.to_owned(), result, ..Self::default() }
    }

    pub(crate) fn places(&self) -> impl Iterator<Item = &Place> {
        [&self.result].into_iter().chain(self.vary.iter().map(|varied| &varied.cell))
    }
}

impl Varied {
    pub(crate) fn new(cell: Place, values: String) -> Self {
        Self { cell, values, ..Self::default() }
    }
}
