sheet-title = Bill discounting, factoring and forfaiting
sheet-name = Bills and factoring
sheet-purpose = Shows the cash received for bills or invoices sold before they fall due, and what that money costs.
sheet-conventions =
    The discount is deducted in advance, in factoring too, and is taken on the financed part. The commission is on the full amount, whatever the time.
    The first day counts and the last does not. The yearly cost is a simple rate.
sheet-pitfalls =
    The discount is taken on the face value, so the true cost exceeds the quoted rate.
    Interest numbers over the divisor give the discount only if no bill has its own rate.
    Banks mostly count ACT/360. A commission is usually flat, even where a textbook labels it p.a.
    For a face value that carries the supplier's interest, use simple interest in the Interest worksheet.

rate = Discount rate p.a.
    .help = For every row without a rate of its own.
    .symbol = d
discount_date = Discount date
    .help = The day of sale; not needed if every row gives its days.
commission_rate = Commission
    .help = A flat share of the full amount, not a yearly rate.
fee_per_bill = Fee per bill
    .help = A fixed sum for each row.
advance_share = Advance share
    .help = 100 % for bills and forfaiting, commonly 70–90 % in factoring.
bills = Bills and receivables
name = Name
amount = Face value
    .symbol = S
due_date = Due date
days = Days to maturity
    .help = If given, the due date is not used.
own_rate = Own rate
    .help = A yearly discount rate for this row only.

proceeds = Proceeds
total_discount = Total discount
annual_cost = True yearly cost
    .help = Discount and charges over the cash received, as a simple yearly rate.
total_charges = Commission and fees
face_total = Total face value
retained = Paid at maturity
    .help = The part that the factor pays once the customer has paid.
interest_numbers = Interest numbers
interest_divisor = Interest divisor
    .help = The days in a year over the rate in percent.
    .symbol = ID
breakdown = Breakdown
days_left = Days
    .help = Days to maturity.
    .symbol = t
interest_number = Interest number
    .help = The amount financed × days / 100.
    .symbol = IN
discount = Discount
    .symbol = D
charges = Charges
cash = Cash
cash_years = Time-weighted cash

reason-nothing-advanced = no money is advanced for any time
fault-already-due = the due date cannot come before the discount date
warning-negative-cash = In row { $row } the discount and charges exceed the advance.
chart-by-bill = Cash and deductions

answer = Of { $face_total } you receive { $proceeds } now{ $annual_cost-is ->
        [none] {""}
       *[other] , and that money costs { $annual_cost } a year
    }.
    .short = { $proceeds }
