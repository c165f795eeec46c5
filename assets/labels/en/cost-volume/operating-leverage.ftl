sheet-title = Operating leverage
sheet-name = Operating leverage
sheet-purpose = Compares ways of making one product that differ in fixed and variable costs: firms, technologies, or making against buying.
sheet-conventions =
    All options sell at one price and have linear costs. The indifference volume is against the first row.
    The change in profit is measured against its absolute value, so a smaller loss is a positive change.
sheet-pitfalls =
    The degree is a plain multiple, although textbooks print a percent sign after it.
    It holds for the base volume only, does not depend on the new one, and grows without bound near break-even.

volume = Base volume
    .help = The units at which leverage is measured.
    .symbol = Q₀
new_volume = New volume
    .help = The volume to compare the base with.
    .symbol = Q₁
options = Options
name = Option

revenue = Base revenue
new_revenue = New revenue
volume_change = Change in volume
best_option = Best now
    .help = The option with the highest profit at the base volume.
best_at_new_volume = Best at new volume
    .help = The option with the highest profit at the new volume.
highest_degree = Highest leverage
    .help = Among the profitable options only.
comparison = Comparison
total_costs = Base costs
profit = Base profit
degree = Degree of leverage
    .help = The percentage by which profit moves when volume moves by 1 %.
    .symbol = DOL
new_costs = New costs
new_profit = New profit
profit_change = Change in profit
indifference_volume = Indifference volume
    .help = The volume at which the option costs the same as the first.

reason-first-option = the others are compared with this option
reason-no-crossing = the cost lines do not cross
reason-no-profitable-option = no option makes a profit
chart-profit-lines = Profit against volume

answer = “{ $best_option }” does best, with a { $profit-is ->
        [negative] loss
       *[other] profit
    } of { $profit-size }{ $best_at_new_volume-is ->
        [none] {""}
       *[other] , and stays best at the new volume
    }.
    .short = { $best_option }
answer-changes = “{ $best_option }” does best now, but at a volume of { $new_volume } “{ $best_at_new_volume }” does.
    .short = { $best_option }
