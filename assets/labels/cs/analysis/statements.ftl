sheet-title = Účetní výkazy
sheet-name = Účetní výkazy
sheet-purpose = Doplní součty rozvahy a výkazu zisku a ztráty a najde, co v nich nesouhlasí. Z týchž výkazů čtou všechny listy finanční analýzy.
sheet-conventions =
    Období jdou od nejstaršího, stavy jsou netto ke konci období a náklady kladná čísla. Na jednotce nezáleží, je-li všude stejná.
    Zadaná hodnota platí vždy. Prázdný součet se doplní, má-li hodnotu aspoň jedna jeho část.
    Chybějící výkaz je neznámý, stejně jako části součtu zadaného bez jediné z nich. Neznámé jsou i prázdné zboží, obchodní pohledávky a závazky, počet zaměstnanců a tržní hodnota. Ostatní prázdné řádky jsou nula.
    Chybí-li výkaz zisku a ztráty, je čistým ziskem výsledek z rozvahy.
sheet-pitfalls =
    Nesrovnalost je jen upozornění a ostatní listy nezastaví. Ukáže se i u součtu zadaného jen s některými částmi. Chyby bývají i ve zveřejněných a učebnicových výkazech.
    Odhad investic je snížen o vyřazený majetek; hrubé investice dostanete přičtením jeho zůstatkové ceny.
    Výnosy celkem zahrnují změnu stavu zásob a aktivaci jako výkazy do roku 2015, takže nejsou čistým obratem.

tolerance = Tolerance zaokrouhlení
    .help = Větší rozdíl, kladný či záporný, je nesrovnalost.

consistent = Výkazy souhlasí
mismatches = Počet nesrovnalostí
checks = Kontroly
    .help = Každý součet minus jeho části; nula znamená, že souhlasí.
checks-fixed_assets = Stálá aktiva − části
checks-current_assets = Oběžná aktiva − části
checks-total_assets = Aktiva celkem − části
checks-equity = Vlastní kapitál − části
checks-liabilities = Cizí zdroje − části
checks-operating_profit = Provozní VH − části
checks-pretax_profit = EBT − části
checks-net_profit = Čistý zisk − části
balance = Aktiva − pasiva
    .help = Aktiva − (vlastní kapitál + cizí zdroje + časové rozlišení).
profit_link = Zisk: rozvaha − výsledovka
    .help = VH běžného období v rozvaze − čistý zisk ve výkazu zisku a ztráty.
of_which = Část převyšuje celek
    .help = O kolik řádky „z toho“ v rozvaze převyšují řádek, k němuž patří.
figures = Doplněné výkazy
investment = Odhad investic
    .help = Přírůstek stálých aktiv + odpisy.

reason-nothing-to-check = není co kontrolovat
rule-mismatches = Počet nesrovnalostí
    .how = počet kontrol, jejichž rozdíl v absolutní hodnotě přesahuje toleranci

answer-agree = Výkazy souhlasí.
    .short = souhlasí
answer-differ = Výkazy nesouhlasí. Počet nesrovnalostí: { $mismatches }.
    .short = nesouhlasí
