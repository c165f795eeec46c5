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

command-export-page = Export the worksheet…
    .hint = Export
command-export-session = Export the whole session…
export-xlsx = Excel workbook
    .help = Real numbers with their formats, and charts; also for LibreOffice.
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
