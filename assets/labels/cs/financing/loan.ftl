sheet-title = Úvěr a umořovací plán
sheet-name = Úvěr
sheet-purpose = Spočítá splátku, celý umořovací plán a skutečný roční náklad úvěru včetně poplatků (RPSN).
sheet-conventions =
    Splátky i úroky připadají na konec období. Všechna období jsou stejně dlouhá a sazba platí po celou dobu.
    Poslední splátka vždy vyrovná dluh přesně na nulu.
sheet-pitfalls =
    Splátkou se tu jako v bance myslí úrok i úmor dohromady. Učebnice jí říkají anuita a splátkou někdy míní jen úmor.
    Učebnice násobí zaokrouhlenou splátku, a jejich součty se proto liší o několik korun.
    Platí-li se častěji než ročně, je RPSN vyšší než úroková sazba i bez poplatků.
    Banka, která počítá skutečné dny, dojde k trochu jiným úrokům.

principal = Výše úvěru
    .help = Částka čerpaná najednou na začátku.
rate = Úroková sazba p.a.
    .help = Nominální roční sazba.
years = Splatnost v letech
    .help = Včetně odkladu; 1,25 je pět čtvrtletí.
frequency = Četnost splátek
    .help = Jak často se platí a připisuje úrok.
method = Způsob splácení
    .help = Stejné splátky, stejný úmor, nebo splacení až na konci.
    .annuity = anuitní
    .equal-principal = konstantní úmor
    .bullet = jistina na konci
    .single-payment = vše na konci
upfront_fee = Jednorázové poplatky
    .help = Platí se při čerpání a nepřičítají se k dluhu.
periodic_fee = Poplatek za období
    .help = Platí se na konci každého období, i během odkladu.
grace_periods = Odklad (období)
    .help = Počet úvodních období, v nichž se jistina nesplácí.
grace_interest = Úroky během odkladu
    .help = Připsané úroky zvyšují dluh a dále se úročí.
    .paid = platí se
    .capitalised = připisují se
rounding = Zaokrouhlování
    .help = Banka zaokrouhluje každý úrok i splátku; rozdíl dorovná poslední splátka.
    .exact = přesně
    .bank = bankovní
rounding_places = Desetinná místa
    .help = 0 znamená celé koruny.
first_month = Měsíc první splátky
    .help = Kalendářní měsíc; mění jen souhrn po letech. Bez něj jde o roky úvěru.

payment = Splátka
    .help = Úrok a úmor bez poplatků.
total_interest = Úroky celkem
apr = RPSN
    .help = Roční procentní sazba nákladů: úroky i všechny poplatky.
last_payment = Poslední splátka
period_count = Počet období
total_fees = Poplatky celkem
total_cost = Náklady úvěru celkem
total_paid = Celkem zaplaceno
effective_rate = Efektivní sazba
    .help = Roční sazba se složeným úročením, bez poplatků.
schedule = Umořovací plán
by_year = Souhrn po letech
opening = Počáteční dluh
interest = Úrok
repayment = Úmor
closing = Zůstatek dluhu
payment_with_fee = Splátka s poplatkem

fault-grace-too-long = odklad musí být kratší než splatnost
chart-by-period = Úrok a úmor po obdobích
chart-by-year = Úrok a úmor po letech
