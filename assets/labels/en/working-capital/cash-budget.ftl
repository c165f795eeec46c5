sheet-title = Cash budget
sheet-name = Cash budget
sheet-purpose = Turns planned invoices, payment terms and other items into each period's cash balance and the funding needed.
sheet-conventions =
    Invoices arise evenly within a period. Opening receivables and payables are settled in the first period, other items at once.
    No interest is charged on a deficit.
sheet-pitfalls =
    What is left unpaid in one period is paid in the next. Forget this, and a deficit looks like a surplus.
    Gaps are cumulative: the funding need is the largest of them, not their sum.

opening_receivables = Opening receivables
    .help = All are collected in the first period.
opening_payables = Opening payables
    .help = All are paid in the first period.
period_days =
    .help = 30 for months, 90 for quarters.
collection_days = Days to collect
    .help = How long customers take to pay; it may exceed a period.
payment_days = Days to pay suppliers
    .help = How long suppliers wait; it may exceed a period.
purchase_share = Purchases, % of sales
    .help = 100 % − the trade margin; used where purchases are blank.
periods = Periods
    .help = In time order.
name = Period
sales = Invoiced sales
purchases = Invoiced purchases
    .help = If blank, it is the percentage of sales.
items = Other receipts and payments
    .help = Paid with no delay. Depreciation does not belong here.
items-name = Item
direction = Direction
    .out = payment
    .in = receipt
amounts = Amount

budget = Budget
collected = Collected
receipts = Receipts
paid_to_suppliers = Paid to suppliers
payments = Payments
net_flow = Net flow
    .symbol = CF
balance = Closing balance
gap = Short of minimum
funding_need = Funding need
    .help = The most by which any period falls short of the minimum.
tightest_period = Tightest period
    .help = The period with the lowest balance.
closing_receivables = Closing receivables
closing_payables = Closing payables
receivables = Receivables at the period's end
payables = Payables at the period's end
open_days = Days of invoices unpaid

chart-cash = Cash at the end of each period
chart-flows = Receipts less payments
chart-short = Short by

answer-enough = Cash lasts throughout and ends at { $closing_cash }; it is tightest in “{ $tightest_period }”.
    .short = { $closing_cash }
answer-short = Cash runs short in “{ $tightest_period }”: you need { $funding_need } of funding.
    .short = short { $funding_need }
answer-deepening = Cash first runs short in “{ $first }”, and by “{ $tightest_period }” you need { $funding_need } of funding.
    .short = short { $funding_need }
