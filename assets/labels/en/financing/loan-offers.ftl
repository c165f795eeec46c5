sheet-title = Comparing loan offers
sheet-name = Loan offers
sheet-purpose = Ranks monthly annuity loans with all their fees, by yearly cost rate and by lifetime cost after tax.
sheet-conventions =
    Each loan is drawn at once and repaid by equal, unrounded payments at the month end. The first offer wins a tie.
sheet-pitfalls =
    Net cost is a plain sum, so it favours a smaller or shorter loan. Where amounts or terms differ, go by the APR.
    Some textbooks take the tax saving on interest only, though fees are normally deductible too. The saving presumes enough profit.
    An overdraft is treated as fully drawn and paid down like an annuity.

deductible = Tax deductible
    .help = What the tax saving is taken on.
    .interest-and-fees = interest + fees
    .interest = interest only
offers = Offers
name = Offer
principal = Principal
    .symbol = D
rate = Rate p.a.
    .symbol = r
years = Years
upfront_fees = Up-front fees
    .help = Appraisal of the application, arrangement, valuation of collateral.
monthly_fees = Monthly fees
    .help = Loan administration, a compulsory current account.

best_by_apr = Best by APR
best_by_net_cost = Best by net cost
    .help = The offer with the lowest net cost.
lowest_apr = Lowest APR
like_for_like = Same sum and term
    .help = Only then can net costs be compared too.
comparison = Comparison
payment = Monthly payment
    .symbol = a
total_interest = Total interest
total_fees = Total fees
tax_saving = Tax saving
net_cost = Net cost
    .help = Interest and fees less the tax saving, undiscounted.
monthly_rate = Monthly rate
    .symbol = i
payment_with_fee = Payment with fees

rule-like-for-like = Like for like
    .how = yes if all offers have the same principal and number of payments
warning-unlike = The offers differ in amount or term; compare them by APR.
chart-apr = APR by offer
chart-net-cost = Net cost by offer

answer-agreed = “{ $best_by_apr }” is cheapest, both by its APR of { $lowest_apr } and by total cost.
    .short = { $best_by_apr }
answer-split = “{ $best_by_apr }” has the lowest APR, { $lowest_apr }, but “{ $best_by_net_cost }” costs least in total.
    .short = { $best_by_apr }
