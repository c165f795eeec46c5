sheet-title = Finanční plán
sheet-name = Finanční plán
sheet-purpose = Převede výkazy podniku do příštích let, i s projekty a jejich úvěry, a ukáže, zda na ně podnik má. Bez zadání každý rok opakuje poslední skutečný.
sheet-conventions =
    Výchozím rokem je poslední období výkazů. Částky jsou v jejich jednotce.
    Prázdný předpoklad přebírá hodnotu předchozího roku a je šedý. Neplatí to jen pro investice a vklad vlastníků.
    Liší-li se součet výchozího roku od svých částí, rozdíl převezme jedna z nich a upozornění ji jmenuje.
    Projekt se platí, financuje a běží od začátku svého roku. Nedostatek peněz kryje kontokorent.
    Plánovaná ztráta snižuje daň příštích pěti let.
sheet-pitfalls =
    Tempo růstu se přebírá, takže jednorázové zvýšení potřebuje v dalším roce nulu.
    Úrok běží z počátečních zůstatků, takže kontokorent stojí až od dalšího roku. Peníze nenesou nic nad finanční výnosy.
    Roční plán skryje sezonní propad; ten ukáže peněžní rozpočet.
    Daň se platí ve svém roce z účetního zisku a ztráty z doby před plánem se neuplatňují.
    Banky obvykle žádají DSCR aspoň 1,2, každá podle své definice.

horizon = Počet let plánu
    .help = Kolik let následuje po posledním skutečném.
minimum_cash = Minimální zůstatek peněz
    .help = Na této úrovni drží peníze kontokorent.
overdraft_rate = Úrok kontokorentu
    .help = Roční, z kontokorentu na začátku roku.
in_analysis = Ukázat v analýze
    .help = Každý list analýzy pak ukáže plánované roky za skutečnými.
variable_consumption = Variabilní část spotřeby
    .help = Část spotřeby, která sleduje objem prodeje.
variable_personnel = Variabilní část mezd
    .help = Část osobních nákladů, která sleduje objem prodeje.
years = Předpoklady
    .help = Zadaná buňka platí i pro další roky.
volume_growth = Růst objemu prodeje
    .help = Proti předchozímu roku. Platí i pro další roky, dokud nezadáte jiný.
price_growth = Růst prodejních cen
    .help = Proti předchozímu roku. Platí i pro další roky, dokud nezadáte jiný.
input_price_growth = Růst cen vstupů
    .help = Zboží, materiálu a služeb, proti předchozímu roku.
wage_growth = Růst mezd
    .help = Proti předchozímu roku. Platí i pro další roky, dokud nezadáte jiný.
years-inventory_days = Doba obratu zásob
    .help = Zásoby ve dnech tržeb, 360 dní v roce.
years-payables_days = Doba obratu závazků
    .help = Krátkodobé závazky ve dnech tržeb, 360 dní v roce.
depreciation_rate = Odpisy ze zůstatkové ceny
    .help = Ze zůstatkové ceny na začátku roku, bez projektů.
investment = Investice do provozu
    .help = Jen pro tento rok, bez projektů. Prázdná nahrazuje odpisy.
interest_rate = Úrok dosavadních úvěrů
repayment = Splátka dosavadních úvěrů
    .help = Dlouhodobých, na konci každého roku až do splacení.
payout = Výplatní poměr
    .help = Podíl čistého zisku předchozího roku, který si vlastníci vyplatí.
contribution = Vklad vlastníků
    .help = Jen pro tento rok.
projects = Projekty a úvěry
    .help = Řádek bez výdaje je samotný úvěr.
projects-year = Rok plánu
    .help = 1 je první plánovaný rok. Projekt běží od jeho začátku.
outlay = Investiční výdaj
    .help = V jednotce výkazů; odepisuje se rovnoměrně po dobu životnosti.
life = Životnost v letech
projects-sales = Roční tržby
    .help = Stejné v každém roce životnosti.
projects-costs = Roční provozní výdaje
    .help = Bez odpisů a úroků; úspora je záporná.
