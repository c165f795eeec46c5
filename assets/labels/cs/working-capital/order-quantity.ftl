sheet-title = Optimální dodávka a norma zásob
sheet-name = Optimální dodávka
sheet-purpose = Určí dodávku podle Harrisova-Wilsonova vzorce, její cyklus a náklady, normu zásob a to, zda se vyplatí nabídka dodavatele.
sheet-conventions =
    Velikost dodávky vychází z nákupu, pojistná zásoba ze spotřeby. Náklady na skladování platí za celé období.
    Skladování pojistné zásoby stojí při každé dodávce stejně, a proto se do nákladů nepočítá.
    Nabídka se posuzuje přesně při svém množství a sleva platí na celý nákup.
sheet-pitfalls =
    V optimu se náklady na dodávky a na skladování rovnají. V učebnicích se liší, protože se dodávka i jejich počet zaokrouhlují.
    S objednací hladinou srovnávejte zásobu na skladě spolu s tím, co už je objednáno.

purchases = Nákup za období
    .help = V naturálních jednotkách.
    .symbol = S
consumption = Spotřeba za období
    .help = V naturálních jednotkách; prázdná se rovná nákupu.
period_days =
    .help = Období, za které je zadán nákup i náklady na skladování.
price =
    .help = Nákupní cena před slevou.
cost_per_order = Náklady na dodávku
    .help = Objednání, doprava a přejímka jedné dodávky bez ohledu na velikost.
    .symbol = Nₐ
cost_per_unit_held = Skladování jednotky
    .help = Náklady na skladování jedné jednotky po celé období.
holding_rate = Skladování v % ceny
    .help = Další náklady za období, např. úrok; přičítají se k předchozím.
lot_rule = Velikost dodávky podle
    .help = Pro kterou dodávku se počítají náklady a norma zásob.
    .optimal = optima
    .quantity = množství
    .cycle = cyklu
given_quantity = Zadaná dodávka
    .help = Velikost jedné dodávky v naturálních jednotkách.
given_cycle_days = Zadaný dodávkový cyklus
    .help = Počet dní mezi dvěma dodávkami.
safety_days = Pojistná zásoba ve dnech
    .help = Na kolik dní spotřeby má vystačit při zpoždění dodávky.
technical_days = Technologická zásoba, dny
    .help = Dny, po které materiál před použitím schne nebo zraje.
lead_days = Dodací lhůta
    .help = Počet dní od objednání do dodání.
offers = Nabídky dodavatele
    .help = Slevy za větší dodávky; tabulka může zůstat prázdná.
name = Nabídka
quantity = Velikost dodávky
discount = Sleva
    .help = Z ceny všech jednotek.

optimal_quantity = Optimální dodávka
    .help = Dodávka s nejnižším součtem nákladů na dodávky a skladování.
    .symbol = Q*
lot = Použitá dodávka
    .symbol = Q
orders = Počet dodávek
cycle_days = Dodávkový cyklus
    .help = Počet dní mezi dvěma dodávkami.
    .symbol = t_c
ordering_cost = Náklady na dodávky
holding_cost = Náklady na skladování
total_cost = Náklady na zásobování
    .symbol = N
cost_with_material = Náklady včetně materiálu
daily_consumption = Denní spotřeba
safety_stock = Pojistná zásoba
stock_norm = Norma zásob
    .help = Průměrná zásoba: půl dodávky + pojistná a technologická zásoba.
norm_days = Časová norma zásob
norm_value = Normativ zásob
reorder_level = Objednací hladina
    .help = Objednejte, když zásoba na skladě a na cestě klesne na tuto výši.
by_offer = Posouzení nabídek
supply_cost = Zásobování
    .help = Náklady na dodávky a skladování při nabízeném množství.
extra_cost = Zvýšení nákladů
price_saving = Sleva z ceny
net_saving = Čistá úspora
    .help = Kladná znamená, že je nabídka lepší než použitá dodávka.
all_in_cost = Včetně materiálu
best_offer = Nejlepší z nabídek
    .help = Nejlevnější z nabídek, i kdyby byla horší než použitá dodávka.
unit_holding = Skladování jednotky celkem
    .symbol = nₛ
material_cost = Cena nakoupeného materiálu

reason-both-costs-needed = zadejte náklady na dodávku i na skladování
reason-no-consumption = nic se nespotřebovává
reason-no-offers = není zadána žádná nabídka
warning-no-offer-pays = Žádná z nabídek není výhodnější než použitá dodávka.
chart-costs = Náklady podle velikosti dodávky
chart-savings = Čistá úspora z nabídek

answer-offer = Přijměte nabídku „{ $best_offer }“: proti dodávkám po { $size } ušetří { $saving }.
    .short = { $best_offer }
answer = Při dodávkách o velikosti { $size } jednou za { $cycle_days } činí náklady na zásobování { $total_cost }.
    .short = { $size }
