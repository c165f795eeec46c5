sheet-title = Accounting depreciation
sheet-name = Book depreciation
sheet-purpose = Builds a yearly depreciation plan for one asset by any accounting method.
sheet-conventions =
    Depreciation runs in whole years and never goes below the residual value.
    The last year writes off whatever is left, except by units of output or where the remainder is left.
    The straight-line rate is stated on the cost.
sheet-pitfalls =
    A declining balance never reaches zero by itself. Some textbooks leave the rest until disposal, others add it to the last year.
    With a rounded rate such as 16.67 % the charges miss the cost, so textbook answers may differ.
    The annuity method's interest is imputed and is not booked.
    Run each component separately. For a start within a year, use Book versus tax.

cost = Cost
    .help = The price with delivery, installation and other costs of acquiring it.
    .symbol = C
residual_value = Residual value
    .help = The expected proceeds of a sale, less the costs of disposal.
    .symbol = S
method = Method
    .help = How the depreciable amount is shared among the years.
    .straight-line = straight-line
    .declining-balance = declining balance
    .fixed-percentage = fixed percentage
    .sum-of-years = sum of years
    .reverse-sum-of-years = reverse sum
    .annuity = annuity
    .units-of-output = units of output
factor = Multiple of the rate
    .help = Of the straight-line rate; 2 gives the double declining balance (DDB).
    .symbol = k
ending = Ending
    .help = Write the rest off in the last year, switch to straight-line, or leave it.
    .write-off = write off
    .switch-to-straight-line = go straight-line
    .leave = leave the rest
interest_rate = Interest rate
    .help = Imputed interest on the amount not yet written off.
    .symbol = i
outputs = Output by year
units = Output
    .help = Pieces, kilometres or hours; one row a year.
lifetime_units = Lifetime output
    .help = The output over the whole life; the table's sum if blank.
rounding = Rounding
    .help = Each year's charge may be rounded up to whole crowns.
    .none = none
    .up-to-whole = up to whole

depreciable_amount = Depreciable amount
annual_rate = Annual rate
    .help = On the cost under straight-line, otherwise on the book value.
unit_rate = Charge per unit
annuity_factor = Capital recovery factor
annuity = Annuity
    .help = The level yearly sum of depreciation and interest.
    .symbol = a
total_depreciation = Total depreciation
undepreciated = Left undepreciated
    .help = What is left of the depreciable amount after the last year.
interest = Interest
book_value = Book value
    .symbol = BV
sum_of_years = Sum of the years' digits

reason-needs-residual = needs a residual value above zero
reason-no-output = no output
reason-no-years = enter the output of each year
warning-beyond-lifetime = the years add up to { $excess } more than the lifetime output, and that much is not charged for.


answer = The plan writes off { $total_depreciation } in { $years }, { $first_year_depreciation } of it in the first{ $undepreciated-is ->
        [positive] , and leaves { $undepreciated }
       *[other] {""}
    }.
    .short = { $first_year_depreciation }
