sheet-title = Kategorie výsledku hospodaření
sheet-name = Kategorie zisku
sheet-purpose = Z volného seznamu výnosů a nákladů spočítá obchodní marži, přidanou hodnotu, EBITDA, EBIT, EBT a EAT.
sheet-conventions =
    Náklady se zadávají kladně. Výkony zahrnují i změnu stavu vlastních zásob a aktivaci.
    Daň se počítá přímo z účetního zisku, není-li zadána vykázaná.
sheet-pitfalls =
    EBIT není provozní výsledek: obsahuje i finanční a mimořádné položky kromě nákladových úroků.
    Výkaz od roku 2016 nemá mimořádnou činnost, marži ani přidanou hodnotu. Změnu zásob a aktivaci uvádí v nákladech, což mění součty, ale ne zisk.
    Skutečný základ daně spočítá list Daň z příjmů.

lines = Výnosy a náklady
class = Druh
    .help = Určuje, zda jde o výnos, nebo náklad, a do které činnosti patří.
    .goods-sales = tržby za zboží
    .output = výkony
    .other-operating-revenue = ost. provozní výnosy
    .goods-cost = náklady na zboží
    .consumption = výkonová spotřeba
    .depreciation = odpisy
    .other-operating-cost = osobní a ost. náklady
    .financial-revenue = finanční výnosy
    .interest-expense = nákladové úroky
    .other-financial-cost = ost. finanční náklady
    .extraordinary-revenue = mimořádné výnosy
    .extraordinary-cost = mimořádné náklady
amount = Částka
    .help = Náklady kladně; záporná částka je snížení.
reported_tax = Vykázaná daň celkem
    .help = Je-li zadána, nahradí daň spočítanou ze sazby.
extraordinary_tax = Z toho mimořádná
    .help = Daň z mimořádné činnosti; prázdná je poměrná část daně.

trade_margin = Obchodní marže
value_added = Přidaná hodnota
ebitda = EBITDA
    .help = Zisk před úroky, zdaněním a odpisy.
    .symbol = EBITDA
ebit = EBIT
    .help = Zisk před úroky a zdaněním.
    .symbol = EBIT
ebt = Zisk před daní (EBT)
    .symbol = EBT
income_tax = Daň z příjmů
eat = Čistý zisk (EAT)
    .symbol = EAT
ordinary_after_tax = Běžný po zdanění
extraordinary_after_tax = Mimořádný po zdanění
return_on_costs = Nákladová rentabilita
return_on_revenue = Rentabilita výnosů
areas = Výsledek podle činností
area = Činnost
    .operating = Provozní
    .financial = Finanční
    .ordinary = Běžná
    .extraordinary = Mimořádná
    .total = Celkem
revenue = Výnosy
costs = Náklady
profit = Výsledek před zdaněním

goods-sales = Tržby za zboží
output = Výkony
other-operating-revenue = Ostatní provozní výnosy
goods-cost = Náklady na prodané zboží
consumption = Materiál, energie a služby
depreciation = Odpisy
other-operating-cost = Osobní a ostatní provozní náklady
financial-revenue = Finanční výnosy
interest-expense = Nákladové úroky
other-financial-cost = Ostatní finanční náklady
extraordinary-revenue = Mimořádné výnosy
extraordinary-cost = Mimořádné náklady

reason-no-costs = náklady jsou nulové
reason-no-revenue = výnosy jsou nulové
chart-levels = Od EBITDA k čistému zisku
chart-interest = Úroky
chart-tax = Daň
chart-eat = EAT

answer = Z EBITDA { $ebitda } a EBIT { $ebit } podniku zbývá { $eat-is ->
        [negative] čistá ztráta
       *[other] čistý zisk
    } { $eat-size }.
    .short = { $eat }
