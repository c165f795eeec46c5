## Units. `.in-labels` lists the endings of labels that only repeat the unit.

unit-crowns = Kč
unit-years = { $count ->
        [one] year
       *[other] years
    }
    .in-labels = (years)|in years
unit-months = { $count ->
        [one] month
       *[other] months
    }
    .in-labels = (months)|in months
unit-days = { $count ->
        [one] day
       *[other] days
    }
    .in-labels = (days)|in days
unit-hours = h
    .in-labels = (hours)|(h)|in hours
unit-periods = { $count ->
        [one] period
       *[other] periods
    }
    .in-labels = (periods)
unit-pieces = { $count ->
        [one] unit
       *[other] units
    }
    .in-labels = (units)
unit-times = ×
unit-points = pp

## Answers

answer-unknown = No answer: { $reason }.
answer-in-doubt = An input is in doubt, so check it first.
