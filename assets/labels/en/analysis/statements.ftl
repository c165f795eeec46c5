sheet-title = Financial statements
sheet-name = Statements
sheet-purpose = Fills in the totals of the balance sheet and the income statement and finds what does not add up. Every analysis worksheet reads these same statements.
sheet-conventions =
    Periods run from the oldest, balances are net at the period's end, and costs are positive numbers. Any unit will do if it is the same throughout.
    A typed value always stands. A blank total is filled in if at least one of its parts has a value; other blank lines count as zero.
    Only blank goods, trade receivables and payables, employees and market value stay unknown.
sheet-pitfalls =
    A mismatch is only a warning and stops no other worksheet. A total typed with just some of its parts shows as one. Published and textbook statements contain slips too.
    Estimated investment is net of disposals; add their book value for the gross figure.
    Total revenue includes the stock change and own work, as the forms did until 2015, so it is not the statutory net turnover.

tolerance = Rounding tolerance
    .help = A larger difference, either way, is a mismatch.

consistent = Statements agree
mismatches = Mismatches
checks = Checks
    .help = Each total less its parts; zero means that it agrees.
checks-fixed_assets = Fixed assets − parts
checks-current_assets = Current assets − parts
checks-total_assets = Total assets − parts
checks-equity = Equity − parts
checks-liabilities = Liabilities − parts
checks-operating_profit = Operating profit − parts
checks-pretax_profit = EBT − parts
checks-net_profit = Net profit − parts
balance = Assets − financing
    .help = Total assets − (equity + liabilities + accruals).
profit_link = Profit: the two statements
    .help = Profit in the balance sheet − net profit in the income statement.
of_which = Part exceeds its whole
    .help = By how much the balance sheet's “of which” lines exceed their wholes.
figures = Completed statements
investment = Estimated investment
    .help = The rise in fixed assets + depreciation.

reason-nothing-to-check = there is nothing to check
rule-mismatches = Mismatches
    .how = the number of checks whose absolute difference exceeds the tolerance
warning-fixed-assets = { $period }: fixed assets differ from their parts by { $difference }.
warning-current-assets = { $period }: current assets differ from their parts by { $difference }.
warning-total-assets = { $period }: total assets differ from their parts by { $difference }.
warning-equity = { $period }: equity differs from its parts by { $difference }.
warning-liabilities = { $period }: liabilities differ from their parts by { $difference }.
warning-operating-profit = { $period }: operating profit differs from its lines by { $difference }.
warning-pretax-profit = { $period }: profit before tax differs from its lines by { $difference }.
warning-net-profit = { $period }: net profit differs from EBT less tax by { $difference }.
warning-balance = { $period }: assets differ from their financing by { $difference }.
warning-profit-link = { $period }: the two statements differ on profit by { $difference }.
warning-of-which = { $period }: “of which” lines exceed their whole by { $difference }.
