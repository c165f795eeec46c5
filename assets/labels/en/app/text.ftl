verbatim = { $text }
at-place = { $place }: { $cause }
yes = yes
no = no

## Panes

pane-time-value = Time value of money
pane-financing = Financing
pane-investment = Investment and risk
pane-capital = Capital
pane-depreciation = Depreciation
pane-cost-volume = Cost, volume, profit
pane-costing = Product costing
pane-planning = Plans and variances
pane-working-capital = Working capital
pane-production = Production
pane-start-up = Starting a business
pane-profit-cash = Profit and cash
pane-analysis = Financial analysis
pane-outlook = Plan and value
law-year = Czech law of { $year }
law-year-assumed = law of { $year } not known
law-not-known = The law of { $year } is not known; check the rates and limits. They follow the law as it stood in { $nearest }.
law-wants-year = the year of the law is a whole number from { $first } to { $last }

## Reading what is typed

read-multiple = “{ $text }” is not a number; for { $number } write “{ $spelt }”
read-not-a-number = “{ $text }” is not a number
read-bad-groups = “{ $text }” is not a number: thousands come in groups of three digits
read-too-large = “{ $text }” is too large a number
read-ambiguous = “{ $text }” is ambiguous: write { $whole }.{ $rest } (decimal) or { $whole } { $rest }
read-as-one-number = “{ $text }” was read as the one number { $number }; the values of a list are separated by “;”
read-list-with-commas = { $cause }; the values of a list are separated by “;”
read-not-a-date = “{ $text }” is not a date: write 2024-03-01 or 1.3.2024
read-no-such-date = there is no day “{ $text }” in the calendar
read-date-for-number = “{ $text }” is a date, but a number belongs here
read-percent-not-wanted = a percentage does not belong here
read-money-not-wanted = a percentage belongs here, not a sum of money
read-not-a-flag = “{ $text }” is neither yes nor no
read-no-such-option = “{ $text }” is not one of: { $options }

## Ranges and faults

range-between = { $low } to { $high }
range-at-least = at least { $bound }
range-above = above { $bound }
range-at-most = at most { $bound }
range-below = below { $bound }
range-both = { $low } and { $high }
problem-missing = a value is required
problem-out-of-range = must be { $range }
problem-not-whole = must be a whole number
problem-unreadable = the entry gives no value
problem-too-few-rows = { $count ->
        [one] needs at least one row
       *[other] needs at least { $count } rows
    }
problem-too-many-rows = the table may have at most { $limit } rows
problem-no-such-row = the table { $table } has no such row
problem-duplicate = another row already has this name

## Undefined results and the working

undefined-blank = enter { $label }
undefined-invalid = correct { $label }
undefined-zero = { $label } is zero
undefined-not-positive = { $label } is not positive
working-interim = interim result
working-undefined = undefined: { $reason }
working-entered = an input, as entered
working-default = an input left blank, so its default applies
working-fixed = follows from the inputs and the mode, with no arithmetic
working-given = from: { $operands }
working-residual = residual when put back { $residual }
working-title = Working
grid-inputs = Inputs
grid-results = Results
pane-own = Your own sums
