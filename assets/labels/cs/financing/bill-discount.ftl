sheet-title = Eskont směnek, faktoring a forfaiting
sheet-name = Eskont a faktoring
sheet-purpose = Ukáže, kolik vynese prodej směnek nebo pohledávek před splatností a co tyto peníze stojí.
sheet-conventions =
    Diskont se sráží předem, i u faktoringu, a počítá se z financované části. Provize je z celé částky a nezávisí na době.
    První den se počítá, poslední ne. Roční náklad je jednoduchá sazba.
sheet-pitfalls =
    Diskont se počítá ze jmenovité hodnoty, a skutečný náklad je proto vyšší než sazba.
    Součet úrokových čísel dělený dělitelem dává diskont, jen nemá-li žádná směnka vlastní sazbu.
    Banky většinou počítají ACT/360. Provize bývá jednorázová, i když ji učebnice označí p.a.
    Směnečnou částku včetně úroku dodavatele spočítá list Úročení jednoduchým úročením.

rate = Diskontní sazba p.a.
    .help = Platí pro všechny řádky bez vlastní sazby.
    .symbol = d
discount_date = Datum eskontu
    .help = Den prodeje; netřeba, mají-li všechny řádky zadány dny.
commission_rate = Provize
    .help = Jednorázový podíl z celé částky, ne roční sazba.
fee_per_bill = Poplatek za doklad
    .help = Pevná částka za každý řádek.
advance_share = Výše zálohy
    .help = U směnek a forfaitingu 100 %, u faktoringu obvykle 70–90 %.
bills = Směnky a pohledávky
name = Označení
amount = Jmenovitá hodnota
    .symbol = S
due_date = Datum splatnosti
days = Dny do splatnosti
    .help = Jsou-li zadány, datum splatnosti se nepoužije.
own_rate = Vlastní sazba
    .help = Roční diskontní sazba jen pro tento řádek.

proceeds = Připsáno na účet
total_discount = Diskont celkem
annual_cost = Skutečný roční náklad
    .help = Diskont a poplatky k vyplacené částce, jako jednoduchá roční sazba.
total_charges = Provize a poplatky
face_total = Jmenovitá hodnota
retained = Doplatek ve splatnosti
    .help = Část, kterou faktor vyplatí, až odběratel zaplatí.
interest_numbers = Součet úrokových čísel
interest_divisor = Úrokový dělitel
    .help = Dny v roce dělené sazbou v procentech.
    .symbol = ÚD
breakdown = Rozpis
days_left = Dny
    .help = Dny do splatnosti.
    .symbol = t
interest_number = Úrokové číslo
    .help = Financovaná částka × dny / 100.
    .symbol = ÚČ
discount = Diskont
    .symbol = D
charges = Provize a poplatek
cash = Vyplaceno
cash_years = Časově vážená výplata

reason-nothing-advanced = žádné peníze se neposkytují na žádnou dobu
fault-already-due = splatnost nemůže předcházet datu eskontu
warning-negative-cash = V řádku { $row } jsou diskont a poplatky vyšší než záloha.
chart-by-bill = Výplata a srážky

answer = Z { $face_total } dostanete ihned { $proceeds }{ $annual_cost-is ->
        [none] {""}
       *[other] ; tyto peníze stojí { $annual_cost } ročně
    }.
    .short = { $proceeds }
