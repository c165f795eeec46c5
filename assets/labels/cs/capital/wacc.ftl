sheet-title = Vážené průměrné náklady kapitálu
sheet-name = WACC
sheet-purpose = Spočítá průměrné náklady libovolné směsi zdrojů, tedy obvyklou diskontní sazbu projektu.
sheet-conventions =
    Daň snižuje jen náklady cizích zdrojů. Prioritní akcie a nerozdělený zisk jsou zdroje vlastní.
    Necháte-li u vlastního zdroje sazbu prázdnou, objeví se sloupce dividendového modelu.
sheet-pitfalls =
    Počítejte jen kapitál, za který se platí; závazky vůči dodavatelům sem nepatří.
    Tržní hodnoty (počet akcií krát cena) jsou lepší váhy než jmenovité.
    Sazbu dluhu zadávejte před zdaněním, jinak se daň odečte dvakrát.
    Nerozdělený zisk emisní náklady nenese.

sources = Zdroje kapitálu
name = Zdroj
kind = Druh
    .help = Prioritní akcie i nerozdělený zisk jsou vlastní zdroje.
    .equity = vlastní
    .debt = cizí
amount = Objem
    .help = Nejlépe v tržní hodnotě; stačí i podíly, třeba 30, 10 a 60.
rate = Sazba před zdaněním
    .help = Úrok nebo požadovaný výnos; u akcií ji smažte a zadejte dividendu.
dividend = Příští dividenda
    .help = Očekávaná za rok, na jednu akcii.
    .symbol = D₁
price = Cena akcie
    .symbol = P
issue_cost = Emisní náklady
    .help = Připadající na jednu novou akcii.
growth = Růst dividendy
    .symbol = g

total_capital = Kapitál celkem
    .symbol = C
debt_share = Podíl dluhu
    .symbol = D/C
annual_capital_cost = Roční náklady kapitálu
components = Složky kapitálu
weight = Váha
    .symbol = w
cost = Náklady po zdanění
    .symbol = r
contribution = Příspěvek k WACC

reason-no-rate = zadejte sazbu, nebo dividendu a cenu akcie
chart-costs = Náklady jednotlivých zdrojů

answer = Kapitál stojí po zdanění { $wacc } ročně; tolik musí vynést projekt s běžným rizikem.
    .short = { $wacc }
