region-chart = Graf
table-empty = tabulka nemá žádný řádek
table-usual = obvykle
chart-empty = pro tyto vstupy není co kreslit
chart-too-small = Graf se nevejde; F6 jej zvětší.
chart-from = z { $figure }
chart-others = ostatní ({ $count })
unit-thousands = {" "}tis.
unit-millions = {" "}mil.
unit-billions = {" "}mld.

## The status line

status-read-as = Přečteno jako { $value }.
status-range = Rozsah: { $range }.
status-base = V základu: { $value }.
status-unused = Tento řádek buňku nepoužívá.
status-new-row = Psaním přidáte nový řádek.
status-computing = Počítám…
notice-not-an-input = Psát lze jen do vstupů; Esc vás k nim vrátí.
notice-not-a-table = Tento příkaz patří do vstupní tabulky.
notice-edit-refused = { $cause }. Opravte zápis, nebo jej zrušte klávesou Esc.
notice-choose = Mezerník vybere další možnost, F2 ukáže všechny.
notice-no-options = Nejdřív pojmenujte řádky tabulky, ze které se vybírá.
notice-nudge-formula = Buňka obsahuje vzorec; změňte to, na co odkazuje.
notice-nudge-number = Po krocích lze měnit jen vyplněné číslo nebo datum.
notice-no-formula-here = Vzorec patří jen do buňky s číslem nebo datem.
notice-pointing = Nejdřív klávesou Enter vyberte buňku, nebo se vraťte klávesou Esc.
notice-nothing-to-undo = Není co vrátit.
notice-nothing-to-redo = Není co provést znovu.
notice-nothing-to-fill = Vyberte řádky klávesami Shift+↓; první se zkopíruje do ostatních.
notice-nothing-to-copy = Kopírovat lze buňky, ne graf.
notice-nothing-to-explain = Tady není co vysvětlit; přejděte na výsledek.
notice-copied = Zkopírováno do schránky.
notice-paste-by-terminal = Z jiného programu vkládejte přes terminál, obvykle Ctrl+Shift+V.
notice-paste-refused = Nic se nevložilo. Řádek { $row }, sloupec { $column }: { $cause }.
notice-paste-outside = buňka leží mimo tabulku
notice-paste-decimals = „{ $text }“ se čte jako číslo se třemi desetinnými místy, ne jako tisíce.
notice-copied-inside = Zkopírováno jen pro zdejší Ctrl+V: schránka systému není dostupná.
question-paste-down = Vkládané hodnoty ({ $count }) leží v jednom řádku. Vložit je do tohoto sloupce pod sebe?
answer-paste-down = Pod sebe
answer-paste-across = Vedle sebe
question-turn-signs = Některé údaje ({ $count }) mají opačné znaménko, než list čeká: náklady se zde zadávají kladně.
answer-turn-signs = Obrátit znaménka
answer-keep-signs = Ponechat
notice-signs-turned = Obráceno znamének: { $count }. Ctrl+Z to vrátí.
notice-no-signs-to-turn = Žádný údaj tu nevypadá, že by měl špatné znaménko.
job-failed = práci přerušila chyba programu; vaše data jsou v pořádku ({ $cause })
notice-only-page = Relace má jen tento list; další najdete klávesou Ctrl+P.
notice-cleared = Vstupy jsou vymazány; Ctrl+Z je vrátí.
notice-example = Příklad je načten; Ctrl+Z vrátí vaše vstupy.
notice-page-removed = List { $name } je odebrán; Ctrl+Z jej vrátí.
notice-scenario-begun = Co teď změníte, platí jen v tomto scénáři (◆). F5 přepíná scénáře.
notice-scenario-removed = Scénář { $name } je odstraněn; Ctrl+Z jej vrátí.
notice-base-in-force = Platí základ; na scénář přepnete klávesou F5.
notice-saved = Uloženo do { $path }
notice-not-saved = Neuloženo: { $cause }. F12 uloží jinam.
notice-new-file = Soubor { $path } zatím neexistuje; Ctrl+S jej vytvoří.
notice-name-wanted = napište název souboru

## The hint line

hint-back = Zpět
hint-cancel = Zrušit
hint-change = Změnit
hint-choose = Vybrat
hint-close = Zavřít
hint-complete = Doplnit
hint-confirm = Potvrdit
hint-descend = Rozepsat
key-space = Mezerník
hint-go-to-cell = Na buňku
hint-more = více
hint-next-chart = Graf
hint-open = Otevřít
hint-other-sheet = Jiný list
hint-pane = Téma
hint-region = Dál
hint-revert = Vrátit
hint-scroll = Posun
hint-take-cell = Tato buňka
hint-take-column = Celý sloupec
hint-worksheet = List

## Dialogs

