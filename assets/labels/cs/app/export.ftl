export-workbook-failed = sešit se nepodařilo sestavit: { $cause }
export-workbook-on-terminal = sešit nelze vypsat na terminál; přidejte -o SOUBOR.xlsx
