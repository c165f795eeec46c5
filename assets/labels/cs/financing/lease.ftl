sheet-title = Leasingová splátka a koeficient
sheet-name = Leasing
sheet-purpose = Spočítá splátku finančního leasingu ze sazby pronajímatele, nebo ukáže, kolik nabídnutá splátka skutečně stojí.
sheet-conventions =
    Akontace a poplatek se platí při podpisu, odkupní cena na konci posledního období. Částky jsou bez DPH a pojištění.
    Počet splátek se zaokrouhluje na celé číslo. Záloha dodavateli se úročí jednoduše.
sheet-pitfalls =
    Koeficient nebere v úvahu čas: s dřívějšími splátkami a vyšší akontací klesá, ač peníze nezlevnily. Srovnávejte podle RPSN.
    Marže je už obsažena ve splátce a k leasingové ceně se znovu nepřičítá.
    Učebnice uvádějí akontaci spolu s první splátkou, ale neúročí ji, takže patří na začátek.

months = Doba v měsících
    .help = Délka leasingové smlouvy.
frequency = Četnost splátek
    .help = Jak často se platí a počítá úrok.
timing = Okamžik splátky
    .help = Platí se na konci, nebo na začátku každého období.
    .end = na konci
    .start = na začátku
rate = Úroková sazba p.a.
    .help = Sazba, za kterou si půjčuje pronajímatel, nebo celá sazba leasingu.
    .symbol = r
margin = Leasingová marže p.a.
    .help = Přičítá se k úrokové sazbě.
quoted_payment = Nabídnutá splátka
    .help = Je-li zadána, sazba ani marže se nepoužijí.
down_payment_share = Akontace z ceny
    .help = Navýšení první splátky jako podíl z pořizovací ceny.
fee = Poplatek za sjednání
    .help = Platí se při podpisu smlouvy.
buyout = Odkupní cena
    .help = Zůstatková cena placená na konci leasingu.
supplier_advance = Záloha dodavateli
    .help = Část ceny, kterou pronajímatel platí před dodáním.
advance_months = Předstih zálohy (měs.)
    .help = Kolik měsíců před dodáním se záloha platí.
advance_rate = Úrok ze zálohy p.a.
    .help = Rekapitalizační procento: jednoduchý úrok ze zálohy zvyšuje cenu.

payment = Leasingová splátka
    .symbol = a
lease_coefficient = Leasingový koeficient
    .help = Kolikrát je leasingová cena vyšší než vstupní.
    .symbol = k
acquisition_cost = Vstupní cena
    .help = Pořizovací cena včetně úroku ze zálohy.
down_payment = Akontace
financed = Financovaná částka
    .symbol = D
first_payment = První zvýšená splátka
    .help = Akontace a jedna splátka.
yearly_payments = Roční objem splátek
lease_price = Leasingová cena
    .help = Vše, co nájemce zaplatí.
overpayment = Navýšení
last_with_buyout = Poslední splátka s odkupem

fault-buyout-too-high = odkupní cena nesmí být vyšší než financovaná částka
warning-operating-lease = Platby nepokryjí cenu majetku; jde spíše o operativní leasing.
chart-lease-price = Od vstupní ceny k leasingové
each-period = { $frequency-is ->
        [yearly] ročně
        [half-yearly] pololetně
        [quarterly] čtvrtletně
       *[monthly] měsíčně
    }

answer = Splácíte { $payment } { each-period }, celkem o { $overpayment-size } { $overpayment-is ->
        [negative] méně
       *[other] více
    }, než činí cena{ $apr-is ->
        [none] {""}
       *[other] ; RPSN je { $apr }
    }.
    .short = { $payment }
