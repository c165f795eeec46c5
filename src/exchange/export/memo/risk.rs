//! The scenarios and the saved what-if set-ups, as a part of a memo.

use super::{Memo, finding, findings};
use crate::engine::Tone;
use crate::exchange::paper::{Block, Cell, Section};
use crate::exchange::whatif::comparison;
use crate::session::Solver;
use crate::text::Message;
use crate::whatif::Audience;

/// More would crowd the summary.
const MOST_REVERSALS: usize = 3;

pub(super) struct Risk {
    /// What belongs in the summary.
    pub(super) findings: Vec<Vec<Cell>>,
    pub(super) sections: Vec<Section>,
}

impl Memo<'_> {
    pub(super) fn risk(&self) -> Risk {
        let (found, language) = (self.export.findings(), self.language);
        let (mut summary, mut chapters) = (Vec::new(), Vec::new());
        if let Some(comparison) = &found.comparison {
            let tone = self.lead.solution.answer(&self.lead.labels).tone;
            let mut others = Vec::new();
            for (own, row) in self.answers_in_other_scenarios(comparison.headings(language)) {
                if own != tone && summary.len() < MOST_REVERSALS {
                    summary.push(row)
                } else {
                    others.push(row)
                }
            }
            let tables = comparison::for_reading(comparison, language).map(Block::from);
            chapters.push(Section::new(
                language.say("whatif-compare"),
                findings(others).into_iter().chain(tables),
            ));
        }
        for (headline, mut section) in found.with_headlines(Audience::People, language) {
            if let Some(text) = headline {
                section.blocks.retain(|block| !matches!(block, Block::Text(own) if *own == text));
                summary.push(finding(Tone::Neutral, section.tab.as_deref().unwrap_or_default(), &text));
            }
            chapters.push(section);
        }
        Risk { findings: summary, sections: self.part("memo-risk", Vec::new(), chapters) }
    }

    /// Those that differ from the answer in force. `names` are those of the base and of each scenario.
    fn answers_in_other_scenarios(&self, names: Vec<String>) -> Vec<(Tone, Vec<Cell>)> {
        let (document, lead) = (self.export.document, self.lead);
        let actives = [None].into_iter().chain((0..document.scenarios.len()).map(Some));
        let present = lead.solution.answer(&lead.labels);
        let answer = |(active, name): (Option<usize>, String)| {
            let mut variant = document.clone();
            variant.active = active;
            let answer = Solver::default().solve(&variant, &lead.page).answer(&lead.labels);
            let name = Message::new("export-scenario").with("name", name).text(self.language);
            (answer != present).then(|| (answer.tone, finding(answer.tone, &name, &answer.text())))
        };
        actives.zip(names).filter(|(active, _)| *active != document.active).filter_map(answer).collect()
    }
}
