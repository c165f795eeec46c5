sheet-title = Struktura dluhů a krytí majetku
sheet-name = Krytí majetku
sheet-purpose = Ověří, zda dlouhodobý majetek kryjí dlouhodobé zdroje: čistý pracovní kapitál, nebo nekrytý dluh.
sheet-conventions =
    Všechny částky jsou účetní hodnoty k témuž dni. Dlouhodobé je to, co je splatné za více než rok.
    Čistý pracovní kapitál se počítá z oběžného majetku, i když se aktiva a pasiva nerovnají.
sheet-pitfalls =
    Starší rozvahy uvádějí bankovní úvěry mimo závazky; rozdělte je podle splatnosti.
    Velký přebytek je bezpečný, ale drahý, protože dlouhodobý kapitál stojí víc.
    Nekrytý dluh znamená, že část dlouhodobého majetku stojí na krátkodobých zdrojích.

fixed_assets = Dlouhodobý majetek
    .help = V zůstatkových cenách.
    .symbol = DM
current_assets = Oběžný majetek
    .help = Zásoby, pohledávky a peníze.
    .symbol = OA
permanent_current_assets = Z toho trvale vázaný
    .help = Pojistná zásoba, dlouhodobé pohledávky a podobně.
equity = Vlastní kapitál
    .help = Může být i záporný.
long_term_debt = Dlouhodobé dluhy
    .help = Dlouhodobý cizí kapitál včetně úvěrů a rezerv.
short_term_debt = Krátkodobé dluhy
    .help = Krátkodobý cizí kapitál včetně bankovních úvěrů.

net_working_capital = Čistý pracovní kapitál
    .symbol = ČPK
uncovered_debt = Nekrytý dluh
    .help = Oč krátkodobé dluhy převyšují oběžný majetek.
long_term_surplus = Přebytek dlouhodob. zdrojů
    .help = Čistý pracovní kapitál nad trvale vázaný oběžný majetek.
financing = Způsob financování
    .conservative = konzervativní
    .matched = vyrovnaný
    .aggressive = agresivní
    .uncovered = nekrytý dluh
long_term_capital = Dlouhodobý kapitál
fixed_asset_cover = Krytí dlouhodobými zdroji
    .help = Dlouhodobý kapitál k dlouhodobému majetku; má být aspoň 1.
equity_cover = Krytí vlastním kapitálem
    .help = Vlastní kapitál k dlouhodobému majetku.
debt_ratio = Celková zadluženost
    .help = Všechny dluhy k aktivům.
short_term_share = Podíl krátkodobých dluhů
balance_gap = Rozdíl aktiv a pasiv
total_assets = Aktiva celkem
    .symbol = A
total_debt = Dluhy celkem

rule-financing = Způsob financování
    .how = nekrytý dluh při záporném pracovním kapitálu; jinak konzervativní, vyrovnaný či agresivní při kladném, nulovém či záporném přebytku
fault-above-current-assets = nesmí převýšit oběžný majetek
warning-unbalanced = Aktiva a pasiva se liší o { $gap }.
chart-balance = Majetek a jeho zdroje
chart-assets = Aktiva
chart-sources = Pasiva
chart-permanent = Trvalý oběžný
chart-fluctuating = Kolísavý oběžný

answer = { $financing-is ->
        [conservative] Dlouhodobý kapitál kryje všechen trvale vázaný majetek a ještě zbývá { $long_term_surplus }
        [matched] Dlouhodobý kapitál kryje trvale vázaný majetek přesně
        [aggressive] Dlouhodobý majetek je kryt, ale trvale vázaný oběžný majetek za { $long_term_surplus-size } financují krátkodobé dluhy
       *[uncovered] Dlouhodobý majetek za { $uncovered_debt } financují krátkodobé dluhy
    }.
    .short = { $financing }
