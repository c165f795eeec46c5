sheet-title = Ukazatele kapitálového trhu
sheet-name = Kapitálový trh
sheet-purpose = Přepočte zisk a vlastní kapitál na jednu akcii a porovná je s její cenou a dividendou.
sheet-conventions =
    Z výkazů se čte jen čistý zisk a vlastní kapitál. Údaje na akcii jsou v korunách, tržní kapitalizace v jednotce výkazů.
    Při ztrátě se P/E ani výplatní poměr nepočítají. Hlavní výsledky patří poslednímu období.
sheet-pitfalls =
    Nejčastější chybou je zisk v tisících proti ceně v korunách. Zkontrolujte jednotku výkazů.
    Dividenda se bere, jak je zadána. Po srážkové dani by výplatní poměr vyšel příliš nízký.

unit = Jednotka výkazů v Kč
    .help = 1000, jsou-li výkazy v tisících; 1, jsou-li v korunách.
share_count = Počet kmenových akcií
    .help = Počet kusů v každém období.
share_price = Tržní cena akcie
    .help = V korunách za akcii.
    .symbol = P
dividend = Dividenda na akcii
    .help = V korunách, před srážkovou daní.

history = Ukazatele na akcii
eps = Zisk na akcii (EPS)
    .help = Čistý zisk v korunách / počet akcií.
    .symbol = EPS
price_earnings = P/E
    .help = Cena akcie / zisk na akcii.
payout_ratio = Výplatní poměr
    .help = Dividenda / zisk na akcii.
retention_ratio = Aktivační poměr
    .help = Část zisku, která zůstává v podniku.
dividend_yield = Dividendová výnosnost
    .help = Dividenda / cena akcie.
book_value_per_share = Účetní hodnota akcie
    .help = Vlastní kapitál v korunách / počet akcií.
price_to_book = P/BV
    .help = Cena akcie / její účetní hodnota.
market_cap = Tržní kapitalizace
    .help = Cena × počet akcií, v jednotce výkazů.

warning-check-unit = P/BV vychází { $ratio }; zkontrolujte jednotku výkazů.
chart-per-share = Zisk a dividenda na akcii
chart-multiples = Tržní násobky

answer = V období { $period } připadá na akcii zisk { $eps }{ $price_earnings-is ->
        [none] {""}
       *[other] , a její cena je jeho { $price_earnings }násobkem
    }.
    .short = { $eps }
