sheet-title = Tax depreciation
sheet-name = Tax depreciation
sheet-purpose = Builds the statutory depreciation plan of a tangible asset and shows what it saves in tax.
sheet-conventions =
    By §§ 26–32 of the Czech Income Tax Act. Enter crowns, not thousands: charges are rounded up to whole crowns.
    The tax year is the calendar year, and the rates are the highest allowed. The year of disposal takes half a charge.
    Tax is saved at each year's end. A disposal is a sale, in which the remaining value is deductible.
sheet-pitfalls =
    The first year is never cut by months, and the method cannot be changed later.
    Only the first owner may raise the first charge, and by 20 % only a mainly farming or forestry business.
    A movable asset up to the threshold follows the books; buildings have no threshold. A year's improvements up to it may be expensed instead.
    Older textbooks use the threshold of 40,000 CZK, which held until 2020.
    For a car above the limit, the law values a sale as if there had been no pause; that is not modelled.
    Electric vehicles, intangibles and older solar plant belong in the worksheet Monthly depreciation.

cost = Cost
    .help = The purchase price with delivery and installation, in crowns.
    .symbol = C
method = Method
    .help = Straight-line by § 31, or accelerated by § 32.
first_year = First year
    .help = The year in which the asset is put into use.
improvements-year = Year
    .help = The year of completion; rows of one year add up.
pauses = Pauses
pauses-year = Year
    .help = A year in which nothing is claimed; the plan grows by it.
disposal_year = Year of disposal
    .help = The year of the sale takes half a charge.
business_share = Business use
    .help = Only this share of each charge is deductible.
asset_threshold = Asset threshold
    .help = Dearer movables are depreciated for tax; it was 40,000 CZK until 2020.
discount_rate = Discount rate
    .help = Brings future tax savings to today's value.
    .symbol = i

tax_saving_present_value = PV of tax savings
    .help = The present value of the tax that the deductions save.
accelerated_advantage = Gain from accelerating
    .help = The PV of the savings when accelerated, less that under straight-line.
statutory_years = Shortest period (years)
    .help = The least number of years over which the group is depreciated.
    .symbol = k
last_year = Last year of the plan
total_non_deductible = Total non-deductible
threshold_test = Threshold test
    .above = above
    .not-above = not above
improvement = Improvement
accelerated_saving = Savings when accelerated
straight_line_saving = Savings under straight-line
other_tax_value = Value under the other method

rule-last-year = Last year
    .how = the year in which the asset is written off or disposed of
rule-threshold = Threshold test
    .how = a movable is a tangible asset for tax if its cost exceeds the threshold
warning-below-threshold = The cost is not above the threshold: a movable asset would follow the books.
warning-idle-pause = the plan has no charge to pause in { $year }, so this row changes nothing.

answer = The first year's charge is { $first_year_depreciation } and the plan ends in { $last_year }; the tax that it saves is worth { $tax_saving_present_value } today.
    .short = { $first_year_depreciation }
