sheet-title = Obchodní úvěr a pohledávky
sheet-name = Obchodní úvěr
sheet-purpose = Určí pohledávky, které vzniknou prodejem na fakturu, a zda se prodej každé skupině odběratelů vyplatí po odečtení nedobytných pohledávek a úroků.
sheet-conventions =
    Podíly skupin se přepočtou tak, aby dávaly 100 % tržeb na fakturu. Tržby v hotovosti se do přínosu nepočítají.
    Úrok je jednoduchý, za dobu inkasa.
sheet-pitfalls =
    Zadejte marži před fixními náklady, protože ty se dalším prodejem nemění.
    Učebnice úročí celou fakturu, ačkoli podnik vynaložil jen variabilní náklady.

sales = Tržby
    .help = Za období, nebo jen dodatečné tržby, o nichž se rozhoduje.
cash_sales = Z toho v hotovosti
    .help = Část tržeb, ze které nevznikají pohledávky.
period_days =
    .help = Počet dní, za které jsou tržby zadány.
margin = Marže z tržeb
    .help = (Cena − variabilní náklady) / cena.
    .symbol = m
interest_rate =
    .help = Kolik stojí peníze vázané v pohledávkách.
interest_base = Úročená částka
    .help = Celá faktura, nebo jen vynaložené variabilní náklady.
    .sales = celá faktura
    .variable-cost = var. náklady
customers = Odběratelé
name = Skupina
share = Podíl
    .help = Na tržbách na fakturu.
days = Doba inkasa
    .help = Počet dní od vystavení faktury do zaplacení.
bad_debt_rate = Nedobytné
    .help = Část tržeb, kterou skupina nikdy nezaplatí.

credit_sales = Tržby na fakturu
by_customer = Skupiny odběratelů
invoiced = Fakturováno
receivables = Prům. pohledávky
contribution = Marže
bad_debts = Ztráta z nedobytných
interest = Náklady úvěru
benefit = Čistý přínos
longest_days = Mezní doba inkasa
    .help = Doba inkasa, při které přínos klesne na nulu.
pays = Vyplatí se
average_days = Průměrná doba obratu
    .symbol = DOP
average_receivables = Průměrný stav pohledávek
turns = Počet obrátek
net_benefit = Čistý přínos celkem
selective_benefit = Bez ztrátových skupin
    .help = Přínos, prodává-li se na fakturu jen skupinám, u nichž se to vyplatí.
all_shares = Součet podílů
credit_rate = Úrok z koruny tržeb

reason-bad-debts-exceed-margin = nedobytné pohledávky převyšují marži
reason-free-credit = úvěr nic nestojí
reason-no-receivables = pohledávky nevznikají
fault-above-sales = tržby v hotovosti nemohou převýšit tržby
fault-no-shares = aspoň jeden podíl musí být kladný
warning-shares-rescaled = Podíly dávají { $sum }, a proto se přepočítaly na 100 %.
chart-benefits = Čistý přínos skupin

answer-receivables = Odběratelé platí průměrně za { $average_days }, což váže { $average_receivables }.
    .short = { $average_receivables }
answer-gain = Prodej na fakturu se vyplatí: přináší { $net_benefit } a váže { $average_receivables }.
    .short = { $net_benefit }
answer-losing = Prodej na fakturu přináší { $net_benefit }, ale skupina „{ $name }“ se nevyplácí; bez ztrátových skupin by to bylo { $selective_benefit }.
    .short = { $net_benefit }
answer-even = Nedobytné pohledávky a úroky spotřebují právě celou marži z prodeje na fakturu.
    .short = { $net_benefit }
answer-loss = Prodej na fakturu po nedobytných pohledávkách a úrocích prodělává { $net_benefit-size }.
    .short = { $net_benefit }
