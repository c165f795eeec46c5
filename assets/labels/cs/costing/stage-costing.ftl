sheet-title = Stupňová a fázová kalkulace
sheet-name = Stupňová kalkulace
sheet-purpose = Sleduje náklady navazujícími stupni výroby. Ukáže kalkulaci postupnou, kde jsou dřívější stupně jedním polotovarem, i průběžnou, kde materiál, mzdy a režie zůstávají odděleny.
sheet-conventions =
    Řádky jdou v pořadí výroby. Stupeň spotřebuje zadané množství předchozího polotovaru; fází projde každá jednice právě jednou.
    Polotovary čerpané ze zásoby se oceňují náklady tohoto období.
sheet-pitfalls =
    Odpad se nezadává: menší výstup prostě nese celé náklady.
    S nedokončenou výrobou uvnitř stupně se nepočítá.

method = Metoda
    .help = Stupně spotřebují zadané množství; fázemi prochází tatáž jednice.
    .stage = stupňová
    .phase = fázová
stages = Výrobní stupně
name = Stupeň
material = Přímý materiál
    .help = Celkem, jen co přibylo v tomto stupni.
wages = Přímé mzdy
overhead = Režie a ostatní
output = Vyrobeno
    .help = V jednotkách tohoto stupně.
    .symbol = q
input_used = Spotřeba polotovaru
    .help = V jednotkách předchozího stupně; prázdná je celý jeho výstup.

costs = Kalkulace stupňů
semi_finished = Převzaté polotovary
added_costs = Náklady stupně
unit_material = Z toho materiál
unit_wages = Z toho mzdy
unit_overhead = Z toho režie
stock_change = Změna zásoby
    .help = Výstup, který další stupeň nespotřeboval.
stock_value = Změna zásoby v Kč
final_unit_cost = Náklady na výrobek
finished_value = Náklady hotové výroby
semi_finished_value = Změna stavu polotovarů
    .help = O kolik vzrostla hodnota zásob polotovarů.
total_costs = Vynaložené náklady

warning-draws-on-stock = { $name }: další stupeň spotřebuje více, než se vyrobilo, a čerpá tedy ze zásoby.

answer = Hotový výrobek stojí { $final_unit_cost }, celá hotová výroba { $finished_value }.
    .short = { $final_unit_cost }
