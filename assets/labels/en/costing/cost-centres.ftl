sheet-title = Allocation between cost centres
sheet-name = Cost centres
sheet-purpose = Passes the costs of service centres on, step by step and each by its own key, and gives the rates of the centres that receive them.
sheet-conventions =
    The steps run in the order of the rows. Each divides the balance that the centre has at that moment, and the sender's own key does not count.
    A centre may also be a division, a product or an empty pool.
sheet-pitfalls =
    The order matters. Begin with the centre that serves the most others.
    What comes back to an emptied centre stays there. Repeating the steps approaches the reciprocal solution.
    For one rate over several centres, send them all to an empty pool.
    Enter a key such as power × hours already multiplied. Overhead surcharges then carry the costs to products.

centres = Centres
name = Centre
primary_costs = Primary costs
activity = Activity
    .help = Machine hours or orders, for example. The rate needs it.
steps = Allocation steps
sender = From
    .help = The name of a centre, exactly as in the table of centres.
share = Part sent
    .help = How much of its present balance the centre passes on.
keys = Key
    .help = The receiving centre's hours, staff or floor area, for example.
    .symbol = k

totals = Costs of the centres
received = Secondary costs
passed_on = Passed on
final_costs = Final costs
activity_rate = Activity rate
transfers = Transfers
amount = Amount sent
key_total = Total of the key
allocated = Allocated
left_in_senders = Left in senders
    .help = The costs that remain in the centres that sent anything.
balance = Balance before the step

rule-no-key = No key
    .how = all keys are zero, so nothing moves
reason-no-key = no key; nothing was moved
warning-no-key = { $name }: the step has no key, so it moved nothing.
chart-centres = Before and after allocation

answer = Of { $total_costs }, “{ $name }” bears most in the end, { $most }{ $left_in_senders-is ->
        [positive] ; { $left_in_senders } stays with the service centres
       *[other] {""}
    }.
    .short = { $total_costs }
