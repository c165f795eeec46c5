sheet-title = Extraordinary and time-based depreciation
sheet-name = Monthly depreciation
sheet-purpose = Builds tax depreciation that runs by months without a pause: § 30a, and the repealed regimes that older assets still follow.
sheet-conventions =
    Charges run from the month after entry into service through the month of disposal. Enter crowns.
    Only the sum for a calendar year is rounded up to whole crowns.
    An improvement and the value left are spread over the remaining months, or over the statutory minimum if longer.
sheet-pitfalls =
    Only the first owner may use § 30a. An improvement of such an asset is depreciated separately.
    Intangibles acquired from 2021 follow the books: choose your own period.
    Solar plant from August 2025 goes into the ordinary groups. Older textbooks predate both changes.
    Software that rounds every month differs by a few crowns.

cost = Cost
    .help = The purchase price with related costs, in crowns.
    .symbol = C
regime = Regime
    .help = Vehicles and extraordinary: § 30a. Solar: § 30b. Intangibles: § 32a.
    .zero-emission-vehicle = zero-emission
    .extraordinary-group-1 = § 30a, group 1
    .extraordinary-group-2 = § 30a, group 2
    .solar = solar plant
    .audiovisual = audiovisual work
    .software = software, R&D
    .formation-costs = formation costs
    .other-intangible = other intangible
    .own-period = own period
own_months = Period (months)
    .help = Over how many months the cost is spread evenly.
disposal_date = Date of disposal
    .help = Its month is the last one charged.

first_year_depreciation = First-year charge
    .help = Zero for an asset put into use in December.
monthly_amount = First monthly charge
availability = Regime available
    .help = Whether the law allows the regime for an asset in service from this date.
    .available = yes
    .not-available = not at this date
total_months = Months in all
months = Months
monthly_from = Monthly charge from
front_share = Share of the first part

rule-availability = Availability
    .how = the date of entry into service must lie in the period for which the law has the regime
rule-statutory-months = Statutory months
    .how = the period that the law sets for the regime, or for this part of it
rule-front-share = Share of the first part
    .how = the part of the cost that § 30a writes off in the first part of the period
rule-months-left = Months after the improvement
    .how = the greater of the months left and the fewest allowed after an improvement
rule-months-in-year = Months
    .how = the number of months charged in the calendar year
warning-not-available = The law does not allow this regime for that date of entry into service.

answer = You deduct { $total_deductible } in { $total_months }; the first year's charge is { $first_year_depreciation }.
    .short = { $first_year_depreciation }
answer-closed = The law does not allow this regime for an asset put into use on { $in_service }.
    .short = { $availability }
