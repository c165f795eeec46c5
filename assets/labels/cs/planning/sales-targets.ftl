sheet-title = Varianty prodeje a cílové ukazatele
sheet-name = Varianty prodeje
sheet-purpose = Ověří, která varianta dodatečného prodeje splní cíle pro dobu obratu zásob i rentabilitu aktiv.
sheet-conventions =
    Zásoby, aktiva a ostatní náklady se nemění a vše, co se dokoupí, se prodá. Dodatečná marže se nedaní.
    Doba obratu se počítá z nákladů na prodané zboží, rentabilita ze zisku včetně úroků.
sheet-pitfalls =
    Přirážka je z nákladů, marže z tržeb: přirážka 15 % je marže 13,04 %.
    Učebnice uvádějí jedinou vyhovující variantu, i když větší mohou vyhovět také.

revenue = Tržby
    .help = Letošní tržby za zboží.
gross_margin = Obchodní marže
    .help = Tržby minus náklady na prodané zboží.
inventory = Zásoby zboží
    .help = Průměrný stav v nákupních cenách.
assets = Aktiva celkem
    .help = Ve všech variantách zůstávají stejná.
    .symbol = A
profit = Výsledek hospodaření
    .help = Letošní zisk; ztrátu zadejte záporně.
interest = Nákladové úroky
    .help = Pro rentabilitu aktiv se přičtou k zisku.
year_days = Dní v roce
    .help = Obvykle 365 nebo 360.
target_days_cut = Cíl: zkrátit obrat o
    .help = O kolik dní se má zkrátit doba obratu zásob.
target_roa_gain = Cíl: zvýšit ROA o
    .help = V procentních bodech.
variants = Varianty
name = Varianta
extra_purchases = Zvýšení nákupu
    .help = Zboží nakoupené a prodané navíc, v nákupních cenách.
markup = Zisková přirážka
    .help = Procento z nákupní ceny dodatečného zboží.

cost_of_goods = Náklady na zboží
inventory_days = Doba obratu zásob
margin_ratio = Marže z tržeb
roa = Rentabilita aktiv
    .symbol = ROA
purchases_needed = Nutné zvýšení nákupu
    .help = Nejmenší dodatečný nákup, který splní cíl pro dobu obratu.
margin_needed = Nutné zvýšení marže
    .help = Nejmenší dodatečná marže, která splní cíl pro rentabilitu.
best_variant = Nejmenší vyhovující
    .help = Varianta s nejmenším nákupem, která splní oba cíle.
outcomes = Výsledky variant
new_revenue = Nové tržby
new_margin = Nová marže
new_margin_ratio = Nová marže z tržeb
new_days = Nová doba obratu
new_roa = Nová rentabilita aktiv
meets_targets = Splňuje cíle
target_days = Cílová doba obratu
added_margin = Dodatečná marže

reason-cut-too-long = zkrácení není menší než celá doba obratu
reason-no-cost-of-goods = náklady na prodané zboží jsou nulové
reason-no-assets = aktiva jsou nulová
reason-no-variant = žádná varianta cíle nesplňuje
fault-margin-above-revenue = marže nemůže být vyšší než tržby
chart-returns = Rentabilita aktiv
chart-days = Doba obratu zásob
chart-target = Cíl

answer-met = Nejmenší varianta, která splní oba cíle, je „{ $best_variant }“.
    .short = { $best_variant }
answer-unmet = Oba cíle nesplní žádná varianta; marže by musela vzrůst o { $margin_needed }{ $purchases_needed-is ->
        [none] {""}
       *[other] {" "}a nákup o { $purchases_needed }
    }.
    .short = žádná
