sheet-title = Rozpočet nákladového střediska
sheet-name = Rozpočet střediska
sheet-purpose = Vměstná loňské položky do nového limitu poté, co oddělí rezervu a pevně dané částky.
sheet-conventions =
    Volné položky se přepočtou stejným koeficientem. Pevné částky se nepřepočítávají ani nezaokrouhlují.
    Zaokrouhluje se dolů a zbylé kroky dostanou položky s největšími zbytky, při shodě dřívější. Co zbude, jde do rezervy.
sheet-pitfalls =
    Zaokrouhlíte-li každou položku zvlášť, součet nevyjde. Metoda největších zbytků nahrazuje ruční dorovnání z učebnic.
    Pevná částka 0 položku ruší; prázdná ji nechává volnou.

last_reserve = Loňská rezerva
    .help = Část loňského rozpočtu mimo uvedené položky.
growth = Změna limitu
    .help = Proti loňskému součtu včetně rezervy; škrt je záporný.
    .symbol = g
reserve_share = Podíl rezervy
    .help = Část nového rozpočtu, která se nerozděluje.
rounding_step = Zaokrouhlit na
    .help = Např. 1 000; při nule se nezaokrouhluje.
items = Položky
last_year = Loňská skutečnost
committed = Pevná částka
    .help = Zadaná, i nulová, platí přesně; prázdná znamená volnou položku.

total_budget = Rozpočet celkem
distributable = K rozdělení
    .help = Co zbývá na volné položky.
coefficient = Přepočítací koeficient
    .help = Násobek loňské výše volných položek.
    .symbol = k
budget = Rozpočet
change = Změna
share = Podíl
reserve = Rezerva
shortfall = Chybí
    .help = O kolik pevné částky přesahují limit bez rezervy.
last_items = Loňské položky celkem
all_committed = Pevné částky celkem
left = Zbývá po pevných částkách
base = Loňské volné položky
whole_steps = Celé kroky
spare_steps = Zbylé kroky

rule-largest-remainder = Krok navíc
    .how = zbylé kroky dostanou po jednom položky s největšími zbytky
reason-no-free-item = není žádná volná položka k přepočtu
reason-empty-budget = rozpočet je nulový
warning-shortfall = Pevné částky přesahují limit o { $amount }; na volné položky nezbývá nic.
chart-budget = Loni a v novém rozpočtu

answer = Rozpočet činí { $total_budget } včetně rezervy { $reserve }{ $change-is ->
        [positive] ; volné položky smějí vzrůst o { $change }
        [negative] ; volné položky musejí klesnout o { $change-size }
       *[other] {""}
    }.
    .short = { $total_budget }
answer-short = Rozpočet nevychází: pevné částky přesahují limit o { $shortfall }.
    .short = chybí { $shortfall }
