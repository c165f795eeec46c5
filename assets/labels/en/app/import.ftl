import-at-page = { $source }, page { $page }: { $cause }
import-at-line = { $source }, line { $line }: { $cause }
import-at-cell = { $source }, cell { $cell }: { $cause }
import-note = note
import-more-notes = and { $count } more notes
import-wants-key = “{ $text }” is not of the form KEY=FILE
import-wants-column = “{ $text }” is not of the form KEY=COLUMN
import-wants-pages = “{ $text }” is not a list of pages, such as 12-15,18
import-pages-unmatched = pages are given once for all PDFs or once for each; PDFs among the tables: { $count }
import-second-session = only one session opens at a time, and this is not a file to import
import-with-option = { $cause }; settle it with { $option }

## Files

import-empty = the file is empty
import-unknown-format = this is a web page or a spreadsheet saved as XML; open it in a spreadsheet and save it as XLSX
import-damaged = the workbook is damaged, has a password or is of an unknown kind ({ $cause })
import-malformed = the workbook is damaged
import-unpacked-too-large = a workbook may unpack to at most 200 MB
import-too-many-cells = a file may have at most 5 million cells
import-too-many-columns = a file may have at most 16 384 columns
import-row-too-large = line { $row } is longer than 2 MB
import-open-quote = a quotation mark opens on line { $row } and never closes
import-no-such-sheet = the workbook has no sheet “{ $name }”
import-several-sheets = the table is on several sheets: { $names }
import-sheets-unread = sheets not read: { $names }
import-sheets-hidden = hidden sheets are read only when named: { $names }
import-with-hidden = { $cause }; hidden sheets are read only when named: { $names }
import-only-hidden = every sheet that holds anything is hidden: { $names }
import-rows-hidden = hidden rows are read like the others: { $rows }
import-binary-workbook = this is a binary workbook (XLSB), which is not read; save it as XLSX
import-only-statements = this file holds statements, which go only to the table periods of the financial analysis
import-merged = a merged cell gives its value to each row that it covers

## Cells

import-uncomputed = the formula was saved without its value; open the workbook in a spreadsheet and save it again
import-ambiguous-number = “{ $text }” is ambiguous: the file does not show whether the mark sets off decimals or thousands
import-ambiguous-date = “{ $text }” is ambiguous: nothing shows whether the day or the month comes first
import-presumed-decimal = “{ $text }” is read as a decimal, not as thousands
import-presumed-points = “{ $text }” is read as { $text } %; write fractions as percentages

## Tables with headings

import-no-such-table = the worksheet has no input table “{ $name }”
import-no-headings = no row of headings was found; the columns are: { $expected }
import-no-rows = there are no rows under the headings
import-heading-twice = the heading “{ $text }” names the same column as another one
import-row-too-long = the row has more cells than the headings; a number with a comma needs quotation marks
import-no-such-row = the table { $table } has no row “{ $name }”; fill that table first
import-row-twice = the row “{ $name }” is in the file twice
import-unknown-heading = the heading “{ $text }” is not known, so its values were not read
import-numbering = the column “{ $text }” only counts the rows and was not read
import-counted-from-zero = “{ $text }” counts from 0, but the table from 1: the row marked 0 has become row 1; remove it if it belongs to another input
import-no-heading = “{ $text }” has no heading and was not read
import-taken-as = “{ $text }” is taken as { $label }
import-taken-by-position = the file has no headings; this column is taken as { $label }
import-unit-kept = “{ $text }”: the amounts stay in this unit and are not multiplied
import-column-missing = there is no column for { $label } ({ $key })
import-nothing-read = no amounts were read
import-with-unread = { $cause }; headings not known: { $names }
import-no-such-column = the file has no column “{ $name }”
import-no-such-key = the table has no column “{ $name }”
import-columns-unread = columns not read: { $names }
import-by-years = the rows are placed by the years in “{ $text }”
import-years-empty = years with no amount have no flow: { $years }
import-balance-skipped = a balance is no movement and is left out
import-direction = this column gives the amounts their signs: debits are negative
import-no-direction = “{ $text }” does not say whether the money came in or went out
import-currencies = amounts in { $other } cannot join those in { $one }; import one currency at a time
import-foreign-account = the currency is { $currency }; the amounts are not converted, though they are shown as Kč
import-period-to-set = some movements lie outside the settlement period; the first day, the last day and the opening balance are not imported and are still to be set
import-role-amount = Or an amount with a sign
import-role-receipt = Or money in
import-role-payment = and money out
import-total-skipped = the total “{ $text }” is left out
import-units-skipped = the row of units (“{ $text }”) is left out; the amounts are not multiplied
import-remark-skipped = the remark “{ $text }” is left out
import-above-unread = figures before the headings were not read
import-rest-unread = nothing from here on was read

