sheet-title = Altmanův model a indexy IN
sheet-name = Altman a indexy IN
sheet-purpose = Shrne finanční zdraví do jednoho čísla: jeden bankrotní či bonitní model podrobně a všech sedm vedle sebe.
sheet-conventions =
    Skóre je vážený součet ukazatelů z konečných stavů. Obě meze patří ještě do šedé zóny.
    Bez nákladových úroků je úrokové krytí 9 při kladném EBIT, jinak 0.
    Volby platí i pro přehled všech modelů. Výchozí váhy IN95 jsou pro celou ekonomiku.
sheet-pitfalls =
    Učebnice dosazují do Altmanova modelu různé údaje, zaokrouhlují dolní meze na 1,8 a 1,2 a občas zamění váhy či meze indexů IN.
    Při vysokém obratu mohou Z′ a IN01 označit za zdravý i podnik se záporným vlastním kapitálem. Podívejte se na všechny modely.
    IN99 měří tvorbu hodnoty: jeho nejhorší pásmo znamená záporný ekonomický zisk, ne bankrot.

model = Model
    .help = Z je pro kótované firmy, Z′ pro ostatní, Z″ pro nevýrobní; IN pro české.
    .altman-public = Altman Z
    .altman-private = Altman Z′
    .altman-non-manufacturing = Altman Z″
    .in95 = IN95
    .in99 = IN99
    .in01 = IN01
    .in05 = IN05
sales_basis =
    .help = Podle modelu: u Altmana tržby, u indexů IN výnosy celkem.
    .standard = podle modelu
retained_basis = Zadržený zisk
    .help = Pro Altmana. Veškerý = fondy ze zisku + VH minulých let a běžného období.
    .accumulated = veškerý
    .prior-and-funds = minulý a fondy
    .prior-years = jen minulých let
    .net-profit = jen čistý zisk
deduct_short_loans = ČPK snížit o úvěry
    .help = Zda krátkodobé úvěry snižují čistý pracovní kapitál v Altmanově modelu.
provisions_are_debt = Rezervy jsou dluh
    .help = Zda se rezervy počítají do dluhů ve jmenovateli.
cap_cover = Úrokové krytí nejvýš 9
    .help = Bez omezení by nepatrné úroky přebily všechny ostatní složky.
    .in05 = jen v IN05
    .all = ve všech IN
    .none = nikde
in95_assets_weight = IN95: váha V1
    .help = Odvětvová váha ukazatele aktiva / cizí zdroje.
in95_ebit_weight = IN95: váha V3
    .help = Odvětvová váha ukazatele EBIT / aktiva.
in95_turnover_weight = IN95: váha V4
    .help = Odvětvová váha ukazatele výnosy / aktiva.
in95_overdue_weight = IN95: váha V6
    .help = Odvětvová váha závazků po splatnosti; zadává se kladná a odečítá se.

score = Skóre
    .help = Podle zvoleného modelu; vyšší je lepší.
zone = Pásmo
    .help = V šedé zóně model nedává jasnou odpověď.
history = Vývoj skóre
terms = Složky skóre
term = Složka
weight = Váha
ratios = Ukazatel
points = Body
    .help = Váha × ukazatel.
shares = Podíl
    .help = Body / skóre.
overview = Všechny modely
scores = Skóre
zones = Pásmo
option-working-capital = ČPK / aktiva
option-retained-profit = Zadržený zisk / aktiva
option-ebit = EBIT / aktiva
option-equity-to-debt = Vlastní kapitál / dluhy
option-turnover = Obrat aktiv
option-assets-to-debt = Aktiva / cizí zdroje
option-interest-cover = Úrokové krytí
option-current-ratio = Běžná likvidita
option-overdue = Po splatnosti / výnosy
debt_without_provisions = Cizí zdroje bez rezerv
lower_limit = Dolní mez
upper_limit = Horní mez

rule-zone = Pásmo
    .how = pod dolní mezí ohrožení, nad horní prosperita, jinak šedá zóna
rule-weight = Váha
    .how = stanovili ji autoři modelu
rule-no-interest = Úrokové krytí bez úroků
    .how = bez nákladových úroků 9 při kladném EBIT, jinak 0
warning-book-equity = Kde chybí tržní hodnota, počítá se s účetní. Pro nekótovanou firmu zvolte Z′.
warning-models-disagree = Modely si v posledním období odporují; projděte přehled všech modelů.
chart-zones = Skóre posledního období
chart-points = Body posledního období
chart-destroys-value = ničí hodnotu
chart-creates-value = tvoří hodnotu

answer-zone = { $model } má v období { $period } hodnotu { $score }: { $zone-is ->
        [safe] podnik je v pásmu prosperity
        [grey] šedá zóna, v níž model nerozhodne
       *[distress] podnik je v pásmu ohrožení
    }.
    .short = { $score }
answer-value = { $model } má v období { $period } hodnotu { $score }: { $zone-is ->
        [safe] podnik tvoří hodnotu
        [grey] šedá zóna, v níž model nerozhodne
       *[distress] podnik hodnotu ničí
    }.
    .short = { $score }
