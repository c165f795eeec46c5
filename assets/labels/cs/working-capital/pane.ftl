period_days = Dní v období
    .symbol = T
year_days = Dní v roce
    .help = Učebnice počítají s 360 i s 365 dny.
interest_rate = Úroková míra p.a.
    .symbol = i
materials = Materiály
price = Cena za jednotku
    .symbol = p
opening_cash = Počáteční stav peněz
    .help = V pokladně a na účtech; čerpaný kontokorent je záporný.
minimum_cash = Minimální zůstatek
    .help = Rezerva, pod kterou peníze nemají klesnout.
total_receipts = Příjmy celkem
total_payments = Výdaje celkem
closing_cash = Konečný stav peněz

chart-optimum = Optimum
