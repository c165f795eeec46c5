sheet-title = Poznámkový blok a předpoklady
sheet-name = Blok a předpoklady
sheet-purpose = Počítá to, co se nehodí do jiného listu. Pojmenovaný řádek lze použít ve vzorci kdekoli v relaci, takže sem patří i společné předpoklady.
sheet-conventions =
    Vzorec začíná rovnítkem a argumenty funkcí odděluje středník. Seznam se píše [1; 2; 3], datum DATUM(2024; 3; 1).
    Finanční funkce mají pořadí argumentů i znaménka jako v tabulkovém procesoru: co platíte, je záporné.
sheet-pitfalls =
    Sazbu pište se znakem procenta: 8 % je 0,08, kdežto 8 je osm. V otázce se řiďte jednotkou v poznámce.
    Vstup listu, v němž vzorec stojí, má přednost před stejnojmenným řádkem bloku.

rows = Řádky
rows-name = Název
    .help = Pod tímto názvem lze hodnotu použít v kterémkoli vzorci.
formula = Vzorec
    .help = Číslo, nebo vzorec, např. =cena*1,21.
note = Poznámka
values = Hodnoty
value = Hodnota
chart-values = Graf hodnot

answer = Poslední řádek dává { $name } = { $value }.
    .short = { $value }
answer-unnamed = Poslední řádek dává { $value }.
    .short = { $value }
answer-empty = Pojmenujte zde hodnotu a může ji použít kterýkoli vzorec v relaci.
    .short = prázdné
answer-own = { $sentence }
    .short = { $first }

assumptions = Předpoklady
figures = Ukazatele
key_figures = Hlavní ukazatele
label = Ukazatel
figure = Hodnota
    .help = Vzorec. První čtyři ukazatele stojí pod odpovědí.
charted = V grafu
answers = Odpovědi
when = Když
    .help = Odpověď dává první řádek, jehož podmínka platí.
tone = Tón
    .good = dobrý
    .watch = pozor
    .bad = špatný
    .neutral = neutrální
sentence = Věta
    .help = [1] zastupuje první ukazatel, [2] druhý a tak dále.
chart-figures = Srovnání
question = Otázka
    .help = Nadpis listu.
least = Obvykle od
most = Obvykle do
in_points = V procentech

warning-in-points = Údaj se zadává v procentech. Nemá to být { $meant }?
warning-too-little = Údaj je pod obvyklou mezí { $bound }. Ověřte znaménko a jednotku v poznámce.
warning-too-much = Údaj je nad obvyklou mezí { $bound }. Ověřte jednotku v poznámce.
reason-no-answer-behind = některý list za otázkou nemá výsledek, zkontrolujte předpoklady
