sheet-title = Maturity structure of financing
sheet-name = Maturity structure
sheet-purpose = Checks whether long-lived assets are backed by long-term capital: net working capital, or uncovered debt.
sheet-conventions =
    All amounts are book values on one day. Long-term means due in more than a year.
    Net working capital is counted from the current assets, even where the two sides do not balance.
sheet-pitfalls =
    Older Czech balance sheets show bank loans apart from liabilities; split them by maturity.
    A large surplus is safe but dear, since long-term capital costs more.
    Uncovered debt means that part of the fixed assets rests on short-term credit.

fixed_assets = Fixed assets
    .help = At book value.
    .symbol = FA
current_assets = Current assets
    .help = Inventory, receivables and cash.
    .symbol = CA
permanent_current_assets = Of which permanent
    .help = Safety stock, long-term receivables and the like.
equity = Equity
    .help = It may be negative.
long_term_debt = Long-term debt
    .help = With long-term loans and provisions.
short_term_debt = Short-term debt
    .help = With short-term bank loans.

net_working_capital = Net working capital
    .symbol = NWC
uncovered_debt = Uncovered debt
    .help = How far short-term debt exceeds the current assets.
long_term_surplus = Long-term surplus
    .help = Net working capital beyond the permanent current assets.
financing = Financing policy
    .conservative = conservative
    .matched = matched
    .aggressive = aggressive
    .uncovered = uncovered debt
long_term_capital = Long-term capital
fixed_asset_cover = Cover by long-term capital
    .help = Long-term capital over fixed assets; it should be at least 1.
equity_cover = Cover by equity
    .help = Equity over fixed assets.
debt_ratio = Debt ratio
    .help = All debt over total assets.
short_term_share = Short-term share of debt
balance_gap = Assets less sources
total_assets = Total assets
    .symbol = A
total_debt = Total debt

rule-financing = Financing policy
    .how = uncovered if working capital is negative; else conservative, matched or aggressive for a positive, zero or negative surplus
fault-above-current-assets = must not exceed the current assets
warning-unbalanced = Assets and sources differ by { $gap }.
chart-balance = Assets and their sources
chart-assets = Assets
chart-sources = Sources
chart-permanent = Permanent current
chart-fluctuating = Fluctuating current

answer = { $financing-is ->
        [conservative] Long-term capital covers all lasting assets, with { $long_term_surplus } to spare
        [matched] Long-term capital covers the lasting assets exactly
        [aggressive] Fixed assets are covered, but { $long_term_surplus-size } of permanent current assets rests on short-term debt
       *[uncovered] { $uncovered_debt } of fixed assets rests on short-term debt
    }.
    .short = { $financing }
