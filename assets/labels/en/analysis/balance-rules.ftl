sheet-title = Working capital and balance rules
sheet-name = Balance rules
sheet-purpose = Judges whether the maturity and the mix of financing fit the assets.
sheet-conventions =
    All balances are closing ones, and provisions count as long-term liabilities. The headline results are those of the last period.
    In the golden rule, accruals, other assets and long-term receivables are long-term too.
sheet-pitfalls =
    The manager's and the owner's view of working capital differ by accruals less other assets.
    The pari rule is an upper limit on equity. Some textbooks read it the other way, and want equity above fixed assets.
    The solvency rule is among the financial ratios.

latest_working_capital = Net working capital
    .help = Current assets − current liabilities in the last period.
latest_golden_rule = Golden rule kept
    .help = Long-term sources cover long-term assets in the last period.

funds = Net funds
funds-working_capital = NWC (manager's view)
    .help = Net working capital: current assets − current liabilities.
owner_working_capital = NWC (owner's view)
    .help = Equity + provisions + long-term debt − fixed assets.
to_assets = NWC / assets
to_current_assets = NWC / current assets
net_monetary_assets = Net monetary assets
    .help = Net working capital − inventory.
equity_surplus = Equity − fixed assets

rules = Balance rules
long_sources = Long-term sources
    .help = Equity, provisions, long-term debt and accruals.
long_assets = Long-term assets
    .help = Fixed assets, long-term receivables and other assets.
long_cover = Long-term cover
    .help = Long-term sources / long-term assets.
short_cover = Short-term cover
    .help = Current liabilities / short-term assets.
golden_rule = Golden rule
    .help = Long-term assets should be financed from long-term sources.
pari_ratio = Pari ratio
    .help = Equity / (fixed assets − long-term liabilities).
    .usual = 100 %
pari_rule = Pari rule
    .help = Equity is positive and no more than fixed assets.
risk_ratio = Equity / liabilities
risk_rule = Risk-balancing rule
    .help = The owners have put in at least as much as the creditors.
long_liabilities = Long-term liabilities
short_assets = Short-term assets

reason-covered-by-debt = long-term liabilities cover all fixed assets
chart-rule-met = The rules' limit

answer-kept = In { $period }, long-term sources cover all long-term assets; net working capital is { $latest_working_capital } (in the statements' unit).
    .short = { $latest_working_capital }
answer-broken = In { $period }, short-term debt finances a part of the long-term assets; net working capital is { $latest_working_capital } (in the statements' unit).
    .short = { $latest_working_capital }
