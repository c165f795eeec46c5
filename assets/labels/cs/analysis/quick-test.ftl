sheet-title = Rychlé testy
sheet-name = Rychlé testy
sheet-purpose = Oznámkuje podnik Kralickovým testem jako ve škole a porovná sedm ukazatelů s doporučenými hodnotami.
sheet-conventions =
    Známka 1 je nejlepší a 5 nejhorší. Stavy jsou konečné a výkony jsou tržby se změnou stavu zásob a aktivací.
    Cash flow je čistý zisk + odpisy + přírůstek rezerv, který je v prvním období nulový.
    Čistý dluh, který nemá z čeho být splacen, dostává známku 5. Ukazatel, který nelze spočítat, cíl nesplňuje.
sheet-pitfalls =
    Oba testy spolu nesouvisejí a ani jeden není pohotová likvidita, které se také říká rychlý test.
    Kralickův test se uvádí i s body 0–4, kde více je lépe, a s jiným cash flow. Autor je bere před zdaněním, zde je po zdanění.

grade = Výsledná známka
    .help = Průměr čtyř známek; 1 je nejlepší, 5 nejhorší.
zone = Hodnocení
    .help = Známka pod 2 je prosperita, nad 3 ohrožení.
kralicek = Kralickův rychlý test
equity_ratio = Kvóta vlastního kapitálu
payback_years = Doba splácení dluhu
    .help = (Cizí zdroje − peníze) / cash flow; v letech.
cash_flow_margin = Cash flow v % výkonů
roa = ROA
equity_grade = Známka: kapitál
    .help = 1 nad 30 %, 2 nad 20 %, 3 nad 10 %, 4 od nuly, jinak 5.
payback_grade = Známka: dluh
    .help = 1 pod 3 roky, 2 pod 5, 3 pod 12, 4 do 30 let, jinak 5.
cash_flow_grade = Známka: cash flow
    .help = 1 nad 10 %, 2 nad 8 %, 3 nad 5 %, 4 od nuly, jinak 5.
roa_grade = Známka: ROA
    .help = 1 nad 15 %, 2 nad 12 %, 3 nad 8 %, 4 od nuly, jinak 5.
stability = Finanční stabilita
    .help = Průměr známek za kapitál a dluh.
earnings = Výnosová situace
    .help = Průměr známek za cash flow a ROA.

screening = Test doporučených hodnot
return_on_output = Rentabilita výkonů
    .help = Čistý zisk / výkony.
return_on_assets = Rentabilita aktiv
    .help = Čistý zisk / aktiva.
asset_productivity = Produktivita aktiv
    .help = Výkony / aktiva.
debt_share = Zadluženost
    .help = (Cizí zdroje + časové rozlišení) / aktiva.
equity_share = Vybavenost vl. kapitálem
    .help = Vlastní kapitál / aktiva.
current_share = Podíl oběžných aktiv
    .help = Včetně ostatních aktiv. Jen orientační, mezi cíle se nepočítá.
    .usual = asi 50 %
fixed_share = Podíl stálých aktiv
    .help = Jen orientační, mezi cíle se nepočítá.
    .usual = asi 50 %
targets_met = Splněno z 5
output = Výkony
cash_flow = Cash flow
net_debt = Čistý dluh

rule-equity-grade = Známka za kapitál
    .how = 1 nad 30 %, 2 nad 20 %, 3 nad 10 %, 4 od nuly, jinak 5
rule-payback-grade = Známka za dluh
    .how = 1 pod 3 roky, 2 pod 5, 3 pod 12, 4 do 30 let; 5 při delší době, nebo není-li z čeho splácet
rule-cash-flow-grade = Známka za cash flow
    .how = 1 nad 10 %, 2 nad 8 %, 3 nad 5 %, 4 od nuly, jinak 5
rule-roa-grade = Známka za ROA
    .how = 1 nad 15 %, 2 nad 12 %, 3 nad 8 %, 4 od nuly, jinak 5
rule-no-net-debt = Bez čistého dluhu
    .how = peníze stačí na všechny cizí zdroje
rule-grade-zone = Hodnocení
    .how = pod nižší mezí prosperita, nad vyšší ohrožení, jinak šedá zóna
rule-targets = Splněné cíle
    .how = počet splněných cílů, po řadě ≥ 2,5 %, ≥ 5 %, ≥ 250 %, ≤ 60 % a ≥ 40 %
chart-zones = Známka posledního období
chart-grades = Vývoj známek (1 je nejlepší)

answer = Kralickův test dává období { $period } známku { $grade }, kde 1 je nejlepší: { $zone-is ->
        [safe] bonitní podnik
        [grey] podnik není bonitní ani v potížích
       *[distress] podnik v potížích
    }.
    .short = { $grade }
