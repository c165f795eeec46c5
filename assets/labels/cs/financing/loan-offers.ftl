sheet-title = Srovnání nabídek úvěrů
sheet-name = Nabídky úvěrů
sheet-purpose = Seřadí měsíčně splácené anuitní úvěry se všemi poplatky podle RPSN a podle celkových nákladů po zdanění.
sheet-conventions =
    Každý úvěr se čerpá najednou a splácí stejnými nezaokrouhlenými splátkami na konci měsíce. Při shodě vyhrává první nabídka.
sheet-pitfalls =
    Čisté náklady jsou prostý součet, a nadržují proto menšímu či kratšímu úvěru. Liší-li se výše nebo splatnost, řiďte se RPSN.
    Některé učebnice počítají daňovou úsporu jen z úroků, ač uznatelné bývají i poplatky. Úspora předpokládá dostatečný zisk.
    Kontokorent se tu bere jako plně vyčerpaný a splácený anuitně.

deductible = Daňově uznatelné
    .help = Z čeho se počítá daňová úspora.
    .interest-and-fees = úroky i poplatky
    .interest = jen úroky
offers = Nabídky
name = Nabídka
principal = Výše úvěru
    .symbol = D
rate = Sazba p.a.
    .symbol = r
years = Splatnost v letech
upfront_fees = Jednorázové poplatky
    .help = Posouzení žádosti, poskytnutí úvěru, odhad zástavy.
monthly_fees = Měsíční poplatky
    .help = Správa úvěru, povinný běžný účet.

best_by_apr = Nejnižší RPSN má
best_by_net_cost = Nejnižší náklady má
    .help = Nabídka s nejnižšími čistými náklady.
lowest_apr = Nejnižší RPSN
like_for_like = Stejná výše i doba
    .help = Jen tehdy lze srovnávat i čisté náklady.
comparison = Srovnání
payment = Měsíční splátka
    .symbol = a
total_interest = Úroky celkem
total_fees = Poplatky celkem
tax_saving = Daňová úspora
net_cost = Čisté náklady
    .help = Úroky a poplatky po odečtení daňové úspory, bez diskontování.
monthly_rate = Měsíční sazba
    .symbol = i
payment_with_fee = Splátka s poplatky

rule-like-for-like = Srovnatelnost
    .how = ano, mají-li všechny nabídky stejnou výši i počet splátek
warning-unlike = Nabídky se liší výší nebo splatností; srovnávejte je podle RPSN.
chart-apr = RPSN nabídek
chart-net-cost = Čisté náklady nabídek

answer-agreed = Nejlevnější je nabídka „{ $best_by_apr }“, podle RPSN { $lowest_apr } i podle celkových nákladů.
    .short = { $best_by_apr }
answer-split = Nejnižší RPSN { $lowest_apr } má nabídka „{ $best_by_apr }“, ale celkem stojí nejméně „{ $best_by_net_cost }“.
    .short = { $best_by_apr }
