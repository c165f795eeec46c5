sheet-title = Trade credit and receivables
sheet-name = Trade credit
sheet-purpose = Gives the receivables that credit terms create, and whether selling to each group of customers pays after bad debts and interest.
sheet-conventions =
    The groups' shares are rescaled to 100 % of credit sales. Cash sales do not count in the benefit.
    Interest is simple, for the days until collection.
sheet-pitfalls =
    Use the margin before fixed costs, which extra sales do not change.
    Textbooks charge interest on the whole invoice, although the firm has laid out only the variable cost.

sales = Sales
    .help = Of the period, or only the extra sales being judged.
cash_sales = Of which for cash
    .help = The part of sales that creates no receivables.
period_days =
    .help = The days that the sales cover.
margin = Margin on sales
    .help = (Price − variable cost) / price.
    .symbol = m
interest_rate =
    .help = The cost of the money tied up in receivables.
interest_base = Interest charged on
    .help = The whole invoice, or only the variable cost laid out.
    .sales = the invoice
    .variable-cost = variable cost
customers = Customers
name = Group
share = Share
    .help = Of credit sales.
days = Days to collect
    .help = The days from invoice to payment.
bad_debt_rate = Bad-debt rate
    .help = The part of sales that the group never pays.

credit_sales = Credit sales
by_customer = Customer groups
invoiced = Invoiced
receivables = Receivables
contribution = Margin
bad_debts = Bad debts
interest = Cost of credit
benefit = Net benefit
longest_days = Break-even days
    .help = The days to collect at which the benefit falls to zero.
pays = Pays
average_days = Average days to collect
    .symbol = DSO
average_receivables = Average receivables
turns = Turns
net_benefit = Total net benefit
selective_benefit = Without losing groups
    .help = The benefit if credit is given only to the groups that pay.
all_shares = Sum of the shares
credit_rate = Interest per unit of sales

reason-bad-debts-exceed-margin = bad debts exceed the margin
reason-free-credit = credit costs nothing
reason-no-receivables = there are no receivables
fault-above-sales = cash sales cannot exceed sales
fault-no-shares = at least one share must be positive
warning-shares-rescaled = The shares add up to { $sum }, so they were rescaled to 100 %.
chart-benefits = Net benefit by group

answer-receivables = Customers pay in { $average_days } on average, which ties up { $average_receivables }.
    .short = { $average_receivables }
answer-gain = Selling on credit pays: it brings { $net_benefit } and ties up { $average_receivables }.
    .short = { $net_benefit }
answer-losing = Credit brings { $net_benefit }, but “{ $name }” does not pay its way; without losing groups it would bring { $selective_benefit }.
    .short = { $net_benefit }
answer-even = Bad debts and interest take exactly the margin on credit sales.
    .short = { $net_benefit }
answer-loss = Selling on credit loses { $net_benefit-size } after bad debts and interest.
    .short = { $net_benefit }
