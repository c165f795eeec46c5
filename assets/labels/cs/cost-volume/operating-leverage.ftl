sheet-title = Provozní páka
sheet-name = Provozní páka
sheet-purpose = Porovná způsoby výroby téhož výrobku, které se liší fixními a variabilními náklady: podniky, technologie, nebo vlastní výrobu a nákup.
sheet-conventions =
    Cena je u všech variant stejná a náklady jsou lineární. Objem shody se počítá vůči prvnímu řádku.
    Změna zisku se vztahuje k jeho absolutní hodnotě, takže menší ztráta je kladná změna.
sheet-pitfalls =
    Stupeň páky je prostý násobek, i když za něj učebnice píší znak procenta.
    Platí jen pro výchozí objem, na novém nezávisí a u bodu zvratu roste nade všechny meze.

volume = Výchozí objem
    .help = Počet jednotek, při němž se páka měří.
    .symbol = q₀
new_volume = Nový objem
    .help = Objem, s nímž se výchozí stav porovná.
    .symbol = q₁
options = Varianty
name = Varianta

revenue = Výchozí tržby
new_revenue = Nové tržby
volume_change = Změna objemu
best_option = Nejlepší teď
    .help = Varianta s nejvyšším ziskem při výchozím objemu.
best_at_new_volume = Nejlepší po změně
    .help = Varianta s nejvyšším ziskem při novém objemu.
highest_degree = Nejvyšší stupeň páky
    .help = Jen mezi ziskovými variantami.
comparison = Srovnání
total_costs = Výchozí náklady
profit = Výchozí zisk
degree = Stupeň provozní páky
    .help = O kolik procent se změní zisk, změní-li se objem o 1 %.
    .symbol = DOL
new_costs = Nové náklady
new_profit = Nový zisk
profit_change = Změna zisku
indifference_volume = Objem shody s první
    .help = Objem, při němž varianta stojí stejně jako první.

reason-first-option = s touto variantou se ostatní srovnávají
reason-no-crossing = nákladové přímky se neprotínají
reason-no-profitable-option = žádná varianta není zisková
chart-profit-lines = Zisk podle objemu

answer = Nejlépe vychází varianta „{ $best_option }“ { $profit-is ->
        [negative] se ztrátou
       *[other] se ziskem
    } { $profit-size }{ $best_at_new_volume-is ->
        [none] {""}
       *[other] {" "}a zůstane nejlepší i při novém objemu
    }.
    .short = { $best_option }
answer-changes = Nyní vychází nejlépe varianta „{ $best_option }“, při objemu { $new_volume } však „{ $best_at_new_volume }“.
    .short = { $best_option }
