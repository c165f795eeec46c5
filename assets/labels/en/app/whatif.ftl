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
simulate-bad-distribution = write uniform:low:high, triangular:low:mode:high or normal:mean:deviation
simulate-bad-deviation = the standard deviation must not be negative
simulate-bad-order = the figures must run from the lowest to the highest
simulate-no-spread = the input is blank or zero, so give the distribution its figures

## Scenarios

compare-inputs = Inputs that differ
compare-differences = Differences from the base
compare-no-scenarios = there is nothing to compare: the session has no scenarios
