sheet-title = Potřeba majetku
sheet-name = Potřeba majetku
sheet-purpose = Rychle odhadne celkový majetek příštího roku z plánovaných tržeb.
sheet-conventions =
    Majetek roste úměrně tržbám; lepší využití snižuje potřebu na každou korunu tržeb.
sheet-pitfalls =
    Potřebná výše majetku nechává jako učebnice dosavadní majetek ve starých cenách a přeceňuje jen změnu. Potřeba v nových cenách přeceňuje vše.

assets = Průměrný stav majetku
    .help = Ve výchozím roce.
    .symbol = A₀
revenue = Tržby výchozího roku
    .help = Tržby dosažené s dosavadním majetkem.
    .symbol = T₀
planned_revenue = Plánované tržby
    .help = Tržby příštího roku.
    .symbol = T₁
utilisation_gain = Zlepšení využití
    .help = O kolik klesne majetek potřebný na korunu tržeb; zhoršení je záporné.
price_growth = Růst cen majetku
    .help = Proti výchozímu roku.

required_assets = Potřebná výše majetku
    .help = Dosavadní majetek ve starých cenách a přírůstek v nových.
    .symbol = A₁
additional_assets = Přírůstek majetku
revenue_growth = Růst tržeb
    .symbol = g
growth_need = Potřeba z růstu tržeb
utilisation_saving = Úspora z využití
required_at_new_prices = V nových cenách
    .help = Potřebný majetek, přecení-li se i ten dosavadní.
repriced_assets = Přeceněný majetek

chart-bridge = Od dnešního majetku k potřebnému
chart-now = Dnes
chart-growth = Růst tržeb
chart-saving = Využití
chart-needed = Potřeba

answer = Plánované tržby vyžadují majetek { $required_assets }, { $additional_assets-is ->
        [negative] o { $additional_assets-size } méně než
        [zero] stejně jako
       *[other] o { $additional_assets } více než
    } dnes.
    .short = { $required_assets }
