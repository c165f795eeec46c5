sheet-title = Hodnocení investice
sheet-name = Hodnocení investice
sheet-purpose = Ukáže, zda se projekt se známými ročními toky vyplatí: čistou současnou hodnotu, všechna vnitřní výnosová procenta i dobu návratnosti.
sheet-conventions =
    Kapitálový výdaj se platí v roce 0 a nediskontuje se. Ostatní toky připadají na konec roku.
    Doba návratnosti počítá s rovnoměrným příjmem během roku a končí, až když kumulovaný tok už do minusu neklesne.
    VVP se hledá od −99,9999 % zhruba do 100 000 000 %. Nulové roky na konci se počítají do životnosti.
sheet-pitfalls =
    Interpolované VVP je jen odhad. Čím dál jsou zkušební sazby od sebe, tím víc se mýlí, i o celé procentní body.
    U běžného projektu je ČSH kladná při nižší zkušební sazbě a záporná při vyšší.
    Pravidlo „VVP nad požadovanou výnosností“ selhává u toků, které začínají příjmem nebo vícekrát mění znaménko.
    Výdaje během výstavby zadejte jako záporné toky; v indexu ziskovosti patří do jmenovatele.
    Funkce ČISTÁ.SOUČHODNOTA v tabulkovém procesoru diskontuje už první hodnotu.
    Projekty s různou životností srovnávejte podle ekvivalentní anuity.

outlay = Kapitálový výdaj
    .help = Platí se hned (rok 0) a zadává se kladně; záporný je příjem.
    .symbol = K
flows-amount = Čistý roční tok
    .help = Čistý tok na konci roku, počínaje rokem 1; výdaj je záporný.
    .symbol = CFₜ
finance_rate = Sazba financování
    .help = Diskontuje výdaje v modifikovaném VVP.
reinvestment_rate = Sazba reinvestice
    .help = Úročí příjmy v modifikovaném VVP.
low_rate = Nižší zkušební sazba
    .help = Pro interpolaci VVP; bez obou sazeb se vezmou nejbližší celá procenta.
high_rate = Vyšší zkušební sazba
    .help = Pro interpolaci VVP; ČSH při ní má mít opačné znaménko než při nižší.
days_in_year = Počet dní v roce
    .help = Jen pro převod doby návratnosti na dny.

mirr = Modifikované VVP
    .help = Výnosnost, pokud se příjmy do konce životnosti úročí sazbou reinvestice.
    .symbol = MIRR
pv_inflows = Současná hodnota příjmů
pv_outflows = Současná hodnota výdajů
profitability_index = Index ziskovosti
    .help = Diskontované příjmy na korunu diskontovaných výdajů; nad 1 se vyplatí.
    .symbol = IZ
equivalent_annuity = Ekvivalentní anuita
    .help = Stálý roční tok se stejnou ČSH; srovná projekty různé délky.
    .symbol = EAA
payback_years = Návratnost – celé roky
payback_days = Návratnost – zbylé dny
discounted_payback = Diskontovaná návratnost
    .help = Doba návratnosti v letech, počítaná z diskontovaných toků.
irr_interpolated = VVP interpolací
    .help = Přibližná hodnota: přímka mezi dvěma zkušebními sazbami.
trials = Zkušební sazby
trials-rate = Sazba
    .help = Nižší a vyšší sazba pro interpolaci.
trials-npv = ČSH
schedule = Průběh po letech
present_value = Diskontovaný tok
    .symbol = SHₜ
cumulative_present_value = Kumulovaný diskontovaný tok
payback_in_days = Návratnost ve dnech
financed_outflows = Výdaje diskontované sazbou financování
reinvested_inflows = Budoucí hodnota příjmů

rule-flow-of-year = Peněžní tok
    .how = tok z toho řádku zadání, který platí pro tento rok
rule-whole-percent = Zkušební sazba
    .how = VVP zaokrouhlené dolů na celé procento
reason-one-sided = vyžaduje kladný i záporný tok
reason-no-trials = zadejte obě zkušební sazby
reason-not-enclosed = mezi zkušebními sazbami ČSH nemění znaménko
warning-irr-misleads = Srovnání VVP s diskontní sazbou tu klame. Rozhodněte podle ČSH.
chart-recovery = Kumulované toky po letech
chart-payback = Návratnost
