sheet-title = Du Pontův rozklad ROE
sheet-name = Du Pontův rozklad
sheet-purpose = Rozloží ROE na součin činitelů a určí, jakou část jeho změny který způsobil.
sheet-conventions =
    Vlivy jsou v procentních bodech a jejich součet je změna ROE. V tabulce vlivů jsou marže desetinná čísla.
    Postupné změny mění činitele v uvedeném pořadí. Funkcionální metoda je jejich průměr přes všechna pořadí. Logaritmická dělí změnu podle logaritmů indexů.
sheet-pitfalls =
    Výsledek postupných změn závisí na pořadí činitelů. Logaritmickou metodu nelze použít, je-li činitel nulový nebo mění znaménko.
    Úroková redukce je EBT / EBIT. Kdo ji obrátí, dostane multiplikátor vždy nad 1, jako by se dluh vyplácel pokaždé.

depth = Počet činitelů
    .help = Pět činitelů dělí rentabilitu tržeb na daň, úroky a marži EBIT.
    .five = pět
    .three = tři
method = Metoda rozkladu změny
    .help = Jak se mezi činitele rozdělí to, co způsobily společně.
    .functional = funkcionální
    .sequential = postupné změny
    .logarithmic = logaritmická
to_period = Do období (pořadí)
    .help = Pořadí období ve výkazech od 1; prázdné je poslední.
from_period = Od období (pořadí)
    .help = Pořadí výchozího období; prázdné je to předchozí.

roe_change = Změna ROE
    .help = Rozdíl obou období v procentních bodech.
main_driver = Hlavní činitel
    .help = Činitel s největším vlivem, kladným či záporným.
factors = Činitelé
tax_burden = Daňová redukce
    .help = Čistý zisk / VH před zdaněním.
interest_burden = Úroková redukce
    .help = VH před zdaněním / EBIT.
net_margin = Rentabilita tržeb
    .help = Čistý zisk / tržby.
leverage_effect = Multiplikátor vl. kapitálu
    .help = Úroková redukce × finanční páka; nad 1 dluh zvyšuje ROE.
effects = Vliv činitelů
factor = Činitel
before = Před
after = Po
effect = Vliv na ROE
    .help = V procentních bodech.
mean_of_others = Průměrný součin ostatních činitelů
roe_before = ROE před
roe_after = ROE po
logarithmic_mean = Logaritmický průměr ROE

reason-two-periods-needed = jsou potřeba dvě různá období
reason-sign-change = některý činitel je nulový nebo mění znaménko
reason-no-change = žádný činitel nemá vliv
rule-main-driver = Hlavní činitel
    .how = činitel s největším vlivem v absolutní hodnotě, při shodě první
chart-roe-change = Co změnilo ROE
chart-returns = Vývoj rentability
chart-pyramid = Pyramida ROE

answer-level = V období { $period } je ROE { $roe }.
    .short = { $roe }
answer-moved = V období { $period } je ROE { $roe }, změna o { $roe_change }; hlavní činitel: { $main_driver }.
    .short = { $roe }
