sheet-title = Vertical analysis
sheet-name = Vertical analysis
sheet-purpose = Gives every line of the statements as a share of a whole, and shows who receives the profit before interest and tax.
sheet-conventions =
    Balance lines are measured against total assets or their group, income and profit against the chosen sales, and costs against their own base.
    There is no share of a whole that is not positive. The headline results are those of the last period.
sheet-pitfalls =
    Textbooks differ on whether total costs include income tax. Choose the base of costs that your exercise uses.

balance_base = Balance sheet base
    .help = A share of total assets, or of the nearest total above the line.
    .total = total assets
    .group = own group
cost_base = Base of costs
    .help = What the cost lines are measured against.
    .same = as for income
    .costs = costs before tax
    .costs-with-tax = costs with tax

fixed_assets_share = Fixed asset share
    .help = Of total assets in the last period.
equity_share = Equity share
    .help = Of total assets in the last period.
shares = Structure
ebit_split = Split of EBIT
creditors = Creditors
    .help = The share of interest.
state = State
    .help = The share of income tax.
owners = Owners
    .help = The share of net profit.
costs_with_tax = Costs with tax
ebit_to_split = Profit to split
chart-ebit-split = Who receives EBIT

answer = In { $period }, fixed assets are { $fixed_assets_share } of all assets, and equity finances { $equity_share } of them.
    .short = { $equity_share }
