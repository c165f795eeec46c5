sheet-title = Degrese fixních nákladů
sheet-name = Degrese nákladů
sheet-purpose = Ukáže, jak změna objemu pohne průměrnými náklady jen vlivem fixních nákladů a kolik stojí nevyužitá kapacita.
sheet-conventions =
    Fixní náklady ani variabilní náklady na jednotku se s objemem nemění.
    Při zadání poměry platí všechny částky na jednu korunu výchozích výkonů.
sheet-pitfalls =
    Úspora je jen relativní: stejné fixní náklady nese více výrobků, žádné peníze nezbudou.
    Platí jen v mezích dnešní kapacity.
    Učebnicová zkratka růst × fixní podíl / (1 + růst) dává tutéž úsporu průměrných nákladů.

given = Zadání
    .help = Náklady a objemy, nebo jen nákladovost, fixní podíl a růst.
    .amounts = částky
    .ratios = poměry
base_volume = Výchozí objem
    .help = Počet jednotek před změnou.
    .symbol = q₀
new_volume = Nový objem
    .help = Počet jednotek po změně.
    .symbol = q₁
base_cost_ratio = Výchozí nákladovost
    .help = Celkové náklady na korunu výkonů, např. 0,85.
base_fixed_share = Výchozí fixní podíl
    .help = Podíl fixních nákladů na celkových před změnou.
volume_growth = Růst objemu
    .help = Pokles zadejte záporně.
target_cut = Požadované snížení
    .help = O kolik procent mají klesnout průměrné náklady.

growth_factor = Koeficient růstu
    .symbol = k
relative_saving = Relativní úspora
    .help = Relativní úspora fixních nákladů; záporná je překročení.
    .symbol = U
unit_cost_saving = Úspora prům. nákladů
unused_fixed_costs = Nevyužité fixní náklady
    .help = Část fixních nákladů, která při výchozím objemu připadá na volnou kapacitu.
remaining_cut = Zbývá ušetřit
    .help = Část požadovaného snížení, kterou degrese nepokryje.
remaining_unit_cut = Zbývá na jednotku
    .help = O kolik musí klesnout variabilní náklady na jednotku.
levels = Před změnou a po ní
level = Stav
    .base = výchozí
    .new = nový
unit_fixed_cost = Průměrné fixní náklady
cost_ratio = Haléřová nákladovost
    .help = Náklady na korunu tržeb.
    .symbol = h
unused_fixed = Nevyužité fixní náklady
fixed_per_crown = Fixní náklady na korunu
variable_per_crown = Variabilní náklady na korunu

reason-ratios-have-no-capacity = při zadání poměry není kapacita známa
warning-above-capacity = Nový objem přesahuje kapacitu; fixní náklady by skokem vzrostly.
chart-degression = Náklady na jednotku

answer-gain = Vyšší objem sníží průměrné náklady o { $unit_cost_saving }{ $remaining_cut-is ->
        [positive] ; dalších { $remaining_cut } je třeba ušetřit jinde
       *[other] {""}
    }.
    .short = { $unit_cost_saving }
answer-even = Průměrné náklady se nezmění.
    .short = { $unit_cost_saving }
answer-loss = Nižší objem zvýší průměrné náklady o { $unit_cost_saving-size }.
    .short = { $unit_cost_saving }