## Statutory forms

import-no-statements = no balance sheet, income statement or table with headings such as period, total_assets and equity was found
import-no-amounts = the statements hold no amounts
import-unknown-line = the line “{ $text }” is not recognised and was not read
import-by-designation = “{ $text }” goes to { $line } by its designation alone
import-no-periods = no headings with periods stand above “{ $text }”, so it was not read
import-columns-presumed = the form has no headings; its columns are read in the official order, the current period before the previous one
import-headings-shifted = the amounts are not right under their headings; each column goes with the heading to its left
import-column-without-period = this column belongs to no period and was not read
import-other-statement = “{ $text }” is not imported
import-no-year = the forms name no year, so the periods are called Minulé (previous) and Běžné (current)
import-units-mixed = the forms are in different units; everything is converted to thousands
import-other-unit = the total assets of { $one } and { $other } differ hundreds of times; check that both are in the same unit
import-not-thousands = the forms are not in thousands of crowns; the amounts stay as they are
import-negative-costs = costs are printed with a minus and are read as positive
import-transfer = “{ $text }” is not imported, and shows in the check of net profit
import-lumped-receivables = receivables are not split, and count as short-term
import-lumped-payables = payables are not split, and count as short-term
import-lumped-bank-loans = bank loans are not split, and count as short-term
import-lumped-loans = payables are not itemised, so any loans stay inside them
import-lumped-output = output is not itemised, and counts as sales of products and services
import-lumped-consumption = consumption is not itemised, and includes the cost of goods sold
import-year-presumed = no title states the period, so the year { $year } is presumed
import-in-millions = the forms are in millions; the amounts stay as they are
import-foreign-currency = the amounts are in { $currency } and are not converted; any other periods must be in { $currency } too
import-other-firm = these are statements of “{ $firm }”, but { $file } is of “{ $other }”; two firms are not joined unasked
import-other-size = the total assets of { $period } are far from those in { $other }, so this seems to be another firm; two firms are not joined unasked
import-sign-turned = “{ $text }” has no minus in { $period }; it is given one, which makes its total hold
import-row-sum = “{ $text }” does not add up in { $period }: it is { $printed }, but its rows make { $sum }
import-row-net = “{ $text }” does not add up in { $period }: netto is { $printed }, but brutto less korekce is { $sum }
import-period-kept = { $period } is already filled in and stays as it is; lines that differ here: { $count }
import-period-replaced = { $period } was already filled in; lines overwritten: { $count }
import-mismatches = the statements do not add up (mismatches: { $count }); the worksheet Financial statements (statements) shows where

## PDF

import-pdf-damaged = the PDF is damaged or cut short; download it again
import-pdf-encrypted = the PDF is encrypted with a password; open it in a viewer and save a copy without one, or copy its text and paste that
import-pdf-too-large = a PDF may have at most 1 000 pages and 5 million letters and shapes, unpack to 200 MB and take 20 seconds to read; save just the pages with the statements
import-no-such-page = there is no page { $page }; the last one is { $count }
import-no-table-printed = no table was found on the pages
import-no-assets = no assets were found on the pages
import-no-capital = no equity and liabilities were found on the pages
import-no-income = no income statement was found on the pages
import-pages-read = pages read: { $pages }
import-pages-other = other pages look like statements too, and were not read: { $pages }
import-lines-other = the table from line { $line } looks like a statement too, and was not read
import-pages-pictures = these pages are pictures (a scan) with no text to read: { $pages }; use the XML of the tax return or of the register, an export from the accounting program, or type the figures in
import-pages-cipher = the fonts of these pages do not say which letters they show: { $pages }; use the XML of the tax return or of the register, an export from the accounting program, or type the figures in
import-run-on = the text has lost its columns, so the amounts are told apart by their digits; importing the PDF itself is surer
import-run-on-guessed = check the amounts of these lines, which can also be read in another way: { $lines }

