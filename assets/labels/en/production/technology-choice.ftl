sheet-title = Choice of technology
sheet-name = Technology choice
sheet-purpose = Picks the cheapest of several fixed-proportion processes, freely and with limited resources, and the cheapest split between two of them.
sheet-conventions =
    Usage is proportional to output, and output can be divided freely. The first technology wins a tie.
sheet-pitfalls =
    Textbooks choose a single technology, but under limits a split is often cheaper.
    With two factors the best pair is the true optimum. With more, a split among three may be cheaper still.

factors = Factors
factors-name = Factor
price = Unit price
    .symbol = p
available = Available
    .help = Blank means unlimited.
technologies = Technologies
name = Technology
usage = Usage
    .help = The amount of the factor for one unit of output.
    .symbol = a

by_technology = Comparison
total_cost = Total cost
needs = Need
max_output = Highest output
    .help = How much this technology can make from what is available.
feasible = Feasible
    .help = Whether the resources suffice for the whole required output.
mix_output = Output in best pair
cheapest = Cheapest
    .help = Ignoring the limits.
best_feasible = Cheapest feasible
feasible_cost = Cost of the feasible
mix_cost = Cost of the best pair
    .help = The cheapest split of output between at most two technologies.

reason-unlimited = unlimited
reason-none-fits = no single technology fits the limits
reason-no-pair-fits = no pair fits the limits
chart-costs = Total cost by technology
chart-needs = Factor needs and limits

answer-single = “{ $best_feasible }” is the cheapest way that the resources allow, at { $feasible_cost }.
    .short = { $best_feasible }
answer-mix = Split the output between two technologies, for { $mix_cost }{ $best_feasible-is ->
        [none] ; neither fits alone
       *[other] ; “{ $best_feasible }” alone would cost { $feasible_cost }
    }.
    .short = { $mix_cost }
answer-none = The resources are not enough for an output of { $output } by any technology or pair.
    .short = infeasible