picker-type = pište a seznam se zúží
picker-nothing = Nic takového tu není.
palette-in-session = v relaci
open-type-path = část názvu, nebo cesta jako ./ či ~/
open-recent = nedávné
open-own-folder = vaše složka
open-current-folder = aktuální složka
open-session-folder = složka relace
prompt-folder = Název bez složky se uloží do { $folder }
prompt-copy-name = Název kopie
prompt-page-name = Název listu
prompt-note = Poznámka k listu
prompt-new-scenario = Název nového scénáře
prompt-scenario-name = Název scénáře
ask-unsaved = Relace má neuložené změny.
ask-overwrite = Soubor { $name } už existuje.
ask-changed-on-disk = Soubor { $name } mezitím změnil někdo jiný.
ask-recover = Z minula zůstala neuložená práce: { $name }.
answer-save = Uložit
answer-discard = Neukládat
answer-cancel = Zrušit
answer-overwrite = Přepsat
answer-other-name = Jiný název
# Its initial is a released key.
answer-drop-recovery = Neobnovovat
answer-recover = Obnovit
answer-later = Později
help-range = Rozsah
help-options = Možnosti
help-default = Výchozí hodnota
help-usual = Obvykle
help-name = Název ve vzorci
help-law = Sazby a limity odpovídají českému právu roku { $year }.
help-marks = Značky
help-mark-tone = dobré, ke sledování či mimo obvyklé rozmezí, špatné
help-mark-example = zbylo z příkladu; Ctrl+F přejde na další
help-mark-formula = dáno vzorcem nebo odkazem
help-mark-override = platí jen v tomto scénáři
help-mark-fault = chybějící vstup a vstup odmítnutý či pochybný
help-mark-moved = jak se výsledek pohnul od začátku poslední úpravy
help-note = Poznámka
help-warnings = Upozornění
help-conventions = Konvence
help-pitfalls = Na co si dát pozor
status-chart = Esc vás vrátí ke vstupům; graf zůstane a sleduje, co píšete.
hint-to-figure = K číslu
notice-planned-years-on = Každý list analýzy teď ukazuje i roky finančního plánu, označené P.
notice-planned-years-off = Analýza ukazuje jen skutečné roky.
notice-valuation-linked = Ocenění sleduje plán. Nastavte WACC a tempo růstu.
prompt-law-year = Rok právní úpravy
prompt-law-year-note = Řídí se jím nevyplněné sazby daní a limity ve všech listech.
ask-change-base = Scénář „{ $name }“ může mít jiné hodnoty, ale řádky a listy má společné se základem. Tato změna by proto změnila i výsledky základu a ostatních scénářů.
answer-change-base = Provést všude

## The answer and the model

grid-conventions = Konvence ({ $count })
region-about = O tomto listu
region-terms = Význam polí
table-in-crowns = Kč
examples-left = { $count ->
        [one] 1 vstup je stále z příkladu
        [few] { $count } vstupy jsou stále z příkladu
       *[other] { $count } vstupů je stále z příkladu
    }
    .short = { $count } z příkladu
examples-linked = { $count } na propojených listech
status-example = Hodnota je z příkladu.
notice-example-at = Z příkladu ({ $part }/{ $whole }): napište svou hodnotu, nebo ji ponechte F2 a Enter.
notice-no-examples = Do této odpovědi žádná hodnota z příkladu nevstupuje.
notice-column-linked = Odkaz vyplnil sloupec: { $count ->
        [one] 1 řádek
        [few] { $count } řádky
       *[other] { $count } řádků
    }. Ctrl+Z to vrátí.
sidebar-model = Můj model
sidebar-empty = přibude, co upravíte
sidebar-all = Všechny listy

## The start and the settings

welcome-first = Alt+Q začne od otázky, třeba zda koupit stroj. Nebo přepište tento příklad.
welcome-questions = Začít od otázky
welcome-continue = Pokračovat
welcome-begin = Začít
welcome-samples = Ukázky
welcome-afresh = Začít znovu
welcome-find = Najít list
    .about = napište, co chcete spočítat
welcome-lab = Cvičebna
    .about = úlohy s nápovědou a řešením
welcome-open = Otevřít soubor
    .about = z kterékoli složky
welcome-progress = { $count ->
        [one] 1 úloha v cvičebně
        [few] { $count } úlohy v cvičebně
       *[other] { $count } úloh v cvičebně
    }
open-sample-named = Ukázka: { $name }
sample-firm-plan = přehled firmy, desetiletý plán a její hodnota
sample-investment-study = stáčecí linka: peněžní toky, WACC a riziko
sample-jednota-2016 = analýza skutečných výkazů družstva
sample-mortgage = hypotéka, její refixace a scénáře
sample-pekarna = pekárna: kalkulace, bod zvratu a úvěr
setting-language = Jazyk
    .own = čeština
    .help = Ctrl+L jej přepne kdekoli.
setting-numbers = Formát čísel
    .by-language = podle jazyka
    .comma = 1 234,5
    .point = 1 234.5
    .help = Pro psaní, obrazovku i export. Uložené soubory na něm nezávisejí.
setting-mouse = Myš
    .on = zapnuta
    .off = vypnuta
    .help = Je-li zapnuta, text ve většině terminálů označíte se Shiftem.

## The working

hint-keep-open = Nechat otevřený
working-terms = { $count ->
        [few] { $count } členy
       *[other] { $count } členů
    }
working-more = … a dalších { $count }
working-from-typing = zadáno
working-from-example = příklad
working-from-default = výchozí
working-from-nothing = prázdné
working-from-formula = vzorec
working-from-scenario = scénář
