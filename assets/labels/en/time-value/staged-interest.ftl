sheet-title = Changing rate or balance
sheet-name = Staged interest
sheet-purpose = Follows a deposit or a debt through stages with their own rates, with money added or taken out between them.
sheet-conventions =
    A month has 30 days and a year 360. Interest is simple inside a stage; crediting and movements happen at its end.
    A negative balance bears the same rate.
sheet-pitfalls =
    Enter a stage of its own for each crediting of interest.
    With interest added, a debt repayment covers the interest first; without, it only cuts the principal.
    Dated movements belong in the Overdraft worksheet.

opening_balance = Opening balance
    .help = Enter a debt as a positive number too.
    .symbol = K₀
stages = Stages
    .help = In time order.
rate = Rate p.a.
add_interest = Add interest
    .help = At the stage's end all interest accrued so far joins the balance.
movement = In (+) out (−)
    .help = At the stage's end; a debt repayment is negative.

final_balance = Final balance
    .help = Including interest not yet credited.
    .symbol = Kₙ
average_rate = Average rate
    .help = Before tax, weighted by amount and time.
schedule = Schedule
stage = Stage
elapsed_days = Days elapsed
base = Interest base
    .symbol = K
accrued = Accrued interest
    .help = After tax, at the stage's end.
balance = Balance
stage_days = Length in days
    .symbol = d
credited = Interest credited
balance_years = Time-weighted amount

reason-no-balance = no balance bore interest
warning-negative = The balance is negative after stage { $stage }.
chart-balance = Balance over time

answer = The balance ends at { $final_balance }, with { $net_interest } of net interest.
    .short = { $final_balance }
