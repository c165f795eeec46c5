equity = Vlastní kapitál
equity_cost = Náklady vlastního kapitálu
    .help = Roční výnosnost, kterou požadují vlastníci.
tax = Daň
wacc = WACC
    .help = Vážené průměrné náklady kapitálu po zdanění.

reason-price-below-issue-cost = cena nepokryje emisní náklady
