whatif-seek = Hledání řešení
whatif-sweep = Tabulka dat
whatif-tornado = Tornádový graf
whatif-simulate = Simulace
whatif-compare = Srovnání scénářů
whatif-input = Vstup
whatif-now = Nyní
whatif-uniform = rovnoměrné
whatif-triangular = trojúhelníkové
whatif-normal = normální
whatif-unknown-tool = neznámý nástroj „{ $name }“
whatif-unknown-word = neznámé slovo „{ $name }“
whatif-unknown-place = „{ $name }“ není list ani klíč; pište LIST.KLÍČ
whatif-ambiguous = „{ $text }“ je na více listech; uveďte i list, například { $example }
whatif-no-cell = vyberte číselnou buňku
whatif-no-input = vyberte vstup, který se má měnit
whatif-too-many-inputs = příliš mnoho měněných vstupů; nejvýše { $limit }
whatif-not-an-input = měnit lze jen vstup, ne výsledek
whatif-varied-twice = tento vstup je uveden dvakrát
whatif-path-only = „{ $text }“: zde patří jen cesta ke vstupu, bez hodnot
whatif-file-with-session = vstupy ze souboru patří k listu, ne k uložené relaci
whatif-no-such-setup = tento nástroj nemá uložené nastavení číslo { $number }
whatif-no-such-row = tabulka výsledků takový řádek nemá
whatif-cancelled = Zrušeno

## Goal seek

seek-found = Řešení
seek-rounded = cíle je dosaženo jen po zaokrouhlení: { $result } vychází { $reached }
seek-no-whole = žádné celé číslo ve vstupu { $input } nedává { $target }: při { $near } je { $result } { $before }, při { $far } je { $after }
seek-step = řešení neexistuje: { $result } hodnotu { $target } přeskočí, z { $before } při { $near } na { $after } při { $far }
seek-out-of-reach = řešení nenalezeno: žádná hodnota vstupu { $input } nedává { $target }; { $result } se nejvíce přiblíží na { $reached }
seek-only-nears = řešení neexistuje: { $result } se k { $target } jen blíží, při žádné hodnotě vstupu { $input } tam nedojde
seek-no-effect = řešení neexistuje: { $result } na vstupu { $input } nezávisí a zůstává { $reached }
seek-undefined = řešení neexistuje: výsledek { $result } není definován pro žádnou hodnotu vstupu { $input } ({ $cause })

## Data tables

sweep-bad-range = pište od : do, od : do : krok (nenulový), nebo hodnoty oddělené středníkem
sweep-too-many-values = hodnot může být nejvýše { $limit }
sweep-too-many-cells = tabulka dat může mít nejvýše { $limit } buněk
sweep-crosses = přechod přes { $threshold }
sweep-undefined = některé buňky nejsou definovány: { $cause }

## Tornado

tornado-legend = Každý vstup se mění o ±{ $swing }. Výsledek je nyní { $present }, při kritické hodnotě { $threshold }.
tornado-lowered = Při snížení
tornado-raised = Při zvýšení
tornado-spread = Rozpětí
tornado-switching = Kritická hodnota
tornado-change = Změna
tornado-chart = Změna výsledku
tornado-idle = Vstupy nulové nebo bez vlivu: { $count }
tornado-bad-swing = výkyv musí být větší než 0 % a nejvýše 100 %
tornado-undefined = výsledek nyní není definován: { $cause }
tornado-too-many = seřadit lze nejvýše { $limit } vstupů; vyberte, o které jde

## Simulation

simulate-distribution = Rozdělení
simulate-trials = Pokusy
simulate-seed = Semínko
simulate-undefined = Nedefinované pokusy
simulate-undefined-because = Nedefinované pokusy: { $count } ({ $share }), { $cause }
simulate-chance-below = Pravděpodobnost pod { $threshold }
simulate-chance-above = Pravděpodobnost nad { $threshold }
simulate-mean = Průměr
simulate-deviation = Směr. odchylka
simulate-least = Minimum
simulate-greatest = Maximum
simulate-median = Medián
simulate-percentile = { $rank }. percentil
simulate-histogram = Histogram
simulate-from = Od
simulate-to = Pod
simulate-bad-trials = počet pokusů musí být celé číslo od 1 do { $limit }
simulate-bad-seed = semínko musí být nezáporné celé číslo
simulate-bad-distribution = pište rovnoměrné:od:do, trojúhelníkové:od:modus:do nebo normální:průměr:odchylka
simulate-bad-deviation = směrodatná odchylka nesmí být záporná
simulate-bad-order = hodnoty musí jít od nejnižší po nejvyšší
simulate-no-spread = vstup je prázdný nebo nulový, zadejte proto meze rozdělení

## Scenarios

compare-inputs = Vstupy, které se liší
compare-differences = Rozdíly proti základu
compare-no-scenarios = není co srovnávat: relace nemá žádné scénáře
