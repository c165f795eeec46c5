sheet-title = Ocenění podniku
sheet-name = Ocenění podniku
sheet-purpose = Ocení podnik dvoufázovou metodou diskontovaných peněžních toků a metodou EVA, které dávají tutéž hodnotu. Vstupy mohou sledovat finanční plán.
sheet-conventions =
    Toky připadají na konce let. Druhá fáze začíná po posledním plánovaném roce a trvá navždy.
    Částky jsou v jednotce výkazů.
    Příkaz „Ocenit podnik podle plánu“ propojí jeden řádek se všemi roky plánu, ať je jich kolik chce.
sheet-pitfalls =
    Druhá fáze bývá většinou hodnoty; zkuste proto citlivostní tabulku WACC proti tempu růstu.
    Váhy ve WACC by měly odpovídat zjištěné hodnotě.
    Výsledek slouží výuce a plánování; není to znalecký posudek.

wacc = WACC
    .help = Průměrné vážené náklady kapitálu po zdanění.
    .symbol = i
growth = Tempo růstu ve druhé fázi
    .help = Roční a trvalé, a proto zřídka vyšší než inflace.
    .symbol = g
terminal = Pokračující hodnota
    .help = Kapitál roste se ziskem, nebo jak vyžaduje rentabilita čistých investic.
    .gordon = Gordonův vzorec
    .value-driver = parametrický
new_return = Rentabilita nových invest.
    .help = Prázdná je rovna WACC, a růst pak hodnotu nepřidává.
    .symbol = r
debt = Úročené dluhy
    .help = Úvěry a dluhopisy ke dni ocenění.
surplus_assets = Neprovozní majetek
    .help = Volné peníze a finanční majetek, které provoz nepotřebuje.
years = První fáze
    .help = Plánované roky, od prvního.
repeat = Počet let
    .help = Za kolik let řádek platí. Odkaz na sloupec je sleduje rok po roce.

equity_value = Hodnota vlastního kapitálu
    .help = Jakou má podnik hodnotu pro své vlastníky.
enterprise_value = Provozní hodnota brutto
    .help = Hodnota provozu pro vlastníky i věřitele dohromady.
terminal_share = Podíl druhé fáze
first_phase = Současná hodnota 1. fáze
terminal_value = Pokračující hodnota
    .help = Hodnota druhé fáze ke konci první.
second_phase = Současná hodnota 2. fáze
market_value_added = Tržní přidaná hodnota
    .help = MVA, současná hodnota všech EVA: provozní hodnota minus počáteční kapitál.
schedule = Výpočet
present_flow = Současná hodnota FCFF
eva = EVA
    .help = NOPAT minus WACC z kapitálu na začátku roku.
present_eva = Současná hodnota EVA
return_on_capital = Rentabilita kapitálu
next_nopat = NOPAT po plánu
next_flow = FCFF po plánu
next_eva = EVA po plánu
first_eva = Současná hodnota plánovaných EVA
terminal_eva = Pokračující hodnota EVA
reinvested = Míra investic

reason-growth-too-high = tempo růstu není nižší než náklady kapitálu
fault-too-many-years = dohromady lze zadat nejvýše 100 let
warning-growth-for-ever = málokterý podnik může navždy růst rychleji než ekonomika.
chart-value = Od toků k hodnotě
chart-years = Volný peněžní tok a EVA

answer = Podnik má pro vlastníky hodnotu { $equity_value } (v jednotce výkazů).
    .short = { $equity_value }
answer-below-capital = Podnik má pro vlastníky hodnotu { $equity_value } (v jednotce výkazů), o { $market_value_added-size } méně, než činí jejich kapitál: nevydělá ani na jeho náklady.
    .short = { $equity_value }
answer-worthless = Podnik nemá pro vlastníky hodnotu: jeho toky a volný majetek jsou o { $equity_value-size } (v jednotce výkazů) nižší než dluhy.
    .short = { $equity_value }
