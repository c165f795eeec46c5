sheet-title = Rozdíl účetních a daňových odpisů
sheet-name = Účetní × daňové odpisy
sheet-purpose = Ukáže, jak rozdíl obou odpisových plánů mění každý rok základ daně a jaká z něj vzniká odložená daň.
sheet-conventions =
    Účetní odpisy jsou lineární po měsících, začínají měsícem po zařazení a nezaokrouhlují se.
    Daňové odpisy jsou za celé kalendářní roky a zaokrouhlují se na koruny nahoru. Sazba daně se nemění.
sheet-pitfalls =
    Kladná úprava základ daně zvyšuje, záporná snižuje.
    Kladná odložená daň je závazek, záporná pohledávka.
    Daňové odpisy zbytkovou hodnotu neznají, a tak daň z ní zůstává závazkem až do vyřazení.

cost = Pořizovací cena
    .help = Stejná pro oba plány, v korunách.
    .symbol = PC
in_service = Datum zařazení
    .help = Účetní odpisy začnou dalším měsícem, daňové platí za celý rok.
book_life_months = Účetní doba (měsíce)
    .help = Po kolik měsíců se majetek odpisuje v účetnictví.
residual_value = Zbytková hodnota
    .help = Část ceny, která se účetně neodpisuje.
method = Daňové odpisování
    .help = Rovnoměrné podle § 31, nebo zrychlené podle § 32.

first_year_adjustment = Úprava základu v 1. roce
    .help = Účetní odpis minus daňový; záporná úprava snižuje základ daně.
peak_liability = Nejvyšší odložený závazek
peak_asset = Nejvyšší odl. pohledávka
    .help = Odložená daňová pohledávka vzniká, když účetní odpisy předbíhají daňové.
schedule = Porovnání odpisů
book_depreciation = Účetní odpis
tax_depreciation = Daňový odpis
adjustment = Úprava základu daně
    .help = Kladná základ daně zvyšuje.
book_value = Účetní ZC
    .symbol = ÚZC
tax_value = Daňová ZC
deferred_tax = Odložená daň
    .help = Kladná je závazek, záporná pohledávka.
deferred_tax_expense = Změna odložené daně

rule-months-charged = Odepsané měsíce
    .how = měsíce od zařazení do konce roku, nejvýše účetní doba
warning-older-law = Před rokem { $year } platily jiné daňové sazby a skupiny, než s jakými se tu počítá.
chart-values = Účetní a daňová zůstatková cena
chart-deferred-tax = Odložená daň po letech

answer = V prvním roce je základ daně { $first_year_adjustment-is ->
        [negative] o { $first_year_adjustment-size } nižší než
        [zero] stejný jako
       *[other] o { $first_year_adjustment } vyšší než
    } účetní zisk{ $peak_liability-is ->
        [positive] ; odložený daňový závazek dosáhne až { $peak_liability }
       *[other] {""}
    }.
    .short = { $first_year_adjustment }
