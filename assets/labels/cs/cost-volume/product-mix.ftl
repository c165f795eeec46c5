sheet-title = Sortiment a úzké místo
sheet-name = Sortiment a úzké místo
sheet-purpose = Ukáže, čím přispívá každý výrobek, kde leží bod zvratu při dnešní skladbě, zda pomůže některý vyřadit a co vyrábět přednostně, když jeden zdroj nestačí.
sheet-conventions =
    Bod zvratu i cílové tržby předpokládají stálou skladbu prodeje. Zadaný objem je zároveň nejvíc, co trh odebere.
    Plán přiděluje úzké místo podle příspěvku na jeho jednotku; při shodě má přednost dřívější řádek.
sheet-pitfalls =
    Ztráta při úplných nákladech není důvod k vyřazení: společné fixní náklady zůstanou.
    O přednosti rozhoduje příspěvek na jednotku úzkého místa. Příspěvek v procentech často radí opak.
    Plán zná jediné omezení a ponechává všechny fixní náklady, i u výrobku s nulovým objemem.

products = Výrobky
name = Výrobek
price = Cena
unit_variable_cost = Var. náklady na kus
volume = Objem prodeje
    .help = Počet jednotek; zároveň nejvíc, co trh odebere.
    .symbol = q
own_fixed_costs = Přímé fixní náklady
    .help = Jen ty, které vyřazením výrobku zaniknou.
bottleneck_use = Spotřeba úzkého místa
    .help = Na jeden kus, např. strojové hodiny.
common_fixed_costs = Společné fixní náklady
    .help = Fixní náklady, které zůstanou po vyřazení kteréhokoli výrobku.
target_profit = Požadovaný zisk
    .help = Před zdaněním.
bottleneck_capacity = Kapacita úzkého místa
    .help = Ve stejné jednotce jako spotřeba. Bez ní se plán nesestaví.

total_contribution = Příspěvek celkem
average_contribution_ratio = Příspěvek k tržbám
    .help = Průměr vážený tržbami.
target_revenue = Tržby pro cílový zisk
best_product = Přednostní výrobek
    .help = Výrobek s nejvyšším příspěvkem na jednotku úzkého místa.
plan_profit = Zisk podle plánu
spare_capacity = Volná kapacita
margins = Příspěvky výrobků
unit_contribution = Příspěvek na jednotku
    .symbol = ú
contribution = Příspěvek na úhradu I
    .help = Tržby minus variabilní náklady.
product_margin = Příspěvek na úhradu II
    .help = Příspěvek I minus přímé fixní náklady.
break_even_volume = Objem v bodu zvratu
profit_if_dropped = Zisk po vyřazení
    .help = Zisk celého podniku bez tohoto výrobku.
verdict = Doporučení
    .keep = ponechat
    .drop = vyřadit
plan = Využití úzkého místa
bottleneck_contribution = Příspěvek na úzké místo
rank = Pořadí
planned_volume = Doporučený objem
all_fixed_costs = Fixní náklady celkem
capacity_taken = Přidělená kapacita
capacity_left = Zbývající kapacita

rule-keep-or-drop = Doporučení
    .how = vyřadit, je-li příspěvek na jednotku nebo příspěvek II záporný
rule-priority = Pořadí
    .how = podle klesajícího příspěvku na jednotku úzkého místa, při shodě dřívější řádek
rule-not-made = Nevyrábí se
    .how = výrobek bez kladného příspěvku kapacitu nedostane
reason-no-contribution = sortiment na fixní náklady nijak nepřispívá
reason-nothing-sold = nic se neprodává
warning-overloaded = Zadané objemy se do úzkého místa nevejdou (potřebují { $needed }); dosažitelný je zisk podle plánu.
chart-contributions = Příspěvky výrobků

answer-gain = Sortiment vydělá { $profit }{ $break_even_revenue-is ->
        [none] {""}
       *[other] ; bod zvratu leží při tržbách { $break_even_revenue }
    }.
    .short = { $profit }
answer-even = Sortiment je přesně v bodu zvratu.
    .short = { $profit }
answer-loss = Sortiment prodělá { $profit-size }{ $break_even_revenue-is ->
        [none] {""}
       *[other] ; bod zvratu leží při tržbách { $break_even_revenue }
    }.
    .short = { $profit }
answer-drop = Výrobek „{ $name }“ nekryje ani vlastní náklady: bez něj by zisk činil { $without } místo { $profit }.
    .short = { $profit }
answer-bottleneck = Úzké místo na vše nestačí: vyrábějte přednostně „{ $best_product }“ a zisk bude { $plan_profit }.
    .short = { $plan_profit }
