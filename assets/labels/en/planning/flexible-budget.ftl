sheet-title = Flexible budget (target costs)
sheet-name = Flexible budget
sheet-purpose = Restates planned costs for the activity really achieved, and so separates true overspending from the effect of volume.
sheet-conventions =
    The variable part of an item moves in proportion to activity, and the fixed part stays. A positive variance is a higher cost.
sheet-pitfalls =
    Costs below the plan can still be above the target, if activity fell further.
    A rate is cost divided by activity. With the fraction inverted, it seems to fall when it rises.

planned_activity = Planned activity
    .help = The hours or units that the budget was drawn up for.
    .symbol = Q₀
actual_activity = Actual activity
    .help = In the same unit as the planned one.
    .symbol = Q₁
costs = Costs
variable_share = Variable share
    .help = The part of the plan that moves with activity; 0 % is a fixed item.

by_item = Variances by item
target = Target cost
over_target = Over target
over_plan = Over plan
over_target_ratio = Over target in %
activity_ratio = Activity achieved
planned_cost = Planned cost
target_cost = Target cost
    .help = The plan restated for the actual activity.
actual_cost = Actual cost
spending_variance = Spending variance
    .help = Actual cost less the target; positive is overspending.
activity_variance = Effect of activity
plan_variance = Variance from plan
idle_fixed_cost = Idle fixed cost
    .help = Negative when activity is above the plan.
planned_rate = Planned rate
target_rate = Target rate
actual_rate = Actual rate
verdict = Spending is
planned_fixed = Planned fixed cost
    .symbol = F
planned_variable = Planned variable cost
    .symbol = V

reason-no-activity = there was no activity
reason-no-target = there is no target cost
warning-seeming-saving = The saving on the plan is only apparent: for the activity achieved, costs were overspent.
chart-costs = Plan, target and actual

answer-gain = For the activity achieved, costs are { $spending_variance-size } under the { $target_cost } allowed.
    .short = { $spending_variance }
answer-even = Costs are exactly the { $target_cost } allowed for the activity achieved.
    .short = { $verdict }
answer-loss = For the activity achieved, costs are { $spending_variance } over the { $target_cost } allowed.
    .short = +{ $spending_variance }
