sheet-title = Vertikální analýza
sheet-name = Vertikální analýza
sheet-purpose = Vyjádří každý řádek výkazů jako podíl na celku a ukáže, komu připadne zisk před úroky a zdaněním.
sheet-conventions =
    Řádky rozvahy se měří aktivy nebo svou skupinou, výnosy a zisky zvoleným pojetím tržeb a náklady svým základem.
    Podíl na celku, který není kladný, se nepočítá. Hlavní výsledky patří poslednímu období.
sheet-pitfalls =
    Učebnice se neshodují, zda do celkových nákladů patří daň z příjmů. Zvolte základ nákladů podle svého zadání.

balance_base = Základ rozvahy
    .help = Podíl na aktivech celkem, nebo na nejbližším nadřazeném součtu.
    .total = aktiva celkem
    .group = vlastní skupina
cost_base = Základ nákladů
    .help = S čím se poměřují nákladové řádky.
    .same = jako u výnosů
    .costs = náklady bez daně
    .costs-with-tax = náklady s daní

fixed_assets_share = Podíl stálých aktiv
    .help = Na aktivech celkem v posledním období.
equity_share = Podíl vlastního kapitálu
    .help = Na aktivech celkem v posledním období.
shares = Struktura
ebit_split = Dělení EBIT
creditors = Věřitelé
    .help = Podíl nákladových úroků.
state = Stát
    .help = Podíl daně z příjmů.
owners = Vlastníci
    .help = Podíl čistého zisku.
costs_with_tax = Náklady včetně daně
ebit_to_split = Zisk k rozdělení
chart-ebit-split = Komu připadne EBIT

answer = V období { $period } tvoří stálá aktiva { $fixed_assets_share } aktiv a vlastní kapitál jich financuje { $equity_share }.
    .short = { $equity_share }
