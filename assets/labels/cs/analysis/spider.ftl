sheet-title = Spider analýza
sheet-name = Spider analýza
sheet-purpose = Porovná vybrané ukazatele jednoho období s odvětvím nebo konkurentem, který představuje 100 %.
sheet-conventions =
    Poloha je 1 + náskok / absolutní hodnota odvětví, takže nad 100 % je podnik vždy lepší. Graf ji kreslí jen od 0 do 300 %.
    Méně je lépe u zadluženosti, dob obratu a osobních nákladů; jinde je lépe více. Procenta se zadávají v bodech: 8 znamená 8 %.
sheet-pitfalls =
    Učebnice kreslí podíl podnik / odvětví. Ten se s polohou obvykle shoduje, ale při ztrátě odvětví se obrací.
    „Více je lépe“ je jen dohoda: nadbytečná likvidita něco stojí. Hodnoty odvětví musí mít stejné definice jako podnik.

benchmarks = Hodnoty odvětví
ratio = Ukazatel
industry = Odvětví
    .help = Procentní ukazatel zadejte v bodech: 8 znamená 8 %.
at_period = Období (pořadí)
    .help = Pořadí období ve výkazech od 1; prázdné je poslední.

better_count = Lepší než odvětví
    .help = Počet ukazatelů, v nichž podnik odvětví předčí.
weakest = Nejslabší ukazatel
    .help = Ukazatel s nejnižší polohou.
axes = Srovnání
firm = Podnik
    .help = Procentní ukazatele jsou v bodech.
position = Poloha
    .help = Odvětví je 100 %; více je vždy lépe.
better = Lepší

rule-better-count = Lepší než odvětví
    .how = počet ukazatelů, v nichž má podnik náskok
chart-position = Poloha proti odvětví

answer = Podnik je lepší než odvětví v { $better_count } z { $count } ukazatelů. Nejslabší: { $weakest }.
    .short = { $better_count }/{ $count }
