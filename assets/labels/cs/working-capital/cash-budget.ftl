sheet-title = Peněžní rozpočet
sheet-name = Peněžní rozpočet
sheet-purpose = Z plánovaných faktur, splatností a ostatních položek určí zůstatek peněz v každém období a potřebu financování.
sheet-conventions =
    Faktury vznikají během období rovnoměrně. Počáteční pohledávky a závazky se uhradí v prvním období, ostatní položky hned.
    Schodek se neúročí.
sheet-pitfalls =
    Co se v jednom období nezaplatí, platí se v dalším. Kdo na to zapomene, vidí přebytek tam, kde je schodek.
    Chybějící částky jsou kumulativní: potřeba financování je největší z nich, ne jejich součet.

opening_receivables = Počáteční pohledávky
    .help = Všechny se inkasují v prvním období.
opening_payables = Počáteční závazky
    .help = Všechny se uhradí v prvním období.
period_days =
    .help = Měsíc má 30 dní, čtvrtletí 90.
collection_days = Doba inkasa
    .help = Za kolik dní odběratelé platí; může být delší než období.
payment_days = Splatnost závazků
    .help = Za kolik dní se platí dodavatelům; může být delší než období.
purchase_share = Nákup v % tržeb
    .help = 100 % − obchodní marže; platí v obdobích, kde nákup není zadán.
periods = Období
    .help = V časovém pořadí.
name = Období
sales = Fakturované tržby
purchases = Fakturovaný nákup
    .help = Prázdný se dopočítá procentem z tržeb.
items = Ostatní příjmy a výdaje
    .help = Platí se bez odkladu. Odpisy sem nepatří.
items-name = Položka
direction = Směr
    .out = výdaj
    .in = příjem
amounts = Částka

budget = Rozpočet
collected = Inkaso
receipts = Příjmy
paid_to_suppliers = Úhrady dodavatelům
payments = Výdaje
net_flow = Saldo
    .symbol = CF
balance = Konečný zůstatek
gap = Chybí do minima
funding_need = Potřeba financování
    .help = Největší částka, která v některém období chybí do minima.
tightest_period = Nejnapjatější období
    .help = Období s nejnižším zůstatkem.
closing_receivables = Konečné pohledávky
closing_payables = Konečné závazky
receivables = Pohledávky na konci období
payables = Závazky na konci období
open_days = Neuhrazené dny fakturace

chart-cash = Peníze na konci období
chart-flows = Příjmy po odečtení výdajů
chart-short = Chybí

answer-enough = Peníze stačí po celou dobu a na konci zbude { $closing_cash }; nejnapjatější je období „{ $tightest_period }“.
    .short = { $closing_cash }
answer-short = V období „{ $tightest_period }“ peníze nestačí: je třeba zajistit { $funding_need }.
    .short = chybí { $funding_need }
answer-deepening = Peníze poprvé nestačí v období „{ $first }“; do období „{ $tightest_period }“ je třeba zajistit { $funding_need }.
    .short = chybí { $funding_need }
