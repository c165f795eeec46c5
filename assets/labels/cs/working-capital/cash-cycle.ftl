sheet-title = Doba obratu a obratový cyklus peněz
sheet-name = Obratový cyklus peněz
sheet-purpose = Z obratu, průměrného stavu a doby obratu každé položky dopočítá třetí údaj a sečte obratový cyklus peněz a kapitálovou potřebu.
sheet-conventions =
    Každý řádek potřebuje dva ze tří údajů: obrat, stav a dobu obratu. Jsou-li zadány všechny, doba obratu se dopočítá znovu.
    Stav je průměr počátečního a konečného. Známý průměr zadejte jen do jednoho z obou sloupců.
sheet-pitfalls =
    Řádky jsou fáze, které jdou po sobě, a jejich dny se sčítají. Souběžné skupiny odběratelů patří do listu Obchodní úvěr.
    Učebnice počítají s 360 i 365 dny a někdy nejprve zaokrouhlí počet obrátek.
    Záporný cyklus není chyba: podnik financují dodavatelé.

period_days =
    .help = Rok má 360 nebo 365 dní, čtvrtletí 90, měsíc 30.
flow_basis = Obrat zadán za
    .help = Zda je obrat položek za celé období, nebo za jeden den.
    .period = období
    .day = den
revenue = Výkony za období
    .help = Jen pro vázanost k výkonům; vždy za celé období.
items = Položky
    .help = V každém řádku zadejte dva ze tří údajů: obrat, stav, dobu obratu.
name = Položka
side = Strana
    .help = Zásoby a pohledávky peníze vážou, závazky k dodavatelům je uvolňují.
    .asset = aktivum
    .payable = závazek
flow = Obrat
    .help = Spotřeba, fakturované tržby nebo nákup.
opening = Počáteční stav
closing = Konečný stav
    .help = Známý průměr zadejte jen do jednoho ze sloupců stavu.
days = Doba obratu
    .help = Ve dnech; nepoužije se, je-li zadán obrat i stav.
overdue_opening = Po splat. na počátku
overdue_closing = Po splat. na konci

by_item = Obrat položek
daily_flow = Denní potřeba
average_balance = Průměrný stav
turns = Počet obrátek
turnover_days = Doba obratu
    .symbol = DO
revenue_share = Vázanost k výkonům
average_overdue = Průměrně po splatnosti
overdue_share = Podíl po splatnosti
operating_cycle = Provozní cyklus
    .help = Součet dob obratu aktiv, ve dnech.
cash_cycle = Obratový cyklus peněz
    .help = Počet dní od platby dodavateli do inkasa od odběratele.
    .symbol = OCP
capital_tied = Vázaný kapitál
capital_need = Kapitálová potřeba
    .help = Vázaný kapitál, který nefinancují dodavatelé.
period_flow = Obrat za období

reason-zero-days = doba obratu je nulová
reason-no-movement = položka nemá žádný obrat
reason-no-balance = stav je nulový
fault-two-of-three = zadejte dva ze tří údajů: obrat, stav, dobu obratu
chart-assets = Aktiva
chart-financing = Krytí
chart-days = Cyklus ve dnech
chart-capital = Vázaný kapitál a jeho krytí

answer = { $cash_cycle-is ->
        [negative] Dodavatelům se platí až { $cash_cycle-size } po inkasu
       *[other] Peníze jsou vázány { $cash_cycle }
    }; { $capital_need-is ->
        [negative] uvolňuje se tím { $capital_need-size }
       *[other] kapitálová potřeba je { $capital_need }
    }.
    .short = { $cash_cycle }
