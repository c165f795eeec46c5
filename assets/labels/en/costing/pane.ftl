products = Products
markup = Markup
    .help = A percentage of cost, not of price.
unit_cost = Unit cost
total_costs = Total costs
rate = Rate
chart-unit-cost = What a unit's cost is made of
