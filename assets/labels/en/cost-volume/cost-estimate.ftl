sheet-title = Estimating the cost function
sheet-name = Cost function
sheet-purpose = Splits observed costs into a fixed part and a variable rate, and estimates the costs of a planned volume.
sheet-conventions =
    The periods are of equal length. One-off costs are left out, and costs to spread are shared evenly by all periods.
    The high-low method takes the first row with the highest volume and the first with the lowest.
sheet-pitfalls =
    The two periods are chosen by volume, never by cost. One odd month spoils the estimate, so clean the data first.
    A line can be fitted to anything. If R² is low, costs hardly depend on volume.

periods = Periods
name = Period
volume = Volume
    .help = Units, machine hours or sales.
    .symbol = Q
costs = Costs
    .help = As booked.
    .symbol = C
one_off = Of which one-off
    .help = The part of the costs to leave out, such as damage.
spread = Of which to spread
    .help = The part that belongs to all periods, such as a yearly bonus.
method = Method
    .help = From all periods, from the two extremes, or from known fixed costs.
    .regression = least squares
    .high-low = high-low
    .known-fixed = known fixed
known_fixed_costs = Known fixed costs
    .help = For one period, found by sorting the cost items.
forecast_volume = Planned volume
    .help = One period's volume, whose costs are to be estimated.

fixed_per_period = Fixed costs a period
    .symbol = F
r_squared = Determination (R²)
    .help = The share of the variation in costs that the line explains; 1 is all.
    .symbol = R²
fixed_total = Fixed in total
variable_total = Variable in total
variable_share = Share of variable costs
average_rate = Full rate
    .help = All costs for one unit of volume.
fixed_rate = Fixed rate
    .help = Fixed costs for one unit of volume.
forecast_costs = Estimated costs
verdict = The estimate is
    .plausible = plausible
    .implausible = implausible
fit = Fit
adjusted_costs = Adjusted costs
fitted_costs = Fitted costs
residual = Residual
period_count = Number of periods
    .symbol = n
even_share = Spread to each period
sum_of_volumes = Σ volumes
sum_of_costs = Σ adjusted costs
sum_of_products = Σ products
sum_of_squares = Σ squared volumes
mean_costs = Mean costs
total_variation = Total sum of squares
residual_variation = Residual sum of squares

rule-plausible = Plausibility
    .how = the estimate is implausible if the fixed part or the rate is negative
reason-constant-volume = volume does not vary
reason-constant-costs = costs do not vary
reason-no-volume = volume is zero in every period
warning-weak-fit = The line explains less than half of the variation in costs.
warning-extrapolated = The planned volume lies outside the observed range.
chart-cost-function = Costs against volume

answer = Costs are { $fixed_per_period } a period plus { $rate } a unit{ $forecast_costs-is ->
        [none] {""}
       *[other] , so { $forecast_costs } at the planned volume
    }.
    .short = { $rate }
answer-implausible = Do not use this estimate: it gives negative { $fixed_per_period-is ->
        [negative] fixed
       *[other] variable
    } costs.
    .short = { $verdict }
