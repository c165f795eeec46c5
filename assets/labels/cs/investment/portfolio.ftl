sheet-title = Výnosnost a riziko portfolia
sheet-name = Portfolio
sheet-purpose = Spočítá váženou výnosnost portfolia a z minulých výnosností i korelace složek a celkové riziko.
sheet-conventions =
    Všechna období mají stejnou váhu a výsledky platí pro jedno takové období.
    Odchylky se vždy měří od průměru minulých výnosností, i když je očekávaná výnosnost zadána.
sheet-pitfalls =
    Učebnice dělí počtem období n, funkce SMODCH.VÝBĚR číslem n − 1. Korelace vyjdou v obou případech stejně.
    Odchylka portfolia není váženým průměrem odchylek; rozdíl je právě přínos diverzifikace.

assets = Složky portfolia
amount = Investovaná částka
    .help = Stačí i podíly na celku, třeba 30 a 70.
expected_return = Očekávaná výnosnost
    .help = Bez ní se použije průměr minulých výnosností.
periods = Minulé výnosnosti
returns = Výnosnost
    .help = Jeden řádek za každé období.
estimator = Rozptyl
    .help = Rozptyl základního souboru dělí počtem období n, výběrový číslem n − 1.
    .population = základní (n)
    .sample = výběrový (n − 1)

portfolio_return = Výnosnost portfolia
portfolio_deviation = Odchylka portfolia
    .help = Směrodatná odchylka výnosnosti celého portfolia.
variation = Variační koeficient
diversification_gain = Přínos diverzifikace
    .help = Oč je odchylka portfolia nižší než vážený průměr odchylek.
total_invested = Investováno celkem
holdings = Složky a jejich korelace
weight = Podíl
mean_return = Výnosnost
deviation = Směrodatná odchylka
correlations = Korelace
    .help = Korelační koeficient: od −1 (opačný pohyb) do 1 (stejný pohyb).
past_mean = Průměrná výnosnost
variance = Rozptyl
covariance = Kovariance
portfolio_variance = Rozptyl portfolia

rule-period-count = Počet období
    .how = počet řádků s minulými výnosnostmi
rule-products = Součet součinů odchylek
    .how = Σ (výnosnost první složky − její průměr) × (výnosnost druhé − její průměr) přes všechna období
reason-no-return = zadejte očekávanou nebo minulé výnosnosti
reason-needs-two-periods = vyžaduje aspoň dvě období
reason-never-varies = výnosnost se nemění
chart-portfolio = Portfolio
chart-returns = Výnosnost složek
