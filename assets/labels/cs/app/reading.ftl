## Units. `.in-labels` lists the endings of labels that only repeat the unit.

unit-crowns = Kč
unit-years = { $count ->
        [one] rok
        [few] roky
        [many] roku
       *[other] let
    }
    .in-labels = (roky)|(let)|v letech
unit-months = { $count ->
        [one] měsíc
        [few] měsíce
        [many] měsíce
       *[other] měsíců
    }
    .in-labels = (měsíce)|v měsících
unit-days = { $count ->
        [one] den
        [few] dny
        [many] dne
       *[other] dní
    }
    .in-labels = (dny)|(dní)|ve dnech
unit-hours = h
    .in-labels = (hodiny)|(h)|v hodinách
unit-periods = období
    .in-labels = (období)
unit-pieces = ks
    .in-labels = (ks)
unit-times = ×
unit-points = p. b.

## Answers

answer-unknown = Nelze odpovědět – { $reason }.
answer-in-doubt = O jednom ze vstupů jsou pochybnosti, nejprve jej ověřte.
