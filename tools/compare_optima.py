#!/usr/bin/env python3
"""Solves the published problems of tests/optima.json, and seeded random ones, with rozvaha and with SciPy.

Exits with 1 if rozvaha's optimum is worse than SciPy's by more than a millionth.
"""

import json
import random
import re
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from typing import Any

import numpy
from scipy.optimize import Bounds, LinearConstraint, NonlinearConstraint, differential_evolution, milp

from bench_common import PROGRAM, ROOT, Json


def random_problems() -> Iterator[Json]:
    """Product mixes of up to 200 products, some of them whole."""
    dice = random.Random(1)
    for count, limits, whole in [(10, 6, 0), (60, 30, 0), (200, 40, 0), (25, 8, 25), (200, 10, 20)]:
        names = [f"x{index}" for index in range(count)]

        def weighted(names: list[str] = names) -> str:
            return "+".join(f"{dice.randint(1, 40)}*{name}" for name in names)

        yield {
            "name": f"Product mix, {count} products, {whole} whole",
            "vary": [f"{name}=0:{dice.randint(5, 50)}" for name in names],
            "whole": names[:whole],
            "goal": "maximise",
            "objective": weighted(),
            "subject_to": [f"{weighted()} <= {dice.randint(50, 150) * count}" for _ in range(limits)],
            "proved": True,
        }


def by_rozvaha(problem: Json, names: list[str]) -> Json:
    rows = [*((name, "1") for name in names), ("result", "=" + problem["objective"])]
    cells = [
        f"rows.{row}.{key}={text}"
        for row, own in enumerate(rows, 1)
        for key, text in zip(("name", "formula"), own, strict=True)
    ]
    options = [
        f"--{option.replace('_', '-')}={text}"
        for option in ("vary", "whole", "subject_to")
        for text in problem.get(option, [])
    ]
    command = [
        *PROGRAM,
        "optimise",
        "scratchpad",
        *cells,
        *options,
        f"--{problem['goal']}=result",
        "--format=json",
    ]
    return json.loads(subprocess.check_output(command))


def by_scipy(problem: Json, names: list[str]) -> float:
    def function(formula: str) -> Callable[[Any], float]:
        code = compile(formula.replace("^", "**"), "formula", "eval")
        return lambda values: float(eval(code, {}, dict(zip(names, values, strict=True))))

    def slopes(own: Callable[[Any], float]) -> list[float]:
        return [own(unit) - own(origin) for unit in numpy.eye(len(names))]

    sign, origin = (-1 if problem["goal"] == "maximise" else 1), [0.0] * len(names)
    cost = function(f"{sign}*({problem['objective']})")
    bounds = [tuple(map(float, own.split("=")[1].split(":"))) for own in problem["vary"]]
    whole = [name in problem.get("whole", []) for name in names]
    limits = {"<=": (-numpy.inf, 0), ">=": (0, numpy.inf), "=": (0, 0)}
    parts = [re.split(" (<=|>=|=) ", text) for text in problem.get("subject_to", [])]
    rules = [(function(f"{left}-({right})"), *limits[relation]) for left, relation, right in parts]
    if problem.get("proved"):
        linear = [
            LinearConstraint(slopes(own), low - own(origin), high - own(origin)) for own, low, high in rules
        ]
        box = Bounds(*zip(*bounds, strict=True))
        found = milp(
            slopes(cost), constraints=linear, bounds=box, integrality=whole, options={"mip_rel_gap": 0}
        )
        return float(sign * (found.fun + cost(origin)))
    curved = [NonlinearConstraint(own, low - 1e-7, high + 1e-7) for own, low, high in rules]
    return float(
        sign
        * differential_evolution(cost, bounds, constraints=curved, integrality=whole, rng=1, tol=1e-9).fun
    )


def main() -> int:
    worse = 0
    for problem in [*json.loads((ROOT / "tests/optima.json").read_text()), *random_problems()]:
        names, began = [own.split("=")[0] for own in problem["vary"]], time.perf_counter()
        own, seconds = by_rozvaha(problem, names), time.perf_counter() - began
        peer = by_scipy(problem, names)
        shortfall = (peer - float(own["value"])) * (1 if problem["goal"] == "maximise" else -1)
        worse += shortfall > 1e-6 * max(1, abs(peer))
        found = f"{float(own['value']):.7f} in {seconds:.2f} s, proved {own['proved']}"
        print(f"{problem['name']}: {found}; SciPy {peer:.7f}")
    return 1 if worse else 0


if __name__ == "__main__":
    sys.exit(main())
