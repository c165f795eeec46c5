sheet-title = Poměrové ukazatele
sheet-name = Poměrové ukazatele
sheet-purpose = Spočítá rentabilitu, aktivitu, likviditu, zadluženost a produktivitu každého období a ukáže jejich vývoj a obvyklé hodnoty.
sheet-conventions =
    Průměrné stavy se týkají jen rentability a aktivity a v prvním období je nelze určit. Likvidita a zadluženost berou vždy konečné stavy.
    Krátkodobé úvěry patří do jmenovatele likvidity, i když je výkazy do roku 2015 uváděly zvlášť.
    Při záporném vlastním kapitálu se ROE nepočítá, protože ztráta by vyšla jako kladný výnos.
sheet-pitfalls =
    Zkratky ROA, ROS a ROI znamenají v různých učebnicích různé věci. Srovnávejte podle vzorce, ne podle názvu.
    Obvyklé hodnoty se liší podle autora i odvětví: běžná likvidita od 1,5–2 po 2–2,5, okamžitá až do 0,9.
    Neprodejné zásoby, nedobytné pohledávky a majetek na leasing ukazatele zkreslují. Upravte o ně výkazy.

latest_roe = ROE
    .help = Čistý zisk / vlastní kapitál v posledním období.
latest_current_ratio = Běžná likvidita
    .help = Oběžná aktiva / krátkodobé cizí zdroje v posledním období.
latest_debt_ratio = Celková zadluženost
    .help = Cizí zdroje / aktiva v posledním období.

profitability = Rentabilita
roa_after_tax = ROA (se zdaněnými úroky)
    .help = (Čistý zisk + úroky × (1 − sazba daně)) / aktiva.
roe =
    .usual = > dluhopisy
roce_net = ROCE (z čistého zisku)
    .help = Čistý zisk / (vlastní kapitál + dlouhodobé dluhy).
roi = ROI (úplatný kapitál)
    .help = EBIT / (vlastní kapitál + úvěry a dluhopisy).
    .usual = > úrok úvěrů
return_on_costs = Rentabilita nákladů
    .help = Čistý zisk / náklady bez daně z příjmů.
cost_ratio = Nákladovost
    .help = 1 − rentabilita tržeb.
effective_tax_rate = Efektivní sazba daně
    .help = Daň z příjmů / VH před zdaněním.

activity = Aktivita
asset_days = Doba obratu aktiv
    .help = Aktiva / denní tržby; ve dnech.
goods_days = Doba obratu zboží
    .help = Zásoba zboží / denní tržby za zboží (nebo náklady na ně).
payables_turnover = Obrat závazků
    .help = Tržby (nebo prodané zboží a spotřeba) / závazky.
cash_cycle = Obratový cyklus peněz
    .help = Doba obratu zásob + pohledávek − závazků; ve dnech.
solvency_rule = Pravidlo solventnosti
    .help = Odběratelé platí dřív, než podnik platí své závazky.
    .usual = ano

liquidity = Likvidita

debt = Zadluženost
broad_debt_ratio = Širší zadluženost
    .help = (Cizí zdroje + časové rozlišení + nesplacený leasing) / aktiva.
long_debt_to_equity = Dl. dluhy / vl. kapitál
    .help = Dlouhodobé dluhy / vlastní kapitál.
long_debt_to_assets = Dlouhodobá zadluženost
    .help = Dlouhodobé dluhy / aktiva.
long_debt_to_liabilities = Dl. dluhy / cizí zdroje
    .help = Dlouhodobé dluhy / cizí zdroje.
long_debt_to_capital = Dl. dluhy / dl. kapitál
    .help = Dlouhodobé dluhy / (vlastní kapitál + dlouhodobé dluhy).
equity_cover = Krytí st. aktiv vl. kap.
    .help = Vlastní kapitál / stálá aktiva.

productivity = Produktivita
personnel_per_employee = Osobní náklady na zaměst.
    .help = Osobní náklady / počet zaměstnanců.
consumption_to_sales = Spotřeba / tržby
    .help = Spotřeba materiálu, energie a služeb / tržby.
interest_to_sales = Úroky / tržby
value_added_to_sales = Přidaná hodnota / tržby
personnel_to_value_added = Os. náklady / přid. hodn.
    .help = Jakou část přidané hodnoty spotřebují osobní náklady.
interest_to_value_added = Úroky / přidaná hodnota
pretax_to_value_added = EBT / přidaná hodnota

chart-days = Doby obratu ve dnech
chart-inventory = Zásoby
chart-receivables = Pohledávky
chart-payables = Závazky
chart-usual-low = Obvykle od
chart-usual-high = Obvykle do
chart-per-employee = Na jednoho zaměstnance

latest-roe-told = { $latest_roe-is ->
        [none] ROE není definována
       *[other] vlastní kapitál nese { $latest_roe }
    }
latest-current-ratio-told = { $latest_current_ratio-is ->
        [none] běžná likvidita není definována
       *[other] běžná likvidita je { $latest_current_ratio }
    }
latest-debt-ratio-told = { $latest_debt_ratio-is ->
        [none] zadluženost není definována
       *[other] cizí zdroje tvoří { $latest_debt_ratio } aktiv
    }
answer = Období { $period }: { latest-roe-told }, { latest-current-ratio-told } a { latest-debt-ratio-told }.
    .short = { $latest_roe-is ->
        [none] bez ROE
       *[other] ROE { $latest_roe }
    }
