sheet-title = Mimořádné a časové odpisy
sheet-name = Mimořádné a časové
sheet-purpose = Sestaví daňové odpisy, které běží po měsících bez přerušení: mimořádné podle § 30a i zrušené režimy, jimiž se dál řídí starší majetek.
sheet-conventions =
    Odpisuje se od měsíce po zařazení do měsíce vyřazení včetně. Částky zadávejte v korunách.
    Na celé koruny nahoru se zaokrouhluje až součet za kalendářní rok.
    Technické zhodnocení se spolu se zůstatkem rozloží do zbývajících měsíců, nejméně však do zákonného minima.
sheet-pitfalls =
    Mimořádné odpisy smí uplatnit jen první odpisovatel. Zhodnocení takového majetku se odpisuje samostatně.
    Nehmotný majetek pořízený od roku 2021 se řídí účetními odpisy: zvolte vlastní dobu.
    Fotovoltaika od srpna 2025 patří do běžných odpisových skupin. Starší učebnice obě změny neznají.
    Program, který zaokrouhluje každý měsíc, se odchýlí o několik korun.

cost = Vstupní cena
    .help = Pořizovací cena včetně souvisejících nákladů, v korunách.
    .symbol = VC
regime = Režim
    .help = Vozidla a mimořádné § 30a, fotovoltaika § 30b, nehmotný majetek § 32a.
    .zero-emission-vehicle = bezemisní vozidlo
    .extraordinary-group-1 = mimořádné, sk. 1
    .extraordinary-group-2 = mimořádné, sk. 2
    .solar = fotovoltaika
    .audiovisual = audiovizuální dílo
    .software = software, vývoj
    .formation-costs = zřizovací výdaje
    .other-intangible = ostatní nehmotný
    .own-period = vlastní doba
own_months = Doba odpisování (měsíce)
    .help = Do kolika měsíců se cena rovnoměrně rozloží.
disposal_date = Datum vyřazení
    .help = Měsíc vyřazení je poslední odpisovaný.

first_year_depreciation = Odpis v roce zařazení
    .help = Při zařazení v prosinci je nulový.
monthly_amount = První měsíční odpis
availability = Použitelnost režimu
    .help = Zda zákon režim dovoluje pro majetek zařazený k tomuto datu.
    .available = lze použít
    .not-available = k tomuto datu ne
total_months = Počet měsíců
months = Měsíců
monthly_from = Měsíční odpis od
front_share = Podíl první části

rule-availability = Použitelnost režimu
    .how = datum zařazení musí ležet v období, pro které zákon režim stanoví
rule-statutory-months = Zákonná doba (měsíce)
    .how = doba, kterou pro zvolený režim nebo jeho část stanoví zákon
rule-front-share = Podíl první části
    .how = část ceny, která se podle § 30a odepíše v první části doby
rule-months-left = Měsíce po zhodnocení
    .how = větší ze zbývající doby a nejkratší doby po zhodnocení
rule-months-in-year = Měsíců
    .how = počet odpisovaných měsíců v kalendářním roce
warning-not-available = Pro toto datum zařazení zákon zvolený režim nedovoluje.

answer = Za { $total_months } uplatníte { $total_deductible }; odpis v roce zařazení je { $first_year_depreciation }.
    .short = { $first_year_depreciation }
answer-closed = Pro majetek zařazený { $in_service } zákon tento režim nedovoluje.
    .short = { $availability }
