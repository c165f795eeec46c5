sheet-title = Bod zvratu a cílový zisk
sheet-name = Bod zvratu
sheet-purpose = Ukáže, při jakém objemu končí ztráta, co vyžaduje cílový zisk a o kolik se smí zhoršit každý faktor. Jeden z prvních čtyř vstupů lze vynechat: jeho hodnotu najde tabulka limitů.
sheet-conventions =
    Jeden výrobek, stálá cena a lineární náklady. Vše patří do jednoho období a celá výroba se prodá.
    Každý limit mění jediný faktor a ostatní tři nechává.
sheet-pitfalls =
    Bod zvratu v celých kusech se zaokrouhluje nahoru. Učebnice zaokrouhlují na nejbližší kus, což může nechat malou ztrátu.
    Pro různorodý sortiment zadejte cenu 1, variabilní náklady na korunu tržeb a jako objem tržby.
    Učebnicový index zisku je 100 % + rentabilita nákladů.
    Fixní náklady platí jen do výše kapacity.

volume = Objem prodeje
    .help = Plánovaný nebo skutečný počet jednotek.
    .symbol = q
target = Druh cíle
    .help = Čím se cíl měří.
    .profit = zisk před daní
    .net-profit = čistý zisk
    .return-on-sales = rentab. tržeb
    .return-on-costs = rentab. nákladů
target_profit = Požadovaný zisk
    .help = Při nule ukazují limity hranici ztráty.
target_return = Požadovaná rentabilita
    .help = Zisk před zdaněním jako podíl tržeb, nebo nákladů.

unit_contribution = Příspěvek na jednotku
    .symbol = ú
break_even_whole_units = Bod zvratu v kusech
critical_capacity_use = Kritické využití kapacity
return_on_sales = Rentabilita tržeb
return_on_costs = Rentabilita nákladů
operating_leverage = Stupeň provozní páky
    .help = O kolik procent se změní zisk, změní-li se objem o 1 %.
    .symbol = DOL
target_volume = Objem pro dosažení cíle
target_revenue = Tržby pro dosažení cíle
most_sensitive = Nejcitlivější faktor
limits = Limity pro dosažení cíle
factor = Faktor
limit = Limit
    .help = Nejnižší objem či cena, nebo nejvyšší náklady, které cíl ještě splní.
change = Změna
relative_change = Změna v %
allowed_costs = Přípustné náklady
target_before_tax = Požadovaný zisk před zdaněním
revenue_multiple = Tržby na korunu nákladů
slack = Přípustná relativní změna

reason-target-unreachable = cíle nedosáhne žádný objem
reason-missed-at-zero-cost = cíl není splněn ani při nulových nákladech
fault-return-too-high = rentabilita tržeb musí být pod 100 %
warning-beyond-capacity = Bod zvratu leží nad kapacitou ({ $use }).
chart-break-even = Tržby a náklady
chart-plan = Plán
chart-target = Cíl
chart-even = Bod zvratu

answer-gain = Bod zvratu je { $break_even_volume } a podnik vydělá { $profit }; do ztráty smí prodej klesnout o { $safety_margin }.
    .short = { $break_even_volume }
answer-even = Při objemu { $volume } je podnik přesně v bodu zvratu.
    .short = { $break_even_volume }
answer-loss = Podnik prodělá { $profit-size }: prodává { $volume }, ale bod zvratu je až { $break_even_volume }.
    .short = { $break_even_volume }
answer-never = Zisk nepřinese žádný objem: cena nepřevyšuje variabilní náklady.
    .short = nikdy
answer-point = Bod zvratu je { $break_even_volume }, tedy tržby { $break_even_revenue }.
    .short = { $break_even_volume }
answer-limit = Pro splnění cíle { $factor-is ->
        [price] musí být cena nejméně
        [unit-variable-cost] smějí být variabilní náklady na jednotku nejvýše
       *[other] smějí být fixní náklady nejvýše
    } { $limit }.
    .short = { $limit }
