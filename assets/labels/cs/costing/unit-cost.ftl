sheet-title = Kalkulační vzorec
sheet-name = Kalkulační vzorec
sheet-purpose = Sestaví z položek náklady a cenu jednoho výrobku, zakázky nebo služby, v úplných i ve variabilních nákladech.
sheet-conventions =
    Řádky odpovídají typovému kalkulačnímu vzorci. Vedlejší výrobek se zadává kladně a od nákladů se odečte.
    Bez zadaného podílu jsou režie a odbytové náklady fixní a vše ostatní variabilní. Ceny jsou bez DPH.
sheet-pitfalls =
    Přímý náklad nemusí být variabilní: odpis jednoúčelového stroje je přímý a přitom fixní.
    Fixní položka zadaná na jednici platí jen pro tento objem. Než jej změníte, zadejte ji celkem.

volume = Počet jednic
    .help = Kolik kalkulačních jednic se vyrobí; u jedné zakázky 1.
    .symbol = q
items = Nákladové položky
name = Položka
items-line = Řádek vzorce
    .help = Kam položka patří v typovém kalkulačním vzorci.
    .direct-material = přímý materiál
    .direct-wages = přímé mzdy
    .semi-finished = polotovary
    .other-direct = ostatní přímé
    .production-overhead = výrobní režie
    .administration = správní režie
    .selling = odbyt
    .by-product = vedlejší výrobek
quantity = Množství
    .help = Např. kilogramy nebo hodiny.
amount = Částka (sazba)
    .help = Za jednotku množství; kladná i u vedlejšího výrobku.
per = Zadáno
    .help = Zda položka platí pro celý objem, nebo pro jednu jednici.
    .total = celkem
    .unit = na jednici
fixed_share = Fixní podíl
    .help = Prázdný je 100 % u režií a odbytu, jinak 0 %.
trade_adjustment = Obchodní přirážka
    .help = Procento z výrobní ceny; záporná hodnota je srážka.
market_price = Tržní cena
    .help = Za jednici, bez DPH. Bez ní se nepočítá zisk ani marže.
    .symbol = p

formula = Kalkulace
formula-line = Řádek
    .direct-material = { direct-material }
    .direct-wages = { direct-wages }
    .semi-finished = { semi-finished }
    .other-direct = { other-direct }
    .production-overhead = { production-overhead }
    .production-cost = { production-cost }
    .administration = { administration }
    .own-cost = { own-cost }
    .selling = { selling }
    .full-cost = { full-cost }
    .by-product = { by-product }
    .net-cost = { net-cost }
direct-material = Přímý materiál
direct-wages = Přímé mzdy
semi-finished = Polotovary vlastní výroby
other-direct = Ostatní přímé náklady
production-overhead = Výrobní režie
administration = Správní režie
selling = Odbytové náklady
by-product = Odpočet vedlejších výrobků
production-cost = Vlastní náklady výroby
own-cost = Vlastní náklady výkonu
full-cost = Úplné vlastní náklady
net-cost = Náklady po odpočtu
total = Celkem
per_unit = Na jednici
cost_per_unit = Náklady na jednici
    .symbol = n
unit_markup = Kalkulovaný zisk
producer_price = Výrobní cena
selling_price = Prodejní cena
unit_variable_cost = Var. náklady na jednici
    .help = Krátkodobá spodní hranice ceny.
    .symbol = b
fixed_costs = Fixní náklady celkem
    .symbol = F
unit_profit = Zisk při tržní ceně
unit_contribution = Příspěvek na úhradu
    .help = Tržní cena minus variabilní náklady.
gross_margin = Hrubé rozpětí
    .help = Tržní cena minus přímé náklady.
gross_margin_ratio = Hrubé rozpětí k ceně
item_value = Položka
direct_costs = Přímé náklady

warning-below-floor = Tržní cena nekryje ani variabilní náklady.

answer = Jednice stojí { $cost_per_unit } a kalkulovaná cena je { $selling_price }{ $unit_profit-is ->
        [none] {""}
        [negative] ; při tržní ceně prodělá { $unit_profit-size }
       *[other] ; při tržní ceně vydělá { $unit_profit }
    }.
    .short = { $cost_per_unit }
