sheet-title = Fixed-cost degression
sheet-name = Cost degression
sheet-purpose = Shows what a change of output does to unit cost through fixed costs alone, and what idle capacity costs.
sheet-conventions =
    Neither fixed costs nor the unit variable cost change with volume.
    When ratios are given, all amounts are for one crown of base output.
sheet-pitfalls =
    The saving is only relative: more units carry the same fixed costs, and no cash is saved.
    It holds only within the present capacity.
    The textbook shortcut, growth × fixed share / (1 + growth), gives the same saving in unit cost.

given = Given as
    .help = Costs and volumes, or only the cost ratio, fixed share and growth.
    .amounts = amounts
    .ratios = ratios
base_volume = Base volume
    .help = Units before the change.
    .symbol = Q₀
new_volume = New volume
    .help = Units after the change.
    .symbol = Q₁
base_cost_ratio = Base cost ratio
    .help = Total costs for one crown of output, such as 0.85.
base_fixed_share = Base fixed share
    .help = Fixed costs as a share of total costs before the change.
volume_growth = Growth in volume
    .help = Enter a fall as negative.
target_cut = Target cut
    .help = The percentage by which unit cost is to fall.

growth_factor = Growth factor
    .symbol = k
relative_saving = Relative saving
    .help = The relative saving of fixed costs; negative is an overrun.
    .symbol = U
unit_cost_saving = Saving in unit cost
unused_fixed_costs = Unused fixed costs
    .help = The part of fixed costs that falls on idle capacity at the base volume.
remaining_cut = Still to be cut
    .help = The part of the target that degression does not bring.
remaining_unit_cut = To be cut from a unit
    .help = How far the unit variable cost has to fall.
levels = Before and after
level = State
    .base = base
    .new = new
unit_fixed_cost = Average fixed cost
cost_ratio = Cost ratio
    .help = Costs for one crown of revenue.
    .symbol = h
unused_fixed = Unused fixed costs
fixed_per_crown = Fixed costs per crown
variable_per_crown = Variable costs per crown

reason-ratios-have-no-capacity = ratios say nothing about capacity
warning-above-capacity = The new volume exceeds the capacity, so fixed costs would step up.
chart-degression = Costs of one unit

answer-gain = The higher volume cuts the cost of a unit by { $unit_cost_saving }{ $remaining_cut-is ->
        [positive] ; another { $remaining_cut } must be saved elsewhere
       *[other] {""}
    }.
    .short = { $unit_cost_saving }
answer-even = The cost of a unit does not change.
    .short = { $unit_cost_saving }
answer-loss = The lower volume raises the cost of a unit by { $unit_cost_saving-size }.
    .short = { $unit_cost_saving }
