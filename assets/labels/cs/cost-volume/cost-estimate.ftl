sheet-title = Odhad nákladové funkce
sheet-name = Nákladová funkce
sheet-purpose = Rozdělí zjištěné náklady na fixní část a variabilní sazbu a odhadne náklady plánovaného objemu.
sheet-conventions =
    Období jsou stejně dlouhá. Mimořádné náklady se vynechají, náklady k rozlišení se rozdělí mezi všechna období rovným dílem.
    Metoda dvou období bere první řádek s nejvyšším a první s nejnižším objemem.
sheet-pitfalls =
    Dvě období se vybírají podle objemu, nikdy podle nákladů. Jediný neobvyklý měsíc odhad pokazí, proto data nejdřív očistěte.
    Přímku lze proložit čímkoli. Je-li index determinace nízký, náklady na objemu téměř nezávisejí.

periods = Období
name = Období
volume = Objem výkonů
    .help = Kusy, strojové hodiny nebo tržby.
    .symbol = q
costs = Náklady
    .help = Tak, jak byly zaúčtovány.
    .symbol = N
one_off = Z toho mimořádné
    .help = Část nákladů, která se vynechá, např. škoda.
spread = Z toho k rozlišení
    .help = Část, která patří všem obdobím, např. roční prémie.
method = Metoda
    .help = Ze všech období, ze dvou krajních, nebo ze známých fixních nákladů.
    .regression = nejmenší čtverce
    .high-low = dvě období
    .known-fixed = klasifikační
known_fixed_costs = Známé fixní náklady
    .help = Za jedno období, zjištěné roztříděním nákladových položek.
forecast_volume = Plánovaný objem
    .help = Objem jednoho období, pro který se náklady odhadnou.

fixed_per_period = Fixní náklady období
    .symbol = F
r_squared = Index determinace
    .help = Jakou část kolísání nákladů přímka vysvětluje; 1 je všechno.
    .symbol = R²
fixed_total = Fixní celkem
variable_total = Variabilní celkem
variable_share = Podíl var. nákladů
average_rate = Celková sazba
    .help = Všechny náklady na jednotku objemu.
fixed_rate = Fixní sazba
    .help = Fixní náklady na jednotku objemu.
forecast_costs = Odhad nákladů
verdict = Posouzení odhadu
    .plausible = věrohodný
    .implausible = nevěrohodný
fit = Vyrovnání
adjusted_costs = Očištěné náklady
fitted_costs = Vyrovnané náklady
residual = Odchylka
period_count = Počet období
    .symbol = n
even_share = Rozlišeno na období
sum_of_volumes = Σ objemů
sum_of_costs = Σ očištěných nákladů
sum_of_products = Σ součinů
sum_of_squares = Σ čtverců objemů
mean_costs = Průměrné náklady období
total_variation = Celkový součet čtverců
residual_variation = Reziduální součet čtverců

rule-plausible = Posouzení
    .how = odhad je nevěrohodný, vyjde-li fixní část nebo sazba záporná
reason-constant-volume = objem se nemění
reason-constant-costs = náklady se nemění
reason-no-volume = objem je ve všech obdobích nulový
warning-weak-fit = Přímka vysvětluje méně než polovinu kolísání nákladů.
warning-extrapolated = Plánovaný objem leží mimo pozorované rozpětí.
chart-cost-function = Náklady podle objemu

answer = Náklady činí { $fixed_per_period } za období a { $rate } na jednotku{ $forecast_costs-is ->
        [none] {""}
       *[other] , při plánovaném objemu tedy { $forecast_costs }
    }.
    .short = { $rate }
answer-implausible = Odhad nelze použít: { $fixed_per_period-is ->
        [negative] fixní
       *[other] variabilní
    } náklady vycházejí záporné.
    .short = { $verdict }
