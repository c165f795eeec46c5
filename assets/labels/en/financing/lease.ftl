sheet-title = Lease payment and coefficient
sheet-name = Lease
sheet-purpose = Prices a finance lease from the lessor's rate, or shows what a quoted instalment really costs.
sheet-conventions =
    The down payment and the fee are paid on signing, the buyout at the end of the last period. Amounts exclude VAT and insurance.
    The number of payments is rounded to a whole number. The advance to the supplier bears simple interest.
sheet-pitfalls =
    The coefficient ignores time: it falls with earlier payments and a larger down payment though the money is no cheaper. Compare by APR.
    The margin is already inside the payment and is not added to the lease price again.
    Textbooks quote the down payment with the first instalment but charge no interest on it, which puts it at the start.

months = Term in months
    .help = The length of the lease.
frequency = Frequency
    .help = How often instalments fall and interest is charged.
timing = Timing
    .help = Whether instalments fall at the end or the start of each period.
    .end = in arrears
    .start = in advance
rate = Interest rate p.a.
    .help = The lessor's funding rate, or the whole lease rate.
    .symbol = r
margin = Lessor's margin p.a.
    .help = Added to the interest rate.
quoted_payment = Quoted payment
    .help = If given, the rate and the margin are not used.
down_payment_share = Down payment share
    .help = The share of the price that is paid on signing.
fee = Arrangement fee
    .help = Paid on signing.
buyout = Buyout price
    .help = The residual price, paid when the lease ends.
supplier_advance = Advance to supplier
    .help = The part of the price that the lessor pays before delivery.
advance_months = Advance lead (months)
    .help = How many months before delivery the advance is paid.
advance_rate = Advance rate p.a.
    .help = Simple interest on the advance, which is added to the price.

payment = Lease payment
    .symbol = a
lease_coefficient = Lease coefficient
    .help = The lease price as a multiple of the acquisition cost.
    .symbol = k
acquisition_cost = Acquisition cost
    .help = The purchase price with interest on the advance.
down_payment = Down payment
financed = Amount financed
    .symbol = D
first_payment = First payment
    .help = The down payment and one instalment.
yearly_payments = Payments a year
lease_price = Lease price
    .help = Everything that the lessee pays.
overpayment = Overpayment
last_with_buyout = Last payment with buyout

fault-buyout-too-high = the buyout cannot exceed the amount financed
warning-operating-lease = The payments do not repay the price, which points to an operating lease.
chart-lease-price = From cost to lease price
each-period = { $frequency-is ->
        [yearly] a year
        [half-yearly] a half-year
        [quarterly] a quarter
       *[monthly] a month
    }

answer = You pay { $payment } { each-period }, in all { $overpayment-size } { $overpayment-is ->
        [negative] less
       *[other] more
    } than the price{ $apr-is ->
        [none] {""}
       *[other] , an APR of { $apr }
    }.
    .short = { $payment }
