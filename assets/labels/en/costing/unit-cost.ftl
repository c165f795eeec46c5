sheet-title = Costing formula
sheet-name = Costing formula
sheet-purpose = Builds the cost and price of one product, job or service from a list of items, at full cost and at variable cost.
sheet-conventions =
    The lines are those of the standard Czech costing formula. A by-product is entered as positive and is deducted from cost.
    Unless a share is entered, overheads and selling costs are fixed and all else is variable. Prices exclude VAT.
sheet-pitfalls =
    A direct cost need not be variable: the depreciation of a dedicated machine is direct and fixed.
    A fixed item entered per unit is right at this volume only. Enter it as a total before you change the volume.

volume = Number of units
    .help = How many units are made; 1 for a single job.
    .symbol = Q
items = Cost items
name = Item
items-line = Line
    .help = Where the item belongs in the costing formula.
    .direct-material = direct material
    .direct-wages = direct wages
    .semi-finished = semi-finished
    .other-direct = other direct
    .production-overhead = prod. overhead
    .administration = administration
    .selling = selling
    .by-product = by-product
quantity = Quantity
    .help = Kilograms or hours, for example.
amount = Amount (rate)
    .help = For one of that quantity; positive for a by-product too.
per = Given
    .help = Whether the item is for the whole volume or for one unit.
    .total = in total
    .unit = per unit
fixed_share = Fixed share
    .help = Blank is 100 % for overheads and selling, otherwise 0 %.
trade_adjustment = Trade markup
    .help = A percentage of the producer's price; negative is a discount.
market_price = Market price
    .help = For one unit, without VAT. Profit and margins need it.
    .symbol = p

formula = Costing
formula-line = Line
    .direct-material = { direct-material }
    .direct-wages = { direct-wages }
    .semi-finished = { semi-finished }
    .other-direct = { other-direct }
    .production-overhead = { production-overhead }
    .production-cost = { production-cost }
    .administration = { administration }
    .own-cost = { own-cost }
    .selling = { selling }
    .full-cost = { full-cost }
    .by-product = { by-product }
    .net-cost = { net-cost }
direct-material = Direct material
direct-wages = Direct wages
semi-finished = Own semi-finished goods
other-direct = Other direct costs
production-overhead = Production overhead
administration = Administrative overhead
selling = Selling costs
by-product = By-product credit
production-cost = Production cost
own-cost = Cost before selling
full-cost = Full cost
net-cost = Net cost
total = Total
per_unit = Per unit
cost_per_unit = Unit cost
    .symbol = c
unit_markup = Profit in the price
producer_price = Producer's price
selling_price = Selling price
unit_variable_cost = Unit variable cost
    .help = The lowest price that makes sense in the short run.
    .symbol = v
fixed_costs = Total fixed costs
    .symbol = F
unit_profit = Profit at market price
unit_contribution = Unit contribution
    .help = The market price less variable costs.
gross_margin = Gross margin
    .help = The market price less direct costs.
gross_margin_ratio = Gross margin ratio
item_value = Item
direct_costs = Direct costs

warning-below-floor = The market price does not cover even the variable costs.

answer = A unit costs { $cost_per_unit } and is priced at { $selling_price }{ $unit_profit-is ->
        [none] {""}
        [negative] ; at the market price it loses { $unit_profit-size }
       *[other] ; at the market price it earns { $unit_profit }
    }.
    .short = { $cost_per_unit }
