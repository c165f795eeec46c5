sheet-title = Odpisy jako zdroj financování
sheet-name = Financování z odpisů
sheet-purpose = Ukáže, kolik dalších strojů zaplatí odpisy těch stávajících (efekt rozšíření kapacity).
sheet-conventions =
    Stroje jsou stejné, odpisují se lineárně a na konci životnosti se vyřadí bez výnosu.
    Plánované nákupy se platí na začátku roku, nejprve z naspořených odpisů. Stroje z reinvestice pracují od dalšího roku.
sheet-pitfalls =
    Odpisy přinesou peníze jen tehdy, když je pokryjí tržby.
    S úroky, splátkami úvěrů ani růstem cen se nepočítá.

unit_price = Cena jednoho stroje
    .help = Po celou dobu stejná.
    .symbol = p
horizon_years = Sledované období (roky)
    .help = Kolik let má přehled ukázat.
purchases = Plánované nákupy
purchases-year = Rok
    .help = Pořadí roku od 1; nakupuje se na jeho začátku.
count = Nakoupit strojů
reinvest = Reinvestovat odpisy
    .help = Na konci roku se za odpisy koupí tolik celých strojů, kolik lze.

final_machines = Strojů v posledním roce
peak_machines = Nejvyšší počet strojů
total_from_depreciation = Nákupy z odpisů
    .help = Jen plánované nákupy, bez reinvestic.
total_from_outside = Nákupy z jiných zdrojů
    .help = Část plánovaných nákupů, na kterou odpisy nestačí.
machines_from_depreciation = Strojů z odpisů
machines_from_outside = Strojů z jiných zdrojů
expansion_factor = Koeficient rozšíření
    .help = Násobek původního parku, na němž se počet strojů při reinvestici ustálí.
    .symbol = k
schedule = Vývoj strojového parku
machines = Počet strojů
from_depreciation = Z odpisů
from_outside = Z jiných zdrojů
depreciation = Odpisy
reinvested = Reinvestice
fund = Zůstatek odpisů
    .help = Naspořené a dosud neutracené odpisy na konci roku.
charges_spent = Použité roční odpisy (počet)
charges_saved = Naspořené roční odpisy (počet)
machines_started = Nové stroje
machines_added = Stroje z reinvestice

chart-fleet = Počet strojů po letech


answer = Konečný počet strojů je { $final_machines }; z jiných zdrojů než z odpisů je na nákupy třeba { $total_from_outside }.
    .short = { $final_machines }
