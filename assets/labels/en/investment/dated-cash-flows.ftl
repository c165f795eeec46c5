sheet-title = Dated cash flows (XNPV, XIRR)
sheet-name = Dated cash flows
sheet-purpose = Gives the present value and the yearly return of payments on irregular dates.
sheet-conventions =
    Calendar days are counted and a year always has 365, as in spreadsheets.
    The order of the rows does not matter. Flows before the valuation date are compounded up to it.
sheet-pitfalls =
    Because of leap years, flows on anniversaries give a slightly different rate from Project appraisal.
    A spreadsheet values at the first row's date, and its XIRR finds only the rate near its guess.
    Flows a few days apart annualise to huge rates; none is sought above 100,000,000 %.

valuation_date = Valuation date
    .help = The day to which the flows are brought; the earliest date if blank.
flows-amount = Amount
    .help = Negative if paid out. Dates may repeat.
    .symbol = CF
xnpv = Present value (XNPV)
    .help = The net value of all flows on the valuation date.
    .symbol = XNPV
xirr = Internal rate (XIRR)
    .help = The yearly rate at which the net present value is zero.
    .symbol = XIRR
net_total = Sum of the flows
schedule = Discounted flows
days = Days
    .help = From the valuation date; negative before it.
    .symbol = d
present_value = Present value

rule-earliest = Valuation date
    .how = the earliest date in the table
chart-xnpv = XNPV
chart-timeline = Flows over time

answer-gain = Worth it: at { $rate } the payments gain { $xnpv }{ $xirr-is ->
        [none] {""}
       *[other] ; their rate is { $xirr } a year
    }.
    .short = { $xnpv }
answer-even = On the edge: the payments earn just the { $rate } required.
    .short = { $xnpv }
answer-loss = Not worth it: at { $rate } the payments lose { $xnpv-size }{ $xirr-is ->
        [none] {""}
       *[other] ; their rate is { $xirr } a year
    }.
    .short = { $xnpv }
