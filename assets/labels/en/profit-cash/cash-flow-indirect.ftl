sheet-title = Cash flow, indirect method
sheet-name = Indirect cash flow
sheet-purpose = Explains a year's change in cash from the opening and closing balance sheets.
sheet-conventions =
    Accumulated depreciation always lowers the assets, whichever sign you type. Retained earnings include the current year's profit.
    Operating cash flow includes self-financing. Dividends received are investing, and dividends paid are financing.
sheet-pitfalls =
    Some textbooks give the name “operating” to the changes in working capital alone.
    Textbooks class short-term bank loans as payables; class them as debt to follow IAS 7.
    If assets are at net value, or any were disposed of, enter the depreciation. A gain on disposal stays in the operating part.
    An unexplained amount means that a balance sheet does not balance, or that profit less dividends differs from the change in retained earnings.

items = Balance sheet items
class = Class
    .help = The first six classes are assets, the rest equity and liabilities.
    .fixed-asset = fixed assets
    .accumulated-depreciation = acc. depreciation
    .inventory = inventory
    .receivable = receivables
    .short-term-security = securities
    .cash = cash
    .contributed-capital = paid-in capital
    .retained-earnings = retained earnings
    .provision = provisions
    .payable = payables
    .debt = debt
opening = Opening
closing = Closing
net_profit = Net profit
    .help = Blank is the change in retained earnings plus the dividends paid.
depreciation = Depreciation
    .help = Blank is the growth of accumulated depreciation.
dividends_paid = Dividends paid
    .help = The profit paid out to the owners during the year.
dividends_received = Dividends received
    .help = From other firms; they are already part of the profit.

profit_used = Profit for the year
    .symbol = EAT
depreciation_used = Year's depreciation
    .symbol = D
self_financing = Self-financing
    .help = Profit, depreciation and new provisions, less dividends received.
working_capital_flow = From working capital
    .help = The changes in inventory, receivables, securities and payables.
opening_cash = Opening cash
closing_cash = Closing cash
unexplained = Unexplained
check = Check
    .reconciles = reconciles
    .does-not-reconcile = differs
movements = Sources and uses of cash
cash_effect = Effect on cash
    .help = Positive is a source, negative a use.
invested = Assets acquired

fixed-asset = Change in fixed assets
accumulated-depreciation = Effect of accumulated depreciation
inventory = Change in inventory
receivable = Change in receivables
short-term-security = Change in securities
cash = Change in cash
contributed-capital = Change in paid-in capital
retained-earnings = Change in retained earnings
provision = Change in provisions
payable = Change in payables
debt = Change in debt

rule-reconciles = Check
    .how = it reconciles if the net cash flow equals the change in cash
warning-opening-unbalanced = The two sides of the opening balance sheet differ by { $gap }.
warning-closing-unbalanced = The two sides of the closing balance sheet differ by { $gap }.
warning-profit-differs = Net profit less dividends differs from the change in retained earnings by { $gap }.
chart-cash = The change in cash
chart-opening = Opening
chart-operating = Operating
chart-investing = Investing
chart-financing = Financing
chart-unexplained = Unexplained
chart-closing = Closing

answer = Cash { $net_cash_flow-is ->
        [negative] fell by { $net_cash_flow-size }
        [zero] did not change
       *[other] rose by { $net_cash_flow }
    }: operations gave { $operating_cash_flow }, investing { $investing_cash_flow } and financing { $financing_cash_flow }.
    .short = { $net_cash_flow }
answer-unexplained = The cash flow of { $net_cash_flow } leaves { $unexplained-size } of the change in cash unexplained.
    .short = { $check }
