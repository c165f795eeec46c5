## Headings and notes

heading-usage = Usage
heading-commands = Commands
heading-arguments = Arguments
heading-options = Options
heading-tables = Tables from files
heading-common = Common options
heading-examples = Examples
word-options = OPTIONS
word-command = COMMAND
note-values = values: { $text }
note-default = default: { $text }
note-aliases = also { $text }
note-repeats = may be repeated

## A command line that is not understood

usage-more = For more, run: { $command } --help
usage-unknown-command = unknown command “{ $name }”
usage-unknown-option = unknown option “{ $name }”
usage-too-early = { $name } belongs after “{ $command }”
usage-surplus = “{ $name }” is one argument too many; a value with spaces goes in quotes
usage-negative = a value that begins with a minus is joined to its option or key by “=”
usage-no-value = the value is missing
usage-wrong-value = “{ $name }” is not one of its values
usage-takes-no-value = this option takes no value
usage-whole = must be a whole number from { $least } to { $most }
usage-missing = missing: { $arguments }
usage-repeated = { $argument } may be given only once
usage-conflict = { $argument } cannot be used with { $other }
usage-not-unicode = an argument is not valid Unicode
usage-other = the arguments are not understood

## The man page

man-name = Name
man-description = Description
    .text = Without a command, opens the workbench. F1 there gives help and the keys.
man-exit = Exit status
    .text = 0 on success, 1 if there is no solution, 2 on bad input, 128 plus its number if a signal ends the workbench.
man-environment = Environment
    .home = A folder for sessions, the list of recent files and recovery files, in place of the usual ones.
    .colour = If not empty, the workbench uses no colours.
    .locale = A Czech or Slovak locale selects Czech; any other, English.

## The program

rozvaha = A terminal workbench for corporate finance and managerial accounting
    .examples =
        rozvaha                    # open the workbench; F1 there gives help
        rozvaha firm-plan          # a sample: a firm, its plan and its value
        rozvaha statements.pdf     # import and analyse a firm's statements
        rozvaha calc loan principal=2000000 rate=4.7 years=10
        rozvaha help calc          # the options of one command
rozvaha-files = A session to open, the name of a sample, or files to import
    .value = FILE
rozvaha-sheet = The worksheet to open the workbench on
    .value = SHEET
rozvaha-version = Print the version
help = Print the help of a command
completions = Print a script that completes commands in a shell
completions-shell = The shell to complete in
    .value = SHELL
man = Print the man page

## Arguments of several commands

any-help = Print this help
any-lang = The language of labels and messages
    .value = LANGUAGE
    .default = the system's
any-law = The year whose Czech law sets rates and limits
    .value = YEAR
    .default = the session's, else the latest known
any-format = The format to write
    .value = FORMAT
any-output = Write to this file instead of standard output; without --format, its extension sets the format
    .value = FILE
any-sheet = A worksheet's id, as “rozvaha list” prints it
    .value = SHEET
any-file = A saved session
    .value = FILE.ron
any-assignments = Inputs, such as rate=4.7 or flows.2.amount=500; “rozvaha describe SHEET” lists the keys
    .value = KEY=VALUE
any-input = A JSON object of inputs; - reads standard input
    .value = FILE
any-scenario = The session's scenario to compute
    .value = NAME
    .default = the one in force when saved
any-values-only = Write a workbook with plain values in place of formulas
any-table = Fill an input table from CSV, TSV, XLSX, XLS, ODS, PDF or XML; one key may take several files
    .value = KEY=FILE
any-table-sheet = Read only this sheet of a workbook
    .value = NAME
any-table-column = Read a column of the table from the file's column with this heading, letter or number
    .value = KEY=COLUMN
any-table-pages = Read only these pages of a PDF, such as 12-15,18; once for all PDFs, or once for each
    .value = PAGES
any-merge-firms = Join statements even if they seem to be of different firms
any-decimal-mark = The decimal mark of the tables
    .value = MARK
    .default = each file's numbers decide
any-date-order = Whether 01/02/2024 begins with the day or the month
    .value = ORDER
    .default = each file's dates decide
any-pack = A teacher's own pack of exercises
    .value = PACK.ron

## Computing

list = List the worksheets
describe = Show a worksheet's keys, kinds and defaults
calc = Compute one worksheet
    .examples =
        rozvaha calc loan principal=2000000 rate=4.7 years=10 --explain=apr
        rozvaha calc firm-overview --table periods=statements.pdf -o firm.html
calc-explain = Add the working of the results, or of the one at PATH
    .value = PATH
calc-save = Also save the inputs as a session
    .value = FILE.ron
report = Recompute a saved session
    .examples = rozvaha report firm-plan.ron -o report.html
report-sheet = Only this worksheet, by its name in the session
    .value = NAME
report-explain = Add the working of the results
eval = Evaluate a formula
    .examples = rozvaha eval "PMT(4.7%/12; 120; -2000000)"
eval-formula = A formula as in a cell; its value is printed with a decimal point
    .value = FORMULA
eval-session = A session whose cells and assumptions the formula may name
    .value = FILE.ron

## What if

whatif-sheet = A worksheet's id, or a saved session, in which a PATH is PAGE.PATH
    .value = SHEET|FILE.ron
whatif-result = The result to watch, such as npv or schedule.3.interest
    .value = PATH
    .default = the first that the input moves
whatif-setup = Start from the session's Nth saved set-up of this tool
    .value = N
    .default = 1, without --vary and --result
