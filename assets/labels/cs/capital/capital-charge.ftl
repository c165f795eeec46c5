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
    .symbol = WACC
units = Útvary
name = Útvar
revenue = Výnosy
costs = Náklady
    .help = Bez úroků a daně z příjmů.
assets = Průměrná aktiva
    .help = Jen ta, za která útvar odpovídá.
    .symbol = A
liabilities = Krátkodobé závazky
    .help = Průměrný stav neúročených závazků.

best_unit = Nejvýkonnější útvar
    .help = Útvar s nejvyšší EVA.
total_value_added = EVA celkem
performance = Výkonnost útvarů
ebit = EBIT
    .symbol = EBIT
return_on_assets = Rentabilita aktiv
    .symbol = ROA
capital = Vázaný kapitál
    .symbol = C
return_on_capital = Rentabilita kapitálu
charge = Kapitálové náklady
value_added = EVA
    .help = Ekonomická přidaná hodnota: výsledek po daních a nákladech kapitálu.
    .symbol = EVA
ranking = Pořadí
by_ebit = Podle EBIT
by_return_on_assets = Podle rentability aktiv
by_return_on_capital = Podle rentability kapitálu
by_value_added = Podle EVA

reason-no-capital = útvar neváže žádný kapitál
chart-units = EBIT a EVA útvarů

answer-gain = Útvary vydělají { $total_value_added } nad náklady svého kapitálu, nejvíce „{ $best_unit }“.
    .short = { $total_value_added }
answer-even = Útvary dohromady právě pokryjí náklady svého kapitálu; nejlépe si vede „{ $best_unit }“.
    .short = { $total_value_added }
answer-loss = Útvarům chybí { $total_value_added-size } na náklady jejich kapitálu; nejlépe si vede „{ $best_unit }“.
    .short = { $total_value_added }
