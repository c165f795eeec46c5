sheet-title = Cost of debt
sheet-name = Cost of debt
sheet-purpose = Shows what a loan or a bond issue costs a year, before and after tax.
sheet-conventions =
    Coupons fall at year ends, and the face value is repaid with the last.
    The cost after tax is the cost before tax times (1 − the tax rate).
sheet-pitfalls =
    A bond sold below par or with issue costs is dearer than its coupon.
    Textbooks look the yield up to a whole percent; here it is exact.
    Interest saves tax only where there is a taxable profit. Otherwise enter a tax rate of 0 %.

instrument = Kind of debt
    .help = For a bond, its price and the issue costs matter too.
    .loan = loan
    .bond = bond
principal = Principal
    .help = The loan, or the face value of one bond.
    .symbol = D
interest_rate = Interest rate
    .help = The yearly interest or coupon on the principal.
    .symbol = i
price = Issue price
    .help = What one bond sells for; its face value if blank.
issue_cost = Issue costs
    .help = For one bond.
years = Years to maturity
    .help = Whole years until the face value is repaid.
    .symbol = n

cost_after_tax = Cost after tax
cost_before_tax = Cost before tax
    .help = This is the rate to enter into WACC.
    .symbol = r_d
net_proceeds = Net proceeds
annual_interest = Yearly interest
    .symbol = I
annual_tax_shield = Yearly tax shield
    .help = The tax that a year's interest saves.

rule-yield = Yield to maturity
    .how = the rate r at which Σ interest / (1 + r)^year + principal / (1 + r)^years = the net proceeds
reason-no-money-raised = the issue raises no money
reason-no-yield = the yield is beyond the range searched
chart-rates = From interest to cost

answer = The debt costs { $cost_before_tax } a year, or { $cost_after_tax } after the tax that it saves.
    .short = { $cost_after_tax }