seek = Find the value of an input that gives a result its target
    .examples = rozvaha seek loan principal=2000000 years=10 --vary rate --to 21000
seek-vary = The input to change; it may be left blank
    .value = PATH
seek-to = The target, read as a cell would: 8 and 8% are both 8 % for a percent
    .value = VALUE
sweep = Tabulate a result over the values of one input or two
    .examples = rozvaha sweep loan principal=2000000 years=10 --vary rate=3:7:1
sweep-vary = The rows' input, and given again the columns'. VALUES is FROM:TO, FROM:TO:STEP or 'A;B;C'
    .value = PATH[=VALUES]
    .default = around the present value
sweep-threshold = Mark where the result crosses this value
    .value = VALUE
    .default = 0
tornado = Rank the inputs by their effect, with their switching values
    .examples = rozvaha tornado loan principal=2000000 rate=5 years=10 --swing 20
tornado-vary = An input to rank
    .value = PATH
    .default = all
tornado-swing = How far each input moves either way, in percent of its value
    .value = PERCENT
    .default = 10
tornado-threshold = The result at which an input has its switching value
    .value = VALUE
    .default = 0
simulate = Draw inputs at random, and show the spread of a result
    .examples = rozvaha simulate loan principal=2000000 years=10 --vary rate=normal:5:1
simulate-vary = An uncertain input. DISTRIBUTION is uniform:LOW:HIGH, triangular:LOW:MODE:HIGH, pert:LOW:MODE:HIGH, normal:MEAN:DEVIATION, lognormal:MEAN:DEVIATION or discrete:VALUE:WEIGHT:VALUE:WEIGHT…
    .value = PATH[=DISTRIBUTION]
    .default = triangular, a tenth either side of the present value
simulate-threshold = The value that the result should not miss
    .value = VALUE
    .default = 0
simulate-miss = The side of the threshold that is a miss
    .value = SIDE
    .default = below
simulate-correlate = The rank correlation of two drawn inputs, from -1 to 1
    .value = PATH,PATH=VALUE
simulate-sampling = With latin, each input covers its distribution evenly
    .value = METHOD
    .default = random
simulate-trials = The number of trials
    .value = N
    .default = 10000
simulate-seed = The same seed gives the same answer
    .value = N
    .default = 1
simulate-threads = The threads to use; the answer does not depend on it
    .value = N
    .default = one for each core
optimise = Find the inputs at which a result is greatest or least
    .examples =
        rozvaha optimise loan principal=2000000 rate=5 --vary years=5:30 \
          --whole years --minimise total_interest --subject-to "payment <= 15000"
optimise-vary = An input to choose, with its bounds
    .value = PATH=LOW:HIGH
    .default = half its value either side
optimise-whole = A varied input that takes whole numbers only
    .value = PATH
optimise-maximise = The result to make as great as it can be
    .value = PATH
optimise-minimise = The result to make as small as it can be
    .value = PATH
optimise-subject-to = Two formulas joined by <=, >= or =
    .value = CONSTRAINT
bridge = Split a scenario's effect among the inputs that it changes
bridge-scenario = The scenario that the bridge leads to
    .value = NAME
    .default = the one in force, or the first
compare = Show a session's scenarios side by side
compare-result = A result to show
    .value = PAGE.PATH
    .default = the key figures, and all single results that differ
compare-scenario = A scenario to set beside the base
    .value = NAME
    .default = all

## The lab

lab = List, check, export and mark exercises
lab-list = List the exercises
lab-show = Print an exercise, with the figures of one seed
    .examples = rozvaha lab show annuity-loan --seed 42 --solution
lab-show-exercise = An exercise's id, as “rozvaha lab list” prints it
    .value = EXERCISE
lab-show-seed = Picks the figures, as a student's number does
    .value = SEED
    .default = as written
lab-show-solution = Add the hints, the answers and their working
lab-check = Check a pack of exercises, or the shipped ones
lab-check-pack = A teacher's pack
    .value = PACK.ron
    .default = the shipped exercises
lab-export = Write variants of exercises for Moodle, or as test sheets to print
    .examples = rozvaha lab export annuity-loan simple-interest --variants 4 -o test.html
lab-export-exercises = Ids, as “rozvaha lab list” prints them
    .value = EXERCISE
    .default = all of the packs, or else of the course
lab-export-assignment = Take the exercises, their points and the title from an assignment
    .value = ASSIGNMENT.ron
lab-export-variants = How many variants; their seeds are 1, 2 and so on
    .value = N
lab-export-seed-prefix = Put this before the number in each seed, so that students cannot look the answers up
    .value = TEXT
    .default = none
lab-export-format = Moodle XML with a category of cloze questions for each exercise, or test sheets with an answer key in a second file
    .value = FORMAT
    .default = html if -o ends in .html, else moodle
lab-export-key = Write the answer key of the sheets here
    .value = FILE
    .default = beside -o, ending in -key.html
lab-mark = Mark handed-in sessions afresh, into one table
    .examples = rozvaha lab mark handed-in --assignment homework.ron -o marks.xlsx
lab-mark-files = Students' session files, or folders of them
    .value = FILE.ron
lab-mark-assignment = Mark only the exercises of this assignment, and give points
    .value = ASSIGNMENT.ron
lab-mark-roster = The class, with names and seeds: checks the seeds and lists who is missing
    .value = ROSTER.csv
lab-mark-by-exercise = A row for each exercise started, instead of one for each file
lab-mark-comments = A row for each written comment, beside its model answer
