sheet-title = Stage and phase costing
sheet-name = Stage costing
sheet-purpose = Follows cost through successive stages. It shows the successive layout, where earlier stages are one semi-finished item, and the continuous one, where material, wages and overhead stay apart.
sheet-conventions =
    The rows are in production order. A stage consumes a stated quantity of the previous output; each unit passes through a phase exactly once.
    Semi-finished goods drawn from stock are valued at this period's cost.
sheet-pitfalls =
    Waste needs no input: a smaller output simply bears the whole cost.
    Unfinished units inside a stage are not modelled.

method = Method
    .help = Stages consume a stated quantity; phases pass the same unit along.
    .stage = stages
    .phase = phases
stages = Stages of production
name = Stage
material = Direct material
    .help = In total, and only what this stage adds.
wages = Direct wages
overhead = Overhead and other
output = Output
    .help = In this stage's own unit.
    .symbol = Q
input_used = Input used
    .help = In the previous stage's unit; blank is its whole output.

costs = Costs by stage
semi_finished = Semi-finished input
added_costs = Costs added
unit_material = Of which material
unit_wages = Of which wages
unit_overhead = Of which overhead
stock_change = Change in stock
    .help = The output that the next stage did not use.
stock_value = Value of the change
final_unit_cost = Finished unit cost
finished_value = Cost of finished goods
semi_finished_value = Semi-finished change
    .help = How much the value of semi-finished stocks has grown.
total_costs = Costs incurred

warning-draws-on-stock = { $name }: the next stage uses more than was made, so it draws on stock.

answer = A finished unit costs { $final_unit_cost }, and all finished output { $finished_value }.
    .short = { $final_unit_cost }
