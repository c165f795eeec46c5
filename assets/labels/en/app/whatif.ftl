whatif-seek = Goal seek
whatif-sweep = Data table
whatif-tornado = Tornado chart
whatif-simulate = Simulation
whatif-compare = Scenarios compared
whatif-input = Input
whatif-now = Now
whatif-uniform = uniform
whatif-triangular = triangular
whatif-normal = normal
whatif-pert = pert
whatif-lognormal = lognormal
whatif-discrete = discrete
whatif-optimise = Optimiser
whatif-bridge = Bridge
whatif-column = { $column } (all rows) ×
whatif-unknown-tool = unknown tool “{ $name }”
whatif-unknown-word = unknown word “{ $name }”
whatif-unknown-place = “{ $name }” is no worksheet and no key; write PAGE.KEY
whatif-ambiguous = several worksheets have “{ $text }”; name one, as in { $example }
whatif-no-cell = choose a numeric cell
whatif-no-input = choose an input to vary
whatif-too-many-inputs = too many inputs are varied; the most is { $limit }
whatif-not-an-input = only an input can be varied, not a result
whatif-varied-twice = this input is named twice
whatif-path-only = “{ $text }”: only a path belongs here, without values
whatif-file-with-session = inputs from a file go with a worksheet, not with a saved session
whatif-no-such-setup = this tool has no saved set-up number { $number }
whatif-no-such-row = the table of results has no such row
whatif-cancelled = Cancelled

## Goal seek

seek-found = Solution
seek-rounded = the target is met only after rounding: { $result } comes to { $reached }
seek-no-whole = no whole number for { $input } gives { $target }: { $result } is { $before } at { $near } and { $after } at { $far }
seek-step = no solution: { $result } jumps over { $target }, from { $before } at { $near } to { $after } at { $far }
seek-out-of-reach = no solution: no value of { $input } was found that gives { $target }; the closest that { $result } comes is { $reached }
seek-only-nears = no solution: { $result } draws ever nearer to { $target }, but no value of { $input } gets it there
seek-no-effect = no solution: { $result } does not depend on { $input }, and stays at { $reached }
seek-undefined = no solution: { $result } is undefined for every value of { $input } ({ $cause })

## Data tables

sweep-bad-range = write from : to, from : to : step (not zero), or values parted by semicolons
sweep-too-many-values = there may be at most { $limit } values
sweep-too-many-cells = a data table may have at most { $limit } cells
sweep-crosses = crosses { $threshold }
sweep-undefined = some cells are undefined: { $cause }

## Tornado

tornado-legend = Each input moves by ±{ $swing }. The result is { $present } now, and { $threshold } at a switching value.
tornado-lowered = If lowered
tornado-raised = If raised
tornado-spread = Spread
tornado-switching = Switching value
tornado-change = Change
tornado-chart = Change in the result
tornado-other-swing = { $input } moved by { $down } and { $up }: it goes in whole steps, or met its limit.
tornado-idle = Inputs that are zero or have no effect: { $count }
tornado-bad-swing = the swing must be above 0 % and at most 100 %
tornado-undefined = the result is undefined now: { $cause }
tornado-too-many = at most { $limit } inputs can be ranked; name those that matter

## Simulation

