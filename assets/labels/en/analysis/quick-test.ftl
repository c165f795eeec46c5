sheet-title = Quick tests
sheet-name = Quick tests
sheet-purpose = Grades the firm from 1 to 5 by Kralicek's test, and screens seven ratios against recommended values.
sheet-conventions =
    Grade 1 is the best and 5 the worst. Balances are closing ones, and output is sales with the stock change and own work.
    Cash flow is net profit + depreciation + the rise in provisions, which is nil in the first period.
    A net debt with no cash flow to repay it gets a 5. A ratio that cannot be computed misses its target.
sheet-pitfalls =
    The two tests are unrelated, and neither is the quick ratio.
    Kralicek's test also circulates with points from 0 to 4, higher being better, and with other cash flows. His own is before tax; here it is after tax.

grade = Overall grade
    .help = The mean of the four grades; 1 is the best and 5 the worst.
zone = Verdict
    .help = A grade below 2 is safe, and one above 3 is distress.
kralicek = Kralicek's quick test
equity_ratio = Equity ratio
payback_years = Debt payback period
    .help = (Liabilities − cash) / cash flow, in years.
cash_flow_margin = Cash flow / output
roa = ROA
equity_grade = Grade: equity
    .help = 1 above 30 %, 2 above 20 %, 3 above 10 %, 4 from zero, else 5.
payback_grade = Grade: debt
    .help = 1 under 3 years, 2 under 5, 3 under 12, 4 up to 30, else 5.
cash_flow_grade = Grade: cash flow
    .help = 1 above 10 %, 2 above 8 %, 3 above 5 %, 4 from zero, else 5.
roa_grade = Grade: ROA
    .help = 1 above 15 %, 2 above 12 %, 3 above 8 %, 4 from zero, else 5.
stability = Financial stability
    .help = The mean of the grades for equity and debt.
earnings = Earning power
    .help = The mean of the grades for cash flow and ROA.

screening = Recommended values
return_on_output = Return on output
    .help = Net profit / output.
return_on_assets = Return on assets
    .help = Net profit / total assets.
asset_productivity = Asset productivity
    .help = Output / total assets.
debt_share = Debt share
    .help = (Liabilities + accruals) / total assets.
equity_share = Equity share
    .help = Equity / total assets.
current_share = Current asset share
    .help = Other assets included. A guide only, not one of the targets.
    .usual = about 50 %
fixed_share = Fixed asset share
    .help = A guide only, not one of the targets.
    .usual = about 50 %
targets_met = Targets met of 5
output = Output
cash_flow = Cash flow
net_debt = Net debt

rule-equity-grade = Grade for equity
    .how = 1 above 30 %, 2 above 20 %, 3 above 10 %, 4 from zero, else 5
rule-payback-grade = Grade for debt
    .how = 1 under 3 years, 2 under 5, 3 under 12, 4 up to 30; 5 if longer or never
rule-cash-flow-grade = Grade for cash flow
    .how = 1 above 10 %, 2 above 8 %, 3 above 5 %, 4 from zero, else 5
rule-roa-grade = Grade for ROA
    .how = 1 above 15 %, 2 above 12 %, 3 above 8 %, 4 from zero, else 5
rule-no-net-debt = No net debt
    .how = cash covers all liabilities
rule-grade-zone = Verdict
    .how = safe below the lower limit, distress above the upper, otherwise grey
rule-targets = Targets met
    .how = the number of targets met, in turn ≥ 2.5 %, ≥ 5 %, ≥ 250 %, ≤ 60 % and ≥ 40 %
chart-zones = Grade of the last period
chart-grades = Grades over time (1 is best)

answer = Kralicek's test grades { $period } at { $grade }, where 1 is best: { $zone-is ->
        [safe] a sound firm
        [grey] neither sound nor in trouble
       *[distress] a firm in trouble
    }.
    .short = { $grade }
