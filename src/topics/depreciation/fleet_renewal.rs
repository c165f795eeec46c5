//! How far the depreciation of identical machines pays for further ones (the capacity expansion effect).

use super::capped;
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct FleetRenewal {
        unit_price: Num = money().above(0),
        life_years: Num = integer().between(1, 100).default(5).unit(Unit::Years),
        horizon_years: Num = integer().between(1, 100).default(10).unit(Unit::Years),
        purchases: Vec<Purchase> = table().min_rows(1),
        reinvest: bool = flag().default(true),
    }

    pub(crate) struct Purchase {
        year: Num = integer().at_least(1),
        count: Num = integer().between(0, 1_000_000),
    }
}

results! {
    pub(crate) struct Results {
        final_machines: Num = integer().headline(),
        peak_machines: Num = integer(),
        total_from_depreciation: Num = money(),
        total_from_outside: Num = money().headline(),
        machines_from_depreciation: Num = number(),
        machines_from_outside: Num = number(),
        expansion_factor: Num = number(),
        schedule: Vec<Year> = table(),
    }

    pub(crate) struct Year {
        year: Num = integer(),
        machines: Num = integer(),
        from_depreciation: Num = money(),
        from_outside: Num = money(),
        depreciation: Num = money(),
        reinvested: Num = money(),
        fund: Num = money(),
    }
}

impl Worksheet for FleetRenewal {
    const ID: &'static str = "fleet-renewal";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        form.show_results_if(self.reinvest, &["expansion_factor", "schedule.reinvested"]);
        for (row, purchase) in self.purchases.iter().enumerate() {
            form.ignore_if(purchase.year > self.horizon_years, Path::cell("purchases", row, "count"));
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let schedule = self.schedule()?;
        let column = |of: fn(&Year) -> Num| schedule.iter().map(of);
        let total_from_depreciation: Num = column(|row| row.from_depreciation).sum();
        let total_from_outside: Num = column(|row| row.from_outside).sum();
        Ok(Results {
            final_machines: schedule[schedule.len() - 1].machines,
            peak_machines: Num::greatest(column(|row| row.machines)),
            total_from_depreciation,
            total_from_outside,
            machines_from_depreciation: total_from_depreciation / self.unit_price,
            machines_from_outside: total_from_outside / self.unit_price,
            expansion_factor: 2 * self.life_years / (self.life_years + 1),
            schedule,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let rows = || results.schedule.iter();
        let bars = Bars::by(rows().map(|row| row.year)).series("machines", rows().map(|row| row.machines));
        vec![bars.chart("chart-fleet", Kind::Integer)]
    }
}

impl FleetRenewal {
    /// The machines to buy in each year of the horizon.
    fn planned(&self) -> Outcome<Vec<Num>> {
        let mut planned = vec![Num::ZERO; self.horizon_years.count()?];
        for purchase in self.purchases.iter().filter(|purchase| purchase.year <= self.horizon_years) {
            planned[purchase.year.count()? - 1] += purchase.count;
        }
        Ok(planned)
    }

    /// The fund is counted in one machine's yearly charges, so that it stays whole and exact.
    fn schedule(&self) -> Outcome<Vec<Year>> {
        let (price, life) = (self.unit_price, self.life_years);
        let (years_of_service, in_money) = (life.count()?, |charges: Num| charges * price / life);
        let (mut fund, mut extra, mut machines) = (Num::ZERO, Num::ZERO, Num::ZERO);
        let (mut schedule, mut started) = (Vec::new(), Vec::new());
        for (index, planned) in self.planned()?.into_iter().enumerate() {
            let count = |number: Num, label| number.named_for(Kind::Integer, label, index + 1);
            let spent = count(capped(planned * life, fund), "charges_spent");
            started.push(count(planned + extra, "machines_started"));
            let retired = index.checked_sub(years_of_service).map_or(Num::ZERO, |bought| started[bought]);
            machines = machines + started[index] - retired;
            fund = fund - spent + machines;
            if self.reinvest {
                extra = count((fund / life).floor(), "machines_added");
                fund -= extra * life;
            }
            fund = count(fund, "charges_saved");
            let from_depreciation = in_money(spent);
            schedule.push(Year {
                year: (index + 1).into(),
                machines,
                from_depreciation,
                from_outside: planned * price - from_depreciation,
                depreciation: in_money(machines),
                reinvested: extra * price,
                fund: in_money(fund),
            });
        }
        Ok(schedule)
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn all_depreciation_is_spent_or_still_in_the_fund() {
        for report in samples("fleet-renewal") {
            let total = |column| report.column("schedule", column).iter().sum::<Decimal>();
            let fund = report.column("schedule", "fund").pop().unwrap();
            assert_close(total("from_depreciation") + total("reinvested") + fund, total("depreciation"));
        }
    }

    #[test]
    fn a_large_fleet_settles_at_the_expansion_factor() {
        let inputs =
            r#"{"unit_price": 1, "horizon_years": 100, "purchases": [{"year": 1, "count": 600000}]}"#;
        let report = calc("fleet-renewal", inputs);
        assert!(
            (report.number("final_machines") - report.number("expansion_factor") * dec!(600000)).abs()
                < dec!(5)
        );
    }
}
