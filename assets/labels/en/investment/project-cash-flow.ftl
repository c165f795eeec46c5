sheet-title = Project cash flow and average return
sheet-name = Project cash flow
sheet-purpose = Builds the capital outlay and the yearly after-tax cash flows, and gives their NPV and the average return.
sheet-conventions =
    The outlays and the sale of the old asset fall in year 0, the other flows at each year's end.
    Blank depreciation is straight-line over the whole life, whatever the other rows say.
    Tax is paid in the year of the profit. Losses are not carried forward.
sheet-pitfalls =
    Sunk costs are no part of the outlay, though some textbook answers count them.
    Leave interest and loan instalments out: the discount rate already pays for the financing.
    The return on the average book value is about twice that on the outlay. Textbooks use both.
    Under straight-line the average book value is half the sum, not the difference, of the first and last values.
    Textbooks often omit the tax saved by selling at a loss; “saves no tax” matches them.
    Discount the cash flow, never the revenue.

outlays = Initial outlays
outlays-name = Item
outlays-amount = Amount
    .help = Enter a rise in payables as negative working capital.
kind = Kind
    .help = Only assets are depreciated; other is never recovered; sunk is ignored.
    .asset = asset
    .working-capital = working capital
    .other = other
    .sunk = sunk cost
old_asset_price = Old asset: sale price
    .help = What the replaced asset sells for in year 0.
old_asset_book_value = Old asset: book value
    .help = The replaced asset's book value; only the gain on its sale is taxed.
basis = Entered as
    .help = What you know about each year of operation.
    .revenue-and-costs = revenue, costs
    .profit-before-tax = pre-tax profit
    .net-profit = net profit
years = Years of operation
years-revenue = Added revenue
costs = Added costs
    .help = Without depreciation and interest; a saving is negative.
    .symbol = C
profit = Profit
    .help = Already net of depreciation.
depreciation = Depreciation
    .help = Straight-line where left blank.
    .symbol = D
residual_value = Final book value
    .help = The part of the assets that straight-line depreciation leaves.
salvage_price = Final sale price
    .help = Blank: no disposal is counted. Zero: the asset is scrapped.
recover_working_capital = Recover working capital
    .help = The working capital comes back in the last year.
loss_tax = A loss
    .help = Whether the project's loss lowers the tax on the firm's other profit.
    .offset = saves tax
    .none = saves no tax
rate = Required return
    .help = The discount rate, and the bar for the average return.
return_base = Base of the return
    .help = The average book value, or the whole capital outlay (ROI).
    .average-book-value = mean book value
    .outlay = capital outlay

irrs-rate = IRR
capital_outlay = Capital outlay
    .symbol = K
old_asset_proceeds = Old asset after tax
    .help = The sale price less the tax on the gain.
terminal_flow = Terminal flow
    .help = The assets' sale after tax, and the working capital recovered.
schedule = Cash flow by year
schedule-depreciation = Depreciation
profit_before_tax = Profit before tax
    .symbol = EBT
tax = Tax
net_profit = Net profit
    .symbol = EAT
verdict = Verdict by NPV
average_net_profit = Average net profit
average_return = Average return
    .help = The average yearly net profit over the chosen base.
    .symbol = ARR
return_verdict = Verdict by return
    .help = Compares the average return with the required one.
cash_return = Average cash return
    .help = Average net profit plus depreciation, over the capital outlay.
average_payback = Average payback (years)
    .help = The capital outlay over average net profit plus depreciation.
assets = Depreciable assets
working_capital = Working capital
book_value = Book value
    .symbol = BV
straight_line = Straight-line charge
average_book_value = Average book value
average_flow = Average yearly inflow

rule-return-verdict = Verdict
    .how = accept if the average return is above the required one, reject if below
reason-no-years = enter the years of operation
reason-entered-after-tax = profit was entered after tax
reason-never-recovered = never recovered
fault-residual-above-assets = must not exceed the cost of the assets
warning-overdepreciated = Depreciation exceeds the cost of the assets by { $excess }.
chart-flows = Cash flows and their total
warning-negative-costs = a minus makes this a saving. Costs that the project adds are typed as positive.

answer-outlay = The project takes { $capital_outlay }; add its years to see whether it pays.
    .short = { $capital_outlay }
