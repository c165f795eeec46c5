//! The cheapest of several fixed-proportion processes, freely and under limits, and the cheapest split between two.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct TechnologyChoice {
        output: Num = number().above(0),
        // Every pair of technologies is tried against every factor.
        factors: Vec<Factor> = table().min_rows(1).max_rows(50),
        technologies: Vec<Technology> = table().min_rows(1).max_rows(200),
    }

    pub(crate) struct Factor {
        name: Text = text(),
        price: Num = money().at_least(0),
        available: Num = number().at_least(0).optional(),
    }

    pub(crate) struct Technology {
        name: Text = text(),
        usage: Vec<Num> = number().at_least(0).default(0).per_row_of("factors"),
    }
}

results! {
    pub(crate) struct Results {
        by_technology: Vec<Appraisal> = table().rows_of("technologies").transposed(),
        cheapest: Fact<Text> = text().headline(),
        best_feasible: Fact<Text> = text().headline(),
        feasible_cost: Num = money(),
        mix_cost: Num = money().headline(),
    }

    pub(crate) struct Appraisal {
        name: Text = text(),
        unit_cost: Num = money(),
        total_cost: Num = money().total(),
        needs: Vec<Num> = number().per_row_of("factors"),
        max_output: Num = number(),
        feasible: Flag = flag().good_if_true(),
        mix_output: Num = number(),
    }
}

/// Output split between two technologies, given by position; they may be one and the same.
struct Mix {
    cheaper: usize,
    dearer: usize,
    by_cheaper: Num,
    cost: Num,
}

const NO_PAIR: Reason = Reason::Because("reason-no-pair-fits");
const NO_SINGLE: Reason = Reason::Because("reason-none-fits");

