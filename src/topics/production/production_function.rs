//! Total, average and marginal product of one factor, their peaks, and the most profitable amount.

mod curve;

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Shape { Polynomial = "polynomial", SquareRoot = "square-root", Exponential = "exponential" }

    pub(crate) enum Advice { Increase = "increase", Keep = "keep", Decrease = "decrease" }
}

inputs! {
    pub(crate) struct ProductionFunction {
        form: Shape = choice().default(Shape::Polynomial),
        constant: Num = number().default(0),
        linear: Num = number().default(0),
        quadratic: Num = number().default(0),
        cubic: Num = number().default(0),
        root: Num = number().default(0),
        scale: Num = number().above(0).default(1),
        base: Num = number().above(0),
        factor: Num = number().above(0).optional(),
        factor_price: Num = money().at_least(0).optional(),
        product_price: Num = money().at_least(0).optional(),
    }
}

results! {
    pub(crate) struct Results {
        output: Num = number(),
        average_product: Num = number(),
        marginal_product: Num = number(),
        elasticity: Num = number(),
        advice: Fact<Advice> = choice(),
        max_marginal_factor: Num = number(),
        max_marginal: Num = number(),
        max_marginal_output: Num = number(),
        max_average_factor: Num = number(),
        max_average: Num = number(),
        max_average_output: Num = number(),
        max_output_factor: Num = number(),
        max_output: Num = number().headline(),
        price_ratio: Num = number(),
        optimal_factor: Num = number().headline(),
        optimal_output: Num = number(),
        optimal_profit: Num = money().headline(),
    }
}

impl Worksheet for ProductionFunction {
    const ID: &'static str = "production-function";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let (is_polynomial, is_exponential) =
            (self.form == Shape::Polynomial, self.form == Shape::Exponential);
        form.show_if(!is_exponential, &["constant", "linear"]);
        form.show_if(is_polynomial, &["quadratic", "cubic"]);
        form.show_if(self.form == Shape::SquareRoot, &["root"]);
        form.show_if(is_exponential, &["scale", "base"]);
        form.show_results_if(is_polynomial, &["max_marginal_factor", "max_marginal", "max_marginal_output"]);
        form.show_results_if(!is_exponential, &["max_average_factor", "max_average", "max_average_output"]);
        form.show_results_if(!is_exponential, &["max_output_factor", "max_output"]);
        form.show_results_if(!is_exponential, &["optimal_factor", "optimal_output", "optimal_profit"]);
        if is_exponential {
            form.headline(&["output", "marginal_product"]);
        }
    }

    fn compute(&self) -> Outcome<Results> {
        let Self { factor, factor_price, product_price, .. } = *self;
        let (output, marginal_product) = (self.output(factor), self.marginal_product(factor));
        let marginal_profit =
            (marginal_product * product_price - factor_price).named(Kind::Money, "marginal_profit");
        let advice = marginal_profit.round(9).by_sign([Advice::Decrease, Advice::Keep, Advice::Increase]);
        let (max_marginal_factor, max_average_factor) =
            (self.where_marginal_peaks(), self.where_average_peaks());
        let max_average_output = self.output(max_average_factor);
        let max_output_factor = self.where_marginal_falls_to(Num::ZERO, curve::NO_MAXIMUM);
        let price_ratio = factor_price / product_price.nonzero("product_price");
        let optimal_factor = self.where_marginal_falls_to(price_ratio, "reason-no-optimum");
        let optimal_output = self.output(optimal_factor);
        Ok(Results {
            output,
            average_product: output / factor,
            marginal_product,
            elasticity: marginal_product * factor / output.nonzero("output"),
            advice: advice.ruled("rule-advice", &[marginal_profit]),
            max_marginal_factor,
            max_marginal: self.marginal_product(max_marginal_factor),
            max_marginal_output: self.output(max_marginal_factor),
            max_average_factor,
            max_average: max_average_output / max_average_factor,
            max_average_output,
            max_output_factor,
            max_output: self.output(max_output_factor),
            price_ratio,
            optimal_factor,
            optimal_output,
            optimal_profit: optimal_output * product_price - optimal_factor * factor_price,
        })
    }

    fn warnings(&self, results: &Results) -> Vec<Warning> {
        (results.optimal_profit < 0).then(|| Warning::new("warning-loss")).into_iter().collect()
    }

    fn answer(&self, results: &Results) -> Outcome<Answer> {
        Ok(if results.optimal_profit.is_defined() {
            Answer::new(if results.optimal_profit < 0 { Tone::Bad } else { Tone::Neutral }, "answer-optimum")
        } else if results.max_output.is_defined() {
            Answer::neutral("answer-peak")
        } else {
            Answer::neutral("answer-point")
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let Results { max_marginal_factor, max_average_factor, max_output_factor, optimal_factor, .. } =
            *results;
        let notable =
            [self.factor, max_marginal_factor, max_average_factor, max_output_factor, optimal_factor];
        let farthest = Num::greatest(notable.into_iter().filter(Num::is_defined));
        let end = if farthest.is_defined() { farthest * dec!(1.2) } else { 10.into() };
        let plot = || {
            Plot::against("factor", Kind::Number)
                .mark("chart-optimum", optimal_factor)
                .mark("chart-examined", self.factor)
        };
        let total = plot().line("output", sample(Num::ZERO, end, |factor| self.output(factor)));
        // Near zero these two may soar, which would flatten the rest.
        let start = end / 20;
        let per_unit = plot()
            .line("average_product", sample(start, end, |factor| self.output(factor) / factor))
            .line("marginal_product", sample(start, end, |factor| self.marginal_product(factor)))
            .level("price_ratio", results.price_ratio);
        vec![total.chart("chart-total", Kind::Number), per_unit.chart("chart-per-unit", Kind::Number)]
    }
}

#[cfg(test)]
mod tests {
    use rust_decimal::{Decimal, dec};

    use crate::engine::{Path, Value};
    use crate::topics::tests::{assert_close, calc, samples};

    #[test]
    fn each_peak_put_back_as_the_factor_meets_its_condition() {
        for report in samples("production-function") {
            let at = |peak| report.figure(peak).map(|factor| report.with("factor", Value::from(factor)));
            if let Some(peak) = at("max_output_factor") {
                assert_close(peak.number("marginal_product"), Decimal::ZERO);
            }
            if let Some(peak) = at("max_average_factor") {
                assert_close(peak.number("marginal_product"), peak.number("average_product"));
            }
            if let Some(optimum) = at("optimal_factor") {
                assert_eq!(optimum.get(Path::of("advice")), Some(Ok(Value::Choice("keep"))));
            }
        }
    }

    #[test]
    fn a_cubic_with_a_constant_has_its_average_peak_beyond_the_marginal_one() {
        let peak = |json| calc("production-function", json).figure("max_average_factor");
        assert_eq!(peak(r#"{"constant": 16, "quadratic": 9, "cubic": -1}"#), Some(dec!(4)));
        assert_eq!(peak(r#"{"constant": -28, "quadratic": -3, "cubic": -1}"#), Some(dec!(2)));
        assert_eq!(peak(r#"{"constant": 27, "quadratic": 9, "cubic": -1}"#), None);
    }
}
