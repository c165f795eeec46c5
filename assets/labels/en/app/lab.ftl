## Questions and their marking

lab-your-choice = Your choice
lab-row = row { $row }
lab-precision = to { $unit }
lab-rounded-up = rounded up from { $exact }
lab-precision-whole = to whole units
lab-precision-tens = to tens
lab-precision-hundreds = to hundreds
lab-precision-thousands = to thousands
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
lab-two-kinds = an exercise has either given and ask, or right and wrong, or parts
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

## Cases and diagnoses from the working

lab-case = Case
lab-part = Part { $part } of { $whole }
lab-your-result = your result
lab-precision-formula = a formula
lab-precision-comment = in words
lab-carried = Right for your earlier answer; only that one costs a mark.
lab-written = The comment is kept for your teacher to mark.
lab-part-done = This part is done.
lab-how-on = Enter goes on.
lab-how-comment = Write a few sentences and press Enter; F2 edits them.
lab-how-formula = Build a formula from the names in the story, and press Enter.
lab-case-no-model = A case is answered; it has no model to fill in.
lab-formula-wrong = That formula does not give the figure asked for.
lab-formula-by-chance = That works for the story's figures but not for others. Use names in place of figures.
lab-no-factor = That is the figure with one multiplication left out ({ $label }).
lab-no-divisor = That is the figure with one division left out ({ $label }).
lab-step = That is an intermediate step; the working goes on from there.
lab-named-step = That is an intermediate step: { $label }.

## Cases, and advice to an author

lab-parts = a case has at most { $most } parts, and they have no parts of their own
lab-bad-part-id = “{ $id }” cannot be a part's id: use 1 to 60 letters, digits, hyphens and underscores
lab-formula-of-no-figure = a formula can be asked for only where the result is a number
lab-model-formula = the model formula does not give this result, for the given figures or for others
lab-idle-slip = a slip names an input that the answer does not depend on, or leaves the answer as it is
lab-advice = advice: { $cause }
lab-no-sentence = the question is a mere label; write it as a sentence in text
lab-no-unit = the amount has no unit; give it in unit
lab-many-options = the pick offers too many options
lab-few-variants = { $seeds } seeds give only { $count } sets of figures; add to vary, or keep less

## The class

lab-not-an-assignment = an assignment has the field exercises, which maps each exercise's id to its points
lab-listed-twice = the exercise is listed twice
lab-assignment-example = { $cause }; an example of an assignment: { $example }
lab-bad-points = points are a number above 0, up to { $most }
lab-not-a-roster = a roster has a student in each row, and the columns “name” and “seed”
lab-roster-seed-twice = another student already has the seed “{ $seed }”
lab-roster-quote = a closing quotation mark is missing
lab-points = Points
lab-out-of = Out of
lab-question = Question
lab-comment = Comment
lab-model-answer = Model answer
lab-not-handed-in = missing: nothing handed in
lab-blank-seed = blank seed
lab-other-seed = the seed is not the roster's, which is “{ $seed }”
lab-seed-of = on the roster this is the seed of “{ $name }”
lab-not-on-roster = not on the roster by this name or seed
lab-same-seed = same seed as { $file }
lab-same-student = same student as { $file }
lab-comments-to-read = comments to read: { $count } (--comments)
lab-forgeable = Marks made on a student's own computer can be forged.
lab-export-test = Test
lab-export-key = answer key
lab-export-variant = Variant
lab-export-name = Name
lab-export-points = { $points } pt
lab-export-date = a date, as 2026-03-01
lab-export-no-field = the exercise has no question that Moodle can mark
lab-export-left-out = its formulas and comments are left out, since Moodle cannot mark them
lab-export-set-mark = the points cannot be split into equal whole weights of Moodle's fields; in the quiz, set the question's maximum mark to { $points }
lab-export-key-written = The answer key is in { $path }.
lab-export-no-key = No answer key was written; name its file with --key.
lab-export-key-apart = the answer key needs another file than the sheets
lab-export-key-unwanted = --key goes only with the html format
