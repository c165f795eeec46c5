sheet-title = Depreciation as a source of finance
sheet-name = Fleet renewal
sheet-purpose = Shows how many further machines the depreciation of the present ones pays for (the capacity expansion effect).
sheet-conventions =
    The machines are identical, are depreciated straight-line, and retire worthless at the end of their life.
    Planned purchases are paid at the year's start, from saved depreciation first. Machines bought by reinvesting work from the next year.
sheet-pitfalls =
    Depreciation brings cash only when sales cover it.
    Interest, loan repayments and price rises are left out.

unit_price = Price of one machine
    .help = The same throughout.
    .symbol = p
horizon_years = Horizon (years)
    .help = How many years to show.
purchases = Planned purchases
purchases-year = Year
    .help = Counted from 1; the machines are bought at its start.
count = Machines to buy
reinvest = Reinvest depreciation
    .help = At each year's end the fund buys as many whole machines as it can.

final_machines = Machines in the last year
peak_machines = Most machines
total_from_depreciation = Paid from depreciation
    .help = Planned purchases only, without reinvestment.
total_from_outside = Paid from other sources
    .help = The part of the planned purchases that depreciation does not cover.
machines_from_depreciation = Machines from depreciation
machines_from_outside = Machines from elsewhere
expansion_factor = Expansion factor
    .help = The multiple of the first fleet at which full reinvestment settles.
    .symbol = k
schedule = The fleet by year
machines = Machines
from_depreciation = From the fund
from_outside = From other sources
depreciation = Depreciation
reinvested = Reinvested
fund = Fund left
    .help = Depreciation saved and not yet spent, at the year's end.
charges_spent = Yearly charges spent
charges_saved = Yearly charges saved
machines_started = New machines
machines_added = Machines from reinvesting

chart-fleet = Machines by year


answer = The fleet ends at a count of { $final_machines }; beyond depreciation, the purchases take { $total_from_outside }.
    .short = { $final_machines }
