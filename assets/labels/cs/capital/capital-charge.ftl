sheet-title = Výkonnost útvarů po daních a nákladech kapitálu
sheet-name = Výkonnost útvarů (EVA)
sheet-purpose = Seřadí závody či pobočky podle EBIT, rentability a podle toho, co jim zbude po dani a nákladech vázaného kapitálu.
sheet-conventions =
    Výnosy i náklady jsou roční, aktiva a závazky průměrné za týž rok. Útvary se stejnou hodnotou mají stejné pořadí.
    Ztráta útvaru snižuje daň celého podniku, a jeho daň je proto záporná.
sheet-pitfalls =
    Učebnice zatěžuje útvary jen pracovním kapitálem. Rozhoduje-li útvar i o dlouhodobém majetku, zahrňte ho do aktiv.
    Útvar s nejvyšším EBIT nemusí tvořit největší hodnotu, váže-li mnoho kapitálu.

required_return = Požadované zhodnocení
    .help = Roční cena kapitálu, který útvar váže; obvykle WACC.
units = Útvary
name = Útvar
revenue = Výnosy
costs = Náklady
    .help = Bez úroků a daně z příjmů.
assets = Průměrná aktiva
    .help = Jen ta, za která útvar odpovídá.
liabilities = Krátkodobé závazky
    .help = Průměrný stav neúročených závazků.

best_unit = Nejvýkonnější útvar
    .help = Útvar s nejvyšší EVA.
total_value_added = EVA celkem
performance = Výkonnost útvarů
ebit = EBIT
return_on_assets = Rentabilita aktiv
capital = Vázaný kapitál
return_on_capital = Rentabilita kapitálu
charge = Kapitálové náklady
value_added = EVA
    .help = Ekonomická přidaná hodnota: výsledek po daních a nákladech kapitálu.
ranking = Pořadí
by_ebit = Podle EBIT
by_return_on_assets = Podle rentability aktiv
by_return_on_capital = Podle rentability kapitálu
by_value_added = Podle EVA

reason-no-capital = útvar neváže žádný kapitál
chart-units = EBIT a EVA útvarů
