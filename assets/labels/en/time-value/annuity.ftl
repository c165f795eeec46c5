sheet-title = Regular payments
sheet-name = Regular payments
sheet-purpose = Values a run of equal or steadily growing payments, finite or perpetual, or finds the payment that meets a target.
sheet-conventions =
    Interest is compounded once a payment period. The number of payments is rounded to a whole number, at least one.
    Growth is from one payment to the next, not per year.
sheet-pitfalls =
    Textbook factors assume payments at the period end. A finite annuity is no perpetuity, though some texts call it one.
    For a growing perpetuity enter the next payment, not the last one paid.
    For a bond the payment is the coupon and the final amount the face value. For taxed savings enter rate × (1 − tax).
    Deferred or uneven payments belong in the Payment options worksheet.

solve_for = Solve for
    .help = What the payments are worth, what to save for a goal, or what a fund pays.
    .values = their value
    .payment-for-future-value = saving for goal
    .payment-for-present-value = payout from fund
payment = Payment
    .help = The first one, if payments grow.
    .symbol = a
target = Goal or fund
    .help = The future value to save up, or the present capital to pay out.
rate = Interest rate p.a.
    .help = Nominal, compounded once a payment period.
years = Years
    .help = How long the payments run; 2.5 is five half-years.
    .symbol = T
perpetual = Perpetual
    .help = The payments never end.
frequency = Frequency
    .help = How often payments fall and interest is credited.
timing = Timing
    .help = Payments in arrears fall at each period's end, in advance at its start.
    .end = in arrears
    .start = in advance
growth = Payment growth
    .help = From one payment to the next, not per year.
    .symbol = g
opening_balance = Opening balance
    .help = A sum that is already there at the start.
    .symbol = K₀
final_amount = Final amount
    .help = An extra sum at the very end, such as a bond's face value.

regular_payment = Regular payment
    .help = The first one, if payments grow.
    .symbol = a
total_payments = Total payments
interest_earned = Interest earned
saving_factor = Future value factor
    .help = The future value of payments of 1.
    .symbol = sₙ
sinking_fund_factor = Sinking fund factor
    .help = The payment that saves up a sum of 1.
present_value_factor = Present value factor
    .help = The present value of payments of 1.
    .symbol = aₙ
capital_recovery_factor = Recovery factor
    .help = The payment that pays off a capital of 1.
schedule = Schedule
amount = Payment
balance = Saved
remaining = Value of the rest
    .help = The fund that just covers all the payments still to come.
payment_count = Number of payments
    .symbol = n
present_annuity_factor = Factor in arrears

reason-never-ends = the payments never end
reason-growth-too-fast = growth must stay below the rate per period
reason-no-future-value = a perpetuity has no future value
warning-negative-payment = The lump sums alone exceed the target, so the payment is negative.
chart-course = Saving up and drawing down
chart-perpetuity = Value by the number of payments
chart-so-far = Payments so far
each-period = { $frequency-is ->
        [yearly] a year
        [half-yearly] a half-year
        [quarterly] a quarter
       *[monthly] a month
    }
at-first = { $growth-is ->
        [zero] {""}
       *[other] {" "}at first
    }

answer-values = All of it is worth { $present_value } today{ $future_value-is ->
        [none] {""}
       *[other] , and grows to { $future_value } by the end
    }.
    .short = { $present_value }
answer-saving = To have { $target } at the end, save { $regular_payment } { each-period }{ at-first }.
    .short = { $regular_payment }
answer-drawing = { $target } today equals a payment of { $regular_payment } { each-period }{ at-first }.
    .short = { $regular_payment }
answer-already-met = No payment is needed: the lump sums alone exceed { $target }.
    .short = no payment
