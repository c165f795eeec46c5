sheet-title = Náklady vlastního kapitálu
sheet-name = Náklady vl. kapitálu
sheet-purpose = Odhadne výnosnost, kterou požadují vlastníci: z dividend, modelem CAPM, nebo stavebnicově z přirážek.
sheet-conventions =
    Dividenda se platí jednou ročně a roste navždy stejným tempem.
    Přepočet bety na zadluženou předpokládá bezrizikový dluh ve stálé výši.
sheet-pitfalls =
    Učebnice dosazují uvedenou dividendu jako příští, i když šlo o loňskou. Přesně vzato je třeba zvolit „právě vyplacená“.
    Nerozdělený zisk není zadarmo, jen se u něj neplatí emisní náklady.
    Dividendy na rozdíl od úroků daň nesnižují.
    U podniku bez obchodovaných akcií zadejte jako dividendu celou výplatu a jako cenu vložený kapitál.

method = Metoda
    .help = Z dividend a ceny akcie, z tržního rizika, nebo součtem přirážek.
    .dividend = dividendový model
    .capm = CAPM
    .build-up = stavebnicová
dividend = Dividenda
    .help = Roční podíl na zisku na jednu akcii.
    .symbol = D
dividend_timing = Dividenda je
    .help = Právě vyplacená dividenda se nejdřív zvýší o roční růst.
    .next-year = očekávaná za rok
    .just-paid = právě vyplacená
price = Tržní cena akcie
    .help = Za kolik se akcie dnes prodává.
    .symbol = P
issue_cost = Emisní náklady
    .help = Připadající na jednu novou akcii.
    .symbol = F
growth = Růst dividendy
    .help = Stálé roční tempo; u prioritních akcií 0 %.
    .symbol = g
risk_free_rate = Bezriziková sazba
    .help = Obvykle výnos dlouhodobých státních dluhopisů.
    .symbol = r_f
market_premium = Riziková prémie trhu
    .help = Výnosnost trhu minus bezriziková sazba.
    .symbol = MRP
beta = Koeficient beta
    .help = Beta akcie; zadáte-li poměr dluhu, pak beta nezadlužená.
    .symbol = β
debt_to_equity = Dluh / vlastní kapitál
    .help = Při nule se beta použije tak, jak je.
    .symbol = D/E
premiums = Rizikové přirážky
premiums-name = Přirážka
    .help = Třeba za velikost, podnikatelské riziko nebo finanční stabilitu.
rate = Sazba

retained_earnings_cost = Náklady nerozděl. zisku
    .help = Jako u nových akcií, ale bez emisních nákladů.
dividend_yield = Dividendový výnos
levered_beta = Zadlužená beta
    .symbol = β_L
risk_premium = Riziková přirážka celkem
next_dividend = Dividenda za rok
    .symbol = D₁

reason-zero-price = cena je nulová
chart-parts = Složky nákladů vlastního kapitálu
chart-issue = Vliv emise
chart-market = Tržní riziko
chart-total = Celkem

answer = Vlastníci požadují { $equity_cost } ročně{ $method-is ->
        [dividend] , z toho { $dividend_yield } tvoří dividendový výnos
       *[other] , z toho { $risk_premium } za riziko
    }.
    .short = { $equity_cost }
