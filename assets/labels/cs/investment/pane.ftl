rate = Diskontní sazba
    .help = Požadovaná roční výnosnost, obvykle průměrné náklady kapitálu.
    .symbol = i
repeat = Počet let
    .help = Kolik let po sobě tento řádek platí.
flows = Peněžní toky
cash_flow = Peněžní tok
    .symbol = CFₜ
cumulative = Kumulovaný tok
discount_factor = Odúročitel
    .symbol = vᵗ
npv = Čistá současná hodnota
    .help = ČSH (NPV): oč dnešní hodnota příjmů převyšuje dnešní hodnotu výdajů.
    .symbol = ČSH
verdict = Doporučení
    .help = Řídí se jen čistou současnou hodnotou.
option-accept = přijmout
option-indifferent = indiferentní
option-reject = zamítnout
irr = Vnitřní výnosové procento
    .help = VVP (IRR): sazba, při níž je čistá současná hodnota nulová.
    .symbol = VVP
irr_status = Počet řešení VVP
    .help = Toky, které vícekrát mění znaménko, mohou mít více VVP, nebo žádné.
    .none = neexistuje
    .single = jediné
    .multiple = více řešení
irrs = Všechna VVP
irrs-rate = VVP
    .help = Sazba, při níž je čistá současná hodnota nulová.
payback = Doba návratnosti (roky)
    .help = Odkdy už součet nediskontovaných toků neklesne pod nulu.
options = Varianty

rule-life = Doba životnosti
    .how = počet let v tabulce včetně opakování
    .symbol = n
rule-verdict = Doporučení
    .how = přijmout při kladné čisté současné hodnotě, zamítnout při záporné
rule-rate-count = Počet řešení
    .how = kolik sazeb dává nulovou čistou současnou hodnotu
rule-last-year-short = Poslední rok v minusu
    .how = poslední rok, na jehož konci je kumulovaný tok záporný
rule-never-short = Doba návratnosti
    .how = kumulovaný tok není nikdy záporný
reason-no-flows = nejsou žádné peněžní toky
reason-no-rate = ČSH není nulová při žádné sazbě
reason-several-rates = ČSH je nulová při více sazbách; rozhodněte podle ČSH
reason-not-recovered = za dobu životnosti se investice nevrátí
reason-nothing-invested = nic se neinvestuje
reason-mean-not-positive = vyžaduje kladnou očekávanou hodnotu
fault-too-many-years = dohromady lze zadat nejvýše 200 let
warning-two-rates = VVP má dvě řešení, { $first } a { $second }. Rozhodněte podle ČSH.
warning-many-rates = VVP má více řešení, od { $first } do { $second }. Rozhodněte podle ČSH.
chart-profile = ČSH podle diskontní sazby
chart-risk = Výnos a riziko

answer-gain = Vyplatí se: při sazbě { $rate } projekt vynese navíc { $npv }{ $payback-is ->
        [positive] {" "}a vrátí se za { $payback }
       *[other] {""}
    }.
    .short = { $npv }
answer-even = Na hraně: projekt vynese právě požadovaných { $rate }.
    .short = { $npv }
answer-loss = Nevyplatí se: při sazbě { $rate } projekt prodělá { $npv-size }{ $payback-is ->
        [none] {" "}a nikdy se nevrátí
       *[other] {""}
    }.
    .short = { $npv }
