//! Chosen ratios of one period against an industry or a rival, the benchmark being 100 %.

use super::bases::{Balances, SalesBasis};
use super::doubts;
use super::figures::{EbitBasis, Figures};
use super::periods::{self, Periods};
use super::ratio_groups::{
    Activity, Debt, FlowBasis, Liquidity, PayablesBasis, Productivity, Profitability, QuickAssets,
    ReceivablesBasis, TurnoverBases, year_days,
};
use super::unknown::check_known;
use crate::topics::prelude::*;

/// Declares the ratios that can be compared: where each is found, its kind, and which end is the better.
macro_rules! comparable_ratios {
    ($($variant:ident = $id:literal: $group:ident.$key:ident, $kind:ident, $best:ident;)+) => {
        choices! {
            pub(crate) enum Ratio { $($variant = $id),+ }
        }

        impl Ratio {
            fn of(self, firm: &Firm) -> (Num, Kind, Best) {
                match self {
                    $(Self::$variant => {
                        (firm.$group.$key.named(Kind::$kind, stringify!($key)), Kind::$kind, Best::$best)
                    })+
                }
            }
        }
    };
}

comparable_ratios! {
    Roe = "roe": profitability.roe, Percent, Highest;
    Roa = "roa": profitability.roa, Percent, Highest;
    Roce = "roce": profitability.roce, Percent, Highest;
    Ros = "ros": profitability.ros, Percent, Highest;
    EbitMargin = "ebit-margin": profitability.ebit_margin, Percent, Highest;
    Current = "current-ratio": liquidity.current_ratio, Number, Highest;
    Quick = "quick-ratio": liquidity.quick_ratio, Number, Highest;
    Cash = "cash-ratio": liquidity.cash_ratio, Number, Highest;
    Equity = "equity-ratio": debt.equity_ratio, Percent, Highest;
    LongCapitalCover = "long-capital-cover": debt.long_capital_cover, Number, Highest;
    InterestCover = "interest-cover": debt.interest_cover, Number, Highest;
    AssetTurnover = "asset-turnover": activity.asset_turnover, Number, Highest;
    InventoryTurnover = "inventory-turnover": activity.inventory_turnover, Number, Highest;
    ReceivablesTurnover = "receivables-turnover": activity.receivables_turnover, Number, Highest;
    SalesPerEmployee = "sales-per-employee": productivity.sales_per_employee, Money, Highest;
    ValueAddedPerEmployee = "value-added-per-employee": productivity.value_added_per_employee, Money, Highest;
    Debt = "debt-ratio": debt.debt_ratio, Percent, Lowest;
    DebtToEquity = "debt-to-equity": debt.debt_to_equity, Number, Lowest;
    InventoryDays = "inventory-days": activity.inventory_days, Number, Lowest;
    ReceivablesDays = "receivables-days": activity.receivables_days, Number, Lowest;
    PayablesDays = "payables-days": activity.payables_days, Number, Lowest;
    PersonnelToSales = "personnel-to-sales": productivity.personnel_to_sales, Percent, Lowest;
}

inputs! {
    pub(crate) struct Spider {
        periods: Periods = periods::field(),
        benchmarks: Vec<Benchmark> = table().min_rows(1),
        at_period: Num = integer().at_least(1).optional().position_in("periods"),
        ebit_basis: EbitBasis = EbitBasis::field(),
        sales_basis: SalesBasis = SalesBasis::field(),
        balances: Balances = Balances::field(),
        year_days: Num = year_days(),
        receivables_basis: ReceivablesBasis = choice().default(ReceivablesBasis::ShortTerm).convention(),
        payables_basis: PayablesBasis = choice().default(PayablesBasis::ShortTerm).convention(),
        flow_basis: FlowBasis = choice().default(FlowBasis::Sales).convention(),
        quick_assets: QuickAssets = choice().default(QuickAssets::CurrentLessInventory).convention(),
    }

    pub(crate) struct Benchmark {
        ratio: Ratio = choice(),
        industry: Num = number(),
    }
}

results! {
    pub(crate) struct Results {
        better_count: Num = integer().headline(),
        weakest: Fact<Ratio> = choice().headline(),
        axes: Vec<Axis> = table().rows_of("benchmarks"),
    }

    pub(crate) struct Axis {
        ratio: Ratio = choice(),
        firm: Num = number().places(2),
        industry: Num = number().places(2),
        position: Num = percent(),
        better: Flag = flag().good_if_true(),
    }
}

