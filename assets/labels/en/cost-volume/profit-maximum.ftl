sheet-title = Cost curves and profit maximum
sheet-name = Profit maximum
sheet-purpose = For curved costs and a price that falls with volume, finds the cost minima, both break-even points, and the volume at which marginal cost meets marginal revenue.
sheet-conventions =
    Total costs are F + bQ + cQ² + dQ³, and the price at volume Q is p − eQ. Without a price, costs are studied alone.
    The firm produces only if revenue exceeds variable costs; otherwise the optimum is zero.
sheet-pitfalls =
    With cubic costs, marginal cost equals marginal revenue twice, and the smaller of the two volumes is the worst.
    Textbooks do not check that producing beats stopping.
    If volume is in thousands, the price must be for a thousand too.
    The curves mean nothing where the price or the marginal cost is negative.

linear_cost = Coefficient of Q
    .help = With linear costs, this is the unit variable cost.
    .symbol = b
quadratic_cost = Coefficient of Q²
    .help = Positive makes costs progressive, negative degressive.
    .symbol = c
cubic_cost = Coefficient of Q³
    .help = With a negative coefficient of Q², it gives an inverted S.
    .symbol = d
price = Price at zero volume
    .help = Leave blank to study the costs alone.
price_drop = Price drop per unit
    .help = How far the price falls with each further unit; 0 is a constant price.
    .symbol = e
table_step = Table step
    .help = Blank is a tenth of the furthest volume of note.
table_steps = Number of steps
    .help = The length of the table and the range of the chart.

optimal_volume = Optimal volume
    .symbol = Q*
optimal_price = Price at the optimum
optimal_revenue = Revenue at the optimum
optimal_costs = Costs at the optimum
maximum_profit = Maximum profit
lower_break_even = First break-even
upper_break_even = Second break-even
verdict = Conclusion
    .profit = profit
    .loss = run at a loss
    .shut-down = shut down
    .unbounded = unbounded profit
min_average_cost_volume = Volume at min. average
    .help = The volume at which average cost is lowest.
min_average_cost = Min. average cost
min_variable_cost_volume = Volume at min. variable
    .help = The volume at which average variable cost is lowest.
min_variable_cost = Min. avg. variable cost
    .help = At a constant price below this, it is better to stop.
min_marginal_cost_volume = Volume at min. marginal
    .help = The volume at which marginal cost is lowest.
min_marginal_cost = Min. marginal cost
schedule = Schedule
volume = Volume
    .symbol = Q
profit = Profit
average_cost = Average cost
    .symbol = AC
marginal_cost = Marginal cost
    .symbol = MC
marginal_revenue = Marginal revenue
    .symbol = MR
first_unit_margin = Margin of the first unit
curvature = Curvature of profit

rule-loss-ends = First break-even
    .how = the volume from which revenue exceeds total costs
rule-loss-returns = Second break-even
    .how = the volume past the optimum from which costs exceed revenue again
rule-lowest-average-cost = Lowest average cost
    .how = the volume Q at which marginal cost equals average cost: 2dQ³ + cQ² = F
rule-unbounded = Unbounded profit
    .how = from some volume on, marginal revenue stays above marginal cost
rule-shut-down = Shut down
    .how = at no volume does revenue exceed variable costs
rule-produce = Produce
    .how = the optimum brings a profit, or at least a loss smaller than the fixed costs
reason-no-maximum = profit has no maximum; capacity is the limit
reason-never-profitable = no volume makes a profit
reason-no-second-loss = profit never turns back into loss
reason-no-turning-point = the curve has no turning point
reason-nothing-made = nothing is made
warning-negative-price = At a volume of { $volume } the price is already negative; the curves do not hold there.
warning-negative-marginal-cost = At a volume of { $volume } marginal cost is negative; the curves do not hold there.
chart-totals = Revenue, costs and profit
chart-per-unit = Average and marginal figures

answer = { $verdict-is ->
        [profit] A volume of { $optimal_volume } at a price of { $optimal_price } gives the highest profit, { $maximum_profit }
        [loss] No volume makes a profit; a volume of { $optimal_volume } keeps the loss to { $maximum_profit-size }
        [shut-down] Stop making it: no volume covers even its variable costs
       *[unbounded] Profit keeps rising with volume, so capacity is the limit
    }.
    .short = { $verdict-is ->
        [profit] { $maximum_profit }
        [loss] { $maximum_profit }
       *[other] { $verdict }
    }
answer-costs = A unit costs least, { $min_average_cost }, at a volume of { $min_average_cost_volume }.
    .short = { $min_average_cost }
