sheet-title = Úročení s proměnlivou sazbou a zůstatkem
sheet-name = Proměnlivé úročení
sheet-purpose = Sleduje vklad nebo dluh obdobími s různými sazbami, mezi nimiž se vkládá a vybírá.
sheet-conventions =
    Měsíc má 30 dní a rok 360. Uvnitř období je úročení jednoduché; úrok se připisuje a peníze se pohybují na jeho konci.
    Záporný zůstatek se úročí stejnou sazbou.
sheet-pitfalls =
    Pro každé připsání úroku zadejte samostatné období.
    S připsáním úroku kryje splátka dluhu nejprve úrok, bez něj snižuje jen jistinu.
    Pohyby s konkrétními daty patří do listu Kontokorent.

opening_balance = Počáteční zůstatek
    .help = I dluh zadejte jako kladné číslo.
    .symbol = K₀
stages = Období
    .help = V časovém pořadí.
rate = Sazba p.a.
add_interest = Připsat úrok
    .help = Na konci období se k zůstatku přičte všechen dosud narostlý úrok.
movement = Vklad (+) výběr (−)
    .help = Na konci období; splátka dluhu je záporná.

final_balance = Konečný zůstatek
    .help = Včetně dosud nepřipsaných úroků.
    .symbol = Kₙ
average_rate = Průměrná sazba
    .help = Před zdaněním, vážená částkou a dobou.
schedule = Průběh
stage = Období
elapsed_days = Uplynulo dní
base = Úročená částka
    .symbol = K
accrued = Nepřipsaný úrok
    .help = Po zdanění, na konci období.
balance = Zůstatek
stage_days = Délka ve dnech
    .symbol = d
credited = Připsaný úrok
balance_years = Časově vážená částka

reason-no-balance = žádný zůstatek se neúročil
warning-negative = Po { $stage }. období je zůstatek záporný.
chart-balance = Vývoj zůstatku

answer = Konečný zůstatek je { $final_balance }, z toho čistý úrok { $net_interest }.
    .short = { $final_balance }
