sheet-title = Current account and overdraft
sheet-name = Overdraft
sheet-purpose = Closes an account for one settlement period: interest, commissions and the final balance.
sheet-conventions =
    A balance bears interest from the day of the movement, and the period's last day counts too. That gives a quarter 90 days and February 30 under 30E/360.
    Interest and commissions are posted once, at the end. Credit interest is before tax.
sheet-pitfalls =
    With the account in credit the whole limit is unused, never more.
    The excess surcharge comes on top of the debit interest.
    Mind the scale of the turnover commission: 0.00125 of turnover is 0.125 %.

start_date = First day
    .help = The opening balance bears interest from this day.
end_date = Last day
    .help = This day bears interest too.
opening_balance = Opening balance
    .help = Negative if overdrawn.
limit = Credit limit
    .help = The most that may be drawn.
    .symbol = L
credit_rate = Credit rate p.a.
    .help = Earned on a positive balance.
debit_rate = Debit rate p.a.
    .help = Charged on the whole debt, the part over the limit included.
    .symbol = r
excess_rate = Excess surcharge p.a.
    .help = Added to the debit rate on the part over the limit.
unused_rate = Commitment rate p.a.
    .help = Charged on the unused part of the limit.
turnover_rate = Turnover rate
    .help = A flat share of the account's larger side, not a yearly rate.
fixed_fees = Fixed fees
    .help = For the whole period.
movements = Movements
    .help = In any order.
amount = In (+) out (−)
exempt = No commission
    .help = Left out of turnover, such as trades in securities or currency.

net_cost = Net cost
    .help = Interest, commissions and fees less credit interest; negative is income.
closing_balance = Closing balance
credit_interest = Credit interest
debit_interest = Debit interest
unused_fee = Commitment fee
excess_fee = Excess fee
turnover = Larger side's turnover
turnover_fee = Turnover fee
peak_debt = Peak debt
annual_cost = Yearly cost of credit
    .help = All interest and charges over the amount drawn, as a yearly rate.
ladder = Interest ladder
since = Since
balance = Balance
days = Days
    .symbol = t
credit_number = Credit number
    .help = An interest number: the positive balance × days / 100.
debit_number = Debit number
    .help = An interest number: the debt × days / 100.
    .symbol = IN
unused_number = Unused number
    .help = An interest number: the unused limit × days / 100.
excess_number = Excess number
    .help = An interest number: the debt over the limit × days / 100.
credit_numbers = Sum of credit numbers
debit_numbers = Sum of debit numbers
unused_numbers = Sum of unused numbers
excess_numbers = Sum of excess numbers
total_charges = Interest and charges
lowest_balance = Lowest balance
receipts = Receipts
payments = Payments

reason-not-drawn = the overdraft was not used
fault-end-before-start = the last day cannot come before the first
fault-outside-period = the date must lie within the settlement period
warning-over-limit = The limit was exceeded by up to { $amount }.
chart-balance = Balance over time

answer = The account { $net_cost-is ->
        [negative] earned
       *[other] cost
    } { $net_cost-size } and closes at { $closing_balance }{ $excess-is ->
        [positive] ; it went over its limit by { $excess }
       *[other] {""}
    }.
    .short = { $net_cost }
