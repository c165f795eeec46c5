sheet-title = Nákladové porovnání variant
sheet-name = Porovnání nákladů
sheet-purpose = Vybere nejlevnější z několika způsobů, jak zajistit stejný výkon.
sheet-conventions =
    Kapitálový výdaj se platí v roce 0, náklady na konci každého roku a likvidační cena přijde na konci životnosti.
    S daní se jako v učebnicích nepočítá.
sheet-pitfalls =
    Učebnicové průměrné roční náklady úročí každý rok celý výdaj. Znevýhodňují tak drahá zařízení a mohou vybrat jinou variantu; přesné jsou ekvivalentní roční náklady.
    Diskontované náklady lze srovnávat jen při stejné životnosti.

rate = Požadovaná výnosnost
    .help = Roční cena kapitálu vloženého do zařízení.
name = Varianta
outlay = Kapitálový výdaj
    .symbol = K
operating_cost = Roční provozní náklady
    .help = Bez odpisů; platí se na konci každého roku.
    .symbol = V
life = Životnost (roky)
    .symbol = n
salvage = Likvidační cena
    .help = Příjem na konci životnosti; náklady na odstranění jsou záporné.
    .symbol = L
extra_costs = Nepravidelné náklady
extra_costs-year = Rok
    .help = Rok provozu; u varianty s kratší životností se řádek nepočítá.
amounts = Částka
    .help = Generální opravy a jiné náklady nad roční provozní.

best_option = Nejlevnější varianta
    .help = Podle ekvivalentních ročních nákladů.
lowest_annual_cost = Její roční náklady
    .help = Nejnižší ekvivalentní roční náklady.
best_by_average_cost = Podle průměrných nákladů
best_by_discounted_cost = Podle diskontovaných
    .help = Varianta s nejnižšími diskontovanými náklady; jen při stejné životnosti.
comparison = Porovnání
depreciation = Roční odpisy
    .symbol = O
average_annual_cost = Průměrné roční náklady
    .help = Odpisy, úrok z celého výdaje a průměrné provozní náklady.
discounted_cost = Diskontované náklady
equivalent_annual_cost = Ekvivalentní roční náklady
    .help = Stálá roční částka, která má stejnou hodnotu jako diskontované náklady.
    .symbol = EAC

reason-lives-differ = životnosti se liší; srovnejte roční náklady
warning-methods-differ = Přibližná metoda průměrných nákladů by vybrala jinou variantu: { $name }.
chart-annual-costs = Roční náklady variant

answer = Nejlevnější je varianta „{ $best_option }“: včetně nákladů kapitálu stojí { $lowest_annual_cost } ročně.
    .short = { $best_option }
