sheet-title = Pracovní kapitál a bilanční pravidla
sheet-name = Bilanční pravidla
sheet-purpose = Posoudí, zda splatnost a skladba financování odpovídají majetku.
sheet-conventions =
    Všechny stavy jsou konečné a rezervy se počítají mezi dlouhodobé cizí zdroje. Hlavní výsledky patří poslednímu období.
    Ve zlatém pravidle jsou dlouhodobé i obě časová rozlišení a dlouhodobé pohledávky.
sheet-pitfalls =
    Pohled manažera a vlastníka na čistý pracovní kapitál se liší o časové rozlišení pasiv minus ostatní aktiva.
    Pari pravidlo je horní mez vlastního kapitálu. Některé učebnice je čtou opačně a chtějí vlastní kapitál vyšší než stálá aktiva.
    Pravidlo solventnosti najdete mezi poměrovými ukazateli.

latest_working_capital = Čistý pracovní kapitál
    .help = Oběžná aktiva − krátkodobé cizí zdroje v posledním období.
latest_golden_rule = Zlaté pravidlo splněno
    .help = Dlouhodobá pasiva kryjí v posledním období dlouhodobá aktiva.

funds = Rozdílové ukazatele
funds-working_capital = ČPK (pohled manažera)
    .help = Čistý pracovní kapitál: oběžná aktiva − krátkodobé cizí zdroje.
owner_working_capital = ČPK (pohled vlastníka)
    .help = Vlastní kapitál + rezervy + dlouhodobé dluhy − stálá aktiva.
to_assets = ČPK / aktiva
to_current_assets = ČPK / oběžná aktiva
net_monetary_assets = Čistý peněžní majetek
    .help = Čistý pracovní kapitál − zásoby.
equity_surplus = Vl. kapitál − st. aktiva

rules = Bilanční pravidla
long_sources = Dlouhodobá pasiva
    .help = Vlastní kapitál, rezervy, dlouhodobé dluhy a časové rozlišení.
long_assets = Dlouhodobá aktiva
    .help = Stálá aktiva, dlouhodobé pohledávky a ostatní aktiva.
long_cover = Dlouhodobé krytí
    .help = Dlouhodobá pasiva / dlouhodobá aktiva.
short_cover = Krátkodobé krytí
    .help = Krátkodobé cizí zdroje / krátkodobá aktiva.
golden_rule = Zlaté pravidlo
    .help = Dlouhodobý majetek má být financován dlouhodobými zdroji.
pari_ratio = Pari poměr
    .help = Vlastní kapitál / (stálá aktiva − dlouhodobé cizí zdroje).
    .usual = 100 %
pari_rule = Pari pravidlo
    .help = Vlastní kapitál je kladný a nepřevyšuje stálá aktiva.
risk_ratio = Vlastní / cizí zdroje
risk_rule = Pravidlo vyrovnání rizika
    .help = Vlastníci vložili aspoň tolik co věřitelé.
long_liabilities = Dlouhodobé cizí zdroje
short_assets = Krátkodobá aktiva

reason-covered-by-debt = dlouhodobé cizí zdroje kryjí celá stálá aktiva
chart-rule-met = Mez pravidel

answer-kept = V období { $period } kryjí dlouhodobé zdroje celý dlouhodobý majetek; čistý pracovní kapitál je { $latest_working_capital } (v jednotce výkazů).
    .short = { $latest_working_capital }
answer-broken = V období { $period } je část dlouhodobého majetku financována krátkodobě; čistý pracovní kapitál je { $latest_working_capital } (v jednotce výkazů).
    .short = { $latest_working_capital }
