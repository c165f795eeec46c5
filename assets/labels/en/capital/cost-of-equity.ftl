sheet-title = Cost of equity
sheet-name = Cost of equity
sheet-purpose = Estimates the return that owners require: from dividends, by CAPM, or built up from premiums.
sheet-conventions =
    The dividend is paid once a year and grows at one rate for ever.
    Relevering the beta assumes a riskless debt of constant size.
sheet-pitfalls =
    Textbooks take the stated dividend as next year's even when it was last year's. Strictly, that calls for “just paid”.
    Retained earnings are not free; they only bear no issue costs.
    Unlike interest, dividends save no tax.
    For a firm without traded shares, enter the whole payout as the dividend and the paid-in capital as the price.

method = Method
    .help = From dividends and the share price, from market risk, or from premiums.
    .dividend = dividend model
    .capm = CAPM
    .build-up = build-up
dividend = Dividend
    .help = The yearly dividend on one share.
    .symbol = D
dividend_timing = The dividend is
    .help = A dividend just paid is first raised by a year's growth.
    .next-year = due in a year
    .just-paid = just paid
price = Share price
    .help = What one share sells for today.
    .symbol = P
issue_cost = Issue costs
    .help = For one new share.
    .symbol = F
growth = Dividend growth
    .help = A constant yearly rate; 0 % for preferred shares.
    .symbol = g
risk_free_rate = Risk-free rate
    .help = Usually the yield of long government bonds.
    .symbol = r_f
market_premium = Market risk premium
    .help = The market's return less the risk-free rate.
    .symbol = MRP
beta = Beta
    .help = The share's own beta, or an unlevered one if debt to equity is typed.
    .symbol = β
debt_to_equity = Debt / equity
    .help = At zero, the beta is used as it is.
    .symbol = D/E
premiums = Risk premiums
premiums-name = Premium
    .help = Such as for size, business risk or financial stability.
rate = Rate

retained_earnings_cost = Cost of retained earnings
    .help = As for new shares, but without the issue costs.
dividend_yield = Dividend yield
levered_beta = Levered beta
    .symbol = β_L
risk_premium = Total risk premium
next_dividend = Next year's dividend
    .symbol = D₁

reason-zero-price = the price is zero
chart-parts = Parts of the cost of equity
chart-issue = Issuing
chart-market = Market risk
chart-total = Total

answer = Owners require { $equity_cost } a year{ $method-is ->
        [dividend] , of which { $dividend_yield } is the dividend yield
       *[other] , of which { $risk_premium } is for risk
    }.
    .short = { $equity_cost }
