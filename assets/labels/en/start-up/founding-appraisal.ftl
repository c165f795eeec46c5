sheet-title = Returns of a new business
sheet-name = Start-up returns
sheet-purpose = Shares out the budgeted profit and judges whether the venture is worth founding.
sheet-conventions =
    Every year is the same, and its flow falls at its end. Equity and the loan are both invested at the start. A loss earns no tax refund.
sheet-pitfalls =
    Textbooks discount the flow after interest at the WACC, which charges for the debt twice. Choose “after interest” to reproduce them.
    They also take the payout rate for the cost of equity, so a better business gets a higher discount rate. Enter a required return instead.
    They round to thousands on the way, so their answers differ a little.
    The default terminal value is too low if some asset's life is shorter than the horizon.

revenue = Revenue
    .help = Yearly; used only for the return on sales.
profit_before_tax = Profit before tax
    .help = After interest, and the same each year.
depreciation = Depreciation
    .help = Yearly; it lowers profit but is no outlay.
loan = Loan
    .help = Drawn when the firm is founded.
loan_years = Loan term (years)
    .help = The principal is repaid evenly out of net profit.
reserve_rate = Reserve fund share
    .help = The share of net profit that goes to the reserve fund.
retained = Kept for growth
    .help = The sum that stays in the firm each year.
share_count = Number of shares
    .help = Used only for the figures per share.
horizon_years = Horizon (years)
    .help = How many yearly flows are discounted.
    .symbol = n
terminal_value = Terminal value
    .help = If blank, the capital invested less all depreciation.
cost_of_equity = Cost of equity
    .help = The return that the owners require; if blank, the payout rate.
    .symbol = rₑ
discount_rate = Discount rate
    .help = If blank, the weighted average cost of capital.
npv_basis = Flow discounted
    .help = The flow before interest goes with the WACC; textbooks take it after.
    .before-interest = before interest
    .after-interest = after interest

npv = Net present value
    .symbol = NPV
return_on_equity = Return on equity
    .symbol = ROE
payback_years = Payback (years)
    .help = The years in which cash flow returns all the capital, undiscounted.
reserve_allocation = To the reserve fund
loan_repayment = Yearly loan repayment
payout = Payout to owners
payout_rate = Payout rate
    .help = The payout over equity.
payout_per_share = Dividend per share
earnings_per_share = Earnings per share
    .symbol = EPS
net_return_on_capital = Net return on capital
    .help = Net profit over total capital.
return_on_assets = Return on assets
    .help = Profit before interest and tax over total capital.
    .symbol = ROA
return_on_sales = Return on sales
    .symbol = ROS
debt_ratio = Debt ratio
interest_cover = Interest cover
wacc = WACC
    .help = The weighted average cost of capital.
capital = Total capital
    .symbol = C
ebit = EBIT
flow_before_interest = Flow before interest

reason-never-pays-back = the capital is never paid back
reason-no-interest = there is no interest
warning-shortfall = Net profit falls { $amount } short of the reserve, the repayment and the sum kept.
chart-uses = Uses of net profit
chart-reserve = Reserve
chart-repayment = Repayment
chart-retained = Growth
chart-payout = Payout

answer-gain = Worth founding: it gains { $npv } in { $horizon_years }, and equity earns { $return_on_equity } a year.
    .short = { $npv }
answer-even = On the edge: the firm earns just what its capital costs.
    .short = { $npv }
answer-loss = Not worth founding: in { $horizon_years } it falls { $npv-size } short of what its capital costs.
    .short = { $npv }
