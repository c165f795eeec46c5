name = Položka
planned = Plán
actual = Skutečnost
planned_quantity = Plánované množství
planned_price = Plánovaná cena
planned_revenue = Plánované tržby
option-favourable = příznivá
option-on-plan = podle plánu
option-adverse = nepříznivá

rule-revenue-variance = Hodnocení odchylky
    .how = vyšší výnosy jsou příznivé, nižší nepříznivé
rule-cost-variance = Hodnocení odchylky
    .how = nižší náklady jsou příznivé, vyšší nepříznivé
reason-nothing-sold = nic se neprodalo
reason-no-revenue = tržby jsou nulové
chart-bridge = Od plánu ke skutečnosti
chart-price = Cena
