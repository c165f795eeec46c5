price = Purchase price
    .help = The price of the asset without VAT.
apr = APR
    .help = The annual percentage rate of charge: interest and all fees.
payment_count = Number of payments
fault-above-price = the amount cannot exceed the purchase price
warning-rounded-term = { $value } is not a whole number of periods, so the results are for { $count } ({ $used }). For a loan with exact dates, use the worksheet loan-contract.
