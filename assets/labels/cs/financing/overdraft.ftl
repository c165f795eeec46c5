sheet-title = Běžný účet a kontokorent
sheet-name = Kontokorent
sheet-purpose = Uzavře účet za jedno zúčtovací období: úroky, provize a konečný zůstatek.
sheet-conventions =
    Zůstatek se úročí ode dne pohybu a úročí se i poslední den období. Proto má při 30E/360 čtvrtletí 90 dní a únor 30.
    Úroky a provize se účtují jednou, na konci. Kreditní úrok je před zdaněním.
sheet-pitfalls =
    Při kladném zůstatku je nečerpán celý rámec, nikdy více.
    Přirážka za překročení se platí navíc k debetnímu úroku.
    Pozor na řád obratové provize: 0,00125 z obratu je 0,125 %.

start_date = První den období
    .help = Od tohoto dne se úročí počáteční zůstatek.
end_date = Poslední den období
    .help = I tento den se úročí.
opening_balance = Počáteční zůstatek
    .help = Čerpaný úvěr je záporný.
limit = Úvěrový rámec
    .help = Nejvyšší sjednané čerpání.
    .symbol = L
credit_rate = Kreditní sazba p.a.
    .help = Úrok z kladného zůstatku.
debit_rate = Debetní sazba p.a.
    .help = Úrok z celého dluhu, i z části nad rámec.
    .symbol = r
excess_rate = Za překročení p.a.
    .help = Přirážka k debetní sazbě z části dluhu nad rámec.
unused_rate = Za nečerpání p.a.
    .help = Pohotovostní provize z nečerpané části rámce.
turnover_rate = Sazba z obratu
    .help = Obratová provize: podíl z větší strany účtu, ne roční sazba.
fixed_fees = Pevné poplatky
    .help = Za celé období.
movements = Pohyby na účtu
    .help = V libovolném pořadí.
amount = Příjem (+) výdaj (−)
exempt = Bez provize
    .help = Nepočítá se do obratu, např. obchody s cennými papíry a devizami.

net_cost = Čisté náklady
    .help = Úroky, provize a poplatky minus kreditní úrok; záporné jsou výnosem.
closing_balance = Konečný zůstatek
credit_interest = Kreditní úrok
debit_interest = Debetní úrok
unused_fee = Provize za nečerpání
excess_fee = Provize za překročení
turnover = Obrat větší strany
turnover_fee = Obratová provize
peak_debt = Nejvyšší čerpání
annual_cost = Roční náklad úvěru
    .help = Všechny úroky, provize a poplatky k čerpané částce, jako roční sazba.
ladder = Úroková stupnice
since = Od
balance = Zůstatek
days = Dny
    .symbol = t
credit_number = ÚČ kreditní
    .help = Úrokové číslo: kladný zůstatek × dny / 100.
debit_number = ÚČ debetní
    .help = Úrokové číslo: dluh × dny / 100.
    .symbol = ÚČ
unused_number = ÚČ nečerpání
    .help = Úrokové číslo: nečerpaný rámec × dny / 100.
excess_number = ÚČ překročení
    .help = Úrokové číslo: dluh nad rámec × dny / 100.
credit_numbers = Součet ÚČ kreditních
debit_numbers = Součet ÚČ debetních
unused_numbers = Součet ÚČ nečerpání
excess_numbers = Součet ÚČ překročení
total_charges = Úroky, provize a poplatky
lowest_balance = Nejnižší zůstatek
receipts = Příjmy
payments = Výdaje

reason-not-drawn = úvěr nebyl čerpán
fault-end-before-start = poslední den nemůže předcházet prvnímu
fault-outside-period = datum musí ležet v zúčtovacím období
warning-over-limit = Úvěrový rámec byl překročen až o { $amount }.
chart-balance = Vývoj zůstatku

answer = Účet { $net_cost-is ->
        [negative] vynesl
       *[other] stál
    } { $net_cost-size } a končí zůstatkem { $closing_balance }{ $excess-is ->
        [positive] ; rámec byl překročen o { $excess }
       *[other] {""}
    }.
    .short = { $net_cost }
