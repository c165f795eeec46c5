## Questions and their marking

lab-your-choice = Vaše volba
lab-row = řádek { $row }
lab-precision = na { $unit }
lab-precision-whole = na jednotky
lab-precision-date = datum
lab-hints = Rady
lab-solution = Řešení
lab-no-such-option = „{ $text }“ není mezi možnostmi
lab-not-given = „{ $name }“ není mezi zadanými hodnotami
lab-wrong = To není správně.
lab-near = Jste blízko, ale ne na požadovanou přesnost. Nezaokrouhlujte mezivýsledky.
lab-opposite-sign = Velikost souhlasí, ale znaménko je opačné.
lab-neighbour = To je hodnota ze sousedního řádku: { $label }.
lab-other-result = To je jiná veličina: { $label }.
lab-other-convention = Tolik vychází pro „{ $label }: { $other }“; v zadání je „{ $given }“.
lab-left-out = Tolik vychází, když se vynechá údaj „{ $label }“.
lab-100-times-more = Výsledek je stokrát větší. Nezaměnili jste procenta a desetinné číslo?
lab-100-times-less = Výsledek je stokrát menší. Nezaměnili jste procenta a desetinné číslo?
lab-1000-times-more = Výsledek je tisíckrát větší. Odpovídejte v jednotkách zadání.
lab-1000-times-less = Výsledek je tisíckrát menší. Odpovídejte v jednotkách zadání.
lab-model-missing = ještě chybí
lab-model-differs = neodpovídá zadání
lab-model-surplus = zadání takový údaj neuvádí
lab-model-few-rows = chybějí řádky
lab-model-many-rows = řádků je víc než v zadání

## Packs and their faults

lab-not-a-pack = soubor není sada úloh; ta má pole format, id a exercises
lab-unknown-exercise = úloha „{ $name }“ neexistuje
lab-bad-id = „{ $id }“ nemůže být id: použijte 1 až 60 písmen, číslic, teček, spojovníků a podtržítek
lab-id-taken = stejné id už má jiná úloha
lab-missing = chybí
lab-one-language = chybí text v jazyce { $code }
lab-options = výběr z možností potřebuje jednu správnou (right) a 1 až { $most } chybných (wrong)
lab-two-kinds = úloha má buď given a ask, nebo right a wrong
lab-unclosed = za „{ $text }“ chybí pravá složená závorka
lab-unstated = text ({ $code }) neuvádí zadanou hodnotu { $path }; vložte její klíč ve složených závorkách
lab-unused = hodnota { $path } je zadána, ale text ({ $code }) ji neuvádí a list ji v tomto režimu nepoužívá
lab-answer-undefined = odpověď není definována: { $reason }
lab-answer-is-text = na text se lze ptát, jen pokud je názvem některého zadaného řádku
lab-model-unfit = zadání se neliší od prázdného listu
lab-starts-solved = úloha je vyřešená od začátku
lab-asked-twice = na tento výsledek se úloha ptá dvakrát
lab-right-refused = výsledek tak, jak ho list zobrazuje, by neprošel; snižte places
lab-wrong-accepted = chybnou odpověď nelze odlišit od správné
lab-too-coarse = odpověď se zaokrouhlí na nulu; zvyšte places
lab-in-variant = varianta { $seed }: { $cause }
lab-checked = Bez chyb. Zkontrolováno úloh: { $count }, každá v původním zadání a ve { $variants } variantách.
lab-draft-no-results = úlohu lze založit jen z listu, který má výsledky a nemá chybné vstupy
lab-draft-comment = Sada úloh pro rozvahu. Přepište story a hints a ověřte ji příkazem `rozvaha lab check`.
lab-draft-hint = Vypište si, co je zadáno a co se hledá.

## Tables

lab-exercise = Úloha
lab-sheet = List
lab-title = Název
lab-file = Soubor
lab-student = Student
lab-seed = Varianta
lab-note = Poznámka
lab-count-started = Začato
lab-count-solved = Vyřešeno
lab-count-unaided = Samostatně
lab-count-modelled = Modelem
lab-count-right = Správně
lab-count-questions = Otázek
lab-count-attempts = Pokusů
lab-count-hints = Rad
lab-count-solutions_shown = Řešení
lab-unreadable = nelze přečíst: { $cause }
lab-unmarked = neohodnocené úlohy: { $count }, např. „{ $first }“; zadejte jejich sadu přes --pack
lab-no-work = žádná úloha nebyla začata
