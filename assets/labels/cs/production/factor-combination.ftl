sheet-title = Optimální kombinace faktorů
sheet-name = Kombinace faktorů
sheet-purpose = Najde nejlevnější množství dvou zaměnitelných faktorů pro danou produkci.
sheet-conventions =
    Kvadratická funkce: Q = a + bX + cY + dX² + eY² + fXY. Cobbova–Douglasova: Q = A × X^α × Y^β.
    V optimu se poměr mezních produkcí rovná poměru cen. Hledá se jen řešení, v němž není žádný faktor záporný.
sheet-pitfalls =
    U kvadratické funkce mají podmínky optima ještě druhé řešení za vrcholem. To je nejdražší bod izokvanty, ne nejlevnější.

form = Tvar funkce
    .help = a + bX + cY + dX² + eY² + fXY, nebo A × X^α × Y^β.
    .quadratic = kvadratická
    .cobb-douglas = Cobb–Douglas
price_x = Cena faktoru X
    .help = Za jednotku prvního faktoru.
    .symbol = Pₓ
price_y = Cena faktoru Y
    .help = Za jednotku druhého faktoru.
    .symbol = Pᵧ
linear_x = Koeficient u X
    .help = Koeficient b, i se znaménkem.
linear_y = Koeficient u Y
    .help = Koeficient c, i se znaménkem.
quadratic_x = Koeficient u X²
    .help = Koeficient d; má-li mít funkce vrchol, je záporný.
quadratic_y = Koeficient u Y²
    .help = Koeficient e; má-li mít funkce vrchol, je záporný.
cross = Koeficient u XY
    .help = Koeficient f; kladný, pokud se faktory navzájem posilují.
scale = Úroveň technologie
    .help = Násobitel A.
    .symbol = A
exponent_x = Exponent u X
    .help = α, produkční pružnost faktoru X.
    .symbol = α
exponent_y = Exponent u Y
    .help = β, produkční pružnost faktoru Y.
    .symbol = β

factor_x = Množství faktoru X
    .symbol = X
factor_y = Množství faktoru Y
    .symbol = Y
total_cost = Minimální náklady
    .symbol = TC
marginal_product_x = Mezní produkce X
    .symbol = MPₓ
marginal_product_y = Mezní produkce Y
    .symbol = MPᵧ
substitution_rate = Mezní míra záměny
    .help = O kolik se změní Y, přibude-li jednotka X a produkce zůstane stejná.
    .symbol = MRTS
marginal_cost = Mezní náklady
    .symbol = MC
returns_to_scale = Výnosy z rozsahu
    .increasing = rostoucí
    .constant = konstantní
    .decreasing = klesající
determinant = Determinant
peak_x = X ve vrcholu
peak_y = Y ve vrcholu
direction_x = Směr od vrcholu v X
direction_y = Směr od vrcholu v Y
product_per_crown = Mezní produkce na korunu
factor_ratio = Poměr Y k X
degree = Součet exponentů

rule-returns = Výnosy z rozsahu
    .how = rostoucí při součtu exponentů nad 1, klesající pod 1
reason-no-peak = funkce nemá vrchol
reason-out-of-reach = této produkce nelze dosáhnout
reason-corner = optimum s oběma faktory neexistuje
reason-at-peak = ve vrcholu už produkci zvýšit nelze
chart-factors = Faktor Y podle faktoru X
chart-isoquant = Izokvanta

answer = Produkce { $output } vyjde nejlevněji při X = { $factor_x } a Y = { $factor_y }, za { $total_cost }.
    .short = { $total_cost }
