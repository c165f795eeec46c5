sheet-title = Assets needed for growth
sheet-name = Assets needed
sheet-purpose = Gives a quick estimate of next year's total assets from planned sales.
sheet-conventions =
    Assets grow in proportion to sales, and better utilisation lowers the need for every crown of them.
sheet-pitfalls =
    Like the textbooks, the required assets keep what exists at old prices and reprice only the change. The figure at new prices reprices everything.

assets = Average assets
    .help = In the base year.
    .symbol = A₀
revenue = Base year revenue
    .help = The sales made with the present assets.
    .symbol = R₀
planned_revenue = Planned revenue
    .help = Next year's sales.
    .symbol = R₁
utilisation_gain = Utilisation gain
    .help = The fall in assets needed for a crown of sales; negative for a rise.
price_growth = Asset price growth
    .help = Against the base year.

required_assets = Required assets
    .help = Existing assets at old prices plus the addition at new ones.
    .symbol = A₁
additional_assets = Additional assets
revenue_growth = Revenue growth
    .symbol = g
growth_need = Need from growth
utilisation_saving = Utilisation saving
required_at_new_prices = At new prices
    .help = The assets required if the existing ones are repriced too.
repriced_assets = Repriced assets

chart-bridge = From present to required assets
chart-now = Now
chart-growth = Growth
chart-saving = Utilisation
chart-needed = Required

answer = The planned sales need assets of { $required_assets }, { $additional_assets-is ->
        [negative] { $additional_assets-size } less than
        [zero] the same as
       *[other] { $additional_assets } more than
    } now.
    .short = { $required_assets }
