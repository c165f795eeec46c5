## Headings and notes

heading-usage = Použití
heading-commands = Příkazy
heading-arguments = Argumenty
heading-options = Volby
heading-tables = Tabulky ze souborů
heading-common = Společné volby
heading-examples = Příklady
word-options = VOLBY
word-command = PŘÍKAZ
note-values = hodnoty: { $text }
note-default = výchozí: { $text }
note-aliases = také { $text }
note-repeats = lze opakovat

## A command line that is not understood

usage-more = Nápovědu vypíše: { $command } --help
usage-unknown-command = neznámý příkaz „{ $name }“
usage-unknown-option = neznámá volba „{ $name }“
usage-too-early = volba { $name } patří až za „{ $command }“
usage-surplus = argument „{ $name }“ je navíc; hodnota s mezerami patří do uvozovek
usage-negative = hodnota, která začíná minusem, se k volbě či klíči připojuje rovnítkem
usage-no-value = chybí hodnota
usage-wrong-value = hodnota „{ $name }“ sem nepatří
usage-takes-no-value = tato volba se píše bez hodnoty
usage-whole = musí být celé číslo od { $least } do { $most }
usage-missing = chybí { $arguments }
usage-repeated = volbu { $argument } lze zadat jen jednou
usage-conflict = { $argument } a { $other } nelze použít zároveň
usage-not-unicode = některý argument není platný text v Unicode
usage-other = argumenty nedávají smysl

## The man page

man-name = Jméno
man-description = Popis
    .text = Bez příkazu otevře pracovní stůl. Nápovědu a přehled kláves v něm ukáže F1.
man-exit = Návratový kód
    .text = 0 při úspěchu, 1 když řešení neexistuje, 2 při chybném zadání. Ukončí-li pracovní stůl signál, 128 plus jeho číslo.
man-environment = Proměnné prostředí
    .home = Složka pro relace, seznam posledních souborů a zálohy neuložené práce, namísto obvyklých složek.
    .colour = Není-li prázdná, pracovní stůl nepoužívá barvy.
    .locale = České nebo slovenské prostředí zvolí češtinu, každé jiné angličtinu.

## The program

rozvaha = Podnikové finance a manažerské účetnictví v terminálu
    .examples =
        rozvaha                    # otevře pracovní stůl; nápověda je v něm pod F1
        rozvaha pekarna            # ukázka: kalkulace, bod zvratu a úvěr
        rozvaha zaverka.pdf        # načte a rozebere výkazy firmy
        rozvaha calc loan principal=2000000 rate=4,7 years=10
        rozvaha help calc          # volby jednoho příkazu
rozvaha-files = Uložená relace, název ukázky, nebo soubory k importu
    .value = SOUBOR
rozvaha-sheet = List, na kterém se pracovní stůl otevře
    .value = LIST
rozvaha-version = Vypíše verzi programu
help = Vypíše nápovědu k příkazu
completions = Vypíše skript pro doplňování příkazů v shellu
completions-shell = Shell, pro který je skript určen
    .value = SHELL
man = Vypíše manuálovou stránku

## Arguments of several commands

any-help = Vypíše tuto nápovědu
any-lang = Jazyk popisků a hlášení
    .value = JAZYK
    .default = podle systému
any-law = Rok právní úpravy, která určuje sazby a limity
    .value = ROK
    .default = podle relace, jinak poslední známý
any-format = Formát výstupu
    .value = FORMÁT
any-output = Zapíše výstup do souboru; bez --format určí formát jeho přípona
    .value = SOUBOR
any-sheet = Identifikátor listu, jak ho vypíše „rozvaha list“
    .value = LIST
any-file = Uložená relace
    .value = SOUBOR.ron
any-assignments = Vstupy, například rate=4,7 nebo flows.2.amount=500; klíče vypíše „rozvaha describe LIST“
    .value = KLÍČ=HODNOTA
any-input = Vstupy jako objekt JSON; „-“ čte standardní vstup
    .value = SOUBOR
any-scenario = Scénář relace, ve kterém se počítá
    .value = NÁZEV
    .default = ten, který platil při uložení
any-values-only = Do sešitu zapíše jen hodnoty, bez vzorců
any-table = Vyplní vstupní tabulku z CSV, TSV, XLSX, XLS, ODS, PDF nebo XML; k jednomu klíči může patřit více souborů
    .value = KLÍČ=SOUBOR
any-table-sheet = Načte ze sešitu jen tento list
    .value = NÁZEV
any-table-column = Načte sloupec tabulky ze sloupce souboru s tímto záhlavím, písmenem nebo číslem
    .value = KLÍČ=SLOUPEC
