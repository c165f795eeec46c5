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

command-export-page = Exportovat list…
    .hint = Export
command-export-session = Exportovat celou relaci…
export-xlsx = Sešit Excelu
    .help = Skutečná čísla s formáty a grafy; také pro LibreOffice.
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
