sheet-title = Cílové náklady (přepočtený rozpočet)
sheet-name = Přepočtený rozpočet
sheet-purpose = Přepočte plánované náklady na skutečně dosažený výkon, a oddělí tak opravdové překročení od vlivu objemu.
sheet-conventions =
    Variabilní část položky se mění úměrně výkonu, fixní zůstává. Kladná odchylka znamená vyšší náklady.
sheet-pitfalls =
    I náklady pod plánem mohou být nad cílem, když výkon klesl ještě více.
    Sazba jsou náklady dělené výkonem. V obráceném zlomku zdánlivě klesá, když ve skutečnosti roste.

planned_activity = Plánovaný výkon
    .help = Hodiny nebo kusy, na které byl rozpočet sestaven.
    .symbol = q₀
actual_activity = Skutečný výkon
    .help = Ve stejné jednotce jako plánovaný.
    .symbol = q₁
costs = Náklady
variable_share = Variabilní podíl
    .help = Část plánované částky, která se mění s výkonem; 0 % je fixní položka.

by_item = Odchylky položek
target = Cílové náklady
over_target = Odchylka od cíle
over_plan = Odchylka od plánu
over_target_ratio = Od cíle v %
activity_ratio = Plnění výkonu
planned_cost = Plánované náklady
target_cost = Cílové náklady
    .help = Plán přepočtený na skutečný výkon.
actual_cost = Skutečné náklady
spending_variance = Spotřební odchylka
    .help = Skutečné náklady minus cílové; kladná je překročení.
activity_variance = Vliv objemu výkonu
plan_variance = Odchylka od plánu
idle_fixed_cost = Nevyužité fixní náklady
    .help = Záporné, je-li výkon nad plánem.
planned_rate = Plánovaná sazba
target_rate = Cílová sazba
actual_rate = Skutečná sazba
verdict = Hospodárnost
planned_fixed = Plánované fixní náklady
    .symbol = F
planned_variable = Plánované variabilní náklady
    .symbol = V

reason-no-activity = skutečný výkon je nulový
reason-no-target = cílové náklady jsou nulové
warning-seeming-saving = Úspora proti plánu je jen zdánlivá: na dosažený výkon jsou náklady překročeny.
chart-costs = Plán, cíl a skutečnost

answer-gain = Na dosažený výkon jsou náklady o { $spending_variance-size } nižší než cílových { $target_cost }.
    .short = { $spending_variance }
answer-even = Náklady přesně odpovídají cílovým { $target_cost } na dosažený výkon.
    .short = { $verdict }
answer-loss = Na dosažený výkon jsou náklady o { $spending_variance } vyšší než cílových { $target_cost }.
    .short = +{ $spending_variance }