/// All the ratios of the period compared.
struct Firm {
    profitability: Profitability,
    activity: Activity,
    liquidity: Liquidity,
    debt: Debt,
    productivity: Productivity,
}

impl Worksheet for Spider {
    const ID: &'static str = "spider";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
        periods::check_position(&self.periods, "at_period", self.at_period, form);
        form.blank_means("at_period", Num::from(self.periods.own().len()));
    }

    fn compute(&self) -> Outcome<Results> {
        let firm = self.firm()?;
        let axes: Vec<_> = self.benchmarks.iter().map(|benchmark| benchmark.axis(&firm)).collect();
        let better: Vec<_> =
            axes.iter().filter(|axis| axis.better.holds()).map(|axis| axis.position).collect();
        let known = check_known(&Vec::from_iter(axes.iter().map(|axis| axis.firm)));
        Ok(Results {
            better_count: Num::by_rule(known.map(|()| better.len().into()), "rule-better-count", &better),
            weakest: Best::Lowest.pick(axes.iter().map(|axis| (axis.ratio, axis.position))),
            axes,
        })
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(Answer::neutral("answer").with("count", Kind::Integer, Num::from(results.axes.len())))
    }

    fn warnings(&self, _: &Results) -> Vec<Warning> {
        doubts::about(&self.periods)
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let tone = |axis: &Axis| match () {
            () if axis.position > 1 => Tone::Good,
            () if axis.position < 1 => Tone::Bad,
            () => Tone::Neutral,
        };
        let known = || results.axes.iter().filter(|axis| axis.position.is_defined());
        let bars = Bars::by(known().map(|axis| Caption::option("ratio", axis.ratio)))
            .series("firm", known().map(|axis| axis.position))
            .level("industry", Num::ONE);
        vec![bars.toned(known().map(tone)).radar("chart-position", Kind::Percent)]
    }
}

impl Spider {
    fn firm(&self) -> Outcome<Firm> {
        let all = Figures::of_all(&self.periods, self.ebit_basis);
        let spans: Vec<_> = self.balances.spans(&all).collect();
        let span = *periods::at(&spans, self.at_period.or(self.periods.own().len()))?;
        let bases = TurnoverBases {
            year_days: self.year_days,
            receivables: self.receivables_basis,
            payables: self.payables_basis,
            flow: self.flow_basis,
        };
        Ok(Firm {
            profitability: Profitability::of(span, self.sales_basis, Num::undefined(Reason::NOT_USED)),
            activity: Activity::of(span, self.sales_basis, &bases),
            liquidity: Liquidity::of(span.now, self.quick_assets),
            debt: Debt::of(span.now),
            productivity: Productivity::of(span.now, self.sales_basis),
        })
    }
}

impl Benchmark {
    fn axis(&self, firm: &Firm) -> Axis {
        let Self { ratio, industry } = *self;
        let (value, kind, best) = ratio.of(firm);
        let firm = if kind == Kind::Percent { value * 100 } else { value };
        let (lead, better) = match best {
            Best::Highest => (firm - industry, firm.is_above(industry)),
            Best::Lowest => (industry - firm, firm.is_below(industry)),
        };
        Axis { ratio, firm, industry, position: 1 + lead / industry.abs().nonzero("industry"), better }
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use super::Ratio;
    use crate::engine::{Choice, Field, Kind, Value};
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn every_ratio_is_the_one_of_the_same_name_in_the_ratios_worksheet() {
        let (spider, ratios) = (&samples("spider")[0], &samples("ratios")[0]);
        for id in Ratio::IDS {
            let key = id.replace('-', "_");
            let in_table = |table: &'static Field| Some((table.key, Field::find(&table.columns, &key)?.kind));
            let (table, kind) = ratios.sheet.results().iter().find_map(in_table).unwrap();
            let expected = ratios.column(table, &key).pop().unwrap();
            let scale = if kind == Kind::Percent { dec!(100) } else { Decimal::ONE };
            assert_close(
                spider.with("benchmarks.1.ratio", Value::Choice(id)).number("axes.1.firm"),
                expected * scale,
            );
        }
    }

    #[test]
    fn a_profit_stands_above_an_industrys_loss() {
        let report = calc(
            "spider",
            r#"{"periods": [{"period": "1", "equity": "100", "net_profit": "2"}],
                "benchmarks": [{"ratio": "roe", "industry": "-4"}]}"#,
        );
        assert_eq!(report.number("axes.1.position"), dec!(2.5));
    }
}
