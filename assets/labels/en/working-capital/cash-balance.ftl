sheet-title = Optimal cash balance
sheet-name = Optimal cash balance
sheet-purpose = Weighs the cost of obtaining cash against the interest lost by holding it: Baumol for steady spending, Miller-Orr for random flows.
sheet-conventions =
    The daily rate is the yearly rate over the days in the year, uncompounded.
    The holding cost includes the interest lost on the minimum cash.
sheet-pitfalls =
    Enter the standard deviation of the daily net flow, not its variance.
    The return point lies a third of the way up the band, not in its middle.

model = Model
    .help = Baumol for steady spending, Miller-Orr for random flows.
    .baumol = Baumol
    .miller-orr = Miller-Orr
annual_need = Yearly need of cash
    .help = The cash spent, evenly, in a year.
    .symbol = T
daily_deviation = Deviation of daily flow
    .help = The standard deviation of a day's receipts less payments.
    .symbol = σ
transfer_cost = Cost of one transfer
    .help = The fee for one sale or purchase of securities, whatever its size.
    .symbol = b
interest_rate =
    .help = The return that the firm gives up by holding cash.

top_up = Optimal top-up
    .help = How far above the minimum a transfer brings the cash.
    .symbol = C*
target_balance = Balance after a transfer
    .help = The return point of the Miller-Orr model.
upper_limit = Upper limit
    .help = At this balance, cash above the return point buys securities.
    .symbol = H
average_balance = Average balance
transfers = Transfers a year
days_between = Days between transfers
transaction_cost = Cost of transfers
holding_cost = Cost of holding cash
total_cost = Total yearly cost

reason-free-holding = holding cash costs nothing
reason-miller-orr-only = Miller-Orr only
chart-top-up = Top-up
chart-costs = Costs by size of top-up

answer = { $model-is ->
        [baumol] Top up by { $top_up } once in { $days_between }
       *[miller-orr] Restore cash to { $target_balance } when it falls to { $minimum_cash } or rises to { $upper_limit }
    }, which costs { $total_cost } a year.
    .short = { $top_up }
