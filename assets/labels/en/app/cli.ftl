cli-error = error
cli-wants-assignment = “{ $text }” is not of the form KEY=VALUE
cli-wants-quotes = “{ $text }” is not of the form KEY=VALUE; write a number without spaces, or in quotes
cli-point-is-decimal = “{ $text }” was read as { $number }, since a point is decimal here; write thousands without it
cli-see-list = { $cause }; rozvaha list names them all
cli-see-describe = { $cause }; rozvaha describe { $sheet } says what they mean
cli-is-sheet = “{ $name }” is a worksheet: rozvaha --sheet { $name } opens it, and rozvaha calc { $name } computes it
and-more = and { $count } more
describe-required = required
describe-optional = optional
describe-default = default { $value }
describe-per-row = one for each row of { $table }
describe-picks = names a row of { $table }
cli-output-is-input = the output would overwrite the input
cli-unknown-command = “{ $name }” is neither a command nor a file
terminal-missing = the workbench needs a terminal; without one, use calc or report (see rozvaha --help)
describe-most-rows = at most { $limit } rows
cli-law-unused = this command does not take --law
cli-stdin = stdin
cli-at-stdout = stdout: { $cause }
cli-with-table-column = { $cause }; settle it with --table-column KEY=COLUMN
describe-kind =
    .money = money
    .number = number
    .percent = percent
    .integer = integer
    .date = date
    .choice = choice
    .flag = flag
    .text = text
    .table = table
