sheet-title = Úvěr podle smlouvy
sheet-name = Úvěr podle smlouvy
sheet-purpose = Sleduje skutečný úvěr podle dat, s neúplným prvním obdobím, refixací a mimořádnými splátkami, a spočítá RPSN podle zákona.
sheet-conventions =
    Jeden z údajů sazba, počet splátek a splátka nechte prázdný, a dopočítá se.
    Nová sazba platí od prvního období, které začíná v její den nebo po něm. Splátka se pak stanoví znovu; zadaná zůstane a změní se splatnost.
    Mimořádná splátka se provede v první splátkový den od svého data.
    RPSN se řídí přílohou č. 1 zákona č. 257/2016 Sb. a s mimořádnými splátkami nepočítá. Poslední splátka vyrovná dluh přesně na nulu.
sheet-pitfalls =
    Věřitelé uvádějí RPSN na jedno či dvě desetinná místa a předpokládají, že první sazba vydrží.
    Vzorové příklady Evropské komise poslední splátku neupravují, a liší se proto na pátém desetinném místě procenta.
    Úspora z mimořádných splátek je prostý součet. Nepočítá s tím, co by peníze vynesly jinde.

principal = Výše úvěru
    .help = Částka čerpaná najednou.
    .symbol = D
drawn = Den čerpání
    .help = Den, od něhož běží úrok.
rate = Úroková sazba p.a.
    .help = Nominální roční sazba. Prázdná se dopočítá ze splátky.
    .symbol = r
payment_count = Počet splátek
    .help = Prázdný se dopočítá ze splátky.
    .symbol = n
instalment = Splátka
    .help = Prázdná se dopočítá. Při konstantním úmoru jen úmor.
frequency = Četnost splátek
    .help = Jak často se platí.
    .weekly = týdně
    .fortnightly = po 14 dnech
first_payment = Den první splátky
    .help = Další splátky drží její den v měsíci. Prázdný je jedno období po čerpání.
method = Způsob splácení
    .help = Stejné splátky, nebo stejný úmor.
    .annuity = anuitní
    .equal-principal = konstantní úmor
balloon = Poslední navýšená splátka
    .help = Co zbývá doplatit spolu s poslední splátkou.
upfront_fee = Jednorázové poplatky
    .help = Platí se při čerpání a nepřičítají se k dluhu.
periodic_fee = Poplatek za období
    .help = Platí se s každou splátkou; patří sem i povinné pojištění.
closing_fee = Poplatek při ukončení
    .help = Platí se s poslední splátkou.
day_count = Počítání úroku
    .help = Stejná období, nebo dny každého období podle pravidla ze smlouvy.
    .periodic = stejná období
rounding_places = Desetinná místa
    .help = U každé splátky a úroku; 0 znamená celé koruny.
rate_changes = Změny sazby
    .help = Konec fixace: den a nová sazba.
rate_changes-date = Ode dne
rate_changes-rate = Nová sazba p.a.
    .help = Nominální roční sazba od tohoto dne.
prepayments = Mimořádné splátky
    .help = Platby navíc, které zkrátí splatnost, nebo sníží splátku.
prepayments-date = Den
effect = Účinek
    .shorter-term = zkrátit splatnost
    .lower-payment = snížit splátku
fee = Poplatek

payment = První splátka
    .help = Úrok a úmor bez poplatků.
    .symbol = a
schedule-payment = Splátka
total_cost = Náklady úvěru celkem
    .help = Všechny úroky a poplatky.
saving = Úspora z mimoř. splátek
    .help = Náklady úvěru bez mimořádných splátek minus náklady s nimi.
nominal_rate = Úroková sazba p.a.
    .help = Počáteční sazba, zadaná nebo dopočítaná.
last_payment = Poslední splátka
period_count = Počet splátek
end_date = Splaceno dne
total_interest = Úroky celkem
total_paid = Celkem zaplaceno
schedule = Splátkový kalendář
schedule-period = Č.
schedule-rate = Sazba
by_year = Souhrn po letech
opening = Počáteční dluh
interest = Úrok
    .symbol = I
repayment = Úmor
    .symbol = M
prepayment = Mimořádná splátka
fees = Poplatky
closing = Zůstatek dluhu
payment_with_fee = Splátka s poplatky
payments_left = Zbývá splátek
first_growth = Úročitel prvního období
discount_factor = Odúročitel
later_fees = Průběžné poplatky
agreed_interest = Úroky bez mimořádných splátek
agreed_fees = Průběžné poplatky bez mimořádných splátek

rule-payment-day = Splátkový den
    .how = celá období po tomto dni; den, který měsíc nemá, se mění na jeho poslední
rule-first-period = První období v letech
    .how = celé měsíce, týdny či roky počítané zpět od první splátky a zbylé dny
rule-legal-apr = RPSN
    .how = sazba X, při níž Σ platba / (1 + X)^roky od čerpání = obdržená částka
rule-implied-rate = Úroková sazba
    .how = sazba, při níž je splátka přesnou anuitou
rule-payments-made = Počet splátek
    .how = počet řádků splátkového kalendáře
reason-no-rate-fits = tuto splátku nedává žádná sazba do 10 000 %
fault-count-or-instalment = zadejte počet splátek, nebo splátku
fault-rate-needs-annuity = sazbu lze dopočítat jen u anuitního splácení
fault-less-than-principal = splátky dohromady nedosahují výše úvěru
fault-above-principal = navýšená splátka nesmí být vyšší než úvěr
fault-before-drawing = první splátka musí být až po dni čerpání
fault-date-twice = v tento den se už sazba mění
fault-never-repaid = touto splátkou se dluh nesplatí ani za 5 200 splátek
warning-takes-effect = není to splátkový den, takže se projeví { $day }.
warning-after-the-end = nemá vliv, protože úvěr končí { $day }.
warning-large-last-payment = Po splátkách zbývá vysoká poslední platba, { $amount }.
chart-debt = Dluh v čase
chart-as-agreed = Bez mimořádných splátek
chart-new-rate = Nová sazba
chart-by-year = Úrok a úmor po letech

with-apr = { $apr-is ->
        [none] {""}
       *[other] , RPSN je { $apr }
    }
answer = První splátka je { $payment }. Úvěr končí { $end_date } a stojí { $total_cost }{ with-apr }.
    .short = { $payment }
answer-saves = Mimořádné splátky ušetří { $saving }. Úvěr začíná splátkou { $payment }, končí { $end_date } a stojí { $total_cost }.
    .short = { $payment }
answer-saves-nothing = Mimořádné splátky nic neušetří. Úvěr začíná splátkou { $payment }, končí { $end_date } a stojí { $total_cost }.
    .short = { $payment }
