"""The what-if tools: simulation beside hand-vectorised NumPy, and how the others grow."""

import json
import statistics
import subprocess
import timeit
from collections.abc import Iterator
from pathlib import Path

import numpy

from bench_common import ROOT, Cost, Line, costs_in_turn, json_of

TRIALS = 200_000
FLOWS = [100_000 + 2500 * year for year in range(1, 21)]


def by_numpy() -> float:
    """The same draws, net present values and statistics, within a running interpreter."""
    dice = numpy.random.default_rng(1)
    rates, outlays = dice.triangular(0.072, 0.08, 0.088, TRIALS), dice.triangular(9e5, 1e6, 1.1e6, TRIALS)
    values = (1 + rates[:, None]) ** -numpy.arange(1.0, 21) @ numpy.array(FLOWS, dtype=float) - outlays
    numpy.percentile(values, [1, 5, 10, 25, 50, 75, 90, 95, 99])
    numpy.histogram(values, 24)
    return float(values.mean() + 0 * values.std() + 0 * (values < 0).mean())


def chained_loans(folder: Path, count: int) -> list[str]:
    def page(index: int) -> str:
        principal = f"=l{index - 1}.payment*12" if index else "1000"
        inputs = json.dumps({"principal": principal, "rate": "0.1%", "years": "1"})
        return f'(sheet: "loan", name: "l{index}", inputs: {inputs})'

    scenarios = (
        f'(name: "s{index}", overrides: {{"l0": {{"principal": "{2000 + index}"}}}})' for index in range(10)
    )
    file = folder / f"scenarios-{count}.ron"
    file.write_text(
        f"(format: 1, pages: [{', '.join(map(page, range(count)))}], scenarios: [{', '.join(scenarios)}])"
    )
    return ["compare", str(file), "--format", "json"]


def measured(commands: list[list[str]], rounds: int) -> list[Cost]:
    costs = costs_in_turn(commands, rounds)
    if any(cost.exit_code for cost in costs):
        raise ValueError(f"a tool failed: {commands}")
    return costs


def lines(folder: Path) -> Iterator[Line]:
    flows = (f"flows.{year}.amount={amount}" for year, amount in enumerate(FLOWS, 1))
    project = [
        "simulate",
        "appraisal",
        "outlay=1000000",
        "rate=8",
        *flows,
        "--vary=rate",
        "--vary=outlay",
        "--result=npv",
    ]
    if abs(float(json_of(*project, f"--trials={TRIALS}")["mean"]) - by_numpy()) > 1000:
        raise ValueError("NumPy finds another mean")
    commands = [[*own, f"--trials={TRIALS}"] for own in (project, ["simulate", "investment-study.ron"])]
    turns = [(measured(commands, 1), timeit.timeit(by_numpy, number=1) * 1e3) for _ in range(15)]
    peer = statistics.median(own for _, own in turns)
    single, linked = (statistics.median(costs[index].milliseconds for costs, _ in turns) for index in (0, 1))
    yield Line("`simulate`, 200 000 trials of a 20-year NPV", single, "NumPy", peer, "ms")
    yield Line("As many of `investment-study.ron`", linked, "that NumPy run", peer, "ms")
    runs = [["simulate", "investment-study.ron", f"--trials={trials}"] for trials in (200_000, 1_000_000)]
    fifth, million = measured(runs, 1)
    yield Line("Memory for a million of those", million.mib, "a fifth as many", fifth.mib, "MiB")

    few, many = measured([chained_loans(folder, 20), chained_loans(folder, 200)], 9)
    yield Line(
        "`compare`, 10 scenarios of 200 chained loans", many.milliseconds, "20", few.milliseconds, "ms"
    )

    study = ["jednota-2016.ron", "--result=health-scores.score"]
    found = json_of("tornado", *study)
    inputs = len(found["inputs"]) + len(found["without_effect"])
    start, whole = measured(
        [["tornado", *study, f"--vary={found['without_effect'][0]}"], ["tornado", *study]], 9
    )
    figures = json.loads(
        subprocess.check_output(["cargo", "bench", "--quiet", "--bench", "engine"], cwd=ROOT)
    )
    each = (whole.milliseconds - start.milliseconds) / (inputs - 1)
    yield Line(
        f"`tornado` on `jednota-2016.ron`, for each of {inputs} inputs",
        each,
        "one recomputation",
        figures["health_ms"],
        "ms",
    )
