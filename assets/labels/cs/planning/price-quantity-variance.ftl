sheet-title = Cenová a množstevní odchylka
sheet-name = Cena a množství
sheet-purpose = Spočítá absolutní a relativní odchylky výnosů nebo nákladů a rozloží je na vliv ceny a vliv množství.
sheet-conventions =
    Odchylka je skutečnost minus plán. Množstevní se oceňuje plánovanou cenou, takže společný vliv obou změn patří do cenové.
sheet-pitfalls =
    Nulový součet může skrývat velké protichůdné odchylky.
    Sortimentní odchylka má smysl jen tehdy, jsou-li všechna množství ve stejné jednotce.

subject = Předmět
    .help = Určuje jen to, zda je kladná odchylka příznivá.
    .revenue = výnosy
    .cost = náklady
lines = Položky
actual_quantity = Skutečné množství
    .symbol = q₁
actual_price = Skutečná cena
    .symbol = p₁

by_line = Odchylky položek
by_price = Cenová odchylka
by_quantity = Množstevní odchylka
variance = Absolutní odchylka
by_price_ratio = Cenová v %
by_quantity_ratio = Množstevní v %
variance_ratio = Relativní odchylka
planned_total = Plán celkem
actual_total = Skutečnost celkem
price_variance = Cenová odchylka
quantity_variance = Množstevní odchylka
mix_variance = Sortimentní odchylka
    .help = Část množstevní odchylky způsobená změnou skladby.
total_variance = Celková odchylka
price_ratio = Cenová v %
quantity_ratio = Množstevní v %
total_ratio = Celková v %
verdict = Hodnocení odchylky
planned_units = Plánované množství celkem
actual_units = Skutečné množství celkem
at_planned_mix = Odchylka při plánované skladbě

reason-nothing-planned = nic nebylo plánováno
chart-quantity = Množství

answer = { $subject-is ->
        [revenue] Výnosy
       *[cost] Náklady
    } jsou { $total_variance-is ->
        [positive] o { $total_variance } nad plánem
        [negative] o { $total_variance-size } pod plánem
       *[zero] podle plánu
    }: vliv cen je { $price_variance }, vliv množství { $quantity_variance }.
    .short = { $total_variance }
