sheet-title = One-factor production function
sheet-name = Production function
sheet-purpose = Gives total, average and marginal product, their peaks, and the most profitable amount of the factor.
sheet-conventions =
    Polynomial: Q = a + bX + cX² + dX³. Square root: Q = a + bX + r√X. Exponential: Q = k × g^X.
    Peaks and the optimum are local, and are sought only for a positive X. Profit ignores the cost of fixed factors.
sheet-pitfalls =
    Textbooks write minus signs into the formula; here each coefficient carries its own sign.
    Marginal product usually equals the price ratio twice. The optimum is where it falls; where it rises, profit is lowest.
    If profit at the optimum is negative, it may be better not to produce.

form = Function
    .help = a + bX + cX² + dX³, or a + bX + r√X, or k × g^X.
    .polynomial = polynomial
    .square-root = square root
    .exponential = exponential
linear = Coefficient of X
    .help = The coefficient b, with its sign.
    .symbol = b
quadratic = Coefficient of X²
    .help = The coefficient c, with its sign.
    .symbol = c
cubic = Coefficient of X³
    .help = The coefficient d; negative under diminishing returns.
    .symbol = d
root = Coefficient of √X
    .help = The coefficient r, with its sign.
scale = Multiplier
    .help = The k in k × g^X.
base = Base of the power
    .help = The g in k × g^X.
factor = Amount of factor
    .help = The point X at which to examine the function.
    .symbol = X
factor_price = Factor price
    .help = For a unit of the factor; needed for the optimum.
    .symbol = Pₓ
product_price = Product price
    .help = For a unit of output; needed for the optimum.
    .symbol = P

output = Total product
    .help = At the given amount of the factor.
    .symbol = Q
average_product = Average product (AP)
    .symbol = AP
marginal_product = Marginal product (MP)
    .symbol = MP
elasticity = Output elasticity
    .help = The percentage rise in output for one percent more of the factor.
    .symbol = E
advice = Advice
    .help = Which way to change the amount of the factor to raise profit.
    .increase = increase
    .keep = keep
    .decrease = decrease
max_marginal_factor = Factor at peak MP
max_marginal = Peak MP
max_marginal_output = Output at peak MP
max_average_factor = Factor at peak AP
max_average = Peak AP
max_average_output = Output at peak AP
max_output_factor = Factor at max. output
price_ratio = Price ratio
    .help = Factor price over product price; at the optimum MP equals it.
optimal_factor = Optimal factor
    .help = The amount of the factor at which profit peaks.
    .symbol = X*
optimal_output = Output at optimum
optimal_profit = Profit at optimum
marginal_profit = Marginal profit
discriminant = Discriminant

rule-advice = Advice
    .how = increase if marginal profit is positive, decrease if it is negative
rule-average-peak = Peak of average product
    .how = the X at which marginal product falls to the average: 2dX³ + cX² − a = 0
reason-no-maximum = the function has no such maximum
reason-no-optimum = marginal product never falls through the price ratio
warning-loss = Even the optimum makes a loss; it may be better not to produce.
chart-total = Total product
chart-per-unit = Average and marginal product
chart-examined = Given

answer-optimum = Use { $optimal_factor } of the factor: it gives an output of { $optimal_output } and the { $optimal_profit-is ->
        [negative] least loss
       *[other] highest profit
    }, { $optimal_profit-size }.
    .short = { $optimal_factor }
answer-peak = Output peaks at { $max_output }, with { $max_output_factor } of the factor.
    .short = { $max_output }
answer-point = { $factor } of the factor gives an output of { $output }, with a marginal product of { $marginal_product }.
    .short = { $output }
