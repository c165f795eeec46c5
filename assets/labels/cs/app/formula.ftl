formula-too-long = vzorec smí mít nejvýše { $limit } znaků
formula-too-deep = vzorec smí mít nejvýše { $limit } úrovní
formula-unfinished = vzorec není dokončený
formula-unexpected = na pozici { $position } nelze přečíst „{ $text }“
formula-division-by-zero = vzorec dělí nulou
formula-no-real-value = vzorec nemá reálnou hodnotu
formula-too-large = hodnota vzorce je příliš velká
