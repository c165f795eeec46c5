sheet-title = Weighted average cost of capital
sheet-name = WACC
sheet-purpose = Gives the average cost of any mix of sources, which is the usual discount rate for a project.
sheet-conventions =
    Tax lowers only the cost of debt. Preferred shares and retained earnings are equity.
    Leave the rate of an equity source blank, and the columns of the dividend model appear.
sheet-pitfalls =
    Count only capital that is paid for; trade payables do not belong here.
    Market values (shares times price) are better weights than nominal ones.
    Enter the rate of debt before tax, or the tax comes off twice.
    Retained earnings bear no issue costs.

sources = Sources of capital
name = Source
kind = Kind
    .help = Preferred shares and retained earnings are equity.
    .equity = equity
    .debt = debt
amount = Amount
    .help = At market value if known; shares such as 30, 10 and 60 work too.
rate = Rate before tax
    .help = Interest or required return; for shares, clear it to enter a dividend.
dividend = Next dividend
    .help = Expected in a year, on one share.
    .symbol = D₁
price = Share price
    .symbol = P
issue_cost = Issue costs
    .help = For one new share.
growth = Dividend growth
    .symbol = g

total_capital = Total capital
    .symbol = C
debt_share = Share of debt
    .symbol = D/C
annual_capital_cost = Yearly cost of capital
components = Components
weight = Weight
    .symbol = w
cost = Cost after tax
    .symbol = r
contribution = Weighted cost

reason-no-rate = enter a rate, or a dividend and a price
chart-costs = Cost of each source

answer = Capital costs { $wacc } a year after tax: the least that a project of usual risk must earn.
    .short = { $wacc }
