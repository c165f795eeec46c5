sheet-title = Plán tržeb
sheet-name = Plán tržeb
sheet-purpose = Přepočte dosavadní prodej na celý rok a z něj naplánuje příští rok po výrobcích a trzích.
sheet-conventions =
    Prodej je během roku rovnoměrný. Změny množství a ceny se vztahují k očekávanému letošnímu roku a násobí se.
    Řádky s přesně stejným názvem výrobku se sčítají.
sheet-pitfalls =
    Sezónní podnik zadá místo uplynulých měsíců 12 × podíl ročních tržeb, který touto dobou obvykle má.
    Součty objemu mají smysl jen ve společné jednotce.

months_elapsed = Uplynulé měsíce
    .help = Kolik měsíců letošního roku dosavadní prodej pokrývá.
    .symbol = m
lines = Prodeje
product = Výrobek
    .help = Řádky se stejným názvem se sečtou.
market = Trh
    .help = Oblast nebo zákazník; lze vynechat.
revenue = Dosavadní tržby
quantity = Dosavadní množství
    .symbol = q
volume_change = Změna množství
    .help = Příští rok proti letošnímu.
price_change = Změna ceny
    .help = Příští rok proti letošnímu.

by_line = Plán po řádcích
by_product = Plán po výrobcích
average_price = Průměrná cena
    .symbol = p
expected_quantity = Očekávané množství
expected_revenue = Očekávané tržby
expected_sales = Očekávané tržby letos
    .help = Dosavadní tržby přepočtené na celý rok.
planned_sales = Plán tržeb
sales_increase = Přírůstek tržeb
sales_growth = Růst tržeb
expected_volume = Očekávaný objem letos
planned_volume = Plánovaný objem
volume_increase = Přírůstek objemu
volume_growth = Růst objemu

reason-no-base = letos není s čím srovnávat
chart-sales = Tržby letos a napřesrok

answer = Plán tržeb na příští rok je { $planned_sales }{ $sales_growth-is ->
        [positive] , o { $sales_growth } více než letos
        [negative] , o { $sales_growth-size } méně než letos
       *[other] {""}
    }.
    .short = { $planned_sales }
