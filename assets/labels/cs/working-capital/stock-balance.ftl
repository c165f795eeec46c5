sheet-title = Bilance materiálu
sheet-name = Bilance materiálu
sheet-purpose = Z rovnice počáteční zásoba + nákup = spotřeba + konečná zásoba dopočítá jeden člen, v jednotkách i v penězích.
sheet-conventions =
    Počáteční zásoba je dnešní zásoba upravená o dodávky a spotřebu do začátku plánovaného období.
    Záporný výsledek se ukáže tak, jak vyšel, a řádek se označí jako neproveditelný.
sheet-pitfalls =
    Nákup se rovná spotřebě jen tehdy, když se zásoba nemění.
    Stejná rovnice platí pro pohledávky: fakturaci zadejte jako nákup a inkaso jako spotřebu.

solve_for = Hledaná veličina
    .help = Člen bilance, který se dopočítá z ostatních.
    .purchases = nákup
    .consumption = spotřeba
    .closing-stock = konečná zásoba
name = Materiál
price =
    .help = Jsou-li množství už v penězích, nechte 1.
stock_now = Současná zásoba
    .help = V den sestavení plánu.
pending_receipts = Dodávky do začátku
    .help = Dodávky očekávané do začátku plánovaného období.
pending_usage = Spotřeba do začátku
    .help = Spotřeba očekávaná do začátku plánovaného období.
purchases = Nákup
consumption = Spotřeba
closing_stock = Konečná zásoba
    .help = Požadovaná na konci období.

in_units = Bilance v jednotkách
in_money = Bilance v Kč
opening = Počáteční zásoba
    .symbol = Z₀
bought = Nákup
used = Spotřeba
closing = Konečná zásoba
    .symbol = Z₁
in_money-opening = Poč. zásoba v Kč
in_money-bought = Nákup v Kč
in_money-used = Spotřeba v Kč
in_money-closing = Kon. zásoba v Kč
feasible = Proveditelné
    .help = Žádný člen bilance není záporný.
opening_value = Počáteční zásoba celkem
purchase_value = Nákup celkem
consumption_value = Spotřeba celkem
closing_value = Konečná zásoba celkem

warning-negative = { $name }: některý člen bilance je záporný, plán nelze splnit.
chart-sources = Zdroje
chart-uses = Užití

answer = { $solve_for-is ->
        [purchases] Nakupte materiál za { $purchase_value }; spotřebuje se za { $consumption_value } a na skladě zbude za { $closing_value }
        [consumption] Spotřebovat lze materiál za { $consumption_value }; na skladě zbude za { $closing_value }
       *[closing-stock] Na skladě zbude materiál za { $closing_value }
    }.
    .short = { $solve_for-is ->
        [purchases] { $purchase_value }
        [consumption] { $consumption_value }
       *[closing-stock] { $closing_value }
    }
answer-infeasible = Plán nelze splnit: v bilanci položky „{ $name }“ vychází záporný člen.
    .short = nelze splnit
