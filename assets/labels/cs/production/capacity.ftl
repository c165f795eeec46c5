sheet-title = Výrobní kapacita a její využití
sheet-name = Výrobní kapacita
sheet-purpose = Odvodí časové fondy a kapacitu a rozloží její využití na časové (extenzivní) a výkonové (intenzivní).
sheet-conventions =
    Všechny hodiny platí pro jeden stroj, výroba a kapacita pro všechny stroje dohromady.
sheet-pitfalls =
    Celkové využití je součin extenzivního a intenzivního, ne jejich průměr.
    Využití nad 100 % dává zápornou rezervu a ukazuje na přesčasy nebo zastaralou normu.

hourly_rate = Výkon za hodinu
    .help = Kapacitní výkon jednoho stroje.
    .symbol = V
machines = Počet strojů
    .help = Stejné stroje se stejným časovým fondem.
time_basis = Časový fond podle
    .help = Odvodit z kalendáře a směn, nebo zadat využitelné hodiny přímo.
    .calendar = kalendáře
    .hours = zadaných hodin
calendar_days = Kalendářní dny
    .help = Délka sledovaného období.
days_off = Nepracovní dny
    .help = Víkendy, svátky a celozávodní dovolená.
shifts = Počet směn
    .help = Za pracovní den.
shift_hours = Hodin ve směně
    .help = Všechny směny dohromady nejvýše 24 hodin.
downtime = Plánované prostoje
    .help = Opravy a seřizování jako podíl z nominálního fondu.
given_hours = Zadaný využitelný fond
    .help = Hodiny jednoho stroje po odečtení prostojů.
known = Využití zadáno
    .help = Znáte skutečnou výrobu a hodiny, nebo koeficienty využití?
    .actuals = skutečností
    .ratios = koeficienty
actual_output = Skutečná výroba
    .help = Všech strojů za celé období.
actual_hours = Skutečná doba provozu
    .help = Hodiny jednoho stroje.
given_utilisation = Zadané celkové využití
    .help = Skutečná výroba jako podíl z kapacity.
given_time_utilisation = Zadané časové využití
    .help = Doba provozu jako podíl z využitelného fondu.

calendar_hours = Kalendářní fond
nominal_hours = Nominální fond
    .help = Hodiny všech směn v pracovních dnech.
usable_hours = Využitelný fond
    .help = Nominální fond bez plánovaných prostojů.
    .symbol = Tₚ
capacity = Výrobní kapacita
    .symbol = Qₚ
output = Objem výroby
    .help = Skutečná výroba všech strojů.
    .symbol = Qₛ
hours_worked = Odpracované hodiny
    .symbol = Tₛ
achieved_rate = Skutečný výkon za hod.
utilisation = Celkové využití
    .symbol = k_c
time_utilisation = Extenzivní využití
    .help = Jakou část využitelného fondu stroje běžely.
    .symbol = kₑ
rate_utilisation = Intenzivní využití
    .help = Skutečný hodinový výkon ke kapacitnímu.
    .symbol = kᵢ
reserve = Kapacitní rezerva

reason-hours-entered = využitelný fond byl zadán přímo
reason-no-operating-time = není žádná doba provozu
fault-too-many-days-off = nepracovních dní nemůže být více než kalendářních
fault-day-too-long = směny dohromady přesahují 24 hodin
warning-over-capacity = Výroba převyšuje kapacitu: přesčasy, nebo zastaralá norma?
chart-funds = Časové fondy v hodinách
chart-calendar = Kalendářní
chart-nominal = Nominální
chart-usable = Využitelný
chart-worked = Odpracováno
chart-reserve = S rezervou
chart-overload = Nad kapacitu

answer = Výrobní kapacita je { $capacity }{ $utilisation-is ->
        [none] {""}
       *[other] {" "}a je využita na { $utilisation }
    }{ $reserve-is ->
        [positive] ; rezerva činí { $reserve }
        [negative] ; výroba ji převyšuje o { $reserve-size }
       *[other] {""}
    }.
    .short = { $utilisation-is ->
        [none] { $capacity }
       *[other] { $utilisation }
    }
