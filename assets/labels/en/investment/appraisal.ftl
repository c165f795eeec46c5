sheet-title = Project appraisal
sheet-name = Project appraisal
sheet-purpose = Shows whether a project with known yearly cash flows is worth doing: net present value, every internal rate of return, and payback.
sheet-conventions =
    The outlay is paid in year 0 and is not discounted. The other flows fall at the year's end.
    Payback spreads a year's flow evenly over it, and ends only once the cumulative flow stays out of the red.
    IRRs are sought from −99.9999 % to about 100,000,000 %. Trailing years of zero count towards the life.
sheet-pitfalls =
    The interpolated IRR is an estimate. The further apart the trial rates, the worse it gets, even by whole points.
    For an ordinary project NPV is positive at the lower trial rate and negative at the higher.
    The rule “IRR above the required return” fails for flows that start with a receipt or change sign repeatedly.
    Enter outlays during construction as negative flows; they belong to the denominator of the index.
    A spreadsheet's NPV() discounts even its first value.
    Compare projects of different lives by the equivalent annuity.

outlay = Capital outlay
    .help = Paid now (year 0) and typed as a positive sum; negative if received.
    .symbol = K
flows-amount = Net yearly flow
    .help = The net flow at the year's end, from year 1; negative if paid out.
    .symbol = CFₜ
finance_rate = Finance rate
    .help = Discounts the outflows in the modified IRR.
reinvestment_rate = Reinvestment rate
    .help = Compounds the inflows in the modified IRR.
low_rate = Lower trial rate
    .help = For interpolating the IRR; with both blank, the nearest whole percents.
high_rate = Higher trial rate
    .help = For interpolating the IRR; NPV should change sign between the two.
days_in_year = Days in a year
    .help = Only for stating the payback in days.

mirr = Modified IRR
    .help = The return if the inflows earn the reinvestment rate until the end.
    .symbol = MIRR
pv_inflows = PV of inflows
pv_outflows = PV of outflows
profitability_index = Profitability index
    .help = Discounted inflows per crown of discounted outflows; above 1 pays.
    .symbol = PI
equivalent_annuity = Equivalent annuity
    .help = The level yearly flow with the same NPV; compares unequal lives.
    .symbol = EAA
payback_years = Payback: whole years
payback_days = Payback: further days
discounted_payback = Discounted payback
    .help = The payback in years, counted from the discounted flows.
irr_interpolated = Interpolated IRR
    .help = An approximation: a straight line between the two trial rates.
trials = Trial rates
trials-rate = Rate
    .help = The lower and the higher rate of the interpolation.
trials-npv = NPV
schedule = Year by year
present_value = Present value
    .symbol = PVₜ
cumulative_present_value = Cumulative present value
payback_in_days = Payback in days
financed_outflows = Outflows at the finance rate
reinvested_inflows = Future value of inflows

rule-flow-of-year = Cash flow
    .how = the flow of the entered row that covers this year
rule-whole-percent = Trial rate
    .how = the IRR rounded down to a whole percent
reason-one-sided = needs both a positive and a negative flow
reason-no-trials = enter both trial rates
reason-not-enclosed = the trial rates do not enclose an IRR
warning-irr-misleads = Comparing the IRR with the discount rate misleads here. Decide by NPV.
chart-recovery = Cumulative flows by year
chart-payback = Payback
