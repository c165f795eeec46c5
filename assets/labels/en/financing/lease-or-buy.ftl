sheet-title = Lease, loan or cash
sheet-name = Lease or buy
sheet-purpose = Compares three ways to get one asset by the present value of outlays after tax.
sheet-conventions =
    The asset is bought on the first day of a tax year, and tax is saved at each year's end. The loan is an annuity.
    The down payment is deducted evenly over the lease, the buyout at once and the loan fee in the first year.
sheet-pitfalls =
    With yearly payments, no fee and the default discount rate, loan and cash cost exactly the same. Enter the firm's own cost of money to tell them apart.
    The model presumes a profit every year and a lease long enough for its payments to be deductible.
    A buyout above the tax threshold for fixed assets would have to be depreciated.

discount_rate = Discount rate
    .help = Effective yearly, after tax. If blank, the loan rate after tax.
    .symbol = i
frequency = Frequency
    .help = For both the lease and the loan.
lease_payment = Lease payment
    .help = The regular instalment without VAT.
lease_months = Lease term (months)
    .help = The length of the lease.
lease_timing = Lease is paid
    .help = At the end or the start of each period.
    .end = in arrears
    .start = in advance
lease_upfront = Down payment and fees
    .help = All that is paid on signing the lease, apart from an instalment.
lease_buyout = Buyout price
    .help = Paid when the lease ends.
loan_rate = Loan rate p.a.
    .help = The nominal yearly rate.
loan_months = Loan term (months)
    .help = If blank, the same as the lease term.
own_funds = Own funds with loan
    .help = The part of the price paid at once; the rest is borrowed.
loan_fee = Loan fee
    .help = Paid when the loan is drawn.
depreciation = Tax depreciation if bought
    .help = One row for each year.
depreciation-amount = Depreciation

best_option = Best way
    .cash = cash
    .loan = loan
    .lease = lease
net_advantage = Net lease advantage
    .help = Over buying for cash; positive favours the lease.
    .symbol = NAL
advantage_over_loan = Advantage over loan
    .help = How much cheaper the lease is than the loan.
cash_cost = Present cost: cash
    .help = The present value of outlays after tax.
loan_cost = Present cost: loan
    .help = The present value of outlays after tax.
lease_cost = Present cost: lease
    .help = The present value of outlays after tax.
loan_payment = Loan payment
applied_discount_rate = Discount rate used
    .symbol = i
undepreciated = Undepreciated
    .help = Unless it is zero, the depreciation does not add up to the price.
by_year = Outlays after tax
    .help = Undiscounted; a negative outlay is tax saved.
cash = Cash
loan = Loan
lease = Lease
periodic_discount_rate = Discount rate per period
loan_count = Number of loan payments
lease_count = Number of lease payments
borrowed = Amount borrowed
loan_upfront = Own funds and fee
payments_to_come = Payments to come
closing = Debt at year end
interest = Interest
lease_expense = Lease expense per period
loan_payments_value = Present value of loan payments
lease_payments_value = Present value of instalments and buyout
tax_saving_value = Present value of tax saved

warning-undepreciated = Depreciation falls { $amount } short of the price, which counts against buying.
warning-overdepreciated = Depreciation exceeds the price by { $amount }.
chart-costs = Present value of outlays

answer = { $best_option-is ->
        [cash] Paying cash
        [loan] The loan
       *[lease] The lease
    } is cheapest: { $cost } after tax in today's money, { $lead-is ->
        [zero] level with the next way
       *[other] { $lead } less than the next way
    }.
    .short = { $best_option }
