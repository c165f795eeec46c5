sheet-title = Value of the firm
sheet-name = Value of the firm
sheet-purpose = Values a firm by two-phase discounted cash flow and by economic value added, which give the same figure. Its inputs can follow the financial plan.
sheet-conventions =
    Flows fall at the years' ends. The second phase begins after the last planned year and lasts for ever.
    Amounts are in the unit of the statements.
    The command “Value the firm from its plan” links one row to all the years of the plan, however many they are.
sheet-pitfalls =
    The second phase is often most of the value, so try a data table of the WACC against growth.
    The weights of the WACC should agree with the value found.
    This is a figure for teaching and planning, not an expert's valuation.

wacc = WACC
    .help = The weighted average cost of capital, after tax.
    .symbol = i
growth = Growth in the second phase
    .help = Yearly and for ever, so seldom above inflation.
    .symbol = g
terminal = Terminal value by
    .help = Capital grows with profit, or as the return on new investment demands.
    .gordon = Gordon
    .value-driver = value driver
new_return = Return on new investment
    .help = Blank is the WACC, at which growth adds no value.
    .symbol = r
debt = Interest-bearing debt
    .help = Loans and bonds on the day of the valuation.
surplus_assets = Non-operating assets
    .help = Spare cash and investments that the business does not need.
years = First phase
    .help = The planned years, from the first.
repeat = Years
    .help = How many years the row stands for. A link to a column follows them one by one.

equity_value = Value of equity
    .help = What the firm is worth to its owners.
enterprise_value = Enterprise value
    .help = The value of the business to owners and lenders together.
terminal_share = Share of the second phase
first_phase = First phase, today
terminal_value = Terminal value
    .help = The second phase, valued at the end of the first.
second_phase = Second phase, today
market_value_added = Market value added (MVA)
    .help = The present value of all EVA: enterprise value less opening capital.
schedule = Year by year
present_flow = PV of FCFF
eva = EVA
    .help = NOPAT less the WACC on the year's opening capital.
present_eva = PV of EVA
return_on_capital = Return on capital
next_nopat = NOPAT after the plan
next_flow = FCFF after the plan
next_eva = EVA after the plan
first_eva = PV of planned EVA
terminal_eva = Terminal value of EVA
reinvested = Investment rate

reason-growth-too-high = growth is not below the cost of capital
fault-too-many-years = there may be at most 100 years in all
warning-growth-for-ever = few firms can grow faster than the economy for ever.
chart-value = From flows to value
chart-years = Free cash flow and EVA

answer = The firm is worth { $equity_value } (in the statements' unit) to its owners.
    .short = { $equity_value }
answer-below-capital = The firm is worth { $equity_value } (in the statements' unit) to its owners, { $market_value_added-size } less than they have in it: it does not earn its cost of capital.
    .short = { $equity_value }
answer-worthless = The firm is worth nothing to its owners: its flows and spare assets fall { $equity_value-size } (in the statements' unit) short of its debt.
    .short = { $equity_value }
