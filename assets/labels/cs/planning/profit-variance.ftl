sheet-title = Analýza odchylek zisku
sheet-name = Odchylky zisku
sheet-purpose = Vysvětlí rozdíl mezi plánovaným a skutečným ziskem vlivem objemu, ceny, variabilních a fixních nákladů.
sheet-conventions =
    Kladná odchylka nebo úspora zvyšuje zisk. Čtyři vlivy dávají dohromady odchylku zisku.
    Množství jsou prodané kusy; neprodaná výroba zde žádné fixní náklady nenese.
sheet-pitfalls =
    Kvantitativní odchylka a relativní překročení jsou doplňkové údaje. Ke čtyřem vlivům se nepřičítají.
    Úspora fixních nákladů na kus už obsahuje odchylku kvalitativní i kvantitativní. Kdo ji celou nazve kvantitativní, počítá změnu výdajů dvakrát.

variable_basis = Var. náklady zadány
    .help = Platí pro plánované i skutečné variabilní náklady.
    .unit = na kus
    .total = celkem
planned_quantity = Plánovaný prodej
    .help = Počet kusů, které se měly prodat.
planned_price = Plánovaná cena
    .help = Za jeden kus.
planned_variable_cost = Plán var. nákladů
    .help = Na kus, nebo celkem, podle volby výše.
planned_fixed_cost = Plán fixních nákladů
    .help = Za celé období.
    .symbol = F₀
actual_quantity = Skutečný prodej
    .help = Počet prodaných kusů.
    .symbol = q₁
actual_price = Skutečná cena
    .help = Průměrná cena jednoho kusu.
    .symbol = p₁
actual_variable_cost = Skutečné var. náklady
    .help = Na kus, nebo celkem, podle volby výše.
actual_fixed_cost = Skutečné fixní náklady
    .help = Za celé období.
    .symbol = F₁

planned_profit = Plánovaný zisk
    .symbol = Z₀
actual_profit = Skutečný zisk
    .symbol = Z₁
profit_change = Odchylka zisku
volume_effect = Objemová odchylka
    .help = Kusy navíc oceněné plánovaným příspěvkem na úhradu.
price_effect = Cenová odchylka
variable_cost_effect = Odchylka var. nákladů
fixed_cost_effect = Odchylka fix. nákladů
    .help = Kvalitativní odchylka: o kolik méně se vydalo, než byl plán.
planned_margin = Plánovaná marže
    .help = Zisk jako podíl tržeb.
actual_margin = Skutečná marže
    .help = Zisk jako podíl tržeb.
margin_change = Relativní změna marže
relative_fixed_overrun = Relativní překročení
    .help = Fixní náklady nad plán přepočtený podle tržeb; záporné je úspora.
utilisation_saving = Kvantitativní odchylka
    .help = Relativní úspora fixních nákladů z jiného objemu prodeje.
unit_variable_saving = Úspora var. na kus
unit_spending_saving = Kvalitativní na kus
    .help = Úspora fixních nákladů na kus z nižších výdajů.
unit_utilisation_saving = Kvantitativní na kus
    .help = Úspora fixních nákladů na kus z vyššího objemu.
unit_fixed_saving = Úspora fixních na kus
    .help = Součet obou předchozích odchylek.
actual_revenue = Skutečné tržby
planned_variable_total = Plánované var. náklady celkem
actual_variable_total = Skutečné var. náklady celkem

reason-plan-breaks-even = plán je přesně v bodu zvratu
chart-volume = Objem
chart-variable = Variabilní
chart-fixed = Fixní
against-plan = Zisk je o { $profit_change-size } { $profit_change-is ->
        [negative] pod plánem
       *[other] nad plánem
    }

answer-volume = { against-plan }, hlavně vlivem objemu prodeje ({ $effect }).
    .short = { $profit_change }
answer-price = { against-plan }, hlavně vlivem ceny ({ $effect }).
    .short = { $profit_change }
answer-variable = { against-plan }, hlavně vlivem variabilních nákladů ({ $effect }).
    .short = { $profit_change }
answer-fixed = { against-plan }, hlavně vlivem fixních nákladů ({ $effect }).
    .short = { $profit_change }
answer-even = Zisk { $actual_profit } přesně odpovídá plánu.
    .short = podle plánu
