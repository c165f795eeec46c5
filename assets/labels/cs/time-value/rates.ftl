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

effective_rate = Efektivní míra
    .help = Roční výnos včetně úroků z úroků, před zdaněním.
net_rate = Čistá míra
    .help = Efektivní míra po zdanění.
real_rate = Čistá reálná míra
    .help = Roční růst kupní síly po dani a inflaci.
real_rate_approx = Reálná míra přibližně
nominal_rate = Nominální sazba p.a.
period_rate = Sazba za období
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
