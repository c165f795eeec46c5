price = Purchase price
    .help = The price of the asset without VAT.
apr = APR
    .help = The annual percentage rate of charge: interest and all fees.
payment_count = Number of payments
fault-above-price = the amount cannot exceed the purchase price
