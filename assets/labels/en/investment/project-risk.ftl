sheet-title = Risk of alternatives
sheet-name = Risk of alternatives
sheet-purpose = Compares alternatives with uncertain outcomes by expected value, standard deviation and coefficient of variation.
sheet-conventions =
    Each option's probabilities must add up to 100 %, within 0.05 of a percentage point.
    The table of states is not read for an option with a known mean.
sheet-pitfalls =
    Deviations compare only between equal expected values, so the ranking is by the coefficient of variation.
    The least risky option need not be the one to choose; another may promise more.

name = Option
invested = Sum invested
    .help = Fill in where the outcomes are the whole sum received back for it.
known_mean = Known mean
    .help = Replaces the table of states for this option.
known_deviation = Known deviation
    .help = The standard deviation; read only with a known mean.
known_variance = Known variance
    .help = Read only with a known mean and no deviation.
states = Possible states
states-name = State
outcomes = Outcome
    .help = Money, or a return in percentage points (18 for 18 %).
    .symbol = x
probabilities = Probability
    .symbol = p
hurdle = Hurdle
    .help = In the outcomes' unit, such as a risk-free return plus a premium.

least_risky = Least risky
    .help = The option with the lowest coefficient of variation.
highest_expected = Highest expected value
measures = Measures of risk
expected_value = Expected value
    .symbol = E
variance = Variance
    .symbol = σ²
deviation = Standard deviation
    .symbol = σ
variation = Coefficient of variation
    .help = The risk for each unit of expected value.
    .symbol = V
expected_return = Expected return
meets_hurdle = Meets the hurdle
risk_rank = Rank by risk
    .help = 1 is the least risky.
total_probability = Sum of probabilities

reason-probabilities = the probabilities do not add up to 100 %
reason-no-spread = enter a deviation or a variance
warning-probabilities = { $name }: the probabilities add up to { $total }.
chart-outcomes = Outcomes by state
chart-variation = Risk per unit of expected value

answer-single = Expect { $mean }, give or take { $spread }.
    .short = { $mean }
answer-dominant = “{ $least_risky }” has both the highest expected value and the least risk for it.
    .short = { $least_risky }
answer-trade-off = “{ $highest_expected }” promises most, but “{ $least_risky }” is the least risky.
    .short = { $least_risky }
answer-expected = “{ $highest_expected }” has the highest expected value; the risks cannot be ranked.
    .short = { $highest_expected }
