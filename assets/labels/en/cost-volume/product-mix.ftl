sheet-title = Product mix and bottleneck
sheet-name = Product mix
sheet-purpose = Shows what each product contributes, where break-even lies at the present mix, whether dropping one helps, and what to make first when one resource is scarce.
sheet-conventions =
    Break-even and the target keep the mix of sales as it is. The volume entered is also the most that the market takes.
    The plan hands out the bottleneck by the contribution of one unit of it; the earlier row wins a tie.
sheet-pitfalls =
    A loss at full cost is no reason to drop a product: the common fixed costs stay.
    Priority goes by contribution per unit of the bottleneck. The percentage ratio often advises the opposite.
    The plan knows one constraint only, and keeps all fixed costs, even of a product that it does not make.

products = Products
name = Product
price = Price
unit_variable_cost = Unit variable cost
volume = Sales volume
    .help = In units; also the most that the market takes.
    .symbol = Q
own_fixed_costs = Own fixed costs
    .help = Only those that end if the product is dropped.
bottleneck_use = Bottleneck use
    .help = For one unit, such as machine hours.
common_fixed_costs = Common fixed costs
    .help = Fixed costs that stay whichever product is dropped.
target_profit = Target profit
    .help = Before tax.
bottleneck_capacity = Bottleneck capacity
    .help = In the same unit as its use. Without it there is no plan.

total_contribution = Total contribution
average_contribution_ratio = Contribution ratio
    .help = The average, weighted by revenue.
target_revenue = Revenue for the target
best_product = Make first
    .help = The product that earns most from one unit of the bottleneck.
plan_profit = Profit of the plan
spare_capacity = Spare capacity
margins = Product margins
unit_contribution = Unit contribution
    .symbol = u
contribution = Contribution I
    .help = Revenue less variable costs.
product_margin = Contribution II
    .help = Contribution I less the product's own fixed costs.
break_even_volume = Break-even volume
profit_if_dropped = Profit if dropped
    .help = The whole firm's profit without this product.
verdict = Advice
    .keep = keep
    .drop = drop
plan = Use of the bottleneck
bottleneck_contribution = Contribution per bottleneck unit
rank = Rank
planned_volume = Planned volume
all_fixed_costs = All fixed costs
capacity_taken = Capacity taken
capacity_left = Remaining capacity

rule-keep-or-drop = Advice
    .how = drop if the unit contribution or contribution II is negative
rule-priority = Rank
    .how = by falling contribution per unit of the bottleneck, the earlier row on a tie
rule-not-made = Not made
    .how = a product without a positive contribution gets no capacity
reason-no-contribution = the mix contributes nothing to fixed costs
reason-nothing-sold = nothing is sold
warning-overloaded = The volumes entered do not fit the bottleneck (they need { $needed }); the profit of the plan is what can be reached.
chart-contributions = Contributions by product

answer-gain = The mix earns { $profit }{ $break_even_revenue-is ->
        [none] {""}
       *[other] ; it breaks even at { $break_even_revenue } of revenue
    }.
    .short = { $profit }
answer-even = The mix is exactly at break-even.
    .short = { $profit }
answer-loss = The mix loses { $profit-size }{ $break_even_revenue-is ->
        [none] {""}
       *[other] ; it breaks even at { $break_even_revenue } of revenue
    }.
    .short = { $profit }
answer-drop = “{ $name }” does not cover its own costs: without it, profit would be { $without } rather than { $profit }.
    .short = { $profit }
answer-bottleneck = The bottleneck cannot make it all: put “{ $best_product }” first, for a profit of { $plan_profit }.
    .short = { $plan_profit }
