sheet-title = Profit variance analysis
sheet-name = Profit variances
sheet-purpose = Explains the gap between planned and actual profit by volume, price, variable costs and fixed costs.
sheet-conventions =
    A positive effect or saving raises profit. The four effects add up to the change in profit.
    Quantities are units sold; unsold output bears no fixed costs here.
sheet-pitfalls =
    The utilisation saving and the relative overrun are memo figures. They are not added to the four effects.
    The fixed saving on a unit already holds both spending and utilisation. Calling all of it utilisation counts the change in spending twice.

variable_basis = Variable costs given
    .help = Applies to both the planned and the actual variable costs.
    .unit = per unit
    .total = in total
planned_quantity = Planned quantity
    .help = The units that were to be sold.
planned_price = Planned price
    .help = For one unit.
planned_variable_cost = Planned variable cost
    .help = For one unit or in total, as chosen above.
planned_fixed_cost = Planned fixed cost
    .help = For the whole period.
    .symbol = F₀
actual_quantity = Actual quantity
    .help = The units sold.
    .symbol = Q₁
actual_price = Actual price
    .help = The average price of one unit.
    .symbol = p₁
actual_variable_cost = Actual variable cost
    .help = For one unit or in total, as chosen above.
actual_fixed_cost = Actual fixed cost
    .help = For the whole period.
    .symbol = F₁

planned_profit = Planned profit
    .symbol = P₀
actual_profit = Actual profit
    .symbol = P₁
profit_change = Change in profit
volume_effect = Volume effect
    .help = The extra units at the planned contribution.
price_effect = Price effect
variable_cost_effect = Variable cost effect
fixed_cost_effect = Fixed cost effect
    .help = The spending variance: how much less was spent than planned.
planned_margin = Planned margin
    .help = Profit as a share of revenue.
actual_margin = Actual margin
    .help = Profit as a share of revenue.
margin_change = Margin change, relative
relative_fixed_overrun = Relative fixed overrun
    .help = Fixed costs above the plan scaled by revenue; negative is a saving.
utilisation_saving = Utilisation saving
    .help = The relative saving of fixed costs that the change in volume brings.
unit_variable_saving = Unit variable saving
unit_spending_saving = Unit spending saving
    .help = The fixed cost saved on a unit by spending less.
unit_utilisation_saving = Unit utilisation saving
    .help = The fixed cost saved on a unit by selling more.
unit_fixed_saving = Unit fixed saving
    .help = The two savings above together.
actual_revenue = Actual revenue
planned_variable_total = Total planned variable cost
actual_variable_total = Total actual variable cost

reason-plan-breaks-even = the plan only breaks even
chart-volume = Volume
chart-variable = Variable
chart-fixed = Fixed
against-plan = Profit is { $profit_change-size } { $profit_change-is ->
        [negative] below
       *[other] above
    } plan

answer-volume = { against-plan }, mainly through volume ({ $effect }).
    .short = { $profit_change }
answer-price = { against-plan }, mainly through the price ({ $effect }).
    .short = { $profit_change }
answer-variable = { against-plan }, mainly through variable costs ({ $effect }).
    .short = { $profit_change }
answer-fixed = { against-plan }, mainly through fixed costs ({ $effect }).
    .short = { $profit_change }
answer-even = Profit is exactly on plan, at { $actual_profit }.
    .short = on plan
