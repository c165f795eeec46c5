sheet-title = Úročení a diskontování
sheet-name = Úročení
sheet-purpose = Převede jednu částku v čase, nebo najde sazbu či dobu, která spojuje dvě částky.
sheet-conventions =
    Jsou-li zadána obě data, určují dobu ona; jinak se sečtou roky, měsíce a dny. První den se počítá, poslední ne.
    Smíšené úročení je složené za celá období a jednoduché za necelá. Kalendářní varianta připisuje úrok na konci kalendářního roku, pololetí, čtvrtletí nebo měsíce.
    Celé období je vždy stejný díl roku, i když se počítají skutečné dny. Doba je nejvýše 200 let.
sheet-pitfalls =
    Učebnicové příklady s daty obvykle připisují úrok na konci roku (smíšené kalendářní), příklady s pouhou délkou ve výroční den vkladu (smíšené).
    Daň je zprvu nulová, protože list slouží i pro dluhy a diskontování. U vkladů fyzických osob zadejte 15 %.
    Výsledky z tištěných tabulek úročitelů se liší v posledních číslicích.

solve_for = Hledaná veličina
    .help = Co se má z ostatních údajů dopočítat.
    .future-value = budoucí hodnota
    .present-value = současná hodnota
    .rate = sazba
    .time = doba
    .principal-for-interest = jistina pro úrok
method = Způsob úročení
    .help = Smíšené je složené za celá období a jednoduché za zbytek.
    .compound = složené
    .simple = jednoduché
    .mixed = smíšené
    .mixed-calendar = smíšené kalend.
    .continuous = spojité
present_value = Současná hodnota
    .help = Jistina: částka na začátku.
future_value = Budoucí hodnota
    .help = Částka na konci, po zdanění úroků.
target_interest = Požadovaný úrok
    .help = Úrok po zdanění, který má jistina za celou dobu vynést.
rate = Úroková sazba p.a.
    .help = Nominální roční sazba před zdaněním.
years = Roky
    .help = Roky, měsíce a dny se sčítají; obě data mají přednost.
    .symbol = n
months = Měsíce
    .help = Měsíc je dvanáctina roku.
days = Dny
    .help = Rok má 360 nebo 365 dní podle zvoleného počítání.
start_date = Datum vkladu
    .help = První úročený den. Kalendářní smíšené úročení ho vyžaduje.
end_date = Datum výběru
    .help = Tento den se už neúročí.

end_amount = Konečná částka
    .symbol = Kₙ
start_amount = Počáteční částka
    .symbol = K₀
annual_rate = Roční sazba před daní
    .symbol = r
term_years = Doba v letech
    .symbol = n
term_days = Doba ve dnech
discount_factor = Odúročitel
    .symbol = vⁿ
effective_rate = Čistý efektivní výnos
    .help = Roční sazba, která při ročním složeném úročení vynese totéž.
    .symbol = rₑ
growth = Vývoj částky
balance = Stav
net_rate = Sazba po zdanění
    .symbol = i
lead_in = Doba do prvního připsání
first_part = Necelé první období
rest_of_term = Doba po prvním připsání
rest_of_growth = Růst po prvním připsání
whole_periods = Celá období
last_part = Necelé poslední období

rule-whole-years = Rok
    .how = počet celých let od začátku
rule-mixed-rate = Sazba smíšeného úročení
    .how = sazba j, pro kterou (1 + j × první část) × (1 + j / m)^celá období × (1 + j × poslední část) = úročitel
reason-term-too-long = doba přesahuje 200 let
reason-sum-consumed = záporná sazba částku spotřebuje
reason-no-time = neuplyne žádný čas
reason-mixed-needs-growth = smíšené úročení vyžaduje rostoucí částku
reason-never-reached = cílové částky se nikdy nedosáhne
reason-no-interest = nevzniká žádný úrok
fault-end-before-start = výběr nemůže předcházet vkladu
warning-one-date = Je zadáno jen jedno datum, a dobu proto určují roky, měsíce a dny.

answer-future = Částka { $present_value } za { $term_years } { $net_interest-is ->
        [negative] klesne
       *[other] vzroste
    } na { $end_amount }.
    .short = { $end_amount }
answer-present = Částka { $future_value } splatná za { $term_years } má dnes hodnotu { $start_amount }.
    .short = { $start_amount }
answer-time = Při sazbě { $rate } se { $present_value } změní na { $future_value } za { $term_years }.
    .short = { $term_years }
answer-principal = Aby úrok za { $term_years } činil { $target_interest }, vložte { $start_amount }.
    .short = { $start_amount }
answer-rate = Má-li se { $present_value } za { $term_years } změnit na { $future_value }, je třeba sazba { $annual_rate } ročně.
    .short = { $annual_rate }
