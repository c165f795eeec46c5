sheet-title = Jednofaktorová produkční funkce
sheet-name = Produkční funkce
sheet-purpose = Spočítá celkovou, průměrnou a mezní produkci, jejich maxima a nejziskovější množství faktoru.
sheet-conventions =
    Polynom: Q = a + bX + cX² + dX³. Odmocninná funkce: Q = a + bX + r√X. Exponenciální: Q = k × g^X.
    Maxima i optimum jsou lokální a hledají se jen pro kladné X. Zisk nezahrnuje náklady na fixní faktory.
sheet-pitfalls =
    Učebnice píší minus přímo do vzorce; zde nese znaménko koeficient.
    Mezní produkce se cenovému poměru obvykle rovná dvakrát. Optimum je tam, kde klesá; kde roste, je zisk nejnižší.
    Je-li zisk v optimu záporný, může být lepší nevyrábět.

form = Tvar funkce
    .help = a + bX + cX² + dX³, nebo a + bX + r√X, nebo k × g^X.
    .polynomial = polynom
    .square-root = odmocninná
    .exponential = exponenciální
linear = Koeficient u X
    .help = Koeficient b, i se znaménkem.
    .symbol = b
quadratic = Koeficient u X²
    .help = Koeficient c, i se znaménkem.
    .symbol = c
cubic = Koeficient u X³
    .help = Koeficient d; při klesajících výnosech je záporný.
    .symbol = d
root = Koeficient u √X
    .help = Koeficient r, i se znaménkem.
scale = Násobitel
    .help = Koeficient k ve funkci k × g^X.
base = Základ mocniny
    .help = Koeficient g ve funkci k × g^X.
factor = Množství faktoru
    .help = Bod X, v němž se funkce zkoumá.
    .symbol = X
factor_price = Cena faktoru
    .help = Za jednotku faktoru; potřebná pro optimum.
    .symbol = Pₓ
product_price = Cena produktu
    .help = Za jednotku produkce; potřebná pro optimum.
    .symbol = P

output = Celková produkce
    .help = Při zadaném množství faktoru.
    .symbol = Q
average_product = Průměrná produkce (PP)
    .symbol = PP
marginal_product = Mezní produkce (MP)
    .symbol = MP
elasticity = Produkční pružnost
    .help = O kolik procent vzroste produkce s jedním procentem faktoru navíc.
    .symbol = E
advice = Doporučení
    .help = Kterým směrem změnit množství faktoru, aby vzrostl zisk.
    .increase = zvýšit
    .keep = ponechat
    .decrease = snížit
max_marginal_factor = Faktor při max. MP
max_marginal = Maximální MP
max_marginal_output = Produkce při max. MP
max_average_factor = Faktor při max. PP
max_average = Maximální PP
max_average_output = Produkce při max. PP
max_output_factor = Faktor při max. prod.
price_ratio = Cenový poměr
    .help = Cena faktoru k ceně produktu; v optimu se mu rovná mezní produkce.
optimal_factor = Optimum faktoru
    .help = Množství faktoru, při němž je zisk nejvyšší.
    .symbol = X*
optimal_output = Produkce v optimu
optimal_profit = Zisk v optimu
marginal_profit = Mezní zisk
discriminant = Diskriminant

rule-advice = Doporučení
    .how = zvýšit při kladném mezním zisku, snížit při záporném
rule-average-peak = Maximum průměrné produkce
    .how = X, v němž mezní produkce klesne na průměrnou: 2dX³ + cX² − a = 0
reason-no-maximum = funkce takové maximum nemá
reason-no-optimum = mezní produkce nikde neklesá přes cenový poměr
warning-loss = I v optimu vzniká ztráta; může být lepší nevyrábět.
chart-total = Celková produkce
chart-per-unit = Průměrná a mezní produkce
chart-examined = Zadáno

answer-optimum = Optimální množství faktoru je { $optimal_factor }: dá produkci { $optimal_output } a { $optimal_profit-is ->
        [negative] nejmenší ztrátu
       *[other] nejvyšší zisk
    } { $optimal_profit-size }.
    .short = { $optimal_factor }
answer-peak = Produkce je nejvyšší ({ $max_output }) při množství faktoru { $max_output_factor }.
    .short = { $max_output }
answer-point = Množství faktoru { $factor } dá produkci { $output }; mezní produkce je { $marginal_product }.
    .short = { $output }
