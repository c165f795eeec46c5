sheet-title = Volba právní formy
sheet-name = Právní forma
sheet-purpose = Oboduje právní formy podle vážených kritérií a seřadí je.
sheet-conventions =
    Boduje se od 1 do 5 a 5 je nejlepší. Vyloučená forma nemá pořadí; při shodě vyhrává první.
    Živnostník (OSVČ): jediná osoba, bez kapitálu. Ručí neomezeně, řídí sám a zisk daní jako svůj příjem.
    V. o. s.: nejméně 2 společníci, bez kapitálu. Ručí společně a neomezeně, řídí sami a zisk daní jako svůj příjem.
    K. s.: nejméně 2 společníci a vklad komanditisty. Komplementáři řídí, ručí neomezeně a svůj podíl daní sami; komanditisté ručí do nesplaceného vkladu a zbytek zisku daní společnost.
    S. r. o.: stačí 1 společník a vklad 1 Kč na každého. Ručí do výše všech nesplacených vkladů, řídí jednatelé a zisk daní společnost.
    A. s.: stačí 1 zakladatel, kapitál 2 000 000 Kč nebo 80 000 EUR. Akcionáři neručí, řídí představenstvo nebo správní rada a zisk daní společnost.
    Družstvo: nejméně 3 členové a jejich vklady. Členové neručí, řídí představenstvo nebo předseda a zisk daní družstvo.
sheet-pitfalls =
    Body jsou váš úsudek. Učebnice žádné neuvádějí a ty v příkladu jsou jen ukázka.
    Zákonná překážka, třeba příliš málo zakladatelů, je důvod k vyloučení, ne k nízkým bodům.

options = Právní formy
name = Forma
excluded = Vyloučena
    .help = Nepřipadá v úvahu bez ohledu na body.
criteria = Kritéria
criteria-name = Kritérium
scores = Body
    .help = Od 1 do 5; 5 je nejlepší.
    .symbol = b

best_option = Nejvhodnější forma
best_unweighted = Nejvhodnější bez vah
lead = Náskok před druhou
    .help = Rozdíl vážených průměrů; při malém náskoku může rozhodnout jediný bod.
ranking = Hodnocení
points = Prostý součet
weighted_points = Vážený součet
weighted_average = Vážený průměr
rank = Pořadí
total_weight = Součet vah

reason-excluded = forma je vyloučena
reason-no-weights = všechny váhy jsou nulové
reason-too-few-options = zbývá příliš málo forem
chart-averages = Vážený průměr bodů

answer = Nejlépe vyhovuje forma „{ $best_option }“{ $lead-is ->
        [none] {""}
       *[other] {" "}s náskokem { $lead } bodu před druhou
    }.
    .short = { $best_option }
answer-by-weights = Nejlépe vyhovuje forma „{ $best_option }“, ale jen díky vahám; bez nich vede „{ $best_unweighted }“.
    .short = { $best_option }
answer-tie = Body nerozhodly: forma „{ $best_option }“ má stejné hodnocení jako další.
    .short = shoda
