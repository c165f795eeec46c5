sheet-title = Efektivní, čistá a reálná úroková míra
sheet-name = Úrokové míry
sheet-purpose = Převede sazbu do srovnatelné podoby a ukáže, co z ní zbude po dani a inflaci.
sheet-conventions =
    Denní úročení má 365 období v roce. Daň se sráží při každém připsání úroku.
    Při spojitém úročení se sazba za období čte jako nominální roční.
sheet-pitfalls =
    Daní se nominální úrok, a daň se proto odečítá dříve než inflace.
    Prosté odečtení inflace je jen přibližné.
    Srážková daň 15 % platí pro fyzické osoby; společnost platí 21 %.

rate = Úroková sazba
    .help = Tak, jak je nabízena, před zdaněním.
quoted_as = Zadaná sazba je
    .help = Sazba za období je p.s., p.q., p.m. nebo p.d. podle připisování.
    .nominal = nominální p.a.
    .effective = efektivní p.a.
    .per-period = za období
option-daily = denně
option-continuous = spojitě
inflation = Míra inflace
    .help = Roční růst cen.
    .symbol = π

effective_rate = Efektivní míra
    .help = Roční výnos včetně úroků z úroků, před zdaněním.
    .symbol = rₑ
net_rate = Čistá míra
    .help = Efektivní míra po zdanění.
    .symbol = rₙ
real_rate = Čistá reálná míra
    .help = Roční růst kupní síly po dani a inflaci.
    .symbol = rᵣ
real_rate_approx = Reálná míra přibližně
nominal_rate = Nominální sazba p.a.
period_rate = Sazba za období
    .symbol = i
break_even_rate = Sazba kryjící inflaci
    .help = Nominální sazba, která právě pokryje daň i inflaci.
doubling_years = Let do zdvojnásobení
    .help = Při čisté míře, bez ohledu na inflaci.
by_frequency = Podle četnosti úročení
frequency = Četnost
effective = Efektivní míra
    .help = Co by stejná nominální sazba vynesla při této četnosti.
equivalent_nominal = Rovnocenná nominální
    .help = Nominální sazba, která při této četnosti vynese totéž co zadaná.
log_of_two = ln 2

reason-no-period = spojité úročení nemá období
reason-never-doubles = částka se nikdy nezdvojnásobí
fault-nominal-too-low = odpovídající nominální roční sazba musí být vyšší než −100 %
chart-what-is-left = Co zbude po dani a inflaci

answer-gain = Po dani a inflaci se peníze zhodnotí o { $real_rate } ročně; efektivní míra je { $effective_rate }.
    .short = { $real_rate }
answer-even = Po dani a inflaci si peníze právě udrží hodnotu.
    .short = { $real_rate }
answer-loss = Po dani a inflaci peníze ztrácejí { $real_rate-size } ročně; hodnotu by udržela sazba { $break_even_rate }.
    .short = { $real_rate }
