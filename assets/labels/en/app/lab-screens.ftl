command-lab = The lab: a course of exercises
    .hint = Lab
command-glossary = Czech–English glossary
command-lab-student = The lab: the student's name…
command-lab-seed = The lab: the seed of the figures…
command-lab-reset = The lab: reset all progress…
command-lab-open-pack = Open a teacher's pack of exercises…
command-lab-close-pack = Close a teacher's pack…
command-lab-draft = Start an exercise from this worksheet…
lab-found-exercise = Exercise: { $title }
lab-found-term = Term: { $name }
lab-resume = The session holds work in the lab; F10 returns to it.

## Keys

lab-keys = Keys
lab-keys-course = Move among the topics and their exercises
lab-keys-open = Open the exercise
lab-keys-type = Type an answer: a number or a formula
lab-keys-pick = Pick among the options; also by a letter
lab-keys-submit = Hand the answer in
lab-keys-edit = Edit the last answer
lab-keys-question = Go to another question
lab-keys-story = Scroll the story
lab-keys-option = Change a choice; list its options
lab-keys-rows = Insert and delete a row
lab-keys-undo = Undo and redo
lab-keys-general = Save, switch the language, quit
lab-do-help = Help
    .hint = Help
lab-do-find = Find an exercise, a term or a command
    .hint = Find
lab-do-as-model = Open the exercise as a model to fill in
    .hint = Model
lab-do-student = Enter the student's name
    .hint = Name
lab-do-seed = Choose the seed of the figures
    .hint = Seed
lab-do-reset-selected = Reset the selected exercise or topic
    .hint = Reset
lab-do-reset-all = Reset all progress
lab-do-open-pack = Open a teacher's pack
    .hint = Pack
lab-do-close-pack = Close a teacher's pack
lab-do-leave = Back to the worksheets
    .hint = Back
lab-do-hint = The next hint
    .hint = Hint
lab-do-solution = The solution with its working
    .hint = Solution
lab-do-way = Switch between answering and modelling
    .hint = Model
lab-do-check = Check the model or the answer
    .hint = Check
lab-do-worksheet = Open as an ordinary worksheet, for what-if
    .hint = What if
lab-do-next = The next exercise
    .hint = Next
lab-do-previous = The previous exercise
lab-do-reset = Start the exercise over
lab-do-course = Back to the course
    .hint = Course

## The course

lab-about = Take the exercises in any order. Either type the answers, or fill in the worksheet from the story as a model. Your work is part of the session: save it with Ctrl+S, and hand that file in.
lab-chapters = Topics
lab-multiple-choice = Multiple choice
lab-mark-solved = solved
lab-mark-aided = solved after a look at the solution
lab-mark-started = started
lab-not-started = not started
lab-right-of = { $part } of { $whole } right
lab-solved-of = { $part } of { $whole } solved
lab-attempts = { $count } { $count ->
        [one] attempt
       *[other] attempts
    }
lab-hints-taken = { $count } { $count ->
        [one] hint
       *[other] hints
    }
lab-solutions-shown = { $count } { $count ->
        [one] solution shown
       *[other] solutions shown
    }
lab-student-unset = F2 enters a name
lab-seed-unset = none; F3 sets one
lab-student-note = The teacher sees this name when marking your file.
lab-seed-note = Your student number, or any other text, gives every exercise figures of its own. Blank gives them as written.
lab-too-long = use at most { $limit } characters
lab-ask-seed = Another seed gives other figures, so all your work so far will be erased.
lab-ask-reset = Erase your work on the exercise “{ $title }”?
lab-ask-reset-chapter = Erase your work on every exercise in “{ $title }”?
lab-ask-reset-all = Erase your work on every exercise of the course?
lab-answer-reset = Erase
lab-nothing-to-reset = There is no work to erase here.
lab-pack-missing = A pack is left out: { $cause }. Ctrl+W closes it.
lab-no-pack = No teacher's pack is open.
lab-draft-title = File for the new pack of exercises
lab-draft-file = pack
lab-session-file = lab
lab-draft-exists = the file exists already; choose another name
lab-drafted = Reword the story and the hint in a text editor: { $path }

## An exercise

lab-story = Story
lab-answers = Answers
lab-explanation = Explanation
lab-names = Names that a formula may use
lab-more-lines = { $count } { $count ->
        [one] line
       *[other] lines
    }
lab-hint-number = Hint { $part }/{ $whole }:
lab-no-more-hints = There are no more hints; Ctrl+E shows the solution.
lab-how-figure = Type a number, or a formula such as 1000*1.05^3, and press Enter.
lab-how-percent = Type a percentage, as 12.5 or as a formula such as 50/400*100, and press Enter.
lab-how-date = Type a date, such as 2026-03-01, and press Enter.
lab-how-pick = Space picks and Enter confirms: { $options }
lab-how-list = Pick with the arrows or a letter, and confirm with Enter.
lab-how-model = Fill in the worksheet from the story. Tab moves on, and Ctrl+G checks it.
lab-right = Right.
lab-already-right = This answer is right already. Ctrl+U starts the exercise over.
lab-solved = Solved.
lab-solved-by-model = Solved by a model. You may answer the questions too.
lab-modelled = Solved: the model matches the story. F9 shows its results.
lab-to-mend = To mend ({ $count }): { $list }
lab-no-model = A multiple-choice question has no model.
lab-course-ends = The course has no further exercise in that direction.
lab-ask-reveal = This gives the answers away, and your progress will say so.
lab-answer-show = Show
lab-ask-shared = Other worksheets of the session share the table “{ $table }”. The exercise's rows will replace theirs; Ctrl+Z brings them back.
lab-opened = Change any input and watch the results. F10 returns to the lab.
