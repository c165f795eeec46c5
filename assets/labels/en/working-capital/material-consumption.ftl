sheet-title = Material consumption
sheet-name = Material consumption
sheet-purpose = Plans the use of materials from output and norms, or by indexing the last period's use.
sheet-conventions =
    The direct method adds up output × norm over all products. The index method moves the last period's use in step with output.
    Changes in norms and prices apply under both methods. A saving is a negative change in the norm.
sheet-pitfalls =
    The norm and the price must use the same unit. Exercises often give the norm in kilograms and the price of a tonne.

method = Method
    .help = From norms and output, or from the last period's use.
    .direct = direct
    .index = index
products = Products
products-name = Product
output = Output
    .symbol = Q
output_change = Change in output
    .help = Against the last period; a fall is negative.
name = Material
price =
    .help = Before the planned change, for the unit in which use is measured.
norms = Usage norm
    .help = The material for one unit of the product.
    .symbol = n
last_consumption = Last period's use
    .help = In physical units.
norm_change = Norm change
    .help = A saving of material is negative.
price_change = Price change

consumption = Planned consumption
quantity = Quantity
planned_price = Planned price
cost = Cost
share = Share
total_cost = Total cost
at_present_norms = Use at present norms

reason-nothing-consumed = nothing is consumed
chart-costs = Cost by material

answer = Materials will cost { $total_cost }{ $share-is ->
        [none] {""}
       *[other] , of which “{ $name }” makes up { $share }
    }.
    .short = { $total_cost }