## XML

import-xml-broken = the XML is damaged on line { $line } ({ $cause })
import-xml-cut = the XML is cut short on line { $line }
import-xml-doctype = line { $line } has a DOCTYPE, which no filing has; entities and outside references are never resolved
import-xml-unknown = this XML (“{ $name }”) is neither a corporate tax return (Pisemnost) nor statements from the business register (UcetniZaverka)
import-xml-other-return = this is { $name }, { $kind }; statements are read from the corporate tax return (DPPDP9)
import-xml-vat = a VAT filing
import-xml-personal = a personal income tax return
import-xml-other = another kind of filing
import-xml-decree = these statements follow decree { $decree }, as those of a bank, an insurer or a non-profit do; only decree 500, for businesses, is read
import-xml-no-statements = the filing has no rows of a balance sheet or an income statement; they may be in an attached PDF, which can be imported by itself
import-xml-by-function = the income statement by function is not imported
import-xml-bad-value = “{ $text }” is not a possible value of { $attribute }

## Trial balance

import-role-account = Account
import-role-balance = Closing balance with a sign
import-role-debit = Or its debit side
import-role-credit = and its credit side
import-ledger-no-balance = this is a trial balance, but no column of closing balances (balance, or debit and credit) was found
import-ledger-balanced = read as a trial balance; debits equal credits ({ $debits })
import-ledger-unbalanced = read as a trial balance; debits ({ $debits }) do not equal credits ({ $credits }), by { $difference }
import-ledger-unsigned = credit balances have no minus, so each account is given its usual side
import-ledger-unmapped = the account “{ $text }” is not mapped to any row, so its balance of { $amount } was not read
import-ledger-by-group = accounts placed only by their group: { $accounts }
import-ledger-short = maturity presumed short-term: { $accounts }
import-ledger-long = maturity presumed long-term: { $accounts }
import-ledger-outside = closing, off-balance and internal accounts are not mapped and are left out: { $accounts }
import-ledger-interim = the balances are not those of December; unless the financial year ends then, sales and costs cover only a part of it

## In the app

command-import = Import a table or statements from a file…
    .hint = Import
import-clipboard = clipboard
import-reading = Reading…
import-title = Import: { $name }
import-no-table-here = This worksheet has no table, and the file holds no statutory statements. Open the worksheet that the table is for.
import-setting-table = Into the table
import-setting-rows = Its rows ({ $count })
import-setting-periods = Its periods ({ $count })
import-setting-sheet = Sheet of the workbook
import-setting-mark = Decimal mark
import-setting-dates = Dates
import-setting-pages = Pages
import-type-pages = type others, such as 12-15
import-setting-firms = Different firms
import-merge = join them
import-apart = do not join
import-setting-columns = Columns
import-by-headings = by their headings
import-place-columns = → places them by hand
import-no-column = none
import-hint-add = Add a file
import-keep = keep, and add to them
import-replace = replace
import-by-contents = as the contents show
import-comma = comma: 1.234,50
import-point = point: 1,234.50
import-day-first = day/month/year
import-month-first = month/day/year
import-refused = Cannot be imported
import-notes = Notes ({ $count })
import-placed-rows =
    What goes where: { $count ->
        [one] 1 row
       *[other] { $count } rows
    }
import-placed-periods =
    What goes where: { $count ->
        [one] 1 period
       *[other] { $count } periods
    }
import-nothing-yet = Nothing has changed yet. The import will be one step to undo.
import-hint-accept = Import
import-hint-at-cursor = Paste at the cursor
import-done-rows =
    { $count ->
        [one] 1 row
       *[other] { $count } rows
    } imported. Ctrl+Z takes the import back.
import-done-periods =
    { $count ->
        [one] 1 period
       *[other] { $count } periods
    } imported. Ctrl+Z takes the import back.
