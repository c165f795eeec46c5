## Questions and their marking

lab-your-choice = Vaše volba
lab-row = řádek { $row }
lab-precision = na { $unit }
lab-rounded-up = zaokrouhleno nahoru z { $exact }
lab-precision-whole = na jednotky
lab-precision-tens = na desítky
lab-precision-hundreds = na stovky
lab-precision-thousands = na tisíce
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
lab-two-kinds = úloha má buď given a ask, nebo right a wrong, nebo parts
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

## Cases and diagnoses from the working

lab-case = Případová studie
lab-part = Část { $part }/{ $whole }
lab-your-result = váš výsledek
lab-precision-formula = vzorec
lab-precision-comment = slovy
lab-carried = Správně vzhledem k vaší dřívější odpovědi; bod ztrácíte jen za ni.
lab-written = Komentář je zapsán; ohodnotí ho vyučující.
lab-part-done = Tato část je hotová.
lab-how-on = Enter pokračuje dál.
lab-how-comment = Napište několik vět a stiskněte Enter; upravíte je klávesou F2.
lab-how-formula = Sestavte vzorec z názvů uvedených v zadání a stiskněte Enter.
lab-case-no-model = V případové studii se odpovídá; model se nevyplňuje.
lab-formula-wrong = Tento vzorec hledanou veličinu nedává.
lab-formula-by-chance = Pro čísla ze zadání vzorec vychází, pro jiná ne. Místo čísel použijte názvy.
lab-no-factor = Tolik vychází, když se vynechá jedno násobení ({ $label }).
lab-no-divisor = Tolik vychází, když se vynechá jedno dělení ({ $label }).
lab-step = To je teprve mezivýsledek; výpočet ještě pokračuje.
lab-named-step = To je teprve mezivýsledek: { $label }.

## Cases, and advice to an author

lab-parts = případová studie má nejvýše { $most } částí a ty už vlastní části nemají
lab-bad-part-id = „{ $id }“ nemůže být id části: použijte 1 až 60 písmen, číslic, spojovníků a podtržítek
lab-formula-of-no-figure = vzorec lze žádat jen pro číselný výsledek
lab-model-formula = vzorový vzorec tento výsledek nedává, buď pro zadaná čísla, nebo pro jiná
lab-idle-slip = chyba ve slips uvádí vstup, na kterém odpověď nezávisí, nebo odpověď nemění
lab-advice = doporučení: { $cause }
lab-no-sentence = otázka je jen popisek; napište ji do pole text celou větou
lab-no-unit = částka nemá jednotku; uveďte ji v poli unit
lab-many-options = otázka nabízí příliš mnoho možností
lab-few-variants = počet různých zadání ve { $seeds } variantách je jen { $count }; rozšiřte vary nebo zkraťte keep

## The class

lab-not-an-assignment = zadání má pole exercises, které každému id úlohy přiřazuje body
lab-listed-twice = úloha je uvedena dvakrát
lab-assignment-example = { $cause }; příklad zadání: { $example }
lab-bad-points = body jsou kladné číslo, nejvýše { $most }
lab-not-a-roster = seznam má na každém řádku studenta a sloupce „jméno“ a „varianta“
lab-roster-seed-twice = variantu „{ $seed }“ už má jiný student
lab-roster-quote = chybí koncová uvozovka
lab-points = Body
lab-out-of = Maximum
lab-question = Otázka
lab-comment = Komentář
lab-model-answer = Vzorová odpověď
lab-not-handed-in = chybí: neodevzdáno
lab-blank-seed = prázdná varianta
lab-other-seed = varianta neodpovídá seznamu, kde je „{ $seed }“
lab-seed-of = tuto variantu má v seznamu „{ $name }“
lab-not-on-roster = jméno ani varianta neurčují studenta ze seznamu
lab-same-seed = stejná varianta jako { $file }
lab-same-student = stejný student jako { $file }
lab-comments-to-read = komentářů k přečtení: { $count } (--comments)
lab-forgeable = Výsledky vzniklé na studentově vlastním počítači lze zfalšovat.
lab-export-test = Test
lab-export-key = klíč
lab-export-variant = Varianta
lab-export-name = Jméno
lab-export-points = { $points } b.
lab-export-date = datum ve tvaru 1. 3. 2026
lab-export-no-field = úloha nemá otázku, kterou by Moodle uměl ohodnotit
lab-export-left-out = vzorce a komentáře Moodle hodnotit neumí, proto byly vynechány
lab-export-set-mark = body nelze rozdělit na stejné celočíselné váhy polí Moodlu; v testu nastavte maximální známku úlohy na { $points }
lab-export-key-written = Klíč je v souboru { $path }.
lab-export-no-key = Klíč se nezapsal; zadejte pro něj soubor přes --key.
lab-export-key-apart = klíč musí být v jiném souboru než zadání
lab-export-key-unwanted = --key patří jen k formátu html
