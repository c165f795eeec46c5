sheet-title = Sales variants against targets
sheet-name = Sales variants
sheet-purpose = Tests which variant of extra trade meets the targets for both stock turnover and return on assets.
sheet-conventions =
    Stock, assets and other costs stay as they are, and all extra goods are sold. The extra margin is not taxed.
    The stock period is measured on the cost of goods sold, and the return on profit plus interest.
sheet-pitfalls =
    A markup is on cost and a margin on revenue: a 15 % markup is a 13.04 % margin.
    Textbooks name one qualifying variant, although larger ones may qualify too.

revenue = Revenue
    .help = This year's sales of goods.
gross_margin = Gross margin
    .help = Revenue less the cost of goods sold.
inventory = Inventory
    .help = The average stock of goods, at cost.
assets = Total assets
    .help = They stay the same in every variant.
    .symbol = A
profit = Profit
    .help = This year's profit; enter a loss as negative.
interest = Interest expense
    .help = Added back to profit for the return on assets.
year_days = Days a year
    .help = Usually 365 or 360.
target_days_cut = Target cut in days
    .help = The days by which the stock period is to shorten.
target_roa_gain = Target gain in ROA
    .help = In percentage points.
variants = Variants
name = Variant
extra_purchases = Extra purchases
    .help = Extra goods bought and sold, at cost.
markup = Markup
    .help = A percentage of the cost of the extra goods.

cost_of_goods = Cost of goods sold
inventory_days = Inventory days
margin_ratio = Margin on revenue
roa = Return on assets
    .symbol = ROA
purchases_needed = Purchases needed
    .help = The least extra purchases that meet the target for the stock period.
margin_needed = Margin needed
    .help = The least extra margin that meets the target for the return.
best_variant = Smallest that passes
    .help = The variant with the least purchases that meets both targets.
outcomes = Outcomes
new_revenue = New revenue
new_margin = New margin
new_margin_ratio = New margin on revenue
new_days = New inventory days
new_roa = New return on assets
meets_targets = Meets the targets
target_days = Target inventory days
added_margin = Extra margin

reason-cut-too-long = the cut is not shorter than the stock period
reason-no-cost-of-goods = there is no cost of goods
reason-no-assets = there are no assets
reason-no-variant = no variant meets the targets
fault-margin-above-revenue = the margin cannot exceed the revenue
chart-returns = Return on assets
chart-days = Inventory days
chart-target = Target

answer-met = “{ $best_variant }” is the smallest variant that meets both targets.
    .short = { $best_variant }
answer-unmet = No variant meets both targets, which take { $margin_needed } more margin{ $purchases_needed-is ->
        [none] {""}
       *[other] {" "}and { $purchases_needed } more purchases
    }.
    .short = none
