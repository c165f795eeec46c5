sheet-title = Výnosnost nového podniku
sheet-name = Výnosnost podniku
sheet-purpose = Rozdělí rozpočtovaný zisk a posoudí, zda se podnik vyplatí založit.
sheet-conventions =
    Všechny roky jsou stejné a toky připadají na jejich konec. Na začátku se vloží vlastní kapitál i úvěr. Ze ztráty se daň nevrací.
sheet-pitfalls =
    Učebnice diskontují průměrnými náklady kapitálu tok po úrocích, a dluh tak započítají dvakrát. Jejich výsledek dá volba „po úrocích“.
    Za náklady vlastního kapitálu berou míru podílu na zisku, takže lepší podnik dostane vyšší diskontní sazbu. Zadejte raději požadovaný výnos.
    Mezivýsledky zaokrouhlují na tisíce, a proto se mírně liší.
    Výchozí majetek na konci je podhodnocen, doslouží-li některá položka dříve, než hodnocení skončí.

revenue = Tržby
    .help = Roční; slouží jen pro rentabilitu tržeb.
profit_before_tax = Zisk před zdaněním
    .help = Po úrocích, každý rok stejný.
depreciation = Odpisy
    .help = Roční; snižují zisk, ale nejsou výdajem.
loan = Úvěr
    .help = Čerpaný při založení podniku.
loan_years = Splatnost úvěru (roky)
    .help = Jistina se splácí rovnoměrně z čistého zisku.
reserve_rate = Příděl do rezerv
    .help = Podíl z čistého zisku, který jde do rezervního fondu.
retained = Na rozvoj podniku
    .help = Částka, která každý rok zůstane v podniku.
share_count = Počet akcií
    .help = Slouží jen pro ukazatele na akcii.
horizon_years = Doba hodnocení (roky)
    .help = Kolik ročních toků se diskontuje.
    .symbol = n
terminal_value = Majetek na konci
    .help = Bez zadání vložený kapitál snížený o všechny odpisy.
cost_of_equity = Náklady vl. kapitálu
    .help = Výnos požadovaný vlastníky; bez zadání míra podílu na zisku.
    .symbol = rₑ
discount_rate = Diskontní sazba
    .help = Bez zadání průměrné náklady kapitálu (WACC).
npv_basis = Diskontovaný tok
    .help = K WACC patří tok před úroky; učebnice berou tok po úrocích.
    .before-interest = před úroky
    .after-interest = po úrocích

npv = Čistá současná hodnota
    .symbol = ČSH
return_on_equity = Výnosnost vl. kapitálu
    .symbol = ROE
payback_years = Doba splacení (roky)
    .help = Za kolik let peněžní příjmy vrátí celý kapitál, bez diskontování.
reserve_allocation = Do rezervního fondu
loan_repayment = Roční splátka úvěru
payout = Podíly na zisku
payout_rate = Míra podílu na zisku
    .help = Podíly na zisku k vlastnímu kapitálu.
payout_per_share = Dividenda na akcii
earnings_per_share = Čistý zisk na akcii
    .symbol = EPS
net_return_on_capital = Výnosnost kapitálu
    .help = Čistý zisk k celkovému kapitálu.
return_on_assets = Rentabilita aktiv
    .help = ROA: zisk před úroky a zdaněním k celkovému kapitálu.
    .symbol = ROA
return_on_sales = Rentabilita tržeb
    .symbol = ROS
debt_ratio = Zadluženost
interest_cover = Úrokové krytí
wacc = WACC
    .help = Vážené průměrné náklady kapitálu.
capital = Celkový kapitál
    .symbol = K
ebit = EBIT
flow_before_interest = Tok před úroky

reason-never-pays-back = kapitál se nikdy nevrátí
reason-no-interest = neplatí se žádné úroky
warning-shortfall = Na rezervní fond, splátku a rozvoj chybí v čistém zisku { $amount }.
chart-uses = Užití čistého zisku
chart-reserve = Rezervní fond
chart-repayment = Splátka
chart-retained = Rozvoj
chart-payout = Podíly

answer-gain = Založení se vyplatí: za { $horizon_years } vynese navíc { $npv } a vlastní kapitál se zhodnotí o { $return_on_equity } ročně.
    .short = { $npv }
answer-even = Na hraně: podnik vydělá právě tolik, kolik stojí jeho kapitál.
    .short = { $npv }
answer-loss = Založení se nevyplatí: za { $horizon_years } chybí do požadovaného výnosu { $npv-size }.
    .short = { $npv }
