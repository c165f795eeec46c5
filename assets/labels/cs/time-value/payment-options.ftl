sheet-title = Nestejné peněžní toky a platební varianty
sheet-name = Platební varianty
sheet-purpose = Převede libovolné řady plateb k jednomu datu a vybere nejlepší pro příjemce nebo plátce.
sheet-conventions =
    Řádky se stejným názvem varianty tvoří jednu řadu. Rok 0 je dnes, rok 1 konec prvního roku.
    Úročí se složeně i za necelá období. Varianty se srovnávají na haléře; při shodě vyhrává první.
sheet-pitfalls =
    Platba 1. ledna třetího roku má rok 2.
    Budoucí hodnoty lze srovnávat jen ke stejnému datu, a pak dávají stejné pořadí jako současné.
    Při jiné sazbě může vyhrát jiná varianta.

rate = Úroková míra p.a.
    .help = Nominální roční sazba, kterou se platby diskontují.
side = Platby
    .help = Příjemce hledá nejvyšší současnou hodnotu, plátce nejnižší.
    .receive = přijímám
    .pay = platím
horizon = Rok budoucí hodnoty
    .help = Není-li zadán, použije se čas poslední platby.
payments = Platby
option = Varianta
    .help = Řádky se stejným názvem se sčítají.
amount = Částka
    .help = Tok opačným směrem je záporný.
    .symbol = a
year = Rok první platby
    .help = 0 je dnes, 1 konec prvního roku neboli začátek druhého.
count = Počet plateb
    .symbol = n
repeat = Opakování

best_option = Nejvýhodnější
best_value = Její současná hodnota
lead = Náskok před druhou
horizon_years = Použitý horizont
    .help = Rok, k němuž jsou spočteny budoucí hodnoty.
options = Varianty
name = Varianta
nominal_total = Součet plateb
runner_up = Druhá nejlepší hodnota
payments_per_year = Plateb za rok
interval_rate = Sazba mezi platbami
row_value = Současná hodnota řádku

reason-one-option = není s čím srovnávat
chart-present-values = Současná hodnota variant

answer = { $lead-is ->
        [none] Platby mají dnes hodnotu { $best_value }
        [zero] Varianta „{ $best_option }“ je s další rovnocenná; obě mají dnes hodnotu { $best_value }
       *[other] Nejvýhodnější je varianta „{ $best_option }“: v dnešních penězích { $best_value }, o { $lead } lépe než druhá
    }.
    .short = { $lead-is ->
        [none] { $best_value }
       *[other] { $best_option }
    }
