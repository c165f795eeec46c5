sheet-title = Du Pont decomposition
sheet-name = Du Pont analysis
sheet-purpose = Breaks ROE into a product of factors and finds how much of its change each one caused.
sheet-conventions =
    Effects are in percentage points and add up to the change in ROE. The table of effects gives margins as plain fractions.
    The sequential method moves the factors in the order listed. The functional method is its mean over all orders. The logarithmic one shares the change by the logarithms of the indices.
sheet-pitfalls =
    Sequential effects depend on the order of the factors. The logarithmic method fails when a factor is zero or changes sign.
    The interest burden is EBT / EBIT. Inverted, it gives a multiplier that is always above 1, as if debt always paid.

depth = Factors
    .help = Five factors split the net margin into tax, interest and the EBIT margin.
    .five = five
    .three = three
method = Method
    .help = How the factors share the part of the change that they caused together.
    .functional = functional
    .sequential = sequential
    .logarithmic = logarithmic
to_period = To period (position)
    .help = Its position in the statements, from 1; blank is the last.
from_period = From period (position)
    .help = The position of the period to start from; blank is the one before.

roe_change = Change in ROE
    .help = The difference between the two periods, in percentage points.
main_driver = Main driver
    .help = The factor with the largest effect, either way.
factors = Factors of ROE
tax_burden = Tax burden
    .help = Net profit / profit before tax.
interest_burden = Interest burden
    .help = Profit before tax / EBIT.
net_margin = Net margin
    .help = Net profit / sales.
leverage_effect = Leverage multiplier
    .help = Interest burden × leverage; above 1, debt raises ROE.
effects = Effects of the factors
factor = Factor
before = Before
after = After
effect = Effect on ROE
    .help = In percentage points.
mean_of_others = Mean product of the other factors
roe_before = ROE before
roe_after = ROE after
logarithmic_mean = Logarithmic mean of ROE

reason-two-periods-needed = two different periods are needed
reason-sign-change = a factor is zero or changes sign
reason-no-change = no factor has any effect
rule-main-driver = Main driver
    .how = the factor with the largest absolute effect, the first on a tie
chart-roe-change = What changed ROE
chart-returns = Returns over time
chart-pyramid = The pyramid of ROE

answer-level = In { $period }, ROE is { $roe }.
    .short = { $roe }
answer-moved = In { $period }, ROE is { $roe }, a change of { $roe_change }; main driver: { $main_driver }.
    .short = { $roe }
