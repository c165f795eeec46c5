sheet-title = Majetková a finanční struktura
sheet-name = Struktura rozvahy
sheet-purpose = Roztřídí seznam položek do rozvahy a ověří pravidla financování.
sheet-conventions =
    Položky se zadávají v čisté hodnotě, ztráta záporně. Rezervy se počítají k dlouhodobému kapitálu.
    Emitované akcie se přičtou k základnímu kapitálu a ážiu; peníze za ně uveďte mezi položkami.
    Je-li znám vlastní kapitál, základní kapitál se z něj dopočítá.
sheet-pitfalls =
    Rezervní fond je vlastní kapitál, kdežto rezerva je cizí zdroj.
    Podíly v jiných firmách jsou stálá aktiva. Tržní cena vlastních akcií do rozvahy nevstupuje.
    Pravidla mají smysl, jen když platí bilanční rovnost. Poslední dvě jsou vodítka, která mnoho zdravých podniků nesplňuje.

items = Položky
items-class = Skupina
    .help = Prvních sedm skupin jsou aktiva, ostatní pasiva.
    .unpaid-capital = nesplacený kapitál
    .fixed-asset = stálá aktiva
    .inventory = zásoby
    .long-term-receivable = dlouh. pohledávky
    .short-term-receivable = krátk. pohledávky
    .cash-and-securities = peníze a CP
    .prepayment = čas. rozliš. aktiv
    .share-capital = základní kapitál
    .capital-fund = ážio a kap. fondy
    .profit-fund = fondy ze zisku
    .retained-earnings = VH minulých let
    .current-profit = VH běžného období
    .provision = rezervy
    .long-term-debt = dlouh. závazky
    .short-term-debt = krátk. závazky
    .accrual = čas. rozliš. pasiv
items-amount = Částka
    .help = Čistá hodnota; ztráta je záporná.
share_count = Emitované akcie
    .help = Počet akcií, které ještě nejsou mezi položkami.
par_value = Jmenovitá hodnota
    .help = Jedné akcie; tvoří základní kapitál.
issue_price = Emisní kurz
    .help = Cena jedné akcie při emisi; prázdný je jmenovitá hodnota.
known_equity = Známý vlastní kapitál
    .help = Je-li zadán, dopočítá se z něj základní kapitál.
safety_stock = Pojistná zásoba
    .help = Část zásob, kterou podnik drží trvale.

equity = Vlastní kapitál
    .symbol = VK
net_working_capital = Čistý pracovní kapitál
    .symbol = ČPK
total_assets = Aktiva celkem
    .symbol = A
total_capital = Pasiva celkem
fixed_assets = Stálá aktiva
    .symbol = SA
current_assets = Oběžná aktiva
    .symbol = OA
share_capital = Základní kapitál
    .symbol = ZK
share_premium = Emisní ážio
liabilities = Cizí zdroje
    .symbol = CZ
long_term_capital = Dlouhodobý kapitál
structure = Struktura
structure-class = Skupina
    .unpaid-capital = { unpaid-capital }
    .fixed-asset = { fixed-asset }
    .inventory = { inventory }
    .long-term-receivable = { long-term-receivable }
    .short-term-receivable = { short-term-receivable }
    .cash-and-securities = { cash-and-securities }
    .prepayment = { prepayment }
    .share-capital = { share-capital }
    .capital-fund = { capital-fund }
    .profit-fund = { profit-fund }
    .retained-earnings = { retained-earnings }
    .current-profit = { current-profit }
    .provision = { provision }
    .long-term-debt = { long-term-debt }
    .short-term-debt = { short-term-debt }
    .accrual = { accrual }
share = Podíl
    .help = Ze součtu vlastní strany rozvahy.
rules = Pravidla financování
rule = Pravidlo
    .balanced = Bilanční rovnost
    .golden-rule = Zlaté bilanční pravidlo
    .equity-covers-fixed = Vlastní kapitál kryje stálá aktiva
    .working-capital = Kladný čistý pracovní kapitál
    .liquid-cover = Likvidní aktiva kryjí krátk. závazky
    .equity-over-debt = Pravidlo vyrovnání rizika
    .equity-covers-permanent = Vl. kapitál kryje i pojistnou zásobu
margin = Rozdíl
    .help = O kolik je pravidlo splněno; záporný rozdíl chybí.
verdict = Hodnocení
    .met = splněno
    .broken = nesplněno

unpaid-capital = Pohledávky za upsaný kapitál
fixed-asset = Stálá aktiva
inventory = Zásoby
long-term-receivable = Dlouhodobé pohledávky
short-term-receivable = Krátkodobé pohledávky
cash-and-securities = Peníze a finanční majetek
prepayment = Časové rozlišení aktiv
share-capital = Základní kapitál
capital-fund = Ážio a kapitálové fondy
profit-fund = Fondy ze zisku
retained-earnings = Výsledek minulých let
current-profit = Výsledek běžného období
provision = Rezervy
long-term-debt = Dlouhodobé závazky a úvěry
short-term-debt = Krátkodobé závazky a úvěry
accrual = Časové rozlišení pasiv

rule-must-be-zero = Hodnocení
    .how = splněno, je-li rozdíl přesně nulový
rule-not-negative = Hodnocení
    .how = splněno, není-li rozdíl záporný
reason-empty-side = na této straně rozvahy nic není
fault-below-par = emisní kurz nesmí být nižší než jmenovitá hodnota
warning-unbalanced = Aktiva a pasiva se liší o { $gap }; dokud se nerovnají, pravidla nic neříkají.
chart-sides = Aktiva a pasiva
chart-classes = Rozvaha po skupinách
chart-assets = Aktiva
chart-capital = Pasiva
chart-long-term = Dlouhodobé dluhy
chart-short-term = Krátkodobé dluhy
chart-other = Ostatní

answer = { $surplus-is ->
        [negative] Ke krytí stálých aktiv chybí { $surplus-size } dlouhodobého kapitálu
       *[other] Dlouhodobý kapitál kryje stálá aktiva s přebytkem { $surplus }
    }; { $broken-is ->
        [zero] všechna pravidla financování jsou splněna
       *[other] počet nesplněných pravidel financování: { $broken }
    }.
    .short = { $net_working_capital }
answer-unbalanced = Aktiva činí { $total_assets }, ale pasiva { $total_capital }, pravidla proto zatím nelze posoudit.
    .short = nevyrovnaná
