sheet-title = Optimální zůstatek peněz
sheet-name = Optimální zůstatek
sheet-purpose = Vyváží náklady na získání peněz a úrok ušlý jejich držbou: Baumolův model pro stálé výdaje, Millerův-Orrův pro náhodné toky.
sheet-conventions =
    Denní sazba je roční sazba dělená počtem dní v roce, bez úroků z úroků.
    Náklady držby zahrnují i úrok ušlý z minimálního zůstatku.
sheet-pitfalls =
    Zadává se směrodatná odchylka denního salda, ne jeho rozptyl.
    Bod návratu leží ve třetině pásma mezi dolní a horní mezí, ne v jeho středu.

model = Model
    .help = Baumol pro rovnoměrné výdaje, Miller-Orr pro náhodné příjmy a výdaje.
    .baumol = Baumol
    .miller-orr = Miller-Orr
annual_need = Roční potřeba peněz
    .help = Kolik peněz se za rok rovnoměrně vydá.
    .symbol = T
daily_deviation = Odchylka denního salda
    .help = Směrodatná odchylka denních příjmů minus výdajů.
    .symbol = σ
transfer_cost = Náklady na jeden převod
    .help = Poplatek za jeden prodej či nákup papírů bez ohledu na částku.
    .symbol = b
interest_rate =
    .help = Výnos, o který podnik držbou peněz přichází.

top_up = Optimální doplnění
    .help = O kolik převod zvedne peníze nad minimální zůstatek.
    .symbol = C*
target_balance = Zůstatek po převodu
    .help = V Millerově-Orrově modelu bod návratu.
upper_limit = Horní mez
    .help = Při tomto zůstatku se peníze nad bod návratu uloží do papírů.
    .symbol = H
average_balance = Průměrný zůstatek
transfers = Převodů za rok
days_between = Dní mezi převody
transaction_cost = Náklady na převody
holding_cost = Náklady držby peněz
total_cost = Celkové roční náklady

reason-free-holding = držba peněz nic nestojí
reason-miller-orr-only = jen v Millerově-Orrově modelu
chart-top-up = Doplnění
chart-costs = Náklady podle výše doplnění

answer = { $model-is ->
        [baumol] Doplňujte { $top_up } jednou za { $days_between }
       *[miller-orr] Při poklesu na { $minimum_cash } nebo vzrůstu na { $upper_limit } vraťte zůstatek na { $target_balance }
    }; ročně to stojí { $total_cost }.
    .short = { $top_up }
