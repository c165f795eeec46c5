name = Položka
net_profit = Čistý zisk
net_cash_flow = Čisté cash flow
operating_cash_flow = Provozní cash flow
investing_cash_flow = Investiční cash flow
financing_cash_flow = Finanční cash flow
tax = Daň
