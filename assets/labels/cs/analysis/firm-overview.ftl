sheet-title = Přehled podniku
sheet-name = Přehled podniku
sheet-purpose = Ukáže tržby, zisk, rentabilitu, likviditu, zadluženost a modely zdraví podniku v čase, s verdiktem a hlavními zjištěními. Enter na zjištění přejde k jeho číslu.
sheet-conventions =
    Čísla jsou z ostatních listů při výchozích volbách. Verdikt a zjištění se týkají posledního skutečného období.
    Nelze určit: chybí výkaz, nebo nelze spočítat žádný model a nic nevybočuje. Ohrožený: vlastní kapitál je záporný, nebo to říká většina z modelů Altman Z′, IN05 a Kralicek, je-li mezi nimi Altman nebo po dvou ztrátách v řadě. Sledovat: některé zjištění je vážné nebo k pozornosti. Jinak zdravý.
    Vážné: záporný vlastní kapitál, většina modelů v pásmu ohrožení, úrokové krytí pod 1 nebo ztráta dvě období po sobě.
    K pozornosti: některý model v ohrožení nebo není většina v prosperitě, zadluženost nad 80 %, úrokové krytí pod 3, běžná likvidita pod 1, ztráta nebo pokles tržeb o 10 % a více.
    Poznámky: zadluženost nad 60 %, běžná likvidita pod 1,5, činitel Du Pontova rozkladu za změnou ROE o bod a více a proč jsou Altman a Kralicek v různých pásmech.
    Jsou-li zobrazeny plánované roky, jedno zjištění říká, kam plán vede. Verdikt nemění.
sheet-pitfalls =
    Jde o orientační posouzení, ne o úvěrový rating. Nezná odvětví, vlastníky, zajištění ani události po rozvahovém dni.
    Meze odpovídají výrobě a obchodu. Maloobchod může dobře žít i s běžnou likviditou pod 1.

verdict = Verdikt
    .help = Orientační posouzení podle pevných pravidel, ne rating; vypíše je F1.
    .sound = zdravý
    .watch = sledovat
    .distress = ohrožený
    .unknown = nelze určit
latest_sales = Tržby
latest_net_profit = Čistý zisk
latest_roe = ROE
trends = Vývoj
net_profit =
    .usual = > 0
altman = Altman Z′
    .help = Prosperita nad 2,90, ohrožení pod 1,23.
    .usual = > 2,9
in05 = Index IN05
    .help = Prosperita nad 1,6, ohrožení pod 0,9.
    .usual = > 1,6
kralicek = Kralickova známka
    .help = 1 je nejlepší. Prosperita pod 2, ohrožení nad 3.
    .usual = < 2
zones = Pásma
findings = Zjištění
    .help = Od nejvážnějšího. Enter přejde k číslu.
area = Oblast
    .statements = výkazy
    .health = modely
    .debt = dluhy
    .liquidity = likvidita
    .profit = zisk
    .sales = tržby
    .plan = plán
level = Závažnost
    .serious = vážné
    .watch = pozor
    .note = poznámka
    .good = dobré
text = Zjištění
rule-verdict = Verdikt
    .how = ohrožený při záporném vlastním kapitálu nebo podle většiny modelů, je-li mezi nimi Altman nebo po dvou ztrátách v řadě; sledovat při vážném zjištění či zjištění k pozornosti; nelze určit, chybí-li výkaz
chart-scores = Modely zdraví

answer = { $verdict-is ->
        [sound] Podnik v období { $period } vypadá zdravě: modely jsou většinou v pásmu prosperity a nic nevybočuje.
        [watch] Podnik je v období { $period } třeba sledovat. Zjištění vyžadující pozornost: { $count }.
        [distress] Podnik v období { $period } jeví známky ohrožení. Zjištění vyžadující pozornost: { $count }.
       *[unknown] Podnik v období { $period } nelze posoudit: z výkazů příliš mnoho chybí.
    }
    .short = { $verdict }

## Findings

