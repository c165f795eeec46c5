import-at-cell = { $source }, buňka { $cell }: { $cause }
import-note = poznámka
import-more-notes = a další poznámky: { $count }
import-wants-key = „{ $text }“ nemá tvar KLÍČ=SOUBOR
import-wants-column = „{ $text }“ nemá tvar KLÍČ=SLOUPEC
import-wants-pages = „{ $text }“ není seznam stran, jako je 12-15,18
import-pages-unmatched = strany se zadávají jednou pro všechna PDF, nebo pro každé zvlášť; počet PDF mezi tabulkami: { $count }
import-second-session = otevřít lze jen jednu práci a tento soubor není určen k importu
import-with-option = { $cause }; rozhodne { $option }

## Files

import-empty = soubor je prázdný
import-unknown-format = toto není CSV, TSV, XLSX, XLS ani ODS; otevřete soubor v tabulkovém procesoru a uložte jej jako XLSX
import-damaged = sešit je poškozený, chráněný heslem nebo neznámého druhu ({ $cause })
import-malformed = sešit je poškozený
import-unpacked-too-large = sešit smí mít po rozbalení nejvýše 200 MB
import-too-many-cells = soubor smí mít nejvýše 5 milionů buněk
import-too-many-columns = soubor smí mít nejvýše 16 384 sloupců
import-row-too-large = řádek { $row } je delší než 2 MB
import-open-quote = na řádku { $row } začínají uvozovky, které nikde nekončí
import-no-such-sheet = sešit nemá list „{ $name }“
import-several-sheets = tabulka je na více listech: { $names }
import-sheets-unread = nenačtené listy: { $names }
import-sheets-hidden = skryté listy se načtou, jen když je zvolíte: { $names }
import-only-hidden = všechny neprázdné listy jsou skryté: { $names }
import-merged = sloučená buňka platí pro každý řádek, který pokrývá

## Cells

import-uncomputed = vzorec je uložen bez hodnoty; otevřete sešit v tabulkovém procesoru a znovu jej uložte
import-ambiguous-number = „{ $text }“ je nejednoznačné: ze souboru není poznat, zda znak odděluje desetinná místa, nebo tisíce
import-ambiguous-date = „{ $text }“ je nejednoznačné: není poznat, zda je první den, nebo měsíc
import-presumed-decimal = „{ $text }“ je čteno jako desetinné číslo, ne jako tisíce
import-presumed-points = „{ $text }“ je čteno jako { $text } %; podíly zapište se znakem %

## Tables with headings

import-no-such-table = list nemá vstupní tabulku „{ $name }“
import-no-headings = chybí řádek záhlaví; očekávají se sloupce: { $expected }
import-no-rows = pod záhlavím nejsou žádné řádky
import-heading-twice = záhlaví „{ $text }“ označuje týž sloupec jako jiné
import-row-too-long = řádek má více buněk než záhlaví; číslo s čárkou musí být v uvozovkách
import-no-such-row = tabulka { $table } nemá řádek „{ $name }“; vyplňte nejprve ji
import-row-twice = řádek „{ $name }“ je v souboru dvakrát
import-unknown-heading = záhlaví „{ $text }“ není známé, jeho hodnoty se nenačetly
import-numbering = sloupec „{ $text }“ jen čísluje řádky a nenačetl se
import-counted-from-zero = „{ $text }“ se počítá od 0, ale tabulka od 1: řádek označený 0 se stal řádkem 1; patří-li do jiného vstupu, odstraňte jej
import-no-heading = „{ $text }“ nemá záhlaví, nenačteno
import-taken-as = „{ $text }“ je načteno jako { $label }
import-taken-by-position = soubor nemá záhlaví; sloupec je načten jako { $label }
import-unit-kept = „{ $text }“: částky zůstávají v této jednotce, nepřepočítávají se
import-column-missing = chybí sloupec { $label } ({ $key })
import-nothing-read = nenačetly se žádné částky
import-with-unread = { $cause }; neznámá záhlaví: { $names }
import-no-such-column = soubor nemá sloupec „{ $name }“
import-no-such-key = tabulka nemá sloupec „{ $name }“
import-columns-unread = nenačtené sloupce: { $names }
import-by-years = řádky jsou zařazeny podle let ve sloupci „{ $text }“
import-years-empty = roky bez částky mají nulový tok: { $years }
import-balance-skipped = zůstatek není pohyb, a je proto vynechán
import-direction = tento sloupec určuje znaménka částek: výdaje jsou záporné
import-no-direction = z „{ $text }“ není poznat, zda jde o příjem, nebo o výdaj
import-currencies = částky v { $other } nelze spojit s částkami v { $one }; importujte každou měnu zvlášť
import-role-amount = Nebo částka se znaménkem
import-role-receipt = Nebo příjem
import-role-payment = a výdaj
import-total-skipped = součtový řádek „{ $text }“ je vynechán
import-units-skipped = řádek s jednotkami („{ $text }“) je vynechán; částky se nepřepočítávají
import-remark-skipped = poznámka „{ $text }“ je vynechána
import-above-unread = čísla před záhlavím se nenačetla
import-rest-unread = odsud dál se nic nenačetlo

