sheet-title = Cost-centre budget
sheet-name = Cost-centre budget
sheet-purpose = Fits last year's items into a new limit, after setting aside a reserve and the committed amounts.
sheet-conventions =
    The free items are scaled by one coefficient. Committed amounts are neither scaled nor rounded.
    Amounts round down, and the spare steps go to the largest remainders, the earlier row on a tie. What is left joins the reserve.
sheet-pitfalls =
    Rounding each item by itself misses the total. The largest remainder method stands in for the textbooks' adjustment by hand.
    A committed amount of 0 cancels the item; a blank one leaves it free.

last_reserve = Last year's reserve
    .help = The part of last year's total that lies outside the items.
growth = Change in the limit
    .help = Against last year's total with its reserve; a cut is negative.
    .symbol = g
reserve_share = Reserve share
    .help = The part of the new total that is held back.
rounding_step = Round to
    .help = Such as 1 000; 0 is no rounding.
items = Items
last_year = Last year
committed = Committed
    .help = If given, even as 0, it is budgeted exactly; blank is a free item.

total_budget = Total budget
distributable = To distribute
    .help = What is left for the free items.
coefficient = Scaling coefficient
    .help = The multiple of last year that the free items get.
    .symbol = k
budget = Budget
change = Change
share = Share
reserve = Reserve
shortfall = Shortfall
    .help = How far the committed amounts exceed the limit less the reserve.
last_items = Last year's items
all_committed = All committed amounts
left = Left after commitments
base = Free items last year
whole_steps = Whole steps
spare_steps = Spare steps

rule-largest-remainder = Extra step
    .how = the spare steps go, one each, to the items with the largest remainders
reason-no-free-item = there is no free item to scale
reason-empty-budget = the budget is empty
warning-shortfall = The committed amounts exceed the limit by { $amount }; nothing is left for the free items.
chart-budget = Last year and the new budget

answer = The budget is { $total_budget } with a reserve of { $reserve }{ $change-is ->
        [positive] ; the free items may rise by { $change }
        [negative] ; the free items must fall by { $change-size }
       *[other] {""}
    }.
    .short = { $total_budget }
answer-short = The budget does not fit: committed amounts exceed the limit by { $shortfall }.
    .short = short { $shortfall }
