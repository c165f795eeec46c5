sheet-title = Plánová kalkulace a ceny
sheet-name = Plánová kalkulace
sheet-purpose = Sestaví plánované úplné náklady výrobků, porovná je podle zisku a příspěvku na úhradu a ukáže meze ceny i náklady, které tržní cena dovolí.
sheet-conventions =
    Výrobní režie je přirážkou k přímým mzdám. Správní a odbytová režie je přirážkou k výrobním nákladům všech výrobků a je celá fixní.
    Cílová rentabilita je podíl zisku na ceně, ne přirážka k nákladům.
sheet-pitfalls =
    Rozvrhová základna přesouvá zisk mezi výrobky, celkový nezmění. Ztrátový výrobek s kladným příspěvkem nevyřazujte.
    Fixní režie se odvozuje z plánovaného množství, a proto se s jeho úpravou mění.
    Přípustné náklady jsou target costing. Co české učebnice nazývají cílovými náklady, počítá přepočtený rozpočet.

production_overhead_rate = Výrobní režie
    .help = Procento z přímých mezd.
fixed_share = Z toho fixní
    .help = Část výrobní režie, která se s objemem nemění.
admin_rate = Správa a odbyt
    .help = Správní a odbytová režie v procentech z vlastních nákladů výroby.
admin_allocation = Rozvrhová základna
    .help = Podle čeho se správní a odbytová režie dělí mezi výrobky.
    .production-cost = náklady výroby
    .quantity = množství
    .equal = rovným dílem
target_margin = Cílová rentabilita
    .help = Požadovaný zisk jako podíl ceny.
products = Výrobky
name = Výrobek
quantity = Plánované množství
    .symbol = q
material = Přímý materiál
    .help = Na jednotku.
wages = Přímé mzdy
    .help = Na jednotku.
other_direct = Ostatní přímé
    .help = Na jednotku.
price = Prodejní cena
    .symbol = p

costing = Kalkulace celkem
variable_cost = Variabilní náklady
production_cost = Vlastní náklady výroby
admin_overhead = Správní a odbyt. režie
full_cost = Úplné vlastní náklady
revenue = Výnosy
profit = Zisk
    .symbol = Z
contribution = Příspěvek na úhradu
contribution_ratio = Příspěvek v %
pricing = Ceny na jednotku
price_floor = Spodní limit ceny
    .help = Variabilní náklady na jednotku.
unit_cost = Úplné náklady
target_price = Cena pro cílový zisk
allowable_cost = Přípustné náklady
    .help = Nejvyšší náklady, při nichž prodejní cena dá cílovou rentabilitu.
cost_gap = Nutná úspora
    .help = Kladná znamená, že náklady musí klesnout.
total_revenue = Výnosy celkem
total_cost = Náklady celkem
total_profit = Zisk celkem
total_contribution = Příspěvek celkem
total_contribution_ratio = Příspěvek celkem v %
best_by_profit = Nejvyšší zisk
best_by_contribution = Nejvyšší příspěvek
best_by_ratio = Nejvyšší příspěvek v %
unit_overhead = Výrobní režie na jednotku
all_production = Náklady výroby celkem
all_admin = Správní a odbytová režie celkem
all_weights = Základna celkem

reason-no-output = výroba není plánována
warning-below-floor = { $name }: cena nekryje ani variabilní náklady.
chart-products = Příspěvek a zisk

answer-gain = Plán přinese zisk { $total_profit }; nejvíce přispívá výrobek „{ $best_by_contribution }“.
    .short = { $total_profit }
answer-losing = Plán přinese zisk { $total_profit }, ale výrobek „{ $name }“ se prodává pod úplnými náklady.
    .short = { $total_profit }
answer-even = Plán právě pokryje náklady { $total_cost }.
    .short = { $total_profit }
answer-loss = Plán končí ztrátou { $total_profit-size }; příspěvek na úhradu je { $total_contribution }.
    .short = { $total_profit }
