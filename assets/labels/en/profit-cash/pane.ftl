name = Item
net_profit = Net profit
net_cash_flow = Net cash flow
operating_cash_flow = Operating cash flow
investing_cash_flow = Investing cash flow
financing_cash_flow = Financing cash flow
tax = Tax
