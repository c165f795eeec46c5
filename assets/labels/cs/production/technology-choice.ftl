sheet-title = Volba technologie
sheet-name = Volba technologie
sheet-purpose = Vybere nejlevnější z postupů s pevným poměrem faktorů, bez omezení i s omezenými zdroji, a nejlevnější rozdělení výroby mezi dva z nich.
sheet-conventions =
    Spotřeba je přímo úměrná produkci a produkci lze libovolně dělit. Při shodě vyhrává první varianta.
sheet-pitfalls =
    Učebnice volí jedinou technologii, ale při omezených zdrojích bývá levnější výrobu rozdělit.
    Při dvou faktorech je nejlepší dvojice skutečným optimem. Při více může být ještě levnější trojice.

factors = Výrobní faktory
factors-name = Faktor
price = Cena za jednotku
    .symbol = p
available = K dispozici
    .help = Prázdné znamená bez omezení.
technologies = Technologie
name = Varianta
usage = Spotřeba
    .help = Množství faktoru na jednotku produkce.
    .symbol = a

by_technology = Porovnání variant
total_cost = Celkové náklady
needs = Potřeba
max_output = Nejvyšší produkce
    .help = Kolik lze touto variantou vyrobit z dostupných zdrojů.
feasible = Přípustná
    .help = Zda zdroje stačí na celou požadovanou produkci.
mix_output = Produkce v kombinaci
cheapest = Nejlevnější
    .help = Bez ohledu na omezené zdroje.
best_feasible = Nejlevnější přípustná
feasible_cost = Náklady přípustné
mix_cost = Náklady kombinace
    .help = Nejlevnější rozdělení výroby mezi nejvýše dvě varianty.

reason-unlimited = bez omezení
reason-none-fits = na žádnou variantu samotnou zdroje nestačí
reason-no-pair-fits = na žádnou dvojici zdroje nestačí
chart-costs = Celkové náklady variant
chart-needs = Potřeba faktorů a jejich meze

answer-single = Nejlevnější přípustná varianta je „{ $best_feasible }“ s náklady { $feasible_cost }.
    .short = { $best_feasible }
answer-mix = Rozdělte výrobu mezi dvě technologie, vyjde na { $mix_cost }{ $best_feasible-is ->
        [none] ; na jednu samotnou zdroje nestačí
       *[other] ; samotná varianta „{ $best_feasible }“ by stála { $feasible_cost }
    }.
    .short = { $mix_cost }
answer-none = Na produkci { $output } zdroje nestačí při žádné technologii ani jejich dvojici.
    .short = nelze splnit
