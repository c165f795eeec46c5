command-lab = Cvičebna: kurz úloh
    .hint = Cvičebna
command-glossary = Česko-anglický slovníček pojmů
command-lab-student = Cvičebna: jméno studenta…
command-lab-seed = Cvičebna: varianta zadání…
command-lab-reset = Cvičebna: smazat celý postup…
command-lab-open-pack = Otevřít sadu úloh od učitele…
command-lab-close-pack = Zavřít sadu úloh od učitele…
command-lab-draft = Založit úlohu z tohoto listu…
lab-found-exercise = Úloha: { $title }
lab-found-term = Pojem: { $name }
lab-resume = Relace obsahuje práci ve cvičebně; vrátíte se k ní klávesou F10.

## Keys

lab-keys = Klávesy
lab-keys-course = Pohyb mezi tématy a jejich úlohami
lab-keys-open = Otevřít úlohu
lab-keys-type = Psát odpověď: číslo nebo vzorec
lab-keys-pick = Vybrat z možností; také písmenem
lab-keys-submit = Odevzdat odpověď
lab-keys-edit = Upravit poslední odpověď
lab-keys-question = Přejít na jinou otázku
lab-keys-story = Posunout zadání
lab-keys-option = Změnit volbu; vypsat její možnosti
lab-keys-rows = Vložit a smazat řádek
lab-keys-undo = Zpět a znovu
lab-keys-general = Uložit, přepnout jazyk, skončit
lab-do-help = Nápověda
    .hint = Nápověda
lab-do-find = Najít úlohu, pojem nebo příkaz
    .hint = Najít
lab-do-as-model = Otevřít úlohu jako model k vyplnění
    .hint = Model
lab-do-student = Zadat jméno studenta
    .hint = Jméno
lab-do-seed = Zvolit variantu zadání
    .hint = Varianta
lab-do-reset-selected = Smazat postup ve vybrané úloze či tématu
    .hint = Smazat
lab-do-reset-all = Smazat celý postup
lab-do-open-pack = Otevřít sadu úloh od učitele
    .hint = Sada
lab-do-close-pack = Zavřít sadu úloh od učitele
lab-do-leave = Zpět k listům
    .hint = Zpět
lab-do-hint = Další rada
    .hint = Rada
lab-do-solution = Řešení s postupem
    .hint = Řešení
lab-do-way = Přepnout mezi odpověďmi a modelem
    .hint = Model
lab-do-check = Zkontrolovat model nebo odpověď
    .hint = Kontrola
lab-do-worksheet = Otevřít jako běžný list a zkoušet, co když
    .hint = Co když
lab-do-next = Další úloha
    .hint = Další
lab-do-previous = Předchozí úloha
lab-do-reset = Začít úlohu znovu
lab-do-course = Zpět na přehled kurzu
    .hint = Kurz

## The course

lab-about = Úlohy řešte v libovolném pořadí. Buď pište odpovědi, nebo podle zadání vyplňte list jako model. Práce je součástí relace: uložte ji klávesami Ctrl+S a tento soubor odevzdejte.
lab-chapters = Témata
lab-multiple-choice = Výběr z možností
lab-mark-solved = vyřešeno
lab-mark-aided = vyřešeno po nahlédnutí do řešení
lab-mark-started = rozpracováno
lab-not-started = nezačato
lab-right-of = správně { $part }/{ $whole }
lab-solved-of = Vyřešeno { $part }/{ $whole }
lab-attempts = { $count } { $count ->
        [one] pokus
        [few] pokusy
       *[other] pokusů
    }
lab-hints-taken = { $count } { $count ->
        [one] rada
        [few] rady
       *[other] rad
    }
lab-solutions-shown = { $count } { $count ->
        [one] zobrazené řešení
        [few] zobrazená řešení
       *[other] zobrazených řešení
    }
lab-student-unset = jméno zadáte přes F2
lab-seed-unset = základní; změní ji F3
lab-student-note = Toto jméno uvidí učitel při hodnocení vašeho souboru.
lab-seed-note = Vaše osobní číslo nebo jiný text určí ve všech úlohách vlastní hodnoty. Prázdné pole dává základní zadání.
lab-too-long = použijte nejvýše { $limit } znaků
lab-ask-seed = Jiná varianta má jiná čísla, proto se celý dosavadní postup smaže.
lab-ask-reset = Smazat postup v úloze „{ $title }“?
lab-ask-reset-chapter = Smazat postup ve všech úlohách tématu „{ $title }“?
lab-ask-reset-all = Smazat postup ve všech úlohách kurzu?
lab-answer-reset = Smazat
lab-nothing-to-reset = Tady není co mazat.
lab-pack-missing = Sada úloh chybí: { $cause }. Zavřete ji klávesami Ctrl+W.
lab-no-pack = Není otevřena žádná sada úloh od učitele.
lab-draft-title = Soubor pro novou sadu úloh
lab-draft-file = sada
lab-session-file = cvičení
lab-draft-exists = soubor už existuje; zvolte jiný název
lab-drafted = Zadání a radu přepište v textovém editoru: { $path }

## An exercise

lab-story = Úloha
lab-answers = Odpovědi
lab-explanation = Vysvětlení
lab-names = Názvy, které lze použít ve vzorci
lab-more-lines = { $count } { $count ->
        [one] řádek
        [few] řádky
       *[other] řádků
    }
lab-hint-number = Rada { $part }/{ $whole }:
lab-no-more-hints = Další rada už není; řešení ukáže Ctrl+E.
lab-how-figure = Napište číslo nebo vzorec, třeba 1000*1,05^3, a stiskněte Enter.
lab-how-percent = Napište procenta, třeba 12,5 nebo vzorec 50/400*100, a stiskněte Enter.
lab-how-date = Napište datum, třeba 1. 3. 2026, a stiskněte Enter.
lab-how-pick = Mezerník vybírá, Enter potvrdí: { $options }
lab-how-list = Vyberte šipkami nebo písmenem a potvrďte klávesou Enter.
lab-how-model = Vyplňte list podle zadání. Tab přejde dál, Ctrl+G list zkontroluje.
lab-right = Správně.
lab-already-right = Tato odpověď už je správně. Úlohu začnete znovu klávesami Ctrl+U.
lab-solved = Vyřešeno.
lab-solved-by-model = Vyřešeno modelem. Na otázky můžete odpovědět navíc.
lab-modelled = Vyřešeno: model odpovídá zadání. Jeho výsledky ukáže F9.
lab-to-mend = K opravě ({ $count }): { $list }
lab-no-model = Otázka s výběrem z možností nemá model.
lab-course-ends = Tímto směrem už v kurzu další úloha není.
lab-ask-reveal = Uvidíte tím odpovědi a u úlohy o tom zůstane záznam.
lab-answer-show = Ukázat
lab-ask-shared = Tabulku „{ $table }“ sdílejí i další listy relace. Řádky úlohy ji přepíší; původní vrátí Ctrl+Z.
lab-opened = Měňte vstupy a sledujte výsledky. Do cvičebny se vrátíte klávesou F10.
