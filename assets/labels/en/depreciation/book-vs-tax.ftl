sheet-title = Book versus tax depreciation
sheet-name = Book versus tax
sheet-purpose = Shows how the two plans of one asset move the tax base each year, and the deferred tax between them.
sheet-conventions =
    Book charges are straight-line by months, start in the month after entry into service, and are not rounded.
    Tax charges are for whole calendar years and are rounded up to crowns. The tax rate does not change.
sheet-pitfalls =
    A positive adjustment raises the tax base, a negative one lowers it.
    A positive deferred tax is a liability, a negative one an asset.
    Tax law knows no residual value, so the tax on it stays a liability until disposal.

cost = Cost
    .help = The same for both plans, in crowns.
    .symbol = C
in_service = In service from
    .help = Book charges start the next month; the tax charge is for the whole year.
book_life_months = Book life (months)
    .help = For how many months the asset is depreciated in the books.
residual_value = Residual value
    .help = The part of the cost that the books do not depreciate.
method = Tax method
    .help = Straight-line by § 31, or accelerated by § 32.

first_year_adjustment = First-year adjustment
    .help = The book charge less the tax charge; negative lowers the tax base.
peak_liability = Peak deferred liability
peak_asset = Peak deferred asset
    .help = A deferred tax asset arises where the books run ahead of the tax plan.
schedule = The two plans
book_depreciation = Book charge
tax_depreciation = Tax charge
adjustment = Tax base adjustment
    .help = A positive one raises the tax base.
book_value = Book value
    .symbol = BV
tax_value = Tax value
deferred_tax = Deferred tax
    .help = A liability if positive, an asset if negative.
deferred_tax_expense = Change in deferred tax

rule-months-charged = Months charged
    .how = the months from entry into service to the year's end, at most the book life
warning-older-law = Before { $year } the tax rates and groups differed from those used here.
chart-values = Book value and tax value
chart-deferred-tax = Deferred tax by year

answer = In the first year the tax base is { $first_year_adjustment-is ->
        [negative] { $first_year_adjustment-size } below
        [zero] the same as
       *[other] { $first_year_adjustment } above
    } book profit{ $peak_liability-is ->
        [positive] , and deferred tax peaks at a liability of { $peak_liability }
       *[other] {""}
    }.
    .short = { $first_year_adjustment }
