sheet-title = Horizontal analysis
sheet-name = Horizontal analysis
sheet-purpose = Shows how far every line of the statements moved over time, in money and in percent.
sheet-conventions =
    Growth is divided by the absolute value of the base, so a shrinking loss is growth. An index is 1 + growth.
    The first period has nothing to be compared with. The headline results are those of the last period.
sheet-pitfalls =
    Some textbooks divide by a negative base, which makes an improvement look like a decline.
    Growth from zero has no percentage, although it is sometimes printed as 0 %.

compare_with = Compare with
    .help = The previous period gives chained changes, the first a fixed base.
    .previous = previous period
    .first = first period

sales_growth = Sales growth
    .help = The last period against its base.
assets_growth = Asset growth
    .help = The last period against its base.
profit_growth = Net profit growth
    .help = The last period against its base.
changes = Absolute changes
growth = Relative changes

reason-zero-base = the base is zero
chart-since-previous = Growth on the previous period
chart-since-first = Growth since the first period
chart-index = Index, first period = 100 %

sales-growth-told = { $sales_growth-is ->
        [none] sales cannot be compared
       *[other] sales changed by { $sales_growth }
    }
assets-growth-told = { $assets_growth-is ->
        [none] assets cannot be compared
       *[other] assets changed by { $assets_growth }
    }
profit-growth-told = { $profit_growth-is ->
        [none] net profit cannot be compared
       *[other] net profit changed by { $profit_growth }
    }
answer = In { $period }, { sales-growth-told }, { assets-growth-told } and { profit-growth-told }.
    .short = { $lead }