altman-said = { $altman_zone ->
        [safe] { $altman } (prosperita)
        [grey] { $altman } (šedá zóna)
        [distress] { $altman } (ohrožení)
       *[other] nelze určit
    }
in05-said = { $in05_zone ->
        [safe] { $in05 } (prosperita)
        [grey] { $in05 } (šedá zóna)
        [distress] { $in05 } (ohrožení)
       *[other] nelze určit
    }
kralicek-said = { $kralicek_zone ->
        [safe] { $kralicek } (prosperita)
        [grey] { $kralicek } (šedá zóna)
        [distress] { $kralicek } (ohrožení)
       *[other] nelze určit
    }
term-said = { $term ->
        [working-capital] pracovní kapitál
        [retained-profit] zadržený zisk
        [ebit] EBIT
        [equity-to-debt] vlastní kapitál k dluhům
       *[turnover] obrat aktiv
    }
subject-said = { $subject ->
        [equity] podíl vlastního kapitálu
        [payback] dobu splácení dluhu
        [cash-flow] cash flow z výkonů
       *[return] rentabilitu aktiv
    }
factor-said = { $factor ->
        [tax-burden] daň
        [interest-burden] úroky
        [ebit-margin] provozní marži
        [asset-turnover] obrat aktiv
       *[leverage] finanční páku
    }
finding-no-balance-sheet = Rozvaha chybí nebo není celá, takže podnik nemůže posoudit žádný model.
finding-no-income-statement = Chybí výkaz zisku a ztráty, takže podnik nemůže posoudit žádný model.
finding-only-totals = Některé součty nemají své části, takže některé ukazatele nejsou známy.
finding-models = Altman Z′ { altman-said }, IN05 { in05-said }, Kralicek { kralicek-said }.
finding-altman-kinder = Altman je mírnější než Kralicek: nejvíc bodů dává za { term-said }, kdežto Kralicek dává { $grade } za { subject-said }.
finding-kralicek-kinder = Kralicek je mírnější než Altman: dává { $grade } za { subject-said }, kdežto Altman dává nejméně bodů za { term-said }.
finding-negative-equity = Vlastní kapitál je záporný, { $equity }: dluhy převyšují majetek.
finding-heavy-debt = Cizí zdroje tvoří { $ratio } aktiv; na krytí ztrát zbývá málo vlastního kapitálu.
finding-high-debt = Cizí zdroje tvoří { $ratio } aktiv, více než obvyklých 60 %.
finding-moderate-debt = Zadlužení je přiměřené: cizí zdroje tvoří { $ratio } aktiv.
finding-interest-uncovered = EBIT nestačí na úroky; úrokové krytí je { $cover }.
finding-interest-thin = EBIT kryje úroky jen { $cover }krát.
finding-illiquid = Oběžná aktiva nekryjí krátkodobé dluhy; běžná likvidita je { $ratio }.
finding-low-liquidity = Běžná likvidita { $ratio } je pod obvyklou hodnotou 1,5.
finding-liquid = Oběžná aktiva kryjí krátkodobé dluhy { $ratio }krát.
finding-loss = Podnik má ztrátu { $loss }.
finding-losses = Podnik je ve ztrátě { $count } období po sobě, naposledy { $loss }.
finding-roe-rose = ROE vzrostla z { $before } na { $after }; nejvíc připadá na { factor-said } ({ $effect }).
finding-roe-fell = ROE klesla z { $before } na { $after }; nejvíc připadá na { factor-said } ({ $effect }).
finding-sales-rose = Tržby vzrostly o { $change }.
finding-sales-fell = Tržby klesly o { $change }.
finding-plan = Plán mění Altmanovo Z′ z { $before } na { $after } v roce { $period }.
finding-plan-distress = Podle plánu je podnik v roce { $period } u většiny modelů v ohrožení, s Altmanovým Z′ { $after }.
finding-plan-loss = Podle plánu je podnik poprvé ve ztrátě v roce { $period }, a to { $loss }.
