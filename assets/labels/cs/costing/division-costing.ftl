sheet-title = Kalkulace dělením a sdružená výroba
sheet-name = Kalkulace dělením
sheet-purpose = Rozdělí jeden společný náklad mezi výrobky: prostým dělením, poměrovými čísly, nebo ve sdružené výrobě po odečtení vedlejších výrobků.
sheet-conventions =
    Vedlejší výrobek se odečte v čisté hodnotě, tedy v tržbách bez přímých nákladů, nejméně však nulou.
    Jeden hlavní výrobek s vedlejšími je metoda zůstatková, více hlavních metoda rozčítací. Nic se nezaokrouhluje.
sheet-pitfalls =
    Poměrové číslo popisuje jednu jednici, a proto se násobí množstvím. Řešení, které to vynechá, odpovídá metodě pevných podílů.
    Žádné rozdělení sdružených nákladů není to pravé a žádné nezmění celkový zisk.

common_costs = Společné náklady
    .help = Náklady, které nelze přiřadit jednotlivým výrobkům přímo.
    .symbol = N
method = Metoda
    .help = Klíč, podle něhož se náklady dělí mezi hlavní výrobky.
    .equivalence = poměrová čísla
    .simple = prosté dělení
    .shares = pevné podíly
    .direct-costs = přímé náklady
    .sales-value = prodejní hodnota
name = Výrobek
volume = Množství
    .symbol = q
weight = Poměr
    .help = Poměrové číslo jednice, nebo pevný podíl výrobku; v libovolném měřítku.
    .symbol = k
direct_costs = Přímé náklady
    .help = Za celé množství, včetně zpracování po oddělení.
price = Prodejní cena
    .help = Za jednici. Nutná u vedlejšího výrobku a při dělení podle prodejní hodnoty.
by_product = Vedlejší
    .help = Vedlejší výrobek se od nákladů odečte a žádný podíl nenese.

by_product_credit = Odpočet vedlejších
costs_to_divide = Náklady k rozdělení
key_total = Přepočtené množství
    .help = Součet klíčů hlavních výrobků.
rate = Na jednotku klíče
profit = Zisk
costs = Kalkulace
key = Klíč
share = Podíl
allocated = Přiřazené náklady
unit_allocated = Přiřazeno na jednici
cost_plus_price = Kalkulovaná cena
unit_profit = Zisk na jednici
net_value = Čistá hodnota

reason-by-product = vedlejší výrobek se oceňuje svou cenou
reason-no-key = není podle čeho dělit
warning-credit-exceeds-costs = Vedlejší výrobky vynesou více, než činí společné náklady.
chart-direct = Přímé
chart-allocated = Přiřazené

answer = Největší část z { $costs_to_divide } nese výrobek „{ $name }“ s náklady { $unit_cost } na jednici{ $profit-is ->
        [none] {""}
        [negative] ; při zadaných cenách je ztráta { $profit-size }
       *[other] ; při zadaných cenách je zisk { $profit }
    }.
    .short = { $unit_cost }
