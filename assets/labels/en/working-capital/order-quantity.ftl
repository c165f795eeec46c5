sheet-title = Optimal order and stock norm
sheet-name = Optimal order
sheet-purpose = Finds the Harris-Wilson lot, its cycle and cost, the stock norm, and whether a supplier's offer beats the lot in use.
sheet-conventions =
    The lot follows purchases, and the safety stock follows consumption. Holding costs are for the whole period.
    Holding the safety stock costs the same for every lot, so it is left out of the costs.
    An offer is judged at exactly its quantity, and its discount applies to all units.
sheet-pitfalls =
    At the optimum the ordering and holding costs are equal. In textbooks they differ, because lots and order counts are rounded.
    Compare the reorder level with the stock on hand plus the stock on order.

purchases = Purchases in the period
    .help = In physical units.
    .symbol = D
consumption = Consumption in the period
    .help = In physical units; if blank, it equals purchases.
period_days =
    .help = The period that purchases and holding costs are given for.
price =
    .help = The purchase price before any discount.
cost_per_order = Cost of one order
    .help = Ordering, carriage and receipt of one delivery, whatever its size.
    .symbol = cₚ
cost_per_unit_held = Cost of holding a unit
    .help = What it costs to store one unit for the whole period.
holding_rate = Holding cost, % of price
    .help = A further cost for the period, such as interest; the two are added.
lot_rule = Lot in use set by
    .help = The lot for which the costs and the stock norm are worked out.
    .optimal = optimum
    .quantity = quantity
    .cycle = cycle
given_quantity = Given lot
    .help = The size of one delivery, in physical units.
given_cycle_days = Given delivery cycle
    .help = The days between two deliveries.
safety_days = Safety stock in days
    .help = The days of consumption to be covered if a delivery is late.
technical_days = Process stock in days
    .help = The days for which material dries or matures before use.
lead_days = Lead time
    .help = The days from order to delivery.
offers = Supplier's offers
    .help = Discounts for larger lots; the table may stay empty.
name = Offer
quantity = Lot size
discount = Discount
    .help = Off the price of all units.

optimal_quantity = Optimal lot
    .help = The lot with the lowest sum of ordering and holding costs.
    .symbol = Q*
lot = Lot in use
    .symbol = Q
orders = Number of orders
cycle_days = Delivery cycle
    .help = The days between two deliveries.
    .symbol = t_c
ordering_cost = Ordering cost
holding_cost = Holding cost
total_cost = Supply cost
    .symbol = TC
cost_with_material = Cost with material
daily_consumption = Daily consumption
safety_stock = Safety stock
stock_norm = Stock norm
    .help = The average stock: half a lot + safety and process stock.
norm_days = Stock norm in days
norm_value = Stock norm in money
reorder_level = Reorder level
    .help = Order when stock on hand and on order falls to this.
by_offer = Offers compared
supply_cost = Supply cost
    .help = Ordering and holding costs at the quantity offered.
extra_cost = Extra cost
price_saving = Price saving
net_saving = Net saving
    .help = If positive, the offer beats the lot in use.
all_in_cost = With material
best_offer = Best of the offers
    .help = The cheapest offer, even if it is worse than the lot in use.
unit_holding = Full cost of holding a unit
    .symbol = cₛ
material_cost = Cost of the material bought

reason-both-costs-needed = enter both an ordering and a holding cost
reason-no-consumption = there is no consumption
reason-no-offers = there are no offers
warning-no-offer-pays = None of the offers beats the lot in use.
chart-costs = Costs by lot size
chart-savings = Net saving by offer

answer-offer = Take the offer “{ $best_offer }”: it saves { $saving } against ordering { $size } at a time.
    .short = { $best_offer }
answer = Lots of { $size }, delivered once in { $cycle_days }, cost { $total_cost } in deliveries and storage.
    .short = { $size }
