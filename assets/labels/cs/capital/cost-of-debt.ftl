sheet-title = Náklady cizího kapitálu
sheet-name = Náklady dluhu
sheet-purpose = Spočítá, kolik ročně stojí úvěr nebo emise dluhopisů před zdaněním a po něm.
sheet-conventions =
    Kupony se platí na konci roku a jmenovitá hodnota s posledním z nich.
    Náklady po zdanění jsou náklady před zdaněním krát (1 − sazba daně).
sheet-pitfalls =
    Dluhopis prodaný pod jmenovitou hodnotou nebo s emisními náklady stojí víc, než je jeho kupon.
    Učebnice hledají výnos v tabulkách na celá procenta; tady je přesný.
    Úroky ušetří daň jen podniku, který má zdanitelný zisk. Jinak zadejte sazbu daně 0 %.

instrument = Forma dluhu
    .help = U dluhopisu hraje roli i prodejní cena a emisní náklady.
    .loan = úvěr
    .bond = dluhopis
principal = Jistina
    .help = Výše úvěru, nebo jmenovitá hodnota jednoho dluhopisu.
    .symbol = D
interest_rate = Úroková sazba
    .help = Roční úrok nebo kupon z jistiny.
    .symbol = i
price = Emisní cena
    .help = Za kolik se jeden dluhopis prodá; jinak za jmenovitou hodnotu.
issue_cost = Emisní náklady
    .help = Připadající na jeden dluhopis.
years = Splatnost v letech
    .help = Celé roky do splacení jmenovité hodnoty.
    .symbol = n

cost_after_tax = Náklady po zdanění
cost_before_tax = Náklady před zdaněním
    .help = Tuto sazbu zadejte do výpočtu WACC.
    .symbol = r_d
net_proceeds = Čistý výtěžek
annual_interest = Roční úrok
    .symbol = U
annual_tax_shield = Roční daňový štít
    .help = Daň, kterou úroky za rok ušetří.

rule-yield = Výnos do splatnosti
    .how = sazba r, pro kterou Σ úrok / (1 + r)^rok + jistina / (1 + r)^splatnost = čistý výtěžek
reason-no-money-raised = emise nepřinese žádné peníze
reason-no-yield = výnos leží mimo prohledávaný rozsah
chart-rates = Od úroku k nákladům dluhu

answer = Dluh stojí { $cost_before_tax } ročně, po daňovém štítu { $cost_after_tax }.
    .short = { $cost_after_tax }
