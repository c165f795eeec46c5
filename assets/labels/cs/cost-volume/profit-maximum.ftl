sheet-title = Nákladové křivky a maximum zisku
sheet-name = Maximum zisku
sheet-purpose = Pro nelineární náklady a cenu klesající s objemem najde minima nákladů, oba body zvratu a objem, při němž se mezní náklady rovnají mezním tržbám.
sheet-conventions =
    Celkové náklady jsou F + bQ + cQ² + dQ³ a cena při objemu Q je p − eQ. Bez ceny se zkoumají jen náklady.
    Vyrábí se jen tehdy, když tržby převýší variabilní náklady; jinak je optimem nula.
sheet-pitfalls =
    U kubických nákladů se mezní náklady rovnají mezním tržbám dvakrát a menší z obou objemů je ten nejhorší.
    Učebnice neověřují, zda je výroba lepší než zastavení.
    Je-li objem v tisících, musí být i cena za tisíc kusů.
    Kde vyjde cena nebo mezní náklady záporně, křivky nic neznamenají.

linear_cost = Koeficient u Q
    .help = U lineárních nákladů jsou to variabilní náklady na jednotku.
    .symbol = b
quadratic_cost = Koeficient u Q²
    .help = Kladný znamená náklady progresivní, záporný degresivní.
    .symbol = c
cubic_cost = Koeficient u Q³
    .help = Se záporným koeficientem u Q² dává křivku tvaru obráceného S.
    .symbol = d
price = Cena při nulovém objemu
    .help = Nechte prázdné, zajímají-li vás jen náklady.
price_drop = Pokles ceny na kus
    .help = O kolik klesne cena s každou další jednotkou; 0 je stálá cena.
    .symbol = e
table_step = Krok tabulky
    .help = Prázdný je desetina nejvzdálenějšího významného objemu.
table_steps = Počet kroků
    .help = Délka tabulky a rozsah grafu.

optimal_volume = Optimální objem
    .symbol = Q*
optimal_price = Cena v optimu
optimal_revenue = Tržby v optimu
optimal_costs = Náklady v optimu
maximum_profit = Maximální zisk
lower_break_even = První bod zvratu
upper_break_even = Druhý bod zvratu
verdict = Závěr
    .profit = zisk
    .loss = vyrábět ve ztrátě
    .shut-down = nevyrábět
    .unbounded = zisk bez omezení
min_average_cost_volume = Objem při min. prům.
    .help = Objem, při němž jsou průměrné náklady nejnižší.
min_average_cost = Min. průměrné náklady
min_variable_cost_volume = Objem při min. variab.
    .help = Objem, při němž jsou průměrné variabilní náklady nejnižší.
min_variable_cost = Min. prům. variabilní
    .help = Při stálé ceně pod touto hranicí je lepší nevyrábět.
min_marginal_cost_volume = Objem při min. mezních
    .help = Objem, při němž jsou mezní náklady nejnižší.
min_marginal_cost = Min. mezní náklady
schedule = Průběh
volume = Objem
    .symbol = Q
profit = Zisk
average_cost = Průměrné náklady
    .symbol = AC
marginal_cost = Mezní náklady
    .symbol = MC
marginal_revenue = Mezní tržby
    .symbol = MR
first_unit_margin = Příspěvek první jednotky
curvature = Zakřivení zisku

rule-loss-ends = První bod zvratu
    .how = objem, od něhož tržby převyšují celkové náklady
rule-loss-returns = Druhý bod zvratu
    .how = objem za optimem, od něhož náklady opět převyšují tržby
rule-lowest-average-cost = Minimum průměrných nákladů
    .how = objem Q, při němž se mezní náklady rovnají průměrným: 2dQ³ + cQ² = F
rule-unbounded = Zisk bez omezení
    .how = mezní tržby zůstávají od určitého objemu trvale nad mezními náklady
rule-shut-down = Nevyrábět
    .how = při žádném objemu tržby nepřevýší variabilní náklady
rule-produce = Vyrábět
    .how = v optimu je zisk, nebo aspoň ztráta menší než fixní náklady
reason-no-maximum = zisk nemá maximum; mezí je kapacita
reason-never-profitable = žádný objem nepřináší zisk
reason-no-second-loss = zisk se už ve ztrátu neobrátí
reason-no-turning-point = křivka nemá minimum
reason-nothing-made = nic se nevyrábí
warning-negative-price = Při objemu { $volume } je už cena záporná; dál křivky neplatí.
warning-negative-marginal-cost = Při objemu { $volume } jsou mezní náklady záporné; tam křivky neplatí.
chart-totals = Tržby, náklady a zisk
chart-per-unit = Průměrné a mezní veličiny

answer = { $verdict-is ->
        [profit] Nejvyšší zisk { $maximum_profit } přinese objem { $optimal_volume } při ceně { $optimal_price }
        [loss] Zisk nepřinese žádný objem; při objemu { $optimal_volume } je ztráta nejmenší, { $maximum_profit-size }
        [shut-down] Výrobu zastavte: žádný objem nepokryje ani variabilní náklady
       *[unbounded] Zisk s objemem stále roste, mezí je tedy kapacita
    }.
    .short = { $verdict-is ->
        [profit] { $maximum_profit }
        [loss] { $maximum_profit }
       *[other] { $verdict }
    }
answer-costs = Průměrné náklady jsou nejnižší ({ $min_average_cost }) při objemu { $min_average_cost_volume }.
    .short = { $min_average_cost }
