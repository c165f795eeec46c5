sheet-title = Ekonomická přidaná hodnota
sheet-name = EVA
sheet-purpose = Spočítá zisk, který zbude po zaplacení cizího i vlastního kapitálu, a EBIT, který na to právě stačí.
sheet-conventions =
    Kapitál se váží účetními hodnotami. NOPAT je EBIT × (1 − sazba daně), a to i při ztrátě.
    V období, kde má stavebnicová metoda aspoň jednu sazbu, nahradí jejich součet zadané náklady vlastního kapitálu.
    Hlavní výsledky patří poslednímu období.
sheet-pitfalls =
    Obě EVA se při výchozích volbách shodují jen tehdy, je-li daň přesně sazba × zisk před zdaněním.
    Neuvádějí-li výkazy úvěry zvlášť, je dluh nulový, ale úroky se počítají. EVA je pak správně, WACC vychází příliš vysoké.

cost_of_equity = Náklady vl. kapitálu
    .help = Výnos, který žádají vlastníci; platí, kde stavebnicová metoda nemá sazby.
    .symbol = rₑ
build_up = Stavebnicová metoda
    .help = Bezriziková sazba a přirážky za velikost, riziko, stabilitu a strukturu.
build_up-name = Složka
rates = Sazba
    .help = Součet sazeb období nahradí náklady vlastního kapitálu.
cost_of_debt = Úroková míra dluhu
    .help = Před zdaněním. Je-li prázdná, použijí se nákladové úroky z výkazů.
debt_basis = Pojetí dluhu
    .help = Všechny úvěry a dluhopisy, nebo dlouhodobé závazky a úvěry.
    .loans = úvěry
    .long-term = dlouhodobé dluhy

eva_entity = EVA (z NOPAT)
    .help = NOPAT − náklady kapitálu; kladná znamená tvorbu hodnoty.
eva_equity = EVA (pro vlastníky)
    .help = Čistý zisk − požadovaný výnos vlastního kapitálu.
history = Vývoj EVA
nopat = NOPAT
    .help = Provozní zisk po zdanění: EBIT × (1 − sazba daně).
capital = Investovaný kapitál
    .help = Vlastní kapitál + dluh.
    .symbol = C
equity_rate = Náklady vl. kapitálu
    .symbol = rₑ
debt_rate = Náklady dluhu
    .help = Před zdaněním: zadaná míra, jinak nákladové úroky / dluh.
wacc = WACC
    .help = Vážené průměrné náklady kapitálu.
capital_charge = Náklady kapitálu
    .help = Požadovaný výnos vlastníků + úroky po zdanění.
spread = Hodnotové rozpětí
    .help = ROE − náklady vlastního kapitálu.
required_ebit = Potřebný EBIT
    .help = EBIT, při němž je EVA právě nula.
debt = Dluh
    .symbol = D

warning-interest-without-debt = { $period }: výkazy mají úroky, ale žádný dluh, takže WACC vychází příliš vysoké.
chart-spread = ROE a požadovaný výnos

answer-gain = V období { $period } vydělal podnik o { $eva_equity } (v jednotce výkazů) více, než vlastníci požadují.
    .short = { $eva_equity }
answer-loss = V období { $period } vydělal podnik o { $eva_equity-size } (v jednotce výkazů) méně, než vlastníci požadují.
    .short = { $eva_equity }
