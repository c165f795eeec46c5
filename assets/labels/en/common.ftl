## Reasons that the engine gives

reason-too-large = too large
reason-division-by-zero = division by zero
reason-no-real-value = there is no real value
reason-not-used = not used by this method
reason-no-candidate = there is nothing to choose from
reason-nothing-received = up-front payments take the whole sum
reason-not-repaid = the payments do not repay the sum

## Rules and steps of the shared mathematics

rule-lowest = Lowest value
    .how = the row with the lowest value, the first on a tie
rule-highest = Highest value
    .how = the row with the highest value, the first on a tie
rule-rank-lowest = Rank
    .how = 1 + the number of rows with a lower value
rule-rank-highest = Rank
    .how = 1 + the number of rows with a higher value
rule-days-30e-360 = Days
    .how = the days between the dates, with 30 in every month (30E/360)
rule-days-actual = Days
    .how = the calendar days between the dates; the first counts and the last does not
rule-year-of = Year
    .how = the year of the date
rule-next-day = Next day
    .how = the next calendar day
rule-next-period-start = Start of the next period
    .how = the nearest first day of a calendar period, from this date on
rule-internal-rate = Internal rate of return
    .how = the rate r at which Σ flow / (1 + r)^time = 0
rule-cost-of-credit = Cost rate for a period
    .how = the rate x at which Σ payment / (1 + x)^period = the sum received
day_basis = Days a year
    .symbol = B
periods_per_year = Periods a year
    .symbol = m
periodic_rate = Periodic rate
    .symbol = i
present_annuity_factor = Annuity factor
    .symbol = aₙ
sum_received = Sum received
periodic_cost_rate = Cost rate for a period

## Fields and options of many worksheets

name = Name
year = Year
period = Period
date = Date
amount = Amount
revenue = Revenue
    .symbol = R
tax_rate = Income tax rate
    .help = Corporate income tax: 21 % since 2024, 19 % in 2010–2023.
    .symbol = t
day_count = Day count
    .help = 30E/360 gives every month 30 days, as textbooks do; ACT counts calendar days.
option-30e-360 = 30E/360
option-act-360 = ACT/360
option-act-365 = ACT/365
option-yearly = yearly
option-half-yearly = half-yearly
option-quarterly = quarterly
option-monthly = monthly
option-end = at period end
option-start = at period start

warning-slip-sign = { $value } has a minus, but this figure is typed as positive. Was { $other } meant?
warning-slip-fraction = read as { $value }. Was { $other } meant?
warning-slip-high-percent = { $value } is unusually high. In a formula, add points with their sign, as in +2%.
warning-slip-high = { $value } is unusually high; it is seldom above { $other }.
warning-slip-low = { $value } is unusually low; it is seldom below { $other }.
warning-rounded-term = { $value } is not a whole number of periods, so the results are for { $count } ({ $used }). For a loan with exact dates, use the worksheet loan-contract.
warning-cell-ignored = not used with the other inputs as they are, so it changes nothing.
