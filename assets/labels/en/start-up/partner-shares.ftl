sheet-title = Profit shares in a partnership
sheet-name = Partners' shares
sheet-purpose = Divides a partnership's profit or loss by the statutory rules that hold unless the contract says otherwise.
sheet-conventions =
    Limited partnership: general partners divide their part equally. The firm pays tax on the rest, which limited partners share by contributions; they bear no loss.
    General partnership: paid contributions first earn their priority share, as far as profit allows. The rest, or a loss, is divided equally.
sheet-pitfalls =
    Limited partners share by the contribution promised, not the part paid.
    Amounts are before the partners' own taxes. Companies and cooperatives belong in the worksheet on profit distribution.

form = Partnership
    .help = A limited partnership (k. s.) or a general one (v. o. s.).
    .limited-partnership = limited
    .general-partnership = general
profit = Profit before tax
    .help = Negative for a loss.
    .symbol = EBT
general_share = General partners' part
    .help = Half, unless the contract says otherwise; the rest is the firm's.
priority_rate = Priority share
    .help = The percentage of a paid contribution that its partner gets first.
partners = Partners
name = Name
role = Role
    .help = A general partner is liable without limit, a limited one is not.
    .general = general
    .limited = limited
contribution = Contribution
paid = Paid
    .help = If blank, the whole contribution.

general_partners_total = To general partners
limited_partners_total = To limited partners
corporate_tax = Corporate tax
loss_left_in_firm = Loss left in the firm
    .help = The part of a loss that the general partners do not bear.
shares = Partners' shares
amount = Amount
share_of_profit = Share of profit
firms_part = The firm's part
general_count = Number of general partners
limited_contributions = Limited partners' contributions
total_paid = Contributions paid
priority_total = Total priority shares
partner_count = Number of partners
    .symbol = n
equal_part = Equal part

reason-no-profit = there is no profit
reason-no-contributions = the limited partners have no contributions
fault-needs-both-roles = a limited partnership needs both a general and a limited partner
fault-overpaid = the part paid cannot exceed the contribution

answer = Of the { $profit-is ->
        [negative] loss
       *[other] profit
    } of { $profit-size }, the largest share, { $most-size }, falls to { $name }.
    .short = { $profit }
answer-equal = Of the { $profit-is ->
        [negative] loss
       *[other] profit
    } of { $profit-size }, { $most-size } falls to each partner.
    .short = { $profit }
