sheet-title = Turnover and cash cycle
sheet-name = Cash cycle
sheet-purpose = Relates flow, average balance and days for each stage of working capital, and adds them up to the cash cycle and the capital need.
sheet-conventions =
    Each row needs two of three: a flow, a balance and days. If all are given, the days are worked out afresh.
    The balance is the mean of the opening and closing ones. Enter a known average in either column alone.
sheet-pitfalls =
    Rows are consecutive stages, and their days add up. Parallel groups of customers belong in the Trade credit worksheet.
    Textbooks use both 360 and 365 days, and sometimes round the turns first.
    A negative cycle is no error: suppliers finance the firm.

period_days =
    .help = A year has 360 or 365 days, a quarter 90, a month 30.
flow_basis = Flows are given for
    .help = Whether the items' flows are for the whole period or for one day.
    .period = the period
    .day = a day
revenue = Revenue of the period
    .help = Only for the share of revenue; always for the whole period.
items = Items
    .help = In each row enter two of three: a flow, a balance, days.
name = Item
side = Side
    .help = Stock and receivables tie cash up; suppliers' credit frees it.
    .asset = asset
    .payable = payable
flow = Flow
    .help = Consumption, invoiced sales or purchases.
opening = Opening
closing = Closing
    .help = Enter a known average in either balance column alone.
days = Days
    .help = Ignored when both a flow and a balance are given.
overdue_opening = Overdue at start
overdue_closing = Overdue at end

by_item = Turnover by item
daily_flow = Daily flow
average_balance = Average balance
turns = Turns
turnover_days = Turnover days
    .symbol = d
revenue_share = Share of revenue
average_overdue = Average overdue
overdue_share = Share overdue
operating_cycle = Operating cycle
    .help = The sum of the assets' days.
cash_cycle = Cash cycle
    .help = The days from paying the supplier to collecting from the customer.
    .symbol = CCC
capital_tied = Capital tied up
capital_need = Capital need
    .help = The capital tied up that suppliers do not finance.
period_flow = Flow of the period

reason-zero-days = the days are zero
reason-no-movement = an item does not move
reason-no-balance = there is no balance
fault-two-of-three = enter two of three: a flow, a balance, days
chart-assets = Assets
chart-financing = Financing
chart-days = The cycle in days
chart-capital = Capital tied up and its financing

answer = { $cash_cycle-is ->
        [negative] Suppliers are paid { $cash_cycle-size } after the cash has come back
       *[other] Cash is tied up for { $cash_cycle }
    }, { $capital_need-is ->
        [negative] which frees { $capital_need-size }
       *[other] which takes { $capital_need } of capital
    }.
    .short = { $cash_cycle }
