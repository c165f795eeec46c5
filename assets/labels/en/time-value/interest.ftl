sheet-title = Interest on a single sum
sheet-name = Interest
sheet-purpose = Moves one sum through time, or finds the rate or the time that links two sums.
sheet-conventions =
    With both dates given, they set the term; otherwise years, months and days add up. The first day counts and the last does not.
    Mixed interest is compound over whole periods and simple over broken ones. The calendar variant credits interest at the end of each calendar year, half-year, quarter or month.
    A whole period is always the same share of a year, even under an actual day count. The term is at most 200 years.
sheet-pitfalls =
    Textbook exercises with dates usually credit interest at the year end (mixed, calendar); those with a bare length credit it on the anniversary (mixed).
    Tax starts at zero because the sheet also serves debts and discounting. Enter 15 % for a personal deposit.
    Answers from printed factor tables differ in the last digits.

solve_for = Solve for
    .help = What to work out from the other figures.
    .future-value = future value
    .present-value = present value
    .rate = rate
    .time = time
    .principal-for-interest = principal needed
method = Method
    .help = Mixed is compound over whole periods and simple over the rest.
    .compound = compound
    .simple = simple
    .mixed = mixed
    .mixed-calendar = mixed, calendar
    .continuous = continuous
present_value = Present value
    .help = The principal: the sum at the start.
future_value = Future value
    .help = The sum at the end, after tax on the interest.
target_interest = Target interest
    .help = The interest after tax that the principal should earn over the term.
rate = Interest rate p.a.
    .help = The nominal yearly rate before tax.
years = Years
    .help = Years, months and days add up; a pair of dates overrides them.
    .symbol = n
months = Months
    .help = A month is a twelfth of a year.
days = Days
    .help = A year has 360 or 365 days, by the day count.
start_date = Start date
    .help = The first day that earns interest. Mixed calendar interest needs it.
end_date = End date
    .help = This day earns no interest.

end_amount = End amount
    .symbol = Kₙ
start_amount = Start amount
    .symbol = K₀
annual_rate = Yearly rate before tax
    .symbol = r
term_years = Term in years
    .symbol = n
term_days = Term in days
discount_factor = Discount factor
    .symbol = vⁿ
effective_rate = Net effective yield
    .help = The yearly rate that earns the same when compounded once a year.
    .symbol = rₑ
growth = Growth of the sum
balance = Balance
net_rate = Rate after tax
    .symbol = i
lead_in = Time to first crediting
first_part = Broken first period
rest_of_term = Time after first crediting
rest_of_growth = Growth after first crediting
whole_periods = Whole periods
last_part = Broken last period

rule-whole-years = Year
    .how = the number of whole years since the start
rule-mixed-rate = Rate of mixed interest
    .how = the rate j at which (1 + j × first part) × (1 + j / m)^whole periods × (1 + j × last part) = growth factor
reason-term-too-long = the term is over 200 years
reason-sum-consumed = the negative rate consumes the sum
reason-no-time = no time passes
reason-mixed-needs-growth = mixed interest needs a growing sum
reason-never-reached = the target is never reached
reason-no-interest = no interest is earned
fault-end-before-start = the end cannot come before the start
warning-one-date = Only one date is given, so the term comes from years, months and days.

answer-future = In { $term_years }, { $present_value } { $net_interest-is ->
        [negative] shrinks
       *[other] grows
    } to { $end_amount }.
    .short = { $end_amount }
answer-present = { $future_value } due in { $term_years } is worth { $start_amount } today.
    .short = { $start_amount }
answer-time = At { $rate }, { $present_value } becomes { $future_value } in { $term_years }.
    .short = { $term_years }
answer-principal = To earn { $target_interest } in { $term_years }, deposit { $start_amount }.
    .short = { $start_amount }
answer-rate = It takes { $annual_rate } a year to turn { $present_value } into { $future_value } in { $term_years }.
    .short = { $annual_rate }
