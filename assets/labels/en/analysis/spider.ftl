sheet-title = Comparison with the industry
sheet-name = Industry comparison
sheet-purpose = Sets chosen ratios of one period against an industry or a rival, which stands at 100 %.
sheet-conventions =
    Position is 1 + the lead / the industry's absolute value, so above 100 % the firm is always better. The chart draws it from 0 to 300 % only.
    Less is better for debt, days and personnel costs; elsewhere more is better. Percentages are typed in points: 8 means 8 %.
sheet-pitfalls =
    Textbooks plot firm / industry. That usually equals the position, but turns upside down when the industry makes a loss.
    “More is better” is only a convention: excess liquidity costs money. The industry's figures must be defined as the firm's are.

benchmarks = Benchmarks
ratio = Ratio
industry = Industry
    .help = Type a percentage ratio in points: 8 means 8 %.
at_period = Period (position)
    .help = Its position in the statements, from 1; blank is the last.

better_count = Better than industry
    .help = The number of ratios in which the firm beats the industry.
weakest = Weakest ratio
    .help = The ratio with the lowest position.
axes = Comparison
firm = Firm
    .help = Percentage ratios are in points.
position = Position
    .help = The industry is 100 %; more is always better.
better = Better

rule-better-count = Better than industry
    .how = the number of ratios in which the firm leads
chart-position = Position against the industry

answer = The firm beats the industry in { $better_count } of { $count } ratios. Its weakest: { $weakest }.
    .short = { $better_count }/{ $count }
