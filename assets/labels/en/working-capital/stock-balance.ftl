sheet-title = Material balance
sheet-name = Material balance
sheet-purpose = Solves opening stock + purchases = consumption + closing stock for one term, in units and in money.
sheet-conventions =
    Opening stock is today's stock, adjusted for what arrives and what is used before the planned period starts.
    A negative result is shown as it is, and its row is marked as not feasible.
sheet-pitfalls =
    Purchases equal consumption only if stock does not change.
    The same identity serves for receivables: enter invoices as purchases and collections as consumption.

solve_for = Solve for
    .help = The term of the balance that follows from the others.
    .purchases = purchases
    .consumption = consumption
    .closing-stock = closing stock
name = Material
price =
    .help = Leave 1 if the amounts are already money.
stock_now = Stock now
    .help = On the day of planning.
pending_receipts = Due before start
    .help = Deliveries expected before the planned period starts.
pending_usage = Used before start
    .help = Use expected before the planned period starts.
purchases = Purchases
consumption = Consumption
closing_stock = Closing stock
    .help = Wanted at the end of the period.

in_units = Balance in units
in_money = Balance in money
opening = Opening stock
    .symbol = S₀
bought = Purchases
used = Consumption
closing = Closing stock
    .symbol = S₁
in_money-opening = Opening value
in_money-bought = Value bought
in_money-used = Value used
in_money-closing = Closing value
feasible = Feasible
    .help = No term of the balance is negative.
opening_value = Total opening stock
purchase_value = Total purchases
consumption_value = Total consumption
closing_value = Total closing stock

warning-negative = { $name }: a term of the balance is negative, so the plan cannot be met.
chart-sources = Sources
chart-uses = Uses

answer = { $solve_for-is ->
        [purchases] Buy materials for { $purchase_value }, to use { $consumption_value } and keep { $closing_value } in stock
        [consumption] Materials for { $consumption_value } can be used, leaving { $closing_value } in stock
       *[closing-stock] Materials for { $closing_value } will be left in stock
    }.
    .short = { $solve_for-is ->
        [purchases] { $purchase_value }
        [consumption] { $consumption_value }
       *[closing-stock] { $closing_value }
    }
answer-infeasible = The plan cannot be met: the balance of “{ $name }” has a negative term.
    .short = infeasible
