sheet-title = Cash discount
sheet-name = Cash discount
sheet-purpose = Decides whether to pay an invoice early at a discount or in full when it falls due.
sheet-conventions =
    Either way, payment is made on the last possible day. Interest is simple and is taken on the reduced price.
sheet-pitfalls =
    Textbooks usually give the approximate equivalent rate, which understates the cost of forgoing the discount. Only the exact one always agrees with the verdict.

price = Invoice amount
    .help = The full price before the discount.
    .symbol = P
discount_share = Discount offered
    .help = The reduction for paying early, as a share of the price.
    .symbol = s
discount_days = Discount period (days)
    .help = The days within which payment earns the discount.
due_days = Due in (days)
    .help = The days within which the full price is due.
late_days = Tolerated delay (days)
    .help = Days past due that the supplier lets go without penalty.
rate = Interest rate p.a.
    .help = What the buyer pays to borrow, or earns on spare cash.
    .symbol = r
year_days = Days in a year
    .help = Textbooks use 360.

verdict = Verdict
    .take-discount = take discount
    .pay-later = pay later
    .indifferent = indifferent
annual_rate = Equivalent rate
    .help = The exact yearly cost of the supplier's credit; compare with your rate.
net_gain = Net gain
annual_rate_approx = Approximate rate
    .help = The textbook formula, which relates the discount to the full price.
effective_rate = Effective yearly rate
    .help = The equivalent rate with compounding.
discount = Discount
    .symbol = S
reduced_price = Reduced price
credit_days = Days of trade credit
    .symbol = t
interest = Cost of paying early
break_even_share = Break-even discount

rule-verdict = Verdict
    .how = the discount pays if the net gain, rounded to two decimals, is positive
reason-no-time-gained = paying later gains no time
chart-gain = Discount against interest

answer-take = Take the discount: it equals { $annual_rate } a year against your { $rate }, and gains { $net_gain }.
    .short = { $verdict }
answer-wait = Pay when due: the discount equals only { $annual_rate } a year against your { $rate }.
    .short = { $verdict }
answer-even = It makes no difference: the discount just covers the interest on paying early.
    .short = { $verdict }
answer-rate = The discount pays if your money costs less than { $annual_rate } a year.
    .short = { $annual_rate }
