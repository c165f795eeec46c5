sheet-title = Effective, net and real rate
sheet-name = Interest rates
sheet-purpose = Restates a quoted rate so that it can be compared, and shows what tax and inflation leave of it.
sheet-conventions =
    Daily compounding has 365 periods a year. Tax is withheld whenever interest is credited.
    With continuous compounding a rate per period is read as the nominal yearly one.
sheet-pitfalls =
    Tax falls on nominal interest, so it comes off before inflation does.
    Simply subtracting inflation is only an approximation.
    The 15 % withholding tax is for individuals; a company pays 21 %.

rate = Interest rate
    .help = As quoted, before tax.
quoted_as = Quoted as
    .help = A rate per period is for one compounding period, such as a month.
    .nominal = nominal p.a.
    .effective = effective p.a.
    .per-period = per period
option-daily = daily
option-continuous = continuously
inflation = Inflation
    .help = The yearly rise in prices.
    .symbol = π

effective_rate = Effective rate
    .help = The yearly yield with interest on interest, before tax.
    .symbol = rₑ
net_rate = Net rate
    .help = The effective rate after tax.
    .symbol = rₙ
real_rate = Net real rate
    .help = The yearly gain in purchasing power after tax and inflation.
    .symbol = rᵣ
real_rate_approx = Real rate, approximate
nominal_rate = Nominal rate p.a.
period_rate = Rate per period
    .symbol = i
break_even_rate = Break-even rate
    .help = The nominal rate that just covers both tax and inflation.
doubling_years = Years to double
    .help = At the net rate, ignoring inflation.
by_frequency = By compounding frequency
frequency = Frequency
effective = Effective rate
    .help = What the same nominal rate would yield at this frequency.
equivalent_nominal = Equivalent nominal
    .help = The nominal rate that at this frequency yields as much as the given one.
log_of_two = ln 2

reason-no-period = continuous interest has no period
reason-never-doubles = the sum never doubles
fault-nominal-too-low = the matching nominal yearly rate must be above −100 %
chart-what-is-left = What tax and inflation leave

answer-gain = The money gains { $real_rate } a year after tax and inflation; the effective rate is { $effective_rate }.
    .short = { $real_rate }
answer-even = After tax and inflation the money just keeps its value.
    .short = { $real_rate }
answer-loss = The money loses { $real_rate-size } a year after tax and inflation; it would take { $break_even_rate } to keep its value.
    .short = { $real_rate }
