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
    .symbol = D
rate = Úroková sazba p.a.
    .help = Nominální roční sazba.
    .symbol = r
years = Splatnost v letech
    .help = Včetně odkladu; 1,25 je pět čtvrtletí.
    .symbol = T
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
    .symbol = a
total_interest = Úroky celkem
apr = RPSN
    .help = Roční procentní sazba nákladů: úroky i všechny poplatky.
    .symbol = RPSN
last_payment = Poslední splátka
period_count = Počet období
    .symbol = n
total_fees = Poplatky celkem
total_cost = Náklady úvěru celkem
total_paid = Celkem zaplaceno
effective_rate = Efektivní sazba
    .help = Roční sazba se složeným úročením, bez poplatků.
    .symbol = rₑ
schedule = Umořovací plán
by_year = Souhrn po letech
opening = Počáteční dluh
    .symbol = Dₜ₋₁
interest = Úrok
    .symbol = U
repayment = Úmor
    .symbol = M
closing = Zůstatek dluhu
    .symbol = Dₜ
payment_with_fee = Splátka s poplatkem

fault-grace-too-long = odklad musí být kratší než splatnost
chart-by-period = Úrok a úmor po obdobích
chart-by-year = Úrok a úmor po letech
each-period = { $frequency-is ->
        [yearly] ročně
        [half-yearly] pololetně
        [quarterly] čtvrtletně
       *[monthly] měsíčně
    }
credit-cost = úvěr celkem stojí { $total_cost }{ $apr-is ->
        [none] {""}
       *[other] , RPSN je { $apr }
    }

answer-level = Splácíte { $payment } { each-period }; { credit-cost }.
    .short = { $payment }
answer-falling = Splácíte zprvu { $payment } a nakonec { $last_payment } { each-period }; { credit-cost }.
    .short = { $payment }
answer-at-end = Na konci zaplatíte { $last_payment }; { credit-cost }.
    .short = { $last_payment }
