sheet-title = Division and joint products
sheet-name = Division costing
sheet-purpose = Divides one common cost among products: by simple division, by equivalence numbers, or in joint production after crediting the by-products.
sheet-conventions =
    A by-product is credited at its net value: revenue less direct costs, but not below zero.
    One main product with by-products is the residual method; several are the apportioning method. Nothing is rounded.
sheet-pitfalls =
    An equivalence number describes one unit, so it is multiplied by the volume. A solution that omits this matches the method of fixed shares.
    No split of a joint cost is the true one, and none changes the total profit.

common_costs = Common costs
    .help = The costs that cannot be traced to any one product.
    .symbol = C
method = Method
    .help = The key by which the main products share the costs.
    .equivalence = equivalence
    .simple = simple division
    .shares = fixed shares
    .direct-costs = direct costs
    .sales-value = sales value
name = Product
volume = Volume
    .symbol = Q
weight = Weight
    .help = One unit's equivalence number, or the product's fixed share; on any scale.
    .symbol = k
direct_costs = Direct costs
    .help = For the whole volume, with any processing after the split.
price = Selling price
    .help = For one unit. Needed for a by-product and for the sales value method.
by_product = By-product
    .help = A by-product is credited against the costs and bears no share.

by_product_credit = By-product credit
costs_to_divide = Costs to divide
key_total = Total of the key
    .help = The sum of the main products' keys.
rate = Cost per unit of key
profit = Profit
costs = Costing
key = Key
share = Share
allocated = Allocated costs
unit_allocated = Allocated per unit
cost_plus_price = Cost-plus price
unit_profit = Unit profit
net_value = Net value

reason-by-product = a by-product is valued at its price
reason-no-key = there is nothing to divide by
warning-credit-exceeds-costs = The by-products bring in more than the common costs.
chart-direct = Direct
chart-allocated = Allocated

answer = “{ $name }” bears the largest share of { $costs_to_divide } and costs { $unit_cost } a unit{ $profit-is ->
        [none] {""}
        [negative] ; at the given prices the loss is { $profit-size }
       *[other] ; at the given prices the profit is { $profit }
    }.
    .short = { $unit_cost }
