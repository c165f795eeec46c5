sheet-title = Least-cost factor combination
sheet-name = Factor combination
sheet-purpose = Finds the cheapest amounts of two substitutable factors for a set output.
sheet-conventions =
    Quadratic: Q = a + bX + cY + dX² + eY² + fXY. Cobb–Douglas: Q = A × X^α × Y^β.
    At the optimum marginal products are in the ratio of the prices. Only a solution with neither factor negative counts.
sheet-pitfalls =
    For a quadratic the conditions have a second solution beyond the peak. It is the dearest point of the isoquant, not the cheapest.

form = Function
    .help = a + bX + cY + dX² + eY² + fXY, or A × X^α × Y^β.
    .quadratic = quadratic
    .cobb-douglas = Cobb–Douglas
price_x = Price of X
    .help = For a unit of the first factor.
    .symbol = Pₓ
price_y = Price of Y
    .help = For a unit of the second factor.
    .symbol = Pᵧ
linear_x = Coefficient of X
    .help = The coefficient b, with its sign.
linear_y = Coefficient of Y
    .help = The coefficient c, with its sign.
quadratic_x = Coefficient of X²
    .help = The coefficient d; negative if the function is to have a peak.
quadratic_y = Coefficient of Y²
    .help = The coefficient e; negative if the function is to have a peak.
cross = Coefficient of XY
    .help = The coefficient f; positive if the factors reinforce each other.
scale = Technology level
    .help = The multiplier A.
    .symbol = A
exponent_x = Exponent of X
    .help = α, the output elasticity of X.
    .symbol = α
exponent_y = Exponent of Y
    .help = β, the output elasticity of Y.
    .symbol = β

factor_x = Amount of X
    .symbol = X
factor_y = Amount of Y
    .symbol = Y
total_cost = Least cost
    .symbol = TC
marginal_product_x = Marginal product of X
    .symbol = MPₓ
marginal_product_y = Marginal product of Y
    .symbol = MPᵧ
substitution_rate = Substitution rate
    .help = The change in Y for one more unit of X at the same output.
    .symbol = MRTS
marginal_cost = Marginal cost
    .symbol = MC
returns_to_scale = Returns to scale
    .increasing = increasing
    .constant = constant
    .decreasing = decreasing
determinant = Determinant
peak_x = X at the peak
peak_y = Y at the peak
direction_x = Direction from the peak in X
direction_y = Direction from the peak in Y
product_per_crown = Marginal product per crown
factor_ratio = Ratio of Y to X
degree = Sum of exponents

rule-returns = Returns to scale
    .how = increasing if the exponents sum to more than 1, decreasing if to less
reason-no-peak = the function has no peak
reason-out-of-reach = this output cannot be reached
reason-corner = there is no optimum with both factors
reason-at-peak = output cannot rise beyond the peak
chart-factors = Factor Y against factor X
chart-isoquant = Isoquant

answer = An output of { $output } is cheapest with { $factor_x } of X and { $factor_y } of Y, for { $total_cost }.
    .short = { $total_cost }
