//! Sums a free list of amounts by class.

use std::collections::BTreeMap;

use crate::topics::prelude::*;

/// One total for each class. The working calls it by the message whose id is the class's own.
pub(super) struct ClassTotals<C>(BTreeMap<C, Num>);

impl<C: Choice + Ord> ClassTotals<C> {
    pub(super) fn new(amounts: impl IntoIterator<Item = (C, Num)>) -> Self {
        let mut totals: BTreeMap<C, Num> = C::ALL.iter().map(|class| (*class, Num::ZERO)).collect();
        for (class, amount) in amounts {
            totals.entry(class).and_modify(|total| *total += amount);
        }
        Self(totals.into_iter().map(|(class, total)| (class, total.named(Kind::Money, class.id()))).collect())
    }

    pub(super) fn of(&self, class: C) -> Num {
        self.0.get(&class).copied().unwrap_or(Num::ZERO)
    }

    pub(super) fn sum(&self, classes: &[C]) -> Num {
        classes.iter().map(|class| self.of(*class)).sum()
    }

    pub(super) fn replace(&mut self, class: C, total: Num) {
        self.0.insert(class, total);
    }
}
