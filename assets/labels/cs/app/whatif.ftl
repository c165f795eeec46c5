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
whatif-pert = pert
whatif-lognormal = lognormální
whatif-discrete = diskrétní
whatif-optimise = Optimalizace
whatif-bridge = Rozklad změny
whatif-column = { $column } (všechny řádky) ×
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
tornado-other-swing = Vstup { $input } se změnil o { $down } a { $up }: mění se po celých krocích, nebo narazil na svou mez.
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
simulate-bad-distribution = pište rovnoměrné:od:do, trojúhelníkové:od:modus:do, pert:od:modus:do, normální:průměr:odchylka, lognormální:průměr:odchylka nebo diskrétní:hodnota:váha:hodnota:váha…
simulate-bad-mean = průměr lognormálního rozdělení musí být kladný
simulate-bad-weights = váhy nesmějí být záporné a aspoň jedna musí být kladná
simulate-failure = Pravděpodobnost neúspěchu
simulate-fails-below = Neúspěchem končí { $share } pokusů: { $result } je pod { $threshold }, nebo nemá hodnotu.
simulate-fails-above = Neúspěchem končí { $share } pokusů: { $result } je nad { $threshold }, nebo nemá hodnotu.
simulate-error = Směr. chyba průměru
simulate-share = Podíl na rozptylu
simulate-other-share = Společně nebo nelineárně
simulate-sampling = Výběr
simulate-random = náhodný
simulate-latin = latinská hyperkrychle
simulate-correlated = Pořadová korelace vstupů { $one } a { $other }: { $value }
simulate-not-drawn = „{ $name }“ má zadanou korelaci, ale není mezi náhodnými vstupy
simulate-bad-pair = pište dva náhodné vstupy a jejich pořadovou korelaci, například cena,objem=-0,6
simulate-bad-correlation = { $pairs }: korelace spojuje dva různé vstupy a leží mezi -1 a 1
simulate-correlated-twice = { $pairs }: tato dvojice už korelaci má
simulate-impossible-correlations = tyto korelace nemohou platit zároveň: { $pairs } (neuvedená dvojice má 0)
simulate-bad-deviation = směrodatná odchylka nesmí být záporná
simulate-bad-order = hodnoty musí jít od nejnižší po nejvyšší
simulate-no-spread = vstup je prázdný nebo nulový, zadejte proto meze rozdělení

## Scenarios

compare-inputs = Vstupy, které se liší
compare-differences = Rozdíly proti základu
compare-no-scenarios = není co srovnávat: relace nemá žádné scénáře

## Optimalizace

optimise-proved-maximise = { $result } může být nejvýše { $value }: optimum je dokázané.
optimise-proved-minimise = { $result } může být nejméně { $value }: optimum je dokázané.
optimise-found-maximise = { $result } dosahuje { $value }, což je nejlepší nalezené řešení. Model není lineární, může existovat lepší.
optimise-found-minimise = { $result } klesá na { $value }, což je nejlepší nalezené řešení. Model není lineární, může existovat lepší.
optimise-best = Nejlepší
optimise-low = Od
optimise-high = Do
optimise-constraint = Omezení
optimise-left = Levá strana
optimise-right = Pravá strana
optimise-slack = Rezerva
optimise-binds = aktivní
optimise-shadow-price = Stínová cena
optimise-shadow-legend = Stínová cena říká, o kolik výsledek vzroste, zvýší-li se pravá strana omezení o 1.
optimise-bad-bounds = meze pište jako od:do, nižší napřed
optimise-no-value = v těchto mezích nemůže mít vstup žádnou hodnotu
optimise-no-goal = určete cíl volbou --maximise CESTA nebo --minimise CESTA
optimise-not-varied = „{ $name }“ má být celé číslo, ale není mezi měněnými vstupy
optimise-bad-constraint = omezení tvoří dva vzorce spojené znakem <=, >= nebo =
optimise-too-many-constraints = omezení smí být nejvýše { $limit }
optimise-infeasible = řešení neexistuje: omezení { $constraint } nelze v daných mezích splnit
optimise-infeasible-together = řešení neexistuje: omezení { $constraint } nelze splnit zároveň s ostatními
optimise-none-found = řešení nenalezeno: omezení { $constraint } se nepodařilo splnit zároveň s ostatními
optimise-undefined = řešení neexistuje: v daných mezích není výsledek nikde definován ({ $cause })

## Rozklad změny

bridge-summary = { $result } se mění z { $base } v základu na { $value } ve scénáři { $scenario }.
bridge-largest = Největší vliv má { $input }: { $effect }.
bridge-effect = Vliv
bridge-others = Ostatní
bridge-exact = Každý vliv je průměr přes všechna pořadí změn, takže části dávají celý rozdíl.
bridge-sampled = Každý vliv je průměr přes výběr z pořadí změn; části i tak dávají celý rozdíl.
bridge-no-scenarios = rozklad vede od základu ke scénáři a relace žádný scénář nemá
bridge-to-base = rozklad začíná v základu; uveďte scénář, ke kterému má vést
bridge-too-many = rozložit lze nejvýše { $limit } změn
bridge-base-undefined = v základu není definováno: { $cause }
bridge-undefined = ve scénáři není definováno: { $cause }
bridge-mix-undefined = jednotlivě provedené změny nedávají výsledek: { $cause }
