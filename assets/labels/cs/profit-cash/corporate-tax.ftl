sheet-title = Od zisku k dani z příjmů
sheet-name = Daň z příjmů
sheet-purpose = Převede účetní zisk na základ daně z příjmů právnických osob, daň a čistý zisk podle zákona č. 586/1992 Sb.
sheet-conventions =
    Od základu se odečtou nejprve minulé ztráty, potom další odpočty a nakonec dary, jejichž limit se počítá ze zbytku.
    Zákon zaokrouhluje základ dolů na tisíce a daň nahoru na koruny; částky pak musí být v korunách.
sheet-pitfalls =
    Učebnice daní přímo účetní zisk. Stejný výsledek dostanete bez úprav a bez zaokrouhlení.
    Počítá se jen splatná daň. Odloženou ukáže srovnání účetních a daňových odpisů.
    Nehlídá se propadnutí starých ztrát, jejich zpětné uplatnění ani nejnižší hodnota daru 2 000 Kč.

profit_before_tax = Zisk před zdaněním
    .help = Účetní výsledek hospodaření; ztrátu zadejte záporně.
    .symbol = EBT
non_deductible_costs = Neuznatelné náklady
    .help = Reprezentace, pokuty a podobně; bez darů a odpisů.
exempt_income = Nezdaňované výnosy
    .help = Osvobozené, nebo už zdaněné srážkou.
book_depreciation = Účetní odpisy
    .help = Odpisy zahrnuté v účetním zisku.
tax_depreciation = Daňové odpisy
    .help = Odpisy uplatněné v daňovém přiznání.
past_losses = Minulé daňové ztráty
    .help = Dosud neuplatněné, z posledních pěti let (§ 34).
allowances = Další odpočty
    .help = Na výzkum a vývoj a na odborné vzdělávání (§ 34).
donations = Dary
    .help = Dary na uznané účely, zaúčtované do nákladů (§ 20).
donation_limit = Limit odpočtu darů
    .help = 30 % pro období končící od března 2020 do února 2027, jinak 10 %.
tax_credits = Slevy na dani
    .help = Např. 18 000 Kč na zaměstnance s postižením, 60 000 Kč s těžším (§ 35).
advances_paid = Zaplacené zálohy
    .help = Zálohy na daň zaplacené za toto období.
rounding = Zaokrouhlení
    .help = Zákon: základ dolů na tisíce Kč, daň nahoru na koruny.
    .statutory = podle zákona
    .none = žádné

depreciation_adjustment = Rozdíl odpisů
    .help = Účetní odpisy minus daňové.
tax_base = Základ daně
    .symbol = ZD
loss_used = Uplatněná ztráta
allowances_used = Uplatněné odpočty
donations_deducted = Odečtené dary
taxable_amount = Snížený základ daně
tax_due = Doplatek daně
    .help = Záporný je přeplatek.
effective_rate = Efektivní sazba daně
    .help = Daň jako podíl účetního zisku.
loss_carried_forward = Ztráta do dalších let
before_donations = Základ před odečtením darů
gross_tax = Daň před slevami

reason-no-profit = podnik nemá zisk
warning-donations-capped = Dary ve výši { $excess } přesahují limit a základ nesníží.
chart-base = Od zisku k základu daně
chart-profit = Zisk
chart-added-back = Neuznatelné
chart-exempt = Nezdaňované
chart-depreciation = Odpisy
chart-new-loss = Nová ztráta
chart-deductions = Odpočty
chart-taxable = Základ
warning-allowances-capped = Odpočty ve výši { $excess } přesahují základ a letos se neuplatní.
warning-credits-capped = Slevy ve výši { $excess } přesahují daň a neuplatní se.

answer = Daň činí { $tax } ze základu { $taxable_amount }{ $advances_paid-is ->
        [zero] {""}
       *[other] ; po odečtení záloh { balance-due }
    }.
    .short = { $tax }
balance-due = { $tax_due-is ->
        [negative] vzniká přeplatek { $tax_due-size }
        [zero] se nic nedoplácí
       *[other] zbývá doplatit { $tax_due }
    }
