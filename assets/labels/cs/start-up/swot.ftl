sheet-title = Bodovaná SWOT analýza
sheet-name = SWOT analýza
sheet-purpose = Zváží silné a slabé stránky, příležitosti a hrozby a ukáže, ke které strategii vedou.
sheet-conventions =
    Body faktoru jsou váha × intenzita. Bilance leží mezi −5 a 5 a nulová se počítá jako příznivá.
sheet-pitfalls =
    Učebnice faktory jen vyjmenovávají; bodování je běžné rozšíření a stojí na vašem úsudku.
    Silné a slabé stránky může podnik změnit sám, příležitosti a hrozby přicházejí zvenčí.

factors = Faktory
name = Faktor
quadrant = Kvadrant
    .strength = silná stránka
    .weakness = slabá stránka
    .opportunity = příležitost
    .threat = hrozba
score = Intenzita
    .help = Od 1 do 5: jak silně faktor působí, ať v dobrém, či ve zlém.
    .symbol = b

strategy = Strategie
    .expand = ofenzivní (SO)
    .defend = defenzivní (ST)
    .improve = zlepšení (WO)
    .retreat = ústup (WT)
internal_balance = Vnitřní bilance
    .help = Silné stránky proti slabým, od −5 do 5.
external_balance = Vnější bilance
    .help = Příležitosti proti hrozbám, od −5 do 5.
quadrants = Kvadranty
points = Body
top_factor = Hlavní faktor
internal_weight = Váha vnitřních faktorů
external_weight = Váha vnějších faktorů

rule-strategy = Strategie
    .how = SO, není-li žádná bilance záporná; ST, je-li záporná jen vnější; WO, jen vnitřní; WT, obě
reason-no-factors = žádné faktory
reason-empty-side = na této straně není žádný faktor s váhou
chart-points = Faktory a jejich body
chart-strengths = Silné stránky
chart-weaknesses = Slabé stránky
chart-opportunities = Příležitosti
chart-threats = Hrozby

answer = { $strategy-is ->
        [expand] Expandujte: převažují silné stránky a příležitosti
        [defend] Braňte se: silnými stránkami čelte převažujícím hrozbám
        [improve] Zlepšujte se: odstraňte slabé stránky, abyste využili příležitosti
       *[retreat] Ustupte, nebo záměr změňte: převažují slabé stránky a hrozby
    }.
    .short = { $strategy }
