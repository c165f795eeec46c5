sheet-title = Optimal debt level
sheet-name = Optimal debt
sheet-purpose = Finds the debt level with the lowest average cost of capital, given what owners and lenders ask at each level.
sheet-conventions = Only the typed levels compete, and nothing is interpolated. The earlier row wins a tie.
sheet-pitfalls = The debt ratio here is debt over all capital. Other texts use the same name for debt over equity.

levels = Debt levels
debt_ratio = Debt / all capital
    .help = The debt ratio: debt / (debt + equity).
    .symbol = D/C
interest_rate = Cost of debt before tax
    .help = The interest that lenders ask at this level of debt.
    .symbol = r_d

optimal_debt_ratio = Optimal debt ratio
    .help = Debt / (debt + equity) in the row with the lowest WACC.
lowest_wacc = Lowest WACC
curve = Cost of capital by level
debt_cost = Cost of debt after tax

chart-curve = Cost of capital against debt
chart-optimum = Cheapest at
chart-wacc = WACC against debt


answer = Capital is cheapest with { $optimal_debt_ratio } of debt, where WACC is { $lowest_wacc }.
    .short = { $optimal_debt_ratio }
