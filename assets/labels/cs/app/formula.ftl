formula-too-long = vzorec smí mít nejvýše { $limit } znaků
formula-too-deep = vzorec smí mít nejvýše { $limit } úrovní
formula-unfinished = vzorec není dokončený
formula-unexpected = na pozici { $position } nelze přečíst „{ $text }“
formula-division-by-zero = vzorec dělí nulou
formula-no-real-value = vzorec nemá reálnou hodnotu
formula-too-large = hodnota vzorce je příliš velká
formula-use-semicolons = argumenty se oddělují středníkem, např. MAX(1; 2,5)
formula-gap-in-list = v seznamu chybí hodnota
formula-list-for-number = sem patří jedno číslo, ne seznam
formula-no-such-date = takové datum neexistuje
formula-no-row = vzorec nestojí v řádku tabulky
formula-unknown-function = neznámá funkce „{ $name }“
formula-wrong-arguments = funkce se píše { $signature }
link-unknown = neznámý název „{ $name }“
link-no-page = přerušený odkaz: relace nemá list „{ $name }“
link-no-cell = přerušený odkaz: buňka { $name } neexistuje
link-row-deleted = odkazovaný řádek byl smazán
link-cycle = cyklický odkaz: { $path }
link-blank = buňka { $name } je prázdná
link-faulty = v buňce { $name } je chyba
link-undefined = { $name } nemá hodnotu: { $reason }
link-not-a-number = { $name } není číslo
formula-at-position = na pozici { $position }: { $cause }
formula-list-too-long = seznam smí mít nejvýše { $limit } hodnot
formula-unequal-lists = seznamy nejsou stejně dlouhé: { $left } a { $right }
formula-bad-argument = { $function }: { $cause }
formula-no-solution = { $function } nemá řešení: { $cause }
formula-other-roots =
    { $count ->
        [one] { $function } má ještě jedno řešení: { $rates }
       *[other] { $function } má i další řešení: { $rates }
    }
argument-rate = sazba musí být vyšší než −100 %
argument-no-periods = počet období nesmí být nula
argument-periods-not-positive = počet období musí být kladný
argument-period-outside = období musí ležet mezi prvním a posledním
argument-per-year = v roce musí být aspoň jedno období
argument-life = životnost musí být kladná
argument-negative-value = cena ani zůstatek nesmějí být záporné
argument-factor = faktor musí být kladný
argument-year = rok musí mít čtyři číslice
argument-basis = základna musí být 0 až 4
argument-bare-date = datum se ve vzorci píše DATUM(2024; 3; 1)
argument-unequal-lists = každá částka potřebuje své datum (částek: { $amounts }, dat: { $dates })
unsolvable-rate = žádná sazba toky nevyrovná; co platíte, má být záporné
unsolvable-periods = platby k budoucí hodnotě nikdy nedovedou
unsolvable-one-sign = toky musí obsahovat příjem i výdaj
