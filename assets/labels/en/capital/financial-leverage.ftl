sheet-title = Financial leverage and indifference point
sheet-name = Financial leverage
sheet-purpose = Shows how ways of financing the same assets change the owners' return, and from what EBIT borrowing pays.
sheet-conventions =
    Total capital and EBIT are the same in every plan. A loss neither pays tax nor gets any back.
    The indifference point compares the first two plans in the table.
sheet-pitfalls =
    ROA here is before interest and tax, so it is compared with the interest rate before tax.
    Against a plan without debt, the indifference point is the interest rate times total capital, whatever the tax.
    The lever works both ways: the highest ROE is also the most volatile.

total_capital = Total capital
    .help = It equals the assets and is the same in every plan.
    .symbol = C
basis = Profit entered as
    .help = EBIT itself, or a share of sales.
    .ebit = EBIT
    .sales = share of sales
ebit = EBIT
    .help = Earnings before interest and tax; may be negative.
    .symbol = EBIT
sales = Sales
    .help = A year's sales.
ebit_margin = EBIT margin
    .help = Earnings before interest and tax as a share of sales.
target_roe = Target ROE
    .help = Shows the EBIT that each plan needs for this return on equity.
plans = Financing plans
name = Plan
debt = Debt
    .symbol = D
interest_rate = Interest rate
    .symbol = i

best_plan = Best plan
best_roe = Highest ROE
operating_profit = EBIT
    .symbol = EBIT
roa = Return on assets (ROA)
    .help = EBIT over total capital; debt pays if its interest rate is lower.
    .symbol = ROA
indifference_ebit = Indifference EBIT
    .help = The EBIT at which the first two plans have the same ROE.
indifference_sales = Indifference sales
outcomes = Results of each plan
interest = Interest
    .symbol = I
profit_before_tax = Profit before tax
    .symbol = EBT
net_profit = Net profit
    .symbol = EAT
roe = ROE
    .help = The return on equity.
    .symbol = ROE
leverage_degree = Degree of leverage
    .help = The percentage by which net profit moves when EBIT moves by 1 %.
    .symbol = DFL
debt_effect = Debt's effect on ROE
    .raises = raises
    .neutral = none
    .lowers = lowers
ebit_for_target = EBIT for the target

rule-debt-effect = Effect of debt
    .how = debt raises ROE if ROA is above the interest rate, and lowers it if below
reason-no-equity = no equity
reason-interest-not-covered = EBIT does not exceed the interest
reason-needs-two-plans = needs two plans
reason-same-debt = both plans borrow the same
reason-no-margin = the EBIT margin is not positive
fault-debt-above-capital = the debt must not exceed the total capital
chart-roe = ROE against EBIT
chart-now = Now
chart-indifference = Indifference

answer = “{ $best_plan }” gives the owners most, { $best_roe }; debt raises their return while it costs less than { $roa }.
    .short = { $best_plan }
