sheet-title = Scratchpad and assumptions
sheet-name = Scratchpad
sheet-purpose = Computes what fits no other worksheet. A named row can be used in a formula anywhere in the session, so common assumptions belong here too.
sheet-conventions =
    A formula starts with an equals sign, and a semicolon separates a function's arguments. A list is [1; 2; 3] and a date DATE(2024; 3; 1).
    Financial functions have a spreadsheet's argument order and signs: what you pay is negative.
sheet-pitfalls =
    Write a rate with its percent sign: 8 % is 0.08, whereas 8 is eight. In a question, follow the unit in the note.
    An input of the formula's own worksheet wins over a scratchpad row of the same name.

rows = Rows
rows-name = Name
    .help = Any formula can use the value under this name.
formula = Formula
    .help = A number, or a formula such as =unit_price*1.21.
note = Note
values = Values
value = Value
chart-values = Chart of values

answer = The last row gives { $name } = { $value }.
    .short = { $value }
answer-unnamed = The last row gives { $value }.
    .short = { $value }
answer-empty = Name a figure here, and any formula in the session can use it.
    .short = empty
answer-own = { $sentence }
    .short = { $first }

assumptions = Assumptions
figures = Figures
key_figures = Key figures
label = Figure
figure = Value
    .help = A formula. The first four figures stand under the answer.
charted = In chart
answers = Answers
when = When
    .help = The first row whose condition holds gives the answer.
tone = Tone
    .good = good
    .watch = watch
    .bad = bad
    .neutral = neutral
sentence = Sentence
    .help = [1] stands for the first figure, [2] for the second, and so on.
chart-figures = Side by side
question = Question
    .help = The title of the page.
least = Usually from
most = Usually up to
in_points = In per cent

warning-in-points = This counts in per cent. Did you mean { $meant }?
warning-too-little = This is below the usual least of { $bound }. Check its sign, and the unit in its note.
warning-too-much = This is above the usual limit of { $bound }. Check the unit in its note.
reason-no-answer-behind = a worksheet behind the question has no answer, so check the assumptions
