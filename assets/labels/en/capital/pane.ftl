equity = Equity
    .symbol = E
equity_cost = Cost of equity
    .help = The yearly return that the owners require.
    .symbol = rₑ
tax = Tax
wacc = WACC
    .help = The weighted average cost of capital, after tax.
    .symbol = WACC

reason-price-below-issue-cost = the price does not cover the issue costs
