sheet-title = Break-even and target profit
sheet-name = Break-even
sheet-purpose = Shows the volume at which the loss ends, what a target takes, and how far each factor may slip. Any one of the first four inputs may be blank: the table of limits finds it.
sheet-conventions =
    One product, a constant price and linear costs. Everything belongs to one period, and all output is sold.
    Each limit moves one factor and holds the other three.
sheet-pitfalls =
    Break-even in whole units rounds up. Textbooks round to the nearest unit, which can leave a small loss.
    For a mixed range, enter a price of 1, the variable cost of one crown of sales, and sales as the volume.
    The textbooks' profit index is 100 % + the return on costs.
    Fixed costs hold only within the capacity.

volume = Sales volume
    .help = Planned or actual units.
    .symbol = Q
target = Target
    .help = What the target is measured in.
    .profit = pre-tax profit
    .net-profit = net profit
    .return-on-sales = return on sales
    .return-on-costs = return on costs
target_profit = Target profit
    .help = At zero, the limits show where the loss begins.
target_return = Target return
    .help = Profit before tax as a share of sales or of costs.

unit_contribution = Unit contribution
    .symbol = u
break_even_whole_units = In whole units
critical_capacity_use = Critical capacity use
return_on_sales = Return on sales
return_on_costs = Return on costs
operating_leverage = Operating leverage
    .help = The percentage by which profit moves when volume moves by 1 %.
    .symbol = DOL
target_volume = Volume for the target
target_revenue = Revenue for the target
most_sensitive = Most sensitive factor
limits = Limits for the target
factor = Factor
limit = Limit
    .help = The lowest volume or price, or highest cost, that still meets the target.
change = Change
relative_change = Change in %
allowed_costs = Allowed costs
target_before_tax = Target before tax
revenue_multiple = Revenue per crown of costs
slack = Permissible relative change

reason-target-unreachable = no volume reaches the target
reason-missed-at-zero-cost = the target is missed even at zero cost
fault-return-too-high = a return on sales must be below 100 %
warning-beyond-capacity = Break-even lies beyond the capacity ({ $use }).
chart-break-even = Revenue and costs
chart-plan = Plan
chart-target = Target
chart-even = Break-even

answer-gain = The firm breaks even at { $break_even_volume } and earns { $profit }; sales may fall by { $safety_margin } before it loses.
    .short = { $break_even_volume }
answer-even = At { $volume } the firm is exactly at break-even.
    .short = { $break_even_volume }
answer-loss = The firm loses { $profit-size }: it sells { $volume }, but breaks even only at { $break_even_volume }.
    .short = { $break_even_volume }
answer-never = No volume makes a profit: the price does not exceed the variable cost.
    .short = never
answer-point = The firm breaks even at { $break_even_volume }, or { $break_even_revenue } of revenue.
    .short = { $break_even_volume }
answer-limit = To meet the target, { $factor-is ->
        [price] the price must be at least
        [unit-variable-cost] the variable cost of a unit may be at most
       *[other] fixed costs may be at most
    } { $limit }.
    .short = { $limit }
