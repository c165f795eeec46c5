sheet-title = Economic value added
sheet-name = EVA
sheet-purpose = Gives the profit left after paying for both debt and equity, and the EBIT that just pays for them.
sheet-conventions =
    Capital is weighted by book values. NOPAT is EBIT × (1 − tax rate), for a loss too.
    In a period where the build-up has at least one rate, their sum replaces the cost of equity.
    The headline results are those of the last period.
sheet-pitfalls =
    With the default options, the two EVAs agree only if the tax is exactly the rate × profit before tax.
    If the statements do not itemise loans, debt is nil while interest is still charged. EVA is then right, but WACC is overstated.

cost_of_equity = Cost of equity
    .help = The owners' required return; it applies where the build-up has no rates.
    .symbol = rₑ
build_up = Build-up method
    .help = The risk-free rate and premiums for size, risk, stability and structure.
build_up-name = Component
rates = Rate
    .help = The sum of a period's rates replaces the cost of equity.
cost_of_debt = Cost of debt
    .help = Before tax. If blank, the interest expense of the statements is used.
debt_basis = Debt defined as
    .help = All loans and bonds, or long-term payables and loans.
    .loans = loans
    .long-term = long-term debt

eva_entity = EVA (from NOPAT)
    .help = NOPAT − the capital charge; a positive one means value was created.
eva_equity = EVA (for owners)
    .help = Net profit − the return required on equity.
history = EVA over time
nopat = NOPAT
    .help = Net operating profit after tax: EBIT × (1 − tax rate).
capital = Invested capital
    .help = Equity + debt.
    .symbol = C
equity_rate = Cost of equity
    .symbol = rₑ
debt_rate = Cost of debt
    .help = Before tax: the rate entered, or else interest expense / debt.
wacc = WACC
    .help = The weighted average cost of capital.
capital_charge = Capital charge
    .help = The owners' required return + interest after tax.
spread = Value spread
    .help = ROE − the cost of equity.
required_ebit = Required EBIT
    .help = The EBIT at which EVA is exactly zero.
debt = Debt
    .symbol = D

warning-interest-without-debt = { $period }: the statements show interest but no debt, so WACC is overstated.
chart-spread = ROE and the required return

answer-gain = In { $period }, the firm earned { $eva_equity } (in the statements' unit) more than its owners require.
    .short = { $eva_equity }
answer-loss = In { $period }, the firm earned { $eva_equity-size } (in the statements' unit) less than its owners require.
    .short = { $eva_equity }
