sheet-title = Price and quantity variances
sheet-name = Price and quantity
sheet-purpose = Gives the absolute and relative variances of revenue or cost lines, and splits them into price and quantity.
sheet-conventions =
    A variance is actual less plan. Quantity is valued at the planned price, so the joint effect of both changes belongs to the price variance.
sheet-pitfalls =
    A total of zero can hide large opposite variances.
    The mix variance means something only if all quantities are in one unit.

subject = Subject
    .help = Decides only whether a positive variance is favourable.
    .revenue = revenue
    .cost = costs
lines = Lines
actual_quantity = Actual quantity
    .symbol = Q₁
actual_price = Actual price
    .symbol = p₁

by_line = Variances by line
by_price = Price variance
by_quantity = Quantity variance
variance = Absolute variance
by_price_ratio = Price in %
by_quantity_ratio = Quantity in %
variance_ratio = Relative variance
planned_total = Planned total
actual_total = Actual total
price_variance = Price variance
quantity_variance = Quantity variance
mix_variance = Mix variance
    .help = The part of the quantity variance that a change of mix caused.
total_variance = Total variance
price_ratio = Price in %
quantity_ratio = Quantity in %
total_ratio = Total in %
verdict = The variance is
planned_units = Total planned quantity
actual_units = Total actual quantity
at_planned_mix = Variance at the planned mix

reason-nothing-planned = nothing was planned
chart-quantity = Quantity

answer = { $subject-is ->
        [revenue] Revenue is
       *[cost] Costs are
    } { $total_variance-is ->
        [positive] { $total_variance } above
        [negative] { $total_variance-size } below
       *[zero] on
    } plan: prices account for { $price_variance } and quantities for { $quantity_variance }.
    .short = { $total_variance }
