sheet-title = Rozdělení zisku
sheet-name = Rozdělení zisku
sheet-purpose = Rozdělí čistý zisk společnosti mezi rezervní fond, minulé ztráty, rozvoj a společníky, nebo pokryje ztrátu.
sheet-conventions =
    Nejprve se doplní rezervní fond, potom uhradí minulé ztráty a oddělí částka na rozvoj. Zbytek se dělí podle vkladů.
    Letošní ztráta se hradí nejprve z rezervního fondu.
    Do roku 2013 se přidělovalo 5 % zisku až do 20 % kapitálu u a. s. a 10 % u s. r. o. V prvním ziskovém roce to bylo 20 %, resp. 10 % zisku, nejvýše do poloviny cíle.
sheet-pitfalls =
    Povinný rezervní fond, který učí starší učebnice, skončil rokem 2013.
    Výsledek je nejvyšší možná výplata včetně zisku minulých let. Zákon navíc zakazuje výplatu, která by způsobila úpadek.
    Mateřská společnost, která splňuje podmínky, srážkovou daň neplatí. Pro osobní společnosti je samostatný list.

net_profit = Čistý zisk
    .help = Po zdanění; ztrátu zadejte záporně.
share_capital = Základní kapitál
    .help = Měří se k němu rezervní fond i míra podílu na zisku.
    .symbol = ZK
reserve_fund = Rezervní fond
    .help = Stav před letošním přídělem.
    .symbol = RF
reserve_rule = Tvorba fondu
    .help = Od roku 2014 se rezervní fond tvoří, jen určí-li to stanovy.
    .none = netvoří se
    .articles = podle stanov
    .old-joint-stock = a. s. do 2013
    .old-limited = s. r. o. do 2013
reserve_rate = Roční příděl
    .help = Procento z čistého zisku.
reserve_target = Cílová výše fondu
    .help = Procento ze základního kapitálu; prázdná je bez stropu.
first_profit_year = První ziskový rok
    .help = V prvním roce se ziskem žádal zákon vyšší příděl.
retained_earnings = Nerozdělený zisk
    .help = Zisk minulých let, který lze také rozdělit.
past_losses = Ztráta minulých let
    .help = Dosud neuhrazená; zadejte ji kladně.
development = Na rozvoj a fondy
    .help = Kolik chtějí společníci ponechat v podniku.
owners = Společníci
name = Jméno
contribution = Vklad
    .help = V družstvu jeho splacená část.
withholding_rate = Srážková daň
    .help = Sazba daně, která se sráží z podílů na zisku.

reserve_allocation = Příděl do fondu
loss_from_reserve = Ztráta krytá z fondu
closing_reserve = Nový stav fondu
reserve_shortfall = Do cílové výše chybí
kept_for_development = Ponecháno na rozvoj
payout = Pro společníky
    .help = Nejvyšší částka k rozdělení, před srážkovou daní.
uncovered_loss = Neuhrazená ztráta
payout_rate = Míra podílu na zisku
    .help = Výplata jako procento základního kapitálu.
payouts = Podíly společníků
stake = Podíl
gross = Hrubý podíl
withheld = Sraženo
net = K výplatě
available = Použitelný zisk
all_contributions = Vklady celkem
legal_rate = Zákonný příděl
legal_ceiling = Zákonný strop
legal_target = Zákonná výše fondu

reason-no-target = cílová výše není stanovena
chart-uses = Užití zisku
chart-reserve = Rezervní fond
chart-development = Rozvoj
warning-development-capped = Na zamýšlený příděl na rozvoj chybí v zisku { $excess }.

answer = Společníci dostanou před zdaněním { $payout }{ $reserve_allocation-is ->
        [positive] {" "}a do rezervního fondu jde { $reserve_allocation }
       *[other] {""}
    }.
    .short = { $payout }
answer-loss = Nelze nic vyplatit: zůstává neuhrazená ztráta { $uncovered_loss }.
    .short = ztráta { $uncovered_loss }