loan = Úvěr
loan_rate = Úroková sazba
loan_years = Splatnost v letech
method = Způsob splácení
    .annuity = anuitní
    .equal-principal = konstantní úmor
    .bullet = jistina na konci

peak_overdraft = Nejvyšší potřeba peněz
    .help = Nejvyšší kontokorent ke konci roku.
lowest_debt_cover = Nejnižší DSCR
    .help = Krytí dluhové služby: (EBITDA − daň) / (úroky + splátky).
last_net_profit = Zisk v posledním roce
opening_debt = Úročené dluhy na začátku
    .help = Úvěry výchozího roku.
opening_surplus = Neprovozní majetek
    .help = Finanční majetek výchozího roku a jeho peníze nad minimem.
indicators = Ukazatele plánu
result-ebitda = EBITDA
    .help = Provozní výsledek hospodaření + odpisy.
debt_cover = DSCR
    .help = Krytí dluhové služby: (EBITDA − daň) / (úroky + splátky).
net_debt_to_ebitda = Čistý dluh / EBITDA
planned = Plánové výkazy
cash_flow = Cash flow
operating = Provozní
investing = Investiční
financing = Finanční
change = Změna peněz
dividend = Podíly na zisku
overdraft = Kontokorent
loans = Úvěry
core_sales = Tržby za výrobky bez projektů
core_consumption = Spotřeba bez projektů
core_depreciation = Odpisy bez projektů
core_assets = Odpisovaný majetek bez projektů
book_value = Zůstatková cena
opening_loan = Úvěr na začátku roku
closing_loan = Úvěr na konci roku
loan_payment = Roční splátka
old_loans = Dosavadní dlouhodobé úvěry
loss_used = Uplatněná ztráta
repaid = Splacené úvěry
raised = Financování před kontokorentem
own_cash = Peníze před kontokorentem
debt_service = Dluhová služba
operating_assets = Provozně nutný majetek
free_credit = Neúročené dluhy

reason-no-debt-service = není co splácet
fault-no-balance-sheet = poslední období potřebuje rozvahu, aktiva i pasiva
fault-no-sales = poslední období potřebuje kladné tržby
warning-reconciled = plán tento řádek mění o { $change }, aby výkazy souhlasily.
warning-high-interest = činí { $rate } vykázaných úvěrů, což plán bere jako jejich sazbu. Skutečnou zadejte v předpokladech.
warning-one-off = přesahuje polovinu provozního VH a plán s ním počítá každý rok. Byl-li jednorázový, zadejte v předpokladech jiné provozní výnosy.
warning-own-output = Změna stavu zásob a aktivace, { $amount }, přesahuje polovinu provozního VH a plán s ní počítá každý rok.
warning-project-too-late = plán končí dříve, takže se projekt neprojeví.
warning-negative-equity = Vlastní kapitál je v roce { $period } záporný: { $equity }.
chart-cash-and-debt = Peníze a úvěry
chart-profit = Čistý zisk
chart-sales = Tržby

answer-funded = Podnik tento plán ufinancuje a v roce { $period } vydělá { $last_net_profit } (v jednotce výkazů).
    .short = ufinancuje
answer-ends-in-loss = Peníze vystačí, ale v roce { $period } má podnik ztrátu { $last_net_profit-size } (v jednotce výkazů).
    .short = ztráta
answer-thin-cover = Peníze vystačí, ale v roce { $period } je krytí dluhové služby jen { $lowest_debt_cover }; banky žádají 1,2.
    .short = DSCR { $lowest_debt_cover }
answer-needs-money = Plán potřebuje další peníze, nejvíce v roce { $period }: { $peak_overdraft } (v jednotce výkazů).
    .short = chybí { $peak_overdraft }
answer-cannot-pay = Na tento plán podnik nemá: v roce { $period } mu chybí { $peak_overdraft } (v jednotce výkazů) a krytí dluhové služby klesá na { $lowest_debt_cover }.
    .short = chybí { $peak_overdraft }
