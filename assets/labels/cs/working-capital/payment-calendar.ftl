sheet-title = Platební kalendář
sheet-name = Platební kalendář
sheet-purpose = Sleduje příjmy a výdaje den po dni, s likvidními cennými papíry jako rezervou.
sheet-conventions =
    Platby jednoho dne se nejprve sečtou. Pod minimem se pak papíry prodají, přebytek nad horní hranicí se do nich uloží.
    Obchody s papíry nic nestojí a papíry nic nevynášejí.
sheet-pitfalls =
    Konečný zůstatek v učebnici zahrnuje i cenné papíry; zde mu odpovídají likvidní prostředky.
    Dobrý stav na konci měsíce nevylučuje schodek uprostřed. Rozhoduje nejnapjatější den.

opening_securities = Likvidní cenné papíry
    .help = Počáteční stav papírů, které lze ihned prodat.
cash_ceiling = Horní hranice peněz
    .help = Za peníze nad ní se kupují papíry; je-li prázdná, nekupují se.
smallest_purchase = Nejmenší nákup papírů
    .help = Menší přebytek nad horní hranicí zůstane v penězích.
entries = Platby
    .help = V libovolném pořadí.
name = Popis
receipt = Příjem
payment = Výdaj

calendar = Kalendář
received = Příjmy
paid = Výdaje
securities_bought = Nákup papírů
    .help = Nákup je kladný, prodej záporný.
cash = Peníze
securities = Cenné papíry
liquidity = Likvidní prostředky
closing_securities = Konečný stav papírů
closing_liquidity = Konečné likv. prostředky
    .help = Peníze a cenné papíry po poslední platbě.
lowest_liquidity = Nejnižší likv. prostředky
tightest_date = Nejnapjatější den
    .help = První den s nejnižšími likvidními prostředky.
funding_need = Potřeba úvěru
    .help = Kolik v nejnapjatější den chybí do minima i po prodeji papírů.
cash_before_trade = Peníze před obchodem s papíry

rule-no-trade = Bez obchodu
    .how = peníze neklesly pod minimum a přebytek na nákup papírů nestačí
fault-below-minimum = horní hranice nemůže být pod minimálním zůstatkem
chart-liquidity = Peníze a likvidní prostředky
chart-lowest = Nejméně

answer-short = Je třeba úvěr { $funding_need }; nejhorší den je { $tightest_date }.
    .short = chybí { $funding_need }
answer-enough = Na všechny platby peníze stačí; nejméně likvidních prostředků ({ $lowest_liquidity }) bude { $tightest_date }.
    .short = { $closing_liquidity }
