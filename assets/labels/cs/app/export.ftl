export-workbook-failed = sešit se nepodařilo sestavit: { $cause }
export-workbook-on-terminal = sešit nelze vypsat na terminál; přidejte -o SOUBOR.xlsx
export-scenario = Scénář: { $name }
export-item = Položka
export-value = Hodnota
export-usual = Obvykle
export-chart-data = Data grafů
export-chart-plinth = Podstavec
export-chart-above = Nad nulou
export-chart-below = Pod nulou

## In the app

command-report = Vytvořit zprávu k tisku nebo do PDF
    .hint = Zpráva
command-export-page = Exportovat list…
    .hint = Export
command-export-session = Exportovat celou relaci…
export-xlsx = Sešit Excelu
    .help = Skutečná čísla s formáty a grafy; také pro LibreOffice.
export-html = Zpráva k tisku (HTML)
    .help = Zpráva s grafy. Prohlížeč ji vytiskne nebo uloží jako PDF.
export-md = Markdown
    .help = Nadpisy a tabulky k odevzdání nebo k dalšímu převodu.
export-csv = CSV
    .help = Se středníky a desetinnými čárkami, jak je čeká český Excel.
export-json = JSON
    .help = Nezaokrouhlené výsledky podle klíčů, pro jiné programy.
export-txt = Prostý text
    .help = Zarovnané sloupce.
export-with-working = { $format } s postupem výpočtu
export-running = Exportuje se…
export-done = Exportováno do { $path }
export-formulas = Vzorce

## Sešit

export-statements-unit = Částky z výkazů jsou v jednotce, v níž byly výkazy zadány, obvykle v tisících korun.
workbook-summary = Souhrn
workbook-steps = Mezivýpočty
workbook-checks = Kontroly
workbook-step = Mezivýpočet
workbook-step-to = K výsledku: { $result }
workbook-by-row = mezivýpočty po řádcích
workbook-legend-input = Vstup, který lze měnit: výsledky se přepočtou.
workbook-legend-fixed = Pevný vstup: změňte jej v programu rozvaha a exportujte znovu.
workbook-export-again = Závislé výsledky ukazují chybu; proveďte změnu v programu rozvaha a exportujte znovu.
workbook-turned = Změnila se podmínka, z níž vzorce vycházejí: { $condition }.
workbook-rate-count = počet vnitřních výnosových procent
workbook-fixed-changed = Byl změněn pevný vstup: { $cell }.
workbook-out-of-range = Vstup není číslo, nebo je mimo přípustný rozsah: { $cell }.
workbook-table-changed = Změnily se řádky nebo sloupce tabulky: { $table }.
workbook-outdated = (Vstupy se změnily; pro tento text exportujte znovu.)
workbook-tool-outdated = Vstupy se od výpočtu změnily; pro tyto údaje exportujte znovu.
workbook-too-large = Sešit obsahuje jen hodnoty: model je pro vzorce příliš velký.

## Zpráva

memo-source = Spočítal program rozvaha ze souboru { $name }
memo-summary = Shrnutí
memo-assumptions = Předpoklady
memo-other-results = Další výsledky
memo-risk = Scénáře a riziko
memo-appendices = Přílohy
memo-tables = Výkazy a dlouhé tabulky
memo-annexed = V přílohách: { $tables }.
memo-conventions = Konvence a právní úprava
memo-convention = Konvence
memo-used-by = Platí pro
memo-law = Zákonné sazby a limity: { $law }.
memo-example = hodnota zůstala z příkladu
memo-examples = { $count ->
        [one] 1 vstup je stále z příkladu, není to váš údaj
        [few] { $count } vstupy jsou stále z příkladu, nejsou to vaše údaje
       *[other] { $count } vstupů je stále z příkladu, nejsou to vaše údaje
    } ({ $pages }).
memo-written = Zpráva je v { $path }
