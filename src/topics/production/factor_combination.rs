//! The cheapest amounts of two substitutable factors for a set output.

use crate::topics::prelude::*;

choices! {
    pub(crate) enum Shape { Quadratic = "quadratic", CobbDouglas = "cobb-douglas" }

    pub(crate) enum Returns { Increasing = "increasing", Constant = "constant", Decreasing = "decreasing" }
}

inputs! {
    pub(crate) struct FactorCombination {
        form: Shape = choice().default(Shape::Quadratic),
        output: Num = number().above(0),
        price_x: Num = money().above(0),
        price_y: Num = money().above(0),
        constant: Num = number().default(0),
        linear_x: Num = number().default(0),
        linear_y: Num = number().default(0),
        quadratic_x: Num = number().default(0),
        quadratic_y: Num = number().default(0),
        cross: Num = number().default(0),
        scale: Num = number().above(0).default(1),
        exponent_x: Num = number().above(0),
        exponent_y: Num = number().above(0),
    }
}

results! {
    pub(crate) struct Results {
        factor_x: Num = number().headline(),
        factor_y: Num = number().headline(),
        total_cost: Num = money().headline(),
        unit_cost: Num = money(),
        marginal_product_x: Num = number(),
        marginal_product_y: Num = number(),
        substitution_rate: Num = number(),
        marginal_cost: Num = money(),
        max_output: Num = number(),
        returns_to_scale: Fact<Returns> = choice(),
    }
}

/// The point of the isoquant at which marginal products are in the ratio of the prices.
struct Optimum {
    factors: [Num; 2],
    marginal_products: [Num; 2],
    max_output: Num,
    returns_to_scale: Fact<Returns>,
}

impl Worksheet for FactorCombination {
    const ID: &'static str = "factor-combination";
    type Results = Results;

    fn rules(&self, form: &mut Form) {
        let is_quadratic = self.form == Shape::Quadratic;
        form.show_if(
            is_quadratic,
            &["constant", "linear_x", "linear_y", "quadratic_x", "quadratic_y", "cross"],
        );
        form.show_if(!is_quadratic, &["scale", "exponent_x", "exponent_y"]);
        form.show_results_if(is_quadratic, &["max_output"]);
        form.show_results_if(!is_quadratic, &["returns_to_scale"]);
    }

    fn compute(&self) -> Outcome<Results> {
        let optimum = match self.form {
            Shape::Quadratic => self.quadratic_optimum()?,
            Shape::CobbDouglas => self.cobb_douglas_optimum(),
        };
        let ([factor_x, factor_y], [marginal_product_x, marginal_product_y]) =
            (optimum.factors, optimum.marginal_products);
        let total_cost = self.price_x * factor_x + self.price_y * factor_y;
        Ok(Results {
            factor_x,
            factor_y,
            total_cost,
            unit_cost: total_cost / self.output,
            marginal_product_x,
            marginal_product_y,
            substitution_rate: factor_x
                .check()
                .map_or_else(Num::undefined, |()| -self.price_x / self.price_y),
            marginal_cost: self.price_x / marginal_product_x.nonzero_or("reason-at-peak"),
            max_output: optimum.max_output,
            returns_to_scale: optimum.returns_to_scale,
        })
    }

    fn charts(&self, results: &Results) -> Vec<Chart> {
        let (only_x, only_y) = (results.total_cost / self.price_x, results.total_cost / self.price_y);
        let mut isoquant = sample(Num::ZERO, only_x * dec!(1.2), |factor_x| self.isoquant(factor_x));
        isoquant.retain(|(_, factor_y)| *factor_y >= 0 && *factor_y <= only_y * dec!(1.5));
        let plot = Plot::against("factor_x", Kind::Number)
            .line("chart-isoquant", isoquant)
            .line("chart-isocost", [(Num::ZERO, only_y), (only_x, Num::ZERO)])
            .curve("chart-optimum", Stroke::Points, [(results.factor_x, results.factor_y)]);
        vec![plot.chart("chart-factors", Kind::Number)]
    }
}

