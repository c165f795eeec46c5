sheet-title = Overview of the firm
sheet-name = Firm overview
sheet-purpose = Shows a firm's sales, profit, returns, liquidity, debt and health models over the years, with a verdict and what stands out. Enter on a finding goes to its figure.
sheet-conventions =
    The figures are those of the other worksheets with their default options. The verdict and the findings are about the last actual period.
    Unknown: a statement is missing, or no model can judge and nothing is amiss. Distress: equity is negative, or most of Altman Z′, IN05 and Kralicek say so, with Altman among them or after two losses running. Watch: a finding is serious or to watch. Otherwise sound.
    Serious: negative equity, most models in distress, interest cover below 1, or a loss in two periods running.
    To watch: a model in distress or no majority safe, a debt ratio above 80 %, interest cover below 3, a current ratio below 1, a loss, or sales down by 10 % or more.
    Notes: a debt ratio above 60 %, a current ratio below 1.5, the Du Pont factor behind a change in ROE of a point or more, and why Altman and Kralicek are in different zones.
    With planned years shown, one finding says where the plan leads. It does not change the verdict.
sheet-pitfalls =
    This is a screening, not a credit rating. It knows nothing of the industry, the owners, collateral or what happened after the balance sheet date.
    The limits suit manufacturing and trade. A retailer may live well with a current ratio below 1.

verdict = Verdict
    .help = A screening by stated rules, not a credit rating; F1 lists them.
    .sound = sound
    .watch = watch
    .distress = distress
    .unknown = unknown
latest_sales = Sales
latest_net_profit = Net profit
latest_roe = ROE
trends = Over the years
net_profit =
    .usual = > 0
altman = Altman Z′
    .help = Safe above 2.90, distress below 1.23.
    .usual = > 2.9
in05 = IN05 index
    .help = Safe above 1.6, distress below 0.9.
    .usual = > 1.6
kralicek = Kralicek's grade
    .help = 1 is best. Safe below 2, distress above 3.
    .usual = < 2
zones = Zones
findings = Findings
    .help = The most serious first. Enter goes to the figure.
area = Area
    .statements = statements
    .health = models
    .debt = debt
    .liquidity = liquidity
    .profit = profit
    .sales = sales
    .plan = plan
level = Level
    .serious = serious
    .watch = watch
    .note = note
    .good = good
text = Finding
rule-verdict = Verdict
    .how = distress if equity is negative or most models say so, with Altman among them or after two losses running; watch if a finding is serious or to watch; unknown if a statement is missing
chart-scores = Health models

answer = { $verdict-is ->
        [sound] The firm looks sound in { $period }: the models are mostly safe and nothing calls for attention.
        [watch] The firm bears watching in { $period }. Findings that call for attention: { $count }.
        [distress] The firm shows signs of distress in { $period }. Findings that call for attention: { $count }.
       *[unknown] The firm cannot be judged in { $period }: too much of its statements is missing.
    }
    .short = { $verdict }

## Findings

altman-said = { $altman_zone ->
        [safe] { $altman } (safe)
        [grey] { $altman } (grey)
        [distress] { $altman } (distress)
       *[other] cannot judge
    }
in05-said = { $in05_zone ->
        [safe] { $in05 } (safe)
        [grey] { $in05 } (grey)
        [distress] { $in05 } (distress)
       *[other] cannot judge
    }
kralicek-said = { $kralicek_zone ->
        [safe] { $kralicek } (safe)
        [grey] { $kralicek } (grey)
        [distress] { $kralicek } (distress)
       *[other] cannot judge
    }
term-said = { $term ->
        [working-capital] working capital
        [retained-profit] retained profit
        [ebit] EBIT
        [equity-to-debt] equity against debt
       *[turnover] asset turnover
    }
subject-said = { $subject ->
        [equity] the share of equity
        [payback] the time to repay debt
        [cash-flow] cash flow on output
       *[return] the return on assets
    }
factor-said = { $factor ->
        [tax-burden] tax
        [interest-burden] interest
        [ebit-margin] the operating margin
        [asset-turnover] asset turnover
       *[leverage] leverage
    }
finding-no-balance-sheet = The balance sheet is missing or lacks a side, so no model can judge the firm.
finding-no-income-statement = The income statement is missing, so no model can judge the firm.
finding-only-totals = Some totals come without their parts, so some figures are unknown.
finding-models = Altman Z′ { altman-said }, IN05 { in05-said }, Kralicek { kralicek-said }.
finding-altman-kinder = Altman is kinder than Kralicek: it gives the most points for { term-said }, while Kralicek gives a { $grade } for { subject-said }.
finding-kralicek-kinder = Kralicek is kinder than Altman: it gives a { $grade } for { subject-said }, while Altman gives the fewest points for { term-said }.
finding-negative-equity = Equity is negative, { $equity }: the debts exceed the assets.
finding-heavy-debt = Liabilities are { $ratio } of assets, so little equity is left to absorb a loss.
finding-high-debt = Liabilities are { $ratio } of assets, above the usual 60 %.
finding-moderate-debt = Debt is moderate: liabilities are { $ratio } of assets.
finding-interest-uncovered = EBIT does not cover the interest; the cover is { $cover }.
finding-interest-thin = EBIT covers the interest only { $cover } times.
finding-illiquid = Current assets do not cover current liabilities; the ratio is { $ratio }.
finding-low-liquidity = The current ratio of { $ratio } is below the usual 1.5.
finding-liquid = Current assets cover current liabilities { $ratio } times.
finding-loss = The firm made a loss of { $loss }.
finding-losses = The firm has made a loss for { $count } periods running, last of { $loss }.
finding-roe-rose = ROE rose from { $before } to { $after }; { factor-said } moved it the most ({ $effect }).
finding-roe-fell = ROE fell from { $before } to { $after }; { factor-said } moved it the most ({ $effect }).
finding-sales-rose = Sales rose by { $change }.
finding-sales-fell = Sales fell by { $change }.
finding-plan = The plan takes Altman Z′ from { $before } to { $after } in { $period }.
finding-plan-distress = In the plan, most models show distress in { $period }, with Altman Z′ at { $after }.
finding-plan-loss = In the plan, the firm first makes a loss in { $period }, of { $loss }.
