sheet-title = From profit to tax
sheet-name = Corporate tax
sheet-purpose = Turns accounting profit into the corporate tax base, the tax and net profit under the Income Tax Act 586/1992.
sheet-conventions =
    Past losses are deducted first, then the other allowances, and last the donations, whose limit is a share of what is left.
    The law rounds the base down to thousands and the tax up to crowns; amounts must then be in crowns.
sheet-pitfalls =
    Textbooks tax the accounting profit directly. For the same answer, enter no adjustments and no rounding.
    Only current tax is shown. For deferred tax, see the comparison of book and tax depreciation.
    The expiry of old losses, loss carry-back and a gift's minimum of 2 000 CZK are not checked.

profit_before_tax = Profit before tax
    .help = The accounting profit; enter a loss as negative.
    .symbol = EBT
non_deductible_costs = Non-deductible costs
    .help = Entertainment, fines and the like; without donations and depreciation.
exempt_income = Exempt income
    .help = Exempt, or already taxed at source.
book_depreciation = Book depreciation
    .help = The depreciation charged in the profit.
tax_depreciation = Tax depreciation
    .help = The depreciation claimed in the tax return.
past_losses = Past tax losses
    .help = Still unused, from the last five years (§ 34).
allowances = Other allowances
    .help = For research and development and for vocational training (§ 34).
donations = Donations
    .help = Qualifying gifts that were booked as costs (§ 20).
donation_limit = Limit on donations
    .help = 30 % for periods ending from March 2020 to February 2027, otherwise 10 %.
tax_credits = Tax credits
    .help = E.g. 18 000 CZK for a disabled employee, 60 000 if severely so (§ 35).
advances_paid = Advances paid
    .help = The advances paid on this period's tax.
rounding = Rounding
    .help = By law: the base down to thousands of CZK, the tax up to crowns.
    .statutory = statutory
    .none = none

depreciation_adjustment = Depreciation difference
    .help = Book depreciation less tax depreciation.
tax_base = Tax base
    .symbol = B
loss_used = Loss used
allowances_used = Allowances used
donations_deducted = Donations deducted
taxable_amount = Taxable amount
tax_due = Tax still due
    .help = Negative is an overpayment.
effective_rate = Effective tax rate
    .help = The tax as a share of the accounting profit.
loss_carried_forward = Loss carried forward
before_donations = Base before donations
gross_tax = Tax before credits

reason-no-profit = there is no profit
warning-donations-capped = Donations of { $excess } exceed the limit and do not lower the base.
chart-base = From profit to the taxable amount
chart-profit = Profit
chart-added-back = Added back
chart-exempt = Exempt
chart-depreciation = Depreciation
chart-new-loss = New loss
chart-deductions = Deductions
chart-taxable = Taxable
warning-allowances-capped = Allowances of { $excess } exceed the base and are not used this year.
warning-credits-capped = Credits of { $excess } exceed the tax and are not used.

answer = The tax is { $tax } on a base of { $taxable_amount }{ $advances_paid-is ->
        [zero] {""}
       *[other] , so after advances { balance-due }
    }.
    .short = { $tax }
balance-due = { $tax_due-is ->
        [negative] you get back { $tax_due-size }
        [zero] nothing is due
       *[other] you owe { $tax_due }
    }
