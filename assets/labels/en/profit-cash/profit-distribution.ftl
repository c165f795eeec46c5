sheet-title = Distribution of profit
sheet-name = Profit distribution
sheet-purpose = Shares a company's net profit among the reserve fund, old losses, development and the owners, or covers a loss.
sheet-conventions =
    The reserve fund comes first, then old losses, then development. The rest is shared by contributions.
    This year's loss is met from the reserve fund first.
    Until 2013, 5 % of profit was due until the fund reached 20 % of capital in an a. s. and 10 % in an s. r. o. In the first profitable year it was 20 % or 10 % of profit, up to half the target.
sheet-pitfalls =
    The compulsory reserve fund that older textbooks teach ended with 2013.
    The payout is the most that may be paid, earlier years' earnings included. The law also forbids one that would make the firm insolvent.
    A qualifying parent company pays no withholding tax. Partnerships have a worksheet of their own.

net_profit = Net profit
    .help = After tax; enter a loss as negative.
share_capital = Share capital
    .help = The reserve fund and the payout rate are measured against it.
    .symbol = SC
reserve_fund = Reserve fund so far
    .help = Its balance before this year's allocation.
    .symbol = RF
reserve_rule = Reserve rule
    .help = Since 2014 a reserve fund is built only if the articles say so.
    .none = none
    .articles = by the articles
    .old-joint-stock = a. s. to 2013
    .old-limited = s. r. o. to 2013
reserve_rate = Yearly allocation
    .help = A percentage of net profit.
reserve_target = Target of the fund
    .help = A percentage of share capital; blank is no ceiling.
first_profit_year = First profitable year
    .help = The law asked for more in the first year with a profit.
retained_earnings = Retained earnings
    .help = Earlier years' profit, which may be paid out too.
past_losses = Past losses
    .help = Not yet covered; enter them as positive.
development = For development
    .help = What the owners want to keep in the firm.
owners = Owners
name = Name
contribution = Contribution
    .help = In a cooperative, the part that was paid up.
withholding_rate = Withholding tax
    .help = The rate of tax withheld from shares of profit.

reserve_allocation = To the reserve fund
loss_from_reserve = Loss met by the fund
closing_reserve = Closing reserve fund
reserve_shortfall = Short of the target
kept_for_development = Kept for development
payout = Payout to owners
    .help = The most that may be paid out, before withholding tax.
uncovered_loss = Uncovered loss
payout_rate = Payout rate
    .help = The payout as a percentage of share capital.
payouts = The owners' shares
stake = Stake
gross = Gross
withheld = Withheld
net = Net
available = Profit available
all_contributions = All contributions
legal_rate = Statutory allocation
legal_ceiling = Statutory ceiling
legal_target = Statutory target

reason-no-target = no target is set
chart-uses = Where the profit goes
chart-reserve = Reserve fund
chart-development = Development
warning-development-capped = The profit is { $excess } short of what was to be kept for development.

answer = The owners get { $payout } before tax{ $reserve_allocation-is ->
        [positive] , and { $reserve_allocation } goes to the reserve fund
       *[other] {""}
    }.
    .short = { $payout }
answer-loss = Nothing can be paid out: a loss of { $uncovered_loss } stays uncovered.
    .short = loss { $uncovered_loss }