simulate-distribution = Distribution
simulate-trials = Trials
simulate-seed = Seed
simulate-undefined = Undefined trials
simulate-undefined-because = Undefined trials: { $count } ({ $share }), { $cause }
simulate-chance-below = Probability below { $threshold }
simulate-chance-above = Probability above { $threshold }
simulate-mean = Mean
simulate-deviation = Std. deviation
simulate-least = Minimum
simulate-greatest = Maximum
simulate-median = Median
simulate-percentile = { $rank ->
    [1] 1st percentile
   *[other] { $rank }th percentile
}
simulate-histogram = Histogram
simulate-from = From
simulate-to = Below
simulate-bad-trials = the number of trials must be a whole number from 1 to { $limit }
simulate-bad-seed = the seed must be a whole number that is not negative
simulate-bad-distribution = write uniform:low:high, triangular:low:mode:high, pert:low:mode:high, normal:mean:deviation, lognormal:mean:deviation or discrete:value:weight:value:weight…
simulate-bad-mean = the mean of a lognormal distribution must be above zero
simulate-bad-weights = weights must not be negative, and one must be above zero
simulate-failure = Probability of failure
simulate-fails-below = { $share } of the trials fail: { $result } is below { $threshold } or undefined.
simulate-fails-above = { $share } of the trials fail: { $result } is above { $threshold } or undefined.
simulate-error = Std. error of the mean
simulate-share = Share of variance
simulate-other-share = Together, or not in a straight line
simulate-sampling = Sampling
simulate-random = random
simulate-latin = Latin hypercube
simulate-correlated = Rank correlation of { $one } and { $other }: { $value }
simulate-not-drawn = “{ $name }” is correlated, but is not among the inputs that are drawn
simulate-bad-pair = write two drawn inputs and their rank correlation, as in price,volume=-0.6
simulate-bad-correlation = { $pairs }: a correlation joins two different inputs, and lies between -1 and 1
simulate-correlated-twice = { $pairs }: this pair has a correlation already
simulate-impossible-correlations = no inputs can have these correlations together: { $pairs } (a pair that is not named has 0)
simulate-bad-deviation = the standard deviation must not be negative
simulate-bad-order = the figures must run from the lowest to the highest
simulate-no-spread = the input is blank or zero, so give the distribution its figures

## Scenarios

compare-inputs = Inputs that differ
compare-differences = Differences from the base
compare-no-scenarios = there is nothing to compare: the session has no scenarios

## Optimiser

optimise-proved-maximise = { $result } can reach { $value } and no more: this is proved.
optimise-proved-minimise = { $result } can fall to { $value } and no lower: this is proved.
optimise-found-maximise = { $result } reaches { $value }, the best found. The model is not linear, so a greater value may exist.
optimise-found-minimise = { $result } falls to { $value }, the best found. The model is not linear, so a lesser value may exist.
optimise-best = Best
optimise-low = From
optimise-high = To
optimise-constraint = Constraint
optimise-left = Left side
optimise-right = Right side
optimise-slack = Slack
optimise-binds = binds
optimise-shadow-price = Shadow price
optimise-shadow-legend = A shadow price is what the result gains as the constraint's right side rises by 1.
optimise-bad-bounds = write the bounds as low:high, the lower first
optimise-no-value = the input can take no value within these bounds
optimise-no-goal = say what to optimise with --maximise PATH or --minimise PATH
optimise-not-varied = “{ $name }” is to be whole, but is not among the varied inputs
optimise-bad-constraint = a constraint is two formulas joined by <=, >= or =
optimise-too-many-constraints = there may be at most { $limit } constraints
optimise-infeasible = no solution: { $constraint } cannot be met within the bounds
optimise-infeasible-together = no solution: { $constraint } cannot be met together with the other constraints
optimise-none-found = no solution was found: { $constraint } was not met at any point that met the others
optimise-undefined = no solution: there is no result anywhere within the bounds ({ $cause })

## Bridge

bridge-summary = { $result } goes from { $base } in the base to { $value } in { $scenario }.
bridge-largest = The largest effect is that of { $input }: { $effect }.
bridge-effect = Effect
bridge-others = Others
bridge-exact = Each effect is the mean over all orders of the changes, so the parts add up.
bridge-sampled = Each effect is the mean over a sample of the orders of the changes; the parts still add up.
bridge-no-scenarios = a bridge leads from the base to a scenario, and the session has none
bridge-to-base = a bridge starts at the base; name a scenario for it to lead to
bridge-too-many = a bridge can split at most { $limit } changes
bridge-base-undefined = undefined in the base: { $cause }
bridge-undefined = undefined in the scenario: { $cause }
bridge-mix-undefined = the changes give no result one at a time: { $cause }
