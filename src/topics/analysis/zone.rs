//! The verdict of a scoring model.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Zone { Safe = "safe" => Good, Grey = "grey" => Watch, Distress = "distress" => Bad }
}

impl Zone {
    /// The zone of `score`, where `zones` go from the lowest scores up. The limits belong to the middle one.
    pub(super) fn of(
        score: Num,
        zones: [Self; 3],
        [lower, upper]: [Num; 2],
        rule: &'static str,
    ) -> Fact<Self> {
        let [below, between, above] = zones;
        let zone = match score {
            _ if score < lower => below,
            _ if score > upper => above,
            _ => between,
        };
        Fact::by_rule(score.check().map(|()| zone), rule, &[score, lower, upper])
    }

    pub(super) fn caption(self) -> (Caption, Tone) {
        (Caption::option("zone", self), self.tone())
    }
}
