sheet-title = Payment calendar
sheet-name = Payment calendar
sheet-purpose = Follows dated receipts and payments day by day, with liquid securities as a buffer.
sheet-conventions =
    A day's entries are netted first. Below the minimum, securities are then sold; a surplus over the ceiling buys them.
    Trades are free, and the securities earn nothing.
sheet-pitfalls =
    A textbook's closing balance includes the securities; here that is the liquid funds.
    A sound balance at the month's end does not rule out a deficit before it. The tightest day decides.

opening_securities = Liquid securities
    .help = The opening holding of securities that can be sold at once.
cash_ceiling = Cash ceiling
    .help = Cash above it buys securities; if blank, none are bought.
smallest_purchase = Smallest purchase
    .help = A smaller surplus over the ceiling stays in cash.
entries = Entries
    .help = In any order.
name = Description
receipt = Receipt
payment = Payment

calendar = Calendar
received = Received
paid = Paid
securities_bought = Securities bought
    .help = A purchase is positive, a sale negative.
cash = Cash
securities = Securities
liquidity = Liquid funds
closing_securities = Closing securities
closing_liquidity = Closing liquid funds
    .help = Cash and securities after the last entry.
lowest_liquidity = Lowest liquid funds
tightest_date = Tightest day
    .help = The first day with the lowest liquid funds.
funding_need = Credit needed
    .help = What the tightest day lacks of the minimum, with all securities sold.
cash_before_trade = Cash before any trade

rule-no-trade = No trade
    .how = cash is not below the minimum, and no surplus calls for a purchase
fault-below-minimum = the ceiling cannot be below the minimum cash
chart-liquidity = Cash and liquid funds
chart-lowest = Lowest

answer-short = You need { $funding_need } of credit; the worst day is { $tightest_date }.
    .short = short { $funding_need }
answer-enough = Every payment can be met; liquid funds are lowest on { $tightest_date }, at { $lowest_liquidity }.
    .short = { $closing_liquidity }
