sheet-title = Cash flow nepřímou metodou
sheet-name = Cash flow nepřímo
sheet-purpose = Vysvětlí roční změnu stavu peněz z počáteční a konečné rozvahy.
sheet-conventions =
    Oprávky vždy snižují aktiva, ať je zadáte s jakýmkoli znaménkem. Skupina zisku zahrnuje i výsledek běžného roku.
    Provozní cash flow zahrnuje samofinancování. Přijaté podíly na zisku patří do investiční činnosti, vyplacené do finanční.
sheet-pitfalls =
    Některé učebnice nazývají provozním cash flow jen změny pracovního kapitálu.
    Krátkodobé úvěry řadí učebnice mezi provozní závazky; podle IAS 7 je zařaďte mezi úvěry.
    Zadáváte-li majetek v čisté hodnotě nebo se nějaký vyřadil, zadejte odpisy. Zisk z prodeje majetku zůstává v provozní části.
    Nevysvětlený rozdíl znamená, že některá rozvaha nevychází, nebo že zisk po výplatách neodpovídá její změně.

items = Položky rozvahy
class = Skupina
    .help = Prvních šest skupin jsou aktiva, ostatní pasiva.
    .fixed-asset = dlouhodobý majetek
    .accumulated-depreciation = oprávky
    .inventory = zásoby
    .receivable = pohledávky
    .short-term-security = krátkodobé CP
    .cash = peníze
    .contributed-capital = vložený kapitál
    .retained-earnings = zisk a jeho fondy
    .provision = rezervy
    .payable = provozní závazky
    .debt = úvěry, dl. závazky
opening = Počáteční stav
closing = Konečný stav
net_profit = Čistý zisk
    .help = Prázdný je přírůstek zisku v rozvaze plus vyplacené podíly.
depreciation = Odpisy
    .help = Prázdné jsou přírůstek oprávek.
dividends_paid = Vyplacené podíly
    .help = Podíly na zisku vyplacené vlastníkům během roku.
dividends_received = Přijaté podíly
    .help = Podíly na zisku jiných firem; v čistém zisku už jsou.

profit_used = Výsledek hospodaření
    .symbol = EAT
depreciation_used = Odpisy za období
    .symbol = O
self_financing = CF ze samofinancování
    .help = Zisk, odpisy a přírůstek rezerv, bez přijatých podílů.
working_capital_flow = CF z prac. kapitálu
    .help = Změny zásob, pohledávek, cenných papírů a provozních závazků.
opening_cash = Počáteční stav peněz
closing_cash = Konečný stav peněz
unexplained = Nevysvětlený rozdíl
check = Kontrola
    .reconciles = souhlasí
    .does-not-reconcile = nesouhlasí
movements = Zdroje a užití peněz
cash_effect = Vliv na peníze
    .help = Kladný je zdroj, záporný užití.
invested = Pořízení majetku

fixed-asset = Změna dlouhodobého majetku
accumulated-depreciation = Vliv oprávek
inventory = Změna zásob
receivable = Změna pohledávek
short-term-security = Změna cenných papírů
cash = Změna peněz
contributed-capital = Změna vloženého kapitálu
retained-earnings = Změna zisku a jeho fondů
provision = Změna rezerv
payable = Změna provozních závazků
debt = Změna úvěrů

rule-reconciles = Kontrola
    .how = souhlasí, rovná-li se čisté cash flow změně stavu peněz
warning-opening-unbalanced = V počáteční rozvaze se aktiva a pasiva liší o { $gap }.
warning-closing-unbalanced = V konečné rozvaze se aktiva a pasiva liší o { $gap }.
warning-profit-differs = Čistý zisk po výplatě podílů se od změny zisku v rozvaze liší o { $gap }.
chart-cash = Změna stavu peněz
chart-opening = Začátek
chart-operating = Provozní
chart-investing = Investiční
chart-financing = Finanční
chart-unexplained = Rozdíl
chart-closing = Konec

answer = Stav peněz { $net_cash_flow-is ->
        [negative] klesl o { $net_cash_flow-size }
        [zero] se nezměnil
       *[other] vzrostl o { $net_cash_flow }
    }: provoz dal { $operating_cash_flow }, investice { $investing_cash_flow } a financování { $financing_cash_flow }.
    .short = { $net_cash_flow }
answer-unexplained = Cash flow { $net_cash_flow } se od změny stavu peněz liší o { $unexplained-size }.
    .short = { $check }
