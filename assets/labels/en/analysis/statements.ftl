sheet-title = Financial statements
sheet-name = Statements
sheet-purpose = Fills in the totals of the balance sheet and the income statement and finds what does not add up. Every analysis worksheet reads these same statements.
sheet-conventions =
    Periods run from the oldest, balances are net at the period's end, and costs are positive numbers. Any unit will do if it is the same throughout.
    A typed value always stands. A blank total is filled in if at least one of its parts has a value.
    A missing statement is unknown, and so are the parts of a total typed without any of them. So are blank goods, trade receivables and payables, employees and market value. Other blank lines count as zero.
    With no income statement, the balance sheet's profit stands for net profit.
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

answer-agree = The statements add up.
    .short = add up
answer-differ = The statements do not add up. Checks failed: { $mismatches }.
    .short = do not add up
