sheet-title = Střadatel, fondovatel, zásobitel
sheet-name = Pravidelné platby
sheet-purpose = Ocení řadu stejných nebo rovnoměrně rostoucích plateb, konečnou i věčnou, nebo najde platbu potřebnou k cíli.
sheet-conventions =
    Úrok se připisuje jednou za platební období. Počet plateb se zaokrouhluje na celé číslo, nejméně na jednu.
    Růst platí od jedné platby k další, ne za rok.
sheet-pitfalls =
    Vzorce v učebnicích předpokládají platby na konci období. Konečný zásobitel není věčná renta, i když mu tak některé texty říkají.
    U rostoucí věčné renty zadejte příští platbu, ne poslední vyplacenou.
    U dluhopisu je platbou kupon a částkou na konci jmenovitá hodnota. U zdaněného spoření zadejte sazbu × (1 − daň).
    Odložené a nestejné platby patří do listu Platební varianty.

solve_for = Hledaná veličina
    .help = Hodnota: střadatel a zásobitel. Úložka: fondovatel. Výplata: umořovatel.
    .values = hodnota plateb
    .payment-for-future-value = úložka na cíl
    .payment-for-present-value = výplata z fondu
payment = Pravidelná platba
    .help = Rostou-li platby, ta první.
    .symbol = a
target = Cílová částka / fond
    .help = Budoucí hodnota, kterou chcete naspořit, nebo dnešní kapitál k výplatě.
rate = Úroková sazba p.a.
    .help = Nominální; úrok se připisuje jednou za platební období.
years = Počet let
    .help = Jak dlouho se platí; 2,5 je pět pololetí.
    .symbol = T
perpetual = Věčná renta
    .help = Platby nikdy neskončí.
frequency = Četnost plateb
    .help = Jak často se platí a připisuje úrok.
timing = Okamžik platby
    .help = Polhůtní platby jsou na konci období, předlhůtní na začátku.
    .end = polhůtní
    .start = předlhůtní
growth = Růst platby
    .help = Od jedné platby k další, ne za rok.
    .symbol = g
opening_balance = Počáteční vklad
    .help = Částka, která je na účtu už na začátku.
    .symbol = K₀
final_amount = Částka na konci
    .help = Jednorázově na konci, např. jmenovitá hodnota dluhopisu.

regular_payment = Anuita
    .help = Rostou-li platby, ta první.
    .symbol = a
total_payments = Platby celkem
interest_earned = Úroky celkem
saving_factor = Střadatel
    .help = Budoucí hodnota plateb o velikosti 1.
    .symbol = sₙ
sinking_fund_factor = Fondovatel
    .help = Úložka, která naspoří částku 1.
present_value_factor = Zásobitel
    .help = Současná hodnota plateb o velikosti 1.
    .symbol = aₙ
capital_recovery_factor = Umořovatel
    .help = Platba, která umoří částku 1.
schedule = Průběh
amount = Platba
balance = Naspořeno
remaining = Hodnota zbývajících
    .help = Fond, který právě pokryje všechny zbývající platby.
payment_count = Počet plateb
    .symbol = n
present_annuity_factor = Polhůtní zásobitel

reason-never-ends = platby nikdy neskončí
reason-growth-too-fast = růst musí být nižší než sazba za období
reason-no-future-value = věčná renta nemá budoucí hodnotu
warning-negative-payment = Už jednorázové částky cíl překračují, a platba proto vychází záporná.
chart-course = Spoření a čerpání
chart-perpetuity = Hodnota podle počtu plateb
chart-so-far = Platby do daného období
each-period = { $frequency-is ->
        [yearly] ročně
        [half-yearly] pololetně
        [quarterly] čtvrtletně
       *[monthly] měsíčně
    }
at-first = { $growth-is ->
        [zero] {""}
       *[other] {" "}zprvu
    }

answer-values = Celá řada má dnes hodnotu { $present_value }{ $future_value-is ->
        [none] {""}
       *[other] {" "}a do konce naroste na { $future_value }
    }.
    .short = { $present_value }
answer-saving = Abyste naspořili { $target }, ukládejte{ at-first } { $regular_payment } { each-period }.
    .short = { $regular_payment }
answer-drawing = Dnešní částka { $target } odpovídá platbě{ at-first } { $regular_payment } { each-period }.
    .short = { $regular_payment }
answer-already-met = Není třeba nic platit: už jednorázové částky převyšují { $target }.
    .short = bez platby
