sheet-title = Daňové odpisy
sheet-name = Daňové odpisy
sheet-purpose = Sestaví zákonný odpisový plán hmotného majetku a spočítá, kolik ušetří na dani.
sheet-conventions =
    Podle §§ 26–32 zákona o daních z příjmů. Částky zadávejte v korunách, ne v tisících: odpisy se zaokrouhlují na celé koruny nahoru.
    Zdaňovacím obdobím je kalendářní rok a sazby jsou nejvyšší dovolené. V roce vyřazení se uplatní polovina odpisu.
    Daňová úspora připadá na konec roku. Vyřazením se míní prodej, při němž je zůstatková cena uznatelná.
sheet-pitfalls =
    První rok se nekrátí podle měsíců a zvolený způsob odpisování už nelze změnit.
    Zvýšit první odpis smí jen první odpisovatel; o 20 % jen převážně zemědělský nebo lesní podnik.
    Movitá věc do hranice vstupní ceny se odpisuje podle účetnictví; pro stavby hranice neplatí. Zhodnocení do téže hranice za rok lze dát rovnou do nákladů.
    Starší učebnice počítají s hranicí 40 000 Kč, která platila do roku 2020.
    U auta nad limit zákon při prodeji nepřihlíží k přerušení odpisů; to tento list nemodeluje.
    Elektromobily, nehmotný majetek a starší fotovoltaika patří do listu Mimořádné a časové odpisy.

cost = Vstupní cena
    .help = Pořizovací cena včetně dopravy a montáže, v korunách.
    .symbol = VC
method = Způsob odpisování
    .help = Rovnoměrné podle § 31, nebo zrychlené podle § 32.
first_year = Rok zařazení
    .help = Rok, v němž byl majetek uveden do užívání.
improvements-year = Rok
    .help = Rok dokončení; řádky téhož roku se sečtou.
pauses = Přerušení odpisování
pauses-year = Rok
    .help = Rok, v němž se odpis neuplatní; plán se o něj prodlouží.
disposal_year = Rok vyřazení
    .help = V roce prodeje se uplatní polovina odpisu.
business_share = Využití k podnikání
    .help = Uznatelná je jen tato část odpisu.
asset_threshold = Hranice hmotného majetku
    .help = Dražší movitá věc se odpisuje daňově; do roku 2020 to bylo 40 000 Kč.
discount_rate = Diskontní sazba
    .help = Převádí budoucí daňové úspory na dnešní hodnotu.
    .symbol = i

tax_saving_present_value = Daňová úspora dnes
    .help = Současná hodnota daně, kterou odpisy ušetří.
accelerated_advantage = Výhoda zrychlených odpisů
    .help = Současná hodnota úspory při zrychlených odpisech minus při rovnoměrných.
statutory_years = Nejkratší doba (roky)
    .help = Minimální doba odpisování ve zvolené skupině.
    .symbol = k
last_year = Poslední rok plánu
total_non_deductible = Neuznatelné odpisy
threshold_test = Hranice vstupní ceny
    .above = nad hranicí
    .not-above = do hranice
improvement = Technické zhodnocení
accelerated_saving = Úspora při zrychlených odpisech
straight_line_saving = Úspora při rovnoměrných odpisech
other_tax_value = Zůstatek při druhém způsobu

rule-last-year = Poslední rok
    .how = rok, v němž je majetek odepsán nebo vyřazen
rule-threshold = Hranice vstupní ceny
    .how = hmotným majetkem je movitá věc se vstupní cenou vyšší než hranice
warning-below-threshold = Cena nepřesahuje hranici: movitá věc by se odpisovala podle účetnictví.
warning-idle-pause = v roce { $year } není v plánu co přerušit, řádek tedy nic nemění.

answer = Odpis v prvním roce je { $first_year_depreciation } a plán končí rokem { $last_year }; daňová úspora má dnes hodnotu { $tax_saving_present_value }.
    .short = { $first_year_depreciation }
