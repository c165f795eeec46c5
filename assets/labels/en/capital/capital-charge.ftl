sheet-title = Divisions after tax and cost of capital
sheet-name = Divisional EVA
sheet-purpose = Ranks plants or branches by EBIT, by returns, and by what is left after tax and a charge for the capital they tie up.
sheet-conventions =
    Revenue and costs are for a year, assets and liabilities its averages. Units that tie share a rank.
    A unit's loss lowers the whole firm's tax, so its own tax is negative.
sheet-pitfalls =
    The textbook charges units for working capital only. If a unit also decides on fixed assets, include them.
    The unit with the highest EBIT need not add the most value if it ties up much capital.

required_return = Required return
    .help = The yearly cost of the capital that a unit ties up; usually WACC.
    .symbol = WACC
units = Units
name = Unit
revenue = Revenue
costs = Costs
    .help = Without interest and income tax.
assets = Average assets
    .help = Only those that the unit answers for.
    .symbol = A
liabilities = Current liabilities
    .help = The average of those that bear no interest.

best_unit = Best unit
    .help = The unit with the highest EVA.
total_value_added = Total EVA
performance = Performance
ebit = EBIT
    .symbol = EBIT
return_on_assets = Return on assets
    .symbol = ROA
capital = Capital employed
    .symbol = C
return_on_capital = Return on capital
charge = Capital charge
value_added = EVA
    .help = Economic value added: what is left after tax and the cost of capital.
    .symbol = EVA
ranking = Ranking
by_ebit = By EBIT
by_return_on_assets = By return on assets
by_return_on_capital = By return on capital
by_value_added = By EVA

reason-no-capital = no capital is tied up
chart-units = EBIT and EVA by unit

answer-gain = The divisions earn { $total_value_added } above the cost of their capital, “{ $best_unit }” most of all.
    .short = { $total_value_added }
answer-even = Together the divisions just cover the cost of their capital; “{ $best_unit }” does best.
    .short = { $total_value_added }
answer-loss = The divisions fall { $total_value_added-size } short of the cost of their capital; “{ $best_unit }” does best.
    .short = { $total_value_added }
