sheet-title = Planned costs and prices
sheet-name = Planned costs
sheet-purpose = Builds each product's planned full cost, compares products by profit and contribution, and gives the limits of price and the cost that the market price allows.
sheet-conventions =
    Production overhead is a surcharge on direct wages. Administration and selling is a surcharge on all products' production cost, and is wholly fixed.
    The target margin is profit as a share of price, not a markup on cost.
sheet-pitfalls =
    The allocation base moves profit between products, never the total. Do not drop a loss-making product whose contribution is positive.
    Fixed overhead is derived from the planned quantities, so it moves when you edit them.
    The allowable cost is target costing. What Czech textbooks call target costs is in the flexible budget.

production_overhead_rate = Production overhead
    .help = A percentage of direct wages.
fixed_share = Of which fixed
    .help = The part of production overhead that does not change with volume.
admin_rate = Admin and selling
    .help = A percentage of total production cost.
admin_allocation = Allocation base
    .help = How the products share administration and selling.
    .production-cost = production cost
    .quantity = quantity
    .equal = equal parts
target_margin = Target margin
    .help = The profit wanted, as a share of the price.
products = Products
name = Product
quantity = Planned quantity
    .symbol = Q
material = Direct material
    .help = For one unit.
wages = Direct wages
    .help = For one unit.
other_direct = Other direct
    .help = For one unit.
price = Selling price
    .symbol = p

costing = Costing in total
variable_cost = Variable cost
production_cost = Production cost
admin_overhead = Admin overhead
full_cost = Full cost
revenue = Revenue
profit = Profit
    .symbol = P
contribution = Contribution
contribution_ratio = Contribution ratio
pricing = Prices of one unit
price_floor = Price floor
    .help = The variable cost of one unit.
unit_cost = Full unit cost
target_price = Target price
allowable_cost = Allowable cost
    .help = The highest cost at which the selling price earns the target margin.
cost_gap = Cost gap
    .help = Positive means that cost has to fall.
total_revenue = Total revenue
total_cost = Total cost
total_profit = Total profit
total_contribution = Total contribution
total_contribution_ratio = Overall contribution %
best_by_profit = Best by profit
best_by_contribution = Best by contribution
best_by_ratio = Best by ratio
unit_overhead = Overhead of one unit
all_production = Total production cost
all_admin = Total admin overhead
all_weights = Total of the base

reason-no-output = no output is planned
warning-below-floor = { $name }: the price does not cover even the variable cost.
chart-products = Contribution and profit

answer-gain = The plan earns { $total_profit }; “{ $best_by_contribution }” contributes most.
    .short = { $total_profit }
answer-losing = The plan earns { $total_profit }, but “{ $name }” sells below its full cost.
    .short = { $total_profit }
answer-even = The plan just covers its costs of { $total_cost }.
    .short = { $total_profit }
answer-loss = The plan loses { $total_profit-size }, with a contribution of { $total_contribution } to fixed costs.
    .short = { $total_profit }