## Statutory forms

import-no-statements = nenašla se rozvaha, výkaz zisku a ztráty ani tabulka se záhlavím jako period, total_assets, equity
import-no-amounts = výkazy neobsahují žádné částky
import-unknown-line = řádek „{ $text }“ není rozpoznán, nenačten
import-by-designation = „{ $text }“ je jen podle označení načteno do řádku { $line }
import-no-periods = nad řádkem „{ $text }“ není záhlaví s obdobími, nenačten
import-columns-presumed = výkaz nemá záhlaví; sloupce jsou čteny v úředním pořadí, běžné období před minulým
import-headings-shifted = částky nestojí přímo pod záhlavím; každý sloupec patří k záhlaví vlevo od něj
import-column-without-period = sloupec nepatří žádnému období, nenačten
import-other-statement = „{ $text }“ se nenačítá
import-no-year = výkazy neuvádějí rok, období se proto jmenují Minulé a Běžné
import-units-mixed = výkazy jsou v různých jednotkách; vše je převedeno na tisíce
import-other-unit = aktiva období { $one } a { $other } se liší o několik řádů; ověřte, že jsou obě ve stejných jednotkách
import-not-thousands = výkazy nejsou v tisících Kč; částky zůstávají tak, jak jsou
import-negative-costs = náklady jsou uvedeny se znaménkem minus a načteny jako kladné
import-transfer = „{ $text }“ se nenačítá a projeví se v kontrole čistého zisku
import-lumped-receivables = pohledávky nejsou rozděleny a počítají se jako krátkodobé
import-lumped-payables = závazky nejsou rozděleny a počítají se jako krátkodobé
import-lumped-bank-loans = bankovní úvěry nejsou rozděleny a počítají se jako krátkodobé
import-lumped-loans = závazky nejsou rozepsány, případné úvěry v nich zůstávají
import-lumped-output = výkony nejsou rozepsány a počítají se jako tržby za výrobky a služby
import-lumped-consumption = výkonová spotřeba není rozepsána a zahrnuje i náklady na prodané zboží
import-period-kept = období { $period } už je vyplněno a zůstává beze změny; zde se liší řádků: { $count }
import-period-replaced = období { $period } už bylo vyplněno; přepsaných řádků: { $count }
import-mismatches = výkazy nesouhlasí, počet nesrovnalostí: { $count }; ukáže je list Účetní výkazy (statements)

## In the app

command-import = Importovat tabulku nebo výkazy ze souboru…
import-clipboard = schránka
import-reading = Načítá se…
import-title = Import: { $name }
import-no-table-here = Tento list nemá žádnou tabulku a v souboru nejsou účetní výkazy. Otevřete list, do kterého tabulka patří.
import-setting-table = Do tabulky
import-setting-rows = Dosavadní řádky ({ $count })
import-setting-periods = Dosavadní období ({ $count })
import-setting-sheet = List sešitu
import-setting-mark = Desetinný oddělovač
import-setting-dates = Zápis data
import-setting-pages = Strany
import-type-pages = jiné napište, např. 12-15
import-setting-firms = Různé firmy
import-merge = spojit
import-apart = nespojovat
import-setting-columns = Sloupce
import-by-headings = podle záhlaví
import-place-columns = → přiřadí je ručně
import-no-column = žádný
import-hint-add = Přidat soubor
import-keep = ponechat a přidat nové
import-replace = nahradit
import-by-contents = podle obsahu
import-comma = čárka: 1.234,50
import-point = tečka: 1,234.50
import-day-first = den/měsíc/rok
import-month-first = měsíc/den/rok
import-refused = Nelze importovat
import-notes = Poznámky ({ $count })
import-placed-rows =
    Co se kam načte: { $count ->
        [one] 1 řádek
        [few] { $count } řádky
       *[other] { $count } řádků
    }
import-placed-periods = Co se kam načte: { $count } období
import-nothing-yet = Zatím se nic nezměnilo. Import půjde vrátit jedním krokem.
import-hint-accept = Importovat
import-hint-at-cursor = Vložit od kurzoru
import-done-rows =
    { $count ->
        [one] Načten 1 řádek
        [few] Načteny { $count } řádky
       *[other] Načteno { $count } řádků
    }. Import vrátíte klávesami Ctrl+Z.
import-done-periods =
    { $count ->
        [few] Načtena
       *[other] Načteno
    } { $count } období. Import vrátíte klávesami Ctrl+Z.
