//! Scores the candidate legal forms against weighted criteria and ranks them.

use crate::topics::prelude::*;

const TOO_FEW: Reason = Reason::Because("reason-too-few-options");

inputs! {
    pub(crate) struct LegalForm {
        // Every option has a score for every criterion.
        options: Vec<Candidate> = table().min_rows(1).max_rows(100),
        criteria: Vec<Criterion> = table().min_rows(1).max_rows(1000),
    }

    pub(crate) struct Candidate {
        name: Text = text(),
        excluded: bool = flag(),
    }

    pub(crate) struct Criterion {
        #[expect(dead_code, reason = "it only names the row")]
        name: Text = text(),
        weight: Num = number().at_least(0).default(1),
        scores: Vec<Num> = number().between(1, 5).per_row_of("options"),
    }
}

results! {
    pub(crate) struct Results {
        best_option: Fact<Text> = text().headline(),
        best_unweighted: Fact<Text> = text(),
        lead: Num = number().places(3).headline(),
        ranking: Vec<Standing> = table().rows_of("options").headline(),
    }

    pub(crate) struct Standing {
        name: Text = text(),
        points: Num = number(),
        weighted_points: Num = number(),
        weighted_average: Num = number().places(3),
        rank: Num = integer(),
    }
}

impl Worksheet for LegalForm {
    const ID: &'static str = "legal-form";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let weights: Num = self.criteria.iter().map(|criterion| criterion.weight).sum();
        let total_weight = weights.named(Kind::Number, "total_weight").nonzero_or("reason-no-weights");
        let mut ranking: Vec<Standing> =
            (0..self.options.len()).map(|option| self.standing(option, total_weight)).collect();
        let in_the_running = |(row, option): (&Standing, &Candidate)| {
            row.weighted_points
                .only_if(!option.excluded, "reason-excluded")
                .only_if(weights > 0, "reason-no-weights")
        };
        let scores: Vec<Num> = ranking.iter().zip(&self.options).map(in_the_running).collect();
        for (row, rank) in ranking.iter_mut().zip(Best::Highest.ranks(&scores)) {
            row.rank = rank;
        }

        let mut eligible: Vec<&Standing> = ranking
            .iter()
            .zip(&self.options)
            .filter(|(_, option)| !option.excluded)
            .map(|(row, _)| row)
            .collect();
        let best_by = |score: fn(&Standing) -> Num| match eligible.as_slice() {
            [] => Fact::undefined(TOO_FEW),
            rows => Best::Highest.pick(rows.iter().map(|row| (row.name.clone(), score(row)))),
        };
        let best_option = best_by(|row| row.weighted_points).only_if(weights > 0, "reason-no-weights");
        let best_unweighted = best_by(|row| row.points);
        eligible.sort_by_key(|row| row.rank.whole().unwrap_or(i64::MAX));
        let lead = match eligible.as_slice() {
            [first, second, ..] => first.weighted_average - second.weighted_average,
            _ => Num::undefined(TOO_FEW),
        };
        Ok(Results { best_option, best_unweighted, lead, ranking })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        let is_firm = results.best_option == results.best_unweighted;
        Ok(match results.lead == 0 {
            true => Answer::watch("answer-tie"),
            false if is_firm => Answer::neutral("answer"),
            false => Answer::neutral("answer-by-weights"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::of(results.ranking.iter().map(|row| (&row.name, row.weighted_average)))
            .marking(results.ranking.iter().position(|row| row.rank == 1));
        vec![bars.chart("chart-averages", Kind::Number)]
    }
}

impl LegalForm {
    /// The rank is left for the caller, who has seen the other options.
    fn standing(&self, option: usize, total_weight: Num) -> Standing {
        let weighted_points: Num =
            self.criteria.iter().map(|criterion| criterion.weight * criterion.scores[option]).sum();
        Standing {
            name: self.options[option].name.clone(),
            points: self.criteria.iter().map(|criterion| criterion.scores[option]).sum(),
            weighted_points,
            weighted_average: weighted_points / total_weight,
            rank: Num::undefined(Reason::NO_CANDIDATE),
        }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::Decimal;

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn excluding_the_winner_hands_first_place_to_the_option_one_lead_behind() {
        for report in samples("legal-form") {
            let Some(lead) = report.figure("lead") else { continue };
            let first = |report: &crate::engine::Report| {
                let is_first =
                    |row: &usize| report.figure(&format!("ranking.{row}.rank")) == Some(Decimal::ONE);
                (1..=report.row_count("ranking")).find(is_first).unwrap()
            };
            let winner = first(&report);
            let heir = first(&report.with(&format!("options.{winner}.excluded"), Value::from(true)));
            let averages = report.column("ranking", "weighted_average");
            assert_close(averages[winner - 1] - averages[heir - 1], lead);
        }
    }
}