any-table-pages = Načte z PDF jen tyto strany, například 12-15,18; jednou pro všechna PDF, nebo pro každé zvlášť
    .value = STRANY
any-merge-firms = Spojí výkazy, i když se zdá, že patří různým firmám
any-decimal-mark = Desetinná tečka (point), nebo čárka (comma)
    .value = ZNAK
    .default = podle čísel v souboru
any-date-order = Zda datum 01/02/2024 začíná dnem, nebo měsícem
    .value = POŘADÍ
    .default = podle dat v souboru
any-pack = Vlastní sada úloh od vyučujícího
    .value = SADA.ron

## Computing

list = Vypíše všechny listy
describe = Ukáže klíče listu, jejich druhy a výchozí hodnoty
calc = Spočítá jeden list
    .examples =
        rozvaha calc loan principal=2000000 rate=4,7 years=10 --explain=apr
        rozvaha calc firm-overview --table periods=zaverka.pdf -o firma.html
calc-explain = Připojí postup výpočtu všech výsledků, nebo jen toho, který udává CESTA
    .value = CESTA
calc-save = Navíc uloží vstupy jako relaci
    .value = SOUBOR.ron
report = Přepočítá uloženou relaci
    .examples = rozvaha report pekarna.ron -o zprava.html
report-sheet = Jen tento list, podle jeho názvu v relaci
    .value = NÁZEV
report-explain = Připojí postup výpočtu
eval = Vyhodnotí vzorec
    .examples = rozvaha eval "PLATBA(4,7%/12; 120; -2000000)"
eval-formula = Vzorec jako v buňce; hodnota se kvůli skriptům vypíše s desetinnou tečkou
    .value = VZOREC
eval-session = Relace, na jejíž buňky a předpoklady smí vzorec odkazovat
    .value = SOUBOR.ron

## What if

whatif-sheet = Identifikátor listu, nebo uložená relace; v té se CESTA píše jako LIST.CESTA
    .value = LIST|SOUBOR.ron
whatif-result = Sledovaný výsledek, například npv nebo schedule.3.interest
    .value = CESTA
    .default = první, na který má vstup vliv
whatif-setup = Vyjde z N-tého nastavení tohoto nástroje uloženého v relaci
    .value = N
    .default = 1, není-li zadáno --vary ani --result
seek = Najde hodnotu vstupu, při které výsledek dosáhne cíle
    .examples = rozvaha seek loan principal=2000000 years=10 --vary rate --to 21000
seek-vary = Měněný vstup; může zůstat nevyplněný
    .value = CESTA
seek-to = Cílová hodnota, psaná jako v buňce: u procent znamená 8 i 8% totéž
    .value = HODNOTA
sweep = Sestaví tabulku výsledku pro hodnoty jednoho či dvou vstupů
    .examples = rozvaha sweep loan principal=2000000 years=10 --vary rate=3:7:1
sweep-vary = Vstup pro řádky, podruhé pro sloupce. HODNOTY jsou OD:DO, OD:DO:KROK nebo 'A;B;C'
    .value = CESTA[=HODNOTY]
    .default = kolem nynější hodnoty
sweep-threshold = Označí, kde výsledek přechází přes tuto hodnotu
    .value = HODNOTA
    .default = 0
tornado = Seřadí vstupy podle vlivu a najde jejich kritické hodnoty
    .examples = rozvaha tornado loan principal=2000000 rate=5 years=10 --swing 20
tornado-vary = Vstup zahrnutý do pořadí
    .value = CESTA
    .default = všechny
tornado-swing = O kolik procent své hodnoty se každý vstup sníží a zvýší
    .value = PROCENTA
    .default = 10
tornado-threshold = Výsledek, při kterém má vstup kritickou hodnotu
    .value = HODNOTA
    .default = 0
simulate = Simulací Monte Carlo zjistí rozdělení výsledku
    .examples = rozvaha simulate loan principal=2000000 years=10 --vary rate=normální:5:1
simulate-vary = Nejistý vstup. ROZDĚLENÍ je rovnoměrné:OD:DO, trojúhelníkové:OD:MODUS:DO, pert:OD:MODUS:DO, normální:PRŮMĚR:ODCHYLKA, lognormální:PRŮMĚR:ODCHYLKA nebo diskrétní:HODNOTA:VÁHA:HODNOTA:VÁHA…
    .value = CESTA[=ROZDĚLENÍ]
    .default = trojúhelníkové, desetina nynější hodnoty na obě strany
simulate-threshold = Hranice mezi úspěchem a neúspěchem
    .value = HODNOTA
    .default = 0
