price = Pořizovací cena
    .help = Cena majetku bez DPH.
apr = RPSN
    .help = Roční procentní sazba nákladů: úroky i všechny poplatky.
payment_count = Počet splátek
fault-above-price = částka nesmí být vyšší než pořizovací cena
warning-rounded-term = { $value } není celý počet období, výsledky proto platí pro { $count } ({ $used }). Úvěr s přesnými daty spočítá list loan-contract.
