sheet-title = Capacity and its use
sheet-name = Capacity
sheet-purpose = Derives time funds and capacity, and splits utilisation into its time (extensive) and speed (intensive) parts.
sheet-conventions =
    All hours are for one machine; output and capacity are for all machines together.
sheet-pitfalls =
    Utilisation is the product of its time and speed parts, not their average.
    Utilisation above 100 % gives a negative reserve and points to overtime or an outdated norm.

hourly_rate = Rated hourly output
    .help = What one machine can make in an hour.
    .symbol = V
machines = Machines
    .help = Identical machines with the same time fund.
time_basis = Time fund from
    .help = Derive it from the calendar and shifts, or enter usable hours directly.
    .calendar = calendar
    .hours = given hours
calendar_days = Calendar days
    .help = The length of the period.
days_off = Days off
    .help = Weekends, holidays and the plant shutdown.
shifts = Shifts
    .help = In a working day.
shift_hours = Hours a shift
    .help = All shifts together may take at most 24 hours.
downtime = Planned downtime
    .help = Repairs and set-up, as a share of nominal hours.
given_hours = Given usable hours
    .help = The hours of one machine, net of downtime.
known = Use given as
    .help = Whether you know actual output and hours, or the utilisation ratios.
    .actuals = actuals
    .ratios = ratios
actual_output = Actual output
    .help = Of all machines over the whole period.
actual_hours = Actual hours
    .help = The hours that one machine ran.
given_utilisation = Given utilisation
    .help = Actual output as a share of capacity.
given_time_utilisation = Given time utilisation
    .help = Hours run as a share of usable hours.

calendar_hours = Calendar hours
nominal_hours = Nominal hours
    .help = The hours of all shifts on working days.
usable_hours = Usable hours
    .help = Nominal hours less planned downtime.
    .symbol = Tₚ
capacity = Capacity
    .symbol = Qₚ
output = Output
    .help = The actual output of all machines.
    .symbol = Qₛ
hours_worked = Hours worked
    .symbol = Tₛ
achieved_rate = Actual hourly output
utilisation = Utilisation
    .symbol = k_c
time_utilisation = Time utilisation
    .help = The share of usable hours for which the machines ran.
    .symbol = kₑ
rate_utilisation = Speed utilisation
    .help = Actual hourly output over the rated one.
    .symbol = kᵢ
reserve = Spare capacity

reason-hours-entered = the usable hours were entered directly
reason-no-operating-time = there is no operating time
fault-too-many-days-off = there cannot be more days off than calendar days
fault-day-too-long = the shifts add up to more than 24 hours
warning-over-capacity = Output exceeds capacity: overtime, or an outdated norm?
chart-funds = Time funds in hours
chart-calendar = Calendar
chart-nominal = Nominal
chart-usable = Usable
chart-worked = Worked
chart-reserve = Within capacity
chart-overload = Over capacity

answer = Capacity is { $capacity }{ $utilisation-is ->
        [none] {""}
       *[other] , of which { $utilisation } is used
    }{ $reserve-is ->
        [positive] , with { $reserve } to spare
        [negative] : output exceeds it by { $reserve-size }
       *[other] {""}
    }.
    .short = { $utilisation-is ->
        [none] { $capacity }
       *[other] { $utilisation }
    }
