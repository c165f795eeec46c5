## Reasons that the engine gives

reason-too-large = číslo je příliš velké
reason-division-by-zero = dělení nulou
reason-no-real-value = výsledek není reálné číslo
reason-not-used = zvolená metoda tento údaj nepoužívá
reason-no-candidate = není z čeho vybírat
reason-nothing-received = platby předem spotřebují celou částku
reason-not-repaid = splátky částku nesplatí

## Rules and steps of the shared mathematics

rule-lowest = Nejnižší hodnota
    .how = řádek s nejnižší hodnotou, při shodě první
rule-highest = Nejvyšší hodnota
    .how = řádek s nejvyšší hodnotou, při shodě první
rule-rank-lowest = Pořadí
    .how = 1 + počet řádků s nižší hodnotou
rule-rank-highest = Pořadí
    .how = 1 + počet řádků s vyšší hodnotou
rule-days-30e-360 = Počet dní
    .how = dny mezi daty při 30 dnech v každém měsíci (30E/360)
rule-days-actual = Počet dní
    .how = kalendářní dny mezi daty; první se počítá, poslední ne
rule-year-of = Rok
    .how = rok z data
rule-next-day = Následující den
    .how = následující kalendářní den
rule-next-period-start = Začátek dalšího období
    .how = nejbližší první den kalendářního období, počínaje tímto datem
rule-internal-rate = Vnitřní výnosové procento
    .how = sazba r, pro kterou Σ tok / (1 + r)^čas = 0
rule-cost-of-credit = Nákladová sazba za období
    .how = sazba x, pro kterou Σ platba / (1 + x)^období = získaná částka
day_basis = Dní v roce
    .symbol = B
periods_per_year = Období za rok
    .symbol = m
periodic_rate = Sazba za období
    .symbol = i
present_annuity_factor = Zásobitel
    .symbol = aₙ
sum_received = Získaná částka
periodic_cost_rate = Nákladová sazba za období

## Fields and options of many worksheets

name = Název
year = Rok
period = Období
date = Datum
amount = Částka
revenue = Tržby
    .symbol = T
tax_rate = Sazba daně z příjmů
    .help = Daň z příjmů právnických osob: 21 % od roku 2024, 19 % v letech 2010–2023.
    .symbol = t
day_count = Počítání dní
    .help = 30E/360 dává každému měsíci 30 dní, jak to dělají učebnice; ACT počítá kalendářní dny.
option-30e-360 = 30E/360
option-act-360 = ACT/360
option-act-365 = ACT/365
option-yearly = ročně
option-half-yearly = pololetně
option-quarterly = čtvrtletně
option-monthly = měsíčně
option-end = na konci období
option-start = na začátku období

warning-slip-sign = { $value } má znaménko minus, ale tento údaj se zadává kladně. Nemělo to být { $other }?
warning-slip-fraction = čte se jako { $value }. Nemělo to být { $other }?
warning-slip-high-percent = { $value } je neobvykle mnoho. Ve vzorci přičítejte body se znakem procenta, např. +2%.
warning-slip-high = { $value } je neobvykle mnoho; zřídka bývá nad { $other }.
warning-slip-low = { $value } je neobvykle málo; zřídka bývá pod { $other }.
warning-rounded-term = { $value } není celý počet období, výsledky proto platí pro { $count } ({ $used }). Úvěr s přesnými daty spočítá list loan-contract.
warning-cell-ignored = při tomto zadání se nepoužije, výsledky tedy nemění.
