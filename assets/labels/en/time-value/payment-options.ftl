sheet-title = Uneven flows and payment options
sheet-name = Payment options
sheet-purpose = Brings any streams of payments to one date and picks the best for the one who receives or pays them.
sheet-conventions =
    Rows with the same option name form one stream. Year 0 is today and year 1 the end of the first year.
    Interest is compound even over broken periods. Options are compared to two decimals, and the first wins a tie.
sheet-pitfalls =
    A payment on 1 January of the third year has year 2.
    Future values compare only at one common date, and then rank just as present values do.
    Another rate may give another winner.

rate = Interest rate p.a.
    .help = The nominal yearly rate at which payments are discounted.
side = I am to
    .help = A receiver wants the highest present value, a payer the lowest.
    .receive = receive
    .pay = pay
horizon = Future value year
    .help = If blank, the time of the latest payment.
payments = Payments
option = Option
    .help = Rows with the same name add up.
amount = Amount
    .help = Negative for a flow the other way.
    .symbol = a
year = First in year
    .help = 0 is today; 1 is the end of year one, or the start of year two.
count = Count
    .symbol = n
repeat = Repeat

best_option = Best option
best_value = Its present value
lead = Lead over the next
horizon_years = Horizon used
    .help = The year at which future values are taken.
options = Options
name = Option
nominal_total = Sum of payments
runner_up = Second-best value
payments_per_year = Payments a year
interval_rate = Rate between payments
row_value = Present value of row

reason-one-option = there is nothing to compare with
chart-present-values = Present value by option

answer = { $lead-is ->
        [none] The payments are worth { $best_value } today
        [zero] “{ $best_option }” and the next option are level, at { $best_value } today
       *[other] “{ $best_option }” is best: { $best_value } in today's money, { $lead } better than the next
    }.
    .short = { $lead-is ->
        [none] { $best_value }
       *[other] { $best_option }
    }
