sheet-title = Peněžní toky a výnosnost investice
sheet-name = Toky z investice
sheet-purpose = Sestaví kapitálový výdaj a roční peněžní toky po zdanění a spočítá z nich ČSH i průměrnou výnosnost.
sheet-conventions =
    Výdaje na pořízení i prodej starého majetku připadají na rok 0, ostatní toky na konec roku.
    Nevyplněné odpisy jsou rovnoměrné po celou dobu provozu, ať je v ostatních řádcích cokoli.
    Daň se platí v roce, kdy vznikl zisk. Ztráta se do dalších let nepřenáší.
sheet-pitfalls =
    Utopené náklady do kapitálového výdaje nepatří, i když je tam některá řešení v učebnicích počítají.
    Úroky a splátky úvěru do toků nedávejte: financování už platí diskontní sazba.
    Výnosnost z průměrné zůstatkové ceny vychází asi dvakrát vyšší než z kapitálového výdaje. Učebnice užívají obojí.
    Při rovnoměrných odpisech je průměrná zůstatková cena polovinou součtu, ne rozdílu, počáteční a konečné ceny.
    Učebnice často pomíjejí daň ušetřenou prodejem se ztrátou; tomu odpovídá volba „bez úspory“.
    Diskontuje se peněžní tok, nikdy tržby.

outlays = Výdaje na pořízení
outlays-name = Položka
outlays-amount = Částka
    .help = Přírůstek závazků zadejte jako záporný pracovní kapitál.
kind = Druh
    .help = Odpisuje se jen majetek; ostatní se nevrací; utopený náklad se nepočítá.
    .asset = majetek
    .working-capital = pracovní kapitál
    .other = ostatní
    .sunk = utopený náklad
old_asset_price = Starý majetek: prodej
    .help = Prodejní cena nahrazovaného majetku v roce 0.
old_asset_book_value = Starý majetek: zůstatek
    .help = Zůstatková cena nahrazovaného majetku; daní se jen zisk z prodeje.
basis = Zadání
    .help = Co o jednotlivých letech provozu víte.
    .revenue-and-costs = tržby a náklady
    .profit-before-tax = zisk před daní
    .net-profit = čistý zisk
years = Roky provozu
years-revenue = Přírůstek tržeb
costs = Přírůstek nákladů
    .help = Bez odpisů a úroků; úspora je záporná.
    .symbol = N
profit = Zisk
    .help = Už po odečtení odpisů.
depreciation = Odpisy
    .help = Nevyplněné odpisy jsou rovnoměrné.
    .symbol = O
residual_value = Zůstatková cena na konci
    .help = Část majetku, kterou rovnoměrné odpisy neodepíšou.
salvage_price = Prodejní cena na konci
    .help = Prázdné pole: s prodejem se nepočítá. Nula: majetek se sešrotuje.
recover_working_capital = Uvolnit pracovní kapitál
    .help = Pracovní kapitál se v posledním roce vrátí.
loss_tax = Ztráta
    .help = Zda ztráta projektu sníží daň z ostatního zisku podniku.
    .offset = snižuje daň
    .none = bez úspory
rate = Požadovaná výnosnost
    .help = Diskontní sazba a zároveň laťka pro průměrnou výnosnost.
return_base = Základ výnosnosti
    .help = Průměrná zůstatková cena, nebo celý kapitálový výdaj (ROI).
    .average-book-value = průměrná ZC
    .outlay = kapitálový výdaj

irrs-rate = VVP
capital_outlay = Kapitálový výdaj
    .symbol = K
old_asset_proceeds = Příjem ze starého majetku
    .help = Prodejní cena po dani ze zisku z prodeje.
terminal_flow = Příjem na konci
    .help = Zdaněný prodej majetku a uvolněný pracovní kapitál.
schedule = Peněžní toky po letech
schedule-depreciation = Odpisy
profit_before_tax = Zisk před zdaněním
    .symbol = EBT
tax = Daň
net_profit = Čistý zisk
    .symbol = Z
verdict = Doporučení podle ČSH
average_net_profit = Průměrný čistý zisk
average_return = Průměrná výnosnost
    .help = Průměrný roční čistý zisk dělený zvoleným základem.
    .symbol = ARR
return_verdict = Podle výnosnosti
    .help = Srovnává průměrnou výnosnost s požadovanou.
cash_return = Průměrná míra návratnosti
    .help = Průměrný čistý zisk s odpisy dělený kapitálovým výdajem.
average_payback = Průměrná návratnost (roky)
    .help = Kapitálový výdaj dělený průměrným čistým ziskem s odpisy.
assets = Odpisovaný majetek
working_capital = Pracovní kapitál
book_value = Zůstatková cena
    .symbol = ZC
straight_line = Rovnoměrný odpis
average_book_value = Průměrná zůstatková cena
average_flow = Průměrný roční příjem

rule-return-verdict = Doporučení
    .how = přijmout, je-li průměrná výnosnost vyšší než požadovaná, zamítnout, je-li nižší
reason-no-years = zadejte roky provozu
reason-entered-after-tax = zisk je zadán po zdanění
reason-never-recovered = investice se nikdy nevrátí
fault-residual-above-assets = nesmí převýšit cenu odpisovaného majetku
warning-overdepreciated = Odpisy převyšují cenu majetku o { $excess }.
chart-flows = Peněžní toky a jejich součet
warning-negative-costs = se znaménkem minus jde o úsporu. Náklady, které projekt přidá, se zadávají kladně.

answer-outlay = Kapitálový výdaj činí { $capital_outlay }; zda se vyplatí, ukážou roky provozu.
    .short = { $capital_outlay }