simulate-miss = Zda je neúspěchem výsledek pod hranicí (below), nebo nad ní (above)
    .value = STRANA
    .default = below
simulate-correlate = Pořadová korelace dvou náhodných vstupů, od -1 do 1
    .value = CESTA,CESTA=HODNOTA
simulate-sampling = Výběr náhodný (random), nebo latinskou hyperkrychlí (latin), která rozdělení pokryje rovnoměrně
    .value = METODA
    .default = random
simulate-trials = Počet pokusů
    .value = N
    .default = 10000
simulate-seed = Semínko generátoru; stejné dá stejný výsledek
    .value = N
    .default = 1
simulate-threads = Počet vláken; výsledek na něm nezávisí
    .value = N
    .default = jedno na každé jádro
optimise = Najde vstupy, při kterých je výsledek největší či nejmenší
    .examples =
        rozvaha optimise loan principal=2000000 rate=5 --vary years=5:30 \
          --whole years --minimise total_interest --subject-to "payment <= 15000"
optimise-vary = Měněný vstup a jeho meze
    .value = CESTA=OD:DO
    .default = polovina jeho hodnoty na obě strany
optimise-whole = Měněný vstup, který musí být celé číslo
    .value = CESTA
optimise-maximise = Výsledek, který má být co největší
    .value = CESTA
optimise-minimise = Výsledek, který má být co nejmenší
    .value = CESTA
optimise-subject-to = Dva vzorce spojené znakem <=, >= nebo =
    .value = OMEZENÍ
bridge = Rozloží dopad scénáře mezi vstupy, které mění
bridge-scenario = Scénář, ke kterému rozklad vede
    .value = NÁZEV
    .default = ten, který platí, jinak první
compare = Ukáže scénáře relace vedle sebe
compare-result = Výsledek, který se má srovnat
    .value = LIST.CESTA
    .default = klíčové výsledky a všechny jednotlivé, které se liší
compare-scenario = Scénář, který se má srovnat se základem
    .value = NÁZEV
    .default = všechny

## The lab

lab = Vypíše, zkontroluje, exportuje a ohodnotí úlohy cvičebny
lab-list = Vypíše úlohy
lab-show = Vypíše zadání úlohy v jedné variantě
    .examples = rozvaha lab show annuity-loan --seed 42 --solution
lab-show-exercise = Identifikátor úlohy, jak ho vypíše „rozvaha lab list“
    .value = ÚLOHA
lab-show-seed = Určuje čísla v úloze; bývá to osobní číslo studenta
    .value = VARIANTA
    .default = původní čísla
lab-show-solution = Připojí rady, odpovědi a postup řešení
lab-check = Zkontroluje sadu úloh
lab-check-pack = Sada úloh od vyučujícího
    .value = SADA.ron
    .default = vestavěné úlohy
lab-export = Vytvoří varianty úloh pro Moodle, nebo jako písemky k tisku
    .examples = rozvaha lab export annuity-loan simple-interest --variants 4 -o test.html
lab-export-exercises = Identifikátory, jak je vypíše „rozvaha lab list“
    .value = ÚLOHA
    .default = všechny úlohy zadaných sad, jinak celý kurz
lab-export-assignment = Převezme úlohy, body a název ze zadání úkolu
    .value = ÚKOL.ron
lab-export-variants = Počet variant; jmenují se 1, 2 a tak dále
    .value = N
lab-export-seed-prefix = Předřadí tento text číslu každé varianty, aby si studenti nemohli řešení vypsat
    .value = TEXT
    .default = žádný
lab-export-format = XML pro Moodle s kategorií doplňovacích úloh ke každé úloze, nebo písemky s klíčem ve druhém souboru
    .value = FORMÁT
    .default = html, končí-li -o na .html, jinak moodle
lab-export-key = Kam zapsat klíč k písemkám
    .value = SOUBOR
    .default = vedle -o, s koncovkou -key.html
lab-mark = Znovu opraví odevzdané soubory a sestaví tabulku hodnocení
    .examples = rozvaha lab mark odevzdane --assignment ukol.ron -o body.xlsx
lab-mark-files = Soubory studentů, nebo složky s nimi
    .value = SOUBOR.ron
lab-mark-assignment = Opraví jen úlohy z tohoto úkolu a udělí body
    .value = ÚKOL.ron
lab-mark-roster = Seznam studentů se jmény a variantami: ověří varianty a vypíše, kdo neodevzdal
    .value = SEZNAM.csv
lab-mark-by-exercise = Řádek pro každou začatou úlohu místo řádku pro každý soubor
lab-mark-comments = Řádek pro každý slovní komentář, vedle vzorové odpovědi
