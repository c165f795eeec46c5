region-chart = Chart
table-empty = the table has no rows
table-usual = usual
chart-empty = there is nothing to draw for these inputs
chart-too-small = No room for the chart; F6 zooms it.
chart-from = from { $figure }
chart-others = others ({ $count })
unit-thousands = k
unit-millions = M
unit-billions = bn

## The status line

status-read-as = Read as { $value }.
status-range = Range: { $range }.
status-base = In the base: { $value }.
status-unused = This row does not use the cell.
status-new-row = Type to add a row.
status-computing = Computing…
notice-not-an-input = Only inputs can be typed in; Esc takes you back to them.
notice-not-a-table = This command is for an input table.
notice-edit-refused = { $cause }. Mend the entry, or revert it with Esc.
notice-choose = Space takes the next option, and F2 lists them all.
notice-no-options = First name the rows of the table to pick from.
notice-nudge-formula = The cell holds a formula; change what it links to.
notice-nudge-number = Only a number or a date that is filled in can be nudged.
notice-no-formula-here = A formula belongs only in a cell for a number or a date.
notice-pointing = First take a cell with Enter, or go back with Esc.
notice-nothing-to-undo = There is nothing to undo.
notice-nothing-to-redo = There is nothing to redo.
notice-nothing-to-fill = Select rows with Shift+↓; the first is copied into the others.
notice-nothing-to-copy = Cells can be copied, but not a chart.
notice-nothing-to-explain = There is nothing to explain here; move to a result.
notice-copied = Copied to the clipboard.
notice-paste-by-terminal = To paste from another program use the terminal's paste, often Ctrl+Shift+V.
notice-paste-refused = Nothing was pasted. Row { $row }, column { $column }: { $cause }.
notice-paste-outside = the cell lies outside the table
notice-paste-decimals = “{ $text }” was read as having three decimal places, not as thousands.
notice-copied-inside = Copied for Ctrl+V here only: the system's clipboard is out of reach.
question-paste-down = The { $count } pasted values lie in one row. Put them down this column?
answer-paste-down = Down the column
answer-paste-across = Across the row
question-turn-signs = Some figures ({ $count }) have the opposite sign to the one that this worksheet expects: costs are typed as positive here.
answer-turn-signs = Turn the signs
answer-keep-signs = Keep them
notice-signs-turned = Signs turned: { $count }. Ctrl+Z takes it back.
notice-no-signs-to-turn = No figure here seems to have the wrong sign.
job-failed = a fault in rozvaha stopped this work; your data is unharmed ({ $cause })
notice-only-page = This is the session's only worksheet; Ctrl+P finds others.
notice-cleared = The inputs are cleared; Ctrl+Z brings them back.
notice-example = The example is loaded; Ctrl+Z brings your inputs back.
notice-page-removed = The worksheet { $name } is removed; Ctrl+Z brings it back.
notice-scenario-begun = What you change now holds only in this scenario (◆). F5 switches.
notice-scenario-removed = The scenario { $name } is deleted; Ctrl+Z brings it back.
notice-base-in-force = The base is in force; F5 switches to a scenario.
notice-saved = Saved to { $path }
notice-not-saved = Not saved: { $cause }. F12 saves elsewhere.
notice-new-file = The file { $path } does not exist yet; Ctrl+S creates it.
notice-name-wanted = type a file name

## The hint line

hint-back = Back
hint-cancel = Cancel
hint-change = Change
hint-choose = Choose
hint-close = Close
hint-complete = Complete
hint-confirm = Confirm
hint-descend = Descend
key-space = Space
hint-go-to-cell = Go to cell
hint-more = more
hint-next-chart = Chart
hint-open = Open
hint-other-sheet = Other sheet
hint-pane = Topic
hint-region = Next
hint-revert = Revert
hint-scroll = Scroll
hint-take-cell = This cell
hint-take-column = Whole column
hint-worksheet = Worksheet

## Dialogs

