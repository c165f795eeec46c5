sheet-title = Scored SWOT
sheet-name = SWOT
sheet-purpose = Weighs strengths, weaknesses, opportunities and threats, and shows which strategy they point to.
sheet-conventions =
    A factor's points are weight × score. A balance lies between −5 and 5, and zero counts as favourable.
sheet-pitfalls =
    Textbooks only list the factors; scoring is a common extension and rests on your judgement.
    Strengths and weaknesses are what the firm can change; opportunities and threats come from outside.

factors = Factors
name = Factor
quadrant = Quadrant
    .strength = strength
    .weakness = weakness
    .opportunity = opportunity
    .threat = threat
score = Score
    .help = From 1 to 5: how strongly the factor acts, for good or ill.
    .symbol = s

strategy = Strategy
    .expand = expand (SO)
    .defend = defend (ST)
    .improve = improve (WO)
    .retreat = retreat (WT)
internal_balance = Internal balance
    .help = Strengths against weaknesses, from −5 to 5.
external_balance = External balance
    .help = Opportunities against threats, from −5 to 5.
quadrants = Quadrants
points = Points
top_factor = Top factor
internal_weight = Weight of internal factors
external_weight = Weight of external factors

rule-strategy = Strategy
    .how = SO if neither balance is negative; ST if only the external one is; WO if only the internal; WT if both
reason-no-factors = no factors
reason-empty-side = no factor on this side has any weight
chart-points = Factors and their points
chart-strengths = Strengths
chart-weaknesses = Weaknesses
chart-opportunities = Opportunities
chart-threats = Threats

answer = { $strategy-is ->
        [expand] Expand: strengths and opportunities prevail
        [defend] Defend: use your strengths against the threats that prevail
        [improve] Improve: mend the weaknesses in order to take the opportunities
       *[retreat] Retreat or rethink: weaknesses and threats prevail
    }.
    .short = { $strategy }
