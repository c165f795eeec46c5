sheet-title = Financial ratios
sheet-name = Financial ratios
sheet-purpose = Gives the profitability, activity, liquidity, debt and productivity of every period, with their trends and usual values.
sheet-conventions =
    Average balances apply to profitability and activity only, and the first period has none. Liquidity and debt always use closing balances.
    Short-term loans belong in the denominator of liquidity, although the forms until 2015 listed them apart.
    With negative equity there is no ROE, since a loss would look like a positive return.
sheet-pitfalls =
    ROA, ROS and ROI mean different things in different textbooks. Compare by the formula, not by the name.
    Usual values vary by author and by industry: the current ratio from 1.5–2 to 2–2.5, the cash ratio up to 0.9.
    Unsaleable stock, bad debts and leased assets distort the ratios. Adjust the statements for them.

latest_roe = ROE
    .help = Net profit / equity in the last period.
latest_current_ratio = Current ratio
    .help = Current assets / current liabilities in the last period.
latest_debt_ratio = Debt ratio
    .help = Liabilities / total assets in the last period.

profitability = Profitability
roa_after_tax = ROA (taxed interest)
    .help = (Net profit + interest × (1 − tax rate)) / total assets.
roe =
    .usual = > bond yield
roce_net = ROCE (net profit)
    .help = Net profit / (equity + long-term debt).
roi = ROI (equity and loans)
    .help = EBIT / (equity + loans and bonds).
    .usual = > loan rate
return_on_costs = Return on costs
    .help = Net profit / costs without income tax.
cost_ratio = Cost ratio
    .help = 1 − return on sales.
effective_tax_rate = Effective tax rate
    .help = Income tax / profit before tax.

activity = Activity
asset_days = Asset days
    .help = Total assets / daily sales.
goods_days = Goods days
    .help = Goods for resale / daily sales of goods (or their cost).
payables_turnover = Payables turnover
    .help = Sales (or goods, materials and services) / payables.
cash_cycle = Cash cycle
    .help = Inventory days + receivables days − payables days.
solvency_rule = Solvency rule
    .help = Customers pay sooner than the firm pays its own debts.
    .usual = yes

liquidity = Liquidity

debt = Debt
broad_debt_ratio = Broad debt ratio
    .help = (Liabilities + accruals + lease commitments) / total assets.
long_debt_to_equity = Long debt / equity
    .help = Long-term debt / equity.
long_debt_to_assets = Long debt / assets
    .help = Long-term debt / total assets.
long_debt_to_liabilities = Long debt / liabilities
    .help = Long-term debt / liabilities.
long_debt_to_capital = Long debt / long capital
    .help = Long-term debt / (equity + long-term debt).
equity_cover = Equity cover
    .help = Equity / fixed assets.

productivity = Productivity
personnel_per_employee = Personnel cost per head
    .help = Personnel costs / employees.
consumption_to_sales = Materials / sales
    .help = Materials, energy and services / sales.
interest_to_sales = Interest / sales
value_added_to_sales = Value added / sales
personnel_to_value_added = Personnel / value added
    .help = The part of value added that goes on personnel costs.
interest_to_value_added = Interest / value added
pretax_to_value_added = EBT / value added

chart-days = Turnover in days
chart-inventory = Inventory
chart-receivables = Receivables
chart-payables = Payables
chart-usual-low = Usually from
chart-usual-high = Usually up to
chart-per-employee = Per employee

latest-roe-told = { $latest_roe-is ->
        [none] ROE is undefined
       *[other] equity earns { $latest_roe }
    }
latest-current-ratio-told = { $latest_current_ratio-is ->
        [none] the current ratio is undefined
       *[other] the current ratio is { $latest_current_ratio }
    }
latest-debt-ratio-told = { $latest_debt_ratio-is ->
        [none] the debt ratio is undefined
       *[other] liabilities are { $latest_debt_ratio } of assets
    }
answer = In { $period }, { latest-roe-told }, { latest-current-ratio-told } and { latest-debt-ratio-told }.
    .short = { $latest_roe-is ->
        [none] no ROE
       *[other] ROE { $latest_roe }
    }
