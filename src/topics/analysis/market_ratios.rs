//! Profit, dividend and book value for one share, set against its price.

use super::doubts;
use super::figures::{EbitBasis, Figures};
use super::periods::{self, Periods, trends};
use crate::topics::prelude::*;

inputs! {
    pub(crate) struct MarketRatios {
        periods: Periods = periods::field(),
        unit: Num = number().above(0).default(1000),
        share_count: Vec<Num> = integer().above(0).optional().per_row_of("periods"),
        share_price: Vec<Num> = money().above(0).optional().per_row_of("periods").in_crowns(),
        dividend: Vec<Num> = money().at_least(0).optional().per_row_of("periods").in_crowns(),
    }
}

results! {
    pub(crate) struct Results {
        eps: Num = money().headline().in_crowns(),
        price_earnings: Num = number().places(2).headline(),
        history: Vec<PerShare> = table().rows_of("periods").transposed(),
    }

    pub(crate) struct PerShare {
        period: Text = text(),
        eps: Num = money().in_crowns(),
        price_earnings: Num = number().places(2),
        payout_ratio: Num = percent(),
        retention_ratio: Num = percent(),
        dividend_yield: Num = percent(),
        book_value_per_share: Num = money().in_crowns(),
        price_to_book: Num = number().places(2),
        market_cap: Num = money(),
    }
}

impl Worksheet for MarketRatios {
    const ID: &'static str = "market-ratios";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        periods::show_filled_in(self.periods.own(), form);
    }

    fn compute(&self) -> Outcome<Results> {
        let all = Figures::of_all(&self.periods, EbitBasis::PretaxPlusInterest);
        let history: Vec<_> = all.iter().enumerate().map(|(index, now)| self.per_share(now, index)).collect();
        let PerShare { eps, price_earnings, .. } = *self.periods.latest(&history)?;
        Ok(Results { eps, price_earnings, history })
    }

    /// A wrong unit is off by a factor of a thousand, which no market valuation is.
    fn answer(&self, _: &Results) -> Outcome<Answer> {
        self.periods.answer(Tone::Neutral, "answer")
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        let ratios = results.history.iter().map(|row| row.price_to_book);
        let odd = ratios.rev().find(|ratio| *ratio > 100 || *ratio * 100 < 1);
        let own = odd.map(|ratio| Warning::new("warning-check-unit").with("ratio", Kind::Number, ratio));
        doubts::about(&self.periods).into_iter().chain(own).collect()
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let bars = Bars::by(results.history.iter().map(|row| &row.period))
            .series("eps", results.history.iter().map(|row| row.eps))
            .series("dividend", self.dividend.iter().copied());
        let multiples = trends(
            &self.periods,
            &results.history,
            &[("price_earnings", |row| row.price_earnings), ("price_to_book", |row| row.price_to_book)],
        );
        vec![bars.chart("chart-per-share", Kind::Money), multiples.chart("chart-multiples", Kind::Number)]
    }
}

impl MarketRatios {
    fn per_share(&self, now: &Figures, index: usize) -> PerShare {
        let (shares, price, dividend) =
            (self.share_count[index], self.share_price[index], self.dividend[index]);
        let eps = now.net_profit * self.unit / shares;
        let payout_ratio = dividend / eps.positive("eps");
        let book_value_per_share = now.equity.positive("equity") * self.unit / shares;
        PerShare {
            period: now.period.clone(),
            eps,
            price_earnings: price / eps.positive("eps"),
            payout_ratio,
            retention_ratio: 1 - payout_ratio,
            dividend_yield: dividend / price,
            book_value_per_share,
            price_to_book: price / book_value_per_share,
            market_cap: price * shares / self.unit,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::Value;
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_payout_ratio_is_the_dividend_yield_times_the_price_earnings_ratio() {
        let report = &samples("market-ratios")[0];
        for row in 1..=report.row_count("history") {
            let result = |key| report.number(&format!("history.{row}.{key}"));
            assert_close(result("dividend_yield") * result("price_earnings"), result("payout_ratio"));
        }
    }

    #[test]
    fn statements_in_thousands_taken_for_crowns_are_pointed_out() {
        let report = &samples("market-ratios")[0];
        assert!(report.warnings().is_empty());
        assert_eq!(report.with("unit", Value::from(1)).warnings().len(), 1);
    }
}
