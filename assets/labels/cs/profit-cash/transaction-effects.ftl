sheet-title = Vliv operací na rozvahu, zisk a peníze
sheet-name = Hospodářské operace
sheet-purpose = Promítne hospodářské operace do rozvahy, zisku a cash flow sestaveného přímou metodou.
sheet-conventions =
    Počáteční vlastní kapitál se dopočítá tak, aby rozvaha vyšla. Výnosy a náklady se promítají přímo do něj.
    Daň se platí v období, kdy zisk vznikl. Ztráty se mezi obdobími nepřenášejí a DPH se neuvažuje.
sheet-pitfalls =
    Prodej majetku jsou dva řádky: tržba z prodeje a vyřazení v zůstatkové ceně.
    Záporná položka znamená nedostatek peněz, nebo zapomenutý počáteční stav.
    Cash flow se rovná zisku s odpisy teprve tehdy, když je vše zaplaceno.

transactions = Hospodářské operace
transactions-period = Období
    .help = Číslo měsíce, čtvrtletí nebo roku; na pořadí řádků nezáleží.
kind = Operace
    .cash-sale = prodej za hotové
    .credit-sale = prodej na fakturu
    .customer-pays = inkaso pohledávky
    .cost-paid = uhrazený náklad
    .cost-on-credit = neuhrazený náklad
    .stock-bought-for-cash = nákup zásob za hotové
    .stock-bought-on-credit = nákup zásob na fakturu
    .stock-used = spotřeba, výdej zásob
    .supplier-paid = úhrada provozní faktury
    .depreciation = odpis, vyřazení majetku
    .asset-bought-for-cash = nákup majetku za hotové
    .asset-bought-on-credit = nákup majetku na fakturu
    .asset-supplier-paid = úhrada investiční faktury
    .asset-sold = tržba z prodeje majetku
    .owner-contribution = vklad vlastníka
    .profit-paid-out = výplata podílu na zisku
    .loan-received = přijetí úvěru
    .loan-repaid = splátka úvěru
    .payable-turned-into-loan = úhrada závazku z úvěru
opening_fixed_assets = Počáteční stálá aktiva
    .help = V zůstatkové ceně před první operací.
opening_inventory = Počáteční zásoby
    .help = Materiál, výrobky a zboží před první operací.
opening_receivables = Počáteční pohledávky
    .help = Co odběratelé dluží před první operací.
opening_cash = Počáteční peníze
    .help = Pokladna a účty; přečerpaný účet zadejte záporně.
opening_loans = Počáteční úvěry
    .help = Nesplacené úvěry před první operací.
opening_payables = Počáteční závazky
    .help = Co podnik dluží dodavatelům před první operací.

total_net_profit = Čistý zisk celkem
total_cash_flow = Čisté cash flow celkem
lowest_cash = Nejnižší stav peněz
    .help = Nejnižší ze stavů na konci období.
effects = Dopady operací
balance_change = Typ změny
    .help = A jsou aktiva, P pasiva.
    .asset-swap = A+ A−
    .both-up = A+ P+
    .both-down = A− P−
    .capital-swap = P+ P−
profit = Vliv na zisk
effects-cash = Vliv na peníze
periods = Zisk a peníze po obdobích
profit_before_tax = Zisk před zdaněním
    .symbol = EBT
receipts = Příjmy
payments = Výdaje
    .help = Bez daně z příjmů.
closing_cash = Stav peněz
balance = Rozvaha
item = Položka
    .fixed-assets = Stálá aktiva
    .inventory = Zásoby
    .receivables = Pohledávky
    .cash = Peníze
    .equity = Vlastní kapitál
    .loans = Úvěry
    .payables = Závazky
opening = Na začátku
closing = Na konci
total_tax = Daň celkem
increases = Přírůstky
decreases = Úbytky

rule-balance-change = Typ změny
    .how = strana Má dáti zvyšuje aktiva a snižuje pasiva, strana Dal naopak; výnosy a náklady mění vlastní kapitál
warning-cash-short = Na konci období { $period } chybějí peníze.
warning-negative-item = Některá položka rozvahy končí záporně; nechybí její počáteční stav?
chart-profit-and-cash = Zisk a cash flow

answer = Operace přinesou { $total_net_profit-is ->
        [negative] čistou ztrátu
       *[other] čistý zisk
    } { $total_net_profit-size } a stav peněz { $total_cash_flow-is ->
        [negative] klesne o { $total_cash_flow-size }
        [zero] se nezmění
       *[other] vzroste o { $total_cash_flow }
    }{ $lowest_cash-is ->
        [negative] ; v nejhorším období chybí { $lowest_cash-size }
       *[other] {""}
    }.
    .short = { $total_net_profit }
