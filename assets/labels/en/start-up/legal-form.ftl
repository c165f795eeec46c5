sheet-title = Choice of legal form
sheet-name = Legal form
sheet-purpose = Scores the candidate forms against weighted criteria and ranks them.
sheet-conventions =
    Scores run from 1 to 5, with 5 the best. An excluded form has no rank, and the first wins a tie.
    Sole trader (OSVČ): one person, no capital. The owner has unlimited liability, runs the firm and pays personal tax on the profit.
    General partnership (v. o. s.): at least 2 partners, no capital. They are jointly liable without limit, run the firm and pay tax on the profit as their income.
    Limited partnership (k. s.): at least 2 partners and a limited partner's contribution. General partners run it, are liable without limit and pay tax on their part; limited ones are liable up to the unpaid contribution, and the firm pays tax on the rest.
    Limited company (s. r. o.): 1 member and 1 CZK from each suffice. Members are liable up to all unpaid contributions, managing directors run it and it pays corporate tax.
    Joint-stock company (a. s.): 1 founder and capital of 2 000 000 CZK or 80 000 EUR. Shareholders are not liable, a board runs it and it pays corporate tax.
    Cooperative: at least 3 members and their contributions. Members are not liable, a board or a chair runs it and it pays corporate tax.
sheet-pitfalls =
    The scores are your own judgement. Textbooks give none, and those in the example only illustrate.
    A legal obstacle, such as too few founders, calls for an exclusion and not a low score.

options = Legal forms
name = Form
excluded = Excluded
    .help = Ruled out whatever its score.
criteria = Criteria
criteria-name = Criterion
scores = Score
    .help = From 1 to 5, with 5 the best.
    .symbol = s

best_option = Best form
best_unweighted = Best without weights
lead = Lead over the next
    .help = The gap in weighted average; if small, a single point may decide.
ranking = Ranking
points = Points
weighted_points = Weighted points
weighted_average = Weighted average
rank = Rank
total_weight = Total weight

reason-excluded = the form is excluded
reason-no-weights = all weights are zero
reason-too-few-options = too few forms are left
chart-averages = Weighted average score

answer = “{ $best_option }” suits you best{ $lead-is ->
        [none] {""}
       *[other] , { $lead } points ahead of the next form
    }.
    .short = { $best_option }
answer-by-weights = “{ $best_option }” suits you best, but only by your weights; without them it is “{ $best_unweighted }”.
    .short = { $best_option }
answer-tie = The scores do not decide: “{ $best_option }” is level with the next form.
    .short = tie
