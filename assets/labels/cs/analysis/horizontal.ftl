sheet-title = Horizontální analýza
sheet-name = Horizontální analýza
sheet-purpose = Ukáže, o kolik se každý řádek výkazů změnil v čase, v penězích i v procentech.
sheet-conventions =
    Relativní změna se dělí absolutní hodnotou základu, takže klesající ztráta je růst. Index je 1 + relativní změna.
    První období nemá s čím srovnávat. Hlavní výsledky patří poslednímu období.
sheet-pitfalls =
    Některé učebnice dělí záporným základem, a zlepšení pak vypadá jako pokles.
    Růst z nuly nelze vyjádřit v procentech, i když se někdy tiskne jako 0 %.

compare_with = Základ srovnání
    .help = Předchozí období dává řetězové změny, první období bazické.
    .previous = předchozí období
    .first = první období

sales_growth = Růst tržeb
    .help = Poslední období proti základu srovnání.
assets_growth = Růst aktiv
    .help = Poslední období proti základu srovnání.
profit_growth = Růst čistého zisku
    .help = Poslední období proti základu srovnání.
changes = Absolutní změny
growth = Relativní změny

reason-zero-base = základ srovnání je nula
chart-since-previous = Růst proti předchozímu období
chart-since-first = Růst proti prvnímu období
chart-index = Bazický index, první období = 100 %

sales-growth-told = { $sales_growth-is ->
        [none] tržby nelze srovnat
       *[other] tržby se změnily o { $sales_growth }
    }
assets-growth-told = { $assets_growth-is ->
        [none] aktiva nelze srovnat
       *[other] aktiva se změnila o { $assets_growth }
    }
profit-growth-told = { $profit_growth-is ->
        [none] čistý zisk nelze srovnat
       *[other] čistý zisk se změnil o { $profit_growth }
    }
answer = Období { $period }: { sales-growth-told }, { assets-growth-told } a { profit-growth-told }.
    .short = { $lead }
