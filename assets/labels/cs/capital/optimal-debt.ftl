sheet-title = Optimální míra zadluženosti
sheet-name = Optimální zadluženost
sheet-purpose = Najde zadluženost s nejnižšími průměrnými náklady kapitálu podle toho, co při ní žádají vlastníci a věřitelé.
sheet-conventions = Soutěží jen zadané úrovně, mezi nimi se nic nedopočítává. Při shodě vyhrává dřívější řádek.
sheet-pitfalls = Mírou zadluženosti se tu myslí dluh k celému kapitálu. Jiné texty tak nazývají dluh k vlastnímu kapitálu.

levels = Úrovně zadluženosti
debt_ratio = Dluh / celý kapitál
    .help = Míra zadluženosti: dluh / (dluh + vlastní kapitál).
    .symbol = D/C
interest_rate = Náklady dluhu před zdaněním
    .help = Úrok, který při této zadluženosti žádají věřitelé.
    .symbol = r_d

optimal_debt_ratio = Optimální zadluženost
    .help = Dluh / (dluh + vlastní kapitál) v řádku s nejnižším WACC.
lowest_wacc = Nejnižší WACC
curve = Průběh nákladů kapitálu
debt_cost = Náklady dluhu po zdanění

chart-curve = Náklady kapitálu podle zadluženosti
chart-optimum = Nejlevněji při
chart-wacc = WACC podle zadlužení


answer = Kapitál je nejlevnější při zadluženosti { $optimal_debt_ratio }, kdy WACC činí { $lowest_wacc }.
    .short = { $optimal_debt_ratio }
