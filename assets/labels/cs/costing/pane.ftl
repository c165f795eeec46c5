products = Výrobky
markup = Zisková přirážka
    .help = Procento z nákladů, ne z ceny.
unit_cost = Náklady na jednici
total_costs = Náklady celkem
rate = Sazba
chart-unit-cost = Skladba nákladů na jednici
