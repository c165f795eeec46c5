equity = Vlastní kapitál
    .symbol = E
equity_cost = Náklady vlastního kapitálu
    .help = Roční výnosnost, kterou požadují vlastníci.
    .symbol = rₑ
tax = Daň
wacc = WACC
    .help = Vážené průměrné náklady kapitálu po zdanění.
    .symbol = WACC

reason-price-below-issue-cost = cena nepokryje emisní náklady
