sheet-title = Altman and IN indices
sheet-name = Altman and IN indices
sheet-purpose = Sums up financial health in one number: one bankruptcy or creditworthiness model in detail, and all seven side by side.
sheet-conventions =
    A score is a weighted sum of ratios of closing balances. Both limits still belong to the grey zone.
    With no interest expense, interest cover is 9 if EBIT is positive, and otherwise 0.
    The options also govern the overview of all models. The default weights of IN95 are for the whole economy.
sheet-pitfalls =
    Textbooks put different figures into Altman's ratios, round the lower limits to 1.8 and 1.2, and sometimes mix up the weights or limits of the IN indices.
    With high turnover, Z′ and IN01 can call a firm with negative equity safe. Read the overview of all models.
    IN99 measures value creation: its worst zone means a negative economic profit, not bankruptcy.

model = Model
    .help = Z is for listed firms, Z′ for others, Z″ for non-manufacturers; IN is Czech.
    .altman-public = Altman Z
    .altman-private = Altman Z′
    .altman-non-manufacturing = Altman Z″
    .in95 = IN95
    .in99 = IN99
    .in01 = IN01
    .in05 = IN05
sales_basis =
    .help = By model: sales for Altman, total revenue for the IN indices.
    .standard = by model
retained_basis = Retained profit
    .help = For Altman. All = funds from profit + earlier years + this period.
    .accumulated = all
    .prior-and-funds = earlier + funds
    .prior-years = earlier years
    .net-profit = net profit only
deduct_short_loans = Deduct short loans
    .help = Whether short-term loans reduce working capital in Altman's models.
provisions_are_debt = Provisions are debt
    .help = Whether provisions count in the debt that ratios divide by.
cap_cover = Cap interest cover at 9
    .help = Uncapped, a tiny interest expense would outweigh all other terms.
    .in05 = in IN05 only
    .all = in every IN
    .none = nowhere
in95_assets_weight = IN95: weight V1
    .help = The industry's weight of assets / debt.
in95_ebit_weight = IN95: weight V3
    .help = The industry's weight of EBIT / assets.
in95_turnover_weight = IN95: weight V4
    .help = The industry's weight of revenue / assets.
in95_overdue_weight = IN95: weight V6
    .help = The industry's weight of overdue payables; typed positive, subtracted.

score = Score
    .help = By the chosen model; higher is better.
zone = Zone
    .help = In the grey zone the model gives no clear answer.
history = Score over time
terms = Terms of the score
term = Term
weight = Weight
ratios = Ratio
points = Points
    .help = Weight × ratio.
shares = Share
    .help = Points / score.
overview = All models
scores = Score
zones = Zone
option-working-capital = NWC / assets
option-retained-profit = Retained profit / assets
option-ebit = EBIT / assets
option-equity-to-debt = Equity / debt
option-turnover = Asset turnover
option-assets-to-debt = Assets / debt
option-interest-cover = Interest cover
option-current-ratio = Current ratio
option-overdue = Overdue / revenue
debt_without_provisions = Liabilities less provisions
lower_limit = Lower limit
upper_limit = Upper limit

rule-zone = Zone
    .how = distress below the lower limit, safe above the upper, otherwise grey
rule-weight = Weight
    .how = set by the model's authors
rule-no-interest = Cover with no interest
    .how = with no interest expense, 9 if EBIT is positive and otherwise 0
warning-book-equity = Book equity stands in where the market value is blank. For an unlisted firm, choose Z′.
warning-models-disagree = The models contradict each other in the last period; see the overview.
chart-zones = Score of the last period
chart-points = Points in the last period
chart-destroys-value = destroys value
chart-creates-value = creates value

answer-zone = { $model } scores { $score } in { $period }: { $zone-is ->
        [safe] the firm is in the safe zone
        [grey] the grey zone, where the model cannot tell
       *[distress] the firm is in the zone of distress
    }.
    .short = { $score }
answer-value = { $model } scores { $score } in { $period }: { $zone-is ->
        [safe] the firm creates value
        [grey] the grey zone, where the model cannot tell
       *[distress] the firm destroys value
    }.
    .short = { $score }
