import-at-page = { $source }, strana { $page }: { $cause }
import-at-line = { $source }, řádek { $line }: { $cause }
import-at-cell = { $source }, buňka { $cell }: { $cause }
import-note = poznámka
import-more-notes = a další poznámky: { $count }
import-wants-key = „{ $text }“ nemá tvar KLÍČ=SOUBOR
import-wants-column = „{ $text }“ nemá tvar KLÍČ=SLOUPEC
import-wants-pages = „{ $text }“ není seznam stran, jako je 12-15,18
import-pages-unmatched = strany se zadávají jednou pro všechna PDF, nebo pro každé zvlášť; počet PDF mezi tabulkami: { $count }
import-second-session = otevřít lze jen jednu relaci a tento soubor není určen k importu
import-with-option = { $cause }; rozhodne { $option }

## Files

import-empty = soubor je prázdný
import-unknown-format = toto je webová stránka nebo sešit uložený jako XML; otevřete soubor v tabulkovém procesoru a uložte jej jako XLSX
import-damaged = sešit je poškozený, chráněný heslem nebo neznámého druhu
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
import-with-hidden = { $cause }; skryté listy se načtou, jen když je zvolíte: { $names }
import-only-hidden = všechny neprázdné listy jsou skryté: { $names }
import-rows-hidden = skryté řádky se načítají jako ostatní: { $rows }
import-binary-workbook = toto je binární sešit (XLSB), který nelze načíst; uložte jej jako XLSX
import-only-statements = soubor obsahuje výkazy, které patří jen do tabulky periods finanční analýzy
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
import-foreign-account = měnou je { $currency }; částky se nepřepočítávají, i když se zobrazují v Kč
import-period-to-set = některé pohyby leží mimo zúčtovací období; první den, poslední den a počáteční zůstatek se neimportují a je třeba je ještě zadat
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
import-year-presumed = žádný nadpis neuvádí období, předpokládá se proto rok { $year }
import-in-millions = výkazy jsou v milionech; částky zůstávají beze změny
import-foreign-currency = částky jsou v { $currency } a nepřepočítávají se; v { $currency } musí být i ostatní období
import-other-firm = toto jsou výkazy firmy „{ $firm }“, ale { $file } patří firmě „{ $other }“; dvě firmy se bez pokynu nespojují
import-other-size = aktiva celkem za { $period } se zásadně liší od souboru { $other }, jde tedy zřejmě o jinou firmu; dvě firmy se bez pokynu nespojují
import-sign-turned = „{ $text }“ nemá v období { $period } minus; dostává je, protože jen tak sedí součet
import-row-sum = „{ $text }“ v období { $period } nesedí: uvádí { $printed }, ale řádky dávají { $sum }
import-row-net = „{ $text }“ v období { $period } nesedí: netto je { $printed }, ale brutto bez korekce { $sum }
import-period-kept = období { $period } už je vyplněno a zůstává beze změny; zde se liší řádků: { $count }
import-period-replaced = období { $period } už bylo vyplněno; přepsaných řádků: { $count }
import-mismatches = výkazy nesouhlasí, počet nesrovnalostí: { $count }; ukáže je list Účetní výkazy (statements)

## PDF

import-pdf-damaged = PDF je poškozené nebo neúplné; stáhněte je znovu
import-pdf-encrypted = PDF je zašifrované heslem; otevřete je v prohlížeči a uložte kopii bez hesla, nebo zkopírujte a vložte jeho text
import-pdf-too-large = PDF smí mít nejvýše 1 000 stran a 5 milionů písmen a tvarů, po rozbalení 200 MB a číst se 20 sekund; uložte jen strany s výkazy
import-no-such-page = strana { $page } neexistuje; poslední je { $count }
import-no-table-printed = na stranách není žádná tabulka
import-no-assets = na stranách nebyla nalezena aktiva
import-no-capital = na stranách nebyla nalezena pasiva
import-no-income = na stranách nebyl nalezen výkaz zisku a ztráty
import-pages-read = načtené strany: { $pages }
import-pages-other = jako výkazy vypadají i další strany, které načteny nebyly: { $pages }
import-lines-other = jako výkaz vypadá i tabulka od řádku { $line }, která načtena nebyla
import-pages-pictures = tyto strany jsou obrázky (sken) bez čitelného textu: { $pages }; použijte XML daňového přiznání či sbírky listin, export z účetního programu, nebo čísla přepište
import-pages-cipher = písma těchto stran neuvádějí, které znaky zobrazují: { $pages }; použijte XML daňového přiznání či sbírky listin, export z účetního programu, nebo čísla přepište
import-run-on = text přišel o sloupce, částky jsou proto rozlišeny podle číslic; jistější je importovat přímo PDF
import-run-on-guessed = zkontrolujte částky na těchto řádcích, lze je číst i jinak: { $lines }

## XML

import-xml-broken = XML je na řádku { $line } poškozené
import-xml-cut = XML předčasně končí na řádku { $line }
import-xml-doctype = na řádku { $line } je DOCTYPE, který v podání nebývá; entity ani vnější odkazy se nikdy nevyhodnocují
import-xml-unknown = toto XML („{ $name }“) není přiznání k dani z příjmů právnických osob (Pisemnost) ani závěrka ze sbírky listin (UcetniZaverka)
import-xml-other-return = toto je { $name }, { $kind }; výkazy se čtou z přiznání k dani z příjmů právnických osob (DPPDP9)
import-xml-vat = podání k DPH
import-xml-personal = přiznání k dani z příjmů fyzických osob
import-xml-other = podání jiného druhu
import-xml-decree = výkazy jsou podle vyhlášky { $decree }, jako u bank, pojišťoven či neziskových organizací; čte se jen vyhláška 500 pro podnikatele
import-xml-no-statements = podání nemá řádky rozvahy ani výkazu zisku a ztráty; mohou být v přiloženém PDF, které lze importovat samostatně
import-xml-by-function = výkaz zisku a ztráty v účelovém členění se neimportuje
import-xml-bad-value = „{ $text }“ není možná hodnota atributu { $attribute }

## Trial balance

import-role-account = Účet
import-role-balance = Konečný zůstatek se znaménkem
import-role-debit = Nebo zůstatek MD
import-role-credit = a zůstatek Dal
import-ledger-no-balance = toto je obratová předvaha, ale chybí sloupec konečných zůstatků (balance, nebo debit a credit)
import-ledger-balanced = načteno jako obratová předvaha; MD se rovná Dal ({ $debits })
import-ledger-unbalanced = načteno jako obratová předvaha; MD ({ $debits }) se nerovná Dal ({ $credits }), rozdíl je { $difference }
import-ledger-unsigned = zůstatky na straně Dal nemají minus, každý účet proto dostal svou obvyklou stranu
import-ledger-unmapped = účet „{ $text }“ není přiřazen žádnému řádku, jeho zůstatek { $amount } proto nebyl načten
import-ledger-by-group = účty zařazené jen podle skupiny: { $accounts }
import-ledger-short = splatnost se předpokládá krátkodobá: { $accounts }
import-ledger-long = splatnost se předpokládá dlouhodobá: { $accounts }
import-ledger-outside = závěrkové, podrozvahové a vnitropodnikové účty nejsou přiřazeny a vynechávají se: { $accounts }
import-ledger-interim = zůstatky nejsou prosincové; pokud tehdy nekončí hospodářský rok, výnosy a náklady pokrývají jen jeho část

## In the app

command-import = Importovat tabulku nebo výkazy ze souboru…
    .hint = Import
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
