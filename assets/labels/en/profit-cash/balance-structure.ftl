sheet-title = Asset and capital structure
sheet-name = Balance structure
sheet-purpose = Sorts a list of items into a balance sheet and tests the financing rules.
sheet-conventions =
    Items are entered at net value, and a loss as negative. Provisions count as long-term capital.
    Issued shares are added to share capital and premium; list the cash for them among the items.
    If equity is known, share capital is worked back from it.
sheet-pitfalls =
    A reserve fund is equity and a provision is a liability, although Czech calls both “rezerva”.
    Stakes in other firms are fixed assets. The market price of the firm's own shares plays no part.
    The rules mean something only if the sheet balances. The last two are guides that many sound firms break.

items = Items
items-class = Class
    .help = The first seven classes are assets, the rest equity and liabilities.
    .unpaid-capital = unpaid capital
    .fixed-asset = fixed assets
    .inventory = inventory
    .long-term-receivable = long receivables
    .short-term-receivable = short receivables
    .cash-and-securities = cash, securities
    .prepayment = prepayments
    .share-capital = share capital
    .capital-fund = capital funds
    .profit-fund = funds from profit
    .retained-earnings = retained earnings
    .current-profit = current profit
    .provision = provisions
    .long-term-debt = long-term debt
    .short-term-debt = short-term debt
    .accrual = accruals
items-amount = Amount
    .help = The net value; a loss is negative.
share_count = Shares issued
    .help = The number of shares that are not yet among the items.
par_value = Par value
    .help = Of one share; it makes up the share capital.
issue_price = Issue price
    .help = The price of one share at issue; blank is the par value.
known_equity = Known equity
    .help = If given, share capital is worked back from it.
safety_stock = Safety stock
    .help = The part of inventory that is held permanently.

equity = Equity
    .symbol = E
net_working_capital = Net working capital
    .symbol = NWC
total_assets = Total assets
    .symbol = A
total_capital = Equity and liabilities
fixed_assets = Fixed assets
    .symbol = FA
current_assets = Current assets
    .symbol = CA
share_capital = Share capital
    .symbol = SC
share_premium = Share premium
liabilities = Liabilities
    .symbol = D
long_term_capital = Long-term capital
structure = Structure
structure-class = Class
    .unpaid-capital = { unpaid-capital }
    .fixed-asset = { fixed-asset }
    .inventory = { inventory }
    .long-term-receivable = { long-term-receivable }
    .short-term-receivable = { short-term-receivable }
    .cash-and-securities = { cash-and-securities }
    .prepayment = { prepayment }
    .share-capital = { share-capital }
    .capital-fund = { capital-fund }
    .profit-fund = { profit-fund }
    .retained-earnings = { retained-earnings }
    .current-profit = { current-profit }
    .provision = { provision }
    .long-term-debt = { long-term-debt }
    .short-term-debt = { short-term-debt }
    .accrual = { accrual }
share = Share
    .help = Of the total of its own side.
rules = Financing rules
rule = Rule
    .balanced = The sheet balances
    .golden-rule = Golden rule of financing
    .equity-covers-fixed = Equity covers fixed assets
    .working-capital = Positive net working capital
    .liquid-cover = Liquid assets cover short-term debt
    .equity-over-debt = Equity is at least the debt
    .equity-covers-permanent = Equity covers safety stock too
margin = Margin
    .help = By how much the rule is met; a negative margin is what is missing.
verdict = Verdict
    .met = met
    .broken = broken

unpaid-capital = Subscribed capital unpaid
fixed-asset = Fixed assets
inventory = Inventory
long-term-receivable = Long-term receivables
short-term-receivable = Short-term receivables
cash-and-securities = Cash and securities
prepayment = Prepayments
share-capital = Share capital
capital-fund = Premium and capital funds
profit-fund = Funds from profit
retained-earnings = Retained earnings
current-profit = Profit for the period
provision = Provisions
long-term-debt = Long-term debt
short-term-debt = Short-term debt
accrual = Accruals

rule-must-be-zero = Verdict
    .how = met if the margin is exactly zero
rule-not-negative = Verdict
    .how = met unless the margin is negative
reason-empty-side = there is nothing on this side
fault-below-par = the issue price cannot be below the par value
warning-unbalanced = The two sides differ by { $gap }; until they agree, the rules say nothing.
chart-sides = The two sides
chart-classes = The balance sheet by class
chart-assets = Assets
chart-capital = Capital
chart-long-term = Long-term debt
chart-short-term = Short-term debt
chart-other = Other

answer = Long-term capital { $surplus-is ->
        [negative] falls { $surplus-size } short of fixed assets
       *[other] covers fixed assets with { $surplus } to spare
    }; { $broken-is ->
        [zero] all the financing rules are met
       *[other] financing rules not met: { $broken }
    }.
    .short = { $net_working_capital }
answer-unbalanced = Assets are { $total_assets } but their sources { $total_capital }, so the rules cannot be judged yet.
    .short = unbalanced
