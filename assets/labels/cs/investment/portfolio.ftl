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
    .symbol = rₚ
portfolio_deviation = Odchylka portfolia
    .help = Směrodatná odchylka výnosnosti celého portfolia.
    .symbol = σₚ
variation = Variační koeficient
    .symbol = V
diversification_gain = Přínos diverzifikace
    .help = Oč je odchylka portfolia nižší než vážený průměr odchylek.
total_invested = Investováno celkem
holdings = Složky a jejich korelace
weight = Podíl
    .symbol = w
mean_return = Výnosnost
    .symbol = r
deviation = Směrodatná odchylka
    .symbol = σ
correlations = Korelace
    .help = Korelační koeficient: od −1 (opačný pohyb) do 1 (stejný pohyb).
    .symbol = ρ
past_mean = Průměrná výnosnost
variance = Rozptyl
    .symbol = σ²
covariance = Kovariance
    .symbol = cov
portfolio_variance = Rozptyl portfolia
    .symbol = σₚ²

rule-period-count = Počet období
    .how = počet řádků s minulými výnosnostmi
rule-products = Součet součinů odchylek
    .how = Σ (výnosnost první složky − její průměr) × (výnosnost druhé − její průměr) přes všechna období
reason-no-return = zadejte očekávanou nebo minulé výnosnosti
reason-needs-two-periods = vyžaduje aspoň dvě období
reason-never-varies = výnosnost se nemění
chart-portfolio = Portfolio
chart-returns = Výnosnost složek
chart-undiversified = Riziko bez diverzifikace
chart-mix = Portfolio, riziko

answer = Očekávaná výnosnost portfolia je { $portfolio_return }{ $portfolio_deviation-is ->
        [none] {""}
       *[other] {" "}se směrodatnou odchylkou { $portfolio_deviation }
    }{ $diversification_gain-is ->
        [positive] ; diverzifikace snižuje riziko o { $diversification_gain }
       *[other] {""}
    }.
    .short = { $portfolio_return }
