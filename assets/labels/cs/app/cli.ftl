cli-error = chyba
cli-wants-assignment = „{ $text }“ nemá tvar KLÍČ=HODNOTA
cli-wants-quotes = „{ $text }“ nemá tvar KLÍČ=HODNOTA; číslo pište bez mezer, nebo v uvozovkách
cli-point-is-decimal = „{ $text }“ se čte jako { $number }, protože tečka je zde desetinná; tisíce pište bez ní
cli-see-list = { $cause }; listy vypíše rozvaha list
cli-see-describe = { $cause }; co znamenají, vypíše rozvaha describe { $sheet }
cli-is-sheet = „{ $name }“ je list: otevře jej rozvaha --sheet { $name }, spočítá rozvaha calc { $name }
and-more = a další: { $count }
describe-required = povinné
describe-optional = nepovinné
describe-default = výchozí { $value ->
        [true] ano
        [false] ne
       *[other] { $value }
    }
describe-per-row = pro každý řádek { $table }
describe-picks = název řádku z { $table }
cli-output-is-input = výstup by přepsal vstupní soubor
cli-unknown-command = „{ $name }“ není příkaz ani soubor
terminal-missing = pracovní stůl potřebuje terminál; bez něj použijte calc nebo report (viz rozvaha --help)
describe-most-rows = nejvýše { $limit } řádků
cli-law-unused = tento příkaz volbu --law nepoužívá
cli-stdin = standardní vstup
cli-at-stdout = standardní výstup: { $cause }
cli-with-table-column = { $cause }; rozhodne --table-column KLÍČ=SLOUPEC
describe-kind =
    .money = částka
    .number = číslo
    .percent = procento
    .integer = celé číslo
    .date = datum
    .choice = volba
    .flag = ano/ne
    .text = text
    .table = tabulka
