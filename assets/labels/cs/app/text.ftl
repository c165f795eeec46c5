verbatim = { $text }
at-place = { $place }: { $cause }
yes = ano
no = ne

## Panes

pane-time-value = Časová hodnota peněz
pane-financing = Financování
pane-investment = Investice a riziko
pane-capital = Kapitál
pane-depreciation = Odpisy
pane-cost-volume = Náklady, objem, zisk
pane-costing = Kalkulace nákladů
pane-planning = Plány a odchylky
pane-working-capital = Pracovní kapitál
pane-production = Výroba
pane-start-up = Založení podniku
pane-profit-cash = Zisk a peníze
pane-analysis = Finanční analýza
pane-outlook = Plán a hodnota podniku
law-year = české právo { $year }
law-year-assumed = právo { $year } není známo
law-not-known = Právo roku { $year } není známo; ověřte si sazby a limity. Řídí se zákony ve znění z roku { $nearest }.
law-wants-year = rok právní úpravy je celé číslo od { $first } do { $last }

## Reading what is typed

read-multiple = „{ $text }“ není číslo; { $number } zapíšete jako „{ $spelt }“
read-not-a-number = „{ $text }“ není číslo
read-bad-groups = „{ $text }“ není číslo: tisíce se oddělují po třech číslicích
read-too-large = „{ $text }“ je příliš velké číslo
read-ambiguous = „{ $text }“ je dvojznačné: napište { $whole },{ $rest } (desetinné), nebo { $whole } { $rest }
read-as-one-number = „{ $text }“ se čte jako jediné číslo { $number }; hodnoty seznamu se oddělují „;“
read-list-with-commas = { $cause }; hodnoty seznamu se oddělují „;“
read-not-a-date = „{ $text }“ není datum: pište 1. 3. 2024 nebo 2024-03-01
read-no-such-date = den „{ $text }“ v kalendáři není
read-date-for-number = „{ $text }“ je datum, ale sem patří číslo
read-percent-not-wanted = sem nepatří procento
read-money-not-wanted = sem patří procento, ne částka
read-not-a-flag = „{ $text }“ není ano ani ne
read-no-such-option = „{ $text }“ není žádná z voleb: { $options }

## Ranges and faults

range-between = { $low } až { $high }
range-at-least = nejméně { $bound }
range-above = více než { $bound }
range-at-most = nejvýše { $bound }
range-below = méně než { $bound }
range-both = { $low } a { $high }
problem-missing = je třeba vyplnit
problem-out-of-range = musí být { $range }
problem-not-whole = musí být celé číslo
problem-unreadable = zápis nedává hodnotu
problem-too-few-rows = { $count ->
        [one] potřebuje alespoň jeden řádek
        [few] potřebuje alespoň { $count } řádky
       *[other] potřebuje alespoň { $count } řádků
    }
problem-too-many-rows = tabulka smí mít nejvýše { $limit } řádků
problem-no-such-row = v tabulce { $table } takový řádek není
problem-duplicate = stejný název už má jiný řádek

## Undefined results and the working

undefined-blank = zadejte: { $label }
undefined-invalid = opravte: { $label }
undefined-zero = { $label }: hodnota je nulová
undefined-not-positive = { $label }: hodnota není kladná
working-interim = mezivýsledek
working-undefined = nedefinováno: { $reason }
working-entered = zadaný vstup
working-default = nevyplněný vstup, platí výchozí hodnota
working-fixed = dáno zadáním a zvoleným režimem, bez výpočtu
working-given = z hodnot: { $operands }
working-residual = zbytek po dosazení { $residual }
working-title = Postup výpočtu
grid-inputs = Zadání
grid-results = Výsledky
pane-own = Vlastní výpočty
