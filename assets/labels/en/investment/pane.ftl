rate = Discount rate
    .help = The yearly return required, usually the average cost of capital.
    .symbol = i
repeat = Years
    .help = How many years in a row this line stands for.
flows = Cash flows
cash_flow = Cash flow
    .symbol = CFₜ
cumulative = Cumulative flow
discount_factor = Discount factor
    .symbol = vᵗ
npv = Net present value
    .help = NPV: how far today's value of the inflows exceeds that of the outflows.
    .symbol = NPV
verdict = Verdict
    .help = It follows the net present value alone.
option-accept = accept
option-indifferent = indifferent
option-reject = reject
irr = Internal rate of return
    .help = IRR: the rate at which the net present value is zero.
    .symbol = IRR
irr_status = Number of IRRs
    .help = Flows that change sign more than once may have several IRRs, or none.
    .none = none
    .single = one
    .multiple = several
irrs = All IRRs
irrs-rate = IRR
    .help = A rate at which the net present value is zero.
payback = Payback (years)
    .help = From when the total of the undiscounted flows stays at or above zero.
options = Options

rule-life = Life in years
    .how = the number of years in the table, repeats included
    .symbol = n
rule-verdict = Verdict
    .how = accept if the net present value is positive, reject if it is negative
rule-rate-count = Number of rates
    .how = how many rates give a net present value of zero
rule-last-year-short = Last year in the red
    .how = the last year that ends with a negative cumulative flow
rule-never-short = Payback
    .how = the cumulative flow is never negative
reason-no-flows = there are no cash flows
reason-no-rate = NPV is zero at no rate
reason-several-rates = NPV is zero at several rates; decide by NPV
reason-not-recovered = not recovered within the project's life
reason-nothing-invested = nothing is invested
reason-mean-not-positive = needs a positive expected value
fault-too-many-years = there may be at most 200 years in all
warning-two-rates = There are two IRRs, { $first } and { $second }. Decide by NPV.
warning-many-rates = There are several IRRs, from { $first } to { $second }. Decide by NPV.
chart-profile = NPV against the discount rate
chart-risk = Return against risk

answer-gain = Worth it: at { $rate } the project gains { $npv }{ $payback-is ->
        [positive] {" "}and pays back in { $payback }
       *[other] {""}
    }.
    .short = { $npv }
answer-even = On the edge: the project earns just the { $rate } required.
    .short = { $npv }
answer-loss = Not worth it: at { $rate } the project loses { $npv-size }{ $payback-is ->
        [none] {" "}and never pays back
       *[other] {""}
    }.
    .short = { $npv }