impl Worksheet for TechnologyChoice {
    const ID: &'static str = "technology-choice";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let mut rows: Vec<Appraisal> =
            self.technologies.iter().map(|technology| self.appraise(technology)).collect();
        let mix = self.best_mix(&rows);
        for (position, row) in rows.iter_mut().enumerate() {
            row.mix_output = match &mix {
                Ok(mix) if position == mix.cheaper => mix.by_cheaper,
                Ok(mix) if position == mix.dearer => self.output - mix.by_cheaper,
                Ok(_) => Num::ZERO,
                Err(reason) => Num::undefined(*reason),
            };
        }
        let named_cost = |row: &Appraisal| (row.name.clone(), row.total_cost);
        let feasible: Vec<_> = rows.iter().filter(|row| row.feasible.holds()).map(named_cost).collect();
        let (feasible_cost, best_feasible) = if feasible.is_empty() {
            (Num::undefined(NO_SINGLE), Fact::undefined(NO_SINGLE))
        } else {
            (Num::least(feasible.iter().map(|(_, cost)| *cost)), Best::Lowest.pick(feasible))
        };
        Ok(Results {
            cheapest: Best::Lowest.pick(rows.iter().map(named_cost)),
            best_feasible,
            feasible_cost,
            mix_cost: mix.map_or_else(Num::undefined, |mix| mix.cost),
            by_technology: rows,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        results.cheapest.check()?;
        let mix_saves =
            !results.feasible_cost.is_defined() || (results.feasible_cost - results.mix_cost).round(2) > 0;
        Ok(match results.mix_cost.is_defined() {
            false => Answer::bad("answer-none"),
            true if mix_saves => Answer::neutral("answer-mix"),
            true => Answer::neutral("answer-single"),
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows = &results.by_technology;
        let is_best = |row: &Appraisal| row.feasible.holds() && row.total_cost == results.feasible_cost;
        let bars = Bars::of(rows.iter().map(|row| (&row.name, row.total_cost)))
            .toned(rows.iter().map(|row| if row.feasible.holds() { Tone::Neutral } else { Tone::Bad }))
            .marking(rows.iter().position(is_best));
        self.factor_plane(rows).into_iter().chain([bars.chart("chart-costs", Kind::Money)]).collect()
    }
}

impl TechnologyChoice {
    /// What is available of each limited factor, with the value of `per_factor` that belongs to it.
    fn limited<T>(&self, per_factor: impl IntoIterator<Item = T>) -> impl Iterator<Item = (Num, T)> {
        self.factors
            .iter()
            .map(|factor| factor.available)
            .zip(per_factor)
            .filter(|(available, _)| available.is_defined())
    }

    fn appraise(&self, technology: &Technology) -> Appraisal {
        let usage = &technology.usage;
        let unit_cost: Num =
            usage.iter().zip(&self.factors).map(|(usage, factor)| *usage * factor.price).sum();
        let needs: Vec<Num> = usage.iter().map(|usage| *usage * self.output).collect();
        let ceilings: Vec<Num> = self
            .limited(usage)
            .filter(|(_, usage)| **usage > 0)
            .map(|(available, usage)| available / *usage)
            .collect();
        let fits = self.limited(&needs).map(|(available, need)| need.is_at_most(available)).reduce(Flag::and);
        Appraisal {
            name: technology.name.clone(),
            unit_cost,
            total_cost: unit_cost * self.output,
            needs,
            max_output: if ceilings.is_empty() {
                Num::undefined(Reason::Because("reason-unlimited"))
            } else {
                Num::least(ceilings)
            },
            feasible: fits.unwrap_or(Flag::known(true)),
            mix_output: Num::ZERO,
        }
    }

    fn best_mix(&self, rows: &[Appraisal]) -> Outcome<Mix> {
        let costs: Vec<Num> = rows.iter().map(|row| row.unit_cost).collect();
        costs.iter().try_for_each(Num::check)?;
        let by_cost = Best::Lowest.order(&costs);
        let mut best: Option<Mix> = None;
        for (rank, &cheaper) in by_cost.iter().enumerate() {
            // No split costs less than making everything by the cheaper of its two technologies.
            if best.as_ref().is_some_and(|best| best.cost <= rows[cheaper].total_cost) {
                break;
            }
            for &dearer in &by_cost[rank..] {
                let Some(by_cheaper) = self.largest_share(cheaper, dearer, &rows[dearer].needs) else {
                    continue;
                };
                let cost = if cheaper == dearer {
                    rows[cheaper].total_cost
                } else {
                    by_cheaper * rows[cheaper].unit_cost + (self.output - by_cheaper) * rows[dearer].unit_cost
                };
                if best.as_ref().is_none_or(|best| cost + dec!(0.000000001) < best.cost) {
                    best = Some(Mix { cheaper, dearer, by_cheaper, cost });
                }
            }
        }
        best.ok_or(NO_PAIR)
    }

    /// The most that `cheaper` can make while `dearer` makes the rest; `None` if no split fits the limits.
    fn largest_share(&self, cheaper: usize, dearer: usize, dearer_needs: &[Num]) -> Option<Num> {
        let usages = self.technologies[cheaper].usage.iter().zip(&self.technologies[dearer].usage);
        let (mut least, mut most) = (Num::ZERO, self.output);
        for (available, ((own, other), need)) in self.limited(usages.zip(dearer_needs)) {
            let (extra, room) = (*own - *other, available - *need);
            if extra > 0 {
                most = most.min(room / extra);
            } else if extra < 0 {
                least = least.max(room / extra);
            } else if room < 0 {
                return None;
            }
        }
        ((most - least) >= 0).then_some(most)
    }

    /// With exactly two factors: the technologies as points, the limits, and the lowest isocost.
    fn factor_plane(&self, rows: &[Appraisal]) -> Option<Chart> {
        let [across, up] = self.factors.as_slice() else { return None };
        let cost = Num::least(rows.iter().map(|row| row.total_cost));
        let isocost = [(Num::ZERO, cost / up.price), (cost / across.price, Num::ZERO)];
        let plot = Plot::against(&across.name, Kind::Number)
            .line("chart-isocost", isocost)
            .mark(&across.name, across.available)
            .level(&up.name, up.available);
        let with_point = |plot: Plot, row: &Appraisal| {
            plot.curve(&row.name, Stroke::Points, [(row.needs[0], row.needs[1])])
        };
        Some(rows.iter().fold(plot, with_point).chart("chart-needs", Kind::Number))
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_mix_makes_the_output_within_the_limits_and_no_single_technology_beats_it() {
        for report in samples("technology-choice") {
            let Some(mix_cost) = report.figure("mix_cost") else {
                assert_eq!(report.figure("feasible_cost"), None);
                continue;
            };
            let outputs = report.column("by_technology", "mix_output");
            assert_close(outputs.iter().sum(), report.input("output"));
            assert!(report.figure("feasible_cost").is_none_or(|single| mix_cost <= single + dec!(1e-9)));
            for factor in 1..=report.inputs.row_count("factors") {
                let usage = |row| report.input(&format!("technologies.{row}.usage.{factor}"));
                let used: Decimal = outputs.iter().zip(1..).map(|(output, row)| output * usage(row)).sum();
                let available = report.given(&format!("factors.{factor}.available")).and_then(Value::number);
                assert!(available.is_none_or(|available| used <= available + dec!(1e-9)));
            }
        }
    }
}
