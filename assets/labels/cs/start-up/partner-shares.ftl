sheet-title = Podíly na zisku v osobní společnosti
sheet-name = Podíly společníků
sheet-purpose = Rozdělí zisk nebo ztrátu osobní společnosti podle zákonných pravidel, která platí, neurčí-li smlouva jinak.
sheet-conventions =
    Komanditní společnost: komplementáři se o svou část dělí rovným dílem. Zbytek zdaní společnost a komanditisté si jej dělí podle vkladů; ztrátu nenesou.
    Veřejná obchodní společnost: nejprve se vyplatí přednostní podíl ze splacených vkladů, pokud na něj zisk stačí. Zbytek i ztráta se dělí rovným dílem.
sheet-pitfalls =
    Komanditisté se dělí podle slíbených vkladů, ne podle splacených.
    Podíly jsou před daněmi samotných společníků. Kapitálové společnosti a družstva patří do listu o rozdělení zisku.

form = Právní forma
    .help = Komanditní společnost, nebo veřejná obchodní společnost.
    .limited-partnership = komanditní
    .general-partnership = veřejná obchodní
profit = Zisk před zdaněním
    .help = Ztráta je záporná.
    .symbol = EBT
general_share = Podíl komplementářů
    .help = Neurčí-li smlouva jinak, polovina; zbytek připadá společnosti.
priority_rate = Přednostní podíl
    .help = Procento ze splaceného vkladu, které společník dostane přednostně.
partners = Společníci
name = Jméno
role = Postavení
    .help = Komplementář ručí neomezeně, komanditista do nesplaceného vkladu.
    .general = komplementář
    .limited = komanditista
contribution = Vklad
paid = Splaceno
    .help = Bez zadání celý vklad.

general_partners_total = Neomezeně ručícím
limited_partners_total = Komanditistům
corporate_tax = Daň společnosti
loss_left_in_firm = Ztráta společnosti
    .help = Část ztráty, kterou nenesou komplementáři.
shares = Podíly společníků
amount = Podíl na zisku
share_of_profit = Část zisku
firms_part = Část společnosti
general_count = Počet komplementářů
limited_contributions = Vklady komanditistů
total_paid = Splacené vklady
priority_total = Přednostní podíly celkem
partner_count = Počet společníků
    .symbol = n
equal_part = Rovný díl

reason-no-profit = zisk je nulový
reason-no-contributions = komanditisté nemají žádné vklady
fault-needs-both-roles = komanditní společnost potřebuje komplementáře i komanditistu
fault-overpaid = splaceno nemůže být více než vklad

answer = { $profit-is ->
        [negative] Ze ztráty
       *[other] Ze zisku
    } { $profit-size } má největší podíl { $name }: { $most-size }.
    .short = { $profit }
answer-equal = { $profit-is ->
        [negative] Ze ztráty
       *[other] Ze zisku
    } { $profit-size } připadá na každého společníka { $most-size }.
    .short = { $profit }
