sheet-title = Peněžní toky s daty (XNPV, XIRR)
sheet-name = Toky s daty
sheet-purpose = Spočítá současnou hodnotu a roční výnosnost plateb v nepravidelných termínech.
sheet-conventions =
    Počítají se kalendářní dny a rok jich má vždy 365, jako v tabulkových procesorech.
    Na pořadí řádků nezáleží. Toky před datem ocenění se k němu úročí.
sheet-pitfalls =
    Kvůli přestupným rokům dají platby po celých letech trochu jinou sazbu než list Hodnocení investice.
    Tabulkový procesor oceňuje k datu prvního řádku a jeho XIRR najde jen řešení blízké odhadu.
    Z plateb pár dní po sobě vycházejí obrovské roční sazby; nad 100 000 000 % se už nehledají.

valuation_date = Datum ocenění
    .help = Den, k němuž se toky přepočítají; jinak nejstarší datum v tabulce.
flows-amount = Částka
    .help = Výdaj je záporný. Data se smějí opakovat.
    .symbol = CF
xnpv = Současná hodnota (XNPV)
    .help = Čistá současná hodnota všech toků k datu ocenění.
    .symbol = XNPV
xirr = Výnosové procento (XIRR)
    .help = Roční sazba, při níž je čistá současná hodnota nulová.
    .symbol = XIRR
net_total = Součet toků
schedule = Diskontované toky
days = Dny
    .help = Od data ocenění; před ním záporné.
    .symbol = d
present_value = Současná hodnota

rule-earliest = Datum ocenění
    .how = nejstarší datum v tabulce
chart-xnpv = XNPV
chart-timeline = Toky v čase

answer-gain = Vyplatí se: při sazbě { $rate } platby vynesou navíc { $xnpv }{ $xirr-is ->
        [none] {""}
       *[other] ; jejich výnosové procento je { $xirr }
    }.
    .short = { $xnpv }
answer-even = Na hraně: platby vynesou právě požadovaných { $rate }.
    .short = { $xnpv }
answer-loss = Nevyplatí se: při sazbě { $rate } platby prodělají { $xnpv-size }{ $xirr-is ->
        [none] {""}
       *[other] ; jejich výnosové procento je { $xirr }
    }.
    .short = { $xnpv }
