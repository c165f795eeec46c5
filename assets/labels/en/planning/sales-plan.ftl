sheet-title = Sales plan
sheet-name = Sales plan
sheet-purpose = Projects the sales so far to a full year, and from that plans the next year by product and market.
sheet-conventions =
    Sales are even through the year. The changes in quantity and price are against this year as expected, and they compound.
    Rows with exactly the same product name are subtotalled.
sheet-pitfalls =
    A seasonal firm should enter, as the months elapsed, 12 × the share of a year's sales that it usually has by now.
    Totals of volume mean something only in a common unit.

months_elapsed = Months elapsed
    .help = How many months of this year the sales so far cover.
    .symbol = m
lines = Sales
product = Product
    .help = Rows with the same name are subtotalled.
market = Market
    .help = A region or a customer; may be blank.
revenue = Revenue so far
quantity = Quantity so far
    .symbol = Q
volume_change = Volume change
    .help = Next year against this one.
price_change = Price change
    .help = Next year against this one.

by_line = Plan by line
by_product = Plan by product
average_price = Average price
    .symbol = p
expected_quantity = Expected quantity
expected_revenue = Expected revenue
expected_sales = Sales this year
    .help = The revenue so far, projected to a full year.
planned_sales = Planned sales
sales_increase = Increase in sales
sales_growth = Sales growth
expected_volume = Volume this year
planned_volume = Planned volume
volume_increase = Increase in volume
volume_growth = Volume growth

reason-no-base = there are no sales to compare with
chart-sales = Sales this year and next

answer = Next year's sales are planned at { $planned_sales }{ $sales_growth-is ->
        [positive] , { $sales_growth } above this year's
        [negative] , { $sales_growth-size } below this year's
       *[other] {""}
    }.
    .short = { $planned_sales }
