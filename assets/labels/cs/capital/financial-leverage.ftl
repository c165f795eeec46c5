sheet-title = Finanční páka a bod indiference
sheet-name = Finanční páka
sheet-purpose = Ukáže, jak různé financování téhož majetku mění výnos vlastníků a od jakého EBIT se dluh vyplácí.
sheet-conventions =
    Celkový kapitál i EBIT jsou ve všech variantách stejné. Ze ztráty se daň neplatí ani nevrací.
    Bod indiference srovnává první dvě varianty v tabulce.
sheet-pitfalls =
    ROA je tu před úroky a zdaněním, a proto se srovnává s úrokovou mírou před zdaněním.
    Proti variantě bez dluhu je bodem indiference úroková míra krát celkový kapitál, ať je daň jakákoli.
    Páka působí oběma směry: nejvyšší ROE také nejvíc kolísá.

total_capital = Celkový kapitál
    .help = Rovná se aktivům a je ve všech variantách stejný.
    .symbol = C
basis = Zadání zisku
    .help = EBIT přímo, nebo jako podíl na tržbách.
    .ebit = EBIT
    .sales = z tržeb
ebit = EBIT
    .help = Zisk před úroky a zdaněním; může být záporný.
    .symbol = EBIT
sales = Tržby
    .help = Roční tržby.
ebit_margin = Podíl EBIT na tržbách
    .help = Zisk před úroky a zdaněním z koruny tržeb.
target_roe = Cílové ROE
    .help = Ukáže u každé varianty EBIT potřebný pro tuto rentabilitu.
plans = Varianty financování
name = Varianta
debt = Cizí kapitál
    .symbol = D
interest_rate = Úroková míra
    .symbol = i

best_plan = Nejvýnosnější varianta
best_roe = Nejvyšší ROE
operating_profit = EBIT
    .symbol = EBIT
roa = Výnosnost aktiv (ROA)
    .help = EBIT k celkovému kapitálu; dluh se vyplácí, je-li úrok nižší.
    .symbol = ROA
indifference_ebit = Bod indiference (EBIT)
    .help = EBIT, při němž mají první dvě varianty stejné ROE.
indifference_sales = Bod indiference (tržby)
outcomes = Výsledky variant
interest = Úroky
    .symbol = U
profit_before_tax = Zisk před zdaněním
    .symbol = EBT
net_profit = Čistý zisk
    .symbol = EAT
roe = ROE
    .help = Rentabilita vlastního kapitálu.
    .symbol = ROE
leverage_degree = Stupeň finanční páky
    .help = O kolik procent se změní čistý zisk, když se EBIT změní o 1 %.
    .symbol = DFL
debt_effect = Vliv dluhu na ROE
    .raises = zvyšuje
    .neutral = nemění
    .lowers = snižuje
ebit_for_target = EBIT pro cílové ROE

rule-debt-effect = Vliv dluhu
    .how = dluh ROE zvyšuje, je-li ROA vyšší než úroková míra, a snižuje, je-li nižší
reason-no-equity = varianta nemá vlastní kapitál
reason-interest-not-covered = EBIT nepřevyšuje úroky
reason-needs-two-plans = vyžaduje dvě varianty
reason-same-debt = obě varianty mají stejný dluh
reason-no-margin = podíl EBIT na tržbách není kladný
fault-debt-above-capital = dluh nesmí převýšit celkový kapitál
chart-roe = ROE podle EBIT
chart-now = Nyní
chart-indifference = Bod indiference

answer = Vlastníkům vynese nejvíce varianta „{ $best_plan }“, { $best_roe }; dluh jejich výnos zvyšuje, dokud stojí méně než { $roa }.
    .short = { $best_plan }