picker-type = type to narrow the list
picker-nothing = Nothing matches.
palette-in-session = in the session
open-type-path = part of a name, or a path such as ./ or ~/
open-recent = recent
open-own-folder = your folder
open-current-folder = current folder
open-session-folder = the session's folder
prompt-folder = A name without a folder goes to { $folder }
prompt-copy-name = Name of the copy
prompt-page-name = Name of the worksheet
prompt-note = Note on the worksheet
prompt-new-scenario = Name of the new scenario
prompt-scenario-name = Name of the scenario
ask-unsaved = The session has unsaved changes.
ask-overwrite = The file { $name } already exists.
ask-changed-on-disk = The file { $name } has changed on disk since it was opened.
ask-recover = Unsaved work is left from an earlier run: { $name }.
answer-save = Save
answer-discard = Discard
answer-cancel = Cancel
answer-overwrite = Overwrite
answer-other-name = Another name
answer-drop-recovery = Discard
answer-recover = Recover
answer-later = Later
help-range = Range
help-options = Options
help-default = Default
help-usual = Usual
help-name = Name in a formula
help-law = Rates and limits are those of Czech law in { $year }.
help-marks = Marks
help-mark-tone = good, to be watched or outside its usual range, bad
help-mark-example = left over from the example; Ctrl+F goes to the next
help-mark-formula = given by a formula or a link
help-mark-override = holds only in this scenario
help-mark-fault = an input that is missing, and one that is refused or in doubt
help-mark-moved = how a result has moved since the last edit began
help-note = Note
help-warnings = Warnings
help-conventions = Conventions
help-pitfalls = Pitfalls
status-chart = Esc returns to the inputs; the chart stays, and follows what you type.
hint-to-figure = Its figure
notice-planned-years-on = Every analysis worksheet now shows the years of the financial plan, marked P.
notice-planned-years-off = The analysis shows the actual years only.
notice-valuation-linked = The valuation follows the plan. Set the WACC and the growth.
prompt-law-year = Year of the law
prompt-law-year-note = Tax rates and limits left blank follow it, in the whole session.
ask-change-base = “{ $name }” can hold other values, but shares its rows and worksheets with the base. This change would also alter the results of the base and of the other scenarios.
answer-change-base = Apply to all

## The answer and the model

grid-conventions = Conventions ({ $count })
region-about = About this worksheet
region-terms = What the fields mean
table-in-crowns = Kč
examples-left = { $count ->
        [one] 1 input is still an example
       *[other] { $count } inputs are still examples
    }
    .short = { $count ->
        [one] 1 example value
       *[other] { $count } example values
    }
examples-linked = { $count } on linked worksheets
status-example = This is the example's value.
notice-example-at = Example { $part } of { $whole }: type your own value, or keep this one with F2 and Enter.
notice-no-examples = No example value feeds this answer.
notice-column-linked = The link fills the column: { $count ->
        [one] 1 row
       *[other] { $count } rows
    }. Ctrl+Z takes it back.
sidebar-model = My model
sidebar-empty = what you edit joins it
sidebar-all = All worksheets

## The start and the settings

welcome-first = Alt+Q starts from a question, such as buying a machine. Or type over this loan.
welcome-questions = New from a question
welcome-continue = Continue
welcome-begin = Begin
welcome-samples = Samples
welcome-afresh = New session
welcome-find = Find a worksheet
    .about = say what you want to work out
welcome-lab = The lab
    .about = exercises with hints and worked solutions
welcome-open = Open a session
    .about = from any folder
welcome-progress = { $count ->
        [one] 1 exercise in the lab
       *[other] { $count } exercises in the lab
    }
open-sample-named = Sample: { $name }
sample-firm-plan = a firm's overview, ten-year plan and value
sample-investment-study = a bottling line: cash flow, WACC and risk
sample-jednota-2016 = analysis of a cooperative's real statements
sample-mortgage = a mortgage, its refixing and scenarios
sample-pekarna = a bakery: costing, break-even and a loan
setting-language = Language
    .own = English
    .help = Ctrl+L switches it anywhere.
setting-numbers = Number format
    .by-language = as the language
    .comma = 1 234,5
    .point = 1 234.5
    .help = For typing, the screen and exports. Session files do not depend on it.
setting-mouse = Mouse
    .on = on
    .off = off
    .help = While it is on, most terminals select text with Shift held.

## The working

hint-keep-open = Keep open
working-terms = { $count } terms
working-more = … and { $count } more
working-from-typing = typed
working-from-example = example
working-from-default = default
working-from-nothing = blank
working-from-formula = formula
working-from-scenario = scenario
