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
probabilities = Pravděpodobnost
hurdle = Požadovaná hodnota
    .help = V jednotkách výsledků, třeba bezrizikový výnos s přirážkou.

least_risky = Nejméně riziková
    .help = Varianta s nejnižším variačním koeficientem.
highest_expected = Nejvyšší očekávaná hodnota
measures = Míry rizika
expected_value = Očekávaná hodnota
variance = Rozptyl
deviation = Směrodatná odchylka
variation = Variační koeficient
    .help = Riziko na jednotku očekávané hodnoty.
expected_return = Očekávaná výnosnost
meets_hurdle = Splňuje požadavek
risk_rank = Pořadí podle rizika
    .help = 1 je nejméně riziková.
total_probability = Součet pravděpodobností

reason-probabilities = součet pravděpodobností není 100 %
reason-no-spread = zadejte směrodatnou odchylku nebo rozptyl
warning-probabilities = { $name }: součet pravděpodobností je { $total }.
chart-outcomes = Výsledky v jednotlivých situacích
