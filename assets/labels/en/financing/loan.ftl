sheet-title = Loan and repayment schedule
sheet-name = Loan
sheet-purpose = Gives the payment, the full schedule and the true yearly cost of a loan with its fees (APR).
sheet-conventions =
    Payments and interest fall at the end of each period. All periods are equally long, and the rate holds for the whole term.
    The last payment always clears the debt to exactly zero.
sheet-pitfalls =
    The payment is interest and repayment together, as at a bank. Czech textbooks call it anuita, and some use splátka for the repayment alone.
    Textbooks multiply a rounded payment, so their totals differ by a few crowns.
    With more than one payment a year the APR exceeds the rate, even without fees.
    A bank that counts actual days arrives at slightly different interest.

principal = Principal
    .help = The sum drawn at the start, all at once.
    .symbol = D
rate = Interest rate p.a.
    .help = The nominal yearly rate.
    .symbol = r
years = Term in years
    .help = Grace included; 1.25 is five quarters.
    .symbol = T
frequency = Payments
    .help = How often payments and interest fall due.
method = Method
    .help = Equal payments, equal repayments, or settlement at the end.
    .annuity = annuity
    .equal-principal = equal principal
    .bullet = bullet
    .single-payment = single payment
upfront_fee = Up-front fees
    .help = Paid on drawing, and not added to the debt.
periodic_fee = Fee per period
    .help = Paid at the end of every period, grace included.
grace_periods = Grace periods
    .help = Opening periods in which no principal is repaid.
grace_interest = Interest in grace
    .help = Capitalised interest joins the debt and bears interest itself.
    .paid = paid
    .capitalised = capitalised
rounding = Rounding
    .help = A bank rounds each interest and payment; the last one evens it out.
    .exact = exact
    .bank = bank
rounding_places = Decimal places
    .help = 0 means whole crowns.
first_month = First payment month
    .help = A calendar month, for the yearly summary only. Blank gives loan years.

payment = Payment
    .help = Interest plus repayment, without fees.
    .symbol = a
total_interest = Total interest
apr = APR
    .help = The annual percentage rate of charge: interest and all fees.
    .symbol = APR
last_payment = Last payment
period_count = Periods
    .symbol = n
total_fees = Total fees
total_cost = Total cost of credit
total_paid = Total paid
effective_rate = Effective rate
    .help = The yearly rate with compounding, without fees.
    .symbol = rₑ
schedule = Schedule
by_year = By year
opening = Opening debt
    .symbol = Dₜ₋₁
interest = Interest
    .symbol = I
repayment = Repayment
    .symbol = M
closing = Closing debt
    .symbol = Dₜ
payment_with_fee = Payment with fee

fault-grace-too-long = the grace must be shorter than the term
chart-by-period = Payments by period
chart-by-year = Payments by year
each-period = { $frequency-is ->
        [yearly] a year
        [half-yearly] a half-year
        [quarterly] a quarter
       *[monthly] a month
    }
credit-cost = the loan costs { $total_cost } in all{ $apr-is ->
        [none] {""}
       *[other] , an APR of { $apr }
    }

answer-level = You pay { $payment } { each-period }, and { credit-cost }.
    .short = { $payment }
answer-falling = Payments go from { $payment } to { $last_payment } { each-period }, and { credit-cost }.
    .short = { $payment }
answer-at-end = You pay { $last_payment } at the end, and { credit-cost }.
    .short = { $last_payment }
