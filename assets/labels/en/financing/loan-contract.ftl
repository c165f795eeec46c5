sheet-title = A loan by its contract
sheet-name = Loan by contract
sheet-purpose = Follows a real loan by its dates, with a broken first period, refixing and early repayments, and gives the APR as the law defines it.
sheet-conventions =
    Leave one of the rate, the number of payments and the instalment blank, and it is worked out.
    A new rate holds from the first period that begins on or after its date. The instalment is then set anew; a typed one stays, and the term changes.
    An early repayment is made on the first payment day from its date on.
    The APR follows annex 1 of Act 257/2016 Sb. and leaves early repayments out. The last payment clears the debt to exactly zero.
sheet-pitfalls =
    Lenders print the APR to one or two decimals, and assume that the first rate lasts.
    The European Commission's worked examples leave the last payment unadjusted, so they differ in the fifth decimal of a percent.
    The saving from repaying early is a plain sum. It ignores what the money could earn elsewhere.

principal = Principal
    .help = The sum drawn, all at once.
    .symbol = D
drawn = Drawn on
    .help = The day from which interest runs.
rate = Interest rate p.a.
    .help = The nominal yearly rate. Blank works it out from the instalment.
    .symbol = r
payment_count = Number of payments
    .help = Blank works it out from the instalment.
    .symbol = n
instalment = Instalment
    .help = Blank works it out. With equal principal, its principal part.
frequency = Payments
    .help = How often payments fall due.
    .weekly = weekly
    .fortnightly = fortnightly
first_payment = First payment on
    .help = Later payments keep its day of the month. Blank is one period after drawing.
method = Method
    .help = Equal payments, or equal repayments of the principal.
    .annuity = annuity
    .equal-principal = equal principal
balloon = Balloon
    .help = What is left to pay on top of the last instalment.
upfront_fee = Up-front fees
    .help = Paid on drawing, and not added to the debt.
periodic_fee = Fee per period
    .help = Paid with every payment; compulsory insurance too.
closing_fee = Closing fee
    .help = Paid with the last payment.
day_count = Interest counts
    .help = Equal periods, or each period's days by the contract's rule.
    .periodic = equal periods
rounding_places = Decimal places
    .help = Of each payment and interest; 0 means whole crowns.
rate_changes = Rate changes
    .help = The end of a fixed rate: the day and the new rate.
rate_changes-date = From
rate_changes-rate = New rate p.a.
    .help = The nominal yearly rate from that day on.
prepayments = Early repayments
    .help = Extra payments, which shorten the term or lower the instalment.
prepayments-date = Date
effect = Effect
    .shorter-term = shorter term
    .lower-payment = lower payment
fee = Fee

payment = First payment
    .help = Interest plus repayment, without fees.
    .symbol = a
schedule-payment = Payment
total_cost = Total cost of credit
    .help = All interest and fees.
saving = Saved by repaying early
    .help = The cost of credit without the early repayments, less that with them.
nominal_rate = Interest rate p.a.
    .help = The starting rate, typed or worked out.
last_payment = Last payment
period_count = Number of payments
end_date = Repaid on
total_interest = Total interest
total_paid = Total paid
schedule = Schedule
schedule-period = No.
schedule-rate = Rate
by_year = By year
opening = Opening debt
interest = Interest
    .symbol = I
repayment = Repayment
    .symbol = M
prepayment = Repaid early
fees = Fees
closing = Closing debt
payment_with_fee = Payment with fees
payments_left = Payments left
first_growth = Growth in the first period
discount_factor = Discount factor
later_fees = Later fees
agreed_interest = Interest without early repayments
agreed_fees = Later fees without early repayments

rule-payment-day = Payment day
    .how = whole periods after this day; a day that the month lacks becomes its last
rule-first-period = First period in years
    .how = whole months, weeks or years counted back from the first payment, and the days left over
rule-legal-apr = APR
    .how = the rate X at which Σ payment / (1 + X)^years since drawing = the sum received
rule-implied-rate = Interest rate
    .how = the rate at which the instalment is the exact annuity
rule-payments-made = Number of payments
    .how = the rows of the schedule
reason-no-rate-fits = no rate up to 10 000 % gives this instalment
fault-count-or-instalment = enter the number of payments or the instalment
fault-rate-needs-annuity = the rate can be worked out only for an annuity
fault-less-than-principal = the payments total less than the principal
fault-above-principal = the balloon cannot exceed the principal
fault-before-drawing = the first payment must come after the day of drawing
fault-date-twice = the rate already changes on this day
fault-never-repaid = this instalment does not repay the debt in 5 200 payments
warning-takes-effect = this is no payment day, so it takes effect on { $day }.
warning-after-the-end = it has no effect, as the loan ends on { $day }.
warning-large-last-payment = The instalments leave a large last payment, { $amount }.
chart-debt = Debt over time
chart-as-agreed = As first agreed
chart-new-rate = New rate
chart-by-year = Payments by year

with-apr = { $apr-is ->
        [none] {""}
       *[other] , an APR of { $apr }
    }
answer = The first payment is { $payment }. The loan ends on { $end_date } and costs { $total_cost }{ with-apr }.
    .short = { $payment }
answer-saves = Repaying early saves { $saving }. The loan starts at { $payment }, ends on { $end_date } and costs { $total_cost }.
    .short = { $payment }
answer-saves-nothing = Repaying early saves nothing. The loan starts at { $payment }, ends on { $end_date } and costs { $total_cost }.
    .short = { $payment }
