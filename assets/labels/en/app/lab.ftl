## Questions and their marking

lab-your-choice = Your choice
lab-row = row { $row }
lab-precision = to { $unit }
lab-precision-whole = to whole units
lab-precision-date = a date
lab-hints = Hints
lab-solution = Solution
lab-no-such-option = “{ $text }” is not among the options
lab-not-given = “{ $name }” is not among the given values
lab-wrong = That is not right.
lab-near = Close, but not to the precision asked for. Do not round along the way.
lab-opposite-sign = The size is right, but the sign is the opposite.
lab-neighbour = That is the figure from a neighbouring row: { $label }.
lab-other-result = That is another result: { $label }.
lab-other-convention = That is the figure for “{ $label }: { $other }”; here it is “{ $given }”.
lab-left-out = That is the figure with “{ $label }” left out.
lab-100-times-more = That is 100 times too large. Did you mix up a percentage and a fraction?
lab-100-times-less = That is 100 times too small. Did you mix up a percentage and a fraction?
lab-1000-times-more = That is 1 000 times too large. Answer in the units of the story.
lab-1000-times-less = That is 1 000 times too small. Answer in the units of the story.
lab-model-missing = still missing
lab-model-differs = does not match the story
lab-model-surplus = the story gives no such figure
lab-model-few-rows = rows are missing
lab-model-many-rows = there are more rows than in the story

## Packs and their faults

lab-not-a-pack = the file is not a pack of exercises, which has the fields format, id and exercises
lab-unknown-exercise = there is no exercise “{ $name }”
lab-bad-id = “{ $id }” cannot be an id: use 1 to 60 letters, digits, points, hyphens and underscores
lab-id-taken = another exercise already has this id
lab-missing = missing
lab-one-language = the text in { $code } is missing
lab-options = multiple choice needs one option in right and 1 to { $most } in wrong
lab-two-kinds = an exercise has either given and ask, or right and wrong
lab-unclosed = the closing brace is missing after “{ $text }”
lab-unstated = the text ({ $code }) does not state the given value { $path }; put its key in braces
lab-unused = { $path } is given, but the text ({ $code }) does not state it and the worksheet does not use it in this mode
lab-answer-undefined = the answer is undefined: { $reason }
lab-answer-is-text = text can be asked for only if it is the name of a given row
lab-model-unfit = the given values do not differ from an empty worksheet
lab-starts-solved = the exercise is solved from the start
lab-asked-twice = this result is asked for twice
lab-right-refused = the result as the worksheet shows it would be refused; lower places
lab-wrong-accepted = a wrong answer cannot be told from the right one
lab-too-coarse = the answer rounds to zero; raise places
lab-in-variant = seed { $seed }: { $cause }
lab-checked = No faults. Exercises checked: { $count }, each as written and in { $variants } variants.
lab-draft-no-results = an exercise needs a worksheet that has results and no faulty inputs
lab-draft-comment = A pack of rozvaha exercises. Reword story and hints, then try it with `rozvaha lab check`.
lab-draft-hint = Write down what is given and what is asked.

## Tables

lab-exercise = Exercise
lab-sheet = Worksheet
lab-title = Title
lab-file = File
lab-student = Student
lab-seed = Seed
lab-note = Note
lab-count-started = Started
lab-count-solved = Solved
lab-count-unaided = Unaided
lab-count-modelled = Modelled
lab-count-right = Right
lab-count-questions = Questions
lab-count-attempts = Attempts
lab-count-hints = Hints
lab-count-solutions_shown = Solutions
lab-unreadable = unreadable: { $cause }
lab-unmarked = exercises left unmarked: { $count }, such as “{ $first }”; name their pack with --pack
lab-no-work = no exercise was started
