name = Item
planned = Plan
actual = Actual
planned_quantity = Planned quantity
planned_price = Planned price
planned_revenue = Planned revenue
option-favourable = favourable
option-on-plan = on plan
option-adverse = adverse

rule-revenue-variance = Verdict
    .how = higher revenue is favourable and lower is adverse
rule-cost-variance = Verdict
    .how = lower costs are favourable and higher are adverse
reason-nothing-sold = nothing was sold
reason-no-revenue = there is no revenue
chart-bridge = From plan to actual
chart-price = Price
