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
        /// `random` or `latin`.
        sampling: String,
        correlations: Vec<Correlated>,
        /// `maximise` or `minimise`.
        goal: String,
        /// Comparisons, whose names mean what they would on the page of the result.
        constraints: Vec<String>,
        /// The scenario that a bridge leads to; blank is the one in force, or else the first.
        scenario: String,
    }

    pub(crate) struct Varied as "Varied" {
        cell: Place,
        /// A data table's values, a simulation's distribution or an optimiser's bounds, as on the command line.
        values: String,
        /// The optimiser gives it whole numbers only.
        whole: bool,
    }

    pub(crate) struct Correlated as "Correlated" {
        one: Place,
        other: Place,
        /// The rank correlation.
        value: String,
    }
}

impl Setups {
    pub(super) fn unknown_fields(&self) -> impl Iterator<Item = &str> {
        let varied = self.setups.iter().flat_map(|setup| &setup.vary).map(|varied| &varied.foreign);
        let pairs = self.setups.iter().flat_map(|setup| &setup.correlations).map(|pair| &pair.foreign);
        let records = self.setups.iter().map(|setup| &setup.foreign).chain(varied).chain(pairs);
        records.chain([&self.foreign]).flatten().map(|(name, _)| *name)
    }
}

impl Correlated {
    pub(crate) fn new(one: Place, other: Place, value: String) -> Self {
        Self { one, other, value, ..Self::default() }
    }
}

impl Setup {
    pub(crate) fn new(tool: &str, result: Place) -> Self {
        Self { tool: tool.to_owned(), result, ..Self::default() }
    }

    /// Every cell named, so that it can follow a renamed page or a moved row.
    pub(super) fn places_mut(&mut self) -> impl Iterator<Item = &mut Place> {
        let paired = self.correlations.iter_mut().flat_map(|pair| [&mut pair.one, &mut pair.other]);
        [&mut self.result]
            .into_iter()
            .chain(self.vary.iter_mut().map(|varied| &mut varied.cell))
            .chain(paired)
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
