export-workbook-failed = the workbook could not be built: { $cause }
export-workbook-on-terminal = a workbook cannot be shown on a terminal; add -o FILE.xlsx
export-scenario = Scenario: { $name }
export-item = Item
export-value = Value
export-usual = Usual
export-chart-data = Chart data
export-chart-plinth = Base
export-chart-above = Above zero
export-chart-below = Below zero

## In the app

command-report = Write the report, to print or to save as PDF
    .hint = Report
command-export-page = Export the worksheet…
    .hint = Export
command-export-session = Export the whole session…
export-xlsx = Excel workbook
    .help = Real numbers with their formats, and charts; also for LibreOffice.
export-html = Report to print (HTML)
    .help = A memo with charts. A browser prints it or saves it as PDF.
export-md = Markdown
    .help = Headings and tables, to hand in or to convert.
export-csv = CSV
    .help = With commas and decimal points, as an English Excel expects.
export-json = JSON
    .help = Unrounded results by their keys, for other programs.
export-txt = Plain text
    .help = Aligned columns.
export-with-working = { $format } with the working
export-running = Exporting…
export-done = Exported to { $path }
export-formulas = Formulas

## The workbook

export-statements-unit = Amounts from the statements are in the unit in which those were entered, usually thousands of crowns.
workbook-summary = Summary
workbook-steps = Steps
workbook-checks = Checks
workbook-step = Step
workbook-step-to = Towards: { $result }
workbook-by-row = steps for each row
workbook-legend-input = An input to change: the results follow.
workbook-legend-fixed = A fixed input: change it in rozvaha and export again.
workbook-export-again = The results that rest on it show #N/A; make the change in rozvaha and export again.
workbook-turned = A condition behind the formulas has changed: { $condition }.
workbook-rate-count = the number of internal rates
workbook-fixed-changed = A fixed input was changed: { $cell }.
workbook-out-of-range = An input is no number, or is out of its range: { $cell }.
workbook-table-changed = The rows or columns of a table were changed: { $table }.
workbook-outdated = (Inputs have changed; export again for this text.)
workbook-tool-outdated = Inputs have changed since this was worked out; export again for these figures.
workbook-too-large = This workbook holds values only: the model is too large for formulas.

## The report

memo-source = Computed by rozvaha from { $name }
memo-summary = Summary
memo-assumptions = Assumptions
memo-other-results = Other results
memo-risk = Scenarios and risk
memo-appendices = Appendices
memo-tables = Statements and long tables
memo-annexed = In the appendices: { $tables }.
memo-conventions = Conventions and law
memo-convention = Convention
memo-used-by = Used by
memo-law = Statutory rates and limits: { $law }.
memo-example = left over from the example
memo-examples = { $count ->
        [one] 1 input is still an example, not your figure
       *[other] { $count } inputs are still examples, not your figures
    } ({ $pages }).
memo-written = The report is in { $path }
