period_days = Days in the period
    .symbol = T
year_days = Days in the year
    .help = Textbooks use both 360 and 365 days.
interest_rate = Interest rate p.a.
    .symbol = i
materials = Materials
price = Unit price
    .symbol = p
opening_cash = Opening cash
    .help = In hand and at the bank; a drawn overdraft is negative.
minimum_cash = Minimum cash
    .help = The reserve below which cash should not fall.
total_receipts = Total receipts
total_payments = Total payments
closing_cash = Closing cash

chart-optimum = Optimum
