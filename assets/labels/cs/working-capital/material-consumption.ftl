sheet-title = Spotřeba materiálu
sheet-name = Spotřeba materiálu
sheet-purpose = Naplánuje spotřebu materiálů z objemu výroby a norem, nebo indexem z minulého období.
sheet-conventions =
    Přímý výpočet sčítá objem výroby × normu přes všechny výrobky. Indexní metoda mění minulou spotřebu úměrně objemu výroby.
    Změna normy a změna ceny platí v obou metodách. Úspora je záporná změna normy.
sheet-pitfalls =
    Norma a cena musí být ve stejné jednotce. Zadání často uvádí normu v kilogramech a cenu za tunu.

method = Metoda
    .help = Z norem a objemu výroby, nebo z minulé spotřeby.
    .direct = přímý výpočet
    .index = indexní
products = Výrobky
products-name = Výrobek
output = Objem výroby
    .symbol = q
output_change = Změna objemu výroby
    .help = Proti minulému období; pokles je záporný.
name = Materiál
price =
    .help = Před plánovanou změnou, za stejnou jednotku jako spotřeba.
norms = Norma spotřeby
    .help = Materiál na jednu jednotku výrobku.
    .symbol = n
last_consumption = Minulá spotřeba
    .help = V naturálních jednotkách.
norm_change = Změna normy
    .help = Úspora materiálu je záporná.
price_change = Změna ceny

consumption = Plánovaná spotřeba
quantity = Množství
planned_price = Plánovaná cena
cost = Spotřeba v Kč
share = Podíl
total_cost = Spotřeba celkem
at_present_norms = Spotřeba při dosavadních normách

reason-nothing-consumed = nic se nespotřebuje
chart-costs = Spotřeba podle materiálů

answer = Materiál bude stát { $total_cost }{ $share-is ->
        [none] {""}
       *[other] , z toho { $share } připadá na položku „{ $name }“
    }.
    .short = { $total_cost }
