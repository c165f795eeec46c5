//! Ranks divisions by EBIT, by returns, and by what is left after tax and a charge for their capital.

use crate::topics::prelude::*;

inputs! {
    pub(crate) struct CapitalCharge {
        required_return: Num = percent().at_least(0),
        tax_rate: Num = law::tax_rate(),
        units: Vec<Division> = table().min_rows(1),
    }

    pub(crate) struct Division {
        name: Text = text(),
        revenue: Num = money().usually_positive(),
        costs: Num = money().usually_positive(),
        assets: Num = money().at_least(0),
        liabilities: Num = money().at_least(0).default(0),
    }
}

results! {
    pub(crate) struct Results {
        best_unit: Fact<Text> = text().headline(),
        total_value_added: Num = money().headline(),
        performance: Vec<Performance> = table().rows_of("units").transposed(),
        ranking: Vec<Ranks> = table().rows_of("units"),
    }

    pub(crate) struct Performance {
        name: Text = text(),
        ebit: Num = money(),
        return_on_assets: Num = percent(),
        capital: Num = money(),
        return_on_capital: Num = percent(),
        tax: Num = money(),
        charge: Num = money(),
        value_added: Num = money().total(),
    }

    pub(crate) struct Ranks {
        name: Text = text(),
        by_ebit: Num = integer(),
        by_return_on_assets: Num = integer(),
        by_return_on_capital: Num = integer(),
        by_value_added: Num = integer(),
    }
}

impl Worksheet for CapitalCharge {
    const ID: &'static str = "capital-charge";
    type Results = Results;

    fn compute(&self) -> Outcome<Results> {
        let performance: Vec<Performance> = self.units.iter().map(|unit| self.performance(unit)).collect();
        Ok(Results {
            best_unit: Best::Highest.pick(performance.iter().map(|row| (row.name.clone(), row.value_added))),
            total_value_added: performance.iter().map(|row| row.value_added).sum(),
            ranking: ranking(&performance),
            performance,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Answer::by_gain(results.total_value_added)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows = || results.performance.iter();
        let bars = Bars::by(rows().map(|row| &row.name))
            .series("ebit", rows().map(|row| row.ebit))
            .series("value_added", rows().map(|row| row.value_added));
        vec![bars.chart("chart-units", Kind::Money)]
    }
}

impl CapitalCharge {
    fn performance(&self, unit: &Division) -> Performance {
        let (ebit, capital) = (unit.revenue - unit.costs, unit.assets - unit.liabilities);
        let (tax, charge) = (ebit * self.tax_rate, capital * self.required_return);
        let return_on = |base: Num| ebit / base.positive_or("reason-no-capital");
        Performance {
            name: unit.name.clone(),
            ebit,
            return_on_assets: return_on(unit.assets),
            capital,
            return_on_capital: return_on(capital),
            tax,
            charge,
            value_added: ebit - tax - charge,
        }
    }
}

fn ranking(performance: &[Performance]) -> Vec<Ranks> {
    let by = |score: fn(&Performance) -> Num| {
        Best::Highest.ranks(&performance.iter().map(score).collect::<Vec<_>>())
    };
    let (ebit, value_added) = (by(|row| row.ebit), by(|row| row.value_added));
    let (on_assets, on_capital) = (by(|row| row.return_on_assets), by(|row| row.return_on_capital));
    let ranks = |(index, row): (usize, &Performance)| Ranks {
        name: row.name.clone(),
        by_ebit: ebit[index],
        by_return_on_assets: on_assets[index],
        by_return_on_capital: on_capital[index],
        by_value_added: value_added[index],
    };
    performance.iter().enumerate().map(ranks).collect()
}

#[cfg(test)]
mod tests {
    use crate::topics::tests::samples;

    #[test]
    fn without_a_charge_value_added_ranks_as_ebit_does() {
        for report in samples("capital-charge") {
            let free = report.with("required_return", Some(0.into()));
            assert_eq!(free.column("ranking", "by_value_added"), free.column("ranking", "by_ebit"));
        }
    }
}
