equity = Equity
equity_cost = Cost of equity
    .help = The yearly return that the owners require.
tax = Tax
wacc = WACC
    .help = The weighted average cost of capital, after tax.

reason-price-below-issue-cost = the price does not cover the issue costs
