sheet-title = Transactions, profit and cash
sheet-name = Transactions
sheet-purpose = Follows transactions into the balance sheet, the profit and the cash flow by the direct method.
sheet-conventions =
    Opening equity is whatever balances the sheet. Revenue and costs post straight to it.
    Tax is paid in the period that earns the profit. Losses are not carried between periods, and VAT is left out.
sheet-pitfalls =
    Selling an asset takes two rows: the sale for its price, and the write-off for its book value.
    A negative item means that cash is short, or that an opening balance was left out.
    Cash flow equals profit plus depreciation only once everything has been paid.

transactions = Transactions
transactions-period = Period
    .help = The number of a month, quarter or year; rows may be in any order.
kind = Transaction
    .cash-sale = cash sale
    .credit-sale = sale on credit
    .customer-pays = customer pays
    .cost-paid = cost paid
    .cost-on-credit = cost on credit
    .stock-bought-for-cash = stock bought for cash
    .stock-bought-on-credit = stock bought on credit
    .stock-used = stock used or sold
    .supplier-paid = supplier paid
    .depreciation = depreciation, write-off
    .asset-bought-for-cash = asset bought for cash
    .asset-bought-on-credit = asset bought on credit
    .asset-supplier-paid = asset supplier paid
    .asset-sold = asset sold
    .owner-contribution = owner's contribution
    .profit-paid-out = profit paid out
    .loan-received = loan received
    .loan-repaid = loan repaid
    .payable-turned-into-loan = payable paid by a loan
opening_fixed_assets = Opening fixed assets
    .help = At book value, before the first transaction.
opening_inventory = Opening inventory
    .help = Material, products and goods before the first transaction.
opening_receivables = Opening receivables
    .help = What customers owe before the first transaction.
opening_cash = Opening cash
    .help = In hand and at the bank; enter an overdraft as negative.
opening_loans = Opening loans
    .help = The loans outstanding before the first transaction.
opening_payables = Opening payables
    .help = What is owed to suppliers before the first transaction.

total_net_profit = Total net profit
total_cash_flow = Total net cash flow
lowest_cash = Lowest cash
    .help = The lowest of the periods' closing balances.
effects = Effects
balance_change = Change
    .help = A is assets, L is equity and liabilities.
    .asset-swap = A+ A−
    .both-up = A+ L+
    .both-down = A− L−
    .capital-swap = L+ L−
profit = Effect on profit
effects-cash = Effect on cash
periods = Profit and cash by period
profit_before_tax = Profit before tax
    .symbol = EBT
receipts = Receipts
payments = Payments
    .help = Without the income tax.
closing_cash = Closing cash
balance = Balance sheet
item = Item
    .fixed-assets = Fixed assets
    .inventory = Inventory
    .receivables = Receivables
    .cash = Cash
    .equity = Equity
    .loans = Loans
    .payables = Payables
opening = Opening
closing = Closing
total_tax = Total tax
increases = Increases
decreases = Decreases

rule-balance-change = Kind of change
    .how = a debit raises an asset or lowers any other item, and a credit does the opposite; revenue and costs change equity
warning-cash-short = Cash is short at the end of period { $period }.
warning-negative-item = An item of the balance sheet ends negative; is its opening balance missing?
chart-profit-and-cash = Profit and cash flow

answer = The transactions make a net { $total_net_profit-is ->
        [negative] loss
       *[other] profit
    } of { $total_net_profit-size }, while cash { $total_cash_flow-is ->
        [negative] falls by { $total_cash_flow-size }
        [zero] stays the same
       *[other] rises by { $total_cash_flow }
    }{ $lowest_cash-is ->
        [negative] ; at its lowest it is { $lowest_cash-size } short
       *[other] {""}
    }.
    .short = { $total_net_profit }
