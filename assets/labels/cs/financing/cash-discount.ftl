sheet-title = Skonto
sheet-name = Skonto
sheet-purpose = Rozhodne, zda zaplatit fakturu dříve se slevou, nebo celou až ve splatnosti.
sheet-conventions =
    V obou případech se platí poslední možný den. Úrok je jednoduchý a počítá se z ceny po skontu.
sheet-pitfalls =
    Učebnice obvykle uvádějí přibližnou ekvivalentní sazbu (EÚS), která cenu nevyužitého skonta podhodnocuje. S doporučením vždy souhlasí jen sazba zpřesněná.

price = Fakturovaná částka
    .help = Plná cena bez skonta.
    .symbol = P
discount_share = Sazba skonta
    .help = Sleva za včasnou platbu jako podíl z ceny.
    .symbol = s
discount_days = Lhůta pro skonto (dny)
    .help = Do kolika dnů je nutné zaplatit, aby sleva platila.
due_days = Splatnost (dny)
    .help = Do kolika dnů je splatná plná cena.
late_days = Možné zpoždění (dny)
    .help = Dny po splatnosti, které dodavatel toleruje bez sankce.
rate = Úroková sazba p.a.
    .help = Za kolik si odběratel půjčuje, nebo co mu nesou volné peníze.
    .symbol = r
year_days = Dní v roce
    .help = Učebnice počítají s 360.

verdict = Doporučení
    .take-discount = využít skonto
    .pay-later = platit později
    .indifferent = rovnocenné
annual_rate = Ekvivalentní sazba
    .help = Zpřesněná roční cena dodavatelského úvěru; srovnejte s úrokovou sazbou.
net_gain = Čistý přínos skonta
annual_rate_approx = Přibližná sazba (EÚS)
    .help = Učebnicový vzorec, který vztahuje skonto k plné ceně.
effective_rate = Efektivní roční sazba
    .help = Ekvivalentní sazba se složeným úročením.
discount = Skonto
    .symbol = S
reduced_price = Cena po skontu
credit_days = Dny úvěru dodavatele
    .symbol = t
interest = Úrok za dřívější platbu
break_even_share = Nejnižší výhodné skonto

rule-verdict = Doporučení
    .how = skonto se vyplatí, je-li čistý přínos po zaokrouhlení na haléře kladný
reason-no-time-gained = pozdější platbou se nezíská žádný čas
chart-gain = Skonto proti úroku

answer-take = Skonto využijte: odpovídá { $annual_rate } ročně proti vaší sazbě { $rate } a přinese { $net_gain }.
    .short = { $verdict }
answer-wait = Zaplaťte až ve splatnosti: skonto odpovídá jen { $annual_rate } ročně proti vaší sazbě { $rate }.
    .short = { $verdict }
answer-even = Vyjde to nastejno: skonto právě pokryje úrok z dřívější platby.
    .short = { $verdict }
answer-rate = Skonto se vyplatí, stojí-li vás peníze méně než { $annual_rate } ročně.
    .short = { $annual_rate }