impl FactorCombination {
    /// The cheapest points of all isoquants lie on one straight line that runs down from the peak.
    fn quadratic_optimum(&self) -> Outcome<Optimum> {
        let Self { price_x, price_y, linear_x, linear_y, quadratic_x, quadratic_y, cross, .. } = *self;
        let step = |label, value: Num| value.named(Kind::Number, label);
        let determinant = step("determinant", 4 * quadratic_x * quadratic_y - cross.pow(2));
        determinant.only_if(quadratic_x < 0 && determinant > 0, "reason-no-peak").check()?;
        let peak_x = step("peak_x", (cross * linear_y - 2 * quadratic_y * linear_x) / determinant);
        let peak_y = step("peak_y", (cross * linear_x - 2 * quadratic_x * linear_y) / determinant);
        let max_output = self.constant + (linear_x * peak_x + linear_y * peak_y) / 2;
        let direction_x = step("direction_x", (2 * quadratic_y * price_x - cross * price_y) / determinant);
        let direction_y = step("direction_y", (2 * quadratic_x * price_y - cross * price_x) / determinant);

        let excess = self.output - max_output;
        let excess = excess.only_if(excess <= 0, "reason-out-of-reach");
        let per_crown =
            step("product_per_crown", (2 * excess / (price_x * direction_x + price_y * direction_y)).sqrt());
        let factors = [peak_x + per_crown * direction_x, peak_y + per_crown * direction_y];
        let uses_both = !factors.iter().any(|factor| *factor < 0);
        let if_inside = |figure: Num| figure.only_if(uses_both, "reason-corner");
        Ok(Optimum {
            factors: factors.map(if_inside),
            marginal_products: [per_crown * price_x, per_crown * price_y].map(if_inside),
            max_output,
            returns_to_scale: Fact::undefined(Reason::NOT_USED),
        })
    }

    fn cobb_douglas_optimum(&self) -> Optimum {
        let Self { output, price_x, price_y, scale, exponent_x, exponent_y, .. } = *self;
        let ratio = (exponent_y * price_x / (exponent_x * price_y)).named(Kind::Number, "factor_ratio");
        let degree = (exponent_x + exponent_y).named(Kind::Number, "degree");
        let factor_x = (output / (scale * ratio.pow(exponent_y))).pow(1 / degree);
        let factor_y = ratio * factor_x;
        let returns = degree.check().map(|()| match degree {
            _ if degree > 1 => Returns::Increasing,
            _ if degree < 1 => Returns::Decreasing,
            _ => Returns::Constant,
        });
        Optimum {
            factors: [factor_x, factor_y],
            marginal_products: [exponent_x * output / factor_x, exponent_y * output / factor_y],
            max_output: Num::undefined(Reason::NOT_USED),
            returns_to_scale: Fact::by_rule(returns, "rule-returns", &[degree]),
        }
    }

    /// The least Y that gives the output together with `factor_x`.
    fn isoquant(&self, factor_x: Num) -> Num {
        if self.form == Shape::CobbDouglas {
            return (self.output / (self.scale * factor_x.pow(self.exponent_x))).pow(1 / self.exponent_y);
        }
        let slope = self.linear_y + self.cross * factor_x;
        let surplus =
            self.constant + self.linear_x * factor_x + self.quadratic_x * factor_x.pow(2) - self.output;
        ((slope.pow(2) - 4 * self.quadratic_y * surplus).sqrt() - slope) / (2 * self.quadratic_y)
    }
}

#[cfg(test)]
mod tests {
    use crate::engine::{Num, Value};
    use crate::topics::tests::{assert_close, samples};

    #[test]
    fn the_optimum_gives_the_output_and_equal_product_for_the_last_crown() {
        for report in samples("factor-combination") {
            let Some((x, y)) = report.figure("factor_x").zip(report.figure("factor_y")) else { continue };
            let given = |key| report.input(key);
            let output = if report.given("form") == Some(&Value::Choice("quadratic")) {
                given("constant")
                    + x * (given("linear_x") + x * given("quadratic_x") + y * given("cross"))
                    + y * (given("linear_y") + y * given("quadratic_y"))
            } else {
                let powers = Num::known(x).pow(given("exponent_x")) * Num::known(y).pow(given("exponent_y"));
                given("scale") * powers.value().unwrap()
            };
            assert_close(output, given("output"));
            assert_close(
                report.number("marginal_product_x") / given("price_x"),
                report.number("marginal_product_y") / given("price_y"),
            );
        }
    }
}
