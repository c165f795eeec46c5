sheet-title = Zakladatelský rozpočet
sheet-name = Zakladatelský rozpočet
sheet-purpose = Odhadne zisk běžného roku, majetek potřebný pro nový podnik a úvěr, který doplní vlastní kapitál.
sheet-conventions =
    Prodá se menší z poptávky a kapacity. Odpisy jsou rovnoměrné, rok má 365 dní a úrok je z celého úvěru, jako v prvním roce.
    Pro bod zvratu se přičtené odpisy a úroky dělí mezi výrobky podle tržeb.
sheet-pitfalls =
    Učebnice uvádějí fixní náklady na jednotku; vynásobte je plánovaným objemem.
    Obsahují-li fixní náklady i odpisy a úroky, dražší majetek ani úvěr zisk nezmění. Zadaná částka na ně musí stačit.
    Zřizovací výdaje jsou ve starších učebnicích majetkem; od roku 2016 jdou do nákladů.
    S výsledky pokračujte v listu Výnosnost podniku.

fixed_cost_scope = Fixní náklady jsou
    .help = K provozním se přičtou odpisy a úroky; v učebnicích už bývají uvnitř.
    .running-only = jen provozní
    .all-inclusive = i odpisy a úroky
working_capital_method = Oběžný majetek podle
    .help = Z doby obratu peněz, nebo z počtu obrátek za rok.
    .days = doby obratu
    .turns = počtu obrátek
inventory_days = Doba obratu zásob
    .help = Dny od nákupu materiálu do prodeje výrobku.
collection_days = Doba inkasa pohledávek
    .help = Dny od prodeje do zaplacení.
payment_days = Doba odkladu plateb
    .help = Dny od nákupu do zaplacení dodavateli.
turns = Počet obrátek za rok
    .help = Kolikrát za rok se oběžný majetek obrátí.
products = Výrobky
name = Výrobek
demand = Roční poptávka
capacity = Roční kapacita
    .help = Prázdné znamená bez omezení.
price = Cena
    .symbol = p
variable_cost = Variabilní náklady
    .help = Na jednotku.
    .symbol = b
fixed_costs = Fixní náklady
    .help = Za celý rok, ne na jednotku.
assets = Dlouhodobý majetek
assets-name = Položka
cost = Cena
life_years = Životnost v letech
    .help = U pozemků nechte prázdné; neodpisují se.

variable_costs = Variabilní náklady
total_fixed_costs = Fixní náklady
    .help = Včetně odpisů a úroků.
    .symbol = F
income_tax = Daň z příjmů
cash_costs = Roční výdaje
    .help = Náklady bez odpisů; z nich vychází potřeba oběžného majetku.
fixed_assets = Dlouhodobý majetek
working_capital = Oběžný majetek
capital_need = Potřeba kapitálu
    .symbol = K
loan = Potřebný úvěr
spare_equity = Nevyužitý kapitál
volumes = Prodej a bod zvratu
sold = Prodané množství
    .symbol = q
break_even = Bod zvratu
    .help = Množství, které pokryje fixní náklady připadající na výrobek.
entered_fixed_costs = Zadané fixní náklady
capital_costs = Odpisy a úroky
revenue_share = Podíl na tržbách
cash_cycle = Obratový cyklus peněz

reason-price-below-cost = cena nepřevyšuje variabilní náklady
warning-fixed-costs-too-low = Fixní náklady jsou nižší než odpisy a úroky ({ $amount }), které mají obsahovat.
chart-opening-balance = Zahajovací rozvaha
chart-assets = Majetek
chart-sources = Zdroje

answer = Podnik potřebuje { $capital_need }{ $loan-is ->
        [positive] , z toho { $loan } z úvěru,
       *[other] {""}
    } a v běžném roce { $net_profit-is ->
        [negative] prodělá
       *[other] vydělá
    } { $net_profit-size }.
    .short = { $net_profit }
