export-workbook-failed = the workbook could not be built: { $cause }
export-workbook-on-terminal = a workbook cannot be shown on a terminal; add -o FILE.xlsx
