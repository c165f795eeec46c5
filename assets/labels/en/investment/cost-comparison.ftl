sheet-title = Cost comparison of alternatives
sheet-name = Cost comparison
sheet-purpose = Finds the cheapest of several ways of producing the same output.
sheet-conventions =
    The outlay is paid in year 0, costs at each year's end, and the salvage comes at the end of the life.
    Tax is left out, as in the textbooks.
sheet-pitfalls =
    The textbook average charges interest on the whole outlay every year. It leans against costly equipment and may pick another option; the equivalent annual cost is exact.
    Discounted costs compare only between equal lives.

rate = Required return
    .help = The yearly cost of the capital put into the equipment.
name = Option
outlay = Capital outlay
    .symbol = K
operating_cost = Yearly operating cost
    .help = Without depreciation; paid at the end of every year.
    .symbol = V
life = Life (years)
    .symbol = n
salvage = Salvage value
    .help = Received at the end of the life; a cost of removal is negative.
    .symbol = L
extra_costs = Irregular costs
extra_costs-year = Year
    .help = The year of operation; ignored for an option with a shorter life.
amounts = Amount
    .help = Overhauls and other costs on top of the operating cost.

best_option = Cheapest option
    .help = By the equivalent annual cost.
lowest_annual_cost = Its annual cost
    .help = The lowest equivalent annual cost.
best_by_average_cost = Best by average cost
best_by_discounted_cost = Best by discounted cost
    .help = The option with the lowest discounted cost; only for equal lives.
comparison = Comparison
depreciation = Yearly depreciation
    .symbol = D
average_annual_cost = Average annual cost
    .help = Depreciation, interest on the whole outlay, and average running costs.
discounted_cost = Discounted cost
equivalent_annual_cost = Equivalent annual cost
    .help = The level yearly sum that is worth the same as the discounted cost.
    .symbol = EAC

reason-lives-differ = lives differ; compare annual costs
warning-methods-differ = The rough method of average costs would pick another option: { $name }.
chart-annual-costs = Annual cost of each option

answer = “{ $best_option }” is cheapest, at { $lowest_annual_cost } a year with the cost of its capital.
    .short = { $best_option }
