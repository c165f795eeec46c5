sheet-title = Alokace nákladů středisek
sheet-name = Náklady středisek
sheet-purpose = Předá náklady pomocných středisek dál, krok za krokem a každé podle vlastního klíče, a spočítá sazby středisek, která je přijala.
sheet-conventions =
    Kroky běží v pořadí řádků. Každý dělí zůstatek, který středisko právě má, a klíč odesílatele se nepočítá.
    Střediskem může být i divize, výrobek nebo prázdné sběrné místo.
sheet-pitfalls =
    Na pořadí záleží. Začněte střediskem, které slouží nejvíce ostatním.
    Co se vrátí do vyprázdněného střediska, tam zůstane. Opakováním kroků se blížíte řešení soustavou rovnic.
    Společnou sazbu více středisek získáte, když je všechna odešlete do prázdného řádku.
    Klíč jako příkon × hodiny zadejte už vynásobený. Na výrobky náklady přenese přirážková kalkulace.

centres = Střediska
name = Středisko
primary_costs = Prvotní náklady
activity = Objem výkonů
    .help = Např. strojové hodiny nebo zakázky. Bez něj se nepočítá sazba.
steps = Kroky alokace
sender = Ze střediska
    .help = Název střediska přesně podle tabulky středisek.
share = Dělená část
    .help = Kolik ze svého současného zůstatku středisko předá.
keys = Klíč
    .help = Např. hodiny, zaměstnanci nebo plocha přijímajícího střediska.
    .symbol = k

totals = Náklady středisek
received = Druhotné náklady
passed_on = Předáno dál
final_costs = Náklady po alokaci
activity_rate = Sazba na výkon
transfers = Přeúčtování
amount = Rozděleno
key_total = Součet klíče
allocated = Přiřazeno
left_in_senders = Zbývá u předávajících
    .help = Náklady, které zůstaly ve střediscích, jež něco předávala.
balance = Zůstatek před krokem

rule-no-key = Bez klíče
    .how = všechny klíče jsou nulové, takže se nic nepřesouvá
reason-no-key = chybí klíč; nic se nepřesunulo
warning-no-key = { $name }: krok nemá klíč, a tak nic nepřesunul.
chart-centres = Před alokací a po ní

answer = Z { $total_costs } nese po alokaci nejvíce středisko „{ $name }“, { $most }{ $left_in_senders-is ->
        [positive] ; u předávajících zbývá { $left_in_senders }
       *[other] {""}
    }.
    .short = { $total_costs }
