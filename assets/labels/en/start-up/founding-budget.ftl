sheet-title = Founding budget
sheet-name = Founding budget
sheet-purpose = Estimates a typical year's profit, the assets a new firm needs, and the loan that closes the gap.
sheet-conventions =
    Sales are the lesser of demand and capacity. Depreciation is straight-line, a year has 365 days, and interest is the first year's, on the whole loan.
    For break-even, the added depreciation and interest are shared among products by revenue.
sheet-pitfalls =
    Textbooks quote fixed costs a unit; multiply them by the planned volume.
    If fixed costs include depreciation and interest, a dearer asset or loan does not change profit. The sum entered must be large enough to hold them.
    Older textbooks treat formation costs as an asset; since 2016 they are expensed.
    Carry the results on to the Start-up returns worksheet.

fixed_cost_scope = Fixed costs hold
    .help = Running costs get depreciation and interest added; textbooks include them.
    .running-only = running costs
    .all-inclusive = everything
working_capital_method = Working capital by
    .help = From the cash cycle in days, or from the number of turns a year.
    .days = days
    .turns = turns
inventory_days = Inventory days
    .help = The days from buying material to selling the product.
collection_days = Collection days
    .help = The days from a sale to its payment.
payment_days = Payment days
    .help = The days from a purchase to paying the supplier.
turns = Turns a year
    .help = How many times a year working capital turns over.
products = Products
name = Product
demand = Yearly demand
capacity = Yearly capacity
    .help = Blank means unlimited.
price = Price
    .symbol = p
variable_cost = Variable cost
    .help = For one unit.
    .symbol = v
fixed_costs = Fixed costs
    .help = For the whole year, not for one unit.
assets = Fixed assets
assets-name = Item
cost = Cost
life_years = Life in years
    .help = Leave blank for land, which is not depreciated.

variable_costs = Variable costs
total_fixed_costs = Fixed costs
    .help = Including depreciation and interest.
    .symbol = F
income_tax = Income tax
cash_costs = Yearly cash costs
    .help = Costs without depreciation, on which working capital is based.
fixed_assets = Fixed assets
working_capital = Working capital
capital_need = Capital needed
    .symbol = C
loan = Loan needed
spare_equity = Spare equity
volumes = Sales and break-even
sold = Units sold
    .symbol = Q
break_even = Break-even
    .help = The volume that covers the fixed costs that fall on the product.
entered_fixed_costs = Fixed costs entered
capital_costs = Depreciation and interest
revenue_share = Share of revenue
cash_cycle = Cash cycle

reason-price-below-cost = the price does not exceed the variable cost
warning-fixed-costs-too-low = Fixed costs are less than the depreciation and interest ({ $amount }) that they should hold.
chart-opening-balance = Opening balance sheet
chart-assets = Assets
chart-sources = Sources

answer = The firm needs { $capital_need }{ $loan-is ->
        [positive] , { $loan } of it as a loan,
       *[other] {""}
    } and { $net_profit-is ->
        [negative] loses
       *[other] earns
    } { $net_profit-size } in a typical year.
    .short = { $net_profit }
