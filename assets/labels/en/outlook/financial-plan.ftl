sheet-title = Financial plan
sheet-name = Financial plan
sheet-purpose = Carries a firm's statements into the coming years, with any projects and their loans, and shows whether it can pay for them. With nothing typed, every year repeats the last actual one.
sheet-conventions =
    The last period of the statements is the base year. Amounts are in their unit.
    A blank assumption carries on from the year before and is shown greyed. Only investment and the owners' contribution do not.
    Where a total of the base year differs from its parts, one part takes up the difference, and a warning names it.
    A project is paid for, financed and running from the start of its year. An overdraft covers any lack of cash.
    A planned loss lowers the tax of the next five years.
sheet-pitfalls =
    A growth rate is carried on, so a one-off rise needs a 0 in the next year.
    Interest runs on opening balances, so an overdraft costs from the next year. Cash earns nothing beyond financial income.
    A yearly plan hides a seasonal low; the cash budget shows it.
    Tax is paid in its year, on book profit, and losses from before the plan are not used.
    Banks commonly ask for a DSCR of 1.2 or more, each by its own definition.

horizon = Years of the plan
    .help = How many years follow the last actual one.
minimum_cash = Minimum cash
    .help = An overdraft keeps cash at this level.
overdraft_rate = Overdraft rate
    .help = Yearly, on the overdraft at the start of the year.
in_analysis = Show in the analysis
    .help = Every analysis worksheet then shows the planned years after the actual ones.
variable_consumption = Variable part of materials
    .help = The part of materials and services that follows volume.
variable_personnel = Variable part of wages
    .help = The part of personnel costs that follows volume.
years = Assumptions
    .help = A typed cell holds for the later years too.
volume_growth = Growth of volume
    .help = On the year before. It holds for later years too, until another is typed.
price_growth = Growth of selling prices
    .help = On the year before. It holds for later years too, until another is typed.
input_price_growth = Growth of input prices
    .help = Of goods, materials and services, on the year before.
wage_growth = Growth of wages
    .help = On the year before. It holds for later years too, until another is typed.
years-inventory_days = Inventory days
    .help = Inventory in days of sales, 360 to the year.
years-payables_days = Payables days
    .help = Short-term payables in days of sales, 360 to the year.
depreciation_rate = Depreciation rate
    .help = Of the opening book value, without the projects.
investment = Investment in the business
    .help = For this year only, without the projects. Blank replaces what is depreciated.
interest_rate = Rate on present loans
repayment = Repayment of present loans
    .help = Of the long-term loans, at each year's end until they are repaid.
payout = Payout ratio
    .help = The share of the year before's net profit that the owners take.
contribution = Owners' contribution
    .help = For this year only.
projects = Projects and loans
    .help = A row with no outlay is a plain loan.
projects-year = Plan year
    .help = 1 is the first planned year. The project runs from its start.
outlay = Outlay
    .help = In the unit of the statements; depreciated evenly over its life.
life = Life in years
projects-sales = Yearly sales
    .help = The same in every year of its life.
projects-costs = Yearly costs
    .help = Without depreciation and interest; a saving is negative.
loan = Loan
loan_rate = Loan rate
loan_years = Term in years
method = Method
    .annuity = annuity
    .equal-principal = equal principal
    .bullet = bullet

peak_overdraft = Most extra money needed
    .help = The largest overdraft at a year's end.
lowest_debt_cover = Lowest DSCR
    .help = Debt service cover: (EBITDA − tax) / (interest + repayments).
last_net_profit = Last year's net profit
opening_debt = Opening debt
    .help = The base year's loans.
opening_surplus = Opening spare assets
    .help = The base year's long-term investments and cash above the minimum.
indicators = Indicators
result-ebitda = EBITDA
    .help = Operating profit + depreciation.
debt_cover = DSCR
    .help = Debt service cover: (EBITDA − tax) / (interest + repayments).
net_debt_to_ebitda = Net debt / EBITDA
planned = Planned statements
cash_flow = Cash flow
operating = Operating
investing = Investing
financing = Financing
change = Change in cash
dividend = Dividends
overdraft = Overdraft
loans = Loans
core_sales = Product sales without projects
core_consumption = Materials without projects
core_depreciation = Depreciation without projects
core_assets = Depreciable assets without projects
book_value = Book value
opening_loan = Opening loan
closing_loan = Closing loan
loan_payment = Yearly payment
old_loans = Present long-term loans
loss_used = Loss set off
repaid = Loans repaid
raised = Financing before the overdraft
own_cash = Cash before the overdraft
debt_service = Debt service
operating_assets = Operating assets
free_credit = Debts without interest

reason-no-debt-service = there is no debt to service
fault-no-balance-sheet = the last period needs a balance sheet, with both assets and their financing
fault-no-sales = the last period needs sales above zero
warning-reconciled = the plan changes it by { $change }, so that the statements add up.
warning-high-interest = it is { $rate } of the loans shown, which the plan takes for their rate. Type the true rate among the assumptions.
warning-one-off = it is over half the operating profit, and the plan repeats it every year. If it was a one-off, type the other operating income among the assumptions.
warning-own-output = The stock change and own work, { $amount }, is over half the operating profit, and the plan repeats it every year.
warning-project-too-late = the plan ends before this year, so the project has no effect.
warning-negative-equity = Equity turns negative in { $period }: { $equity }.
chart-cash-and-debt = Cash and loans
chart-profit = Net profit
chart-sales = Sales

answer-funded = The firm pays for this plan itself, and earns { $last_net_profit } (in the statements' unit) in { $period }.
    .short = funded
answer-ends-in-loss = The cash lasts, but the firm loses { $last_net_profit-size } (in the statements' unit) in { $period }.
    .short = loss
answer-thin-cover = The cash lasts, but in { $period } the debt service cover is only { $lowest_debt_cover }; banks ask for 1.2.
    .short = DSCR { $lowest_debt_cover }
answer-needs-money = The plan needs further money, the most in { $period }: { $peak_overdraft } (in the statements' unit).
    .short = needs { $peak_overdraft }
answer-cannot-pay = The firm cannot afford this: it lacks { $peak_overdraft } (in the statements' unit) in { $period }, and its debt service cover falls to { $lowest_debt_cover }.
    .short = needs { $peak_overdraft }
