sheet-title = Leasing, úvěr, nebo hotovost
sheet-name = Leasing, nebo koupě
sheet-purpose = Srovná tři způsoby pořízení majetku podle současné hodnoty výdajů po zdanění.
sheet-conventions =
    Majetek se pořizuje první den zdaňovacího období a daňová úspora připadá na konec každého roku. Úvěr je anuitní.
    Akontace jde do nákladů rovnoměrně po dobu leasingu, odkupní cena najednou a poplatek za úvěr v prvním roce.
sheet-pitfalls =
    Při ročních splátkách, bez poplatku a s výchozí diskontní sazbou stojí úvěr přesně tolik co hotovost. Rozliší je až vlastní cena peněz podniku.
    Předpokládá se zisk v každém roce a leasing dost dlouhý na to, aby splátky byly daňově uznatelné.
    Odkupní cenu nad hranicí hmotného majetku by bylo nutné odpisovat.

discount_rate = Diskontní sazba
    .help = Efektivní roční, po zdanění. Bez ní se použije sazba úvěru po zdanění.
    .symbol = i
frequency = Četnost splátek
    .help = Platí pro leasing i pro úvěr.
lease_payment = Leasingová splátka
    .help = Pravidelná splátka bez DPH.
lease_months = Doba leasingu (měs.)
    .help = Délka leasingové smlouvy.
lease_timing = Leasing se platí
    .help = Na konci, nebo na začátku každého období.
    .end = na konci
    .start = na začátku
lease_upfront = Akontace a poplatky
    .help = Vše, co se u leasingu platí při podpisu kromě běžné splátky.
lease_buyout = Odkupní cena
    .help = Platí se na konci leasingu.
loan_rate = Sazba úvěru p.a.
    .help = Nominální roční sazba.
loan_months = Splatnost úvěru (měs.)
    .help = Bez zadání stejná jako doba leasingu.
own_funds = Vlastní zdroje k úvěru
    .help = Část ceny zaplacená hned; zbytek se půjčí.
loan_fee = Poplatek za úvěr
    .help = Platí se při čerpání.
depreciation = Daňové odpisy při koupi
    .help = Jeden řádek na každý rok.
depreciation-amount = Odpis

best_option = Nejvýhodnější způsob
    .cash = hotovost
    .loan = úvěr
    .lease = leasing
net_advantage = Čistá výhoda leasingu
    .help = Proti koupi za hotové; kladná mluví pro leasing.
    .symbol = ČVL
advantage_over_loan = Výhoda proti úvěru
    .help = O kolik je leasing levnější než úvěr.
cash_cost = SH výdajů: hotovost
    .help = Současná hodnota výdajů po zdanění.
loan_cost = SH výdajů: úvěr
    .help = Současná hodnota výdajů po zdanění.
lease_cost = SH výdajů: leasing
    .help = Současná hodnota výdajů po zdanění.
loan_payment = Splátka úvěru
applied_discount_rate = Použitá sazba
    .symbol = i
undepreciated = Neodepsaná část ceny
    .help = Není-li nulová, odpisy v tabulce neodpovídají ceně.
by_year = Výdaje po zdanění
    .help = Bez diskontování; záporný výdaj je daňová úspora.
cash = Hotovost
loan = Úvěr
lease = Leasing
periodic_discount_rate = Diskontní sazba za období
loan_count = Počet splátek úvěru
lease_count = Počet splátek leasingu
borrowed = Výše úvěru
loan_upfront = Vlastní zdroje a poplatek
payments_to_come = Zbývá splátek
closing = Dluh na konci roku
interest = Úroky
lease_expense = Náklad leasingu za období
loan_payments_value = SH splátek úvěru
lease_payments_value = SH splátek a odkupu
tax_saving_value = SH daňových úspor

warning-undepreciated = Odpisy jsou o { $amount } nižší než cena, což znevýhodňuje koupi.
warning-overdepreciated = Odpisy jsou o { $amount } vyšší než cena.
chart-costs = Současná hodnota výdajů

answer = Nejlevnější je { $best_option-is ->
        [cash] koupě za hotové
        [loan] úvěr
       *[lease] leasing
    }: po zdanění { $cost } v dnešních penězích, { $lead-is ->
        [zero] stejně jako další způsob
       *[other] o { $lead } méně než další způsob
    }.
    .short = { $best_option }
