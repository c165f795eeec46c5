sheet-title = Měření rizika variant
sheet-name = Riziko variant
sheet-purpose = Porovná varianty s nejistým výsledkem podle očekávané hodnoty, směrodatné odchylky a variačního koeficientu.
sheet-conventions =
    Pravděpodobnosti každé varianty musí dát 100 %, s tolerancí 0,05 procentního bodu.
    U varianty se známou střední hodnotou se tabulka situací nečte.
sheet-pitfalls =
    Směrodatné odchylky lze srovnávat jen při stejné očekávané hodnotě, proto se řadí podle variačního koeficientu.
    Nejméně riziková varianta nemusí být ta nejlepší; jiná může slibovat víc.

name = Varianta
invested = Vložená částka
    .help = Vyplňte, jsou-li výsledky celou částkou, která se za ni vrátí.
known_mean = Známá střední hodnota
    .help = Nahradí u této varianty tabulku situací.
known_deviation = Známá odchylka
    .help = Směrodatná odchylka; čte se jen se známou střední hodnotou.
known_variance = Známý rozptyl
    .help = Čte se jen se známou střední hodnotou a bez odchylky.
states = Možné situace
states-name = Situace
outcomes = Výsledek
    .help = Peníze, nebo výnosnost v procentních bodech (18 pro 18 %).
    .symbol = x
probabilities = Pravděpodobnost
    .symbol = p
hurdle = Požadovaná hodnota
    .help = V jednotkách výsledků, třeba bezrizikový výnos s přirážkou.

least_risky = Nejméně riziková
    .help = Varianta s nejnižším variačním koeficientem.
highest_expected = Nejvyšší očekávaná hodnota
measures = Míry rizika
expected_value = Očekávaná hodnota
    .symbol = E
variance = Rozptyl
    .symbol = σ²
deviation = Směrodatná odchylka
    .symbol = σ
variation = Variační koeficient
    .help = Riziko na jednotku očekávané hodnoty.
    .symbol = V
expected_return = Očekávaná výnosnost
meets_hurdle = Splňuje požadavek
risk_rank = Pořadí podle rizika
    .help = 1 je nejméně riziková.
total_probability = Součet pravděpodobností

reason-probabilities = součet pravděpodobností není 100 %
reason-no-spread = zadejte směrodatnou odchylku nebo rozptyl
warning-probabilities = { $name }: součet pravděpodobností je { $total }.
chart-outcomes = Výsledky v jednotlivých situacích
chart-variation = Riziko na jednotku očekávané hodnoty

answer-single = Očekávaná hodnota je { $mean } se směrodatnou odchylkou { $spread }.
    .short = { $mean }
answer-dominant = Varianta „{ $least_risky }“ má nejvyšší očekávanou hodnotu a zároveň nejnižší relativní riziko.
    .short = { $least_risky }
answer-trade-off = Nejvíce slibuje varianta „{ $highest_expected }“, ale nejméně riziková je „{ $least_risky }“.
    .short = { $least_risky }
answer-expected = Nejvyšší očekávanou hodnotu má varianta „{ $highest_expected }“; rizika seřadit nelze.
    .short = { $highest_expected }
