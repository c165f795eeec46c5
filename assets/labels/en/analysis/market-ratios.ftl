sheet-title = Capital-market ratios
sheet-name = Market ratios
sheet-purpose = Gives profit and equity for one share, and sets them against its price and dividend.
sheet-conventions =
    Only net profit and equity are read from the statements. Figures per share are in crowns, and market capitalisation in the unit of the statements.
    A loss has no P/E and no payout ratio. The headline results are those of the last period.
sheet-pitfalls =
    The usual slip is profit in thousands against a price in crowns. Check the unit of the statements.
    The dividend is used as typed. One net of withholding tax understates the payout.

unit = Statement unit in CZK
    .help = 1000 if the statements are in thousands, 1 if they are in crowns.
share_count = Ordinary shares
    .help = The number of shares in each period.
share_price = Share price
    .help = In crowns a share.
    .symbol = P
dividend = Dividend per share
    .help = In crowns, before withholding tax.

history = Per-share figures
eps = Earnings per share
    .help = Net profit in crowns / the number of shares.
    .symbol = EPS
price_earnings = P/E
    .help = Share price / earnings per share.
payout_ratio = Payout ratio
    .help = Dividend / earnings per share.
retention_ratio = Retention ratio
    .help = The part of profit that stays in the firm.
dividend_yield = Dividend yield
    .help = Dividend / share price.
book_value_per_share = Book value per share
    .help = Equity in crowns / the number of shares.
price_to_book = P/BV
    .help = Share price / book value per share.
market_cap = Market capitalisation
    .help = Price × shares, in the unit of the statements.

warning-check-unit = P/BV comes to { $ratio }; check the unit of the statements.
chart-per-share = Earnings and dividend per share
chart-multiples = Market multiples

answer = In { $period }, a share earns { $eps }{ $price_earnings-is ->
        [none] {""}
       *[other] , and its price is { $price_earnings } times that
    }.
    .short = { $eps }
