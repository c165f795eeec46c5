sheet-title = Účetní odpisy
sheet-name = Účetní odpisy
sheet-purpose = Sestaví roční odpisový plán jednoho majetku kteroukoli účetní metodou.
sheet-conventions =
    Odpisuje se po celých letech a nikdy pod zbytkovou hodnotu.
    Poslední rok odepíše vše, co zbývá; neplatí to pro výkonovou metodu a pro ponechaný zůstatek.
    Sazba lineární metody se vztahuje k pořizovací ceně.
sheet-pitfalls =
    Metoda klesajícího zůstatku sama k nule nedojde. Některé učebnice zbytek ponechají do vyřazení, jiné ho přidají k poslednímu roku.
    Se zaokrouhlenou sazbou, třeba 16,67 %, nedá součet odpisů přesně cenu; výsledky učebnic se proto mohou lišit.
    Úrok anuitní metody je jen kalkulační a neúčtuje se.
    Komponenty počítejte každou zvlášť. Začátek během roku umí list Účetní × daňové odpisy.

cost = Pořizovací cena
    .help = Cena včetně dopravy, montáže a dalších nákladů na pořízení.
    .symbol = PC
residual_value = Zbytková hodnota
    .help = Očekávaný výnos z prodeje po odečtení nákladů na vyřazení.
    .symbol = ZH
method = Metoda
    .help = Jak se odpisovaná částka rozdělí mezi roky.
    .straight-line = lineární
    .declining-balance = klesající zůstatek
    .fixed-percentage = stálé procento
    .sum-of-years = součet čísel let
    .reverse-sum-of-years = zpomalená
    .annuity = anuitní
    .units-of-output = výkonová
factor = Násobek lineární sazby
    .help = 2 dává dvojnásobnou sazbu (metoda DDB).
    .symbol = k
ending = Závěr odpisování
    .help = Zbytek lze odepsat v posledním roce, rozložit lineárně, nebo ponechat.
    .write-off = doodepsat
    .switch-to-straight-line = přejít na lineární
    .leave = ponechat zůstatek
interest_rate = Úroková míra
    .help = Kalkulační úrok z dosud neodepsané částky.
    .symbol = i
outputs = Výkon v letech
units = Výkon
    .help = Kusy, kilometry nebo hodiny; jeden řádek za rok.
lifetime_units = Celkový výkon
    .help = Výkon za celou životnost; jinak součet tabulky.
rounding = Zaokrouhlení
    .help = Roční odpis lze zaokrouhlit na celé koruny nahoru.
    .none = žádné
    .up-to-whole = na koruny nahoru

depreciable_amount = Odpisovaná částka
annual_rate = Roční odpisová sazba
    .help = U lineární metody z pořizovací ceny, jinak ze zůstatkové.
unit_rate = Odpis na jednotku
annuity_factor = Umořovatel
annuity = Anuita
    .help = Stálý roční součet odpisu a zúročení.
    .symbol = a
total_depreciation = Odpisy celkem
undepreciated = Neodepsaný zbytek
    .help = Co z odpisované částky zbývá po posledním roce.
interest = Zúročení
book_value = Zůstatková cena
    .symbol = ZC
sum_of_years = Součet čísel let

reason-needs-residual = vyžaduje zbytkovou hodnotu větší než nula
reason-no-output = není zadán žádný výkon
reason-no-years = zadejte výkon v jednotlivých letech
warning-beyond-lifetime = součet let převyšuje celkový výkon o { $excess }; za tento výkon se už neodpisuje.


answer = Za { $years } se odepíše { $total_depreciation }, z toho v prvním roce { $first_year_depreciation }{ $undepreciated-is ->
        [positive] ; neodepsáno zůstane { $undepreciated }
       *[other] {""}
    }.
    .short = { $first_year_depreciation }
