sheet-title = Levels of profit
sheet-name = Levels of profit
sheet-purpose = Turns a free list of revenues and costs into the trade margin, value added, EBITDA, EBIT, EBT and EAT.
sheet-conventions =
    Costs are entered as positive. Output includes the change in own inventory and own work capitalised.
    Tax is charged straight on the accounting profit, unless the reported tax is entered.
sheet-pitfalls =
    EBIT is not the operating profit: it also holds the financial and extraordinary items, except interest expense.
    Since 2016 the statutory form has had no extraordinary section, margin or value added. It shows inventory change and capitalised work among costs, which alters the totals but no profit.
    For a real tax base, use the worksheet Corporate tax.

lines = Revenues and costs
class = Class
    .help = Decides whether the line is revenue or cost, and of which area.
    .goods-sales = sales of goods
    .output = own output
    .other-operating-revenue = other op. revenue
    .goods-cost = cost of goods
    .consumption = materials, services
    .depreciation = depreciation
    .other-operating-cost = staff, other costs
    .financial-revenue = financial revenue
    .interest-expense = interest expense
    .other-financial-cost = other fin. costs
    .extraordinary-revenue = extraord. revenue
    .extraordinary-cost = extraord. costs
amount = Amount
    .help = Costs are positive; a negative amount is a reduction.
reported_tax = Reported tax
    .help = If given, it replaces the tax computed from the rate.
extraordinary_tax = Of which extraordinary
    .help = The tax on extraordinary items; blank is their share of the tax.

trade_margin = Trade margin
value_added = Value added
ebitda = EBITDA
    .help = Earnings before interest, tax and depreciation.
    .symbol = EBITDA
ebit = EBIT
    .help = Earnings before interest and tax.
    .symbol = EBIT
ebt = Pre-tax profit (EBT)
    .symbol = EBT
income_tax = Income tax
eat = Net profit (EAT)
    .symbol = EAT
ordinary_after_tax = Ordinary after tax
extraordinary_after_tax = Extraord. after tax
return_on_costs = Return on costs
return_on_revenue = Return on revenue
areas = Profit by area
area = Area
    .operating = Operating
    .financial = Financial
    .ordinary = Ordinary
    .extraordinary = Extraordinary
    .total = Total
revenue = Revenue
costs = Costs
profit = Profit before tax

goods-sales = Sales of goods
output = Own output
other-operating-revenue = Other operating revenue
goods-cost = Cost of goods sold
consumption = Materials, energy and services
depreciation = Depreciation
other-operating-cost = Staff and other operating costs
financial-revenue = Financial revenue
interest-expense = Interest expense
other-financial-cost = Other financial costs
extraordinary-revenue = Extraordinary revenue
extraordinary-cost = Extraordinary costs

reason-no-costs = there are no costs
reason-no-revenue = there is no revenue
chart-levels = From EBITDA to net profit
chart-interest = Interest
chart-tax = Tax
chart-eat = EAT

answer = From an EBITDA of { $ebitda } and an EBIT of { $ebit }, the firm is left with a net { $eat-is ->
        [negative] loss
       *[other] profit
    } of { $eat-size }.
    .short = { $eat }
