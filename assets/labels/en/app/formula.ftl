formula-too-long = a formula may have at most { $limit } characters
formula-too-deep = a formula may have at most { $limit } levels
formula-unfinished = the formula is not finished
formula-unexpected = cannot read “{ $text }” at position { $position }
formula-division-by-zero = the formula divides by zero
formula-no-real-value = the formula has no real value
formula-too-large = the formula's value is too large
formula-use-semicolons = separate arguments with semicolons, as in MAX(1; 2.5)
formula-gap-in-list = a value is missing from the list
formula-list-for-number = one number belongs here, not a list
formula-no-such-date = there is no such date
formula-no-row = the formula is not in a row of a table
formula-unknown-function = unknown function “{ $name }”
formula-wrong-arguments = the function is written { $signature }
link-unknown = unknown name “{ $name }”
link-no-page = broken link: the session has no worksheet “{ $name }”
link-no-cell = broken link: there is no cell { $name }
link-row-deleted = the linked row was deleted
link-cycle = circular link: { $path }
link-blank = { $name } is blank
link-faulty = { $name } has an error
link-undefined = { $name } is undefined: { $reason }
link-not-a-number = { $name } is not a number
formula-at-position = at position { $position }: { $cause }
formula-list-too-long = a list may have at most { $limit } values
formula-unequal-lists = the lists differ in length: { $left } and { $right }
formula-bad-argument = { $function }: { $cause }
formula-no-solution = { $function } has no solution: { $cause }
formula-other-roots =
    { $count ->
        [one] { $function } has another root: { $rates }
       *[other] { $function } has other roots: { $rates }
    }
argument-rate = a rate must be above −100 %
argument-no-periods = the number of periods cannot be zero
argument-periods-not-positive = the number of periods must be positive
argument-period-outside = the period must lie between 1 and the last one
argument-per-year = a year must have at least one period
argument-life = the life must be positive
argument-negative-value = the cost and the salvage value cannot be negative
argument-factor = the factor must be positive
argument-year = the year must have four digits
argument-basis = the basis must be 0 to 4
argument-bare-date = in a formula, a date is written DATE(2024; 3; 1)
argument-unequal-lists = each amount needs its date (amounts: { $amounts }, dates: { $dates })
unsolvable-rate = no rate balances the flows; what you pay should be negative
unsolvable-periods = the payments never lead to the future value
unsolvable-one-sign = the flows must include both a receipt and a payment
