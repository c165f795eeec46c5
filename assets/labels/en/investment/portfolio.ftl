sheet-title = Portfolio return and correlation
sheet-name = Portfolio
sheet-purpose = Gives a portfolio's weighted return and, from past returns, the correlations of its holdings and its risk.
sheet-conventions =
    All periods weigh the same, and the results are for one such period.
    Deviations are always measured from the mean of the past returns, even where an expected return is typed.
sheet-pitfalls =
    Textbooks divide by the number of periods n, a spreadsheet's STDEV by n − 1. Correlations are the same either way.
    The portfolio's deviation is not the weighted mean of the deviations; the difference is what diversifying gains.

assets = Holdings
amount = Sum invested
    .help = Shares of the whole work too, such as 30 and 70.
expected_return = Expected return
    .help = The mean of the past returns if blank.
periods = Past returns
returns = Return
    .help = One row for each period.
estimator = Variance of
    .help = A population's variance divides by n periods, a sample's by n − 1.
    .population = population (n)
    .sample = sample (n − 1)

portfolio_return = Portfolio return
    .symbol = rₚ
portfolio_deviation = Portfolio deviation
    .help = The standard deviation of the whole portfolio's return.
    .symbol = σₚ
variation = Coefficient of variation
    .symbol = V
diversification_gain = Diversification gain
    .help = How far the portfolio's deviation is below the weighted mean deviation.
total_invested = Total invested
holdings = Holdings and correlations
weight = Weight
    .symbol = w
mean_return = Return
    .symbol = r
deviation = Standard deviation
    .symbol = σ
correlations = Correlation
    .help = From −1 (they move against each other) to 1 (they move together).
    .symbol = ρ
past_mean = Mean past return
variance = Variance
    .symbol = σ²
covariance = Covariance
    .symbol = cov
portfolio_variance = Portfolio variance
    .symbol = σₚ²

rule-period-count = Number of periods
    .how = the number of rows of past returns
rule-products = Sum of products
    .how = Σ (one holding's return − its mean) × (the other's return − its mean) over all periods
reason-no-return = enter an expected return or past returns
reason-needs-two-periods = needs two periods
reason-never-varies = the return never varies
chart-portfolio = Portfolio
chart-returns = Return of each holding
chart-undiversified = Risk undiversified
chart-mix = Portfolio, risk

answer = The portfolio is expected to return { $portfolio_return }{ $portfolio_deviation-is ->
        [none] {""}
       *[other] , give or take { $portfolio_deviation }
    }{ $diversification_gain-is ->
        [positive] ; spreading the money cuts the risk by { $diversification_gain }
       *[other] {""}
    }.
    .short = { $portfolio_return }
